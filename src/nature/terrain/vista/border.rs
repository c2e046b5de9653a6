//! The edge of the picture: a ruled frame, or a vignette that fades into the paper.

use crate::{
    geom::{Lines, Point, Polyline, Rect, Vec2, smoothstep},
    nature::terrain::cover::Grain,
    random::Rng,
};

crate::choice! {
    /// How a vista ends.
    #[non_exhaustive]
    pub enum Border {
        /// The picture fills a ruled frame.
        Frame,
        /// The picture fades into the paper, with a ragged edge.
        Vignette,
    }
}

/// The gap between the two rules of a frame, in pen widths.
const FRAME_GAP: f64 = 4.0;
/// The power of the superellipse that a vignette fills.
const SQUARENESS: f64 = 5.0;

/// A border, on a page.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    border: Border,
    outer: Rect,
    /// Where the picture goes.
    pub inner: Rect,
    pen_width: f64,
    /// Whether the paper is dark.
    pub is_negative: bool,
    grain: Grain,
}

impl Edge {
    pub fn new(border: Border, area: Rect, pen_width: f64, is_negative: bool, rng: &Rng) -> Self {
        // Rendering needs 20 pen widths, which the smallest areas have only just.
        let spare = 0.5 * (area.width().min(area.height()) - 20.01 * pen_width);
        let gap = ((FRAME_GAP + 0.5) * pen_width).min(spare).max(0.0);
        Self {
            border,
            outer: area,
            inner: area.inset(-gap),
            pen_width,
            is_negative,
            grain: Grain::new(&mut rng.fork("vignette")),
        }
    }

    pub fn is_vignette(&self) -> bool {
        self.border == Border::Vignette
    }

    /// The part of the picture in which things stand clear of a vignette's fading edge.
    pub fn heart(&self) -> Rect {
        let share = if self.is_vignette() { 0.07 } else { 0.0 };
        self.inner
            .inflate(-share * self.inner.width(), -share * self.inner.height())
    }

    /// Whether a solid thing may stand here. A frame can cut it off, but a vignette cannot.
    pub fn holds(&self, center: Point, radii: Vec2) -> bool {
        let bounds = Rect::from_center_size(center, (2.2 * radii).to_size());
        let is_whole = self.inner.x0 < bounds.x0 && bounds.x1 < self.inner.x1;
        let foot = center - Vec2::new(0.0, 0.45 * radii.y);
        !self.is_vignette() || (is_whole && self.strength(foot) > 0.9)
    }

    /// The share of its tone that the picture keeps at `point`.
    pub fn strength(&self, point: Point) -> f64 {
        if !self.is_vignette() {
            return 1.0;
        }
        let offset = point - self.inner.center();
        let across = 2.0 * offset.x / self.inner.width();
        let up = 2.0 * offset.y / self.inner.height();
        if across.abs().max(up.abs()) < 0.68 {
            return 1.0;
        }
        // The shape is between an oval and a rectangle, and is torn in level streaks.
        let radius = libm::pow(
            libm::pow(across.abs(), SQUARENESS) + libm::pow(up.abs(), SQUARENESS),
            1.0 / SQUARENESS,
        );
        let lobes = self.grain.clouds(2.5 * across, 3.0 * up, 2);
        let streaks = self.grain.other(1).at(3.0 * across, 24.0 * up);
        smoothstep(0.95, 0.87, radius - 0.045 * lobes - 0.03 * streaks)
    }

    /// What becomes of `tone` at `point`. On dark paper it is the lights that fade, and they are no
    /// brighter than `brightest`.
    pub fn fade(&self, point: Point, tone: f64, brightest: f64) -> f64 {
        let strength = self.strength(point);
        if self.is_negative {
            1.0 - smoothstep(0.66, 0.12, tone).sqrt() * brightest * strength
        } else {
            tone * strength
        }
    }

    /// The parts of `lines` that are inside the border. In a vignette each ends at its own place.
    pub fn trim(&self, lines: &Lines) -> Lines {
        let mut kept = Lines::new();
        for (number, line) in lines.iter().enumerate() {
            let threshold = 0.05 + 0.6 * self.grain.roll(number as i64, 0);
            let runs = line
                .points()
                .split(|&point| self.strength(point) < threshold);
            kept.extend(
                runs.filter(|run| run.len() > 1)
                    .map(|run| Polyline::new(run.iter().copied())),
            );
        }
        kept
    }

    /// The rules of the frame, if there is one.
    pub fn rules(&self) -> Lines {
        if self.is_vignette() {
            return Lines::new();
        }
        let outer = self.outer.inset(-0.5 * self.pen_width);
        [outer, self.inner]
            .into_iter()
            .map(Polyline::rect)
            .collect()
    }
}
