//! Several mushrooms that overlap on the page, none passing through another.
//!
//! They take their places one at a time, the lead first. Each tries a few poses at every site, and
//! takes the cheapest at which it touches nothing. The cost is for straying from where it would
//! like to be, for leaving the frame, for hiding or being hidden, and for standing apart.

use std::iter::successors;

use super::{
    body::{Body, Irregularity},
    cover::{Cover, Profile, Sight},
    envelope::Envelope,
    footing::Footing,
    incline::{FOOT_DEPTH, ground_height},
    member::Member,
    plan::Plan,
    role::Role,
    silhouette::Part,
    star::Star,
};
use crate::{
    geom::{Point, Rect, lerp},
    nature::{assembly::fractions, balls::Balls, timber::Timber},
    parallel,
    scene::DVec3,
};

/// How many poses each mushroom but the lead tries.
const POSES: usize = 3;
/// Each of this many cheapest sites is tried, then every second of as many more, and so on.
const SITES_TRIED_IN_FULL: usize = 32;
/// A shelf is sunk this share of the way from its foot to its apex, so that it has a broad hold.
const SHELF_SUNK: f64 = 0.4;
/// One that fits nowhere tries again, at this share of its size.
const SHRINKING: f64 = 0.75;
/// After this many tries it takes the best place, even if it touches another there.
const TRIES: i32 = 8;
/// The ground is thickest out to this share of the reach of an earthstar's rays.
const RAYS_RESTING: f64 = 0.95;

/// What counts against a place. Distances are shares of the frame's size.
struct Costs {
    /// For the square of the distance from where it would like to be.
    straying: f64,
    /// For the distance that it sticks out of the frame.
    sticking_out: f64,
    hiding: f64,
    /// For overlapping nothing. It falls to 0 at an overlap of `enough_overlap`.
    standing_apart: f64,
    enough_overlap: f64,
}

const COSTS: Costs = Costs {
    straying: 4.0,
    sticking_out: 2.5,
    hiding: 2.5,
    standing_apart: 0.5,
    enough_overlap: 0.16,
};

/// Where something rests on the ground, in plan.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub center: Point,
    pub radius: f64,
}

pub(super) struct Group {
    pub bodies: Vec<Body>,
    /// The wood that they grow on, or beside.
    pub timber: Option<Timber>,
    /// The room that each takes.
    rooms: Vec<Balls>,
}

impl Group {
    /// Grows the group of `plan`, as nearly `aspect` times as wide as it is high as it will go.
    pub fn grow(plan: &Plan, aspect: f64) -> Self {
        /// One that comes out this many times too wide is tried again in a narrower frame.
        const TOO_WIDE: f64 = 1.15;

        let sight = Sight::from_front(plan.elevation);
        let first = Self::in_frame(plan, aspect, sight);
        let first_view = sight.bounds(first.points());
        let excess = first_view.aspect_ratio_width() / aspect;
        // Shelves take their shape from their wood, which would only get stouter.
        if excess < TOO_WIDE || plan.species.look.is_shelf() {
            return first;
        }
        let second = Self::in_frame(plan, aspect / excess.min(2.0), sight);
        let second_view = sight.bounds(second.points());
        let is_larger_on_page =
            second_view.width().max(aspect * second_view.height()) < first_view.width();
        if is_larger_on_page { second } else { first }
    }

    fn in_frame(plan: &Plan, aspect: f64, sight: Sight) -> Self {
        let members = Member::cast(plan, &mut plan.rng.fork("members"));
        let fan = aspect.clamp(0.6, 1.2);
        let lead = grow_body(plan, &members[0], fan, 0.0, Attempt::default());
        let lead_view = sight.bounds(centers(&Envelope::of(&lead).balls));
        let footing = Footing::new(plan, &members, lead_view, aspect);

        let mut placer = Placer {
            plan,
            fan,
            sight,
            cover: Cover::new(sight, footing.frame.size().max_side()),
            footing,
            rooms: Vec::new(),
        };
        let bodies = members.iter().map(|member| placer.place(member)).collect();
        Self {
            bodies,
            timber: placer.footing.timber,
            rooms: placer.rooms,
        }
    }

    /// Points all over the mushrooms and the wood.
    pub fn points(&self) -> impl Iterator<Item = DVec3> {
        let wood = self.timber.iter().flat_map(Timber::points);
        self.rooms.iter().flat_map(centers).chain(wood)
    }

