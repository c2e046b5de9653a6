//! Single paths of an SVG file, found by their labels.

use std::path::Path;

use roxmltree::{Document, Node};

use super::{INKSCAPE, Reasoned, shape, source};
use crate::{
    Error, Result,
    geom::{Affine, Polyline},
};

/// The paths with these Inkscape labels or ids, at a scale of their own with y up.
pub(in crate::format) fn read_labelled(path: &Path, labels: &[&str]) -> Result<Vec<Polyline>> {
    source::with_xml(path, |document| {
        lines(document, labels).map_err(|reason| Error::file(path, reason))
    })
}

fn lines(document: &Document, labels: &[&str]) -> Reasoned<Vec<Polyline>> {
    /// Enlarged, so that a tracing of any size is flattened finely.
    const UPRIGHT: Affine = Affine::scale_non_uniform(5.0, -5.0);

    let nodes = labels
        .iter()
        .map(|label| find(document, label))
        .collect::<Reasoned<Vec<_>>>()?;
    let (ids, edits) = source::identify(document, &nodes);
    let tree = source::tree(document, edits, &source::without_images(&|| ()))?;
    let line = |i: usize| {
        let row = document.text_pos_at(nodes[i].range().start).row;
        let at_line = |reason: &str| format!("line {row}: the {} {reason}", labels[i]);
        let found = match tree.node_by_id(&ids[i]) {
            Some(usvg::Node::Group(group)) => group.children().first(),
            other => other,
        };
        let Some(usvg::Node::Path(path)) = found else {
            return Err(at_line("is hidden or empty"));
        };
        match &shape::flatten(
            &shape::curves(path),
            UPRIGHT * shape::affine(path.abs_transform()),
        )[..]
        {
            [only] if only.is_closed() => Err(at_line(
                "must be an open line: trace one half of the mushroom",
            )),
            [only] => Ok(only.clone()),
            _ => Err(at_line("must be one unbroken line")),
        }
    };
    (0..labels.len()).map(line).collect()
}

fn find<'a>(document: &'a Document, label: &str) -> Reasoned<Node<'a, 'a>> {
    let is_it =
        |name: Option<&str>| name.is_some_and(|name| name.trim().eq_ignore_ascii_case(label));
    let shapes = || {
        document
            .descendants()
            .filter(|node| ["path", "polyline", "line"].contains(&node.tag_name().name()))
    };
    shapes()
        .find(|node| is_it(node.attribute((INKSCAPE, "label"))))
        .or_else(|| shapes().find(|node| is_it(node.attribute("id"))))
        .ok_or_else(|| {
            format!("it has no path labelled {label:?}; set one in Inkscape's Object Properties")
        })
}
