//! The TOML file that describes a machine.

use serde::{Deserialize, Deserializer, de::Error};

/// The version of the stored form. Adding a key that has a default does not change it.
const FORMAT: i64 = 1;
const MAX_BYTES: usize = 65_536;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Profile {
    format: i64,
    #[serde(deserialize_with = "name")]
    pub name: String,
    #[serde(deserialize_with = "bed")]
    pub bed: [f64; 2],
    #[serde(default)]
    pub origin: Origin,
    #[serde(default)]
    pub x_axis: XAxis,
    #[serde(default)]
    pub y_axis: YAxis,
    pub motion: Motion,
    pub pen: Delays,
    pub blot: Option<Servo>,
    pub gcode: Option<Gcode>,
    pub hpgl: Option<Hpgl>,
}

/// The point of the page at which the machine has its zero, and starts and ends a plot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    #[default]
    BottomLeft,
    BottomRight,
    TopLeft,
    TopRight,
    #[serde(alias = "centre")]
    Center,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum XAxis {
    #[default]
    Right,
    Left,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum YAxis {
    #[default]
    Up,
    Down,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Motion {
    #[serde(default)]
    pub distance: Distance,
    #[serde(deserialize_with = "positive")]
    pub draw_speed: f64,
    #[serde(deserialize_with = "positive")]
    pub travel_speed: f64,
    /// Infinite on a machine that starts and stops at full speed.
    #[serde(default = "instant", deserialize_with = "positive")]
    pub acceleration: f64,
    #[serde(default = "usual_cornering", deserialize_with = "small")]
    pub cornering: f64,
}

/// What a speed is measured along.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Distance {
    #[default]
    Straight,
    /// |dx| + |dy|.
    Sum,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Delays {
    #[serde(deserialize_with = "small")]
    pub up_delay: f64,
    #[serde(deserialize_with = "small")]
    pub down_delay: f64,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Servo {
    #[serde(deserialize_with = "pulse")]
    pub servo_up: u32,
    #[serde(deserialize_with = "pulse")]
    pub servo_down: u32,
    #[serde(default = "usual_patience", deserialize_with = "small")]
    pub patience: f64,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Gcode {
    #[serde(default, deserialize_with = "commands")]
    pub start: String,
    #[serde(deserialize_with = "pen_commands")]
    pub pen_up: String,
    #[serde(deserialize_with = "pen_commands")]
    pub pen_down: String,
    pub dwell: Dwell,
    #[serde(default = "pause", deserialize_with = "commands")]
    pub pen_change: String,
    #[serde(default, deserialize_with = "commands")]
    pub end: String,
}

/// The unit of `G4 P`.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Dwell {
    Seconds,
    Milliseconds,
    None,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Hpgl {
    #[serde(deserialize_with = "unit")]
    pub unit: f64,
    pub pens: std::num::NonZeroU8,
}

impl Profile {
    /// The error is the reason, with its line where there is one.
    pub fn parse(text: &str) -> Result<Self, String> {
        use crate::toml_text::{self, Mistake};

        if text.len() > MAX_BYTES {
            return Err(format!("a profile is at most {MAX_BYTES} bytes"));
        }
        let root = toml_text::parse(text)?;
        toml_text::check_format(&root, FORMAT).map_err(|mistake| mistake.message(text))?;
        if let Some(bed) = root.get("bed") {
            toml_text::check_pair(bed, text).map_err(|mistake| mistake.message(text))?;
        }
        toml::from_str(text).map_err(|error| Mistake::from_serde(&error).message(text))
    }
}

fn instant() -> f64 {
    f64::INFINITY
}

fn usual_cornering() -> f64 {
    0.01
}

fn usual_patience() -> f64 {
    3.0
}

fn pause() -> String {
    "M0".into()
}

/// Declares readers that refuse a value while its place in the file is still known.
macro_rules! checked {
    ($($name:ident: $type:ty, $sound:expr, $rule:literal;)*) => {$(
        fn $name<'a, D: Deserializer<'a>>(from: D) -> Result<$type, D::Error> {
            let sound: fn(&$type) -> bool = $sound;
            Some(<$type>::deserialize(from)?).filter(sound).ok_or_else(|| D::Error::custom($rule))
        }
    )*};
}

fn is_gcode(text: &str) -> bool {
    text.chars()
        .all(|c| c.is_ascii_graphic() || c.is_ascii_whitespace())
}

checked! {
    name: String, |name| (1..=60).contains(&name.chars().count()) && !name.contains(char::is_control),
        "a name is 1 to 60 characters on one line";
    bed: [f64; 2], |sides| sides.iter().all(|side| (1.0..=100_000.0).contains(side)),
        "each side of the bed must be from 1 to 100,000 mm";
    positive: f64, |number| (0.01..=1e7).contains(number), "this must be from 0.01 to 10 million";
    small: f64, |number| (0.0..=60.0).contains(number), "this must be from 0 to 60";
    unit: f64, |number| (0.0001..=1.0).contains(number), "a unit must be from 0.0001 to 1 mm";
    pulse: u32, |width| (500..=2500).contains(width), "a servo's pulse must be from 500 to 2500 microseconds";
    commands: String, |text| is_gcode(text), "G-code must be plain ASCII";
    pen_commands: String, |text| is_gcode(text) && !text.trim().is_empty(),
        "a pen command must be plain ASCII, and not empty";
}
