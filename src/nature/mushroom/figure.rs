//! A group and its ground, drawn.

use super::{
    composition::Composition, cover::Sight, ground::Ground, group::Group, pens::Pens, plan::Plan,
    settings::Mushrooms, specimen, viewing::Viewing,
};
use crate::{
    Result,
    drawing::Palette,
    geom::Rect,
    nature::{
        assembly::{GLOW, LIGHT},
        timber::Bark,
        undergrowth::Bed,
    },
    parallel,
    scene::{Camera, Picture, Scene},
};

/// How much darker it is under a cap, and where one thing stands close behind another.
const HOLLOWS: f64 = 0.5;
/// The share of its tone that the furthest of a troop or a ring loses.
const HAZE: f64 = 0.25;

/// Draws each figure of a plate with the same pens and light.
pub(super) struct FigureRenderer<'a> {
    settings: &'a Mushrooms,
    pens: Pens,
    /// In millimetres.
    pub pen_width: f64,
    /// Whether the paper is dark, so that the pen draws the lights.
    pub is_negative: bool,
}

impl<'a> FigureRenderer<'a> {
    pub fn new(settings: &'a Mushrooms, pen_width: f64, palette: &Palette) -> Self {
        Self {
            settings,
            pens: Pens::chosen(settings, palette),
            pen_width,
            is_negative: palette.is_negative(),
        }
    }

    /// Draws `group` as large as fits in `area`.
    pub fn render(&self, plan: &Plan, group: &Group, area: Rect) -> Result<Picture> {
        let settings = self.settings;
        let camera = Camera::orbit(settings.azimuth, plan.elevation);
        let sight = Sight::new(settings.azimuth, plan.elevation);
        let aspect = area.aspect_ratio_width();
        let ground = (settings.ground > 0.0).then(|| Ground::new(plan, group, sight, aspect));

        // Detail is made before the scene is fitted to its area, so the scale is worked out here.
        let corners = ground.iter().flat_map(Ground::corners);
        let view = sight.bounds(group.points().chain(corners));
        let scale = (area.width() / view.width()).min(area.height() / view.height());
        let viewing = Viewing {
            darks: settings.darks,
            toward_eye: sight.toward_eye,
            ..Viewing::new(self.pen_width / scale, self.is_negative)
        };

        let mut scene = self.empty_scene(plan);
        let mushrooms = parallel::map(&group.bodies, |body| {
            specimen::engrave(body, &self.pens, viewing)
        });
        for mushroom in mushrooms {
            mushroom?.add_to(&mut scene);
        }
        let mut bed = Bed::new(
            &self.pens.ground,
            viewing.pen_width,
            self.is_negative,
            &camera,
        );
        if let Some(timber) = &group.timber {
            timber.add_to(&mut bed.assembly, self.bark(plan))?;
        }
        if let Some(ground) = ground {
            ground.add_to(
                &mut bed,
                group.timber.as_ref(),
                settings.darks,
                &plan.rng.fork("ground"),
            )?;
        }
        bed.add_to(&mut scene)?;
        scene.render(&camera, area, self.pen_width)
    }

    /// The bark that the species stands out against: pale behind dark caps, and otherwise dark.
    fn bark(&self, plan: &Plan) -> Bark {
        /// A cap whose tone is over this is dark.
        const DARK_CAP: f64 = 0.5;

        let look = &plan.species.look;
        // The caps of those that stand on top of the wood are seen against the paper.
        let is_behind_caps = look.is_shelf() || plan.composition == Composition::Trunk;
        let cap_tone = look.cap_tone.max(look.cap_zones).max(look.cap_pits);
        if self.is_negative {
            Bark::DULL
        } else if is_behind_caps && cap_tone > DARK_CAP {
            Bark::PALE
        } else {
            Bark::DARK
        }
    }

    fn empty_scene(&self, plan: &Plan) -> Scene {
        let mut scene = Scene::new();
        scene.light(LIGHT).glow(GLOW).negative(self.is_negative);
        scene
            .hollows(HOLLOWS)
            .seams(true)
            .darks(self.settings.darks);
        if plan.composition.recedes() {
            scene.haze(HAZE);
        }
        scene
    }
}
