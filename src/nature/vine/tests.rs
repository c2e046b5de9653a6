//! How the plant changes as it grows.

use rstar::RTree;

use super::{
    Support, Vine,
    pens::Assembly,
    plant::{GROWN, Plant},
};
use crate::{drawing::Palette, nature::assembly::fractions, random::Rng, scene::DVec3};

/// A small plant. Three seeds in a row have the three supports.
fn plant(seed: u64) -> Plant {
    let vine = Vine {
        branches: Some(2),
        branchlets: 4,
        ..Vine::default()
    };
    let rng = Rng::new(seed);
    let support = [Support::Stick, Support::Trellis, Support::Trailing][seed as usize % 3];
    let guides = vine.guides_on(support, 1.0, &rng);
    vine.grown_plant(&guides, &|_| false, &rng)
}

/// Every vertex of what has grown, with the roots.
fn vertices(plant: &Plant, grow: f64) -> Vec<DVec3> {
    let pens = Vine::default().pens(&Palette::default());
    let mut assembly = Assembly::new(&pens, 0.001, false);
    plant.add(&mut assembly, grow).unwrap();

    let on_meshes = assembly.meshes.iter().flat_map(|(mesh, _)| mesh.points());
    let roots = plant.branches.iter().map(|branch| &branch.curve.points[0]);
    on_meshes.chain(roots).copied().collect()
}

/// The greatest distance from one of `points` to the nearest of `others`.
fn farthest(points: &[DVec3], others: &[DVec3]) -> f64 {
    let tree = RTree::bulk_load(others.iter().map(DVec3::to_array).collect());
    let mut farthest: f64 = 0.0;
    for point in points {
        if let Some(&nearest) = tree.nearest_neighbor(point.to_array()) {
            farthest = farthest.max(point.distance(DVec3::from(nearest)));
        }
    }
    farthest
}

#[test]
fn growth_is_continuous() {
    for seed in 0..3 {
        let plant = plant(seed);
        let mut before = vertices(&plant, 0.0);
        for step in 1..=130 {
            let now = vertices(&plant, f64::from(step) / 100.0);
            // In a hundredth, a branchlet's tip goes 0.01 and its leaf grows by 0.007. Vertices are
            // 0.004 apart.
            assert!(farthest(&now, &before) < 0.025, "seed {seed}, step {step}");
            before = now;
        }
    }
}

#[test]
fn what_has_grown_stays_where_it_is() {
    let plant = plant(0);
    for curve in plant.curves() {
        let young = curve.until(0.6);
        let behind_tip = young.len() - 1;
        assert_eq!(young[..behind_tip], curve.until(0.9)[..behind_tip]);
    }

    // Below the reach of the leaves and tips that still move, every vertex is kept exactly.
    let mut low = vertices(&plant, 0.9);
    low.retain(|p| p.z < 0.06);
    assert!(low.len() > 500);
    assert!(farthest(&low, &vertices(&plant, GROWN)) < 1e-9);
}

#[test]
fn a_branchlet_waits_for_its_branch() {
    for branch in &plant(1).branches {
        let branchlets = branch.shoots.iter().filter(|shoot| shoot.leaf.is_some());
        assert_eq!(branchlets.count(), 5);
        for shoot in &branch.shoots {
            let branch_tip = branch.curve.frame(branch.progress(shoot.passed)).at;
            assert!(branch_tip.distance(shoot.curve.points[0]) < 1e-9);
            assert_eq!(shoot.progress(shoot.passed + 0.0999), 0.0);
            assert_eq!(shoot.progress(shoot.passed + 0.3001), 1.0);
            assert_eq!(shoot.progress(GROWN), 1.0);
        }
    }
}

#[test]
fn frames_do_not_flip() {
    for branch in (0..3).flat_map(|seed| plant(seed).branches) {
        let frames: Vec<_> = fractions(2000).map(|t| branch.curve.frame(t)).collect();
        for pair in frames.windows(2) {
            assert!(pair[0].across.dot(pair[1].across) > 0.99);
        }
        for frame in frames {
            assert!(frame.along.dot(frame.across).abs() < 1e-9);
        }
    }
}
