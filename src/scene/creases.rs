//! Creases and rims: the edges of a mesh that are drawn from any side.

use super::{
    knot::{Knot, link_edges},
    shell::{SharpEdge, Shell},
    style::Style,
    view::View,
};

/// The sharp edges that bound the form from this view, rims among them if the style has those.
pub(super) fn bounding(shell: &Shell, style: &Style, view: &View) -> Vec<Vec<Knot>> {
    lines(shell, |edge| {
        let is_rim = edge.wings.is_none();
        (style.rims || !is_rim) && bounds_the_form(edge, shell, view)
    })
}

/// The creases that lie within the form from this view, if the style has those.
pub(super) fn inner(shell: &Shell, style: &Style, view: &View) -> Vec<Vec<Knot>> {
    lines(shell, |edge| {
        style.creases && !bounds_the_form(edge, shell, view)
    })
}

fn lines(shell: &Shell, is_wanted: impl Fn(&SharpEdge) -> bool) -> Vec<Vec<Knot>> {
    let edges: Vec<[usize; 2]> = shell
        .sharp_edges
        .iter()
        .filter(|edge| is_wanted(edge))
        .map(|edge| edge.ends.map(|end| end as usize))
        .collect();
    link_edges(&edges, &shell.mesh.points)
}

/// Whether the surface lies to just one side of the edge on the page, as it always does at a rim.
fn bounds_the_form(edge: &SharpEdge, shell: &Shell, view: &View) -> bool {
    let Some([left, right]) = edge.wings else {
        return true;
    };
    let [a, b] = edge.ends.map(|end| shell.mesh.points[end as usize]);
    // The normal of the plane that holds the edge and the eye.
    let across = (b - a).cross(view.toward_eye(a));
    across.dot(left - a) * across.dot(right - a) >= 0.0
}
