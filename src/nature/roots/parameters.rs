//! The numbers of the model.

use super::habit::Habit;
use crate::{
    Error, Result,
    grow::{Rings, Taper},
    params::Params,
};

crate::params! {
    /// A plant's roots, and the soil round them.
    #[non_exhaustive]
    pub struct RootSystem {
        /// The kind of plant, and how its trunks are laid out.
        habit: Option<Habit> = None;
        /// How many trunks (main roots) there are.
        trunks: Option<u32> = None, 1..=64;
        /// How much each trunk's girth, length, wander and rings differ from the next one's.
        variety: f64 = 1.0, 0..=2;
        /// Curl away from the edge of the page. Off, the roots are shrunk to fit.
        curl: bool = true;
        /// How firmly roots steer away from each other.
        avoid: f64 = 1.0, 0..=2;
        /// How thickly fine roots fill the room that branches leave.
        rootlets: f64 = 1.0, 0..=2;
        /// How thickly hairs grow on the fine roots.
        hairs: f64 = 1.0, 0..=2;
        /// Size of the rounded flare where a root leaves its parent.
        flare: f64 = 1.0, 0..=3;
        /// How far rings give way to light and shade. At 0 every ring goes all the way across.
        shade: f64 = 1.0, 0..=1;
        /// Draw leaves, shoots and grass.
        crown: bool = true;
        /// Density of the strata and stipple. At 0 there is no ground line either.
        soil: f64 = 1.0, 0..=2;
        /// How many stones lie in the soil.
        stones: f64 = 1.0, 0..=3;
        /// Walk, branches, thickness and rings.
        trunk: Trunk = Trunk::default();
    }
}

crate::params! {
    /// A trunk and its branches. Lengths are model units, of which the soil is 18.5 deep.
    #[non_exhaustive]
    pub struct Trunk {
        /// Steps in each branch's walk.
        steps: u32 = 185, 10..=1000;
        /// Length of a step on the trunk, in model units.
        step: f64 = 0.1, 0.01..=0.5;
        /// The heading that roots are drawn to, in degrees. In a star, each trunk keeps its own.
        heading: f64 = -90.0, -180..=0;
        /// Deviation of the random target that each step turns toward, in degrees.
        spread: f64 = 129.0, 0..=400;
        /// Each step turns one part in this many of the way to its target.
        inertia: f64 = 20.0, 2..=200;
        /// How soon a branch gives up its first direction for the heading. At 1, at once.
        gravity: f64 = 0.2, 0..=1;
        /// A branch has children if its step is longer than this, in model units.
        fork_step: f64 = 0.05, 0.001..=0.5;
        /// Fewest children of a branch.
        min_children: u32 = 2, 0..=20;
        /// Most children of a branch.
        max_children: u32 = 3, 0..=20;
        /// The fraction of a branch before which no child starts.
        first_fork: f64 = 0.08, 0..=1;
        /// Angle between a child and its parent, in degrees.
        fork_angle: f64 = 52.0, 10..=120;
        /// A child's step as a share of its parent's, before the loss for starting further along.
        shrink: f64 = 0.72, 0.05..=1;
        /// A child's half-width as a share of its parent's at the fork.
        child_girth: f64 = 0.74, 0.1..=1;
        /// Multiplies every half-width.
        girth: f64 = 1.0, 0..=4;
        /// The age at which a half-width would be 1, where its smooth fall begins.
        taper_start: f64 = -1.3, -4..=0;
        /// The age at which a root has thinned to one line. A trunk ages from 0 to 1.
        taper_end: f64 = 1.1, 0.1..=3;
        /// How knobbly the edges are, and how much the course snakes.
        gnarl: f64 = 1.0, 0..=3;
        /// Most rings on one branch.
        rings: u32 = 2000, 0..=10000;
        /// Least distance between rings on paper, in pen widths.
        ring_spacing: f64 = 2.2, 1.5..=30;
        /// How far noise moves the middle of a ring, as a share of the half-width.
        ring_noise: f64 = 0.26, 0..=2;
        /// Rises and falls of that noise across a ring.
        ring_frequency: f64 = 2.0, 0.1..=10;
        /// Octaves of that noise.
        ring_octaves: u32 = 2, 1..=8;
        /// How fast the noise changes from ring to ring. At 0 every ring has the same shape.
        ring_drift: f64 = 0.07, 0..=1;
        /// How far rings bow toward the tip, as a share of the half-width.
        ring_bow: f64 = 0.55, -1..=1;
    }
}

impl RootSystem {
    /// The sparse picture of the original guide: one bare trunk with a few branches.
    pub fn classic() -> Self {
        Self {
            habit: Some(Habit::Plain),
            trunks: Some(1),
            variety: 0.0,
            curl: false,
            avoid: 0.0,
            rootlets: 0.0,
            hairs: 0.0,
            shade: 0.0,
            crown: false,
            soil: 0.0,
            stones: 0.0,
            trunk: Trunk::classic(),
            ..Self::default()
        }
    }
}

impl Trunk {
    /// The numbers of the original guide.
    pub fn classic() -> Self {
        Self {
            gravity: 1.0,
            min_children: 1,
            max_children: 3,
            first_fork: 0.02,
            fork_angle: 90.0,
            shrink: 0.9,
            child_girth: 1.0,
            taper_end: 0.9,
            gnarl: 0.0,
            rings: 200,
            ring_spacing: 2.8,
            ring_noise: 0.9,
            ring_octaves: 4,
            ring_drift: 0.0,
            ring_bow: 0.0,
            ..Self::default()
        }
    }

    /// Checks the ranges, and what they cannot say.
    pub(super) fn check_whole(&self) -> Result {
        self.check()?;
        if self.min_children > self.max_children {
            let reason = format!(
                "{} is more than max-children, which is {}; change one of them",
                self.min_children, self.max_children
            );
            return Err(Error::invalid("min_children", reason));
        }
        Ok(())
    }

    /// How the trunk and its branches thin with age, in model units.
    pub(super) fn taper(&self) -> Taper {
        Taper {
            girth: self.girth,
            start: self.taper_start,
            end: self.taper_end,
        }
    }

    /// How their rings look.
    pub(super) fn ring_style(&self) -> Rings {
        Rings {
            most: self.rings,
            spacing: self.ring_spacing,
            raggedness: self.ring_noise,
            frequency: self.ring_frequency,
            octaves: self.ring_octaves,
            drift: self.ring_drift,
            bow: self.ring_bow,
        }
    }
}
