//! Colours by lightness, chroma and hue.
//!
//! These are the polar coordinates of Oklab (Ottosson, 2020), in which every hue of one lightness
//! looks equally light.

use std::ops::Range;

use super::Color;
use crate::geom::direction;

/// For each kind of cone in the eye, what Oklab's a and b add to the cube root of its response.
const TO_CONES: [[f64; 2]; 3] = [
    [0.396_337_8, 0.215_803_8],
    [-0.105_561_3, -0.063_854_2],
    [-0.089_484_2, -1.291_485_5],
];
/// For linear red, green and blue, the weight of each cone's response.
const TO_RGB: [[f64; 3]; 3] = [
    [4.076_741_7, -3.307_711_6, 0.230_969_9],
    [-1.268_438_0, 2.609_757_4, -0.341_319_4],
    [-0.004_196_1, -0.703_418_6, 1.707_614_7],
];

/// The amounts of a primary that a screen can show, with a little slack for rounding.
const ON_SCREEN: Range<f64> = -0.001..1.001;
/// The share of its chroma that a colour keeps at each step toward what a screen can show.
const FADE: f64 = 0.95;
/// A colour of no more chroma than this is grey, and fades no further.
const GREY: f64 = 0.001;

/// The colour with a `lightness` from 0 to 1, a `chroma` from 0 to about 0.3, and a `hue` in
/// degrees.
pub(super) fn oklch(lightness: f64, chroma: f64, hue: f64) -> Color {
    let linear = linear_rgb(lightness, chroma, hue);
    let is_on_screen = linear.iter().all(|amount| ON_SCREEN.contains(amount));
    // A colour that no screen shows is made greyer, since clipping it would change its hue.
    if chroma > GREY && !is_on_screen {
        return oklch(lightness, FADE * chroma, hue);
    }
    let [red, green, blue] = linear.map(to_srgb);
    Color::rgb(red, green, blue)
}

fn linear_rgb(lightness: f64, chroma: f64, hue: f64) -> [f64; 3] {
    let tint = direction(hue) * chroma;
    let roots = TO_CONES.map(|[a, b]| lightness + a * tint.x + b * tint.y);
    let [long, medium, short] = roots.map(|root| root * root * root);
    TO_RGB.map(|weights| weights[0] * long + weights[1] * medium + weights[2] * short)
}

/// The byte for a linear amount of light, by sRGB's standard curve.
fn to_srgb(linear: f64) -> u8 {
    let encoded = if linear < 0.003_130_8 {
        12.92 * linear
    } else {
        1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055
    };
    (255.0 * encoded).round() as u8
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
