//! How large a document becomes once its references are followed, worked out beforehand.
//!
//! A few lines of clones or markers that use each other can stand for billions of shapes. Each
//! element that is referred to is weighed once, so the check takes time in step with the text.

use std::collections::BTreeMap;

use roxmltree::{Attribute, Document, Node};
use simplecss::{DeclarationTokenizer, StyleSheet};
use svgtypes::Length;

use super::element::{Selectable, style_sheets, text_of};
use crate::{format::svg::Reasoned, geom::has_vast_arc};

/// Levels of elements, counting those reached through references.
const MAX_DEPTH: usize = 500;
/// This one is usvg's.
const MAX_ELEMENTS: f64 = 1e6;
/// Elements, with a copy of each marker, clip path and pattern for every use.
const MAX_COPIES: f64 = 3e6;
/// Attributes and text, with every copy.
const MAX_MEGABYTES: f64 = 600.0;
const MEGABYTE: f64 = 1e6;
/// Every CSS rule is tried on every element.
const MAX_RULE_TRIALS: f64 = 1e9;
/// usvg cuts an arc into more curves the larger it is.
const MAX_RADIUS: f64 = 1e11;

const SHAPES: [&str; 7] = [
    "path", "polyline", "polygon", "line", "rect", "circle", "ellipse",
];

pub fn too_many_elements() -> String {
    format!(
        "it has or expands to over the limit of {MAX_ELEMENTS} elements; \
         split it, or combine its paths"
    )
}

fn too_deep() -> String {
    format!("its elements and references nest deeper than the limit of {MAX_DEPTH}")
}

/// Refuses elements that nest too deep even before their references are followed.
pub fn check_depth(document: &Document) -> Reasoned<()> {
    // The ancestors of the element in hand. Asking each element for its own would take long.
    let mut open: Vec<Node> = Vec::new();
    for element in document.descendants().filter(Node::is_element) {
        while open.last().copied() != element.parent_element() {
            open.pop();
        }
        open.push(element);
        if open.len() > MAX_DEPTH {
            return Err(too_deep());
        }
    }
    Ok(())
}

pub fn check_rule_trials(rules: usize, elements: f64) -> Reasoned<()> {
    if rules as f64 * elements > MAX_RULE_TRIALS {
        return Err(format!(
            "its CSS rules times its elements are over the limit of {MAX_RULE_TRIALS}"
        ));
    }
    Ok(())
}

pub fn check_arcs(document: &Document) -> Reasoned<()> {
    // A rectangle's corners are never larger than its sides, so `rx="1e30"` only makes a pill.
    let mut attributes = document
        .descendants()
        .filter(|node| node.tag_name().name() != "rect" || has_vast_side(*node))
        .flat_map(|node| node.attributes());
    if attributes.any(has_vast_radius) {
        return Err(format!(
            "an arc or a circle in it is over the limit of {MAX_RADIUS:e} units in radius"
        ));
    }
    Ok(())
}

fn has_vast_side(rect: Node) -> bool {
    ["width", "height"]
        .into_iter()
        .filter_map(|side| rect.attribute(side))
        .any(is_vast)
}

fn has_vast_radius(attribute: Attribute) -> bool {
    match attribute.name() {
        "d" | "path" => has_vast_arc(attribute.value()),
        "r" | "rx" | "ry" => is_vast(attribute.value()),
        _ => false,
    }
}

fn is_vast(length: &str) -> bool {
    let length = length.parse::<Length>();
    length.is_ok_and(|length| length.number > MAX_RADIUS)
}

pub fn check_references(document: &Document) -> Reasoned<()> {
    let texts: Vec<_> = style_sheets(document).map(text_of).collect();
    let mut sheet = StyleSheet::new();
    for text in &texts {
        sheet.parse_more(text);
    }
    let rules = sheet.rules.len();
    let written = document.descendants().filter(Node::is_element).count();
    check_rule_trials(rules, written as f64)?;

    let weight = Weigher::new(document, sheet).weigh(document.root_element(), 1)?;
    if weight.elements > MAX_ELEMENTS {
        return Err(too_many_elements());
    }
    if weight.copies > MAX_COPIES || weight.bytes > MAX_MEGABYTES * MEGABYTE {
        return Err(format!(
            "its clones, markers and clip paths expand to over the limit of \
             {MAX_COPIES} elements or {MAX_MEGABYTES} MB"
        ));
    }
    check_rule_trials(rules, weight.elements)
}

/// What an element comes to, with all that it holds and refers to.
#[derive(Clone, Copy, Default)]
struct Weight {
    /// Counting clones.
    elements: f64,
    /// Counting markers, clip paths and patterns too.
    copies: f64,
    bytes: f64,
    /// Where markers could go: the number of shapes, and of their points.
    shapes: f64,
    vertices: f64,
}

impl Weight {
    /// The element alone.
    fn own(element: Node) -> Self {
        let values = element.attributes().map(|attribute| attribute.value());
        let bytes: usize = values.chain(element.text()).map(str::len).sum();
        let mut weight = Self {
            elements: 1.0,
            copies: 1.0,
            bytes: bytes as f64,
            ..Self::default()
        };
        if SHAPES.contains(&element.tag_name().name()) {
            weight.shapes = 1.0;
            weight.vertices = estimate_vertices(element);
        }
        weight
    }

