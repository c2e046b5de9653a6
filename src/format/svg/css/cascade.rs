//! Giving each element the style that a browser would work out for it.

use std::collections::BTreeSet;

use roxmltree::{Document, Node};
use simplecss::DeclarationTokenizer;

use super::{
    page, property,
    sheet::{self, Rules},
    syntax::{self, Declaration},
    text_case::Cases,
    variables::Variables,
};
use crate::{
    drawing::Color,
    format::svg::{
        Reasoned,
        notes::Notes,
        xml::{self, DEFAULT_FONT_SIZE, Edit},
    },
};

/// usvg drops `vector-effect`, and keeps the miter limit, which means nothing to a pen. So a stroke
/// that does not scale is given this limit, which no drawing has, and carries it into every clone.
pub const NON_SCALING_MARK: f32 = 765_432.0;

/// A long rule that matches many elements is copied into each, up to this many megabytes in all.
const MAX_MEGABYTES: usize = 600;
const MEGABYTE: usize = 1_000_000;

/// The elements that have a stroke of their own, and do not only hand one down.
const STROKED: [&str; 9] = [
    "path", "polyline", "polygon", "line", "rect", "circle", "ellipse", "text", "tspan",
];

pub struct Restyled {
    pub edits: Vec<Edit>,
    /// The colour that CSS gives the page.
    pub background: Option<Color>,
}

/// Puts the document's CSS in terms that usvg reads, and notes what has none.
pub fn restyle(document: &Document, notes: &mut Notes) -> Reasoned<Restyled> {
    let blocks = sheet::read(document, notes);
    let rules = Rules::new(&blocks, notes);
    let elements = document.descendants().filter(xml::is_svg);
    xml::check_depth(document)?;
    xml::check_rule_trials(rules.count(), elements.clone().count() as f64)?;

    let mut restyler = Restyler::new(notes);
    for element in elements {
        restyler.restyle(element, rules.cascade(element));
        if restyler.bytes > MAX_MEGABYTES * MEGABYTE {
            return Err(format!(
                "its styles expand to over the limit of {MAX_MEGABYTES} MB"
            ));
        }
    }
    let mut edits = restyler.edits;
    edits.extend(restyler.cases.edits(document));
    // An element that comes from an entity cannot be edited, and needs usvg to read the sheets.
    if !has_elements_from_entities(document) {
        edits.extend(xml::style_sheets(document).map(Edit::remove));
    }
    Ok(Restyled {
        edits,
        background: restyler.background,
    })
}

fn has_elements_from_entities(document: &Document) -> bool {
    let root = document.root_element();
    root.descendants()
        .any(|node| node.is_element() && node.range().start < root.range().start)
}

/// Takes the elements in the document's order, so that what each inherits is known.
struct Restyler<'a> {
    notes: &'a mut Notes,
    /// The root's font size, in pixels.
    rem: f64,
    background: Option<Color>,
    variables: Variables,
    cases: Cases,
    /// The numbers of the elements that have `vector-effect: non-scaling-stroke`.
    non_scaling: BTreeSet<u32>,
    edits: Vec<Edit>,
    /// The size of all that has been declared and edited.
    bytes: usize,
}

impl<'a> Restyler<'a> {
    fn new(notes: &'a mut Notes) -> Self {
        Self {
            notes,
            rem: DEFAULT_FONT_SIZE,
            background: None,
            variables: Variables::default(),
            cases: Cases::default(),
            non_scaling: BTreeSet::new(),
            edits: Vec::new(),
            bytes: 0,
        }
    }

    fn restyle(&mut self, element: Node, declared: Vec<Declaration>) {
        let declared = self.resolve_variables(element, declared);
        let is_root = element.parent_element().is_none();
        if is_root {
            self.rem = page::font_size(element, &declared);
            self.background = page::background(element, &declared, self.notes);
        }
        let mut style = self.translate(element, declared);
        if is_root {
            self.edits.extend(page::size_edits(element, &style));
            // The background is the paper, so usvg is not to paint it.
            if element.has_attribute("background-color") {
                self.edit(element, "background-color", "none");
            }
        }
        if let Some(text_transform) = syntax::value_of(&style, "text-transform") {
            self.cases.set(element, text_transform, self.notes);
        }
        if self.is_non_scaling(element, &style) && STROKED.contains(&element.tag_name().name()) {
            let mark = NON_SCALING_MARK.to_string();
            style.push(Declaration::new("stroke-miterlimit", mark));
        }
        self.write_style(element, &style);
        self.translate_attributes(element);
    }

