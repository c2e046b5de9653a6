//! A page of figures, with their names.

use super::{
    composition::Composition,
    extras::Extras,
    figure::FigureRenderer,
    group::Group,
    guide::{Guide, Hand},
    lineup::Lineup,
    names::invent_name,
    page::{self, Band},
    plan::Plan,
    settings::{Layout, Mushrooms, Subject},
    silhouette::Part,
    species::Species,
};
use crate::{
    Error, Result,
    drawing::{Palette, Pen, Text},
    geom::{InkMap, Lines, Rect, Vec2},
    parallel,
    params::Params,
    random::Rng,
    scene::{DVec3, Picture},
};

/// The share of a figure's room that a band for the extras takes. If those that were asked for do
/// not fit, the figure is drawn again beside a wider one.
const BAND_SHARES: [f64; 3] = [0.2, 0.34, 0.5];
/// A figure under this many pen widths across gets no extras unless they are asked for.
const LEAST_FOR_EXTRAS: f64 = 280.0;

/// A page of mushrooms.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plate {
    /// Each group, from the top left.
    pub figures: Vec<Figure>,
    /// The lettering, in place.
    pub captions: Vec<Text>,
    /// The layout, whether given or chosen.
    pub layout: Layout,
}

/// One group of one species.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Figure {
    /// The strokes.
    pub picture: Picture,
    /// The species' own name, or an invented one if it has none.
    pub name: String,
    /// How many mushrooms there are.
    pub count: usize,
    /// How they stand together.
    pub composition: Composition,
    /// The section, spores and scale bar that it has, in place.
    pub extras: Lines,
}

impl Mushrooms {
    /// Chooses the species, gives each a cell, grows and draws a group there, and letters the page.
    ///
    /// This is all of [`Mushrooms::draw`], with the `atlas` that a seed chooses from as an
    /// argument. It must hold at least four species.
    pub(crate) fn draw_with_atlas(
        &self,
        atlas: &[Species],
        subject: Subject,
        area: Rect,
        pen_width: f64,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Plate> {
        self.check()?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;

        let lineup = Lineup::choose(self, subject, atlas, area, &mut rng.fork("cast"))?;
        let lettering = Lettering::new(self.caption.as_deref(), lineup.layout, pen_width);
        let room = lettering.above_title(area);
        let cells = page::cells(room, lineup.species.len(), lineup.columns);

        let maker = FigureMaker {
            settings: self,
            layout: lineup.layout,
            lettering: &lettering,
            renderer: FigureRenderer::new(self, pen_width, palette),
            rng,
        };
        let figures = maker.figures(&lineup.species, &cells)?;
        Ok(Plate {
            captions: lettering.captions(area, &figures, &cells),
            figures,
            layout: lineup.layout,
        })
    }
}

/// What the figures of one plate share.
struct FigureMaker<'a> {
    settings: &'a Mushrooms,
    layout: Layout,
    lettering: &'a Lettering<'a>,
    renderer: FigureRenderer<'a>,
    rng: &'a Rng,
}

