//! What a seed decides about a group, before the page has any say.

use super::{
    composition::Composition,
    settings::{Layout, Mushrooms},
    species::Species,
};
use crate::{
    geom::{lerp, smoothstep},
    nature::pick::Pick,
    random::Rng,
};

/// A species whose tilt is below this is best seen from above.
const FLAT_TILT: f64 = -14.9;
/// Such a species has the eye raised by at least this many degrees.
const LIFT_FOR_FLAT: f64 = 14.0;

pub(super) struct Plan<'a> {
    pub species: &'a Species,
    pub settings: &'a Mushrooms,
    pub composition: Composition,
    pub count: usize,
    /// The height of the eye, in degrees.
    pub elevation: f64,
    pub rng: Rng,
}

impl<'a> Plan<'a> {
    /// Takes what `settings` give, and leaves the rest to `rng`.
    pub fn new(species: &'a Species, settings: &'a Mushrooms, layout: Layout, rng: Rng) -> Self {
        let seeded = match layout {
            Layout::Grid => Composition::Family,
            Layout::Plate => {
                without_crowds(Composition::pick(species, &mut rng.fork("composition")))
            }
            Layout::Specimen => Composition::pick(species, &mut rng.fork("composition")),
        };
        let composition = settings.composition.unwrap_or(seeded).possible_for(species);
        let scheme = composition.scheme();

        let full_count = scheme.pick_count(species, &mut rng.fork("count"));
        let seeded_count = match layout {
            Layout::Grid => 1,
            // The figures of a plate are small, so each has fewer.
            Layout::Plate => (2 * full_count).div_ceil(3).min(5),
            Layout::Specimen => full_count,
        };

        let mut seeded_lift = scheme.eye_lift.pick(&mut rng.fork("eye"));
        if species.look.group_tilt < FLAT_TILT {
            seeded_lift = LIFT_FOR_FLAT + 0.5 * seeded_lift;
        }
        Self {
            species,
            settings,
            composition,
            count: settings.count.unwrap_or(seeded_count) as usize,
            elevation: settings.elevation + settings.eye_lift.unwrap_or(seeded_lift),
            rng,
        }
    }

    /// From 0 if each stands by itself, to 1 if all fan out from one foot.
    pub fn tufted(&self) -> f64 {
        let look = &self.species.look;
        let wanted = match self.composition {
            _ if self.count == 1 || look.is_shelf() => 0.0,
            Composition::Tuft => 1.0,
            Composition::Stump | Composition::Trunk if look.has_cap() => 1.0,
            Composition::Family | Composition::Log => look.group_tufted,
            _ => 0.0,
        };
        // Broad caps on short stems have no room to meet at one foot.
        wanted * lerp(1.0, 0.3, smoothstep(0.45, 0.7, self.species.spread()))
    }
}

/// A troop or a ring needs a page to itself.
fn without_crowds(composition: Composition) -> Composition {
    if composition.recedes() {
        Composition::Family
    } else {
        composition
    }
}
