//! Joining lines that meet end to end.

use rstar::{RTree, primitives::GeomWithData};

use super::{Lines, Number, Point, Polyline, lines::is_tame};

impl Lines {
    /// Joins lines whose ends lie within `tolerance` of each other, reversing them as needed.
    /// A gap is bridged by a segment, so no ink is lost.
    pub fn merge(&self, tolerance: impl Number) -> Self {
        let tolerance = tolerance.number();
        if !is_tame(self) {
            return self.clone();
        }
        let mut index = EndIndex::new(self);
        let mut merged = Self::new();
        for (i, line) in self.iter().enumerate() {
            if !index.take(i) {
                continue;
            }
            let mut chain = line.points().to_vec();
            // Grow from the end, then from the start; two reversals restore the direction.
            for _ in 0..2 {
                while let Some(next) = chain
                    .last()
                    .and_then(|&tip| index.take_within(tip, tolerance))
                {
                    let shared = next.points().first() == chain.last();
                    chain.extend(&next.points()[usize::from(shared)..]);
                }
                chain.reverse();
            }
            merged.push(chain.into());
        }
        merged
    }
}

/// The ends of the lines not yet used, for finding the nearest.
struct EndIndex<'a> {
    lines: &'a [Polyline],
    used: Vec<bool>,
    /// One entry for each distinct place: an R-tree is slow with many equal points.
    tree: RTree<GeomWithData<[f64; 2], usize>>,
    /// For each place, the lines that end there and whether by their last point. Earliest last.
    places: Vec<Vec<(usize, bool)>>,
}

impl<'a> EndIndex<'a> {
    /// The lines must be finite.
    fn new(lines: &'a [Polyline]) -> Self {
        let mut ends = Vec::with_capacity(2 * lines.len());
        for (i, line) in lines.iter().enumerate() {
            if let Some([first, last]) = line.ends() {
                ends.extend([
                    ([first.x, first.y], (i, false)),
                    ([last.x, last.y], (i, true)),
                ]);
            }
        }
        ends.sort_by(|(a, i), (b, j)| {
            a[0].total_cmp(&b[0])
                .then(a[1].total_cmp(&b[1]))
                .then(j.cmp(i))
        });
        let (mut entries, mut places) = (Vec::new(), Vec::new());
        for group in ends.chunk_by(|a, b| a.0 == b.0) {
            entries.push(GeomWithData::new(group[0].0, places.len()));
            places.push(group.iter().map(|end| end.1).collect());
        }
        let used = lines.iter().map(|line| line.points().is_empty()).collect();
        Self {
            lines,
            used,
            tree: RTree::bulk_load(entries),
            places,
        }
    }

    /// Marks line `i` as used, and says whether it was free.
    fn take(&mut self, i: usize) -> bool {
        !std::mem::replace(&mut self.used[i], true)
    }

    /// The places that still have a free line, nearest to `from` first.
    /// Those found to have none are added to `spent`.
    fn free_places(
        &self,
        from: Point,
        spent: &mut Vec<GeomWithData<[f64; 2], usize>>,
    ) -> impl Iterator<Item = (Point, usize)> {
        self.tree
            .nearest_neighbor_iter([from.x, from.y])
            .filter_map(move |entry| {
                let free = self.places[entry.data]
                    .iter()
                    .rev()
                    .any(|&(i, _)| !self.used[i]);
                if !free {
                    spent.push(*entry);
                }
                free.then(|| (Point::new(entry.geom()[0], entry.geom()[1]), entry.data))
            })
    }

    /// Takes the free line with an end nearest to `from`, if within `reach`, turned to start there.
    fn take_within(&mut self, from: Point, reach: f64) -> Option<Polyline> {
        let mut spent = Vec::new();
        let best = self
            .free_places(from, &mut spent)
            .next()
            .filter(|(to, _)| from.distance(*to) <= reach);
        for entry in spent {
            self.tree.remove(&entry);
        }
        while let Some((i, backwards)) = self.places[best?.1].pop() {
            if self.take(i) {
                return Some(if backwards {
                    self.lines[i].reverse()
                } else {
                    self.lines[i].clone()
                });
            }
        }
        None
    }
}
