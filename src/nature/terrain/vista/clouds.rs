//! Cumulus: heaps of round billows, left as bare paper but for their shaded sides.

use super::{border::Edge, lens::Lens};
use crate::{
    geom::{Point, Rect, Vec2, direction, lerp, smoothstep},
    nature::terrain::cover::{Grain, Raster},
    random::Rng,
};

/// A billow's width over its height.
const BREADTH: f64 = 1.35;
/// No bud is smaller than this radius, in pen widths. So a larger page has finer clouds.
const SMALLEST_BUD: f64 = 2.2;

/// The cloud at a point of the page.
#[derive(Clone, Copy)]
pub(super) struct Vapour {
    /// From 0 in the light to 1 in the shade.
    pub shade: f64,
    /// From 0 at the base, where it melts into the sky, to 1 where it is solid.
    pub body: f64,
    /// The way that strokes bow over its billow.
    pub way: Vec2,
}

/// One round billow, on the page.
#[derive(Clone, Copy)]
struct Billow {
    center: Point,
    radius: f64,
}

impl Billow {
    /// Where `point` would be if the billow were a circle of radius 1 at the origin.
    fn local(&self, point: Point) -> Vec2 {
        let offset = (point - self.center) / self.radius;
        Vec2::new(offset.x / BREADTH, offset.y)
    }

    /// Adds itself to `all`, with the buds on its rim and theirs.
    fn bud(self, smallest: f64, all: &mut Vec<Billow>, rng: &Rng) {
        const BUDS: usize = 5;

        all.push(self);
        for number in 0..BUDS {
            let rng = &mut rng.fork(number);
            let way = direction(lerp(-20, 200, (number as f64 + rng.unit()) / BUDS as f64));
            let bud = Self {
                center: self.center + Vec2::new(BREADTH * way.x, way.y) * (0.85 * self.radius),
                radius: self.radius * rng.range(0.25, 0.45),
            };
            if bud.radius > smallest {
                bud.bud(smallest, all, rng);
            }
        }
    }
}

/// One cloud, on the page.
struct Cumulus {
    /// The middle of its base.
    base: Point,
    size: Vec2,
    rng: Rng,
}

/// The clouds over each cell of the page. `cloudiness` is the share of the sky's places that have one.
pub(super) fn paint(
    lens: &Lens,
    edge: Edge,
    step: f64,
    cloudiness: f64,
    rng: &Rng,
) -> Raster<Option<Vapour>> {
    let mut sky = Raster::from_fn(lens.area, step, |_| None);
    // A frame may cut a cloud at the side, but a vignette would look torn.
    let room = edge.heart();
    let least_seen = if edge.is_vignette() { 0.95 } else { 0.45 };
    let peak = lens.project(lens.station.peak);
    for mut cloud in scatter(lens, cloudiness, rng) {
        // A cloud is made smaller to fit under the top of the picture, which would cut it flat.
        let headroom = (room.y1 - cloud.base.y) / (1.25 * cloud.size.y);
        cloud.size *= headroom.clamp(0.0, 1.0);
        let bounds = cloud.bounds();
        // The peak must stand against the rules.
        let hides_peak = bounds
            .inflate(0.03 * lens.unit, 0.03 * lens.unit)
            .contains(peak);
        let is_seen = headroom > 0.45 && bounds.intersect(room).area() > least_seen * bounds.area();
        if is_seen && !hides_peak {
            cloud.paint(&mut sky, lens.pen_width);
        }
    }
    sky
}

/// Clouds for a sky larger than any page shows, from far to near. The near are higher and larger.
fn scatter(lens: &Lens, cloudiness: f64, rng: &Rng) -> Vec<Cumulus> {
    let rng = &mut rng.fork("cumulus");
    let origin = Point::new(lens.area.center().x, lens.horizon);
    let mut clouds = Vec::new();
    let mut altitude = rng.range(0.06, 0.14);
    while altitude < 1.6 {
        let usual_width = (0.26 + 0.55 * altitude).min(0.6);
        let mut across = rng.range(-2.6, -2.0);
        while across < 2.0 {
            let width = usual_width * rng.range(0.5, 1.3);
            let cloud = Cumulus {
                base: origin + Vec2::new(across, altitude + rng.range(-0.04, 0.04)) * lens.unit,
                size: Vec2::new(1.0, rng.range(0.22, 0.45)) * (width * lens.unit),
                rng: rng.split(),
            };
            if rng.chance(cloudiness) {
                clouds.push(cloud);
            }
            across += usual_width * rng.range(1.0, 1.7);
        }
        altitude += 0.32 * usual_width;
    }
    clouds
}

impl Cumulus {
    fn bounds(&self) -> Rect {
        Rect::from_origin_size(
            self.base - Vec2::new(0.5 * self.size.x, 0.0),
            self.size.to_size(),
        )
    }

    /// Lower billows are painted over higher ones, so each bright top shows against shade.
    fn paint(&self, sky: &mut Raster<Option<Vapour>>, pen_width: f64) {
        let rng = &mut self.rng.fork("billows");
        let wisps = Grain::new(rng);
        for billow in self.billows(rng) {
            let mut parts = Vec::new();
            billow.bud(SMALLEST_BUD * pen_width, &mut parts, &rng.split());
            for part in parts {
                let size = Vec2::new(BREADTH, 1.0) * (2.0 * part.radius);
                sky.paint(
                    Rect::from_center_size(part.center, size.to_size()),
                    |point, cell| {
                        if part.local(point).hypot2() < 1.0 {
                            *cell = self.vapour(point, &billow, wisps).or(*cell);
                        }
                    },
                );
            }
        }
    }

    /// From the highest to the lowest.
    fn billows(&self, rng: &mut Rng) -> Vec<Billow> {
        const BILLOWS: usize = 16;

        let summit = rng.range(-0.25, 0.25);
        let mut billows = Vec::new();
        for number in 0..BILLOWS {
            let across = (number as f64 + rng.unit()) / BILLOWS as f64 - 0.5;
            let top = self.size.y * smoothstep(0.8, -0.05, (across - summit).abs());
            let radius = (top * rng.range(0.28, 0.45)).max(0.035 * self.size.x);
            let up = (top - radius)
                * if number % 2 == 0 {
                    1.0
                } else {
                    rng.range(0.1, 0.6)
                };
            let center = self.base + Vec2::new(across * self.size.x, up);
            billows.push(Billow { center, radius });
        }
        billows.sort_by(|a, b| b.center.y.total_cmp(&a.center.y));
        billows
    }

    /// A billow is lit like a ball, from the upper left, and the cloud darkens to its base.
    fn vapour(&self, point: Point, billow: &Billow, wisps: Grain) -> Option<Vapour> {
        let offset = point - self.base;
        let across = offset.x / self.size.x;
        let up = offset.y / self.size.y;
        let body = smoothstep(
            -0.08,
            0.3,
            up + 0.13 * wisps.clouds(4.0 * across, 12.0 * up, 2),
        );
        let local = billow.local(point);
        let turned_away = 0.45 * local.x - 0.85 * local.y + 0.7 * across - 0.5 * (up - 0.5);
        (body > 0.0).then(|| Vapour {
            shade: smoothstep(-0.75, 0.25, turned_away),
            body,
            way: Vec2::new(1.0, 0.15 - 0.5 * local.x.clamp(-1.0, 1.0)),
        })
    }
}
