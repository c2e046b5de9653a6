//! The shag of an inkcap: white tufts, each a few locks that sweep one way and turn up at the tip.
//!
//! They are drawn by their lower edges, and by the shadows that they throw on the cap.

use super::{
    flap::{self, Flap, Tiling},
    skin::lighting,
};
use crate::{
    Result,
    geom::{Point, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        clearance,
        flesh::Flesh,
        pens::Assembly,
        sites::Site,
        viewing::{Grain, Viewing},
    },
    random::Rng,
    scene::Style,
};

const TILING: Tiling = Tiling {
    spacing: Grain {
        usual: 17.0,
        least: 12.0,
    },
    stretch: 1.25,
    grading: [0.8, 1.1],
};
/// The distance between the locks of a tuft, as a share of the spacing of the tufts.
const LOCK_SPACING: f64 = 0.3;
/// The share of a lock's length that melts into the cap with no edge, in shade and in full light.
const UNEDGED: [f64; 2] = [0.12, 0.38];

/// The usual proportions of a [`Flap`] that is a lock.
struct Lock {
    /// As a share of the distance between locks, so that they overlap at their roots.
    width: f64,
    /// As a share of the spacing of the tufts.
    length: f64,
    /// These three are shares of its length.
    curl: f64,
    sweep: f64,
    hook: f64,
}

const LOCK: Lock = Lock {
    width: 1.6,
    length: 1.55,
    curl: 0.28,
    sweep: 0.11,
    hook: 0.22,
};

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let viewing = lighting(body, viewing);
    let rng = &mut body.rng.fork("scales");
    let mut locks = Vec::new();
    for site in TILING.sites(body, viewing, rng) {
        locks.extend(tuft(body, site, rng));
    }
    let pen = &assembly.pens.cap;
    for lock in &locks {
        let light = smoothstep(0.0, 0.8, viewing.lit(lock.normal));
        let long_side = lerp(UNEDGED[0], UNEDGED[1], light) + rng.range(-0.15, 0.1);
        // The outer side of its curve is drawn further up than the inner.
        let short_side = long_side.midpoint(1.0);
        let starts = if lock.sweep > 0.0 {
            [long_side, short_side]
        } else {
            [short_side, long_side]
        };
        assembly.add_surface_line(pen, clearance::FLAP_EDGE, lock.edge(starts));
    }
    let flesh = Flesh::matt(0.5 * body.look.cap_tone)
        .shade(viewing)
        .along_v();
    assembly.add_mesh(flap::mesh(&locks)?, Style::blank().shade(flesh.pen(pen)));
    Ok(())
}

/// The locks of one tuft, side by side. They lengthen toward the side that they sweep to.
fn tuft<'a>(body: &'a Body, site: Site, rng: &mut Rng) -> Vec<Flap<'a>> {
    let step = LOCK_SPACING * site.size;
    let length = LOCK.length * site.size * body.look.cap_shag * rng.range(0.75, 1.2);
    let middle = Flap::new(body, site, LOCK.width * step, length);
    let count: u32 = rng.int(2, 4);
    let sweep = rng.sign() * rng.range(0.3, 1.0);
    let locks = (0..count).map(|number| {
        let place = f64::from(number) - 0.5 * f64::from(count - 1);
        Flap {
            root: Point::new(place * step, middle.root.y),
            length: length * (rng.range(0.8, 1.15) + 0.14 * place * sweep),
            curl: length * LOCK.curl * rng.range(0.7, 1.2),
            sweep: length * LOCK.sweep * (sweep + rng.range(-0.3, 0.3)),
            hook: LOCK.hook,
            ..middle
        }
    });
    locks.collect()
}
