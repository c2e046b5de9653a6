//! The surface of one mushroom.
//!
//! A point starts on the aged silhouette, and is turned about the upright axis. Noise roughens it,
//! the dents push it, and the bent axis carries it to where the mushroom stands.

use std::{f64::consts::TAU, ops::Range};

use glam::DQuat;

pub(super) use super::crack::Crack;
use super::{
    age::{aged, decay},
    axis::{Axis, Bend},
    dent::Dent,
    look::Look,
    pose::Pose,
    shelf::Shelf,
    silhouette::{Part, Silhouette},
    species::Species,
};
use crate::{
    Result,
    geom::{Point, Vec2, direction, lerp, smoothstep},
    random::{Noise, Rng},
    scene::{DVec3, Mesh},
};

/// The radius of one mushroom, as a share of what is usual for its species.
const STOUTNESS: Range<f64> = 0.93..1.07;
/// How far the slope of a stem strays, when the plate's bend and the species' are both 1.
const WANDER: f64 = 0.055;
/// How deep the furrows in an old stem are, as a share of its radius.
const FURROWS: f64 = 0.2;
/// The height of the bumps on the lumpiest cap, as a share of its radius.
const BUMPS: f64 = 0.06;
/// The number of bumps from apex to rim.
const BUMP_FREQUENCY: f64 = 2.1;

/// How much a plate exaggerates what makes its mushrooms irregular. 1 is as the species has it.
#[derive(Clone, Copy)]
pub(super) struct Irregularity {
    /// Multiplies the depth of the dents.
    pub lumps: f64,
    /// Multiplies the wandering of the axis.
    pub bend: f64,
}

impl Irregularity {
    pub const USUAL: Self = Self {
        lumps: 1.0,
        bend: 1.0,
    };
}

struct Noises {
    stem: Noise,
    /// Moves the cap in and out.
    lobes: Noise,
    /// Moves the cap round the axis.
    swirl: Noise,
    /// Moves the cap up and down.
    wave: Noise,
    bumps: Noise,
}

impl Noises {
    fn new(rng: &Rng) -> Self {
        Self {
            stem: rng.fork("stem").noise(),
            lobes: rng.fork("radial").noise(),
            swirl: rng.fork("angular").noise(),
            wave: rng.fork("orthogonal").noise(),
            bumps: rng.fork("bumps").noise(),
        }
    }
}

/// One mushroom, in model units: a grown one is about 1 high.
///
/// A place on a part is an angle in degrees, which is 0 at the back, and a fraction `t`: up the
/// stem, and outward on the gills and the cap.
pub(super) struct Body {
    pub look: Look,
    pub age: f64,
    /// Where it stands.
    pub foot: DVec3,
    /// The greatest radius of the cap.
    pub radius: f64,
    pub height: f64,
    pub cracks: Vec<Crack>,
    /// Each kind of marking forks a stream of its own from this.
    pub rng: Rng,
    silhouette: Silhouette,
    noises: Noises,
    dents: Vec<Dent>,
    /// In model units.
    bump_height: f64,
    shelf: Shelf,
    axis: Axis,
    fall: DQuat,
}

impl Body {
    /// A mushroom that stands at the origin.
    pub fn new(species: &Species, pose: Pose, irregularity: Irregularity, rng: &Rng) -> Self {
        let look = &species.look;
        let stoutness = rng.fork("stoutness").range(STOUTNESS.start, STOUTNESS.end);
        let silhouette = aged(&species.silhouette, look, pose.age);
        let silhouette = silhouette.scaled(pose.size * stoutness, pose.size);
        let shelf = Shelf::new(look, &silhouette);
        let bend = bend(look, &pose, irregularity, &shelf);
        let radius = silhouette.radius(Part::Cap);
        Self {
            look: look.clone(),
            age: pose.age,
            foot: DVec3::ZERO,
            radius,
            height: silhouette.bounds(Part::Cap).y1,
            cracks: Crack::scatter(look, pose.age, &mut rng.fork("cracks")),
            rng: rng.clone(),
            noises: Noises::new(rng),
            dents: Dent::scatter(&silhouette, irregularity.lumps, &mut rng.fork("dents")),
            bump_height: BUMPS * look.cap_bumps * irregularity.lumps * radius,
            axis: bent_axis(species, &silhouette, &bend, &mut rng.fork("axis")),
            fall: pose.fall,
            shelf,
            silhouette,
        }
    }

    pub fn is_lying(&self) -> bool {
        self.fall != DQuat::IDENTITY
    }

    /// How far past its prime it is, from 0 to 1.
    pub fn decay(&self) -> f64 {
        decay(self.age)
    }

    /// The length of a part's silhouette.
    pub fn length(&self, part: Part) -> f64 {
        self.silhouette.part(part).length()
    }

