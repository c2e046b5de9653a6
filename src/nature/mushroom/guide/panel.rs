//! The extras, set together as one tidy panel.

use crate::geom::{Lines, Vec2};

#[derive(Clone, Copy)]
pub(super) enum Arrangement {
    /// Side by side, on one line.
    Row,
    /// One over another, on one axis.
    Column,
    /// The first, and the others in a column beside it.
    Block,
}

impl Arrangement {
    /// `drawings` in this arrangement, `gap` apart.
    pub fn of(self, drawings: &[Lines], gap: f64) -> Lines {
        match (self, drawings) {
            (Self::Column, _) => column(drawings, gap),
            (Self::Block, [first, others @ ..]) => row(&[first.clone(), column(others, gap)], gap),
            // A row has a whole strip to itself, so it is set more openly.
            _ => row(drawings, 2.0 * gap),
        }
    }
}

fn row(drawings: &[Lines], gap: f64) -> Lines {
    let mut row = Lines::new();
    let mut left = 0.0;
    for drawing in drawings {
        let bounds = drawing.bounds().unwrap_or_default();
        row.extend(drawing.translate(Vec2::new(left - bounds.x0, -bounds.y0)));
        left += bounds.width() + gap;
    }
    row
}

fn column(drawings: &[Lines], gap: f64) -> Lines {
    let mut column = Lines::new();
    let mut top = 0.0;
    for drawing in drawings {
        let bounds = drawing.bounds().unwrap_or_default();
        column.extend(drawing.translate(Vec2::new(-bounds.center().x, top - bounds.y1)));
        top -= bounds.height() + gap;
    }
    column
}
