//! The points of lines in a scene, before anything is hidden.

use glam::DVec3;

use super::chain::chain;

/// A point of a line in the scene.
#[derive(Clone, Copy)]
pub(super) struct Knot {
    pub at: DVec3,
    /// The line shows wherever it would if moved by this, or by minus this.
    pub leeway: DVec3,
    /// Leeway does not excuse what is more than this far in front, in scene units.
    pub excused_depth: f64,
}

impl Knot {
    /// A knot with no leeway.
    #[inline]
    pub fn exact(at: DVec3) -> Self {
        Self {
            at,
            leeway: DVec3::ZERO,
            excused_depth: 0.0,
        }
    }
}

/// Lines from edges, each given as two indices into `points`.
pub(super) fn link_edges(edges: &[[usize; 2]], points: &[DVec3]) -> Vec<Vec<Knot>> {
    let index_at_end = edges.as_flattened();
    let mut lines = Vec::new();
    for ends in chain(index_at_end.iter().copied()) {
        let line = ends.iter().map(|&end| points[index_at_end[end]]);
        lines.push(line.map(Knot::exact).collect());
    }
    lines
}
