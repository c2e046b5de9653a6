//! Where on a piece of land mushrooms come up.

use crate::{
    Error, Result,
    geom::{Coords3, Point, Rect, Vec2, direction, smoothstep},
    params::Params,
    random::Rng,
    scene::DVec3,
};

/// How far a gust strays from the wind's heading, as a standard deviation in degrees.
const GUSTINESS: f64 = 20.0;
/// A step downhill, as a share of the land's longer side.
const STEP: f64 = 0.01;
/// The radius of a hollow that holds damp, as a share of the land's longer side.
const HOLLOW: f64 = 0.08;
/// How far away higher ground can shade a place, as a share of the land's longer side.
const HORIZON: f64 = 0.4;
/// Water leaves a spore where the slope is under this.
const LEVEL: f64 = 0.03;
/// No spore holds on a slope over this.
const TOO_STEEP: f64 = 0.9;

crate::params! {
    /// Spores that are scattered, blown, and washed downhill, and that take hold where the ground
    /// is damp, shaded and not too steep. Lengths are shares of the longer side of the land.
    #[non_exhaustive]
    pub struct Spores {
        /// How many spores fall.
        spores: u32 = 400, 1..=20000;
        /// How far the wind carries a spore, on average.
        wind: f64 = 0.1, 0..=1;
        /// Where the wind blows to, in degrees counter-clockwise from +x.
        wind_heading: f64 = 0.0, -360..=360;
        /// How far rain can wash a spore downhill.
        runoff: f64 = 0.12, 0..=1;
        /// The least distance between two that take hold.
        spacing: f64 = 0.06, 0.005..=1;
    }
}

impl Spores {
    /// The places in `area` where spores took hold, the most favourable first.
    ///
    /// `height` gives the land, in the same units as `area`, and `sun` is the direction toward the
    /// light.
    ///
    /// # Errors
    /// If a parameter is out of range, or `area` or `sun` has no size.
    pub fn spawn(
        &self,
        area: Rect,
        height: impl Fn(Point) -> f64,
        sun: impl Coords3,
        rng: &Rng,
    ) -> Result<Vec<Point>> {
        self.check()?;
        let sun = sun.point3();
        Error::unless_positive("the area for spores", area.area())?;
        Error::unless_positive("the length of the sun's direction", sun.length())?;
        let area = area.abs();
        let land = Land {
            area,
            size: area.size().max_side(),
            height: &height,
            sun: sun.normalize(),
        };

        let mut sprouts: Vec<Sprout> = (0..self.spores)
            .filter_map(|spore| self.follow_spore(&land, &mut rng.fork(spore)))
            .collect();
        sprouts.sort_by(|a, b| b.favour.total_cmp(&a.favour));
        Ok(thinned(&sprouts, self.spacing * land.size))
    }

    /// One spore falls, is blown, is washed downhill, and may take hold.
    fn follow_spore(&self, land: &Land, rng: &mut Rng) -> Option<Sprout> {
        let x = rng.range(land.area.x0, land.area.x1);
        let y = rng.range(land.area.y0, land.area.y1);
        let heading = rng.gaussian(self.wind_heading, GUSTINESS);
        let distance = self.wind * land.size * rng.range(0, 2);
        let blown = Point::new(x, y) + direction(heading) * distance;
        let place = land.wash(blown, self.runoff * rng.unit())?;
        let favour = land.favour(place);
        rng.chance(favour).then_some(Sprout { place, favour })
    }
}

/// A spore that took hold.
struct Sprout {
    place: Point,
    /// The chance that it had.
    favour: f64,
}

/// The places of the sprouts that are at least `spacing` from every earlier one that is kept.
fn thinned(sprouts: &[Sprout], spacing: f64) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for sprout in sprouts {
        if kept.iter().all(|p| p.distance(sprout.place) >= spacing) {
            kept.push(sprout.place);
        }
    }
    kept
}

struct Land<'a> {
    area: Rect,
    /// The longer side of the area.
    size: f64,
    height: &'a dyn Fn(Point) -> f64,
    /// The unit vector toward the light.
    sun: DVec3,
}

impl Land<'_> {
    /// The height at the nearest place in the area.
    fn height_at(&self, p: Point) -> f64 {
        let x = p.x.clamp(self.area.x0, self.area.x1);
        let y = p.y.clamp(self.area.y0, self.area.y1);
        (self.height)(Point::new(x, y))
    }

    /// The way uphill, with the slope as its length.
    fn gradient(&self, p: Point) -> Vec2 {
        let east = self.slope_along(p, direction(0));
        let north = self.slope_along(p, direction(90));
        Vec2::new(east, north)
    }

    fn slope_along(&self, p: Point, way: Vec2) -> f64 {
        let step = STEP * self.size;
        let rise = self.height_at(p + way * step) - self.height_at(p - way * step);
        rise / (2.0 * step)
    }

    /// Where a spore comes to rest, unless it is off the land. It runs no further than `distance`,
    /// which is a share of the land's size.
    fn wash(&self, mut p: Point, distance: f64) -> Option<Point> {
        for _ in 0..(distance / STEP) as usize {
            let uphill = self.gradient(p);
            if !self.area.contains(p) || uphill.length() < LEVEL {
                break;
            }
            p -= uphill.normalize() * (STEP * self.size);
        }
        self.area.contains(p).then_some(p)
    }

    /// The chance that a spore takes hold: by moisture, shade and slope.
    fn favour(&self, p: Point) -> f64 {
        let gradient = self.gradient(p);
        let for_moisture = 0.1 + 0.9 * self.moisture(p);
        let for_shade = 1.0 - 0.8 * self.sunlight(p, gradient);
        let for_slope = smoothstep(TOO_STEEP, 0.4 * TOO_STEEP, gradient.length());
        for_moisture * for_shade * for_slope
    }

    /// From 0 on a rise to 1 in a hollow.
    fn moisture(&self, p: Point) -> f64 {
        const SAMPLES: u32 = 8;
        /// A hollow whose sides have this slope is as damp as any.
        const DAMPEST: f64 = 0.08;

        let radius = HOLLOW * self.size;
        let around = (0..SAMPLES).map(|i| p + direction(360 / SAMPLES * i) * radius);
        let total: f64 = around.map(|q| self.height_at(q)).sum();
        let depth = total / f64::from(SAMPLES) - self.height_at(p);
        smoothstep(-DAMPEST, DAMPEST, depth / radius)
    }

    /// From 0 in shadow to 1 where the ground faces the sun.
    fn sunlight(&self, p: Point, gradient: Vec2) -> f64 {
        if !self.sees_sun(p) {
            return 0.0;
        }
        let normal = DVec3::new(-gradient.x, -gradient.y, 1.0).normalize();
        normal.dot(self.sun).max(0.0)
    }

    /// Whether a ray toward the sun stays above the land.
    fn sees_sun(&self, p: Point) -> bool {
        const SAMPLES: u32 = 20;
        let here = self.height_at(p);
        (1..=SAMPLES).all(|i| {
            let ray = self.sun * (HORIZON * self.size * f64::from(i) / f64::from(SAMPLES));
            self.height_at(p + (ray.x, ray.y)) <= here + ray.z
        })
    }
}
