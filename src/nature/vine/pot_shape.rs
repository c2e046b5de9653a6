//! The kinds of pot.

use std::ops::Range;

use crate::{
    geom::{Point, Polyline},
    nature::pick::Pick,
    random::Rng,
};

/// How far the lip is above the soil, in model units.
pub(super) const LIP: f64 = 0.014;

/// All that differs between kinds of pot.
pub(super) struct PotShape {
    /// Whether the corners of the profile are smoothed away.
    is_rounded: bool,
    /// In model units. With `None`, it is as high as the stems that hang from it need.
    height: Option<Range<f64>>,
    /// From the foot to the lip and a little way inside, as shares of the radius and the height.
    profile: &'static [(f64, f64)],
}

const FLOWERPOT: PotShape = PotShape {
    is_rounded: false,
    height: Some(0.21..0.25),
    profile: &[
        (0.8, 0.0),
        (0.93, 0.13),
        (0.87, 0.13),
        (0.84, 0.09),
        (0.66, 0.09),
        (0.92, 0.78),
        (1.0, 0.78),
        (1.03, 1.0),
        (0.92, 1.0),
        (0.9, 0.85),
    ],
};

const JAR: PotShape = PotShape {
    is_rounded: true,
    height: Some(0.2..0.26),
    profile: &[
        (0.62, 0.0),
        (0.64, 0.06),
        (0.56, 0.08),
        (0.85, 0.2),
        (1.2, 0.5),
        (1.02, 0.76),
        (0.76, 0.84),
        (0.9, 0.93),
        (1.02, 0.95),
        (0.99, 1.02),
        (0.84, 0.99),
        (0.78, 0.86),
    ],
};

const URN: PotShape = PotShape {
    is_rounded: true,
    height: None,
    profile: &[
        (0.72, 0.0),
        (0.74, 0.05),
        (0.7, 0.08),
        (0.36, 0.11),
        (0.2, 0.22),
        (0.2, 0.3),
        (0.4, 0.33),
        (0.4, 0.36),
        (0.2, 0.38),
        (0.45, 0.43),
        (0.92, 0.52),
        (0.92, 0.66),
        (0.72, 0.7),
        (0.72, 0.84),
        (0.86, 0.94),
        (1.12, 0.97),
        (1.08, 1.01),
        (0.86, 0.99),
        (0.76, 0.93),
    ],
};

const PEDESTAL: PotShape = PotShape {
    is_rounded: false,
    height: None,
    profile: &[
        (0.85, 0.0),
        (0.85, 0.06),
        (0.72, 0.06),
        (0.72, 0.1),
        (0.56, 0.13),
        (0.5, 0.56),
        (0.66, 0.6),
        (0.8, 0.6),
        (0.8, 0.64),
        (0.58, 0.64),
        (0.82, 0.92),
        (0.89, 0.92),
        (0.91, 1.0),
        (0.8, 1.0),
        (0.78, 0.94),
    ],
};

impl PotShape {
    /// A tall pot for a plant that hangs, or a low one for a plant that does not.
    pub fn choose(is_hanging: bool, rng: &mut Rng) -> &'static Self {
        const CHANCE_OF_URN: f64 = 0.55;
        const CHANCE_OF_FLOWERPOT: f64 = 0.6;

        if is_hanging {
            if rng.chance(CHANCE_OF_URN) {
                &URN
            } else {
                &PEDESTAL
            }
        } else if rng.chance(CHANCE_OF_FLOWERPOT) {
            &FLOWERPOT
        } else {
            &JAR
        }
    }

    /// The pot's height, for stems that hang `drop` below the soil.
    pub fn pick_height(&self, drop: f64, rng: &mut Rng) -> f64 {
        /// A tall pot is this much higher than the drop, and never lower than this.
        const SPARE: f64 = 0.07;
        const LOWEST: f64 = 0.42;

        match &self.height {
            Some(range) => range.pick(rng),
            None => (drop + SPARE).max(LOWEST),
        }
    }

    /// The profile at this size, as (radius, height above the soil), in model units.
    pub fn profile(&self, radius: f64, height: f64) -> Polyline {
        let mut profile = Polyline::new(self.profile)
            .scale_about((radius, height), Point::ZERO)
            .translate((0, LIP - height));
        if self.is_rounded {
            profile = Polyline::b_spline(profile.points(), 2, 2e-4);
        }
        profile.subdivided(0.01)
    }
}
