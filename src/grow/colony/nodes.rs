//! The rounds of space colonisation.
//!
//! Each point remembers its nearest node, and a new node tells only the points within its reach. So
//! at one density of points, the work grows in step with their number.

use super::{grid::Grid, settings::Colony};
use crate::{
    Error, Result,
    geom::{Point, Polyline, Vec2, direction, heading},
    grow::limits::{check_lines, check_steps},
    random::Rng,
};

/// The most distances that are measured.
const MAX_MEASUREMENTS: u64 = 500_000_000;
/// A node with this many children gives up the points that still draw it. So growth always ends.
const MOST_CHILDREN: u8 = 3;

/// The end of one step.
pub(super) struct Node {
    pub at: Point,
    /// The direction of that step.
    pub along: Vec2,
    /// The node that it grew from, unless it is on a branch that was there before.
    pub parent: Option<usize>,
    /// Whether it ends such a branch.
    pub is_tip: bool,
    pub children: u8,
}

/// What one of the scattered points knows.
struct Lure {
    /// The nearest node within reach.
    node: Option<usize>,
    distance_squared: f64,
    is_used_up: bool,
}

/// How one node is drawn in one round.
#[derive(Clone, Copy)]
struct Pull {
    /// The sum of the unit vectors toward its points.
    sum: Vec2,
    /// The nearest of them.
    nearest: usize,
}

struct Growing<'a> {
    colony: &'a Colony,
    stride: f64,
    arrival: f64,
    points: &'a [Point],
    /// One for each point.
    lures: Vec<Lure>,
    grid: Grid,
    /// The points that draw a node.
    active: Vec<usize>,
    nodes: Vec<Node>,
    /// One for each node. They are empty between rounds.
    pulls: Vec<Option<Pull>>,
    measurements: u64,
}

/// The `old` nodes, followed by those that grow from them toward `points`.
pub(super) fn spread(
    old: Vec<Node>,
    points: &[Point],
    colony: &Colony,
    pen_width: f64,
    rng: &mut Rng,
) -> Result<Vec<Node>> {
    let scatter = Polyline::new(points);
    check_lines("a colony's point", scatter.as_ref())?;
    let Some(bounds) = scatter.bounds() else {
        return Ok(old);
    };

    let arrival = colony.arrival(pen_width);
    let reach = colony.reach.max(2.0 * arrival);
    let lures = points.iter().map(|_| Lure {
        node: None,
        distance_squared: reach * reach,
        is_used_up: false,
    });
    let mut growing = Growing {
        colony,
        stride: colony.stride(pen_width),
        arrival,
        points,
        lures: lures.collect(),
        grid: Grid::new(points, bounds, reach),
        active: Vec::new(),
        nodes: Vec::new(),
        pulls: Vec::new(),
        measurements: 0,
    };
    for node in old {
        growing.add(node)?;
    }
    if growing.active.is_empty() {
        growing.bridge_gap()?;
    }
    while !growing.active.is_empty() {
        growing.round(rng)?;
    }
    Ok(growing.nodes)
}

impl Growing<'_> {
    /// Adds a node, and tells the points near it.
    fn add(&mut self, node: Node) -> Result {
        let index = self.nodes.len();
        self.grid.retain_near(node.at, |point| {
            self.measurements += 1;
            let lure = &mut self.lures[point];
            let distance_squared = node.at.distance_squared(self.points[point]);
            if distance_squared < lure.distance_squared {
                if lure.node.is_none() {
                    self.active.push(point);
                }
                lure.node = Some(index);
                lure.distance_squared = distance_squared;
                lure.is_used_up |= distance_squared <= self.arrival * self.arrival;
            }
            !lure.is_used_up
        });
        self.nodes.push(node);
        self.pulls.push(None);
        self.check_work()
    }

    fn check_work(&self) -> Result {
        check_steps(self.nodes.len() as f64)?;
        let remedy = "scatter fewer points, or shorten the colony's reach";
        Error::unless_within(
            self.measurements as f64,
            MAX_MEASUREMENTS,
            "distances",
            remedy,
        )
    }

    /// Grows the tip that is nearest to any point straight toward it, until some point is in reach.
    fn bridge_gap(&mut self) -> Result {
        let tips = self.nodes.iter().filter(|node| node.is_tip).count();
        self.measurements += tips as u64 * self.points.len() as u64;
        self.check_work()?;
        let Some((mut tip, point)) = self.nearest_tip_and_point() else {
            return Ok(());
        };
        while self.active.is_empty() {
            self.grow(tip, unit(point - self.nodes[tip].at))?;
            tip = self.nodes.len() - 1;
        }
        Ok(())
    }

    fn nearest_tip_and_point(&self) -> Option<(usize, Point)> {
        let mut nearest = None;
        let mut least = f64::INFINITY;
        for (index, tip) in self.nodes.iter().enumerate().filter(|(_, it)| it.is_tip) {
            for &point in self.points {
                if tip.at.distance_squared(point) < least {
                    least = tip.at.distance_squared(point);
                    nearest = Some((index, point));
                }
            }
        }
        nearest
    }

    /// Grows a step from each node that is drawn.
    fn round(&mut self, rng: &mut Rng) -> Result {
        for node in self.gather_pulls() {
            if let Some(pull) = self.pulls[node].take() {
                self.grow(node, self.way(&self.nodes[node], pull, rng))?;
            }
        }
        Ok(())
    }

    /// Adds up the pull on each node, and gives those that have any.
    fn gather_pulls(&mut self) -> Vec<usize> {
        let mut drawn = Vec::new();
        for point in std::mem::take(&mut self.active) {
            self.measurements += 1;
            let lure = &mut self.lures[point];
            let Some(node) = lure.node else {
                continue;
            };
            lure.is_used_up |= self.nodes[node].children >= MOST_CHILDREN;
            if lure.is_used_up {
                continue;
            }
            self.active.push(point);

            let pull = self.pulls[node].get_or_insert_with(|| {
                drawn.push(node);
                Pull {
                    sum: Vec2::ZERO,
                    nearest: point,
                }
            });
            pull.sum += unit(self.points[point] - self.nodes[node].at);
            if self.lures[point].distance_squared < self.lures[pull.nearest].distance_squared {
                pull.nearest = point;
            }
        }
        drawn
    }

    /// The direction in which a node grows.
    fn way(&self, node: &Node, pull: Pull, rng: &mut Rng) -> Vec2 {
        let to_nearest = unit(self.points[pull.nearest] - node.at);
        let to_points = unit(pull.sum) + self.colony.bias();
        let eased = to_points + node.along * (self.colony.inertia - 1.0);
        let way = direction(rng.gaussian(heading(eased), self.colony.spread));

        // Points on opposite sides cancel out, and a step between them gets nearer to none.
        let next = node.at + way * self.stride;
        let nearest = &self.lures[pull.nearest];
        let gets_nearer =
            next.distance_squared(self.points[pull.nearest]) < nearest.distance_squared;
        let is_first_try = node.children == 0 && (node.is_tip || node.parent.is_some());
        if gets_nearer || is_first_try {
            way
        } else {
            to_nearest
        }
    }

    fn grow(&mut self, parent: usize, along: Vec2) -> Result {
        self.nodes[parent].children += 1;
        self.add(Node {
            at: self.nodes[parent].at + along * self.stride,
            along,
            parent: Some(parent),
            is_tip: false,
            children: 0,
        })
    }
}

/// The unit vector along `vector`, or zero if that has no length.
pub(super) fn unit(vector: Vec2) -> Vec2 {
    let length = vector.length();
    if length > 0.0 {
        vector / length
    } else {
        Vec2::ZERO
    }
}
