//! How far each place that is seen is from the light: in shade, and in a hollow.
//!
//! Hollows are found on the page, from what is seen round about, after McGuire and others, "The
//! Alchemy Screen-Space Ambient Obscurance Algorithm" (2011).

use super::{
    light::Light,
    sight::{Footing, Sight},
};
use crate::{
    geom::{Vec2, direction},
    parallel,
};

/// How far a hollow reaches, as a share of the side of a square as large as the area.
const REACH: f64 = 0.05;
/// The places looked at round each cell.
const LOOKS: usize = 12;
/// Neighbouring cells look different ways, in a pattern this many cells wide, which blurring hides.
const PATTERN: usize = 3;
/// What rises less than this sine above a surface does not shut it in.
const LOW_HORIZON: f64 = 0.12;
/// A place that is shut in by this much, on average, is as dark as a hollow gets.
const DEEPEST: f64 = 0.3;
/// Something that stands this many reaches in front of a place shuts it in half as much.
const HALF_WAY: f64 = 1.6;
/// The angle between one look and the next, which never repeats: the golden angle.
const TURN_DEGREES: f64 = 137.507_764;

/// Both from 0 to 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Gloom {
    pub shade: f32,
    pub hollow: f32,
}

/// The gloom of every cell of `sight`.
pub(super) fn gloom(sight: &Sight, light: &Light) -> Vec<Gloom> {
    let hollows = Hollows::new(sight);
    let sharp = parallel::map_indices(sight.cell_count(), |cell| {
        let Some(footing) = sight.footing(cell) else {
            return Gloom::default();
        };
        Gloom {
            shade: light.shade(footing.at, footing.normal) as f32,
            hollow: hollows.depth(cell, &footing) as f32,
        }
    });
    parallel::map_indices(sharp.len(), |cell| blurred(sight, &sharp, cell))
}

/// The mean over the cells round `cell` that show the same surface.
fn blurred(sight: &Sight, glooms: &[Gloom], cell: usize) -> Gloom {
    if sight.surface(cell).is_none() {
        return Gloom::default();
    }
    let surface = sight.glimpse(cell).surface;
    let mut sum = Gloom::default();
    let mut count = 0.0;
    for rows in -1..=1 {
        for columns in -1..=1 {
            if let Some(other) = sight.beside(cell, columns, rows)
                && sight.glimpse(other).surface == surface
            {
                sum.shade += glooms[other].shade;
                sum.hollow += glooms[other].hollow;
                count += 1.0;
            }
        }
    }
    Gloom {
        shade: sum.shade / count,
        hollow: sum.hollow / count,
    }
}

struct Hollows<'a> {
    sight: &'a Sight<'a>,
    /// In millimetres.
    reach: f64,
    /// A spiral of steps in columns and rows, which the cells of the pattern share out.
    spiral: Vec<[isize; 2]>,
}

impl<'a> Hollows<'a> {
    fn new(sight: &'a Sight<'a>) -> Self {
        let cells = REACH * (sight.cell_count() as f64).sqrt();
        let count = LOOKS * PATTERN * PATTERN;
        let spiral = (0..count).map(|number| {
            let out = 1.0 + cells * number as f64 / count as f64;
            let Vec2 { x, y } = (direction(TURN_DEGREES * number as f64) * out).round();
            [x as isize, y as isize]
        });
        Self {
            sight,
            reach: cells * sight.pen_width,
            spiral: spiral.collect(),
        }
    }

    fn depth(&self, cell: usize, footing: &Footing) -> f64 {
        let sight = self.sight;
        let column = cell % sight.columns % PATTERN;
        let row = cell / sight.columns % PATTERN;
        let own_steps = self.spiral[row * PATTERN + column..].iter();
        let half_way = sight.view.scene_length(HALF_WAY * self.reach, footing.at);

        let mut shut_in = 0.0;
        for &[columns, rows] in own_steps.step_by(PATTERN * PATTERN) {
            let other = sight.beside(cell, columns, rows);
            let Some(point) = other.and_then(|other| sight.point(other)) else {
                continue;
            };
            let offset = point - footing.at;
            let distance = offset.length();
            let rise = offset.dot(footing.normal) / distance;
            let remoteness = distance / half_way;
            shut_in += (rise - LOW_HORIZON).max(0.0) / (1.0 + remoteness * remoteness);
        }
        (shut_in / (LOOKS as f64 * DEEPEST)).min(1.0)
    }
}
