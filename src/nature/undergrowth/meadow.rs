//! Turf: tufts of grass, tall stalks in seed, and the round leaves of ground ivy.

use super::bed::{Bed, Piece, arching, droop_sign};
use crate::{
    geom::{Point, Polyline, Vec2, direction, heading, lerp},
    nature::{assembly::fractions, pick::jitter},
    random::Rng,
    scene::DVec3,
};

/// Half the width of a blade that reads as black, and of one that is pale inside, in pen widths.
const DARK_BLADE: f64 = 0.55;
const PALE_BLADE: f64 = 1.6;

/// A fan of blades, of which the nearer are pale and the further dark.
pub(in crate::nature) fn grass_tuft(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    let pen_width = bed.pen_width();
    let count = rng.int(3, 5);
    for number in 0..count {
        // From -1 at the left of the fan to 1 at its right.
        let side = 2.0 * (f64::from(number) + rng.unit()) / f64::from(count) - 1.0;
        let way = piece.heading - 28.0 * side;
        let curl = droop_sign(way) * rng.range(5, 75);
        let start = Point::new(4.0 * side * pen_width, 0.0);
        let spine = arching(start, way, curl, piece.size * rng.range(0.5, 1));
        let nearness = jitter(6.0, rng);
        let half_width = pen_width
            * if nearness > 0.0 {
                PALE_BLADE
            } else {
                DARK_BLADE
            };
        let foot = piece.foot + bed.forward() * (nearness * pen_width);
        bed.blade(foot, &spine, |t| half_width * (1.0 - t * t));
    }
}

/// A tall stalk, with two long leaves and a head of seed.
pub(in crate::nature) fn grass_stalk(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    let curl = droop_sign(piece.heading) * rng.range(8, 34);
    let stalk = arching(Point::ZERO, piece.heading, curl, piece.size);
    bed.draw(piece.foot, stalk.points());

    let mut side = rng.sign();
    let half_width = (0.008 * piece.size).max(1.2 * bed.pen_width());
    for height in [0.1, 0.34] {
        let t = height + jitter(0.07, rng);
        let way = heading(stalk.tangent_at(t)) + side * rng.range(9, 18);
        let length = piece.size * rng.range(0.26, 0.4);
        let leaf = arching(stalk.point_at(t), way, side * rng.range(10, 70), length);
        bed.blade(piece.foot, &leaf, |t| half_width * spindle(t.sqrt()));
        side = -side;
    }
    add_seed_head(bed, piece, &stalk, rng);
}

/// Spikelets on short stalks, to the left and right by turns.
fn add_seed_head(bed: &mut Bed, piece: Piece, stalk: &Polyline, rng: &mut Rng) {
    /// The share of the stalk at which the head starts.
    const START: f64 = 0.74;

    let pen_width = bed.pen_width();
    let length = pen_width * (0.72 * (piece.size / pen_width).sqrt()).max(7.0);
    let count = (2.0 * (1.0 - START) * piece.size / length).max(2.0) as usize;
    let mut side = 1.0;
    for share in fractions(count) {
        let t = lerp(START, 1.0, share);
        let splay = side * rng.range(20, 36) * (1.0 - share * share * share);
        let way = heading(stalk.tangent_at(t)) + splay;
        let spikelet = arching(stalk.point_at(t), way, -0.4 * splay, length);
        bed.blade(piece.foot, &spikelet, |t| 0.12 * length * spindle(t));
        side = -side;
    }
}

/// From 0 at both ends to 1 in the middle.
fn spindle(t: f64) -> f64 {
    4.0 * t * (1.0 - t)
}

/// A scalloped, kidney-shaped leaf with a fan of veins, on a stalk.
pub(in crate::nature) fn round_leaf(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    const SCALLOPS: f64 = 9.0;
    /// The leaf's radius, as a share of the stalk's length.
    const RADIUS: f64 = 0.3;

    let stalk = arching(Point::ZERO, piece.heading, jitter(40.0, rng), piece.size);
    let center = stalk.point_at(1.0);
    let radius = (RADIUS * piece.size * rng.range(0.8, 1.1)).max(5.0 * bed.pen_width());
    let tilt = direction(jitter(35.0, rng));
    let axes = [
        tilt * radius,
        tilt.turn_90() * (radius * rng.range(0.6, 0.95)),
    ];

    let mut rim = Vec::new();
    for share in fractions(54) {
        let scallop = direction(180.0 * SCALLOPS * share).y.abs();
        // The rim starts and ends at the notch where the stalk joins.
        let out = (0.87 + 0.13 * scallop) * libm::pow(spindle(share), 0.22);
        rim.push(center + on_ellipse(axes, 360.0 * share - 90.0) * out);
    }
    let in_front: DVec3 = piece.foot + bed.forward() * (3.0 * bed.pen_width());
    bed.draw(piece.foot, stalk.points());
    bed.hide_between(in_front, &vec![center; rim.len()], &rim);
    bed.draw(in_front, &rim);
    for degrees in [-10.0, 40.0, 90.0, 140.0, 190.0] {
        let vein = on_ellipse(axes, degrees);
        bed.draw(in_front, &[center + vein * 0.12, center + vein * 0.7]);
    }
}

fn on_ellipse([across, up]: [Vec2; 2], degrees: f64) -> Vec2 {
    let way = direction(degrees);
    across * way.x + up * way.y
}
