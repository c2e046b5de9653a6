//! Stones in the soil.

use super::{LIGHT, engrave::Piece, plan::Plan, ring, room::Room};
use crate::{
    geom::{Lines, Point, Polyline, Vec2, direction, lerp},
    random::Rng,
};

/// Stones in a square of the bed's shorter side, and the radius of the largest as a share of it.
const COUNT: f64 = 13.0;
const LARGEST: f64 = 0.06;
/// A stone goes in the roomiest of this many places.
const TRIES: usize = 4;

/// Lays stones, largest first, where there are few roots. Rootlets then grow round them.
pub(super) fn place(plan: &Plan, room: &mut Room, rng: &Rng) -> Vec<Piece> {
    let (bed, pen) = (plan.bed(), plan.pen);
    let size = bed.size().min_side();
    // A finer pen can show smaller stones, so there are more.
    let detail = (size / (300.0 * pen)).clamp(0.3, 4.0);
    let count = (COUNT * plan.system.stones * detail * bed.area() / (size * size)
        * rng.clone().range(0.6, 1.4)) as usize;
    let mut laid: Vec<(Point, f64)> = Vec::new();
    let mut stones = Vec::new();
    for i in 0..count.min(2000) {
        let rng = &mut rng.fork(i);
        let rank = i as f64 * size * size / bed.area();
        let radius =
            (LARGEST * size / (1.0 + 0.55 * rank).sqrt() * rng.range(0.7, 1.0)).max(3.5 * pen);
        let places =
            (0..TRIES).map(|_| Point::new(rng.range(bed.x0, bed.x1), rng.range(bed.y0, bed.y1)));
        let fits = |p: &Point| {
            room.to_edge(*p) > 1.3 * radius
                && laid
                    .iter()
                    .all(|(other, r)| other.distance(*p) > 1.2 * (r + radius))
        };
        let Some(center) = places
            .filter(fits)
            .max_by(|a, b| room.free(*a).total_cmp(&room.free(*b)))
        else {
            continue;
        };
        if room.free(center) < 0.45 * radius {
            continue;
        }
        let stone = stone(center, radius, pen, rng);
        for &p in stone.shape.spaced(0.4 * radius).points() {
            room.take(center.lerp(p, 0.55), 0.42 * center.distance(p));
        }
        laid.push((center, radius));
        stones.push(stone);
    }
    stones
}

/// A worn polygon, shaded by lines that follow its side away from the light.
fn stone(center: Point, radius: f64, pen: f64, rng: &mut Rng) -> Piece {
    let (corners, flatness, tilt) = (rng.int(5, 7), rng.range(0.58, 0.8), rng.range(-28.0, 28.0));
    let corner = |i: i64| {
        let way = direction(360.0 * (i as f64 + rng.range(-0.25, 0.25)) / corners as f64)
            * rng.range(0.9, 1.15)
            * radius;
        center + Vec2::new(way.x, way.y * flatness)
    };
    let shape = Polyline::new((0..corners).map(corner))
        .close()
        .rounded(3)
        .rotate_about(tilt, center);
    let mut outline = Lines::from(shape.clone());
    outline.extend(ring::weight(&shape, pen, |p| shape.contains(p)));

    let mut details = Lines::new();
    let hatch = shape
        .hatch(rng.range(42.0, 62.0), 2.2 * pen)
        .unwrap_or_default();
    for line in &hatch {
        let lit = shape.translate(
            LIGHT * (radius * flatness * lerp(0.45, 0.85, rng.unit()))
                + Vec2::new(0.0, 0.15 * radius),
        );
        details.extend(line.cover(&lit));
    }
    Piece {
        shape,
        outline,
        details,
    }
}
