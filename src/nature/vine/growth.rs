//! Growing a whole plant on its guides: where each branchlet, leaf and tendril goes.

use std::ops::Range;

use super::{
    blade::Blade,
    branchlet::{Neighbours, PlacedLeaf, distance_as_seen},
    curve::Curve,
    guides::Guides,
    leaf::Leaf,
    plant::{Branch, Plant, Shoot},
    stem, tendril,
};
use crate::{
    geom::{lerp, smoothstep},
    nature::pick::Pick,
    random::Rng,
    scene::DVec3,
};

/// Branchlets start between these fractions of a branch's length.
const FIRST_FORK: f64 = 0.05;
const LAST_FORK: f64 = 0.9;
/// A branch shorter than this, in model units, has fewer branchlets in proportion.
const FULL_BRANCH: f64 = 0.4;

/// How long the leaves are. All but `usual` multiply the length.
struct LeafLengths {
    /// In model units.
    usual: f64,
    /// From one plant to another.
    by_plant: Range<f64>,
    /// From one leaf to another.
    by_leaf: Range<f64>,
    /// At the root of a branch, and at its tip.
    at_root: f64,
    at_tip: f64,
    /// For a leaf that finds no light.
    stunted: f64,
    /// The crowding at which a leaf starts to be stunted, and at which it is in full.
    stunting: Range<f64>,
}

const LEAF_LENGTHS: LeafLengths = LeafLengths {
    usual: 0.125,
    by_plant: 0.9..1.15,
    by_leaf: 0.85..1.1,
    at_root: 1.05,
    at_tip: 0.7,
    stunted: 0.6,
    stunting: 0.5..2.0,
};

impl LeafLengths {
    /// The factor for a leaf at fraction `t` of its branch.
    fn along_branch(&self, t: f64) -> f64 {
        lerp(self.at_root, self.at_tip, t * t)
    }

    /// The factor for a leaf that is this crowded.
    fn in_crowd(&self, crowding: f64) -> f64 {
        let stunting = smoothstep(self.stunting.start, self.stunting.end, crowding);
        lerp(1.0, self.stunted, stunting)
    }
}

/// What a plant puts out along its guides.
pub(super) struct Growth<'a> {
    pub blade: Blade,
    /// Multiplies the size of the leaves.
    pub leaf_size: f64,
    /// Branchlets on a branch, besides the one near its tip.
    pub branchlets: u32,
    /// Tendrils on a branch.
    pub tendrils: u32,
    /// The radius of a branch, in model units.
    pub stem_radius: f64,
    /// Whether a point is inside something that leaves should keep out of.
    pub is_in_the_way: &'a dyn Fn(DVec3) -> bool,
}

impl Growth<'_> {
    /// The grown plant, with a branch along each guide.
    pub fn along(&self, guides: &Guides, rng: &Rng) -> Plant {
        let variation = LEAF_LENGTHS.by_plant.pick(&mut rng.fork("size"));
        let mut foliage = Foliage {
            blade: self.blade,
            leaf_length: LEAF_LENGTHS.usual * self.leaf_size * variation,
            leaves: Vec::new(),
            stems: sparse_points(guides),
            is_in_the_way: self.is_in_the_way,
        };

        let mut branches = Vec::new();
        for (i, guide) in guides.branches.iter().enumerate() {
            let mut branch = Branch {
                curve: Curve::new(guide.iter().copied()),
                start: start_time(guide[0], &branches),
                shoots: Vec::new(),
            };
            let rng = &mut rng.fork("branch").fork(i);
            self.add_branchlets(&mut branch, &mut foliage, rng);
            self.add_tendrils(&mut branch, rng);
            branches.push(branch);
        }

        Plant {
            blade: self.blade,
            branches,
            canes: guides.canes.clone(),
            stem_radius: self.stem_radius,
            bark_rng: rng.fork("bark"),
        }
    }

    fn add_branchlets(&self, branch: &mut Branch, foliage: &mut Foliage, rng: &mut Rng) {
        let fullness = (branch.curve.length() / FULL_BRANCH).min(1.0);
        let count = (f64::from(self.branchlets) * fullness).ceil() as usize;
        for (i, fork) in pick_forks(count, rng).into_iter().enumerate() {
            let shoot = foliage.sprout(branch, fork, &mut rng.fork("branchlet").fork(i));
            branch.shoots.push(shoot);
        }
    }

    fn add_tendrils(&self, branch: &mut Branch, rng: &Rng) {
        for i in 0..self.tendrils {
            let rng = &mut rng.fork("tendril").fork(i);
            let fork = tendril::pick_fork(i, self.tendrils, rng);
            branch.shoots.push(Shoot {
                curve: tendril::coil(branch.curve.frame(fork), rng),
                passed: branch.passes(fork),
                leaf: None,
            });
        }
    }
}

