//! Turning raw noise into land that suits a pen.

use super::{
    gully,
    land::{Land, SIDE},
    search::Plan,
};
use crate::geom::lerp;

/// The height of the lowest and of the highest land that a seed makes, as shares of the side.
const LOWEST: f64 = 0.27;
const HIGHEST: f64 = 0.37;

/// How finely a land is made, and what is done to it.
pub(super) struct Sculpting {
    /// Cells along a side.
    pub cells: usize,
    /// Multiplies the height.
    pub relief: f64,
    /// Multiplies the depth of the gullies.
    pub erosion: f64,
    /// In model units. It changes only how fine the detail is.
    pub pen_width: f64,
}

impl Sculpting {
    /// The land of `plan`, with its lowest point at 0.
    pub fn make_land(&self, plan: &Plan) -> Land {
        let max_frequency = self.max_frequency();
        let mut land = plan.noise.sample(self.cells, max_frequency);
        if plan.flip_x {
            land.flip_x();
        }
        if plan.flip_y {
            land.flip_y();
        }

        let height = lerp(LOWEST, HIGHEST, plan.relief);
        land.stretch(height * SIDE);
        soften_spikes(&mut land, SIDE / max_frequency);
        if self.erosion > 0.0 {
            land = gully::erode(land, self.erosion, max_frequency, plan.noise.offset);
        }
        // The relief comes last, so that it does not change where the gullies are.
        land.stretch(self.relief * height * SIDE);
        land
    }

    /// How many of the narrowest features worth drawing fit along a side.
    fn max_frequency(&self) -> f64 {
        /// The width of such a feature.
        const NARROWEST_IN_PEN_WIDTHS: f64 = 7.0;
        const NARROWEST_IN_CELLS: f64 = 3.0;

        let for_the_pen = SIDE / (NARROWEST_IN_PEN_WIDTHS * self.pen_width);
        let for_the_mesh = self.cells as f64 / NARROWEST_IN_CELLS;
        for_the_pen.min(for_the_mesh)
    }
}

/// Smooths away what is under `narrowest` model units wide, and lowers small features wherever a
/// warp has crowded them into spikes. Elsewhere they keep their height.
fn soften_spikes(land: &mut Land, narrowest: f64) {
    /// Features narrower than this are kept below about this height, in model units.
    const SPIKE_WIDTH: f64 = 0.025 * SIDE;
    const SPIKE_HEIGHT: f64 = 0.0055 * SIDE;

    // The land is split into its broad shape and the detail on top of that.
    let broad = land.blur(land.heights(), SPIKE_WIDTH);
    let mut detail = land.blur(land.heights(), 0.25 * narrowest);
    for (detail, broad) in detail.iter_mut().zip(&broad) {
        *detail -= broad;
    }

    // The detail is put back, turned down where there is much of it nearby.
    let squares: Vec<f64> = detail.iter().map(|height| height * height).collect();
    let mean_square = land.blur(&squares, SPIKE_WIDTH);
    for (i, height) in land.heights_mut().iter_mut().enumerate() {
        let damping = (1.0 + mean_square[i] / (SPIKE_HEIGHT * SPIKE_HEIGHT)).sqrt();
        *height = broad[i] + detail[i] / damping;
    }
}
