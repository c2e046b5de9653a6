//! How a round mushroom becomes a fan on the side of a piece of wood.
//!
//! The back of the cap is drawn in to the stem and flattened, and the stem is sheared toward the eye.
//! No step can bring two points together, so a sound silhouette gives a sound shelf.

use super::{look::Look, silhouette::Silhouette};
use crate::{
    geom::{lerp, smoothstep},
    scene::DVec3,
};

/// The share of its reach beyond the stem that a shelf keeps at the back.
const BACK_REACH: f64 = 0.05;
/// The share of its depth that the half behind the axis keeps, so that the apex lies at the wood.
const BACK_DEPTH: f64 = 0.3;
/// How far the top of a shelf's stem stands out from its foot, as a share of the stem's height.
const OVERHANG: f64 = 0.35;

/// The change from a round mushroom to a shelf.
pub(super) struct Shelf {
    /// From 0, which changes nothing, to 1.
    pub amount: f64,
    stem_radius: f64,
    stem_height: f64,
}

impl Shelf {
    pub fn new(look: &Look, silhouette: &Silhouette) -> Self {
        let stem_top = silhouette.stem_top();
        Self {
            amount: smoothstep(0.0, 1.0, look.form_shelf),
            stem_radius: stem_top.x,
            stem_height: stem_top.y,
        }
    }

    /// The share of its reach beyond the stem that the cap keeps in a direction. `forward` is 1
    /// toward the eye, and -1 toward the wood.
    pub fn reach(&self, forward: f64) -> f64 {
        let fan = lerp(BACK_REACH, 1.0, smoothstep(-0.5, 0.35, forward));
        lerp(1.0, fan, self.amount)
    }

    /// Where a point of the round, upright mushroom goes.
    pub fn carry(&self, p: DVec3) -> DVec3 {
        if self.amount == 0.0 {
            return p;
        }
        let fanned = self.drawn_in(p);
        let flattening = self.amount * (1.0 - BACK_DEPTH) * fanned.y.max(0.0);
        fanned - DVec3::Y * (flattening + self.overhang(p.z))
    }

    fn drawn_in(&self, p: DVec3) -> DVec3 {
        let radius = p.truncate().length();
        if radius <= self.stem_radius {
            return p;
        }
        let kept = lerp(self.stem_radius, radius, self.reach(-p.y / radius));
        (p.truncate() * (kept / radius)).extend(p.z)
    }

    /// The stem leaves the wood at a slant, and turns upright a little above its top.
    fn overhang(&self, height: f64) -> f64 {
        // A tall stem would carry its cap far from the wood.
        let span = (2.0 * self.stem_height).clamp(1e-6, 6.0 * self.stem_radius.max(1e-6));
        let below = (1.0 - height / span).max(0.0);
        self.amount * OVERHANG * 0.5 * span * (1.0 - below * below)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{geom::direction, nature::mushroom::Species};

    #[test]
    fn a_shelf_is_a_fan_in_front_of_its_foot() {
        for name in ["turkey tail", "oyster"] {
            let species = Species::named(name).unwrap();
            let shelf = Shelf::new(&species.look, &species.silhouette);
            let rim = species.silhouette.rim();
            let edge = (0..360).map(|degrees| {
                let way = direction(degrees) * rim.x;
                shelf.carry(DVec3::new(way.x, way.y, rim.y))
            });
            let back = edge.clone().map(|p| p.y).fold(f64::MIN, f64::max);
            let front = edge.map(|p| p.y).fold(f64::MAX, f64::min);
            assert!(back < 0.2 * rim.x, "{name}: {back}");
            assert!(front < -rim.x, "{name}: {front}");
        }
    }
}
