//! How bodies are lit and textured.

use super::{
    dark::dark_strokes,
    grain::grain,
    light::{LIGHT, heavy_edge},
    limits::check_not_negative,
    pile::{Pile, PiledLimb},
    ring::Rings,
    surface::{Bark, Surface},
    thicken::Limb,
};
use crate::{
    Error, Result,
    geom::{Lines, Number, Point, Vec2, direction},
    random::{Noise, Rng},
};

/// Rings, grain and light, for [`Bodies::shade`](super::Bodies::shade).
///
/// The default is that of the built-in roots: rings that bow round a body and stop short of its lit
/// side, a heavier edge on its dark side, and shadows from what lies over it.
///
/// ```
/// use inkcap::{grow::{Shading, Tree}, prelude::*};
///
/// let mut log = Tree::new(0.3)?;
/// log.add(&Polyline::line((0, 0), (60, 10)), |_| 12.0)?;
///
/// let old_wood = Shading::default().bark(1).darkness(0.3).light(45);
/// let lines = log.thicken()?.shade(&old_wood, &mut Rng::new(1))?;
/// assert!(lines.length() > 500.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "each method returns the changed shading"]
pub struct Shading {
    /// The way to the light.
    light: Vec2,
    contrast: f64,
    darkness: f64,
    pub(super) bark: f64,
    shadow: f64,
    rings: Rings,
}

impl Default for Shading {
    fn default() -> Self {
        Self {
            light: LIGHT,
            contrast: 1.0,
            darkness: 0.0,
            bark: 0.0,
            shadow: 1.6,
            rings: Rings {
                most: u32::MAX,
                spacing: 2.2,
                raggedness: 0.26,
                frequency: 2.0,
                octaves: 2,
                drift: 0.07,
                bow: 0.55,
            },
        }
    }
}

impl Shading {
    /// The heading toward the light. It starts at about 143, the upper left.
    pub fn light(mut self, heading: impl Number) -> Self {
        self.light = direction(heading);
        self
    }

    /// How far strokes give way to light and shade, from 0 to 1. At 0 every ring goes all the way
    /// across, as in the guide, and there is no grain or shadow. It starts at 1.
    pub fn contrast(mut self, share: impl Number) -> Self {
        self.contrast = share.number();
        self
    }

    /// The share of the width, from the dark edge, that is nearly solid ink. It starts at 0.
    pub fn darkness(mut self, share: impl Number) -> Self {
        self.darkness = share.number();
        self
    }

    /// How far grain takes the place of rings, from 0 to 1. It starts at 0. A body under about 9
    /// pen widths wide has no room for grain.
    pub fn bark(mut self, share: impl Number) -> Self {
        self.bark = share.number();
        self
    }

    /// How far a branch's shadow falls on those behind it. It starts at 1.6 mm.
    pub fn shadow(mut self, length: impl Number) -> Self {
        self.shadow = length.number();
        self
    }

    /// The distance between rings in pen widths, which is at least 1. It starts at 2.2.
    pub fn ring_spacing_in_pens(mut self, pen_widths: impl Number) -> Self {
        self.rings.spacing = pen_widths.number();
        self
    }

    /// How far noise moves the middle of a ring, from 0 to 2 half-widths. It starts at 0.26.
    pub fn ring_noise(mut self, share: impl Number) -> Self {
        self.rings.raggedness = share.number();
        self
    }

    /// How far rings bow toward the tip, from -1 to 1 half-widths. It starts at 0.55.
    pub fn ring_bow(mut self, share: impl Number) -> Self {
        self.rings.bow = share.number();
        self
    }

    /// Sets everything about the rings.
    pub(crate) fn rings(mut self, rings: Rings) -> Self {
        self.rings = rings;
        self
    }

    /// The edges of a limb, made heavier on its dark side.
    pub(crate) fn edges(&self, limb: &Limb) -> Lines {
        let mut edges = limb.outline.clone();
        // Strokes of darkness do the work of a heavy edge.
        if self.contrast > 0.0 && self.darkness == 0.0 {
            for edge in &limb.outline {
                edges.extend(heavy_edge(edge, self.light, limb.pen_width, |p| {
                    limb.inside.contains(p)
                }));
            }
        }
        edges
    }

    /// The darks, rings and grain of one limb of a pile. They may stray over its edge.
    pub(crate) fn marks(
        &self,
        piled: &PiledLimb,
        pile: &Pile,
        bark: &dyn Fn(Point) -> Bark,
        noise: &Noise,
        rng: &Rng,
    ) -> Lines {
        if piled.limb.body.sections.is_empty() {
            return Lines::new();
        }
        let parent = piled.parent.map(|parent| &parent.inside);
        let surface = Surface {
            body: &piled.limb.body,
            pen_width: piled.limb.pen_width,
            light: self.light,
            shade: self.contrast,
            darkness: self.darkness,
            noise,
            in_shadow: &|point| {
                let caster = point + self.light * self.shadow;
                // A parent casts no shadow on its own branch: at the joint they are one surface.
                pile.hides(caster, piled.level) && !parent.is_some_and(|it| it.contains(caster))
            },
            bark,
        };
        let mut lines = dark_strokes(&surface, &mut rng.fork("dark"));
        lines.extend(self.rings.draw(&surface, &mut rng.fork("rings")));
        lines.extend(grain(&surface, &mut rng.fork("grain")));
        lines
    }

    pub(super) fn check(&self) -> Result {
        if !self.light.is_finite() {
            return Err(Error::invalid("light", "must be a finite heading"));
        }
        Error::unless_between("contrast", self.contrast, 0.0..=1.0)?;
        Error::unless_between("darkness", self.darkness, 0.0..=1.0)?;
        Error::unless_between("bark", self.bark, 0.0..=1.0)?;
        Error::unless_between("ring spacing", self.rings.spacing, 1.0..=f64::INFINITY)?;
        Error::unless_between("ring noise", self.rings.raggedness, 0.0..=2.0)?;
        Error::unless_between("ring bow", self.rings.bow, -1.0..=1.0)?;
        check_not_negative("shadow length", self.shadow)
    }
}
