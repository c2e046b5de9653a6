//! The groups of a file that may each be a pen: Inkscape's layers, or the top-level groups.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};

use super::{
    INKSCAPE,
    label::Label,
    options::Pens,
    paint::Role,
    xml::{self, Edit},
};

pub(super) struct Layers<'a> {
    /// In the file's order. A layer is known by its place here.
    layers: Vec<Layer<'a>>,
}

struct Layer<'a> {
    element: Node<'a, 'a>,
    label: Label,
}

impl<'a> Layers<'a> {
    pub fn find(document: &'a Document, pens: Pens) -> Self {
        let layers = document.descendants().filter_map(|element| {
            let label = label_of(element, pens)?;
            Some(Layer { element, label })
        });
        Self {
            layers: layers.collect(),
        }
    }

    /// The role of each layer by its id, and the edits that give each an id of its own.
    pub fn identify(&self, document: &Document) -> (BTreeMap<String, Role>, Vec<Edit>) {
        let elements: Vec<_> = self.layers.iter().map(|layer| layer.element).collect();
        let (ids, edits) = xml::identify(document, &elements);
        let roles = self.layers.iter().enumerate().map(|(place, layer)| {
            if layer.label.is_note {
                Role::Note
            } else {
                Role::Layer(place)
            }
        });
        (ids.into_iter().zip(roles).collect(), edits)
    }

    /// The label of each layer that is not hidden, by its place.
    pub fn labels(&self, shown: &BTreeSet<usize>) -> BTreeMap<usize, Label> {
        shown
            .iter()
            .map(|&place| (place, self.layers[place].label.clone()))
            .collect()
    }
}

/// The label of `element`, if it counts as a layer.
fn label_of(element: Node, pens: Pens) -> Option<Label> {
    let text = element.attribute((INKSCAPE, "label")).unwrap_or("");
    if is_outer_layer(element) {
        let label = Label::parse(text);
        // A note stays off the paper however the pens are chosen.
        let counts = pens != Pens::Groups || is_top_level_group(element) || label.is_note;
        return counts.then_some(label);
    }
    if pens != Pens::Groups || !is_top_level_group(element) {
        return None;
    }
    // Illustrator keeps a name that is no valid id in `data-name`.
    let names = [
        Some(text).filter(|text| !text.is_empty()),
        element.attribute("data-name"),
        element.attribute("id"),
    ];
    let name = names.into_iter().flatten().next();
    Some(Label::named(name.unwrap_or("")))
}

fn is_layer(node: Node) -> bool {
    node.attribute((INKSCAPE, "groupmode")) == Some("layer")
}

/// A layer inside another is a plain group.
fn is_outer_layer(node: Node) -> bool {
    is_layer(node) && !node.ancestors().skip(1).any(is_layer)
}

fn is_top_level_group(node: Node) -> bool {
    if node.tag_name().name() != "g" || is_wrapper(node) {
        return false;
    }
    let holder = node.ancestors().skip(1).find(|&holder| !is_wrapper(holder));
    holder == Some(node.document().root_element())
}

/// A link or a `switch` is no level of its own. Nor is the group that Illustrator puts round all
/// its layers, which it marks as `i:extraneous`.
fn is_wrapper(node: Node) -> bool {
    let mut attributes = node.attributes();
    ["a", "switch"].contains(&node.tag_name().name())
        || attributes.any(|attribute| attribute.name() == "extraneous")
}
