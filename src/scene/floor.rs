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
    /// At the end toward the light.
    near_tone: f64,
    /// It fades out after this share of the part that lies beyond the scene, so that a tall thing
    /// is not made small to find room for its shadow.
    kept: f64,
    /// The share of what is left that the deepest hollow takes.
    hollows: f64,
    /// The width of its blurred edge, as a share of the reach of a hollow.
    penumbra: f64,
    /// How much floor there is round the shadow, as a share of its diagonal.
    surround: f64,
}

const SOFT: SoftShadow = SoftShadow {
    near_tone: 0.55,
    kept: 0.5,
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
    fade: Option<Fade>,
}

/// The stretch of the floor over which a soft shadow fades out.
#[derive(Clone, Copy)]
struct Fade {
    /// The level unit vector that points away from the light.
    away: DVec3,
    /// Distances along that.
    start: f64,
    end: f64,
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
            fade: None,
        })
    }

    /// The same floor, with the shadow of `points` in true tone.
    pub fn softened(self, points: impl Iterator<Item = DVec3>, camera: &Camera) -> Self {
        let (low, high) = self.mesh.bounds().unwrap_or_default();
        let margin = SOFT.surround * low.distance(high);
        let fade = self.fade_for(points, margin);
        let lit_shade = 1.0 - self.toward_light.z;
        let tone = move |spot: &Spot| {
            let cast = smoothstep(lit_shade, 1.0, spot.shade);
            let full = lerp(SOFT.near_tone, 1.0, SOFT.hollows * spot.hollow);
            cast * full * fade.share_left(spot.at)
        };
        let shade = Shade::new(Engraver::lines())
            .tone_by(tone)
            .slices(DVec3::Z.cross(camera.right))
            .penumbra(SOFT.penumbra);
        let surround = DVec3::new(1.0, 1.0, 0.0) * margin;
        Self {
            mesh: Mesh::level_rectangle(low - surround, high + surround),
            style: Style::blank().shade(shade),
            fade: Some(fade),
            ..self
        }
    }

    /// The fade goes on for `margin` at least beyond the last of `points`.
    fn fade_for(&self, points: impl Iterator<Item = DVec3>, margin: f64) -> Fade {
        let away = -self.toward_light.with_z(0.0).normalize_or(DVec3::X);
        let mut start = f64::INFINITY;
        let mut tip = f64::NEG_INFINITY;
        let mut last_point = f64::NEG_INFINITY;
        for point in points {
            let along = self.shadow_of(point).dot(away);
            start = start.min(along);
            tip = tip.max(along);
            last_point = last_point.max(point.dot(away));
        }
        Fade {
            away,
            start,
            end: lerp(last_point, tip, SOFT.kept).max(last_point + margin),
        }
    }

    /// Where the shadow of `point` falls, or where it has faded out if that is nearer.
    pub fn shadow_of(&self, point: DVec3) -> DVec3 {
        let shadow = shadow_of(point, self.height, self.toward_light);
        match self.fade {
            Some(Fade { away, end, .. }) => shadow - away * (shadow.dot(away) - end).max(0.0),
            None => shadow,
        }
    }
}

impl Fade {
    /// The share of its tone that the shadow has at a place.
    fn share_left(&self, at: DVec3) -> f64 {
        let along = (at.dot(self.away) - self.start) / (self.end - self.start);
        let along = along.clamp(0.0, 1.0);
        1.0 - along * along
    }
}

#[inline]
fn shadow_of(point: DVec3, floor_height: f64, toward_light: DVec3) -> DVec3 {
    let distance = (point.z - floor_height) / toward_light.z;
    point - toward_light * distance
}
