//! Width profiles: the guide's taper, the pipe model, knobs, and any other.

use super::{branch::Branch, limits::check_width, spine, tree::Tree};
use crate::{
    Error, Result,
    geom::{Number, smoothstep},
    random::{Noise, Rng},
};

/// The guide's smoothstep taper, as a share of the full width: 1 at `age` 0, falling to 0 at `end`.
///
/// ```
/// use inkcap::grow::taper;
///
/// assert_eq!(taper(0, 0.9), 1.0);
/// assert!(taper(0.45, 0.9) < 0.5);
/// assert_eq!(taper(1, 0.9), 0.0);
/// ```
pub fn taper(age: impl Number, end: impl Number) -> f64 {
    guide_taper(age.number(), end.number())
}

fn guide_taper(age: f64, end: f64) -> f64 {
    if end <= 0.0 {
        return 0.0;
    }
    let taper = Taper {
        girth: 1.0,
        start: -1.3,
        end,
    };
    taper.half_width(age) / taper.half_width(0.0)
}

/// A half-width that falls smoothly with age.
pub(crate) struct Taper {
    /// The half-width before the fall.
    pub girth: f64,
    /// The age at which the fall begins.
    pub start: f64,
    /// The age at which no width is left.
    pub end: f64,
}

impl Taper {
    pub fn half_width(&self, age: f64) -> f64 {
        self.girth * (1.0 - smoothstep(self.start, self.end, age))
    }
}

/// The swellings and pinches of one gnarled branch.
pub(crate) struct Knobs {
    /// As a share of the half-width.
    height: f64,
    length: f64,
    noise: Noise,
}

impl Knobs {
    /// Knobs in proportion to a branch of this `half_width`, which still show on a thin one.
    pub fn new(gnarl: f64, half_width: f64, pen_width: f64, noise: Noise) -> Self {
        Self {
            height: 0.14 * gnarl,
            length: 3.0 * half_width + 6.0 * pen_width,
            noise,
        }
    }

    /// The share that is added to the width at a distance from the base.
    pub fn at(&self, distance: f64) -> f64 {
        self.height * self.noise.fbm((distance / self.length, 0), 2)
    }
}

impl Tree {
    /// Makes each branch `width(branch, t)` wide at fraction `t` of its length. Where that is under
    /// a pen's width, the branch is one line. A branch that is wide at its tip ends round.
    ///
    /// ```
    /// use inkcap::{grow::{Tree, taper}, prelude::*};
    ///
    /// let mut tree = Tree::new(0.3)?;
    /// tree.add(&Polyline::line((0, 0), (0, 50)), |_| 1.0)?;
    ///
    /// // As in the guide, a child is as wide as its parent is at the fork.
    /// tree.set_widths(|branch, t| 6.0 * taper(branch.age() + t, 0.9))?;
    /// assert_eq!(tree.branches()[0].width_at(0), 6.0);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a width is NaN or over 1,000 pen widths. One below zero counts as zero.
    pub fn set_widths(&mut self, mut width: impl FnMut(&Branch, f64) -> f64) -> Result {
        self.apply_widths(&mut width)
    }

    /// Sets widths by the pipe model, in which a branch carries a pipe for all that grows beyond
    /// it. The stoutest trunk is `trunk_width` wide.
    ///
    /// At a fork, the parent's width to the power `exponent` is the sum of those beyond. At 2 the
    /// cross-sections add up, which is Leonardo's rule. At 3 the twigs are stouter.
    /// [`Colony`](super::Colony) has an example.
    ///
    /// # Errors
    /// If the width is not from 0 to 1,000 pen widths, or the exponent is not from 1 to 10.
    pub fn set_pipe_widths(&mut self, trunk_width: impl Number, exponent: impl Number) -> Result {
        self.apply_pipe_widths(trunk_width.number(), exponent.number())
    }

