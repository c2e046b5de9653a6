//! Mushrooms, as in an old field guide.
//!
//! The model is that of Desbenoit, Vanderhaeghe, Galin and Grosjean, "Interactive Modeling of
//! Mushrooms" (2004): a silhouette in three parts, turned about a bent axis and dented. A
//! [`Species`] comes from the atlas or from a file, and any two can be blended.
//!
//! ```
//! use inkcap::{
//!     drawing::Palette,
//!     geom::Rect,
//!     nature::mushroom::{Mushrooms, Species, Subject},
//!     random::Rng,
//! };
//!
//! let fly_agaric = Species::named("fly agaric")?;
//! let parasol = Species::named("parasol")?;
//! let hybrid = [fly_agaric.blend(&parasol, 0.5)?];
//!
//! let subject = Subject::Species(&hybrid);
//! let area = Rect::new(5.0, 5.0, 70.0, 70.0);
//! let plate = Mushrooms::default().draw(subject, area, 0.3, &Palette::default(), &Rng::new(7))?;
//!
//! let lines = plate.figures[0].picture.lines();
//! assert!(area.contains_rect(lines.bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

// The atlas is a set of species files, and the model reads no file. So the methods that need one
// (`Species::atlas`, `Species::named`, `Species::from_toml`, and `Mushrooms::draw`, which only
// hands the atlas to `draw_with_atlas`) are written in `format/species`.

// What a species is.
mod axis;
mod invention;
mod look;
mod morph;
mod names;
mod repertoire;
mod silhouette;
mod species;

// The shape of one mushroom.
mod age;
mod body;
mod crack;
mod dent;
mod pose;
mod shelf;
mod star;

// What is drawn on it.
mod cap;
mod clearance;
mod flesh;
mod forms;
mod pattern;
mod pens;
mod sites;
mod specimen;
mod stem;
mod underside;
mod veil;
mod viewing;

// Several together.
mod composition;
mod cover;
mod envelope;
mod footing;
mod ground;
mod group;
mod incline;
mod member;
mod plan;
mod role;

// On a page, or on a stage.
mod extras;
mod figure;
mod guide;
mod lineup;
mod on_stage;
mod page;
mod plate;
mod settings;
mod spores;

pub use composition::Composition;
pub use extras::Extras;
pub use names::invent_name;
pub use plate::{Figure, Plate};
pub use repertoire::Repertoire;
pub use settings::{Layout, Mushrooms, Subject};
pub use species::Species;
pub use spores::Spores;

// What a species is made of, for the code that reads one from a file.
pub(crate) use {
    axis::SpeciesBend,
    look::Look,
    morph::PinnedLink,
    silhouette::{Controls, Part, Silhouette},
};
