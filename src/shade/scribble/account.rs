//! The ink that is owed to each square of a sheet, and the ink that is there.

use std::collections::VecDeque;

use super::flick::Flick;
use crate::{
    geom::{Point, Vec2},
    shade::sheet::{Sample, Sheet},
};

/// The share of a piece of ink that is seen in each of seven rows or columns round it.
const BLUR: [f32; 7] = [0.025, 0.1, 0.225, 0.3, 0.225, 0.1, 0.025];
/// Each square is cut into this many parts each way, to record where it is wet.
const PARTS: usize = 4;

/// What a pen width of ink gains or loses.
struct Prices {
    /// A smaller debt is not worth any ink, so the palest tones are left as bare paper.
    least_debt: f64,
    /// A debt counts for no more than this, so that the pen does not race for the darks.
    greatest_gain: f64,
    on_wet_paper: f64,
    out_of_bounds: f64,
}

const PRICES: Prices = Prices {
    least_debt: 0.115,
    greatest_gain: 0.3,
    on_wet_paper: -0.25,
    out_of_bounds: -1.0,
};

pub(super) struct Account<'a> {
    sheet: &'a Sheet,
    rows: usize,
    /// NaN where the pen must not go.
    owed: Vec<f32>,
    /// For each square, a bit for each of its parts.
    wet: Vec<u16>,
    /// The latest segments, which are not yet taken off what is owed.
    unpaid: VecDeque<[Point; 2]>,
}

impl<'a> Account<'a> {
    pub fn new(sheet: &'a Sheet, earlier: &[[Point; 2]]) -> Self {
        let squares = 0..sheet.samples.len();
        let mut account = Self {
            sheet,
            rows: sheet.rows(),
            owed: squares.map(|square| first_debt(sheet, square)).collect(),
            wet: vec![0; sheet.samples.len()],
            unpaid: VecDeque::new(),
        };
        for &[from, to] in earlier {
            account.draw(from, to);
        }
        account.settle();
        account
    }

    pub fn sample_at(&self, point: Point) -> Sample {
        let square = self.square_of(point);
        square.map_or(Sample::NOTHING, |square| self.sheet.samples[square])
    }

    /// A lift takes as long as twenty pen widths of drawing, so a small debt is let go.
    pub fn is_worth_a_stroke(&self, start: Point) -> bool {
        /// At the start, and summed over the 5 by 5 squares round it.
        const LEAST_HERE: f64 = 0.08;
        const LEAST_AROUND: f64 = 2.2;

        if self.gain_at(start) < LEAST_HERE {
            return false;
        }
        let mut gain = 0.0;
        for up in -2..=2 {
            for across in -2..=2 {
                let near = start + Vec2::new(across.into(), up.into());
                gain += self.gain_at(near).max(0.0);
            }
        }
        gain > LEAST_AROUND
    }

    pub fn gain(&self, flick: Flick) -> f64 {
        flick.points().map(|point| self.gain_at(point)).sum()
    }

    /// What a pen width of ink at `point` does for the picture.
    #[inline]
    pub fn gain_at(&self, point: Point) -> f64 {
        /// Places under the tip of the pen.
        const PROBES: [(f64, f64); 4] = [(0.3, 0.0), (-0.3, 0.0), (0.0, 0.3), (0.0, -0.3)];

        let square = self.square_of(point);
        let owed = square.map_or(f32::NAN, |square| self.owed[square]);
        if owed.is_nan() {
            return PRICES.out_of_bounds;
        }
        let wet_probes = PROBES.iter().filter(|&&step| self.is_wet(point + step));
        let wetness = wet_probes.count() as f64 / PROBES.len() as f64;
        let on_dry_paper = (f64::from(owed) - PRICES.least_debt).min(PRICES.greatest_gain);
        (1.0 - wetness) * on_dry_paper + wetness * PRICES.on_wet_paper
    }

    /// Records a short segment. It pays the debt only some way further on, so the pen does not
    /// flee from its own ink, and makes its marks in little groups.
    pub fn draw(&mut self, from: Point, to: Point) {
        /// In segments.
        const DELAY: usize = 8;

        self.wet_segment(from, to);
        self.unpaid.push_back([from, to]);
        if self.unpaid.len() > DELAY {
            self.pay_oldest();
        }
    }

    /// Pays for all that has been drawn.
    pub fn settle(&mut self) {
        while !self.unpaid.is_empty() {
            self.pay_oldest();
        }
    }

    fn pay_oldest(&mut self) {
        /// The share of a stroke that falls on dry paper.
        const FRESH: f64 = 0.85;

        let Some([from, to]) = self.unpaid.pop_front() else {
            return;
        };
        let ink = (FRESH * from.distance(to)) as f32;
        let middle = from.midpoint(to);
        for (up, row_share) in (-3..).zip(BLUR) {
            for (across, column_share) in (-3..).zip(BLUR) {
                let near = middle + Vec2::new(across.into(), up.into());
                if let Some(square) = self.square_of(near) {
                    self.owed[square] -= ink * row_share * column_share;
                }
            }
        }
    }

    fn wet_segment(&mut self, from: Point, to: Point) {
        const ACROSS_THE_PEN: [f64; 5] = [-0.4, -0.2, 0.0, 0.2, 0.4];

        let length = from.distance(to);
        let aside = (to - from).turn_90() / length.max(f64::EPSILON);
        let steps = (length * (PARTS + 1) as f64) as usize + 1;
        for step in 0..=steps {
            let along = from.lerp(to, step as f64 / steps as f64);
            for offset in ACROSS_THE_PEN {
                let point = along + aside * offset;
                if let Some(square) = self.square_of(point) {
                    self.wet[square] |= part_of(point);
                }
            }
        }
    }

    #[inline]
    fn is_wet(&self, point: Point) -> bool {
        let square = self.square_of(point);
        square.is_some_and(|square| self.wet[square] & part_of(point) != 0)
    }

    /// The square round the sample that is nearest to `point`.
    #[inline]
    fn square_of(&self, point: Point) -> Option<usize> {
        let column = (point.x + 0.5) as usize;
        let row = (point.y + 0.5) as usize;
        let is_inside =
            point.x.min(point.y) >= -0.5 && column < self.sheet.columns && row < self.rows;
        is_inside.then(|| row * self.sheet.columns + column)
    }
}

/// The bit for the part of its square that holds `point`.
#[inline]
fn part_of(point: Point) -> u16 {
    let across = (PARTS as f64 * (point.x + 0.5)) as usize % PARTS;
    let up = (PARTS as f64 * (point.y + 0.5)) as usize % PARTS;
    1 << (PARTS * up + across)
}

/// The tone of a square, and more at the edge, where even pale foliage has a broken outline.
fn first_debt(sheet: &Sheet, square: usize) -> f32 {
    const OUTLINE: f64 = 0.45;

    let beside = [1, sheet.columns].map(|step| [square.wrapping_sub(step), square + step]);
    let is_at_edge = beside.as_flattened().iter().any(|&other| {
        let sample = sheet.samples.get(other);
        sample.is_none_or(|sample| sample.tone().is_nan())
    });
    let outline = if is_at_edge { OUTLINE } else { 0.0 };
    (sheet.samples[square].tone() + outline) as f32
}
