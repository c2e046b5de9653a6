//! The hairs on fine roots.

use crate::{
    Turtle,
    geom::{Lines, Point, Polyline, direction},
    grow::Room,
    nature::pick::{Between, Pick, jitter, next_side},
    random::Rng,
};

/// How hairs grow. Lengths are pen widths, and angles are degrees.
struct Hairs {
    /// The least distance between them.
    least_spacing: f64,
    /// About the most that chance adds to that, when the `hairs` parameter is 1.
    spacing: f64,
    /// The length at the root's tip that has none.
    bare_tip: f64,
    /// The length at its base that has none.
    bare_base: f64,
    /// The chance that the next is on the other side.
    alternation: f64,
    length: f64,
    /// The most that the logarithm of the length varies.
    length_spread: f64,
    /// The angle between a hair and its root.
    angle: Between,
    /// How far a hair curls away from the root's tip.
    curl: Between,
}

const HAIRS: Hairs = Hairs {
    least_spacing: 2.5,
    spacing: 5.5,
    bare_tip: 3.0,
    bare_base: 5.0,
    alternation: 0.75,
    length: 4.0,
    length_spread: 0.55,
    angle: 55.0..=100.0,
    curl: -75.0..=35.0,
};

/// Short curled strokes, here and there along `root`, wherever they have room. `density` is the
/// `hairs` parameter.
pub(super) fn hairs(root: &Polyline, density: f64, room: &Room, rng: &mut Rng) -> Lines {
    let pen_width = room.pen_width();
    // At a density of 0 this is infinite, and even the first hair lies beyond the root.
    let spacing = HAIRS.spacing * pen_width / density;

    let mut hairs = Lines::new();
    let mut from_tip = HAIRS.bare_tip * pen_width + spacing * rng.unit();
    let mut side = rng.sign();
    while from_tip < root.length() - HAIRS.bare_base * pen_width {
        let t = 1.0 - from_tip / root.length();
        hairs.extend(hair(root.point_at(t), root.heading_at(t), side, room, rng));
        side = next_side(side, HAIRS.alternation, rng);
        from_tip += HAIRS.least_spacing * pen_width + spacing * rng.range(0.0, 1.1);
    }
    hairs
}

/// A hair from `foot` on the left `side` (1) or the right (-1), or nothing if it has no room.
fn hair(foot: Point, root_heading: f64, side: f64, room: &Room, rng: &mut Rng) -> Lines {
    const SEGMENTS: u32 = 4;
    // The share of the curl that each bend takes.
    const BEND: f64 = 0.3;

    let pen_width = room.pen_width();
    let length = HAIRS.length * pen_width * libm::exp(jitter(HAIRS.length_spread, rng));
    let heading = root_heading + side * HAIRS.angle.pick(rng);
    let curl = side * HAIRS.curl.pick(rng);

    // It begins at the edge of the root's ink.
    let mut turtle = Turtle::at(foot + direction(heading) * (0.5 * pen_width));
    turtle.set_heading(heading);
    for _ in 0..SEGMENTS {
        turtle.forward(length / f64::from(SEGMENTS));
        turtle.left(BEND * curl);
    }

    // A little beyond its tip, no other root may be much nearer than its own is.
    let tip = turtle.position();
    let beyond = turtle.up().forward(1.5 * pen_width).position();
    let has_room = room.to_edge(tip) > 0.0 && room.to_taken(beyond) > 0.7 * length + pen_width;
    if has_room {
        turtle.lines()
    } else {
        Lines::new()
    }
}
