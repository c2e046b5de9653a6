//! Choosing where to stand and which way to look.
//!
//! A fan of rays is marched all round each of many places. Every run of rays as wide as a lens is
//! then scored as a picture. The page plays no part, so each page shows the same view.

use super::{
    lens::Station,
    scout::{Ray, Scout},
    taste::{Glance, Taste},
};
use crate::{
    geom::{Point, Vec2, direction},
    nature::terrain::cover::Ground,
    parallel,
    random::Rng,
    scene::DVec3,
};

/// How many places are tried.
const PLACES: usize = 120;
/// The angle between rays, in degrees.
const RAY_ANGLE: f64 = 3.0;
const RAYS: usize = (360.0 / RAY_ANGLE) as usize;
/// The angles that a square picture may span, in degrees.
const LENSES: [f64; 4] = [24.0, 36.0, 48.0, 60.0];

/// What the user has fixed.
#[derive(Clone, Copy, Default)]
pub(super) struct Given {
    pub place: Option<Point>,
    /// In degrees counter-clockwise from east.
    pub heading: Option<f64>,
    /// In degrees.
    pub lens: Option<f64>,
}

/// The best station that agrees with what is `given`.
pub(super) fn choose(ground: &Ground, given: Given, rng: &Rng) -> Station {
    let is_aimed = given.place.is_some() && given.heading.is_some();
    let search = Search {
        ground,
        given,
        taste: Taste::new(ground, is_aimed, &mut rng.fork("taste")),
        scout: Scout::new(ground),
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
    scout: Scout<'a>,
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
            .map(|number| {
                self.scout
                    .march(eye, direction(first_heading + number as f64 * RAY_ANGLE))
            })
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

    /// Scores the picture that `rays` make, from left to right, through a lens of this `angle`.
    fn judge(&self, eye: DVec3, forward: Vec2, angle: f64, rays: &[Ray]) -> Scored {
        let half_angle = direction(0.5 * angle);
        let glance = Glance {
            rays,
            angle,
            focal: 0.5 * half_angle.x / half_angle.y,
            eye_height: eye.z,
        };
        let station = Station {
            eye,
            forward,
            angle,
            focal: glance.focal,
            peak: rays[glance.highest()].crest,
            prospect: glance.prospect(),
        };
        Scored {
            station,
            score: self.taste.score(&glance),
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
