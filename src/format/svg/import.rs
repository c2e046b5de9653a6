//! Reading any SVG as a drawing.

use std::path::Path;

use roxmltree::Document;

use super::{
    Reasoned, css,
    layers::Layers,
    notes::Notes,
    options::Import,
    paint::Sheet,
    pens::{self, Sorted},
    placing, recipe, scale, xml,
};
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Pen},
    params::Params,
};

/// Shading that a sketch spaced for its pen runs together below this scale.
const CROWDING: f64 = 0.8;
/// An ink is pale if its red, green and blue are all above this.
const PALE: u8 = 160;
/// The paper for a preview of inks that are all pale.
const DARK_PAPER: Color = Color::rgb(32, 32, 36);

/// What [`read_svg`] gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The strokes in the file's order, with its recipe if it has one.
    pub drawing: Drawing,
    /// What the user should be told: whatever was cropped, left out or replaced.
    pub warnings: Vec<String>,
    /// The number of each layer: its label's, or else the lowest that is free.
    pub(crate) numbers: Vec<usize>,
}

/// Reads the lines that a browser would show for an SVG or SVGZ file, at their true size.
///
/// A stroke gives its centre line, and a fill its outline where that shows. Nothing outside the
/// file is loaded, apart from installed fonts. The path `-` is standard input.
///
/// # Errors
/// If an option is out of range, or the file cannot be read, is not SVG, has nothing to plot, does
/// not fit on the page asked for, or is past the limits of size, nesting or expansion.
pub fn read_svg(path: impl AsRef<Path>, options: &Import) -> Result<Imported> {
    let path = path.as_ref();
    let imported = Imported::read(path, options)?;
    if imported.drawing.layers().is_empty() {
        let mut reasons = imported.warnings;
        reasons.insert(0, "it has nothing to plot".into());
        return Err(Error::file(path, reasons.join("; ")));
    }
    Ok(imported)
}

impl Imported {
    /// As [`read_svg`], but the drawing may be empty.
    pub(crate) fn read(path: &Path, options: &Import) -> Result<Self> {
        options.check()?;
        if let Some(pen_width) = options.pen_width {
            Pen::check_width(pen_width.to_mm())?;
        }
        xml::with_file(path, |document| {
            import(document, options).map_err(|error| match error {
                // This kind names a flag. Every other is the file's fault.
                Error::Invalid { .. } => error,
                other => Error::file(path, other.to_string()),
            })
        })
    }
}

fn import(document: &Document, options: &Import) -> Result<Imported> {
    let mut notes = Notes::default();
    let layers = Layers::find(document, options.pens);
    let sheet = resolve(document, &layers, options, &mut notes).map_err(Error::custom)?;
    let placed = placing::place(&sheet, options, &mut notes)?;
    notes.sum_up_ignored();

    let labels = layers.labels(&placed.shown_layers);
    let sorted = pens::sort(placed.marks, &labels, options, &mut notes)?;
    let numbers = pens::numbers(&sorted);
    let paper = placed.paper.unwrap_or_else(|| paper_for(&sorted));
    let mut drawing = Drawing::new(placed.page).with_paper(paper);
    for layer in sorted {
        drawing.add(&layer.pen, &layer.lines);
    }
    drawing.check()?;

    match recipe::find(document) {
        Ok(recipe) => drawing.recipe = recipe,
        Err(reason) => notes.warn(format!("{reason}; the recipe is left out")),
    }
    if drawing.recipe.is_some() && placed.scale < CROWDING {
        let percent = 100.0 * placed.scale;
        notes.warn(format!(
            "it shrinks to {percent:.0}% and its pen does not, so its shading may pool; \
             run its sketch with --from and --page to draw it at this size"
        ));
    }
    Ok(Imported {
        drawing,
        warnings: notes.into_warnings(),
        numbers,
    })
}

/// Puts the document in terms that usvg reads, and has usvg resolve it to plain paths.
fn resolve(
    document: &Document,
    layers: &Layers,
    options: &Import,
    notes: &mut Notes,
) -> Reasoned<Sheet> {
    xml::note_unplottable(document, notes);
    let restyled = css::restyle(document, notes)?;
    let (roles, mut edits) = layers.identify(document);
    edits.extend(restyled.edits);
    edits.extend(xml::stretch_images(document));

    xml::with_edits(document, edits, |plain| {
        xml::note_broken_numbers(plain, notes);
        let dpi = scale::dpi(plain, options, notes);
        let tree = xml::tree(plain, dpi, notes)?;
        let root = plain.root_element();
        Ok(Sheet::new(tree, root, dpi, restyled.background, roles))
    })
}

/// A paper on which a preview shows these pens, for a file that names none.
fn paper_for(layers: &[Sorted]) -> Color {
    let mut levels = layers.iter().flat_map(|layer| layer.pen.color().to_rgb());
    if levels.all(|level| level > PALE) {
        DARK_PAPER
    } else {
        Color::PAPER
    }
}
