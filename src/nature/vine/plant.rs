//! The grown plant, and how much of it shows at each value of `grow`.

use super::{
    blade::Blade,
    cane::{self, Cane},
    curve::Curve,
    leaf::Leaf,
    leaf_drawing,
    pens::Assembly,
    stem::Stem,
};
use crate::{Result, geom::lerp, random::Rng, scene::DVec3};

/// The value of `grow` at which everything is full size. Branches are whole at 1.
pub(super) const GROWN: f64 = 1.3;
/// A shoot starts this long after its branch has passed, in units of `grow`.
const SHOOT_DELAY: f64 = 0.1;
/// It then takes this long to grow.
const SHOOT_DURATION: f64 = 0.2;

pub(super) struct Plant {
    pub blade: Blade,
    pub branches: Vec<Branch>,
    pub canes: Vec<Cane>,
    /// The radius of a branch, in model units.
    pub stem_radius: f64,
    /// Gives the rings of the bark, and the joints of the canes.
    pub bark_rng: Rng,
}

pub(super) struct Branch {
    pub curve: Curve,
    /// The value of `grow` at which it starts: later than 0 if it forks from another.
    pub start: f64,
    pub shoots: Vec<Shoot>,
}

/// A branchlet with its leaf, or a tendril.
pub(super) struct Shoot {
    pub curve: Curve,
    /// The value of `grow` at which the branch passes its base.
    pub passed: f64,
    /// A tendril has none.
    pub leaf: Option<Leaf>,
}

impl Plant {
    /// Adds the canes, and as much of the plant as has grown.
    pub fn add(&self, assembly: &mut Assembly, grow: f64) -> Result {
        for (i, cane) in self.canes.iter().enumerate() {
            cane.add(assembly, &mut self.bark_rng.fork("cane").fork(i))?;
        }
        for (i, branch) in self.branches.iter().enumerate() {
            let stem = Stem {
                curve: &branch.curve,
                progress: branch.progress(grow),
                radius: self.stem_radius,
            };
            stem.add(assembly, &mut self.bark_rng.fork(i))?;
            for shoot in &branch.shoots {
                self.add_shoot(assembly, shoot, grow)?;
            }
        }
        Ok(())
    }

    fn add_shoot(&self, assembly: &mut Assembly, shoot: &Shoot, grow: f64) -> Result {
        let progress = shoot.progress(grow.min(GROWN));
        // A branchlet is half as thick as its branch, and a tendril is always a single line.
        let radius = match shoot.leaf {
            Some(_) => 0.5 * self.stem_radius,
            None => 0.0,
        };
        let stem = Stem {
            curve: &shoot.curve,
            progress,
            radius,
        };
        stem.add(assembly, &mut self.bark_rng.fork("shoot"))?;
        if let Some(leaf) = &shoot.leaf {
            leaf_drawing::add(assembly, leaf, &shoot.curve, progress)?;
        }
        Ok(())
    }

    /// Points that bound the plant at every age.
    pub fn extent(&self) -> Vec<DVec3> {
        /// The room round the middle of a stem or a cane, in the radii of the thicker.
        const STEM_ROOM: f64 = 1.5;
        /// A leaf swings as it unfolds, so it is measured at each of these stages.
        const STAGES: [f64; 5] = [0.5, 0.625, 0.75, 0.875, 1.0];

        let room = DVec3::splat(STEM_ROOM * self.stem_radius.max(cane::RADIUS));
        let mut points = Vec::new();
        for middle in self.skeleton() {
            points.extend([middle - room, middle + room]);
        }
        for shoot in self.shoots() {
            if let Some(leaf) = &shoot.leaf {
                for progress in STAGES {
                    points.extend(leaf.extent(&shoot.curve, progress));
                }
            }
        }
        points
    }

    /// Points along the middle of every stem and cane.
    fn skeleton(&self) -> Vec<DVec3> {
        let mut points = Vec::new();
        for curve in self.curves() {
            points.extend(curve.points.iter().step_by(2));
            points.extend(curve.points.last());
        }
        for cane in &self.canes {
            points.extend(cane.points(16));
        }
        points
    }

    fn shoots(&self) -> impl Iterator<Item = &Shoot> {
        self.branches.iter().flat_map(|branch| &branch.shoots)
    }

    /// The paths of the branches, and then those of their shoots.
    pub fn curves(&self) -> impl Iterator<Item = &Curve> {
        let branches = self.branches.iter().map(|branch| &branch.curve);
        branches.chain(self.shoots().map(|shoot| &shoot.curve))
    }
}

impl Branch {
    /// The share of its length that has grown.
    pub fn progress(&self, grow: f64) -> f64 {
        ((grow - self.start) / (1.0 - self.start)).clamp(0.0, 1.0)
    }

    /// The value of `grow` at which its tip passes fraction `t` of its length.
    pub fn passes(&self, t: f64) -> f64 {
        lerp(self.start, 1.0, t)
    }
}

impl Shoot {
    /// The share of its length that has grown.
    pub fn progress(&self, grow: f64) -> f64 {
        ((grow - self.passed - SHOOT_DELAY) / SHOOT_DURATION).clamp(0.0, 1.0)
    }
}
