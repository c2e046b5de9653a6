//! Patterns in the colour of a skin, on a cap or on a sac.

mod crazing;
mod zones;

use crazing::Crazing;
use zones::Zones;

use super::{body::Body, viewing::Viewing};

pub(super) struct Pattern {
    zones: Option<Zones>,
    crazing: Option<Crazing>,
}

impl Pattern {
    pub fn of(body: &Body, viewing: Viewing) -> Self {
        Self {
            zones: Zones::of(body, viewing),
            crazing: Crazing::of(body, viewing),
        }
    }

    /// The local tone at a place on the cap, which with no pattern would be `plain`.
    pub fn tone(&self, plain: f64, angle: f64, t: f64) -> f64 {
        let mut tone = plain;
        if let Some(zones) = &self.zones {
            tone = zones.tone(tone, angle, t);
        }
        if let Some(crazing) = &self.crazing {
            tone *= crazing.skin_left(angle, t);
        }
        tone
    }
}
