//! Mushroom species as a parameter.

use std::{ops::Deref, path::Path};

use serde_json::Value as Json;

use crate::{
    Error,
    format::read_definition,
    nature::mushroom::Species,
    params::{Kind, Value, is_auto},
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

/// One species, and what a recipe holds of it.
struct Entry {
    species: Species,
    source: String,
}

impl SpeciesList {
    /// An empty list, for species to blend: the studio's menu for it offers them in pairs.
    pub fn pairs() -> Self {
        Self {
            offers_pairs: true,
            ..Self::default()
        }
    }

    fn set(&mut self, entries: crate::Result<Vec<Entry>>) -> Result<(), String> {
        let entries = entries.map_err(Error::reason)?;
        self.species.clear();
        self.sources.clear();
        for Entry { species, source } in entries {
            self.species.push(species);
            self.sources.push(source);
        }
        Ok(())
    }
}

impl Deref for SpeciesList {
    type Target = [Species];

    fn deref(&self) -> &[Species] {
        &self.species
    }
}

impl Value for SpeciesList {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        // One file may have a comma in its name.
        if names_a_file(text) && Path::new(text).is_file() {
            return self.set(Entry::from_flag(text).map(|entry| vec![entry]));
        }
        self.set(entries(text, Entry::from_flag))
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        self.set(entries(text, Entry::from_atlas))
    }

    fn json(&self) -> Json {
        if self.sources.is_empty() {
            "auto".into()
        } else {
            self.sources.clone().into()
        }
    }

    fn examples(&self) -> Vec<String> {
        let names: Vec<&str> = Species::atlas().iter().map(Species::name).collect();
        let mut examples = vec!["auto".to_owned()];
        for (i, name) in names.iter().enumerate() {
            if self.offers_pairs {
                let next = names[(i + 1) % names.len()];
                examples.push(format!("{name},{next}"));
            } else {
                examples.push((*name).to_owned());
            }
        }
        examples
    }

    #[cfg(feature = "studio")]
    fn editor(&self) -> Option<&'static crate::params::Editor> {
        Some(&super::modeller::MODELLER)
    }
}

/// Reads `auto`, a recipe's JSON list of sources, or items with commas between them.
fn entries(text: &str, read_item: fn(&str) -> crate::Result<Entry>) -> crate::Result<Vec<Entry>> {
    if is_auto(text) {
        return Ok(Vec::new());
    }
    match serde_json::from_str::<Vec<String>>(text) {
        Ok(sources) => sources.into_iter().map(Entry::from_recipe).collect(),
        Err(_) => text.split(',').map(str::trim).map(read_item).collect(),
    }
}

impl Entry {
    fn from_flag(item: &str) -> crate::Result<Self> {
        if !names_a_file(item) {
            return Self::from_atlas(item);
        }
        let definition = read_definition(Path::new(item))?;
        Ok(Self {
            species: definition.species,
            source: definition.text,
        })
    }

    fn from_atlas(name: &str) -> crate::Result<Self> {
        let species = Species::named(name)?;
        let source = species.name().into();
        Ok(Self { species, source })
    }

    fn from_recipe(source: String) -> crate::Result<Self> {
        // Every species file has an equals sign, and no name does.
        let species = if source.contains('=') {
            Species::from_toml(&source)?
        } else {
            Species::named(&source)?
        };
        Ok(Self { species, source })
    }
}

fn names_a_file(item: &str) -> bool {
    let extension = Path::new(item).extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("toml")
        || extension.eq_ignore_ascii_case("svg")
        || item.contains(['/', '\\'])
}
