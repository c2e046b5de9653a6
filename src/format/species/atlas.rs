//! The built-in species, and the methods of the mushroom model that need them.
//!
//! They are species files like any other, so that a user can start from a copy of one. The model
//! reads no file, so it is handed the atlas from here.

use std::sync::LazyLock;

use super::definition::Definition;
use crate::{
    Result,
    drawing::Palette,
    geom::{Number, Rect},
    nature::mushroom::{Mushrooms, Plate, Species, Subject},
    random::Rng,
};

/// A seed chooses by position, so a change to this order changes pictures.
const FILES: [&str; 16] = [
    include_str!("../../nature/mushroom/atlas/amanita.toml"),
    include_str!("../../nature/mushroom/atlas/coprinus.toml"),
    include_str!("../../nature/mushroom/atlas/cantharellus.toml"),
    include_str!("../../nature/mushroom/atlas/mycena.toml"),
    include_str!("../../nature/mushroom/atlas/russula.toml"),
    include_str!("../../nature/mushroom/atlas/boletus.toml"),
    include_str!("../../nature/mushroom/atlas/macrolepiota.toml"),
    include_str!("../../nature/mushroom/atlas/morchella.toml"),
    include_str!("../../nature/mushroom/atlas/trametes.toml"),
    include_str!("../../nature/mushroom/atlas/pleurotus.toml"),
    include_str!("../../nature/mushroom/atlas/lycoperdon.toml"),
    include_str!("../../nature/mushroom/atlas/geastrum.toml"),
    include_str!("../../nature/mushroom/atlas/hygrocybe.toml"),
    include_str!("../../nature/mushroom/atlas/hypholoma.toml"),
    include_str!("../../nature/mushroom/atlas/craterellus.toml"),
    include_str!("../../nature/mushroom/atlas/sarcodon.toml"),
];

static ATLAS: LazyLock<[Species; FILES.len()]> = LazyLock::new(|| FILES.map(built_in));

fn built_in(file: &str) -> Species {
    let definition = Definition::parse(file, None).expect("a file of the atlas has a mistake");
    definition.species
}

/// The text of the atlas's file for the species with this name.
#[cfg(feature = "studio")]
pub(super) fn file_for(name: &str) -> Result<&'static str> {
    Ok(FILES[Species::position_in(Species::atlas(), name)?])
}

impl Species {
    /// The built-in species.
    pub fn atlas() -> &'static [Self] {
        ATLAS.as_slice()
    }

    /// The species of the atlas with this Latin name, genus or common name, in any letter case.
    ///
    /// # Errors
    /// If there is none. The message suggests the nearest.
    pub fn named(name: &str) -> Result<Self> {
        let atlas = Self::atlas();
        Ok(atlas[Self::position_in(atlas, name)?].clone())
    }
}

impl Mushrooms {
    /// Grows the mushrooms and draws them in `area`, for a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If a parameter is out of range, the layout does not suit the number of species, a blend
    /// folds over, or a figure would have under 20 pen widths of room or the page over 25 million
    /// square ones.
    pub fn draw(
        &self,
        subject: Subject,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Plate> {
        let atlas = Species::atlas();
        self.draw_with_atlas(atlas, subject, area, pen_width.number(), palette, rng)
    }
}
