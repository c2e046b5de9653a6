//! Scattered places and Voronoi cells on a part of a mushroom.

use super::{body::Body, silhouette::Part};
use crate::{
    geom::{Point, Polyline, Vec2, direction},
    random::Rng,
};

/// A place on a part, with a flat chart round it: x across and y along the part, in model units.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub angle: f64,
    pub t: f64,
    /// The size that it was spaced for.
    pub size: f64,
    /// Model units to a degree, and to the whole of `t`.
    scale: Vec2,
}

impl Site {
    pub fn new(body: &Body, part: Part, angle: f64, t: f64, size: f64) -> Self {
        Self {
            angle,
            t,
            size,
            scale: Vec2::new(
                body.profile(part, t).x.max(0.4 * size).to_radians(),
                body.length(part),
            ),
        }
    }

    /// The angle and `t` of a point of the chart.
    pub fn place(&self, p: Point) -> (f64, f64) {
        (
            self.angle + p.x / self.scale.x,
            (self.t + p.y / self.scale.y).clamp(0.0, 1.0),
        )
    }

    /// Where a place lies on the chart.
    pub fn chart(&self, angle: f64, t: f64) -> Point {
        Point::new(
            ((angle - self.angle + 180.0).rem_euclid(360.0) - 180.0) * self.scale.x,
            (t - self.t) * self.scale.y,
        )
    }

    /// The part of the chart that is nearer to this site than to `others`, less a `border`.
    /// Distances along count for `1 / stretch` of their length, which makes tall cells.
    pub fn cell(&self, others: &[Self], stretch: f64, border: f64) -> Polyline {
        let reach = 1.1 * self.size;
        let mut corners: Vec<Vec2> = (0..8).map(|i| direction(45 * i) * reach).collect();
        for other in others
            .iter()
            .map(|other| self.chart(other.angle, other.t))
            .map(|p| Vec2::new(p.x, p.y / stretch))
        {
            if (1e-9..2.0 * reach).contains(&other.length()) {
                let spare = |p: Vec2| 0.5 * other.length() - border - p.dot(other.normalize());
                let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                let cut = |(&a, &b): (&Vec2, &Vec2)| {
                    let crosses = (spare(a) > 0.0) != (spare(b) > 0.0);
                    [
                        (spare(a) > 0.0).then_some(a),
                        crosses.then(|| a.lerp(b, spare(a) / (spare(a) - spare(b)))),
                    ]
                };
                corners = sides.flat_map(cut).flatten().collect();
            }
        }
        Polyline::new(corners.iter().map(|p| (p.x, p.y * stretch))).close()
    }
}

/// Sites in rings from `from` to `to`, about `size(t)` apart round the part and `stretch` times that
/// along it, each moved by up to `jitter` of its spacing.
pub(super) fn rings(
    body: &Body,
    part: Part,
    (from, to): (f64, f64),
    size: impl Fn(f64) -> f64,
    stretch: f64,
    jitter: f64,
    rng: &mut Rng,
) -> Vec<Site> {
    let (mut sites, mut t, mut offset) = (Vec::new(), from, 0.0);
    while t <= to {
        let count = (std::f64::consts::TAU * body.profile(part, t).x / size(t))
            .round()
            .max(1.0);
        let step = 0.87 * stretch * size(t) / body.length(part);
        for i in 0..count as usize {
            let angle = 360.0 * (i as f64 + offset + rng.range(-jitter, jitter)) / count;
            sites.push(Site::new(
                body,
                part,
                angle,
                (t + step * rng.range(-jitter, jitter)).clamp(0.01, 1.0),
                size(t),
            ));
        }
        t += step;
        offset = 0.5 - offset;
    }
    sites
}
