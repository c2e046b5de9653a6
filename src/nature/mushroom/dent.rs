//! The dents and lumps that make each mushroom its own.

use super::silhouette::{Part, Silhouette};
use crate::{geom::direction, random::Rng, scene::DVec3};

const ON_CAP: usize = 4;
const ON_STEM: usize = 2;
/// How far a dent in the cap spreads, as a share of the cap's radius.
const CAP_REACH: f64 = 0.75;
/// The depth of the deepest dent, as a share of how far it spreads.
const DEPTH: f64 = 0.06;

/// A free-form deformation (Sederberg and Parry, 1986) of a small box. Of its five by five by five
/// Bernstein controls only the middle one moves, so it meets its surroundings smoothly.
pub(super) struct Dent {
    center: DVec3,
    /// Half the side of the box.
    reach: f64,
    /// How far the centre moves.
    push: DVec3,
}

impl Dent {
    /// The dents of one upright mushroom. `lumps` multiplies their depth.
    pub fn scatter(silhouette: &Silhouette, lumps: f64, rng: &mut Rng) -> Vec<Self> {
        let cap = [Part::Cap; ON_CAP];
        let stem = [Part::Stem; ON_STEM];
        cap.into_iter()
            .chain(stem)
            .map(|part| Self::new(silhouette, part, lumps, rng))
            .collect()
    }

    fn new(silhouette: &Silhouette, part: Part, lumps: f64, rng: &mut Rng) -> Self {
        // Clear of the apex, and of the top of the stem.
        let profile = silhouette.part(part).point_at(rng.range(0.05, 0.7));
        let outward = direction(rng.range(0, 360));
        let reach = match part {
            Part::Cap => CAP_REACH * silhouette.radius(Part::Cap),
            _ => (2.0 * profile.x).max(0.01),
        };
        let way = DVec3::new(outward.x, outward.y, rng.range(-1, 1));
        // Negative for a dent, and positive for a lump.
        let depth = DEPTH * lumps * reach * rng.range(-1, 1);
        Self {
            center: DVec3::new(profile.x * outward.x, profile.x * outward.y, profile.y),
            reach,
            push: way * depth,
        }
    }

    /// How far this moves the point `p`.
    pub fn shift(&self, p: DVec3) -> DVec3 {
        let within = (p - self.center) / self.reach;
        let falloff = (DVec3::ONE - within * within).max(DVec3::ZERO);
        let weight = falloff.element_product();
        self.push * (weight * weight)
    }
}
