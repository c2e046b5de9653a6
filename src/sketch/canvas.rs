//! What a sketch draws on.

use std::{collections::BTreeMap, fmt::Display};

use super::{Family, Setup, setup::Layout};
use crate::{
    Result, Turtle,
    drawing::{Drawing, Page, Palette, Pen, Text},
    geom::{Lines, Polyline, Rect, Stack},
    random::{Rng, Seed},
    scene::{Camera, Picture, Scene},
};

/// The page that a sketch draws on, with its seed.
///
/// The origin is the bottom left corner of the page. Ink may go into the margin; ink beyond the
/// page is cut off, with a warning.
#[derive(Debug)]
pub struct Canvas {
    seed: Seed,
    area: Rect,
    palette: Palette,
    pub(super) drawing: Drawing,
    pub(super) traits: BTreeMap<String, String>,
    pub(super) warnings: Vec<String>,
    /// If there is a list here, pictures go to it and not to the page.
    pub(super) held: Option<Vec<Held>>,
}

/// A 3D picture that was kept off the page, and the pen that it was to be drawn with.
#[derive(Debug)]
pub(super) struct Held {
    pub picture: Picture,
    pub pen: Pen,
}

impl Canvas {
    pub(super) fn new(seed: Seed, setup: &Setup) -> Result<Self> {
        let Layout { page, area } = setup.layout()?;
        let rng = Rng::new(&seed).fork("inkcap palette");
        let family = setup.palette.settled(&rng);
        let palette = family.palette(setup.paper, &rng);
        let drawing = Drawing::new(page)
            .with_pen_width(setup.pen_width.to_mm())
            .with_paper(palette.paper());
        let mut traits = BTreeMap::new();
        if family != Family::Black {
            traits.insert("palette".into(), family.to_string());
        }
        Ok(Self {
            seed,
            area,
            palette,
            drawing,
            traits,
            warnings: Vec::new(),
            held: None,
        })
    }

    /// The paper.
    pub fn page(&self) -> Page {
        self.drawing.page()
    }

    /// The part of the page inside the margin.
    pub fn area(&self) -> Rect {
        self.area
    }

    /// The width of the pen's line, in millimetres. Derive spacings from it.
    pub fn pen_width(&self) -> f64 {
        self.drawing.pen_width()
    }

    /// The paper and inks that `--palette` chose. By default every ink is the one black pen.
    pub fn palette(&self) -> &Palette {
        &self.palette
    }

    /// The palette's ink of this number, for [`draw_with`](Self::draw_with). The numbers wrap
    /// round.
    pub fn ink(&self, number: usize) -> Pen {
        self.palette.ink(number).clone()
    }

    /// The seed.
    pub fn seed(&self) -> &Seed {
        &self.seed
    }

    /// The random stream for the part of the picture called `name`. The same name gives the same
    /// stream from its start, so keep it in a variable rather than asking again.
    pub fn rng(&self, name: impl Display) -> Rng {
        Rng::new(&self.seed).fork(name)
    }

    /// Draws lines, a rectangle, a turtle's trail, text, a stack or a picture with the palette's
    /// main ink.
    pub fn draw(&mut self, thing: impl Drawable) {
        self.draw_with(&self.ink(0), thing);
    }

    /// Draws with another pen, in that pen's layer.
    pub fn draw_with(&mut self, pen: &Pen, thing: impl Drawable) {
        thing.draw_on(self, pen);
    }

    /// Draws a 3D scene in `area`, for this canvas's pen and paper. The picture that it gives
    /// says where each point of the scene fell.
    ///
    /// # Errors
    /// As [`Scene::render`].
    pub fn draw_scene(&mut self, scene: &Scene, camera: &Camera, area: Rect) -> Result<Picture> {
        let is_negative = self.palette.is_negative();
        let picture = scene.render_for(camera, area, self.pen_width(), is_negative)?;
        self.draw(&picture);
        Ok(picture)
    }

    /// Letters one line in engraved italic at the foot of the area, made smaller if it would not
    /// fit.
    pub fn caption(&mut self, words: impl AsRef<str>) {
        self.draw(Text::caption(words.as_ref(), self.area, self.pen_width()));
    }

    /// The [`area`](Self::area), less the band that a [`caption`](Self::caption) needs.
    pub fn area_above_caption(&self) -> Rect {
        Text::above_caption(self.area, self.pen_width())
    }

    /// Notes a choice that the seed made, for the summary and the recipe.
    pub fn set_trait(&mut self, name: &str, value: impl Display) {
        self.traits.insert(name.into(), value.to_string());
    }

    /// Tells the user something, once, without stopping.
    pub fn warn(&mut self, message: impl Display) {
        let message = message.to_string();
        if !self.warnings.contains(&message) {
            self.warnings.push(message);
        }
    }
}

/// Something that [`Canvas::draw`] accepts.
pub trait Drawable {
    /// Draws this on `canvas`, using `pen` wherever it has none of its own.
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen);
}

impl Drawable for Polyline {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        canvas.drawing.add(pen, self);
    }
}

impl Drawable for Lines {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        canvas.drawing.add(pen, self);
    }
}

impl Drawable for Rect {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        canvas.draw_with(pen, Polyline::rect(*self));
    }
}

impl Drawable for Stack {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        for (own_pen, line) in self.strokes() {
            canvas.draw_with(own_pen.unwrap_or(pen), line);
        }
    }
}

impl Drawable for Turtle {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        for (own_pen, line) in self.strokes() {
            canvas.draw_with(own_pen.unwrap_or(pen), line);
        }
    }
}

impl Drawable for Picture {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        if let Some(held) = &mut canvas.held {
            held.push(Held {
                picture: self.clone(),
                pen: pen.clone(),
            });
            return;
        }
        for (own_pen, lines) in self.layers() {
            canvas.draw_with(own_pen.unwrap_or(pen), lines);
        }
    }
}

impl Drawable for Text {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        let missing: Vec<_> = self
            .missing()
            .iter()
            .map(|&c| format!("{c:?} (U+{:04X})", u32::from(c)))
            .collect();
        if !missing.is_empty() {
            canvas.warn(format!(
                "the font has no {}; a box is drawn instead",
                missing.join(", ")
            ));
        }
        canvas.draw_with(pen, self.lines());
    }
}

impl<T: Drawable> Drawable for [T] {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        for thing in self {
            thing.draw_on(canvas, pen);
        }
    }
}

impl<T: Drawable, const N: usize> Drawable for [T; N] {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        self[..].draw_on(canvas, pen);
    }
}

impl<T: Drawable> Drawable for Vec<T> {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        self[..].draw_on(canvas, pen);
    }
}

impl<T: Drawable + ?Sized> Drawable for &T {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        T::draw_on(self, canvas, pen);
    }
}

impl<T: Drawable + ?Sized> Drawable for &mut T {
    fn draw_on(&self, canvas: &mut Canvas, pen: &Pen) {
        T::draw_on(self, canvas, pen);
    }
}