/// The leaves so far, and all else that the next one should keep clear of.
struct Foliage<'a> {
    blade: Blade,
    /// The usual length of a leaf on this plant, in model units.
    leaf_length: f64,
    leaves: Vec<PlacedLeaf>,
    /// Points of the branches and canes.
    stems: Vec<DVec3>,
    is_in_the_way: &'a dyn Fn(DVec3) -> bool,
}

impl Foliage<'_> {
    /// Grows a branchlet from fraction `fork` of `branch`, and notes the room that its leaf takes.
    fn sprout(&mut self, branch: &Branch, fork: f64, rng: &mut Rng) -> Shoot {
        let variation = LEAF_LENGTHS.by_leaf.pick(rng);
        let length = self.leaf_length * LEAF_LENGTHS.along_branch(fork) * variation;
        let mut leaf = Leaf::new(self.blade, length, rng);

        // The leaf is given the best place that there is, and stays small if that is a poor one.
        let base = branch.curve.frame(fork);
        let walk = self.near(base.at).best_walk(base, &leaf, rng);
        leaf.length *= LEAF_LENGTHS.in_crowd(walk.crowding);
        self.leaves.push(PlacedLeaf {
            middle: leaf.middle(&walk.curve),
            length: leaf.length,
        });
        Shoot {
            curve: walk.curve.smoothed(),
            passed: branch.passes(fork),
            leaf: Some(leaf),
        }
    }

    /// What a leaf could meet, if its branchlet starts at `base`.
    fn near(&self, base: DVec3) -> Neighbours<'_> {
        /// A little more than the length of a branchlet, in model units.
        const BRANCHLET_REACH: f64 = 0.25;
        /// These bound the time that a very dense plant takes.
        const MOST_LEAVES: usize = 60;
        const MOST_STEM_POINTS: usize = 200;

        let reach = BRANCHLET_REACH + 2.0 * self.leaf_length;
        let newest_first = self.leaves.iter().rev().copied();
        let leaves = newest_first
            .filter(|leaf| distance_as_seen(leaf.middle, base) < reach)
            .take(MOST_LEAVES);
        let stems = self
            .stems
            .iter()
            .copied()
            .filter(|&p| distance_as_seen(p, base) < reach)
            .take(MOST_STEM_POINTS);
        Neighbours {
            leaves: leaves.collect(),
            stems: stems.collect(),
            is_in_the_way: self.is_in_the_way,
        }
    }
}

/// Points along the branches and canes, about half a leaf apart.
fn sparse_points(guides: &Guides) -> Vec<DVec3> {
    const BRANCH_STRIDE: usize = 14;
    const CANE_STEPS: usize = 12;

    let mut points = Vec::new();
    for branch in &guides.branches {
        points.extend(branch.iter().step_by(BRANCH_STRIDE));
    }
    for cane in &guides.canes {
        points.extend(cane.points(CANE_STEPS));
    }
    points
}

/// Where `count` branchlets start, and one more near the tip, as fractions of the branch.
fn pick_forks(count: usize, rng: &mut Rng) -> Vec<f64> {
    let mut forks = Vec::new();
    for i in 0..count {
        // There is one in each stretch, so that none is bare. The square root moves them up.
        let even = (i as f64 + 0.5) / count as f64;
        let jittered = (i as f64 + rng.unit()) / count as f64;
        forks.push(lerp(FIRST_FORK, LAST_FORK, jittered.sqrt().midpoint(even)));
    }
    forks.push(LAST_FORK);
    forks
}

/// The value of `grow` at which a branch starts from `root`: when an `earlier` one first passes it.
fn start_time(root: DVec3, earlier: &[Branch]) -> f64 {
    /// A root no higher than this is in the soil, and waits for nothing.
    const SOIL: f64 = 0.02;

    if root.z <= SOIL {
        return 0.0;
    }
    let first_pass = earlier
        .iter()
        .filter_map(|branch| time_of_passing(branch, root))
        .reduce(f64::min);
    // Even a fork at the very tip of another branch must have time to grow.
    first_pass.map_or(0.0, |time| time.min(LAST_FORK))
}

/// The value of `grow` at which `branch` first touches `point`, if it ever does.
fn time_of_passing(branch: &Branch, point: DVec3) -> Option<f64> {
    const TOUCHING: f64 = 4.0 * stem::RADIUS;

    let curve = &branch.curve;
    let index = curve
        .points
        .iter()
        .position(|p| p.distance(point) < TOUCHING)?;
    Some(branch.passes(curve.distances[index] / curve.length()))
}
