//! What the parts of the picture need to know of the eye, the light and the pens.

use super::ground::Ground;
use crate::{
    drawing::{Palette, Pen},
    geom::{Point, Vec2},
    nature::assembly,
    scene::{DVec3, Line3},
};

/// How the land is seen, lit and inked.
pub(super) struct View<'a> {
    pub palette: &'a Palette,
    /// About how many model units a pen's width covers.
    pub pen_width: f64,
    /// The level direction toward the eye.
    pub front: DVec3,
    /// Multiplies a level length toward the eye, to give its length on the page.
    pub foreshortening: f64,
    /// The direction toward the light.
    pub sun: DVec3,
}

impl View<'_> {
    pub fn land_ink(&self) -> &Pen {
        self.palette.ink(0)
    }

    /// The pen for water and strata.
    pub fn second_ink(&self) -> &Pen {
        self.palette.ink(1)
    }

    /// Whether the ink is paler than the paper, so that strokes stand for light and not shade.
    pub fn is_negative(&self) -> bool {
        self.palette.is_negative()
    }

    /// The level direction that runs across the page.
    pub fn right(&self) -> Vec2 {
        Vec2::new(-self.front.y, self.front.x)
    }

    /// The unit vector toward the eye.
    pub fn toward_eye(&self) -> DVec3 {
        let sine = self.foreshortening;
        self.front * (1.0 - sine * sine).sqrt() + DVec3::Z * sine
    }

    /// How much ink the land wants at `p`, from 0 to 1, by its slope over `reach` pen widths.
    pub fn tone(&self, land: &dyn Ground, p: Point, reach: f64) -> f64 {
        let slope = land.gradient(p, reach * self.pen_width);
        let normal = DVec3::new(-slope.x, -slope.y, 1.0).normalize();
        assembly::tone(normal, self.sun, self.is_negative())
    }

    /// The parts of `lines` whose [`tone`](Self::tone) is `min_tone` or more, in the land's ink.
    pub fn shaded_parts(
        &self,
        land: &dyn Ground,
        lines: &[Line3],
        reach: f64,
        min_tone: f64,
    ) -> Vec<Line3> {
        let mut parts = Vec::new();
        for line in lines {
            let runs = line
                .points()
                .split(|p| self.tone(land, Point::new(p.x, p.y), reach) < min_tone);
            for run in runs.filter(|run| run.len() > 1) {
                parts.push(Line3::new(run.iter().copied()).pen(self.land_ink()));
            }
        }
        parts
    }
}
