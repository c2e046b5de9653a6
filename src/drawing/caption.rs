//! The line of lettering under a picture.

use super::{Font, Text};
use crate::geom::Rect;

/// Below this height, in pen widths, the engraved face's doubled stems clog.
const SMALLEST_ENGRAVED: f64 = 8.0;

fn size(area: Rect, pen: f64) -> f64 {
    (0.02 * area.size().min_side())
        .max(10.0 * pen)
        .min(0.06 * area.height())
}

impl Text {
    /// One line at the foot of `area`, for a pen `pen` mm wide.
    pub(crate) fn caption(words: &str, area: Rect, pen: f64) -> Self {
        Self::captions([(words.to_owned(), area)].into_iter(), pen).remove(0)
    }

    /// A caption for each area, all in one face and size.
    pub(crate) fn captions(labels: impl Iterator<Item = (String, Rect)>, pen: f64) -> Vec<Self> {
        let labels: Vec<_> = labels
            .map(|(words, area)| (Self::new(words.replace('\n', " ")).size(1), area))
            .collect();
        let fitting = |font: Font| {
            let sizes = labels.iter().map(|(text, area)| {
                size(*area, pen).min(0.95 * area.width() / text.clone().font(font).width())
            });
            sizes.fold(f64::MAX, f64::min)
        };
        let font = if fitting(Font::Engraved) < SMALLEST_ENGRAVED * pen {
            Font::Italic
        } else {
            Font::Engraved
        };
        let height = fitting(font);
        let place = |(text, area): &(Self, Rect)| {
            text.clone()
                .font(font)
                .size(height)
                .at((area.center().x, area.y0 + 0.4 * size(*area, pen)))
                .centered()
        };
        labels.iter().map(place).collect()
    }

    /// `area`, less the band that its caption needs.
    pub(crate) fn above_caption(area: Rect, pen: f64) -> Rect {
        Rect {
            y0: area.y0 + 2.3 * size(area, pen),
            ..area
        }
    }
}
