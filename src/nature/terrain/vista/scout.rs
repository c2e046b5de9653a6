//! A quick look at the land along one bearing.

use super::lens::NEAREST;
use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    nature::terrain::cover::{Ground, Raster},
    scene::DVec3,
};

/// What is seen along one bearing. Heights in the view are tangents of the angle above the level.
#[derive(Clone, Copy, Default)]
pub(super) struct Ray {
    pub skyline: f64,
    /// The point of the land on the skyline, and its distance in sides of the country.
    pub crest: DVec3,
    pub reach: f64,
    /// How many times the eye passes over a ridge to land well behind it.
    pub layers: f64,
    /// How much of the view's height is lake or sea, is river, and is level land.
    pub water: f64,
    pub river: f64,
    pub plain: f64,
    /// How much of it is level land, lower down, that a foreground can cover.
    pub floor: f64,
    /// How much of it is close land that faces the eye.
    pub wall: f64,
    /// How much of it is below the horizon and far off.
    pub valley: f64,
}

pub(super) struct Scout<'a> {
    ground: &'a Ground<'a>,
    /// Where rivers run, for quick looks.
    rivers: Raster<bool>,
}

impl<'a> Scout<'a> {
    pub fn new(ground: &'a Ground) -> Self {
        let country = ground.country;
        let rivers = Raster::from_fn(country.area(), 2.0 * country.cell(), |place| {
            country.river_distance(place) < 0.5 * country.cell()
        });
        Self { ground, rivers }
    }

    /// What the `eye` sees along the level unit vector `way`. Steps lengthen with distance.
    pub fn march(&self, eye: DVec3, way: Vec2) -> Ray {
        /// The view is counted down to this tangent, below which the foreground hides it.
        const LOWEST: f64 = -0.3;
        /// Ridges within this many sides of the country are not counted as layers.
        const CLOSE: f64 = 0.05;

        let ground = self.ground;
        let mut ray = Ray {
            skyline: LOWEST,
            crest: eye + DVec3::new(way.x, way.y, 0.0) * ground.side(),
            ..Ray::default()
        };
        let mut last_height = eye.z;
        let mut reach = NEAREST;
        let mut step = NEAREST;
        while reach < 1.5 {
            let distance = reach * ground.side();
            if (ground.summit.z - eye.z) / distance < ray.skyline {
                break;
            }
            let place = Point::new(eye.x, eye.y) + way * distance;
            let height = ground.height(place);
            let seen = (height - eye.z) / distance - ray.skyline;
            if seen > 0.0 {
                let slope = (height - last_height) / (step * ground.side());
                let above_horizon = (ray.skyline + seen).clamp(0.0, seen);
                let facing = lerp(above_horizon, seen, smoothstep(0.15, 0.5, slope));
                ray.wall += facing * smoothstep(0.22, 0.05, reach);
                ray.valley += (seen - above_horizon) * smoothstep(0.06, 0.14, reach);
                if slope.abs() < 0.1 {
                    self.count_level_ground(&mut ray, place, seen);
                }
                if ray.reach > CLOSE && reach > 1.3 * ray.reach {
                    ray.layers += 1.0;
                }
                ray.skyline += seen;
                ray.crest = DVec3::new(place.x, place.y, height);
                ray.reach = reach;
            }
            last_height = height;
            step = (0.2 * reach).min(0.004 + 0.06 * reach);
            reach += step;
        }
        ray
    }

    fn count_level_ground(&self, ray: &mut Ray, place: Point, seen: f64) {
        if self.ground.is_flooded(place) {
            ray.water += seen;
        } else if *self.rivers.at(self.ground.home(place)) {
            ray.river += seen;
        } else if ray.skyline > -0.12 {
            ray.plain += seen;
        } else {
            ray.floor += seen;
        }
    }
}