impl FigureMaker<'_> {
    fn figures(&self, species: &[Species], cells: &[Rect]) -> Result<Vec<Figure>> {
        let figures = parallel::map_indices(species.len(), |number| {
            self.figure(number, &species[number], cells[number])
        });
        // Errors are looked for in order, so that the same one is reported on every run.
        figures.into_iter().collect()
    }

    fn figure(&self, number: usize, species: &Species, cell: Rect) -> Result<Figure> {
        // The figures of a grid stand alike, so that only the species changes across it.
        let rng = match self.layout {
            Layout::Grid => self.rng.fork(0),
            Layout::Specimen | Layout::Plate => self.rng.fork(number),
        };
        let plan = Plan::new(species, self.settings, self.layout, rng);
        let room = self.lettering.above_label(cell);
        let wanted = self.wanted_extras(room);
        let band = self.band(&plan, room, wanted);

        for share in BAND_SHARES {
            let picture = self.picture(&plan, room, band, share)?;
            let guide = self.guide(&plan, &picture, room, wanted)?;
            if self
                .settings
                .extras
                .is_none_or(|asked| asked == guide.drawn)
            {
                return Ok(Figure {
                    picture,
                    extras: guide.lines,
                    name: self.name(number, species),
                    count: plan.count,
                    composition: plan.composition,
                });
            }
        }
        let reason = "there is too little room for them; use a larger page, or ask for fewer";
        Err(Error::invalid("extras", reason))
    }

    /// Those that the user asks for, or else all that a single large figure has room for.
    fn wanted_extras(&self, room: Rect) -> Extras {
        let pen_widths = room.size().min_side() / self.renderer.pen_width;
        let is_roomy = self.layout == Layout::Specimen && pen_widths > LEAST_FOR_EXTRAS;
        let by_default = if is_roomy { Extras::ALL } else { Extras::NONE };
        self.settings.extras.unwrap_or(by_default)
    }

    /// Where paper is kept free for the extras: across the end of a long page, and now and then
    /// down one side of a square one.
    fn band(&self, plan: &Plan, room: Rect, wanted: Extras) -> Option<Band> {
        /// A page whose sides differ by more than this factor is long.
        const LONG: f64 = 1.25;
        const CHANCE_ON_SQUARE: f64 = 0.25;

        let rng = &mut plan.rng.fork("band");
        let side = if rng.chance(0.5) {
            Band::Left
        } else {
            Band::Right
        };
        let aspect = room.aspect_ratio_width();
        let is_asked = self.settings.extras.is_some();
        if wanted == Extras::NONE {
            None
        } else if aspect < 1.0 / LONG {
            Some(Band::Bottom)
        } else {
            let is_narrow = plan.composition != Composition::Log && !plan.composition.recedes();
            let takes_one = aspect > LONG || (is_narrow && rng.chance(CHANCE_ON_SQUARE));
            (is_asked || takes_one).then_some(side)
        }
    }

    /// Grows the group, and draws it in what `band` leaves of `room` if it takes this `share`.
    fn picture(&self, plan: &Plan, room: Rect, band: Option<Band>, share: f64) -> Result<Picture> {
        let area = band.map_or(room, |band| band.rest_of(room, share));
        let group = Group::grow(plan, area.aspect_ratio_width());
        let picture = self.renderer.render(plan, &group, area)?;

        let ink = picture.lines().bounds().unwrap_or(area);
        let offset = match band {
            Some(band) => band.push(ink, area),
            // Side by side, figures stand on one line, each on its name.
            None if self.layout != Layout::Specimen => Vec2::new(0.0, area.y0 - ink.y0),
            None => Vec2::ZERO,
        };
        Ok(picture.translate(offset))
    }

    /// Those of the `wanted` extras that fit round `picture`.
    fn guide<'a>(
        &self,
        plan: &Plan<'a>,
        picture: &Picture,
        room: Rect,
        wanted: Extras,
    ) -> Result<Guide<'a>> {
        /// The height of the extras' lettering, as a share of the room's shorter side.
        const LETTER_SIZE: f64 = 0.014;
        /// The least that it may be, in pen widths.
        const LEAST_LETTER_SIZE: f64 = 6.5;

        let pen_width = self.renderer.pen_width;
        let hand = Hand {
            pen_width,
            letter_size: (LETTER_SIZE * room.size().min_side()).max(LEAST_LETTER_SIZE * pen_width),
            darks: self.settings.darks,
            is_negative: self.renderer.is_negative,
        };
        let are_asked = self.settings.extras.is_some();
        let mut guide = Guide::new(plan.species, &picture.lines(), room, hand, are_asked);
        guide.add(
            wanted,
            picture.scale_at(DVec3::ZERO),
            &plan.rng.fork("extras"),
        )?;
        Ok(guide)
    }

    fn name(&self, number: usize, species: &Species) -> String {
        if !species.name().is_empty() {
            return species.name().into();
        }
        // The cap's length tells blends apart, so that under one seed each has a name of its own.
        let cap_length = species.silhouette.part(Part::Cap).length();
        invent_name(&mut self.rng.fork("name").fork(number).fork(cap_length))
    }
}

/// What is written under each figure.
#[derive(Clone, Copy)]
enum Label<'a> {
    Nothing,
    Name,
    Words(&'a str),
}

/// The words on a plate.
struct Lettering<'a> {
    /// What is written under the whole of it.
    title: Option<&'a str>,
    label: Label<'a>,
    pen_width: f64,
}

impl<'a> Lettering<'a> {
    /// A `caption` replaces a specimen's name, and is a title in the other layouts.
    fn new(caption: Option<&'a str>, layout: Layout, pen_width: f64) -> Self {
        let (title, label) = match caption {
            None => (None, Label::Name),
            Some("") => (None, Label::Nothing),
            Some(words) if layout == Layout::Specimen => (None, Label::Words(words)),
            Some(words) => (Some(words), Label::Name),
        };
        Self {
            title,
            label,
            pen_width,
        }
    }

    /// The plate's `area`, less what the title takes.
    fn above_title(&self, area: Rect) -> Rect {
        match self.title {
            Some(_) => Text::above_caption(area, self.pen_width),
            None => area,
        }
    }

    /// A figure's `cell`, less what its label takes.
    fn above_label(&self, cell: Rect) -> Rect {
        match self.label {
            Label::Nothing => cell,
            Label::Name | Label::Words(_) => Text::above_caption(cell, self.pen_width),
        }
    }

    fn captions(&self, area: Rect, figures: &[Figure], cells: &[Rect]) -> Vec<Text> {
        let labels: Vec<String> = match self.label {
            Label::Nothing => return Vec::new(),
            Label::Name => figures.iter().map(|figure| figure.name.clone()).collect(),
            Label::Words(words) => vec![words.to_owned(); figures.len()],
        };
        let mut captions = Vec::new();
        if let Some(title) = self.title {
            captions.push(Text::caption(title, area, self.pen_width));
        }
        let in_cells = labels.into_iter().zip(cells.iter().copied());
        captions.extend(Text::captions(in_cells, self.pen_width));
        captions
    }
}
