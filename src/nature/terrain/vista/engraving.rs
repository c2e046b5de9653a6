//! From a country to a vista: stand, light, survey, furnish and engrave.

use std::sync::Arc;

use super::{
    border::{Border, Edge},
    budget,
    cell::Survey,
    edges,
    foreground::Foreground,
    forest::Forester,
    lens::{Lens, NEAREST, Station},
    levels,
    outlook::Outlook,
    plate::Plate,
    shadow::{self, Standing},
    sky::Sky,
    standpoint, sun,
    survey::Surveyor,
    tufts::{self, Sward},
};
use crate::{
    Result,
    drawing::Palette,
    geom::{Lines, Rect, lerp},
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
};

/// How often a seed gives a vignette in place of a frame.
const CHANCE_OF_VIGNETTE: f64 = 0.22;

/// The height of a tuft of grass in the foreground, as a share of its depth, and of a tussock
/// beyond it, as a share of the country's side.
const TUFT: f64 = 0.006;
const TUSSOCK: f64 = 0.00022;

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

/// Draws `country` as it is seen from the ground, and fills in what the `outlook` left open.
pub(in crate::nature::terrain) fn draw(
    country: &Country,
    outlook: &Outlook,
    request: &Request,
    rng: &Rng,
) -> Result<(Picture, Outlook)> {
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
        surveyor: Surveyor::new(&cover, &lens, request.style, rng),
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
    Ok((picture, Outlook::of(&station, country.area(), border)))
}

/// Seeds differ in how much sky they leave above the peak. A vignette needs more, to fade in.
fn fit(station: Station, edge: Edge, pen_width: f64, rng: &Rng) -> Lens {
    let highest = if edge.is_vignette() { 0.8 } else { 0.9 };
    let peak_height = rng.fork("horizon").range(0.72, highest);
    Lens::new(station, edge.inner, pen_width, peak_height)
}

/// An open drawing would break a middle tone into flicks, so it goes to one side or the other.
fn decided(tone: f64) -> f64 {
    const BARE: f64 = 0.34;
    const RULED: f64 = 0.62;
    const BETWEEN: f64 = 0.42;

    if tone > BETWEEN {
        tone.max(RULED)
    } else {
        tone.min(BARE)
    }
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
        let mut outlines = edges::ridges(&survey);
        outlines.extend(edges::shores(&survey)?);
        let foreground = Foreground::new(&self.surveyor, self.edge, self.rng);
        self.furnish(&mut scene, &mut survey, &foreground)?;
        self.finish_tones(&mut survey);

        let survey = Arc::new(survey);
        let land = Plate {
            survey: &survey,
            lens: self.lens,
            depth: self.surveyor.cover.ground.side(),
        };
        self.add_land(&mut scene, &land, &outlines)?;
        self.add_sky(&mut scene, &land)?;
        let terrace = Plate {
            depth: foreground.terrace.depth,
            ..land
        };
        self.add_terrace(&mut scene, &terrace, &foreground.terrace.outline())?;
        Ok(scene)
    }

    /// Adds the foreground and the trees.
    fn furnish(&self, scene: &mut Scene, survey: &mut Survey, foreground: &Foreground) -> Result {
        let request = self.request;
        let pen = request.palette.ink(0);
        foreground.terrace.paint(survey);
        foreground.add_rocks(scene, survey, pen)?;

        let forester = Forester::new(&self.surveyor, self.edge, self.rng);
        let framing = foreground.trees();
        let trees = match request.style {
            Manner::Tonal => forester.trees(survey),
            _ => Vec::new(),
        };
        for tree in framing.iter().chain(&trees) {
            let standing = Standing {
                foot: tree.foot,
                half_width: 0.45 * tree.kind.spread() * tree.height,
                height: tree.height,
                depth: tree.depth,
            };
            shadow::cast(survey, &standing);
        }
        let mut wood = Wood::new(pen, self.lens.way_in_scene(self.surveyor.cover.sun));
        wood.darks(request.darks)
            .negative(request.palette.is_negative());
        forester.plant(&framing, &trees, &mut wood, survey, self.rng)?;
        wood.add_to(scene)
    }

    /// Rids the tones of flicks, and fades them into the border.
    fn finish_tones(&self, survey: &mut Survey) {
        survey.paint(self.lens.area, |point, cell| {
            if let Some(material) = cell.material {
                let tone = lerp(decided(cell.tone), cell.tone, self.request.darks);
                let tone = material.unbroken(tone);
                cell.tone = self.edge.fade(point, tone, material.stroke().brightest);
            }
        });
    }

    fn add_land(&self, scene: &mut Scene, plate: &Plate, outlines: &Lines) -> Result {
        let survey = plate.survey;
        // A wood has an edge of its own.
        let outlines = edges::parts(outlines, &|point| {
            survey.at(point).material != Some(Material::Forest)
        });
        self.add_lines(scene, plate, &outlines, 1.0);
        match self.request.style {
            Manner::Contours => {
                self.add_lines(scene, plate, &levels::level_lines(survey, self.lens)?, 1.5)
            }
            Manner::Ridges => {
                self.add_lines(scene, plate, &levels::profiles(survey, self.lens)?, 1.5)
            }
            Manner::Tonal => self.add_tufts(scene, plate, false, TUSSOCK * plate.depth),
            Manner::Hachures | Manner::Engraved | Manner::Turf => {}
        }
        plate.add_land(scene, self.request.palette, self.rng)
    }

    fn add_sky(&self, scene: &mut Scene, plate: &Plate) -> Result {
        let sky = Sky::new(self.lens, plate.survey, self.edge, self.rng);
        // Level lines on the land must not be lost among the rules.
        let weight = match self.request.style {
            Manner::Contours | Manner::Ridges | Manner::Turf => 0.3,
            Manner::Hachures | Manner::Engraved | Manner::Tonal => 1.0,
        };
        let strokes = sky.strokes(weight * self.request.darks)?;
        plate.add_lines(scene, &strokes, 0.0, self.request.palette.ink(1));
        Ok(())
    }

    fn add_terrace(&self, scene: &mut Scene, plate: &Plate, brow: &Lines) -> Result {
        self.add_lines(scene, plate, brow, 1.0);
        let height = TUFT * plate.depth / self.lens.station.focal;
        self.add_tufts(scene, plate, true, height);
        plate.add_terrace(scene, self.request.palette, self.rng)
    }

    fn add_tufts(&self, scene: &mut Scene, plate: &Plate, is_foreground: bool, height: f64) {
        let sward = Sward {
            is_foreground,
            height,
            thickness: lerp(0.4, 1.0, self.request.darks),
        };
        let tufts = tufts::scatter(plate.survey, self.lens, &sward, self.rng);
        self.add_lines(scene, plate, &tufts, 0.0);
    }

    /// Adds lines in the land's ink, as far as the border.
    fn add_lines(&self, scene: &mut Scene, plate: &Plate, lines: &Lines, clearance: f64) {
        let pen = self.request.palette.ink(0);
        plate.add_lines(scene, &self.edge.trim(lines), clearance, pen);
    }
}
