//! The ground at the eye's feet: swells of grass, with a stream or a path winding through them.
//!
//! It is far finer than the country's grid, so it is composed on the page, in the plot that
//! `setting` describes. Things shrink toward the horizon as they would on a level floor.

use std::f64::consts::TAU;

use super::{
    border::Edge,
    cell::{Cell, Survey},
    lens::Lens,
    setting::{Setting, Way},
};
use crate::{
    geom::{Lines, Point, Polyline, Rect, Vec2, lerp, smoothstep},
    nature::{
        pick::Pick,
        terrain::cover::{Grain, Material},
    },
    random::Rng,
};

/// The height of a stream's bank at the bottom of the picture, in the plot.
const BANK: f64 = 0.05;

/// The tones of grass.
struct Grass {
    /// On top of a swell, and what is added in the hollow below it.
    lit: f64,
    hollow: f64,
    /// What tussocks add or take away, and what the heavy corner adds.
    tussocks: f64,
    corner: f64,
    /// Darker grass than this is long.
    long: f64,
}

const GRASS: Grass = Grass {
    lit: 0.06,
    hollow: 0.62,
    tussocks: 0.22,
    corner: 0.3,
    long: 0.48,
};

/// The line that a stream or a path takes, in the plot.
struct Course {
    way: Way,
    /// The x of its middle at the bottom of the picture, and at the brow.
    near: f64,
    far: f64,
    /// Half its width at the bottom of the picture.
    half_width: f64,
    /// How far it swings to each side, and where in a swing it starts.
    swing: f64,
    phase: f64,
}

impl Course {
    fn new(way: Way, rng: &mut Rng) -> Self {
        let half_width = match way {
            Way::Stream => 0.8..1.05,
            Way::Path => 0.3..0.42,
        };
        Self {
            way,
            near: rng.range(-0.6, -0.25),
            far: rng.range(-0.3, 0.3),
            half_width: half_width.pick(rng),
            swing: rng.range(0.22, 0.36),
            phase: rng.range(0, TAU),
        }
    }
}

pub(super) struct Terrace<'a> {
    lens: &'a Lens,
    /// The plot's origin on the page, and the millimetres in each of its units.
    origin: Point,
    scale: Vec2,
    brow: [f64; 3],
    course: Option<Course>,
    /// The depth at which it would meet the horizon, in metres.
    pub depth: f64,
    grain: Grain,
}

impl<'a> Terrace<'a> {
    pub fn new(lens: &'a Lens, edge: Edge, setting: &Setting, depth: f64, rng: &mut Rng) -> Self {
        // The heavy side is across the picture from the peak, to balance it.
        let heavy_side = -lens.station.offset_of(lens.station.peak).signum();
        let area = edge.heart();
        Self {
            lens,
            origin: Point::new(area.center().x, area.y0),
            scale: Vec2::new(
                0.5 * heavy_side * area.width(),
                (lens.horizon - area.y0).clamp(0.2 * area.height(), 0.52 * area.height()),
            ),
            brow: setting.brow.each_ref().map(|range| range.pick(rng)),
            course: setting.way.map(|way| Course::new(way, rng)),
            depth,
            grain: Grain::new(rng),
        }
    }

    pub fn on_page(&self, plot: Vec2) -> Point {
        self.origin + Vec2::new(plot.x * self.scale.x, plot.y * self.scale.y)
    }

    fn in_plot(&self, point: Point) -> Vec2 {
        let offset = point - self.origin;
        Vec2::new(offset.x / self.scale.x, offset.y / self.scale.y)
    }

    /// The depth of the ground at `y` in the plot, in metres.
    pub fn depth_at(&self, y: f64) -> f64 {
        0.8 * self.depth * libm::exp(1.5 * (y.clamp(-0.1, 1.0) - 1.0))
    }

    /// The y of the far edge, at `x` in the plot.
    pub fn brow(&self, x: f64) -> f64 {
        let [light, middle, heavy] = self.brow;
        let side = if x < 0.0 { light } else { heavy };
        lerp(middle, side, smoothstep(-0.1, 1.1, x.abs()))
            + 0.11 * self.grain.clouds(2.6 * x, 0.0, 3)
    }

    /// The point of the brow that is in the same column of the page as `point`.
    pub fn brow_above(&self, point: Point) -> Point {
        let x = self.in_plot(point).x;
        self.on_page(Vec2::new(x, self.brow(x)))
    }

