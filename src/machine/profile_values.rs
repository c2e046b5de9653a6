//! Readers for a profile's values. Each refuses a bad one while its place in the file is known.

use serde::{Deserialize, Deserializer, de::Error};

/// Reads a value, and refuses it with `rule` unless it is sound.
fn read<'a, T: Deserialize<'a>, D: Deserializer<'a>>(
    from: D,
    rule: &str,
    is_sound: fn(&T) -> bool,
) -> Result<T, D::Error> {
    let value = T::deserialize(from)?;
    if is_sound(&value) {
        Ok(value)
    } else {
        Err(D::Error::custom(rule))
    }
}

pub(super) fn name<'a, D: Deserializer<'a>>(from: D) -> Result<String, D::Error> {
    let rule = "a name is 1 to 60 characters on one line";
    read(from, rule, |name: &String| {
        (1..=60).contains(&name.chars().count()) && !name.contains(char::is_control)
    })
}

pub(super) fn size<'a, D: Deserializer<'a>>(from: D) -> Result<[f64; 2], D::Error> {
    let rule = "each side must be from 1 to 100,000 mm";
    read(from, rule, |sides: &[f64; 2]| {
        sides.iter().all(|side| (1.0..=100_000.0).contains(side))
    })
}

pub(super) fn positive<'a, D: Deserializer<'a>>(from: D) -> Result<f64, D::Error> {
    let rule = "this must be from 0.01 to 10 million";
    read(from, rule, |number| (0.01..=1e7).contains(number))
}

pub(super) fn small<'a, D: Deserializer<'a>>(from: D) -> Result<f64, D::Error> {
    let rule = "this must be from 0 to 60";
    read(from, rule, |number| (0.0..=60.0).contains(number))
}

pub(super) fn unit<'a, D: Deserializer<'a>>(from: D) -> Result<f64, D::Error> {
    let rule = "a unit must be from 0.0001 to 1 mm";
    read(from, rule, |number| (0.0001..=1.0).contains(number))
}

/// Wider than what a Blot makes of it, so that older profiles still open.
pub(super) fn pulse<'a, D: Deserializer<'a>>(from: D) -> Result<u32, D::Error> {
    let rule = "a servo's pulse must be from 500 to 2500 microseconds, \
                and a Blot uses only 1000 to 2000";
    read(from, rule, |width| (500..=2500).contains(width))
}

pub(super) fn gcode<'a, D: Deserializer<'a>>(from: D) -> Result<String, D::Error> {
    let rule = "G-code must be plain ASCII";
    read(from, rule, |text: &String| is_printable(text))
}

pub(super) fn pen_gcode<'a, D: Deserializer<'a>>(from: D) -> Result<String, D::Error> {
    let rule = "a pen command must be plain ASCII, and not empty";
    read(from, rule, |text: &String| {
        is_printable(text) && !text.trim().is_empty()
    })
}

/// Control characters are allowed, because a plotter's handshake is set by escape sequences.
pub(super) fn hpgl<'a, D: Deserializer<'a>>(from: D) -> Result<String, D::Error> {
    read(from, "HPGL must be ASCII", |text: &String| text.is_ascii())
}

fn is_printable(text: &str) -> bool {
    text.chars()
        .all(|c| c.is_ascii_graphic() || c.is_ascii_whitespace())
}
