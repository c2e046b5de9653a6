//! The lines on a mesh along which a value is constant.
//!
//! The value is linear over each triangle, so a level crosses two of its sides or none (marching
//! triangles). A crossing is known by its level and its side, which links the segments into lines
//! without comparing positions. Lines end wherever the triangles do not share their points.

use std::ops::{Add, Mul};

use super::{chain::chain, points::corners};
use crate::parallel;

/// A value to trace, and the number by which the caller knows it.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub number: i64,
    pub value: f64,
}

pub(super) struct Isoline {
    /// The number of its level.
    pub level: i64,
    pub crossings: Vec<Crossing>,
}

/// A place on a side of a triangle: fraction `t` of the way from one of its corners to another.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    triangle: u32,
    corners: [u8; 2],
    pub t: f64,
}

impl Crossing {
    /// The indices of the side's ends. `triangles` may be any numbering of the same triangles.
    #[inline]
    pub fn ends(&self, triangles: &[[u32; 3]]) -> [usize; 2] {
        let triangle = &triangles[self.triangle as usize];
        let [from, to] = self.corners;
        [
            triangle[usize::from(from)] as usize,
            triangle[usize::from(to)] as usize,
        ]
    }

    /// Something known at the corners, here.
    pub fn blend<T>(&self, triangles: &[[u32; 3]], known: &[T]) -> T
    where
        T: Copy + Add<Output = T> + Mul<f64, Output = T>,
    {
        let [a, b] = self.ends(triangles);
        known[a] * (1.0 - self.t) + known[b] * self.t
    }
}

/// The lines on which `values` are at a level. `levels(triangle, low, high)` gives the levels that
/// are wanted in a triangle whose values run from `low` to `high`.
///
/// A corner exactly on a level counts as above it, so a line never forks or doubles.
pub(super) fn isolines<Levels: Iterator<Item = Level>>(
    triangles: &[[u32; 3]],
    values: &[f64],
    levels: impl Fn(usize, f64, f64) -> Levels + Sync,
) -> Vec<Isoline> {
    let segments: Vec<Segment> = parallel::flat_map_indices(triangles.len(), |number| {
        let triangle = &triangles[number];
        let [a, b, c] = corners(values, triangle);
        let low = a.min(b).min(c);
        let high = a.max(b).max(c);
        levels(number, low, high)
            .filter(move |level| low < level.value && level.value <= high)
            .map(move |level| Segment::new(number, [a, b, c], level))
    });
    link(&segments, triangles)
}

/// The part of a line that is in one triangle.
struct Segment {
    level: i64,
    ends: [Crossing; 2],
}

impl Segment {
    /// The level must have some of the triangle's `values` on each side.
    #[inline]
    fn new(triangle: usize, values: [f64; 3], level: Level) -> Self {
        let [a, b, c] = values;
        let is_above = [a >= level.value, b >= level.value, c >= level.value];
        // One corner is alone on its side of the level. The line crosses the two sides at it.
        let alone = match is_above {
            [first, second, _] if first == second => 2,
            [first, _, third] if first == third => 1,
            _ => 0,
        };
        let crossing_toward = |other: usize| {
            // Always measured from below, so that both triangles on a side get the same bits.
            let [below, above] = if is_above[alone] {
                [other, alone]
            } else {
                [alone, other]
            };
            Crossing {
                triangle: triangle as u32,
                corners: [below as u8, above as u8],
                t: (level.value - values[below]) / (values[above] - values[below]),
            }
        };
        Self {
            level: level.number,
            ends: [
                crossing_toward((alone + 1) % 3),
                crossing_toward((alone + 2) % 3),
            ],
        }
    }
}

/// Links the segments that cross the same side at the same level.
fn link(segments: &[Segment], triangles: &[[u32; 3]]) -> Vec<Isoline> {
    let keys = segments.iter().flat_map(|segment| {
        segment.ends.iter().map(|crossing| {
            let [below, above] = crossing.ends(triangles);
            (segment.level, below as u32, above as u32)
        })
    });
    let mut lines = Vec::new();
    for ends in chain(keys) {
        let crossings = ends.iter().map(|end| segments[end / 2].ends[end % 2]);
        lines.push(Isoline {
            level: segments[ends[0] / 2].level,
            crossings: crossings.collect(),
        });
    }
    lines
}
