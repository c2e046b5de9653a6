//! Cutting CSS into its parts, with regard for brackets, strings and comments.
//!
//! simplecss, which usvg uses, gives up on the rest of a block at a variable, a slash or a bracket
//! within a bracket. Here a mistake costs only its own declaration, as in a browser.

use std::{borrow::Cow, iter};

#[derive(Clone, Debug)]
pub struct Declaration {
    /// In small letters, unless it is a variable's.
    pub name: String,
    pub value: String,
    pub is_important: bool,
}

impl Declaration {
    pub fn new(name: &str, value: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            is_important: false,
        }
    }

    fn parse(text: &str) -> Option<Self> {
        let (name, value) = text.split_once(':')?;
        let (value, is_important) = match value.rsplit_once('!') {
            Some((value, word)) if word.trim().eq_ignore_ascii_case("important") => (value, true),
            _ => (value, false),
        };
        let mut declaration = Self::new(name.trim(), value.trim());
        declaration.is_important = is_important;
        if !declaration.is_variable() {
            declaration.name.make_ascii_lowercase();
        }
        Some(declaration).filter(|declaration| !declaration.value.is_empty())
    }

    pub fn is_variable(&self) -> bool {
        self.name.starts_with("--")
    }
}

/// The declarations of a `style` attribute, or of the inside of a rule's braces.
pub fn declarations(block: &str) -> Vec<Declaration> {
    split(&without_comments(block), b';')
        .filter_map(Declaration::parse)
        .collect()
}

/// The value that counts for a property, of declarations that are in the cascade's order.
pub fn value_of<'a>(declarations: &'a [Declaration], name: &str) -> Option<&'a str> {
    let last = declarations.iter().rfind(|one| one.name == name)?;
    Some(&last.value)
}

/// A rule or an at-rule.
pub struct Statement<'a> {
    /// The selectors, or the at-rule's name and condition.
    pub head: &'a str,
    /// What is between the braces, if there are any.
    pub block: &'a str,
}

/// The statements of a style sheet that has no comments.
pub fn statements(sheet: &str) -> impl Iterator<Item = Statement<'_>> {
    let mut rest = sheet;
    iter::from_fn(move || {
        let (head, after_head) = rest.split_at(find(rest, b"{;")?);
        let (opening, inside) = after_head.split_at(1);
        let block = if opening == ";" {
            rest = inside;
            ""
        } else {
            let end = find(inside, b"}").unwrap_or(inside.len());
            rest = inside.get(end + 1..).unwrap_or("");
            &inside[..end]
        };
        // Old files hide their sheet from older browsers in an HTML comment.
        let head = head.trim().trim_start_matches("<!--").trim_start();
        Some(Statement { head, block })
    })
}

/// The parts of `text` between the separators that are outside all brackets and strings.
pub fn split(text: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    iter::from_fn(move || {
        let text = rest?;
        let end = find(text, &[separator]);
        rest = end.map(|end| &text[end + 1..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}

/// Where the first of the `wanted` bytes is that lies outside all brackets and strings.
pub fn find(text: &str, wanted: &[u8]) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, byte) in outside_strings(text) {
        if depth == 0 && wanted.contains(&byte) {
            return Some(at);
        }
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}

pub fn without_comments(text: &str) -> Cow<'_, str> {
    if !text.contains("/*") {
        return text.into();
    }
    let mut kept = String::new();
    let mut rest = text;
    while let Some(start) = comment_start(rest) {
        kept.push_str(&rest[..start]);
        let comment = &rest[start + "/*".len()..];
        rest = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    (kept + rest).into()
}

fn comment_start(text: &str) -> Option<usize> {
    let mut places = outside_strings(text).map(|(at, _)| at);
    places.find(|&at| text.as_bytes()[at..].starts_with(b"/*"))
}

/// Each byte, with its place, that is neither quoted nor escaped. A string that is left open ends
/// with its line.
fn outside_strings(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let mut bytes = text.bytes().enumerate();
    let mut quote = None;
    iter::from_fn(move || {
        loop {
            let (at, byte) = bytes.next()?;
            match (quote, byte) {
                (_, b'\\') => {
                    bytes.next();
                }
                (None, b'"' | b'\'') => quote = Some(byte),
                (None, _) => return Some((at, byte)),
                (Some(open), _) if byte == open || byte == b'\n' => quote = None,
                (Some(_), _) => {}
            }
        }
    })
}
