//! Several mushrooms of mixed ages, none passing through another.

use glam::DQuat;
use rayon::prelude::*;

use super::{
    Mushrooms, Species,
    body::{Body, Pose},
    bulk::Bulk,
    ground,
    look::{Look, Underside},
};
use crate::{
    geom::{Rect, Vec2, direction, lerp},
    random::Rng,
    scene::DVec3,
};

/// A mushroom that is in another's way moves outward in steps of this share of the first one's height.
const STEP: f64 = 0.015;
/// How far a foot is sunk in the ground.
pub(super) const SUNK: f64 = 0.012;

/// The part that a mushroom plays in its group.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// In its prime, and tallest.
    Lead,
    Button,
    /// Bowing toward the eye, to show its top.
    Old,
    Young,
    /// Lying in front, with its underside to the eye.
    Picked,
}

impl Role {
    /// Its range of ages, its size, and the distances in front of the lead at which it may stand.
    fn habit(self) -> ((f64, f64), f64, [f64; 3]) {
        match self {
            Self::Lead => ((0.5, 0.76), 1.0, [0.0; 3]),
            Self::Button => ((0.04, 0.26), 0.85, [0.14, 0.25, 0.36]),
            Self::Old => ((0.82, 1.0), 0.6, [0.2, -0.22, 0.34]),
            Self::Young => ((0.3, 0.45), 0.7, [-0.25, 0.2, -0.4]),
            Self::Picked => ((0.6, 0.8), 0.46, [0.4, 0.52, 0.64]),
        }
    }
}

/// How many mushrooms a group has.
#[derive(Clone, Copy)]
pub(super) struct Company {
    pub fewest: usize,
    pub most: usize,
    /// Beyond the fewest, none is added that would make the group wider than this times its height.
    pub aspect: f64,
}

pub(super) struct Group {
    pub bodies: Vec<Body>,
    /// From in front, and from above.
    pub elevation: Rect,
    pub plans: Vec<Rect>,
}

pub(super) fn grow(species: &Species, company: Company, settings: &Mushrooms, rng: &Rng) -> Group {
    let (look, first_side) = (&species.look, rng.fork("side").sign());
    let mut group = Group {
        bodies: Vec::new(),
        elevation: Rect::ZERO,
        plans: Vec::new(),
    };
    // From higher up, less distance on the ground gives the same distance on the page.
    let depth = (20.0 / (11.0 + settings.elevation)).min(1.0);
    // Some groups are a giant with dwarfs, and some are of a size.
    let evenness = rng
        .fork("evenness")
        .range(-0.15, 0.7)
        .max(0.35 * look.group_tufted);
    let mut bulks: Vec<Bulk> = Vec::new();
    for (i, role) in roles(species, &mut rng.fork("roles"))
        .into_iter()
        .enumerate()
    {
        let candidate = |side: f64| {
            let pose = pose(
                role,
                side,
                evenness,
                look,
                settings,
                &mut rng.fork("pose").fork(i),
            );
            let mut body = Body::new(
                species,
                pose,
                settings.lumps,
                settings.bend,
                &rng.fork("body").fork(i),
            );
            let bulk = Bulk::of(&body);
            body.foot = place(&bulk, role, side, depth, look, &bulks);
            let bulk = bulk.moved(body.foot);
            (group.elevation.union(bulk.bounds()), body, bulk)
        };
        // Each takes the side that keeps the group narrower and better balanced.
        let sides = if role == Role::Lead {
            &[first_side][..]
        } else {
            &[first_side, -first_side]
        };
        let cost =
            |seen: &Rect| (1.0 - look.group_tufted) * seen.width() + 0.8 * seen.center().x.abs();
        let Some((seen, body, bulk)) = sides
            .par_iter()
            .map(|&side| candidate(side))
            .collect::<Vec<_>>()
            .into_iter()
            .min_by(|a, b| cost(&a.0).total_cmp(&cost(&b.0)))
        else {
            continue;
        };
        let widest = (company.aspect * seen.height()).max(1.08 * group.elevation.width());
        if bulks.len() < company.fewest || seen.width() <= widest {
            group.elevation = seen;
            group.plans.push(if body.is_lying() {
                bulk.plan()
            } else {
                Rect::from_center_size((body.foot.x, body.foot.y), (0.0, 0.0))
            });
            group.bodies.push(body);
            bulks.push(bulk);
        }
        if bulks.len() >= company.most {
            break;
        }
    }
    group
}

