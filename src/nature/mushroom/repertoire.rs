//! What a seed may choose from.

use super::species::Species;

crate::choice! {
    /// The species that a seed chooses from, when it is given none.
    ///
    /// ```
    /// use inkcap::nature::mushroom::{Mushrooms, Repertoire};
    ///
    /// let mut mushrooms = Mushrooms::default();
    /// mushrooms.repertoire = Repertoire::Classic;
    /// ```
    #[non_exhaustive]
    pub enum Repertoire {
        /// The whole atlas, or about half the time a species of its own invention.
        Full,
        /// The first eight of the atlas, or now and then a blend of two. A seed chooses just as it
        /// did in release 0.1.0.
        Classic,
    }
}

impl Repertoire {
    /// The part of `atlas` that it holds.
    pub(super) fn of(self, atlas: &[Species]) -> &[Species] {
        const CLASSIC_SPECIES: usize = 8;
        match self {
            Self::Full => atlas,
            Self::Classic => &atlas[..CLASSIC_SPECIES.min(atlas.len())],
        }
    }
}
