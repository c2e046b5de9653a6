//! Skin that has cracked into plates, like dry mud. The plates are Voronoi cells.

use crate::{
    geom::{lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        silhouette::Part::Cap,
        sites::{Honeycomb, Rings},
        viewing::{Grain, Viewing},
    },
};

const PLATES: Rings = Rings {
    part: Cap,
    span: 0.03..=1.0,
    stretch: 1.0,
    jitter: 0.42,
};
/// The width of a plate.
const WIDTH: Grain = Grain {
    usual: 18.0,
    least: 13.0,
};
/// The width of the plates at the apex and at the rim, as shares of that.
const GRADING: [f64; 2] = [1.3, 0.75];
/// The widest crack, as a share of a plate's width. Cracks gape most at the rim.
const WIDEST_CRACK: f64 = 0.14;

pub(super) struct Crazing {
    plates: Honeycomb,
    /// The width of the cracks at the rim, in model units.
    gape: f64,
    pen_width: f64,
}

impl Crazing {
    /// The crazing of `body`, if it has any.
    pub fn of(body: &Body, viewing: Viewing) -> Option<Self> {
        let amount = body.look.cap_crazing;
        if amount == 0.0 {
            return None;
        }
        let width = viewing.size_of(WIDTH);
        let rng = &mut body.rng.fork("crazing");
        Some(Self {
            plates: PLATES.honeycomb(body, |t| width * lerp(GRADING[0], GRADING[1], t), rng),
            gape: WIDEST_CRACK * width * amount,
            pen_width: viewing.pen_width,
        })
    }

    /// 1 on a plate, and 0 in a crack. A crack too fine for the pen only pales the skin.
    pub fn skin_left(&self, angle: f64, t: f64) -> f64 {
        let [own, next, _] = self.plates.nearest_distances(angle, t, PLATES.stretch);
        let gape = self.gape * lerp(0.7, 1.0, t);
        if next - own > gape {
            1.0
        } else {
            smoothstep(self.pen_width, 0.0, gape)
        }
    }
}
