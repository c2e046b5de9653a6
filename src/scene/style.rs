//! How a mesh is drawn.

use std::ops::RangeInclusive;

use glam::DAffine3;

use super::{direction::Direction, shade::Shade};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Coords3, Number},
};

/// The spacings that dots and strokes may be given, in pen widths.
const STIPPLE_SPACINGS: RangeInclusive<f64> = 1.0..=50.0;
const HATCH_SPACINGS: RangeInclusive<f64> = 1.0..=1000.0;

/// The outlines and shading of a mesh, and its pen. Start from one of the three constructors.
///
/// Tone runs from 0, where the light falls square, to 1 in shadow. Spacings are in pen widths on
/// the page, so a larger picture has more strokes and the same greys.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Style {
    pub(super) pen: Option<Pen>,
    pub(super) outline: bool,
    pub(super) creases: bool,
    pub(super) rims: bool,
    pub(super) heavy: bool,
    /// In degrees.
    pub(super) crease_angle: f64,
    pub(super) hatches: Vec<Hatch>,
    /// The closest spacing of dots, in pen widths.
    pub(super) stipple: Option<f64>,
    pub(super) shades: Vec<Shade>,
}

impl Style {
    /// Draws nothing. The mesh still hides what is behind it, and casts shadows.
    pub fn blank() -> Self {
        Self {
            pen: None,
            outline: false,
            creases: true,
            rims: true,
            heavy: false,
            crease_angle: 40.0,
            hatches: Vec::new(),
            stipple: None,
            shades: Vec::new(),
        }
    }

    /// Draws silhouettes, creases and the rims of open surfaces.
    pub fn outline() -> Self {
        Self {
            outline: true,
            ..Self::blank()
        }
    }

    /// An outline, hatching along u in the shade, and hatching along v across that in the deepest.
    pub fn engraved() -> Self {
        let cross_hatch = Hatch {
            spacing: 3.0,
            bare_tone: 0.72,
            full_tone: 1.0,
            ..Hatch::along_v()
        };
        Self::outline().hatch(Hatch::along_u()).hatch(cross_hatch)
    }

    /// Uses this pen, in place of the one that the picture is drawn with.
    pub fn pen(self, pen: &Pen) -> Self {
        Self {
            pen: Some(pen.clone()),
            ..self
        }
    }

    /// Draws the lines that bound the form nearly twice as wide, by going out and back.
    pub fn heavy(self, heavy: bool) -> Self {
        Self { heavy, ..self }
    }

    /// Sets the bend between two triangles above which their edge is a crease, and is drawn.
    /// The default is 40 degrees. At 180 the whole surface is smooth.
    pub fn crease_angle(self, degrees: impl Number) -> Self {
        Self {
            crease_angle: degrees.number(),
            ..self
        }
    }

    /// Sets whether an outline includes the creases that lie within the form. Those that bound it
    /// stay.
    pub fn creases(self, creases: bool) -> Self {
        Self { creases, ..self }
    }

    /// Sets whether an outline includes the rims of open surfaces. Turn it off where two meshes
    /// join smoothly.
    pub fn rims(self, rims: bool) -> Self {
        Self { rims, ..self }
    }

    /// Adds a family of strokes. A second family makes cross-hatching.
    pub fn hatch(mut self, hatch: Hatch) -> Self {
        self.hatches.push(hatch);
        self
    }

    /// Adds dots, `pen_widths` apart in shadow and none in full light. 2 is dense.
    pub fn stipple(self, pen_widths: impl Number) -> Self {
        Self {
            stipple: Some(pen_widths.number()),
            ..self
        }
    }

    /// Adds shading in true tone, from bare paper to a nearly solid dark. A mesh of several
    /// materials takes one for each.
    pub fn shade(mut self, shade: Shade) -> Self {
        self.shades.push(shade);
        self
    }

    /// The style of a mesh that has been moved by `place`, whose shades still see it as it was made.
    pub(super) fn placed(mut self, place: DAffine3) -> Self {
        for shade in &mut self.shades {
            shade.placement = place * shade.placement;
        }
        self
    }

    pub(super) fn is_shaded(&self) -> bool {
        !self.hatches.is_empty() || self.stipple.is_some() || !self.shades.is_empty()
    }

    pub(super) fn check(&self) -> Result {
        Error::unless_between("crease angle", self.crease_angle, 0.0..=180.0)?;
        if let Some(spacing) = self.stipple {
            Error::unless_between("stipple spacing", spacing, STIPPLE_SPACINGS)?;
        }
        self.shades.iter().try_for_each(Shade::check)?;
        self.hatches.iter().try_for_each(Hatch::check)
    }
}

/// A family of strokes that follow a surface, and thin out where it is light or where they would
/// crowd.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Hatch {
    pub(super) direction: Direction,
    /// The distance between strokes at their densest, in pen widths.
    pub(super) spacing: f64,
    /// The tone at which the density would be zero.
    bare_tone: f64,
    /// The tone at which the density is full.
    full_tone: f64,
    /// The share of the full density that is drawn at any tone.
    pub(super) min_density: f64,
}

impl Hatch {
    fn new(direction: Direction) -> Self {
        Self {
            direction,
            spacing: 2.2,
            bare_tone: 0.15,
            full_tone: 0.9,
            min_density: 0.0,
        }
    }

    /// Strokes on which u runs and v is constant: rings, on a lathed or swept mesh.
    /// A mesh without coordinates is cut into level slices instead.
    pub fn along_u() -> Self {
        Self::new(Direction::AlongU)
    }

    /// Strokes on which v runs and u is constant: lengthwise, on a lathed or swept mesh.
    /// A mesh without coordinates is cut into upright slices instead.
    pub fn along_v() -> Self {
        Self::new(Direction::AlongV)
    }

    /// Strokes where planes square to `axis` cut the mesh.
    pub fn slices(axis: impl Coords3) -> Self {
        Self::new(Direction::Slices(axis.point3()))
    }

    /// Sets the distance between strokes at their densest, in pen widths. The default is 2.2.
    pub fn spacing(self, pen_widths: impl Number) -> Self {
        Self {
            spacing: pen_widths.number(),
            ..self
        }
    }

    /// Sets the tone at which the density would be zero, and the tone at which it is full.
    /// The default is 0.15 and 0.9.
    pub fn tones(self, from: impl Number, to: impl Number) -> Self {
        Self {
            bare_tone: from.number(),
            full_tone: to.number(),
            ..self
        }
    }

    /// Sets the share of the full density that is drawn even in full light. The default is 0.
    pub fn min_density(self, share: impl Number) -> Self {
        Self {
            min_density: share.number(),
            ..self
        }
    }

    /// Where `tone` lies in the hatch's range: 0 at the bare tone, and 1 at the full one.
    #[inline]
    pub(super) fn share_of_range(&self, tone: f64) -> f64 {
        (tone - self.bare_tone) / (self.full_tone - self.bare_tone)
    }

    fn check(&self) -> Result {
        Error::unless_between("hatch spacing", self.spacing, HATCH_SPACINGS)?;
        Error::unless_between("a hatch's least density", self.min_density, 0.0..=1.0)?;
        let range = self.full_tone - self.bare_tone;
        Error::unless_positive("the range of a hatch's tones", range)?;
        if let Direction::Slices(axis) = self.direction {
            Error::unless_positive("the length of a hatch's axis", axis.length())?;
        }
        Ok(())
    }
}
