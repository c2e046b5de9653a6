//! The paper that a figure takes.

use crate::geom::{Lines, Rect};

/// The figure is cut into this many level strips.
const STRIPS: usize = 64;

/// In each strip of a figure, the box from its leftmost ink to its rightmost. So the gaps between
/// mushrooms count as taken, and nothing is wedged into them.
pub(super) struct Taken {
    pub bounds: Rect,
    strips: [Option<Rect>; STRIPS],
}

impl Taken {
    pub fn by(figure: &Lines) -> Self {
        let bounds = figure.bounds().unwrap_or_default();
        let height = bounds.height() / STRIPS as f64;
        let mut strips = [None; STRIPS];
        for line in figure.iter() {
            for &point in line.subdivided(height).points() {
                let number = ((point.y - bounds.y0) / height) as usize;
                let strip: &mut Option<Rect> = &mut strips[number.min(STRIPS - 1)];
                *strip = Some(
                    strip
                        .unwrap_or(Rect::from_points(point, point))
                        .union_pt(point),
                );
            }
        }
        Self { bounds, strips }
    }

    pub fn overlaps(&self, place: Rect) -> bool {
        self.strips
            .iter()
            .flatten()
            .any(|strip| strip.overlaps(place))
    }
}