    /// Adds a child or a clone, which inherits its holder's markers.
    fn include(&mut self, part: Self) {
        self.elements += part.elements;
        self.shapes += part.shapes;
        self.vertices += part.vertices;
        self.copy(part, 1.0);
    }

    fn copy(&mut self, part: Self, times: f64) {
        // A weight may have overflowed, and no copies of infinity are still none.
        if times > 0.0 {
            self.copies += times * part.copies;
            self.bytes += times * part.bytes;
        }
    }
}

/// One for every two runs of digits, and at least two.
fn estimate_vertices(shape: Node) -> f64 {
    let data = shape.attribute("d").or_else(|| shape.attribute("points"));
    let bytes = data.unwrap_or("").as_bytes();
    let runs = bytes.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let numbers = runs.count() / 2;
    (numbers as f64 / 2.0).max(2.0)
}

/// A property that holds `url(#id)`, and the element that it names.
struct Link<'a> {
    property: &'a str,
    target: Node<'a, 'a>,
}

struct Weigher<'a> {
    /// Only the rules that hold a link.
    sheet: StyleSheet<'a>,
    by_id: BTreeMap<&'a str, Node<'a, 'a>>,
    /// What has been referred to. One still being weighed weighs nothing, which ends a cycle.
    known: BTreeMap<u32, Weight>,
}

impl<'a> Weigher<'a> {
    fn new(document: &'a Document, mut sheet: StyleSheet<'a>) -> Self {
        sheet.rules.retain(|rule| {
            let mut declarations = rule.declarations.iter();
            declarations.any(|declaration| declaration.value.contains("url("))
        });
        let mut by_id = BTreeMap::new();
        for node in document.descendants() {
            if let Some(id) = node.attribute("id") {
                by_id.entry(id).or_insert(node);
            }
        }
        Self {
            sheet,
            by_id,
            known: BTreeMap::new(),
        }
    }

    fn weigh(&mut self, element: Node<'a, 'a>, depth: usize) -> Reasoned<Weight> {
        if depth > MAX_DEPTH {
            return Err(too_deep());
        }
        let mut weight = Weight::own(element);
        for child in element.children().filter(Node::is_element) {
            weight.include(self.weigh(child, depth + 1)?);
        }
        self.add_hrefs(&mut weight, element, depth)?;
        self.add_links(&mut weight, element, depth)?;
        Ok(weight)
    }

    fn add_hrefs(&mut self, weight: &mut Weight, element: Node, depth: usize) -> Reasoned<()> {
        let hrefs = element.attributes().filter(|link| link.name() == "href");
        for href in hrefs {
            let id = href.value().trim().strip_prefix('#');
            let Some(&target) = id.and_then(|id| self.by_id.get(id)) else {
                continue;
            };
            match element.tag_name().name() {
                "use" => weight.include(self.weigh_once(target, depth)?),
                "pattern" | "feImage" => weight.copy(self.weigh_once(target, depth)?, 1.0),
                _ => {}
            }
        }
        Ok(())
    }

    fn add_links(
        &mut self,
        weight: &mut Weight,
        element: Node<'a, 'a>,
        depth: usize,
    ) -> Reasoned<()> {
        // What a marker holds inherits from the marker's ancestors, and not from its user.
        let is_marker = element.tag_name().name() == "marker";
        let levels = if is_marker { MAX_DEPTH } else { 1 };
        for holder in element.ancestors().take(levels) {
            for Link { property, target } in self.links(holder) {
                let part = self.weigh_once(target, depth)?;
                match property {
                    "marker" | "marker-mid" => weight.copy(part, weight.vertices),
                    "marker-start" | "marker-end" => weight.copy(part, weight.shapes),
                    // usvg shares the paths of these among their users.
                    _ if holder == element => weight.copy(Weight { bytes: 0.0, ..part }, 1.0),
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn weigh_once(&mut self, target: Node<'a, 'a>, depth: usize) -> Reasoned<Weight> {
        let key = target.id().get();
        if let Some(&weight) = self.known.get(&key) {
            return Ok(weight);
        }
        self.known.insert(key, Weight::default());
        let weight = self.weigh(target, depth + 1)?;
        self.known.insert(key, weight);
        Ok(weight)
    }

    /// The links in the attributes of `node`, in the rules that match it, and in its style.
    fn links(&self, node: Node<'a, 'a>) -> Vec<Link<'a>> {
        let from_rules = self
            .sheet
            .rules
            .iter()
            .filter(|rule| node.is_element() && rule.selector.matches(&Selectable(node)))
            .flat_map(|rule| rule.declarations.iter().copied());
        let style = node.attribute("style").filter(|css| css.contains("url("));
        let declared = from_rules
            .chain(DeclarationTokenizer::from(style.unwrap_or("")))
            .filter_map(|declaration| self.link(declaration.name, declaration.value));
        node.attributes()
            .filter_map(|attribute| self.link(attribute.name(), attribute.value()))
            .chain(declared)
            .collect()
    }

    fn link(&self, property: &'a str, value: &str) -> Option<Link<'a>> {
        let (_, fragment) = value.trim_start().strip_prefix("url(")?.split_once('#')?;
        let id = fragment.split([')', '"', '\'', ' ']).next()?;
        let target = *self.by_id.get(id)?;
        // A gradient holds no shapes, and costs nothing.
        let is_gradient = target.tag_name().name().ends_with("Gradient");
        (!is_gradient).then_some(Link { property, target })
    }
}
