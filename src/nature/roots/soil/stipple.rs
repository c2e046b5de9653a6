//! The dots of the soil.

use super::strata::Strata;
use crate::{
    geom::{Lines, Point, Polyline, smoothstep},
    random::Rng,
};

/// The distance between dots at their densest, in pen widths.
const SPACING: f64 = 2.7;

/// What each part of the soil adds to the share of the dots that are drawn.
struct Tones {
    everywhere: f64,
    /// Level patches, here and there.
    drifts: f64,
    /// Just above each seam.
    sediment: f64,
    /// Just under the ground.
    humus: f64,
}

const TONES: Tones = Tones {
    everywhere: 0.03,
    drifts: 0.1,
    sediment: 0.8,
    humus: 0.55,
};

/// Dots, thickest at the foot of each stratum and in drifts.
pub(super) fn stipple(strata: &Strata, rng: &mut Rng) -> Lines {
    let pen_width = strata.site.pen_width;
    let places = rng.poisson_disc(strata.bed, SPACING * pen_width);
    let mut dots = Lines::new();
    for p in places.unwrap_or_default() {
        if rng.chance(tone(strata, p)) && strata.room.below_ground(p) > 2.0 * pen_width {
            dots.push(Polyline::dot(p));
        }
    }
    dots
}

/// The chance of a dot at `p`.
fn tone(strata: &Strata, p: Point) -> f64 {
    let sediment = sediment(strata, p);
    let tone = TONES.everywhere
        + TONES.drifts * drift(strata, p)
        + TONES.sediment * sediment * sediment
        + TONES.humus * humus(strata, p);
    tone * strata.vignette(p) * strata.density
}

/// How far `p` is in a drift, from 0 to 1.
fn drift(strata: &Strata, p: Point) -> f64 {
    // In pen widths.
    const WIDTH: f64 = 50.0;
    const HEIGHT: f64 = 25.0;

    let pen_width = strata.site.pen_width;
    let place = (p.x / (WIDTH * pen_width), p.y / (HEIGHT * pen_width));
    smoothstep(-0.1, 0.6, strata.noise.at(place))
}

/// How much has settled at `p`, from 0 to 1.
fn sediment(strata: &Strata, p: Point) -> f64 {
    // How far it reaches above a seam, as a share of the bed's depth.
    const THICKNESS: f64 = 0.15;
    // A view from above has no seams, and this much all over.
    const FROM_ABOVE: f64 = 0.15;

    if strata.site.ground.is_none() {
        return FROM_ABOVE;
    }
    strata
        .seam_depths
        .iter()
        .map(|&seam| (p.y - strata.plane(p.x, seam)) / strata.bed.height())
        .filter(|&above_seam| above_seam > 0.0)
        .map(|above_seam| smoothstep(THICKNESS, 0.0, above_seam))
        .fold(0.0, f64::max)
}

/// How much humus there is at `p`, from 0 to 1.
fn humus(strata: &Strata, p: Point) -> f64 {
    // Both in depths of the topsoil.
    const FULL_TO: f64 = 0.3;
    const GONE_BY: f64 = 2.4;

    if strata.site.ground.is_none() {
        return 0.0;
    }
    let topsoil = strata.topsoil_depth;
    let depth = strata.room.below_ground(p) / strata.bed.height();
    smoothstep(GONE_BY * topsoil, FULL_TO * topsoil, depth)
}
