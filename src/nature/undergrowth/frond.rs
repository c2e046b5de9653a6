//! Things with a toothed edge, each cut in one stroke: sprigs of moss, and the leaflets of a fern.

use super::bed::{Bed, Piece, arching, droop_sign};
use crate::{
    geom::{Point, Polyline, heading, lerp},
    nature::pick::jitter,
    random::Rng,
    scene::DVec3,
};

/// The edge of a frond. Lengths are in pen widths.
#[derive(Clone, Copy)]
struct Teeth {
    /// The distance from one tooth to the next.
    pitch: f64,
    /// How far from the spine the notches are, and the tips. With notches under 1, it is dark.
    notch: f64,
    tip: f64,
    /// How far a tip is swept forward, in pitches.
    sweep: f64,
    /// The share by which teeth differ in length.
    ragged: f64,
}

const DARK_MOSS: Teeth = Teeth {
    pitch: 3.1,
    notch: 0.5,
    tip: 3.0,
    sweep: 1.15,
    ragged: 0.45,
};

const PALE_MOSS: Teeth = Teeth {
    pitch: 4.2,
    notch: 1.6,
    tip: 3.9,
    sweep: 1.35,
    ragged: 0.35,
};

/// A branched sprig of feather moss that reads as black, for the edge of a vignette.
pub(in crate::nature) fn dark_moss(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    /// There is a side shoot for each this many pen widths of its length.
    const SHOOT_SPACING: f64 = 12.0;

    let spine = arching(Point::ZERO, piece.heading, jitter(60.0, rng), piece.size);
    add_toothed(bed, piece.foot, &spine, DARK_MOSS, rng);

    let shoots = (piece.size / (SHOOT_SPACING * bed.pen_width())).min(5.0) as usize;
    let mut side = rng.sign();
    // Side shoots are a little behind, so that the main one hides their roots.
    let behind = piece.foot - bed.forward() * (2.0 * bed.pen_width());
    for number in 0..shoots {
        let t = lerp(0.1, 0.7, (number as f64 + rng.unit()) / shoots as f64);
        let way = heading(spine.tangent_at(t)) + side * rng.range(35, 60);
        let length = piece.size * (1.0 - t) * rng.range(0.5, 0.8);
        let shoot = arching(spine.point_at(t), way, -side * 20.0, length);
        add_toothed(bed, behind, &shoot, DARK_MOSS, rng);
        side = -side;
    }
}

/// A sprig that is bare paper inside its outline, to stand against a dark.
pub(in crate::nature) fn pale_moss(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    let curl = droop_sign(piece.heading) * rng.range(0, 60);
    let spine = arching(Point::ZERO, piece.heading, curl, piece.size);
    add_toothed(bed, piece.foot, &spine, PALE_MOSS, rng);
}

/// One arching frond of a fern.
pub(in crate::nature) fn fern(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    /// The share of the stalk that is bare.
    const BARE: f64 = 0.3;
    /// The length of the longest leaflet, as a share of the frond's.
    const LONGEST: f64 = 0.19;

    let pen_width = bed.pen_width();
    let curl = droop_sign(piece.heading) * rng.range(25, 55);
    let stalk = arching(Point::ZERO, piece.heading, curl, piece.size);
    bed.draw(piece.foot, stalk.points());

    let spacing = (0.8 * (piece.size / pen_width).sqrt()).max(9.0);
    let mut t = BARE;
    while t < 0.97 {
        let way_up = (t - BARE) / (1.0 - BARE);
        let width = spacing * lerp(1.0, 0.55, way_up);
        let length = piece.size * LONGEST * (1.0 - way_up) * lerp(0.75, 1.5, way_up.sqrt());
        let teeth = Teeth {
            pitch: (0.4 * width).max(3.4),
            notch: 0.13 * width,
            tip: 0.42 * width,
            sweep: 0.85,
            ragged: 0.1,
        };
        for side in [-1.0, 1.0] {
            let way =
                heading(stalk.tangent_at(t)) + side * (lerp(78, 50, way_up) + jitter(4.0, rng));
            let leaflet = arching(stalk.point_at(t), way, -side * 22.0, length);
            add_toothed(bed, piece.foot, &leaflet, teeth, rng);
        }
        t += 1.08 * width * pen_width / piece.size;
    }
}

/// Goes up one side of `spine` and down the other.
fn add_toothed(bed: &mut Bed, foot: DVec3, spine: &Polyline, teeth: Teeth, rng: &mut Rng) {
    let pen_width = bed.pen_width();
    let count = (spine.length() / (teeth.pitch * pen_width)).round() as usize;
    if count < 2 {
        return;
    }
    let mut outline = Vec::new();
    for side in [1.0, -1.0] {
        let mut edge = Vec::new();
        let mut middle = Vec::new();
        for tooth in 0..count - 1 {
            let root = tooth as f64 / count as f64;
            let tip = root + teeth.sweep / count as f64;
            let taper = side * pen_width * (1.0 - 0.65 * root * root);
            let reach = teeth.tip * (1.0 + jitter(teeth.ragged, rng));
            edge.push(beside(spine, root, teeth.notch * taper));
            edge.push(beside(spine, tip, reach * taper));
            middle.extend([spine.point_at(root); 2]);
        }
        let last_notch = 1.0 - 1.0 / count as f64;
        edge.push(beside(
            spine,
            last_notch,
            0.4 * side * teeth.notch * pen_width,
        ));
        edge.push(spine.point_at(1.0));
        middle.extend([spine.point_at(last_notch); 2]);
        bed.hide_between(foot, &middle, &edge);
        if side < 0.0 {
            edge.reverse();
        }
        outline.extend(edge);
    }
    bed.draw(foot, &outline);
}

fn beside(spine: &Polyline, t: f64, distance: f64) -> Point {
    spine.point_at(t) + spine.tangent_at(t).turn_90() * distance
}
