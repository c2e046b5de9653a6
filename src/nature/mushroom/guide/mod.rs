//! A field guide's extras: a section, magnified spores and a scale bar. They keep together, in a
//! strip or a corner that the figure leaves free.

mod hand;
mod panel;
mod scale_bar;
mod section;
mod spore;
mod taken;

use std::iter::successors;

pub(super) use hand::Hand;
use panel::Arrangement::{self, Block, Column, Row};
use section::Section;
use spore::SporeFigure;
use taken::Taken;

use super::{extras::Extras, species::Species};
use crate::{
    Result,
    geom::{Lines, Point, Rect, Vec2, lerp},
    random::Rng,
};

/// The sizes at which a panel is tried. Its size is the longer side of its section.
struct Sizes {
    /// As shares of the page's size.
    largest: f64,
    smallest_unasked: f64,
    /// In pen widths.
    least_unasked: f64,
    least: f64,
    /// Each is this share of the last.
    step: f64,
}

const SIZES: Sizes = Sizes {
    largest: 0.34,
    smallest_unasked: 0.16,
    least_unasked: 92.0,
    least: 32.0,
    step: 0.88,
};

/// The other lengths in a panel, as shares of its size.
const SPORE_LENGTH: f64 = 0.27;
const LONGEST_BAR: f64 = 0.85;
const GAP: f64 = 0.17;
/// The bare paper between the panel and the figure.
const BERTH: f64 = 0.16;

/// A place for a panel. It runs from 0 at the left and the bottom of the page to 1.
struct Slot {
    arrangement: Arrangement,
    x: f64,
    y: f64,
}

const fn slot(arrangement: Arrangement, x: f64, y: f64) -> Slot {
    Slot { arrangement, x, y }
}

/// The middle of a whole strip, which is best.
const STRIPS: &[Slot] = &[
    slot(Row, 0.5, 0.0),
    slot(Column, 1.0, 0.5),
    slot(Column, 0.0, 0.5),
];
const CORNERS: &[Slot] = &[
    slot(Column, 1.0, 1.0),
    slot(Column, 0.0, 1.0),
    slot(Column, 1.0, 0.0),
    slot(Column, 0.0, 0.0),
    slot(Block, 1.0, 0.0),
    slot(Block, 0.0, 0.0),
    slot(Block, 1.0, 1.0),
    slot(Block, 0.0, 1.0),
];

/// Draws the extras of one figure.
pub(super) struct Guide<'a> {
    pub species: &'a Species,
    pub extras: Extras,
    /// Whether a strip has been kept for them, so that they are drawn small sooner than not at all.
    pub have_strip: bool,
    /// The figure's scale, in millimetres to a model unit.
    pub scale: f64,
    pub hand: Hand,
    pub rng: Rng,
}

/// Extras that have found room.
pub(super) struct Fitted {
    pub lines: Lines,
    /// How far the figure must move to make way for them.
    pub shift: Vec2,
}

impl Guide<'_> {
    /// The largest panel that fits in `area` beside `figure`, if any does.
    pub fn fit(&self, figure: &Lines, area: Rect) -> Result<Option<Fitted>> {
        let taken = Taken::by(figure);
        let area = area.inset(-self.hand.pen_width);
        let mut sets = Vec::new();
        for size in self.sizes(area) {
            sets.push((size, self.drawings(size)?));
        }
        for slots in [STRIPS, CORNERS] {
            for (size, drawings) in &sets {
                let fitted = slots.iter().find_map(|slot| {
                    let panel = slot.arrangement.of(drawings, GAP * size);
                    slot.fit(&panel, &taken, area, BERTH * size)
                });
                if fitted.is_some() {
                    return Ok(fitted);
                }
            }
        }
        Ok(None)
    }

    /// The sizes to try, in millimetres, from the largest down.
    fn sizes(&self, area: Rect) -> impl Iterator<Item = f64> {
        let page_size = area.area().sqrt();
        let pen_width = self.hand.pen_width;
        let smallest = if self.have_strip {
            SIZES.least * pen_width
        } else {
            (SIZES.smallest_unasked * page_size).max(SIZES.least_unasked * pen_width)
        };
        let largest = (SIZES.largest * page_size).max(smallest);
        successors(Some(largest), |size| Some(size * SIZES.step))
            .take_while(move |&size| size >= smallest)
    }

    fn drawings(&self, size: f64) -> Result<Vec<Lines>> {
        let look = &self.species.look;
        let mut drawings = Vec::new();
        if self.extras.section {
            drawings.push(Section::new(self.species, size, &self.hand).draw()?);
        }
        if self.extras.spores {
            let spores = SporeFigure::new(look, SPORE_LENGTH * size, &self.hand);
            drawings.push(spores.draw(&mut self.rng.fork("spores"))?);
        }
        if self.extras.scale {
            let centimetre = self.scale / look.size_height;
            drawings.push(scale_bar::draw(LONGEST_BAR * size, centimetre, &self.hand));
        }
        Ok(drawings)
    }
}

impl Slot {
    /// Puts `panel` here and the figure as far off as it can go, if they are then `berth` apart.
    fn fit(&self, panel: &Lines, figure: &Taken, area: Rect, berth: f64) -> Option<Fitted> {
        let bounds = panel.bounds()?;
        let to_slot = alignment(bounds, area, self.x, self.y);
        let shift = alignment(figure.bounds, area, 1.0 - self.x, 1.0 - self.y);
        let place = (bounds + to_slot).inflate(berth, berth);
        let is_too_large = bounds.width() > area.width() || bounds.height() > area.height();
        if is_too_large || figure.overlaps(place - shift) {
            return None;
        }
        // Spare paper is shared between the gap and the two margins.
        let closer = gap(place, figure.bounds + shift) / 3.0;
        Some(Fitted {
            lines: panel.translate(to_slot + closer),
            shift: shift - closer,
        })
    }
}

/// The move that takes `bounds` the shares `x` and `y` of the way across `area`, and up it.
fn alignment(bounds: Rect, area: Rect, x: f64, y: f64) -> Vec2 {
    let left = lerp(area.x0, area.x1 - bounds.width(), x);
    let bottom = lerp(area.y0, area.y1 - bounds.height(), y);
    Point::new(left, bottom) - bounds.origin()
}

/// The shortest move that brings `from` up against `to`.
fn gap(from: Rect, to: Rect) -> Vec2 {
    Vec2::new(
        (to.x0 - from.x1).max(0.0) + (to.x1 - from.x0).min(0.0),
        (to.y0 - from.y1).max(0.0) + (to.y1 - from.y0).min(0.0),
    )
}
