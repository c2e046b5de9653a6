//! A square slice of a planet, after Daniel Petho's "terrestrial" tutorial.
//!
//! The land is fractal value noise, warped by itself up to twice. It is cut out as a slab with
//! strata on its sides, and drawn in one of several [`Manner`]s.
//!
//! ```
//! use inkcap::{
//!     drawing::Palette,
//!     geom::Rect,
//!     nature::terrain::{Manner, Terrain},
//!     random::Rng,
//! };
//!
//! let mut terrain = Terrain::default();
//! terrain.style = Some(Manner::Contours);
//! terrain.cells = 100;
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let landscape = terrain.draw(area, 0.3, &Palette::default(), &Rng::new(7))?;
//! assert!(area.contains_rect(landscape.picture.lines().bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod contours;
mod formation;
mod gully;
mod hachure;
mod heights;
mod land;
mod manner;
mod noise;
mod ridges;
mod sculpt;
mod search;
mod slab;
mod strata;
#[cfg(test)]
mod tests;
mod turf;
mod view;
mod warp;
mod water;

pub use formation::Formation;
pub use heights::Heights;
pub use manner::Manner;
pub use slab::Slab;

use super::Stage;
use crate::{
    Result,
    drawing::{Palette, Pen},
    geom::{InkMap, Number, Rect, direction},
    params::Params,
    random::Rng,
    scene::{Camera, DAffine3, DVec3, Picture, Scene, toward},
};
use land::{Land, SIDE};
use sculpt::Sculpting;
use strata::Strata;
use view::View;
use water::Water;

crate::params! {
    /// A slab of land, and how it is seen.
    #[non_exhaustive]
    pub struct Terrain {
        /// How the land is drawn.
        style: Option<Manner> = None;
        /// Layers of noise. Each after the first is warped by the one before.
        layers: Option<u32> = None, 1..=3;
        /// Multiplies the height of the land.
        relief: f64 = 1.0, 0.1..=3;
        /// How deeply gullies cut the slopes. At 0 the land is the bare noise.
        erosion: f64 = 1.0, 0..=2;
        /// The share of the land that is under water.
        water: Option<f64> = None, 0..=0.9;
        /// Strata on the cut faces.
        strata: u32 = 5, 0..=12;
        /// Soil under the lowest land, as a share of the side.
        depth: f64 = 0.17, 0.02..=1;
        /// Cells along a side of the mesh.
        cells: u32 = 400, 16..=1500;
        /// Where the eye is, in degrees counter-clockwise from +x.
        azimuth: f64 = 41.0, -360..=360;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 38.0, 5..=90;
        /// The angle that the slab spans, in degrees. At 0 the view is orthographic.
        perspective: f64 = 0.0, 0..=100;
        /// Where the light is, in degrees to the left of the eye.
        sun_azimuth: f64 = 88.0, -180..=180;
        /// Height of the light above the level, in degrees.
        sun_elevation: f64 = 42.0, 5..=90;
    }
}

/// A terrain as drawn, with the choices that went into it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Landscape {
    /// The strokes. The land has the palette's first ink, and water and strata its second.
    pub picture: Picture,
    /// The style, whether given or chosen by the seed.
    pub style: Manner,
    /// The kind of land.
    pub formation: Formation,
    /// The share of the land that is under water.
    pub water: f64,
}

/// What the seed chooses, where the parameters leave it open.
struct Choices {
    style: Manner,
    formation: Formation,
    /// The share of the land that is under water.
    water: f64,
}

impl Terrain {
    /// Makes the land and draws it as large as fits in `area`, for a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If a parameter is out of range, or the area is under 20 pen widths across or over 25 million
    /// square pen widths.
    pub fn draw(
        &self,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Landscape> {
        let pen_width = pen_width.number();
        self.check()?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;

        let view = View {
            palette,
            pen_width: SIDE / pen_widths_along_side(area, pen_width),
            front: toward(self.azimuth, 0.0),
            foreshortening: direction(self.elevation).y,
            sun: toward(self.azimuth - self.sun_azimuth, self.sun_elevation),
        };
        let choices = self.choose(rng);
        let land = self.make_land(choices.formation, view.pen_width, rng);
        let mut scene = self.make_scene(&land, &choices, &view, rng)?;
        scene.light(view.sun).negative(palette.is_negative());

        let camera = Camera::orbit_in_perspective(self.azimuth, self.elevation, self.perspective);
        Ok(Landscape {
            picture: scene.render(&camera, area, pen_width)?,
            style: choices.style,
            formation: choices.formation,
            water: choices.water,
        })
    }

    /// Adds the slab to a stage, whose view and light stand in for the terrain's own. It runs from
    /// the origin to `side` along x and y; four fifths of the stage's width suits most views.
    ///
    /// # Errors
    /// If a parameter is out of range, or `side` is not above zero or is over 5,000 pen widths.
    pub fn add_to(&self, stage: &mut Stage, side: impl Number, rng: &mut Rng) -> Result<Slab> {
        /// From a level eye, ripples would be infinitely far apart. This is in degrees.
        const LOWEST_EYE: f64 = 5.0;

        let side = side.number();
        self.check()?;
        stage.check_size("the side of a slab", side)?;

        // The slab is made in its own units, and then scaled to the stage's.
        let scale = side / SIDE;
        let view = View {
            palette: &stage.palette,
            pen_width: stage.pen_width / scale,
            front: toward(stage.azimuth, 0.0),
            foreshortening: direction(stage.elevation.max(LOWEST_EYE)).y,
            sun: stage.sun(),
        };
        let rng = &rng.split();
        let choices = self.choose(rng);
        let land = self.make_land(choices.formation, view.pen_width, rng);
        let scene = self.make_scene(&land, &choices, &view, rng)?;

        let place = DAffine3::from_scale(DVec3::splat(scale));
        stage.scene.add_placed(scene.meshes, scene.lines, place);
        Ok(Slab::new(land, self.base(), scale))
    }

    fn choose(&self, rng: &Rng) -> Choices {
        let seeds_style = Manner::choose(&mut rng.fork("style"));
        let seeds_water = water::choose_share(&mut rng.fork("water"));
        Choices {
            style: self.style.unwrap_or(seeds_style),
            formation: Formation::choose(self.layers, &mut rng.fork("formation")),
            water: self.water.unwrap_or(seeds_water),
        }
    }

    /// Finds noise that will draw well, and tunes it for a pen `pen_width` model units wide.
    fn make_land(&self, formation: Formation, pen_width: f64, rng: &Rng) -> Land {
        let plan = search::best_plan(formation, &rng.fork("land"));
        let sculpting = Sculpting {
            cells: self.cells as usize,
            relief: self.relief,
            erosion: self.erosion,
            pen_width,
        };
        sculpting.make_land(&plan)
    }

    /// The top of the land, the cut faces with their strata, and any water.
    fn make_scene(&self, land: &Land, choices: &Choices, view: &View, rng: &Rng) -> Result<Scene> {
        let mut scene = Scene::new();
        let style = choices.style;
        let water_level = (choices.water > 0.0).then(|| land.level_under(choices.water));

        style.add_top(&mut scene, land, water_level, view, &rng.fork("strokes"))?;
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

/// About how many pen widths long a side of the slab is, when the slab fills `area`.
fn pen_widths_along_side(area: Rect, pen_width: f64) -> f64 {
    // Seen from a corner, the slab is about as wide as its diagonal, and a little less high.
    const DIAGONAL: f64 = 1.4;
    const ASPECT: f64 = 1.2;

    let width = area.width().min(ASPECT * area.height());
    width / (DIAGONAL * pen_width)
}
