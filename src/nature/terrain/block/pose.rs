//! Which piece of the country is cut out, and how it is turned to the eye.
//!
//! The seed picks the proportions and the angles. The piece is then slid about the country, and
//! tried from each side, to find where it shows the most. Last it is stretched to suit the page.

use std::ops::Range;

use kurbo::Size;

use super::{super::country::Country, piece::samples};
use crate::{
    geom::{Point, Rect, Vec2, direction, lerp, smoothstep},
    nature::{assembly::fractions, pick::Pick},
    parallel,
    random::Rng,
    scene::{Camera, DVec3, toward},
};

/// The ranges from which a seed picks a block.
struct Poses {
    /// The width of the front against the length from front to back.
    proportion: Range<f64>,
    /// How far the front is turned from facing the eye, in degrees.
    turn: Range<f64>,
    /// The height of the eye, in degrees.
    elevation: Range<f64>,
    /// The rock under the lowest land, as a share of the side.
    depth: Range<f64>,
    /// The angle that the block spans, in degrees.
    perspective: Range<f64>,
    /// The share of a square page's height that the block fills.
    fill: Range<f64>,
}

const POSES: Poses = Poses {
    proportion: 0.85..1.4,
    turn: 18.0..40.0,
    elevation: 27.0..36.0,
    depth: 0.06..0.15,
    perspective: 0.0..12.0,
    fill: 0.8..1.0,
};

/// In degrees. From lower down, the top would be hidden.
const LOWEST_EYE: f64 = 15.0;

/// What a block does to fill a page of another shape.
struct Stretch {
    /// These multiply.
    width: f64,
    length: f64,
    turn: f64,
    /// These are added.
    depth: f64,
    elevation: f64,
}

const TALLEST: Stretch = Stretch {
    width: 0.6,
    length: 1.25,
    turn: 0.62,
    depth: 0.36,
    elevation: 7.0,
};

/// A real place keeps its shape and a thin slab, and so cannot fill a tall page.
const TALLEST_WHOLE: Stretch = Stretch {
    turn: 0.9,
    depth: 0.12,
    elevation: 8.0,
    ..TALLEST
};

const WIDEST: Stretch = Stretch {
    width: 1.5,
    length: 0.68,
    turn: 0.85,
    depth: -0.025,
    elevation: -6.0,
};

/// Which part of a country a block shows. A number is about the share of the side that it takes.
#[derive(Clone, Copy)]
pub enum Extent {
    /// All of it, seen from the south.
    Whole,
    /// The part that makes the best picture.
    Part(f64),
    /// The half of a volcano that lies behind its vent.
    Halved(f64),
}

/// A block, and the eye that sees it.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    /// The part of the country that is cut out.
    pub area: Rect,
    /// The vent of a volcano, if the front cuts through one.
    pub vent: Option<Point>,
    /// The rock under the lowest land, as a share of the side.
    pub depth: f64,
    /// The azimuth that the block was cut to be seen from. The eye may since have moved.
    pub seen_from: f64,
    pub azimuth: f64,
    pub elevation: f64,
    pub perspective: f64,
}

impl Pose {
    /// A block that fills a page whose height is `tallness` times its width. The `eye` is so many
    /// degrees higher than usual.
    pub fn choose(
        country: &Country,
        extent: Extent,
        tallness: f64,
        eye: f64,
        rng: &mut Rng,
    ) -> Self {
        /// How many stretches are tried, from the widest to the tallest.
        const TRIALS: usize = 40;

        let mut plan = Plan::pick(country, extent, rng);
        plan.elevation += eye;
        // The eye rises for a tall page, and sinks for a wide one.
        plan.elevation += 5.0 * smoothstep(1.0, 1.5, tallness);
        plan.elevation -= 6.0 * smoothstep(0.85, 0.55, tallness);

        // Only a nearly square page has room to spare, which lets low and high blocks differ.
        let oblong = smoothstep(0.1, 0.3, libm::log(tallness).abs());
        let wanted = tallness * lerp(POSES.fill.pick(rng), 1.0, oblong);

        let mut best = plan.pose(country, 0.0);
        let mut least_miss = f64::MAX;
        for share in fractions(TRIALS) {
            let pose = plan.pose(country, 2.0 * share - 1.0);
            let seen = pose.size_seen(country);
            let miss = (seen.height / seen.width - wanted).abs();
            if miss < least_miss {
                least_miss = miss;
                best = pose;
            }
        }
        if !matches!(extent, Extent::Whole) {
            best.deepen(country, wanted);
        }
        best
    }

    /// Adds the rock that the block lacks to look `tallness` times as high as wide, within reason.
    fn deepen(&mut self, country: &Country, tallness: f64) {
        /// As a share of the side.
        const MOST: f64 = 0.25;

        let seen = self.size_seen(country);
        let lacking = (tallness * seen.width - seen.height) / direction(self.elevation).x;
        self.depth += (lacking / self.area.area().sqrt()).clamp(0.0, MOST);
    }

