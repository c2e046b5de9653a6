//! The order of the work: lay lines, even them out, break them into marks, trim, and join.

use super::{
    even::even,
    family::Family,
    lay::{FILLING, MENDING, STEP, lay},
    manner::Manner,
    marks::Marker,
    scribble::Scribble,
    sheet::Sheet,
    zigzag,
};
use crate::{
    geom::{Lines, Mask, Point, Polyline, Rect},
    random::{Noise, Rng},
};

/// Rounds of evening out, before the last gaps are mended and after.
const FIRST_ROUNDS: usize = 3;
const LAST_ROUNDS: usize = 2;
/// A shorter stroke is a crumb: in pen widths, and in millimetres.
const CRUMB: f64 = 0.75;
const CRUMB_MM: f64 = 0.22;
/// How far a stroke may move when points are dropped, in pen widths.
const SIMPLIFYING_DISTANCE: f64 = 0.04;

/// An engraver that has been checked, and made ready for one pen.
pub(crate) struct Burin {
    pub(super) manner: Manner,
    /// If there is one, it takes the place of lines.
    pub(super) scribble: Option<Scribble>,
    /// Where the middle of the pen may not go.
    pub(super) reserved: Mask,
    pub(super) noise: Noise,
    pub(super) rng: Rng,
}

impl Burin {
    /// The strokes of `sheet`, on the page, and inside `shape` if there is one. `earlier` ink counts
    /// toward the tone where it runs the same way.
    pub fn engrave(&self, sheet: &Sheet, earlier: &[&Polyline], shape: Option<&Mask>) -> Lines {
        if let Some(scribble) = self.scribble {
            return scribble.strokes(sheet, &segments_on(sheet, earlier), &self.rng);
        }
        let work = Work {
            burin: self,
            sheet,
            earlier: segments_on(sheet, earlier),
            shape,
        };
        let main = Family::main(sheet, &self.manner, &self.noise);
        let mut strokes = work.strokes(&main);
        if let Some(crossing) = Family::crossing(sheet, &self.manner, &self.noise) {
            strokes.extend(work.strokes(&crossing));
        }
        strokes
    }
}

/// The parts of `lines` that are over `sheet`, in its own units, as segments of a step or less.
fn segments_on(sheet: &Sheet, lines: &[&Polyline]) -> Vec<[Point; 2]> {
    let bounds = sheet.bounds().inflate(sheet.pen_width, sheet.pen_width);
    let mut segments = Vec::new();
    for (from, to) in lines.iter().flat_map(|line| line.segments()) {
        if Rect::from_points(from, to).overlaps(bounds) {
            let whole = Polyline::line(sheet.on_sheet(from), sheet.on_sheet(to));
            let fine = whole.subdivided(STEP);
            let inside = fine
                .segments()
                .filter(|&(a, _)| bounds.contains(sheet.on_page(a)));
            segments.extend(inside.map(<[Point; 2]>::from));
        }
    }
    segments
}

/// The engraving of one sheet.
struct Work<'a> {
    burin: &'a Burin,
    sheet: &'a Sheet,
    earlier: Vec<[Point; 2]>,
    shape: Option<&'a Mask>,
}

impl Work<'_> {
    fn strokes(&self, family: &Family) -> Lines {
        // Each sheet has a stream of its own, so that two of one shape are not engraved alike.
        let origin = self.sheet.origin;
        let rng = &mut self
            .burin
            .rng
            .fork(format_args!("{:.2} {:.2}", origin.x, origin.y));
        let lines = self.lines(family, rng);

        let crumb = CRUMB.max(CRUMB_MM / self.sheet.pen_width);
        let Burin { manner, noise, .. } = self.burin;
        let mut marker = Marker::new(family, manner, noise, crumb + SIMPLIFYING_DISTANCE);
        let marks = lines.iter().flat_map(|line| marker.marks(line, rng));
        let trimmed = self.trimmed(marks.collect());
        let joined = zigzag::join(&trimmed, &|from, to| self.may_turn(family, from, to));

        let simple = joined
            .iter()
            .map(|stroke| stroke.simplify(SIMPLIFYING_DISTANCE));
        let kept = simple.filter(|stroke| stroke.is_dot() || stroke.length() >= crumb);
        kept.map(|stroke| self.on_page(&stroke)).collect()
    }

    fn lines(&self, family: &Family, rng: &mut Rng) -> Vec<Vec<Point>> {
        let segments = self.earlier.iter().copied();
        let earlier: Vec<_> = segments.filter(|&[from, _]| family.is_near(from)).collect();
        let mut lines = Vec::new();
        for (passes, rounds) in [(&FILLING[..], FIRST_ROUNDS), (&MENDING[..], LAST_ROUNDS)] {
            lay(&mut lines, family, &earlier, passes, rng);
            if lines.is_empty() {
                break;
            }
            for _ in 0..rounds {
                lines = even(&lines, family, &earlier);
            }
        }
        lines
    }

    /// The parts of `marks` that are in the shape, and not on reserved paper.
    fn trimmed(&self, marks: Vec<Polyline>) -> Vec<Polyline> {
        let reserved = &self.burin.reserved;
        if self.shape.is_none() && reserved.bounds().is_none() {
            return marks;
        }
        let mut on_page: Lines = marks.iter().map(|mark| self.on_page(mark)).collect();
        if let Some(shape) = self.shape {
            on_page = shape.clip(&on_page, true);
        }
        let kept = reserved.clip(&on_page, false);
        kept.iter().map(|mark| self.on_sheet(mark)).collect()
    }

    /// Whether a turn between two ends would be lost in a dark.
    fn may_turn(&self, family: &Family, from: Point, to: Point) -> bool {
        let middle = from.midpoint(to);
        let is_dark = [from, middle, to].iter().all(|&at| family.is_dark(at));
        is_dark && !self.leaves_bounds(from, to)
    }

    /// Whether a turn cuts across reserved paper or leaves the shape, by more than a graze.
    fn leaves_bounds(&self, from: Point, to: Point) -> bool {
        /// In pen widths.
        const GRAZE: f64 = 0.2;

        // Ends that were trimmed lie on an edge, so the turn between two runs along it.
        let middle = self.sheet.on_page(from.midpoint(to));
        let aside = (to - from).normalize().turn_90() * (GRAZE * self.sheet.pen_width);
        [middle + aside, middle - aside].iter().all(|&point| {
            let is_outside = self.shape.is_some_and(|shape| !shape.contains(point));
            is_outside || self.burin.reserved.contains(point)
        })
    }

    fn on_page(&self, line: &Polyline) -> Polyline {
        line.points()
            .iter()
            .map(|&at| self.sheet.on_page(at))
            .collect()
    }

    fn on_sheet(&self, line: &Polyline) -> Polyline {
        line.points()
            .iter()
            .map(|&at| self.sheet.on_sheet(at))
            .collect()
    }
}
