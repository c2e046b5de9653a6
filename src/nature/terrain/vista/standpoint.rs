//! Choosing where to stand and which way to look.
//!
//! A fan of rays is marched all round each of many places. Every run of rays as wide as a lens is
//! then scored as a picture. The page plays no part, so each page shows the same view.

use super::lens::Station;
use crate::{
    geom::{Point, Vec2, direction, heading, smoothstep},
    nature::terrain::cover::Ground,
    parallel,
    random::Rng,
    scene::DVec3,
};

/// How many places are tried.
const PLACES: usize = 200;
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
    fn new(rng: &mut Rng) -> Self {
        let water = rng.range(0.12, 0.25);
        let loftiness = rng.unit();
        Self {
            water: if rng.chance(0.7) { water } else { 0.03 },
            peak_across: rng.sign() * rng.range(0.06, 0.24),
            peak_rise: rng.range(0.3, 0.46),
            lens: rng.range(32, 56),
            knoll: rng.range(0.003, 0.007),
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
    /// How much of the view's height is water, and how much is level land.
    water: f64,
    plain: f64,
    /// The skyline of the land that is close by.
    near_skyline: f64,
}

/// The best station that agrees with what is `given`.
pub(super) fn choose(ground: &Ground, given: Given, rng: &Rng) -> Station {
    let search = Search {
        ground,
        given,
        taste: Taste::new(&mut rng.fork("taste")),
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
}

struct Scored {
    station: Station,
    score: f64,
}

impl Search<'_> {
    /// Dry places, half of them beside water if there is any.
    fn places(&self, rng: &mut Rng) -> Vec<Point> {
        let country = self.ground.country;
        let area = country.area();
        let close = 0.008 * self.ground.side();
        let mut places = Vec::new();
        let mut misses = 0;
        for _ in 0..100 * PLACES {
            let place = Point::new(rng.range(0, area.x1), rng.range(0, area.y1));
            if self.ground.is_flooded(place) || country.river_distance(place) < 0.0 {
                continue;
            }
            let to_water = match places.len() % 6 {
                0 | 2 => country.shore_distance(place),
                4 => country.river_distance(place),
                _ => 0.0,
            };
            misses += 1;
            if to_water < close || misses > 60 {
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
        /// Land within this many sides of the country is close by.
        const CLOSE: f64 = 0.05;

        let ground = self.ground;
        let mut ray = Ray {
            skyline: LOWEST,
            near_skyline: LOWEST,
            crest: eye + DVec3::new(way.x, way.y, 0.0) * ground.side(),
            ..Ray::default()
        };
        let mut last_height = eye.z;
        let mut reach = NEAREST;
        while reach < 1.5 {
            let distance = reach * ground.side();
            if (ground.summit.z - eye.z) / distance < ray.skyline {
                break;
            }
            let place = Point::new(eye.x, eye.y) + way * distance;
            let height = ground.height(place);
            let seen = (height - eye.z) / distance - ray.skyline;
            if seen > 0.0 {
                if ground.is_flooded(place) {
                    ray.water += seen;
                } else if (height - last_height).abs() < 0.006 * distance {
                    ray.plain += seen;
                }
                if ray.reach > CLOSE && reach > 1.3 * ray.reach {
                    ray.layers += 1.0;
                }
                ray.skyline += seen;
                ray.crest = DVec3::new(place.x, place.y, height);
                ray.reach = reach;
            }
            if reach < CLOSE {
                ray.near_skyline = ray.skyline;
            }
            last_height = height;
            reach += (0.2 * reach).min(0.004 + 0.06 * reach);
        }
        ray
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
        let leads = 2.0 * stature + 1.5 * smoothstep(0.08, 0.3, peak.reach)
            - 8.0 * (rise - taste.peak_rise).abs()
            - 20.0 * (rise - 0.5).max(0.0)
            - 4.0 * (across - taste.peak_across).abs();
        let skyline_relief = rise - focal * mean(rays, |ray| ray.skyline);
        let layers = mean(rays, |ray| ray.layers.min(3.0));
        let water = focal * mean(rays, |ray| ray.water);
        let plain = focal * mean(rays, |ray| ray.plain);
        let wall = focal * mean(rays, |ray| (ray.near_skyline + 0.02).max(0.0));
        let altitude = (eye.z - self.ground.floor) / self.ground.relief();

        let score = leads
            + 12.0 * skyline_relief.min(0.15)
            + knob!("LAYERS", 1.6) * layers
            + 1.6 * (water / taste.water).min(1.0) * smoothstep(0.0, 0.12, taste.water)
            + 4.0 * taste.loftiness * altitude.min(0.4)
            - 6.0 * (plain - 0.1).max(0.0)
            - 30.0 * wall
            - 0.02 * (lens - taste.lens).abs();
        let station = Station {
            eye,
            forward,
            focal,
            peak: peak.crest,
        };
        Scored { station, score }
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

/// The compass bearing of a level direction, in degrees clockwise from north.
pub(super) fn bearing_of(way: Vec2) -> f64 {
    (90.0 - heading(way)).rem_euclid(360.0)
}
