//! A group and its ground, drawn.

use super::{
    ground,
    group::Group,
    pens::{Assembly, Pens},
    settings::Mushrooms,
    specimen,
};
use crate::{
    Result,
    drawing::Palette,
    geom::Rect,
    nature::assembly::{GLOW, LIGHT},
    parallel,
    random::Rng,
    scene::{Camera, Picture, Scene},
};

/// About how many times taller a figure is than its mushrooms alone, for the ground in front.
const HEIGHT_WITH_GROUND: f64 = 1.15;

/// Draws each figure of a plate with the same pens, light and view.
pub(super) struct FigureRenderer<'a> {
    settings: &'a Mushrooms,
    pens: Pens,
    /// In millimetres.
    pen_width: f64,
    /// Whether the paper is dark, so that the pen draws the lights.
    negative: bool,
}

impl<'a> FigureRenderer<'a> {
    pub fn new(settings: &'a Mushrooms, pen_width: f64, palette: &Palette) -> Self {
        Self {
            settings,
            pens: Pens::chosen(settings, palette),
            pen_width,
            negative: palette.is_negative(),
        }
    }

    /// Draws `group` as large as fits in `area`.
    pub fn render(&self, group: &Group, area: Rect, rng: &Rng) -> Result<Picture> {
        let settings = self.settings;
        let model_pen_width = self.pen_width / expected_scale(group, area);
        let mut scene = Scene::new();
        scene.light(LIGHT).glow(GLOW).negative(self.negative);

        let mushrooms = parallel::map(&group.bodies, |body| {
            specimen::assemble(body, &self.pens, model_pen_width, self.negative)
        });
        for mushroom in mushrooms {
            mushroom?.add_to(&mut scene);
        }
        if settings.ground > 0.0 {
            let mut assembly = Assembly::new(&self.pens, model_pen_width, self.negative);
            ground::add(&mut assembly, group, settings.ground, &rng.fork("ground"))?;
            assembly.add_to(&mut scene);
        }

        let camera = Camera::orbit(settings.azimuth, settings.elevation);
        scene.render(&camera, area, self.pen_width)
    }
}

/// About how many millimetres a model unit will be. Detail is made before the scene is fitted to
/// its area, so the exact figure comes too late.
fn expected_scale(group: &Group, area: Rect) -> f64 {
    let width = ground::extent(group).width();
    let height = HEIGHT_WITH_GROUND * group.front_view.height();
    (area.width() / width).min(area.height() / height)
}
