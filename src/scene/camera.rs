//! Where a scene is seen from.

use super::DVec3;
use crate::{
    Error, Result,
    geom::{Coords3, Number, direction},
};

/// The unit vector `azimuth` degrees counter-clockwise from +x, and `elevation` degrees above the level.
pub fn toward(azimuth: impl Number, elevation: impl Number) -> DVec3 {
    let (azimuth, elevation) = (azimuth.number(), elevation.number());
    let (round, up) = (direction(azimuth), direction(elevation));
    DVec3::new(round.x * up.x, round.y * up.x, up.y)
}

/// A point of view, and how much of the scene goes on the page. z is up.
///
/// [`orbit`](Self::orbit) frames the whole scene by itself. The other two stand where they are put,
/// crop the scene to the area, and leave out what is behind them, so they may be inside the subject.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// From the subject toward the eye.
    pub(super) back: DVec3,
    /// The way that the page's x runs.
    pub(super) right: DVec3,
    pub(super) framing: Framing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Framing {
    Whole { degrees: f64 },
    Perspective { eye: DVec3, degrees: f64 },
    Orthographic { eye: DVec3, height: f64 },
}

impl Camera {
    /// An orthographic view that fits the whole scene to the area.
    ///
    /// The eye lies toward `azimuth`, in degrees counter-clockwise from +x, and `elevation` degrees
    /// above the level. From an azimuth of -90, x runs to the right.
    pub fn orbit(azimuth: impl Number, elevation: impl Number) -> Self {
        let (azimuth, elevation) = (azimuth.number(), elevation.number());
        let (back, round) = (toward(azimuth, elevation), direction(azimuth));
        Self {
            back,
            right: DVec3::new(-round.y, round.x, 0.0),
            framing: Framing::Whole { degrees: 0.0 },
        }
    }

    /// As [`orbit`](Self::orbit), from near enough that the scene spans about `degrees`.
    /// 0 is orthographic, 30 looks natural, and 90 is a wide lens.
    pub fn orbit_in_perspective(
        azimuth: impl Number,
        elevation: impl Number,
        degrees: impl Number,
    ) -> Self {
        let (azimuth, elevation, degrees) =
            (azimuth.number(), elevation.number(), degrees.number());
        Self {
            framing: Framing::Whole { degrees },
            ..Self::orbit(azimuth, elevation)
        }
    }

    /// A view from `eye`, centred on `target`, in which the area's height spans `degrees`.
    /// Whatever is nearer than a thousandth of the way to the target is cut away.
    pub fn perspective(eye: impl Coords3, target: impl Coords3, degrees: impl Number) -> Self {
        let degrees = degrees.number();
        let eye = eye.point3();
        Self::aimed(eye - target.point3(), Framing::Perspective { eye, degrees })
    }

    /// A parallel view from `eye`, centred on `target`, in which the area is `height` scene units high.
    pub fn orthographic(eye: impl Coords3, target: impl Coords3, height: impl Number) -> Self {
        let height = height.number();
        let eye = eye.point3();
        Self::aimed(eye - target.point3(), Framing::Orthographic { eye, height })
    }

    /// A parallel view of everything, from the direction `back`.
    pub(super) fn whole_from(back: DVec3) -> Self {
        Self::aimed(back, Framing::Whole { degrees: 0.0 })
    }

    /// The directions to the right, up, and toward the eye, as columns.
    pub(crate) fn axes(&self) -> glam::DMat3 {
        let back = self.back.normalize();
        glam::DMat3::from_cols(self.right, back.cross(self.right), back)
    }

    /// Whether the camera looks down on a floor at this height.
    pub(super) fn is_above(&self, height: f64) -> bool {
        match self.framing {
            Framing::Perspective { eye, .. } => eye.z > height,
            _ => self.back.z > 0.0,
        }
    }

    pub(super) fn crops(&self) -> bool {
        !matches!(self.framing, Framing::Whole { .. })
    }

    fn aimed(back: DVec3, framing: Framing) -> Self {
        Self {
            back,
            right: DVec3::Z.cross(back).normalize_or(DVec3::X),
            framing,
        }
    }

    pub(super) fn check(&self) -> Result {
        let refuse = |reason: &str| Err(Error::invalid("camera", reason));
        match self.framing {
            _ if !self.back.length().is_finite() => {
                refuse("its place or aim is not a finite number")
            }
            _ if self.back.try_normalize().is_none() => {
                refuse("the eye is at the target; move one of them")
            }
            Framing::Whole { degrees: 0.0 } => Ok(()),
            Framing::Whole { degrees } | Framing::Perspective { degrees, .. }
                if !(0.01..=170.0).contains(&degrees) =>
            {
                refuse(&format!(
                    "the field of view must be from 0.01 to 170 degrees, not {degrees}"
                ))
            }
            Framing::Orthographic { height, .. } => Error::unless_positive("camera height", height),
            _ => Ok(()),
        }
    }
}