    /// The silhouette's radius and height at `t`.
    pub fn profile(&self, part: Part, t: f64) -> Point {
        // The silhouette runs inward over the cap, and `t` runs outward.
        let along = if part == Part::Cap { 1.0 - t } else { t };
        self.silhouette.part(part).point_at(along)
    }

    /// The silhouette's radius at `t`.
    pub fn radius_at(&self, part: Part, t: f64) -> f64 {
        self.profile(part, t).x
    }

    /// The distance round a part at `t`.
    pub fn girth(&self, part: Part, t: f64) -> f64 {
        TAU * self.radius_at(part, t)
    }

    /// A point on the surface.
    pub fn point(&self, part: Part, angle: f64, t: f64) -> DVec3 {
        self.placed(match part {
            Part::Stem => self.upright_stem(angle, t),
            Part::Gills => self.upright_gills(angle, t),
            Part::Cap => self.upright_cap(angle, t),
        })
    }

    /// The point at any radius and height of the upright mushroom, for things that hang from it.
    pub fn point_beside(&self, angle: f64, profile: Point) -> DVec3 {
        self.placed(revolved(profile, angle))
    }

    /// The same for things that rest on the ground, and so do not lean with the stem.
    pub fn point_on_ground(&self, angle: f64, profile: Point) -> DVec3 {
        self.foot + self.fall * revolved(profile, angle)
    }

    /// The unit vector up the axis of the cap.
    pub fn cap_axis(&self) -> DVec3 {
        let apex = DVec3::Z * self.height;
        let rise = self.axis.carry(apex) - self.axis.carry(0.99 * apex);
        self.fall * rise.normalize_or(DVec3::Z)
    }

    /// How far it reaches from its foot, in plan, if it stands upright.
    pub fn spread(&self) -> f64 {
        self.radius.max(self.look.ray_reach() * self.height)
    }

    /// The point `height` above the surface.
    pub fn above(&self, part: Part, angle: f64, t: f64, height: f64) -> DVec3 {
        self.point(part, angle, t) + self.normal(part, angle, t) * height
    }

    /// The way out of the flesh, measured over a patch that evens out the finest roughness.
    pub fn normal(&self, part: Part, angle: f64, t: f64) -> DVec3 {
        const ASIDE: f64 = 4.0;
        const ALONG: f64 = 0.02;
        let t = t.clamp(ALONG, 0.98);
        let round = self.point(part, angle + ASIDE, t) - self.point(part, angle - ASIDE, t);
        let along = self.point(part, angle, t + ALONG) - self.point(part, angle, t - ALONG);
        let normal = round.cross(along).normalize_or(DVec3::Z);
        if part == Part::Cap { -normal } else { normal }
    }

    /// A part as a mesh, fine enough for a pen `pen_width` model units wide.
    pub fn mesh(&self, part: Part, pen_width: f64) -> Result<Mesh> {
        let is_wide = self.silhouette.radius(part) > 50.0 * pen_width;
        let columns = mesh_columns(part, is_wide);
        let rows = self.mesh_rows(part, 3.0 * pen_width);
        Mesh::surface(columns, rows, |u, t| self.point(part, 360.0 * u, t))
    }

    fn mesh_rows(&self, part: Part, spacing: f64) -> usize {
        const FEWEST: f64 = 24.0;
        const MOST: f64 = 160.0;
        (self.length(part) / spacing).clamp(FEWEST, MOST) as usize
    }

    /// Where a point of the upright mushroom goes: dented, fanned, bent, felled and moved.
    fn placed(&self, upright: DVec3) -> DVec3 {
        let shift: DVec3 = self.dents.iter().map(|dent| dent.shift(upright)).sum();
        let fanned = self.shelf.carry(upright + shift);
        self.foot + self.fall * self.axis.carry(fanned)
    }

    /// The cross-section is a closed curve whose roughness fades toward the top. Age furrows it.
    fn upright_stem(&self, angle: f64, t: f64) -> DVec3 {
        let profile = self.profile(Part::Stem, t);
        // Noise is read round a cylinder, so it has no seam. A wider cylinder gives finer detail.
        let way = direction(angle);
        let noise = &self.noises.stem;
        let bumps = noise.fbm_3d([1.2 * way.x, 1.2 * way.y, 3.0 * t], 2);
        let grooves = noise.at_3d([3.0 * way.x, 3.0 * way.y, 9.0 + 1.5 * t]);

        let roughness = self.look.stem_roughness * bumps;
        let furrow = FURROWS * self.decay() * grooves.abs();
        let radius = profile.x * (1.0 + (roughness - furrow) * (1.0 - t));
        revolved(Point::new(radius, profile.y), angle)
    }

    fn upright_cap(&self, angle: f64, t: f64) -> DVec3 {
        let inside_rim = smoothstep(1.0, 0.5, t);
        let t = t * self.cap_reach(angle, t);
        let profile = self.profile(Part::Cap, t);
        self.warped(
            profile + self.bump(profile, angle, t) * inside_rim,
            angle,
            t,
        )
    }

