//! How long a pixel is, which a file without units does not say.

use roxmltree::{Document, Node};
use svgtypes::{Length, LengthUnit};

use super::{INKSCAPE, notes::Notes, options::Import, xml::CSS_DPI};

/// A program whose pixels are not those of CSS.
struct Generator {
    name: &'static str,
    dpi: f64,
}

const ILLUSTRATOR: Generator = Generator {
    name: "Illustrator",
    dpi: 72.0,
};
const OLD_INKSCAPE: Generator = Generator {
    name: "Inkscape before 0.92",
    dpi: 90.0,
};
/// The release in which Inkscape took up the pixel of CSS.
const INKSCAPE_WITH_CSS_PIXELS: [u32; 2] = [0, 92];

/// The pixels to the inch at which to read the document. Warns if they are likely to be wrong.
pub(super) fn dpi(document: &Document, options: &Import, notes: &mut Notes) -> f64 {
    if has_true_size(document.root_element()) {
        if options.input_dpi.is_some() {
            notes.warn(
                "--input-dpi changes nothing, because the file gives its size in units; \
                 --fit scales it",
            );
        }
        return CSS_DPI;
    }
    if let Some(dpi) = options.input_dpi {
        return dpi;
    }
    // Ink that is fitted comes out the same size at any scale.
    if !options.fit
        && let Some(Generator { name, dpi }) = generator(document)
    {
        let percent = 100.0 * dpi / CSS_DPI;
        notes.warn(format!(
            "it is from {name}, which counts {dpi} units to the inch, and is read at {CSS_DPI}, \
             so it is {percent:.0}% of the size that it had there; --input-dpi {dpi} restores it"
        ));
    }
    CSS_DPI
}

/// Whether the root ties its coordinates to a length on paper. Without a viewBox they are pixels,
/// whatever the unit of the page.
fn has_true_size(root: Node) -> bool {
    let mut sides = ["width", "height"]
        .into_iter()
        .filter_map(|side| root.attribute(side)?.parse::<Length>().ok());
    root.has_attribute("viewBox") && sides.any(|side| is_physical(side.unit))
}

fn is_physical(unit: LengthUnit) -> bool {
    use LengthUnit::{Cm, In, Mm, Pc, Pt};
    matches!(unit, Mm | Cm | In | Pt | Pc)
}

fn generator(document: &Document) -> Option<Generator> {
    if is_from_illustrator(document) {
        return Some(ILLUSTRATOR);
    }
    let version = inkscape_version(document.root_element())?;
    (version < INKSCAPE_WITH_CSS_PIXELS).then_some(OLD_INKSCAPE)
}

/// "Save As" leaves a comment or a namespace. "Export As" only names the root after its layer.
fn is_from_illustrator(document: &Document) -> bool {
    let root = document.root_element();
    let outer_nodes = document.root().children().chain(root.children());
    let has_comment = outer_nodes
        .filter(Node::is_comment)
        .filter_map(|comment| comment.text())
        .any(|text| text.contains("Adobe Illustrator"));
    let has_namespace = root
        .namespaces()
        .any(|namespace| namespace.uri().contains("AdobeIllustrator"));
    let is_named_as_layer = match (root.attribute("id"), root.attribute("data-name")) {
        (Some(id), Some(name)) => id == name.replace(' ', "_"),
        _ => false,
    };
    has_comment || has_namespace || is_named_as_layer
}

/// `0.48.4 r9939` as `[0, 48]`.
fn inkscape_version(root: Node) -> Option<[u32; 2]> {
    let text = root.attribute((INKSCAPE, "version"))?;
    let mut numbers = text.trim().split(|c: char| !c.is_ascii_digit());
    let major = numbers.next()?.parse().ok()?;
    let minor = numbers.next()?.parse().ok()?;
    Some([major, minor])
}
