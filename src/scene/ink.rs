//! Putting visible lines on paper, so that none is drawn twice and none crowds another.

use super::stipple::Dot;
use crate::geom::{Clearance, InkMap, Lines, Point, Polyline, Rect, Vec2, smoothstep};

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
const JOIN: f64 = 0.3;
/// The number of places at which an outline is tested for crowding.
const PROBES: usize = 24;
/// How far each pass of a heavy line lies from its middle, in pen widths.
const HEAVY: f64 = 0.42;

pub(super) struct Ink {
    map: InkMap,
    area: Rect,
    pen: f64,
}

impl Ink {
    pub fn new(area: Rect, pen: f64) -> Self {
        Self {
            map: InkMap::new(area, pen),
            area,
            pen,
        }
    }

    /// Outlines, longest first, so that it is the short that give way. One that mostly runs close
    /// beside another, as on a stack of fins, is thinned like shading and is never heavy.
    pub fn outlines(&mut self, lines: &Lines, heavy: bool) -> Lines {
        let mut joined: Vec<_> = lines
            .merge(JOIN * self.pen)
            .simplify(0.01 * self.pen)
            .into_iter()
            .collect();
        joined.sort_by(|a, b| b.length().total_cmp(&a.length()));
        joined.retain(|line| line.length() > 0.0);
        let mut laid = Lines::new();
        for line in joined {
            let crowded = self.clear_share(&line, &[0.0]) < 0.5;
            laid.extend(
                self.map
                    .lay(line.as_ref(), if crowded { SHADING } else { OUTLINE }),
            );
        }
        let is_heavy = |line: &Polyline| heavy && self.clear_share(line, &[-2.0, 2.0]) > 0.6;
        let (wide, fine): (Vec<_>, Vec<_>) = laid.into_iter().partition(is_heavy);
        self.weigh(wide.into(), true)
            .into_iter()
            .chain(fine)
            .collect()
    }

    /// The share of `line` along which there is room for shading at each of `offsets` pen widths to its left.
    fn clear_share(&self, line: &Polyline, offsets: &[f64]) -> f64 {
        let is_clear = |t: &f64| {
            let (at, along) = (line.point_at(*t), line.tangent_at(*t));
            offsets.iter().all(|offset| {
                self.map
                    .is_clear(at + along.turn_90() * (offset * self.pen), along, SHADING)
            })
        };
        (0..PROBES)
            .map(|i| (i as f64 + 0.5) / PROBES as f64)
            .filter(is_clear)
            .count() as f64
            / PROBES as f64
    }

    /// A free line. With no clearance, all of it is drawn.
    pub fn free(&mut self, lines: Lines, heavy: bool, clearance: f64) -> Lines {
        let laid = if clearance > 0.0 {
            let across = if lines.length() == 0.0 {
                clearance
            } else {
                0.0
            };
            self.map.lay(
                &lines,
                Clearance {
                    alongside: clearance,
                    across,
                    ..SHADING
                },
            )
        } else {
            lines.iter().for_each(|line| self.map.add(line));
            lines
        };
        self.weigh(laid, heavy)
    }

    pub fn shading(&mut self, lines: &Lines) -> Lines {
        let strokes: Vec<_> = lines
            .iter()
            .filter(|line| line.length() > 0.0)
            .cloned()
            .collect();
        self.map.lay(&strokes, SHADING)
    }

    /// Of `candidates`, in order, those that have room. Each comes with its surface.
    pub fn stipple(&mut self, candidates: &[Dot]) -> Vec<(usize, Polyline)> {
        let mut dots = InkMap::new(self.area, self.pen);
        let apart = |across: f64| Clearance {
            alongside: 0.0,
            across,
            shortest: 0.0,
        };
        let place = |dot: &Dot| {
            let clear = self
                .map
                .is_clear(dot.at, Vec2::ZERO, apart(SHADING.alongside));
            let laid =
                clear.then(|| dots.lay(Polyline::dot(dot.at).as_ref(), apart(dot.spacing)))?;
            Some((dot.surface, laid.into_iter().next()?))
        };
        candidates.iter().filter_map(place).collect()
    }

    fn weigh(&mut self, lines: Lines, heavy: bool) -> Lines {
        if !heavy {
            return lines;
        }
        let widened: Lines = lines
            .iter()
            .map(|line| out_and_back(line, self.pen))
            .collect();
        widened.iter().for_each(|line| self.map.add(line));
        // At the edge of a cropped view, the second pass must not step outside.
        let area = self.area;
        widened
            .map_points(|p, _| Point::new(p.x.clamp(area.x0, area.x1), p.y.clamp(area.y0, area.y1)))
    }
}

/// One stroke along each side of `line` in turn. An open line swells from its ends, and a short
/// one is left as it is.
fn out_and_back(line: &Polyline, pen: f64) -> Polyline {
    let (length, closed) = (line.length(), line.is_closed());
    if length < 18.0 * pen {
        return line.clone();
    }
    let fine = line.subdivided(2.0 * pen);
    let at = |t: f64| line.point_at(if closed { t.rem_euclid(1.0) } else { t });
    let offset = |t: f64| {
        let chord = at(t + 0.5 * pen / length) - at(t - 0.5 * pen / length);
        let swell = if closed {
            1.0
        } else {
            0.3 + 0.7 * smoothstep(0.0, 8.0 * pen, t.min(1.0 - t) * length)
        };
        chord.turn_90() * (HEAVY * pen * swell / chord.length().max(0.5 * pen))
    };
    let [out, back] = [1.0, -1.0].map(|side| fine.map_points(|p, t| p + offset(t) * side));
    out.points()
        .iter()
        .chain(back.points().iter().rev())
        .collect()
}
