//! The grown plant, and how much of it shows at each value of `grow`.

use super::{
    Blade, Dress, GROWN, Guides, Vine,
    branchlet::Room,
    course::Course,
    guides::STEP,
    leaf::Leaf,
    stem::{self, RADIUS},
};
use crate::{
    Result,
    geom::{Vec2, direction, heading, lerp, smoothstep},
    nature::dress::fractions,
    random::Rng,
    scene::DVec3,
};

/// No branchlet starts further along a branch than this.
const LAST_FORK: f64 = 0.9;
/// A branchlet starts this long after its branch has passed, and takes this long to grow.
const DELAY: f64 = 0.1;
const DURATION: f64 = 0.2;

/// The length of a large leaf.
const LEAF: f64 = 0.125;
/// A guide shorter than this has fewer branchlets, in proportion.
const FULL_LENGTH: f64 = 0.4;

pub(super) struct Plant {
    pub blade: Blade,
    branches: Vec<Branch>,
    canes: Vec<[DVec3; 2]>,
    radius: f64,
    rng: Rng,
}

struct Branch {
    course: Course,
    /// The value of `grow` at which it starts: later than 0 if it forks from another.
    start: f64,
    shoots: Vec<Shoot>,
}

/// A branchlet with its leaf, or a tendril.
struct Shoot {
    course: Course,
    /// The value of `grow` at which the branch passes its base.
    passed: f64,
    leaf: Option<Leaf>,
}

impl Branch {
    fn progress(&self, grow: f64) -> f64 {
        ((grow - self.start) / (1.0 - self.start)).clamp(0.0, 1.0)
    }
}

impl Shoot {
    fn progress(&self, grow: f64) -> f64 {
        ((grow - self.passed - DELAY) / DURATION).clamp(0.0, 1.0)
    }
}

impl Plant {
    /// Nothing here depends on `vine.grow`.
    pub fn new(
        vine: &Vine,
        guides: &Guides,
        is_in_the_way: &dyn Fn(DVec3) -> bool,
        rng: &Rng,
    ) -> Self {
        let blade = vine
            .leaf
            .unwrap_or_else(|| Blade::choose(&mut rng.fork("blade")));
        let size = LEAF * vine.leaf_size * rng.fork("size").range(0.9, 1.15);
        let canes = guides
            .canes
            .iter()
            .flat_map(|&[foot, top]| fractions(12).map(move |t| foot.lerp(top, t)));
        let stems: Vec<_> = guides
            .branches
            .iter()
            .flat_map(|points| points.iter().copied().step_by(14))
            .chain(canes)
            .collect();
        let (mut branches, mut leaves) = (Vec::<Branch>::new(), Vec::new());
        for (i, points) in guides.branches.iter().enumerate() {
            let (course, rng) = (
                Course::new(points.iter().copied()),
                &mut rng.fork("branch").fork(i),
            );
            let start = fork_time(points[0], &branches);
            let count =
                (f64::from(vine.branchlets) * (course.length() / FULL_LENGTH).min(1.0)).ceil();
            // One in each stretch, so that none is bare.
            let forks: Vec<_> = (0..count as usize)
                .map(|k| {
                    lerp(
                        0.05,
                        LAST_FORK,
                        ((k as f64 + rng.unit()) / count)
                            .sqrt()
                            .midpoint((k as f64 + 0.5) / count),
                    )
                })
                .collect();
            let mut shoots = Vec::new();
            for (k, t) in forks.into_iter().chain([LAST_FORK]).enumerate() {
                let rng = &mut rng.fork("branchlet").fork(k);
                let mut leaf = Leaf::new(
                    blade,
                    size * lerp(1.05, 0.7, t * t) * rng.range(0.85, 1.1),
                    rng,
                );
                let near = |p: DVec3| {
                    p.with_y(0.0).distance(course.frame(t).at.with_y(0.0)) < 0.25 + 2.0 * size
                };
                let room = Room {
                    leaves: leaves
                        .iter()
                        .copied()
                        .filter(|&(p, _)| near(p))
                        .rev()
                        .take(60)
                        .collect(),
                    stems: stems
                        .iter()
                        .copied()
                        .filter(|&p| near(p))
                        .take(200)
                        .collect(),
                    is_in_the_way,
                };
                let (best, crowding) = room.best_walk(course.frame(t), &leaf, rng);
                // A leaf that finds no light stays small.
                leaf.size *= lerp(1.0, 0.6, smoothstep(0.5, 2.0, crowding));
                leaves.push((leaf.middle(&best), leaf.size));
                shoots.push(Shoot {
                    course: best.smoothed(STEP),
                    passed: lerp(start, 1.0, t),
                    leaf: Some(leaf),
                });
            }
            for k in 0..vine.tendrils {
                let rng = &mut rng.fork("tendril").fork(k);
                let t = 0.97
                    - 0.8 * (f64::from(k) + 0.3 * rng.unit()) / f64::from(vine.tendrils.max(3));
                shoots.push(Shoot {
                    course: tendril(&course, t, rng),
                    passed: lerp(start, 1.0, t),
                    leaf: None,
                });
            }
            branches.push(Branch {
                course,
                start,
                shoots,
            });
        }
        Self {
            blade,
            branches,
            canes: guides.canes.clone(),
            radius: vine.radius(),
            rng: rng.fork("bark"),
        }
    }

