//! From parameters to a picture: choose, make the country, and draw it from the chosen view.

use std::sync::Arc;

use super::{
    block::{Block, Extent, Pose},
    choices::Choices,
    country::Country,
    formation::Formation,
    heights::Heights,
    making::{self, Wishes},
    manner::Manner,
    settings::{Terrain, Viewpoint},
    slab::Slab,
    vista::{self, Outlook},
};
use crate::{
    Error, Result,
    drawing::{Palette, Pen},
    geom::{InkMap, Number, Rect},
    nature::{Stage, pick::Pick},
    params::Params,
    random::Rng,
    scene::Picture,
};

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
    /// Where it is seen from.
    pub view: Viewpoint,
    /// For a vista, where the eye stands and how the picture ends, whether given or chosen.
    pub outlook: Option<Outlook>,
    /// How many times as high as life the land is.
    pub exaggeration: f64,
    /// A Latin name for the land, in the manner of old plates.
    pub name: &'static str,
    /// A sentence for each parameter that is set, but does nothing in this view or on this land.
    pub warnings: Vec<String>,
}

/// What a landscape is drawn on, and with.
#[derive(Clone, Copy)]
struct Sheet<'a> {
    area: Rect,
    /// In millimetres.
    pen_width: f64,
    palette: &'a Palette,
}

impl Terrain {
    /// Makes the land and draws it as large as fits in `area`, for a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If a parameter is out of range, the kind is [`Formation::Real`] or has no layers though some
    /// are asked for, or the area is under 20 pen widths across or over 25 million square pen
    /// widths.
    pub fn draw(
        &self,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Landscape> {
        self.draw_invented(self.sheet(area, pen_width.number(), palette)?, rng)
    }

    /// As [`draw`](Self::draw), for a real place. A block shows all of it, from the south.
    ///
    /// ```
    /// use inkcap::{
    ///     drawing::Palette,
    ///     geom::Rect,
    ///     nature::terrain::{Heights, Terrain},
    ///     random::Rng,
    /// };
    ///
    /// let hill = Heights::new(3, (500, 500), [0, 10, 0, 20, 90, 30, 0, 10, 0])?;
    /// let mut terrain = Terrain::default();
    /// terrain.exaggeration = Some(3.0);
    ///
    /// let area = Rect::new(5.0, 5.0, 65.0, 65.0);
    /// let landscape = terrain.draw_heights(&hill, area, 0.3, &Palette::default(), &Rng::new(1))?;
    /// assert_eq!(landscape.exaggeration, 3.0);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a parameter is out of range or asks for noise, or the area is as `draw` refuses.
    pub fn draw_heights(
        &self,
        heights: &Heights,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Landscape> {
        self.draw_real(heights, self.sheet(area, pen_width.number(), palette)?, rng)
    }

    /// Adds a slab of the tutorial's noise to a stage, whose view and light stand in for the
    /// terrain's own. It runs from the origin to `side` along x and y; four fifths of the stage's
    /// width suits most views.
    ///
    /// # Errors
    /// If a parameter is out of range or asks for carved land, a vista or full tone, or `side` is
    /// not above zero or is over 5,000 pen widths.
    pub fn add_to(&self, stage: &mut Stage, side: impl Number, rng: &mut Rng) -> Result<Slab> {
        let side = side.number();
        self.check()?;
        self.check_suits_a_stage()?;
        stage.check_size("the side of a slab", side)?;
        self.add_slab(stage, side, &rng.split())
    }

    fn check_suits_a_stage(&self) -> Result {
        let name = if self.kind.is_some_and(|kind| !kind.is_noise()) {
            "kind"
        } else if self.view == Some(Viewpoint::Vista) {
            "view"
        } else if self.style == Some(Manner::Tonal) {
            "style"
        } else {
            return Ok(());
        };
        let reason = "a stage takes only a block of noise in a line style; leave this on auto";
        Err(Error::invalid(name, reason))
    }

    fn sheet<'a>(&self, area: Rect, pen_width: f64, palette: &'a Palette) -> Result<Sheet<'a>> {
        self.check()?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        Ok(Sheet {
            area,
            pen_width,
            palette,
        })
    }

    fn draw_invented(&self, sheet: Sheet, rng: &Rng) -> Result<Landscape> {
        let choices = self.choose(rng)?;
        if let Some(region) = choices.kind.region() {
            let usual_exaggeration = match choices.view {
                Viewpoint::Block => region.raised,
                Viewpoint::Vista => 1.0,
            };
            let wishes = self.wishes(&choices, usual_exaggeration);
            let country = making::invent(region, wishes, &rng.fork("land"));
            let share = region.block.pick(&mut rng.fork("block"));
            return self.draw_country(country, Some(share), &choices, sheet, rng);
        }
        let wishes = self.wishes(&choices, 1.0);
        if !choices.is_slab() {
            let country = self.noise_country(&choices, rng);
            let mut landscape = self.draw_country(country, Some(1.0), &choices, sheet, rng)?;
            landscape.exaggeration = wishes.exaggeration;
            return Ok(landscape);
        }
        let picture = self.draw_slab(&choices, sheet.area, sheet.pen_width, sheet.palette, rng)?;
        Ok(self.landscape(picture, &choices, wishes.exaggeration, 0.0, rng))
    }

