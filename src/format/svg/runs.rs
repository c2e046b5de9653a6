//! Getting a plot of very many strokes under usvg's limit of a million elements.

use roxmltree::{Document, Node};
use svgtypes::PathParser;

use super::source::Edit;

/// A smaller document is left alone.
const MANY_ELEMENTS: usize = 200_000;
const LONGEST_RUN: usize = 1000;
const GEOMETRY: [&str; 6] = ["d", "points", "x1", "y1", "x2", "y2"];
/// What applies to each subpath just as it would to a separate element.
const STROKE_ONLY: [&str; 6] = [
    "fill",
    "stroke",
    "stroke-width",
    "stroke-linecap",
    "stroke-linejoin",
    "style",
];

/// Edits that make one `<path>` of each run of unfilled strokes that differ only in their points.
pub(super) fn combine(document: &Document) -> Vec<Edit> {
    let text = document.input_text();
    if document.descendants().filter(Node::is_element).count() < MANY_ELEMENTS
        || ["<style", "url(", "<switch"]
            .iter()
            .any(|needs_elements| text.contains(needs_elements))
    {
        return Vec::new();
    }
    let mut edits = Vec::new();
    for parent in document.descendants().filter(Node::has_children) {
        let strokes: Vec<_> = parent
            .children()
            .filter(Node::is_element)
            .map(|node| (node, data(node)))
            .collect();
        let alike = strokes.chunk_by(|(a, one), (b, other)| {
            one.is_some() && other.is_some() && look(*a).eq(look(*b))
        });
        for run in alike.flat_map(|run| run.chunks(LONGEST_RUN)) {
            let [(first, _), .., (last, _)] = run else {
                continue;
            };
            let attributes: Vec<_> = look(*first)
                .map(|attribute| &text[attribute.range()])
                .collect();
            let data: String = run.iter().filter_map(|(_, data)| data.as_deref()).collect();
            edits.push((
                first.range().start..last.range().end,
                format!("<path {} d=\"{data}\"/>", attributes.join(" ")),
            ));
        }
    }
    edits
}

fn look<'a>(node: Node<'a, 'a>) -> impl Iterator<Item = roxmltree::Attribute<'a, 'a>> {
    node.attributes()
        .filter(|attribute| !GEOMETRY.contains(&attribute.name()))
}

/// Path data that draws the same as `node`, if it is a plain stroke without a mistake.
fn data(node: Node) -> Option<String> {
    fn fill<'a>(holder: Node<'a, '_>) -> Option<&'a str> {
        let mut styled = holder
            .attribute("style")
            .into_iter()
            .flat_map(simplecss::DeclarationTokenizer::from);
        styled
            .find(|declaration| declaration.name == "fill")
            .map(|fill| fill.value)
            .or(holder.attribute("fill"))
    }
    let name = node.tag_name().name();
    if look(node).any(|attribute| !STROKE_ONLY.contains(&attribute.name()))
        || name != "line" && node.ancestors().find_map(fill) != Some("none")
    {
        return None;
    }
    let end = |name| node.attribute(name).unwrap_or("0");
    let data = match name {
        // A first `m` is taken from the origin, and not from the stroke before.
        "path" if node.attribute("d")?.trim_start().starts_with(['M', 'm']) => {
            format!("M0 0{}", node.attribute("d")?)
        }
        "polyline" => format!("M{}", node.attribute("points")?),
        "polygon" => format!("M{}Z", node.attribute("points")?),
        "line" => format!("M{} {} {} {}", end("x1"), end("y1"), end("x2"), end("y2")),
        _ => return None,
    };
    let is_sound = PathParser::from(data.as_str()).all(|segment| segment.is_ok());
    is_sound.then_some(data)
}