    /// The height of the underside.
    pub fn base(&self, country: &Country) -> f64 {
        let beds = samples(self.area, 24).map(|p| country.height(p));
        beds.fold(f64::MAX, f64::min) - self.depth * self.area.area().sqrt()
    }

    pub fn camera(&self) -> Camera {
        Camera::orbit_in_perspective(self.azimuth, self.elevation, self.perspective)
    }

    /// About how wide and high the block looks, in metres.
    pub fn size_seen(&self, country: &Country) -> Size {
        let base = self.base(country);
        let top = samples(self.area, 24).map(|p| DVec3::new(p.x, p.y, country.surface(p)));
        let bottom = samples(self.area, 1).map(|p| DVec3::new(p.x, p.y, base));
        let to_view = self.camera().axes().transpose();
        let seen = top.chain(bottom).map(|point| to_view * point);
        let spots = seen.map(|point| Rect::new(point.x, point.y, point.x, point.y));
        let bounds = spots.reduce(|all, spot| all.union(spot));
        bounds.unwrap_or_default().size()
    }
}

/// What the seed picks, whatever the page.
#[derive(Clone, Copy)]
struct Plan {
    middle: Point,
    /// The highest land of the block.
    peak: Point,
    vent: Option<Point>,
    /// The width of the front and the length from front to back, or `None` for the whole country.
    size: Option<Size>,
    /// The azimuth that the front faces, a multiple of 90 degrees.
    facing: f64,
    turn: f64,
    elevation: f64,
    depth: f64,
    perspective: f64,
}

impl Plan {
    fn pick(country: &Country, extent: Extent, rng: &mut Rng) -> Self {
        const SOUTH: f64 = -90.0;

        let side = country.area().width();
        let widening = POSES.proportion.pick(rng).sqrt();
        let plan = Self {
            middle: country.area().center(),
            peak: country.area().center(),
            vent: None,
            size: None,
            facing: SOUTH,
            turn: POSES.turn.pick(rng) * rng.sign(),
            elevation: POSES.elevation.pick(rng),
            depth: POSES.depth.pick(rng),
            perspective: POSES.perspective.pick(rng),
        };
        match extent {
            // A real place is turned less, so that north stays near the top. The eye is lower, so
            // that a summit shows the outline by which it is known. Its beds are invented, so few
            // of them show.
            Extent::Whole => Self {
                depth: 0.4 * plan.depth,
                elevation: 0.65 * plan.elevation,
                turn: 0.75 * plan.turn,
                ..plan
            },
            Extent::Part(share) => Self {
                size: Some(Size::new(widening, 1.0 / widening) * (share * side)),
                ..plan
            }
            .best_placed(country),
            Extent::Halved(share) => Self {
                vent: Some(vent(country)),
                size: Some(Size::new(1.0, 0.5) * (share * side)),
                turn: 0.75 * plan.turn,
                ..plan
            },
        }
    }

    /// The same block, wherever in the country and from whichever side it shows the most.
    fn best_placed(self, country: &Country) -> Self {
        let middles = country.area().inset(-0.25 * country.area().width());
        let mut plans = Vec::new();
        for middle in samples(middles, 6) {
            plans.extend([-90.0, 0.0, 90.0, 180.0].map(|facing| Self {
                middle,
                facing,
                ..self
            }));
        }
        let merits = parallel::map(&plans, |plan| merit(&plan.pose(country, 0.0), country));
        let ranked = plans.into_iter().zip(merits);
        let best = ranked
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map_or(self, |best| best.0);
        let area = best.pose(country, 0.0).area;
        let peak =
            samples(area, 24).max_by(|&a, &b| country.surface(a).total_cmp(&country.surface(b)));
        Self {
            middle: area.center(),
            peak: peak.unwrap_or(area.center()),
            ..best
        }
    }

    /// The block stretched by `amount`, from -1 for the widest to 1 for the tallest.
    fn pose(&self, country: &Country, amount: f64) -> Pose {
        let stretch = match self.size {
            _ if amount <= 0.0 => &WIDEST,
            Some(_) => &TALLEST,
            None => &TALLEST_WHOLE,
        };
        let factor = |most: f64| lerp(1.0, most, amount.abs());
        let area = self.size.map_or(country.area(), |size| {
            let width = size.width * factor(stretch.width);
            let length = size.height * factor(stretch.length);
            // A narrower block moves toward its peak, and a longer one grows at the front.
            let front = direction(self.facing);
            let aside = front.turn_90() * (self.peak - self.middle).dot(front.turn_90());
            let forward = front * (0.5 * (length - size.height)).max(0.0);
            let middle = self.middle + aside * (0.4 * amount.max(0.0)) + forward;
            self.cut(country.area(), middle, width, length)
        });
        let azimuth = self.facing + self.turn * factor(stretch.turn);
        Pose {
            area,
            vent: self.vent,
            depth: self.depth + stretch.depth * amount.abs(),
            seen_from: azimuth,
            azimuth,
            elevation: (self.elevation + stretch.elevation * amount.abs()).max(LOWEST_EYE),
            perspective: self.perspective,
        }
    }

