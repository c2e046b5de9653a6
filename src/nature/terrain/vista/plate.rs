//! Putting a finished survey into the scene, where the models of trees and rocks hide it.

use std::sync::Arc;

use super::{lens::Lens, survey::Survey};
use crate::{
    Result,
    drawing::{Palette, Pen},
    geom::{Lines, Point, lerp},
    nature::terrain::cover::Material,
    random::Rng,
    scene::{Line3, Mesh, Scene, Shade, Spot, Style},
};

/// How far a line may move when points are dropped, in pen widths.
const SIMPLIFYING: f64 = 0.08;

pub(super) struct Plate<'a> {
    pub survey: Arc<Survey>,
    pub lens: &'a Lens,
    /// The depth of the flat screen on which land and sky are drawn. It is behind every model.
    pub backdrop: f64,
}

impl Plate<'_> {
    /// Adds the backdrop, and engraves `materials` on it.
    pub fn add_land(
        &self,
        scene: &mut Scene,
        materials: &[Material],
        palette: &Palette,
        rng: &Rng,
    ) -> Result {
        let area = self.lens.area.inflate(1.0, 1.0);
        let mesh = Mesh::surface(1, 1, |u, v| {
            let point = Point::new(lerp(area.x0, area.x1, u), lerp(area.y0, area.y1, v));
            self.lens.in_scene(point, self.backdrop)
        })?;
        let mut style = Style::blank();
        for &material in materials {
            style = style.shade(self.shade(material, rng).pen(material.pen(palette)));
        }
        scene.add(mesh, style);
        Ok(())
    }

    /// Adds the bank of the foreground as a screen at `depth`, which hides the models beyond it.
    pub fn add_bank(&self, scene: &mut Scene, depth: f64, pen: &Pen, rng: &Rng) -> Result {
        let survey = &self.survey;
        let last = survey.columns.len() - 1;
        let mesh = Mesh::surface(last, 1, |u, v| {
            let column = (u * last as f64).round() as usize;
            let cells = survey.columns[column].iter();
            let rows = cells.take_while(|cell| cell.material == Some(Material::Turf));
            let top = survey.area.y0 + rows.count() as f64 * survey.step;
            let y = lerp(survey.area.y0 - 1.0, top, v);
            self.lens
                .in_scene(Point::new(survey.center_of(column, 0).x, y), depth)
        })?;
        scene.add(
            mesh,
            Style::blank().shade(self.shade(Material::Turf, rng).pen(pen)),
        );
        Ok(())
    }

    /// Adds lines of the page to the backdrop. They keep `clearance` pen widths from earlier ones.
    pub fn add_lines(&self, scene: &mut Scene, lines: &Lines, clearance: f64, pen: &Pen) {
        for line in lines.iter() {
            let line = line.simplify(SIMPLIFYING * self.lens.pen_width);
            let points = line.points().iter();
            let in_scene = points.map(|&point| self.lens.in_scene(point, 0.99 * self.backdrop));
            scene.add_line(Line3::new(in_scene).pen(pen).keep_clear(clearance));
        }
    }

    fn shade(&self, material: Material, rng: &Rng) -> Shade {
        let tones = Arc::clone(&self.survey);
        let ways = Arc::clone(&self.survey);
        Shade::new(material.engraver(rng))
            .tone_by(move |spot: &Spot| {
                let cell = tones.at(spot.on_page);
                if cell.material == Some(material) {
                    cell.tone
                } else {
                    f64::NAN
                }
            })
            .on_page(move |spot: &Spot| ways.at(spot.on_page).way)
    }
}
