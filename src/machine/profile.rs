//! The TOML file that describes a machine.

use std::{num::NonZeroU8, ops::RangeInclusive};

use serde::Deserialize;

use super::{direction::Direction, profile_values as checked};

/// The version of the stored form. Adding a key that has a default does not change it.
const FORMAT: i64 = 1;
const MAX_BYTES: usize = 65_536;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Profile {
    format: i64,
    #[serde(deserialize_with = "checked::name")]
    pub name: String,
    /// The width and height that the head can reach, in millimetres.
    #[serde(deserialize_with = "checked::size")]
    pub bed: [f64; 2],
    #[serde(default)]
    pub origin: Origin,
    /// The ways on the page in which the machine's x and y grow.
    #[serde(default = "usual_x_axis")]
    pub x_axis: Direction,
    #[serde(default = "usual_y_axis")]
    pub y_axis: Direction,
    pub motion: Motion,
    pub pen: Delays,
    pub blot: Option<Servo>,
    pub gcode: Option<Gcode>,
    pub hpgl: Option<Hpgl>,
    /// For a machine whose reach depends on its paper, from the smallest paper to the largest.
    #[serde(default, rename = "paper")]
    pub papers: Vec<Paper>,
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

/// Speeds are in millimetres a second.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Motion {
    #[serde(default)]
    pub distance: Distance,
    #[serde(deserialize_with = "checked::positive")]
    pub draw_speed: f64,
    #[serde(deserialize_with = "checked::positive")]
    pub travel_speed: f64,
    /// Infinite on a machine that starts and stops at full speed.
    #[serde(default = "instant", deserialize_with = "checked::positive")]
    pub acceleration: f64,
    /// GRBL's junction deviation, in millimetres.
    #[serde(default = "usual_cornering", deserialize_with = "checked::small")]
    pub cornering: f64,
    /// Seconds that each stroke takes beyond its moves and the pen's delays.
    #[serde(default, deserialize_with = "checked::small")]
    pub stroke_overhead: f64,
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

/// The seconds that the pen takes to rise and to fall.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Delays {
    #[serde(deserialize_with = "checked::small")]
    pub up_delay: f64,
    #[serde(deserialize_with = "checked::small")]
    pub down_delay: f64,
}

/// The settings for the Blot's firmware. Pulse widths are in microseconds.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Servo {
    #[serde(deserialize_with = "checked::pulse")]
    pub servo_up: u32,
    #[serde(deserialize_with = "checked::pulse")]
    pub servo_down: u32,
    /// Seconds to wait for a reply, beyond what its move needs.
    #[serde(default = "usual_patience", deserialize_with = "checked::small")]
    pub patience: f64,
}

impl Servo {
    /// The pulses that the firmware's servo library will make.
    pub const PULSES: RangeInclusive<u32> = 1000..=2000;

    /// The pulse that the servo gets when `pulse` is asked for.
    pub fn clamped(pulse: u32) -> u32 {
        pulse.clamp(*Self::PULSES.start(), *Self::PULSES.end())
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Gcode {
    #[serde(default, deserialize_with = "checked::gcode")]
    pub start: String,
    #[serde(deserialize_with = "checked::pen_gcode")]
    pub pen_up: String,
    #[serde(deserialize_with = "checked::pen_gcode")]
    pub pen_down: String,
    pub dwell: Dwell,
    #[serde(default = "pause", deserialize_with = "checked::gcode")]
    pub pen_change: String,
    #[serde(default, deserialize_with = "checked::gcode")]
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
    /// Millimetres a plotter unit.
    #[serde(deserialize_with = "checked::unit")]
    pub unit: f64,
    pub pens: NonZeroU8,
    #[serde(default, deserialize_with = "checked::hpgl")]
    pub start: String,
    #[serde(default, deserialize_with = "checked::hpgl")]
    pub end: String,
}

/// A size of paper, and how much of it the head can reach.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Paper {
    #[serde(deserialize_with = "checked::name")]
    pub name: String,
    #[serde(deserialize_with = "checked::size")]
    pub size: [f64; 2],
    #[serde(deserialize_with = "checked::size")]
    pub bed: [f64; 2],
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

fn usual_x_axis() -> Direction {
    Direction::Right
}

fn usual_y_axis() -> Direction {
    Direction::Up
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
