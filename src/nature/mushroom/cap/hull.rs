//! The convex hull of a few points.

use crate::scene::DVec3;

/// The triangles that have all of `points` on one side. It tries every three, which suits a dozen.
pub(super) fn convex_hull(points: &[DVec3]) -> Vec<[u32; 3]> {
    let mut faces = Vec::new();
    for a in 0..points.len() as u32 {
        for b in 0..a {
            for c in 0..b {
                if is_face(points, [a, b, c]) {
                    faces.push([a, b, c]);
                }
            }
        }
    }
    faces
}

fn is_face(points: &[DVec3], triangle: [u32; 3]) -> bool {
    let [a, b, c] = triangle.map(|i| points[i as usize]);
    let normal = (b - a).cross(c - a);
    let others = (0..).zip(points).filter(|(i, _)| !triangle.contains(i));
    let above = others.filter(|&(_, &p)| normal.dot(p - a) > 0.0).count();
    above == 0 || above == points.len() - triangle.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Rng;

    fn on_sphere(rng: &mut Rng) -> DVec3 {
        DVec3::new(rng.gaussian(0, 1), rng.gaussian(0, 1), rng.gaussian(0, 1)).normalize()
    }

    #[test]
    fn a_hull_of_points_on_a_sphere_has_eulers_number_of_faces_and_leaves_out_its_centre() {
        let rng = &mut Rng::new(1);
        let mut points: Vec<_> = (0..12).map(|_| on_sphere(rng)).collect();
        points.push(points.iter().sum::<DVec3>() / 12.0);
        let faces = convex_hull(&points);
        assert_eq!(faces.len(), 2 * 12 - 4);
        assert!(!faces.as_flattened().contains(&12));
    }
}
