//! Meshes from formulas, against their volumes and areas.

use std::f64::consts::{PI, TAU};

use inkcap::prelude::*;

use crate::oracle::assert_near;

fn corners(mesh: &Mesh) -> impl Iterator<Item = [DVec3; 3]> {
    mesh.triangles()
        .iter()
        .map(|triangle| triangle.map(|i| mesh.points()[i as usize]))
}

fn volume(mesh: &Mesh) -> f64 {
    corners(mesh).map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum()
}

#[test]
fn solids_have_their_volumes() {
    assert_near(volume(&Mesh::sphere(1.0)), 4.0 * PI / 3.0, 0.005);
    assert_near(volume(&Mesh::torus(2.0, 0.5)), PI * PI, 0.02);
    assert_near(
        volume(
            &Mesh::cuboid([1.0; 3], [2.0, 3.0, 4.0])
                .rotate(33.0, [1.0; 3])
                .scale(2.0),
        ),
        48.0,
        1e-9,
    );
    assert_near(
        volume(&Mesh::lathe(&Polyline::new([(0, 0), (1, 0), (0, 3)]), 200).unwrap()),
        PI,
        0.002,
    );
}

#[test]
fn a_sweep_neither_flips_nor_twists_and_a_loop_closes() {
    // A trefoil, which has torsion, and an S that passes through the vertical.
    let knot = (0..=300).map(|i| {
        let (round, tube) = (direction(2.4 * f64::from(i)), direction(3.6 * f64::from(i)));
        DVec3::new((2.0 + tube.x) * round.x, (2.0 + tube.x) * round.y, tube.y)
    });
    let ess = (-150..=150)
        .map(|i| f64::from(i) / 100.0)
        .map(|t| DVec3::new(t * t * t, 0.0, 3.0 * t));
    for path in [knot.collect::<Vec<_>>(), ess.collect()] {
        let tube = Mesh::sweep(path.clone(), 32, |_, _| 0.2).unwrap();
        let rings: Vec<_> = tube.points().chunks(33).collect();
        let spoke = |i: usize| (rings[i][0] - path[i]) / 0.2;
        assert!((1..path.len()).all(|i| spoke(i).dot(spoke(i - 1)) > 0.995));
        // Pappus: the area is the girth times the length.
        let length: f64 = path.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        assert_near(
            corners(&tube)
                .map(|[a, b, c]| 0.5 * (b - a).cross(c - a).length())
                .sum(),
            TAU * 0.2 * length,
            0.005 * length,
        );
        if path[0].distance(path[300]) < 1e-9 {
            assert_near(rings[0][5].distance(rings[300][5]), 0.0, 1e-9);
        }
    }
}

#[test]
fn slices_of_a_sphere_are_closed_circles_in_the_order_asked_for() {
    let slices = Mesh::sphere(5.0).slices([0.0, 0.0, 1.0], &[4.0, 9.0, 0.0, -3.0]);
    assert_eq!(
        slices.iter().map(Vec::len).collect::<Vec<_>>(),
        [1, 0, 1, 1]
    );
    for (i, radius) in [(0, 3.0), (2, 5.0), (3, 4.0)] {
        assert_eq!(slices[i][0].points().first(), slices[i][0].points().last());
        slices[i][0]
            .points()
            .iter()
            .for_each(|p| assert_near(p.truncate().length(), radius, 0.005));
    }
}

#[test]
fn impossible_meshes_are_refused() {
    assert!(
        Mesh::new([[0.0; 3]; 3], vec![[0, 1, 3]])
            .unwrap_err()
            .to_string()
            .contains("point 3")
    );
    assert!(
        Mesh::surface(usize::MAX, 9, |_, _| [0.0; 3])
            .unwrap_err()
            .to_string()
            .contains("10000000 triangles")
    );
    assert!(Mesh::surface(0, 9, |_, _| [0.0; 3]).is_err());
    assert!(Mesh::sweep([[1.0; 3]; 4], 8, |_, _| 1.0).is_err());
    assert!(Mesh::sphere(1.0).with_coordinates(vec![[0.0; 2]]).is_err());
}