    /// A rectangle as near to `middle` as it can be while it stays in `country`.
    fn cut(&self, country: Rect, middle: Point, width: f64, length: f64) -> Rect {
        if let Some(vent) = self.vent {
            let south_west = vent - Vec2::new(0.5 * width, 0.0);
            return Rect::from_origin_size(south_west, (width, length)).intersect(country);
        }
        let faces_along_x = self.facing % 180.0 == 0.0;
        let wanted = if faces_along_x {
            Size::new(length, width)
        } else {
            Size::new(width, length)
        };
        let size = wanted.min(country.size());
        let x = (middle.x - 0.5 * size.width).clamp(0.0, country.width() - size.width);
        let y = (middle.y - 0.5 * size.height).clamp(0.0, country.height() - size.height);
        Rect::from_origin_size((x, y), size)
    }
}

/// The middle of a volcano: that of the land which is nearly as high as its summit.
fn vent(country: &Country) -> Point {
    let rim = lerp(country.lowest(), country.summit().z, 0.8);
    let high = samples(country.area(), 150).filter(|&p| country.surface(p) > rim);
    let places: Vec<Vec2> = high.map(Point::to_vec2).collect();
    if places.is_empty() {
        return country.area().center();
    }
    (places.iter().copied().sum::<Vec2>() / places.len() as f64).to_point()
}

/// Whether no land of the block stands between `p` and the eye.
fn is_in_view(p: Point, pose: &Pose, country: &Country) -> bool {
    let step = toward(pose.azimuth, pose.elevation) * (0.05 * pose.area.area().sqrt());
    let start = DVec3::new(p.x, p.y, country.surface(p));
    (1..12).all(|number| {
        let at = start + step * f64::from(number);
        let place = Point::new(at.x, at.y);
        !pose.area.contains(place) || country.surface(place) < at.z
    })
}

/// The water of the rivers that can be seen, as a share of the block's top.
fn rivers_in_view(pose: &Pose, country: &Country) -> f64 {
    /// One point in so many is looked at.
    const STRIDE: usize = 10;

    let inner = pose.area.inset(-0.05 * pose.area.size().min_side());
    let points = country.rivers().iter().flat_map(|river| &river.points);
    let widths: f64 = points
        .step_by(STRIDE)
        .filter(|point| inner.contains(point.place()) && is_in_view(point.place(), pose, country))
        .map(|point| point.width)
        .sum();
    widths * STRIDE as f64 * country.cell() / pose.area.area()
}

/// How good a picture a pose makes: a whole mountain toward the back, low land, rivers and some
/// still water in front of it, and little that is hidden.
fn merit(pose: &Pose, country: &Country) -> f64 {
    const STEPS: usize = 14;
    /// Land below this share of the country's height is the floor of a valley.
    const FLOOR: f64 = 0.07;
    /// How much rivers count. They cover a small share of any block.
    const RIVERS: f64 = 6.0;

    let rise = (country.summit().z - country.lowest()).max(f64::MIN_POSITIVE);
    let toward_eye = direction(pose.azimuth);
    let inner = pose.area.inset(-0.1 * pose.area.size().min_side());
    let half_side = 0.5 * pose.area.area().sqrt();

    let mut peak = 0.0_f64;
    let mut highest_cut = 0.0_f64;
    let mut height_in_front = 0.0;
    let mut water_in_view = 0.0;
    let mut floor_in_view = 0.0;
    for p in samples(pose.area, STEPS) {
        let height = (country.surface(p) - country.lowest()) / rise;
        let offset: Vec2 = p - pose.area.center();
        let nearness = offset.dot(toward_eye) / half_side;
        if inner.contains(p) {
            peak = peak.max(height);
        } else {
            highest_cut = highest_cut.max(height);
        }
        height_in_front += height * nearness;
        let is_water = country.water_level(p).is_some();
        if (is_water || height < FLOOR) && inner.contains(p) && is_in_view(p, pose, country) {
            floor_in_view += 1.0;
            water_in_view += f64::from(is_water);
        }
    }
    let count = ((STEPS + 1) * (STEPS + 1)) as f64;
    let water = water_in_view / count;
    let water_merit = 0.35 * smoothstep(0.0, 0.06, water) - smoothstep(0.2, 0.7, water);
    let floor_merit = 0.3 * smoothstep(0.0, 0.2, floor_in_view / count);
    let river_merit = RIVERS * rivers_in_view(pose, country).sqrt();
    let form_merit = 2.2 * peak - 0.7 * highest_cut - 3.0 * height_in_front / count;
    form_merit + water_merit + floor_merit + river_merit
}
