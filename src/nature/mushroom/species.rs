//! A kind of mushroom.

use std::sync::LazyLock;

use super::{
    axis::Sway,
    definition::Definition,
    look::Look,
    morph::{self, Pin},
    silhouette::Silhouette,
};
use crate::{
    Error, Result,
    geom::{Number, Polyline},
};

pub(super) const FILES: [&str; 8] = [
    include_str!("atlas/amanita.toml"),
    include_str!("atlas/coprinus.toml"),
    include_str!("atlas/cantharellus.toml"),
    include_str!("atlas/mycena.toml"),
    include_str!("atlas/russula.toml"),
    include_str!("atlas/boletus.toml"),
    include_str!("atlas/macrolepiota.toml"),
    include_str!("atlas/morchella.toml"),
];

static ATLAS: LazyLock<Vec<Species>> = LazyLock::new(|| {
    FILES
        .iter()
        .filter_map(|file| Species::from_toml(file).ok())
        .collect()
});

/// A silhouette, and all that grows on it: from the atlas, from a species file, or a blend of two.
#[derive(Clone, Debug, PartialEq)]
pub struct Species {
    pub(super) name: String,
    pub(super) common: Vec<String>,
    pub(super) silhouette: Silhouette,
    pub(super) look: Look,
    pub(super) sway: Sway,
    /// The links that its file asks for, each with the name of the other species.
    pub(super) pins: Vec<(String, Pin)>,
}

/// Small letters and digits only, so that case, spaces and punctuation do not count.
fn folded(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

impl Species {
    /// The built-in species.
    pub fn atlas() -> &'static [Self] {
        &ATLAS
    }

    /// The species of the atlas with this Latin name, genus or common name, in any letter case.
    ///
    /// # Errors
    /// If there is none. The message suggests the nearest.
    pub fn named(name: &str) -> Result<Self> {
        if let Some(species) = Self::atlas()
            .iter()
            .find(|species| species.answers_to(name))
        {
            return Ok(species.clone());
        }
        let likeness = |known: &&str| strsim::jaro_winkler(&folded(known), &folded(name));
        let nearest = Self::atlas()
            .iter()
            .flat_map(Self::names)
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let advice = match nearest.filter(|known| likeness(known) > 0.8) {
            Some(known) => format!("did you mean {known:?}?"),
            None => format!(
                "it has {}",
                Self::atlas()
                    .iter()
                    .map(Self::name)
                    .collect::<Vec<_>>()
                    .join(", ")
            ),
        };
        Err(Error::invalid(
            "species",
            format!("{name:?} is not in the atlas; {advice}"),
        ))
    }

    /// Reads the text of a species file. [`read_species`](crate::format::read_species) reads a file,
    /// and so can follow a silhouette that is in another.
    ///
    /// # Errors
    /// For any mistake, with its line.
    pub fn from_toml(text: &str) -> Result<Self> {
        let no_files = |_: &str| Err("a traced silhouette can be named only in a file".to_owned());
        Definition::parse(text, no_files)
            .map(|definition| definition.species)
            .map_err(|reason| Error::invalid("species", reason))
    }

    /// The Latin name. It is empty for a blend, and for a file that gives none.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The stem, the gills and the cap of a grown specimen, as (radius, height), about 1 high.
    pub fn silhouette(&self) -> &[Polyline; 3] {
        &self.silhouette.0
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        [self.name()]
            .into_iter()
            .chain(self.name.split(' ').next())
            .chain(self.common.iter().map(String::as_str))
    }

    fn answers_to(&self, name: &str) -> bool {
        self.names()
            .any(|own| !own.is_empty() && folded(own) == folded(name))
    }

    /// The species a fraction `t` of the way from this one to `other`. At 0 and 1 it is one of the two.
    ///
    /// # Errors
    /// If `t` is not from 0 to 1, a file's links seem to misspell the other species' name, or the
    /// silhouette would fold over, which no two of the atlas do.
    pub fn blend(&self, other: &Self, t: impl Number) -> Result<Self> {
        let t = t.number();
        Error::unless_between("blend", t, 0.0..=1.0)?;
        let asked = |by: &Self, of: &Self| {
            by.pins
                .iter()
                .filter(|(name, _)| of.answers_to(name))
                .map(|(_, pin)| pin.clone())
                .collect()
        };
        let mut pins: Vec<Pin> = asked(self, other);
        if pins.is_empty() {
            pins = asked(other, self);
            pins.iter_mut().for_each(|pin| pin.fractions.reverse());
        }
        for (by, of) in [(self, other), (other, self)]
            .into_iter()
            .filter(|_| pins.is_empty())
        {
            let is_near = |name: &&String| {
                of.names()
                    .any(|own| strsim::jaro_winkler(&folded(own), &folded(name)) > 0.93)
            };
            if let Some(name) = by.pins.iter().map(|(name, _)| name).find(is_near) {
                return Err(Error::invalid(
                    "morph",
                    format!("there are links with {name:?}; did you mean {:?}?", of.name),
                ));
            }
        }
        let silhouette =
            morph::blend(&self.silhouette, &other.silhouette, &pins, t).map_err(|reason| {
                Error::invalid(
                    "morph",
                    format!(
                        "at a blend of {t:.2}, {reason}; add [[links]] to one of the species files"
                    ),
                )
            })?;
        let look = self.look.blend(&other.look, t);
        Ok(
            match [(0.0, self), (1.0, other)]
                .into_iter()
                .find(|(end, _)| *end == t)
            {
                Some((_, end)) => Self {
                    silhouette,
                    look,
                    ..end.clone()
                },
                None => Self {
                    name: String::new(),
                    common: Vec::new(),
                    silhouette,
                    look,
                    sway: self.sway.blend(&other.sway, t),
                    pins: Vec::new(),
                },
            },
        )
    }
}
