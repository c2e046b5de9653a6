//! Shapes that hide each other.

use std::sync::OnceLock;

use rayon::prelude::*;
use rstar::{
    RTree,
    primitives::{GeomWithData, Rectangle},
};

use super::{
    Lines, Mask, Point, Polyline, Rect,
    lines::is_tame,
    mask::{envelope, pieces},
};

/// Opaque shapes laid one on another like paper cut-outs, the last on top.
///
/// Shapes and their edges are found through R-trees, so the work grows with what overlaps and not
/// with the square of the count. Where edges coincide, only the upper one is drawn.
///
/// ```
/// use inkcap::geom::{Polyline, Stack};
///
/// let mut coins = Stack::new();
/// for i in 0..5 {
///     let coin = Polyline::circle((20 + 10 * i, 50), 12.0);
///     coins.push(&coin).mark(&coin.hatch(45.0, 1.5)?);
/// }
/// let showing = coins.visible();
/// assert!(showing[0].length() < showing[4].length());
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Stack {
    sheets: Vec<Sheet>,
    index: OnceLock<RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>>,
}

#[derive(Debug)]
struct Sheet {
    mask: Mask,
    outline: Lines,
    marks: Lines,
}

impl Stack {
    /// An empty stack.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lays `shape` on top, with its outline drawn.
    pub fn push(&mut self, shape: &impl AsRef<[Polyline]>) -> &mut Self {
        let shape = shape.as_ref();
        self.lay(shape, shape.iter().map(Polyline::close).collect())
    }

    /// Lays `shape` on top without an outline: it only hides.
    pub fn push_blank(&mut self, shape: &impl AsRef<[Polyline]>) -> &mut Self {
        self.lay(shape.as_ref(), Lines::new())
    }

    fn lay(&mut self, shape: &[Polyline], outline: Lines) -> &mut Self {
        let (shape, outline) = if is_tame(shape) {
            (shape, outline)
        } else {
            (&[][..], Polyline::nan().into())
        };
        self.index.take();
        self.sheets.push(Sheet {
            mask: Mask::new(shape),
            outline,
            marks: Lines::new(),
        });
        self
    }

    /// Draws `lines` on the top shape, for later shapes to hide. They may reach beyond it.
    /// On an empty stack they make a background, which counts as the first shape.
    pub fn mark(&mut self, lines: &impl AsRef<[Polyline]>) -> &mut Self {
        match self.sheets.last_mut() {
            Some(top) => top.marks.extend(lines.as_ref().iter().cloned()),
            None => return self.push_blank(&Lines::new()).mark(lines),
        }
        self
    }

    /// What shows of each shape's outline and marks, in the order they were laid.
    pub fn visible(&self) -> Vec<Lines> {
        let parts = self
            .showing_of(|sheet| &sheet.outline)
            .into_iter()
            .zip(self.showing_of(|sheet| &sheet.marks));
        parts
            .map(|(outline, marks)| outline.into_iter().chain(marks).collect())
            .collect()
    }

    /// What shows of the outlines alone, to give them a pen of their own.
    pub fn outlines(&self) -> Lines {
        self.showing_of(|sheet| &sheet.outline)
            .into_iter()
            .collect()
    }

    /// What shows of the marks alone.
    pub fn marks(&self) -> Lines {
        self.showing_of(|sheet| &sheet.marks).into_iter().collect()
    }

    fn showing_of(&self, part: fn(&Sheet) -> &Lines) -> Vec<Lines> {
        self.sheets
            .par_iter()
            .enumerate()
            .map(|(level, sheet)| self.showing(part(sheet), level + 1))
            .collect()
    }

    /// Everything that shows, together.
    pub fn lines(&self) -> Lines {
        self.visible().into_iter().collect()
    }

    /// The masks from number `lowest` up whose bounds meet `rect`.
    fn masks(&self, rect: Rect, lowest: usize) -> impl Iterator<Item = &Mask> {
        let index = self.index.get_or_init(|| {
            let entries = self.sheets.iter().enumerate().filter_map(|(level, sheet)| {
                Some(GeomWithData::new(
                    Rectangle::from_aabb(envelope(sheet.mask.bounds()?)),
                    level,
                ))
            });
            RTree::bulk_load(entries.collect())
        });
        let found = index.locate_in_envelope_intersecting(envelope(rect));
        found
            .filter(move |entry| entry.data >= lowest)
            .map(|entry| &self.sheets[entry.data].mask)
    }

    /// Whether a shape from number `lowest` up hides `point`.
    pub(crate) fn hides(&self, point: Point, lowest: usize) -> bool {
        self.masks(Rect::from_points(point, point), lowest)
            .any(|mask| mask.contains(point))
    }

    /// What the shapes from number `lowest` up leave showing of `lines`.
    pub(crate) fn showing(&self, lines: &[Polyline], lowest: usize) -> Lines {
        if !is_tame(lines) {
            return Polyline::nan().into();
        }
        let parts = lines.iter().flat_map(|line| {
            let mut spans = Vec::new();
            for mask in line
                .bounds()
                .into_iter()
                .flat_map(|bounds| self.masks(bounds, lowest))
            {
                let before = spans.len();
                mask.spans_inside(line, &mut spans);
                let hidden: f64 = spans[before..].iter().map(|(from, to)| to - from).sum();
                // Deep in a pile most lines lie wholly under some shape, and the rest need no look.
                if hidden >= (line.points().len() - 1) as f64 {
                    break;
                }
            }
            pieces(line, &mut spans, false)
        });
        parts.collect()
    }
}
