//! Rivers: the lines along which much land drains.

use std::f64::consts::TAU;

use super::{drainage::Drainage, grid::Grid, nearest::nearest_places};
use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    random::Noise,
    scene::DVec3,
};

/// A river starts where this share of the country drains through one point.
const SOURCE_SHARE: f64 = 0.003;
/// A river's width against the side of a square as large as the land that it drains. That is about
/// three times life, so that a pen can show it.
const WIDTH: f64 = 0.009;
/// A side stream of fewer points than this is left out.
const FEWEST_POINTS: usize = 8;
/// How often a course is averaged, to take out the grid's steps.
const SMOOTHING: usize = 4;

/// A stream from its source to another stream, a lake, the sea or the country's edge.
#[derive(Clone, Debug)]
pub struct River {
    /// About a cell apart. They never climb or narrow.
    pub points: Vec<RiverPoint>,
}

/// A place in the middle of a river.
#[derive(Clone, Copy, Debug)]
pub struct RiverPoint {
    pub at: DVec3,
    /// From bank to bank, in metres.
    pub width: f64,
}

impl RiverPoint {
    pub fn place(&self) -> Point {
        Point::new(self.at.x, self.at.y)
    }
}

/// The rivers on `surface`, trunks first. They stop at the points for which `is_flooded` holds.
pub fn trace(
    surface: &Grid,
    drainage: &Drainage,
    is_flooded: &dyn Fn(usize) -> bool,
    bends: &Noise,
) -> Vec<River> {
    let drained = &drainage.drained;
    let least = SOURCE_SHARE * surface.area().area();

    // Going upstream, a river keeps to the branch that drains the most.
    let mut main_branches: Vec<Option<usize>> = vec![None; drainage.order.len()];
    let is_river = |point: &usize| drained[*point] >= least && !is_flooded(*point);
    for point in surface.indices().filter(is_river) {
        let receiver = drainage.receivers[point];
        let main = &mut main_branches[receiver];
        if receiver != point && main.is_none_or(|other| drained[other] < drained[point]) {
            *main = Some(point);
        }
    }

    let mut rivers = Vec::new();
    // Where smoothing has moved the points of the rivers so far, for side streams to end on.
    let mut moved: Vec<Option<DVec3>> = vec![None; drainage.order.len()];
    // The first river to run beside each point of the grid.
    let mut beside: Vec<Option<RiverPoint>> = vec![None; drainage.order.len()];
    for last in drainage.order.iter().copied().filter(is_river) {
        let mouth = drainage.receivers[last];
        let has_an_end = moved[mouth].is_some() || is_flooded(mouth) || surface.is_on_edge(mouth);
        if moved[last].is_some() || mouth == last || !has_an_end {
            continue;
        }
        let mut course: Vec<usize> =
            std::iter::successors(Some(last), |&point| main_branches[point]).collect();
        let leaves_a_lake = course
            .last()
            .is_some_and(|&source| drained[source] > 2.0 * least);
        // On a dead level, any course would be made up.
        let falls = course.iter().any(|&point| surface[point] > surface[mouth]);
        if !falls || (course.len() < FEWEST_POINTS && !leaves_a_lake) {
            continue;
        }
        course.reverse();

        let end = moved[mouth].unwrap_or(point_on(surface, mouth));
        let mut river = River::along(&course, end, surface, drained, bends);
        river.end_at_first_meeting(&beside, surface);
        for (&index, point) in course.iter().zip(&river.points) {
            moved[index] = Some(point.at);
            for corner in surface.corners(point.place()) {
                beside[corner].get_or_insert(*point);
            }
        }
        rivers.push(river);
    }
    rivers
}

fn point_on(surface: &Grid, index: usize) -> DVec3 {
    let Point { x, y } = surface.place(index);
    DVec3::new(x, y, surface[index])
}

impl River {
    /// The unit vector downstream at point `number`, taken over `reach` points up and down.
    pub fn way_at(&self, number: usize, reach: usize) -> Vec2 {
        let above = self.points[number.saturating_sub(reach)].at;
        let below = self.points[(number + reach).min(self.points.len() - 1)].at;
        let way = (below - above).truncate().normalize_or_zero();
        Vec2::new(way.x, way.y)
    }