    /// Where the mushrooms and the wood rest on the ground.
    pub fn contacts(&self) -> Vec<Contact> {
        let mut contacts = Vec::new();
        for body in self.bodies.iter().filter(|body| is_on_ground(body)) {
            let rays = RAYS_RESTING * body.look.ray_reach() * body.height;
            contacts.push(Contact::under(body.foot, foot_radius(body).max(rays)));
            if body.is_lying() && body.look.has_cap() {
                let apex = body.point(Part::Cap, 0.0, 0.0);
                contacts.push(Contact::under(body.foot.lerp(apex, 0.6), 0.4 * body.radius));
            }
        }
        if let Some(timber) = &self.timber {
            let rests = timber.resting_places().into_iter();
            contacts.extend(rests.map(|(center, radius)| Contact::under(center, radius)));
        }
        contacts
    }

    /// Points all over each cap.
    pub fn heads(&self) -> impl Iterator<Item = Vec<DVec3>> {
        self.bodies.iter().map(|body| {
            let mut points = Vec::new();
            for turns in fractions(24) {
                points.extend(fractions(5).map(|t| body.point(Part::Cap, 360.0 * turns, t)));
            }
            points
        })
    }

    /// Whether the mushrooms spread on rays, like earthstars.
    pub fn has_rays(&self) -> bool {
        self.bodies.iter().any(|body| Star::of(body).is_some())
    }
}

fn is_on_ground(body: &Body) -> bool {
    // One that lies on the ground may have its foot in the air.
    let lies = body.is_lying() && !body.look.is_shelf();
    lies || body.foot.z < ground_height(body.foot.y)
}

/// It is measured a little way up, since the stem's silhouette starts on the axis.
fn foot_radius(body: &Body) -> f64 {
    body.radius_at(Part::Stem, 0.16)
}

impl Contact {
    fn under(point: DVec3, radius: f64) -> Self {
        Self {
            center: Point::new(point.x, point.y),
            radius,
        }
    }

    /// How far `place` is outside it.
    pub fn gap(&self, place: Point) -> f64 {
        self.center.distance(place) - self.radius
    }

    pub fn nearest(contacts: &[Self], place: Point) -> Option<&Self> {
        contacts
            .iter()
            .min_by(|a, b| a.gap(place).total_cmp(&b.gap(place)))
    }
}

fn centers(balls: &Balls) -> impl Iterator<Item = DVec3> {
    balls.iter().map(|(center, _)| center)
}

/// Which of its poses a mushroom is trying, and how often it has had to shrink.
#[derive(Clone, Copy, Default)]
struct Attempt {
    pose: usize,
    shrinks: i32,
}

/// The body of `member`, at the origin.
fn grow_body(plan: &Plan, member: &Member, fan: f64, facing: f64, attempt: Attempt) -> Body {
    let pose_rng = &mut plan.rng.fork("pose").fork(member.number).fork(attempt.pose);
    let mut pose = member.pose(plan, fan, facing, pose_rng);
    pose.size *= libm::pow(SHRINKING, f64::from(attempt.shrinks));
    let irregularity = Irregularity {
        lumps: plan.settings.lumps,
        bend: plan.settings.bend,
    };
    let body_rng = &plan.rng.fork("body").fork(member.number);
    Body::new(plan.species, pose, irregularity, body_rng)
}

/// A mushroom in one pose, at the best place that it has found.
struct Candidate {
    body: Body,
    /// At the origin.
    room: Balls,
    profile: Profile,
    cost: f64,
}

struct Placer<'a> {
    plan: &'a Plan<'a>,
    /// How widely a tuft fans out.
    fan: f64,
    sight: Sight,
    footing: Footing,
    cover: Cover,
    rooms: Vec<Balls>,
}

