//! What lies on the ground: shadows, crumbs of soil, pebbles and grass.

use super::dress::{Dress, Heap, fractions};
use crate::{
    Result,
    drawing::Pen,
    geom::direction,
    random::Rng,
    scene::{DVec3, Hatch, Mesh, Style, toward},
};

/// Level ground that is bare in the light, and ruled across in shadow.
pub(super) fn shadow_style(ink: &Pen, negative: bool) -> Style {
    let shadow = Hatch::slices(DVec3::Y).spacing(1.8).tones(0.55, 0.7);
    if negative {
        Style::blank()
    } else {
        Style::blank().hatch(shadow).pen(ink)
    }
}

/// Crumb number `i` of the soil: every third is a small hump, and the rest are dots.
pub(super) fn crumb<P>(dress: &mut Dress<P>, ink: &Pen, at: DVec3, i: usize, rng: &mut Rng) {
    let (half, hump) = (
        if i.is_multiple_of(3) {
            dress.pen * rng.range(1.5, 6)
        } else {
            0.0
        },
        dress.pen * rng.range(0, 1),
    );
    let stroke = fractions(if half > 0.0 { 6 } else { 1 });
    dress.mark(
        ink,
        2.2,
        stroke.map(|t| at + DVec3::new(half * (2.0 * t - 1.0), 0.0, 4.0 * hump * t * (1.0 - t))),
    );
}

pub(super) fn stone_style(ink: &Pen) -> Style {
    Style::outline()
        .crease_angle(180.0)
        .hatch(Hatch::slices([-1.0, 0.0, 1.0]).spacing(1.7).tones(0.3, 0.8))
        .pen(ink)
}

pub(super) fn pebble(at: DVec3, radius: f64, rng: &mut Rng) -> Result<Mesh> {
    let (lumps, squat) = (
        rng.noise(),
        DVec3::new(rng.range(1, 1.5), 1.0, rng.range(0.6, 0.85)),
    );
    Mesh::surface(32, 16, |u, v| {
        let way = toward(360.0 * u, 180.0 * v - 90.0);
        at + (way * (1.0 + 0.3 * lumps.at_3d(way)) + 0.8 * DVec3::Z) * squat * radius
    })
}

/// Blades that fan out and droop. Long ones have two edges, and hide what is behind them.
pub(super) fn tuft<P>(
    dress: &mut Dress<P>,
    blades: &mut Heap,
    ink: &Pen,
    foot: DVec3,
    tallest: f64,
    count: usize,
    rng: &mut Rng,
) {
    let pen = dress.pen;
    for i in 0..count {
        let side = 2.0 * (i as f64 + rng.unit()) / count as f64 - 1.0;
        let (length, droop) = (
            tallest * rng.range(0.5, 1),
            side * rng.range(20, 85) + rng.range(-20, 20),
        );
        let half = if length > 26.0 * pen {
            (0.022 * length).max(1.1 * pen)
        } else {
            0.0
        };
        let mut at =
            foot + DVec3::new(side * count as f64 * 1.5 * pen, rng.range(-3, 3) * pen, 0.0);
        let step = |t: f64| {
            let way = direction(90.0 - 22.0 * side - droop * t * t);
            let (here, across) = (
                at,
                DVec3::new(-way.y, 0.0, way.x) * half * (1.0 - t * t * t),
            );
            at += DVec3::new(way.x, 0.0, way.y) * (length / 14.0);
            (here + across, here - across)
        };
        let (left, right): (Vec<DVec3>, Vec<DVec3>) = fractions(14).map(step).unzip();
        if half > 0.0 {
            blades.add_strip(&left, &right);
            dress.mark(ink, 0.7, right);
        }
        dress.mark(ink, 0.8, left);
    }
}