    /// Points that bound the plant at every age.
    pub fn reach(&self) -> impl Iterator<Item = DVec3> {
        let shoots = || self.branches.iter().flat_map(|branch| &branch.shoots);
        let stems = self
            .branches
            .iter()
            .map(|branch| &branch.course)
            .chain(shoots().map(|shoot| &shoot.course));
        let leaves = shoots().filter_map(|shoot| Some((shoot.leaf.as_ref()?, &shoot.course)));
        let leaves = leaves.flat_map(|(leaf, stalk)| {
            fractions(8)
                .skip(4)
                .flat_map(move |age| leaf.reach(stalk, age))
        });
        let canes = self
            .canes
            .iter()
            .flat_map(|&[foot, top]| fractions(16).map(move |t| foot.lerp(top, t)));
        let cores = stems
            .flat_map(|course| {
                course
                    .points
                    .iter()
                    .step_by(2)
                    .chain(course.points.last())
                    .copied()
            })
            .chain(canes);
        cores
            .flat_map(|p| {
                [-1.5, 1.5].map(|side| p + DVec3::splat(side * self.radius.max(stem::CANE)))
            })
            .chain(leaves)
    }

    pub fn add(&self, dress: &mut Dress, grow: f64) -> Result {
        for (i, &cane) in self.canes.iter().enumerate() {
            stem::add_cane(dress, cane, &mut self.rng.fork("cane").fork(i))?;
        }
        for (i, branch) in self.branches.iter().enumerate() {
            stem::add(
                dress,
                &branch.course,
                branch.progress(grow),
                self.radius,
                &mut self.rng.fork(i),
            )?;
            for shoot in &branch.shoots {
                let (progress, radius) = (
                    shoot.progress(grow.min(GROWN)),
                    if shoot.leaf.is_some() {
                        0.5 * self.radius
                    } else {
                        0.0
                    },
                );
                stem::add(
                    dress,
                    &shoot.course,
                    progress,
                    radius,
                    &mut self.rng.fork("shoot"),
                )?;
                shoot
                    .leaf
                    .iter()
                    .try_for_each(|leaf| leaf.add(dress, &shoot.course, progress))?;
            }
        }
        Ok(())
    }
}

/// When an earlier branch passes `root`, if one does and that is above the soil.
fn fork_time(root: DVec3, earlier: &[Branch]) -> f64 {
    let passes = earlier.iter().filter_map(|branch| {
        let near = branch
            .course
            .points
            .iter()
            .position(|p| p.distance(root) < 4.0 * RADIUS && root.z > 0.02)?;
        Some(lerp(
            branch.start,
            1.0,
            branch.course.distances[near] / branch.course.length(),
        ))
    });
    passes
        .reduce(f64::min)
        .map_or(0.0, |time| time.min(LAST_FORK))
}

/// A thread that leaves the branch and coils ever more tightly.
fn tendril(branch: &Course, t: f64, rng: &mut Rng) -> Course {
    let (base, hand, length) = (branch.frame(t), rng.sign(), rng.range(0.2, 0.27));
    let start = heading(Vec2::new(base.along.x, base.along.z)) - hand * rng.range(25, 60);
    let (mut at, turns) = (base.at, rng.range(430, 560));
    Course::new(fractions(90).map(|s| {
        let (here, way) = (
            at,
            direction(start + hand * (turns * s * s * s * s - 30.0 * direction(300.0 * s).y)),
        );
        at += DVec3::new(way.x, -0.25, way.y) * (length / 90.0);
        here
    }))
}

