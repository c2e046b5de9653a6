//! The lines laid so far, and the gap that they leave to each side of a place.
//!
//! A gap is measured in *lines wanted*: the density of lines, summed across it. So every gap of a
//! perfect ruling is 1, whatever the tone and however that varies.

use super::family::Family;
use crate::geom::{Point, Vec2};

/// The side of a cell of the index, in pen widths.
const CELL_SIZE: f64 = 2.0;
/// A segment is filed in the cells within this many pen widths, so that a probe which steps over
/// the corner of a cell still finds it.
const FILING_MARGIN: f64 = 0.3;
/// Lines whose directions have a cosine above this are neighbours. Others only cross.
const SAME_WAY: f64 = 0.75;
/// A probe looks this many pen widths past the edge of the shading, for an outline.
const PAST_THE_EDGE: f64 = 1.5;
const NO_ENTRY: u32 = u32::MAX;

/// Which line a segment belongs to. Earlier ink, which cannot move, comes before every line.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    EarlierInk,
    Line(u32),
}

/// What ends a gap.
#[derive(Clone, Copy)]
pub(super) enum Bound {
    /// A line, and whether the gap is on its left.
    Ink { owner: Owner, is_on_left: bool },
    /// Bare paper.
    Edge,
    /// Nothing, as far as the probe looked.
    Open,
}

/// The room to one side of a place.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    /// In lines wanted.
    pub lines: f64,
    /// In pen widths.
    pub distance: f64,
    pub bound: Bound,
}

impl Gap {
    #[inline]
    pub fn ends_in_ink(&self) -> bool {
        matches!(self.bound, Bound::Ink { .. })
    }
}

/// A segment, as filed in one cell.
struct Entry {
    from: [f32; 2],
    along: [f32; 2],
    owner: Owner,
    cell: u32,
    /// The entry before this in the same cell.
    previous: u32,
}

/// A look to one side of a place on a line.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub from: Point,
    /// Of unit length.
    pub toward: Vec2,
    /// How far to look, in lines wanted.
    pub reach: f64,
    /// A line that is looked through.
    pub ignoring: Option<Owner>,
}

pub(super) struct Ruling<'a> {
    family: &'a Family,
    columns: usize,
    rows: usize,
    /// For each cell, its latest entry. That leads on to the others.
    latest: Vec<u32>,
    entries: Vec<Entry>,
}

impl<'a> Ruling<'a> {
    /// A ruling that holds only the short segments of `earlier` ink.
    pub fn new(family: &'a Family, earlier: &[[Point; 2]]) -> Self {
        let columns = (family.columns as f64 / CELL_SIZE) as usize + 1;
        let rows = (family.rows as f64 / CELL_SIZE) as usize + 1;
        let mut ruling = Self {
            family,
            columns,
            rows,
            latest: vec![NO_ENTRY; columns * rows],
            entries: Vec::new(),
        };
        for &[from, to] in earlier {
            ruling.add(from, to, Owner::EarlierInk);
        }
        ruling
    }

    /// Adds whole lines, numbered from 0.
    pub fn add_lines(&mut self, lines: &[Vec<Point>]) {
        for (line, number) in lines.iter().zip(0..) {
            for pair in line.windows(2) {
                self.add(pair[0], pair[1], Owner::Line(number));
            }
        }
    }

    pub fn add(&mut self, from: Point, to: Point, owner: Owner) {
        let margin = Vec2::splat(FILING_MARGIN);
        let [left, bottom] = self.cell_of(Point::new(from.x.min(to.x), from.y.min(to.y)) - margin);
        let [right, top] = self.cell_of(Point::new(from.x.max(to.x), from.y.max(to.y)) + margin);
        for row in bottom..=top {
            for column in left..=right {
                let cell = row * self.columns + column;
                self.entries.push(Entry {
                    from: [from.x as f32, from.y as f32],
                    along: [(to.x - from.x) as f32, (to.y - from.y) as f32],
                    owner,
                    cell: cell as u32,
                    previous: self.latest[cell],
                });
                self.latest[cell] = self.entries.len() as u32 - 1;
            }
        }
    }

    /// A moment to [`go_back`](Self::go_back) to.
    pub fn moment(&self) -> usize {
        self.entries.len()
    }

