//! What lies beneath a coat of paint, along a line.

use std::{cell::OnceCell, ops::Range};

use rstar::{
    AABB, RTree,
    primitives::{GeomWithData, Rectangle},
};

use super::stretch::Stretch;
use crate::{
    format::svg::paint::{CRUMB, Coat},
    geom::{Mask, Point, Polyline, Rect, projection},
};

/// The coats are indexed in this many batches of levels. In a deep pile the top few settle every
/// question, and the lower batches are then never searched.
const BATCHES: usize = 16;
/// A cut within this share of a segment from the end of a stretch is at that end.
const SNAP: f64 = 1e-9;

/// The level of the ground that shows somewhere, or `None` for the paper.
pub type Ground = Option<usize>;

type Index = RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>;

pub struct Grounds<'a, 'b> {
    coats: &'b [Coat<'a>],
    batch_size: usize,
    batches: [OnceCell<Index>; BATCHES],
}

impl<'a, 'b> Grounds<'a, 'b> {
    pub fn new(coats: &'b [Coat<'a>]) -> Self {
        Self {
            coats,
            batch_size: coats.len() / BATCHES + 1,
            batches: Default::default(),
        }
    }

    /// The grounds among `levels` whose bounds come near `rect`, from the top down.
    pub fn near(&self, rect: Rect, levels: Range<usize>) -> impl Iterator<Item = usize> {
        let reach = envelope(rect.inset(CRUMB));
        let batches = levels.start / self.batch_size..levels.end.div_ceil(self.batch_size);
        batches.rev().flat_map(move |batch| {
            let mut found: Vec<_> = self
                .index(batch)
                .locate_in_envelope_intersecting(reach)
                .map(|entry| entry.data)
                .filter(|level| levels.contains(level))
                .collect();
            found.sort_unstable();
            found.into_iter().rev()
        })
    }

    fn index(&self, batch: usize) -> &Index {
        self.batches[batch].get_or_init(|| {
            let coats = self.coats.iter().enumerate();
            let own = coats.skip(batch * self.batch_size).take(self.batch_size);
            let entries = own.filter_map(|(level, coat)| {
                let bounds = envelope(coat.ground()?.bounds()?);
                Some(GeomWithData::new(Rectangle::from_aabb(bounds), level))
            });
            RTree::bulk_load(entries.collect())
        })
    }

    /// Divides all of `line` by the top ground among `levels` that is `aside` millimetres to its
    /// right. Each ground in turn takes its part of what those above it have left.
    pub fn beside(
        &self,
        line: &Polyline,
        aside: f64,
        levels: Range<usize>,
    ) -> Vec<Stretch<Ground>> {
        let mut open: Vec<_> = line
            .segments()
            .enumerate()
            .map(|(segment, (a, b))| Probe::beside(segment, a, b, aside))
            .collect();
        let mut settled = Vec::new();
        for level in self.near(line.bounds().unwrap_or_default(), levels) {
            let Some(area) = self.coats[level].ground() else {
                continue;
            };
            let bounds = area.bounds().unwrap_or_default();
            let near: Vec<_> = open
                .extract_if(.., |probe| probe.bounds().overlaps(bounds))
                .collect();
            for probe in near {
                let (inside, outside) = probe.divide(area.mask());
                settled.extend(inside.iter().map(|part| part.on(Some(level))));
                open.extend(outside);
            }
            if open.is_empty() {
                break;
            }
        }
        // What no ground has taken lies on the paper.
        settled.extend(open.iter().map(|probe| probe.on(None)));
        settled.sort_by(|a, b| a.from.total_cmp(&b.from));
        settled
    }
}

fn envelope(rect: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([rect.x0, rect.y0], [rect.x1, rect.y1])
}

/// Part of a segment that has been moved to one side.
#[derive(Clone, Copy)]
struct Probe {
    segment: usize,
    /// The ends of the whole segment, once moved.
    a: Point,
    b: Point,
    /// The part, as fractions of the segment.
    from: f64,
    to: f64,
}

impl Probe {
    fn beside(segment: usize, a: Point, b: Point, aside: f64) -> Self {
        let mut shift = (a - b).turn_90();
        // A dot has no sides.
        if a != b {
            shift *= aside / a.distance(b);
        }
        Self {
            segment,
            a: a + shift,
            b: b + shift,
            from: 0.0,
            to: 1.0,
        }
    }

    fn at(&self, fraction: f64) -> Point {
        self.a.lerp(self.b, fraction)
    }

    fn bounds(&self) -> Rect {
        Rect::from_points(self.at(self.from), self.at(self.to))
    }

    fn part(&self, from: f64, to: f64) -> Self {
        Self { from, to, ..*self }
    }

    fn on(&self, ground: Ground) -> Stretch<Ground> {
        Stretch {
            from: self.segment as f64 + self.from,
            to: self.segment as f64 + self.to,
            value: ground,
        }
    }

    /// Its parts inside the mask, and those outside.
    fn divide(&self, mask: &Mask) -> (Vec<Self>, Vec<Self>) {
        let line = Polyline::line(self.at(self.from), self.at(self.to));
        let mut inside = Vec::new();
        let mut outside = Vec::new();
        let mut reached = self.from;
        for piece in mask.clip(line.as_ref(), true) {
            let Some([entry, exit]) = piece.ends() else {
                continue;
            };
            // A dot is all in or all out.
            if self.a == self.b {
                return (vec![*self], outside);
            }
            let entry = projection(entry, self.a, self.b);
            if entry > reached + SNAP {
                outside.push(self.part(reached, entry));
                reached = entry;
            }
            let exit = projection(exit, self.a, self.b).max(reached);
            let exit = if exit > self.to - SNAP { self.to } else { exit };
            inside.push(self.part(reached, exit));
            reached = exit;
        }
        if reached < self.to {
            outside.push(self.part(reached, self.to));
        }
        (inside, outside)
    }
}
