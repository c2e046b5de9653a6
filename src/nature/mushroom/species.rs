//! A kind of mushroom.

use super::{
    axis::SpeciesBend,
    look::Look,
    morph::{self, PinnedLink},
    silhouette::{Part, Silhouette},
};
use crate::{
    Error, Result,
    geom::{Number, Polyline},
};

/// An unknown name that is more like a known one than this, from 0 to 1, gets it as a suggestion.
const WORTH_SUGGESTING: f64 = 0.8;
/// A link's name that is more like the other species' than this is taken for a misspelling of it.
const SURELY_MEANT: f64 = 0.93;

/// A silhouette, and all that grows on it: from the atlas, from a species file, or a blend of two.
#[derive(Clone, Debug, PartialEq)]
pub struct Species {
    pub(crate) name: String,
    pub(crate) common_names: Vec<String>,
    pub(crate) silhouette: Silhouette,
    pub(crate) look: Look,
    pub(crate) bend: SpeciesBend,
    /// The links that it insists on, in morphs to any other species.
    pub(crate) links: Vec<PinnedLink>,
}

impl Species {
    /// The Latin name. It is empty for a blend, and for a file that gives none.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The stem, the gills and the cap of a grown specimen, as (radius, height), about 1 high.
    pub fn silhouette(&self) -> &[Polyline; 3] {
        &self.silhouette.parts
    }

    /// How far a grown one reaches from its axis, with its cap or its rays, for a height of 1.
    ///
    /// ```
    /// use inkcap::nature::mushroom::Species;
    ///
    /// assert!(Species::named("earthstar")?.spread() > Species::named("morel")?.spread());
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    pub fn spread(&self) -> f64 {
        self.silhouette.radius(Part::Cap).max(self.look.ray_reach())
    }

    /// Whether it grows sideways from wood, like a bracket, and so should not be stood on soil.
    ///
    /// ```
    /// use inkcap::nature::mushroom::Species;
    ///
    /// assert!(Species::named("turkey tail")?.is_shelf());
    /// assert!(!Species::named("fly agaric")?.is_shelf());
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    pub fn is_shelf(&self) -> bool {
        self.look.is_shelf()
    }

    /// The species a fraction `t` of the way from this one to `other`. At 0 and 1 it is one of the
    /// two.
    ///
    /// # Errors
    /// If `t` is not from 0 to 1, a file's links cross or seem to misspell the other species' name,
    /// or the silhouette would fold over, which no two of the atlas do.
    pub fn blend(&self, other: &Self, t: impl Number) -> Result<Self> {
        let t = t.number();
        Error::unless_between("blend", t, 0.0..=1.0)?;
        let links = self.links_in_morph(other)?;
        let silhouette = morph::blend(&self.silhouette, &other.silhouette, &links, t);
        let silhouette = silhouette.map_err(|fault| folded_over(t, &fault.reason))?;
        let look = self.look.blend(&other.look, t);

        // The ends of a morph keep their names.
        if t == 0.0 || t == 1.0 {
            let end = if t == 0.0 { self } else { other };
            return Ok(Self {
                silhouette,
                look,
                ..end.clone()
            });
        }
        Ok(Self {
            name: String::new(),
            common_names: Vec::new(),
            silhouette,
            look,
            bend: self.bend.blend(&other.bend, t),
            links: Vec::new(),
        })
    }

    /// Where in `atlas` the species with this Latin name, genus or common name is.
    pub(crate) fn position_in(atlas: &[Self], name: &str) -> Result<usize> {
        if let Some(position) = atlas.iter().position(|species| species.answers_to(name)) {
            return Ok(position);
        }
        let nearest = atlas
            .iter()
            .flat_map(Self::names)
            .max_by(|a, b| likeness(a, name).total_cmp(&likeness(b, name)));
        let advice = match nearest {
            Some(known) if likeness(known, name) > WORTH_SUGGESTING => {
                format!("did you mean {known:?}?")
            }
            _ => {
                let all: Vec<_> = atlas.iter().map(Self::name).collect();
                format!("it has {}", all.join(", "))
            }
        };
        let reason = format!("{name:?} is not in the atlas; {advice}");
        Err(Error::invalid("species", reason))
    }

    /// The Latin name, the genus and the common names.
    fn names(&self) -> impl Iterator<Item = &str> {
        let genus = self.name.split(' ').next();
        let common = self.common_names.iter().map(String::as_str);
        std::iter::once(self.name()).chain(genus).chain(common)
    }

    fn answers_to(&self, name: &str) -> bool {
        self.names()
            .any(|own| !own.is_empty() && simplified(own) == simplified(name))
    }

    /// The links to keep on the way to `other`: this species' own, or else the other's.
    fn links_in_morph(&self, other: &Self) -> Result<Vec<PinnedLink>> {
        let mut links: Vec<_> = self.links_with(other).collect();
        if links.is_empty() {
            links.extend(other.links_with(self).map(PinnedLink::reversed));
        }
        if links.is_empty() {
            self.check_spelling_of(other)?;
            other.check_spelling_of(self)?;
        }
        check_uncrossed(&links)?;
        Ok(links)
    }

    fn links_with(&self, other: &Self) -> impl Iterator<Item = PinnedLink> {
        let links = self.links.iter();
        links.filter(|link| other.answers_to(&link.with)).cloned()
    }

    /// Refuses links that nearly name `other`, which would otherwise be dropped in silence.
    fn check_spelling_of(&self, other: &Self) -> Result {
        for PinnedLink { with, .. } in &self.links {
            if other.names().any(|own| likeness(own, with) > SURELY_MEANT) {
                let meant = &other.name;
                let reason = format!("there are links with {with:?}; did you mean {meant:?}?");
                return Err(Error::invalid("morph", reason));
            }
        }
        Ok(())
    }
}

/// Links may call one species by several names, so only a morph can tell whether they cross.
fn check_uncrossed(links: &[PinnedLink]) -> Result {
    for part in Part::ALL {
        let on_part = links.iter().filter(|link| link.part == part);
        if !on_part.is_sorted_by(|earlier, later| later.follows(earlier)) {
            let reason = format!("the links on the {part} cross; list them in one rising order");
            return Err(Error::invalid("morph", reason));
        }
    }
    Ok(())
}

fn folded_over(t: f64, fault: &str) -> Error {
    let reason =
        format!("at a blend of {t:.2}, {fault}; add [[links]] to one of the species files");
    Error::invalid("morph", reason)
}

/// How alike two names are, from 0 to 1.
fn likeness(one: &str, other: &str) -> f64 {
    strsim::jaro_winkler(&simplified(one), &simplified(other))
}

/// Small letters and digits only, so that case, spaces and punctuation do not count.
fn simplified(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}