    /// Swells and pinches the widths that the branches have now. An `amount` of 1 is as knobbly as
    /// the built-in roots.
    ///
    /// # Errors
    /// If `amount` is not from 0 to 5.
    pub fn gnarl(&mut self, amount: impl Number, rng: &mut Rng) -> Result {
        self.add_knobs(amount.number(), rng)
    }

    /// Multiplies the size of the rounded corners where a child leaves its parent. It starts at 1,
    /// and at 0 they are sharp.
    ///
    /// # Errors
    /// If `flare` is not from 0 to 10.
    pub fn set_flare(&mut self, flare: impl Number) -> Result {
        Error::unless_between("flare", flare.number(), 0.0..=10.0)?;
        self.flare = flare.number();
        Ok(())
    }

    fn apply_widths(&mut self, width: &mut dyn FnMut(&Branch, f64) -> f64) -> Result {
        for index in 0..self.branches.len() {
            let branch = &self.branches[index];
            let half_widths = self.half_widths(&branch.spine, &mut |t| width(branch, t))?;
            self.branches[index].half_widths = half_widths;
        }
        Ok(())
    }

    fn add_knobs(&mut self, amount: f64, rng: &mut Rng) -> Result {
        Error::unless_between("gnarl", amount, 0.0..=5.0)?;
        for branch in &mut self.branches {
            let base = branch.half_widths[0];
            // A single line has nothing to swell, and noise takes time to make.
            if branch
                .half_widths
                .iter()
                .all(|&half| half < 0.5 * self.pen_width)
            {
                continue;
            }
            let knobs = Knobs::new(amount, base, self.pen_width, rng.noise());
            for (half_width, &distance) in
                branch.half_widths.iter_mut().zip(branch.spine.distances())
            {
                // Knobs fade in, to leave the joint clean.
                *half_width *= 1.0 + knobs.at(distance) * smoothstep(0.0, 2.0 * base, distance);
            }
        }
        Ok(())
    }

    fn apply_pipe_widths(&mut self, trunk_width: f64, exponent: f64) -> Result {
        check_width(trunk_width, self.pen_width)?;
        Error::unless_between("pipe exponent", exponent, 1.0..=10.0)?;

        let forks = self.forks();
        let loads = self.loads(&forks);
        let greatest = loads.iter().map(|load| load[0]).fold(0.0, f64::max);
        for (branch, load) in self.branches.iter_mut().zip(loads) {
            let shares = load
                .iter()
                .map(|load| libm::pow(load / greatest, 1.0 / exponent));
            branch.half_widths = shares.map(|share| 0.5 * trunk_width * share).collect();
            ease_steps(&mut branch.half_widths, spine::SPACING * self.pen_width);
        }
        self.smooth_from(0, &forks);
        Ok(())
    }

    /// For each point of each branch, the length of all that grows beyond it.
    fn loads(&self, forks: &[usize]) -> Vec<Vec<f64>> {
        let mut loads = Vec::new();
        for branch in &self.branches {
            loads.push(vec![0.0; branch.half_widths.len()]);
        }
        // Children come after their parents, so backwards each is done before it is needed.
        for branch in self.branches.iter().rev() {
            let mut of_children = 0.0;
            let places = loads[branch.index].iter_mut().zip(branch.spine.distances());
            for (load, distance) in places.rev() {
                of_children += *load;
                *load = of_children + (branch.length() - distance).max(0.0);
            }
            if let Some(parent) = branch.parent {
                loads[parent][forks[branch.index]] += loads[branch.index][0];
            }
        }
        loads
    }
}

/// Spreads out each sudden fall in width, which would show as a step after a fork.
fn ease_steps(half_widths: &mut [f64], spacing: f64) {
    // The most that the half-width falls in a millimetre, in millimetres.
    const STEEPEST: f64 = 0.15;

    for i in 1..half_widths.len() - 1 {
        half_widths[i] = half_widths[i].max(half_widths[i - 1] - STEEPEST * spacing);
    }
}
