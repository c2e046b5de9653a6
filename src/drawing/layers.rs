//! A page and its layers.

use super::{Color, Page, Pen, Recipe};
use crate::{
    Error, Result,
    geom::{Lines, MAX_POINTS, Number, Polyline, Rect},
};

/// The most strokes in one drawing: over a week of plotting on a Blot.
const MAX_STROKES: u64 = 2_000_000;
const REMEDY: &str = "draw less, or simplify the lines";

/// Everything drawn with one pen, in plotting order.
#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pen: Pen,
    width: f64,
    lines: Lines,
}

impl Layer {
    /// The layer's pen.
    pub fn pen(&self) -> &Pen {
        &self.pen
    }

    /// The width of the line in millimetres: the pen's own, or else the drawing's.
    pub fn width(&self) -> f64 {
        self.width
    }

    /// The strokes, each of two points or more.
    pub fn lines(&self) -> &Lines {
        &self.lines
    }
}

/// A page, and a layer of strokes for each pen, in the order that the pens were first used.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    page: Page,
    pen_width: f64,
    layers: Vec<Layer>,
    paper: Color,
    /// Parts of the page that are of other paper, as on a contact sheet.
    pub(crate) patches: Vec<(Rect, Color)>,
    pub(crate) recipe: Option<Recipe>,
}

impl Drawing {
    /// An empty page, for pens of the default width.
    pub fn new(page: Page) -> Self {
        Self {
            page,
            pen_width: Pen::DEFAULT_WIDTH,
            layers: Vec::new(),
            paper: Color::PAPER,
            patches: Vec::new(),
            recipe: None,
        }
    }

    /// Sets the width in millimetres of every pen that has none of its own.
    #[must_use]
    pub fn with_pen_width(mut self, width: impl Number) -> Self {
        let width = width.number();
        self.pen_width = width;
        for layer in &mut self.layers {
            layer.width = layer.pen.width().unwrap_or(width);
        }
        self
    }

    /// Sets the colour of the paper, which shows in previews only.
    #[must_use]
    pub fn with_paper(self, paper: Color) -> Self {
        Self { paper, ..self }
    }

    /// Adds `lines` to the layer of `pen`. A line of one point becomes a dot.
    pub fn add(&mut self, pen: &Pen, lines: &impl AsRef<[Polyline]>) {
        let strokes = lines
            .as_ref()
            .iter()
            .filter_map(|line| match line.points() {
                [] => None,
                [point] => Some(Polyline::dot(point)),
                _ => Some(line.clone()),
            });
        if let Some(layer) = self.layers.iter_mut().find(|layer| layer.pen == *pen) {
            layer.lines.extend(strokes);
            return;
        }
        let layer = Layer {
            pen: pen.clone(),
            width: pen.width().unwrap_or(self.pen_width),
            lines: strokes.collect(),
        };
        self.layers
            .extend(Some(layer).filter(|layer| !layer.lines.is_empty()));
    }

    /// The colour of the paper.
    pub fn paper(&self) -> Color {
        self.paper
    }

    /// The size of the paper.
    pub fn page(&self) -> Page {
        self.page
    }

    /// The width in millimetres of every pen that has none of its own.
    pub fn pen_width(&self) -> f64 {
        self.pen_width
    }

    /// The layers, none of them empty.
    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    /// Every stroke, in plotting order.
    pub fn strokes(&self) -> impl Iterator<Item = &Polyline> {
        self.layers.iter().flat_map(Layer::lines)
    }

    /// The smallest upright rectangle that holds every stroke, or `None` if there are none.
    pub fn bounds(&self) -> Option<Rect> {
        self.layers
            .iter()
            .filter_map(|layer| layer.lines.bounds())
            .reduce(|a, b| a.union(b))
    }

    /// How the drawing was made, if a sketch made it.
    pub fn recipe(&self) -> Option<&Recipe> {
        self.recipe.as_ref()
    }

    /// The same page, pens and recipe, with each layer's strokes replaced by `map` of them.
    #[must_use]
    pub fn map_lines(&self, mut map: impl FnMut(&Lines) -> Lines) -> Self {
        let mut mapped = Self {
            layers: Vec::new(),
            patches: self.patches.clone(),
            recipe: self.recipe.clone(),
            ..*self
        };
        for layer in &self.layers {
            mapped.add(&layer.pen, &map(&layer.lines));
        }
        mapped
    }

    /// The same page and recipe, with only the layers whose places pass `keep`.
    pub(crate) fn only(&self, keep: impl Fn(usize) -> bool) -> Self {
        let mut places = 0..;
        self.map_lines(|lines| {
            if places.next().is_some_and(&keep) {
                lines.clone()
            } else {
                Lines::new()
            }
        })
    }

    /// Refuses more strokes than a drawing holds.
    pub(crate) fn check_strokes(count: f64) -> Result {
        Error::unless_within(count, MAX_STROKES, "strokes", REMEDY)
    }

    /// Refuses a drawing that no file could hold.
    pub(crate) fn check(&self) -> Result {
        Self::check_strokes(self.strokes().count() as f64)?;
        Error::unless_within(
            self.strokes().map(|s| s.points().len() as f64).sum(),
            MAX_POINTS,
            "points",
            REMEDY,
        )?;
        for layer in &self.layers {
            Pen::check_width(layer.width)?;
            if let Some(i) = layer
                .lines
                .iter()
                .position(|line| !crate::geom::is_tame(line.as_ref()))
            {
                return Err(Error::NonFinite {
                    pen: layer.pen.name().into(),
                    stroke: i + 1,
                });
            }
        }
        Ok(())
    }
}
