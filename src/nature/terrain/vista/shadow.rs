//! What roots a rock or a tree: its shadow on the ground, and its image in the water.

use super::cell::Survey;
use crate::{
    geom::{Point, Rect, Vec2, lerp, smoothstep},
    nature::terrain::{cover::Material, noise::lattice},
};

/// The tone of the heart of a shadow, and of an image.
const SHADOW: f64 = 0.88;
const IMAGE: f64 = 0.8;

/// Something that stands on the ground. Lengths are in millimetres.
pub(super) struct Standing {
    pub foot: Point,
    pub half_width: f64,
    pub height: f64,
    /// In metres.
    pub depth: f64,
}

/// Darkens the ground under a thing and to its right.
pub(super) fn cast(survey: &mut Survey, thing: &Standing) {
    let radii = Vec2::new(
        1.4 * thing.half_width,
        (0.3 * thing.half_width).max(1.6 * survey.step),
    );
    let center = thing.foot + Vec2::new(0.45 * thing.half_width, 0.0);
    let window = Rect::from_center_size(center, (2.0 * radii).to_size());
    let step = survey.step;
    survey.paint(window, |point, cell| {
        let is_open = matches!(
            cell.material,
            Some(Material::Meadow | Material::Turf | Material::Scree)
        );
        if is_open && cell.depth < 1.5 * thing.depth {
            let offset = point - center;
            let across = offset.x / radii.x + 0.2 * jag(point, step);
            let distance = Vec2::new(across, offset.y / radii.y).length();
            cell.tone = lerp(cell.tone, SHADOW, smoothstep(1.0, 0.55, distance));
        }
    });
}

/// Darkens the water below a thing, in bars that the ripples shift from side to side.
pub(super) fn mirror(survey: &mut Survey, thing: &Standing) {
    let length = 0.7 * thing.height;
    let Point { x, y } = thing.foot;
    let reach = 1.4 * thing.half_width;
    let window = Rect::new(x - reach, y - length, x + reach, y + 0.1 * length);
    let step = survey.step;
    survey.paint(window, |point, cell| {
        let down = ((y - point.y) / length).max(0.0);
        let across = (point.x - x) / thing.half_width + (0.15 + 0.4 * down) * jag(point, step);
        if cell.is_water() && across * across + down * down < 1.0 {
            cell.tone = cell.tone.max(IMAGE * (1.0 - 0.6 * down));
            cell.way = Vec2::new(1.0, 0.0);
        }
    });
}

/// From -1 to 1, and the same along each level bar of the page, three cells high.
fn jag(point: Point, step: f64) -> f64 {
    2.0 * lattice(0, (point.y / (3.0 * step)) as i64) - 1.0
}