    /// How far a place is from the middle of the course, in its half-widths.
    pub fn off_course(&self, plot: Vec2) -> f64 {
        let Some(course) = &self.course else {
            return f64::MAX;
        };
        let nearness = (1.0 - plot.y).clamp(0.05, 1.0);
        let progress = plot.y / self.brow[1];
        let bend = libm::sin(course.phase - 6.0 * libm::log(nearness));
        let middle =
            lerp(course.near, course.far, progress) + course.swing * nearness.sqrt() * bend;
        let taper = smoothstep(1.15, 0.85, progress).max(1e-3);
        (plot.x - middle) / (course.half_width * nearness * nearness.sqrt() * taper)
    }

    pub fn paint(&self, survey: &mut Survey) {
        let area = self.lens.area;
        let top = self.on_page(Vec2::new(0.0, 1.1)).y;
        survey.paint(Rect { y1: top, ..area }, |point, cell| {
            let plot = self.in_plot(point);
            if plot.y < self.brow(plot.x) {
                *cell = Cell {
                    depth: self.depth_at(plot.y),
                    ..self.mark(point, plot)
                };
            }
        });
    }

    /// The line of the brow, which parts the terrace from the land beyond.
    pub fn outline(&self) -> Lines {
        let area = self.lens.area;
        let steps = (area.width() / self.lens.pen_width) as usize;
        let points: Vec<Point> = (0..=steps)
            .map(|step| lerp(area.x0, area.x1, step as f64 / steps as f64))
            .map(|x| self.brow_above(Point::new(x, 0.0)))
            .collect();
        let runs = points.split(|point| point.y < area.y0);
        let long = runs.filter(|run| run.len() > 1);
        long.map(|run| Polyline::new(run.iter().copied())).collect()
    }

    /// The cell at a point, but for its depth.
    fn mark(&self, point: Point, plot: Vec2) -> Cell {
        let floor = self.on_floor(point, plot);
        let ragged = 1.0 + 0.25 * self.grain.other(1).clouds(9.0 * floor.x, 9.0 * floor.y, 2);
        let is_in_course = |plot| self.off_course(plot).abs() < ragged;
        let Some(course) = self.course.as_ref().filter(|_| is_in_course(plot)) else {
            return self.grass(point, plot);
        };
        // The far bank shows its face, which is in shade, and under that its image in the water.
        let bank = Vec2::new(0.0, BANK * (1.0 - plot.y) * ragged * ragged);
        match course.way {
            Way::Stream if !is_in_course(plot + bank) => self.turf(point, 0.9),
            Way::Stream if (0.0..1.0).contains(&self.down_the_fall(plot)) => self.fall(point, plot),
            Way::Stream => self.water(point, plot, !is_in_course(plot + 2.2 * bank)),
            Way::Path if !is_in_course(plot + 0.6 * bank) => self.turf(point, 0.7),
            Way::Path => self.path(point, plot),
        }
    }

    /// A point as a place on the level floor, so that a pattern there shrinks with distance.
    fn on_floor(&self, point: Point, plot: Vec2) -> Vec2 {
        let nearness = (1.2 - plot.y).max(0.2);
        Vec2::new((point.x - self.origin.x) / self.lens.unit, 1.6) / nearness
    }

    /// Rises by one from the crest of each swell to the crest of the next nearer.
    fn swells(&self, plot: Vec2) -> f64 {
        let below_brow = (self.brow(plot.x) - plot.y).max(0.0);
        let roll = self.grain.other(2).at(1.7 * plot.x, 2.6 * plot.y);
        4.5 * ((below_brow + 0.04).sqrt() - 0.2) + 0.7 * roll * smoothstep(0.0, 0.3, below_brow)
    }

    /// Each swell is bare paper on top, and darkens toward the hollow behind the next.
    fn grass(&self, point: Point, plot: Vec2) -> Cell {
        let floor = self.on_floor(point, plot);
        let blades = self
            .grain
            .at(point.x / (1.5 * self.lens.pen_width), 20.0 * plot.y);
        let fringed = plot + Vec2::new(0.0, 0.014 * (1.0 - plot.y) * blades);
        let hollowness = self.swells(fringed).rem_euclid(1.0);
        let tussocks = self.grain.other(3).clouds(7.0 * floor.x, 9.0 * floor.y, 3);
        let in_corner = smoothstep(0.2, 1.3, plot.x - plot.y);
        let tone = GRASS.lit
            + GRASS.hollow * hollowness * hollowness
            + GRASS.tussocks * tussocks
            + GRASS.corner * in_corner;
        if tone + 0.3 * tussocks > GRASS.long {
            return self.turf(point, tone + 0.2);
        }
        // Rushes part a shore from the water beyond it.
        let rushes = (0.035 + 0.08 * tussocks) * (1.0 - plot.y);
        if self.course.is_none() && fringed.y > self.brow(plot.x) - rushes {
            return self.turf(point, 0.8);
        }
        let along = self.level_way(point, &|plot| self.swells(plot));
        Cell {
            material: Some(Material::Meadow),
            tone: tone.max(0.0),
            way: flattened(along, 1.0) + Vec2::new(0.0, 0.2 * self.scale.x.signum()),
            ..Cell::EMPTY
        }
    }

