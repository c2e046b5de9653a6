//! Tufts of grass along the ground.

use super::stalk;
use crate::{
    geom::{Lines, Rect},
    nature::pick::{Between, Pick},
    nature::roots::ground::Ground,
    random::Rng,
};

/// Tufts from one side of `area` to the other, unevenly spaced.
pub(crate) fn grass(ground: &Ground, area: Rect, pen_width: f64, rng: &mut Rng) -> Lines {
    // The greatest height, as a share of the area's shorter side, and of the sky.
    const MOST_OF_AREA: f64 = 0.055;
    const MOST_OF_SKY: f64 = 0.8;
    // These are shares of that height.
    const HEIGHT: Between = 0.3..=1.0;
    const LEFT_MARGIN: Between = 0.6..=1.2;
    const RIGHT_MARGIN: f64 = 0.7;
    // The least distance between tufts, in pen widths.
    const LEAST_SPACING: f64 = 8.0;

    let sky = area.y1 - ground.level();
    let tallest = (MOST_OF_AREA * area.size().min_side()).min(MOST_OF_SKY * sky);
    let mut blades = Lines::new();
    let mut x = area.x0 + tallest * LEFT_MARGIN.pick(rng);
    while x < area.x1 - RIGHT_MARGIN * tallest {
        let height = tallest * HEIGHT.pick(rng);
        blades.extend(tuft(ground, x, height, pen_width, rng));
        // The product of two random factors gives clumps, with a few long gaps.
        x += LEAST_SPACING * pen_width + tallest * rng.range(0.1, 1.5) * rng.range(0.5, 1.5);
    }
    blades
}

/// A fan of blades round `x`. A taller one has more.
fn tuft(ground: &Ground, x: f64, height: f64, pen_width: f64, rng: &mut Rng) -> Lines {
    // The height that earns a blade, and what a blade adds to each side of the foot, in pen widths.
    const HEIGHT_PER_BLADE: f64 = 3.2;
    const FOOT_PER_BLADE: f64 = 0.9;
    const MOST_BLADES: f64 = 9.0;
    // A blade's length, as a share of the height.
    const LENGTH: Between = 0.55..=1.0;
    // In degrees, for the outermost blades.
    const LEAN: f64 = 26.0;
    const DROOP: f64 = 60.0;
    // Degrees of droop that any blade may add, more often to the right.
    const WIND: Between = -20.0..=30.0;

    let count = (height / (HEIGHT_PER_BLADE * pen_width)).clamp(2.0, MOST_BLADES) as usize;
    let mut blades = Lines::new();
    for i in 0..count {
        let side = stalk::side_in_fan(i as f64 + rng.range(0.2, 0.8), count);
        let foot = ground.at(x + side * count as f64 * FOOT_PER_BLADE * pen_width);
        let length = height * LENGTH.pick(rng);
        let arch = stalk::arch(LEAN * side, DROOP * side + WIND.pick(rng));
        blades.push(stalk::stand(&arch, foot, length));
    }
    blades
}
