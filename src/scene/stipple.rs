//! Tone from dots.

use rayon::prelude::*;

use super::{DVec3, light::Light, occluders::Occluders, shell::Shell};
use crate::geom::{Point, Rect};

/// Places tried in each square of the closest spacing.
const TRIES: f64 = 5.0;
/// Below this tone the paper is left bare.
const LIGHTEST: f64 = 0.12;
/// The widest spacing, as a multiple of the closest.
const WIDEST: f64 = 4.5;
/// The steps of Roberts's R2 sequence (2018), whose every prefix covers the square evenly.
const R2: (f64, f64) = (0.754_877_666_246_692_7, 0.569_840_290_998_053_2);

/// A place for a dot on a surface that is seen.
pub(super) struct Dot {
    pub at: Point,
    /// Which surface it is on.
    pub surface: usize,
    /// How far it must keep from other dots, in pen widths.
    pub spacing: f64,
}

/// A surface as the occluders know it.
pub(super) struct Surface<'a> {
    /// The number of its first triangle.
    pub first: usize,
    /// Its shell and closest spacing, if it is stippled.
    pub stippled: Option<(&'a Shell<'a>, f64)>,
}

/// More places than will fit, in the order that they should be tried.
pub(super) fn candidates(
    surfaces: &[Surface],
    occluders: &Occluders,
    light: &Light,
    area: Rect,
) -> Vec<Dot> {
    let Some(closest) = surfaces
        .iter()
        .filter_map(|surface| Some(surface.stippled?.1))
        .reduce(f64::min)
    else {
        return Vec::new();
    };
    let count = TRIES * area.area() / (closest * closest * light.pen * light.pen);
    let surface_of =
        |triangle: usize| surfaces.partition_point(|surface| surface.first <= triangle) - 1;
    let may_be_stippled =
        occluders.footprint(|triangle| surfaces[surface_of(triangle)].stippled.is_some());
    let dot = |i: usize| {
        // A little scatter hides the lattice that the sequence would otherwise show.
        let scatter = |step: f64| ((i as f64 * step).fract() * i as f64).fract() / count.sqrt();
        let (u, v) = (
            (i as f64 * R2.0 + scatter(R2.1)).fract(),
            (i as f64 * R2.1 + scatter(R2.0)).fract(),
        );
        let at = Point::new(area.x0 + u * area.width(), area.y0 + v * area.height());
        let (hit, triangle) = may_be_stippled(at.x, at.y).then(|| occluders.pick(at.x, at.y))??;
        let surface = surface_of(triangle);
        let (shell, closest) = surfaces[surface].stippled?;
        let hit = light.view.unproject(hit);
        let tone = light.tone(
            hit,
            normal_at(shell, triangle - surfaces[surface].first, hit),
        );
        // The number of dots grows as the square of the tone, which keeps the half tones light.
        let widening = (1.0 - LIGHTEST) / (tone - LIGHTEST);
        (tone > LIGHTEST && widening < WIDEST * (1.0 + (i as f64 * R2.0 * 7.0).fract())).then_some(
            Dot {
                at,
                surface,
                spacing: closest * widening,
            },
        )
    };
    (0..count as usize)
        .into_par_iter()
        .filter_map(dot)
        .collect()
}

fn normal_at(shell: &Shell, triangle: usize, p: DVec3) -> DVec3 {
    let corners = shell.corners(triangle);
    let weighted = |i: usize| {
        shell.normals[shell.triangles[triangle][i] as usize]
            * (corners[(i + 1) % 3] - p)
                .cross(corners[(i + 2) % 3] - p)
                .length()
    };
    (0..3).map(weighted).sum()
}
