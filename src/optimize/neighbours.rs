//! Short lists of the points that each point might be paired with.

use super::{
    index::{Index, Item},
    network::Role,
};
use crate::geom::Point;

/// A point that another could be paired with, and at what cost.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Neighbour {
    pub id: usize,
    pub cost: f64,
}

/// For each point, about `count` of the nearest whose role fits its own, cheapest first.
/// `cost` gives `None` for a pair that must not be made.
pub(super) fn nearest(
    points: &[Point],
    role: impl Fn(usize) -> Role,
    count: usize,
    cost: impl Fn(usize, usize) -> Option<f64>,
) -> Vec<Vec<Neighbour>> {
    let (starts, others): (Vec<Item>, Vec<Item>) = points
        .iter()
        .enumerate()
        .map(|(id, &point)| Item { point, id })
        .partition(|item| role(item.id) == Role::Start);
    let starts = Index::new(starts);
    let others = Index::new(others);

    let mut lists = vec![Vec::new(); points.len()];
    let mut found = Vec::new();
    for item in others.items().iter().chain(starts.items()) {
        let candidates = match role(item.id) {
            Role::Finish => &starts,
            Role::Start | Role::Either => &others,
        };
        // One more than is wanted, since the point may find itself.
        candidates.nearest(item.point, count + 1, f64::INFINITY, &mut found);
        let list = &mut lists[item.id];
        list.reserve_exact(found.len());
        for near in &found {
            if near.id != item.id
                && let Some(cost) = cost(item.id, near.id)
            {
                list.push(Neighbour { id: near.id, cost });
            }
        }
        list.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    }
    lists
}
