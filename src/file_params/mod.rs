//! Parameters that may name a file: a machine, mushroom species, a vine's guides, and heights.
//!
//! Each joins a model to its file format, which `params` comes too early to know. A flag may name
//! the file. A recipe holds what was in it, and the studio's page can name none.

mod guide_file;
mod heights_file;
mod machine;
#[cfg(feature = "studio")]
mod modeller;
mod species_list;

pub use guide_file::GuideFile;
pub use heights_file::HeightsFile;
pub use species_list::SpeciesList;

/// The editors whose routes every studio answers, whether or not its sketch has their parameter.
#[cfg(feature = "studio")]
pub(crate) const STANDING_EDITORS: &[&crate::params::Editor] = &[&modeller::MODELLER];
