//! A closed tour of strokes, kept in an array.
//!
//! [Exchanges](super::exchange) see only pairs of ends, and some of their moves would break the
//! tour into several. Here a move's cuts are sorted along the tour, and the pieces between them are
//! followed to see whether they still make one. If so, all but the longest are written anew, so a
//! move may cost time in proportion to the tour's length.
//!
//! Stroke `s` has the ends `2s` and `2s + 1`, so `end / 2` is its stroke and `end ^ 1` is the
//! other end.

use super::{
    exchange::{self, LONGEST_CHAIN},
    neighbours,
    network::Role,
};
use crate::{geom::Point, machine::Machine};

/// How many near ends each end may be joined to.
const NEIGHBOURS: usize = 9;

/// Improves a tour of the strokes that have these ends, and gives the end by which each is then
/// entered. The first stroke stays first, and as it was.
pub(super) fn improve(ends: &[Point], machine: &Machine, keep_direction: bool) -> Vec<usize> {
    let stroke_count = ends.len() / 2;
    let travel_time = |a: usize, b: usize| machine.travel_time(ends[a], ends[b]);
    let neighbours = neighbours::nearest(
        ends,
        |end| role(end, keep_direction),
        NEIGHBOURS,
        |a, b| (a / 2 != b / 2).then(|| travel_time(a, b)),
    );
    let mut mates: Vec<usize> = (0..ends.len())
        .map(|end| adjoining(end, ends.len()))
        .collect();
    let mut tour = Tour::in_order(stroke_count);
    exchange::improve(&mut mates, &neighbours, travel_time, |chain| {
        tour.rearrange(chain)
    });
    // Leave each stroke by its other end, and go on to that end's mate.
    std::iter::successors(Some(0), |entry| Some(mates[entry ^ 1]))
        .take(stroke_count)
        .collect()
}

fn role(end: usize, keep_direction: bool) -> Role {
    if !keep_direction {
        Role::Either
    } else if end.is_multiple_of(2) {
        Role::Start
    } else {
        Role::Finish
    }
}

/// In a ring of `count` ends that are joined 1-2, 3-4 and so on to last-0, the one joined to `end`.
#[inline]
fn adjoining(end: usize, count: usize) -> usize {
    if end % 2 == 1 {
        (end + 1) % count
    } else {
        (end + count - 1) % count
    }
}

struct Tour {
    /// The end by which each stroke is entered, in order. A *slot* is a place in this list.
    entries: Vec<u32>,
    /// Each stroke's slot.
    slots: Vec<u32>,
    /// The entries that a move is writing anew. It is kept to save allocating it for each move.
    moved: Vec<u32>,
}

impl Tour {
    fn in_order(stroke_count: usize) -> Self {
        let count = stroke_count as u32;
        Self {
            entries: (0..count).map(|stroke| 2 * stroke).collect(),
            slots: (0..count).collect(),
            moved: Vec::new(),
        }
    }

    /// Makes the move of `chain` if it leaves one tour, and says whether it did.
    fn rearrange(&mut self, chain: &[usize]) -> bool {
        let pieces = Pieces::new(self, chain);
        // The longest piece stays where it is, and the others are written after it.
        let longest = pieces.longest();
        // If the pen comes back before it has been through every piece, the tour has split.
        if pieces.entered_after(longest).count() + 1 < pieces.count() {
            return false;
        }
        self.moved.clear();
        for cut in pieces.entered_after(longest) {
            let piece = cut / 2;
            let is_backward = cut % 2 == 1;
            self.copy_out(pieces.first_slot(piece), pieces.length(piece), is_backward);
        }
        self.write_back(pieces.last_slot(longest) + 1);
        true
    }

    /// How many ends the pen passes before this one.
    #[inline]
    fn position(&self, end: usize) -> usize {
        let slot = self.slots[end / 2] as usize;
        let is_exit = self.entries[slot] as usize != end;
        2 * slot + usize::from(is_exit)
    }

