//! Space colonisation: branches that grow toward scattered points.

mod grid;
mod nodes;
mod settings;

pub use settings::Colony;

use self::nodes::{Node, spread, unit};
use super::{
    branch::{Branch, DEPTH_BEHIND},
    spine,
    tree::Tree,
};
use crate::{
    Result,
    geom::{Point, Polyline},
    random::Rng,
};

impl Tree {
    /// Grows new branches, from those that the tree has, toward `points`. They are single lines
    /// until they are given widths. An empty tree stays empty. See [`Colony`] for an example.
    ///
    /// # Errors
    /// If a number is out of range, the tree is full, or there are so many points within reach of
    /// each other that 500 million distances would be measured.
    pub fn colonize(&mut self, points: &[Point], colony: &Colony, rng: &mut Rng) -> Result {
        colony.check()?;
        let rng = &mut rng.split();
        let (old_nodes, sites) = self.nodes(colony.stride(self.pen_width));
        let nodes = spread(old_nodes, points, colony, self.pen_width, rng)?;

        let first_new = self.branches.len();
        let mut forks = self.forks();
        let grown = self.add_runs(&nodes, sites, &mut forks, rng);
        self.smooth_from(first_new, &forks);
        grown
    }

    /// Nodes about a `stride` apart along every branch, and the site of each.
    fn nodes(&self, stride: f64) -> (Vec<Node>, Vec<Site>) {
        let every = (stride / (spine::SPACING * self.pen_width)).max(1.0) as usize;
        let mut nodes = Vec::new();
        let mut sites = Vec::new();
        for branch in &self.branches {
            // They are counted from the tip, which must have one.
            let points = branch.spine.points();
            for point in (1..points.len()).rev().step_by(every) {
                nodes.push(Node {
                    at: points[point],
                    along: unit(points[point] - points[point - 1]),
                    parent: None,
                    is_tip: point == points.len() - 1,
                    children: 0,
                });
                sites.push(Site {
                    branch: branch.index,
                    point,
                });
            }
        }
        (nodes, sites)
    }

    /// Joins the new `nodes` into branches. At a fork, the way that leads to the most nodes goes on
    /// as the same branch. `sites` has one for each old node, and `forks` one for each branch.
    fn add_runs(
        &mut self,
        nodes: &[Node],
        sites: Vec<Site>,
        forks: &mut Vec<usize>,
        rng: &mut Rng,
    ) -> Result {
        // A shorter branch would be a crumb, in pen widths.
        const SHORTEST: f64 = 4.0;

        let first_new = sites.len();
        let heirs = heirs(nodes);
        let mut sites: Vec<Option<Site>> = sites.into_iter().map(Some).collect();
        sites.resize(nodes.len(), None);

        for first in first_new..nodes.len() {
            let Some(parent) = nodes[first].parent else {
                continue;
            };
            let (Some(site), None) = (sites[parent], sites[first]) else {
                continue;
            };
            let run: Vec<usize> = std::iter::successors(Some(first), |&node| heirs[node]).collect();
            let places = run.iter().map(|&node| nodes[node].at);
            let line = Polyline::new([nodes[parent].at].into_iter().chain(places));
            if line.length() < SHORTEST * self.pen_width {
                continue;
            }
            self.check_room_for(line.length())?;

            let spine = spine::through(line.points(), self.pen_width);
            let segments = spine.points().len() - 1;
            let start = if nodes[parent].is_tip && heirs[parent] == Some(first) {
                self.lengthen(site.branch, &spine);
                site
            } else {
                forks.push(site.point);
                self.add_child(site, spine, rng)
            };
            // The nodes of a run are evenly spaced, and so are the points of its spine.
            for (i, &node) in run.iter().enumerate() {
                let share = (i + 1) as f64 / run.len() as f64;
                sites[node] = Some(Site {
                    branch: start.branch,
                    point: start.point + (share * segments as f64).round() as usize,
                });
            }
        }
        Ok(())
    }

    /// Carries a branch on along `more`, which begins at its tip.
    fn lengthen(&mut self, branch: usize, more: &Polyline) {
        let no_width = vec![0.0; more.points().len()];
        let more = spine::smooth(more, &no_width, self.pen_width);
        let branch = &mut self.branches[branch];
        let points = branch.spine.points().iter().chain(&more.points()[1..]);
        branch.spine = points.collect();
        branch.half_widths.extend(&no_width[1..]);
        self.point_count += no_width.len() - 1;
    }

    /// Adds a branch that leaves from `site`, and gives the site of its own first point.
    fn add_child(&mut self, site: Site, spine: Polyline, rng: &mut Rng) -> Site {
        let parent = &self.branches[site.branch];
        let t = site.point as f64 / (parent.half_widths.len() - 1) as f64;
        let (least, most) = DEPTH_BEHIND.into_inner();
        let no_width = vec![0.0; spine.points().len()];
        self.push(Branch {
            trunk: parent.trunk,
            tag: parent.tag,
            parent: Some(site.branch),
            age: parent.age + t,
            depth: parent.depth + rng.range(least, most),
            ..Branch::new(spine, no_width, rng.split())
        });
        Site {
            branch: self.branches.len() - 1,
            point: 0,
        }
    }
}

/// One point of one branch.
#[derive(Clone, Copy)]
struct Site {
    branch: usize,
    point: usize,
}

/// For each node, the child that leads to the most nodes.
fn heirs(nodes: &[Node]) -> Vec<Option<usize>> {
    let mut sizes = vec![1_usize; nodes.len()];
    let mut heirs: Vec<Option<usize>> = vec![None; nodes.len()];
    // Children come after their parents, so backwards each is counted before it is needed.
    for (child, node) in nodes.iter().enumerate().rev() {
        let Some(parent) = node.parent else {
            continue;
        };
        sizes[parent] += sizes[child];
        if heirs[parent].is_none_or(|heir| sizes[child] >= sizes[heir]) {
            heirs[parent] = Some(child);
        }
    }
    heirs
}
