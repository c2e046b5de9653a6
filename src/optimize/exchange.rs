//! Improving a pairing of points by chains of exchanges.
//!
//! A tour pairs the end of each stroke with the start of the next, and a matching pairs loose ends.
//! In both, a move breaks up to five pairs and makes as many new ones round a cycle. Two is the 2-opt
//! move, and three include every Or-opt move. The chain grows over lists of near neighbours while it
//! stays in credit, as in Lin and Kernighan (1973).

use std::collections::VecDeque;

use super::index::Index;
use crate::geom::Point;

/// How many neighbours are tried at each link of a chain.
const BREADTH: [usize; 4] = [8, 5, 3, 2];
/// How many searches each point may start, on average.
const SEARCHES: usize = 12;
/// A smaller gain is rounding.
const LEAST_GAIN: f64 = 1e-9;

/// The points that each point could be paired with, and at what cost, cheapest first.
pub(super) type Neighbours = Vec<Vec<(usize, f64)>>;

/// The `count` nearest of each point. With directions, those that start are paired with those that do not.
pub(super) fn neighbours(
    points: &[Point],
    starts: impl Fn(usize) -> Option<bool>,
    count: usize,
    cost: impl Fn(usize, usize) -> Option<f64>,
) -> Neighbours {
    let side = |is_start: bool| {
        Index::new(
            points
                .iter()
                .copied()
                .zip(0..)
                .filter(|&(_, i)| starts(i).unwrap_or(false) == is_start),
        )
    };
    let (sides, mut found) = ([side(false), side(true)], Vec::new());
    let mut lists = vec![Vec::new(); points.len()];
    for &(point, i) in sides.iter().flat_map(Index::items) {
        sides[usize::from(starts(i) == Some(false))].nearest(
            point,
            count + 1,
            f64::INFINITY,
            &mut found,
        );
        lists[i].reserve_exact(found.len());
        lists[i].extend(
            found
                .iter()
                .filter(|near| near.1 != i)
                .filter_map(|&(_, j)| Some((j, cost(i, j)?))),
        );
        lists[i].sort_by(|a, b| a.1.total_cmp(&b.1));
    }
    lists
}

/// Makes every move that lowers the total `cost` and that `allow` agrees to.
///
/// `allow` gets the chain: its pairs 0-1, 2-3 and so on are broken, and 1-2, 3-4 and last-0 are made.
pub(super) fn improve(
    mates: &mut [usize],
    neighbours: &Neighbours,
    cost: impl Fn(usize, usize) -> f64,
    allow: impl FnMut(&[usize]) -> bool,
) {
    let mut queue: VecDeque<_> = (0..mates.len()).collect();
    let mut is_queued = vec![true; mates.len()];
    let prices = (0..mates.len()).map(|i| cost(i, mates[i])).collect();
    let mut search = Search {
        mates,
        prices,
        neighbours,
        cost,
        allow,
        chain: Vec::new(),
    };
    for _ in 0..SEARCHES * is_queued.len() {
        let Some(start) = queue.pop_front() else {
            break;
        };
        is_queued[start] = false;
        search.chain.clear();
        search.chain.extend([search.mates[start], start]);
        if search.extend(search.prices[start]) {
            for i in (1..search.chain.len()).step_by(2) {
                let (a, b) = (search.chain[i], search.chain[(i + 1) % search.chain.len()]);
                (search.mates[a], search.mates[b]) = (b, a);
                search.prices[a] = (search.cost)(a, b);
                search.prices[b] = search.prices[a];
                queue.extend(
                    [a, b]
                        .into_iter()
                        .filter(|&end| !std::mem::replace(&mut is_queued[end], true)),
                );
            }
        }
    }
}

struct Search<'a, C, A> {
    mates: &'a mut [usize],
    /// The cost of each point's present pair.
    prices: Vec<f64>,
    neighbours: &'a Neighbours,
    cost: C,
    allow: A,
    chain: Vec<usize>,
}

impl<C: Fn(usize, usize) -> f64, A: FnMut(&[usize]) -> bool> Search<'_, C, A> {
    /// Says whether the chain, which is `credit` ahead, has become a move that is allowed.
    fn extend(&mut self, credit: f64) -> bool {
        let Some(&breadth) = BREADTH.get(self.chain.len() / 2 - 1) else {
            return false;
        };
        let near = &self.neighbours[self.chain[self.chain.len() - 1]];
        // Every way to close here is tried before any goes deeper.
        for is_deeper in [false, true] {
            let mut tried = 0;
            for &(next, price) in near {
                if price >= credit - LEAST_GAIN || tried == breadth {
                    break;
                }
                if self.chain.contains(&next) {
                    continue;
                }
                tried += 1;
                let (freed, credit) = (self.mates[next], credit - price + self.prices[next]);
                self.chain.extend([next, freed]);
                let closes = || credit - (self.cost)(freed, self.chain[0]) > LEAST_GAIN;
                if if is_deeper {
                    self.extend(credit)
                } else {
                    closes() && (self.allow)(&self.chain)
                } {
                    return true;
                }
                self.chain.truncate(self.chain.len() - 2);
            }
        }
        false
    }
}
