//! The surface of one mushroom.

use glam::DQuat;

use super::{
    Species,
    age::{aged, decay},
    axis::Axis,
    look::Look,
    silhouette::{Part, Silhouette},
};
use crate::{
    Result,
    geom::{Point, Vec2, direction, lerp, smoothstep},
    random::{Noise, Rng},
    scene::{DVec3, Mesh},
};

/// Cracks lie on multiples of this many degrees, and are as wide to each side. Meshes have a column there.
const CRACK_STEP: f64 = 3.0;

/// How one specimen stands.
#[derive(Clone, Copy)]
pub(super) struct Pose {
    pub age: f64,
    pub size: f64,
    /// The slope of the axis at the foot and at the head: to the right, and away from the eye.
    pub foot_lean: Vec2,
    pub head_lean: Vec2,
    /// How the whole of it is turned about its foot.
    pub fall: DQuat,
}

/// A free-form deformation (Sederberg and Parry, 1986) of a small box. Of its five by five by five
/// Bernstein controls only the middle one moves, so it meets its surroundings smoothly.
struct Dent {
    center: DVec3,
    reach: f64,
    push: DVec3,
}

impl Dent {
    fn shift(&self, p: DVec3) -> DVec3 {
        let within = (p - self.center) / self.reach;
        let weight = (DVec3::ONE - within * within)
            .max(DVec3::ZERO)
            .element_product();
        self.push * (weight * weight)
    }
}

/// Places on a part are an angle in degrees and a fraction `t`: up the stem, and outward on the gills
/// and the cap. The angle 0 is at the back.
pub(super) struct Body {
    pub look: Look,
    pub age: f64,
    pub foot: DVec3,
    pub rng: Rng,
    silhouette: Silhouette,
    axis: Axis,
    fall: DQuat,
    /// For the stem, and for the cap: radial, angular and orthogonal.
    noises: [Noise; 4],
    dents: Vec<Dent>,
    /// The angle of each, and the share of the cap's radius that it runs in.
    pub cracks: Vec<(f64, f64)>,
    /// The greatest radius of the cap.
    pub radius: f64,
    pub height: f64,
}

impl Body {
    /// `lumps` multiplies the dents, and `bend` the wandering of the axis.
    pub fn new(species: &Species, pose: Pose, lumps: f64, bend: f64, rng: &Rng) -> Self {
        let look = species.look.clone();
        let stoutness = rng.fork("stoutness").range(0.93, 1.07);
        let parts = aged(&species.silhouette, &look, pose.age).0;
        let silhouette = Silhouette(
            parts.map(|part| part.scale_about((pose.size * stoutness, pose.size), Point::ZERO)),
        );
        let cap = silhouette.part(Part::Cap).bounds().unwrap_or_default();
        let lowest = cap
            .y0
            .min(silhouette.part(Part::Stem).point_at(1.0).y)
            .max(0.3 * cap.y1);
        let grown = species.silhouette.part(Part::Stem).point_at(1.0).y.max(0.3);
        let axis = Axis::new(
            lowest,
            pose.foot_lean,
            pose.head_lean,
            0.055 * bend * look.stem_bend,
            |t| species.sway.at(t * grown) / grown,
            &mut rng.fork("axis"),
        );

        let draws = &mut rng.fork("dents");
        let dent = |i: usize| {
            let part = if i < 4 { Part::Cap } else { Part::Stem };
            let (p, way) = (
                silhouette.part(part).point_at(draws.range(0.05, 0.7)),
                direction(draws.range(0, 360)),
            );
            let reach = if i < 4 {
                0.75 * cap.x1
            } else {
                (2.0 * p.x).max(0.01)
            };
            let push = DVec3::new(way.x, way.y, draws.range(-1, 1))
                * (0.06 * lumps * reach * draws.range(-1, 1));
            Dent {
                center: DVec3::new(p.x * way.x, p.x * way.y, p.y),
                reach,
                push,
            }
        };
        let dents = (0..6).map(dent).collect();
        let draws = &mut rng.fork("cracks");
        // Only toward the front: seen from the side, a crack is a smear of lines.
        let cracks = (0..5).map(|i| {
            let angle = CRACK_STEP
                * ((115.0 + 26.0 * f64::from(i) + draws.range(4, 22)) / CRACK_STEP).round();
            (
                angle,
                0.42 * (decay(pose.age) * draws.unit() - 0.2) * (1.0 - look.cap_pits),
            )
        });
        let cracks = cracks.filter(|(_, depth)| *depth > 0.06).collect();
        let noises = ["stem", "radial", "angular", "orthogonal"].map(|name| rng.fork(name).noise());
        Self {
            look,
            age: pose.age,
            foot: DVec3::ZERO,
            rng: rng.clone(),
            silhouette,
            axis,
            fall: pose.fall,
            noises,
            dents,
            cracks,
            radius: cap.x1,
            height: cap.y1,
        }
    }

    pub fn is_lying(&self) -> bool {
        self.fall != DQuat::IDENTITY
    }

    /// The length of a part's silhouette.
    pub fn length(&self, part: Part) -> f64 {
        self.silhouette.part(part).length()
    }

    /// The silhouette's radius and height at `t`.
    pub fn profile(&self, part: Part, t: f64) -> Point {
        self.silhouette
            .part(part)
            .point_at(if part == Part::Cap { 1.0 - t } else { t })
    }

