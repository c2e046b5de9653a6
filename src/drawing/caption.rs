//! The line of lettering under a picture.

use super::{Font, Text};
use crate::geom::{Point, Rect};

/// The height of a caption's capitals, as a share of the shorter side of its area.
const SIZE: f64 = 0.02;
/// Their least height, in pen widths, so that a small picture's caption can be read.
const MIN_SIZE: f64 = 10.0;
/// Their greatest height, as a share of the area's height. It wins over the least.
const MAX_SIZE: f64 = 0.06;
/// A long caption shrinks to this share of the area's width.
const MAX_WIDTH: f64 = 0.95;
/// Below this height, in pen widths, the engraved face's doubled stems clog.
const SMALLEST_ENGRAVED: f64 = 8.0;

/// How far the baseline lies above the foot of the area, in capital heights: room for tails.
const BASELINE: f64 = 0.4;
/// The height of the band that the picture leaves free for its caption, in capital heights.
const BAND: f64 = 2.3;

impl Text {
    /// One line at the foot of `area`, for a pen `pen_width` mm wide.
    pub(crate) fn caption(words: &str, area: Rect, pen_width: f64) -> Self {
        let caption = Caption::new(words, area, pen_width);
        set_alike(&[caption], pen_width).remove(0)
    }

    /// A caption for each area, all in one face and size.
    pub(crate) fn captions(
        labels: impl Iterator<Item = (String, Rect)>,
        pen_width: f64,
    ) -> Vec<Self> {
        let captions: Vec<_> = labels
            .map(|(words, area)| Caption::new(&words, area, pen_width))
            .collect();
        set_alike(&captions, pen_width)
    }

    /// `area`, less the band that its caption needs.
    pub(crate) fn above_caption(area: Rect, pen_width: f64) -> Rect {
        Rect {
            y0: area.y0 + BAND * full_size(area, pen_width),
            ..area
        }
    }
}

/// The height of the capitals, in millimetres, of a caption that is short enough not to shrink.
fn full_size(area: Rect, pen_width: f64) -> f64 {
    (SIZE * area.size().min_side())
        .max(MIN_SIZE * pen_width)
        .min(MAX_SIZE * area.height())
}

/// Sets all `captions` at the largest size that suits each, engraved if the pen is fine enough.
fn set_alike(captions: &[Caption], pen_width: f64) -> Vec<Text> {
    let would_clog = common_size(captions, Font::Engraved) < SMALLEST_ENGRAVED * pen_width;
    let font = if would_clog {
        Font::Italic
    } else {
        Font::Engraved
    };
    let size = common_size(captions, font);
    captions
        .iter()
        .map(|caption| caption.set(font, size))
        .collect()
}

fn common_size(captions: &[Caption], font: Font) -> f64 {
    let sizes = captions.iter().map(|caption| caption.largest_size(font));
    sizes.fold(f64::MAX, f64::min)
}

/// A caption whose face and size are still to be chosen.
struct Caption {
    text: Text,
    area: Rect,
    full_size: f64,
}

impl Caption {
    fn new(words: &str, area: Rect, pen_width: f64) -> Self {
        Self {
            text: Text::new(words.replace('\n', " ")),
            area,
            full_size: full_size(area, pen_width),
        }
    }

    /// The full size, or less if the words would be too wide in `font`.
    fn largest_size(&self, font: Font) -> f64 {
        let width_at_size_one = self.text.clone().font(font).size(1.0).width();
        let widest_size = MAX_WIDTH * self.area.width() / width_at_size_one;
        self.full_size.min(widest_size)
    }

    fn set(&self, font: Font, size: f64) -> Text {
        let baseline = self.area.y0 + BASELINE * self.full_size;
        let position = Point::new(self.area.center().x, baseline);
        let text = self.text.clone().font(font).size(size);
        text.at(position).centered()
    }
}
