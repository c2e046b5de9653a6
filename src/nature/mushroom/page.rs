//! Dividing a page into a cell for each figure, and a cell between the figure and its extras.

use crate::geom::{Rect, Vec2};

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

/// The edge of a figure's room along which paper is kept free for the extras.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Band {
    Bottom,
    Left,
    Right,
}

impl Band {
    /// What is left of `room` for the figure, if the band takes this `share` of it.
    pub fn rest_of(self, room: Rect, share: f64) -> Rect {
        let mut rest = room;
        match self {
            Self::Bottom => rest.y0 += share * room.height(),
            Self::Left => rest.x0 += share * room.width(),
            Self::Right => rest.x1 -= share * room.width(),
        }
        rest
    }

    /// The move that takes `ink` nearly as far from the band as `room` lets it go.
    pub fn push(self, ink: Rect, room: Rect) -> Vec2 {
        /// The share of the spare paper that it crosses.
        const MOST: f64 = 0.8;
        let all_the_way = match self {
            Self::Bottom => Vec2::new(0.0, 0.5 * (room.y1 - ink.y1)),
            Self::Left => Vec2::new(room.x1 - ink.x1, 0.0),
            Self::Right => Vec2::new(room.x0 - ink.x0, 0.0),
        };
        all_the_way * MOST
    }
}
