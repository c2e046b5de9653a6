//! The shape of an earthstar's rays.
//!
//! They are one sheet with a star's outline. Each ray follows a curve of its own, which is drawn by
//! its heading: round the sac in a button, and arched down to the ground once it has opened.

use std::ops::Range;

use super::{body::Body, silhouette::Part::Stem};
use crate::{
    geom::{Point, Polyline, direction, lerp, smoothstep},
    nature::assembly::fractions,
    random::Rng,
    scene::DVec3,
};

/// Rays shorter than this share of the height are left out.
const SHORTEST: f64 = 0.15;
/// The share of their length for which the rays are joined to each other.
const JOINED: f64 = 0.42;
/// The length of one ray, as a share of the longest that there could be.
const LENGTHS: Range<f64> = 0.9..1.0;
/// The most that rays stand above the ground where they start, as a share of their length.
const HIGHEST_ROOT: f64 = 0.4;
/// The thickness of the flesh in the middle, as a share of the rays' length.
const THICKNESS: f64 = 0.055;
/// The number of segments in the curve of a ray.
const STEPS: usize = 32;

/// A star of rays round the foot.
pub(super) struct Star {
    /// From a closed bud at 0 to arched right back at 1.
    pub opening: f64,
    /// The height at which the rays start.
    pub root_height: f64,
    /// The length of the rays, from the axis.
    pub length: f64,
    /// The angle at which the first ray begins.
    start: f64,
    rays: Vec<Ray>,
}

struct Ray {
    /// Its middle line, as (radius, height).
    curve: Polyline,
    /// The share of the curve that it takes.
    length: f64,
    /// Degrees that its tip strays round the axis.
    swerve: f64,
}

impl Star {
    /// The star of `body`, if it has one.
    pub fn of(body: &Body) -> Option<Self> {
        if body.look.base_rays < SHORTEST {
            return None;
        }
        let rng = &mut body.rng.fork("rays");
        let length = body.look.base_rays * body.height;
        let bud = lerp(0.1, 1.0, smoothstep(0.05, 0.42, body.age));
        let mut star = Self {
            // Closed rays would run into a cap.
            opening: if body.look.has_cap() { 1.0 } else { bud },
            root_height: body.profile(Stem, 1.0).y.min(HIGHEST_ROOT * length),
            length,
            start: rng.range(0, 360),
            rays: Vec::new(),
        };
        let curl = star.curl_to_ground(body.radius);
        for _ in 0..rng.int(6, 8) {
            star.rays.push(star.ray(body, curl, rng));
        }
        Some(star)
    }

    pub fn ray_count(&self) -> usize {
        self.rays.len()
    }

    /// The thickness of the flesh, where it is thickest.
    pub fn thickness(&self) -> f64 {
        THICKNESS * self.length
    }

    /// A point on the upper face. `round` runs from 0 to 1 over all the rays, and `out` from the
    /// axis to the edge.
    pub fn point(&self, body: &Body, round: f64, out: f64) -> DVec3 {
        self.point_within(body, round, out, 0.0)
    }

    /// The same, a share `depth` of the way through the flesh to the lower face.
    pub fn point_within(&self, body: &Body, round: f64, out: f64, depth: f64) -> DVec3 {
        let (ray, _) = self.ray_at(round);
        let along = self.along(round, out);
        let free = smoothstep(JOINED, 1.0, along);
        let chord = ray.curve.point_at(along + 0.03) - ray.curve.point_at(along - 0.03);
        let thickness = self.thickness() * lerp(1.0, 0.3, free);
        let inward = -chord.normalize().turn_90() * (depth * thickness);
        let angle = self.start + 360.0 * round + ray.swerve * free;
        body.point_on_ground(angle, ray.curve.point_at(along) + inward)
    }

    /// How far along its ray's curve a point is, from 0 to 1.
    pub fn along(&self, round: f64, out: f64) -> f64 {
        let (ray, aside) = self.ray_at(round);
        // The sides of a ray bow out a little, like a Gothic arch.
        out * lerp(ray.length, JOINED, aside * lerp(0.75, 1.0, aside))
    }

    /// The ray at `round`, and how far that is from its middle line, from 0 to 1.
    fn ray_at(&self, round: f64) -> (&Ray, f64) {
        let place = round.rem_euclid(1.0) * self.rays.len() as f64;
        let ray = &self.rays[place as usize % self.rays.len()];
        (ray, (2.0 * place.fract() - 1.0).abs())
    }

    fn ray(&self, body: &Body, curl: f64, rng: &mut Rng) -> Ray {
        // The tips of an old star roll under.
        let own_curl = rng.range(-25, 30) + rng.range(20, 70) * body.decay();
        Ray {
            curve: self.curve(body.radius, curl, own_curl, self.opening),
            length: rng.range(LENGTHS.start, LENGTHS.end),
            swerve: rng.range(-9, 9),
        }
    }

    /// The degrees that an open ray must turn down for its tip to reach the ground.
    fn curl_to_ground(&self, sac_radius: f64) -> f64 {
        const MOST: f64 = 150.0;
        let mut curls = fractions(30).map(|share| MOST * share);
        let touching = curls.find(|&curl| {
            let curve = self.curve(sac_radius, curl, 0.0, 1.0);
            curve.point_at(LENGTHS.start).y <= 0.0
        });
        touching.unwrap_or(MOST)
    }

    /// The middle line of a ray that turns down by `curl` degrees, and by `own_curl` more where it
    /// is free of the others.
    fn curve(&self, sac_radius: f64, curl: f64, own_curl: f64, opening: f64) -> Polyline {
        /// The heading of an open ray where it starts, and of a closed one at its tip, in degrees.
        const OPEN_RISE: f64 = 10.0;
        const CLOSED_TIP: f64 = 118.0;

        let mut end = Point::new(0.0, self.root_height);
        let mut curve = Polyline::dot(end);
        for along in fractions(STEPS).take(STEPS) {
            let round_the_sac = along * self.length / (1.25 * sac_radius);
            let closed = round_the_sac.to_degrees().min(CLOSED_TIP);
            let own = own_curl * smoothstep(JOINED + 0.05, 1.0, along);
            let open = OPEN_RISE - curl * smoothstep(0.1, 1.1, along) - own;
            end += direction(lerp(closed, open, opening)) * (self.length / STEPS as f64);
            curve.push(end);
        }
        curve
    }
}
