//! Contact sheets.

use crate::{
    Result,
    drawing::{Color, Drawing, Page, Pen, Text},
    geom::{Affine, Polyline},
};

/// The default length of a sheet's preview.
pub(super) const LONGEST_PIXELS: f64 = 3000.0;
/// A sheet that would be longer than this, in millimetres, is scaled down, pens and all.
const LONGEST_SIDE: f64 = 2000.0;
/// The gutter and the label's band, as shares of a page's longer side.
const GUTTER: f64 = 0.04;
const BAND: f64 = 0.06;

/// Lays out drawings of one page size in rows, each in a frame with its label below.
pub(super) fn compose(cells: &[(&str, &Drawing)]) -> Result<Drawing> {
    let page = cells
        .first()
        .map_or(Page::BLOT, |(_, drawing)| drawing.page());
    let side = page.width().max(page.height());
    let (gutter, band) = (GUTTER * side, BAND * side);
    let (pitch_x, pitch_y) = (page.width() + gutter, page.height() + band + gutter);
    let columns = columns(cells.len(), pitch_x / pitch_y);
    let (width, height) = (
        columns as f64 * pitch_x + gutter,
        cells.len().div_ceil(columns) as f64 * pitch_y + gutter,
    );
    let scale = (LONGEST_SIDE / width.max(height)).min(1.0);
    let scaled = |pen: &Pen, width: f64| pen.clone().with_width((width * scale).clamp(0.01, 20.0));

    let mut sheet = Drawing::new(Page::new(width * scale, height * scale)?);
    let label_pen = scaled(&Pen::new("labels", Color::rgb(130, 124, 114)), 0.04 * band);
    let mut labels = Vec::new();
    for (i, (label, drawing)) in cells.iter().enumerate() {
        let corner = (
            gutter + (i % columns) as f64 * pitch_x,
            height - (i / columns + 1) as f64 * pitch_y + band,
        );
        let place = Affine::scale(scale) * Affine::translate(corner);
        sheet
            .patches
            .push((place.transform_rect_bbox(page.rect()), drawing.paper()));
        for layer in drawing.layers() {
            sheet.add(
                &scaled(layer.pen(), layer.width()),
                &layer.lines().transform(place),
            );
        }
        let text = Text::new(*label)
            .size(0.5 * band)
            .shrink_to(page.width())
            .centered();
        labels.extend(
            text.at((0.5 * page.width(), -0.8 * band))
                .lines()
                .transform(place),
        );
        labels.push(Polyline::rect(page.rect()).transform(place));
    }
    sheet.add(&label_pen, &labels);
    Ok(sheet)
}

/// The number of columns that shows the cells largest on a 3:2 screen, with few left empty.
fn columns(count: usize, cell_aspect: f64) -> usize {
    let cost = |columns: usize| {
        let rows = count.div_ceil(columns);
        let extent = (columns as f64 * cell_aspect / 1.5).max(rows as f64);
        extent * (columns * rows) as f64
    };
    (1..=count)
        .min_by(|&a, &b| cost(a).total_cmp(&cost(b)))
        .unwrap_or(1)
}
