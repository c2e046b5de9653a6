//! Gathering points that nearly coincide into nodes.
//!
//! The points are taken in turn. One that has no node yet becomes a node, and claims the free
//! points within the radius. So no point is farther than the radius from its node, however long a
//! chain of near points may be. The price is that two near points can fall to different nodes.

use std::ops::ControlFlow;

use super::index::Index;
use crate::{geom::Point, parallel};

const UNCLAIMED: usize = usize::MAX;

pub(super) struct Clusters {
    /// Where each node is. Near ones have near numbers.
    pub nodes: Vec<Point>,
    /// The node of each point.
    pub node_of: Vec<usize>,
}

pub(super) fn cluster(points: &[Point], radius: f64) -> Clusters {
    let index = Index::numbered(points.iter().copied());
    // Most points are alone, and threads can find that out side by side.
    let is_alone = parallel::map_indices(points.len(), |place| is_alone(&index, place, radius));

    let mut nodes = Vec::new();
    let mut node_by_place = vec![UNCLAIMED; points.len()];
    for (place, item) in index.items().iter().enumerate() {
        if node_by_place[place] != UNCLAIMED {
            continue;
        }
        let node = nodes.len();
        nodes.push(item.point);
        node_by_place[place] = node;
        if !is_alone[place] {
            index.around(place, radius, |other| {
                if node_by_place[other] == UNCLAIMED {
                    node_by_place[other] = node;
                }
                ControlFlow::Continue(())
            });
        }
    }

    let mut node_of = vec![0; points.len()];
    for (item, node) in index.items().iter().zip(node_by_place) {
        node_of[item.id] = node;
    }
    Clusters { nodes, node_of }
}

fn is_alone(index: &Index, place: usize, radius: f64) -> bool {
    let mut is_alone = true;
    index.around(place, radius, |_| {
        is_alone = false;
        ControlFlow::Break(())
    });
    is_alone
}
