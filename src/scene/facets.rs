//! Outlines for the patches of a mesh that are too coarse to pass for smooth.
//!
//! A *patch* is a part of a shell that creases and rims bound. Where it has only a few large
//! facets, the smooth silhouette would lie visibly off them. Such a patch is outlined by its
//! *folds* instead: the edges between a facet that faces the eye and one that faces away. The
//! choice is made for a whole patch at once, since the two kinds of outline would not meet.

use glam::DVec3;

use super::{
    knot::{Knot, link_edges},
    points::area_normal,
    shell::{Shell, SmoothEdge},
    view::View,
};
use crate::disjoint_sets::DisjointSets;

/// A face exactly edge-on counts as turned this little toward the eye, so that rounding draws
/// nothing on it.
pub(super) const EDGE_ON: f64 = 1e-9;
/// A facet is plainly one if its normal's cosine with the smooth normal is below this (14°).
const FACET_COSINE: f64 = 0.97;
/// A patch is drawn by its facets if they are plain along this share of its outline.
const FACETED_SHARE: f64 = 0.25;

pub(super) struct Facets {
    /// Whether each wedge is on a faceted patch.
    pub is_faceted: Vec<bool>,
    /// The folds of those patches, linked into lines.
    pub outlines: Vec<Vec<Knot>>,
}

impl Facets {
    /// `strays` is how far each wedge's neighbours lie off its tangent plane.
    pub fn find(shell: &Shell, strays: &[f64], view: &View, pen_width: f64) -> Self {
        let strays_visibly: Vec<bool> = strays
            .iter()
            .zip(&shell.points)
            .map(|(stray, &point)| stray * view.scale_at(point) > pen_width)
            .collect();
        if !strays_visibly.contains(&true) {
            return Self {
                is_faceted: vec![false; shell.points.len()],
                outlines: Vec::new(),
            };
        }
        let folds = folds(shell, view);
        let is_faceted = faceted_wedges(shell, &folds, &strays_visibly, view);
        let drawn: Vec<[usize; 2]> = folds
            .iter()
            .map(|fold| fold.wedges)
            .filter(|&[wedge, _]| is_faceted[wedge])
            .collect();
        Self {
            is_faceted,
            outlines: link_edges(&drawn, &shell.points),
        }
    }
}

fn folds(shell: &Shell, view: &View) -> Vec<SmoothEdge> {
    let faces_the_eye: Vec<bool> = (0..shell.triangles.len())
        .map(|triangle| {
            let sight = view.toward_eye(shell.corners(triangle)[0]);
            facet_normal(shell, triangle).dot(sight) > -EDGE_ON
        })
        .collect();
    shell
        .smooth_edges()
        .filter(|edge| faces_the_eye[edge.triangles[0]] != faces_the_eye[edge.triangles[1]])
        .collect()
}

/// Whether each wedge is on a patch whose folds are plainly faceted for enough of their length.
fn faceted_wedges(
    shell: &Shell,
    folds: &[SmoothEdge],
    strays_visibly: &[bool],
    view: &View,
) -> Vec<bool> {
    let points = &shell.points;
    let mut patches = patches(shell);
    // Under each patch's root: the length on the page of its plain folds, less the share needed.
    let mut surpluses = vec![0.0; points.len()];
    for fold in folds {
        let [a, b] = fold.wedges;
        let length = view.motion(points[a], points[b] - points[a]).length();
        let is_plain = fold
            .wedges
            .iter()
            .any(|&wedge| strays_visibly[wedge] && is_angular_at(wedge, fold, shell));
        let plain_share = if is_plain { 1.0 } else { 0.0 };
        surpluses[patches.find(a)] += (plain_share - FACETED_SHARE) * length;
    }
    (0..points.len())
        .map(|wedge| surpluses[patches.find(wedge)] > 0.0)
        .collect()
}

/// The wedges, in a set for each patch.
fn patches(shell: &Shell) -> DisjointSets {
    let mut patches = DisjointSets::new(shell.points.len());
    for &[a, b, c] in &shell.triangles {
        patches.unite(a as usize, b as usize);
        patches.unite(a as usize, c as usize);
    }
    patches
}

/// Whether a facet on either side of `fold` is turned well away from the smooth normal at `wedge`.
fn is_angular_at(wedge: usize, fold: &SmoothEdge, shell: &Shell) -> bool {
    let smooth_normal = shell.normals[wedge];
    fold.triangles
        .iter()
        .any(|&triangle| facet_normal(shell, triangle).dot(smooth_normal) < FACET_COSINE)
}

fn facet_normal(shell: &Shell, triangle: usize) -> DVec3 {
    area_normal(shell.corners(triangle)).normalize_or_zero()
}
