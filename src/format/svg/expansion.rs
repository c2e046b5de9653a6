//! How large a file becomes once its entities and references are followed, worked out beforehand.

use std::collections::BTreeMap;

use roxmltree::{Attribute, Document, Node};
use simplecss::{DeclarationTokenizer, StyleSheet};

use super::{Reasoned, css::Styled, source::text_of};
use crate::geom::has_vast_arc;

/// Levels of elements, counting those reached through references.
const MAX_DEPTH: usize = 500;
/// This one is usvg's.
const MAX_ELEMENTS: f64 = 1e6;
/// Elements, with a copy of each marker, clip path and pattern for every use.
const MAX_COPIES: f64 = 3e6;
/// Bytes of attributes and text, with every copy.
const MAX_BYTES: f64 = 600e6;
const MAX_ENTITY_BYTES: f64 = 64e6;
/// usvg tries every CSS rule on every element.
const MAX_RULE_TRIALS: f64 = 1e9;
/// usvg cuts an arc into more curves the larger it is.
const MAX_RADIUS: f64 = 1e11;
/// roxmltree follows entities this deep.
const ENTITY_DEPTH: usize = 10;

pub(super) fn too_many_elements() -> String {
    format!(
        "it has or expands to over the limit of {MAX_ELEMENTS} elements; split it, or combine its paths"
    )
}

pub(super) fn check_entities(text: &str) -> Reasoned<()> {
    fn declared(rest: &str) -> Option<(&str, &str)> {
        let quote = rest.find(['"', '\''])?;
        let (value, _) = rest[quote + 1..].split_once(&rest[quote..=quote])?;
        Some((rest[..quote].split_whitespace().next_back()?, value))
    }
    let entities: Vec<_> = text
        .split("<!ENTITY")
        .skip(1)
        .filter_map(declared)
        .collect();
    if entities.is_empty() {
        return Ok(());
    }
    let growth = |text: &str, sizes: &BTreeMap<&str, f64>| -> f64 {
        text.split('&')
            .skip(1)
            .filter_map(|rest| sizes.get(rest.split_once(';')?.0))
            .sum()
    };
    let mut sizes = BTreeMap::new();
    for _ in 0..ENTITY_DEPTH {
        for &(name, value) in &entities {
            let size = value.len() as f64 + growth(value, &sizes);
            sizes
                .entry(name)
                .and_modify(|known| *known = size.max(*known))
                .or_insert(size);
        }
    }
    if growth(text, &sizes) > MAX_ENTITY_BYTES {
        return Err(format!(
            "its entities expand to over the limit of {} MB",
            MAX_ENTITY_BYTES / 1e6
        ));
    }
    Ok(())
}

pub(super) fn check_arcs(document: &Document) -> Reasoned<()> {
    let is_vast = |attribute: Attribute| match (attribute.name(), attribute.value()) {
        ("d" | "path", data) => has_vast_arc(data),
        ("r" | "rx" | "ry", radius) => radius
            .parse()
            .is_ok_and(|r: svgtypes::Length| r.number > MAX_RADIUS),
        _ => false,
    };
    // A rectangle's corners are never larger than its sides, so `rx="1e30"` is only a way to make a pill.
    let is_long = |node: &Node| {
        let mut sides = ["width", "height"]
            .into_iter()
            .filter_map(|side| node.attribute(side)?.parse().ok());
        sides.any(|side: svgtypes::Length| side.number > MAX_RADIUS)
    };
    let shapes = document
        .descendants()
        .filter(|node| node.tag_name().name() != "rect" || is_long(node));
    if shapes.flat_map(|node| node.attributes()).any(is_vast) {
        return Err(format!(
            "an arc or a circle in it is over the limit of {MAX_RADIUS:e} units in radius"
        ));
    }
    Ok(())
}

pub(super) fn check_references(document: &Document) -> Reasoned<()> {
    let styles: Vec<_> = document
        .descendants()
        .filter(|node| node.has_tag_name("style"))
        .map(text_of)
        .collect();
    let mut sheet = StyleSheet::new();
    styles.iter().for_each(|text| sheet.parse_more(text));
    let rules = sheet.rules.len() as f64;
    let check_trials = |elements: f64| {
        let reason =
            || format!("its CSS rules times its elements are over the limit of {MAX_RULE_TRIALS}");
        if rules * elements > MAX_RULE_TRIALS {
            Err(reason())
        } else {
            Ok(())
        }
    };
    check_trials(document.descendants().filter(Node::is_element).count() as f64)?;
    sheet.rules.retain(|rule| {
        rule.declarations
            .iter()
            .any(|declaration| declaration.value.contains("url("))
    });

    let mut ids = BTreeMap::new();
    for node in document.descendants() {
        node.attribute("id").map(|id| ids.entry(id).or_insert(node));
    }
    let size = Scale {
        sheet,
        ids,
        known: BTreeMap::new(),
    }
    .weigh(document.root_element(), 1)?;
    if size.elements > MAX_ELEMENTS {
        return Err(too_many_elements());
    }
    if size.copies > MAX_COPIES || size.bytes > MAX_BYTES {
        return Err(format!(
            "its clones, markers and clip paths expand to over the limit of {MAX_COPIES} elements or {} MB",
            MAX_BYTES / 1e6
        ));
    }
    check_trials(size.elements)
}

