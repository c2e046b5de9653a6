//! Pairing loose ends cheaply.
//!
//! This is a minimum-weight perfect matching, found only roughly because the exact method is too
//! slow for a large drawing. Neighbours are paired greedily, cheapest first. Each end that is left
//! takes the nearest free one, and then [exchanges](super::exchange) mend the worst choices.

use super::{
    exchange,
    index::{Index, Item},
    neighbours::{self, Neighbour},
    network::{LooseEnd, Role},
};
use crate::geom::Point;

/// How many near ends each end may be paired with, besides those that it can ride to.
const NEIGHBOURS: usize = 5;
/// The mate of an end that has none yet.
const UNPAIRED: usize = usize::MAX;

/// Pairs every end, and gives the pairs as places in `ends`.
///
/// A pair costs its `jump`, unless `rides` lists a lower cost for either of the two. `rides` has a
/// list for each end, or is empty.
pub(super) fn pair(
    ends: &[LooseEnd],
    rides: &[Vec<Neighbour>],
    jump: impl Fn(Point, Point) -> f64,
) -> Vec<[usize; 2]> {
    let costs = Costs { ends, rides, jump };
    let neighbours = costs.neighbours();
    let mut mates = pair_neighbours(&neighbours);
    pair_the_rest(ends, &mut mates);
    exchange::improve(&mut mates, &neighbours, |a, b| costs.of(a, b), |_| true);
    mates
        .into_iter()
        .enumerate()
        .filter(|(end, mate)| end < mate)
        .map(|(end, mate)| [end, mate])
        .collect()
}

struct Costs<'a, Jump> {
    ends: &'a [LooseEnd],
    rides: &'a [Vec<Neighbour>],
    jump: Jump,
}

impl<Jump: Fn(Point, Point) -> f64> Costs<'_, Jump> {
    /// The cost of the cheapest way between two ends.
    fn of(&self, a: usize, b: usize) -> f64 {
        let jump = (self.jump)(self.ends[a].at, self.ends[b].at);
        jump.min(self.of_ride(a, b)).min(self.of_ride(b, a))
    }

    /// Infinite if no such ride is listed.
    fn of_ride(&self, from: usize, to: usize) -> f64 {
        self.rides
            .get(from)
            .and_then(|rides| rides.iter().find(|ride| ride.id == to))
            .map_or(f64::INFINITY, |ride| ride.cost)
    }

    /// For each end, those that are near it and those that it can ride to, cheapest first.
    fn neighbours(&self) -> Vec<Vec<Neighbour>> {
        let points: Vec<Point> = self.ends.iter().map(|end| end.at).collect();
        let mut lists = neighbours::nearest(
            &points,
            |end| self.ends[end].role,
            NEIGHBOURS,
            |a, b| Some(self.of(a, b)),
        );
        for (end, (list, rides)) in lists.iter_mut().zip(self.rides).enumerate() {
            list.extend(rides.iter().map(|ride| Neighbour {
                id: ride.id,
                cost: self.of(end, ride.id),
            }));
            list.sort_by(|a, b| a.cost.total_cmp(&b.cost).then(a.id.cmp(&b.id)));
            list.dedup();
        }
        lists
    }
}

/// The mate of each end, after pairing neighbours, cheapest first, while both are free.
fn pair_neighbours(neighbours: &[Vec<Neighbour>]) -> Vec<usize> {
    let mut offers = Vec::new();
    for (end, list) in neighbours.iter().enumerate() {
        offers.extend(list.iter().map(|&neighbour| (end, neighbour)));
    }
    offers.sort_by(|(_, one), (_, other)| one.cost.total_cmp(&other.cost));

    let mut mates = vec![UNPAIRED; neighbours.len()];
    for (end, neighbour) in offers {
        if mates[end] == UNPAIRED && mates[neighbour.id] == UNPAIRED {
            mates[end] = neighbour.id;
            mates[neighbour.id] = end;
        }
    }
    mates
}

/// Pairs each end whose neighbours were all taken with the nearest free end that fits it.
fn pair_the_rest(ends: &[LooseEnd], mates: &mut [usize]) {
    let unpaired: Vec<usize> = (0..ends.len())
        .filter(|&end| mates[end] == UNPAIRED)
        .collect();
    let can_start = unpaired
        .iter()
        .filter(|&&end| ends[end].role != Role::Finish);
    let can_finish = unpaired
        .iter()
        .filter(|&&end| ends[end].role != Role::Start);

    let mut starts = Index::new(can_start.map(|&id| Item {
        point: ends[id].at,
        id,
    }));
    for &end in can_finish {
        // An end that can do both is in the index too, and may have been paired since.
        while mates[end] == UNPAIRED
            && let Some(start) = starts.take_cheapest(ends[end].at, Point::distance)
        {
            if start != end && mates[start] == UNPAIRED {
                mates[end] = start;
                mates[start] = end;
            }
        }
    }
}
