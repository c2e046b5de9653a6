//! The curves that branches follow.

use super::{cane::Cane, curve::Curve};
use crate::{
    Error, Result,
    scene::{DVec3, bounds, distances},
};

/// How high a support stands above the soil. This sets the size of the model's unit.
pub(super) const HEIGHT: f64 = 0.72;
/// The height at which canes and stems start, a little under the soil.
pub(super) const PLANTED: f64 = -0.03;

/// The most curves, and the most canes.
const MAX_GUIDES: u64 = 64;
/// The most that all the curves may measure together, in model units.
const MAX_TOTAL_LENGTH: u64 = 60;
/// A curve or cane shorter than this is dropped, in model units.
const MIN_LENGTH: f64 = 0.05;
/// A cane that reaches this far from the pot is dropped, in model units.
const MAX_CANE_REACH: f64 = 4.0;
/// A coordinate must be under this size, and a whole drawing counts as at least that size.
const HUGE: f64 = 1e30;
const TINY: f64 = 1e-30;

/// Curves for a vine's branches to follow, and the canes that hold them up. z is up, and -y the
/// front.
#[derive(Clone, Debug, PartialEq)]
pub struct Guides {
    pub(super) branches: Vec<Vec<DVec3>>,
    pub(super) canes: Vec<Cane>,
}

impl Guides {
    /// Guides along `curves`, each from its root to its tip, with a cane between each pair of
    /// points.
    ///
    /// They may be in any unit: all are scaled together to the size of a pot plant, and the pot
    /// goes under the lowest root. A curve under a fourteenth of that size is dropped.
    ///
    /// # Errors
    /// If a point is not finite, no curve has any length, or there are over 64 curves or canes, or
    /// their length is over 80 times their size.
    pub fn new(curves: &[Vec<DVec3>], canes: &[[DVec3; 2]]) -> Result<Self> {
        check_points(curves, canes)?;
        // The curves alone set the scale, so a long cane cannot shrink the plant.
        let (low, high) = bounds(curves.iter().flatten().copied()).unwrap_or_default();
        let scale = HEIGHT / (high - low).max_element().max(TINY);

        let curves: Vec<_> = curves
            .iter()
            .filter(|curve| scale * length(curve) >= MIN_LENGTH)
            .collect();
        let origin = lowest_root(&curves)?;
        let count = curves.len().max(canes.len()) as f64;
        let total_length = curves.iter().map(|curve| scale * length(curve)).sum();
        Error::unless_within(count, MAX_GUIDES, "guides", "keep only the main stems")?;
        Error::unless_within(
            total_length,
            MAX_TOTAL_LENGTH,
            "units of guide",
            "use simpler curves",
        )?;

        let branches = curves
            .iter()
            .map(|curve| curve.iter().map(|&p| (p - origin) * scale).collect())
            .collect();
        let canes = canes
            .iter()
            .map(|&[foot, top]| Cane {
                foot: (foot - origin) * scale,
                top: (top - origin) * scale,
            })
            .filter(is_usable)
            .collect();
        Ok(Self::along(branches, canes))
    }

    /// Guides that are in model units already.
    pub(super) fn along(branches: Vec<Vec<DVec3>>, canes: Vec<Cane>) -> Self {
        let branches = branches
            .into_iter()
            .map(|points| Curve::new(points).smoothed().points)
            .collect();
        Self { branches, canes }
    }

    /// The points of all the branches.
    pub(super) fn points(&self) -> impl Iterator<Item = DVec3> {
        self.branches.iter().flatten().copied()
    }
}

fn check_points(curves: &[Vec<DVec3>], canes: &[[DVec3; 2]]) -> Result {
    let mut points = curves.iter().flatten().chain(canes.as_flattened());
    // A NaN fails this comparison too.
    if points.all(|p| p.abs().cmplt(DVec3::splat(HUGE)).all()) {
        Ok(())
    } else {
        Err(Error::invalid("guides", "a point is not a finite number"))
    }
}

fn length(curve: &[DVec3]) -> f64 {
    distances(curve).pop().unwrap_or(0.0)
}

fn lowest_root(curves: &[&Vec<DVec3>]) -> Result<DVec3> {
    curves
        .iter()
        .map(|curve| curve[0])
        .min_by(|a, b| a.z.total_cmp(&b.z))
        .ok_or_else(|| Error::invalid("guides", "there is no curve with any length"))
}

fn is_usable(cane: &Cane) -> bool {
    let reach = cane.foot.length().max(cane.top.length());
    cane.length() >= MIN_LENGTH && reach < MAX_CANE_REACH
}
