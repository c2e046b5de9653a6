//! The curves that branches follow.

use super::{course::Course, support::HEIGHT};
use crate::{
    Error, Result,
    scene::{DVec3, bounds, distances},
};

const MAX_GUIDES: u64 = 64;
/// In model units, once the guides are scaled: the shortest that is kept, all of them together, and
/// the distance between their points.
const SHORTEST: f64 = 0.05;
const LONGEST: u64 = 60;
pub(super) const STEP: f64 = 0.004;

/// Curves for a vine's branches to follow, and the canes that hold them up. z is up, and -y the front.
#[derive(Clone, Debug, PartialEq)]
pub struct Guides {
    pub(crate) branches: Vec<Vec<DVec3>>,
    pub(crate) canes: Vec<[DVec3; 2]>,
}

impl Guides {
    /// Guides that are in model units already.
    pub(super) fn along(branches: Vec<Vec<DVec3>>, canes: Vec<[DVec3; 2]>) -> Self {
        let branches = branches
            .into_iter()
            .map(|points| Course::new(points).smoothed(STEP).points);
        Self {
            branches: branches.collect(),
            canes,
        }
    }

    /// Guides along `curves`, each from its root to its tip, with a cane between each pair of points.
    ///
    /// They may be in any unit: all are scaled together to the size of a pot plant, and the pot goes under
    /// the lowest root. A curve under a fourteenth of that size is dropped.
    ///
    /// # Errors
    /// If a point is not finite, no curve has any length, or there are over 64 curves or canes, or their
    /// length is over 80 times their size.
    pub fn new(curves: &[Vec<DVec3>], canes: &[[DVec3; 2]]) -> Result<Self> {
        if !curves
            .iter()
            .flatten()
            .chain(canes.as_flattened())
            .all(|p| p.abs().cmplt(DVec3::splat(1e30)).all())
        {
            return Err(Error::invalid("guides", "a point is not a finite number"));
        }
        let (low, high) = bounds(curves.iter().flatten().copied()).unwrap_or_default();
        let scale = HEIGHT / (high - low).max_element().max(1e-30);
        let length = |curve: &[DVec3]| scale * distances(curve).pop().unwrap_or(0.0);
        let curves: Vec<_> = curves
            .iter()
            .filter(|curve| length(curve) >= SHORTEST)
            .collect();
        let Some(root) = curves
            .iter()
            .map(|curve| curve[0])
            .min_by(|a, b| a.z.total_cmp(&b.z))
        else {
            return Err(Error::invalid(
                "guides",
                "there is no curve with any length",
            ));
        };
        Error::unless_within(
            curves.len().max(canes.len()) as f64,
            MAX_GUIDES,
            "guides",
            "keep only the main stems",
        )?;
        Error::unless_within(
            curves.iter().map(|curve| length(curve)).sum(),
            LONGEST,
            "units of guide",
            "use simpler curves",
        )?;

        let place = |p: &DVec3| (*p - root) * scale;
        let branches = curves.iter().map(|curve| curve.iter().map(place).collect());
        let canes = canes.iter().map(|ends| ends.each_ref().map(place));
        let is_sound = |[foot, top]: &[DVec3; 2]| {
            foot.distance(*top) >= SHORTEST && foot.length().max(top.length()) < 4.0
        };
        Ok(Self::along(
            branches.collect(),
            canes.filter(is_sound).collect(),
        ))
    }
}