    /// How far the cap swells at a point of its profile. It never sinks, and so never meets the
    /// underside.
    fn bump(&self, profile: Point, angle: f64, t: f64) -> Vec2 {
        let noise = self.noises.bumps.at(direction(angle) * t * BUMP_FREQUENCY);
        let out = profile.x / self.radius;
        Vec2::new(0.7 * out, 1.0 - 0.5 * out * out) * (self.bump_height * (1.0 + noise).max(0.0))
    }

    /// The underside takes its edge from the cap, and its middle from the stem.
    fn upright_gills(&self, angle: f64, t: f64) -> DVec3 {
        let reach = self.cap_reach(angle, 1.0);
        let to_edge = self.profile(Part::Cap, reach) - self.profile(Part::Gills, reach);
        let near_edge = smoothstep(0.55, 1.0, t);
        let profile = self.profile(Part::Gills, t * reach) + to_edge * near_edge;
        self.warped(profile, angle, t * reach)
    }

    /// The share of the cap's radius that its lobes and its cracks leave at an angle.
    fn cap_reach(&self, angle: f64, t: f64) -> f64 {
        let look = &self.look;
        let noise = self.noises.lobes.at(direction(angle) * t * look.cap_frill);
        // The root rounds off the notch that the noise's bare absolute value would have.
        let notch = (noise * noise + 0.03).sqrt();
        let maturity = smoothstep(-0.1, 0.6, self.age);
        let lobe = look.cap_lobes * maturity * notch;

        let depths = self.cracks.iter().map(|crack| crack.depth_at(angle));
        let crack = depths.fold(0.0, f64::max);
        (1.0 - lobe) * (1.0 - crack)
    }

    /// A profile point at the fraction `t` of the radius, with the swirl and the wave there.
    fn warped(&self, profile: Point, angle: f64, t: f64) -> DVec3 {
        let look = &self.look;
        let in_plan = direction(angle) * t;
        let swirl = look.cap_swirl * self.noises.swirl.at(in_plan) * smoothstep(0.0, 0.5, t);
        let wave = self.wave_height() * t * t * self.noises.wave.at(in_plan * look.cap_frill);
        // The back of a shelf has no room to wave in.
        let wave = wave * self.shelf.reach(-direction(angle).x);

        // The normal is that of the cap's broad sweep, so that a rolled rim is moved whole.
        let sweep = self.profile(Part::Cap, t + 0.1) - self.profile(Part::Cap, t - 0.45);
        let normal = sweep.normalize().turn_90();
        revolved(profile + normal * wave, angle + swirl.to_degrees())
    }

    /// How far the rim waves. It grows as the cap opens, and again as it decays.
    fn wave_height(&self) -> f64 {
        let opening = lerp(0.25, 1.0, smoothstep(0.0, 0.6, self.age));
        let wilting = 1.0 + 0.5 * self.decay();
        self.look.cap_wave * self.radius * opening * wilting
    }
}

/// How the axis of a mushroom in this `pose` bends.
fn bend(look: &Look, pose: &Pose, irregularity: Irregularity, shelf: &Shelf) -> Bend {
    // A sac sits nearly level on its rays.
    let freedom = lerp(1.0, 0.3, look.form_sac * look.base_rays.min(1.0));
    // A shelf is far wider than its stem is long, so a bend would crumple it. It tilts whole.
    let foot_lean = pose.foot_lean.lerp(pose.head_lean, shelf.amount);
    Bend {
        foot_lean: foot_lean * freedom,
        head_lean: pose.head_lean * freedom,
        wander: WANDER * irregularity.bend * look.stem_bend * (1.0 - shelf.amount),
    }
}

/// The axis of a mushroom of `species` that has this `silhouette`.
fn bent_axis(species: &Species, silhouette: &Silhouette, bend: &Bend, rng: &mut Rng) -> Axis {
    /// However short the stem, the bend is spread over this share of the height.
    const SHORTEST: f64 = 0.3;
    let cap = silhouette.bounds(Part::Cap);
    let below_cap = cap.y0.min(silhouette.stem_top().y);
    let height = below_cap.max(SHORTEST * cap.y1);
    // At any age, the stem takes the bend of the whole grown stem.
    let grown = species.silhouette.stem_top().y.max(SHORTEST);
    Axis::new(height, bend, |t| species.bend.at(t * grown) / grown, rng)
}

/// The number of columns round a mesh. On the cap, one falls on each side of a [`Crack`].
fn mesh_columns(part: Part, is_fine: bool) -> usize {
    let columns = if part == Part::Stem { 60 } else { 120 };
    if is_fine { 2 * columns } else { columns }
}

/// A point of (radius, height), turned about the upright axis from the back.
fn revolved(profile: Point, angle: f64) -> DVec3 {
    let outward = direction(angle + 90.0) * profile.x;
    DVec3::new(outward.x, outward.y, profile.y)
}
