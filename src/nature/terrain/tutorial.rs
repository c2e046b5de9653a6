//! The tutorial's picture: a square slab of warped noise, in one of the line styles.

use super::{
    choices::Choices,
    country::{Country, Grid},
    formation::Formation,
    ground::Ground,
    land::{Land, SIDE},
    making::{self, Wishes, region},
    manner::Top,
    sculpt::Sculpting,
    search,
    settings::Terrain,
    slab::{self, Slab},
    strata::Strata,
    view::View,
    water::Water,
};
use crate::{
    Result,
    drawing::Palette,
    geom::{Rect, direction},
    nature::Stage,
    random::Rng,
    scene::{Camera, DAffine3, DVec3, Mesh, Picture, Scene, toward},
};

impl Terrain {
    /// Draws the slab as large as fits in `area`.
    pub(super) fn draw_slab(
        &self,
        choices: &Choices,
        area: Rect,
        pen_width: f64,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Picture> {
        let view = View {
            palette,
            pen_width: SIDE / pen_widths_along_side(area, pen_width),
            front: toward(self.azimuth, 0.0),
            foreshortening: direction(self.elevation).y,
            sun: toward(self.azimuth - self.sun_azimuth, self.sun_elevation),
        };
        let land = self.make_land(choices.kind, view.pen_width, rng);
        let mut scene = self.make_scene(&land, choices, &view, rng)?;
        scene
            .light(view.sun)
            .darks(self.darks)
            .negative(palette.is_negative());

        let camera = Camera::orbit_in_perspective(self.azimuth, self.elevation, self.perspective);
        scene.render(&camera, area, pen_width)
    }

    /// Adds the slab to a stage, from the origin to `side` along x and y.
    pub(super) fn add_slab(&self, stage: &mut Stage, side: f64, rng: &Rng) -> Result<Slab> {
        /// From a level eye, ripples would be infinitely far apart. This is in degrees.
        const LOWEST_EYE: f64 = 5.0;

        // The slab is made in its own units, and then scaled to the stage's.
        let scale = side / SIDE;
        let view = View {
            palette: &stage.palette,
            pen_width: stage.pen_width / scale,
            front: toward(stage.azimuth, 0.0),
            foreshortening: direction(stage.elevation.max(LOWEST_EYE)).y,
            sun: stage.sun(),
        };
        let choices = self.choose_noise(rng)?;
        let land = self.make_land(choices.kind, view.pen_width, rng);
        let scene = self.make_scene(&land, &choices, &view, rng)?;

        let place = DAffine3::from_scale(DVec3::splat(scale));
        stage.scene.add_placed(scene.meshes, scene.lines, place);
        Ok(Slab::new(land, self.base(), scale))
    }

    /// The same noise as a country, for a vista or for full tone.
    pub(super) fn noise_country(&self, choices: &Choices, rng: &Rng) -> Country {
        /// The metres in one of the slab's units.
        const METRES: f64 = 12.0;
        /// The detail is that for a pen so many units wide, whatever the page.
        const PEN_WIDTH: f64 = 1.0;

        let land = self.make_land(choices.kind, PEN_WIDTH, rng);
        let cell = METRES * SIDE / land.cells() as f64;
        let heights = Grid::from_fn([land.cells(); 2], cell, |p| {
            METRES * land.height((p.to_vec2() / METRES).to_point())
        });
        // The heights have been multiplied already.
        let wishes = Wishes {
            exaggeration: 1.0,
            erosion: 1.0,
            water: choices.water,
        };
        making::furnish(&heights, None, &region::ALPINE, wishes, rng)
    }

    /// Finds noise that will draw well, and tunes it for a pen `pen_width` model units wide.
    fn make_land(&self, formation: Formation, pen_width: f64, rng: &Rng) -> Land {
        let plan = search::best_plan(formation, &rng.fork("land"));
        let sculpting = Sculpting {
            cells: self.cells as usize,
            relief: self.relief * self.exaggeration.unwrap_or(1.0),
            erosion: self.erosion,
            pen_width,
        };
        sculpting.make_land(&plan)
    }

    /// The top of the land, the cut faces with their strata, and any water.
    fn make_scene(&self, land: &Land, choices: &Choices, view: &View, rng: &Rng) -> Result<Scene> {
        let mut scene = Scene::new();
        let style = choices.style;
        let flooded = choices.water.filter(|&share| share > 0.0);
        let water_level = flooded.map(|share| land.level_under(share));

        let top = Top {
            land,
            mesh: land.mesh()?,
            bottom: water_level.unwrap_or(0.0),
            is_flooded: &|p| water_level.is_some_and(|level| land.height(p) < level),
        };
        // The shore comes first, so that the other lines keep clear of it.
        if let Some(level) = water_level {
            add_shoreline(&mut scene, &top.mesh, level, view);
        }
        style.add_top(&mut scene, top, view, &rng.fork("strokes"))?;
        slab::add_cut_faces(&mut scene, land, self.base(), view)?;

        let strata = Strata {
            count: self.strata,
            base: self.base(),
            textures: style.traits().strata,
        };
        strata.add(&mut scene, land, view, &mut rng.fork("strata"))?;

        if let Some(level) = water_level {
            let water = Water {
                level,
                tone: style.traits().water_tone,
            };
            water.add(&mut scene, land, view, &mut rng.fork("ripples"))?;
        }
        Ok(scene)
    }

    /// The height of the slab's underside, in model units.
    fn base(&self) -> f64 {
        -self.depth * SIDE
    }
}

fn add_shoreline(scene: &mut Scene, mesh: &Mesh, water_level: f64, view: &View) {
    for line in mesh.slices(DVec3::Z, &[water_level]).into_iter().flatten() {
        scene.add_line(line.pen(view.land_ink()).keep_clear(0.9));
    }
}

/// About how many pen widths long a side of the slab is, when the slab fills `area`.
fn pen_widths_along_side(area: Rect, pen_width: f64) -> f64 {
    // Seen from a corner, the slab is about as wide as its diagonal, and a little less high.
    const DIAGONAL: f64 = 1.4;
    const ASPECT: f64 = 1.2;

    let width = area.width().min(ASPECT * area.height());
    width / (DIAGONAL * pen_width)
}
