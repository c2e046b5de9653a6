//! Trees that are drawn flat, stroke by stroke: every spruce, and the other kinds when small.
//!
//! Shading cannot hold a shape that is a few pen widths across, so here the strokes are the shape.
//! All lengths are in pen widths.

mod boughs;
mod figure;
mod frond;
mod lobes;
mod spire;
mod stencil;

pub(super) use figure::Look;
pub(crate) use figure::{Capsule, Figure};
pub(crate) use stencil::{Stencil, showing};

use super::{form::Form, kind::Cover};
use crate::{
    geom::{Point, Polyline},
    nature::pick::jitter,
};

/// A smaller tree is one tooth of a wood's texture.
const SMALLEST_WHOLE: f64 = 6.5;
/// A smaller spruce has tiers, and no single boughs.
const SMALLEST_WITH_BOUGHS: f64 = 70.0;

pub(super) fn figure(form: &Form, look: &Look) -> Figure {
    match &form.habit.cover {
        Cover::Bare => snag(form, look.size),
        _ if look.size < SMALLEST_WHOLE => tooth(form, look.size),
        Cover::Clumps(leafage) => lobes::figure(form, leafage, look),
        Cover::Tiers if look.size < SMALLEST_WITH_BOUGHS => spire::figure(form, look),
        Cover::Tiers => boughs::figure(form, look),
    }
}

/// A point for a conifer, and an arch for a tree in leaf.
fn tooth(form: &Form, size: f64) -> Figure {
    /// Across and up, in half widths and in heights.
    const POINT: &[(f64, f64)] = &[(-1.0, 0.1), (0.0, 1.0), (1.0, 0.1)];
    const ARCH: &[(f64, f64)] = &[
        (-1.0, 0.25),
        (-0.8, 0.7),
        (-0.1, 0.95),
        (0.7, 0.75),
        (1.0, 0.3),
        (0.2, 0.4),
        (0.8, 0.05),
    ];

    let is_pointed = !matches!(&form.habit.cover, Cover::Clumps(leafage) if !leafage.is_needled);
    let half_width = form.radius.clamp(0.2, if is_pointed { 0.24 } else { 0.5 }) * size;
    let shape = if is_pointed { POINT } else { ARCH };
    let points = shape.iter().map(|&(x, y)| (x * half_width, y * size));
    let bottom = Point::new(0.0, 0.35 * size);
    let top = Point::new(0.0, size - if is_pointed { 2.0 } else { 1.0 } * half_width);
    Figure {
        strokes: vec![Polyline::new(points)],
        body: vec![Capsule::new(bottom, top, half_width)],
    }
}

/// A bare trunk, with limbs to each side in turn.
fn snag(form: &Form, size: f64) -> Figure {
    let rng = &mut form.rng("limbs");
    let mut strokes = vec![Polyline::line((0.0, -0.5), form.on_axis(1.0, size))];
    let mut reach = rng.sign() * form.radius * size;
    for share in [0.0, 0.2, 0.45] {
        let fork = form.on_axis(form.height_at(share), size);
        let elbow = fork + (0.55 * reach, (0.1 + jitter(0.04, rng)) * size);
        let tip = fork + (0.85 * reach, rng.range(0.22, 0.34) * size);
        strokes.push(Polyline::new([fork, elbow, tip]));
        reach *= -0.8;
    }
    Figure {
        strokes,
        body: Vec::new(),
    }
}
