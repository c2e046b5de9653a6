//! Splits in the rim of a cap.

use super::{
    age::decay,
    look::{Look, Underside},
};
use crate::{geom::smoothstep, random::Rng};

/// A split in the rim of a cap.
pub(super) struct Crack {
    pub angle: f64,
    /// The share of the cap's radius that it runs in.
    pub depth: f64,
    /// Degrees that it gapes to each side, at the rim.
    pub width: f64,
}

impl Crack {
    /// Cracks and their sides lie on multiples of this many degrees. Meshes have a column there.
    const STEP: f64 = 3.0;
    /// Each of this many sectors may have one.
    const SECTORS: u32 = 5;
    /// The width of a sector, in degrees.
    const SECTOR_WIDTH: f64 = 26.0;
    /// Where the sectors start. They lie in front: seen from the side, a crack is a smear of lines.
    const FIRST_ANGLE: f64 = 115.0;
    /// Multiplies the depth of every crack.
    const DEPTH: f64 = 0.42;
    /// How strained a cap must be, from 0 to 1, before it can start to split.
    const ONSET: f64 = 0.2;
    /// A shallower crack is left out.
    const SHALLOWEST: f64 = 0.06;

    /// The cracks of a cap at this `age`.
    pub fn scatter(look: &Look, age: f64, rng: &mut Rng) -> Vec<Self> {
        // A brittle cap splits as it opens, and any other only as it decays.
        let brittleness = look.cap_split * smoothstep(0.2, 0.6, age);
        let most_strain = decay(age).max(brittleness);
        let width = Self::STEP * (1.0 + 2.0 * look.cap_split).round();

        let mut cracks = Vec::new();
        for sector in 0..Self::SECTORS {
            let start = Self::FIRST_ANGLE + Self::SECTOR_WIDTH * f64::from(sector);
            // Clear of the sector's sides, so that no two cracks meet.
            let angle = start + rng.range(width + 1.0, Self::SECTOR_WIDTH - width - 1.0);
            let angle = Self::STEP * (angle / Self::STEP).round();
            let strain = most_strain * rng.unit() - Self::ONSET;
            let depth = Self::DEPTH * strain * fragility(look);
            if depth > Self::SHALLOWEST {
                cracks.push(Self {
                    angle,
                    depth,
                    width,
                });
            }
        }
        cracks
    }

    /// The share of the radius that this takes at an angle. It is negative beyond its sides.
    pub fn depth_at(&self, angle: f64) -> f64 {
        let aside = (angle.rem_euclid(360.0) - self.angle).abs();
        self.depth * (1.0 - aside / self.width)
    }
}

/// How readily a cap splits, from 0 to 1. A morel, a sac, a bolete and a leathery bracket never do.
fn fragility(look: &Look) -> f64 {
    if look.gills_kind == Underside::Pores || look.is_zoned() {
        return 0.0;
    }
    let sac = smoothstep(0.0, 0.5, look.form_sac);
    (1.0 - look.cap_pits) * (1.0 - sac)
}
