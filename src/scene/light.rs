//! How dark a place on a surface is.
//!
//! Hatching and stipple ask [`Light::tone`], and a shade asks [`Light::shade`]. The model is
//! Lambert's, with one light from far away. A place is in shadow if it is hidden in the light's own
//! view of the scene.

use glam::DVec3;

use super::{
    camera::Camera,
    occluders::Occluders,
    surface::Surface,
    view::{Sphere, View},
};
use crate::geom::Rect;

/// A point is tested for shadow this far above its surface, in pen widths, so that the facets of a
/// curved mesh do not shadow each other.
const CLEARANCE: f64 = 0.7;
/// The page that the light sees the scene on. Its size only sets the scale of the tolerances of
/// visibility, which are in millimetres.
const LIGHT_PAGE: Rect = Rect::new(0.0, 0.0, 200.0, 200.0);

/// What faces straight away from the light gets this much back from its surroundings. So the
/// darkest of a round form lies a little inside its edge.
const REFLECTED: f64 = 0.2;

/// The scene as the light sees it.
pub(super) struct Shadows {
    view: View,
    casters: Occluders,
}

impl Shadows {
    /// The shadows of `casters`, in a scene whose `points` are in `sphere`.
    pub fn cast(
        toward_light: DVec3,
        casters: &[Surface],
        sphere: Sphere,
        points: impl Iterator<Item = DVec3>,
    ) -> Self {
        let camera = Camera::whole_from(toward_light);
        let view = View::new(&camera, LIGHT_PAGE, sphere, points);
        Self {
            casters: Occluders::of_surfaces(casters, &view),
            view,
        }
    }

    fn cover(&self, point: DVec3) -> bool {
        self.casters.hides(self.view.project(point))
    }
}

/// One light from far away, and the view in which its effect is drawn.
pub(super) struct Light<'a> {
    /// The unit vector toward the light.
    pub toward: DVec3,
    pub shadows: Option<Shadows>,
    /// The share of its brightness that a place keeps in a cast shadow.
    pub glow: f64,
    /// Whether ink stands for light, as on dark paper.
    pub negative: bool,
    pub view: &'a View,
    pub pen_width: f64,
}

impl Light<'_> {
    /// How much ink a place wants, from 0 to 1. The normal may have any length and either sign.
    pub fn tone(&self, at: DVec3, normal: DVec3) -> f64 {
        let brightness = self.brightness(at, self.on_the_seen_side(at, normal));
        if self.negative {
            brightness
        } else {
            1.0 - brightness
        }
    }

    /// How little light falls on a place with this unit normal, from 0 to 1, on any paper.
    pub fn shade(&self, at: DVec3, normal: DVec3) -> f64 {
        let reflected = REFLECTED * (-normal.dot(self.toward)).max(0.0);
        1.0 - self.brightness(at, normal) - reflected
    }

    /// The unit normal of the side of the surface that the eye sees.
    #[inline]
    fn on_the_seen_side(&self, at: DVec3, normal: DVec3) -> DVec3 {
        let side = normal.dot(self.view.toward_eye(at)).signum();
        normal.normalize_or_zero() * side
    }

    /// The cosine between the light and the normal, and by default zero in shadow.
    #[inline]
    fn brightness(&self, at: DVec3, normal: DVec3) -> f64 {
        let cosine = normal.dot(self.toward);
        if cosine <= 0.0 {
            0.0
        } else if self.is_in_cast_shadow(at, normal) {
            self.glow * cosine
        } else {
            cosine
        }
    }

    #[inline]
    fn is_in_cast_shadow(&self, at: DVec3, normal: DVec3) -> bool {
        let Some(shadows) = &self.shadows else {
            return false;
        };
        let clearance = self.view.scene_length(CLEARANCE * self.pen_width, at);
        shadows.cover(at + normal * clearance)
    }
}
