//! Places for markings on a part of a mushroom, and the Voronoi cells round them.

use std::{cmp::Reverse, ops::RangeInclusive};

use super::{body::Body, silhouette::Part};
use crate::{
    geom::{Point, Polyline, Vec2, direction},
    random::Rng,
    scene::DVec3,
};

/// A place on a part, with a flat chart round it: x across and y along the part, in model units.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub angle: f64,
    pub t: f64,
    /// The size that it was spaced for.
    pub size: f64,
    part: Part,
    /// Model units to a degree, and to the whole of `t`.
    scale: Vec2,
}

impl Site {
    pub fn new(body: &Body, part: Part, angle: f64, t: f64, size: f64) -> Self {
        // Near the axis, a chart at its true scale would wrap right round.
        let radius = body.radius_at(part, t).max(0.4 * size);
        Self {
            angle,
            t,
            size,
            part,
            scale: Vec2::new(radius.to_radians(), body.length(part)),
        }
    }

    /// The angle and `t` of a point of the chart.
    pub fn place(&self, p: Point) -> (f64, f64) {
        let angle = self.angle + p.x / self.scale.x;
        let t = self.t + p.y / self.scale.y;
        (angle, t.clamp(0.0, 1.0))
    }

    /// Where a place lies on the chart.
    pub fn chart(&self, angle: f64, t: f64) -> Point {
        let shorter_way_round = (angle - self.angle + 180.0).rem_euclid(360.0) - 180.0;
        Point::new(
            shorter_way_round * self.scale.x,
            (t - self.t) * self.scale.y,
        )
    }

    /// The surface's normal at the site.
    pub fn normal(&self, body: &Body) -> DVec3 {
        body.normal(self.part, self.angle, self.t)
    }

    /// The plane that touches the surface at the site.
    pub fn frame(&self, body: &Body) -> Frame {
        let normal = self.normal(body);
        let at = body.point(self.part, self.angle, self.t);
        let aside = body.point(self.part, self.angle + 1.0, self.t) - at;
        let along = aside.cross(normal).normalize_or(DVec3::Y);
        Frame {
            at,
            across: normal.cross(along),
            along,
            normal,
        }
    }

    /// The part of the chart that is nearer to this site than to `others`, less a `border`.
    /// Distances along count for `1 / stretch` of their length, which makes tall cells.
    pub fn cell<'a>(
        &self,
        others: impl Iterator<Item = &'a Self>,
        stretch: f64,
        border: f64,
    ) -> Polyline {
        // An octagon, of which each neighbour cuts off its own side.
        let reach = 1.1 * self.size;
        let mut corners: Vec<Vec2> = (0..8).map(|i| direction(45 * i) * reach).collect();
        for other in others {
            let on_chart = self.chart(other.angle, other.t);
            let toward = Vec2::new(on_chart.x, on_chart.y / stretch);
            // This leaves out the site itself, and any that is too far away to cut.
            if (1e-9..2.0 * reach).contains(&toward.length()) {
                let limit = 0.5 * toward.length() - border;
                corners = cut_off(&corners, toward.normalize(), limit);
            }
        }
        Polyline::new(corners.iter().map(|p| (p.x, p.y * stretch))).close()
    }
}

/// A point on a surface, with unit vectors round the part, along it and out of it. It places a
/// small mark far more cheaply than the surface itself does.
pub(super) struct Frame {
    pub at: DVec3,
    pub across: DVec3,
    pub along: DVec3,
    pub normal: DVec3,
}

impl Frame {
    /// The point `height` above the place `offset` from the middle.
    pub fn point(&self, offset: Vec2, height: f64) -> DVec3 {
        self.at + self.across * offset.x + self.along * offset.y + self.normal * height
    }
}

/// A convex polygon, less what lies further than `limit` along the unit vector `way`.
fn cut_off(corners: &[Vec2], way: Vec2, limit: f64) -> Vec<Vec2> {
    let mut kept = Vec::new();
    for (i, &corner) in corners.iter().enumerate() {
        let next = corners[(i + 1) % corners.len()];
        let spare = limit - corner.dot(way);
        let next_spare = limit - next.dot(way);
        if spare > 0.0 {
            kept.push(corner);
        }
        if (spare > 0.0) != (next_spare > 0.0) {
            kept.push(corner.lerp(next, spare / (spare - next_spare)));
        }
    }
    kept
}

