//! Which pen draws which part.

use super::settings::Mushrooms;
use crate::drawing::{Palette, Pen};

/// The meshes and lines of a mushroom. Its `pen` is the pen's width in model units, in which a
/// grown mushroom is about 1 high.
pub(super) type Assembly<'a> = crate::nature::assembly::Assembly<'a, Pens>;

/// The pen of each part.
pub(super) struct Pens {
    pub cap: Pen,
    pub gills: Pen,
    pub stem: Pen,
    pub ground: Pen,
}

impl Pens {
    /// The pens that `settings` name, and the palette's for the rest.
    pub fn chosen(settings: &Mushrooms, palette: &Palette) -> Self {
        let first = palette.ink(0);
        let second = palette.ink(1);
        Self {
            cap: settings.cap_pen.as_ref().unwrap_or(first).clone(),
            gills: settings.gills_pen.as_ref().unwrap_or(second).clone(),
            stem: settings.stem_pen.as_ref().unwrap_or(first).clone(),
            ground: settings.ground_pen.as_ref().unwrap_or(second).clone(),
        }
    }

    /// One pen for everything.
    pub fn all(pen: &Pen) -> Self {
        Self {
            cap: pen.clone(),
            gills: pen.clone(),
            stem: pen.clone(),
            ground: pen.clone(),
        }
    }
}
