//! Places along a line, by fraction of its length.

use super::{Coords, Lines, Number, Point, Polyline, Vec2, heading, lerp};

const NOWHERE: Point = Point::new(f64::NAN, f64::NAN);

/// Zero, then the sum after each length.
fn running_total(lengths: impl Iterator<Item = f64>) -> Box<[f64]> {
    let sums = lengths.scan(0.0, |sum, length| {
        *sum += length;
        Some(*sum)
    });
    std::iter::once(0.0).chain(sums).collect()
}

/// The piece that holds fraction `t` of the total, and the fraction within that piece.
/// Pieces of no length are passed over; `None` if they all are.
fn locate(totals: &[f64], t: f64) -> Option<(usize, f64)> {
    let total = *totals.last().filter(|&&total| total != 0.0)?;
    let goal = t.clamp(0.0, 1.0) * total;
    let end = totals
        .partition_point(|&d| d <= goal && d < total)
        .clamp(1, totals.len() - 1);
    Some((
        end - 1,
        (goal - totals[end - 1]) / (totals[end] - totals[end - 1]),
    ))
}

fn share(part: f64, whole: f64) -> f64 {
    if whole == 0.0 { 0.0 } else { part / whole }
}

impl Polyline {
    pub(crate) fn distances(&self) -> &[f64] {
        self.distances
            .get_or_init(|| running_total(self.segments().map(|(a, b)| a.distance(b))))
    }

    /// The length of the line.
    pub fn length(&self) -> f64 {
        self.distances().last().copied().unwrap_or(0.0)
    }

    /// The point at fraction `t` of the length, found by binary search.
    ///
    /// `t` is kept in 0 to 1. A line without points gives NaN.
    pub fn point_at(&self, t: impl Number) -> Point {
        let t = t.number();
        match locate(self.distances(), t) {
            Some((i, 1.0)) => self.points()[i + 1],
            Some((i, within)) => self.points()[i].lerp(self.points()[i + 1], within),
            None => self.points().first().copied().unwrap_or(NOWHERE),
        }
    }

    /// The unit vector along the line at fraction `t` of its length. A dot points along +x.
    pub fn tangent_at(&self, t: impl Number) -> Vec2 {
        let t = t.number();
        match locate(self.distances(), t) {
            Some((i, _)) => (self.points()[i + 1] - self.points()[i]).normalize(),
            None => Vec2::new(1.0, 0.0),
        }
    }

    /// The line's heading in degrees at fraction `t` of its length.
    pub fn heading_at(&self, t: impl Number) -> f64 {
        let t = t.number();
        heading(self.tangent_at(t))
    }

    /// The unit vector to the left of the line at fraction `t` of its length.
    pub fn normal_at(&self, t: impl Number) -> Vec2 {
        let t = t.number();
        self.tangent_at(t).turn_90()
    }

    /// The part from fraction `from` of the length to fraction `to`, backwards if `to` is less.
    pub fn trim(&self, from: impl Number, to: impl Number) -> Self {
        let (from, to) = (from.number(), to.number());
        if !self.length().is_finite() {
            return Self::nan();
        }
        if to < from {
            return self.trim(to, from).reverse();
        }
        let Some(((first, _), (last, _))) =
            locate(self.distances(), from).zip(locate(self.distances(), to))
        else {
            return self.clone();
        };
        let (start, end) = (self.point_at(from), self.point_at(to));
        let between = self.points().get(first + 1..=last).unwrap_or_default();
        let between = between.strip_suffix(&[end]).unwrap_or(between);
        Self::new([&start].into_iter().chain(between).chain([&end]))
    }

    /// Each point with the fraction of the length at which it lies.
    pub(crate) fn fractions(&self) -> impl Iterator<Item = (Point, f64)> {
        let length = self.length();
        self.points()
            .iter()
            .zip(self.distances())
            .map(move |(&p, &d)| (p, share(d, length)))
    }

