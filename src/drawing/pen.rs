//! Pens and the colours of their ink.

use crate::geom::Number;
use std::{borrow::Cow, fmt};

/// An sRGB colour. It prints as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color([u8; 3]);

impl Color {
    /// The default paper: a warm white.
    pub const PAPER: Self = Self::rgb(250, 246, 236);

    /// The colour with these amounts of red, green and blue.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue])
    }

    /// The amounts of red, green and blue.
    pub const fn to_rgb(self) -> [u8; 3] {
        self.0
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

/// What a layer's label asks of an AxiDraw. It goes with the pen from one SVG file to the next.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct LayerCodes {
    /// Whether the machine waits for the user before the layer.
    pub pause: bool,
    /// The speed, height and delay as they were written, such as `+S20+H35`.
    pub settings: String,
}

impl LayerCodes {
    pub const NONE: Self = Self {
        pause: false,
        settings: String::new(),
    };
}

/// A pen. Everything drawn with equal pens goes into one layer.
#[derive(Clone, Debug, PartialEq)]
pub struct Pen {
    name: Cow<'static, str>,
    color: Color,
    width: Option<f64>,
    codes: LayerCodes,
}

impl Pen {
    /// The default pen.
    pub const BLACK: Self = Self::stock("black", Color::rgb(0, 0, 0));
    /// A red pen.
    pub const RED: Self = Self::stock("red", Color::rgb(200, 36, 36));
    /// A green pen.
    pub const GREEN: Self = Self::stock("green", Color::rgb(24, 128, 64));
    /// A blue pen.
    pub const BLUE: Self = Self::stock("blue", Color::rgb(28, 72, 176));
    /// A dark brown pen.
    pub const SEPIA: Self = Self::stock("sepia", Color::rgb(112, 66, 20));

    /// The width in millimetres of a pen for which none is given.
    pub const DEFAULT_WIDTH: f64 = 0.3;

    const fn stock(name: &'static str, color: Color) -> Self {
        Self {
            name: Cow::Borrowed(name),
            color,
            width: None,
            codes: LayerCodes::NONE,
        }
    }

    /// A pen of your own. Its name labels its layer; a control character in it becomes a space.
    pub fn new(name: &str, color: Color) -> Self {
        let name = name.replace(
            |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'),
            " ",
        );
        Self {
            name: name.into(),
            color,
            width: None,
            codes: LayerCodes::NONE,
        }
    }

    /// The pen with a width of its own in millimetres, in place of the drawing's.
    #[must_use]
    pub fn with_width(self, width: impl Number) -> Self {
        let width = width.number();
        Self {
            width: Some(width),
            ..self
        }
    }

    /// The name that labels the pen's layer.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The colour of the ink.
    pub fn color(&self) -> Color {
        self.color
    }

    /// The pen's own width in millimetres, if it has one.
    pub fn width(&self) -> Option<f64> {
        self.width
    }

    pub(crate) fn with_codes(self, codes: LayerCodes) -> Self {
        Self { codes, ..self }
    }

    pub(crate) fn codes(&self) -> &LayerCodes {
        &self.codes
    }

    /// Text that parses as this pen, leaving out its width.
    pub(crate) fn to_text(&self) -> String {
        format!("{} {}", self.name, self.color)
    }

    /// Refuses a width that no pen has.
    pub(crate) fn check_width(width: f64) -> crate::Result {
        if (0.01..=20.0).contains(&width) {
            return Ok(());
        }
        let reason = format!("must be from 0.01 to 20 mm, not {width} mm");
        Err(crate::Error::invalid("pen_width", reason))
    }
}

/// `black`, `red`, `green`, `blue`, `sepia`, or `#rrggbb` after an optional name.
impl std::str::FromStr for Pen {
    type Err = crate::Error;

    fn from_str(text: &str) -> crate::Result<Self> {
        let trimmed = text.trim();
        if let Some(pen) = stock_pen(trimmed).or_else(|| coded_pen(trimmed)) {
            return Ok(pen);
        }
        let reason = format!("{text:?} is not black, red, green, blue, sepia or #rrggbb");
        Err(crate::Error::invalid("pen", reason))
    }
}

/// The built-in pen with this `name`, in any letter case.
fn stock_pen(name: &str) -> Option<Pen> {
    [Pen::BLACK, Pen::RED, Pen::GREEN, Pen::BLUE, Pen::SEPIA]
        .into_iter()
        .find(|pen| pen.name.eq_ignore_ascii_case(name))
}

/// Reads `#rrggbb` after an optional name. A pen without a name is called by its colour.
fn coded_pen(text: &str) -> Option<Pen> {
    let (name, code) = text.rsplit_once('#')?;
    let color = hex_color(code)?;
    match name.trim() {
        "" => Some(Pen::new(&color.to_string(), color)),
        name => Some(Pen::new(name, color)),
    }
}

/// Reads `rrggbb`.
fn hex_color(code: &str) -> Option<Color> {
    // `from_str_radix` would take a sign.
    if code.len() != "rrggbb".len() || code.starts_with('+') {
        return None;
    }
    let number = u32::from_str_radix(code, 16).ok()?;
    let [_, red, green, blue] = number.to_be_bytes();
    Some(Color::rgb(red, green, blue))
}

impl Default for Pen {
    fn default() -> Self {
        Self::BLACK
    }
}