impl Placer<'_> {
    fn place(&mut self, member: &Member) -> Body {
        let best = self.best_candidate(member);
        let foot = best.body.foot;
        self.cover.add(&best.profile, foot, self.may_hide(member));
        let moved = best
            .room
            .iter()
            .map(|(center, radius)| (center + foot, radius));
        self.rooms.push(Balls::new(moved));
        best.body
    }

    fn best_candidate(&self, member: &Member) -> Candidate {
        let is_alone = self.plan.count == 1 && self.footing.timber.is_none();
        let sites = if is_alone {
            // So it stays on its spot while a sweep makes it grow.
            vec![DVec3::NEG_Z * FOOT_DEPTH]
        } else {
            self.footing.sites(member)
        };
        let poses = if member.number == 0 { 1 } else { POSES };
        let mut shrinks = 0;
        // This ends, since the last try takes any site.
        loop {
            let candidates = parallel::map_indices(poses, |pose| {
                self.candidate(member, &sites, Attempt { pose, shrinks })
            });
            let found = candidates.into_iter().flatten();
            if let Some(best) = found.min_by(|a, b| a.cost.total_cmp(&b.cost)) {
                return best;
            }
            shrinks += 1;
        }
    }

    /// The cheapest of `sites` at which `member` touches nothing, if there is one.
    fn candidate(&self, member: &Member, sites: &[DVec3], attempt: Attempt) -> Option<Candidate> {
        let facing = self.footing.facing(member);
        let mut body = grow_body(self.plan, member, self.fan, facing, attempt);
        let room = Envelope::of(&body).balls;
        let profile = self.cover.profile(room.iter());
        let lift = match member.role {
            _ if body.look.is_shelf() => -SHELF_SUNK * body.point(Part::Cap, 0.0, 0.0).with_z(0.0),
            Role::Lying => DVec3::Z * (FOOT_DEPTH - clearance(&room)),
            _ => DVec3::ZERO,
        };

        let feet = sites.iter().map(|&site| site + lift);
        let mut priced: Vec<_> = feet
            .map(|foot| (self.cost(member, &profile, foot), foot))
            .collect();
        priced.sort_by(|a, b| a.0.total_cmp(&b.0));
        // Neighbouring sites mostly fail together, so the dearer they get the more are skipped.
        let ranks = successors(Some(0), |rank| Some(rank + 1 + rank / SITES_TRIED_IN_FULL));
        let mut tried = ranks.map_while(|rank| priced.get(rank));
        let free = tried.find(|(_, foot)| self.is_free(&body, &room, *foot));
        let last_resort = priced.first().copied().unwrap_or_default();
        let (cost, foot) = free
            .copied()
            .or((attempt.shrinks >= TRIES).then_some(last_resort))?;
        body.foot = foot;
        Some(Candidate {
            body,
            room,
            profile,
            cost,
        })
    }

    fn cost(&self, member: &Member, profile: &Profile, foot: DVec3) -> f64 {
        let frame = self.footing.frame;
        let size = frame.area().sqrt();
        let seen_foot = self.sight.project(foot);
        let strayed = seen_foot.distance(self.wish(member, profile.bounds)) / size;
        let grown = frame.union(profile.bounds + seen_foot.to_vec2());
        let stuck_out = (grown.width() - frame.width() + grown.y1 - frame.y1) / size;

        let meeting = self.cover.meeting(profile, foot, self.may_hide(member));
        let apart = (1.0 - meeting.overlap / COSTS.enough_overlap).max(0.0);
        // The feet of a tuft keep together, whatever that hides.
        let huddling = lerp(1.0, 6.0, self.plan.tufted());
        COSTS.straying * huddling * strayed * strayed
            + COSTS.sticking_out * stuck_out
            + COSTS.hiding * meeting.hiding
            + COSTS.standing_apart * apart
    }

    /// Where `member` would like its foot to be seen, if the box round it is `bounds`.
    fn wish(&self, member: &Member, bounds: Rect) -> Point {
        let frame = self.footing.frame;
        let feet = self.footing.feet(member);
        let leftmost = (frame.x0 - bounds.x0).clamp(feet.x0, feet.x1);
        let rightmost = (frame.x1 - bounds.x1).clamp(feet.x0, feet.x1);
        let x = lerp(leftmost, rightmost, 0.5 + 0.5 * member.across);
        Point::new(x, lerp(feet.y0, feet.y1, member.back))
    }

    /// In a crowd, more of each may be hidden.
    fn may_hide(&self, member: &Member) -> f64 {
        let crowding = self.plan.count.saturating_sub(4) as f64;
        member.role.traits().may_hide + 0.02 * crowding + 0.08 * self.plan.tufted()
    }

    fn is_free(&self, body: &Body, room: &Balls, foot: DVec3) -> bool {
        let touches_another = self.rooms.iter().any(|other| room.touches(foot, other));
        !touches_another && !self.runs_into_wood(body, room, foot)
    }

    fn runs_into_wood(&self, body: &Body, room: &Balls, foot: DVec3) -> bool {
        let Some(timber) = &self.footing.timber else {
            return false;
        };
        // The foot itself is meant to be in the wood.
        let rooted = 0.15 * body.height + 1.5 * foot_radius(body);
        let mut above_foot = centers(room).filter(|center| center.length() > rooted);
        !self.footing.is_rooted_in_side() && above_foot.any(|center| timber.contains(center + foot))
    }
}

