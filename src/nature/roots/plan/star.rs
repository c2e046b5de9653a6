//! Trunks that radiate from under a cut face, seen from above.

use super::{site::Site, start::Layout};
use crate::{
    nature::pick::jitter,
    nature::roots::{
        crown::{Crown, CutFace},
        parameters::Trunk,
    },
    random::Rng,
};

/// How far a trunk may turn from its even place, as a share of the angle between neighbours.
const IRREGULARITY: f64 = 0.2;
/// A trunk's length, as a share of the way to the edge of the bed.
const LENGTH: f64 = 1.05;
/// The radius of the cut face, in half-widths of the stoutest trunk.
const FACE_RADIUS: f64 = 1.6;
/// Its greatest radius, as a share of the area's shorter side.
const LARGEST_FACE: f64 = 0.25;

pub(super) fn arrange(site: &Site, trunks: Vec<Trunk>, rng: &mut Rng) -> Layout {
    let count = trunks.len();
    let center = site.area.center();
    let girth = site.plant.choose_girth(count, rng);
    let first_heading = rng.range(0.0, 360.0);

    let mut starts = Vec::new();
    for (i, trunk) in trunks.into_iter().enumerate() {
        let mut start = site.start(trunk, center, site.area.width(), girth);
        let place = i as f64 + jitter(IRREGULARITY, rng);
        start.heading = first_heading + 360.0 * place / count as f64;
        // There is no down in a view from above, so each trunk is drawn to its own heading.
        start.down = start.heading;
        start.reach = LENGTH * site.reach(center, start.heading);
        start.depth = rng.unit();
        starts.push(start);
    }

    let radius = starts
        .iter()
        .map(|start| FACE_RADIUS * start.unit * start.trunk.taper().half_width(0.0))
        .fold(0.0, f64::max);
    let face = CutFace {
        center,
        radius: radius.min(LARGEST_FACE * site.area.size().min_side()),
        squash: 1.0,
    };
    Layout {
        starts,
        crowns: vec![Crown::Cut(face)],
    }
}
