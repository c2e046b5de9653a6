//! What one family of lines has to do at each place: how close they run, and which way.

use super::{manner::Manner, sheet::Sheet};
use crate::{
    geom::{Point, Vec2, direction},
    parallel,
    random::Noise,
};

/// Neighbouring lines sway together, by this slope for each unit of waver, over this many pen
/// widths. So even a dark is not ruled, and its lines still do not touch.
const SWAY: f64 = 0.05;
const SWAY_LENGTH: f64 = 16.0;

#[derive(Clone, Copy, Default)]
struct Cell {
    tone: f32,
    /// Lines to a pen width. At 0 the paper is bare.
    density: f32,
    way: [f32; 2],
}

/// The family at a place between samples.
#[derive(Clone, Copy)]
pub(super) struct Local {
    /// The share of the paper to be covered.
    pub tone: f64,
    /// Lines to a pen width.
    pub density: f64,
    /// Of unit length.
    pub way: Vec2,
}

pub(super) struct Family {
    pub columns: usize,
    pub rows: usize,
    cells: Vec<Cell>,
}

impl Family {
    /// The strokes that follow the sheet's own direction.
    pub fn main(sheet: &Sheet, manner: &Manner, noise: &Noise) -> Self {
        Self::new(sheet, manner, noise, 0.0, Manner::main_tone)
    }

    /// The strokes that cross those, if the manner has any.
    pub fn crossing(sheet: &Sheet, manner: &Manner, noise: &Noise) -> Option<Self> {
        let degrees = manner.crossing?;
        Some(Self::new(
            sheet,
            manner,
            noise,
            degrees,
            Manner::crossing_tone,
        ))
    }

    fn new(
        sheet: &Sheet,
        manner: &Manner,
        noise: &Noise,
        degrees: f64,
        own_tone: fn(&Manner, f64) -> f64,
    ) -> Self {
        let turn = direction(degrees);
        let columns = sheet.columns;
        let cells = parallel::map_indices(sheet.samples.len(), |index| {
            let sample = sheet.samples[index];
            let tone = own_tone(manner, sample.tone());
            let density = manner.density(tone);
            if density == 0.0 {
                return Cell::default();
            }
            let on_page = sheet.on_page(place_of(index, columns));
            let in_sways = on_page.to_vec2() / (SWAY_LENGTH * sheet.pen_width);
            let sway = SWAY * manner.waver * noise.at(in_sways);
            let turned = sample.way() * turn.x + sample.way().turn_90() * turn.y;
            let way = turned + turned.turn_90() * sway;
            Cell {
                tone: tone as f32,
                density: density as f32,
                way: [way.x as f32, way.y as f32],
            }
        });
        Self {
            columns,
            rows: sheet.rows(),
            cells,
        }
    }

    /// The place of every sample that wants ink.
    pub fn inked_places(&self) -> Vec<Point> {
        let indices = (0..self.cells.len()).filter(|&index| self.cells[index].density > 0.0);
        indices.map(|index| place_of(index, self.columns)).collect()
    }

    /// The density at the nearest sample, and 0 off the sheet.
    #[inline]
    pub fn density_near(&self, at: Point) -> f64 {
        f64::from(self.nearest(at).density)
    }

    /// Whether ink is wanted within a pen width or two of a place.
    pub fn is_near(&self, at: Point) -> bool {
        const OFFSETS: [f64; 3] = [0.0, -1.5, 1.5];
        let around = OFFSETS
            .iter()
            .flat_map(|&x| OFFSETS.map(|y| Vec2::new(x, y)));
        around
            .into_iter()
            .any(|offset| self.density_near(at + offset) > 0.0)
    }

    /// Whether the nearest sample is in a dark of unbroken lines.
    pub fn is_dark(&self, at: Point) -> bool {
        const DARK: f32 = 0.6;
        const UNBROKEN: f32 = 0.9;
        let cell = self.nearest(at);
        cell.tone > DARK && cell.tone > UNBROKEN * cell.density
    }

    #[inline]
    fn nearest(&self, at: Point) -> Cell {
        let corner = at + Vec2::splat(0.5);
        let column = corner.x as usize;
        let row = corner.y as usize;
        if corner.x < 0.0 || corner.y < 0.0 || column >= self.columns || row >= self.rows {
            return Cell::default();
        }
        self.cells[row * self.columns + column]
    }

    /// The family at a place, with its direction on the side of `heading`.
    ///
    /// There is none unless all four samples round the place want ink. So a line stops about half a
    /// pen width short of bare paper, and its round end just reaches it.
    #[inline]
    pub fn at(&self, at: Point, heading: Vec2) -> Option<Local> {
        let column = at.x as usize;
        let row = at.y as usize;
        if !(at.x >= 0.0 && at.y >= 0.0 && column + 1 < self.columns && row + 1 < self.rows) {
            return None;
        }
        let right = at.x - column as f64;
        let up = at.y - row as f64;
        let below = row * self.columns + column;
        let above = below + self.columns;
        let corners = [
            (below, (1.0 - right) * (1.0 - up)),
            (below + 1, right * (1.0 - up)),
            (above, (1.0 - right) * up),
            (above + 1, right * up),
        ];

        let mut local = Local {
            tone: 0.0,
            density: 0.0,
            way: Vec2::ZERO,
        };
        for (index, weight) in corners {
            let cell = self.cells[index];
            if cell.density == 0.0 {
                return None;
            }
            let way = Vec2::new(f64::from(cell.way[0]), f64::from(cell.way[1]));
            local.tone += weight * f64::from(cell.tone);
            local.density += weight * f64::from(cell.density);
            local.way += way * weight.copysign(way.dot(heading));
        }
        local.way = local.way.normalize();
        local.way.is_finite().then_some(local)
    }

    /// As [`at`](Self::at), where no line has a heading yet.
    pub fn at_rest(&self, at: Point) -> Option<Local> {
        let cell = self
            .cells
            .get(at.y as usize * self.columns + at.x as usize)?;
        self.at(
            at,
            Vec2::new(f64::from(cell.way[0]), f64::from(cell.way[1])),
        )
    }

    /// Whether a line may pass through a place.
    #[inline]
    pub fn holds(&self, at: Point) -> bool {
        self.at_rest(at).is_some()
    }
}

#[inline]
fn place_of(index: usize, columns: usize) -> Point {
    Point::new((index % columns) as f64, (index / columns) as f64)
}
