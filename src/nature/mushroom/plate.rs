//! A page of figures, with their names.

use super::{
    figure::FigureRenderer,
    group::{Group, GroupSize},
    lineup::Lineup,
    names::invent_name,
    page,
    settings::{Layout, Mushrooms, Subject},
    silhouette::Part,
    species::Species,
};
use crate::{
    Result,
    drawing::{Palette, Pen, Text},
    geom::{InkMap, Rect, Vec2},
    parallel,
    params::Params,
    random::Rng,
    scene::Picture,
};

/// A group may grow this many times wider, for its height, than its cell is.
const MOST_WIDENING: f64 = 1.33;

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
        let size = self.group_size(species, cell, &mut rng.fork("count"));
        let group = Group::grow(species, size, self.settings, &rng);
        let room = self.lettering.above_label(cell);
        let picture = self.renderer.render(&group, room, &rng)?;

        // Side by side, figures stand on one line, each on its name.
        let gap_below = match picture.lines().bounds() {
            Some(ink) if self.layout != Layout::Specimen => ink.y0 - room.y0,
            _ => 0.0,
        };
        Ok(Figure {
            picture: picture.translate(Vec2::new(0.0, -gap_below)),
            name: self.name(number, species),
            count: group.bodies.len(),
        })
    }

    /// As many as fill the cell, so broad species come in fewer than slender ones.
    fn group_size(&self, species: &Species, cell: Rect, rng: &mut Rng) -> GroupSize {
        let is_tufted = species.look.group_tufted > 0.5;
        let counts = match (self.settings.count, self.layout) {
            (Some(count), _) => count as usize..=count as usize,
            (None, Layout::Grid) => 1..=1,
            (None, _) if is_tufted => 2..=5,
            (None, Layout::Specimen) => 2..=rng.int(3, 5),
            (None, Layout::Plate) => 2..=3,
        };
        GroupSize {
            fewest: *counts.start(),
            most: *counts.end(),
            aspect: MOST_WIDENING * cell.width() / cell.height(),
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
