//! Paper and inks that go together.

use super::{Color, Pen, oklch::oklch};
use crate::random::Rng;

/// A paper and one or more inks. One side is dark and muted, and the other bright.
///
/// Each ink is a pen, and so a layer. The paper shows in previews only. The four families are those
/// of Daniel Petho's "terrestrial".
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    paper: Color,
    inks: Vec<Pen>,
}

impl Default for Palette {
    /// One black pen on a warm white.
    fn default() -> Self {
        Self::new(Color::PAPER, [Pen::BLACK])
    }
}

impl Palette {
    /// A palette of your own. With no inks, it has a black pen.
    pub fn new(paper: Color, inks: impl IntoIterator<Item = Pen>) -> Self {
        let mut inks: Vec<Pen> = inks.into_iter().collect();
        if inks.is_empty() {
            inks.push(Pen::BLACK);
        }
        Self { paper, inks }
    }

    /// Black on white, or white on black if the paper is `dark`.
    pub(crate) fn black_and_white(dark: bool) -> Self {
        const WHITE: Color = Color::rgb(255, 255, 255);
        const BLACK_PAPER: Color = Color::rgb(22, 22, 24);
        if dark {
            Self::new(BLACK_PAPER, [Pen::new("white", WHITE)])
        } else {
            Self::new(WHITE, [Pen::BLACK])
        }
    }

    /// Five inks on tinted paper, in two hues that are a number of degrees from the range `apart`.
    pub(crate) fn of_hues(apart: (f64, f64), dark: bool, rng: &mut Rng) -> Self {
        let (nearest, farthest) = apart;
        let first = rng.range(0.0, 360.0);
        let second = first + rng.sign() * rng.range(nearest, farthest);
        let hues = Hues { first, second };

        let scheme = if dark { &DARK_PAPER } else { &LIGHT_PAPER };
        let paper = scheme.paper.color(hues);
        let inks = scheme.inks.iter().map(|shade| shade.pen(hues));
        Self::new(paper, inks)
    }

    /// The colour of the paper.
    pub fn paper(&self) -> Color {
        self.paper
    }

    /// Ink 0 is the main one. The numbers wrap round, so a sketch can use as many as it likes with
    /// any palette.
    pub fn ink(&self, number: usize) -> &Pen {
        &self.inks[number % self.inks.len()]
    }

    /// Whether the main ink is paler than the paper, so that more ink means more light.
    pub fn is_negative(&self) -> bool {
        luma(self.ink(0).color()) > luma(self.paper)
    }
}

/// How light a colour looks, on a scale that serves only to compare two.
fn luma(color: Color) -> u32 {
    let [red, green, blue] = color.to_rgb().map(u32::from);
    // The eye is most sensitive to green, and least to blue.
    2 * red + 7 * green + blue
}

/// The shades of a palette's paper and inks, whatever its two hues are.
struct Scheme {
    paper: Shade,
    /// The main ink comes first.
    inks: [Shade; 5],
}

/// Dark inks on faintly tinted paper.
const LIGHT_PAPER: Scheme = Scheme {
    paper: Shade {
        prefix: "",
        lightness: 0.965,
        chroma: 0.017,
        hue: Hue::First,
    },
    inks: [
        Shade {
            prefix: "dark ",
            lightness: 0.31,
            chroma: 0.065,
            hue: Hue::First,
        },
        Shade {
            prefix: "",
            lightness: 0.51,
            chroma: 0.105,
            hue: Hue::Second,
        },
        Shade {
            prefix: "deep ",
            lightness: 0.38,
            chroma: 0.13,
            hue: Hue::Second,
        },
        Shade {
            prefix: "soft ",
            lightness: 0.45,
            chroma: 0.1,
            hue: Hue::First,
        },
        Shade {
            prefix: "blackish ",
            lightness: 0.24,
            chroma: 0.04,
            hue: Hue::Second,
        },
    ],
};

/// Pale inks on dark paper.
const DARK_PAPER: Scheme = Scheme {
    paper: Shade {
        prefix: "",
        lightness: 0.25,
        chroma: 0.035,
        hue: Hue::First,
    },
    inks: [
        Shade {
            prefix: "pale ",
            lightness: 0.93,
            chroma: 0.07,
            hue: Hue::First,
        },
        Shade {
            prefix: "",
            lightness: 0.77,
            chroma: 0.12,
            hue: Hue::Second,
        },
        Shade {
            prefix: "bright ",
            lightness: 0.88,
            chroma: 0.14,
            hue: Hue::Second,
        },
        Shade {
            prefix: "soft ",
            lightness: 0.8,
            chroma: 0.1,
            hue: Hue::First,
        },
        Shade {
            prefix: "whitish ",
            lightness: 0.97,
            chroma: 0.02,
            hue: Hue::Second,
        },
    ],
};

/// A lighter or darker form of one of a palette's hues.
struct Shade {
    /// What goes before the hue's name in the name of a pen.
    prefix: &'static str,
    /// From 0 for black to 1 for white.
    lightness: f64,
    /// From 0 for grey to about 0.3 for the most vivid colours.
    chroma: f64,
    hue: Hue,
}

/// Which of a palette's two hues.
enum Hue {
    First,
    Second,
}

/// A palette's two hues, as angles in Oklab.
#[derive(Clone, Copy)]
struct Hues {
    first: f64,
    second: f64,
}

impl Shade {
    fn degrees(&self, hues: Hues) -> f64 {
        match self.hue {
            Hue::First => hues.first,
            Hue::Second => hues.second,
        }
    }

    fn color(&self, hues: Hues) -> Color {
        oklch(self.lightness, self.chroma, self.degrees(hues))
    }

    /// A pen with a name such as "dark teal".
    fn pen(&self, hues: Hues) -> Pen {
        let name = format!("{}{}", self.prefix, hue_name(self.degrees(hues)));
        Pen::new(&name, self.color(hues))
    }
}

/// Names for hues, each with the angle in Oklab at which it ends.
const HUE_NAMES: [(&str, f64); 11] = [
    ("rose", 12.0),
    ("red", 40.0),
    ("orange", 68.0),
    ("ochre", 98.0),
    ("olive", 125.0),
    ("green", 168.0),
    ("teal", 215.0),
    ("blue", 275.0),
    ("violet", 315.0),
    ("magenta", 345.0),
    ("rose", 360.0),
];

fn hue_name(degrees: f64) -> &'static str {
    let degrees = degrees.rem_euclid(360.0);
    let found = HUE_NAMES.iter().find(|(_, end)| degrees <= *end);
    found.map_or("", |(name, _)| name)
}
