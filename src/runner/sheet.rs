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
/// The width over the height of the screen that a sheet is laid out for.
const SCREEN_ASPECT: f64 = 1.5;

/// The space between cells, and the band for a cell's label, as shares of a page's longer side.
const GUTTER: f64 = 0.04;
const BAND: f64 = 0.06;

/// How a cell's label and frame are drawn. The lengths are shares of the band's height.
struct Lettering {
    size: f64,
    /// From the foot of the page down to the baseline.
    drop: f64,
    pen_width: f64,
    color: Color,
}

const LABEL: Lettering = Lettering {
    size: 0.5,
    drop: 0.8,
    pen_width: 0.04,
    color: Color::rgb(130, 124, 114),
};

/// Where the cells go. The lengths are millimetres, before the sheet is scaled.
struct Grid {
    page: Page,
    columns: usize,
    gutter: f64,
    band: f64,
    /// From one cell to the next.
    pitch_x: f64,
    pitch_y: f64,
    width: f64,
    height: f64,
    scale: f64,
}

/// Lays out drawings of one page size in rows, each in a frame with its label below.
pub(super) fn compose(drawings: &[Drawing], labels: &[&str]) -> Result<Drawing> {
    let page = drawings.first().map_or(Page::BLOT, Drawing::page);
    let grid = Grid::new(page, drawings.len());
    let mut sheet = Drawing::new(grid.sheet_page()?);
    let mut frames_and_labels = Vec::new();
    for (i, (drawing, label)) in drawings.iter().zip(labels).enumerate() {
        let place = grid.place(i);
        let cell = place.transform_rect_bbox(page.rect());
        sheet.patches.push((cell, drawing.paper()));
        for layer in drawing.layers() {
            let pen = grid.scaled(layer.pen(), layer.width());
            sheet.add(&pen, &layer.lines().transform(place));
        }
        frames_and_labels.extend(grid.label(label).lines().transform(place));
        frames_and_labels.push(Polyline::rect(page.rect()).transform(place));
    }
    sheet.add(&grid.label_pen(), &frames_and_labels);
    Ok(sheet)
}

impl Grid {
    fn new(page: Page, count: usize) -> Self {
        let longer_side = page.width().max(page.height());
        let gutter = GUTTER * longer_side;
        let band = BAND * longer_side;
        let pitch_x = page.width() + gutter;
        let pitch_y = page.height() + band + gutter;

        let columns = best_columns(count, pitch_x / pitch_y);
        let rows = count.div_ceil(columns);
        let width = columns as f64 * pitch_x + gutter;
        let height = rows as f64 * pitch_y + gutter;
        Self {
            page,
            columns,
            gutter,
            band,
            pitch_x,
            pitch_y,
            width,
            height,
            scale: (LONGEST_SIDE / width.max(height)).min(1.0),
        }
    }

    fn sheet_page(&self) -> Result<Page> {
        Page::new(self.width * self.scale, self.height * self.scale)
    }

    /// The map from a drawing's page to cell `i`. The first cell is at the top left.
    fn place(&self, i: usize) -> Affine {
        let column = i % self.columns;
        let row = i / self.columns;
        let left = self.gutter + column as f64 * self.pitch_x;
        let bottom = self.height - (row + 1) as f64 * self.pitch_y + self.band;
        Affine::scale(self.scale) * Affine::translate((left, bottom))
    }

    /// The pen shrunk with the sheet, as far as a pen's width may be.
    fn scaled(&self, pen: &Pen, pen_width: f64) -> Pen {
        let pen_width = (pen_width * self.scale).clamp(0.01, 20.0);
        pen.clone().with_width(pen_width)
    }

    /// The label under a page, in that page's coordinates.
    fn label(&self, words: &str) -> Text {
        Text::new(words)
            .size(LABEL.size * self.band)
            .shrink_to(self.page.width())
            .centered()
            .at((0.5 * self.page.width(), -LABEL.drop * self.band))
    }

    fn label_pen(&self) -> Pen {
        let pen = Pen::new("labels", LABEL.color);
        self.scaled(&pen, LABEL.pen_width * self.band)
    }
}

/// The number of columns that shows the cells largest on a screen, with few left empty.
fn best_columns(count: usize, cell_aspect: f64) -> usize {
    (1..=count)
        .map(|columns| (columns, layout_cost(count, columns, cell_aspect)))
        .min_by(|(_, a), (_, b)| a.total_cmp(b))
        .map_or(1, |(columns, _)| columns)
}

/// The height of a screen that holds the sheet, in rows, times the number of cells.
fn layout_cost(count: usize, columns: usize, cell_aspect: f64) -> f64 {
    let rows = count.div_ceil(columns);
    let screen_height = (columns as f64 * cell_aspect / SCREEN_ASPECT).max(rows as f64);
    screen_height * (columns * rows) as f64
}
