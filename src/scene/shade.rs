//! Shading in true tone: what a surface asks of an engraver.

use std::{fmt, panic::AssertUnwindSafe, sync::Arc};

use glam::{DAffine3, DVec3};

use super::direction::Direction;
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Coords3, Number, Point, Vec2, lerp, smoothstep},
    shade::Engraver,
};

/// A colour keeps this share of its darkness in the highlight, which ends at this much shade.
const SHEEN: f64 = 0.68;
const SHEEN_ENDS: f64 = 0.45;
/// White is bare paper up to this much shade.
const LIT: f64 = 0.25;

/// The engraving of a surface in true tone, for [`Style::shade`](super::Style::shade).
///
/// Its tone is the surface's own colour times the light, and the strokes cover that share of the
/// paper. On dark paper they draw the lights instead.
///
/// ```
/// use inkcap::{prelude::*, scene::Shade, shade::Engraver};
///
/// // A ball with a dark band round it.
/// let banded = Shade::new(Engraver::lines())
///     .local_tone_by(|spot| if spot.at.z.abs() < 0.3 { 0.9 } else { 0.0 })
///     .along_u();
/// let mut scene = Scene::new();
/// scene.add(Mesh::sphere(1), Style::outline().shade(banded));
///
/// let area = Rect::new(0.0, 0.0, 40.0, 40.0);
/// let picture = scene.render(&Camera::orbit(-60, 20), area, 0.3)?;
/// assert!(picture.lines().length() * 0.3 > 0.25 * area.area());
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Shade {
    pub(super) engraver: Engraver,
    pub(super) pen: Option<Pen>,
    pub(super) grain: Grain,
    tone: Tone,
    /// The tone of white in full shade.
    depth: f64,
    /// From the frame that the mesh was made in to the scene's.
    pub(super) placement: DAffine3,
}

/// A place on a surface, as a [`Shade`]'s functions are told of it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spot {
    /// Where it is.
    pub at: DVec3,
    /// The unit normal, on the side that is seen.
    pub normal: DVec3,
    /// The mesh's own (u, v) there, or zeros if it has none.
    pub coordinates: [f64; 2],
    /// From 0 where the light falls square, to 1 where none falls.
    pub(crate) shade: f64,
    /// From 0 in the open, to 1 deep in a crevice.
    pub(crate) hollow: f64,
    pub(crate) on_page: Point,
    /// The length there that is a pen width on the page.
    pub(crate) pen_width: f64,
}

#[derive(Clone, Debug, PartialEq)]
enum Tone {
    Local(f64),
    VaryingLocal(Rule<f64>),
    /// With the light already counted.
    Final(Rule<f64>),
}

/// Which way strokes run.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Grain {
    Curvature,
    Coordinate(Direction),
    InSpace(Rule<DVec3>),
    OnPage(Rule<Vec2>),
}

impl Shade {
    /// The shading of a white surface, in strokes that go round its curves.
    pub fn new(engraver: Engraver) -> Self {
        Self {
            engraver,
            pen: None,
            grain: Grain::Curvature,
            tone: Tone::Local(0.0),
            depth: 0.55,
            placement: DAffine3::IDENTITY,
        }
    }

    /// Sets the surface's own colour, from 0 for white to 1 for black. A dark surface is dark even
    /// where it is lit, but for a sheen.
    pub fn local_tone(mut self, tone: impl Number) -> Self {
        self.tone = Tone::Local(tone.number());
        self
    }

    /// As [`local_tone`](Self::local_tone), for a colour that varies over the surface. Where it is
    /// NaN this shade is left out, so that another may take its place.
    pub fn local_tone_by(mut self, tone: impl Fn(&Spot) -> f64 + Send + Sync + 'static) -> Self {
        self.tone = Tone::VaryingLocal(Rule::new(tone));
        self
    }

