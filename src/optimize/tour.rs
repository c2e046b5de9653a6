//! A closed tour of strokes, kept in an array.

use super::exchange;
use crate::{geom::Point, machine::Machine};

/// How many near ends each end may be joined to.
const NEAREST: usize = 9;
const MOST_ENDS: usize = 10;

/// Stroke `s` has the ends `2s` and `2s + 1`.
struct Tour {
    /// The end by which each stroke is entered, in order.
    entries: Vec<u32>,
    /// Each stroke's place in that order.
    slots: Vec<u32>,
    moved: Vec<u32>,
}

/// Improves a tour of the strokes that have these ends, and gives the end by which each is then
/// entered. The first stroke stays first, and as it was.
pub(super) fn improve(ends: &[Point], machine: &Machine, keep_direction: bool) -> Vec<usize> {
    let count = ends.len();
    let cost = |a: usize, b: usize| machine.travel_time(ends[a], ends[b]);
    let starts = |end: usize| keep_direction.then_some(end.is_multiple_of(2));
    let neighbours = exchange::neighbours(ends, starts, NEAREST, |a, b| {
        (a ^ 1 != b).then(|| cost(a, b))
    });
    let mut mates: Vec<_> =
        (0..count).map(|end| if end % 2 == 1 { end + 1 } else { end + count - 1 } % count).collect();
    let strokes = 0..count as u32 / 2;
    let mut tour = Tour {
        entries: strokes.clone().map(|s| 2 * s).collect(),
        slots: strokes.collect(),
        moved: Vec::new(),
    };
    exchange::improve(&mut mates, &neighbours, cost, |chain| tour.rearrange(chain));
    std::iter::successors(Some(0), |entry| Some(mates[entry ^ 1]))
        .take(count / 2)
        .collect()
}

impl Tour {
    /// Makes the move of `chain` if it leaves one tour, and says whether it did.
    fn rearrange(&mut self, chain: &[usize]) -> bool {
        let (count, strokes) = (chain.len(), self.entries.len());
        // The chain's ends in the order of the tour, so that cuts 2i and 2i + 1 bound a piece.
        let mut cuts = [(0, 0); MOST_ENDS];
        for (link, &end) in chain.iter().enumerate() {
            let slot = self.slots[end / 2] as usize;
            cuts[link] = (
                2 * slot + usize::from(self.entries[slot] as usize != end),
                link,
            );
        }
        let cuts = &mut cuts[..count];
        cuts.sort_unstable();
        cuts.rotate_left(cuts[0].0 % 2);
        let mut cut_of = [0; MOST_ENDS];
        cuts.iter()
            .enumerate()
            .for_each(|(cut, &(_, link))| cut_of[link] = cut);
        let joined_to = |cut: usize| {
            let link = cuts[cut].1;
            cut_of[if link % 2 == 1 {
                link + 1
            } else {
                link + count - 1
            } % count]
        };
        let length = |piece: usize| {
            (cuts[2 * piece + 1].0 / 2 + strokes - cuts[2 * piece].0 / 2) % strokes + 1
        };

        // The longest piece stays where it is, and the others are written after it.
        let longest = (0..count / 2)
            .max_by_key(|&piece| length(piece))
            .unwrap_or(0);
        let others = || {
            std::iter::successors(Some(joined_to(2 * longest + 1)), |cut| {
                Some(joined_to(cut ^ 1))
            })
            .take_while(|&cut| cut != 2 * longest)
        };
        if others().count() + 1 < count / 2 {
            return false;
        }
        self.moved.clear();
        for cut in others() {
            let (first, before, length) = (cuts[cut & !1].0 / 2, self.moved.len(), length(cut / 2));
            let unwrapped = length.min(strokes - first);
            self.moved.extend(&self.entries[first..first + unwrapped]);
            self.moved.extend(&self.entries[..length - unwrapped]);
            if cut % 2 == 1 {
                self.moved[before..].reverse();
                self.moved[before..]
                    .iter_mut()
                    .for_each(|entry| *entry ^= 1);
            }
        }
        let after = cuts[2 * longest + 1].0 / 2 + 1;
        let (before_end, wrapped) = self.moved.split_at(self.moved.len().min(strokes - after));
        for (start, part) in [(after, before_end), (0, wrapped)] {
            self.entries[start..start + part.len()].copy_from_slice(part);
            (start as u32..)
                .zip(part)
                .for_each(|(slot, entry)| self.slots[*entry as usize / 2] = slot);
        }
        true
    }
}
