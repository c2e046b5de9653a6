//! Silhouettes, creases and rims.

use super::{
    DVec3, Style,
    chain::chain,
    groups::Groups,
    isoline::{Crossing, isolines},
    shell::Shell,
    view::View,
};

/// A face exactly edge-on counts as turned this little toward the eye, so rounding draws nothing on it.
const EDGE_ON: f64 = 1e-9;
/// The most leeway that a finely divided mesh gets, in pen widths.
const MOST_LEEWAY: f64 = 3.0;

/// A facet is plainly one if its normal's cosine with the smooth normal is below this (14°).
const FACET_COSINE: f64 = 0.97;
/// A patch is drawn by its facets if they are plain along this share of its outline.
const FACETED_SHARE: f64 = 0.25;

/// A point of a line in the scene.
#[derive(Clone, Copy)]
pub(super) struct Knot {
    pub at: DVec3,
    /// The line shows wherever it would if moved by this, or by minus this.
    pub leeway: DVec3,
    /// Leeway does not excuse what is more than this far in front.
    pub excused: f64,
}

impl From<DVec3> for Knot {
    fn from(at: DVec3) -> Self {
        Self {
            at,
            leeway: DVec3::ZERO,
            excused: 0.0,
        }
    }
}

/// Where the smooth surface turns away from the eye: the zeros of normal · sight, interpolated over
/// each triangle (Hertzmann and Zorin, "Illustrating Smooth Surfaces", 2000).
///
/// Such a line wanders a little behind the facets of its own mesh, which would cut it into dashes.
/// So it has leeway along the normal, about as much as the facets stray from the smooth surface.
/// That is across the line of sight, so nothing that is really in front lets it through.
///
/// Normals cannot be trusted on a patch of a few large facets, which is outlined by its own edges.
pub(super) fn silhouettes(shell: &Shell, view: &View, pen: f64) -> Vec<Vec<Knot>> {
    let Shell {
        triangles,
        points,
        normals,
        ..
    } = shell;
    let facing: Vec<f64> = points
        .iter()
        .zip(normals)
        .map(|(&p, n)| n.dot(view.toward_eye(p)))
        .collect();
    let (mut stray, mut longest) = (vec![0.0_f64; points.len()], vec![0.0_f64; points.len()]);
    for triangle in triangles {
        for (a, b) in [(0, 1), (1, 2), (2, 0), (1, 0), (2, 1), (0, 2)]
            .map(|(a, b)| (triangle[a] as usize, triangle[b] as usize))
        {
            stray[a] = stray[a].max((points[b] - points[a]).dot(normals[a]).abs());
            longest[a] = longest[a].max(points[a].distance_squared(points[b]));
        }
    }
    let (faceted, mut outlines) = facet_outlines(shell, &stray, view, pen);
    let is_smooth = |i: usize| !faceted[triangles[i][0] as usize];
    let lines = isolines(triangles, &facing, |i, _, _| {
        is_smooth(i).then_some((0, -EDGE_ON)).into_iter()
    });
    let knot = |crossing: &Crossing| {
        let ([a, b], t) = (crossing.ends(triangles), crossing.t);
        let (at, normal) = (
            crossing.blend(triangles, points),
            crossing.blend(triangles, normals).normalize_or_zero(),
        );
        // How far the arc that the two normals imply stands off the middle of this edge.
        let sagitta = (points[b] - points[a]).dot(normals[b] - normals[a]) / 8.0;
        // Beside a sharp edge the line stays on the mesh, so that the two meet.
        let bulge = if shell.pinned[a] || shell.pinned[b] {
            0.0
        } else {
            4.0 * t * (1.0 - t) * sagitta
        };
        let most = (MOST_LEEWAY * pen / view.scale_at(at)).max(2.0 * sagitta.abs());
        let leeway = stray[a].max(stray[b]).min(most);
        // Leeway under a pen's width cannot be seen, whatever it excuses.
        let excused = if leeway * view.scale_at(at) > pen {
            3.0 * longest[a].max(longest[b]).sqrt()
        } else {
            f64::INFINITY
        };
        Knot {
            at: at + normal * bulge,
            leeway: normal * leeway,
            excused,
        }
    };
    outlines.extend(
        lines
            .iter()
            .map(|(_, crossings)| crossings.iter().map(knot).collect()),
    );
    outlines
}

