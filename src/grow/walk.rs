//! A way of walking: where it is drawn to, and how it strays.

use std::{fmt, sync::Arc};

use super::limits::{check_finite, check_not_negative, check_point};
use crate::{
    Error, Result,
    geom::{Coords, Number, Point, Vec2, heading},
};

/// A way of wandering, for a [turtle](crate::Turtle::wander) or a [tree](super::Tree::grow).
///
/// Before each step, the walker turns part of the way to a target heading, which is drawn from a
/// normal distribution about its aim. The difference is taken on the number line, not round the
/// circle: with a wide spread, turning the short way round would lose the pull altogether.
///
/// ```
/// use inkcap::{grow::Walk, prelude::*};
///
/// let falling = Walk::toward(-90).spread(60).inertia(10);
/// let mut turtle = Turtle::at((50, 100));
/// turtle.wander(80, &falling, &mut Rng::new(1))?;
/// assert!(turtle.position().y < 40.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "each method returns the changed walk"]
pub struct Walk {
    pub(super) aim: Aim,
    pub(super) stride: f64,
    pub(super) spread: f64,
    pub(super) inertia: f64,
    /// Unless it is set, it depends on what walks.
    pub(super) pull: Option<f64>,
    pub(super) meander: Meander,
    pub(super) avoid: f64,
    /// Unless it is set, it depends on the pen.
    pub(super) gap: Option<f64>,
    /// Unless it is set, it depends on the walker's width.
    pub(super) overlap: Option<f64>,
}

/// What a walk is drawn to.
#[derive(Clone)]
pub(super) enum Aim {
    /// The heading that it sets out on.
    Ahead,
    Heading(f64),
    Point(Point),
    Field(Arc<dyn Fn(Point) -> f64 + Send + Sync>),
}

/// How a walk snakes from side to side of its heading.
#[derive(Clone, Copy, Debug)]
pub(super) struct Meander {
    /// How far it swings to each side, in degrees.
    pub swing: f64,
    /// The distance of a swing to both sides and back.
    pub wavelength: f64,
}

/// What a field may give for [`Walk::along`]: a heading in degrees, or a [`Vec2`].
pub trait Bearing {
    /// The heading in degrees, or NaN if there is none.
    fn degrees(self) -> f64;
}

impl Bearing for f64 {
    fn degrees(self) -> f64 {
        self
    }
}

impl Bearing for Vec2 {
    fn degrees(self) -> f64 {
        if self == Self::ZERO {
            f64::NAN
        } else {
            heading(self)
        }
    }
}

impl Walk {
    /// A walk that is drawn to a heading: -90 for roots, and 90 for shoots.
    pub fn toward(heading: impl Number) -> Self {
        Self::aimed(Aim::Heading(heading.number()))
    }

    /// A walk that keeps, on the whole, to the heading that it sets out on.
    pub fn ahead() -> Self {
        Self::aimed(Aim::Ahead)
    }

    /// A walk that is drawn to a point, and ends if it gets there.
    ///
    /// ```
    /// use inkcap::{grow::Walk, prelude::*};
    ///
    /// let mut turtle = Turtle::new();
    /// turtle.wander(500, &Walk::toward_point((30, 40)), &mut Rng::new(1))?;
    /// assert_eq!(turtle.position(), Point::new(30.0, 40.0));
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    pub fn toward_point(point: impl Coords) -> Self {
        Self::aimed(Aim::Point(point.point()))
    }

    /// A walk that follows a `field`, which gives a heading or a vector for each point. It ends
    /// where the field is NaN or the zero vector. It starts with a spread of 10 and an inertia of
    /// 2, so it follows closely.
    ///
    /// ```
    /// use inkcap::{grow::Walk, prelude::*};
    ///
    /// let rng = &mut Rng::new(1);
    /// let noise = rng.noise();
    /// let breeze = Walk::along(move |p| 90.0 * noise.at((p.x / 30.0, p.y / 30.0)));
    /// let whirl = Walk::along(|p| Vec2::new(-p.y, p.x));
    /// Turtle::at((10, 0)).wander(40, &breeze, rng)?.wander(40, &whirl, rng)?;
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    pub fn along<B: Bearing>(field: impl Fn(Point) -> B + Send + Sync + 'static) -> Self {
        let field = Aim::Field(Arc::new(move |point| field(point).degrees()));
        Self::aimed(field).spread(10.0).inertia(2.0)
    }

