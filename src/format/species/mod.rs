//! Species files, the atlas that is written in them, and silhouettes traced in Inkscape.

mod atlas;
mod definition;
#[cfg(feature = "studio")]
mod edit;
mod keys;
mod traced;
mod values;

use std::path::Path;

use definition::Definition;
#[cfg(feature = "studio")]
pub(crate) use edit::{Shape, Workpiece};

use super::{file_name::extension, text_file};
use crate::{Error, Result, nature::mushroom::Species};

/// Reads a species file, or an SVG file with paths labelled `stem`, `gills` and `cap`.
///
/// # Errors
/// If the file cannot be read or has a mistake. The message gives the line and the cause.
pub fn read_species(path: impl AsRef<Path>) -> Result<Species> {
    Ok(read_definition(path.as_ref())?.species)
}

/// As [`read_species`], with the text that a recipe needs.
pub(crate) fn read_definition(path: &Path) -> Result<Definition> {
    let definition = if extension(path) == "svg" {
        Definition::from_silhouette(&traced::read(path)?)
    } else {
        let folder = path.with_file_name("");
        Definition::parse(&text_file::read(path)?, Some(&folder))
    };
    definition.map_err(|reason| Error::file(path, reason))
}
