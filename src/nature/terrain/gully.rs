//! Gullies and spurs, which give strokes something to follow down a slope.

use super::noise::lattice;
use crate::geom::{Vec2, direction};

/// How far a wave reaches from its centre, in cells. A cell is one wavelength.
const REACH: f64 = 1.25;

/// From -1 in a gully to 1 on a spur, at `p` in wavelengths, for grooves that run along `downhill`.
///
/// Short waves round scattered centres are summed as phasors, after Tricard and others, "Procedural
/// Phasor Noise" (2019). The phase then drives a zigzag, which has sharp crests as a sine has not.
pub(super) fn grooves(p: Vec2, downhill: Vec2) -> f64 {
    let (across, home) = (downhill.turn_90(), p.floor());
    let mut sum = Vec2::ZERO;
    for i in 0..9 {
        let (x, y) = (home.x as i64 + i % 3 - 1, home.y as i64 + i / 3 - 1);
        let center = Vec2::new(
            x as f64 + 0.25 + 0.5 * lattice(x, y),
            y as f64 + 0.25 + 0.5 * lattice(y, !x),
        );
        let nearness = 1.0 - (p - center).hypot2() / (REACH * REACH);
        if nearness > 0.0 {
            sum += direction(360.0 * (p - center).dot(across)) * (nearness * nearness * nearness);
        }
    }
    // Where the waves cancel, the phase is unsteady, so the grooves fade.
    let strength = (2.0 * sum.length()).min(1.0);
    strength * (1.0 - crate::geom::heading(sum).abs() / 90.0)
}
