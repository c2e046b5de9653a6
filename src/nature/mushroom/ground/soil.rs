//! The dark between the things on the ground. It is solid at the feet, and breaks up outward.

use super::{litter::Litter, patch::Patch};
use crate::{
    Result,
    geom::{Point, Vec2, direction, lerp, smoothstep},
    nature::{mushroom::incline::on_ground, undergrowth::Bed},
    random::{Noise, Rng},
    scene::{Mesh, Shade, Spot, Style},
    shade::Engraver,
};

/// The soil is dark where the ground is thicker than this, give or take its clumps.
const DARK_ABOVE: f64 = 0.68;
/// The size of a clump, in pen widths.
const CLUMP: f64 = 9.0;

/// Adds the surface of the ground, which has no outline. At an `amount` over 1 the dark spreads.
pub(super) fn add(
    bed: &mut Bed,
    patch: &Patch,
    litter: &Litter,
    amount: f64,
    rng: &mut Rng,
) -> Result {
    let extent = patch.extent;
    let mesh = Mesh::surface(4, 4, |u, v| {
        on_ground(Point::new(
            lerp(extent.x0, extent.x1, u),
            lerp(extent.y0, extent.y1, v),
        ))
    })?;
    // On dark paper the soil is the paper itself.
    if bed.assembly.is_negative {
        bed.assembly.add_mesh(mesh, Style::blank());
        return Ok(());
    }

    let clump = CLUMP * bed.assembly.pen_width;
    let soil = Soil {
        patch: patch.clone(),
        clumps: rng.noise(),
        // Clumps are drawn out the way that the strokes run, and the ground is foreshortened.
        clump: match litter.grain > 45.0 {
            true => Vec2::new(0.6 * clump, 4.0 * clump),
            false => Vec2::new(1.8 * clump, 1.6 * clump),
        },
        dark_above: DARK_ABOVE + 0.15 * (1.0 - amount).max(-1.0),
    };
    let swirl = rng.noise();
    let Litter { grain, swing, .. } = *litter;
    let shade = Shade::new(Engraver::lines().waver(2).widest(3))
        .tone_by(move |spot: &Spot| soil.tone(Point::new(spot.at.x, spot.at.y)))
        .on_page(move |spot: &Spot| {
            direction(
                grain + swing * swirl.at([spot.at.x / (4.0 * clump), spot.at.y / (8.0 * clump)]),
            )
        });
    let style = Style::blank().shade(shade).pen(bed.assembly.pens);
    bed.assembly.add_mesh(mesh, style);
    Ok(())
}

struct Soil {
    patch: Patch,
    clumps: Noise,
    /// The width and depth of a clump.
    clump: Vec2,
    dark_above: f64,
}

impl Soil {
    /// There is hardly a middle tone, which would read as a ruled shadow.
    fn tone(&self, place: Point) -> f64 {
        let thickness = self.patch.thickness(place);
        if thickness < 0.2 {
            return 0.0;
        }
        let clump = self
            .clumps
            .at([place.x / self.clump.x, place.y / self.clump.y]);
        0.86 * smoothstep(-0.06, 0.08, thickness + 0.45 * clump - self.dark_above)
    }
}
