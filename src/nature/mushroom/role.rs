//! The part that each mushroom plays in its group.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// In its prime and tallest, tipped as its species likes.
    Lead,
    /// The tallest, showing its top.
    BowingLead,
    /// The tallest, showing its gills.
    TippedLead,
    /// Grown, and smaller than the lead.
    Peer,
    /// Thrown back and to one side, to show its gills.
    Tipped,
    /// Still closed, but nearly as tall as the lead.
    Companion,
    Young,
    Button,
    /// Bowing toward the eye, to show its top.
    Old,
    /// Pulled up, with its underside to the eye.
    Lying,
}

/// Which way a cap faces.
pub(super) enum Tip {
    /// It leans back by these degrees from upright, wherever the eye is.
    Natural(Range<f64>),
    /// The eye sees its underside at these degrees, or its top if they are negative.
    ToEye(Range<f64>),
    /// As `ToEye`, with these degrees added to the species' own tilt.
    AsSpecies(Range<f64>),
}

/// What a role asks of a mushroom.
pub(super) struct RoleTraits {
    pub ages: Range<f64>,
    /// Shares of the species' size at that age.
    pub sizes: Range<f64>,
    pub tip: Tip,
    /// Degrees that it leans away from the middle of the group.
    pub lean: Range<f64>,
    /// Where it would stand, from the front of the group at 0 to the back at 1.
    pub back: Range<f64>,
    /// The share of it that others may hide.
    pub may_hide: f64,
    /// About how much of the page it covers, as a share of what the lead does.
    pub bulk: f64,
}

const LEAD: RoleTraits = RoleTraits {
    ages: 0.5..0.76,
    sizes: 1.0..1.0,
    tip: Tip::AsSpecies(-8.0..8.0),
    lean: -8.0..16.0,
    back: 0.75..1.0,
    may_hide: 0.1,
    bulk: 1.0,
};

impl Role {
    pub fn traits(self) -> RoleTraits {
        match self {
            Self::Lead => LEAD,
            Self::BowingLead => RoleTraits {
                tip: Tip::ToEye(-36.0..-20.0),
                lean: -12.0..20.0,
                ..LEAD
            },
            Self::TippedLead => RoleTraits {
                ages: 0.56..0.8,
                tip: Tip::ToEye(20.0..34.0),
                lean: -12.0..20.0,
                ..LEAD
            },
            Self::Peer => RoleTraits {
                ages: 0.45..0.75,
                sizes: 0.62..0.88,
                tip: Tip::Natural(-14.0..22.0),
                lean: 2.0..18.0,
                back: 0.2..1.0,
                may_hide: 0.2,
                bulk: 0.55,
            },
            Self::Tipped => RoleTraits {
                ages: 0.42..0.62,
                sizes: 0.6..0.76,
                tip: Tip::ToEye(26.0..38.0),
                lean: 14.0..28.0,
                back: 0.2..0.7,
                may_hide: 0.12,
                bulk: 0.5,
            },
            Self::Companion => RoleTraits {
                ages: 0.24..0.36,
                sizes: 0.92..1.05,
                tip: Tip::Natural(-10.0..4.0),
                lean: 3.0..12.0,
                back: 0.0..0.2,
                may_hide: 0.05,
                bulk: 0.45,
            },
            Self::Young => RoleTraits {
                ages: 0.28..0.45,
                sizes: 0.66..0.88,
                tip: Tip::Natural(-8.0..16.0),
                lean: 4.0..20.0,
                back: 0.1..0.9,
                may_hide: 0.2,
                bulk: 0.35,
            },
            Self::Button => RoleTraits {
                ages: 0.04..0.24,
                sizes: 0.68..0.95,
                tip: Tip::Natural(-6.0..14.0),
                lean: 2.0..18.0,
                back: 0.0..0.25,
                may_hide: 0.1,
                bulk: 0.2,
            },
            Self::Old => RoleTraits {
                ages: 0.74..0.96,
                sizes: 0.52..0.72,
                tip: Tip::ToEye(-36.0..-20.0),
                lean: 6.0..22.0,
                back: 0.1..0.6,
                may_hide: 0.15,
                bulk: 0.42,
            },
            Self::Lying => RoleTraits {
                ages: 0.55..0.76,
                sizes: 0.56..0.74,
                tip: Tip::Natural(0.0..4.0),
                lean: -8.0..8.0,
                back: 0.0..0.05,
                may_hide: 0.04,
                bulk: 0.5,
            },
        }
    }
}
