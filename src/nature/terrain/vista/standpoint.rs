//! Choosing where to stand and which way to look.
//!
//! A fan of rays is marched all round each of many places. Every run of rays as wide as a lens is
//! then scored as a picture. The page plays no part, so each page shows the same view.

use super::lens::{Prospect, Station};
use crate::{
    geom::{Point, Vec2, direction, lerp, smoothstep},
    nature::terrain::cover::{Ground, Raster},
    parallel,
    random::Rng,
    scene::DVec3,
};

/// How many places are tried.
const PLACES: usize = 168;
/// The angle between rays, in degrees.
const RAY_ANGLE: f64 = 3.0;
const RAYS: usize = (360.0 / RAY_ANGLE) as usize;
/// The angles that a square picture may span, in degrees.
const LENSES: [f64; 4] = [24.0, 36.0, 48.0, 60.0];
/// The least depth that is looked at, in sides of the country. The foreground is nearer.
pub(super) const NEAREST: f64 = 0.005;

/// What the user has fixed.
#[derive(Clone, Copy, Default)]
pub(super) struct Given {
    pub place: Option<Point>,
    /// In degrees counter-clockwise from east.
    pub heading: Option<f64>,
    /// In degrees.
    pub lens: Option<f64>,
}

/// What this seed looks for in a view.
struct Taste {
    /// The share of the picture that it would like to be water.
    water: f64,
    /// How much it likes a river, from 0 to 1.
    river: f64,
    /// Where it would like the peak, from -0.5 at the left to 0.5 at the right.
    peak_across: f64,
    /// How far above the horizon it would like the peak, in sides of the picture.
    peak_rise: f64,
    /// Its favourite lens, in degrees.
    lens: f64,
    /// The height of the knoll on which the eye stands, in sides of the country.
    knoll: f64,
    /// How much it likes to look down from a height, from 0 to 1.
    loftiness: f64,
}

impl Taste {
    fn new(ground: &Ground, rng: &mut Rng) -> Self {
        let is_coast = ground.country.flooded_share() > 0.15;
        let likes_water = rng.chance(if is_coast { 0.85 } else { 0.45 });
        let likes_rivers = rng.chance(0.6) && !likes_water;
        let water = rng.range(0.14, 0.28);
        let loftiness = rng.unit();
        // Low hills would stand high in the picture only if they were a wall.
        let ruggedness = (ground.relief() / ground.side() / 0.17).clamp(0.3, 1.0);
        Self {
            water: if likes_water { water } else { 0.03 },
            river: if likes_rivers { 1.0 } else { 0.3 },
            peak_across: rng.sign() * rng.range(0.06, 0.22),
            peak_rise: ruggedness * rng.range(0.32, 0.48),
            lens: rng.range(32, 56),
            knoll: rng.range(0.003, 0.007) * if likes_rivers { 2.0 } else { 1.0 },
            loftiness: loftiness * loftiness,
        }
    }
}

/// What is seen along one bearing. Heights in the view are tangents of the angle above the level.
#[derive(Clone, Copy, Default)]
struct Ray {
    skyline: f64,
    /// The point of the land on the skyline, and its distance in sides of the country.
    crest: DVec3,
    reach: f64,
    /// How many times the eye passes over a ridge to land well behind it.
    layers: f64,
    /// How much of the view's height is lake or sea, is river, and is level land.
    water: f64,
    river: f64,
    plain: f64,
    /// How much of it is close land that faces the eye.
    wall: f64,
    /// How much of it is below the horizon and far off.
    valley: f64,
}

/// The best station that agrees with what is `given`.
pub(super) fn choose(ground: &Ground, given: Given, rng: &Rng) -> Station {
    let country = ground.country;
    let search = Search {
        ground,
        given,
        taste: Taste::new(ground, &mut rng.fork("taste")),
        rivers: Raster::from_fn(country.area(), 2.0 * country.cell(), |place| {
            country.river_distance(place) < 0.5 * country.cell()
        }),
    };
    let places = match given.place {
        Some(place) => vec![place],
        None => search.places(&mut rng.fork("places")),
    };
    let views = parallel::map(&places, |&place| search.best_from(place));
    let best = views.into_iter().max_by(|a, b| a.score.total_cmp(&b.score));
    best.expect("there is always a place").station
}

struct Search<'a> {
    ground: &'a Ground<'a>,
    given: Given,
    taste: Taste,
    /// Where rivers run, for quick looks.
    rivers: Raster<bool>,
}

struct Scored {
    station: Station,
    score: f64,
}

