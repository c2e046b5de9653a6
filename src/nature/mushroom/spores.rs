//! Where on a piece of land mushrooms come up.

use crate::{
    Error, Result,
    geom::{Coords3, Point, Rect, Vec2, direction, smoothstep},
    params::Params,
    random::Rng,
    scene::DVec3,
};

/// Lengths here are shares of the area's longer side: a step downhill, the reach of a hollow, and
/// the distance within which higher ground can shade a place.
const STEP: f64 = 0.01;
const HOLLOW: f64 = 0.08;
const HORIZON: f64 = 0.4;
/// Water leaves a spore where the slope is under the first, and nothing holds above the second.
const SLOPES: (f64, f64) = (0.03, 0.9);

crate::params! {
    /// Spores that are scattered, blown, and washed downhill, and that take hold where the ground is
    /// damp, shaded and not too steep. Lengths are shares of the longer side of the land.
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
    /// `height` gives the land, in the same units as `area`, and `sun` is the direction toward the light.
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
            height,
            sun: sun.normalize(),
        };

        let spore = |i: u32| {
            let rng = &mut rng.fork(i);
            let fallen = Point::new(rng.range(area.x0, area.x1), rng.range(area.y0, area.y1));
            let gust = direction(rng.gaussian(self.wind_heading, 20))
                * (self.wind * land.size * rng.range(0, 2));
            let rest = land.wash(fallen + gust, self.runoff * rng.unit())?;
            let favour = land.favour(rest);
            rng.chance(favour).then_some((favour, rest))
        };
        let mut taken: Vec<(f64, Point)> = (0..self.spores).filter_map(spore).collect();
        taken.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut places: Vec<Point> = Vec::new();
        for (_, place) in taken {
            if places
                .iter()
                .all(|other| other.distance(place) >= self.spacing * land.size)
            {
                places.push(place);
            }
        }
        Ok(places)
    }
}

struct Land<F> {
    area: Rect,
    size: f64,
    height: F,
    sun: DVec3,
}

impl<F: Fn(Point) -> f64> Land<F> {
    /// The height at the nearest place in the area.
    fn at(&self, p: Point) -> f64 {
        (self.height)(Point::new(
            p.x.clamp(self.area.x0, self.area.x1),
            p.y.clamp(self.area.y0, self.area.y1),
        ))
    }

    fn uphill(&self, p: Point) -> Vec2 {
        let step = STEP * self.size;
        let rise = |way: Vec2| (self.at(p + way * step) - self.at(p - way * step)) / (2.0 * step);
        Vec2::new(rise(direction(0)), rise(direction(90)))
    }

    /// Where a spore comes to rest, unless it is off the land.
    fn wash(&self, mut p: Point, distance: f64) -> Option<Point> {
        for _ in 0..(distance / STEP) as usize {
            let uphill = self.uphill(p);
            if !self.area.contains(p) || uphill.length() < SLOPES.0 {
                break;
            }
            p -= uphill.normalize() * (STEP * self.size);
        }
        self.area.contains(p).then_some(p)
    }

    /// The chance that a spore takes hold: by moisture, shade and slope.
    fn favour(&self, p: Point) -> f64 {
        let (here, reach, slope) = (self.at(p), HOLLOW * self.size, self.uphill(p));
        let around = (0..8)
            .map(|i| self.at(p + direction(45 * i) * reach))
            .sum::<f64>()
            / 8.0;
        let moisture = smoothstep(-0.08, 0.08, (around - here) / reach);

        let mut ray = (1..=20).map(|i| self.sun * (HORIZON * self.size * f64::from(i) / 20.0));
        let is_open = ray.all(|way| self.at(p + (way.x, way.y)) <= here + way.z);
        let light = f64::from(is_open)
            * DVec3::new(-slope.x, -slope.y, 1.0)
                .normalize()
                .dot(self.sun)
                .max(0.0);
        (0.1 + 0.9 * moisture)
            * (1.0 - 0.8 * light)
            * smoothstep(SLOPES.1, 0.4 * SLOPES.1, slope.length())
    }
}
