//! Reading any SVG as a drawing.

use std::{
    collections::BTreeSet,
    path::Path,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use roxmltree::Document;
use usvg::Tree;

use super::{
    MM_PER_PIXEL, Pens, Reasoned, css,
    pens::{self, Label},
    runs,
    shape::enlargement,
    source::{self, Edit},
    walk::{Found, Sheet},
};
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Length, Page, Pen},
    geom::{Affine, Rect, fitting},
    params::Params,
};

/// Shading that a sketch spaced for its pen runs together below this scale.
const CROWDING: f64 = 0.8;
/// The paper for a preview of inks that are all pale.
const DARK_PAPER: Color = Color::rgb(32, 32, 36);

crate::params! {
    /// How an SVG file is read, and where its ink is put.
    #[non_exhaustive]
    pub struct Import {
        /// Centre the ink on this paper: blot, a0 to a6, letter, or a size like 200x150mm. With auto, the file's.
        page: Option<Page> = None;
        /// Turn the page so that its longer side is across, and centre the ink on it.
        landscape: bool = false;
        /// Scale the ink to fill the page inside its margin. Pens keep their widths.
        fit: bool = false;
        /// Blank border on every side, when fitting.
        margin: Length = Length::mm(5.0);
        /// Width of every pen. With auto, that of its strokes if they agree, or else 0.3 mm.
        pen_width: Option<Length> = None;
        /// What gets a pen of its own. Outside Inkscape's layers, each colour does.
        pens: Pens = Pens::Layers;
        /// Fill the filled shapes with lines, unless they have the paper's colour.
        hatch: bool = false;
        /// Distance between those lines.
        hatch_spacing: Length = Length::mm(1.0), 0.05..=100;
        /// Direction of those lines, in degrees.
        hatch_angle: f64 = 45.0, -360..=360;
        /// Let opaque fills hide the lines beneath them.
        occlude: bool = false;
    }
}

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
/// A stroke gives its centre line and a fill its outline. Nothing outside the file is loaded, apart
/// from installed fonts. The path `-` is standard input.
///
/// # Errors
/// If an option is out of range, or the file cannot be read, is not SVG, has nothing to plot, does
/// not fit on the page asked for, or is past the limits of size, nesting or expansion.
pub fn read_svg(path: impl AsRef<Path>, options: &Import) -> Result<Imported> {
    let path = path.as_ref();
    let imported = Imported::read(path, options)?;
    if imported.drawing.layers().is_empty() {
        let reasons = ["it has nothing to plot".into()]
            .into_iter()
            .chain(imported.warnings);
        return Err(Error::file(path, reasons.collect::<Vec<_>>().join("; ")));
    }
    Ok(imported)
}

impl Imported {
    /// As [`read_svg`], but the drawing may be empty.
    pub(crate) fn read(path: &Path, options: &Import) -> Result<Self> {
        options.check()?;
        options
            .pen_width
            .map_or(Ok(()), |width| Pen::check_width(width.to_mm()))?;
        source::with_xml(path, |document| {
            import(document, options).map_err(|error| match error {
                Error::Invalid { .. } => error,
                other => Error::file(path, other.to_string()),
            })
        })
    }
}

fn import(document: &Document, options: &Import) -> Result<Imported> {
    let (mut omitted, mut warnings) = (unreadable(document), Vec::new());
    let layers = pens::layers(document);
    let labels: Vec<_> = layers.iter().map(Label::of).collect();
    let (ids, mut edits) = source::identify(document, &layers);
    edits.extend(runs::combine(document));
    edits.extend(css::mend(document, &mut omitted));
    let tree = resolve(document, edits, &mut omitted, &mut warnings).map_err(Error::custom)?;

    let [width, height] =
        [tree.size().width(), tree.size().height()].map(|side| f64::from(side) * MM_PER_PIXEL);
    let own = Page::new(width, height).map_err(|_| {
        Error::custom(format!(
            "its page is {width:.3} x {height:.3} mm, and must be from 1 mm to 10 m each way"
        ))
    })?;
    let layers = ids
        .into_iter()
        .enumerate()
        .map(|(i, id)| (id, labels[i].is_plotted.then_some(i)))
        .collect();
    let (page, mut found, scale) = place(
        &Sheet {
            tree: &tree,
            page: own,
            view: view(document, own),
            layers,
        },
        options,
    )?;
    if found.is_cropped {
        warnings.push(format!("what lies beyond its {own} page is cropped"));
    }
    omitted.append(&mut found.omitted);
    if !omitted.is_empty() {
        warnings.push(format!(
            "these cannot be plotted, and are ignored: {}",
            Vec::from_iter(omitted).join(", ")
        ));
    }

    let sorted = pens::sort(found.marks, &labels, options, &mut warnings)?;
    let all_pale = sorted
        .iter()
        .all(|layer| layer.pen.color().to_rgb().iter().all(|&level| level > 160));
    let mut drawing = Drawing::new(page).with_paper(found.paper.unwrap_or(if all_pale {
        DARK_PAPER
    } else {
        Color::PAPER
    }));
    let mut spare = (1..).filter(|&number| sorted.iter().all(|layer| layer.number != Some(number)));
    let numbers = sorted
        .iter()
        .filter_map(|layer| layer.number.or_else(|| spare.next()))
        .collect();
    sorted
        .into_iter()
        .for_each(|layer| drawing.add(&layer.pen, &layer.lines));
    drawing.check()?;
    match source::recipe(document).transpose() {
        Ok(recipe) => drawing.recipe = recipe,
        Err(reason) => warnings.push(format!("{reason}; the recipe is left out")),
    }
    if drawing.recipe.is_some() && scale < CROWDING {
        warnings.push(format!(
            "it shrinks to {:.0}% and its pen does not, so its shading may pool; \
             run its sketch with --from and --page to draw it at this size",
            100.0 * scale
        ));
    }
    Ok(Imported {
        drawing,
        warnings,
        numbers,
    })
}

