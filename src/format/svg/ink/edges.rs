//! Where a viewer would see an edge, and in which colour.
//!
//! Paint in the paper's colour is no ink. It shows only against other paint, so its edge is drawn
//! with the pen of the paint that it is cut out of, and on bare paper not at all. In the same way a
//! fill has no edge against its own colour.

use std::ops::Range;

use super::{
    grounds::{Ground, Grounds},
    stretch::{self, Stretch},
};
use crate::{
    format::svg::paint::{CRUMB, Coat, Edge, Fill, Ink, Kind, SLACK, look_alike},
    geom::{Lines, Polyline},
};

/// How far to the side of an edge, in millimetres, the colour is looked at. It clears both the
/// rounding of edges that coincide and the slack by which a pattern's fills are grown.
const ASIDE: f64 = 2.5 * SLACK;

/// Only this many fills beneath one are asked whether they hold it, to keep a deep pile quick.
const MOST_ASKED: usize = 100;

/// Lines, and the ink that each shows in.
pub type Seen = Vec<(Ink, Polyline)>;

pub struct Edges<'a, 'b> {
    coats: &'b [Coat<'a>],
    grounds: Grounds<'a, 'b>,
    /// The lowest ground that is not blank. All beneath it is the same as the paper.
    lowest_ink: usize,
    occludes: bool,
}

