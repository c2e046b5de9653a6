//! Putting a file's ink on the page that was asked for.

use std::collections::BTreeSet;

use super::{
    ink::{self, Inked, Mark},
    notes::Notes,
    options::Import,
    paint::{Sheet, enlargement},
};
use crate::{
    Error, Result,
    drawing::{Color, Page},
    geom::{Affine, Rect, fitting},
};

/// A page that no paper could be is measured with its longer side this many millimetres long.
const WORKING_SIZE: f64 = 200.0;
/// Ink may be this many millimetres larger than its page, which is only rounding.
const OVERHANG: f64 = 1e-3;

pub(super) struct Placed {
    pub page: Page,
    pub marks: Vec<Mark>,
    /// How much the ink was enlarged.
    pub scale: f64,
    /// The colour that the file gives its page.
    pub paper: Option<Color>,
    /// The places of the layers that are not hidden.
    pub shown_layers: BTreeSet<usize>,
}

/// The marks as they lie on the page that the options ask for.
pub(super) fn place(sheet: &Sheet, options: &Import, notes: &mut Notes) -> Result<Placed> {
    let page = choose_page(sheet, options)?;
    let (inked, scale) = if options.fit {
        fit(sheet, options, page)?
    } else {
        let mut inked = ink::draw(sheet, options, Affine::IDENTITY)?;
        if options.page.is_some() || Some(page) != sheet.page() {
            centre(&mut inked, page)?;
        }
        (inked, 1.0)
    };
    note_losses(&inked, sheet, notes);
    Ok(Placed {
        page,
        marks: inked.marks,
        scale,
        paper: inked.paper,
        shown_layers: inked.findings.shown_layers,
    })
}

fn choose_page(sheet: &Sheet, options: &Import) -> Result<Page> {
    let Some(page) = options.page.or(sheet.page()) else {
        return Err(Error::custom(format!(
            "its page is {:.3} x {:.3} mm, and must be from 1 mm to 10 m each way; \
             --fit with --page scales it to one that is",
            sheet.rect.width(),
            sheet.rect.height()
        )));
    };
    Ok(if options.landscape {
        page.landscape()
    } else {
        page
    })
}

/// The ink scaled to fill the page inside its margin, and how much it was enlarged.
fn fit(sheet: &Sheet, options: &Import, page: Page) -> Result<(Inked, f64)> {
    let start = match sheet.page() {
        Some(_) => Affine::IDENTITY,
        None => Affine::scale(WORKING_SIZE / sheet.rect.size().max_side()),
    };
    // The first drawing is only measured, and hatching lies within the outlines.
    let unhatched = Import {
        hatch: false,
        ..options.clone()
    };
    let trial = ink::draw(sheet, &unhatched, start)?;
    let Some(trial_bounds) = bounds(&trial) else {
        return Ok((trial, 1.0));
    };
    drop(trial);

    // Curves, dashes and hatching are worked out again at their final size.
    let area = page.inside(options.margin.to_mm())?;
    let to_area = fitting(trial_bounds, area) * start;
    let mut inked = ink::draw(sheet, options, to_area)?;
    let correction = fitting(bounds(&inked).unwrap_or(area), area);
    let scale = enlargement(to_area);
    for mark in &mut inked.marks {
        mark.lines = mark.lines.transform(correction);
        // A pen is as wide as it was, whatever becomes of the drawing.
        mark.pen_width = mark.pen_width.map(|width| width / scale);
    }
    Ok((inked, scale))
}

fn centre(inked: &mut Inked, page: Page) -> Result {
    let Some(bounds) = bounds(inked) else {
        return Ok(());
    };
    if bounds.width() > page.width() + OVERHANG || bounds.height() > page.height() + OVERHANG {
        let size = format!("{:.1} x {:.1} mm", bounds.width(), bounds.height());
        let reason = format!("the ink is {size}, too big for {page}; add --fit to scale it");
        return Err(Error::invalid("page", reason));
    }
    let shift = Affine::translate(page.rect().center() - bounds.center());
    for mark in &mut inked.marks {
        mark.lines = mark.lines.transform(shift);
    }
    Ok(())
}

fn bounds(inked: &Inked) -> Option<Rect> {
    inked
        .marks
        .iter()
        .filter_map(|mark| mark.lines.bounds())
        .reduce(|a, b| a.union(b))
}

fn note_losses(inked: &Inked, sheet: &Sheet, notes: &mut Notes) {
    if inked.is_cropped {
        let size = sheet.page().map_or("own".into(), |page| page.to_string());
        notes.warn(format!(
            "what lies beyond its {size} page is cropped; --no-crop keeps it"
        ));
    }
    if inked.has_unseen_strokes {
        notes.warn(
            "strokes in the colour of its background do not show, and are left out; \
             to plot them, remove the background",
        );
    }
    for kind in &inked.findings.ignored {
        notes.ignore(kind);
    }
}
