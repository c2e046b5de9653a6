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
    grain: Grain,
}

impl Boulder {
    pub fn new(center: DVec3, radii: DVec3, rng: &mut Rng) -> Self {
        const FACES: usize = 17;
        /// Faces are spread round the ball by this angle, in degrees.
        const GOLDEN_ANGLE: f64 = 137.5;

        let turn = rng.range(0, 360);
        let faces = (0..FACES).map(|number| {
            let azimuth = turn + GOLDEN_ANGLE * number as f64 + rng.range(-20, 20);
            let elevation = lerp(72, -60, number as f64 / (FACES - 1) as f64) + rng.range(-12, 12);
            let normal = toward(azimuth, elevation);
            // Strokes run along a top, and down a side.
            let way = if normal.z > 0.6 {
                Vec2::new(normal.z, -normal.x)
            } else {
                Vec2::new(normal.x * normal.z + rng.range(-0.5, 0.5), -1.0)
            };
            Face {
                normal,
                distance: rng.range(0.72, 1.0),
                way,
            }
        });
        Self {
            center,
            radii,
            faces: faces.collect(),
            grain: Grain::new(rng),
        }
    }

    /// Adds it to the scene. It is `size` pen widths in radius.
    pub fn add_to(self, scene: &mut Scene, sun: DVec3, size: f64, edge: Edge, pen: &Pen) -> Result {
        let sides = (1.5 * size).clamp(14.0, 72.0) as usize;
        let mesh = Mesh::surface(sides, sides / 2, |u, v| {
            let way = toward(360.0 * u, lerp(-90, 90, v));
            self.center + way * self.radii * self.reach(way)
        })?;
        let tones = Arc::new(self);
        let ways = Arc::clone(&tones);
        let shade = Shade::new(Engraver::lines().widest(4.5).flicks(7).waver(1.6))
            .tone_by(move |spot: &Spot| edge.fade(spot.on_page, tones.tone(spot, sun, size), 0.9))
            .on_page(move |spot: &Spot| ways.face_at(ways.local(spot)).way);
        scene.add(mesh, smooth_outline().pen(pen).shade(shade.pen(pen)));
        Ok(())
    }

    /// The distance to the surface along a unit vector. A high norm of the faces rounds their edges.
    fn reach(&self, way: DVec3) -> f64 {
        const SHARPNESS: f64 = 22.0;

        let nearness = self
            .faces
            .iter()
            .map(|face| way.dot(face.normal) / face.distance);
        let sum: f64 = nearness
            .map(|near| libm::pow(near.max(0.0), SHARPNESS))
            .sum();
        let lumps = self
            .grain
            .clouds(3.0 * way.x + way.y, 3.0 * way.z - way.y, 2);
        libm::pow(sum, -1.0 / SHARPNESS).min(1.25) * (1.0 + 0.05 * lumps)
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

    /// A white top, a grey flank and a black side, with stains, and a dark foot.
    fn tone(&self, spot: &Spot, sun: DVec3, size: f64) -> f64 {
        let at = self.local(spot);
        let normal = self.face_at(at).normal.lerp(spot.normal, 0.3).normalize();
        let shade = smoothstep(0.65, -0.3, normal.dot(sun));
        let fineness = (size / 9.0).clamp(1.0, 7.0);
        let stain = self
            .grain
            .other(2)
            .clouds(fineness * at.x, fineness * at.z, 3);
        let foot = smoothstep(-0.05, -0.6, at.z);
        let tone = 0.85 * shade + 0.4 * smoothstep(0.15, 0.5, stain) + 0.1 * stain;
        lerp(tone.clamp(0.0, 0.95), 0.95, foot)
    }
}
