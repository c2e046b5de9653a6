//! Species that a seed makes up.
//!
//! An invention takes its frame from two species of one kind, is stretched, and is then dressed in
//! the markings of others. Each choice is limited to what suits the frame, so that the result could
//! be a real fungus.

mod dress;
mod proportions;

use super::species::Species;
use crate::random::Rng;

/// The furthest that a frame is blended from its parent toward a relative.
const MOST_BLEND: f64 = 0.5;

/// A nameless species made from those of `atlas`, which must not be empty.
pub(super) fn invent(atlas: &[Species], rng: &Rng) -> Species {
    let mut species = frame(atlas, &mut rng.fork("frame"));
    proportions::stretch(&mut species, &mut rng.fork("proportions"));
    dress::dress(&mut species, atlas, &rng.fork("dress"));
    Species {
        name: String::new(),
        common_names: Vec::new(),
        links: Vec::new(),
        ..species
    }
}

/// A species of the atlas, part of the way to another of its kind.
fn frame(atlas: &[Species], rng: &mut Rng) -> Species {
    let parent = &atlas[rng.int(0, atlas.len() - 1)];
    let relatives: Vec<&Species> = atlas
        .iter()
        .filter(|other| are_related(parent, other))
        .collect();
    let relative = rng.choice(&relatives).unwrap_or(&parent);
    let blend = parent.blend(relative, rng.range(0, MOST_BLEND));
    blend.unwrap_or_else(|_| parent.clone())
}

/// Whether every blend of two species is a good frame. Half a sac, or half a star, is not.
fn are_related(one: &Species, other: &Species) -> bool {
    let one = &one.look;
    let other = &other.look;
    one.is_shelf() == other.is_shelf()
        && one.form_sac == other.form_sac
        && one.base_rays == other.base_rays
        && one.cap_pits == other.cap_pits
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::{
        nature::mushroom::{Part, age::aged},
        params::Params,
    };

    fn inventions() -> impl Iterator<Item = Species> {
        (0..200).map(|seed| invent(Species::atlas(), &Rng::new(seed)))
    }

    #[test]
    fn every_invention_is_nameless_in_range_one_high_and_sound_at_every_age() {
        for (seed, species) in inventions().enumerate() {
            assert_eq!(species.name(), "");
            assert!(species.look.check().is_ok(), "seed {seed}");
            let top = species.silhouette.bounds(Part::Cap).y1;
            assert!((0.9..1.1).contains(&top), "seed {seed}: {top}");
            for age in [0.0, 0.55, 1.0] {
                let silhouette = aged(&species.silhouette, &species.look, age);
                assert!(silhouette.check().is_ok(), "seed {seed}, age {age}");
            }
        }
    }

    #[test]
    fn every_invention_has_a_dark_part_and_they_differ_in_kind() {
        let mut kinds = BTreeSet::new();
        for (seed, Species { look, .. }) in inventions().enumerate() {
            let is_dark = look.cap_tone.max(look.stem_tone) >= 0.65;
            let has_dark_parts = look.cap_pits > 0.5 || look.age_ink > 0.5 || look.base_rays > 0.5;
            assert!(is_dark || has_dark_parts, "seed {seed}");
            let features = [
                look.form_shelf,
                look.form_sac,
                look.cap_warts,
                look.cap_scales,
                look.cap_zones,
                look.cap_spines,
                look.cap_crazing,
                look.cap_pits,
                look.gills_teeth,
                look.skirt_length,
                look.base_volva,
                look.stem_net,
            ];
            kinds.insert(features.map(|amount| amount > 0.0));
        }
        assert!(kinds.len() > 40, "{}", kinds.len());
    }
}
