//! The shapes of leaves, laid flat.
//!
//! A leaf is about 1 long. x runs along the midrib from the stalk, and only the half on the side of
//! +y is given.

use crate::{
    geom::{Point, Polyline},
    nature::{assembly::fractions, pick::pick_variant},
    random::Rng,
};

/// Every point of an outline can be seen from here.
pub(super) const HUB: Point = Point::new(0.04, 0.0);

crate::choice! {
    /// The shape of a vine's leaves.
    #[non_exhaustive]
    pub enum Blade {
        /// A heart with a drawn-out tip, as on black bryony.
        Heart,
        /// Five pointed lobes.
        Ivy,
        /// A pointed oval, as on honeysuckle.
        Oval,
        /// An arrowhead, as on bindweed.
        Arrow,
        /// Three deep lobes with teeth.
        Hop,
    }
}

/// All that differs between shapes of leaf.
pub(super) struct Shape {
    latin: &'static str,
    /// How often a seed chooses this shape, against the others.
    weight: f64,
    /// Multiplies the size of the leaf.
    pub scale: f64,
    /// A lobed leaf has veins on its first rib too, and is shaded in a fan.
    pub is_lobed: bool,
    is_toothed: bool,
    /// How far from the stalk the veins begin.
    pub first_vein: f64,
    /// How long a vein is, unless the margin stops it.
    pub vein_length: f64,
    /// The tips of the ribs that leave the stalk beside the midrib.
    pub rib_tips: &'static [(f64, f64)],
    /// The margin, as smooth arcs from the tip to the stalk. They meet in points.
    arcs: &'static [&'static [(f64, f64)]],
}

const HEART: Shape = Shape {
    latin: "Tamus communis",
    weight: 3.0,
    scale: 1.0,
    is_lobed: false,
    is_toothed: false,
    first_vein: 0.06,
    vein_length: 0.6,
    rib_tips: &[(0.1, 0.38)],
    arcs: &[&[
        (1.0, 0.0),
        (0.8, 0.08),
        (0.55, 0.28),
        (0.25, 0.42),
        (-0.03, 0.41),
        (-0.17, 0.25),
        (-0.12, 0.08),
        (0.0, 0.0),
    ]],
};

const IVY: Shape = Shape {
    latin: "Hedera helix",
    weight: 3.0,
    scale: 0.9,
    is_lobed: true,
    is_toothed: false,
    first_vein: 0.26,
    vein_length: 0.19,
    rib_tips: &[(0.46, 0.54), (-0.14, 0.43)],
    arcs: &[
        &[
            (0.95, 0.0),
            (0.74, 0.13),
            (0.5, 0.21),
            (0.45, 0.3),
            (0.48, 0.57),
        ],
        &[
            (0.48, 0.57),
            (0.24, 0.48),
            (0.07, 0.41),
            (-0.03, 0.43),
            (-0.17, 0.48),
        ],
        &[(-0.17, 0.48), (-0.19, 0.27), (-0.11, 0.09), (0.0, 0.0)],
    ],
};

const OVAL: Shape = Shape {
    latin: "Lonicera periclymenum",
    weight: 2.0,
    scale: 1.0,
    is_lobed: false,
    is_toothed: false,
    first_vein: 0.06,
    vein_length: 0.6,
    rib_tips: &[],
    arcs: &[&[
        (1.2, 0.0),
        (1.0, 0.11),
        (0.72, 0.27),
        (0.4, 0.31),
        (0.14, 0.2),
        (0.0, 0.0),
    ]],
};

const ARROW: Shape = Shape {
    latin: "Calystegia sepium",
    weight: 2.0,
    scale: 1.0,
    is_lobed: false,
    is_toothed: false,
    first_vein: 0.06,
    vein_length: 0.6,
    rib_tips: &[(-0.27, 0.33)],
    arcs: &[
        &[
            (1.08, 0.0),
            (0.82, 0.13),
            (0.46, 0.27),
            (0.12, 0.33),
            (-0.12, 0.38),
            (-0.32, 0.37),
        ],
        &[(-0.32, 0.37), (-0.23, 0.19), (-0.08, 0.06), (0.0, 0.0)],
    ],
};

const HOP: Shape = Shape {
    latin: "Humulus lupulus",
    weight: 2.0,
    scale: 0.9,
    is_lobed: true,
    is_toothed: true,
    first_vein: 0.26,
    vein_length: 0.19,
    rib_tips: &[(0.48, 0.61), (0.0, 0.42)],
    arcs: &[
        &[(1.0, 0.0), (0.8, 0.13), (0.58, 0.2), (0.36, 0.17)],
        &[(0.36, 0.17), (0.48, 0.35), (0.5, 0.64)],
        &[
            (0.5, 0.64),
            (0.2, 0.58),
            (-0.08, 0.42),
            (-0.16, 0.22),
            (-0.1, 0.07),
            (0.0, 0.0),
        ],
    ],
};

impl Blade {
    /// The name of a climber that has such leaves.
    pub fn latin(self) -> &'static str {
        self.shape().latin
    }

    pub(super) fn shape(self) -> &'static Shape {
        match self {
            Self::Heart => &HEART,
            Self::Ivy => &IVY,
            Self::Oval => &OVAL,
            Self::Arrow => &ARROW,
            Self::Hop => &HOP,
        }
    }

    pub(super) fn choose(rng: &mut Rng) -> Self {
        pick_variant(rng, |blade: Self| blade.shape().weight)
    }

    pub(super) fn tip(self) -> Point {
        Point::from(self.shape().arcs[0][0])
    }

    /// Half the outline, from the tip to the stalk. `pen_width` is in leaf lengths.
    pub(super) fn margin(self, pen_width: f64) -> Polyline {
        let shape = self.shape();
        let mut points = Vec::new();
        for &controls in shape.arcs {
            let arc = Polyline::catmull_rom(controls, 1e-3);
            let teeth = teeth_that_fit(&arc, pen_width);
            let along_arc = if shape.is_toothed && teeth > 1 {
                toothed(&arc, teeth)
            } else {
                smooth(&arc)
            };
            // Each arc after the first starts where the last one ended.
            let repeated = usize::from(!points.is_empty());
            points.extend_from_slice(&along_arc[repeated..]);
        }
        Polyline::new(points)
    }

    /// The [`margin`](Self::margin) without any teeth.
    pub(super) fn plain_margin(self) -> Polyline {
        // A pen as wide as the leaf has no room for them.
        self.margin(1.0)
    }
}

fn teeth_that_fit(arc: &Polyline, pen_width: f64) -> usize {
    /// The least width of a tooth.
    const IN_PEN_WIDTHS: f64 = 5.5;
    const IN_LEAF_LENGTHS: f64 = 0.09;

    let width = (IN_PEN_WIDTHS * pen_width).max(IN_LEAF_LENGTHS);
    (arc.length() / width).round() as usize
}

fn toothed(arc: &Polyline, teeth: usize) -> Vec<Point> {
    /// How far each point of a tooth stands out, as a share of its distance from the hub.
    const TOOTH: [f64; 3] = [0.0, 0.09, 0.05];

    let mut points = Vec::new();
    for (t, height) in fractions(TOOTH.len() * teeth).zip(TOOTH.into_iter().cycle()) {
        let on_arc = arc.point_at(t);
        points.push(on_arc + (on_arc - HUB) * height);
    }
    points
}

fn smooth(arc: &Polyline) -> Vec<Point> {
    /// About how far apart the points are.
    const STEP: f64 = 0.04;

    let steps = (arc.length() / STEP) as usize;
    fractions(steps).map(|t| arc.point_at(t)).collect()
}
