//! A coarse copy of a mushroom, for keeping others out of it.

use super::{body::Body, cap, forms, silhouette::Part, star::Star, underside, veil::Veil};
use crate::{
    geom::{Point, Polyline, Rect},
    nature::{
        assembly::fractions,
        balls::{Ball, Balls},
    },
    scene::DVec3,
};

/// How a surface is cut into patches, each of which one ball holds.
struct Patches {
    round: usize,
    along: usize,
}

const STEM_PATCHES: Patches = Patches {
    round: 12,
    along: 36,
};
const CAP_PATCHES: Patches = Patches {
    round: 24,
    along: 12,
};
const VEIL_PATCHES: Patches = Patches {
    round: 24,
    along: 3,
};
const STAR_PATCHES: Patches = Patches {
    round: 96,
    along: 10,
};

impl Patches {
    /// A ball is this much larger than its patch's corners need, since a patch bulges between them.
    const SLACK: f64 = 1.15;

    /// Balls that hold `surface(angle, t)`, and all that is within `margin` of it.
    fn balls(&self, margin: f64, surface: impl Fn(f64, f64) -> DVec3) -> Vec<Ball> {
        let rings: Vec<Vec<DVec3>> = fractions(self.along)
            .map(|t| {
                let angles = (0..=self.round).map(|column| self.angle(column as f64));
                angles.map(|angle| surface(angle, t)).collect()
            })
            .collect();

        let mut balls = Vec::new();
        for (row, sides) in rings.windows(2).enumerate() {
            let t = (row as f64 + 0.5) / self.along as f64;
            for column in 0..self.round {
                let middle = surface(self.angle(column as f64 + 0.5), t);
                let corners = sides.iter().flat_map(|ring| &ring[column..column + 2]);
                let furthest = corners.map(|p| p.distance(middle)).fold(0.0, f64::max);
                balls.push((middle, margin + Self::SLACK * furthest));
            }
        }
        balls
    }

    fn angle(&self, column: f64) -> f64 {
        360.0 * column / self.round as f64
    }
}

/// The room that a mushroom takes, in space and on the page.
pub(super) struct Envelope {
    /// Together they hold the whole surface, with all that stands off it.
    pub balls: Balls,
    cap_points: Vec<DVec3>,
}

impl Envelope {
    /// The envelope of a mushroom that still stands at the origin.
    pub fn of(body: &Body) -> Self {
        let mut cap_points = Vec::new();
        for u in fractions(12) {
            cap_points.extend(fractions(4).map(|t| body.point(Part::Cap, 360.0 * u, t)));
        }
        Self {
            balls: Balls::new(balls_round(body)),
            cap_points,
        }
    }

    /// The box round the cap in any view.
    pub fn cap_in_view(&self, view: impl Fn(DVec3) -> Point) -> Rect {
        let seen = Polyline::new(self.cap_points.iter().copied().map(view));
        seen.bounds().unwrap_or_default()
    }
}

fn balls_round(body: &Body) -> Vec<Ball> {
    let gill_depth = underside::DEPTH * body.radius;
    let surfaces = [
        // Ridges run down the stem at half the depth of gills.
        (Part::Stem, STEM_PATCHES, 0.5 * gill_depth),
        (Part::Gills, CAP_PATCHES, gill_depth),
        (Part::Cap, CAP_PATCHES, cap::ornament_reach(body)),
    ];
    let mut balls = Vec::new();
    for (part, patches, margin) in surfaces {
        let margin = margin.max(forms::reach(body, part));
        balls.extend(patches.balls(margin, |angle, t| body.point(part, angle, t)));
    }
    // With a pen of no width, no sheet is left out, so mushrooms stand alike on any page.
    for veil in Veil::all(body, 0.0) {
        let margin = 0.005 * body.height;
        balls.extend(VEIL_PATCHES.balls(margin, |angle, out| veil.point(body, angle, out)));
    }
    if let Some(star) = Star::of(body) {
        let upper_face = |angle: f64, out| star.point(body, angle / 360.0, out);
        balls.extend(STAR_PATCHES.balls(star.thickness(), upper_face));
    }
    balls
}

/// Whether two boxes have more than a `share` of the smaller one in common.
pub(super) fn overlap_exceeds(one: Rect, other: Rect, share: f64) -> bool {
    one.intersect(other).area() > share * one.area().min(other.area())
}
