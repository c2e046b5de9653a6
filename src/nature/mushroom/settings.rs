//! What a user chooses.

use super::{composition::Composition, extras::Extras, repertoire::Repertoire, species::Species};
use crate::drawing::Pen;

crate::choice! {
    /// What is on the page.
    #[non_exhaustive]
    pub enum Layout {
        /// One group of mixed ages, on its own ground.
        Specimen,
        /// A small group of each of several species.
        Plate,
        /// The blends between two species, or between three or four at its corners.
        Grid,
    }
}

/// Which species to draw. An empty list leaves them to the seed, or on a plate draws the whole
/// atlas.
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
        /// What the seed chooses from, when it is given no species.
        repertoire: Repertoire = Repertoire::Full;
        /// How far a morph is from its first species to its second.
        blend: Option<f64> = None, 0..=1;
        /// How the mushrooms of a group stand together. With auto, one that suits the species.
        composition: Option<Composition> = None;
        /// Mushrooms in a group.
        count: Option<u32> = None, 1..=12;
        /// From a button at 0, through its prime at 0.55, to old at 1. With auto, ages are mixed.
        age: Option<f64> = None, 0..=1;
        /// How much stems bend and twist.
        bend: f64 = 1.0, 0..=2;
        /// How deep the dents and lumps are.
        lumps: f64 = 1.0, 0..=3;
        /// How much moss, grass or leaf litter there is. At 0 there is no ground.
        ground: f64 = 1.0, 0..=3;
        /// From an open drawing that plots quickly at 0, to the full engraving at 1.
        darks: f64 = 1.0, 0..=1;
        /// A field guide's extras: on, off, or any of section, spores and scale with commas
        /// between. With auto, those that a specimen's page has room for.
        extras: Option<Extras> = None;
        /// Where the eye is, in degrees counter-clockwise from +x. Groups are arranged to be seen
        /// from -90.
        azimuth: f64 = -90.0, -450..=450;
        /// Height of the eye above the level, in degrees, before its lift.
        elevation: f64 = 9.0, 0..=40;
        /// Degrees that the eye is lifted above the elevation. With auto, what suits the
        /// composition.
        eye_lift: Option<f64> = None, 0..=30;
        /// Columns, if the layout is a grid.
        columns: u32 = 4, 2..=12;
        /// Rows, if the layout is a grid.
        rows: u32 = 3, 1..=12;
        /// Words under the picture. With auto, each figure's name; with "", no lettering at all.
        caption: Option<String> = None;
        /// The pen for caps: black, red, green, blue, sepia or #rrggbb. With auto, the palette's
        /// first.
        cap_pen: Option<Pen> = None;
        /// The pen for gills. With auto, the palette's second.
        gills_pen: Option<Pen> = None;
        /// The pen for stems. With auto, the palette's first.
        stem_pen: Option<Pen> = None;
        /// The pen for the ground. With auto, the palette's second.
        ground_pen: Option<Pen> = None;
    }
}
