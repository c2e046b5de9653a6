//! A square slice of a planet, after Daniel Petho's "terrestrial" tutorial.
//!
//! The land is fractal value noise, warped by itself up to twice. It is cut out as a slab with strata
//! on its sides, and drawn in one of several [`Manner`]s.
//!
//! ```
//! use inkcap::{drawing::Palette, geom::Rect, nature::terrain::{Manner, Terrain}, random::Rng};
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

mod audition;
mod formation;
mod gully;
mod hachure;
mod land;
mod manner;
mod noise;
mod slab;
mod water;

pub use formation::Formation;
pub use manner::Manner;
pub use slab::Slab;

use super::Stage;
use crate::{
    Result,
    drawing::{Palette, Pen},
    geom::{InkMap, Number, Point, Rect, Vec2, direction},
    params::Params,
    random::Rng,
    scene::{Camera, DAffine3, DVec3, Picture, Scene, toward},
};

/// The side of the slab, in the model's units.
const SIDE: f64 = 512.0;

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

/// What the parts of the picture need to know of the page and the view.
struct Setting<'a> {
    palette: &'a Palette,
    /// About how many model units a pen's width covers.
    pen: f64,
    /// The level direction toward the eye.
    front: DVec3,
    /// How much a level length toward the eye is shortened on the page.
    foreshortening: f64,
    sun: DVec3,
}

impl Setting<'_> {
    /// The level direction that runs across the page.
    fn right(&self) -> Vec2 {
        Vec2::new(-self.front.y, self.front.x)
    }

    /// How much ink the land wants at `p`, from 0 to 1, by its slope over `reach` pen widths.
    fn tone(&self, land: &land::Land, p: Point, reach: f64) -> f64 {
        let slope = land.gradient(p, reach * self.pen);
        let brightness = DVec3::new(-slope.x, -slope.y, 1.0)
            .normalize()
            .dot(self.sun)
            .max(0.0);
        if self.palette.is_negative() {
            brightness
        } else {
            1.0 - brightness
        }
    }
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
        // Seen from a corner, the slab is about as wide as its diagonal and a fifth less high.
        let pens_along_side = area.width().min(1.2 * area.height()) / (1.4 * pen_width);
        let setting = Setting {
            palette,
            pen: SIDE / pens_along_side,
            front: toward(self.azimuth, 0.0),
            foreshortening: direction(self.elevation).y,
            sun: toward(self.azimuth - self.sun_azimuth, self.sun_elevation),
        };
        let mut scene = Scene::new();
        scene.light(setting.sun).negative(palette.is_negative());
        let (_, style, formation, water) = self.build(&mut scene, &setting, rng)?;
        let camera = Camera::orbit_in_perspective(self.azimuth, self.elevation, self.perspective);
        Ok(Landscape {
            picture: scene.render(&camera, area, pen_width)?,
            style,
            formation,
            water,
        })
    }

    /// Adds the slab to a stage, whose view and light stand in for the terrain's own. It runs from the
    /// origin to `side` along x and y; four fifths of the stage's width suits most views.
    ///
    /// # Errors
    /// If a parameter is out of range, or `side` is not above zero or is over 5,000 pen widths.
    pub fn add_to(&self, stage: &mut Stage, side: impl Number, rng: &mut Rng) -> Result<Slab> {
        let side = side.number();
        self.check()?;
        stage.check_size("the side of a slab", side)?;
        let (front, foreshortening) = (
            toward(stage.azimuth, 0.0),
            direction(stage.elevation.max(5.0)).y,
        );
        let (mut scene, scale) = (Scene::new(), side / SIDE);
        let setting = Setting {
            palette: &stage.palette,
            pen: stage.pen / scale,
            front,
            foreshortening,
            sun: stage.sun(),
        };
        let slab = self.build(&mut scene, &setting, &rng.split())?.0;
        stage.scene.add_placed(
            scene.meshes,
            scene.lines,
            DAffine3::from_scale(DVec3::splat(scale)),
        );
        Ok(Slab { scale, ..slab })
    }

    /// Gives the slab, and the style, formation and water that were chosen.
    fn build(
        &self,
        scene: &mut Scene,
        setting: &Setting,
        rng: &Rng,
    ) -> Result<(Slab, Manner, Formation, f64)> {
        let style = self
            .style
            .unwrap_or_else(|| Manner::choose(&mut rng.fork("style")));
        let formation = Formation::choose(self.layers, &mut rng.fork("formation"));
        let water = self.water.unwrap_or_else(|| {
            let rng = &mut rng.fork("water");
            if rng.chance(0.45) {
                rng.int(12, 38) as f64 / 100.0
            } else {
                0.0
            }
        });
        let land = land::Land::new(
            &audition::audition(formation, &rng.fork("land")),
            self,
            setting.pen,
        );
        let shore = (water > 0.0).then(|| land.level_under(water));
        style.add(scene, &land, shore, setting, &rng.fork("strokes"))?;
        let base = -self.depth * SIDE;
        slab::add(
            scene,
            &land,
            base,
            self.strata,
            style == Manner::Turf,
            setting,
            &mut rng.fork("strata"),
        )?;
        if let Some(level) = shore {
            // Among profiles, which are ruled too, water must be mostly bare to be told from land.
            let tone = if style == Manner::Ridges { 0.12 } else { 0.52 };
            water::add(scene, &land, level, tone, setting, &mut rng.fork("ripples"))?;
        }
        Ok((
            Slab {
                land,
                base,
                scale: 1.0,
            },
            style,
            formation,
            water,
        ))
    }
}
