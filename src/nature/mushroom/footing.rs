//! What a group grows from, and the places on it where a foot may go.

use std::ops::Range;

use super::{
    composition::Composition,
    cover::Sight,
    incline::{FOOT_DEPTH, on_ground},
    member::Member,
    plan::Plan,
};
use crate::{
    geom::{Point, Rect, direction, heading, lerp},
    nature::{
        assembly::fractions,
        pick::{Pick, jitter},
        timber::{End, Timber},
    },
    random::Rng,
    scene::DVec3,
};

/// The share of its frame that a group covers, as the box round each mushroom counts it.
const FILL: f64 = 0.95;

/// Where a group is to go, as the eye sees it.
pub(super) struct Footing {
    /// The box that the group should fill. The nearest foot on the ground is about at its bottom.
    pub frame: Rect,
    /// The box within which feet would like to be.
    pub feet: Rect,
    pub timber: Option<Timber>,
    seat: Seat,
    sight: Sight,
}

#[derive(Clone, Copy, PartialEq)]
enum Seat {
    Ground,
    TopOfWood,
    SideOfWood,
}

impl Footing {
    /// The footing for a group whose `lead` is seen in this box, and which should be `aspect` times
    /// as wide as it is high.
    pub fn new(plan: &Plan, members: &[Member], lead: Rect, aspect: f64, sight: Sight) -> Self {
        let rng = &mut plan.rng.fork("footing");
        let mut footing = Self::on_ground(plan, members, lead, aspect, sight);
        let is_shelf = plan.species.look.is_shelf();
        match plan.composition {
            Composition::Log if is_shelf => footing.hang_on_log(plan, lead, aspect, rng),
            _ if is_shelf => footing.hang_on_trunk(plan, lead, aspect, rng),
            Composition::Log => footing.stand_on_log(lead, rng),
            Composition::Stump | Composition::Trunk => footing.stand_by_trunk(plan, lead, rng),
            _ => {}
        }
        footing
    }

    fn on_ground(plan: &Plan, members: &[Member], lead: Rect, aspect: f64, sight: Sight) -> Self {
        /// The feet of a tuft take this share of the room that others would.
        const HUDDLE: f64 = 0.03;

        let mut bulk: f64 = members.iter().map(|member| member.role.traits().bulk).sum();
        if plan.composition.recedes() {
            bulk *= 0.85;
        }
        let area = bulk * lead.area() / FILL;
        // A tall frame is filled by setting feet further back, as far as the composition bears.
        let deepest = plan.composition.scheme().depth * lead.size().max_side() / aspect.min(1.0);
        let spare_height = (area / aspect).sqrt() - lead.height();
        let depth = spare_height.clamp(0.4 * deepest, deepest);
        let depth = depth * lerp(1.0, 0.3, plan.tufted());

        // The furthest of a troop are small, so they add less height than their depth.
        let rise = if plan.composition.recedes() {
            0.65 * depth
        } else {
            depth
        };
        let height = lead.height() + rise;
        // A group that would fill a wide frame only by scattering stays together.
        let width = (aspect * height).min(1.6 * area / height);
        let half_width = 0.5 * width.max(0.9 * area / height).max(lead.width());
        let half_span = half_width * lerp(1.0, HUDDLE, plan.tufted());
        Self {
            frame: Rect::new(-half_width, 0.0, half_width, height),
            feet: Rect::new(-half_span, 0.0, half_span, depth),
            timber: None,
            seat: Seat::Ground,
            sight,
        }
    }

    fn stand_on_log(&mut self, lead: Rect, rng: &mut Rng) {
        /// In heights of the lead.
        const RADIUS: Range<f64> = 0.17..0.25;

        let radius = lead.height() * RADIUS.pick(rng);
        let length = (1.05 * self.frame.width()).max(6.0 * radius);
        self.timber = Some(log(radius, length, rng));
        self.seat = Seat::TopOfWood;
        self.feet = Rect::new(
            0.7 * self.feet.x0,
            1.2 * radius,
            0.7 * self.feet.x1,
            2.0 * radius,
        );
        self.frame = Rect::new(
            -0.55 * length,
            0.0,
            0.55 * length,
            lead.height() + 2.0 * radius,
        );
    }

    /// The wood stands behind the group and to one side, as a dark ground for pale stems.
    fn stand_by_trunk(&mut self, plan: &Plan, lead: Rect, rng: &mut Rng) {
        let is_stump = plan.composition == Composition::Stump;
        let heights = if is_stump { 0.5..0.72 } else { 1.05..1.2 };
        let radii = if is_stump { 0.27..0.34 } else { 0.2..0.26 };
        let height = lead.height() * heights.pick(rng);
        let radius = lead.height() * radii.pick(rng);
        let aside = rng.sign() * radius * rng.range(0.5, 1.1);
        let behind = 1.3 * radius + 0.35 * lead.width();
        let base = on_ground(Point::new(aside, behind));
        self.timber = Some(upright(plan.composition, base, radius, height, rng));
    }

    fn hang_on_log(&mut self, plan: &Plan, lead: Rect, aspect: f64, rng: &mut Rng) {
        let shelf = lead.width();
        let radius = shelf * rng.range(0.42, 0.52) / aspect.clamp(0.7, 1.2);
        let length = shelf * (1.3 + 0.16 * plan.count as f64);
        self.timber = Some(log(radius, length, rng));
        self.seat = Seat::SideOfWood;
        self.feet = Rect::new(-0.4 * length, 0.4 * radius, 0.25 * length, 1.8 * radius);
        self.frame = Rect::new(-0.65 * length, -radius, 0.65 * length, 3.0 * radius);
    }

