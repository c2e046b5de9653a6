//! The rules of a document's style sheets, and which of them apply to an element.

use roxmltree::{Document, Node};
use simplecss::Selector;

use super::{
    property,
    syntax::{self, Declaration, Statement},
};
use crate::format::svg::{
    notes::Notes,
    xml::{self, ROOT_MARK, Selectable},
};

const UNKNOWN_SELECTORS: &str = "some CSS selectors";

/// A rule as it is written, with a list of selectors.
pub struct Block {
    selectors: Vec<String>,
    declarations: Vec<Declaration>,
}

/// The rules of every `<style>`, in order.
pub fn read(document: &Document, notes: &mut Notes) -> Vec<Block> {
    let mut blocks = Vec::new();
    for element in xml::style_sheets(document) {
        let text = xml::text_of(element);
        for statement in syntax::statements(&syntax::without_comments(&text)) {
            match statement.head.strip_prefix('@') {
                Some(at_rule) => note_at_rule(at_rule, notes),
                None => blocks.push(read_block(&statement, notes)),
            }
        }
    }
    blocks
}

fn note_at_rule(at_rule: &str, notes: &mut Notes) {
    let name = at_rule
        .split(|c: char| !c.is_alphabetic() && c != '-')
        .next();
    match name.unwrap_or("").to_lowercase().as_str() {
        "import" => notes.ignore("style sheets in other files"),
        // A font or an animation is warned of where it is used. The others draw nothing.
        "font-face" | "charset" | "namespace" | "page" => {}
        name if name.ends_with("keyframes") => {}
        _ => notes.ignore("CSS at-rules"),
    }
}

fn read_block(statement: &Statement, notes: &mut Notes) -> Block {
    let has_nested_rules = syntax::find(statement.block, b"{").is_some();
    if has_nested_rules {
        notes.ignore(UNKNOWN_SELECTORS);
    }
    let declarations = syntax::declarations(statement.block);
    for declaration in &declarations {
        property::note_geometry(&declaration.name, notes);
    }
    let root = format!("[{ROOT_MARK}]");
    let selectors = syntax::split(statement.head, b',')
        .map(|selector| selector.trim().replace(":root", &root))
        .collect();
    Block {
        selectors,
        declarations,
    }
}

struct Rule<'a> {
    selector: Selector<'a>,
    declarations: &'a [Declaration],
}

/// One rule for each selector, from the least specific to the most.
pub struct Rules<'a>(Vec<Rule<'a>>);

impl<'a> Rules<'a> {
    pub fn new(blocks: &'a [Block], notes: &mut Notes) -> Self {
        let mut rules = Vec::new();
        for block in blocks {
            let declarations = block.declarations.as_slice();
            for text in &block.selectors {
                match Selector::parse(text) {
                    Some(selector) => rules.push(Rule {
                        selector,
                        declarations,
                    }),
                    None => notes.ignore(UNKNOWN_SELECTORS),
                }
            }
        }
        rules.sort_by_cached_key(|rule| rule.selector.specificity());
        Self(rules)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// All that the rules and its own `style` declare for `element`. A later declaration overrides
    /// an earlier one.
    pub fn cascade(&self, element: Node) -> Vec<Declaration> {
        let mut declared = Vec::new();
        for rule in &self.0 {
            if rule.selector.matches(&Selectable(element)) {
                declared.extend_from_slice(rule.declarations);
            }
        }
        if let Some(style) = element.attribute("style") {
            declared.extend(syntax::declarations(style));
        }
        // The sort is stable, so the important ones go last and keep their order.
        declared.sort_by_key(|declaration| declaration.is_important);
        declared
    }
}
