//! A page of figures, with their names.

use super::{
    composition::Composition,
    extras::Extras,
    figure::FigureRenderer,
    group::Group,
    guide::{Guide, Hand},
    lineup::Lineup,
    names::invent_name,
    page,
    plan::Plan,
    settings::{Layout, Mushrooms, Subject},
    silhouette::Part,
    species::Species,
};
use crate::{
    Error, Result,
    drawing::{Palette, Pen, Text},
    geom::{InkMap, Lines, Rect},
    grow::CRUMB,
    parallel,
    params::Params,
    random::Rng,
    scene::{DVec3, Picture},
};

/// The share of a figure's room that is kept as a strip for the extras. If those that were asked
/// for do not fit, the figure is drawn again beside a wider one.
const STRIP_SHARES: [f64; 3] = [0.19, 0.34, 0.5];
/// A page whose sides differ by more than this factor is long, and has room for a strip.
const LONG: f64 = 1.25;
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
        let (picture, extras) = self.picture_and_extras(&plan, room)?;
        Ok(Figure {
            picture,
            extras,
            name: self.name(number, species),
            count: plan.count,
            composition: plan.composition,
        })
    }

    fn picture_and_extras(&self, plan: &Plan, room: Rect) -> Result<(Picture, Lines)> {
        let wanted = self.wanted_extras(room);
        if wanted == Extras::NONE {
            return Ok((self.alone(self.picture(plan, room)?, room), Lines::new()));
        }
        let are_asked = self.settings.extras.is_some();
        let is_long = room.size().max_side() > LONG * room.size().min_side();
        let have_strip = are_asked || is_long;
        for share in STRIP_SHARES {
            let strip = if have_strip { share } else { 0.0 };
            let picture = self.picture(plan, beside_strip(room, strip))?;
            let guide = Guide {
                species: plan.species,
                extras: wanted,
                have_strip,
                scale: picture.scale_at(DVec3::ZERO),
                hand: self.hand(room),
                rng: plan.rng.fork("extras"),
            };
            match guide.fit(&picture.lines(), room)? {
                Some(fitted) => {
                    return Ok((
                        picture.translate(fitted.shift),
                        without_specks(&fitted.lines),
                    ));
                }
                None if !are_asked => return Ok((self.alone(picture, room), Lines::new())),
                None => {}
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

    /// Grows the group to suit `area`, and draws it there.
    fn picture(&self, plan: &Plan, area: Rect) -> Result<Picture> {
        let group = Group::grow(plan, area.aspect_ratio_width());
        let mut picture = self.renderer.render(plan, &group, area)?;
        picture.edit(&without_specks);
        Ok(picture)
    }

    /// Places a picture that has `room` to itself. Side by side, figures stand on their names.
    fn alone(&self, picture: Picture, room: Rect) -> Picture {
        let ink = picture.lines().bounds().unwrap_or(room);
        let mut offset = room.center() - ink.center();
        if self.layout != Layout::Specimen {
            offset.y = room.y0 + self.renderer.pen_width - ink.y0;
        }
        picture.translate(offset)
    }

    fn hand(&self, room: Rect) -> Hand {
        /// The height of the extras' lettering, as a share of the room's shorter side.
        const LETTER_SIZE: f64 = 0.014;
        /// The least that it may be, in pen widths.
        const LEAST_LETTER_SIZE: f64 = 6.5;

        let pen_width = self.renderer.pen_width;
        Hand {
            pen_width,
            letter_size: (LETTER_SIZE * room.size().min_side()).max(LEAST_LETTER_SIZE * pen_width),
            darks: self.settings.darks,
            is_negative: self.renderer.is_negative,
        }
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

/// Drops what is too short to read as a stroke, and yet is not a dot.
fn without_specks(lines: &Lines) -> Lines {
    let kept = lines
        .iter()
        .filter(|line| line.is_dot() || line.length() >= CRUMB);
    kept.cloned().collect()
}

/// What is left of `room` when a strip across one end of it takes this `share`.
fn beside_strip(mut room: Rect, share: f64) -> Rect {
    if room.width() > room.height() {
        room.x1 -= share * room.width();
    } else {
        room.y0 += share * room.height();
    }
    room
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