    /// Long grass, in upright strokes.
    fn turf(&self, point: Point, tone: f64) -> Cell {
        let at = point.to_vec2() / self.lens.unit;
        let lean = self.grain.other(4).at(34.0 * at.x, 24.0 * at.y);
        Cell::EMPTY.with_long_grass(tone.min(0.92), lean)
    }

    /// White water, with threads of the current.
    fn water(&self, point: Point, plot: Vec2, mirrors_bank: bool) -> Cell {
        /// The tone of the open stream, and of the deepest water.
        const OPEN: f64 = 0.21;
        const DEEPEST: f64 = 0.65;

        let floor = self.on_floor(point, plot);
        let current = self.level_way(point, &|plot| self.off_course(plot));
        // Threads are of one fineness on paper, within broad tongues of smooth water.
        let across = floor.y + 0.14 * self.off_course(plot);
        let tongues = self.grain.other(5).clouds(2.5 * floor.x, 9.0 * across, 2);
        let fineness = 0.085 * self.lens.unit / self.lens.pen_width;
        let threads = self
            .grain
            .other(6)
            .at(0.2 * fineness * floor.x, fineness * across);
        let by_bank = smoothstep(0.5, 1.1, self.off_course(plot).abs());
        // The water is smooth right up to the lip, and foams below it.
        let down = self.down_the_fall(plot);
        let foam = smoothstep(-0.6, 0.0, down) * smoothstep(3.5, 1.5, down);
        let image = if mirrors_bank { 0.6 } else { 0.0 };
        let depth = 0.6 * tongues + 0.4 * threads + 0.3 * by_bank + image - 0.4 * foam;
        Cell {
            material: Some(Material::Water),
            tone: (OPEN + DEEPEST * depth).clamp(0.0, DEEPEST),
            way: flattened(current, 0.55),
            ..Cell::EMPTY
        }
    }

    /// From 0 at the lip of the stream's one low fall to 1 at its foot.
    fn down_the_fall(&self, plot: Vec2) -> f64 {
        /// Its height, in the plot.
        const DROP: f64 = 0.05;

        let lip = 0.62 * self.brow[1] + 0.04 * self.grain.other(7).clouds(6.0 * plot.x, 0.0, 2);
        (lip - plot.y) / DROP
    }

    /// Ribbons of water that curve over the lip, and are lost in foam.
    fn fall(&self, point: Point, plot: Vec2) -> Cell {
        let down = self.down_the_fall(plot);
        let ribbons = self
            .grain
            .other(7)
            .at(point.x / (5.0 * self.lens.pen_width), 1.0);
        Cell {
            material: Some(Material::Water),
            tone: (0.55 + 0.45 * ribbons - 0.45 * down).max(0.0),
            way: Vec2::new(self.scale.x.signum(), 0.8 + 3.0 * down),
            ..Cell::EMPTY
        }
    }

    /// Bare earth, with two broken ruts.
    fn path(&self, point: Point, plot: Vec2) -> Cell {
        let floor = self.on_floor(point, plot);
        let from_rut = (self.off_course(plot).abs() - 0.5).abs();
        let wear = self.grain.other(5).clouds(10.0 * floor.x, 5.0 * floor.y, 2);
        Cell {
            material: Some(Material::Scree),
            tone: 0.3 * smoothstep(0.2, 0.0, from_rut + 0.3 * wear),
            way: self.level_way(point, &|plot| self.off_course(plot)),
            ..Cell::EMPTY
        }
    }

    /// The unit vector on the page, to the right, along which `measure` does not change.
    fn level_way(&self, point: Point, measure: &dyn Fn(Vec2) -> f64) -> Vec2 {
        let reach = 0.01 * self.lens.unit;
        let [along_x, along_y] = [Vec2::new(reach, 0.0), Vec2::new(0.0, reach)]
            .map(|step| measure(self.in_plot(point + step)) - measure(self.in_plot(point - step)));
        Vec2::new(along_y.abs() + 1e-9, -along_x * along_y.signum()).normalize()
    }
}

/// A unit vector to the right, laid down as on a floor. It rises by no more than half of `steepness`.
fn flattened(way: Vec2, steepness: f64) -> Vec2 {
    Vec2::new(1.0, steepness * way.x * way.y)
}
