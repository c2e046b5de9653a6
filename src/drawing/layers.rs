//! A page and its layers.

use super::{Color, Page, Pen, Recipe};
use crate::{
    Error, Result,
    geom::{AsLines, Lines, MAX_POINTS, Number, Polyline, Rect, fitting, is_tame},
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

    /// Refuses a width that no pen has, and a stroke that is not finite.
    fn check(&self) -> Result {
        Pen::check_width(self.width)?;
        match self.lines.iter().position(|line| !is_tame(line.as_ref())) {
            Some(index) => Err(Error::NonFinite {
                pen: self.pen.name().into(),
                stroke: index + 1,
            }),
            None => Ok(()),
        }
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

    /// Changes the page. The ink stays where it is, measured from the bottom left corner, even if
    /// that is off the new page: [`fit`](Self::fit) moves it.
    ///
    /// ```
    /// use inkcap::{drawing::{Drawing, Page}, prelude::*};
    ///
    /// let mut small = Drawing::new(Page::BLOT);
    /// small.add(&Pen::BLACK, &Rect::new(10.0, 10.0, 30.0, 30.0));
    ///
    /// let large = small.with_page(Page::A4).fit(Page::A4.inside(5)?);
    /// assert_eq!(large.page(), Page::A4);
    /// assert_eq!(large.bounds().unwrap().width(), 200.0);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    #[must_use]
    pub fn with_page(self, page: Page) -> Self {
        Self { page, ..self }
    }

    /// The drawing with all its layers scaled and moved together, to be as large as fits in the
    /// middle of `frame`. The pens keep their widths.
    #[must_use]
    pub fn fit(&self, frame: Rect) -> Self {
        let to_frame = fitting(self.bounds().unwrap_or_default(), frame);
        self.map_lines(|lines| lines.transform(to_frame))
    }

    /// Takes in the strokes of `other`, where they are and with the pens and widths that they have.
    /// Equal pens share a layer. The page and paper stay, and the recipe goes, since it no longer
    /// draws this picture.
    ///
    /// ```
    /// use inkcap::{drawing::{Drawing, Page}, prelude::*};
    ///
    /// let mut stamp = Drawing::new(Page::BLOT);
    /// stamp.add(&Pen::RED, &Polyline::circle((50, 50), 40));
    ///
    /// let mut sheet = Drawing::new(Page::A4);
    /// for x in [10.0, 110.0] {
    ///     sheet.add_drawing(&stamp.fit(Rect::new(x, 10.0, x + 90.0, 100.0)));
    /// }
    /// assert_eq!(sheet.layers()[0].lines().len(), 2);
    /// ```
    pub fn add_drawing(&mut self, other: &Self) {
        for layer in &other.layers {
            let mut pen = layer.pen.clone();
            // A pen that took its width from the other drawing would lose it here.
            if pen.width().is_none() && layer.width != self.pen_width {
                pen = pen.with_width(layer.width);
            }
            self.add_lines(&pen, &layer.lines);
            self.recipe = None;
        }
    }

    /// Adds `lines` to the layer of `pen`. A line of one point becomes a dot.
    pub fn add<Kind>(&mut self, pen: &Pen, lines: &impl AsLines<Kind>) {
        self.add_lines(pen, &lines.as_lines());
    }

    fn add_lines(&mut self, pen: &Pen, lines: &[Polyline]) {
        let strokes = lines.iter().filter_map(to_stroke);
        if let Some(layer) = self.layers.iter_mut().find(|layer| layer.pen == *pen) {
            layer.lines.extend(strokes);
            return;
        }
        let lines: Lines = strokes.collect();
        // A pen gets its layer, and so its turn in the plot, only when it draws something.
        if !lines.is_empty() {
            self.layers.push(Layer {
                pen: pen.clone(),
                width: pen.width().unwrap_or(self.pen_width),
                lines,
            });
        }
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
        let mut mapped = self.without_layers();
        for layer in &self.layers {
            mapped.add(&layer.pen, &map(&layer.lines));
        }
        mapped
    }

    /// The same page and recipe, with only the layers whose indices pass `keep`.
    pub(crate) fn only(&self, keep: impl Fn(usize) -> bool) -> Self {
        let mut kept = self.without_layers();
        for (index, layer) in self.layers.iter().enumerate() {
            if keep(index) {
                kept.add(&layer.pen, &layer.lines);
            }
        }
        kept
    }

    fn without_layers(&self) -> Self {
        Self {
            layers: Vec::new(),
            patches: self.patches.clone(),
            recipe: self.recipe.clone(),
            ..*self
        }
    }

    /// Refuses more strokes than a drawing holds.
    pub(crate) fn check_strokes(count: f64) -> Result {
        Error::unless_within(count, MAX_STROKES, "strokes", REMEDY)
    }

    /// Refuses a drawing that no file could hold.
    pub(crate) fn check(&self) -> Result {
        Self::check_strokes(self.strokes().count() as f64)?;
        let points: usize = self.strokes().map(|stroke| stroke.points().len()).sum();
        Error::unless_within(points as f64, MAX_POINTS, "points", REMEDY)?;
        self.layers.iter().try_for_each(Layer::check)
    }
}

/// `line` as a stroke of two points or more, or `None` if it has no points.
fn to_stroke(line: &Polyline) -> Option<Polyline> {
    match line.points() {
        [] => None,
        [point] => Some(Polyline::dot(point)),
        _ => Some(line.clone()),
    }
}
