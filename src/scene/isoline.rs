//! The lines on a mesh along which a value is constant.

use std::ops::{Add, Mul};

use rayon::prelude::*;

use super::chain::chain;

/// A place on a side of a triangle: fraction `t` of the way from one of its corners to another.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    triangle: u32,
    corners: [u8; 2],
    pub t: f64,
}

impl Crossing {
    /// The indices of the side's ends. `triangles` may be any numbering of the same triangles.
    pub fn ends(&self, triangles: &[[u32; 3]]) -> [usize; 2] {
        self.corners
            .map(|corner| triangles[self.triangle as usize][usize::from(corner)] as usize)
    }

    /// Something known at the corners, here.
    pub fn blend<T: Copy + Add<Output = T> + Mul<f64, Output = T>>(
        &self,
        triangles: &[[u32; 3]],
        known: &[T],
    ) -> T {
        let [a, b] = self.ends(triangles);
        known[a] * (1.0 - self.t) + known[b] * self.t
    }
}

/// Each line with the number of its level. `levels(triangle, low, high)` gives the number and the
/// value of those wanted in a triangle.
///
/// A corner exactly on a level counts as above it, so a line never forks or doubles.
pub(super) fn isolines<I: Iterator<Item = (i64, f64)>>(
    triangles: &[[u32; 3]],
    values: &[f64],
    levels: impl Fn(usize, f64, f64) -> I + Sync,
) -> Vec<(i64, Vec<Crossing>)> {
    let in_triangle = |(i, triangle): (usize, &[u32; 3])| {
        let v = super::mesh::corners(values, triangle);
        let (low, high) = (v[0].min(v[1]).min(v[2]), v[0].max(v[1]).max(v[2]));
        levels(i, low, high)
            .filter(move |&(_, level)| low < level && level <= high)
            .map(move |(number, level)| {
                let above = v.map(|value| value >= level);
                let alone = if above[0] == above[1] {
                    2
                } else {
                    usize::from(above[0] == above[2])
                };
                // Always measured from below, so that both triangles on a side get the same bits.
                let cross = |other: usize| {
                    let [a, b] = if above[alone] {
                        [other, alone]
                    } else {
                        [alone, other]
                    };
                    Crossing {
                        triangle: i as u32,
                        corners: [a as u8, b as u8],
                        t: (level - v[a]) / (v[b] - v[a]),
                    }
                };
                (number, [cross((alone + 1) % 3), cross((alone + 2) % 3)])
            })
    };
    let segments: Vec<(i64, [Crossing; 2])> = triangles
        .par_iter()
        .enumerate()
        .flat_map_iter(in_triangle)
        .collect();
    let keys = segments.iter().flat_map(|(number, ends)| {
        ends.map(|end| (*number, end.ends(triangles).map(|i| i as u32)))
    });
    let line = |ends: Vec<usize>| {
        (
            segments[ends[0] / 2].0,
            ends.iter()
                .map(|end| segments[end / 2].1[end % 2])
                .collect(),
        )
    };
    chain(keys).into_iter().map(line).collect()
}
