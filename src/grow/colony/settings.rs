//! How branches seek their points.

use crate::{
    Error, Result,
    geom::{Number, Vec2, direction},
    grow::{limits::check_finite, spine},
};

/// How branches grow toward scattered points, for [`Tree::colonize`](crate::grow::Tree::colonize):
/// crowns, veins and mycelium.
///
/// Each point draws the nearest part of the tree, if that is within reach. Each part that is drawn
/// grows a step toward its points, and a point is used up when a branch comes near. This is the
/// space colonisation of Runions, Lane and Prusinkiewicz, "Modeling Trees with a Space Colonization
/// Algorithm" (2007).
///
/// ```
/// use inkcap::{grow::{Colony, Tree}, prelude::*};
///
/// let rng = &mut Rng::new(1);
/// let crown = rng.poisson_disc(Rect::new(0.0, 20.0, 60.0, 60.0), 2)?;
///
/// let mut tree = Tree::new(0.3)?;
/// tree.add(&Polyline::line((30, 0), (30, 20)), |_| 0.0)?;
/// tree.colonize(&crown, &Colony::new(2), rng)?;
/// tree.set_pipe_widths(4, 2)?;
/// assert!(tree.branches().len() > 50);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "each method returns the changed colony"]
pub struct Colony {
    spacing: f64,
    pub(super) reach: f64,
    pub(super) spread: f64,
    pub(super) inertia: f64,
    lean_heading: f64,
    lean_strength: f64,
}

impl Colony {
    /// A colony whose finest twigs are about `spacing` apart. Scatter the points about as closely.
    pub fn new(spacing: impl Number) -> Self {
        let spacing = spacing.number();
        Self {
            spacing,
            reach: 6.0 * spacing,
            spread: 8.0,
            inertia: 2.0,
            lean_heading: 0.0,
            lean_strength: 0.0,
        }
    }

    /// How far off a point draws a branch. It starts at 6 spacings. Less gives crooked branches,
    /// and more gives straight ones. If no point is in reach at first, the nearest draws a tip.
    pub fn reach(mut self, distance: impl Number) -> Self {
        self.reach = distance.number();
        self
    }

    /// The deviation of a random turn at each step, in degrees. It starts at 8.
    pub fn spread(mut self, degrees: impl Number) -> Self {
        self.spread = degrees.number();
        self
    }

    /// Each step turns about one part in this many of the way to its points, so more gives sweeping
    /// curves and narrow forks. It is from 1 to 10, and starts at 2.
    pub fn inertia(mut self, steps: impl Number) -> Self {
        self.inertia = steps.number();
        self
    }

    /// Draws every step toward a `heading` too, with a `strength` from 0 to 1, which is as strong
    /// as the points.
    pub fn lean(mut self, heading: impl Number, strength: impl Number) -> Self {
        self.lean_heading = heading.number();
        self.lean_strength = strength.number();
        self
    }

    /// The length of a step.
    pub(super) fn stride(&self, pen_width: f64) -> f64 {
        (0.3 * self.spacing).max(spine::SPACING * pen_width)
    }

    /// How near a branch comes to a point to use it up.
    pub(super) fn arrival(&self, pen_width: f64) -> f64 {
        (0.55 * self.spacing).max(self.stride(pen_width))
    }

    /// What is added to the unit vector toward the points.
    pub(super) fn bias(&self) -> Vec2 {
        direction(self.lean_heading) * self.lean_strength
    }

    pub(super) fn check(&self) -> Result {
        Error::unless_positive("colony spacing", self.spacing)?;
        Error::unless_positive("colony reach", self.reach)?;
        Error::unless_between("colony spread", self.spread, 0.0..=180.0)?;
        Error::unless_between("colony inertia", self.inertia, 1.0..=10.0)?;
        Error::unless_between("colony lean", self.lean_strength, 0.0..=1.0)?;
        check_finite("colony lean heading", self.lean_heading)
    }
}
