//! Animated PNG and GIF.

use std::path::Path;

use rayon::prelude::*;

use super::{Options, png, staged};
use crate::{
    Error, Result,
    drawing::{Drawing, Page},
};

/// The default length of a frame.
const LONGEST_PIXELS: f64 = 800.0;
/// In all the frames together, and on a GIF's side.
const MAX_PIXELS: u64 = 2_000_000_000;
const MAX_SIDE: u32 = u16::MAX as u32;
/// Frames that are painted side by side before they are packed.
const AT_ONCE: usize = 8;

type Packed = std::result::Result<Vec<u8>, Box<dyn std::error::Error + Send + Sync>>;

#[derive(Clone, Copy)]
pub(crate) struct Animation {
    pub fps: f64,
    /// Seconds more on the last frame.
    pub hold: f64,
}

impl Animation {
    /// Whether a sweep's file of this name holds every frame.
    pub fn is_named_by(path: &Path) -> bool {
        ["png", "apng", "gif"].contains(&super::extension(path).as_str())
    }

    /// The options for each frame, unless there would be too many pixels.
    pub fn options(page: Page, frames: usize, options: &Options) -> Result<Options> {
        let options = Options {
            dpi: options.dpi.or(Some(png::dpi_for(page, LONGEST_PIXELS))),
            ..options.clone()
        };
        let (width, height, _) = png::pixel_size(page, &options)?;
        if width.max(height) > MAX_SIDE
            || u64::from(width) * u64::from(height) * frames as u64 > MAX_PIXELS
        {
            let reason = format!(
                "{frames} frames of {width} x {height} pixels are past the limit of {MAX_PIXELS}; lower it"
            );
            return Err(Error::invalid("dpi", reason));
        }
        Ok(options)
    }

    /// The frames must share one page.
    pub fn save(&self, frames: &[Drawing], path: &Path, options: &Options) -> Result {
        let page = frames.first().map_or(Page::BLOT, Drawing::page);
        let options = Self::options(page, frames.len(), options)?;
        let packed = if super::extension(path) == "gif" {
            self.gif(frames, page, &options)
        } else {
            self.png(frames, page, &options)
        };
        staged::write_all(&[(path.into(), packed.map_err(Error::custom)?)], true)
    }

    /// How long frame `i` of `count` shows, in hundredths of a second.
    fn delay(&self, i: usize, count: usize) -> u16 {
        (100.0 * (1.0 / self.fps + if i + 1 == count { self.hold } else { 0.0 })).round() as u16
    }

    fn png(&self, frames: &[Drawing], page: Page, options: &Options) -> Packed {
        let mut bytes = Vec::new();
        let mut encoder = png::encoder(&mut bytes, png::pixel_size(page, options)?);
        encoder.set_animated(frames.len() as u32, 0)?;
        let mut writer = encoder.write_header()?;
        for (i, pixels) in in_turn(frames, |frame| png::pixels(frame, options)).enumerate() {
            writer.set_frame_delay(self.delay(i, frames.len()), 100)?;
            writer.write_image_data(&pixels?)?;
        }
        writer.finish()?;
        Ok(bytes)
    }

    fn gif(&self, frames: &[Drawing], page: Page, options: &Options) -> Packed {
        let (width, height, _) = png::pixel_size(page, options)?;
        let mut encoder = gif::Encoder::new(Vec::new(), width as u16, height as u16, &[])?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        let indexed = |frame: &Drawing| {
            Ok(gif::Frame::from_rgb_speed(
                width as u16,
                height as u16,
                &png::pixels(frame, options)?,
                10,
            ))
        };
        for (i, frame) in in_turn(frames, indexed).enumerate() {
            encoder.write_frame(&gif::Frame {
                delay: self.delay(i, frames.len()),
                ..frame?
            })?;
        }
        Ok(encoder.into_inner()?)
    }
}

fn in_turn<T: Send>(
    frames: &[Drawing],
    paint: impl Fn(&Drawing) -> Result<T> + Sync,
) -> impl Iterator<Item = Result<T>> {
    frames
        .chunks(AT_ONCE)
        .flat_map(move |some| some.par_iter().map(&paint).collect::<Vec<_>>())
}