    /// Gives the tone outright, as on white paper, with whatever light and hollows it likes.
    pub(crate) fn tone_by(mut self, tone: impl Fn(&Spot) -> f64 + Send + Sync + 'static) -> Self {
        self.tone = Tone::Final(Rule::new(tone));
        self
    }

    /// Sets the tone of white in full shade, from 0 to 1. The default is 0.55.
    pub fn depth(mut self, tone: impl Number) -> Self {
        self.depth = tone.number();
        self
    }

    /// Runs the strokes as [`Hatch::along_u`](super::Hatch::along_u) does.
    pub fn along_u(mut self) -> Self {
        self.grain = Grain::Coordinate(Direction::AlongU);
        self
    }

    /// Runs the strokes as [`Hatch::along_v`](super::Hatch::along_v) does.
    pub fn along_v(mut self) -> Self {
        self.grain = Grain::Coordinate(Direction::AlongV);
        self
    }

    /// Runs the strokes where planes square to `axis` cut the mesh.
    pub fn slices(mut self, axis: impl Coords3) -> Self {
        self.grain = Grain::Coordinate(Direction::Slices(axis.point3()));
        self
    }

    /// Runs the strokes as nearly along a direction in space as the surface allows.
    pub fn along(mut self, way: impl Fn(&Spot) -> DVec3 + Send + Sync + 'static) -> Self {
        self.grain = Grain::InSpace(Rule::new(way));
        self
    }

    /// Runs the strokes along a direction on the page.
    pub(crate) fn on_page(mut self, way: impl Fn(&Spot) -> Vec2 + Send + Sync + 'static) -> Self {
        self.grain = Grain::OnPage(Rule::new(way));
        self
    }

    /// Uses this pen, in place of the style's.
    pub fn pen(mut self, pen: &Pen) -> Self {
        self.pen = Some(pen.clone());
        self
    }

    /// The tone of a spot on white paper. A hollow takes up to `hollows` of what light is left.
    #[inline]
    pub(super) fn tone_at(&self, spot: &Spot, hollows: f64) -> f64 {
        let local = match &self.tone {
            Tone::Local(tone) => *tone,
            Tone::VaryingLocal(rule) => rule.at(spot).clamp(0.0, 1.0),
            Tone::Final(rule) => return rule.at(spot).clamp(0.0, 1.0),
        };
        let color = local * lerp(SHEEN, 1.0, smoothstep(0.0, SHEEN_ENDS, spot.shade));
        let shadow = self.depth * ((spot.shade - LIT) / (1.0 - LIT)).max(0.0);
        1.0 - (1.0 - color) * (1.0 - shadow) * (1.0 - hollows * spot.hollow)
    }

    pub(super) fn check(&self) -> Result {
        self.engraver.check()?;
        Error::unless_between("the depth of a shade", self.depth, 0.0..=1.0)?;
        if let Tone::Local(tone) = self.tone {
            Error::unless_between("local tone", tone, 0.0..=1.0)?;
        }
        if let Grain::Coordinate(Direction::Slices(axis)) = self.grain {
            Error::unless_positive("the length of a shade's axis", axis.length())?;
        }
        Ok(())
    }
}

/// A function of a spot. It is equal only to itself and its clones.
///
/// A `Style` is unwind safe, and stays so with one of these in it: inkcap only ever calls it.
#[derive(Clone)]
pub(super) struct Rule<T>(Arc<AssertUnwindSafe<Function<T>>>);

type Function<T> = Box<dyn Fn(&Spot) -> T + Send + Sync>;

impl<T> Rule<T> {
    fn new(function: impl Fn(&Spot) -> T + Send + Sync + 'static) -> Self {
        Self(Arc::new(AssertUnwindSafe(Box::new(function))))
    }

    #[inline]
    pub fn at(&self, spot: &Spot) -> T {
        (self.0.0)(spot)
    }
}

impl<T> PartialEq for Rule<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> fmt::Debug for Rule<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a function of the spot")
    }
}