    fn draw_real(&self, heights: &Heights, sheet: Sheet, rng: &Rng) -> Result<Landscape> {
        let choices = self.choose_real(rng)?;
        // From the ground, a slope looks steeper than it does from above.
        let rise_to_size = match choices.view {
            Viewpoint::Block => 0.38,
            Viewpoint::Vista => 0.18,
        };
        let wishes = self.wishes(&choices, making::exaggeration_for(heights, rise_to_size));
        let country = making::survey(heights, choices.kind.region(), wishes, &rng.fork("land"));
        self.draw_country(country, None, &choices, sheet, rng)
    }

    fn wishes(&self, choices: &Choices, usual_exaggeration: f64) -> Wishes {
        Wishes {
            exaggeration: self.relief * self.exaggeration.unwrap_or(usual_exaggeration),
            erosion: self.erosion,
            water: choices.water,
        }
    }

    /// Draws `country`. A block shows about `share` of its side, or all of a real place.
    fn draw_country(
        &self,
        country: Country,
        share: Option<f64>,
        choices: &Choices,
        sheet: Sheet,
        rng: &Rng,
    ) -> Result<Landscape> {
        let country = Arc::new(country);
        let (picture, outlook) = match choices.view {
            Viewpoint::Block => (self.draw_block(&country, share, choices, sheet, rng)?, None),
            Viewpoint::Vista => {
                let (picture, outlook) =
                    self.draw_vista(&country, share.is_none(), choices, sheet, rng)?;
                (picture, Some(outlook))
            }
        };
        let flooded = (100.0 * country.flooded_share()).round() / 100.0;
        let landscape = self.landscape(picture, choices, country.exaggeration(), flooded, rng);
        Ok(Landscape {
            outlook,
            ..landscape
        })
    }

    /// `flooded` is the share of the land that is under its own waters.
    fn landscape(
        &self,
        picture: Picture,
        choices: &Choices,
        exaggeration: f64,
        flooded: f64,
        rng: &Rng,
    ) -> Landscape {
        Landscape {
            picture,
            style: choices.style,
            formation: choices.kind,
            water: choices.water.unwrap_or(flooded),
            view: choices.view,
            outlook: None,
            exaggeration,
            name: choices.kind.pick_name(&mut rng.fork("name")),
            warnings: self.warnings(choices),
        }
    }

    fn draw_vista(
        &self,
        country: &Country,
        is_real: bool,
        choices: &Choices,
        sheet: Sheet,
        rng: &Rng,
    ) -> Result<(Picture, Outlook)> {
        let usual = Self::default();
        let request = vista::Request {
            style: choices.style,
            area: sheet.area,
            pen_width: sheet.pen_width,
            palette: sheet.palette,
            darks: self.darks,
            is_real,
            sun_azimuth: Some(self.sun_azimuth).filter(|&given| given != usual.sun_azimuth),
            sun_elevation: Some(self.sun_elevation).filter(|&given| given != usual.sun_elevation),
        };
        vista::draw(country, &self.outlook, &request, &rng.fork("vista"))
    }

    fn draw_block(
        &self,
        country: &Arc<Country>,
        share: Option<f64>,
        choices: &Choices,
        sheet: Sheet,
        rng: &Rng,
    ) -> Result<Picture> {
        /// How much the beds are disturbed where the kind of land does not say.
        const SOME_UPHEAVAL: f64 = 0.3;
        /// How often a volcano is cut through its crater.
        const HALVED: f64 = 0.4;
        /// Half a cone cannot fill a page that is more times as high as wide than this.
        const TALLEST_HALVED: f64 = 1.15;

        let tallness = sheet.area.height() / sheet.area.width();
        let is_halved = choices.kind == Formation::Volcano
            && tallness < TALLEST_HALVED
            && rng.fork("halved").chance(HALVED);
        let extent = match share {
            None => Extent::Whole,
            Some(share) if is_halved => Extent::Halved(share),
            Some(share) => Extent::Part(share),
        };
        let eye = choices.kind.region().map_or(0.0, |region| region.eye);
        let seeds_pose = Pose::choose(country, extent, tallness, eye, &mut rng.fork("pose"));
        let upheaval = choices.kind.region().map_or(SOME_UPHEAVAL, |region| {
            region.upheaval.pick(&mut rng.fork("upheaval"))
        });
        let block = Block {
            pose: self.overrule(seeds_pose),
            style: choices.style,
            strata: self.strata,
            upheaval,
            cells: self.given_cells(),
            sun_azimuth: self.sun_azimuth,
            sun_elevation: self.sun_elevation,
            darks: self.darks,
            palette: sheet.palette,
        };
        block.draw(country, sheet.area, sheet.pen_width, rng)
    }
}
