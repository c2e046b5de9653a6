//! Putting a finished survey into the scene, on flat screens that the models of trees and rocks
//! stand before.

use std::sync::Arc;

use super::{
    cell::{Cell, Survey},
    lens::Lens,
};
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
/// A line with any clearance at all is rid of the crumbs that things before it leave.
const LEAST_CLEARANCE: f64 = 0.01;

/// One screen.
pub(super) struct Plate<'a> {
    pub survey: &'a Arc<Survey>,
    pub lens: &'a Lens,
    /// In metres.
    pub depth: f64,
}

impl Plate<'_> {
    /// Adds the screen of the land, which is behind everything.
    pub fn add_land(&self, scene: &mut Scene, palette: &Palette, rng: &Rng) -> Result {
        let columns = 0..self.survey.columns.len();
        let tops = columns.map(|column| self.top(column, |cell| !cell.is_sky()));
        let mut area = self.lens.area.inflate(1.0, 1.0);
        area.y1 = tops.fold(self.lens.horizon, f64::max);
        let mesh = Mesh::surface(1, 1, |u, v| {
            let point = Point::new(lerp(area.x0, area.x1, u), lerp(area.y0, area.y1, v));
            self.lens.in_scene(point, self.depth)
        })?;
        scene.add(mesh, self.style(&Material::ALL, palette, rng));
        Ok(())
    }

    /// Adds the screen of the foreground, which hides the models beyond it.
    pub fn add_terrace(&self, scene: &mut Scene, palette: &Palette, rng: &Rng) -> Result {
        const MATERIALS: [Material; 4] = [
            Material::Turf,
            Material::Meadow,
            Material::Scree,
            Material::Water,
        ];

        let area = self.survey.area;
        let last = self.survey.columns.len() - 1;
        let mesh = Mesh::surface(last.div_ceil(3), 1, |u, v| {
            let top = self.top((u * last as f64).round() as usize, Cell::is_foreground);
            let point = Point::new(lerp(area.x0, area.x1, u), lerp(area.y0 - 1.0, top, v));
            self.lens.in_scene(point, self.depth)
        })?;
        scene.add(mesh, self.style(&MATERIALS, palette, rng));
        Ok(())
    }

    /// Adds lines of the page to the screen. They keep `clearance` pen widths from earlier ones.
    pub fn add_lines(&self, scene: &mut Scene, lines: &Lines, clearance: f64, pen: &Pen) {
        for line in lines.iter() {
            let line = line.simplify(SIMPLIFYING * self.lens.pen_width);
            let points = line.points().iter();
            let in_scene = points.map(|&point| self.lens.in_scene(point, 0.99 * self.depth));
            scene.add_line(
                Line3::new(in_scene)
                    .pen(pen)
                    .keep_clear(clearance.max(LEAST_CLEARANCE)),
            );
        }
    }

    /// The y of the top of the highest cell in a column that `counts`.
    fn top(&self, column: usize, counts: fn(&Cell) -> bool) -> f64 {
        let survey = self.survey;
        let highest = survey.columns[column].iter().rposition(counts);
        survey.area.y0 + highest.map_or(0, |row| row + 1) as f64 * survey.step
    }

    fn style(&self, materials: &[Material], palette: &Palette, rng: &Rng) -> Style {
        let mut style = Style::blank();
        for &material in materials {
            style = style.shade(self.shade(material, rng).pen(material.pen(palette)));
        }
        style
    }

    fn shade(&self, material: Material, rng: &Rng) -> Shade {
        let tones = Arc::clone(self.survey);
        let ways = Arc::clone(self.survey);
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
