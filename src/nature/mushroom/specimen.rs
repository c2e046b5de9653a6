//! All that is drawn of one mushroom.

use super::{
    body::Body,
    cap,
    pens::{Dress, Pens},
    stem, underside,
};
use crate::Result;

/// The meshes and lines of `body`, for a pen `pen_width` model units wide. With `negative`, the pen
/// draws the lights.
pub(super) fn dress<'a>(
    body: &Body,
    pens: &'a Pens,
    pen_width: f64,
    negative: bool,
) -> Result<Dress<'a>> {
    let mut dress = Dress::new(pens, pen_width, negative);
    cap::add(&mut dress, body)?;
    underside::add(&mut dress, body)?;
    stem::add(&mut dress, body)?;
    Ok(dress)
}
