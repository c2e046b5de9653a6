//! Reading photographs.
//!
//! `png` and `jpeg` each check that a file is whole and of a sensible size before they decode it,
//! and hand its pixels to a `reducer`. The small picture that results is turned by `orientation`.

mod jpeg;
mod jpeg_layout;
mod orientation;
mod png;
mod reducer;
mod refusal;

use std::{panic, path::Path};

use super::text_file;
use crate::{Error, Result, shade::Photo};
use refusal::Refusal;

/// Reads a PNG or JPEG file, whatever its name, as a grey picture the right way up.
///
/// Colours become greys, transparent parts stay bare paper, and an EXIF orientation is obeyed.
/// A picture of over 4 megapixels is reduced to at most that as it is read.
///
/// ```no_run
/// use inkcap::{format::read_photo, prelude::*, shade::Engraver};
///
/// fn draw(canvas: &mut Canvas) -> inkcap::Result {
///     let pen_width = canvas.pen_width();
///     let photo = read_photo("cat.jpg")?.fit(canvas.area(), pen_width)?.levelled();
///     let tone = |p| photo.tone(p);
///     canvas.draw(Engraver::lines().shade(&photo.bounds(), pen_width, tone, photo.flow(30))?);
///     Ok(())
/// }
/// ```
///
/// # Errors
/// If the file cannot be read, is of another format, is cut short or damaged, is over 512 MB, or
/// has over 120 megapixels or 65,535 pixels on a side.
pub fn read_photo(path: impl AsRef<Path>) -> Result<Photo> {
    let path = path.as_ref();
    let bytes = text_file::bytes(path)?;
    // The JPEG decoder indexes by numbers from the file, so a damaged one might make it panic.
    let outcome = panic::catch_unwind(move || decode(bytes));
    outcome
        .unwrap_or_else(|_| Err(Refusal::damaged("its pixels cannot be decoded")))
        .map_err(|refusal| Error::file(path, refusal.to_string()))
}

fn decode(bytes: Vec<u8>) -> std::result::Result<Photo, Refusal> {
    if bytes.is_empty() {
        Err(Refusal::Empty)
    } else if bytes.starts_with(png::SIGNATURE) {
        png::read(&bytes)
    } else if bytes.starts_with(jpeg::SIGNATURE) {
        jpeg::read(bytes)
    } else {
        Err(text_file::kind_of(&bytes).map_or(Refusal::Unknown, Refusal::Unsupported))
    }
}
