//! What is decided before anything grows: the habit, the ground, and where each trunk starts.

mod bundle;
mod form;
mod row;
mod site;
mod star;
mod start;
mod stump;

pub(super) use form::Form;
pub(super) use site::Site;
pub(super) use start::{Laterals, Start};

use super::{
    crown::Crown,
    habit::{Arrangement, Habit},
    parameters::{RootSystem, Trunk},
};
use crate::{
    geom::Rect,
    nature::pick::{Between, Pick, jitter},
    random::Rng,
};

/// Multiplies the gap between fine roots: some seeds are matted, and some airy.
const AIRINESS: Between = 1.0..=1.45;

/// Everything that is decided before anything grows.
pub(super) struct Plan<'a> {
    pub system: &'a RootSystem,
    pub habit: Habit,
    pub site: Site,
    /// How near fine roots come to each other, in millimetres.
    pub gap: f64,
    /// One for each trunk.
    pub starts: Vec<Start>,
    pub crowns: Vec<Crown>,
}

impl<'a> Plan<'a> {
    /// A plan with a trunk for each of `given`, or if there are none, the trunks of `system`.
    pub fn new(
        system: &'a RootSystem,
        given: &[Trunk],
        area: Rect,
        pen_width: f64,
        rng: &Rng,
    ) -> Self {
        let asked = if given.is_empty() {
            system.trunks.map(|count| count as usize)
        } else {
            Some(given.len())
        };
        let habit = system
            .habit
            .unwrap_or_else(|| Habit::choose(asked, area, &mut rng.fork("habit")));
        let plant = habit.plant();
        let count = asked.unwrap_or_else(|| plant.trunks.choose(area, &mut rng.fork("trunks")));

        let mut trunks = Vec::new();
        for i in 0..count {
            let trunk = given.get(i).unwrap_or(&system.trunk);
            let rng = &mut rng.fork("variety").fork(i);
            trunks.push(vary(trunk, system.variety, rng));
        }

        let site = Site::new(plant, system.crown, area, pen_width, rng);
        let arrange = match plant.arrangement {
            Arrangement::BareRow => row::arrange_bare,
            Arrangement::LeafyRow => row::arrange_leafy,
            Arrangement::Stump => stump::arrange,
            Arrangement::Bundle => bundle::arrange,
            Arrangement::Star => star::arrange,
        };
        let mut layout = arrange(&site, trunks, &mut rng.fork("layout"));
        if !system.crown {
            // A cut face is the end of the roots, and stays when the leaves go.
            layout.crowns.retain(|crown| matches!(crown, Crown::Cut(_)));
        }

        Self {
            system,
            habit,
            gap: gap(&site, &mut rng.fork("airiness")),
            site,
            starts: layout.starts,
            crowns: layout.crowns,
        }
    }
}

/// A trunk that differs a little from its neighbours.
fn vary(trunk: &Trunk, variety: f64, rng: &mut Rng) -> Trunk {
    // Each number is the most that its field changes at a variety of 1, as a share of itself.
    Trunk {
        girth: trunk.girth * variation(0.2, variety, rng),
        step: trunk.step * variation(0.08, variety, rng),
        spread: trunk.spread * variation(0.2, variety, rng),
        gravity: (trunk.gravity * variation(0.4, variety, rng)).min(1.0),
        fork_angle: trunk.fork_angle * variation(0.15, variety, rng),
        ring_noise: trunk.ring_noise * variation(0.4, variety, rng),
        ..trunk.clone()
    }
}

fn variation(most: f64, variety: f64, rng: &mut Rng) -> f64 {
    1.0 + variety * jitter(most, rng)
}

/// How near fine roots come to each other. It grows with the page, though far less than in
/// proportion, so that a large page has more roots and still some bare paper.
fn gap(site: &Site, rng: &mut Rng) -> f64 {
    // All in pen widths: the side of a usual bed, the gap there, and the gap's limits.
    const USUAL_BED: f64 = 300.0;
    const USUAL_GAP: f64 = 4.2;
    const NARROWEST: f64 = 3.5;
    const WIDEST: f64 = 8.0;

    let bed_side = site.bed().area().sqrt() / site.pen_width;
    let gap = USUAL_GAP * libm::cbrt(bed_side / USUAL_BED);
    AIRINESS.pick(rng) * site.pen_width * gap.clamp(NARROWEST, WIDEST)
}