    /// Adds `length` entries to those moved, from the slot `first` on and round the array's end.
    fn copy_out(&mut self, first: usize, length: usize, is_backward: bool) {
        let start = self.moved.len();
        let before_wrap = length.min(self.entries.len() - first);
        self.moved.extend(&self.entries[first..first + before_wrap]);
        self.moved.extend(&self.entries[..length - before_wrap]);
        if is_backward {
            let piece = &mut self.moved[start..];
            piece.reverse();
            for entry in piece {
                // A stroke that is drawn backward is entered by its other end.
                *entry ^= 1;
            }
        }
    }

    /// Writes the moved entries from the slot `first` on and round the array's end.
    fn write_back(&mut self, first: usize) {
        let room = self.entries.len() - first;
        let (before_wrap, after_wrap) = self.moved.split_at(self.moved.len().min(room));
        for (start, entries) in [(first, before_wrap), (0, after_wrap)] {
            self.entries[start..start + entries.len()].copy_from_slice(entries);
            for (slot, &entry) in (start as u32..).zip(entries) {
                self.slots[entry as usize / 2] = slot;
            }
        }
    }
}

/// An end of a stroke at which a move cuts the tour. Cuts sort in the order of the tour.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    /// See [`Tour::position`].
    position: usize,
    /// Its place in the move's chain.
    link: usize,
}

/// The pieces into which a move cuts a tour. Piece `i` runs from cut `2i` to cut `2i + 1`.
struct Pieces {
    /// Only the first `cut_count` are used.
    cuts: [Cut; LONGEST_CHAIN],
    cut_count: usize,
    /// The cut at each place of the chain.
    cut_of_link: [usize; LONGEST_CHAIN],
    stroke_count: usize,
}

impl Pieces {
    #[inline]
    fn new(tour: &Tour, chain: &[usize]) -> Self {
        let mut cuts = [Cut::default(); LONGEST_CHAIN];
        let used = &mut cuts[..chain.len()];
        for (link, &end) in chain.iter().enumerate() {
            let position = tour.position(end);
            used[link] = Cut { position, link };
        }
        used.sort_unstable();
        // If the first cut is an exit, it ends the piece that wraps round the end of the array.
        if used[0].position % 2 == 1 {
            used.rotate_left(1);
        }
        let mut cut_of_link = [0; LONGEST_CHAIN];
        for (number, cut) in used.iter().enumerate() {
            cut_of_link[cut.link] = number;
        }
        Self {
            cuts,
            cut_count: chain.len(),
            cut_of_link,
            stroke_count: tour.entries.len(),
        }
    }

    fn count(&self) -> usize {
        self.cut_count / 2
    }

    fn first_slot(&self, piece: usize) -> usize {
        self.cuts[2 * piece].position / 2
    }

    fn last_slot(&self, piece: usize) -> usize {
        self.cuts[2 * piece + 1].position / 2
    }

    /// The number of strokes in a piece.
    fn length(&self, piece: usize) -> usize {
        let ahead = self.last_slot(piece) + self.stroke_count - self.first_slot(piece);
        ahead % self.stroke_count + 1
    }

    fn longest(&self) -> usize {
        (0..self.count())
            .max_by_key(|&piece| self.length(piece))
            .unwrap_or(0)
    }

    /// The cut that the move joins to `cut`.
    fn joined_to(&self, cut: usize) -> usize {
        self.cut_of_link[adjoining(self.cuts[cut].link, self.cut_count)]
    }

    /// After the move, the cuts by which the pen enters pieces between leaving `piece` and coming
    /// back to it.
    fn entered_after(&self, piece: usize) -> impl Iterator<Item = usize> {
        let first = self.joined_to(2 * piece + 1);
        std::iter::successors(Some(first), |cut| Some(self.joined_to(cut ^ 1)))
            .take_while(move |&cut| cut != 2 * piece)
    }
}