#[derive(Clone, Copy, Default)]
struct Size {
    elements: f64,
    copies: f64,
    bytes: f64,
    /// Where markers could go: the number of shapes, and of their points.
    shapes: f64,
    vertices: f64,
}

impl Size {
    fn include(&mut self, part: Self) {
        self.elements += part.elements;
        self.shapes += part.shapes;
        self.vertices += part.vertices;
        self.copy(part, 1.0);
    }

    fn copy(&mut self, part: Self, times: f64) {
        if times > 0.0 {
            self.copies += times * part.copies;
            self.bytes += times * part.bytes;
        }
    }
}

struct Scale<'a> {
    sheet: StyleSheet<'a>,
    ids: BTreeMap<&'a str, Node<'a, 'a>>,
    /// The sizes of what has been referred to. One still being weighed has none, which ends a cycle.
    known: BTreeMap<u32, Size>,
}

impl<'a> Scale<'a> {
    fn weigh(&mut self, node: Node<'a, 'a>, depth: usize) -> Reasoned<Size> {
        if depth > MAX_DEPTH {
            return Err(format!(
                "its elements and references nest deeper than the limit of {MAX_DEPTH}"
            ));
        }
        let name = node.tag_name().name();
        let bytes = node.attributes().map(|a| a.value().len()).sum::<usize>()
            + node.text().map_or(0, str::len);
        let mut size = Size {
            elements: 1.0,
            copies: 1.0,
            bytes: bytes as f64,
            ..Size::default()
        };
        if [
            "path", "polyline", "polygon", "line", "rect", "circle", "ellipse",
        ]
        .contains(&name)
        {
            let data = node
                .attribute("d")
                .or_else(|| node.attribute("points"))
                .unwrap_or("");
            let numbers = data
                .as_bytes()
                .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
                .count()
                / 2;
            (size.shapes, size.vertices) = (1.0, (numbers as f64 / 2.0).max(2.0));
        }
        for child in node.children().filter(Node::is_element) {
            size.include(self.weigh(child, depth + 1)?);
        }
        for link in node
            .attributes()
            .filter(|attribute| attribute.name() == "href")
        {
            let Some(&target) = link
                .value()
                .trim()
                .strip_prefix('#')
                .and_then(|id| self.ids.get(id))
            else {
                continue;
            };
            match name {
                "use" => size.include(self.weigh_once(target, depth)?),
                "pattern" | "feImage" => size.copy(self.weigh_once(target, depth)?, 1.0),
                _ => {}
            }
        }
        // What a marker holds inherits from the marker's ancestors, and not from its user.
        for holder in node
            .ancestors()
            .take(if name == "marker" { MAX_DEPTH } else { 1 })
        {
            for (property, target) in self.links(holder) {
                let part = self.weigh_once(target, depth)?;
                match property {
                    "marker" | "marker-mid" => size.copy(part, size.vertices),
                    "marker-start" | "marker-end" => size.copy(part, size.shapes),
                    // usvg shares the paths of these among their users.
                    _ if holder == node => size.copy(Size { bytes: 0.0, ..part }, 1.0),
                    _ => {}
                }
            }
        }
        Ok(size)
    }

    fn weigh_once(&mut self, target: Node<'a, 'a>, depth: usize) -> Reasoned<Size> {
        let key = target.id().get();
        if let Some(&size) = self.known.get(&key) {
            return Ok(size);
        }
        self.known.insert(key, Size::default());
        let size = self.weigh(target, depth + 1)?;
        self.known.insert(key, size);
        Ok(size)
    }

    /// The properties of `node` that hold `url(#id)`, and what they name. Gradients cost nothing.
    fn links(&self, node: Node<'a, 'a>) -> Vec<(&'a str, Node<'a, 'a>)> {
        let rules = self
            .sheet
            .rules
            .iter()
            .filter(|rule| node.is_element() && rule.selector.matches(&Styled(node)));
        let own = node
            .attribute("style")
            .filter(|style| style.contains("url("))
            .unwrap_or("");
        let declared = rules
            .flat_map(|rule| rule.declarations.iter().copied())
            .chain(DeclarationTokenizer::from(own));
        let properties = node
            .attributes()
            .map(|a| (a.name(), a.value()))
            .chain(declared.map(|d| (d.name, d.value)));
        let linked = |(name, value): (&'a str, &'a str)| {
            let id = value
                .trim_start()
                .strip_prefix("url(")?
                .split_once('#')?
                .1
                .split([')', '"', '\'', ' '])
                .next()?;
            self.ids
                .get(id)
                .filter(|target| !target.tag_name().name().ends_with("Gradient"))
                .map(|&node| (name, node))
        };
        properties.filter_map(linked).collect()
    }
}
