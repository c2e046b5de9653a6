//! Previews: resvg's rendering of the SVG that would be plotted.

use std::fmt::Display;

use resvg::tiny_skia::{self, Paint, Pixmap, Transform};

use super::{options::Options, to_svg};
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Page},
    random::Rng,
};

const MM_PER_INCH: f64 = 25.4;
const MM_PER_METRE: f64 = 1000.0;
const DEFAULT_DPI: f64 = 200.0;
const DEFAULT_LONGEST_PIXELS: f64 = 8000.0;
/// A0 at 300 dpi fits. The image takes four bytes a pixel while it is drawn.
const MAX_PIXELS: u64 = 200_000_000;
/// From 1, the quickest, to 9, the smallest.
const COMPRESSION_LEVEL: u8 = 4;

/// The default resolution, lowered if need be so that the page is at most `longest` pixels long.
pub(crate) fn dpi_for(page: Page, longest: f64) -> f64 {
    let longest_mm = page.width().max(page.height());
    DEFAULT_DPI.min(longest * MM_PER_INCH / longest_mm)
}

/// The width and height of a preview, and its pixels to the millimetre.
pub(crate) fn pixel_size(page: Page, options: &Options) -> Result<(u32, u32, f64)> {
    let default_dpi = dpi_for(page, DEFAULT_LONGEST_PIXELS);
    let dpi = options.dpi.unwrap_or(default_dpi);
    Error::unless_between("dpi", dpi, 1.0..=10_000.0)?;
    let pixels_per_mm = dpi / MM_PER_INCH;
    let width = (page.width() * pixels_per_mm).round().max(1.0);
    let height = (page.height() * pixels_per_mm).round().max(1.0);
    if width * height > MAX_PIXELS as f64 {
        let reason = format!(
            "{dpi} gives {width} x {height} pixels, past the limit of {MAX_PIXELS}; lower it"
        );
        return Err(Error::invalid("dpi", reason));
    }
    Ok((width as u32, height as u32, pixels_per_mm))
}

/// The bytes of a PNG of the drawing on its paper, with each pen at its true width.
///
/// # Errors
/// If [`to_svg`] fails, the resolution is not from 1 to 10,000 dpi, or the image would have over
/// 200 million pixels or a million strokes.
pub fn to_png(drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
    let pixels = pixels(drawing, options)?;
    let mut bytes = Vec::new();
    let encoder = encoder(&mut bytes, drawing.page(), options)?;
    let mut writer = encoder.write_header().map_err(Error::custom)?;
    writer.write_image_data(&pixels).map_err(Error::custom)?;
    writer.finish().map_err(Error::custom)?;
    Ok(bytes)
}

/// Writes RGB with the resolution, so that the preview prints at the size of the plot.
pub(super) fn encoder<'a>(
    bytes: &'a mut Vec<u8>,
    page: Page,
    options: &Options,
) -> Result<png::Encoder<'static, &'a mut Vec<u8>>> {
    let (width, height, pixels_per_mm) = pixel_size(page, options)?;
    let pixels_per_metre = (pixels_per_mm * MM_PER_METRE).round() as u32;
    let mut encoder = png::Encoder::new(bytes, width, height);
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: pixels_per_metre,
        yppu: pixels_per_metre,
        unit: png::Unit::Meter,
    }));
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_deflate_compression(png::DeflateCompression::Level(COMPRESSION_LEVEL));
    // Ink on paper has few colours, and they compress best unfiltered.
    encoder.set_filter(png::Filter::NoFilter);
    Ok(encoder)
}

/// The red, green and blue of each pixel.
pub(super) fn pixels(drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
    let page = drawing.page();
    let (width, height, pixels_per_mm) = pixel_size(page, options)?;
    let ink = usvg::Tree::from_str(
        &to_svg(drawing)?,
        &usvg::Options::default(),
        &usvg::Resolvers::default(),
    )
    .map_err(failed)?;

    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| failed("the image is too large"))?;
    lay_paper(&mut pixmap, drawing, pixels_per_mm);
    if options.grain > 0.0 {
        GRAIN.add_to(&mut pixmap, pixels_per_mm, options.grain);
    }
    let zoom = (pixels_per_mm * page.width()) as f32 / ink.size().width();
    let transform = Transform::from_scale(zoom, zoom);
    resvg::render(&ink, transform, &mut pixmap.as_mut());

    // The paper is opaque, so nothing is lost with the alpha.
    let colors: Vec<[u8; 3]> = pixmap
        .pixels()
        .iter()
        .map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
        .collect();
    Ok(colors.into_flattened())
}

fn failed(reason: impl Display) -> Error {
    Error::custom(format!("cannot make the preview: {reason}"))
}

/// Paints the paper, and the patches of other paper that a contact sheet has.
fn lay_paper(pixmap: &mut Pixmap, drawing: &Drawing, pixels_per_mm: f64) {
    pixmap.fill(opaque(drawing.paper()));
    for &(patch, color) in &drawing.patches {
        // An image's y points down.
        let top = drawing.page().height() - patch.y1;
        let in_mm = [patch.x0, top, patch.width(), patch.height()];
        let [x, y, width, height] = in_mm.map(|mm| (mm * pixels_per_mm) as f32);
        if let Some(rect) = tiny_skia::Rect::from_xywh(x, y, width, height) {
            let mut paint = Paint::default();
            paint.set_color(opaque(color));
            pixmap.fill_rect(rect, &paint, Transform::identity(), None);
        }
    }
}

fn opaque(color: Color) -> tiny_skia::Color {
    let [red, green, blue] = color.to_rgb();
    tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX)
}

/// The tooth of the paper: noise that makes it a little lighter and darker.
struct Grain {
    /// The size of its coarsest specks, in millimetres.
    size: f64,
    /// The most that it changes a colour, out of 255.
    depth: f64,
    /// How many sizes of speck there are, each half the last.
    octaves: u32,
    /// How strong each size is beside the last.
    gain: f64,
}

const GRAIN: Grain = Grain {
    size: 0.5,
    depth: 28.0,
    octaves: 2,
    gain: 0.8,
};

impl Grain {
    /// `strength` runs from 0 to 1.
    fn add_to(&self, pixmap: &mut Pixmap, pixels_per_mm: f64, strength: f64) {
        // The seed is fixed, so every drawing is on the same paper.
        let noise = Rng::new(0).noise().gain(self.gain);
        let speck_pixels = pixels_per_mm * self.size;
        let depth = self.depth * strength.min(1.0);
        let width = pixmap.width() as usize;
        let (pixels, _) = pixmap.data_mut().as_chunks_mut();
        for (i, [red, green, blue, _alpha]) in pixels.iter_mut().enumerate() {
            let x = (i % width) as f64 / speck_pixels;
            let y = (i / width) as f64 / speck_pixels;
            let change = (depth * noise.fbm((x, y), self.octaves)).round() as i8;
            for channel in [red, green, blue] {
                *channel = channel.saturating_add_signed(change);
            }
        }
    }
}
