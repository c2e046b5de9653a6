//! Profile lines, one behind another.

use super::{ground::Ground, view::View};
use crate::scene::{Line3, Mesh, Scene};

/// The look of the profiles. Lengths are in pen widths.
struct Ridges {
    /// The distance between unbroken profiles.
    interval: f64,
    /// The room that an unbroken profile keeps from earlier lines.
    clearance: f64,
    /// The room that a profile in the shade keeps.
    shade_clearance: f64,
    /// The tone at which each profile in the shade starts, in turn. They differ, to blur its edge.
    shade_tones: [f64; 4],
    /// The tone is that of the slope over this distance to each side.
    tone_reach: f64,
}

const RIDGES: Ridges = Ridges {
    interval: 5.2,
    clearance: 1.1,
    shade_clearance: 1.5,
    shade_tones: [0.47, 0.57, 0.43, 0.52],
    tone_reach: 3.0,
};

/// Adds unbroken profiles square to the view. In the shade, another runs between each two.
pub(super) fn add(scene: &mut Scene, mesh: &Mesh, land: &dyn Ground, view: &View) {
    for line in profiles(mesh, land, view, 0.0).into_iter().flatten() {
        scene.add_line(line.pen(view.land_ink()).keep_clear(RIDGES.clearance));
    }

    // These come second, so that they give way to the unbroken ones.
    let min_tones = RIDGES.shade_tones.into_iter().cycle();
    for (profile, min_tone) in profiles(mesh, land, view, 0.5).iter().zip(min_tones) {
        for line in view.shaded_parts(land, profile, RIDGES.tone_reach, min_tone) {
            scene.add_line(line.keep_clear(RIDGES.shade_clearance));
        }
    }
}

/// Evenly spaced slices from back to front, moved forward by `shift` of the interval between them.
fn profiles(mesh: &Mesh, land: &dyn Ground, view: &View, shift: f64) -> Vec<Vec<Line3>> {
    // No part of the land is this far from the origin.
    let beyond = land.area().x1 + land.area().y1;
    let interval = RIDGES.interval * view.pen_width;
    let last = (beyond / interval) as i32;
    let distances: Vec<f64> = (-last..=last)
        .map(|i| (f64::from(i) + shift) * interval)
        .collect();
    mesh.slices(view.front, &distances)
}