/// Whether each wedge is on a faceted patch, and the edges at which those patches turn from the eye.
/// `stray` is how far each wedge's neighbours lie off its tangent plane.
fn facet_outlines(
    shell: &Shell,
    stray: &[f64],
    view: &View,
    pen: f64,
) -> (Vec<bool>, Vec<Vec<Knot>>) {
    let points = &shell.points;
    let is_large = |wedge: usize| stray[wedge] * view.scale_at(points[wedge]) > pen;
    if !(0..points.len()).any(is_large) {
        return (vec![false; points.len()], Vec::new());
    }
    let normal = |triangle: usize| {
        let [a, b, c] = shell.corners(triangle);
        (b - a).cross(c - a).normalize_or_zero()
    };
    let faces_eye: Vec<bool> = (0..shell.triangles.len())
        .map(|i| normal(i).dot(view.toward_eye(shell.corners(i)[0])) > -EDGE_ON)
        .collect();
    let folds: Vec<_> = shell
        .smooth_edges()
        .filter(|&(_, [a, b])| faces_eye[a] != faces_eye[b])
        .collect();

    let mut patches = Groups::new(points.len());
    for [a, b, c] in shell
        .triangles
        .iter()
        .map(|triangle| triangle.map(|wedge| wedge as usize))
    {
        patches.join(a, b);
        patches.join(a, c);
    }
    let mut votes = vec![0.0; points.len()];
    for &([a, b], sides) in &folds {
        let is_plain = |wedge: usize| {
            is_large(wedge)
                && sides
                    .iter()
                    .any(|&side| normal(side).dot(shell.normals[wedge]) < FACET_COSINE)
        };
        let plain = f64::from(is_plain(a) || is_plain(b));
        votes[patches.first(a)] +=
            (plain - FACETED_SHARE) * view.motion(points[a], points[b] - points[a]).length();
    }
    let faceted: Vec<bool> = (0..points.len())
        .map(|wedge| votes[patches.first(wedge)] > 0.0)
        .collect();
    let ends: Vec<usize> = folds
        .iter()
        .filter(|(ends, _)| faceted[ends[0]])
        .flat_map(|(ends, _)| *ends)
        .collect();
    (faceted, linked(&ends, points))
}

/// Lines from edges, given as a list of their ends two by two.
fn linked(ends: &[usize], points: &[DVec3]) -> Vec<Vec<Knot>> {
    chain(ends.iter().copied())
        .iter()
        .map(|line| line.iter().map(|&end| points[ends[end]].into()).collect())
        .collect()
}

/// The sharp edges that bound the form from this view if `bounding`, or else those that lie within it.
pub(super) fn sharp_edges(
    shell: &Shell,
    view: &View,
    style: &Style,
    bounding: bool,
) -> Vec<Vec<Knot>> {
    let at = |point: u32| shell.mesh.points[point as usize];
    let drawn = shell.sharp.iter().filter(|edge| {
        if bounding {
            style.rims || edge.wings.is_some()
        } else {
            style.creases
        }
    });
    let wanted = drawn.filter(|edge| {
        let [a, b] = edge.ends.map(at);
        let across = (b - a).cross(view.toward_eye(a));
        bounding
            == edge
                .wings
                .is_none_or(|[left, right]| across.dot(left - a) * across.dot(right - a) >= 0.0)
    });
    linked(
        &wanted
            .flat_map(|edge| edge.ends.map(|end| end as usize))
            .collect::<Vec<_>>(),
        &shell.mesh.points,
    )
}
