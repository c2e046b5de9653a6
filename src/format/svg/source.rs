//! From an SVG file to XML, and from XML to usvg's tree, within limits.

use std::{
    cell::Cell,
    collections::BTreeMap,
    ops::Range,
    panic::{self, AssertUnwindSafe},
    path::Path,
};

use roxmltree::{Document, Node, ParsingOptions};
use usvg::{Resolvers, Tree};

use super::{INKCAP, INKSCAPE, Reasoned, expansion};
use crate::{Error, Result, drawing::Recipe, format::text_file};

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

thread_local! {
    static IS_IN_USVG: Cell<bool> = const { Cell::new(false) };
}

/// usvg panics if a rectangle collapses or overflows in `f32`, which only it can work out. That becomes an
/// error here, and a program calls this so that the error is all that its user sees.
pub(crate) fn hush_usvg() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IS_IN_USVG.get() {
            usual(panic);
        }
    }));
}

/// A part of the text, and what takes its place.
pub(super) type Edit = (Range<usize>, String);

/// Hands the XML of the file at `path` to `read`.
pub(super) fn with_xml<T: Send>(
    path: &Path,
    read: impl FnOnce(&Document) -> Result<T> + Send,
) -> Result<T> {
    let mut text = text_file::read(path)?;
    if let Some(root) = text
        .find("<svg ")
        .or_else(|| text.find("<svg\n"))
        .or_else(|| text.find("<svg\r"))
    {
        for (prefix, name) in USUAL_PREFIXES {
            if !text.contains(&format!("xmlns:{prefix}")) && text.contains(&format!("{prefix}:")) {
                text.insert_str(root + "<svg".len(), &format!(" xmlns:{prefix}=\"{name}\""));
            }
        }
    }
    let document = parse(text.trim_start()).map_err(|reason| Error::file(path, reason))?;
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || read(&document));
        let thread = thread.map_err(|source| Error::Io {
            action: "read",
            path: path.into(),
            source,
        })?;
        thread
            .join()
            .unwrap_or_else(|_| Err(Error::file(path, "it holds something that cannot be read")))
    })
}

fn parse(text: &str) -> Reasoned<Document<'_>> {
    if !text.starts_with('<') {
        return Err(if text.is_empty() {
            "it is empty"
        } else {
            "it is not an SVG file"
        }
        .into());
    }
    expansion::check_entities(text)?;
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

/// What usvg makes of the document, once edited. Of two edits that overlap, the first counts.
pub(super) fn tree(
    document: &Document,
    mut edits: Vec<Edit>,
    resolvers: &Resolvers,
) -> Reasoned<Tree> {
    // What an entity holds is in the DOCTYPE, and cannot be edited in place.
    edits.retain(|(range, _)| range.start >= document.root_element().range().start);
    if !edits.is_empty() {
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        let (old, mut text, mut copied) = (document.input_text(), String::new(), 0);
        for (range, new) in edits {
            if range.start >= copied {
                text.extend([&old[copied..range.start], &new]);
                copied = range.end;
            }
        }
        text.push_str(&old[copied..]);
        return tree(&parse(&text)?, Vec::new(), resolvers);
    }
    expansion::check_references(document)?;
    expansion::check_arcs(document)?;
    IS_IN_USVG.set(true);
    let read = || Tree::from_xmltree(document, &usvg::Options::default(), resolvers);
    let tree = panic::catch_unwind(AssertUnwindSafe(read));
    IS_IN_USVG.set(false);
    let extreme = "a size in it is too small or too large to work with; check its patterns, masks and filters";
    tree.map_err(|_| extreme)?.map_err(|error| match error {
        usvg::Error::InvalidSize => "its width or height is zero, negative or not a length".into(),
        usvg::Error::ParsingFailed(roxmltree::Error::NodesLimitReached) => {
            expansion::too_many_elements()
        }
        usvg::Error::ParsingFailed(roxmltree::Error::NoRootNode) => {
            "its namespace is not SVG's".into()
        }
        other => other.to_string(),
    })
}

/// Resolvers that load no image, in the file or outside it, and call `met` for each.
pub(super) fn without_images(met: &(dyn Fn() + Sync)) -> Resolvers<'_> {
    let mut resolvers = Resolvers::default();
    let skip = move || {
        met();
        None
    };
    resolvers.image_href.resolve_string = Box::new(move |_, _, _| skip());
    resolvers.image_href.resolve_data = Box::new(move |_, _, _, _| skip());
    resolvers
}

/// An id for each of `nodes` that nothing else has, and the edits that see to it.
/// usvg drops labels, so this is how its nodes are matched with the XML's.
pub(super) fn identify(document: &Document, nodes: &[Node]) -> (Vec<String>, Vec<Edit>) {
    let mut uses: BTreeMap<_, usize> = nodes
        .iter()
        .filter_map(|node| Some((node.attribute("id")?, 0)))
        .collect();
    for id in document
        .descendants()
        .filter_map(|node| node.attribute("id"))
    {
        uses.entry(id).and_modify(|count| *count += 1);
    }
    let mut edits = Vec::new();
    let identified = |(i, node): (usize, &Node)| match node.attribute_node("id") {
        Some(id) if uses.get(id.value()) == Some(&1) && !id.value().is_empty() => id.value().into(),
        old => {
            let tag = &document.input_text()[node.range()];
            let name = tag
                .find(|c: char| c.is_whitespace() || c == '/' || c == '>')
                .unwrap_or(0);
            let (id, after_name) = (format!("inkcap-node-{i}"), node.range().start + name);
            edits.push((
                old.map_or(after_name..after_name, |old| old.range()),
                format!(" id=\"{id}\""),
            ));
            id
        }
    };
    (nodes.iter().enumerate().map(identified).collect(), edits)
}

/// The text that is directly inside an element.
pub(super) fn text_of(element: Node) -> String {
    element
        .children()
        .filter(|node| node.is_text())
        .filter_map(|node| node.text())
        .collect()
}

/// The recipe, if the document has one.
pub(super) fn recipe(document: &Document) -> Option<Reasoned<Recipe>> {
    let element = document
        .descendants()
        .find(|node| node.has_tag_name((INKCAP, "recipe")))?;
    Some(Recipe::from_json(&text_of(element)))
}

/// The recipe in an SVG file, which may have been through an editor since.
pub(crate) fn read_recipe(path: &Path) -> Result<Recipe> {
    let absent =
        "it holds no recipe; use an SVG that a sketch wrote for one seed, with its metadata kept";
    with_xml(path, |document| {
        recipe(document)
            .unwrap_or_else(|| Err(absent.into()))
            .map_err(|reason| Error::file(path, reason))
    })
}