/// A pattern of sites in staggered rings, like a honeycomb.
pub(super) struct Rings {
    pub part: Part,
    /// The `t` of the first ring, and the greatest that a ring may have.
    pub span: RangeInclusive<f64>,
    /// How many times further apart the sites are along the part than round it.
    pub stretch: f64,
    /// The most that a site strays from its place, as a share of the spacing.
    pub jitter: f64,
}

impl Rings {
    /// The distance between the rows of a honeycomb whose cells are 1 apart.
    const ROW_SPACING: f64 = 0.87;

    /// The sites, about `size_at(t)` apart round the part.
    pub fn sites(&self, body: &Body, size_at: impl Fn(f64) -> f64, rng: &mut Rng) -> Vec<Site> {
        let honeycomb = self.honeycomb(body, size_at, rng);
        honeycomb.sites().copied().collect()
    }

    /// The same sites, kept in their rings.
    pub fn honeycomb(&self, body: &Body, size_at: impl Fn(f64) -> f64, rng: &mut Rng) -> Honeycomb {
        let mut rings = Vec::new();
        let mut t = *self.span.start();
        let mut stagger = 0.0;
        while t <= *self.span.end() {
            let size = size_at(t);
            let count = (body.girth(self.part, t) / size).round().max(1.0);
            let step = Self::ROW_SPACING * self.stretch * size / body.length(self.part);
            let mut sites = Vec::new();
            for i in 0..count as usize {
                let angle = 360.0 * (i as f64 + stagger + self.stray(rng)) / count;
                let own_t = (t + step * self.stray(rng)).clamp(0.01, 1.0);
                sites.push(Site::new(body, self.part, angle, own_t, size));
            }
            rings.push(Ring { t, sites });
            t += step;
            stagger = 0.5 - stagger;
        }
        Honeycomb { rings }
    }

    fn stray(&self, rng: &mut Rng) -> f64 {
        rng.range(-self.jitter, self.jitter)
    }
}

/// Sites in rings, among which those near a place are quickly found.
pub(super) struct Honeycomb {
    rings: Vec<Ring>,
}

struct Ring {
    t: f64,
    /// At least one, in order of angle.
    sites: Vec<Site>,
}

impl Honeycomb {
    pub fn sites(&self) -> impl Iterator<Item = &Site> {
        self.rings.iter().flat_map(|ring| &ring.sites)
    }

    /// The distances from a place to the three nearest sites, least first. Distances along the
    /// part count for `1 / stretch` of their length.
    pub fn nearest_distances(&self, angle: f64, t: f64, stretch: f64) -> [f64; 3] {
        let mut nearest = [f64::MAX; 3];
        for site in self.near(angle, t) {
            let p = site.chart(angle, t);
            let distance = Vec2::new(p.x, p.y / stretch).length();
            if distance < nearest[2] {
                nearest[2] = distance;
                nearest.sort_by(f64::total_cmp);
            }
        }
        nearest
    }

    /// The sites of the two rings to each side of a place, and the nearest few in each.
    pub fn near(&self, angle: f64, t: f64) -> impl Iterator<Item = &Site> {
        let next = self.rings.partition_point(|ring| ring.t < t);
        let rings = self
            .rings
            .iter()
            .take(next + 2)
            .skip(next.saturating_sub(2));
        rings.flat_map(move |ring| ring.near(angle))
    }
}

impl Ring {
    fn near(&self, angle: f64) -> impl Iterator<Item = &Site> {
        let count = self.sites.len();
        let nearest = (angle.rem_euclid(360.0) / 360.0 * count as f64).round() as usize;
        let first = nearest + 2 * count - 2;
        (0..count.min(5)).map(move |i| &self.sites[(first + i) % count])
    }
}

/// The numbers of `count` spokes, in the order of a ruler's marks from longest to shortest.
///
/// A line gives way to those drawn before it, so spokes in this order thin out evenly where they
/// crowd together.
pub(super) fn spokes_in_ruler_order(count: usize) -> Vec<usize> {
    let mut spokes: Vec<usize> = (0..count).collect();
    spokes.sort_by_key(|spoke| Reverse(spoke.trailing_zeros()));
    spokes
}
