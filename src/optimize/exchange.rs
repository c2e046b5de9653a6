//! Improving a pairing of points by chains of exchanges.
//!
//! A tour pairs the end of each stroke with the start of the next, and a matching pairs loose ends.
//! In both, a move breaks up to five pairs and makes as many new ones round a cycle. Two is the
//! 2-opt move, and three include every Or-opt move. The chain grows over lists of near neighbours
//! while it stays in credit, as in Lin and Kernighan, "An Effective Heuristic Algorithm for the
//! Traveling-Salesman Problem" (1973).
//!
//! The first move that gains is made, not the best, and the number of searches is bounded. So the
//! result is never worse than the start, but it need not be the best there is.

use std::collections::VecDeque;

use super::neighbours::Neighbour;

/// How many neighbours are tried at each link of a chain.
const BREADTHS: [usize; 4] = [8, 5, 3, 2];
/// The most points in a chain: the first pair, and one more pair for each link.
pub(super) const LONGEST_CHAIN: usize = 2 * (1 + BREADTHS.len());
/// How many searches each point may start, on average.
const SEARCHES_PER_POINT: usize = 12;
/// A smaller gain is rounding.
const LEAST_GAIN: f64 = 1e-9;

/// Makes every move that lowers the total `cost` and that `allow` agrees to.
///
/// `mates` holds the partner of each point, and `neighbours` its candidates, cheapest first.
/// `allow` gets the chain: its pairs 0-1, 2-3 and so on are broken, and 1-2, 3-4 and last-0 are
/// made. A move that it agrees to is always made.
pub(super) fn improve(
    mates: &mut [usize],
    neighbours: &[Vec<Neighbour>],
    cost: impl Fn(usize, usize) -> f64,
    allow: impl FnMut(&[usize]) -> bool,
) {
    let count = mates.len();
    let pair_costs = (0..count).map(|point| cost(point, mates[point])).collect();
    let mut search = Search {
        mates,
        pair_costs,
        neighbours,
        cost,
        allow,
        chain: Vec::new(),
    };
    let mut queue = Queue::full(count);
    for _ in 0..SEARCHES_PER_POINT * count {
        let Some(start) = queue.pop() else {
            break;
        };
        if search.find_move(start) {
            search.make_move(&mut queue);
        }
    }
}

/// The points from which a search is still worth starting, each at most once.
struct Queue {
    points: VecDeque<usize>,
    is_queued: Vec<bool>,
}

impl Queue {
    fn full(count: usize) -> Self {
        Self {
            points: (0..count).collect(),
            is_queued: vec![true; count],
        }
    }

    fn pop(&mut self) -> Option<usize> {
        let point = self.points.pop_front()?;
        self.is_queued[point] = false;
        Some(point)
    }

    fn push(&mut self, point: usize) {
        if !self.is_queued[point] {
            self.is_queued[point] = true;
            self.points.push_back(point);
        }
    }
}

/// A chain's *credit* is the cost of the pairs that it has broken, less that of those it has made.
struct Search<'a, Cost, Allow> {
    mates: &'a mut [usize],
    /// The cost of each point's present pair.
    pair_costs: Vec<f64>,
    neighbours: &'a [Vec<Neighbour>],
    cost: Cost,
    allow: Allow,
    chain: Vec<usize>,
}

impl<Cost, Allow> Search<'_, Cost, Allow>
where
    Cost: Fn(usize, usize) -> f64,
    Allow: FnMut(&[usize]) -> bool,
{
    /// Looks for a move that breaks the pair of `start`, and leaves it in the chain.
    fn find_move(&mut self, start: usize) -> bool {
        self.chain.clear();
        self.chain.extend([self.mates[start], start]);
        self.extend(self.pair_costs[start])
    }

    /// Says whether the chain, which is `credit` ahead, has grown into a move that is allowed.
    fn extend(&mut self, credit: f64) -> bool {
        let links = self.chain.len() / 2 - 1;
        let Some(&breadth) = BREADTHS.get(links) else {
            return false;
        };
        // Every way to close after one more link is tried before any goes deeper.
        self.try_links(credit, breadth, Self::close)
            || self.try_links(credit, breadth, Self::extend)
    }

    /// Says whether pairing the chain's two ends makes a move that gains and is allowed.
    #[inline]
    fn close(&mut self, credit: f64) -> bool {
        let gain = credit - (self.cost)(self.last(), self.chain[0]);
        gain > LEAST_GAIN && (self.allow)(&self.chain)
    }

    /// Links the chain's last point to each of up to `breadth` neighbours in turn, until `finish`
    /// makes a move of it. If none does, the chain is left as it was.
    #[inline]
    fn try_links(
        &mut self,
        credit: f64,
        breadth: usize,
        finish: impl Fn(&mut Self, f64) -> bool,
    ) -> bool {
        let mut tried = 0;
        for next in &self.neighbours[self.last()] {
            // The neighbours only get dearer, so none after this one would stay in credit.
            if next.cost >= credit - LEAST_GAIN || tried == breadth {
                break;
            }
            if self.chain.contains(&next.id) {
                continue;
            }
            tried += 1;
            // Taking the neighbour breaks its pair, and its mate becomes the end of the chain.
            self.chain.extend([next.id, self.mates[next.id]]);
            if finish(self, credit - next.cost + self.pair_costs[next.id]) {
                return true;
            }
            self.chain.truncate(self.chain.len() - 2);
        }
        false
    }

    #[inline]
    fn last(&self) -> usize {
        self.chain[self.chain.len() - 1]
    }

    /// Makes the chain's new pairs, and queues their points, which may now have new moves.
    fn make_move(&mut self, queue: &mut Queue) {
        for i in (1..self.chain.len()).step_by(2) {
            let a = self.chain[i];
            let b = self.chain[(i + 1) % self.chain.len()];
            let cost = (self.cost)(a, b);
            for (point, mate) in [(a, b), (b, a)] {
                self.mates[point] = mate;
                self.pair_costs[point] = cost;
                queue.push(point);
            }
        }
    }
}
