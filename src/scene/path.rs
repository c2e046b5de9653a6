//! Measuring a path in space, and carrying a frame along it.

use glam::DVec3;

/// How far along `path` each point is.
pub(crate) fn distances(path: &[DVec3]) -> Vec<f64> {
    let mut so_far = 0.0;
    let mut distances = vec![so_far];
    for pair in path.windows(2) {
        so_far += pair[0].distance(pair[1]);
        distances.push(so_far);
    }
    distances
}

/// The tangent at each point, and a direction across the path. The path needs two points or more,
/// and no two in a row may be the same.
///
/// The direction across twists as little as possible and never flips (Wang, Jüttler, Zheng and Liu,
/// "Computation of Rotation Minimizing Frames", 2008). Round a closed path it may come back turned.
pub(crate) fn frames(path: &[DVec3], closed: bool) -> Vec<(DVec3, DVec3)> {
    let legs: Vec<DVec3> = path
        .windows(2)
        .map(|pair| (pair[1] - pair[0]).normalize())
        .collect();
    let mut tangent = tangent_at(0, &legs, closed);
    let mut across = tangent.cross(DVec3::Z).try_normalize().unwrap_or(DVec3::X);
    let mut frames = vec![(tangent, across)];
    for (i, &leg) in legs.iter().enumerate() {
        // One reflection carries the frame to the next point, and a second lines it up with the
        // tangent there. Together they are a rotation.
        let next_tangent = tangent_at(i + 1, &legs, closed);
        let correction = (next_tangent - reflect(tangent, leg)).normalize_or_zero();
        across = reflect(reflect(across, leg), correction);
        tangent = next_tangent;
        frames.push((tangent, across));
    }
    frames
}

/// The direction midway between those of the legs before and after a point.
fn tangent_at(point: usize, legs: &[DVec3], closed: bool) -> DVec3 {
    let count = legs.len();
    let [before, after] = if closed {
        [(point + count - 1) % count, point % count]
    } else {
        [point.saturating_sub(1), point.min(count - 1)]
    };
    (legs[before] + legs[after]).normalize_or(legs[after])
}

/// `vector` mirrored in the plane that has this unit normal. A zero normal changes nothing.
fn reflect(vector: DVec3, normal: DVec3) -> DVec3 {
    vector - normal * (2.0 * vector.dot(normal))
}