impl<'a, 'b> Edges<'a, 'b> {
    pub fn new(coats: &'b [Coat<'a>], occludes: bool) -> Self {
        let lowest_ink = coats
            .iter()
            .position(|coat| !coat.is_blank && coat.ground().is_some());
        Self {
            coats,
            grounds: Grounds::new(coats),
            lowest_ink: lowest_ink.unwrap_or(coats.len()),
            occludes,
        }
    }

    /// What shows of the outline of the fill at `level`.
    pub fn of_fill(&self, level: usize, fill: &Fill) -> Seen {
        let coat = &self.coats[level];
        if matches!(fill.edge, Edge::Stroked | Edge::OffPage) {
            return Seen::new();
        }
        let rings = fill.area.rings().iter();
        if coat.is_blank {
            let beneath = self.lowest_ink.max(fill.floor)..level;
            return rings
                .flat_map(|ring| self.of_knock_out(ring, beneath.clone()))
                .collect();
        }
        // Unless fills hide each other, the shape beneath keeps its whole outline. So does this.
        if !self.occludes || !self.meets_own_color(level, fill) {
            return rings.map(|ring| (coat.ink, ring.clone())).collect();
        }
        rings
            .flat_map(|ring| self.against_other_colors(level, ring))
            .collect()
    }

    /// What shows of a stroke in the paper's colour, or `None` if it lies all on bare paper.
    pub fn of_blank_stroke(&self, level: usize, lines: &Lines) -> Option<Seen> {
        let beneath = self.lowest_ink..level;
        let mut seen = Seen::new();
        let mut meets_ink = false;
        for line in lines {
            let sides = self.sides(line, beneath.clone());
            let mut inks = Vec::new();
            for stretch in sides {
                let [left, right] = stretch.value.map(|ground| self.ink_of(ground, level));
                meets_ink |= left.is_some() || right.is_some();
                // Between two grounds there is an outline already.
                let is_on_one_ground = stretch.value[0] == stretch.value[1];
                inks.push(stretch.with(left.filter(|_| is_on_one_ground)));
            }
            seen.extend(stretch::pieces(line, &inks));
        }
        (meets_ink || lines.is_empty()).then_some(seen)
    }

    /// Whether the fill at `level` lies wholly on its own colour, and so changes nothing.
    pub fn is_lost_in_own_color(&self, level: usize, fill: &Fill) -> bool {
        let Some(bounds) = fill.area.bounds() else {
            return false;
        };
        if fill.edge != Edge::Bare || self.coats[level].is_blank {
            return false;
        }
        self.grounds
            .near(bounds, self.lowest_ink..level)
            .take(MOST_ASKED)
            .take_while(|&lower| self.is_same_color(level, lower))
            .map_while(|lower| self.coats[lower].fill())
            .take_while(|lower| lower.edge != Edge::Stroked)
            .any(|lower| encloses(lower, fill))
    }

    /// The ring of a blank fill, in the ink of what is just outside it.
    fn of_knock_out(&self, ring: &Polyline, beneath: Range<usize>) -> Seen {
        let level = beneath.end;
        let mut inks = Vec::new();
        for stretch in self.sides(ring, beneath) {
            let [inside, outside] = stretch.value;
            let is_new = !self.is_drawn_already(inside, outside);
            inks.push(stretch.with(self.ink_of(outside, level).filter(|_| is_new)));
        }
        stretch::pieces(ring, &inks)
    }

    /// Whether a line that is left showing already runs between these grounds.
    fn is_drawn_already(&self, inside: Ground, outside: Ground) -> bool {
        if !self.occludes {
            return inside != outside;
        }
        // A blank fill hides the outlines along its edge, and spares the strokes.
        let outer = outside.and_then(|level| self.coats[level].fill());
        // The outer fill ends here if what is inside is lower than it, or is the paper.
        inside < outside && outer.is_some_and(|fill| fill.edge == Edge::Stroked)
    }

    fn meets_own_color(&self, level: usize, fill: &Fill) -> bool {
        let bounds = fill.area.bounds().unwrap_or_default();
        let mut near = self.grounds.near(bounds, self.lowest_ink..level);
        fill.edge == Edge::Bare && near.any(|lower| self.is_same_color(level, lower))
    }

    /// The parts of a ring that do not have the fill's own colour outside them too.
    fn against_other_colors(&self, level: usize, ring: &Polyline) -> Seen {
        let ink = self.coats[level].ink;
        let mut inks = Vec::new();
        for stretch in self.grounds.beside(ring, ASIDE, self.lowest_ink..level) {
            let outside = stretch.value;
            let blends_in = outside.is_some_and(|lower| self.is_same_color(level, lower));
            inks.push(stretch.with((!blends_in).then_some(ink)));
        }
        stretch::pieces(ring, &inks)
    }

    /// The grounds to the left and to the right of a line. A fill is to the left of its rings.
    fn sides(&self, line: &Polyline, beneath: Range<usize>) -> Vec<Stretch<[Ground; 2]>> {
        if beneath.is_empty() {
            return Vec::new();
        }
        let left = self.grounds.beside(line, -ASIDE, beneath.clone());
        let right = self.grounds.beside(line, ASIDE, beneath);
        stretch::overlay(&left, &right, |left, right| [left, right])
    }

    /// The ink in which the blank coat at `level` shows on `ground`.
    fn ink_of(&self, ground: Ground, level: usize) -> Option<Ink> {
        let lower = &self.coats[ground?];
        match lower.kind {
            // A picture has no one colour, and no pen.
            Kind::Image(_) => Some(self.coats[level].ink),
            _ => (!lower.is_blank).then_some(lower.ink),
        }
    }

    /// Whether no edge shows between two fills. Those of two layers are for two pens.
    fn is_same_color(&self, level: usize, other_level: usize) -> bool {
        let one = &self.coats[level];
        let other = &self.coats[other_level];
        is_plain(one)
            && is_plain(other)
            && one.ink.layer == other.ink.layer
            && look_alike(one.ink.color, other.ink.color)
    }
}

/// Whether a coat is one colour right up to its edge.
fn is_plain(coat: &Coat) -> bool {
    coat.fill()
        .is_some_and(|fill| fill.is_solid() && fill.edge != Edge::Parted)
}

/// Whether the outline of `inner` is all within `outer`, and its bounds are clear of the edge.
fn encloses(outer: &Fill, inner: &Fill) -> bool {
    let Some((around, within)) = outer.area.bounds().zip(inner.area.bounds()) else {
        return false;
    };
    around.contains_rect(within.inset(CRUMB))
        && outer.area.mask().clip(inner.area.rings(), false).is_empty()
}
