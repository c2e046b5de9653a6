//! What a document holds that usvg passes over in silence.

use roxmltree::{Document, Node};

use crate::format::svg::notes::Notes;

pub fn note_unplottable(document: &Document, notes: &mut Notes) {
    for kind in document.descendants().filter_map(unplottable_kind) {
        notes.ignore(kind);
    }
}

fn unplottable_kind(node: Node) -> Option<&'static str> {
    if node.pi().is_some_and(|pi| pi.target == "xml-stylesheet") {
        return Some("style sheets in other files");
    }
    match node.tag_name().name() {
        "foreignObject" if !has_fallback(node) => Some("HTML"),
        "flowRoot" => Some("flowed text"),
        "script" => Some("scripts"),
        "animate" | "animateMotion" | "animateTransform" | "set" => Some("animations"),
        "use" if links_outside(node) => Some("clones from other files"),
        _ => None,
    }
}

fn has_fallback(node: Node) -> bool {
    node.parent()
        .is_some_and(|parent| parent.has_tag_name("switch"))
}

fn links_outside(node: Node) -> bool {
    node.attributes()
        .filter(|attribute| attribute.name() == "href")
        .any(|link| !link.value().trim().starts_with('#'))
}
