//! The unseen floor on which a scene's shadow is ruled, or engraved in true tone.

use glam::DVec3;

use super::{
    camera::Camera,
    mesh::Mesh,
    points::bounds,
    shade::{Shade, Spot},
    style::{Hatch, Style},
};
use crate::{
    geom::{lerp, smoothstep},
    shade::Engraver,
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

/// The shadow of a scene in true tone: dark where things touch the floor, and fading from there.
struct SoftShadow {
    /// At the end toward the light, and at the other.
    near_tone: f64,
    far_tone: f64,
    /// The share of what is left that the deepest hollow takes.
    hollows: f64,
    /// The width of its blurred edge, as a share of the reach of a hollow.
    penumbra: f64,
    /// How much floor there is round the shadow, as a share of its diagonal.
    surround: f64,
}

const SOFT: SoftShadow = SoftShadow {
    near_tone: 0.55,
    far_tone: 0.2,
    hollows: 0.75,
    penumbra: 0.55,
    surround: 0.05,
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

    /// The same floor, with its shadow in true tone.
    pub fn softened(self, camera: &Camera) -> Self {
        let (low, high) = self.mesh.bounds().unwrap_or_default();
        let away = -self.toward_light.with_z(0.0).normalize_or(DVec3::X);
        let middle = low.midpoint(high);
        let length = (high - low).dot(away.abs());
        let lit_shade = 1.0 - self.toward_light.z;
        let tone = move |spot: &Spot| {
            let along = 0.5 + (spot.at - middle).dot(away) / length;
            let full = lerp(SOFT.near_tone, SOFT.far_tone, along.clamp(0.0, 1.0));
            let cast = smoothstep(lit_shade, 1.0, spot.shade);
            cast * lerp(full, 1.0, SOFT.hollows * spot.hollow)
        };
        let shade = Shade::new(Engraver::lines())
            .tone_by(tone)
            .slices(DVec3::Z.cross(camera.right))
            .penumbra(SOFT.penumbra);
        let surround = DVec3::new(1.0, 1.0, 0.0) * (SOFT.surround * low.distance(high));
        Self {
            mesh: Mesh::level_rectangle(low - surround, high + surround),
            style: Style::blank().shade(shade),
            ..self
        }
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
