//! What a group grows from, and the places on it where a foot may go.

use std::ops::Range;

use super::{
    composition::Composition,
    incline::{FOOT_DEPTH, NORMAL, on_ground, rise},
    member::Member,
    plan::Plan,
};
use crate::{
    geom::{Point, Rect, Vec2, direction, heading, lerp},
    nature::{
        assembly::fractions,
        pick::{Pick, jitter},
        timber::{End, Timber},
    },
    random::Rng,
    scene::DVec3,
};

/// Of those that stand on wood, one in this many stands on the ground in front of it instead.
const GROUNDED_EVERY: usize = 3;

/// Where a group is to go, as the eye sees it.
pub(super) struct Footing {
    /// The box that the group should fill. The nearest foot on the ground is about at its bottom.
    pub frame: Rect,
    pub timber: Option<Timber>,
    seat: Seat,
    /// The box within which feet on the ground would like to be.
    on_ground: Rect,
    /// The same for feet on the wood.
    on_wood: Rect,
    /// How far up the page the ground goes, for each unit that it recedes.
    rise: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Seat {
    Ground,
    TopOfLog,
    TopOfStump,
    SideOfWood,
}

impl Footing {
    /// The footing for a group whose `lead` is seen in this box, and which should be `aspect` times
    /// as wide as it is high.
    pub fn new(plan: &Plan, members: &[Member], lead: Rect, aspect: f64) -> Self {
        let rng = &mut plan.rng.fork("footing");
        let mut footing = Self::bare(plan, members, lead, aspect);
        let is_shelf = plan.species.look.is_shelf();
        match plan.composition {
            Composition::Log if is_shelf => footing.hang_on_log(plan, lead, aspect, rng),
            _ if is_shelf => footing.hang_on_trunk(plan, lead, aspect, rng),
            Composition::Log => footing.stand_on_log(lead, aspect, rng),
            Composition::Stump => footing.stand_on_stump(lead, aspect, rng),
            Composition::Trunk => footing.stand_by_trunk(lead, aspect, rng),
            _ => {}
        }
        footing
    }

    /// Ground with no wood on it.
    fn bare(plan: &Plan, members: &[Member], lead: Rect, aspect: f64) -> Self {
        /// The feet of a tuft take this share of the room that others would.
        const HUDDLE: f64 = 0.03;
        /// The boxes round the mushrooms cover the frame this many times over, so they overlap.
        const CROWDING: f64 = 1.1;
        /// However wide the page, the frame is at most this many times as large as they need.
        const LOOSEST: f64 = 1.25;
        /// The furthest of a troop are small, so they need only this share of the room.
        const RECEDING: f64 = 0.72;

        let smallness = if plan.composition.recedes() {
            RECEDING
        } else {
            1.0
        };
        let bulk: f64 = members.iter().map(|member| member.role.traits().bulk).sum();
        let area = (bulk * smallness).max(1.0) * lead.area() / CROWDING;

        // A tall frame is filled by setting feet further back, as far as the composition bears.
        // Squat mushrooms have no other way of filling it.
        let usual = plan.composition.scheme().depth * lead.size().max_side() / aspect.min(1.0);
        let squatness = (lead.width() - 0.7 * lead.height()).max(0.0);
        let wanted = ((area / aspect).sqrt() - lead.height()) / smallness;
        let depth = wanted.clamp(0.3 * usual, usual + squatness) * lerp(1.0, 0.3, plan.tufted());

        let height = lead.height() + smallness * depth;
        let needed = area / height;
        let width = (aspect * height).clamp(0.9 * needed, LOOSEST * aspect.max(1.0) * needed);
        let half_width = 0.5 * width.max(lead.width());
        let half_span = half_width * lerp(1.0, HUDDLE, plan.tufted());
        Self {
            frame: Rect::new(-half_width, 0.0, half_width, height),
            timber: None,
            seat: Seat::Ground,
            on_ground: Rect::new(-half_span, 0.0, half_span, depth),
            on_wood: Rect::ZERO,
            rise: rise(plan.elevation),
        }
    }

    fn stand_on_log(&mut self, lead: Rect, aspect: f64, rng: &mut Rng) {
        /// In sizes of the lead.
        const RADIUS: Range<f64> = 0.16..0.21;

        let radius = lead.size().max_side() * RADIUS.pick(rng);
        let height = lead.height() + 2.5 * radius;
        let width = (0.85 * aspect * height).max(1.4 * lead.width());
        let half_span = self.on_ground.x1.min(0.3 * width);
        self.timber = Some(log(radius, width, aspect, rng));
        self.seat = Seat::TopOfLog;
        self.on_wood = Rect::new(-half_span, 1.4 * radius, half_span, 2.0 * radius);
        self.on_ground = self.foot_of_wood(0.25 * width, -0.8 * radius, rng);
        self.frame = Rect::new(-0.58 * width, 0.0, 0.58 * width, height);
    }

