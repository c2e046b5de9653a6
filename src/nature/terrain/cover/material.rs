//! What covers the land, and the stroke that each cover is drawn with.

use crate::{
    drawing::{Palette, Pen},
    geom::smoothstep,
    random::Rng,
    shade::Engraver,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::nature::terrain) enum Material {
    Snow,
    Cliff,
    Scree,
    Meadow,
    Forest,
    Water,
    /// The rough grass at the eye's feet.
    Turf,
}

/// How one material is engraved. Tones are shares of the paper, and lengths are in pen widths.
pub(in crate::nature::terrain) struct Stroke {
    /// The tone in full sun, and in full shade.
    pub lit: f64,
    pub shaded: f64,
    /// On dark paper, the brightness of its lights, from 0 to 1.
    pub brightest: f64,
    /// Lines that would be further apart than this break into flicks.
    widest: f64,
    /// The length of a flick.
    flick: f64,
    /// 0 is ruled, and 1 a steady hand.
    waver: f64,
    /// Which of the palette's inks it takes.
    ink: usize,
}

const SNOW: Stroke = Stroke {
    lit: 0.0,
    shaded: 0.24,
    brightest: 1.0,
    widest: 4.5,
    flick: 9.0,
    waver: 0.5,
    ink: 0,
};

const CLIFF: Stroke = Stroke {
    lit: 0.25,
    shaded: 0.82,
    brightest: 0.9,
    widest: 4.5,
    flick: 14.0,
    waver: 1.6,
    ink: 0,
};

const SCREE: Stroke = Stroke {
    lit: 0.26,
    shaded: 0.6,
    brightest: 0.8,
    widest: 3.2,
    flick: 9.0,
    waver: 0.7,
    ink: 0,
};

const MEADOW: Stroke = Stroke {
    lit: 0.12,
    shaded: 0.5,
    brightest: 0.72,
    widest: 5.0,
    flick: 14.0,
    waver: 0.8,
    ink: 0,
};

const FOREST: Stroke = Stroke {
    lit: 0.5,
    shaded: 0.85,
    brightest: 0.8,
    widest: 4.5,
    flick: 9.0,
    waver: 1.5,
    ink: 0,
};

const WATER: Stroke = Stroke {
    lit: 0.1,
    shaded: 0.8,
    brightest: 0.7,
    widest: 4.5,
    flick: 22.0,
    waver: 0.3,
    ink: 1,
};

const TURF: Stroke = Stroke {
    lit: 0.15,
    shaded: 0.85,
    brightest: 0.8,
    widest: 3.0,
    flick: 8.0,
    waver: 1.5,
    ink: 0,
};

impl Material {
    /// All that the country itself has.
    pub const ALL: [Self; 6] = [
        Self::Forest,
        Self::Cliff,
        Self::Scree,
        Self::Meadow,
        Self::Snow,
        Self::Water,
    ];

    pub fn stroke(self) -> &'static Stroke {
        match self {
            Self::Snow => &SNOW,
            Self::Cliff => &CLIFF,
            Self::Scree => &SCREE,
            Self::Meadow => &MEADOW,
            Self::Forest => &FOREST,
            Self::Water => &WATER,
            Self::Turf => &TURF,
        }
    }

    /// `tone`, moved to bare paper or to unbroken lines if it would be a rain of flicks. Scree and
    /// turf are meant to be.
    pub fn unbroken(self, tone: f64) -> f64 {
        let palest = 1.0 / self.stroke().widest;
        match self {
            Self::Scree | Self::Turf => tone * smoothstep(0.08, 0.14, tone),
            _ => tone.max(palest) * smoothstep(0.45 * palest, 0.62 * palest, tone),
        }
    }

    pub fn pen(self, palette: &Palette) -> &Pen {
        palette.ink(self.stroke().ink)
    }

    pub fn engraver(self, rng: &Rng) -> Engraver {
        let stroke = self.stroke();
        Engraver::lines()
            .widest(stroke.widest)
            .flicks(stroke.flick)
            .waver(stroke.waver)
            .seed(&mut rng.fork(format!("{self:?}")))
    }
}
