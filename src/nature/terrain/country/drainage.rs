//! Where the rain goes.
//!
//! The land is flooded from its outlets, lowest point first: the priority flood of Barnes, Lehman
//! and Mulla (2014). A point drains to a neighbour that the flood reached earlier, so all water
//! finds an outlet, even from a pit. Always taking the steepest neighbour would rule the valleys
//! along the grid's eight directions, so chance has a say, as in Fairfield and Leymarie (1991).

use std::{cmp::Reverse, collections::BinaryHeap};

use super::grid::Grid;
use crate::random::Rng;

/// The flood climbs by about this share of the land's height from point to point across a flat.
const CREEP: f64 = 1e-6;

/// How much a point's luck adds to its draw on its neighbours. At 0 the steepest always wins.
const CHANCE: f64 = 1.2;

/// The way down from every point of a grid.
pub struct Drainage {
    /// The point that each drains to. An outlet drains to itself.
    pub receivers: Vec<usize>,
    /// Every point, each after the one that it drains to.
    pub order: Vec<usize>,
    /// The heights with every pit filled to its brim, and tilted a very little toward the way out.
    pub filled: Grid,
    /// The square metres that drain through each point, with its own cell.
    pub drained: Grid,
}

impl Drainage {
    /// Drains `heights` to the points for which `is_outlet` holds, or if none, to the lowest.
    pub fn new(heights: &Grid, is_outlet: &dyn Fn(usize) -> bool, rng: &Rng) -> Self {
        let mut flood = Flood::new(heights, &mut rng.clone());
        let mut outlets: Vec<usize> = heights.indices().filter(|&i| is_outlet(i)).collect();
        if outlets.is_empty() {
            outlets.extend(heights.values().iter().position(|&h| h == flood.lowest));
        }
        for outlet in outlets {
            flood.reach(outlet, outlet, heights[outlet]);
        }

        let mut order = Vec::with_capacity(heights.values().len());
        while let Some(point) = flood.take_lowest() {
            flood.spread_from(point);
            order.push(point);
        }

        let cell_area = heights.cell() * heights.cell();
        let mut drained = heights.with_values(vec![cell_area; order.len()]);
        for &point in order.iter().rev() {
            let receiver = flood.receivers[point];
            if receiver != point {
                drained[receiver] += drained[point];
            }
        }
        Self {
            receivers: flood.receivers,
            order,
            filled: flood.levels,
            drained,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Dry,
    /// On the flood's edge, waiting its turn.
    Reached,
    Covered,
}

struct Flood<'a> {
    heights: &'a Grid,
    lowest: f64,
    /// [`CREEP`] in metres.
    creep: f64,
    /// From 0 to 1 for each point.
    luck: Vec<f64>,
    states: Vec<State>,
    levels: Grid,
    receivers: Vec<usize>,
    /// The reached points. Each is its level in the high half, and its index in the low.
    edge: BinaryHeap<Reverse<u64>>,
}

impl<'a> Flood<'a> {
    fn new(heights: &'a Grid, rng: &mut Rng) -> Self {
        let lowest = heights.lowest();
        let range = (heights.highest() - lowest).max(heights.cell());
        Self {
            heights,
            lowest,
            creep: CREEP * range,
            luck: heights.indices().map(|_| rng.unit()).collect(),
            states: vec![State::Dry; heights.values().len()],
            levels: heights.clone(),
            receivers: heights.indices().collect(),
            edge: BinaryHeap::new(),
        }
    }

    fn reach(&mut self, point: usize, from: usize, level: f64) {
        self.states[point] = State::Reached;
        self.levels[point] = level;
        self.receivers[point] = from;
        // Floats that are not negative sort as their bits do, and whole numbers compare quicker.
        let bits = ((level - self.lowest) as f32).to_bits();
        let key = u64::from(bits) << u32::BITS | point as u64;
        self.edge.push(Reverse(key));
    }

    fn take_lowest(&mut self) -> Option<usize> {
        let Reverse(key) = self.edge.pop()?;
        Some(key as u32 as usize)
    }

    /// Reaches the dry neighbours of `point`, and picks its receiver among the covered ones.
    fn spread_from(&mut self, point: usize) {
        let heights = self.heights;
        let level = self.levels[point];
        let is_outlet = self.receivers[point] == point;
        let mut strongest = 0.0;
        heights.visit_neighbours(point, |next, distance| match self.states[next] {
            State::Dry => {
                // An uneven creep makes a river wander across a flat.
                let luck = self.luck[next];
                let creep = self.creep * (0.2 + 4.0 * luck * luck) * distance / heights.cell();
                self.reach(next, point, heights[next].max(level + creep));
            }
            State::Covered if !is_outlet => {
                let slope = (level - self.levels[next]) / distance;
                let draw = slope * (1.0 + CHANCE * self.luck[next]);
                if draw > strongest {
                    strongest = draw;
                    self.receivers[point] = next;
                }
            }
            _ => {}
        });
        self.states[point] = State::Covered;
    }
}