    fn stand_on_stump(&mut self, lead: Rect, aspect: f64, rng: &mut Rng) {
        /// In sizes of the lead.
        const RADIUS: Range<f64> = 0.33..0.4;
        /// In radii, on a square page.
        const HEIGHT: Range<f64> = 0.9..1.25;

        let radius = lead.size().max_side() * RADIUS.pick(rng);
        let height = radius * HEIGHT.pick(rng) / aspect.clamp(0.6, 1.3);
        let top = height + self.rise * radius;
        let half_span = self.on_ground.x1.min(0.7 * radius);
        self.timber = Some(upright(
            Point::new(0.0, radius),
            radius,
            height,
            End::Sawn,
            rng,
        ));
        self.seat = Seat::TopOfStump;
        self.on_wood = Rect::new(-half_span, top - 0.2 * radius, half_span, top);
        self.on_ground = self.foot_of_wood(1.3 * radius, -0.1 * radius, rng);
        let half_width = 0.5 * aspect * (top + lead.height());
        self.frame = Rect::new(-half_width, 0.0, half_width, top + lead.height());
    }

    /// Room for a few feet in front of the wood, `aside` to its left or its right.
    fn foot_of_wood(&self, aside: f64, y: f64, rng: &mut Rng) -> Rect {
        Rect::from_center_size((rng.sign() * aside, y), (self.on_wood.width(), 0.0))
    }

    /// The trunk stands behind the group and to one side.
    fn stand_by_trunk(&mut self, lead: Rect, aspect: f64, rng: &mut Rng) {
        /// In heights of the frame, on a square page.
        const HEIGHT: Range<f64> = 0.85..1.0;
        /// In sizes of the lead.
        const RADIUS: Range<f64> = 0.2..0.26;

        let height = self.frame.height() * HEIGHT.pick(rng) / aspect.clamp(0.75, 1.0);
        let radius = lead.size().max_side() * RADIUS.pick(rng);
        let aside = rng.sign() * radius * rng.range(0.5, 1.1);
        let behind = self.on_ground.y1 / self.rise + radius + 0.3 * lead.width();
        let top = (height - self.rise * behind).max(2.5 * radius);
        self.timber = Some(upright(
            Point::new(aside, behind),
            radius,
            top,
            End::Broken,
            rng,
        ));
    }

    fn hang_on_log(&mut self, plan: &Plan, lead: Rect, aspect: f64, rng: &mut Rng) {
        /// In widths of the lead, on a square page.
        const RADIUS: Range<f64> = 0.36..0.42;
        /// The length of the log, and what each shelf adds to it, in the same measure.
        const BARE_LENGTH: f64 = 1.1;
        const EACH: f64 = 0.17;

        let shelf = lead.width();
        let squat = aspect.clamp(0.6, 1.6).sqrt();
        let radius = shelf * RADIUS.pick(rng) / squat;
        let length = shelf * (BARE_LENGTH + EACH * plan.count as f64) * squat;
        self.timber = Some(log(radius, length, aspect, rng));
        self.seat = Seat::SideOfWood;
        self.on_wood = Rect::new(-0.35 * length, 0.2 * radius, 0.35 * length, 2.0 * radius);
        self.frame = Rect::new(-0.65 * length, -radius, 0.65 * length, 3.5 * radius);
    }

    fn hang_on_trunk(&mut self, plan: &Plan, lead: Rect, aspect: f64, rng: &mut Rng) {
        /// In widths of the lead, on a square page.
        const STUMP_RADIUS: Range<f64> = 0.38..0.45;
        const TRUNK_RADIUS: Range<f64> = 0.28..0.34;
        /// The height of the wood, and what each shelf adds to it, in the same measure.
        const BARE_HEIGHT: f64 = 0.5;
        const TIER: f64 = 0.125;
        const CHANCE_SAWN: f64 = 0.75;

        let is_stump = plan.composition == Composition::Stump;
        let is_sawn = rng.chance(CHANCE_SAWN) && is_stump;
        let end = if is_sawn { End::Sawn } else { End::Broken };
        let stoutness = if is_stump { STUMP_RADIUS } else { TRUNK_RADIUS };
        // On a wide page the wood is short and stout, and on a tall one slim.
        let squat = aspect.clamp(0.6, 1.6).sqrt();
        let radius = lead.width() * stoutness.pick(rng) * squat;
        let tiers = lead.width() * (BARE_HEIGHT + TIER * plan.count as f64) / squat;
        let height = tiers.max(1.5 * lead.height());

        self.timber = Some(upright(Point::new(0.0, radius), radius, height, end, rng));
        self.seat = Seat::SideOfWood;
        self.on_wood = Rect::new(-radius, 0.15 * height, radius, 0.95 * height);
        let reach = radius + lead.width();
        self.frame = Rect::new(-reach, -0.1 * height, reach, 1.4 * height);
    }

