//! Plotters, and how long they take.
//!
//! ```
//! use inkcap::{drawing::{Drawing, Page, Pen}, geom::Polyline, machine::Machine};
//!
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &Polyline::line((0, 0), (100, 0)));
//! // Four seconds out, four back, and one drop and lift of the pen.
//! assert!((Machine::blot().stats(&drawing).seconds - 8.3).abs() < 1e-9);
//! assert!(Machine::named("hp7475a")?.stats(&drawing).seconds < 1.0);
//! # Ok::<(), inkcap::Error>(())
//! ```

mod bed;
#[cfg(feature = "serial")]
pub(crate) mod blot;
pub(crate) mod profile;
mod time;

use std::sync::{Arc, LazyLock};

#[cfg(feature = "serial")]
#[doc(hidden)]
pub use blot::Simulator;
pub use time::Stats;

use crate::{Error, Result};
use profile::Profile;

static BUILT_IN: LazyLock<Vec<Machine>> = LazyLock::new(|| {
    let texts = [
        include_str!("profiles/blot.toml"),
        include_str!("profiles/axidraw.toml"),
        include_str!("profiles/grbl-servo.toml"),
        include_str!("profiles/grbl-z.toml"),
        include_str!("profiles/hp7475a.toml"),
    ];
    texts
        .iter()
        .map(|text| Machine::from_toml(text).expect("the built-in profiles are sound"))
        .collect()
});

/// A plotter: its bed, its speeds, and the commands that it takes. The default is the Blot.
#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub(crate) profile: Profile,
    pub(crate) text: Arc<str>,
}

impl Machine {
    /// Hack Club's Blot, formerly the Haxidraw.
    ///
    /// Its motors follow x + y and y - x at 25 mm a second without acceleration, so a move takes
    /// (|dx| + |dy|) / 25 seconds, pen up or down. A drop and a lift take 0.3 seconds. The figures
    /// are those of its firmware and editor, and have not been timed on hardware.
    pub fn blot() -> Self {
        BUILT_IN[0].clone()
    }

    /// A built-in machine: `blot`, `axidraw`, `grbl-servo`, `grbl-z` or `hp7475a`, in any letter case.
    ///
    /// # Errors
    /// If there is none of that name.
    pub fn named(name: &str) -> Result<Self> {
        let plain = |name: &str| {
            name.replace(['-', '_', ' '], "")
                .to_lowercase()
                .replace("haxidraw", "blot")
        };
        BUILT_IN
            .iter()
            .find(|machine| plain(machine.name()) == plain(name))
            .cloned()
            .ok_or_else(|| {
                let names: Vec<_> = Self::names().collect();
                Error::invalid(
                    "machine",
                    format!(
                        "{name:?} is not one of {}, or a .toml file",
                        names.join(", ")
                    ),
                )
            })
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(Self::name)
    }

    /// The machine that the text of a profile describes.
    ///
    /// # Errors
    /// If the text has a mistake. The message gives the line and the cause.
    pub fn from_toml(text: &str) -> Result<Self> {
        let profile = Profile::parse(text).map_err(|reason| Error::invalid("machine", reason))?;
        Ok(Self {
            profile,
            text: text.replace("\r\n", "\n").into(),
        })
    }

    /// The name in its profile.
    pub fn name(&self) -> &str {
        &self.profile.name
    }
}

impl Default for Machine {
    fn default() -> Self {
        Self::blot()
    }
}
