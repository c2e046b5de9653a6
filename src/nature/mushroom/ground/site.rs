//! What the soil and the things on it need to know of a group.

use super::{clearing::Clearing, litter::Litter, patch::Patch};
use crate::{
    geom::{Point, Rect},
    nature::mushroom::{
        cover::Sight,
        group::Group,
        incline::{on_ground, rise},
        plan::Plan,
    },
    scene::DVec3,
};

/// There is always this much ground beyond the outermost feet, as a share of the picture's size.
const VERGE: f64 = 0.1;

/// The ground under one group, before anything is on it.
#[derive(Clone)]
pub(in crate::nature::mushroom) struct Ground {
    pub(super) patch: Patch,
    pub(super) clearing: Clearing,
    pub(super) litter: Litter,
    /// Multiplies how much there is.
    pub(super) amount: f64,
    /// The size of the picture, or less if the mushrooms are small in it.
    pub(super) size: f64,
    /// The box that the group is seen in.
    pub(super) view: Rect,
    pub(super) sight: Sight,
}

impl Ground {
    /// It widens the picture no more than it must, unless that is under `aspect` times as wide as
    /// it is high.
    pub fn new(plan: &Plan, group: &Group, sight: Sight, aspect: f64) -> Self {
        /// A picture counts as at most this many times the size of its lead.
        const MOST_LEADS: f64 = 1.5;

        let front = Sight::from_front(plan.elevation).bounds(group.points());
        let lead = &group.bodies[0];
        let largest = MOST_LEADS * lead.height.max(2.0 * lead.spread());
        let size = front
            .area()
            .sqrt()
            .max(0.75 * front.size().max_side())
            .min(largest);

        let contacts = group.contacts();
        let spare = 0.5 * (aspect * (front.height() + VERGE * size) - front.width()).max(0.0);
        let mut sides = [front.x0 - spare, front.x1 + spare];
        for contact in &contacts {
            let reach = contact.radius + VERGE * size;
            sides[0] = sides[0].min(contact.center.x - reach);
            sides[1] = sides[1].max(contact.center.x + reach);
        }

        let mut clearing = Clearing::new();
        for head in group.heads() {
            let seen: Vec<Point> = head.into_iter().map(|point| sight.project(point)).collect();
            clearing.add(&seen);
        }
        let rng = &mut plan.rng.fork("patch");
        Self {
            patch: Patch::new(contacts, size, rise(plan.elevation), sides, rng),
            clearing,
            litter: litter(plan, group),
            amount: plan.settings.ground,
            size,
            view: sight.bounds(group.points()),
            sight,
        }
    }

    pub fn corners(&self) -> [DVec3; 4] {
        let Rect { x0, y0, x1, y1 } = self.patch.extent;
        [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(|corner| on_ground(corner.into()))
    }
}

/// The species' own kind of ground, less whatever would vie with this group.
fn litter(plan: &Plan, group: &Group) -> Litter {
    /// A stem whose tone is over this is dark.
    const DARK_STEM: f64 = 0.45;
    /// The tones of the soil, at most, behind dark stems and under an earthstar's rays.
    const BEHIND_DARK_STEMS: f64 = 0.42;
    const UNDER_RAYS: f64 = 0.21;

    let look = &plan.species.look;
    let mut litter = Litter::of(look.habitat_ground);
    if look.stem_tone > DARK_STEM && group.timber.is_none() {
        litter.soil.darkest = BEHIND_DARK_STEMS;
    }
    if group.has_rays() {
        litter.soil.darkest = UNDER_RAYS;
        litter.at_feet = None;
    }
    if group.has_rays() || plan.count == 1 {
        litter.tall = &[];
    }
    litter
}
