//! Mushrooms, as in an old field guide.
//!
//! The model is that of Desbenoit, Vanderhaeghe, Galin and Grosjean, "Interactive Modeling of
//! Mushrooms" (2004): a silhouette in three parts, turned about a bent axis and dented. A [`Species`]
//! comes from the atlas or from a file, and any two can be blended.
//!
//! ```
//! use inkcap::{drawing::Palette, geom::Rect, nature::mushroom::{Mushrooms, Species, Subject}, random::Rng};
//!
//! let hybrid = Species::named("fly agaric")?.blend(&Species::named("parasol")?, 0.5)?;
//! let area = Rect::new(5.0, 5.0, 70.0, 70.0);
//! let plate = Mushrooms::default().draw(Subject::Species(&[hybrid]), area, 0.3, &Palette::default(), &Rng::new(7))?;
//! assert!(area.contains_rect(plate.figures[0].picture.lines().bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod age;
mod axis;
mod body;
mod bulk;
mod cap;
mod cells;
mod definition;

#[cfg(feature = "studio")]
mod edit;
mod figure;
mod ground;
mod group;
mod hull;
mod look;
mod morph;
mod names;
mod plate;
mod scraps;
mod silhouette;
mod single;
mod species;
mod spores;
mod stem;
mod underside;

pub use names::invent_name;
pub use species::Species;
pub use spores::Spores;

pub(crate) use definition::{Controls, Definition};
#[cfg(feature = "studio")]
pub(crate) use edit::{Shape, Workpiece};

use crate::{
    Result,
    drawing::{Palette, Pen, Text},
    geom::{InkMap, Number, Rect},
    params::Params,
    random::Rng,
    scene::Picture,
};

crate::choice! {
    /// What is on the page.
    #[non_exhaustive]
    pub enum Layout {
        /// One group of mixed ages, on a tuft of ground.
        Specimen,
        /// A small group of each of several species.
        Plate,
        /// The blends between two species, or between three or four at its corners.
        Grid,
    }
}

/// Which species to draw. An empty list leaves them to the seed, or on a plate draws the whole atlas.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Subject<'a> {
    /// These, as they are.
    Species(&'a [Species]),
    /// Blends of these.
    Morph(&'a [Species]),
}

crate::params! {
    /// How mushrooms are grown, laid out and lettered.
    #[non_exhaustive]
    pub struct Mushrooms {
        /// What is on the page. With auto, whatever suits the number of species.
        layout: Option<Layout> = None;
        /// How far a morph is from its first species to its second.
        blend: Option<f64> = None, 0..=1;
        /// Mushrooms in a group.
        count: Option<u32> = None, 1..=5;
        /// From a button at 0, through its prime at 0.55, to old at 1. With auto, ages are mixed.
        age: Option<f64> = None, 0..=1;
        /// How much stems bend and twist.
        bend: f64 = 1.0, 0..=2;
        /// How deep the dents and lumps are.
        lumps: f64 = 1.0, 0..=3;
        /// How much grass, stone and soil there is. At 0 there is no ground.
        ground: f64 = 1.0, 0..=3;
        /// Where the eye is, in degrees counter-clockwise from +x. Groups are arranged to be seen from -90.
        azimuth: f64 = -90.0, -450..=450;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 9.0, 0..=40;
        /// Columns, if the layout is a grid.
        columns: u32 = 4, 2..=12;
        /// Rows, if the layout is a grid.
        rows: u32 = 3, 1..=12;
        /// Words under the picture. With auto, each figure's name; with "", no lettering at all.
        caption: Option<String> = None;
        /// The pen for caps: black, red, green, blue, sepia or #rrggbb. With auto, the palette's first.
        cap_pen: Option<Pen> = None;
        /// The pen for gills. With auto, the palette's second.
        gills_pen: Option<Pen> = None;
        /// The pen for stems. With auto, the palette's first.
        stem_pen: Option<Pen> = None;
        /// The pen for the ground. With auto, the palette's second.
        ground_pen: Option<Pen> = None;
    }
}

type Dress<'a> = super::dress::Dress<'a, Pens>;

/// The pen of each part.
struct Pens {
    cap: Pen,
    gills: Pen,
    stem: Pen,
    ground: Pen,
}

/// A page of mushrooms.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plate {
    /// Each group, from the top left.
    pub figures: Vec<Figure>,
    /// The lettering, in place.
    pub captions: Vec<Text>,
    /// The layout, whether given or chosen.
    pub layout: Layout,
}

/// One group of one species.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Figure {
    /// The strokes.
    pub picture: Picture,
    /// The species' own name, or an invented one if it has none.
    pub name: String,
    /// How many mushrooms there are.
    pub count: usize,
}

impl Mushrooms {
    /// Grows the mushrooms and draws them in `area`, for a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If a parameter is out of range, the layout does not suit the number of species, a blend folds
    /// over, or a figure would have under 20 pen widths of room or the page over 25 million square ones.
    pub fn draw(
        &self,
        subject: Subject,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Plate> {
        let pen_width = pen_width.number();
        self.check()?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        let pen = |own: &Option<Pen>, ink: usize| own.as_ref().unwrap_or(palette.ink(ink)).clone();
        let pens = Pens {
            cap: pen(&self.cap_pen, 0),
            gills: pen(&self.gills_pen, 1),
            stem: pen(&self.stem_pen, 0),
            ground: pen(&self.ground_pen, 1),
        };
        plate::compose(
            &figure::Studio {
                settings: self,
                pens,
                pen_width,
                negative: palette.is_negative(),
            },
            subject,
            area,
            rng,
        )
    }
}
