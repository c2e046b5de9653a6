//! Where a smooth surface turns away from the eye.
//!
//! The silhouette is the zeros of normal · sight, interpolated over each triangle (Hertzmann and
//! Zorin, "Illustrating Smooth Surfaces", 2000).
//!
//! Such a line wanders a little behind the facets of its own mesh, which would cut it into dashes.
//! So it has leeway along the normal, about as much as the facets stray from the smooth surface.
//! That is across the line of sight, so nothing that is really in front lets it through.
//!
//! Normals cannot be trusted on a patch of a few large facets, which [`Facets`] outlines instead.

use super::{
    facets::{EDGE_ON, Facets},
    isoline::{Crossing, Level, isolines},
    knot::Knot,
    shell::Shell,
    view::View,
};

/// The most leeway that a finely divided mesh gets, in pen widths.
const MOST_LEEWAY: f64 = 3.0;
/// Wide leeway excuses only the line's own facets: what is within this many edges' lengths of it.
const EXCUSED_EDGES: f64 = 3.0;

/// The level of normal · sight at which the surface turns away.
const TURNING: Level = Level {
    number: 0,
    value: -EDGE_ON,
};

pub(super) fn silhouettes(shell: &Shell, view: &View, pen_width: f64) -> Vec<Vec<Knot>> {
    let coarseness = Coarseness::of(shell);
    let facets = Facets::find(shell, &coarseness.strays, view, pen_width);
    let facing: Vec<f64> = shell
        .points
        .iter()
        .zip(&shell.normals)
        .map(|(&point, normal)| normal.dot(view.toward_eye(point)))
        .collect();
    let smooth_lines = isolines(&shell.triangles, &facing, |triangle, _, _| {
        let [wedge, ..] = shell.triangles[triangle];
        let is_smooth = !facets.is_faceted[wedge as usize];
        is_smooth.then_some(TURNING).into_iter()
    });

    let mut lines = facets.outlines;
    for line in smooth_lines {
        let crossings = line.crossings.iter();
        let knots = crossings.map(|crossing| knot(crossing, shell, &coarseness, view, pen_width));
        lines.push(knots.collect());
    }
    lines
}

/// How coarse the mesh is round each wedge, in scene units.
struct Coarseness {
    /// How far its neighbours lie off its tangent plane.
    strays: Vec<f64>,
    /// The square of the distance to its farthest neighbour.
    reaches_squared: Vec<f64>,
}

impl Coarseness {
    fn of(shell: &Shell) -> Self {
        let mut coarseness = Self {
            strays: vec![0.0; shell.points.len()],
            reaches_squared: vec![0.0; shell.points.len()],
        };
        for &[a, b, c] in &shell.triangles {
            for (wedge, neighbour) in [(a, b), (a, c), (b, a), (b, c), (c, a), (c, b)] {
                coarseness.include(wedge as usize, neighbour as usize, shell);
            }
        }
        coarseness
    }

    #[inline]
    fn include(&mut self, wedge: usize, neighbour: usize, shell: &Shell) {
        let edge = shell.points[neighbour] - shell.points[wedge];
        let stray = edge.dot(shell.normals[wedge]).abs();
        self.strays[wedge] = self.strays[wedge].max(stray);
        self.reaches_squared[wedge] = self.reaches_squared[wedge].max(edge.length_squared());
    }
}

/// The silhouette's knot where it crosses an edge: moved out to the smooth surface, with leeway.
fn knot(
    crossing: &Crossing,
    shell: &Shell,
    coarseness: &Coarseness,
    view: &View,
    pen_width: f64,
) -> Knot {
    let [a, b] = crossing.ends(&shell.triangles);
    let on_edge = crossing.blend(&shell.triangles, &shell.points);
    let normal = crossing.blend(&shell.triangles, &shell.normals);
    let normal = normal.normalize_or_zero();

    let sagitta = sagitta(shell, a, b);
    // Beside a sharp edge the line stays on the mesh, so that the two meet.
    let bulge = if shell.is_pinned[a] || shell.is_pinned[b] {
        0.0
    } else {
        arch(crossing.t) * sagitta
    };

    // On a coarse mesh the facets themselves stand further off than the usual limit.
    let usual_limit = view.scene_length(MOST_LEEWAY * pen_width, on_edge);
    let limit = usual_limit.max(2.0 * sagitta.abs());
    let leeway = coarseness.strays[a].max(coarseness.strays[b]).min(limit);
    // Leeway under a pen's width cannot be seen, whatever it excuses.
    let excused_depth = if leeway * view.scale_at(on_edge) > pen_width {
        let reach_squared = coarseness.reaches_squared[a].max(coarseness.reaches_squared[b]);
        EXCUSED_EDGES * reach_squared.sqrt()
    } else {
        f64::INFINITY
    };
    Knot {
        at: on_edge + normal * bulge,
        leeway: normal * leeway,
        excused_depth,
    }
}

/// How far the arc that the normals of two wedges imply stands off the middle of their edge.
/// On a shallow arc that is an eighth of the chord times the turn.
fn sagitta(shell: &Shell, a: usize, b: usize) -> f64 {
    let chord = shell.points[b] - shell.points[a];
    let turn = shell.normals[b] - shell.normals[a];
    chord.dot(turn) / 8.0
}

/// The parabola that is 0 at 0 and 1, and 1 half way.
fn arch(t: f64) -> f64 {
    4.0 * t * (1.0 - t)
}