    /// Forgets the segments that were added since `moment`.
    pub fn go_back(&mut self, moment: usize) {
        for entry in self.entries.drain(moment..).rev() {
            self.latest[entry.cell as usize] = entry.previous;
        }
    }

    /// Steps out a pen width at a time, to the first ink, the edge, or the probe's reach.
    pub fn gap(&self, probe: Probe) -> Gap {
        let mut lines = 0.0;
        let mut distance = 0.0;
        let mut nearest: Option<Gap> = None;
        let mut last_cell = self.cell_of(probe.from);
        self.look_in(last_cell, &probe, &mut nearest);
        loop {
            let middle = probe.from + probe.toward * (distance + 0.5);
            let cell = self.cell_of(middle);
            if cell != last_cell {
                last_cell = cell;
                self.look_in(cell, &probe, &mut nearest);
            }
            let density = self.family.density_near(middle);
            if density == 0.0 {
                return self.gap_at_edge(&probe, lines, distance, nearest);
            }
            if let Some(hit) = nearest.filter(|hit| hit.distance <= distance + 1.0) {
                let lines = lines + density * (hit.distance - distance);
                return Gap { lines, ..hit };
            }
            lines += density;
            distance += 1.0;
            if lines >= probe.reach {
                return Gap {
                    lines,
                    distance,
                    bound: Bound::Open,
                };
            }
        }
    }

    /// The gap of a probe that has come to bare paper, `lines` and `distance` from where it began.
    fn gap_at_edge(
        &self,
        probe: &Probe,
        lines: f64,
        distance: f64,
        mut nearest: Option<Gap>,
    ) -> Gap {
        let furthest = distance + PAST_THE_EDGE;
        let beyond = self.cell_of(probe.from + probe.toward * furthest);
        self.look_in(beyond, probe, &mut nearest);
        let density = self.family.density_near(probe.from);
        match nearest {
            Some(hit) if hit.distance <= furthest => Gap {
                lines: lines + density * (hit.distance - distance),
                ..hit
            },
            // A line belongs half a gap from an edge, as if there were another as far beyond it.
            _ => Gap {
                lines: lines + 0.5 + 0.5 * density,
                distance,
                bound: Bound::Edge,
            },
        }
    }

    /// Makes `nearest` the first neighbour that the probe meets, of itself and those in `cell`.
    #[inline]
    fn look_in(&self, [column, row]: [usize; 2], probe: &Probe, nearest: &mut Option<Gap>) {
        let mut index = self.latest[row * self.columns + column];
        while let Some(entry) = self.entries.get(index as usize) {
            if let Some(hit) = entry.met_by(probe)
                && nearest.is_none_or(|nearest| hit.distance < nearest.distance)
            {
                *nearest = Some(hit);
            }
            index = entry.previous;
        }
    }

    /// The column and row of the cell that holds a place, or of the nearest.
    #[inline]
    fn cell_of(&self, at: Point) -> [usize; 2] {
        [
            ((at.x / CELL_SIZE) as usize).min(self.columns - 1),
            ((at.y / CELL_SIZE) as usize).min(self.rows - 1),
        ]
    }
}

impl Entry {
    /// A segment counts as this share longer at each end, so that no probe slips between two.
    const OVERHANG: f64 = 0.05;

    /// Where the probe meets this segment, if it is a neighbour. The gap's lines are not counted.
    #[inline]
    fn met_by(&self, probe: &Probe) -> Option<Gap> {
        let along = Vec2::new(f64::from(self.along[0]), f64::from(self.along[1]));
        let offset = Point::new(f64::from(self.from[0]), f64::from(self.from[1])) - probe.from;
        let crossing = probe.toward.cross(along);
        // Most segments are to one side of the probe, which takes no division to see.
        let from_middle = (offset + 0.5 * along).cross(probe.toward);
        if from_middle.abs() > (0.5 + Self::OVERHANG) * crossing.abs() {
            return None;
        }
        let is_alongside = crossing * crossing > SAME_WAY * SAME_WAY * along.hypot2();
        let distance = offset.cross(along) / crossing;
        let is_met = is_alongside && distance >= 0.0 && probe.ignoring != Some(self.owner);
        is_met.then_some(Gap {
            lines: 0.0,
            distance,
            bound: Bound::Ink {
                owner: self.owner,
                is_on_left: crossing > 0.0,
            },
        })
    }
}