    /// The box within which the foot of `member` would like to be.
    pub fn feet(&self, member: &Member) -> Rect {
        let is_grounded = member.number % GROUNDED_EVERY == GROUNDED_EVERY - 1;
        match self.seat {
            Seat::Ground => self.on_ground,
            Seat::TopOfLog | Seat::TopOfStump if is_grounded => self.on_ground,
            _ => self.on_wood,
        }
    }

    /// The degrees, counter-clockwise from the eye, that a shelf would face.
    pub fn facing(&self, member: &Member) -> f64 {
        /// The outermost shelves on a trunk are this many degrees round from the front.
        const ROUND_TRUNK: f64 = 76.0;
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
        let facing = direction(self.facing(member) - 90.0);
        let mut sites = Vec::new();
        if let Some(timber) = &self.timber {
            for share in fractions(32) {
                let site = |turns| self.site_on(timber, turns, share, facing);
                sites.extend(fractions(48).filter_map(site));
            }
        }
        if !self.is_rooted_in_side() {
            sites.extend(self.sites_on_ground());
        }
        sites
    }

    /// The site `turns` round the wood, and a `share` of the way along it or across its end, if a
    /// foot may go there.
    fn site_on(&self, timber: &Timber, turns: f64, share: f64, facing: Vec2) -> Option<DVec3> {
        let outward = timber.outward(turns);
        let is_on_top = outward.z > 0.5 && outward.y < 0.3;
        let in_bark = timber.under_bark(turns, lerp(0.1, 0.84, share));
        match self.seat {
            Seat::Ground => None,
            Seat::TopOfLog => is_on_top.then_some(in_bark),
            Seat::TopOfStump => Some(timber.on_end(turns, 0.8 * share) - DVec3::Z * FOOT_DEPTH),
            Seat::SideOfWood => carries(outward, facing).then_some(in_bark),
        }
    }

    /// A grid that runs well beyond the frame, and is closest in the middle.
    fn sites_on_ground(&self) -> Vec<DVec3> {
        let spare = 0.12 * self.frame.height();
        let nearest = (self.on_ground.y0 - spare) / self.rise;
        let furthest = (self.on_ground.y1 + spare) / self.rise;
        let mut sites = Vec::new();
        for row in fractions(24) {
            let y = lerp(nearest, furthest, row);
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
}

/// Whether bark whose normal is `outward` can carry a shelf that has this `facing` in plan.
fn carries(outward: DVec3, facing: Vec2) -> bool {
    /// The cosine of the most that the two may differ.
    const ALIGNED: f64 = 0.95;
    /// How far the bark may face down, and up.
    const TILT: Range<f64> = -0.35..0.92;

    let in_plan = outward.truncate().normalize_or_zero();
    Vec2::new(in_plan.x, in_plan.y).dot(facing) > ALIGNED && TILT.contains(&outward.z)
}

/// A log that lies across the view, with one end turned toward the eye. On a tall page it is turned
/// further, and so climbs the page.
fn log(radius: f64, length: f64, aspect: f64, rng: &mut Rng) -> Timber {
    /// Degrees that it is turned from lying square across, on a square page.
    const TURN: Range<f64> = 24.0..36.0;
    /// The height of its axis above the ground, in radii.
    const RAISED: f64 = 0.9;

    let way = direction(-TURN.pick(rng) / aspect.clamp(0.75, 1.2));
    let axis = on_ground(Point::new(rng.sign() * way.x, way.y)).normalize();
    let base = DVec3::Z * (RAISED * radius) - axis * (0.5 * length);
    Timber::new(base, axis * length, radius, End::Sawn, rng)
}

/// A stump or a trunk.
fn upright(place: Point, radius: f64, height: f64, end: End, rng: &mut Rng) -> Timber {
    // It leans toward the eye, so that its end shows.
    let axis = DVec3::new(jitter(0.14, rng), -0.12, 1.0).normalize();
    let base = on_ground(place) - DVec3::Z * FOOT_DEPTH;
    Timber::new(base, axis * height, radius, end, rng).rooted(NORMAL)
}
