//! Dividing a page into a cell for each figure.

use crate::geom::Rect;

/// The shape of a cell that suits most species: its width over its height.
const CELL_ASPECT: f64 = 0.85;
/// The gap round each cell, as a share of its shorter side.
const GUTTER: f64 = 0.03;

/// The number of columns that gives `count` figures the most room. In a tie, the fewer wins.
pub(super) fn best_columns(count: usize, area: Rect) -> usize {
    let heights = (1..=count).map(|columns| (columns, figure_height(count, columns, area)));
    let best = heights.rev().max_by(|(_, a), (_, b)| a.total_cmp(b));
    best.map_or(1, |(columns, _)| columns)
}

fn figure_height(count: usize, columns: usize, area: Rect) -> f64 {
    let rows = count.div_ceil(columns);
    let by_width = area.width() / (columns as f64 * CELL_ASPECT);
    let by_height = area.height() / rows as f64;
    by_width.min(by_height)
}

/// The cells of `count` figures, from the top left. A short last row is centred.
pub(super) fn cells(area: Rect, count: usize, columns: usize) -> Vec<Rect> {
    let rows = count.div_ceil(columns);
    let width = area.width() / columns as f64;
    let height = area.height() / rows as f64;
    let gutter = if count > 1 {
        GUTTER * width.min(height)
    } else {
        0.0
    };

    let mut cells = Vec::new();
    for row in 0..rows {
        let in_row = columns.min(count - row * columns);
        let indent = 0.5 * (columns - in_row) as f64;
        for column in 0..in_row {
            let left = area.x0 + (column as f64 + indent) * width;
            let bottom = area.y1 - (row + 1) as f64 * height;
            let cell = Rect::from_origin_size((left, bottom), (width, height));
            cells.push(cell.inset(-gutter));
        }
    }
    cells
}
