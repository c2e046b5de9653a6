//! How much paper a round pen covers, by trying every pixel near every segment.

use inkcap::{
    geom::{Point, Polyline, Rect},
    kurbo::{Line, ParamCurveNearest},
};

/// Not a whole number, so that ruled lines do not all fall alike on the pixels.
const PIXELS_PER_PEN: f64 = 4.3;

pub struct Cover {
    area: Rect,
    pixel: f64,
    columns: usize,
    is_inked: Vec<bool>,
    /// What the ink would cover if none of it landed on other ink.
    ink_area: f64,
}

impl Cover {
    pub fn new(lines: &[Polyline], area: Rect, pen_width: f64) -> Self {
        let pixel = pen_width / PIXELS_PER_PEN;
        let columns = (area.width() / pixel) as usize;
        let rows = (area.height() / pixel) as usize;
        let mut cover = Self {
            area,
            pixel,
            columns,
            is_inked: vec![false; columns * rows],
            ink_area: lines.iter().map(Polyline::length).sum::<f64>() * pen_width,
        };
        for ends in lines.iter().flat_map(|line| line.points().windows(2)) {
            // Short pieces have small boxes.
            let pieces = (ends[0].distance(ends[1]) / (3.0 * pen_width))
                .ceil()
                .max(1.0);
            for piece in 0..pieces as usize {
                let from = ends[0].lerp(ends[1], piece as f64 / pieces);
                let to = ends[0].lerp(ends[1], (piece + 1) as f64 / pieces);
                cover.draw(Line::new(from, to), 0.5 * pen_width);
            }
        }
        cover
    }

    fn draw(&mut self, segment: Line, radius: f64) {
        let near = Rect::from_points(segment.p0, segment.p1).inflate(radius, radius);
        for (index, center) in self.pixels_in(near) {
            self.is_inked[index] |= segment.nearest(center, 1e-9).distance_sq < radius * radius;
        }
    }

    fn pixels_in(&self, part: Rect) -> Vec<(usize, Point)> {
        let part = part - self.area.origin().to_vec2();
        let rows = self.is_inked.len() / self.columns;
        let whole = |length: f64, most: usize| ((length / self.pixel).round() as usize).min(most);
        let mut pixels = Vec::new();
        for row in whole(part.y0, rows)..whole(part.y1, rows) {
            for column in whole(part.x0, self.columns)..whole(part.x1, self.columns) {
                let x = self.area.x0 + (column as f64 + 0.5) * self.pixel;
                let y = self.area.y0 + (row as f64 + 0.5) * self.pixel;
                pixels.push((row * self.columns + column, Point::new(x, y)));
            }
        }
        pixels
    }

    /// The share of `part` that is inked.
    pub fn share_of(&self, part: Rect) -> f64 {
        let pixels = self.pixels_in(part);
        let inked = pixels.iter().filter(|(index, _)| self.is_inked[*index]);
        inked.count() as f64 / pixels.len() as f64
    }

    /// The share that is inked of a square `side` wide.
    pub fn share_round(&self, center: Point, side: f64) -> f64 {
        self.share_of(Rect::from_center_size(center, (side, side)))
    }

    /// The share of the ink that lands on other ink.
    pub fn overdraw(&self) -> f64 {
        1.0 - self.share_of(self.area) * self.area.area() / self.ink_area
    }
}
