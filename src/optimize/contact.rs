//! Where strokes cross or touch.
//!
//! Each segment is entered in the cells of a uniform grid that it passes, and the segments that
//! share a cell are tried against each other. The grid is one sorted list, so empty cells cost
//! nothing. The work is bounded: in a crowded cell only a sample of the pairs is tried. Missing a
//! contact only misses a saving.

use rayon::prelude::*;

use crate::{
    geom::{Point, Polyline, Rect, crossing, projection},
    parallel,
};

/// The grid holds about this many entries, or this many for each segment if that is more.
const ENTRIES: f64 = 1.5e6;
const ENTRIES_PER_SEGMENT: f64 = 3.0;
/// The smallest cell, in millimetres and as a multiple of the reach.
const FINEST_CELL: f64 = 0.75;
const FINEST_CELL_IN_REACHES: f64 = 4.0;

/// Each entry is tried against some others in its cell: its share of this many tries in all,
/// within the two bounds.
const TRIES: usize = 16_000_000;
const FEWEST_TRIES_EACH: usize = 6;
const MOST_TRIES_EACH: usize = 64;

const MOST_CONTACTS_PER_CELL: usize = 64;
/// Past this many contacts, and one for every two strokes, only the most useful are kept.
const MOST_CONTACTS: usize = 300_000;

/// A place on a stroke.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub stroke: usize,
    /// Position `i + t` is fraction `t` of segment `i`.
    pub position: f64,
}

impl Place {
    #[inline]
    pub fn point(self, lines: &[Polyline]) -> Point {
        lines[self.stroke].at(self.position)
    }
}

/// Two places that meet, or nearly.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub places: [Place; 2],
    /// The distance between them, in millimetres.
    pub gap: f64,
}

/// Places within `reach` of each other, of which at least one is on a stroke that is wanted.
/// A stroke meets itself only where it crosses.
pub(super) fn find(
    lines: &[Polyline],
    reach: f64,
    is_wanted: impl Fn(usize) -> bool,
) -> Vec<Contact> {
    let grid = Grid::new(lines, reach);
    let entries = grid.entries(is_wanted);
    let tries = (TRIES / entries.len().max(1)).clamp(FEWEST_TRIES_EACH, MOST_TRIES_EACH);
    let cells: Vec<_> = entries.chunk_by(|a, b| a.cell == b.cell).collect();
    let mut contacts = parallel::flat_map(&cells, |cell| grid.contacts_in(cell, tries));

    let most = MOST_CONTACTS + lines.len() / 2;
    if contacts.len() > most {
        // A lift is saved at the end of a stroke, so the contacts near ends matter most.
        contacts.par_sort_by_cached_key(|contact| distance_to_an_end(contact, lines));
        contacts.truncate(most);
    }
    contacts
}

/// A column and a row.
type Cell = [i32; 2];

/// A segment in a cell. Entries sort by these fields in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    cell: Cell,
    /// Puts the wanted strokes first in their cell.
    is_unwanted: bool,
    /// Scrambles the rest, so that the neighbours in a crowded cell are a fair sample.
    shuffle: u32,
    stroke: u32,
    segment: u32,
}

struct Grid<'a> {
    lines: &'a [Polyline],
    reach: f64,
    /// In millimetres.
    cell_size: f64,
}

impl<'a> Grid<'a> {
    fn new(lines: &'a [Polyline], reach: f64) -> Self {
        let segments = lines.iter().flat_map(Polyline::segments);
        // A segment enters a new cell for each cell's width that it runs along either axis.
        let run: f64 = segments
            .map(|(a, b)| (b.x - a.x).abs() + (b.y - a.y).abs())
            .sum();
        let count = lines.iter().flat_map(Polyline::segments).count();
        let entries = ENTRIES.max(ENTRIES_PER_SEGMENT * count as f64);
        let cell_size = (run / entries)
            .max(FINEST_CELL)
            .max(FINEST_CELL_IN_REACHES * reach);
        Self {
            lines,
            reach,
            cell_size,
        }
    }

    #[inline]
    fn cell_of(&self, point: Point) -> Cell {
        let column = (point.x / self.cell_size).floor();
        let row = (point.y / self.cell_size).floor();
        [column as i32, row as i32]
    }

