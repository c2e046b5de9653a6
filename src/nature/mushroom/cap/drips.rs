//! Threads of ink that hang from the rim of an old inkcap, each ending in a bead.

use crate::{
    geom::{direction, smoothstep},
    nature::{
        assembly::fractions,
        mushroom::{age::GROWN, body::Body, clearance, pens::Assembly, silhouette::Part::Cap},
    },
    scene::DVec3,
};

/// The furthest that a drip hangs, bead and all, as a share of the cap's length from apex to rim.
pub(super) const LONGEST: f64 = 0.2;
/// A shorter thread than this many pen widths is left out.
const SHORTEST: f64 = 4.0;
/// The number of drips on the inkiest rim.
const MOST: f64 = 14.0;
/// The age at which a rim has all its drips. The first come just after its prime.
const WETTEST_AGE: f64 = 0.85;
/// Half the width of a bead, in pen widths.
const BEAD_HALF_WIDTH: f64 = 0.9;
/// Half the height of a bead, in pen widths.
const BEAD_HALF_HEIGHT: f64 = 1.7;

pub(super) fn add(assembly: &mut Assembly, body: &Body) {
    let rng = &mut body.rng.fork("drops");
    let pen_width = assembly.pen_width;
    let wetness = body.look.age_ink * smoothstep(GROWN, WETTEST_AGE, body.age);
    // This leaves room for the bead.
    let longest_thread = 0.85 * LONGEST * body.length(Cap);
    for _ in 0..(MOST * wetness) as usize {
        // Not at the back, where it would be hidden.
        let top = body.point(Cap, rng.range(60, 300), 1.0);
        let clear_of_ground = 0.6 * (top.z - body.foot.z);
        let thread = (longest_thread * rng.range(0.2, 1.0)).min(clear_of_ground);
        if thread > SHORTEST * pen_width {
            let bead = fractions(10).map(|t| top + bead_point(t, thread, pen_width));
            let drip = std::iter::once(top).chain(bead);
            assembly.add_surface_line(&assembly.pens.gills, clearance::DRIP, drip);
        }
    }
}

/// A point `t` of the way round a bead from its top, measured from the top of its `thread`.
fn bead_point(t: f64, thread: f64, pen_width: f64) -> DVec3 {
    let way = direction(90.0 + 360.0 * t);
    // Narrow above and full below, like a tear.
    let fullness = 1.0 - 0.5 * way.y;
    let x = BEAD_HALF_WIDTH * pen_width * way.x * fullness;
    let z = BEAD_HALF_HEIGHT * pen_width * way.y - thread;
    DVec3::new(x, 0.0, z)
}