fn roles(species: &Species, rng: &mut Rng) -> [Role; 5] {
    let look = &species.look;
    let is_broad = species.silhouette()[2]
        .bounds()
        .is_some_and(|cap| cap.x1 > 0.3)
        && look.gills_kind != Underside::Smooth;
    let mut others = [
        Role::Button,
        Role::Old,
        if is_broad && rng.chance(0.6) {
            Role::Picked
        } else {
            Role::Young
        },
    ];
    rng.shuffle(&mut others);
    // A lead that shows its top needs another to show the gills.
    if is_broad && look.group_tilt < 0.0 {
        others = [Role::Picked, Role::Button, Role::Old];
    }
    [Role::Lead, others[0], others[1], others[2], Role::Button]
}

/// The slope of a lean from upright.
pub(super) fn slope(degrees: f64) -> f64 {
    let way = direction(degrees.clamp(-50.0, 50.0));
    way.y / way.x
}

fn pose(
    role: Role,
    side: f64,
    evenness: f64,
    look: &Look,
    settings: &Mushrooms,
    rng: &mut Rng,
) -> Pose {
    let (ages, size, _) = role.habit();
    let (mixed, near) = (
        rng.range(ages.0, ages.1),
        rng.range(-0.12, 0.12) * f64::from(role != Role::Lead),
    );
    let age = settings
        .age
        .map_or(mixed, |age| (age + near).clamp(0.0, 1.0));
    let back = match role {
        Role::Lead => look.group_tilt + settings.elevation,
        Role::Old => -10.0,
        Role::Picked => 0.0,
        Role::Button | Role::Young => rng.range(-3, 14),
    } + rng.range(-2.5, 2.5);
    let outward = side
        * if role == Role::Lead {
            -rng.range(0, 13)
        } else {
            lerp(rng.range(4, 13), rng.range(13, 24), look.group_tufted)
        };

    let splay = settings.bend
        * look.stem_bend.min(1.3)
        * if role == Role::Lead {
            rng.range(-1.5, 2.5)
        } else {
            1.5
        };
    // The cap of a picked one rests on its rim, away from the eye and to one side.
    let fallen = DQuat::from_rotation_z(-side * rng.range(32, 48).to_radians())
        * DQuat::from_rotation_x(-58_f64.to_radians());
    Pose {
        age,
        size: lerp(
            size,
            1.0,
            evenness * if role == Role::Picked { 0.4 } else { 1.0 },
        ) * rng.range(0.93, 1.03),
        foot_lean: Vec2::new(slope(outward * splay), slope(0.1 * back)),
        head_lean: Vec2::new(
            slope(outward * settings.bend.min(1.0) * lerp(0.9, 0.4, look.group_tufted)),
            slope(back),
        ),
        fall: if role == Role::Picked {
            fallen
        } else {
            DQuat::IDENTITY
        },
    }
}

/// The place nearest the middle, on `side`, at which a mushroom neither touches nor crowds `others`.
fn place(bulk: &Bulk, role: Role, side: f64, depth: f64, look: &Look, others: &[Bulk]) -> DVec3 {
    let lift = if role == Role::Picked {
        -bulk.clearance(ground::height)
    } else {
        -SUNK
    };
    let rows = role
        .habit()
        .2
        .map(|forward| -forward * depth * lerp(1.0, 0.4, look.group_tufted));
    let nearest = if others.is_empty() {
        0
    } else {
        lerp(9.0, 2.0, look.group_tufted) as u32
    };
    let mut feet = (nearest..).flat_map(|step| {
        rows.map(|y| DVec3::new(side * STEP * f64::from(step), y, ground::height(y) + lift))
    });
    let is_free = |foot: &DVec3| {
        !others.iter().any(|other| bulk.crowds(*foot, other))
            && !others
                .iter()
                .any(|other| bulk.balls.touches(*foot, &other.balls))
    };
    feet.find(is_free).unwrap_or_default()
}
