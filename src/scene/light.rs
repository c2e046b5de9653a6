//! How dark a place on a surface is.

use super::{DVec3, occluders::Occluders, view::View};

/// A point is tested for shadow this far above its surface, in pen widths, so that the facets of a
/// curved mesh do not shadow each other.
const CLEARANCE: f64 = 0.7;

/// One light from far away.
pub(super) struct Light<'a> {
    pub toward: DVec3,
    /// The scene as the light sees it, if it casts shadows.
    pub shadows: Option<(View, Occluders)>,
    /// The share of its brightness that a place keeps in a cast shadow.
    pub glow: f64,
    /// Whether ink stands for light, as on dark paper.
    pub negative: bool,
    pub view: &'a View,
    pub pen: f64,
}

impl Light<'_> {
    /// How much ink a place wants, from 0 to 1. Brightness is the cosine between the light and the
    /// normal on the side that is seen, and by default zero in shadow.
    pub fn tone(&self, at: DVec3, normal: DVec3) -> f64 {
        let normal = normal.normalize_or_zero() * normal.dot(self.view.toward_eye(at)).signum();
        let cosine = normal.dot(self.toward);
        let lifted = at + normal * (CLEARANCE * self.pen / self.view.scale_at(at));
        let shadowed = || {
            self.shadows
                .as_ref()
                .is_some_and(|(sun, blockers)| blockers.hides(sun.project(lifted, 0.0)))
        };
        let brightness = if cosine <= 0.0 {
            0.0
        } else if shadowed() {
            self.glow * cosine
        } else {
            cosine
        };
        if self.negative {
            brightness
        } else {
            1.0 - brightness
        }
    }
}
