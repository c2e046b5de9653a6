//! The dark between the things on the ground: one mass, deepest at the feet, that fades outward.

use super::site::Ground;
use crate::{
    Result,
    geom::{Point, direction, lerp, smoothstep},
    nature::{mushroom::incline::on_ground, undergrowth::Bed},
    random::Rng,
    scene::{Mesh, Shade, Spot, Style},
    shade::Engraver,
};

/// The share of its ink that it gets on dark paper, where it is mostly the paper itself.
const ON_DARK_PAPER: f64 = 0.4;
/// It has its full tone where the ground is thicker than this.
const FULL_FROM: f64 = 0.9;
/// The soil is bare up to the first of these distances from a cap, and has its full tone from the
/// second. They are in pen widths.
const HALO: [f64; 2] = [1.0, 9.0];
/// The strokes swing one way and back in about this many pen widths.
const SWING_LENGTH: f64 = 30.0;

/// Adds the surface of the ground, which has no outline.
pub(super) fn add(bed: &mut Bed, ground: &Ground, rng: &mut Rng) -> Result {
    let extent = ground.patch.extent;
    let mesh = Mesh::surface(4, 4, |u, v| {
        let x = lerp(extent.x0, extent.x1, u);
        let y = lerp(extent.y0, extent.y1, v);
        on_ground(Point::new(x, y))
    })?;

    let is_negative = bed.assembly.is_negative;
    let soil = ground.litter.soil;
    let swirl = rng.noise();
    let wavelength = SWING_LENGTH * bed.assembly.pen_width;
    let ground = ground.clone();
    let shade = Shade::new(Engraver::lines().waver(3).widest(4).flicks(soil.flicks))
        .tone_by(move |spot: &Spot| {
            let ink = tone(&ground, spot);
            // A negative is inked by the square of its brightness.
            if is_negative {
                1.0 - (ON_DARK_PAPER * ink).sqrt()
            } else {
                ink
            }
        })
        .on_page(move |spot: &Spot| {
            let swing = swirl.at([spot.at.x / wavelength, 0.5 * spot.at.y / wavelength]);
            direction(soil.grain + soil.swing * swing)
        });
    bed.assembly
        .add_mesh(mesh, Style::blank().shade(shade).pen(bed.assembly.pens));
    Ok(())
}

fn tone(ground: &Ground, spot: &Spot) -> f64 {
    let soil = ground.litter.soil;
    let thickness = ground.patch.thickness(Point::new(spot.at.x, spot.at.y));
    if thickness < soil.starts {
        return 0.0;
    }
    let from_caps = ground.clearing.distance(ground.sight.project(spot.at)) / spot.pen_width;
    let depth = smoothstep(soil.starts, FULL_FROM, thickness);
    let fullness = ground.amount.min(1.0).sqrt();
    soil.darkest * fullness * depth * smoothstep(HALO[0], HALO[1], from_caps)
}
