//! The order and direction of strokes, and where each loop starts.
//!
//! This is a travelling salesman's problem whose cities have two ends. A first route always goes to
//! the nearest stroke, and [`tour`] improves it. A large layer is halved again and again into
//! tiles, each ordered alone (after Karp, "Probabilistic Analysis of Partitioning Algorithms for
//! the Traveling-Salesman Problem in the Plane", 1977). That loses a little at their borders, and
//! keeps the work in proportion to the number of strokes.

use super::{
    index::Index,
    loops::{best_entry, entered_at},
    tour,
};
use crate::{
    drawing::Drawing,
    geom::{Lines, Point, Polyline, Rect},
    machine::Machine,
    parallel,
};

/// The most strokes in one tile.
const TILE_STROKES: usize = 12_000;
/// How many of a loop's points the first route may enter by.
const LOOP_ENTRANCES: usize = 12;
/// How often the tour is improved and the loops choose their entries to suit it.
const LOOP_ROUNDS: usize = 3;

/// Orders every layer, telling `advance` of each share of the strokes as it is done.
pub(super) fn arrange(
    drawing: &Drawing,
    machine: &Machine,
    keep_direction: bool,
    advance: &(dyn Fn(f64) + Sync),
) -> Drawing {
    let planner = Planner {
        machine,
        keep_direction,
        stroke_count: drawing.strokes().count(),
        advance,
    };
    let home = machine.home(drawing.page());
    let mut head = home;
    let mut later_layers = drawing.layers().iter().skip(1);
    drawing.map_lines(|lines| {
        // A layer heads for where the next one comes nearest, and the last for home.
        let next_bounds = later_layers.next().and_then(|next| next.lines().bounds());
        let goal = next_bounds.map_or(home, |bounds| nearest_to_middle(lines, bounds));
        let mut strokes: Vec<Stroke> = lines.iter().map(Stroke::new).collect();
        let ordered = Lines::from(planner.by_tiles(&mut strokes, head, goal));
        head = ordered.last().map_or(head, finish);
        ordered
    })
}

/// The point of `bounds` that is nearest to the middle of `lines`.
fn nearest_to_middle(lines: &Lines, bounds: Rect) -> Point {
    let middle = lines.bounds().unwrap_or_default().center();
    Point::new(
        middle.x.clamp(bounds.x0, bounds.x1),
        middle.y.clamp(bounds.y0, bounds.y1),
    )
}

fn ends(line: &Polyline) -> [Point; 2] {
    line.ends().unwrap_or_default()
}

fn start(line: &Polyline) -> Point {
    ends(line)[0]
}

fn finish(line: &Polyline) -> Point {
    ends(line)[1]
}

/// A line, and the point that decides which tile it belongs to.
struct Stroke<'a> {
    line: &'a Polyline,
    middle: Point,
}

impl<'a> Stroke<'a> {
    fn new(line: &'a Polyline) -> Self {
        Self {
            line,
            middle: start(line).midpoint(finish(line)),
        }
    }
}

/// A point of a stroke at which the pen may begin it.
struct Entrance {
    stroke: usize,
    point: usize,
}

struct Planner<'a> {
    machine: &'a Machine,
    keep_direction: bool,
    /// In the whole drawing.
    stroke_count: usize,
    advance: &'a (dyn Fn(f64) + Sync),
}

