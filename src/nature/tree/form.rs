//! The proportions of one tree, which it keeps at every size on paper.
//!
//! A tree is made one unit high, with its foot at the origin. x runs to the right as it is seen, y
//! away from the eye, and z up.

use super::kind::{Cover, Habit, TreeKind};
use crate::{
    geom::Point,
    nature::pick::{Pick, jitter},
    random::Rng,
};

/// In degrees. Clumps that each turn this far from the last fill a disc evenly, as seeds do.
pub(super) const GOLDEN_ANGLE: f64 = 137.5;

pub(super) struct Form {
    pub habit: &'static Habit,
    /// Half the width of the crown.
    pub radius: f64,
    /// The height of the lowest foliage.
    pub clearance: f64,
    /// How far the top is to the right of the foot.
    pub lean: f64,
    rng: Rng,
}

impl Form {
    pub fn new(kind: TreeKind, rng: Rng) -> Self {
        let habit = kind.habit();
        let proportions = &mut rng.fork("proportions");
        Self {
            habit,
            radius: 0.5 * habit.spread.pick(proportions),
            clearance: habit.clearance.pick(proportions),
            lean: jitter(habit.lean, proportions),
            rng,
        }
    }

    /// The random stream of one part of the tree.
    pub fn rng(&self, part: &str) -> Rng {
        self.rng.fork(part)
    }

    /// The height that is this `share` of the way up the crown.
    pub fn height_at(&self, share: f64) -> f64 {
        self.clearance + share * (1.0 - self.clearance)
    }

    /// The x of the middle of the tree at a height.
    pub fn axis_at(&self, height: f64) -> f64 {
        self.lean * height
    }

    /// The middle of the tree at a height, in a flat drawing that is `size` high.
    pub fn on_axis(&self, height: f64, size: f64) -> Point {
        Point::new(self.axis_at(height) * size, height * size)
    }

    /// The radius of the crown at this `share` of the way up it.
    pub fn radius_at(&self, share: f64) -> f64 {
        let belly = self.habit.belly;
        let from_belly = if share > belly {
            (share - belly) / (1.0 - belly)
        } else {
            // The underside is cut off before it closes.
            0.85 * (belly - share) / belly
        };
        let fullness = match self.habit.cover {
            Cover::Tiers if share > belly => (1.0 - from_belly) * (1.0 + 0.25 * from_belly),
            _ => (1.0 - from_belly * from_belly).max(0.0).sqrt(),
        };
        self.radius * fullness
    }
}
