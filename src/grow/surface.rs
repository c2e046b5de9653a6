//! What the strokes on a body depend on.

use super::body::Body;
use crate::{
    geom::{Lines, Point, Polyline, Vec2},
    random::Noise,
};

/// A body, and how it is lit and textured.
pub(super) struct Surface<'a> {
    pub body: &'a Body,
    pub pen_width: f64,
    /// The way to the light.
    pub light: Vec2,
    /// How far strokes give way to light and shade, from 0 to 1.
    pub shade: f64,
    /// The share of the width, from the dark edge, that is nearly solid.
    pub darkness: f64,
    /// What makes rings ragged, and grain waver.
    pub noise: &'a Noise,
    /// Whether something else keeps the light from a point.
    pub in_shadow: &'a dyn Fn(Point) -> bool,
    /// The bark at a point.
    pub bark: &'a dyn Fn(Point) -> Bark,
}

/// Where a body has bark, grain takes the place of rings.
#[derive(Clone, Copy, Default)]
pub(crate) struct Bark {
    /// How much of the surface is bark, from 0 to 1.
    pub cover: f64,
    /// How dark that bark is, from 0 to 1.
    pub darkness: f64,
}

/// The runs of `line` whose points `keep` accepts. It is given each point's index, and the point.
pub(super) fn keep_by_index(line: &Polyline, keep: impl Fn(usize, Point) -> bool) -> Lines {
    let mut index = 0;
    line.keep_points(|point, _| {
        let is_kept = keep(index, point);
        index += 1;
        is_kept
    })
}
