//! Where a scene is seen from.

use std::ops::RangeInclusive;

use glam::{DMat3, DVec3};

use crate::{
    Error, Result,
    geom::{Coords3, Number, direction},
};

/// The angles that a view in perspective may span, in degrees.
const FIELDS_OF_VIEW: RangeInclusive<f64> = 0.01..=170.0;

/// The unit vector `azimuth` degrees counter-clockwise from +x, and `elevation` degrees above the
/// level.
pub fn toward(azimuth: impl Number, elevation: impl Number) -> DVec3 {
    let round = direction(azimuth);
    let up = direction(elevation);
    DVec3::new(round.x * up.x, round.y * up.x, up.y)
}

/// A point of view, and how much of the scene goes on the page. z is up.
///
/// [`orbit`](Self::orbit) frames the whole scene by itself. The other two stand where they are put,
/// crop the scene to the area, and leave out what is behind them, so they may be inside the
/// subject.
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
    /// The scene is fitted to the area, and spans about this angle. At 0 the view is parallel.
    Whole { degrees: f64 },
    /// The area's height spans this angle.
    Perspective { eye: DVec3, degrees: f64 },
    /// The area is this many scene units high.
    Orthographic { eye: DVec3, height: f64 },
}

impl Camera {
    /// An orthographic view that fits the whole scene to the area.
    ///
    /// The eye lies toward `azimuth`, in degrees counter-clockwise from +x, and `elevation` degrees
    /// above the level. From an azimuth of -90, x runs to the right.
    pub fn orbit(azimuth: impl Number, elevation: impl Number) -> Self {
        let azimuth = azimuth.number();
        let round = direction(azimuth);
        Self {
            back: toward(azimuth, elevation),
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
        let degrees = degrees.number();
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

    /// A parallel view from `eye`, centred on `target`, in which the area is `height` scene units
    /// high.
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
    pub(crate) fn axes(&self) -> DMat3 {
        let back = self.back.normalize();
        DMat3::from_cols(self.right, back.cross(self.right), back)
    }

    /// Whether the camera looks down on a floor at this height.
    pub(super) fn is_above(&self, height: f64) -> bool {
        match self.framing {
            Framing::Perspective { eye, .. } => eye.z > height,
            Framing::Whole { .. } | Framing::Orthographic { .. } => self.back.z > 0.0,
        }
    }

    /// Whether the camera leaves out what is beyond the area, instead of fitting it in.
    pub(super) fn crops(&self) -> bool {
        !matches!(self.framing, Framing::Whole { .. })
    }

    fn aimed(back: DVec3, framing: Framing) -> Self {
        Self {
            back,
            // Straight up or down, any level direction would do.
            right: DVec3::Z.cross(back).normalize_or(DVec3::X),
            framing,
        }
    }

    pub(super) fn check(&self) -> Result {
        if !self.back.length().is_finite() {
            return refuse("its place or aim is not a finite number");
        }
        if self.back.try_normalize().is_none() {
            return refuse("the eye is at the target; move one of them");
        }
        match self.framing {
            Framing::Whole { degrees: 0.0 } => Ok(()),
            Framing::Whole { degrees } | Framing::Perspective { degrees, .. } => {
                check_field_of_view(degrees)
            }
            Framing::Orthographic { height, .. } => Error::unless_positive("camera height", height),
        }
    }
}

fn check_field_of_view(degrees: f64) -> Result {
    if FIELDS_OF_VIEW.contains(&degrees) {
        return Ok(());
    }
    let (least, most) = FIELDS_OF_VIEW.into_inner();
    refuse(&format!(
        "the field of view must be from {least} to {most} degrees, not {degrees}"
    ))
}

fn refuse(reason: &str) -> Result {
    Err(Error::invalid("camera", reason))
}
