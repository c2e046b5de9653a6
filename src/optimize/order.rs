//! The order and direction of strokes, and where each loop starts.

use super::{index::Index, tour};
use crate::{
    drawing::Drawing,
    geom::{Lines, Point, Polyline, Rect, projection},
    machine::Machine,
};

/// A layer with more strokes is cut into tiles, each ordered alone, so that the work grows only in proportion.
const TILE: usize = 12_000;
/// How many of a loop's points the first tour may enter by.
const DOORS: usize = 12;
/// How often loops choose their entries again, and the tour is improved to suit.
const LOOP_ROUNDS: usize = 3;

struct Planner<'a> {
    machine: &'a Machine,
    keep_direction: bool,
    /// Told of each number of strokes that has been ordered.
    advance: &'a (dyn Fn(usize) + Sync),
}

pub(super) fn arrange(
    drawing: &Drawing,
    machine: &Machine,
    keep_direction: bool,
    advance: &(dyn Fn(f64) + Sync),
) -> Drawing {
    let total = drawing.strokes().count() as f64;
    let planner = Planner {
        machine,
        keep_direction,
        advance: &|strokes| advance(strokes as f64 / total),
    };
    let home = machine.home(drawing.page());
    let (mut head, mut later) = (home, drawing.layers().iter().skip(1));
    drawing.map_lines(|lines| {
        // A layer heads for where the next one comes nearest.
        let middle = lines.bounds().unwrap_or_default().center();
        let next = later.next().and_then(|layer| layer.lines().bounds());
        let to = next.map_or(home, |next| {
            Point::new(
                middle.x.clamp(next.x0, next.x1),
                middle.y.clamp(next.y0, next.y1),
            )
        });
        let mut strokes: Vec<_> = lines.iter().map(|line| (middle_of(line), line)).collect();
        let ordered = Lines::from(planner.by_tiles(&mut strokes, head, to));
        head = ordered.last().map_or(head, |line| ends(line)[1]);
        ordered
    })
}

fn ends(line: &Polyline) -> [Point; 2] {
    line.ends().unwrap_or_default()
}

fn middle_of(line: &Polyline) -> Point {
    ends(line)[0].midpoint(ends(line)[1])
}

impl Planner<'_> {
    fn by_tiles(
        &self,
        strokes: &mut [(Point, &Polyline)],
        from: Point,
        to: Point,
    ) -> Vec<Polyline> {
        if strokes.len() <= TILE {
            let ordered = self.tile(
                &strokes.iter().map(|stroke| stroke.1).collect::<Vec<_>>(),
                from,
                to,
            );
            (self.advance)(strokes.len());
            return ordered;
        }
        let bounds = strokes
            .iter()
            .fold(Rect::from_points(strokes[0].0, strokes[0].0), |rect, s| {
                rect.union_pt(s.0)
            });
        let along = |p: Point| {
            if bounds.width() >= bounds.height() {
                p.x
            } else {
                p.y
            }
        };
        let sign = if along(from) <= along(to) { 1.0 } else { -1.0 };
        strokes.sort_by(|a, b| (sign * along(a.0)).total_cmp(&(sign * along(b.0))));
        let (first, second) = strokes.split_at_mut(strokes.len() / 2);
        let gate = second[0].0;
        let (mut first, second) = rayon::join(
            || self.by_tiles(first, from, gate),
            || self.by_tiles(second, gate, to),
        );
        first.extend(second);
        first
    }

    fn tile(&self, strokes: &[&Polyline], from: Point, to: Point) -> Vec<Polyline> {
        let mut route = self.nearest_first(strokes, from);
        for _ in 0..if route.iter().any(Polyline::is_closed) {
            LOOP_ROUNDS
        } else {
            1
        } {
            // The way back from `to` to `from` stands in as a stroke, to close the tour.
            let points: Vec<_> = [to, from]
                .into_iter()
                .chain(route.iter().flat_map(ends))
                .collect();
            let entries = tour::improve(&points, self.machine, self.keep_direction);
            let turned = |entry: &usize| {
                let line = std::mem::take(&mut route[entry / 2 - 1]);
                if entry % 2 == 1 && !line.is_closed() {
                    line.reverse()
                } else {
                    line
                }
            };
            route = entries[1..].iter().map(turned).collect();
            for i in 0..route.len() {
                if route[i].is_closed() {
                    let before = i.checked_sub(1).map_or(from, |i| ends(&route[i])[1]);
                    let after = route.get(i + 1).map_or(to, |next| ends(next)[0]);
                    route[i] = entered_at(&route[i], self.best_entry(&route[i], before, after));
                }
            }
        }
        route
    }

    /// From `head`, always goes to the stroke that the machine reaches soonest.
    fn nearest_first(&self, strokes: &[&Polyline], mut head: Point) -> Vec<Polyline> {
        let mut doors = Vec::new();
        for (stroke, line) in strokes.iter().enumerate() {
            let last = line.points().len() - 1;
            if line.is_closed() {
                doors.extend(
                    (0..last)
                        .step_by(last.div_ceil(DOORS))
                        .map(|point| (stroke, point)),
                );
            } else {
                doors.push((stroke, 0));
                doors.extend((!self.keep_direction && !line.is_dot()).then_some((stroke, last)));
            }
        }
        let mut index = Index::new(
            doors
                .iter()
                .map(|&(stroke, point)| strokes[stroke].points()[point])
                .zip(0..),
        );
        let (mut route, mut is_done) = (Vec::new(), vec![false; strokes.len()]);
        while let Some((_, door)) = index.take_cheapest(head, |a, b| self.machine.effort(a, b)) {
            let (line, point) = (strokes[doors[door].0], doors[door].1);
            if !std::mem::replace(&mut is_done[doors[door].0], true) {
                let line = if point == 0 || line.is_closed() {
                    entered_at(line, point as f64)
                } else {
                    line.reverse()
                };
                head = ends(&line)[1];
                route.push(line);
            }
        }
        route
    }

    /// The position on a loop that is the least detour between two points. A corner wins a tie.
    fn best_entry(&self, ring: &Polyline, before: Point, after: Point) -> f64 {
        let detour = |position: f64| {
            let p = ring.at(position);
            self.machine.travel_time(before, p) + self.machine.travel_time(p, after)
        };
        let corners = (1..ring.points().len() - 1).map(|i| i as f64);
        let sides = ring
            .segments()
            .zip(0..)
            .flat_map(|((a, b), i)| [before, after].map(|p| f64::from(i) + projection(p, a, b)));
        let better = |best: (f64, f64), position| {
            Some((position, detour(position)))
                .filter(|new| new.1 < best.1 - 1e-9)
                .unwrap_or(best)
        };
        corners.chain(sides).fold((0.0, detour(0.0)), better).0
    }
}

/// The same loop, starting from `position`.
fn entered_at(ring: &Polyline, position: f64) -> Polyline {
    let end = (ring.points().len() - 1) as f64;
    if position == 0.0 || position == end {
        return ring.clone();
    }
    ring.points_between(position, end)
        .chain(ring.points_between(0.0, position).skip(1))
        .collect()
}
