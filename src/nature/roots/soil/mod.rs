//! The soil behind the roots: strata of ruled lines and of stipple, and stones.

mod ruling;
mod stipple;
mod stone;
mod strata;

pub(super) use stone::lay_stones;

use self::strata::Strata;
use super::plan::Plan;
use crate::{geom::Lines, grow::Room, random::Rng};

/// Ruled lines and dots. Nothing is hidden yet.
pub(super) fn draw(plan: &Plan, room: &Room, rng: &Rng) -> Lines {
    let strata = Strata::new(plan, room, &mut rng.fork("strata"));
    let mut lines = Lines::new();
    // A view from above shows no layers.
    if plan.site.ground.is_some() {
        lines.extend(ruling::topsoil(&strata, &mut rng.fork("topsoil")));
        lines.extend(ruling::seams(&strata, &mut rng.fork("seams")));
    }
    lines.extend(stipple::stipple(&strata, &mut rng.fork("stipple")));
    lines
}
