//! Animated PNG and GIF.

use std::path::Path;

use super::file_name::extension;
use super::{options::Options, png, staged};
use crate::{
    Error, Result,
    drawing::{Drawing, Page},
    parallel,
};

/// The default length of a frame.
const LONGEST_PIXELS: f64 = 800.0;
/// In all the frames together.
const MAX_PIXELS: u64 = 2_000_000_000;
/// The longest side that a GIF can have.
const MAX_SIDE: u32 = u16::MAX as u32;
/// How many frames are painted side by side before they are encoded. It bounds the memory used.
const FRAMES_AT_ONCE: usize = 8;
/// Delays are counted in hundredths of a second, which is all that GIF has.
const TICKS_PER_SECOND: u16 = 100;
/// How hastily a GIF frame's 256 colours are chosen, from 1 to 30.
const GIF_SPEED: i32 = 10;

/// An encoder's own error, or one of ours.
type EncodeResult<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

#[derive(Clone, Copy)]
pub(crate) struct Animation {
    pub fps: f64,
    /// Seconds more on the last frame.
    pub hold: f64,
}

impl Animation {
    /// Whether a sweep's file of this name holds every frame.
    pub fn is_named_by(path: &Path) -> bool {
        ["png", "apng", "gif"].contains(&extension(path).as_str())
    }

    /// The options for each frame, unless there would be too many pixels.
    pub fn options(page: Page, frames: usize, options: &Options) -> Result<Options> {
        let default_dpi = png::dpi_for(page, LONGEST_PIXELS);
        let options = Options {
            dpi: Some(options.dpi.unwrap_or(default_dpi)),
            ..options.clone()
        };
        let (width, height, _) = png::pixel_size(page, &options)?;
        let pixels = u64::from(width) * u64::from(height) * frames as u64;
        if width.max(height) > MAX_SIDE || pixels > MAX_PIXELS {
            let reason = format!(
                "{frames} frames of {width} x {height} pixels are past the limit of {MAX_PIXELS}; \
                 lower it"
            );
            return Err(Error::invalid("dpi", reason));
        }
        Ok(options)
    }

    /// The frames must share one page.
    pub fn save(&self, frames: &[Drawing], path: &Path, options: &Options) -> Result {
        let page = frames.first().map_or(Page::BLOT, Drawing::page);
        let options = Self::options(page, frames.len(), options)?;
        let encoded = if extension(path) == "gif" {
            self.encode_gif(frames, page, &options)
        } else {
            self.encode_png(frames, page, &options)
        };
        let bytes = encoded.map_err(Error::custom)?;
        staged::write_all(&[(path.into(), bytes)], true)
    }

    /// How long frame `i` of `count` shows, in ticks.
    fn delay(&self, i: usize, count: usize) -> u16 {
        let is_last = i + 1 == count;
        let hold = if is_last { self.hold } else { 0.0 };
        let seconds = 1.0 / self.fps + hold;
        (f64::from(TICKS_PER_SECOND) * seconds).round() as u16
    }

    fn encode_png(
        &self,
        frames: &[Drawing],
        page: Page,
        options: &Options,
    ) -> EncodeResult<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut encoder = png::encoder(&mut bytes, page, options)?;
        // To play 0 times is to loop for ever.
        encoder.set_animated(frames.len() as u32, 0)?;
        let mut writer = encoder.write_header()?;
        let images = paint_in_batches(frames, |frame| png::pixels(frame, options));
        for (i, pixels) in images.enumerate() {
            writer.set_frame_delay(self.delay(i, frames.len()), TICKS_PER_SECOND)?;
            writer.write_image_data(&pixels?)?;
        }
        writer.finish()?;
        Ok(bytes)
    }

    fn encode_gif(
        &self,
        frames: &[Drawing],
        page: Page,
        options: &Options,
    ) -> EncodeResult<Vec<u8>> {
        let (width, height, _) = png::pixel_size(page, options)?;
        let [width, height] = [width, height].map(|side| side as u16);
        // There is no shared palette, since each frame brings its own.
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[])?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        let images = paint_in_batches(frames, |frame| {
            let pixels = png::pixels(frame, options)?;
            Ok(gif::Frame::from_rgb_speed(
                width, height, &pixels, GIF_SPEED,
            ))
        });
        for (i, image) in images.enumerate() {
            let mut image = image?;
            image.delay = self.delay(i, frames.len());
            encoder.write_frame(&image)?;
        }
        Ok(encoder.into_inner()?)
    }
}

/// Each frame as `paint` makes it, in order. A batch is painted only when it is needed.
fn paint_in_batches<T: Send>(
    frames: &[Drawing],
    paint: impl Fn(&Drawing) -> Result<T> + Sync,
) -> impl Iterator<Item = Result<T>> {
    frames
        .chunks(FRAMES_AT_ONCE)
        .flat_map(move |batch| parallel::map(batch, &paint))
}
