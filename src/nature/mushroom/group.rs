//! Several mushrooms of mixed ages, none passing through another.

use super::{
    body::{Body, Irregularity},
    envelope::Envelope,
    incline::{FOOT_DEPTH, ground_height},
    role::Role,
    settings::Mushrooms,
    species::Species,
};
use crate::{
    geom::{Rect, lerp},
    parallel,
    random::Rng,
    scene::DVec3,
};

/// A mushroom that is in another's way moves outward in steps of this share of the lead's height.
const STEP: f64 = 0.015;
/// How much a group that is off centre counts against a side, beside one that is wide.
const BALANCE: f64 = 0.8;
/// A mushroom that widens its group by no more than this factor is always welcome.
const SLIGHT_WIDENING: f64 = 1.08;

/// How many mushrooms a group has.
#[derive(Clone, Copy)]
pub(super) struct GroupSize {
    pub fewest: usize,
    pub most: usize,
    /// Beyond the fewest, none is added that makes the group wider than this times its height.
    pub aspect: f64,
}

#[derive(Default)]
pub(super) struct Group {
    pub bodies: Vec<Body>,
    /// The box round all of them, seen from in front.
    pub front_view: Rect,
    envelopes: Vec<Envelope>,
}

impl Group {
    /// Adds mushrooms one role at a time, each as near to the middle as it fits.
    pub fn grow(species: &Species, size: GroupSize, settings: &Mushrooms, rng: &Rng) -> Self {
        let grower = Grower::new(species, settings, rng);
        let roles = Role::for_group(species, &mut rng.fork("roles"));
        let mut group = Self::default();
        for (number, role) in roles.into_iter().enumerate() {
            let candidate = grower.on_better_side(&group, number, role);
            if group.has_room_for(&candidate, size) {
                group.add(candidate);
            }
            if group.bodies.len() >= size.most {
                break;
            }
        }
        group
    }

    /// The ground that each mushroom covers, in plan.
    pub fn footprints(&self) -> Vec<Rect> {
        self.envelopes.iter().map(Envelope::footprint).collect()
    }

    fn has_room_for(&self, candidate: &Candidate, size: GroupSize) -> bool {
        let view = candidate.front_view;
        let widest = (size.aspect * view.height()).max(SLIGHT_WIDENING * self.front_view.width());
        self.bodies.len() < size.fewest || view.width() <= widest
    }

    fn add(&mut self, candidate: Candidate) {
        self.front_view = candidate.front_view;
        self.bodies.push(candidate.body);
        self.envelopes.push(candidate.envelope);
    }
}

/// A mushroom that has a place, and may join the group.
struct Candidate {
    body: Body,
    envelope: Envelope,
    /// The group's front view with this one in it.
    front_view: Rect,
}

impl Candidate {
    /// Less is better: a narrow group, unless it is a tuft, with its lead in the middle.
    fn cost(&self) -> f64 {
        let view = self.front_view;
        (1.0 - self.body.look.group_tufted) * view.width() + BALANCE * view.center().x.abs()
    }
}

/// What the mushrooms of one group share.
struct Grower<'a> {
    species: &'a Species,
    settings: &'a Mushrooms,
    rng: &'a Rng,
    /// The side that is tried first: 1 for the right, or -1 for the left.
    first_side: f64,
    /// From a giant with dwarfs at 0, to all of a size at 1.
    evenness: f64,
}

impl<'a> Grower<'a> {
    fn new(species: &'a Species, settings: &'a Mushrooms, rng: &'a Rng) -> Self {
        let evenness = rng.fork("evenness").range(-0.15, 0.7);
        let least_in_a_tuft = 0.35 * species.look.group_tufted;
        Self {
            species,
            settings,
            rng,
            first_side: rng.fork("side").sign(),
            evenness: evenness.max(least_in_a_tuft),
        }
    }

    /// The group's mushroom `number`, on the side that keeps it narrower and better balanced.
    fn on_better_side(&self, group: &Group, number: usize, role: Role) -> Candidate {
        if role == Role::Lead {
            return self.on_side(group, number, role, self.first_side);
        }
        let (first, second) = parallel::join(
            || self.on_side(group, number, role, self.first_side),
            || self.on_side(group, number, role, -self.first_side),
        );
        if second.cost() < first.cost() {
            second
        } else {
            first
        }
    }

    fn on_side(&self, group: &Group, number: usize, role: Role, side: f64) -> Candidate {
        let look = &self.species.look;
        let pose_rng = &mut self.rng.fork("pose").fork(number);
        let pose = role.pose(side, self.evenness, look, self.settings, pose_rng);
        let irregularity = Irregularity {
            lumps: self.settings.lumps,
            bend: self.settings.bend,
        };
        let body_rng = &self.rng.fork("body").fork(number);
        let mut body = Body::new(self.species, pose, irregularity, body_rng);

        let envelope = Envelope::of(&body);
        body.foot = self.free_place(group, &envelope, role, side);
        let envelope = envelope.moved_to(body.foot);
        Candidate {
            front_view: group.front_view.union(envelope.front_view()),
            body,
            envelope,
        }
    }

    /// The place nearest the middle, on `side`, at which a mushroom fits among the others.
    fn free_place(&self, group: &Group, envelope: &Envelope, role: Role, side: f64) -> DVec3 {
        let lift = match role {
            Role::Picked => -envelope.clearance(ground_height),
            _ => -FOOT_DEPTH,
        };
        let rows = self.rows(role);
        let mut steps = self.fewest_steps(group);
        // This ends, since far enough out nothing is in the way.
        loop {
            let x = side * STEP * f64::from(steps);
            for y in rows {
                let foot = DVec3::new(x, y, ground_height(y) + lift);
                if envelope.fits_at(foot, &group.envelopes) {
                    return foot;
                }
            }
            steps += 1;
        }
    }

    /// Each y at which a mushroom of this role may stand.
    fn rows(&self, role: Role) -> [f64; 3] {
        // From higher up, less distance on the ground gives the same distance on the page.
        let depth = (20.0 / (11.0 + self.settings.elevation)).min(1.0);
        let spread = lerp(1.0, 0.4, self.species.look.group_tufted);
        role.traits().rows.map(|forward| -forward * depth * spread)
    }

    /// The lead stands in the middle, and the others at least this many steps from it.
    fn fewest_steps(&self, group: &Group) -> u32 {
        if group.bodies.is_empty() {
            return 0;
        }
        lerp(9.0, 2.0, self.species.look.group_tufted) as u32
    }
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
        nature::mushroom::{pens::Pens, specimen},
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
        let assembly = specimen::assemble(body, &pens, 0.004, false).unwrap();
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
        let size = GroupSize {
            fewest: 5,
            most: 5,
            aspect: 1.0,
        };
        Group::grow(&species.unwrap(), size, &settings, &Rng::new(seed as u64))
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
