//! The recipe that a sketch leaves in its SVG.

use std::path::Path;

use roxmltree::Document;

use super::{INKCAP, Reasoned, xml};
use crate::{Error, Result, drawing::Recipe};

/// The recipe, if the document has one.
pub(super) fn find(document: &Document) -> Reasoned<Option<Recipe>> {
    document
        .descendants()
        .find(|node| node.has_tag_name((INKCAP, "recipe")))
        .map(|element| Recipe::from_json(&xml::text_of(element)))
        .transpose()
}

/// The recipe in an SVG file, which may have been through an editor since.
pub(crate) fn read_recipe(path: &Path) -> Result<Recipe> {
    const ABSENT: &str =
        "it holds no recipe; use an SVG that a sketch wrote for one seed, with its metadata kept";

    xml::with_file(path, |document| match find(document) {
        Ok(Some(recipe)) => Ok(recipe),
        Ok(None) => Err(Error::file(path, ABSENT)),
        Err(reason) => Err(Error::file(path, reason)),
    })
}
