//! The inks and paper that `--palette`, `--paper` and the seed choose.

use crate::{drawing::Palette, random::Rng};

/// How often the seed chooses dark paper, when that is left to it.
const DARK_PAPER_CHANCE: f64 = 0.4;

crate::choice! {
    /// A family of palettes. The seed picks the hues.
    #[non_exhaustive]
    pub enum Family {
        /// One black pen on a warm white, whatever the seed.
        Black,
        /// Black on white, or white on black.
        Bw,
        /// Inks of the paper's hue.
        Mono,
        /// Inks of the paper's hue, and of one 30 to 60 degrees from it.
        Analogous,
        /// Inks of the paper's hue, and of the opposite one.
        Complementary,
        /// One of the last four.
        Auto,
    }
}

crate::choice! {
    /// Whether the paper or the ink is the dark one.
    #[non_exhaustive]
    pub enum Paper {
        /// Dark ink on light paper.
        Light,
        /// Pale ink on dark paper.
        Dark,
    }
}

impl Family {
    /// This family, or for `Auto` the one that the seed picks.
    pub(super) fn settled(self, rng: &Rng) -> Self {
        if self != Self::Auto {
            return self;
        }
        let families = [Self::Bw, Self::Mono, Self::Analogous, Self::Complementary];
        let chosen = rng.fork("family").choice(&families);
        chosen.copied().unwrap_or(self)
    }

    /// A palette of this family. The seed picks the hues, and the paper if none is given.
    pub(super) fn palette(self, paper: Option<Paper>, rng: &Rng) -> Palette {
        let is_dark = match paper {
            Some(paper) => paper == Paper::Dark,
            None => rng.fork("paper").chance(DARK_PAPER_CHANCE),
        };
        // The least and the most by which the second hue differs from the paper's.
        let degrees_apart = match self {
            Self::Black | Self::Auto if paper != Some(Paper::Dark) => return Palette::default(),
            Self::Black | Self::Auto | Self::Bw => return Palette::black_and_white(is_dark),
            Self::Mono => (0.0, 0.0),
            Self::Analogous => (30.0, 60.0),
            Self::Complementary => (180.0, 180.0),
        };
        Palette::of_hues(degrees_apart, is_dark, &mut rng.fork("hues"))
    }
}