impl Search<'_> {
    /// Places anywhere on land, on shores, by rivers and on rocks out at sea, by turns.
    fn places(&self, rng: &mut Rng) -> Vec<Point> {
        /// After this many misses, any dry place will do.
        const PATIENCE: usize = 60;

        let country = self.ground.country;
        let area = country.area();
        let close = 0.008 * self.ground.side();
        let mut places = Vec::new();
        let mut misses = 0;
        for _ in 0..100 * PLACES {
            // Shares are rounded, so that a standpoint can be written down and given again.
            let east = f64::from(rng.int(0, 1000)) / 1000.0;
            let north = f64::from(rng.int(0, 1000)) / 1000.0;
            let place = Point::new(east * area.x1, north * area.y1);
            let level = country.water_level(place);
            let is_dry = level.is_none();
            let suits = match places.len() % 6 {
                _ if misses > PATIENCE => is_dry,
                0 => is_dry && country.shore_distance(place) < close,
                1 | 2 => is_dry && country.river_distance(place) < close,
                3 if !self.ground.is_real => !is_dry && level == country.sea_level(),
                _ => is_dry,
            };
            misses += 1;
            if suits {
                places.push(place);
                misses = 0;
            }
            if places.len() == PLACES {
                break;
            }
        }
        if places.is_empty() {
            places.push(Point::new(self.ground.summit.x, self.ground.summit.y));
        }
        places
    }

    fn best_from(&self, place: Point) -> Scored {
        let height = self.ground.height(place) + self.taste.knoll * self.ground.side();
        let eye = DVec3::new(place.x, place.y, height);
        let first_heading = self.given.heading.unwrap_or(0.0);
        let rays: Vec<Ray> = (0..RAYS)
            .map(|number| self.march(eye, direction(first_heading + number as f64 * RAY_ANGLE)))
            .collect();

        let middles = if self.given.heading.is_some() {
            1
        } else {
            RAYS
        };
        let lenses = self.given.lens.map_or(LENSES.to_vec(), |lens| vec![lens]);
        let mut views = Vec::new();
        for middle in 0..middles {
            let forward = direction(first_heading + middle as f64 * RAY_ANGLE);
            for &lens in &lenses {
                views.push(self.judge(eye, forward, lens, &fan(&rays, middle, lens)));
            }
        }
        let best = views.into_iter().max_by(|a, b| a.score.total_cmp(&b.score));
        best.expect("there is always a lens")
    }

    fn march(&self, eye: DVec3, way: Vec2) -> Ray {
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
            // The foreground will cover a plain that is lower in the view.
            ray.plain += seen;
        }
    }

    /// Scores the picture that `rays` make, from left to right, through a `lens` of so many degrees.
    fn judge(&self, eye: DVec3, forward: Vec2, lens: f64, rays: &[Ray]) -> Scored {
        let taste = &self.taste;
        let half_angle = direction(0.5 * lens);
        let focal = 0.5 * half_angle.x / half_angle.y;
        let highest = (0..rays.len()).max_by(|&a, &b| rays[a].skyline.total_cmp(&rays[b].skyline));
        let highest = highest.unwrap_or(0);
        let peak = &rays[highest];
        let across = highest as f64 / (rays.len() - 1) as f64 - 0.5;
        let rise = focal * peak.skyline;

        let stature = (peak.crest.z - self.ground.floor) / self.ground.relief();
        let at_edges = focal * rays[0].skyline.max(rays[rays.len() - 1].skyline);
        let leads = 2.0 * stature + 1.5 * smoothstep(0.08, 0.3, peak.reach)
            - 8.0 * (rise - taste.peak_rise).abs()
            - 20.0 * (rise - 0.5).max(0.0)
            - 4.0 * (across - taste.peak_across).abs()
            - 2.0 * smoothstep(0.3, 0.0, (rise - at_edges) / taste.peak_rise);

        let skyline_relief = rise - focal * mean(rays, |ray| ray.skyline);
        let farthest = rays.iter().map(|ray| ray.reach).fold(0.0, f64::max);
        let recedes = 12.0 * skyline_relief.min(0.15)
            + knob!("LAYERS", 1.6) * mean(rays, |ray| ray.layers.min(3.0))
            + smoothstep(0.3, 0.8, farthest);

        let water = focal * mean(rays, |ray| ray.water);
        let river = focal * mean(rays, |ray| ray.river);
        let altitude = (eye.z - self.ground.floor) / self.ground.relief();
        let pleases = 3.0 * (water / taste.water).min(1.0) * smoothstep(0.0, 0.14, taste.water)
            + knob!("RIVER", 2.5) * taste.river * smoothstep(0.0, 0.06, river)
            + 4.0 * taste.loftiness * altitude.min(0.4)
            - 0.02 * (lens - taste.lens).abs();

        // Close land may frame the sides, but must not shut the middle.
        let middle = &rays[rays.len() / 4..rays.len() - rays.len() / 4];
        let wall = focal * (mean(middle, |ray| ray.wall) + 0.4 * mean(rays, |ray| ray.wall));
        let plain = focal * mean(rays, |ray| ray.plain);
        let spoils = knob!("WALL", 16.0) * wall + 10.0 * (plain - 0.08).max(0.0);

        let prospect = if water > 0.08 || river > 0.035 {
            Prospect::Water
        } else if focal * mean(rays, |ray| ray.valley) > 0.17 {
            Prospect::Valley
        } else {
            Prospect::Level
        };
        let station = Station {
            eye,
            forward,
            focal,
            peak: peak.crest,
            prospect,
        };
        Scored {
            station,
            score: leads + recedes + pleases - spoils,
        }
    }
}

/// The rays that a `lens` of so many degrees takes in round the `middle` one, from left to right.
fn fan(rays: &[Ray], middle: usize, lens: f64) -> Vec<Ray> {
    let half = ((0.5 * lens / RAY_ANGLE) as usize).max(1);
    (0..=2 * half)
        .map(|number| rays[(RAYS + middle + half - number) % RAYS])
        .collect()
}

fn mean(rays: &[Ray], measure: fn(&Ray) -> f64) -> f64 {
    rays.iter().map(measure).sum::<f64>() / rays.len() as f64
}
