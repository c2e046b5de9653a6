//! The ink of the forms that are not a plain cap on a stem: sacs, stars, spines, teeth and zones.

mod ink;
mod prickles;
mod rays;
mod sac;
mod skin;
mod zones;

pub(super) use sac::add as add_sac;
pub(super) use zones::Zones;

use super::{body::Body, pens::Assembly, silhouette::Part, viewing::Viewing};
use crate::Result;

/// Adds the spines, teeth and rays that `body` has.
pub(super) fn add_outgrowths(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    prickles::add_spines(assembly, body, viewing)?;
    prickles::add_teeth(assembly, body, viewing)?;
    rays::add(assembly, body, viewing)
}

/// How far what is drawn here may stand off a part, in model units.
pub(super) fn reach(body: &Body, part: Part) -> f64 {
    let is_spiny = part == Part::Cap || !body.look.has_cap();
    let spines = if is_spiny {
        prickles::longest_spine(body)
    } else {
        0.0
    };
    match part {
        Part::Gills => spines.max(prickles::longest_tooth(body)),
        Part::Cap => spines.max(sac::lip_height(body)),
        Part::Stem => spines,
    }
}
