//! Mushroom species as a parameter.

use std::{ops::Deref, path::Path};

use serde_json::Value as Json;

use crate::{
    Error,
    format::read_definition,
    nature::mushroom::Species,
    params::{Kind, Value},
};

/// A parameter that takes species, separated by commas: each a name from the atlas, or a `.toml` or
/// `.svg` file. It reads as a slice of [`Species`].
///
/// A recipe holds the files' contents, so it replays without them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SpeciesList {
    species: Vec<Species>,
    /// For each, its name in the atlas or the text of its file.
    sources: Vec<String>,
    offers_pairs: bool,
}

impl Deref for SpeciesList {
    type Target = [Species];

    fn deref(&self) -> &[Species] {
        &self.species
    }
}

fn is_file(item: &str) -> bool {
    let extension = Path::new(item).extension().unwrap_or_default();
    ["toml", "svg"]
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known))
        || item.contains(['/', '\\'])
}

fn from_flag(item: &str) -> crate::Result<(Species, String)> {
    if is_file(item) {
        return read_definition(Path::new(item))
            .map(|definition| (definition.species, definition.text));
    }
    from_atlas(item)
}

fn from_atlas(name: &str) -> crate::Result<(Species, String)> {
    Species::named(name).map(|species| (species.clone(), species.name().into()))
}

fn from_recipe(source: String) -> crate::Result<(Species, String)> {
    Ok((
        if source.contains('=') {
            Species::from_toml(&source)
        } else {
            Species::named(&source)
        }?,
        source,
    ))
}

impl SpeciesList {
    /// An empty list, for species to blend: the studio's menu for it offers them in pairs.
    pub fn pairs() -> Self {
        Self {
            offers_pairs: true,
            ..Self::default()
        }
    }

    fn take(
        &mut self,
        text: &str,
        is_one: bool,
        item: fn(&str) -> crate::Result<(Species, String)>,
    ) -> Result<(), String> {
        let items: crate::Result<Vec<_>> = match serde_json::from_str::<Vec<String>>(text) {
            Ok(sources) => sources.into_iter().map(from_recipe).collect(),
            Err(_) if text.trim().eq_ignore_ascii_case("auto") => Ok(Vec::new()),
            Err(_) if is_one => item(text).map(|item| vec![item]),
            Err(_) => text.split(',').map(str::trim).map(item).collect(),
        };
        (self.species, self.sources) = items.map_err(Error::reason)?.into_iter().unzip();
        Ok(())
    }
}

impl Value for SpeciesList {
    fn kind(&self) -> Kind {
        Kind::Species
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        // One file may have a comma in its name.
        self.take(text, is_file(text) && Path::new(text).is_file(), from_flag)
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        self.take(text, false, from_atlas)
    }

    fn examples(&self) -> Vec<String> {
        let names = || Species::atlas().iter().map(Species::name);
        let example = |(name, next): (&str, &str)| {
            if self.offers_pairs {
                format!("{name},{next}")
            } else {
                name.into()
            }
        };
        ["auto".into()]
            .into_iter()
            .chain(names().zip(names().cycle().skip(1)).map(example))
            .collect()
    }

    fn json(&self) -> Json {
        if self.sources.is_empty() {
            "auto".into()
        } else {
            self.sources.clone().into()
        }
    }
}
