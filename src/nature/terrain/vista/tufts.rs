//! Tufts of grass, which tell near meadow from water at a glance.

use super::{cell::Survey, lens::Lens};
use crate::{
    geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep},
    nature::terrain::cover::{Grain, Material},
    random::Rng,
};

/// A tuft may grow in each box of this many pen widths.
const BOX: Vec2 = Vec2::new(9.0, 5.0);
/// The height of the smallest, in pen widths.
const SMALLEST: f64 = 2.4;
/// The height of the tallest, in sides of the picture.
const TALLEST: f64 = 0.024;
/// Grass on darker ground would not be seen.
const DARKEST_GROUND: f64 = 0.3;

/// Where tufts grow, and how.
pub(super) struct Sward {
    /// Whether they are on the meadows of the foreground, or on those beyond it.
    pub is_foreground: bool,
    /// In metres.
    pub height: f64,
    /// Multiplies their number.
    pub thickness: f64,
}

/// Tufts in drifts.
pub(super) fn scatter(survey: &Survey, lens: &Lens, sward: &Sward, rng: &Rng) -> Lines {
    let rng = &mut rng.fork("tufts");
    let drifts = Grain::new(rng);
    let size = BOX * lens.pen_width;
    let mut tufts = Lines::new();
    for column in 0..(lens.area.width() / size.x) as usize {
        for row in 0..((lens.horizon - lens.area.y0) / size.y) as usize {
            let x = (column as f64 + rng.unit()) * size.x;
            let y = (row as f64 + rng.unit()) * size.y;
            let root = lens.area.origin() + Vec2::new(x, y);
            let cell = survey.at(root);
            let is_grass = cell.material == Some(Material::Meadow) && cell.tone < DARKEST_GROUND;
            let pen_widths = sward.height * lens.focal / (cell.depth * lens.pen_width);
            if !is_grass || cell.is_foreground() != sward.is_foreground || pen_widths < SMALLEST {
                continue;
            }
            let drift = drifts.clouds(9.0 * x / lens.unit, 30.0 * y / lens.unit, 2);
            let chance =
                lerp(0.04, 1.0, smoothstep(-0.1, 0.4, drift)) * (2.2 / pen_widths).min(0.5);
            if rng.chance(sward.thickness * chance) {
                let pen_widths = pen_widths
                    .min(TALLEST * lens.unit / lens.pen_width)
                    .max(SMALLEST)
                    * rng.range(0.6, 1.3);
                tufts.extend(tuft(root, pen_widths, lens.pen_width, rng));
            }
        }
    }
    tufts
}

/// A fan of blades. Each two are one stroke, down to the ground and up again.
fn tuft(root: Point, pen_widths: f64, pen_width: f64, rng: &mut Rng) -> Vec<Polyline> {
    let pairs = 2 + (pen_widths / 7.0) as usize;
    let height = pen_widths * pen_width;
    let mut strokes = Vec::new();
    for pair in 0..pairs {
        let across = pair as f64 - 0.5 * (pairs - 1) as f64;
        let foot = root + Vec2::new(2.6 * across * pen_width, 0.0);
        let lean = 0.15 + 1.3 * across / pairs as f64;
        let left = blade(foot, height * rng.range(0.5, 1.0), lean - 0.3);
        let right = blade(foot, height * rng.range(0.5, 1.0), lean + 0.3);
        strokes.push(Polyline::new(
            left.into_iter().rev().chain([foot]).chain(right),
        ));
    }
    strokes
}

/// The points of a blade above its `foot`. It bends more toward its tip.
fn blade(foot: Point, height: f64, lean: f64) -> [Point; 3] {
    [0.4, 0.75, 1.0].map(|up| foot + Vec2::new(lean * up * (0.6 + 0.6 * up), up) * height)
}
