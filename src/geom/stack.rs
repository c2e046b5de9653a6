//! Shapes that hide each other.

use std::sync::OnceLock;

use rstar::{
    RTree,
    primitives::{GeomWithData, Rectangle},
};

use super::{
    Lines, Mask, Point, Polyline, Rect, is_tame,
    mask::envelope,
    span::{Span, pieces_outside},
};
use crate::parallel;

/// Opaque shapes laid one on another like paper cut-outs, the last on top.
///
/// Shapes and their edges are found through R-trees, so the work grows with what overlaps and not
/// with the square of the count. Where edges coincide, only the upper one is drawn.
///
/// ```
/// use inkcap::geom::{Polyline, Stack};
///
/// let mut coins = Stack::new();
/// for x in [20, 30, 40] {
///     let coin = Polyline::circle((x, 50), 12.0);
///     let shading = coin.hatch(45.0, 1.5)?;
///     coins.push(&coin).mark(&shading);
/// }
///
/// // The top coin hides a part of the one below it.
/// let showing = coins.visible();
/// assert!(showing[1].length() < showing[2].length());
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Stack {
    /// From the bottom up. A sheet's place here is its level.
    sheets: Vec<Sheet>,
    /// Built when first needed, and dropped when a sheet is added.
    index: OnceLock<RTree<IndexEntry>>,
}

/// A sheet's bounds, with its level.
type IndexEntry = GeomWithData<Rectangle<[f64; 2]>, usize>;

/// One shape: the area that it hides, and what is drawn on it.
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
        self.lay_outlined(shape.as_ref());
        self
    }

    /// Lays `shape` on top without an outline: it only hides.
    pub fn push_blank(&mut self, shape: &impl AsRef<[Polyline]>) -> &mut Self {
        self.lay(shape.as_ref(), Lines::new());
        self
    }

    /// Draws `lines` on the top shape, for later shapes to hide. They may reach beyond it.
    /// On an empty stack they make a background, which counts as the first shape.
    pub fn mark(&mut self, lines: &impl AsRef<[Polyline]>) -> &mut Self {
        self.mark_top(lines.as_ref());
        self
    }

    /// What shows of each shape's outline and marks, in the order they were laid.
    pub fn visible(&self) -> Vec<Lines> {
        let mut visible = self.showing_of_each(|sheet| &sheet.outline);
        let marks = self.showing_of_each(|sheet| &sheet.marks);
        for (lines, marks) in visible.iter_mut().zip(marks) {
            lines.extend(marks);
        }
        visible
    }

    /// What shows of the outlines alone, to give them a pen of their own.
    pub fn outlines(&self) -> Lines {
        Lines::from_iter(self.showing_of_each(|sheet| &sheet.outline))
    }

    /// What shows of the marks alone.
    pub fn marks(&self) -> Lines {
        Lines::from_iter(self.showing_of_each(|sheet| &sheet.marks))
    }

    /// Everything that shows, together.
    pub fn lines(&self) -> Lines {
        Lines::from_iter(self.visible())
    }

    /// Whether a shape from level `lowest` up hides `point`.
    pub(crate) fn hides(&self, point: Point, lowest: usize) -> bool {
        self.masks_over(Rect::from_points(point, point), lowest)
            .any(|mask| mask.contains(point))
    }

    /// What the shapes from level `lowest` up leave showing of `lines`.
    pub(crate) fn showing(&self, lines: &[Polyline], lowest: usize) -> Lines {
        if !is_tame(lines) {
            return Polyline::nan().into();
        }
        let mut showing = Lines::new();
        for line in lines {
            let hidden = self.hidden_spans(line, lowest);
            showing.extend(pieces_outside(line, hidden));
        }
        showing
    }

    fn lay_outlined(&mut self, shape: &[Polyline]) {
        let outline = shape.iter().map(Polyline::close).collect();
        self.lay(shape, outline);
    }

    fn lay(&mut self, shape: &[Polyline], outline: Lines) {
        if !is_tame(shape) {
            // It hides nothing, and its outline makes sure that the drawing is refused.
            return self.lay(&[], Polyline::nan().into());
        }
        self.index.take();
        self.sheets.push(Sheet {
            mask: Mask::new(shape),
            outline,
            marks: Lines::new(),
        });
    }

    fn mark_top(&mut self, lines: &[Polyline]) {
        if self.sheets.is_empty() {
            self.lay(&[], Lines::new());
        }
        let top = self.sheets.len() - 1;
        self.sheets[top].marks.extend(lines.iter().cloned());
    }

    /// For each sheet, what those above it leave showing of one `part` of it.
    fn showing_of_each(&self, part: fn(&Sheet) -> &Lines) -> Vec<Lines> {
        parallel::map_indices(self.sheets.len(), |level| {
            self.showing(part(&self.sheets[level]), level + 1)
        })
    }

    /// The stretches of `line` that the shapes from level `lowest` up hide. They may overlap.
    fn hidden_spans(&self, line: &Polyline, lowest: usize) -> Vec<Span> {
        let mut spans = Vec::new();
        let Some(bounds) = line.bounds() else {
            return spans;
        };
        let whole_line = (line.points().len() - 1) as f64;
        for mask in self.masks_over(bounds, lowest) {
            let before = spans.len();
            mask.spans_inside(line, &mut spans);
            let hidden: f64 = spans[before..].iter().map(|span| span.extent()).sum();
            // Deep in a pile most lines lie wholly under some shape, and the rest need no look.
            if hidden >= whole_line {
                break;
            }
        }
        spans
    }

    /// The masks from level `lowest` up whose bounds meet `rect`.
    fn masks_over(&self, rect: Rect, lowest: usize) -> impl Iterator<Item = &Mask> {
        let index = self.index.get_or_init(|| self.index_sheets());
        index
            .locate_in_envelope_intersecting(envelope(rect))
            .map(|entry| entry.data)
            .filter(move |&level| level >= lowest)
            .map(|level| &self.sheets[level].mask)
    }

    fn index_sheets(&self) -> RTree<IndexEntry> {
        let mut entries = Vec::new();
        for (level, sheet) in self.sheets.iter().enumerate() {
            if let Some(bounds) = sheet.mask.bounds() {
                let rectangle = Rectangle::from_aabb(envelope(bounds));
                entries.push(IndexEntry::new(rectangle, level));
            }
        }
        RTree::bulk_load(entries)
    }
}
