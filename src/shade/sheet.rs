//! The tone and direction that are asked for, sampled once a pen width.

use crate::{
    geom::{Mask, Point, Polyline, Rect, Vec2},
    parallel,
};

/// A flat shape is sampled this many pen widths beyond its edge, so that strokes reach the edge.
const OVERSHOOT: usize = 2;

/// What is asked for at one place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    /// From 0 to 1, or NaN where there is nothing to shade.
    tone: f32,
    /// Of unit length. Its sign does not count.
    way: [f32; 2],
}

impl Sample {
    pub const NOTHING: Self = Self {
        tone: f32::NAN,
        way: [1.0, 0.0],
    };
    /// The direction where none is given: that of a right-handed engraver's hatching.
    const USUAL_WAY: Vec2 = Vec2::new(0.8, 0.6);

    /// `way` may have any length.
    #[inline]
    pub fn new(tone: f64, way: Vec2) -> Self {
        // Scaling first keeps the square of a very long or very short vector in range.
        let largest = way.x.abs().max(way.y.abs());
        let unit = Vec2::new(way.x / largest, way.y / largest).normalize();
        let way = if unit.is_finite() {
            unit
        } else {
            Self::USUAL_WAY
        };
        Self {
            tone: tone.clamp(0.0, 1.0) as f32,
            way: [way.x as f32, way.y as f32],
        }
    }

    #[inline]
    pub fn tone(self) -> f64 {
        f64::from(self.tone)
    }

    #[inline]
    pub(super) fn way(self) -> Vec2 {
        Vec2::new(f64::from(self.way[0]), f64::from(self.way[1]))
    }
}

/// Samples in rows, from the bottom left. Within the engine, a place is given in pen widths from
/// the first sample, so that the samples lie at whole numbers.
pub(crate) struct Sheet {
    /// Where the first sample is on the page.
    pub origin: Point,
    pub pen_width: f64,
    pub columns: usize,
    pub samples: Vec<Sample>,
}

impl Sheet {
    /// Asks `sample` about every place in `shape`, which lies within `bounds`.
    pub(super) fn of_shape(
        shape: &Mask,
        bounds: Rect,
        pen_width: f64,
        sample: &(dyn Fn(Point) -> Sample + Sync),
    ) -> Self {
        let mut sheet = Self {
            origin: bounds.origin() - Vec2::splat(OVERSHOOT as f64 * pen_width),
            pen_width,
            columns: (bounds.width() / pen_width) as usize + 2 * (OVERSHOOT + 1),
            samples: Vec::new(),
        };
        let rows = (bounds.height() / pen_width) as usize + 2 * (OVERSHOOT + 1);
        let stretches = parallel::map_indices(rows, |row| sheet.stretches_in(shape, row));
        sheet.samples = parallel::flat_map_indices(rows, |row| {
            let near_rows = row.saturating_sub(OVERSHOOT)..(row + OVERSHOOT + 1).min(rows);
            let mut is_wanted = vec![false; sheet.columns];
            for &[first, last] in stretches[near_rows].iter().flatten() {
                is_wanted[first..=last].fill(true);
            }
            sheet.row(row, &is_wanted, sample)
        });
        sheet
    }

    /// The first and last column of each stretch of a row that is in `shape` or close beside it.
    fn stretches_in(&self, shape: &Mask, row: usize) -> Vec<[usize; 2]> {
        let left = self.on_page(Point::new(0.0, row as f64));
        let right = self.on_page(Point::new(self.columns as f64, row as f64));
        let inside = shape.clip(&[Polyline::line(left, right)], true);
        let ends = inside.iter().filter_map(Polyline::ends);
        ends.map(|[from, to]| {
            let first = (self.on_sheet(from).x.ceil() as usize).saturating_sub(OVERSHOOT);
            let last = self.on_sheet(to).x as usize + OVERSHOOT;
            [first, last].map(|column| column.min(self.columns - 1))
        })
        .collect()
    }

    fn row(
        &self,
        row: usize,
        is_wanted: &[bool],
        sample: &(dyn Fn(Point) -> Sample + Sync),
    ) -> Vec<Sample> {
        let mut samples = vec![Sample::NOTHING; self.columns];
        for column in (0..self.columns).filter(|&column| is_wanted[column]) {
            samples[column] = sample(self.on_page(Point::new(column as f64, row as f64)));
        }
        samples
    }

    pub(super) fn rows(&self) -> usize {
        self.samples.len() / self.columns
    }

    /// The part of the page that the samples span.
    pub(super) fn bounds(&self) -> Rect {
        let far_corner = Point::new(self.columns as f64, self.rows() as f64);
        Rect::from_points(self.origin, self.on_page(far_corner))
    }

    #[inline]
    pub(super) fn on_page(&self, place: Point) -> Point {
        self.origin + place.to_vec2() * self.pen_width
    }

    #[inline]
    pub(super) fn on_sheet(&self, point: Point) -> Point {
        ((point - self.origin) / self.pen_width).to_point()
    }
}
