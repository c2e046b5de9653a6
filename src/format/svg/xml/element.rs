//! Small questions about the elements of a document.

use roxmltree::{Attribute, Document, Node};
use simplecss::{AttributeOperator, PseudoClass};

const SVG: &str = "http://www.w3.org/2000/svg";

/// An attribute that selectors find on the root alone. It stands for `:root`, which simplecss
/// lacks, and is as specific.
pub const ROOT_MARK: &str = "inkcap-root";

/// Whether `node` is an element of SVG's, and not of an editor's or of HTML.
pub fn is_svg(node: &Node) -> bool {
    node.is_element() && node.tag_name().namespace().is_none_or(|name| name == SVG)
}

/// The attribute of this name that has no prefix.
pub fn plain_attribute<'a, 'input>(
    element: Node<'a, 'input>,
    name: &str,
) -> Option<Attribute<'a, 'input>> {
    element
        .attributes()
        .find(|attribute| attribute.name() == name && attribute.namespace().is_none())
}

/// The text that is directly inside an element.
pub fn text_of(element: Node) -> String {
    element
        .children()
        .filter(Node::is_text)
        .filter_map(|node| node.text())
        .collect()
}

/// The line, from 1, of a byte of the text that `node` is from.
pub fn line_number(node: Node, offset: usize) -> u32 {
    node.document().text_pos_at(offset).row
}

/// The `<style>` elements that hold CSS.
pub fn style_sheets<'a>(document: &'a Document) -> impl Iterator<Item = Node<'a, 'a>> {
    document.descendants().filter(|node| {
        let language = node.attribute("type").unwrap_or("");
        node.has_tag_name("style")
            && (language.is_empty() || language.eq_ignore_ascii_case("text/css"))
    })
}

/// An element, as selectors see it.
pub struct Selectable<'a>(pub Node<'a, 'a>);

impl simplecss::Element for Selectable<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.0.parent_element().map(Self)
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(Self)
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        if name == ROOT_MARK {
            return self.0.parent_element().is_none();
        }
        let value = self.0.attribute(name);
        value.is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.0.prev_sibling_element().is_none()
    }
}
