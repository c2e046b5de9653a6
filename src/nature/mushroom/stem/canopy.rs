//! The crisp shadow that a cap or a skirt throws on the stem.
//!
//! A cap's true shadow would grey half of a white stem. Engravers give it a short one instead, just
//! below where the stem comes into sight, and so does this.

use crate::{
    geom::{lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        look::Underside,
        silhouette::Part::{Cap, Stem},
        veil::Veil,
        viewing::Viewing,
    },
    scene::{DVec3, Spot},
};

/// The tone of the shadow at its top, and at its lower edge.
const TONES: [f64; 2] = [0.86, 0.42];
/// The length of a cap's shadow, as a share of the cap's radius.
const CAP_SHADOW: f64 = 0.22;
/// The length of a skirt's shadow, as a share of the stem's radius.
const SKIRT_SHADOW: f64 = 0.85;

/// A round roof over the stem. Lengths are in model units.
#[derive(Clone, Copy)]
pub(super) struct Canopy {
    /// The place on the axis at which the stem comes into sight.
    top: DVec3,
    /// The unit vector down the axis.
    down: DVec3,
    /// How far above `top` the shadow starts.
    headroom: f64,
    length: f64,
    viewing: Viewing,
}

impl Canopy {
    /// The cap's, unless its underside runs smoothly into the stem, or the stem is a shelf's mere stub.
    pub fn of_cap(body: &Body, viewing: Viewing) -> Option<Self> {
        if body.look.gills_kind == Underside::Ridges || body.look.is_shelf() {
            return None;
        }
        let rim = Circle::through(|angle| body.point(Cap, angle, 1.0));
        let joint = Circle::through(|angle| body.point(Stem, angle, 1.0));
        let canopy = Self::under(&rim, &joint, CAP_SHADOW * rim.radius, viewing);
        Some(Self {
            headroom: f64::MAX,
            ..canopy
        })
    }

    pub fn of_skirt(body: &Body, skirt: &Veil, viewing: Viewing) -> Self {
        let hem = Circle::through(|angle| skirt.point(body, angle, 1.0));
        let joint = Circle::through(|angle| skirt.point(body, angle, 0.0));
        Self::under(&hem, &joint, SKIRT_SHADOW * joint.radius, viewing)
    }

    /// The canopy that spreads from a `joint` on the stem to an `edge`.
    fn under(edge: &Circle, joint: &Circle, length: f64, viewing: Viewing) -> Self {
        let down = -edge.normal;
        let eye_height = viewing.facing(edge.normal).clamp(-0.9, 0.9);
        let slope = eye_height / (1.0 - eye_height * eye_height).sqrt();
        // These are depths below the edge's plane.
        let hidden = (edge.radius - joint.radius) * slope;
        let joint_depth = (joint.center - edge.center).dot(down);
        let top = hidden.max(joint_depth);
        Self {
            top: edge.center + down * top,
            down,
            headroom: top - joint_depth,
            length,
            viewing,
        }
    }

    /// The tone of the shadow at `spot`. It slants down, away from the light.
    pub fn shadow(&self, spot: &Spot) -> f64 {
        let depth = (spot.at - self.top).dot(self.down);
        if depth < -self.headroom {
            return 0.0;
        }
        let slant = lerp(
            1.8,
            0.65,
            smoothstep(-0.2, 0.9, self.viewing.lit(spot.normal)),
        );
        let along = depth / (self.length * slant);
        lerp(TONES[0], TONES[1], along.clamp(0.0, 1.0)) * smoothstep(1.25, 0.75, along)
    }
}

struct Circle {
    center: DVec3,
    /// The unit vector up its axis.
    normal: DVec3,
    radius: f64,
}

impl Circle {
    /// About the circle that `point(angle)` runs round.
    fn through(point: impl Fn(f64) -> DVec3) -> Self {
        let points: Vec<DVec3> = (0..12).map(|i| point(30.0 * f64::from(i))).collect();
        let count = points.len() as f64;
        let center = points.iter().sum::<DVec3>() / count;
        let sectors = points
            .windows(2)
            .map(|pair| (pair[0] - center).cross(pair[1] - center));
        Self {
            center,
            normal: sectors.sum::<DVec3>().normalize_or(DVec3::Z),
            radius: points.iter().map(|p| p.distance(center)).sum::<f64>() / count,
        }
    }
}