    /// A smooth river down the grid's points in `course`, and on to `end`.
    fn along(course: &[usize], end: DVec3, surface: &Grid, drained: &Grid, bends: &Noise) -> Self {
        let mut points: Vec<RiverPoint> = course
            .iter()
            .map(|&index| RiverPoint {
                at: point_on(surface, index),
                width: WIDTH * drained[index].sqrt(),
            })
            .collect();
        let width = points.last().map_or(0.0, |point| point.width);
        points.push(RiverPoint { at: end, width });

        smooth(&mut points);
        meander(&mut points, surface, bends);
        smooth(&mut points);
        // Measured heights have false dams in narrow valleys, which the water cuts through.
        let mut level = f64::MAX;
        for point in &mut points {
            level = level.min(point.at.z);
            point.at.z = level;
        }
        Self { points }
    }

    /// A wider river may have swung across this one's way, and then this one ends there.
    fn end_at_first_meeting(&mut self, beside: &[Option<RiverPoint>], grid: &Grid) {
        for number in 1..self.points.len() {
            let own = self.points[number];
            let [corner, ..] = grid.corners(own.place());
            if let Some(other) = beside[corner].filter(|other| other.width > own.width) {
                self.points[number].at = other.at.with_z(own.at.z);
                self.points.truncate(number + 1);
                return;
            }
        }
    }
}

fn smooth(points: &mut [RiverPoint]) {
    for _ in 0..SMOOTHING {
        let old = points.to_vec();
        for (point, three) in points[1..].iter_mut().zip(old.windows(3)) {
            point.at = three[1].at.midpoint(three[0].at.midpoint(three[2].at));
            point.width = three[1]
                .width
                .midpoint(three[0].width.midpoint(three[2].width));
        }
    }
}

/// Swings a river from side to side, as far as the floor of its valley is flat. Its ends stay.
fn meander(points: &mut [RiverPoint], surface: &Grid, bends: &Noise) {
    /// The length of a pair of bends, and their swing to each side, in widths of the river.
    const WAVELENGTH: f64 = 17.0;
    const SWING: f64 = 2.8;
    /// The steepest bank that it cuts into.
    const BANK: f64 = 0.12;
    /// The river's way is taken over this many points up and down it.
    const REACH: usize = 8;

    let old = River {
        points: points.to_vec(),
    };
    let last = points.len() - 1;
    let mut turns = 0.0;
    for (number, point) in points.iter_mut().enumerate() {
        let unevenness = bends.at(point.place().to_vec2() / (20.0 * surface.cell()));
        turns += (1.0 + 1.2 * unevenness) * surface.cell() / (WAVELENGTH * point.width);
        let freedom = smoothstep(0, REACH as f64, number.min(last - number) as f64);
        let swing = SWING * point.width * freedom * (1.0 - unevenness) * libm::sin(TAU * turns);
        let offset = old.way_at(number, REACH).turn_90() * swing;
        let climb = (surface.at(point.place() + offset) - point.at.z).abs();
        let kept = smoothstep(2.0 * BANK * swing.abs(), 0.0, climb);
        point.at += DVec3::new(offset.x, offset.y, 0.0) * kept;
    }
}

/// Finds the nearest river to any place.
#[derive(Debug)]
pub struct Banks {
    /// Each stretch between two points of a river.
    stretches: Vec<[RiverPoint; 2]>,
    /// The nearest stretch to each point of the grid.
    nearest: Vec<usize>,
}

impl Banks {
    pub fn new(rivers: &[River], grid: &Grid) -> Self {
        let pairs = rivers.iter().flat_map(|river| river.points.windows(2));
        let stretches: Vec<[RiverPoint; 2]> = pairs.map(|pair| [pair[0], pair[1]]).collect();
        let middles: Vec<Point> = stretches
            .iter()
            .map(|[from, to]| from.place().midpoint(to.place()))
            .collect();
        Self {
            nearest: nearest_places(grid, &middles),
            stretches,
        }
    }

    /// The metres from `p` to the nearest bank, negative in the water, if rivers were `widening`
    /// times as wide.
    pub fn distance(&self, p: Point, widening: f64, grid: &Grid) -> f64 {
        let far = grid.area().width() + grid.area().height();
        let mut least = far;
        let mut last = None;
        for corner in grid.corners(p) {
            let number = self.nearest.get(corner);
            // Most corners share their stretch.
            if let Some(&new) = number.filter(|_| number != last) {
                least = least.min(distance_to_bank(p, &self.stretches[new], widening));
            }
            last = number;
        }
        least
    }
}

fn distance_to_bank(p: Point, [from, to]: &[RiverPoint; 2], widening: f64) -> f64 {
    let along = to.place() - from.place();
    let share = (p - from.place()).dot(along) / along.hypot2().max(f64::MIN_POSITIVE);
    let share = share.clamp(0.0, 1.0);
    let middle = from.place() + along * share;
    p.distance_squared(middle).sqrt() - 0.5 * widening * lerp(from.width, to.width, share)
}