impl Planner<'_> {
    /// A route through `strokes`, for a pen that comes from `from` and goes on to `to`.
    fn by_tiles(&self, strokes: &mut [Stroke], from: Point, to: Point) -> Vec<Polyline> {
        if strokes.len() <= TILE_STROKES {
            let route = self.tile(strokes, from, to);
            (self.advance)(strokes.len() as f64 / self.stroke_count as f64);
            return route;
        }
        sort_along_longer_side(strokes, from, to);
        let (first_half, second_half) = strokes.split_at_mut(strokes.len() / 2);
        // Agreeing where the halves meet lets them be ordered side by side.
        let handover = second_half[0].middle;
        let (mut route, rest) = parallel::join(
            || self.by_tiles(first_half, from, handover),
            || self.by_tiles(second_half, handover, to),
        );
        route.extend(rest);
        route
    }

    /// As [`by_tiles`](Self::by_tiles), for strokes that are few enough to be one tile.
    fn tile(&self, strokes: &[Stroke], from: Point, to: Point) -> Vec<Polyline> {
        let mut route = self.nearest_first(strokes, from);
        let has_loops = route.iter().any(Polyline::is_closed);
        let rounds = if has_loops { LOOP_ROUNDS } else { 1 };
        for _ in 0..rounds {
            route = self.improved(route, from, to);
            self.choose_loop_entries(&mut route, from, to);
        }
        route
    }

    /// From `head`, always goes to the stroke that the machine reaches soonest.
    fn nearest_first(&self, strokes: &[Stroke], mut head: Point) -> Vec<Polyline> {
        let entrances = self.entrances(strokes);
        let points = entrances
            .iter()
            .map(|entrance| strokes[entrance.stroke].line.points()[entrance.point]);
        let mut index = Index::numbered(points);

        let mut route = Vec::new();
        let mut is_routed = vec![false; strokes.len()];
        while let Some(nearest) = index.take_cheapest(head, |a, b| self.machine.effort(a, b)) {
            let Entrance { stroke, point } = entrances[nearest];
            // A stroke's other entrances stay in the index until they come up.
            if is_routed[stroke] {
                continue;
            }
            is_routed[stroke] = true;
            let line = begun_at(strokes[stroke].line, point);
            head = finish(&line);
            route.push(line);
        }
        route
    }

    fn entrances(&self, strokes: &[Stroke]) -> Vec<Entrance> {
        let mut entrances = Vec::new();
        for (stroke, Stroke { line, .. }) in strokes.iter().enumerate() {
            let last = line.points().len() - 1;
            if line.is_closed() {
                let points = (0..last).step_by(last.div_ceil(LOOP_ENTRANCES));
                entrances.extend(points.map(|point| Entrance { stroke, point }));
                continue;
            }
            entrances.push(Entrance { stroke, point: 0 });
            if !self.keep_direction && !line.is_dot() {
                entrances.push(Entrance {
                    stroke,
                    point: last,
                });
            }
        }
        entrances
    }

    /// The same strokes, ordered and turned by [`tour::improve`].
    fn improved(&self, mut route: Vec<Polyline>, from: Point, to: Point) -> Vec<Polyline> {
        // The way back from `to` to `from` stands in as the first stroke, to close the tour.
        let mut points = vec![to, from];
        points.extend(route.iter().flat_map(ends));
        let entries = tour::improve(&points, self.machine, self.keep_direction);

        let mut improved = Vec::with_capacity(route.len());
        for entry in &entries[1..] {
            let line = std::mem::take(&mut route[entry / 2 - 1]);
            // A loop's two ends are one point, so turning it would gain nothing.
            let is_turned = entry % 2 == 1 && !line.is_closed();
            improved.push(if is_turned { line.reverse() } else { line });
        }
        improved
    }

    /// Starts each loop wherever suits the strokes before and after it.
    fn choose_loop_entries(&self, route: &mut [Polyline], from: Point, to: Point) {
        for i in 0..route.len() {
            if route[i].is_closed() {
                let before = route[..i].last().map_or(from, finish);
                let after = route.get(i + 1).map_or(to, start);
                let entry = best_entry(&route[i], before, after, self.machine);
                route[i] = entered_at(&route[i], entry);
            }
        }
    }
}

/// Sorts `strokes` along the longer side of their box, in the direction from `from` to `to`.
fn sort_along_longer_side(strokes: &mut [Stroke], from: Point, to: Point) {
    let mut bounds = Rect::from_points(strokes[0].middle, strokes[0].middle);
    for stroke in strokes.iter() {
        bounds = bounds.union_pt(stroke.middle);
    }
    let is_wide = bounds.width() >= bounds.height();
    let along = |point: Point| if is_wide { point.x } else { point.y };
    if along(from) <= along(to) {
        strokes.sort_by(|a, b| along(a.middle).total_cmp(&along(b.middle)));
    } else {
        strokes.sort_by(|a, b| along(b.middle).total_cmp(&along(a.middle)));
    }
}

/// The line drawn from its point number `point`, which is an end unless the line is closed.
fn begun_at(line: &Polyline, point: usize) -> Polyline {
    if point == 0 {
        line.clone()
    } else if line.is_closed() {
        entered_at(line, point as f64)
    } else {
        line.reverse()
    }
}
