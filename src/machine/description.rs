//! [`Machine`]: a profile, built in or the user's own.

use std::sync::{Arc, LazyLock};

use super::profile::{Profile, Servo};
use crate::{Error, Result};

/// The Blot is first.
const BUILT_IN_PROFILES: [&str; 5] = [
    include_str!("profiles/blot.toml"),
    include_str!("profiles/axidraw.toml"),
    include_str!("profiles/grbl-servo.toml"),
    include_str!("profiles/grbl-z.toml"),
    include_str!("profiles/hp7475a.toml"),
];

static BUILT_IN: LazyLock<Vec<Machine>> = LazyLock::new(|| {
    BUILT_IN_PROFILES
        .iter()
        .map(|text| Machine::from_toml(text).expect("the built-in profiles are sound"))
        .collect()
});

/// A plotter: its bed, its speeds, and the commands that it takes. The default is the Blot.
#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub(crate) profile: Profile,
    /// The profile as it was written, for a recipe to hold.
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

    /// A built-in machine: `blot`, `axidraw`, `grbl-servo`, `grbl-z` or `hp7475a`, in any letter
    /// case.
    ///
    /// # Errors
    /// If there is none of that name.
    pub fn named(name: &str) -> Result<Self> {
        let wanted = plain_name(name);
        let mut machines = BUILT_IN.iter();
        if let Some(machine) = machines.find(|machine| plain_name(machine.name()) == wanted) {
            return Ok(machine.clone());
        }
        let names = Self::names().collect::<Vec<_>>().join(", ");
        let reason = format!("{name:?} is not one of {names}, or a .toml file");
        Err(Error::invalid("machine", reason))
    }

    /// The names of the built-in machines.
    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(Self::name)
    }

    /// The machine that the text of a profile describes.
    ///
    /// # Errors
    /// If the text has a mistake. The message gives the line and the cause.
    pub fn from_toml(text: &str) -> Result<Self> {
        let profile = Profile::parse(text).map_err(|reason| Error::invalid("machine", reason))?;
        let Profile { x_axis, y_axis, .. } = profile;
        if !x_axis.is_square_to(y_axis) {
            let reason = format!(
                "x_axis is {x_axis} and y_axis is {y_axis}, but they must be at right angles"
            );
            return Err(Error::invalid("machine", reason));
        }
        Ok(Self {
            profile,
            text: text.replace("\r\n", "\n").into(),
        })
    }

    /// The name in its profile.
    pub fn name(&self) -> &str {
        &self.profile.name
    }

    /// The settings for the Blot's firmware, if this machine runs it.
    #[cfg(feature = "serial")]
    pub(crate) fn servo(&self) -> Result<&Servo> {
        self.profile.blot.as_ref().ok_or_else(|| {
            let reason = format!(
                "inkcap drives only a Blot, which {} is not; \
                 write a file for its own software with `inkcap convert`",
                self.name()
            );
            Error::invalid("machine", reason)
        })
    }

    /// The settings that are accepted, but will not do what they say.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let Some(servo) = &self.profile.blot else {
            return Vec::new();
        };
        let up = pulse_warning("raised", servo.servo_up);
        let down = pulse_warning("lowered", servo.servo_down);
        up.into_iter().chain(down).collect()
    }
}

impl Default for Machine {
    fn default() -> Self {
        Self::blot()
    }
}

/// A name without what people vary in typing it.
fn plain_name(name: &str) -> String {
    name.replace(['-', '_', ' '], "")
        .to_lowercase()
        .replace("haxidraw", "blot")
}

fn pulse_warning(pen_state: &str, pulse: u32) -> Option<String> {
    let made = Servo::clamped(pulse);
    (made != pulse).then(|| {
        format!(
            "a Blot makes servo pulses from {} to {} only, so {pulse} for the {pen_state} pen \
             acts as {made}; to move the pen further, refit the servo's lever",
            Servo::PULSES.start(),
            Servo::PULSES.end()
        )
    })
}
