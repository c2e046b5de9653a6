//! Bark: plates between a net of furrows.

use std::sync::Arc;

use super::shape::{Timber, round};
use crate::{
    Result,
    drawing::Pen,
    geom::{lerp, smoothstep},
    nature::assembly::{Assembly, smooth_outline},
    random::Noise,
    scene::{Mesh, Shade, Spot},
    shade::Engraver,
};

/// Lengths are in pen widths, on wood whose radius is `usual_radius`.
struct Plates {
    usual_radius: f64,
    width: f64,
    /// A plate's width grows as this power of the wood's, so larger wood has many more of them.
    growth: f64,
    /// How many times longer a plate is than it is wide.
    length: f64,
    /// The depth of a furrow, as a share of a plate's width.
    furrow_depth: f64,
}

const PLATES: Plates = Plates {
    usual_radius: 60.0,
    width: 12.0,
    growth: 0.35,
    length: 6.0,
    furrow_depth: 0.12,
};

/// The tones of bark, as on white paper.
#[derive(Clone, Copy)]
pub(in crate::nature) struct Bark {
    lit: f64,
    shaded: f64,
    /// What a furrow adds.
    furrow: f64,
}

impl Bark {
    /// Open lines, for dark things to stand against.
    pub const PALE: Self = Self {
        lit: 0.0,
        shaded: 0.32,
        furrow: 0.3,
    };
    /// An even dark, for pale things to stand against.
    pub const DARK: Self = Self {
        lit: 0.3,
        shaded: 0.84,
        furrow: 0.3,
    };
    /// On dark paper the pen draws the lights, and bark has few.
    pub const DULL: Self = Self {
        lit: 0.38,
        shaded: 0.7,
        furrow: 0.4,
    };

    pub(super) fn add(self, assembly: &mut Assembly<Pen>, timber: &Timber) -> Result {
        let pen_width = assembly.pen_width;
        let enlargement = timber.radius / (PLATES.usual_radius * pen_width);
        let plate = PLATES.width * pen_width * libm::pow(enlargement, PLATES.growth);
        let furrows = Furrows::new(timber, plate);

        let rows = (3.0 * timber.length / plate).clamp(12.0, 120.0) as usize;
        let mesh = Mesh::surface(timber.columns(pen_width), rows, |turns, along| {
            let height = lerp(timber.start_height(turns), timber.end_height(turns), along);
            // The furrows fade at the end, where the bark must meet the wood.
            let deepest = PLATES.furrow_depth * plate * smoothstep(1.0, 0.9, along);
            let depth = deepest * furrows.depth([turns, along]);
            timber.point(turns, height, 1.0 - depth / timber.radius)
        })?;

        let shade = Shade::new(Engraver::lines().waver(3).widest(6).flicks(18))
            .along_v()
            .tone_by(move |spot: &Spot| self.tone(spot, furrows.depth(spot.coordinates)));
        assembly.add_mesh(mesh, smooth_outline().shade(shade).pen(assembly.pens));
        Ok(())
    }

    fn tone(self, spot: &Spot, furrow: f64) -> f64 {
        let gloom = smoothstep(0.15, 1.0, spot.shade).max(spot.hollow);
        lerp(self.lit, self.shaded, gloom) + self.furrow * furrow
    }
}

/// Furrows lie where a stretched noise passes through zero.
struct Furrows {
    noise: Arc<Noise>,
    /// The radius and length of the cylinder on which the noise is read.
    radius: f64,
    length: f64,
}

impl Furrows {
    /// For plates this wide.
    fn new(timber: &Timber, plate: f64) -> Self {
        /// The noise crosses zero about this often in a unit.
        const CROSSINGS: f64 = 1.25;
        Self {
            noise: Arc::clone(&timber.noise),
            radius: timber.radius / (CROSSINGS * plate),
            length: timber.length / (CROSSINGS * PLATES.length * plate),
        }
    }

    /// From 0 on a plate to 1 at the bottom of a furrow.
    fn depth(&self, [turns, along]: [f64; 2]) -> f64 {
        let place = (round(turns) * self.radius).with_z(self.length * along);
        smoothstep(0.2, 0.04, self.noise.fbm_3d(place, 2).abs())
    }
}