#[cfg(test)]
mod tests {
    use rstar::RTree;

    use super::*;
    use crate::{drawing::Palette, nature::vine::Support};

    fn plant(seed: u64) -> Plant {
        let (vine, rng) = (
            Vine {
                branchlets: 4,
                ..Vine::default()
            },
            Rng::new(seed),
        );
        let support = [Support::Stick, Support::Trellis, Support::Trailing][seed as usize % 3];
        Plant::new(
            &vine,
            &support.guides(Some(2), 1.0, RADIUS, &rng),
            &|_| false,
            &rng,
        )
    }

    /// Every vertex of what has grown, with the roots.
    fn vertices(plant: &Plant, grow: f64) -> Vec<[f64; 3]> {
        let pens = Vine::default().pens(&Palette::default());
        let mut dress = Dress::new(&pens, 0.001, false);
        plant.add(&mut dress, grow).unwrap();
        let roots = plant.branches.iter().map(|branch| &branch.course.points[0]);
        dress
            .meshes
            .iter()
            .flat_map(|(mesh, _)| mesh.points())
            .chain(roots)
            .map(DVec3::to_array)
            .collect()
    }

    fn farthest(points: &[[f64; 3]], from: Vec<[f64; 3]>) -> f64 {
        let tree = RTree::bulk_load(from);
        let gap = |p: &[f64; 3]| {
            tree.nearest_neighbor(*p)
                .map_or(0.0, |q| DVec3::from(*q).distance(DVec3::from(*p)))
        };
        points.iter().map(gap).fold(0.0, f64::max)
    }

    #[test]
    fn growth_is_continuous() {
        for seed in 0..3 {
            let plant = plant(seed);
            let mut before = vertices(&plant, 0.0);
            for step in 1..=130 {
                let now = vertices(&plant, f64::from(step) / 100.0);
                // In a hundredth, a branchlet's tip goes 0.01 and its leaf grows by 0.007. Vertices are 0.004 apart.
                assert!(farthest(&now, before) < 0.025, "seed {seed}, step {step}");
                before = now;
            }
        }
    }

    #[test]
    fn what_has_grown_stays_where_it_is() {
        let plant = plant(0);
        let stalks = plant
            .branches
            .iter()
            .flat_map(|branch| &branch.shoots)
            .map(|shoot| &shoot.course);
        for course in plant
            .branches
            .iter()
            .map(|branch| &branch.course)
            .chain(stalks)
        {
            let young = course.until(0.6);
            assert_eq!(
                young[..young.len() - 1],
                course.until(0.9)[..young.len() - 1]
            );
        }
        // Below the reach of the leaves and tips that still move, every vertex is kept exactly.
        let low: Vec<_> = vertices(&plant, 0.9)
            .into_iter()
            .filter(|p| p[2] < 0.06)
            .collect();
        assert!(low.len() > 500 && farthest(&low, vertices(&plant, GROWN)) < 1e-9);
    }

    #[test]
    fn a_branchlet_waits_for_its_branch() {
        for branch in &plant(1).branches {
            assert_eq!(
                branch
                    .shoots
                    .iter()
                    .filter(|shoot| shoot.leaf.is_some())
                    .count(),
                5
            );
            for shoot in &branch.shoots {
                assert!(
                    branch
                        .course
                        .frame(branch.progress(shoot.passed))
                        .at
                        .distance(shoot.course.points[0])
                        < 1e-9
                );
                assert_eq!(shoot.progress(shoot.passed + 0.0999), 0.0);
                assert_eq!(
                    (shoot.progress(shoot.passed + 0.3001), shoot.progress(GROWN)),
                    (1.0, 1.0)
                );
            }
        }
    }

    #[test]
    fn frames_do_not_flip() {
        for branch in (0..3).flat_map(|seed| plant(seed).branches) {
            let frames: Vec<_> = fractions(2000).map(|t| branch.course.frame(t)).collect();
            assert!(
                frames
                    .windows(2)
                    .all(|pair| pair[0].across.dot(pair[1].across) > 0.99)
            );
            assert!(
                frames
                    .iter()
                    .all(|frame| frame.along.dot(frame.across).abs() < 1e-9)
            );
        }
    }
}
