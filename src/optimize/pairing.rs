//! Pairing loose ends cheaply: greedily, and then by exchanges.

use super::{
    exchange::{self, Neighbours},
    index::Index,
    network::Loose,
};
use crate::geom::Point;

const NEAREST: usize = 5;
const FREE: usize = usize::MAX;

/// Pairs every end. A pair costs its `jump`, unless `rides` lists a lower price for either of the two.
pub(super) fn pair(
    ends: &[Loose],
    rides: &[Vec<(usize, f64)>],
    jump: impl Fn(Point, Point) -> f64,
) -> Vec<[usize; 2]> {
    let points: Vec<_> = ends.iter().map(|end| end.at).collect();
    let cost = |a: usize, b: usize| {
        let listed = |a: usize, b| {
            rides
                .get(a)?
                .iter()
                .find(|ride| ride.0 == b)
                .map(|ride| ride.1)
        };
        listed(a, b)
            .into_iter()
            .chain(listed(b, a))
            .fold(jump(points[a], points[b]), f64::min)
    };
    let mut neighbours: Neighbours = exchange::neighbours(
        &points,
        |i| ends[i].starts,
        NEAREST,
        |a, b| Some(cost(a, b)),
    );
    for (a, (near, rides)) in neighbours.iter_mut().zip(rides).enumerate() {
        near.extend(rides.iter().map(|&(b, _)| (b, cost(a, b))));
        near.sort_by(|one, other| one.1.total_cmp(&other.1).then(one.0.cmp(&other.0)));
        near.dedup();
    }

    let mut offers: Vec<_> = neighbours
        .iter()
        .enumerate()
        .flat_map(|(a, near)| near.iter().map(move |&(b, price)| (price, a, b)))
        .collect();
    offers.sort_by(|one, other| one.0.total_cmp(&other.0));
    let mut mates = vec![FREE; ends.len()];
    for (_, a, b) in offers {
        if mates[a] == FREE && mates[b] == FREE {
            (mates[a], mates[b]) = (b, a);
        }
    }
    let rest: Vec<_> = (0..ends.len()).filter(|&i| mates[i] == FREE).collect();
    let mut index = Index::new(
        rest.iter()
            .filter(|&&i| ends[i].starts != Some(false))
            .map(|&i| (points[i], i)),
    );
    for a in rest.into_iter().filter(|&i| ends[i].starts != Some(true)) {
        while mates[a] == FREE
            && let Some((_, b)) = index.take_cheapest(points[a], Point::distance)
        {
            if b != a && mates[b] == FREE {
                (mates[a], mates[b]) = (b, a);
            }
        }
    }
    exchange::improve(&mut mates, &neighbours, cost, |_| true);
    mates
        .into_iter()
        .enumerate()
        .filter(|(a, b)| a < b)
        .map(<[usize; 2]>::from)
        .collect()
}
