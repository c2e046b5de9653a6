//! From a country to a vista: stand, light, survey, furnish and engrave.

use std::sync::Arc;

use super::{
    border::{Border, Edge},
    budget, edges,
    foreground::Foreground,
    forest::Forester,
    lens::{Lens, Station},
    levels,
    outlook::Outlook,
    plate::Plate,
    sky::Sky,
    standpoint::{self, NEAREST},
    sun,
    survey::{Survey, Surveyor},
};
use crate::{
    Result,
    drawing::Palette,
    geom::{Lines, Rect},
    nature::{
        terrain::{
            country::Country,
            cover::{Cover, Ground, Material},
            manner::Manner,
        },
        tree::Wood,
    },
    random::Rng,
    scene::{Picture, Scene},
    shade::lighten,
};

/// How often a seed gives a vignette in place of a frame.
const CHANCE_OF_VIGNETTE: f64 = 0.3;

/// How a vista is to be drawn.
pub(in crate::nature::terrain) struct Request<'a> {
    pub style: Manner,
    pub area: Rect,
    /// In millimetres.
    pub pen_width: f64,
    pub palette: &'a Palette,
    pub darks: f64,
    /// Whether the country is a real place, beyond which no land may be made up.
    pub is_real: bool,
    /// In degrees to the left of the eye, and above the level. With `None`, several are tried.
    pub sun_azimuth: Option<f64>,
    pub sun_elevation: Option<f64>,
}

/// Draws `country` as it is seen from the ground.
pub(in crate::nature::terrain) fn draw(
    country: &Country,
    outlook: &Outlook,
    request: &Request,
    rng: &Rng,
) -> Result<Picture> {
    let ground = Ground::new(country, request.is_real, rng);
    let station = standpoint::choose(&ground, outlook.given(country.area())?, rng);
    let sun = sun::choose(
        &ground,
        &station,
        request.sun_azimuth,
        request.sun_elevation,
        rng,
    );
    let cover = Cover::new(&ground, sun, station.right(), rng);

    let is_vignette = rng.fork("border").chance(CHANCE_OF_VIGNETTE);
    let seeds_border = if is_vignette {
        Border::Vignette
    } else {
        Border::Frame
    };
    let border = outlook.border.unwrap_or(seeds_border);
    let edge = Edge::new(
        border,
        request.area,
        request.pen_width,
        request.palette.is_negative(),
        rng,
    );
    let lens = fit(station, edge, request.pen_width, rng);

    let engraving = Engraving {
        surveyor: Surveyor::new(&cover, &lens, request.style == Manner::Hachures, rng),
        lens: &lens,
        edge,
        request,
        rng,
    };
    let scene = engraving.scene()?;
    let camera = lens.camera(NEAREST * ground.side());
    let mut picture = scene.render(&camera, lens.area, request.pen_width)?;
    picture.add(&Some(request.palette.ink(0).clone()), edge.rules());
    budget::keep(&mut picture, request.area, request.pen_width);
    Ok(picture)
}

/// Seeds differ in how much sky they leave above the peak. A vignette needs more, to fade in.
fn fit(station: Station, edge: Edge, pen_width: f64, rng: &Rng) -> Lens {
    let highest = if edge.is_vignette() { 0.76 } else { 0.88 };
    let peak_height = rng.fork("horizon").range(0.66, highest);
    Lens::new(station, edge.inner, pen_width, peak_height)
}

struct Engraving<'a> {
    surveyor: Surveyor<'a>,
    lens: &'a Lens,
    edge: Edge,
    request: &'a Request<'a>,
    rng: &'a Rng,
}

impl Engraving<'_> {
    fn scene(&self) -> Result<Scene> {
        let request = self.request;
        let mut scene = Scene::new();
        // The survey has the land's shadows already.
        scene.shadows(false).darks(request.darks);
        scene.light(self.lens.way_in_scene(self.surveyor.cover.sun));
        scene.negative(request.palette.is_negative());

        let mut survey = self.surveyor.survey();
        let foreground = Foreground::new(&self.surveyor, self.edge, self.rng);
        self.furnish(&mut scene, &mut survey, &foreground)?;
        survey.paint(self.lens.area, |point, cell| {
            let brightest = cell
                .material
                .map_or(0.0, |material| material.stroke().brightest);
            cell.tone = self.edge.fade(point, cell.tone, brightest);
        });
        let plate = Plate {
            survey: Arc::new(survey),
            lens: self.lens,
            backdrop: self.surveyor.cover.ground.side(),
        };
        self.add_lines(&mut scene, &plate)?;
        plate.add_bank(
            &mut scene,
            foreground.depth,
            request.palette.ink(0),
            self.rng,
        )?;
        self.add_tones(&mut scene, &plate)?;
        Ok(scene)
    }

    /// Adds the foreground and the trees.
    fn furnish(&self, scene: &mut Scene, survey: &mut Survey, foreground: &Foreground) -> Result {
        let request = self.request;
        let pen = request.palette.ink(0);
        foreground.paint_bank(survey);
        foreground.add_rocks(scene, survey, pen)?;

        let forester = Forester::new(&self.surveyor, self.edge, self.rng);
        let trees = if self.is_tonal() {
            forester.trees(survey)
        } else {
            Vec::new()
        };
        let mut wood = Wood::new(pen, self.lens.way_in_scene(self.surveyor.cover.sun));
        wood.darks(request.darks)
            .negative(request.palette.is_negative());
        forester.plant(&foreground.trees(), &trees, &mut wood, survey, self.rng)?;
        wood.add_to(scene)
    }

    fn is_tonal(&self) -> bool {
        matches!(self.request.style, Manner::Tonal | Manner::Engraved)
    }

    /// Outlines, the sky's rules, and the lines of a line style.
    fn add_lines(&self, scene: &mut Scene, plate: &Plate) -> Result {
        let palette = self.request.palette;
        let survey = &*plate.survey;
        let edge = self.edge;
        plate.add_lines(
            scene,
            &edge.trim(&edges::ridges(survey)),
            0.9,
            palette.ink(0),
        );
        plate.add_lines(
            scene,
            &edge.trim(&edges::shores(survey)?),
            1.2,
            palette.ink(0),
        );

        let levels = match self.request.style {
            Manner::Contours => levels::level_lines(survey, self.lens)?,
            Manner::Ridges => levels::profiles(survey, self.lens)?,
            _ => Lines::new(),
        };
        plate.add_lines(scene, &edge.trim(&levels), 1.5, palette.ink(0));

        /// The usual tone of the sky.
        const SKY: f64 = 0.3;
        let sky = Sky::new(self.lens, survey.step, palette.is_negative(), self.rng);
        let rules = sky.rules(survey, lighten(SKY, self.request.darks) / SKY);
        plate.add_lines(scene, &edge.trim(&rules), 0.0, palette.ink(1));
        Ok(())
    }

    fn add_tones(&self, scene: &mut Scene, plate: &Plate) -> Result {
        let materials: &[Material] = match self.request.style {
            Manner::Contours | Manner::Ridges | Manner::Turf => &[Material::Water],
            _ => &Material::ALL,
        };
        plate.add_land(scene, materials, self.request.palette, self.rng)
    }
}