    /// The deviation of the random target, in degrees. It starts at the guide's 129.
    pub fn spread(mut self, degrees: impl Number) -> Self {
        self.spread = degrees.number();
        self
    }

    /// Each step turns one part in this many of the way to its target, so more is smoother. It is
    /// at least 1, and starts at 20.
    pub fn inertia(mut self, steps: impl Number) -> Self {
        self.inertia = steps.number();
        self
    }

    /// The length of a step. It starts at 0.5 mm.
    pub fn stride(mut self, length: impl Number) -> Self {
        self.stride = length.number();
        self
    }

    /// How soon the aim takes over from the first heading: at 0 never, and at 1 at once. It starts
    /// at 1, but at 0.2 for the side branches of a walk [`toward`](Self::toward) a heading.
    pub fn pull(mut self, share: impl Number) -> Self {
        self.pull = Some(share.number());
        self
    }

    /// Snakes about `degrees` to each side of the course, and back about every `wavelength`.
    pub fn meander(mut self, degrees: impl Number, wavelength: impl Number) -> Self {
        self.meander = Meander {
            swing: degrees.number(),
            wavelength: wavelength.number(),
        };
        self
    }

    /// In a [`Room`](super::Room), how firmly it steers away from what is drawn, from 0 to 10. It
    /// starts at 1.
    pub fn avoid(mut self, firmness: impl Number) -> Self {
        self.avoid = firmness.number();
        self
    }

    /// In a [`Room`](super::Room), how near it comes to what is drawn before it stops. It starts at
    /// 4 pen widths, and is kept between 2 and 15.
    pub fn gap(mut self, distance: impl Number) -> Self {
        self.gap = Some(distance.number());
        self
    }

    /// In a [`Room`](super::Room), the share of its length that may cross what is drawn, from 0 to
    /// 1. It starts at 0 for a turtle or a fine branch, and at 0.65 for a stout one.
    pub fn overlap(mut self, share: impl Number) -> Self {
        self.overlap = Some(share.number());
        self
    }

    fn aimed(aim: Aim) -> Self {
        Self {
            aim,
            stride: 0.5,
            spread: 129.0,
            inertia: 20.0,
            pull: None,
            meander: Meander {
                swing: 0.0,
                wavelength: 1.0,
            },
            avoid: 1.0,
            gap: None,
            overlap: None,
        }
    }

    /// The gap that is kept in a room for this pen, which can feel no finer and no further.
    pub(super) fn gap_for(&self, pen_width: f64) -> f64 {
        let gap = self.gap.unwrap_or(4.0 * pen_width);
        gap.clamp(2.0 * pen_width, 15.0 * pen_width)
    }

    /// Refuses a setting that cannot be walked.
    pub(super) fn check(&self) -> Result {
        // No angle or count of steps has any use beyond this, and sums of them stay finite.
        const VAST: f64 = 1e6;

        match self.aim {
            Aim::Heading(heading) => check_finite("walk heading", heading)?,
            Aim::Point(point) => check_point("walk target", point)?,
            Aim::Ahead | Aim::Field(_) => {}
        }
        Error::unless_positive("walk stride", self.stride)?;
        Error::unless_between("walk spread", self.spread, 0.0..=VAST)?;
        Error::unless_between("walk inertia", self.inertia, 1.0..=VAST)?;
        Error::unless_between("walk pull", self.pull.unwrap_or(0.0), 0.0..=1.0)?;
        Error::unless_between("meander angle", self.meander.swing, 0.0..=360.0)?;
        Error::unless_between("meander wavelength", self.meander.wavelength, 0.001..=VAST)?;
        Error::unless_between("walk avoid", self.avoid, 0.0..=10.0)?;
        Error::unless_between("walk overlap", self.overlap.unwrap_or(0.0), 0.0..=1.0)?;
        check_not_negative("walk gap", self.gap.unwrap_or(0.0))
    }
}

impl fmt::Debug for Aim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ahead => write!(f, "ahead"),
            Self::Heading(heading) => write!(f, "toward {heading}"),
            Self::Point(point) => write!(f, "toward {point}"),
            Self::Field(_) => write!(f, "along a field"),
        }
    }
}
