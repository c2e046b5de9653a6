//! Paper and inks that go together.

use super::{Color, Pen};
use crate::{geom::direction, random::Rng};

/// Names for hues, each with the angle in Oklab at which it ends.
const HUES: [(&str, f64); 11] = [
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
        inks.extend(inks.is_empty().then_some(Pen::BLACK));
        Self { paper, inks }
    }

    /// Black on white, or white on black if the paper is `dark`.
    pub(crate) fn black_and_white(dark: bool) -> Self {
        let (white, black) = (Color::rgb(255, 255, 255), Color::rgb(22, 22, 24));
        if dark {
            Self::new(black, [Pen::new("white", white)])
        } else {
            Self::new(white, [Pen::BLACK])
        }
    }

    /// Five inks on tinted paper, in two hues that are a number of degrees from the range `apart`.
    pub(crate) fn of_hues(apart: (f64, f64), dark: bool, rng: &mut Rng) -> Self {
        let first = rng.range(0.0, 360.0);
        let second = first + rng.sign() * rng.range(apart.0, apart.1);
        let ink = |shade: &str, lightness: f64, chroma: f64, hue: f64| {
            let name = HUES
                .iter()
                .find(|(_, end)| hue.rem_euclid(360.0) <= *end)
                .map_or("", |(name, _)| name);
            Pen::new(&format!("{shade}{name}"), oklch(lightness, chroma, hue))
        };
        if dark {
            Self::new(
                oklch(0.25, 0.035, first),
                [
                    ink("pale ", 0.93, 0.07, first),
                    ink("", 0.77, 0.12, second),
                    ink("bright ", 0.88, 0.14, second),
                    ink("soft ", 0.8, 0.1, first),
                    ink("whitish ", 0.97, 0.02, second),
                ],
            )
        } else {
            Self::new(
                oklch(0.965, 0.017, first),
                [
                    ink("dark ", 0.31, 0.065, first),
                    ink("", 0.51, 0.105, second),
                    ink("deep ", 0.38, 0.13, second),
                    ink("soft ", 0.45, 0.1, first),
                    ink("blackish ", 0.24, 0.04, second),
                ],
            )
        }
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
        let luma = |color: Color| {
            color
                .to_rgb()
                .into_iter()
                .zip([2, 7, 1])
                .map(|(c, weight)| u32::from(c) * weight)
                .sum::<u32>()
        };
        luma(self.ink(0).color()) > luma(self.paper)
    }
}

/// From Oklab (Ottosson, 2020), in which every hue of one lightness looks equally light.
fn oklch(lightness: f64, chroma: f64, hue: f64) -> Color {
    const TO_CONES: [[f64; 2]; 3] = [
        [0.396_337_8, 0.215_803_8],
        [-0.105_561_3, -0.063_854_2],
        [-0.089_484_2, -1.291_485_5],
    ];
    const TO_RGB: [[f64; 3]; 3] = [
        [4.076_741_7, -3.307_711_6, 0.230_969_9],
        [-1.268_438_0, 2.609_757_4, -0.341_319_4],
        [-0.004_196_1, -0.703_418_6, 1.707_614_7],
    ];
    let tint = direction(hue) * chroma;
    let cones = TO_CONES
        .map(|[a, b]| lightness + a * tint.x + b * tint.y)
        .map(|root| root * root * root);
    let linear = TO_RGB.map(|row| {
        row.iter()
            .zip(cones)
            .map(|(weight, cone)| weight * cone)
            .sum::<f64>()
    });
    // A colour that no screen shows is made greyer, since clipping it would change its hue.
    if chroma > 0.001
        && linear
            .iter()
            .any(|channel| !(-0.001..1.001).contains(channel))
    {
        return oklch(lightness, 0.95 * chroma, hue);
    }
    let [red, green, blue] = linear.map(|linear| {
        let encoded = if linear < 0.003_130_8 {
            12.92 * linear
        } else {
            1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055
        };
        (255.0 * encoded).round() as u8
    });
    Color::rgb(red, green, blue)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn oklch_gives_the_srgb_primaries_at_their_published_coordinates() {
        assert_eq!(oklch(0.627_96, 0.257_68, 29.234), Color::rgb(255, 0, 0));
        assert_eq!(oklch(0.866_44, 0.294_83, 142.495), Color::rgb(0, 255, 0));
        assert_eq!(oklch(0.452_01, 0.313_21, 264.052), Color::rgb(0, 0, 255));
    }
}
