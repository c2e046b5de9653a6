//! Getting a plot of very many strokes under usvg's limit of a million elements.

use roxmltree::{Attribute, Document, Node};
use simplecss::DeclarationTokenizer;
use svgtypes::PathParser;

use super::edit::Edit;

/// A smaller document is left alone.
const MANY_ELEMENTS: usize = 200_000;
const LONGEST_RUN: usize = 1000;
/// Text that shows something which may treat separate elements unlike the parts of one.
const OBSTACLES: [&str; 3] = ["<style", "url(", "<switch"];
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

struct Sibling<'a> {
    element: Node<'a, 'a>,
    /// Path data that draws the same, if it is a plain stroke without a mistake.
    data: Option<String>,
}

impl Sibling<'_> {
    fn can_join(&self, next: &Self) -> bool {
        self.data.is_some() && next.data.is_some() && look(self.element).eq(look(next.element))
    }
}

/// Edits that make one `<path>` of each run of unfilled strokes that differ only in their points.
pub fn combine(document: &Document) -> Vec<Edit> {
    let text = document.input_text();
    let elements = document.descendants().filter(Node::is_element).count();
    if elements < MANY_ELEMENTS || OBSTACLES.iter().any(|sign| text.contains(sign)) {
        return Vec::new();
    }
    let mut edits = Vec::new();
    for parent in document.descendants().filter(Node::has_children) {
        let mut siblings = Vec::new();
        for element in parent.children().filter(Node::is_element) {
            let data = path_data(element);
            siblings.push(Sibling { element, data });
        }
        let runs = siblings
            .chunk_by(Sibling::can_join)
            .flat_map(|alike| alike.chunks(LONGEST_RUN));
        edits.extend(runs.filter_map(|run| one_path(run, text)));
    }
    edits
}

/// The edit that joins a run, unless it is of one stroke.
fn one_path(run: &[Sibling], text: &str) -> Option<Edit> {
    let [first, .., last] = run else { return None };
    let attributes: Vec<_> = look(first.element)
        .map(|attribute| &text[attribute.range()])
        .collect();
    let data: String = run.iter().filter_map(|one| one.data.as_deref()).collect();
    let markup = format!("<path {} d=\"{data}\"/>", attributes.join(" "));
    Some(Edit::replace(first.element, last.element, markup))
}

/// Every attribute but those that give the points.
fn look<'a>(element: Node<'a, 'a>) -> impl Iterator<Item = Attribute<'a, 'a>> {
    element
        .attributes()
        .filter(|attribute| !GEOMETRY.contains(&attribute.name()))
}

fn path_data(element: Node) -> Option<String> {
    let tag = element.tag_name().name();
    let is_plain = look(element).all(|attribute| STROKE_ONLY.contains(&attribute.name()));
    let is_unfilled = tag == "line" || element.ancestors().find_map(own_fill) == Some("none");
    if !is_plain || !is_unfilled {
        return None;
    }
    let data = match tag {
        // A first `m` is taken from the origin, and not from the stroke before.
        "path" if element.attribute("d")?.trim_start().starts_with(['M', 'm']) => {
            format!("M0 0{}", element.attribute("d")?)
        }
        "polyline" => format!("M{}", element.attribute("points")?),
        "polygon" => format!("M{}Z", element.attribute("points")?),
        "line" => {
            let ends = ["x1", "y1", "x2", "y2"].map(|name| element.attribute(name).unwrap_or("0"));
            format!("M{}", ends.join(" "))
        }
        _ => return None,
    };
    let is_sound = PathParser::from(data.as_str()).all(|segment| segment.is_ok());
    is_sound.then_some(data)
}

fn own_fill<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let style = element.attribute("style").unwrap_or("");
    DeclarationTokenizer::from(style)
        .filter(|declaration| declaration.name == "fill")
        .last()
        .map(|fill| fill.value)
        .or(element.attribute("fill"))
}
