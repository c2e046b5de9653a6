//! The area that a fill covers.

use std::cell::{LazyCell, OnceCell};

use crate::geom::{Lines, Mask, Rect};

/// Rings that do not cross, with the inside to the left of each.
///
/// Finding them is slow for a path that crosses itself often, and a shape that is stroked seldom
/// needs them, so they may be left until they are asked for.
pub struct Area<'a> {
    bounds: Option<Rect>,
    rings: LazyCell<Lines, Box<dyn FnOnce() -> Lines + 'a>>,
    mask: OnceCell<Mask>,
}

impl<'a> Area<'a> {
    pub fn new(rings: Lines) -> Self {
        Self::deferred(rings.bounds(), move || rings)
    }

    /// An area that lies somewhere within `bounds`.
    pub fn deferred(bounds: Option<Rect>, rings: impl FnOnce() -> Lines + 'a) -> Self {
        Self {
            bounds,
            rings: LazyCell::new(Box::new(rings)),
            mask: OnceCell::new(),
        }
    }

    /// A rectangle that holds it, or `None` if it is known to be empty.
    pub fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    pub fn rings(&self) -> &Lines {
        &self.rings
    }

    pub fn mask(&self) -> &Mask {
        self.mask.get_or_init(|| Mask::new(self.rings()))
    }
}
