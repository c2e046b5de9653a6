//! A boulder: a ball that flat faces have been knocked off.

use std::sync::Arc;

use super::border::Edge;
use crate::{
    Result,
    drawing::Pen,
    geom::{Vec2, lerp, smoothstep},
    nature::{assembly::smooth_outline, terrain::cover::Grain},
    random::Rng,
    scene::{DVec3, Mesh, Scene, Shade, Spot, toward},
    shade::Engraver,
};

/// A boulder is cut off by the ground this many of its radii below its middle.
const SUNK: f64 = 0.5;

/// The shade on a boulder is cross-hatched if its radius is over this many pen widths.
const CROSSED_FROM: f64 = 45.0;

/// One flat face of a boulder of radius 1.
struct Face {
    normal: DVec3,
    distance: f64,
    /// The way that its strokes run, on the page.
    way: Vec2,
}

/// A boulder in the scene.
pub(super) struct Boulder {
    center: DVec3,
    /// Half its width, depth and height.
    radii: DVec3,
    faces: Vec<Face>,
    /// From 0 for a fresh block to 1 for one that water has rounded.
    wear: f64,
    grain: Grain,
}

impl Boulder {
    pub fn new(center: DVec3, radii: DVec3, wear: f64, rng: &mut Rng) -> Self {
        const FACES: usize = 13;
        /// Faces are spread round the ball by this angle, in degrees.
        const GOLDEN_ANGLE: f64 = 137.5;

        let turn = rng.range(0, 360);
        let faces = (0..FACES).map(|number| {
            let azimuth = turn + GOLDEN_ANGLE * number as f64 + rng.range(-20, 20);
            let elevation = lerp(66, -45, number as f64 / (FACES - 1) as f64) + rng.range(-16, 16);
            let normal = toward(azimuth, elevation);
            // Strokes run along a top, and down a side.
            let way = if normal.z > 0.6 {
                Vec2::new(normal.z, -normal.x)
            } else {
                Vec2::new(normal.x * normal.z + rng.range(-0.5, 0.5), -1.0)
            };
            Face {
                normal,
                distance: rng.range(0.6, 1.0),
                way,
            }
        });
        Self {
            center,
            radii,
            faces: faces.collect(),
            wear,
            grain: Grain::new(rng),
        }
    }

    /// Adds it to the scene. It is `size` pen widths in radius.
    pub fn add_to(self, scene: &mut Scene, sun: DVec3, size: f64, edge: Edge, pen: &Pen) -> Result {
        let sides = (1.5 * size).clamp(14.0, 72.0) as usize;
        let mesh = Mesh::surface(sides, sides / 2, |u, v| {
            let way = toward(360.0 * u, lerp(-90, 90, v));
            let point = way * self.reach(way);
            self.center + point.with_z(point.z.max(-SUNK)) * self.radii
        })?;
        // The light is turned with the line of sight, so that no boulder shows only its dark side.
        let aslant = (self.center / self.center.y).with_y(0.0);
        let sun = (sun + aslant * sun.y).normalize();
        let tones = Arc::new(self);
        let ways = Arc::clone(&tones);
        let mut engraver = Engraver::lines().widest(4.5).flicks(8).waver(2.2);
        if size > CROSSED_FROM {
            engraver = engraver.crossed(55);
        }
        let shade = Shade::new(engraver)
            .tone_by(move |spot: &Spot| edge.fade(spot.on_page, tones.tone(spot, sun, size), 0.9))
            .on_page(move |spot: &Spot| ways.way(spot));
        scene.add(mesh, smooth_outline().pen(pen).shade(shade.pen(pen)));
        Ok(())
    }

    /// The distance to the surface along a unit vector. A high norm of the faces rounds their edges.
    fn reach(&self, way: DVec3) -> f64 {
        let sharpness = lerp(36.0, 12.0, self.wear);
        let nearness = self
            .faces
            .iter()
            .map(|face| way.dot(face.normal) / face.distance);
        let sum: f64 = nearness
            .map(|near| libm::pow(near.max(0.0), sharpness))
            .sum();
        let lumps = self
            .grain
            .clouds(3.0 * way.x + way.y, 3.0 * way.z - way.y, 2);
        libm::pow(sum, -1.0 / sharpness).min(1.25) * (1.0 + 0.05 * lumps)
    }

    /// Where a spot is on the boulder of radius 1, a little displaced so that edges are chipped.
    fn local(&self, spot: &Spot) -> DVec3 {
        let at = (spot.at - self.center) / self.radii;
        let chip = self.grain.other(1).clouds(5.0 * at.x, 5.0 * at.z, 2);
        at + DVec3::new(0.08, 0.0, 0.08) * chip
    }

    fn face_at(&self, at: DVec3) -> &Face {
        let nearness = |face: &Face| at.dot(face.normal) / face.distance;
        let faces = self.faces.iter();
        let nearest = faces.max_by(|a, b| nearness(a).total_cmp(&nearness(b)));
        nearest.expect("a boulder has faces")
    }

    /// Strokes keep to the way of their face, and bow round the boulder as it is worn.
    fn way(&self, spot: &Spot) -> Vec2 {
        let at = self.local(spot);
        let way = self.face_at(at).way.normalize();
        let normal = Vec2::new(spot.normal.x, spot.normal.z);
        let bow = normal.dot(way) * normal.dot(way.turn_90());
        way - way.turn_90() * (lerp(0.6, 1.8, self.wear) * bow)
    }

    /// A white top, a grey flank and a black side, with stains, and a dark foot.
    fn tone(&self, spot: &Spot, sun: DVec3, size: f64) -> f64 {
        let at = self.local(spot);
        let normal = self
            .face_at(at)
            .normal
            .lerp(spot.normal, lerp(0.2, 0.6, self.wear))
            .normalize();
        let shade = smoothstep(1.02, 0.2, normal.dot(sun));
        let fineness = (size / 8.0).clamp(1.0, 9.0);
        let stain = self
            .grain
            .other(2)
            .clouds(fineness * at.x, fineness * at.z, 3);
        let foot = smoothstep(-0.05, -SUNK, at.z);
        let vein = self
            .grain
            .other(3)
            .clouds(1.6 * at.x + 0.6 * at.z, 0.7 * at.z, 3);
        let crack = smoothstep(2.2, 1.0, size * vein.abs()) * smoothstep(12.0, 24.0, size);
        // A small stone is dark all over, or it would look like an egg.
        let smallness = smoothstep(16.0, 5.0, size);
        let weathering = 0.3 * smoothstep(-0.1, 0.35, stain + 0.5 * shade - 0.15 * at.z);
        let tone = 0.58 * shade + weathering + 0.7 * crack + 0.25 * smallness;
        lerp(tone.clamp(0.0, 0.95), 0.95, foot)
    }
}