    pub fn point(&self, part: Part, angle: f64, t: f64) -> DVec3 {
        self.placed(match part {
            Part::Stem => self.stem(angle, t),
            Part::Gills => self.gills(angle, t),
            Part::Cap => self.cap(angle, t),
        })
    }

    /// The point at a radius and height of the upright mushroom, for things that hang from it.
    pub fn point_at(&self, angle: f64, profile: Point) -> DVec3 {
        self.placed(turned(profile, angle))
    }

    /// The point `height` above the surface.
    pub fn above(&self, part: Part, angle: f64, t: f64, height: f64) -> DVec3 {
        self.point(part, angle, t) + self.normal(part, angle, t) * height
    }

    pub fn normal(&self, part: Part, angle: f64, t: f64) -> DVec3 {
        let t = t.clamp(0.02, 0.98);
        let round = self.point(part, angle + 4.0, t) - self.point(part, angle - 4.0, t);
        let along = self.point(part, angle, t + 0.02) - self.point(part, angle, t - 0.02);
        round.cross(along).normalize_or(DVec3::Z) * if part == Part::Cap { -1.0 } else { 1.0 }
    }

    fn placed(&self, upright: DVec3) -> DVec3 {
        self.foot
            + self.fall
                * self.axis.carry(
                    upright
                        + self
                            .dents
                            .iter()
                            .map(|dent| dent.shift(upright))
                            .sum::<DVec3>(),
                )
    }

    /// The cross-section is a closed curve whose roughness fades toward the top. Age furrows it.
    fn stem(&self, angle: f64, t: f64) -> DVec3 {
        let (p, way) = (self.profile(Part::Stem, t), direction(angle));
        let rough = self.look.stem_roughness
            * self.noises[0].fbm_3d([1.2 * way.x, 1.2 * way.y, 3.0 * t], 2);
        let creases = 0.2
            * decay(self.age)
            * self.noises[0]
                .at_3d([3.0 * way.x, 3.0 * way.y, 9.0 + 1.5 * t])
                .abs();
        turned(
            Point::new(p.x * (1.0 + (rough - creases) * (1.0 - t)), p.y),
            angle,
        )
    }

    /// The share of the cap's radius that is left at an angle, by its lobes and its cracks.
    fn reach(&self, angle: f64, t: f64) -> f64 {
        let p = self.noises[1].at(direction(angle) * t * self.look.cap_frill);
        let crack = |&(at, depth): &(f64, f64)| {
            depth * (1.0 - (angle.rem_euclid(360.0) - at).abs() / CRACK_STEP)
        };
        // The root rounds off the notch that a bare |p| would have.
        (1.0 - self.look.cap_lobes * smoothstep(-0.1, 0.6, self.age) * (p * p + 0.03).sqrt())
            * (1.0 - self.cracks.iter().map(crack).fold(0.0, f64::max))
    }

    /// A profile point at fraction `t` of the radius, with the swirl and the wave there.
    fn warped(&self, p: Point, angle: f64, t: f64) -> DVec3 {
        let at = direction(angle) * t;
        let swirl = self.look.cap_swirl * self.noises[2].at(at) * smoothstep(0.0, 0.5, t);
        let amount = self.look.cap_wave
            * self.radius
            * lerp(0.25, 1.0, smoothstep(0.0, 0.6, self.age))
            * (1.0 + 0.5 * decay(self.age));
        // The normal is that of the cap's broad sweep, so that a rolled rim is moved whole.
        let normal = (self.profile(Part::Cap, t + 0.1) - self.profile(Part::Cap, t - 0.45))
            .normalize()
            .turn_90();
        turned(
            p + normal * (amount * t * t * self.noises[3].at(at * self.look.cap_frill)),
            angle + swirl.to_degrees(),
        )
    }

    fn cap(&self, angle: f64, t: f64) -> DVec3 {
        let t = t * self.reach(angle, t);
        self.warped(self.profile(Part::Cap, t), angle, t)
    }

    /// The underside takes its edge from the cap, and its middle from the stem.
    fn gills(&self, angle: f64, t: f64) -> DVec3 {
        let reach = self.reach(angle, 1.0);
        let to_edge = self.profile(Part::Cap, reach) - self.profile(Part::Gills, reach);
        self.warped(
            self.profile(Part::Gills, t * reach) + to_edge * smoothstep(0.55, 1.0, t),
            angle,
            t * reach,
        )
    }

    /// A part as a mesh, fine enough for a pen this wide in model units, and raised by `relief(angle, t)`.
    pub fn mesh(
        &self,
        part: Part,
        pen: f64,
        relief: Option<&dyn Fn(f64, f64) -> f64>,
    ) -> Result<Mesh> {
        let widest = self.silhouette.part(part).bounds().unwrap_or_default().x1;
        let columns = if part == Part::Stem { 60 } else { 120 }
            * if widest > 50.0 * pen || relief.is_some() {
                2
            } else {
                1
            };
        let rows = (self.length(part) / (if relief.is_some() { 1.5 } else { 3.0 } * pen))
            .clamp(24.0, 160.0) as usize;
        Mesh::surface(columns, rows, |u, t| match relief {
            Some(relief) => self.above(part, 360.0 * u, t, relief(360.0 * u, t)),
            None => self.point(part, 360.0 * u, t),
        })
    }
}

fn turned(profile: Point, angle: f64) -> DVec3 {
    let way = direction(angle + 90.0) * profile.x;
    DVec3::new(way.x, way.y, profile.y)
}
