//! The unseen floor on which a scene's shadow is ruled.

use glam::DVec3;

use super::{
    camera::Camera,
    mesh::Mesh,
    points::bounds,
    style::{Hatch, Style},
};

/// The sine of the lowest light that gets a floor. A lower one's shadow would fill the page.
const LOWEST_LIGHT: f64 = 0.35;

/// How the floor is hatched.
struct Ruling {
    /// In pen widths.
    spacing: f64,
    /// Tones so dark that only a cast shadow reaches them, however low the light is.
    bare_tone: f64,
    full_tone: f64,
}

const RULING: Ruling = Ruling {
    spacing: 2.4,
    bare_tone: 0.9,
    full_tone: 0.95,
};

/// A level rectangle that just holds the shadow, and is ruled across the page wherever that falls.
pub(super) struct Floor {
    pub mesh: Mesh,
    pub style: Style,
    height: f64,
    toward_light: DVec3,
}

impl Floor {
    /// A floor at `height` for the shadow of `points`. There is none if the eye or the light is too
    /// low, or if there are no points.
    pub fn new(
        points: impl Iterator<Item = DVec3>,
        height: f64,
        toward_light: DVec3,
        camera: &Camera,
    ) -> Option<Self> {
        if toward_light.z <= LOWEST_LIGHT || !camera.is_above(height) {
            return None;
        }
        let shadow = points.map(|point| shadow_of(point, height, toward_light));
        let (low, high) = bounds(shadow)?;
        let hatch = Hatch::slices(DVec3::Z.cross(camera.right))
            .tones(RULING.bare_tone, RULING.full_tone)
            .spacing(RULING.spacing);
        Some(Self {
            mesh: Mesh::level_rectangle(low, high),
            style: Style::blank().hatch(hatch),
            height,
            toward_light,
        })
    }

    /// Where the shadow of `point` falls.
    pub fn shadow_of(&self, point: DVec3) -> DVec3 {
        shadow_of(point, self.height, self.toward_light)
    }
}

#[inline]
fn shadow_of(point: DVec3, floor_height: f64, toward_light: DVec3) -> DVec3 {
    let distance = (point.z - floor_height) / toward_light.z;
    point - toward_light * distance
}