    fn hang_on_trunk(&mut self, plan: &Plan, lead: Rect, aspect: f64, rng: &mut Rng) {
        let shelf = lead.width();
        let is_stump = plan.composition == Composition::Stump;
        let stoutness = if is_stump { 0.55..0.68 } else { 0.36..0.46 };
        // On a wide page the wood is short and stout, and on a tall one slim.
        let squat = aspect.clamp(0.6, 1.6).sqrt();
        let radius = shelf * stoutness.pick(rng) * squat;
        let tier = if is_stump { 0.11 } else { 0.17 };
        let tiers = shelf * (0.45 + tier * plan.count as f64) / squat;
        let height = tiers.max(1.5 * lead.height());

        let base = on_ground(Point::new(0.0, radius));
        self.timber = Some(upright(plan.composition, base, radius, height, rng));
        self.seat = Seat::SideOfWood;
        self.feet = Rect::new(-radius, 0.2 * height, radius, 0.85 * height);
        self.frame = Rect::new(-radius - shelf, -0.1 * height, radius + shelf, 1.4 * height);
    }

    /// The degrees, counter-clockwise from the eye, that a shelf would face.
    pub fn facing(&self, member: &Member) -> f64 {
        /// The outermost shelves on a trunk are this many degrees round from the front.
        const ROUND_TRUNK: f64 = 62.0;
        /// Those on a log turn this many degrees from its side.
        const ALONG_LOG: f64 = 10.0;

        match &self.timber {
            Some(timber) if timber.is_lying() => {
                let axis = timber.axis();
                let rightward = axis * axis.x.signum();
                heading((rightward.x, rightward.y)) + ALONG_LOG * member.across
            }
            _ => ROUND_TRUNK * member.across,
        }
    }

    /// Every place where the foot of `member` might go.
    pub fn sites(&self, member: &Member) -> Vec<DVec3> {
        let Some(timber) = self.timber.as_ref().filter(|_| self.seat != Seat::Ground) else {
            return self.sites_on_ground();
        };
        let facing = direction(self.facing(member) - 90.0);
        let mut sites = Vec::new();
        for along in fractions(40).map(|share| lerp(0.1, 0.88, share)) {
            for turns in fractions(48) {
                let outward = timber.outward(turns);
                let suits = match self.seat {
                    Seat::SideOfWood => faces(outward, facing.x, facing.y),
                    _ => outward.z > 0.5 && outward.y < 0.3,
                };
                if suits {
                    sites.push(timber.under_bark(turns, along));
                }
            }
        }
        sites
    }

    /// A grid that runs well beyond the frame, and is closest where the feet would like to be.
    fn sites_on_ground(&self) -> Vec<DVec3> {
        let rise = self.sight.project(on_ground(Point::new(0.0, 1.0))).y;
        let spare = 0.12 * self.frame.height();
        let mut sites = Vec::new();
        for row in fractions(24) {
            let y = lerp(self.feet.y0 - spare, self.feet.y1 + spare, row) / rise;
            for column in fractions(64) {
                let out = lerp(-1, 1, column);
                let x = self.frame.width() * out * lerp(0.4, 1.0, out.abs());
                sites.push(on_ground(Point::new(x, y)) - DVec3::Z * FOOT_DEPTH);
            }
        }
        sites
    }

    /// Whether a mushroom may run into the wood. Only a shelf does.
    pub fn is_rooted_in_side(&self) -> bool {
        self.seat == Seat::SideOfWood
    }

    pub fn is_on_ground(&self) -> bool {
        self.seat == Seat::Ground
    }
}

/// Whether bark whose normal is `outward` can carry a shelf that faces (`x`, `y`).
fn faces(outward: DVec3, x: f64, y: f64) -> bool {
    /// The cosine of the most that the two may differ, in plan.
    const ALIGNED: f64 = 0.95;
    let in_plan = outward.with_z(0.0).normalize_or_zero();
    in_plan.dot(DVec3::new(x, y, 0.0)) > ALIGNED && (-0.35..0.92).contains(&outward.z)
}

/// A log that lies across the view, with one end turned toward the eye.
fn log(radius: f64, length: f64, rng: &mut Rng) -> Timber {
    /// Degrees that it is turned from lying square across.
    const TURN: Range<f64> = 20.0..36.0;
    /// The height of its axis above the ground, in radii.
    const RAISED: f64 = 0.85;

    let way = direction(-TURN.pick(rng));
    let axis = on_ground(Point::new(rng.sign() * way.x, way.y)).normalize();
    let base = DVec3::Z * (RAISED * radius) - axis * (0.5 * length);
    Timber::new(base, axis * length, radius, End::Sawn, rng)
}

/// A stump or a trunk. Most stumps are sawn, and every trunk is broken off.
fn upright(kind: Composition, base: DVec3, radius: f64, height: f64, rng: &mut Rng) -> Timber {
    let is_sawn = rng.chance(0.7) && kind == Composition::Stump;
    let end = if is_sawn { End::Sawn } else { End::Broken };
    // It leans toward the eye, so that its pale end shows.
    let axis = DVec3::new(jitter(0.14, rng), -0.12, 1.0).normalize();
    // It starts under the ground, which slopes.
    let sunk = 0.45 * radius;
    Timber::new(base - axis * sunk, axis * (height + sunk), radius, end, rng)
}
