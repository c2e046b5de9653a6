//! The pale edge of a cap, which hangs past the gills and gives the rim its thickness.

use crate::{
    Result,
    geom::{direction, smoothstep},
    nature::{
        assembly::smooth_outline,
        mushroom::{
            body::Body,
            flesh::Flesh,
            pens::Assembly,
            silhouette::Part::Cap,
            viewing::{Grain, Viewing},
        },
    },
    random::Noise,
    scene::{DVec3, Mesh},
};

/// The furthest that a margin reaches, as a share of the cap's length from apex to rim.
pub(super) const BROADEST: f64 = 0.06;
/// The breadth of the broadest margin.
const BREADTH: Grain = Grain {
    usual: 8.5,
    least: 6.0,
};
/// The distance between the teeth of a fringe.
const TEETH: Grain = Grain {
    usual: 5.0,
    least: 4.0,
};
/// Under this many pen widths broad, a margin's two edges would run together.
const NARROWEST: f64 = 1.8;

pub(super) struct Margin<'a> {
    body: &'a Body,
    viewing: Viewing,
    /// In model units.
    breadth: f64,
    /// The radius of the circle of noise that the teeth are read from.
    tooth_frequency: f64,
    noise: Noise,
}

impl<'a> Margin<'a> {
    /// The margin of `body`, if it is broad enough to draw.
    pub fn of(body: &'a Body, viewing: Viewing) -> Option<Self> {
        let natural = body.look.cap_margin * viewing.size_of(BREADTH);
        let breadth = natural.min(0.7 * BROADEST * body.length(Cap));
        (breadth >= NARROWEST * viewing.pen_width).then(|| Self {
            body,
            viewing,
            breadth,
            tooth_frequency: body.radius_at(Cap, 1.0) / viewing.size_of(TEETH),
            noise: body.rng.fork("margin").noise(),
        })
    }

    pub fn add(&self, assembly: &mut Assembly) -> Result {
        /// The columns are a multiple of the cap's, so that the two meet along the rim.
        const CAP_COLUMNS: usize = 240;

        let wanted = self.body.girth(Cap, 1.0) / (2.0 * self.viewing.pen_width);
        let columns = CAP_COLUMNS * (1 + wanted as usize / CAP_COLUMNS).min(8);
        let mesh = Mesh::surface(columns, 1, |u, out| self.point(360.0 * u, out))?;
        let pen = &assembly.pens.cap;
        let mut style = smooth_outline().pen(pen);
        // It is bare paper, unless the pen draws the lights.
        if self.viewing.is_negative {
            style = style.shade(Flesh::matt(0.0).shade(self.viewing).along_u().pen(pen));
        }
        assembly.add_mesh(mesh, style);
        Ok(())
    }

    /// The point at `angle`, with `out` from 0 on the rim to 1 at the free edge.
    fn point(&self, angle: f64, out: f64) -> DVec3 {
        let rim = self.body.point(Cap, angle, 1.0);
        let onward = (rim - self.body.point(Cap, angle, 0.97)).normalize_or_zero();
        // It curls under, so that it shows from the side as well as from below.
        let way = (onward - 0.6 * self.body.normal(Cap, angle, 1.0)).normalize_or_zero();
        rim + way * (out * self.breadth_at(angle))
    }

    fn breadth_at(&self, angle: f64) -> f64 {
        /// It narrows to a crack over this many degrees.
        const BESIDE_CRACK: f64 = 8.0;

        let round = direction(angle) * self.tooth_frequency;
        // Small teeth on larger tatters.
        let tooth = 0.6 * self.noise.at(round) + 0.7 * self.noise.at(round * 0.27);
        let ragged = (1.0 + self.body.look.cap_fringe * tooth).clamp(0.3, 1.4);
        let to_cracks = self
            .body
            .cracks
            .iter()
            .map(|crack| (angle - crack.angle).abs());
        let to_crack = to_cracks.fold(BESIDE_CRACK, f64::min);
        self.breadth * ragged * smoothstep(0.0, BESIDE_CRACK, to_crack).max(0.05)
    }
}
