//! All that is drawn of one mushroom.

use super::{
    body::Body,
    cap,
    pens::{Assembly, Pens},
    stem, underside,
};
use crate::Result;

/// The meshes and lines of `body`, for a pen `pen_width` model units wide. With `negative`, the pen
/// draws the lights.
pub(super) fn assemble<'a>(
    body: &Body,
    pens: &'a Pens,
    pen_width: f64,
    negative: bool,
) -> Result<Assembly<'a>> {
    let mut assembly = Assembly::new(pens, pen_width, negative);
    cap::add(&mut assembly, body)?;
    underside::add(&mut assembly, body)?;
    stem::add(&mut assembly, body)?;
    Ok(assembly)
}
