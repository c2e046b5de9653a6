//! A coarse copy of a mushroom, for keeping others out of it.

use super::{body::Body, cap, forms, silhouette::Part, star::Star, underside, veil::Veil};
use crate::{
    geom::{Point, Polyline, Rect, Vec2},
    nature::{
        assembly::fractions,
        balls::{Ball, Balls},
    },
    scene::DVec3,
};

/// The most of a cap's box on the page that another's may cover.
const MOST_OVERLAP: f64 = 0.17;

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
    /// The cap, seen from in front.
    cap: Rect,
    foot: DVec3,
    is_lying: bool,
    /// The share of a cap that this one may cover.
    most_overlap: f64,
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
            cap: bounds_in_view(&cap_points, from_front),
            cap_points,
            foot: body.foot,
            is_lying: body.is_lying(),
            most_overlap: MOST_OVERLAP * (1.0 - body.look.group_tufted),
        }
    }

    /// The same, with its foot moved from the origin to `foot`.
    pub fn moved_to(self, foot: DVec3) -> Self {
        Self {
            balls: Balls::new(self.balls.iter().map(|(p, radius)| (p + foot, radius))),
            cap_points: self.cap_points.iter().map(|&p| p + foot).collect(),
            cap: self.cap_at(foot),
            foot,
            ..self
        }
    }

    /// Whether this, moved from the origin to `foot`, neither crowds nor touches any of `others`.
    pub fn fits_at(&self, foot: DVec3, others: &[Self]) -> bool {
        // The quick test comes first.
        !others.iter().any(|other| self.crowds(foot, other))
            && !others.iter().any(|other| self.touches(foot, other))
    }

    fn touches(&self, foot: DVec3, other: &Self) -> bool {
        self.balls.touches(foot, &other.balls)
    }

    /// Whether this, moved to `foot`, and `other` would hide too much of each other from in front.
    fn crowds(&self, foot: DVec3, other: &Self) -> bool {
        let cap = self.cap_at(foot);
        overlap_exceeds(cap, other.cap, self.most_overlap)
            || (self.is_lying && blocks_view_of_lying(other.foot, cap, foot))
            || (other.is_lying && blocks_view_of_lying(foot, other.cap, other.foot))
            || (foot.y < other.foot.y && hides_stem(cap, other))
    }

    fn cap_at(&self, foot: DVec3) -> Rect {
        self.cap + Vec2::new(foot.x, foot.z)
    }

    /// The box round the cap in any view.
    pub fn cap_in_view(&self, view: impl Fn(DVec3) -> Point) -> Rect {
        bounds_in_view(&self.cap_points, view)
    }

    /// How far the lowest point is above a ground whose height at each y is `ground(y)`.
    pub fn clearance(&self, ground: impl Fn(f64) -> f64) -> f64 {
        let heights = self.centers().map(|p| p.z - ground(p.y));
        heights.fold(f64::MAX, f64::min)
    }

    /// The box round the mushroom, seen from in front.
    pub fn front_view(&self) -> Rect {
        let points = self.centers().map(from_front);
        points.fold(self.cap, |bounds, p| bounds.union_pt(p))
    }

    /// The ground that it covers: all that is under one that lies, or else the point at its foot.
    pub fn footprint(&self) -> Rect {
        if self.is_lying {
            let centers: Vec<_> = self.centers().collect();
            bounds_in_view(&centers, from_above)
        } else {
            Rect::from_center_size(from_above(self.foot), (0.0, 0.0))
        }
    }

    fn centers(&self) -> impl Iterator<Item = DVec3> {
        self.balls.iter().map(|(center, _)| center)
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

/// Whether a mushroom at `foot` stands in front of one that lies, or close behind it.
fn blocks_view_of_lying(foot: DVec3, lying_cap: Rect, lying_foot: DVec3) -> bool {
    const CLEAR_BEHIND: f64 = 0.26;
    const CLEAR_BESIDE: f64 = 0.04;
    let left = lying_cap.x0.min(lying_foot.x) - CLEAR_BESIDE;
    let right = lying_cap.x1.max(lying_foot.x) + CLEAR_BESIDE;
    foot.y < lying_foot.y + CLEAR_BEHIND && (left..right).contains(&foot.x)
}

/// Whether a `cap` in front lies across the stem of `other`, and high enough to hide much of it.
fn hides_stem(cap: Rect, other: &Envelope) -> bool {
    let is_across = (other.foot.x - cap.center().x).abs() < 0.46 * cap.width();
    let is_high = cap.y1 > 0.45 * other.cap.y0;
    is_across && is_high
}

fn bounds_in_view(points: &[DVec3], view: impl Fn(DVec3) -> Point) -> Rect {
    let seen = Polyline::new(points.iter().copied().map(view));
    seen.bounds().unwrap_or_default()
}

fn from_front(p: DVec3) -> Point {
    Point::new(p.x, p.z)
}

fn from_above(p: DVec3) -> Point {
    Point::new(p.x, p.y)
}
