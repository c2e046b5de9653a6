//! Layers of noise, each warped by the one before.

use super::{
    land::{Land, SIDE},
    noise::Layer,
};
use crate::geom::Vec2;

/// What moves each layer's lattice, so that the layers are unrelated.
const SHIFTS: [Vec2; 3] = [Vec2::ZERO, Vec2::new(92.4, 0.221), Vec2::new(1.4, 3.221)];

/// One particular field of warped noise.
pub(super) struct WarpedNoise {
    /// Up to three.
    pub layers: Vec<Layer>,
    /// Which part of the endless lattice is used.
    pub offset: Vec2,
}

impl WarpedNoise {
    /// The noise as heights from 0 to 1, with nothing above `max_frequency` cycles a side.
    pub fn sample(&self, cells: usize, max_frequency: f64) -> Land {
        // Each layer is read at places scaled by the heights so far. At first those are all 1.
        let mut land = Land::level(cells);
        for (layer, shift) in self.layers.iter().zip(SHIFTS) {
            let layer_max = max_frequency / (layer.frequency * squeeze(&land));
            land = land.map(|place, height| {
                let warped = place * (height * layer.frequency) + shift;
                layer.fbm(warped, self.offset, layer_max)
            });
        }
        land.stretch(1.0);
        land
    }
}

/// About how many times finer a layer becomes when `land` warps it. Steep land squeezes it most.
fn squeeze(land: &Land) -> f64 {
    /// A typical distance from the origin, about which the warp scales, as a share of the side.
    const LEVER: f64 = 0.6;

    land.mean_height() + LEVER * SIDE * land.steepness()
}
