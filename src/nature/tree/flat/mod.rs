//! Trees that are drawn flat, stroke by stroke: every spruce, and the other kinds when small.
//!
//! Shading cannot hold a shape that is a few pen widths across, so here the strokes are the shape.
//! All lengths are in pen widths.

mod boughs;
mod figure;
mod frond;
mod lobes;
mod sign;
mod spire;
mod stencil;

pub(super) use figure::Look;
pub(crate) use figure::{Capsule, Figure};
pub(crate) use stencil::{Stencil, showing};

use super::{form::Form, kind::Cover};
use crate::{geom::Polyline, nature::pick::jitter};

/// A smaller tree is one mark in a wood's texture.
const SMALLEST_WHOLE: f64 = 6.5;
/// A smaller spruce has tiers, and no single boughs.
const SMALLEST_WITH_BOUGHS: f64 = 70.0;

pub(super) fn figure(form: &Form, look: &Look) -> Figure {
    match &form.habit.cover {
        Cover::Bare => snag(form, look.size),
        _ if look.size < SMALLEST_WHOLE => sign::figure(form, look.size),
        Cover::Clumps(leafage) => lobes::figure(form, leafage, look),
        Cover::Tiers if look.size < SMALLEST_WITH_BOUGHS => spire::figure(form, look),
        Cover::Tiers => boughs::figure(form, look),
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