/// How far the lowest part of a mushroom at the origin is above the ground.
fn clearance(room: &Balls) -> f64 {
    let heights = centers(room).map(|center| center.z - ground_height(center.y));
    heights.fold(f64::MAX, f64::min)
}

#[cfg(test)]
mod tests {
    use rstar::{
        RTree,
        primitives::{GeomWithData, Rectangle},
    };

    use super::*;
    use crate::{
        drawing::Pen,
        nature::mushroom::{
            Composition, Layout, Mushrooms, Species, pens::Pens, specimen, viewing::Viewing,
        },
        params::Choice,
        random::Rng,
    };

    type Triangle = [DVec3; 3];
    type Boxed = GeomWithData<Rectangle<[f64; 3]>, Triangle>;

    fn boxed([a, b, c]: Triangle) -> Boxed {
        let low = a.min(b).min(c);
        let high = a.max(b).max(c);
        GeomWithData::new(Rectangle::from_corners(low.into(), high.into()), [a, b, c])
    }

    /// Every triangle that is drawn of a mushroom, moved by `shift`.
    fn triangles(body: &Body, shift: DVec3) -> RTree<Boxed> {
        let pens = Pens::all(&Pen::BLACK);
        let assembly = specimen::engrave(body, &pens, Viewing::new(0.004, false)).unwrap();
        let faces = assembly.meshes.iter().flat_map(|(mesh, _)| mesh.faces());
        RTree::bulk_load(faces.map(|face| boxed(face.map(|p| p + shift))).collect())
    }

    /// Which side of the plane through the first three points the last is on.
    fn side(p: DVec3, q: DVec3, r: DVec3, s: DVec3) -> bool {
        (q - p).cross(r - p).dot(s - p) > 0.0
    }

    /// Whether an edge of the first triangle passes through the second.
    fn pierces(first: Triangle, [a, b, c]: Triangle) -> bool {
        (0..3).any(|i| {
            let p = first[i];
            let q = first[(i + 1) % 3];
            side(a, b, c, p) != side(a, b, c, q)
                && side(p, q, a, b) == side(p, q, b, c)
                && side(p, q, b, c) == side(p, q, c, a)
        })
    }

    fn intersect(one: &RTree<Boxed>, other: &RTree<Boxed>) -> bool {
        one.intersection_candidates_with_other_tree(other)
            .any(|(a, b)| pierces(a.data, b.data) || pierces(b.data, a.data))
    }

    /// Eight seeds each of the plain atlas, of its most bent and lumpy, and of blends.
    fn group_of_five(seed: usize) -> Group {
        let mut settings = Mushrooms::default();
        if (8..16).contains(&seed) {
            settings.bend = 2.0;
            settings.lumps = 3.0;
        }
        let atlas = Species::atlas();
        let blend = if seed < 16 { 0.0 } else { 0.5 };
        let species = atlas[seed % 8].blend(&atlas[(seed + 3) % 8], blend);
        let species = species.unwrap();
        settings.count = Some(5);
        settings.composition = Some(Composition::ALL[seed % Composition::ALL.len()].0);
        let plan = Plan::new(&species, &settings, Layout::Specimen, Rng::new(seed as u64));
        Group::grow(&plan, 1.0)
    }

    #[test]
    fn no_two_mushrooms_of_a_group_intersect() {
        parallel::map_indices(24, |seed| {
            let bodies = group_of_five(seed).bodies;
            let meshes: Vec<_> = bodies
                .iter()
                .map(|body| triangles(body, DVec3::ZERO))
                .collect();
            assert_eq!(meshes.len(), 5);
            for (i, mesh) in meshes.iter().enumerate() {
                let is_clear = !meshes[..i].iter().any(|other| intersect(mesh, other));
                assert!(is_clear, "seed {seed}, mushroom {i}");
            }
            // The test can tell: a mushroom does intersect a copy of itself beside it.
            let beside = triangles(&bodies[0], DVec3::new(0.01, 0.003, 0.0));
            assert!(intersect(&meshes[0], &beside));
        });
    }
}
