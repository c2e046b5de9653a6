//! Single paths of an SVG file, found by their labels.

use std::path::Path;

use roxmltree::{Document, Node};
use usvg::Tree;

use super::{INKSCAPE, Reasoned, paint, xml};
use crate::{
    Error, Result,
    geom::{Affine, Polyline},
};

/// Turns y up, and enlarges, so that a tracing of any size is flattened finely.
const UPRIGHT: Affine = Affine::scale_non_uniform(5.0, -5.0);

/// The paths with these Inkscape labels or ids, at a scale of their own with y up.
pub(in crate::format) fn read_labelled(path: &Path, labels: &[&str]) -> Result<Vec<Polyline>> {
    xml::with_file(path, |document| {
        lines(document, labels).map_err(|reason| Error::file(path, reason))
    })
}

fn lines(document: &Document, labels: &[&str]) -> Reasoned<Vec<Polyline>> {
    let elements = labels
        .iter()
        .map(|label| find(document, label))
        .collect::<Reasoned<Vec<_>>>()?;
    let (ids, edits) = xml::identify(document, &elements);
    let tree = xml::with_edits(document, edits, xml::tree_without_text)?;

    let mut lines = Vec::new();
    for (i, label) in labels.iter().enumerate() {
        let line = open_line(&tree, &ids[i]).map_err(|fault| {
            let row = xml::line_number(elements[i], elements[i].range().start);
            format!("line {row}: the {label} {fault}")
        })?;
        lines.push(line);
    }
    Ok(lines)
}

/// The one open line of the path with this id. The error completes "the cap ...".
fn open_line(tree: &Tree, id: &str) -> std::result::Result<Polyline, &'static str> {
    let node = match tree.node_by_id(id) {
        // usvg wraps a path that has a transform in a group.
        Some(usvg::Node::Group(group)) => group.children().first(),
        other => other,
    };
    let Some(usvg::Node::Path(path)) = node else {
        return Err("is hidden or empty");
    };
    let to_paper = UPRIGHT * paint::affine(path.abs_transform());
    match &paint::flatten(&paint::curves(path), to_paper)[..] {
        [only] if only.is_closed() => Err("must be an open line: trace one half of the mushroom"),
        [only] => Ok(only.clone()),
        _ => Err("must be one unbroken line"),
    }
}

/// The first path with this Inkscape label, or else the first with this id.
fn find<'a>(document: &'a Document, label: &str) -> Reasoned<Node<'a, 'a>> {
    let paths: Vec<_> = document
        .descendants()
        .filter(|node| ["path", "polyline", "line"].contains(&node.tag_name().name()))
        .collect();
    let by_label = paths
        .iter()
        .find(|path| is_same(path.attribute((INKSCAPE, "label")), label));
    let by_id = paths
        .iter()
        .find(|path| is_same(path.attribute("id"), label));
    by_label.or(by_id).copied().ok_or_else(|| {
        format!("it has no path labelled {label:?}; set one in Inkscape's Object Properties")
    })
}

fn is_same(name: Option<&str>, label: &str) -> bool {
    name.is_some_and(|name| name.trim().eq_ignore_ascii_case(label))
}
