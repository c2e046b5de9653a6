//! Gullies and spurs, which give strokes something to follow down a slope.

use super::{
    ground::Ground,
    land::{Land, SIDE},
    noise::lattice,
};
use crate::geom::{Vec2, direction, heading, smoothstep};

/// The look of the gullies.
struct Gullies {
    /// How many of the broadest fit along a side.
    broadest: f64,
    /// Their depth, for each unit of slope and of wavelength.
    depth: f64,
    /// They begin on land of this slope, and are in full on land of that.
    first_slope: f64,
    full_slope: f64,
    /// They follow the slope as taken over this share of a wavelength to each side.
    slope_reach: f64,
    /// Fine ones fade out between these shares of the land's highest frequency.
    fade_start: f64,
    fade_end: f64,
}

const GULLIES: Gullies = Gullies {
    broadest: 7.0,
    depth: 0.13,
    first_slope: 0.1,
    full_slope: 0.6,
    slope_reach: 0.3,
    fade_start: 0.25,
    fade_end: 0.8,
};

/// Cuts gullies of ever finer sizes, stopping short of `max_frequency` to a side.
///
/// Each size follows the slope as the broader ones left it, so they branch. `erosion` multiplies
/// their depth, and `offset` picks their pattern.
pub(super) fn erode(mut land: Land, erosion: f64, max_frequency: f64, offset: Vec2) -> Land {
    let fade_start = GULLIES.fade_start * max_frequency;
    let fade_end = GULLIES.fade_end * max_frequency;
    let mut frequency = GULLIES.broadest;
    while frequency < fade_end {
        let strength = erosion * smoothstep(fade_end, fade_start, frequency);
        land = cut(&land, frequency, strength, offset);
        frequency *= 2.0;
    }
    land
}

/// Cuts gullies of one size, `frequency` to a side.
fn cut(land: &Land, frequency: f64, strength: f64, offset: Vec2) -> Land {
    let wavelength = SIDE / frequency;
    let full_depth = strength * GULLIES.depth * wavelength;
    land.map(|place, height| {
        let p = place * SIDE;
        let gradient = land.gradient(p.to_point(), GULLIES.slope_reach * wavelength);
        let slope = gradient.length();
        // Level land has no direction for a gully to take.
        if slope == 0.0 {
            return height;
        }
        let onset = smoothstep(GULLIES.first_slope, GULLIES.full_slope, slope);
        let depth = full_depth * slope.min(1.0) * onset;
        height + depth * grooves(p / wavelength + offset * frequency, gradient / slope)
    })
}

/// From -1 in a gully to 1 on a spur, at `p` in wavelengths, for grooves that run along `uphill`.
///
/// Short waves round scattered centres are summed as phasors, after Tricard and others, "Procedural
/// Phasor Noise" (2019). The phase then drives a zigzag, which has sharp crests as a sine has not.
fn grooves(p: Vec2, uphill: Vec2) -> f64 {
    /// How far a wave reaches from its centre, in wavelengths. It is no further than the next cell.
    const REACH: f64 = 1.25;

    let across = uphill.turn_90();
    let cell = p.floor();
    let mut sum = Vec2::ZERO;
    // Only the waves of this cell and of the eight round it can reach `p`.
    for row in [-1, 0, 1] {
        for column in [-1, 0, 1] {
            let from_center = p - wave_center(cell.x as i64 + column, cell.y as i64 + row);
            let nearness = 1.0 - from_center.hypot2() / (REACH * REACH);
            if nearness > 0.0 {
                let phasor = direction(360.0 * from_center.dot(across));
                sum += phasor * (nearness * nearness * nearness);
            }
        }
    }
    // Where the waves cancel, the phase is unsteady, so the grooves fade.
    let strength = (2.0 * sum.length()).min(1.0);
    let zigzag = 1.0 - heading(sum).abs() / 90.0;
    strength * zigzag
}

/// A fixed, random place in the middle half of a cell that is one wavelength wide.
fn wave_center(x: i64, y: i64) -> Vec2 {
    const MARGIN: f64 = 0.25;

    Vec2::new(
        x as f64 + MARGIN + 0.5 * lattice(x, y),
        y as f64 + MARGIN + 0.5 * lattice(y, !x),
    )
}
