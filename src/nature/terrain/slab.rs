//! The cut faces, with their strata.

use super::{SIDE, Setting, land::Land};
use crate::{
    Result,
    geom::{Coords, Point, Polyline, Rect, lerp},
    random::Rng,
    scene::{DVec3, Hatch, Line3, Mesh, Scene, Style},
};

/// A terrain on a stage, for standing things on. Its lowest land is at 0.
#[derive(Clone, Debug)]
pub struct Slab {
    pub(super) land: Land,
    pub(super) base: f64,
    /// The stage's units in one of the land's.
    pub(super) scale: f64,
}

impl Slab {
    /// The slab as seen from above.
    pub fn area(&self) -> Rect {
        Rect::new(0.0, 0.0, SIDE, SIDE).scale_from_origin(self.scale)
    }

    /// The point of the land at this place. Beyond the slab it has the height of the nearest edge.
    pub fn at(&self, place: impl Coords) -> DVec3 {
        let p = place.point();
        DVec3::new(
            p.x,
            p.y,
            self.land
                .height(Point::new(p.x / self.scale, p.y / self.scale))
                * self.scale,
        )
    }

    /// The height of the underside.
    pub fn base(&self) -> f64 {
        self.base * self.scale
    }

    /// The top of each cut face, from left to right as seen from outside.
    pub fn edges(&self) -> [Vec<DVec3>; 4] {
        let cells = self.land.cells();
        let step = |i: usize| {
            self.at(perimeter(i as f64 / (4 * cells) as f64, 0.0).to_vec2() * self.scale)
        };
        std::array::from_fn(|side| (side * cells..=(side + 1) * cells).map(step).collect())
    }
}

/// The skin of soil, in pen widths.
const SOIL: f64 = 4.5;

/// The point at fraction `u` of the way round the slab.
fn perimeter(u: f64, inset: f64) -> Point {
    Polyline::rect(Rect::new(0.0, 0.0, SIDE, SIDE).inset(-inset)).point_at(u)
}

/// The four sides, `inset` from the cut, between two heights, in `steps` steps round.
pub(super) fn wall(
    inset: f64,
    steps: usize,
    bottom: impl Fn(Point) -> f64,
    top: impl Fn(Point) -> f64,
) -> Result<Mesh> {
    Mesh::surface(steps, 1, |u, v| {
        let p = perimeter(u, inset);
        [p.x, p.y, lerp(bottom(p), top(p), v)]
    })
}

pub(super) fn add(
    scene: &mut Scene,
    land: &Land,
    base: f64,
    strata: u32,
    is_quiet: bool,
    setting: &Setting,
    rng: &mut Rng,
) -> Result {
    let (main, second) = (setting.palette.ink(0), setting.palette.ink(1));
    let (steps, surface) = (4 * land.cells(), |p: Point| land.height(p));
    scene.add(
        wall(0.0, steps, |_| base, surface)?,
        Style::outline().heavy(true).pen(main),
    );

    // Beds rise with the land, the higher the more, and are cut off where they reach the soil.
    let (folds, reach) = (rng.noise(), 0.09 * SIDE);
    let broad = |p: Point| {
        (0..25)
            .map(|i| {
                land.height(
                    p + (
                        f64::from(i % 5 - 2) * 0.4 * reach,
                        f64::from(i / 5 - 2) * 0.4 * reach,
                    ),
                )
            })
            .sum::<f64>()
            / 25.0
    };
    let bed = |share: f64| {
        let folds = &folds;
        move |p: Point| {
            let fold =
                0.035 * SIDE * folds.at_3d([3.0 * p.x / SIDE, 3.0 * p.y / SIDE, 0.8 * share]);
            let height = lerp(base, 0.75 * broad(p) + 0.14 * land.top(), share)
                + fold * (4.0 * share).min(1.0);
            let ceiling = surface(p) - SOIL * setting.pen;
            if share >= 1.0 {
                ceiling
            } else {
                height.min(ceiling)
            }
            .max(base)
        }
    };
    let mut textures = [
        Style::blank().hatch(Hatch::along_u().spacing(2.2).min_density(0.55)),
        Style::blank().stipple(2.6),
        Style::blank().hatch(Hatch::along_v().spacing(2.5).min_density(0.4)),
        Style::blank().hatch(Hatch::along_u().spacing(2.6).tones(0.4, 1.0)),
        Style::blank().hatch(
            Hatch::slices([1.0, -1.0, 1.0])
                .spacing(2.4)
                .min_density(0.45),
        ),
    ];
    if is_quiet {
        // Behind roots, every stroke runs with the beds. They are listed from the bottom up.
        let ruled = |spacing: f64, floor: f64| {
            Style::blank().hatch(
                Hatch::along_u()
                    .spacing(spacing)
                    .min_density(floor)
                    .tones(0.3, 1.0),
            )
        };
        textures = [
            ruled(2.6, 0.2),
            Style::blank().stipple(2.8),
            ruled(2.8, 0.35),
            ruled(2.0, 1.0),
            Style::blank().stipple(2.2),
        ];
    } else {
        rng.shuffle(&mut textures);
    }
    let mut below = 0.0;
    for (i, texture) in (1..=strata).zip(textures.iter().cycle()) {
        let share = if i == strata {
            1.0
        } else {
            (f64::from(i) + rng.range(-0.25, 0.25)) / (f64::from(strata) - 0.4)
        };
        let (bottom, top) = (bed(below), bed(share));
        scene.add(wall(0.0, steps, bottom, top)?, texture.clone().pen(second));
        let boundary = (0..=steps)
            .map(|i| perimeter(i as f64 / steps as f64, 0.0))
            .map(|p| [p.x, p.y, top(p)]);
        scene.add_line(Line3::new(boundary).pen(second).keep_clear(1.2));
        below = share;
    }

    Ok(())
}
