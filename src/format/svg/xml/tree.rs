//! From XML to usvg's tree, in which clones, markers, units and text are all plain paths.

use std::{
    cell::Cell,
    panic::{self, AssertUnwindSafe},
};

use roxmltree::Document;
use usvg::{ImageKind, Resolvers, Tree};

use super::{edit::Edit, expansion, runs, source};
use crate::format::svg::{Reasoned, notes::Notes};

/// The pixels in an inch of CSS.
pub const CSS_DPI: f64 = 96.0;
/// In pixels, as in browsers.
pub const DEFAULT_FONT_SIZE: f64 = 16.0;

/// What stands in for every image, so that the tree tells where it lies.
const BLANK_IMAGE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>"#;

thread_local! {
    static IS_IN_USVG: Cell<bool> = const { Cell::new(false) };
}

/// usvg panics if a rectangle collapses or overflows in `f32`, which only it can work out. That
/// becomes an error here, and a program calls this so that the error is all that its user sees.
pub(crate) fn hush_usvg() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IS_IN_USVG.get() {
            usual(panic);
        }
    }));
}

/// What usvg makes of the document, with text as outlines from the installed fonts.
#[cfg(feature = "text")]
pub fn tree(document: &Document, dpi: f64, notes: &mut Notes) -> Reasoned<Tree> {
    let fonts = super::fonts::Fonts::new();
    let resolvers = Resolvers {
        font: &fonts,
        ..blank_images()
    };
    let tree = convert(document, dpi, &resolvers)?;
    if let Some(warning) = fonts.warning() {
        notes.warn(warning);
    }
    Ok(tree)
}

/// What usvg makes of the document, which is all but its text.
#[cfg(not(feature = "text"))]
pub fn tree(document: &Document, dpi: f64, notes: &mut Notes) -> Reasoned<Tree> {
    if document.descendants().any(|node| node.has_tag_name("text")) {
        notes.ignore("text (inkcap was built without its text feature)");
    }
    convert(document, dpi, &blank_images())
}

pub fn tree_without_text(document: &Document) -> Reasoned<Tree> {
    convert(document, CSS_DPI, &blank_images())
}

/// Edits that make each stand-in for an image fill the image's whole box.
pub fn stretch_images(document: &Document) -> Vec<Edit> {
    document
        .descendants()
        .filter(|node| node.has_tag_name("image"))
        .map(|image| Edit::set_attribute(image, "preserveAspectRatio", "none"))
        .collect()
}

/// Resolvers that load no image, in the file or outside it.
fn blank_images<'a>() -> Resolvers<'a> {
    let mut resolvers = Resolvers::default();
    resolvers.image_href.resolve_string = Box::new(|_, _, _| blank_image());
    resolvers.image_href.resolve_data = Box::new(|_, _, _, _| blank_image());
    resolvers
}

fn blank_image() -> Option<ImageKind> {
    let document = Document::parse(BLANK_IMAGE).ok()?;
    let tree = Tree::from_xmltree(&document, &usvg::Options::default(), &Resolvers::default());
    tree.ok().map(ImageKind::SVG)
}

fn convert(document: &Document, dpi: f64, resolvers: &Resolvers) -> Reasoned<Tree> {
    const EXTREME: &str = "a size in it is too small or too large to work with; \
        check its patterns, masks and filters";

    let options = usvg::Options {
        dpi: dpi as f32,
        font_size: DEFAULT_FONT_SIZE as f32,
        ..usvg::Options::default()
    };
    source::with_edits(document, runs::combine(document), |document| {
        expansion::check_references(document)?;
        expansion::check_arcs(document)?;
        IS_IN_USVG.set(true);
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            Tree::from_xmltree(document, &options, resolvers)
        }));
        IS_IN_USVG.set(false);
        outcome.map_err(|_| EXTREME)?.map_err(explain)
    })
}

fn explain(error: usvg::Error) -> String {
    use roxmltree::Error::{NoRootNode, NodesLimitReached};
    match error {
        usvg::Error::InvalidSize => "its width or height is zero, negative or not a length".into(),
        usvg::Error::ParsingFailed(NodesLimitReached) => expansion::too_many_elements(),
        usvg::Error::ParsingFailed(NoRootNode) => "its namespace is not SVG's".into(),
        other => other.to_string(),
    }
}
