//! The convex hull of a few points.

use crate::scene::DVec3;

/// The triangles that have all of `points` on one side. It tries every three, which suits a dozen.
pub(super) fn hull(points: &[DVec3]) -> Vec<[u32; 3]> {
    let count = points.len() as u32;
    let triples = (0..count).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
    let is_face = |triple: &[u32; 3]| {
        let [a, b, c] = triple.map(|i| points[i as usize]);
        let others = (0..count).filter(|i| !triple.contains(i));
        let above = others
            .filter(|&i| (b - a).cross(c - a).dot(points[i as usize] - a) > 0.0)
            .count();
        above == 0 || above == points.len() - 3
    };
    triples.filter(is_face).collect()
}

#[test]
fn a_hull_of_points_on_a_sphere_has_eulers_number_of_faces_and_leaves_out_its_centre() {
    let mut rng = crate::random::Rng::new(1);
    let mut points: Vec<_> = (0..12)
        .map(|_| DVec3::from([(); 3].map(|()| rng.gaussian(0, 1))).normalize())
        .collect();
    points.push(points.iter().sum::<DVec3>() / 12.0);
    assert_eq!(hull(&points).len(), 2 * 12 - 4);
    assert!(!hull(&points).as_flattened().contains(&12));
}
