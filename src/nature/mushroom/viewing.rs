//! How a mushroom is seen and lit, and how fully it is inked.

use crate::{geom::lerp, nature::assembly::LIGHT, scene::DVec3};

/// What the markings of a mushroom need to know of the picture. Directions are unit vectors in the
/// mushroom's own frame.
#[derive(Clone, Copy)]
pub(super) struct Viewing {
    /// A pen's width in model units.
    pub pen_width: f64,
    /// Whether the paper is dark, so that the pen draws the lights.
    pub is_negative: bool,
    /// From 0, an open drawing, to 1, the full engraving.
    pub darks: f64,
    pub toward_eye: DVec3,
    pub toward_light: DVec3,
}

impl Viewing {
    /// The full engraving, seen from in front and a little above, under the models' usual light.
    pub fn new(pen_width: f64, is_negative: bool) -> Self {
        Self {
            pen_width,
            is_negative,
            darks: 1.0,
            toward_eye: DVec3::new(0.0, -1.0, 0.2).normalize(),
            toward_light: LIGHT,
        }
    }

    /// The same with the light lower and more to the side, which shows the roundness of an upright
    /// white thing, such as a stem or a skirt.
    pub fn raked(self) -> Self {
        self.with_light_moved(DVec3::Z * -0.4 - 0.12 * self.toward_eye)
    }

    /// The same with the light higher, which parts the top of a broad cap from its shoulder.
    pub fn lit_from_above(self) -> Self {
        self.with_light_moved(DVec3::Z * 0.2 - 0.25 * self.toward_eye)
    }

    fn with_light_moved(self, shift: DVec3) -> Self {
        let moved = self.toward_light + shift;
        Self {
            toward_light: moved.normalize_or(self.toward_light),
            ..self
        }
    }

    /// The length that `offset` has on the page, in model units.
    pub fn seen_length(&self, offset: DVec3) -> f64 {
        offset.reject_from_normalized(self.toward_eye).length()
    }

    /// The area on the page of the parallelogram with these sides, in model units.
    pub fn seen_area(&self, one: DVec3, other: DVec3) -> f64 {
        one.cross(other).dot(self.toward_eye).abs()
    }

    /// The distance between the strokes that fill a small black mark, in model units.
    pub fn solid_spacing(&self) -> f64 {
        lerp(3.0, 1.05, self.darks) * self.pen_width
    }

    /// How squarely a surface faces the eye: 1 head on, 0 edge on, and negative round the back.
    pub fn facing(&self, normal: DVec3) -> f64 {
        normal.dot(self.toward_eye)
    }

    /// How squarely a surface faces the light, in the same way. Cast shadows are left aside.
    pub fn lit(&self, normal: DVec3) -> f64 {
        normal.dot(self.toward_light)
    }

    /// The size of a texture's marks in this picture, in model units.
    pub fn size_of(&self, grain: Grain) -> f64 {
        let enlargement = 1.0 / (Grain::USUAL_HEIGHT * self.pen_width);
        let pen_widths = grain.usual * libm::pow(enlargement, Grain::GROWTH);
        pen_widths.max(grain.least) * self.pen_width
    }
}

/// The size of a texture's marks, in pen widths. In a larger picture they are a little larger on
/// the paper, and there are many more of them.
#[derive(Clone, Copy)]
pub(super) struct Grain {
    /// On a mushroom that fills the Blot's page.
    pub usual: f64,
    /// On the smallest figure.
    pub least: f64,
}

impl Grain {
    /// The height of a mushroom that fills the Blot's page, in pen widths.
    const USUAL_HEIGHT: f64 = 260.0;
    /// Marks grow as this power of the picture's size. At 1 they would only be enlarged with it.
    const GROWTH: f64 = 0.4;
}
