//! A field guide's extras: a section, magnified spores and a scale bar, in the paper that a figure
//! leaves free.

mod hand;
mod room;
mod scale_bar;
mod section;
mod spore;

pub(super) use hand::Hand;
use room::Room;
use section::Section;
use spore::{CLUSTERS, SporeFigure, magnification};

use super::{extras::Extras, species::Species};
use crate::{
    Result,
    geom::{Lines, Point, Rect, lerp},
    nature::assembly::fractions,
    random::Rng,
};

/// The sizes at which an extra is tried, from the largest down, as shares of the page's size.
struct Sizes {
    largest: f64,
    /// One that nobody asked for is left out if it would be smaller than this.
    smallest: f64,
    /// None is drawn under this many pen widths.
    legible: f64,
}

const SECTION: Sizes = Sizes {
    largest: 0.36,
    smallest: 0.22,
    legible: 30.0,
};
/// The length of one spore.
const SPORE: Sizes = Sizes {
    largest: 0.085,
    smallest: 0.06,
    legible: 10.0,
};
const SCALE_BAR: Sizes = Sizes {
    largest: 0.22,
    smallest: 0.16,
    legible: 20.0,
};

/// Draws the extras of one figure.
pub(super) struct Guide<'a> {
    species: &'a Species,
    hand: Hand,
    /// Whether the user asked for them, so that they are drawn small sooner than not at all.
    are_asked: bool,
    page_size: f64,
    room: Room,
    pub lines: Lines,
    /// Those that have found room.
    pub drawn: Extras,
}

impl<'a> Guide<'a> {
    /// A guide for the paper that `figure` leaves free in `area`.
    pub fn new(
        species: &'a Species,
        figure: &Lines,
        area: Rect,
        hand: Hand,
        are_asked: bool,
    ) -> Self {
        let mut room = Room::new(area.inset(-hand.pen_width));
        room.take(figure);
        Self {
            species,
            hand,
            are_asked,
            page_size: area.area().sqrt(),
            room,
            lines: Lines::new(),
            drawn: Extras::NONE,
        }
    }

    /// Adds those of `wanted` that have room. The figure is drawn at `scale` mm to a model unit.
    pub fn add(&mut self, wanted: Extras, scale: f64, rng: &Rng) -> Result {
        self.drawn.section = wanted.section && self.add_section()?;
        self.drawn.spores = wanted.spores && self.add_spores(rng)?;
        // A bar by itself would look like a stray mark.
        let has_company = self.are_asked || self.drawn != Extras::NONE;
        self.drawn.scale = wanted.scale && has_company && self.add_scale_bar(scale);
        Ok(())
    }

    fn add_section(&mut self) -> Result<bool> {
        let hand = self.hand;
        for size in self.sizes(&SECTION) {
            let section = Section::new(self.species, size, &hand);
            if self.room.find(section.size(), from_corner).is_some()
                && self.put(&section.draw()?, from_corner)
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn add_spores(&mut self, rng: &Rng) -> Result<bool> {
        let hand = self.hand;
        let look = &self.species.look;
        for length in self.sizes(&SPORE) {
            let figure = SporeFigure {
                look,
                magnification: magnification(look, length),
                hand: &hand,
            };
            for cluster in CLUSTERS {
                if self.put(&figure.draw(cluster, &mut rng.fork("spores"))?, from_corner) {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn add_scale_bar(&mut self, scale: f64) -> bool {
        let centimetre = scale / self.species.look.size_height;
        self.sizes(&SCALE_BAR).into_iter().any(|longest| {
            let bar = scale_bar::draw(longest, centimetre, &self.hand);
            self.put(&bar, from_bottom)
        })
    }

    /// The sizes to try, in millimetres.
    fn sizes(&self, sizes: &Sizes) -> Vec<f64> {
        let legible = sizes.legible * self.hand.pen_width;
        let largest = (sizes.largest * self.page_size).max(legible);
        let (smallest, steps) = match self.are_asked {
            true => (legible, 10),
            false => ((sizes.smallest * self.page_size).max(legible), 4),
        };
        fractions(steps)
            .map(|t| lerp(largest, smallest, t))
            .collect()
    }

    /// Moves `drawing` to the free place of least `cost`, and says whether there was one.
    fn put(&mut self, drawing: &Lines, cost: fn(Point) -> f64) -> bool {
        let bounds = drawing.bounds().unwrap_or_default();
        let Some(place) = self.room.find(bounds.size(), cost) else {
            return false;
        };
        let moved = drawing.translate(place.center() - bounds.center());
        self.room.take(&moved);
        self.lines.extend(moved);
        true
    }
}

/// How far a place is from the nearest corner. The lower corners count as a little nearer.
fn from_corner(place: Point) -> f64 {
    place.x.min(1.0 - place.x) + place.y.min(1.15 - place.y)
}

fn from_bottom(place: Point) -> f64 {
    place.y + 0.15 * place.x.min(1.0 - place.x)
}
