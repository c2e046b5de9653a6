//! Water.

use super::{SIDE, Setting, land::Land, slab::wall};
use crate::{
    Result,
    geom::{Polyline, Rect, lerp, smoothstep},
    random::Rng,
    scene::{DVec3, Hatch, Line3, Mesh, Scene, Style},
};

/// The water stands this far inside the cut faces, so that the land's own hide it.
const INSET: f64 = 0.05;
/// The distance between ripples on the page, and the length of one, in pen widths.
const SPACING: f64 = 2.5;
const LENGTH: f64 = 34.0;

/// A level surface ruled with ripples, which break up away from the shore, and its sides.
/// `tone`, from 0 to 1, is how much of the open water is ruled.
pub(super) fn add(
    scene: &mut Scene,
    land: &Land,
    level: f64,
    tone: f64,
    setting: &Setting,
    rng: &mut Rng,
) -> Result {
    let (ink, pen) = (setting.palette.ink(1), setting.pen);
    let inside = |t: f64| lerp(INSET, SIDE - INSET, t);
    let shadows = Hatch::slices(setting.front)
        .spacing(SPACING)
        .tones(0.9, 0.95);
    let surface = if setting.palette.is_negative() {
        Style::blank()
    } else {
        Style::blank().hatch(shadows)
    };
    scene.add(
        Mesh::surface(1, 1, |u, v| [inside(u), inside(v), level])?,
        surface.pen(ink),
    );
    let depths = Hatch::slices(DVec3::Z).spacing(2.2).min_density(1.0);
    scene.add(
        wall(INSET, 4, |_| -1.0, |_| level)?,
        Style::outline().hatch(depths).pen(ink),
    );

    let (glints, square) = (rng.noise(), Rect::new(0.0, 0.0, SIDE, SIDE).inset(-INSET));
    let across = crate::geom::heading(setting.right());
    let rows = Polyline::rect(square).hatch(across, SPACING * pen / setting.foreshortening)?;
    for (i, row) in rows.iter().enumerate() {
        let ripples = row.spaced(pen).keep_points(|p, _| {
            let depth = (level - land.height(p)) / land.top();
            let chance = 0.5
                + 0.8
                    * glints.at((
                        p.to_vec2().dot(setting.right()) / (LENGTH * pen),
                        0.83 * i as f64,
                    ));
            depth > -0.01 && chance < tone + 0.5 * smoothstep(0.05, 0.0, depth)
        });
        for ripple in ripples {
            let ends = [0.0, 1.0].map(|t| ripple.point_at(t));
            scene.add_line(
                Line3::new(ends.map(|p| [p.x, p.y, level]))
                    .pen(ink)
                    .keep_clear(1.5),
            );
        }
    }
    Ok(())
}
