//! Putting visible lines on paper, so that none is drawn twice and none crowds another.
//!
//! Every line is recorded as it is laid, and a later one gives way wherever it would run along an
//! earlier. So the order of laying is the order of importance.

use super::{heavy::out_and_back, stipple::Dot};
use crate::geom::{Clearance, InkMap, Lines, Point, Polyline, Rect, Vec2};

/// An outline gives way only where its ink would land on another's, so it still looks unbroken.
const OUTLINE: Clearance = Clearance {
    alongside: 0.6,
    across: 0.0,
    shortest: 2.5,
};
/// Shading may run up to a line and cross it, but not along it.
const SHADING: Clearance = Clearance {
    alongside: 1.5,
    across: 0.0,
    shortest: 3.0,
};

/// Ends of outlines this close are joined, in pen widths.
const JOINING_DISTANCE: f64 = 0.3;
/// How far an outline may move when points are dropped, in pen widths.
const SIMPLIFYING_DISTANCE: f64 = 0.01;

/// The number of places at which an outline is tested for room.
const PROBES: usize = 24;
/// An outline with room along less than this share of itself is crowded.
const CROWDED_SHARE: f64 = 0.5;
/// An outline is heavy only if it has room this many pen widths to each side, along this share of
/// itself.
const HEAVY_BERTH: f64 = 2.0;
const HEAVY_SHARE: f64 = 0.6;

pub(super) struct Ink {
    map: InkMap,
    area: Rect,
    pen_width: f64,
}

impl Ink {
    pub fn new(area: Rect, pen_width: f64) -> Self {
        Self {
            map: InkMap::new(area, pen_width),
            area,
            pen_width,
        }
    }

    /// Outlines. One that mostly runs close beside another, as on a stack of fins, is thinned like
    /// shading and is never heavy.
    pub fn outlines(&mut self, lines: &Lines, heavy: bool) -> Lines {
        let mut laid = Lines::new();
        // Longest first, so that it is the short that give way.
        for line in self.joined_longest_first(lines) {
            let is_crowded = self.share_with_room(&line, &[0.0]) < CROWDED_SHARE;
            let clearance = if is_crowded { SHADING } else { OUTLINE };
            laid.extend(self.map.lay(line.as_ref(), clearance));
        }
        if !heavy {
            return laid;
        }
        let (roomy, crowded): (Vec<_>, Vec<_>) = laid.into_iter().partition(|line| {
            self.share_with_room(line, &[-HEAVY_BERTH, HEAVY_BERTH]) > HEAVY_SHARE
        });
        self.widen(&roomy).into_iter().chain(crowded).collect()
    }

    /// A free line, which keeps `clearance` pen widths from other ink. With none, all is drawn.
    pub fn free_line(&mut self, lines: Lines, heavy: bool, clearance: f64) -> Lines {
        let laid = if clearance > 0.0 {
            // A dot runs along nothing, so it keeps clear on every side.
            let is_dot = lines.length() == 0.0;
            let clearance = Clearance {
                alongside: clearance,
                across: if is_dot { clearance } else { 0.0 },
                ..SHADING
            };
            self.map.lay(&lines, clearance)
        } else {
            self.record(&lines);
            lines
        };
        if heavy { self.widen(&laid) } else { laid }
    }

    /// Hatching, in order. A stroke that is seen end on makes no dot.
    pub fn hatching(&mut self, lines: &Lines) -> Lines {
        let strokes: Vec<Polyline> = lines
            .iter()
            .filter(|line| line.length() > 0.0)
            .cloned()
            .collect();
        self.map.lay(&strokes, SHADING)
    }

    /// Of `candidates`, in order, those that have room.
    pub fn stipple(&self, mut candidates: Vec<Dot>) -> Vec<Dot> {
        // Dots keep a fixed distance from lines and their own from each other, so they get a map
        // to themselves.
        let mut dots = InkMap::new(self.area, self.pen_width);
        candidates.retain(|dot| {
            let has_room = is_clear_round(&self.map, dot.at, SHADING.alongside)
                && is_clear_round(&dots, dot.at, dot.spacing);
            if has_room {
                dots.add(&Polyline::dot(dot.at));
            }
            has_room
        });
        candidates
    }

    fn joined_longest_first(&self, lines: &Lines) -> Vec<Polyline> {
        let joined = lines.merge(JOINING_DISTANCE * self.pen_width);
        let simple = joined.simplify(SIMPLIFYING_DISTANCE * self.pen_width);
        let mut sorted: Vec<Polyline> = simple.into_iter().collect();
        sorted.sort_by(|a, b| b.length().total_cmp(&a.length()));
        sorted.retain(|line| line.length() > 0.0);
        sorted
    }

    /// The share of `line` that has room for shading at each of `offsets` pen widths to its left.
    fn share_with_room(&self, line: &Polyline, offsets: &[f64]) -> f64 {
        let with_room = (0..PROBES)
            .map(|probe| (probe as f64 + 0.5) / PROBES as f64)
            .filter(|&t| self.has_room(line.point_at(t), line.tangent_at(t), offsets))
            .count();
        with_room as f64 / PROBES as f64
    }

    fn has_room(&self, at: Point, along: Vec2, offsets: &[f64]) -> bool {
        offsets.iter().all(|offset| {
            let beside = at + along.turn_90() * (offset * self.pen_width);
            self.map.is_clear(beside, along, SHADING)
        })
    }

    /// Makes lines that have been laid heavy.
    fn widen(&mut self, lines: &[Polyline]) -> Lines {
        let widened: Lines = lines
            .iter()
            .map(|line| out_and_back(line, self.pen_width))
            .collect();
        self.record(&widened);
        // At the edge of a cropped view, the second pass must not step outside.
        let Rect { x0, y0, x1, y1 } = self.area;
        widened.map_points(|point, _| Point::new(point.x.clamp(x0, x1), point.y.clamp(y0, y1)))
    }

    fn record(&mut self, lines: &[Polyline]) {
        for line in lines {
            self.map.add(line);
        }
    }
}

/// Whether `map` has no ink within `pen_widths` of a point, in any direction.
fn is_clear_round(map: &InkMap, at: Point, pen_widths: f64) -> bool {
    let clearance = Clearance {
        alongside: 0.0,
        across: pen_widths,
        shortest: 0.0,
    };
    map.is_clear(at, Vec2::ZERO, clearance)
}
