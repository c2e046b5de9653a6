//! What lies on each kind of ground.

use std::ops::Range;

use crate::nature::mushroom::look::Habitat;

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
    Twig,
    GrassStalk,
    Fern,
}

/// How one kind is strewn. Lengths are shares of the size of a picture on the Blot's page.
pub(super) struct Strewing {
    pub sizes: Range<f64>,
    /// The thickness of the ground on which it may lie, from 0 at the edge to 1 at a foot.
    pub thickness: Range<f64>,
    /// The least distance between two, as a share of their size.
    pub spacing: f64,
    /// Whether it lies flat, and points any way. Otherwise it grows up and outward.
    pub lies: bool,
    /// Degrees that it leans outward, if it grows.
    pub splay: Range<f64>,
}

impl Kind {
    pub fn strewing(self) -> Strewing {
        let lying = Strewing {
            sizes: 0.1..0.15,
            thickness: 0.08..1.1,
            spacing: 0.17,
            lies: true,
            splay: 0.0..0.0,
        };
        let growing = Strewing {
            sizes: 0.05..0.12,
            thickness: 0.15..1.1,
            spacing: 0.45,
            lies: false,
            splay: -12.0..25.0,
        };
        match self {
            Self::Needles => lying,
            Self::OakLeaf => Strewing {
                sizes: 0.15..0.21,
                thickness: 0.2..0.85,
                spacing: 0.5,
                ..lying
            },
            Self::Cone => Strewing {
                sizes: 0.17..0.2,
                ..lying
            },
            Self::Acorn => Strewing {
                sizes: 0.085..0.1,
                ..lying
            },
            Self::Twig => Strewing {
                sizes: 0.2..0.3,
                ..lying
            },
            Self::DarkMoss => Strewing {
                sizes: 0.05..0.095,
                thickness: 0.16..0.62,
                splay: 15.0..115.0,
                ..growing
            },
            Self::PaleMoss => Strewing {
                sizes: 0.045..0.075,
                thickness: 0.6..1.1,
                spacing: 0.6,
                splay: -25.0..70.0,
                ..growing
            },
            Self::RoundLeaf => Strewing {
                sizes: 0.07..0.11,
                thickness: 0.2..0.6,
                splay: 0.0..55.0,
                ..growing
            },
            Self::GrassTuft | Self::GrassStalk | Self::Fern => growing,
        }
    }
}

/// One kind of ground.
pub(super) struct Litter {
    /// What stands against each foot, and hides it.
    pub at_feet: Kind,
    /// What is strewn about, and how many of each on a patch of the usual area.
    pub strewn: &'static [(Kind, f64)],
    /// What lies in front, one of each.
    pub finds: &'static [Kind],
    /// What may rise behind the group.
    pub tall: &'static [Kind],
    /// The way that the strokes of the dark soil run, in degrees on the page, and how far they
    /// swing from that.
    pub grain: f64,
    pub swing: f64,
}

impl Litter {
    pub fn of(habitat: Habitat) -> Self {
        use Kind::*;
        match habitat {
            Habitat::Turf => Self {
                at_feet: GrassTuft,
                strewn: &[(GrassTuft, 34.0), (RoundLeaf, 6.0)],
                finds: &[],
                tall: &[GrassStalk],
                grain: 90.0,
                swing: 35.0,
            },
            Habitat::Moss => Self {
                at_feet: PaleMoss,
                strewn: &[(DarkMoss, 36.0), (PaleMoss, 20.0), (GrassTuft, 2.0)],
                finds: &[],
                tall: &[GrassStalk, GrassStalk, Fern],
                grain: 70.0,
                swing: 80.0,
            },
            Habitat::Needles => Self {
                at_feet: PaleMoss,
                strewn: &[(Needles, 80.0), (DarkMoss, 7.0)],
                finds: &[Cone],
                tall: &[Fern, GrassStalk],
                grain: 0.0,
                swing: 40.0,
            },
            Habitat::Leaves => Self {
                at_feet: GrassTuft,
                strewn: &[(OakLeaf, 13.0), (DarkMoss, 8.0)],
                finds: &[Acorn],
                tall: &[Fern, GrassStalk],
                grain: 0.0,
                swing: 50.0,
            },
            Habitat::Wood => Self {
                at_feet: PaleMoss,
                strewn: &[
                    (DarkMoss, 18.0),
                    (PaleMoss, 6.0),
                    (OakLeaf, 3.0),
                    (GrassTuft, 3.0),
                ],
                finds: &[Twig],
                tall: &[Fern],
                grain: 20.0,
                swing: 70.0,
            },
        }
    }
}