/// What the document holds that usvg passes over in silence.
fn unreadable(document: &Document) -> BTreeSet<&'static str> {
    let kinds = document
        .descendants()
        .filter_map(|node| match node.tag_name().name() {
            "foreignObject"
                if !node
                    .parent()
                    .is_some_and(|parent| parent.has_tag_name("switch")) =>
            {
                Some("HTML")
            }
            "flowRoot" => Some("flowed text"),
            "script" => Some("scripts"),
            "animate" | "animateMotion" | "animateTransform" | "set" => Some("animations"),
            "text" if !cfg!(feature = "text") => {
                Some("text (inkcap was built without its text feature)")
            }
            "use"
                if node
                    .attributes()
                    .any(|a| a.name() == "href" && !a.value().trim().starts_with('#')) =>
            {
                Some("clones from other files")
            }
            _ => None,
        });
    kinds.collect()
}

fn resolve(
    document: &Document,
    edits: Vec<Edit>,
    omitted: &mut BTreeSet<&'static str>,
    #[cfg_attr(not(feature = "text"), expect(unused_variables, clippy::ptr_arg))]
    warnings: &mut Vec<String>,
) -> Reasoned<Tree> {
    let has_images = AtomicBool::new(false);
    let met = || has_images.store(true, Relaxed);
    let resolvers = source::without_images(&met);
    #[cfg(feature = "text")]
    let fonts = super::fonts::Fonts::new();
    #[cfg(feature = "text")]
    let resolvers = usvg::Resolvers {
        font: &fonts,
        ..resolvers
    };
    let tree = source::tree(document, edits, &resolvers)?;
    #[cfg(feature = "text")]
    warnings.extend(fonts.warning());
    omitted.extend(has_images.load(Relaxed).then_some("images"));
    Ok(tree)
}

/// The part of the page that the viewBox covers.
fn view(document: &Document, page: Page) -> Rect {
    let root = document.root_element();
    if ["width", "height", "viewBox"]
        .iter()
        .all(|name| !root.has_attribute(*name))
    {
        // The page is only as large as what is on it, so nothing is its paper.
        return page.rect().inset(page.width());
    }
    let is_centred = root
        .attribute("preserveAspectRatio")
        .is_none_or(|rule| ["xMidYMid", "xMidYMid meet"].contains(&rule));
    let view_box = root
        .attribute("viewBox")
        .and_then(|text| text.parse::<svgtypes::ViewBox>().ok());
    view_box.filter(|_| is_centred).map_or(page.rect(), |view| {
        let view = Rect::new(0.0, 0.0, view.w, view.h);
        fitting(view, page.rect()).transform_rect_bbox(view)
    })
}

/// The page that the options ask for, the marks as they lie on it, and how much they were enlarged.
fn place(sheet: &Sheet, options: &Import) -> Result<(Page, Found, f64)> {
    let page = options.page.unwrap_or(sheet.page);
    let page = if options.landscape {
        page.landscape()
    } else {
        page
    };
    let ink = |found: &Found| {
        found
            .marks
            .iter()
            .filter_map(|mark| mark.lines.bounds())
            .reduce(|a, b| a.union(b))
    };
    let mut found = sheet.walk(
        &Import {
            hatch: options.hatch && !options.fit,
            ..options.clone()
        },
        Affine::IDENTITY,
    )?;
    let Some(bounds) =
        ink(&found).filter(|_| options.fit || options.page.is_some() || page != sheet.page)
    else {
        return Ok((page, found, 1.0));
    };
    let (shift, scale) = if options.fit {
        // Curves, dashes and hatching are worked out again at their final size.
        let area = page.inside(options.margin.to_mm())?;
        found = sheet.walk(options, fitting(bounds, area))?;
        (
            fitting(ink(&found).unwrap_or(area), area),
            enlargement(fitting(bounds, area)),
        )
    } else if bounds.width() > page.width() + 1e-3 || bounds.height() > page.height() + 1e-3 {
        let size = format!("{:.1} x {:.1} mm", bounds.width(), bounds.height());
        return Err(Error::invalid(
            "page",
            format!("the ink is {size}, too big for {page}; add --fit to scale it"),
        ));
    } else {
        (
            Affine::translate(page.rect().center() - bounds.center()),
            1.0,
        )
    };
    for mark in &mut found.marks {
        // A pen is as wide as it was, whatever becomes of the drawing.
        (mark.lines, mark.width) = (
            mark.lines.transform(shift),
            mark.width.map(|width| width / scale),
        );
    }
    Ok((page, found, scale))
}
