//! What lies on each kind of ground.

use std::ops::Range;

use crate::{
    Result,
    nature::{
        mushroom::look::Habitat,
        undergrowth::{self, Bed, Piece},
    },
    random::Rng,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    DarkMoss,
    PaleMoss,
    Needles,
    OakLeaf,
    GrassTuft,
    RoundLeaf,
    Cone,
    Acorn,
    GrassStalk,
    Fern,
}

/// How one kind is strewn.
pub(super) struct Strewing {
    /// As shares of the size of a picture on the Blot's page.
    pub sizes: Range<f64>,
    /// The thickness of the ground on which it may be, from 0 at the edge to 1 at a foot.
    pub thickness: Range<f64>,
    /// The least distance between two, as a share of their size.
    pub spacing: f64,
    /// Degrees that it leans outward, if it grows. Otherwise it lies flat, and points any way.
    pub splay: Option<Range<f64>>,
}

const LYING: Strewing = Strewing {
    sizes: 0.11..0.16,
    thickness: 0.36..2.0,
    spacing: 0.2,
    splay: None,
};

const GROWING: Strewing = Strewing {
    sizes: 0.06..0.13,
    thickness: 0.45..2.0,
    spacing: 0.55,
    splay: Some(-10.0..25.0),
};

impl Kind {
    pub fn strewing(self) -> Strewing {
        match self {
            Self::Needles => LYING,
            Self::OakLeaf => Strewing {
                sizes: 0.16..0.22,
                thickness: 0.35..0.9,
                spacing: 0.6,
                ..LYING
            },
            Self::Cone => Strewing {
                sizes: 0.17..0.2,
                ..LYING
            },
            Self::Acorn => Strewing {
                sizes: 0.085..0.1,
                ..LYING
            },
            Self::DarkMoss => Strewing {
                sizes: 0.055..0.095,
                thickness: 0.45..0.75,
                spacing: 0.36,
                splay: Some(25.0..115.0),
            },
            Self::PaleMoss => Strewing {
                sizes: 0.05..0.075,
                thickness: 0.68..2.0,
                spacing: 0.65,
                splay: Some(-15.0..65.0),
            },
            Self::RoundLeaf => Strewing {
                sizes: 0.08..0.12,
                thickness: 0.45..0.7,
                spacing: 0.8,
                splay: Some(0.0..45.0),
            },
            Self::GrassTuft | Self::GrassStalk | Self::Fern => GROWING,
        }
    }

    pub fn add(self, bed: &mut Bed, piece: Piece, rng: &mut Rng) -> Result {
        match self {
            Self::DarkMoss => undergrowth::dark_moss(bed, piece, rng),
            Self::PaleMoss => undergrowth::pale_moss(bed, piece, rng),
            Self::Needles => undergrowth::needles(bed, piece, rng),
            Self::GrassTuft => undergrowth::grass_tuft(bed, piece, rng),
            Self::GrassStalk => undergrowth::grass_stalk(bed, piece, rng),
            Self::RoundLeaf => undergrowth::round_leaf(bed, piece, rng),
            Self::Fern => undergrowth::fern(bed, piece, rng),
            Self::OakLeaf => undergrowth::oak_leaf(bed, piece, rng)?,
            Self::Cone => undergrowth::cone(bed, piece, rng)?,
            Self::Acorn => undergrowth::acorn(bed, piece, rng)?,
        }
        Ok(())
    }
}

/// How the dark between things is cut.
#[derive(Clone, Copy)]
pub(super) struct Soil {
    /// Its tone at a foot.
    pub darkest: f64,
    /// The thickness of the ground at which it starts.
    pub starts: f64,
    /// The way that its strokes run, in degrees on the page, and how far they swing from that.
    pub grain: f64,
    pub swing: f64,
    /// The length of the flicks at its edge, in pen widths.
    pub flicks: f64,
}

const LEVEL_SOIL: Soil = Soil {
    darkest: 0.8,
    starts: 0.08,
    grain: 0.0,
    swing: 12.0,
    flicks: 14.0,
};

/// One kind of ground.
#[derive(Clone, Copy)]
pub(super) struct Litter {
    pub soil: Soil,
    /// What stands against each foot, and hides it.
    pub at_feet: Option<Kind>,
    /// What is strewn about, and how many darts are thrown for each.
    pub strewn: &'static [(Kind, f64)],
    /// What may lie in front.
    pub find: Option<Kind>,
    /// What may rise behind the group.
    pub tall: &'static [Kind],
}

impl Litter {
    pub fn of(habitat: Habitat) -> Self {
        use Kind::*;
        let mossy = Self {
            soil: LEVEL_SOIL,
            at_feet: Some(PaleMoss),
            strewn: &[(DarkMoss, 700.0), (PaleMoss, 250.0)],
            find: None,
            tall: &[GrassStalk, GrassStalk, Fern],
        };
        match habitat {
            Habitat::Moss => mossy,
            Habitat::Turf => Self {
                at_feet: Some(GrassTuft),
                strewn: &[(GrassTuft, 330.0), (RoundLeaf, 30.0)],
                tall: &[GrassStalk],
                ..mossy
            },
            Habitat::Needles => Self {
                strewn: &[(Needles, 340.0)],
                find: Some(Cone),
                ..mossy
            },
            Habitat::Leaves => Self {
                at_feet: Some(GrassTuft),
                strewn: &[(OakLeaf, 160.0)],
                find: Some(Acorn),
                ..mossy
            },
            Habitat::Wood => Self {
                strewn: &[(DarkMoss, 220.0), (OakLeaf, 20.0), (GrassTuft, 25.0)],
                tall: &[Fern, Fern, GrassStalk],
                ..mossy
            },
        }
    }
}
