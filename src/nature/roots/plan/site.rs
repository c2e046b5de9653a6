//! The page that a plant grows on, and its ground.

use super::{form::Form, start::Start};
use crate::{
    geom::{Point, Rect, direction, lerp},
    grow::Room,
    nature::pick::{Pick, jitter},
    nature::roots::{ground::Ground, habit::Plant, parameters::Trunk},
    random::Rng,
};

/// The depth of the soil in model units: the length of a classic trunk.
const SOIL_DEPTH: f64 = 18.5;
/// The greatest half-width of a trunk, as a share of the width of its plot.
const STOUTEST: f64 = 0.2;

/// A page that is made ready for one kind of plant.
pub(crate) struct Site {
    pub plant: &'static Plant,
    pub area: Rect,
    pub pen_width: f64,
    /// The share of a square page's height that would be above the ground.
    pub sky: f64,
    /// `None` for a view from above.
    pub ground: Option<Ground>,
}

impl Site {
    pub(super) fn new(
        plant: &'static Plant,
        has_crown: bool,
        area: Rect,
        pen_width: f64,
        rng: &Rng,
    ) -> Self {
        let sky = plant.sky.as_ref().map(|sky| {
            if has_crown {
                sky.with_crown.pick(&mut rng.fork("sky"))
            } else {
                sky.without_crown
            }
        });
        // On a tall page the crown keeps its proportions, and the roots get the extra room.
        let squareness = (area.width() / area.height()).min(1.0).sqrt();
        let ground = sky.map(|sky| Ground::new(area, sky * squareness, &mut rng.fork("ground")));
        Self {
            plant,
            area,
            pen_width,
            sky: sky.unwrap_or(0.0),
            ground,
        }
    }

    /// The part of the area below the ground.
    pub fn bed(&self) -> Rect {
        Rect {
            y1: self.ground.as_ref().map_or(self.area.y1, Ground::level),
            ..self.area
        }
    }

    /// The bed's shorter side.
    pub fn bed_size(&self) -> f64 {
        self.bed().size().min_side()
    }

    /// The height of the ground, or in a view from above, of the top of the area.
    pub fn ground_height(&self, x: f64) -> f64 {
        match &self.ground {
            Some(ground) => ground.height(x),
            None => self.area.y1,
        }
    }

    /// The room before anything has grown in it.
    pub fn empty_room(&self) -> Room {
        Room::under_ground(self.area, self.bed(), self.pen_width, &|x| {
            self.ground_height(x)
        })
    }

    /// The point of the ground at `x`.
    pub(super) fn on_ground(&self, x: f64) -> Point {
        Point::new(x, self.ground_height(x))
    }

    /// Where a plant stands: on the ground, near the `middle` of a plot that is `span` wide.
    pub(super) fn choose_foot(&self, middle: f64, span: f64, rng: &mut Rng) -> Point {
        self.on_ground(middle + span * jitter(self.plant.off_center, rng))
    }

    /// A trunk of plain form that starts at `head`, in a plot that is `span` wide. `girth`
    /// multiplies its own.
    pub(super) fn start(&self, mut trunk: Trunk, head: Point, span: f64, girth: f64) -> Start {
        let depth = self.bed().height();
        let unit = depth / SOIL_DEPTH;

        let narrowness = (span / depth).min(1.0);
        trunk.girth *= girth * libm::pow(narrowness, self.plant.thinning);
        let half_width = unit * trunk.taper().half_width(0.0);
        trunk.girth *= (STOUTEST * span / half_width).min(1.0);
        trunk.spread *= self.plant.spread;

        Start {
            lead: vec![head],
            heading: trunk.heading,
            down: trunk.heading,
            trunk,
            unit,
            reach: 1.0,
            droop: 1.0,
            form: Form::Plain,
            laterals: None,
            child_girth: self.plant.child_girth,
            depth: 0.0,
        }
    }

    /// How far it is from `from` along `heading` to the edge of the bed, in depths of the bed.
    pub(super) fn reach(&self, from: Point, heading: f64) -> f64 {
        const LEAST: f64 = 0.05;
        const MOST: f64 = 4.0;

        let bed = self.bed();
        let way = direction(heading);
        let to_side = distance_to_end(from.x, way.x, bed.x0, bed.x1);
        let to_top_or_floor = distance_to_end(from.y, way.y, bed.y0, bed.y1);
        (to_side.min(to_top_or_floor) / bed.height()).clamp(LEAST, MOST)
    }

    /// As [`reach`](Self::reach), for a trunk that sets out sideways and is then drawn down.
    pub(super) fn sagging_reach(&self, from: Point, start: &Start) -> f64 {
        // How far its mean heading lies from the first one toward straight down.
        const SAG: f64 = 0.3;

        self.reach(from, lerp(start.heading, start.down, SAG))
    }
}

/// How far a ray goes before one coordinate, which begins at `from` and changes at `rate`, comes
/// to `low` or `high`.
fn distance_to_end(from: f64, rate: f64, low: f64, high: f64) -> f64 {
    let ahead = if rate > 0.0 { high - from } else { from - low };
    ahead / rate.abs()
}
