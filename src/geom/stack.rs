//! Shapes that hide each other.

use std::{
    any::Any,
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
    sync::OnceLock,
};

use rayon::prelude::*;
use rstar::{
    RTree,
    primitives::{GeomWithData, Rectangle},
};

use super::{
    AsLines, Lines, Mask, Point, Polyline, Rect, is_tame,
    mask::envelope,
    span::{Span, pieces_outside},
};

/// Opaque shapes laid one on another like paper cut-outs, the last on top.
///
/// Shapes and their edges are found through R-trees, so the work grows with what overlaps and not
/// with the square of the count. Where edges coincide, only the upper one is drawn. Each shape may
/// have its own [`pen`](Self::pen).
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
    /// Each label that has been started. The last goes on whatever is drawn next.
    labels: Vec<Box<dyn Label>>,
}

/// What a higher module attaches to lines on a stack, which hands it back unread. The bounds keep
/// the traits that a stack has without it.
pub(crate) trait Label: Any + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {}

/// A sheet's bounds, with its level.
type IndexEntry = GeomWithData<Rectangle<[f64; 2]>, usize>;

/// One shape: the area that it hides, and what is drawn on it.
#[derive(Debug)]
struct Sheet {
    mask: Mask,
    outline: Lines,
    marks: Lines,
    /// Its place in the stack's labels.
    label: Option<usize>,
    /// Whether it only holds more marks of the shape below, under another label.
    is_continuation: bool,
}

impl Stack {
    /// An empty stack.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lays `shape` on top, with its outline drawn.
    pub fn push<Kind>(&mut self, shape: &impl AsLines<Kind>) -> &mut Self {
        self.lay_outlined(&shape.as_lines());
        self
    }

    /// Lays `shape` on top without an outline: it only hides.
    pub fn push_blank<Kind>(&mut self, shape: &impl AsLines<Kind>) -> &mut Self {
        self.lay(&shape.as_lines(), Lines::new());
        self
    }

    /// Draws `lines` on the top shape, for later shapes to hide. They may reach beyond it.
    /// On an empty stack they make a background, which counts as the first shape.
    pub fn mark<Kind>(&mut self, lines: &impl AsLines<Kind>) -> &mut Self {
        self.mark_top(&lines.as_lines());
        self
    }

    /// What shows of each shape's outline and marks, in the order they were laid.
    pub fn visible(&self) -> Vec<Lines> {
        let mut visible: Vec<Lines> = Vec::new();
        for (sheet, lines) in self.sheets.iter().zip(self.showing_of_sheets()) {
            match visible.last_mut() {
                Some(shape) if sheet.is_continuation => shape.extend(lines),
                _ => visible.push(lines),
            }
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

    /// Puts `label` on the outlines and marks that follow.
    pub(crate) fn start_label(&mut self, label: Box<dyn Label>) {
        self.labels.push(label);
    }

    /// Everything that shows, from the bottom up, with its label.
    pub(crate) fn labelled(&self) -> impl Iterator<Item = (Option<&dyn Label>, Lines)> {
        let places = self.sheets.iter().map(|sheet| sheet.label);
        let labels = places.map(|place| Some(&*self.labels[place?]));
        labels.zip(self.showing_of_sheets())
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
            label: self.current_label(),
            is_continuation: false,
        });
    }

    fn current_label(&self) -> Option<usize> {
        self.labels.len().checked_sub(1)
    }

    fn mark_top(&mut self, lines: &[Polyline]) {
        if self.sheets.is_empty() {
            self.lay(&[], Lines::new());
        }
        let mut top = self.sheets.len() - 1;
        if self.sheets[top].label != self.current_label() {
            // A sheet has one label, so these marks go on a new one that hides nothing.
            self.lay(&[], Lines::new());
            top += 1;
            self.sheets[top].is_continuation = true;
        }
        self.sheets[top].marks.extend(lines.iter().cloned());
    }

    /// What shows of each sheet: its outline, and then its marks.
    fn showing_of_sheets(&self) -> Vec<Lines> {
        let mut showing = self.showing_of_each(|sheet| &sheet.outline);
        let marks = self.showing_of_each(|sheet| &sheet.marks);
        for (lines, marks) in showing.iter_mut().zip(marks) {
            lines.extend(marks);
        }
        showing
    }

    /// For each sheet, what those above it leave showing of one `part` of it.
    fn showing_of_each(&self, part: fn(&Sheet) -> &Lines) -> Vec<Lines> {
        self.sheets
            .par_iter()
            .enumerate()
            .map(|(level, sheet)| self.showing(part(sheet), level + 1))
            .collect()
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