    /// Takes out the variables that the element defines, and puts in those that it uses.
    fn resolve_variables(&mut self, element: Node, declared: Vec<Declaration>) -> Vec<Declaration> {
        let mut properties = Vec::new();
        for declaration in declared {
            if declaration.is_variable() {
                self.bytes += declaration.name.len() + declaration.value.len();
                self.variables.define(element, declaration);
            } else {
                properties.push(declaration);
            }
        }
        for property in &mut properties {
            if property.value.contains("var(") {
                property.value = self.variables.substitute(&property.value, element).into();
            }
        }
        properties
    }

    fn translate(&mut self, element: Node, declared: Vec<Declaration>) -> Vec<Declaration> {
        let mut style = Vec::new();
        for Declaration { name, value, .. } in declared {
            if page::is_background(&name) {
                continue;
            }
            property::note_unfollowed(element, &name, &value, self.notes);
            if let Some(value) = property::plain_css(&name, &value, self.rem, self.notes) {
                style.push(Declaration::new(&name, value));
            }
        }
        style
    }

    /// The effect is not inherited unless an element asks for that.
    fn is_non_scaling(&mut self, element: Node, style: &[Declaration]) -> bool {
        let effect =
            syntax::value_of(style, "vector-effect").or(element.attribute("vector-effect"));
        let is_non_scaling = match effect.map(str::trim) {
            None | Some("none" | "initial" | "unset") => false,
            Some("non-scaling-stroke") => true,
            Some("inherit") => element
                .parent()
                .is_some_and(|parent| self.non_scaling.contains(&parent.id().get())),
            Some(_) => {
                self.notes.ignore("some values of vector-effect");
                false
            }
        };
        if is_non_scaling && element.has_children() {
            self.non_scaling.insert(element.id().get());
        }
        is_non_scaling
    }

    fn write_style(&mut self, element: Node, style: &[Declaration]) {
        if reads_as(element.attribute("style").unwrap_or(""), style) {
            return;
        }
        // usvg stops at a declaration that it cannot cut into words, so those go last.
        let mut readable = String::new();
        let mut unreadable = String::new();
        for declaration in style {
            let text = format!("{}:{};", declaration.name, declaration.value);
            if reads_as(&text, std::slice::from_ref(declaration)) {
                readable.push_str(&text);
            } else {
                unreadable.push_str(&text);
            }
        }
        self.edit(element, "style", &(readable + &unreadable));
    }

    fn translate_attributes(&mut self, element: Node) {
        // The `fill` of an animation says how it ends.
        let tag = element.tag_name().name();
        if tag.starts_with("animate") || tag == "set" {
            return;
        }
        for attribute in element.attributes() {
            let name = attribute.name();
            let old = attribute.value();
            if attribute.namespace().is_some() || !property::may_need_translating(name, old) {
                continue;
            }
            let resolved = self.variables.substitute(old, element);
            let new = property::plain_value(name, &resolved, self.rem, self.notes);
            let new = new.as_deref().unwrap_or("inherit");
            if new != old {
                self.edit(element, name, new);
            }
        }
    }

    fn edit(&mut self, element: Node, attribute: &str, value: &str) {
        let edit = Edit::set_attribute(element, attribute, value);
        self.bytes += edit.size();
        self.edits.push(edit);
    }
}

/// Whether usvg takes `text` for just these declarations.
fn reads_as(text: &str, declarations: &[Declaration]) -> bool {
    let read = DeclarationTokenizer::from(text).map(|one| (one.name, one.value, one.important));
    let meant = declarations
        .iter()
        .map(|one| (one.name.as_str(), one.value.as_str(), false));
    read.eq(meant)
}
