//! All that is drawn of one mushroom.

use super::{
    body::Body,
    cap, forms,
    pens::{Assembly, Pens},
    stem, underside,
    viewing::Viewing,
};
use crate::Result;

/// The meshes and lines of `body`.
pub(super) fn engrave<'a>(body: &Body, pens: &'a Pens, viewing: Viewing) -> Result<Assembly<'a>> {
    let mut assembly = Assembly::new(pens, viewing.pen_width, viewing.is_negative);
    if body.look.has_cap() {
        cap::add(&mut assembly, body, viewing)?;
        underside::add(&mut assembly, body, viewing)?;
        stem::add(&mut assembly, body, viewing)?;
    } else {
        forms::add_sac(&mut assembly, body, viewing)?;
    }
    forms::add_outgrowths(&mut assembly, body, viewing)?;
    Ok(assembly)
}
