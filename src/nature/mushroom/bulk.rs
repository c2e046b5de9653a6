//! A coarse copy of a mushroom, for keeping others out of it.

use super::{body::Body, scraps, silhouette::Part, stem, underside};
use crate::{
    geom::{Point, Polyline, Rect, Vec2},
    nature::{balls::Balls, dress::fractions},
    scene::DVec3,
};

/// The coarse copy of a part has this many patches round it and along it.
const COARSE: (usize, usize) = (24, 12);
/// The most of a cap's box on the page that another's may cover.
const MOST_OVERLAP: f64 = 0.17;

/// Balls that together hold the whole surface of a mushroom, with all that stands off it.
pub(super) struct Bulk {
    pub balls: Balls,
    cap_points: Vec<DVec3>,
    /// The cap, seen from in front.
    cap: Rect,
    foot: DVec3,
    is_lying: bool,
    /// The share of a cap that this one may cover.
    overlap: f64,
}

fn seen(points: &[DVec3], view: impl Fn(DVec3) -> Point) -> Rect {
    Polyline::new(points.iter().copied().map(view))
        .bounds()
        .unwrap_or_default()
}

impl Bulk {
    pub fn of(body: &Body) -> Self {
        let mut balls = Vec::new();
        let mut cover =
            |point: &dyn Fn(f64, f64) -> DVec3, (round, along): (usize, usize), beyond: f64| {
                let at = |i: f64, j: f64| point(360.0 * i / round as f64, j / along as f64);
                let ring = |j: usize| {
                    (0..=round)
                        .map(|i| at(i as f64, j as f64))
                        .collect::<Vec<_>>()
                };
                let rings: Vec<_> = (0..=along).map(ring).collect();
                for (j, i) in (0..along).flat_map(|j| (0..round).map(move |i| (j, i))) {
                    let (middle, corners) = (
                        at(i as f64 + 0.5, j as f64 + 0.5),
                        rings[j..j + 2].iter().flat_map(|ring| &ring[i..i + 2]),
                    );
                    balls.push((
                        middle,
                        beyond + 1.15 * corners.map(|p| p.distance(middle)).fold(0.0, f64::max),
                    ));
                }
            };
        let standing = underside::DEPTH * body.radius;
        cover(
            &|angle, t| body.point(Part::Stem, angle, t),
            (COARSE.0 / 2, 3 * COARSE.1),
            0.5 * standing,
        );
        cover(
            &|angle, t| body.point(Part::Gills, angle, t),
            COARSE,
            standing,
        );
        cover(
            &|angle, t| body.point(Part::Cap, angle, t),
            COARSE,
            scraps::reach(body),
        );
        for frill in stem::frills(body, 0.0) {
            cover(
                &|angle, out| frill.point(body, angle, out),
                (COARSE.0, 3),
                0.005 * body.height,
            );
        }
        let cap = fractions(12)
            .flat_map(|u| fractions(4).map(move |t| body.point(Part::Cap, 360.0 * u, t)));
        let cap_points: Vec<_> = cap.collect();
        Self {
            balls: Balls::new(balls),
            cap: seen(&cap_points, |p| Point::new(p.x, p.z)),
            cap_points,
            foot: body.foot,
            is_lying: body.is_lying(),
            overlap: MOST_OVERLAP * (1.0 - body.look.group_tufted),
        }
    }

    /// The cap in any view.
    pub fn cap_seen(&self, view: impl Fn(DVec3) -> Point) -> Rect {
        seen(&self.cap_points, view)
    }

    /// Whether this, moved by `by`, hides too much of `other`: of its cap, or from in front, its stem.
    pub fn crowds(&self, by: DVec3, other: &Self) -> bool {
        let cap = self.cap + Vec2::new(by.x, by.z);
        let across = |cap: Rect, foot: DVec3| (foot.x - cap.center().x).abs() < 0.46 * cap.width();
        let lies_behind = |cap: Rect, own: DVec3, foot: DVec3| {
            foot.y < own.y + 0.26
                && (cap.x0.min(own.x) - 0.04..cap.x1.max(own.x) + 0.04).contains(&foot.x)
        };
        cap.intersect(other.cap).area() > self.overlap * cap.area().min(other.cap.area())
            || (self.is_lying && lies_behind(cap, by, other.foot))
            || (other.is_lying && lies_behind(other.cap, other.foot, by))
            || (by.y < other.foot.y && across(cap, other.foot) && cap.y1 > 0.45 * other.cap.y0)
    }

    /// The same, with its foot moved from the origin to `foot`.
    pub fn moved(self, foot: DVec3) -> Self {
        Self {
            balls: Balls::new(self.balls.iter().map(|(p, radius)| (p + foot, radius))),
            cap_points: self.cap_points.iter().map(|&p| p + foot).collect(),
            cap: self.cap + Vec2::new(foot.x, foot.z),
            foot,
            ..self
        }
    }

    /// How far the lowest point is above a ground whose height at each y is `ground(y)`.
    pub fn clearance(&self, ground: impl Fn(f64) -> f64) -> f64 {
        self.balls
            .iter()
            .map(|(p, _)| p.z - ground(p.y))
            .fold(f64::MAX, f64::min)
    }

    /// The mushroom as seen from above.
    pub fn plan(&self) -> Rect {
        self.balls
            .iter()
            .map(|(p, _)| Rect::new(p.x, p.y, p.x, p.y))
            .reduce(|a, b| a.union(b))
            .unwrap_or_default()
    }

    /// The mushroom as seen from in front.
    pub fn bounds(&self) -> Rect {
        self.balls
            .iter()
            .fold(self.cap, |bounds, (p, _)| bounds.union_pt((p.x, p.z)))
    }
}
