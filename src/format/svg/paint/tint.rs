//! The one colour that stands for a paint, and the colour of the paper.

use usvg::{Paint, Stop};

use crate::drawing::Color;

pub const WHITE: Color = Color::rgb(255, 255, 255);
pub const BLACK: Color = Color::rgb(0, 0, 0);
/// Paint must be this opaque to hide anything.
pub const OPAQUE: f32 = 0.99;
/// The eye sees no edge between colours whose red, green and blue differ by no more than this. A
/// white that has been through a colour profile is often `#fefefe`.
const UNSEEN_STEP: u8 = 2;

pub fn look_alike(a: Color, b: Color) -> bool {
    let mut pairs = a.to_rgb().into_iter().zip(b.to_rgb());
    pairs.all(|(a, b)| a.abs_diff(b) <= UNSEEN_STEP)
}

/// The paper as it has been painted so far.
#[derive(Clone, Copy)]
pub enum Paper {
    /// The file gives it no colour. It is taken for white.
    Unstated,
    Flat(Color),
    /// A gradient, with its middle colour. Every colour shows on some of it.
    Shaded(Color),
}

impl Paper {
    pub fn stated_color(self) -> Option<Color> {
        match self {
            Self::Unstated => None,
            Self::Flat(color) | Self::Shaded(color) => Some(color),
        }
    }

    fn has_color(self, color: Color) -> bool {
        match self {
            Self::Unstated => look_alike(color, WHITE),
            Self::Flat(own) => look_alike(color, own),
            Self::Shaded(_) => false,
        }
    }

    /// Whether `tint` would show nothing on it.
    pub fn swallows(self, tint: Tint) -> bool {
        tint.is_flat && self.has_color(tint.color)
    }
}

/// A paint, as far as a pen can follow it.
#[derive(Clone, Copy, PartialEq)]
pub struct Tint {
    /// The colour of the pen that draws it.
    pub color: Color,
    /// The colour that it gives the paper, if it covers the page.
    pub middle: Color,
    pub is_opaque: bool,
    /// Whether it has one colour all over.
    pub is_flat: bool,
}

impl Tint {
    /// `None` if the paint is fully transparent. A pattern counts as black.
    pub fn of(paint: &Paint, opacity: f32, paper: Paper) -> Option<Self> {
        let mut tint = match paint {
            Paint::Color(color) => Self::flat(convert(*color)),
            Paint::LinearGradient(gradient) => Self::of_gradient(gradient.stops(), paper)?,
            Paint::RadialGradient(gradient) => Self::of_gradient(gradient.stops(), paper)?,
            Paint::Pattern(_) => Self {
                is_flat: false,
                ..Self::flat(BLACK)
            },
        };
        tint.is_opaque &= opacity >= OPAQUE;
        (opacity > 0.0).then_some(tint)
    }

    fn flat(color: Color) -> Self {
        Self {
            color,
            middle: color,
            is_opaque: true,
            is_flat: true,
        }
    }

    /// A gradient has the colour of the stop nearest its middle that shows on the paper.
    fn of_gradient(stops: &[Stop], paper: Paper) -> Option<Self> {
        let mut places: Vec<_> = (0..stops.len()).collect();
        places.sort_by_key(|place| place.abs_diff(stops.len() / 2));
        let colors: Vec<_> = places
            .into_iter()
            .filter(|&place| stops[place].opacity().get() > 0.0)
            .map(|place| convert(stops[place].color()))
            .collect();
        let middle = *colors.first()?;
        let showing = colors.iter().find(|&&color| !paper.has_color(color));
        Some(Self {
            color: showing.copied().unwrap_or(middle),
            middle,
            is_opaque: stops.iter().all(|stop| stop.opacity().get() >= OPAQUE),
            is_flat: colors.iter().all(|&color| look_alike(color, middle)),
        })
    }

    /// What the paper becomes when this covers it.
    pub fn as_paper(self) -> Paper {
        if self.is_flat {
            Paper::Flat(self.middle)
        } else {
            Paper::Shaded(self.middle)
        }
    }
}

fn convert(color: usvg::Color) -> Color {
    Color::rgb(color.red, color.green, color.blue)
}
