//! From an SVG file to XML, mending the small faults that files commonly have.

use std::{path::Path, thread};

use roxmltree::{Document, ParsingOptions};

use super::{
    edit::{self, Edit},
    entities,
};
use crate::{
    Error, Result,
    format::{
        svg::{INKSCAPE, Reasoned},
        text_file,
    },
};

/// Prefixes that a file cut from a web page, or typed by hand, uses without declaring.
const USUAL_PREFIXES: [(&str, &str); 3] = [
    ("xlink", "http://www.w3.org/1999/xlink"),
    ("inkscape", INKSCAPE),
    (
        "sodipodi",
        "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd",
    ),
];
/// Room for usvg's recursion at the greatest depth allowed, in any build profile.
const STACK_BYTES: usize = 64 << 20;

/// Hands the XML of the file at `path` to `read`.
pub fn with_file<T: Send>(
    path: &Path,
    read: impl FnOnce(&Document) -> Result<T> + Send,
) -> Result<T> {
    let mut text = text_file::read_svg(path)?;
    blank_instructions(&mut text);
    declare_usual_prefixes(&mut text);
    let document = parse(&text).map_err(|reason| Error::file(path, reason))?;

    thread::scope(|scope| {
        let reader = thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || read(&document))
            .map_err(|source| Error::Io {
                action: "read",
                path: path.into(),
                source,
            })?;
        reader
            .join()
            .unwrap_or_else(|_| Err(Error::file(path, "it holds something that cannot be read")))
    })
}

/// Hands the document, once edited, to `read`.
pub fn with_edits<T>(
    document: &Document,
    edits: Vec<Edit>,
    read: impl FnOnce(&Document) -> Reasoned<T>,
) -> Reasoned<T> {
    match edit::apply(document, edits) {
        Some(text) => read(&parse(&text)?),
        None => read(document),
    }
}

fn parse(text: &str) -> Reasoned<Document<'_>> {
    match text.trim_start().chars().next() {
        None => return Err("it is empty".into()),
        Some('<') => {}
        Some(_) => return Err("it is not an SVG file".into()),
    }
    entities::check(text)?;
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(text, options)
        .map_err(|error| format!("it is not an SVG file, or its XML is damaged: {error}"))?;
    if document.root_element().tag_name().name() != "svg" {
        return Err("it is XML, but not SVG".into());
    }
    Ok(document)
}

/// Overwrites each `<?...?>` before the root, and any odd space there, with plain spaces. The text
/// is decoded already, so they have nothing more to say, and some programs write ones that are
/// malformed or out of place. A link to a style sheet stays, to be warned of.
fn blank_instructions(text: &mut String) {
    let mut prolog = String::new();
    let mut rest = text.as_str();
    while let Some(length) = prolog_item_length(rest) {
        let (item, after) = rest.split_at(length);
        if item.starts_with("<!") || item.starts_with("<?xml-stylesheet") {
            prolog.push_str(item);
        } else {
            prolog.extend(item.bytes().map(|b| if b == b'\n' { '\n' } else { ' ' }));
        }
        rest = after;
    }
    text.replace_range(..prolog.len(), &prolog);
}

/// The length of the space, comment, instruction or plain DOCTYPE with which `text` starts.
fn prolog_item_length(text: &str) -> Option<usize> {
    let closing = if text.starts_with("<?") {
        "?>"
    } else if text.starts_with("<!--") {
        "-->"
    } else if text.starts_with("<!DOCTYPE") && text[text.find(['[', '>'])?..].starts_with('>') {
        ">"
    } else {
        let space = text.len() - text.trim_start().len();
        return (space > 0).then_some(space);
    };
    Some(text.find(closing)? + closing.len())
}

fn declare_usual_prefixes(text: &mut String) {
    let mut ends = text.match_indices("<svg").map(|(at, tag)| at + tag.len());
    let Some(end_of_name) = ends.find(|&end| text[end..].starts_with(char::is_whitespace)) else {
        return;
    };
    for (prefix, namespace) in USUAL_PREFIXES {
        let is_declared = text.contains(&format!("xmlns:{prefix}"));
        if !is_declared && text.contains(&format!("{prefix}:")) {
            text.insert_str(end_of_name, &format!(" xmlns:{prefix}=\"{namespace}\""));
        }
    }
}
