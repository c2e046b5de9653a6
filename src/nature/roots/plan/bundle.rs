//! Tubers that fan out from under one tuft of blades.

use super::{
    form::Form,
    site::Site,
    start::{Layout, across},
};
use crate::{
    geom::Vec2,
    nature::pick::{Between, Pick, jitter},
    nature::roots::{
        crown::{Crown, Foliage, Rosette},
        parameters::Trunk,
    },
    random::Rng,
};

/// The half-width of the tuft's base, as a share of the area's shorter side.
const BASE_HALF_WIDTH: f64 = 0.035;
/// Where the rightmost tuber hangs from the middle of the base, in those half-widths.
const OUTERMOST_HEAD: Vec2 = Vec2::new(0.6, -0.2);
/// A tuber's length, as a share of the way to the edge of the bed.
const LENGTH: Between = 1.0..=1.15;
/// The fraction of that length at which its swelling ends.
const SWELLING_END: Between = 0.42..=0.66;
/// The fraction before which no child starts, so that the neck stays clean.
const FIRST_FORK: f64 = 0.3;
/// Multiplies the length of its children.
const CHILD_LENGTH: f64 = 0.85;

pub(super) fn arrange(site: &Site, trunks: Vec<Trunk>, rng: &mut Rng) -> Layout {
    let count = trunks.len();
    let span = site.area.width();
    let base = site.choose_foot(site.area.center().x, span, rng);
    let base_half_width = BASE_HALF_WIDTH * site.area.size().min_side();
    let girth = site.plant.choose_girth(count, rng);
    let fan = site.plant.fan.pick(rng);

    let mut starts = Vec::new();
    for (i, mut trunk) in trunks.into_iter().enumerate() {
        trunk.shrink *= CHILD_LENGTH;
        trunk.first_fork = trunk.first_fork.max(FIRST_FORK);

        let side = across(i, count);
        let head = base + Vec2::new(OUTERMOST_HEAD.x * side, OUTERMOST_HEAD.y) * base_half_width;
        let mut start = site.start(trunk, head, span, girth);
        start.heading += side * fan + jitter(site.plant.lean, rng);
        start.reach = LENGTH.pick(rng) * site.sagging_reach(head, &start);
        start.form = Form::Swollen {
            end: SWELLING_END.pick(rng),
        };
        // Every other tuber lies behind both its neighbours.
        start.depth = (i % 2) as f64 + rng.unit();
        starts.push(start);
    }

    let tuft = Rosette {
        base,
        base_half_width,
        span,
        stature: 1.0,
        foliage: &Foliage::BLADES,
    };
    Layout {
        starts,
        crowns: vec![Crown::Rosette(tuft)],
    }
}