    /// Moves each point to `map(point, t)`, where `t` is its fraction of the length.
    pub fn map_points<P: Coords>(&self, mut map: impl FnMut(Point, f64) -> P) -> Self {
        self.fractions().map(|(p, t)| map(p, t)).collect()
    }

    /// Keeps the points for which `keep(point, t)` holds, and lifts the pen over the others.
    /// A point left without a neighbour is dropped.
    pub fn keep_points(&self, mut keep: impl FnMut(Point, f64) -> bool) -> Lines {
        let marked: Vec<_> = self.fractions().map(|(p, t)| (p, keep(p, t))).collect();
        let runs = marked.split(|&(_, kept)| !kept).filter(|run| run.len() > 1);
        runs.map(|run| Self::new(run.iter().map(|&(p, _)| p)))
            .collect()
    }
}

/// A fraction of `Lines` is a fraction of all their ink, laid end to end in drawing order.
impl Lines {
    fn distances(&self) -> &[f64] {
        self.distances
            .get_or_init(|| running_total(self.iter().map(Polyline::length)))
    }

    /// Each line with the fractions of the whole at which it starts and ends.
    fn spans(&self) -> impl Iterator<Item = (&Polyline, f64, f64)> {
        let total = self.length();
        let spans = self.distances().windows(2);
        self.iter()
            .zip(spans)
            .map(move |(line, d)| (line, share(d[0], total), share(d[1], total)))
    }

    fn line_at(&self, t: f64) -> Option<(&Polyline, f64)> {
        let (i, within) = locate(self.distances(), t).unwrap_or((0, 0.0));
        Some((self.get(i)?, within))
    }

    /// The length of all the lines together.
    pub fn length(&self) -> f64 {
        self.distances().last().copied().unwrap_or(0.0)
    }

    /// As [`Polyline::point_at`].
    pub fn point_at(&self, t: impl Number) -> Point {
        let t = t.number();
        self.line_at(t)
            .map_or(NOWHERE, |(line, t)| line.point_at(t))
    }

    /// As [`Polyline::tangent_at`].
    pub fn tangent_at(&self, t: impl Number) -> Vec2 {
        let t = t.number();
        self.line_at(t)
            .map_or(Vec2::new(1.0, 0.0), |(line, t)| line.tangent_at(t))
    }

    /// As [`Polyline::heading_at`].
    pub fn heading_at(&self, t: impl Number) -> f64 {
        let t = t.number();
        heading(self.tangent_at(t))
    }

    /// As [`Polyline::normal_at`].
    pub fn normal_at(&self, t: impl Number) -> Vec2 {
        let t = t.number();
        self.tangent_at(t).turn_90()
    }

    /// As [`Polyline::trim`]. A dot stays if it lies within the two fractions.
    pub fn trim(&self, from: impl Number, to: impl Number) -> Self {
        let (from, to) = (from.number(), to.number());
        if from.is_nan() || to.is_nan() || !self.length().is_finite() {
            return Polyline::nan().into();
        }
        if to < from {
            return self
                .trim(to, from)
                .iter()
                .rev()
                .map(Polyline::reverse)
                .collect();
        }
        let parts = self.spans().filter_map(|(line, start, end)| {
            if start == end {
                return (from..=to).contains(&start).then(|| line.clone());
            }
            let within = |t: f64| (t - start) / (end - start);
            (from < end && to > start).then(|| line.trim(within(from), within(to)))
        });
        parts.collect()
    }

    /// As [`Polyline::map_points`].
    pub fn map_points<P: Coords>(&self, mut map: impl FnMut(Point, f64) -> P) -> Self {
        self.spans()
            .map(|(line, a, b)| line.map_points(|p, t| map(p, lerp(a, b, t))))
            .collect()
    }

    /// As [`Polyline::keep_points`].
    pub fn keep_points(&self, mut keep: impl FnMut(Point, f64) -> bool) -> Self {
        self.spans()
            .map(|(line, a, b)| line.keep_points(|p, t| keep(p, lerp(a, b, t))))
            .collect()
    }
}
