//! Changes to a document's text. Neither roxmltree's nodes nor usvg's can be changed.

use std::{collections::BTreeMap, iter, ops::Range};

use roxmltree::{Document, Node};

use super::element::plain_attribute;

/// A part of the text, and what takes its place.
pub struct Edit {
    range: Range<usize>,
    text: String,
}

impl Edit {
    /// Puts `markup` in place of the elements from `first` to `last`.
    pub fn replace(first: Node, last: Node, markup: String) -> Self {
        Self {
            range: first.range().start..last.range().end,
            text: markup,
        }
    }

    pub fn remove(element: Node) -> Self {
        Self::replace(element, element, String::new())
    }

    /// Gives `element` this attribute, whether or not it has one of that name.
    pub fn set_attribute(element: Node, name: &str, value: &str) -> Self {
        let range = match plain_attribute(element, name) {
            Some(old) => old.range(),
            None => {
                let end = end_of_name(element);
                end..end
            }
        };
        let value = escape(value).replace('\n', " ");
        Self {
            range,
            text: format!(" {name}=\"{value}\""),
        }
    }

    /// Changes what a text node says.
    pub fn set_text(node: Node, text: &str) -> Option<Self> {
        // A node's own range stops at its first CDATA section, so its end is found from outside.
        let end = match node.next_sibling() {
            Some(next) => next.range().start,
            None => node.document().input_text()[..node.parent()?.range().end].rfind("</")?,
        };
        let start = node.range().start;
        (start <= end).then(|| Self {
            range: start..end,
            text: escape(text),
        })
    }

    /// How many bytes it puts in.
    pub fn size(&self) -> usize {
        self.text.len()
    }
}

fn end_of_name(element: Node) -> usize {
    let tag = &element.document().input_text()[element.range()];
    let length = tag.find(|c: char| c.is_whitespace() || c == '/' || c == '>');
    element.range().start + length.unwrap_or(0)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// The document's text once edited, or `None` if it stays as it is. Of two edits that overlap, the
/// first counts. What follows an edit stays on its line, so that messages can name that line.
pub fn apply(document: &Document, mut edits: Vec<Edit>) -> Option<String> {
    // What an entity holds is in the DOCTYPE, and cannot be edited in place.
    let root_start = document.root_element().range().start;
    edits.retain(|edit| edit.range.start >= root_start);
    if edits.is_empty() {
        return None;
    }
    edits.sort_by_key(|edit| (edit.range.start, edit.range.end));

    let old = document.input_text();
    let mut new = String::with_capacity(old.len());
    let mut copied = 0;
    for Edit { range, text } in edits {
        if range.start < copied {
            continue;
        }
        new.push_str(&old[copied..range.start]);
        new.push_str(&text);
        copied = range.end;
        let lost_lines = newlines(&old[range]).saturating_sub(newlines(&text));
        new.extend(iter::repeat_n('\n', lost_lines));
    }
    new.push_str(&old[copied..]);
    Some(new)
}

fn newlines(text: &str) -> usize {
    text.matches('\n').count()
}

/// An id for each of `elements` that nothing else has, and the edits that see to it.
/// usvg drops labels, so this is how its nodes are matched with the XML's.
pub fn identify(document: &Document, elements: &[Node]) -> (Vec<String>, Vec<Edit>) {
    let mut uses: BTreeMap<&str, usize> = elements
        .iter()
        .filter_map(|element| Some((element.attribute("id")?, 0)))
        .collect();
    for id in document
        .descendants()
        .filter_map(|node| node.attribute("id"))
    {
        uses.entry(id).and_modify(|count| *count += 1);
    }

    let mut ids = Vec::new();
    let mut edits = Vec::new();
    for (i, &element) in elements.iter().enumerate() {
        match element.attribute("id") {
            Some(id) if !id.is_empty() && uses.get(id) == Some(&1) => ids.push(id.into()),
            _ => {
                let id = format!("inkcap-node-{i}");
                edits.push(Edit::set_attribute(element, "id", &id));
                ids.push(id);
            }
        }
    }
    (ids, edits)
}