    /// Every segment in every cell that it comes near, sorted.
    fn entries(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<Entry> {
        /// A cell that a segment has met before is among its last entries, this many at most.
        const LOOK_BACK: usize = 16;

        let mut entries = Vec::new();
        for (stroke, line) in self.lines.iter().enumerate() {
            for (segment, (a, b)) in line.segments().enumerate() {
                let first = entries.len();
                self.cover(a, b, |cell| {
                    let entry = Entry {
                        cell,
                        is_unwanted: !is_wanted(stroke),
                        shuffle: shuffle(stroke, segment),
                        stroke: stroke as u32,
                        segment: segment as u32,
                    };
                    let recent = first.max(entries.len().saturating_sub(LOOK_BACK));
                    if !entries[recent..].contains(&entry) {
                        entries.push(entry);
                    }
                });
            }
        }
        entries.par_sort_unstable();
        entries
    }

    /// Visits the cells within half the reach of a segment, some of them more than once.
    fn cover(&self, a: Point, b: Point, mut visit: impl FnMut(Cell)) {
        let margin = 0.5 * self.reach;
        // The box round a part no longer than a cell holds few cells that the segment misses.
        let parts = (a.distance(b) / self.cell_size).ceil().max(1.0);
        for part in 0..parts as u32 {
            let from = a.lerp(b, f64::from(part) / parts);
            let to = a.lerp(b, (f64::from(part) + 1.0) / parts);
            let near = Rect::from_points(from, to).inflate(margin, margin);
            let [left, bottom] = self.cell_of(near.origin());
            let [right, top] = self.cell_of(Point::new(near.x1, near.y1));
            for column in left..=right {
                for row in bottom..=top {
                    visit([column, row]);
                }
            }
        }
    }

    /// Tries each wanted entry of one cell against the next `tries` entries.
    fn contacts_in(&self, cell: &[Entry], tries: usize) -> impl Iterator<Item = Contact> {
        let wanted = &cell[..cell.partition_point(|entry| !entry.is_unwanted)];
        // Offset by offset, so that every entry has a try before any has its second.
        let offsets = 1..cell.len().min(tries + 1);
        offsets
            .flat_map(move |offset| wanted.iter().zip(&cell[offset..]))
            .filter_map(move |(one, other)| self.contact(one, other))
            .take(MOST_CONTACTS_PER_CELL)
    }

    /// Where two segments of one cell meet, if they do.
    #[inline]
    fn contact(&self, one: &Entry, other: &Entry) -> Option<Contact> {
        let is_same_stroke = one.stroke == other.stroke;
        // Successive segments always touch at their shared point.
        if is_same_stroke && one.segment.abs_diff(other.segment) < 2 {
            return None;
        }
        let [a, b] = self.ends(one);
        let [c, d] = self.ends(other);
        let near = Rect::from_points(a, b).inflate(self.reach, self.reach);
        if !near.overlaps(Rect::from_points(c, d)) {
            return None;
        }
        let (along_one, along_other) = match crossing(a, b, c, d) {
            Some(fractions) => fractions,
            None if is_same_stroke => return None,
            None => closest(a, b, c, d),
        };
        let on_one = a.lerp(b, along_one);
        let on_other = c.lerp(d, along_other);
        let gap = on_one.distance(on_other);
        // Two segments may share several cells. The one that holds their contact reports it.
        let counts = gap <= self.reach && self.cell_of(on_one.midpoint(on_other)) == one.cell;
        counts.then_some(Contact {
            places: [one.place(along_one), other.place(along_other)],
            gap,
        })
    }

    #[inline]
    fn ends(&self, entry: &Entry) -> [Point; 2] {
        let points = self.lines[entry.stroke as usize].points();
        let segment = entry.segment as usize;
        [points[segment], points[segment + 1]]
    }
}

impl Entry {
    /// The place at `fraction` of the segment.
    #[inline]
    fn place(&self, fraction: f64) -> Place {
        Place {
            stroke: self.stroke as usize,
            position: f64::from(self.segment) + fraction,
        }
    }
}

/// A number that looks random, by Fibonacci hashing: the multiplier is 2³² over the golden ratio.
#[inline]
fn shuffle(stroke: usize, segment: usize) -> u32 {
    ((stroke + 7 * segment) as u32).wrapping_mul(0x9e37_79b9)
}

/// The fractions at which two segments that do not cross are nearest. One of them is at an end.
fn closest(a: Point, b: Point, c: Point, d: Point) -> (f64, f64) {
    let candidates = [
        (0.0, projection(a, c, d)),
        (1.0, projection(b, c, d)),
        (projection(c, a, b), 0.0),
        (projection(d, a, b), 1.0),
    ];
    candidates
        .into_iter()
        .map(|(u, v)| (a.lerp(b, u).distance_squared(c.lerp(d, v)), (u, v)))
        .min_by(|(one, _), (other, _)| one.total_cmp(other))
        .map(|(_, fractions)| fractions)
        .unwrap_or_default()
}

/// A sort key for how near either place of a contact is to an end of its stroke.
fn distance_to_an_end(contact: &Contact, lines: &[Polyline]) -> u64 {
    let mut least = u64::MAX;
    for place in contact.places {
        let point = place.point(lines);
        for end in lines[place.stroke].ends().into_iter().flatten() {
            // Distances are not negative, so their bits are in the same order as they are.
            least = least.min(end.distance_squared(point).to_bits());
        }
    }
    least
}
