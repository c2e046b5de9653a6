//! Previews: resvg's rendering of the SVG that would be plotted.

use resvg::tiny_skia::{self, Paint, Pixmap, Transform};

use super::{Options, to_svg};
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Page},
    random::Rng,
};

const MM_PER_INCH: f64 = 25.4;
/// The size of the grain in millimetres, and the most that it changes a colour, out of 255.
const GRAIN_SIZE: f64 = 0.5;
const GRAIN_DEPTH: f64 = 28.0;
const DEFAULT_DPI: f64 = 200.0;
const DEFAULT_LONGEST_PIXELS: f64 = 8000.0;
/// A0 at 300 dpi fits. The image takes four bytes a pixel while it is drawn.
const MAX_PIXELS: u64 = 200_000_000;

/// The default resolution, lowered if need be so that the page is at most `longest` pixels long.
pub(crate) fn dpi_for(page: Page, longest: f64) -> f64 {
    DEFAULT_DPI.min(longest * MM_PER_INCH / page.width().max(page.height()))
}

/// The width and height of a preview, and its pixels to the millimetre.
pub(crate) fn pixel_size(page: Page, options: &Options) -> Result<(u32, u32, f64)> {
    let dpi = options
        .dpi
        .unwrap_or_else(|| dpi_for(page, DEFAULT_LONGEST_PIXELS));
    Error::unless_between("dpi", dpi, 1.0..=10_000.0)?;
    let scale = dpi / MM_PER_INCH;
    let [width, height] = [page.width(), page.height()].map(|side| (side * scale).round().max(1.0));
    if width * height > MAX_PIXELS as f64 {
        let reason = format!(
            "{dpi} gives {width} x {height} pixels, past the limit of {MAX_PIXELS}; lower it"
        );
        return Err(Error::invalid("dpi", reason));
    }
    Ok((width as u32, height as u32, scale))
}

/// The bytes of a PNG of the drawing on its paper, with each pen at its true width.
///
/// # Errors
/// If [`to_svg`] fails, the resolution is not from 1 to 10,000 dpi, or the image would have over
/// 200 million pixels or a million strokes.
pub fn to_png(drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
    let (pixels, mut bytes) = (pixels(drawing, options)?, Vec::new());
    let mut writer = encoder(&mut bytes, pixel_size(drawing.page(), options)?)
        .write_header()
        .map_err(Error::custom)?;
    writer
        .write_image_data(&pixels)
        .and_then(|()| writer.finish())
        .map_err(Error::custom)?;
    Ok(bytes)
}

/// The red, green and blue of each pixel.
pub(super) fn pixels(drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
    let page = drawing.page();
    let (width, height, scale) = pixel_size(page, options)?;
    let failed = |reason: String| Error::custom(format!("cannot make the preview: {reason}"));
    let tree = usvg::Tree::from_str(
        &to_svg(drawing)?,
        &usvg::Options::default(),
        &usvg::Resolvers::default(),
    )
    .map_err(|error| failed(error.to_string()))?;

    let mut pixmap =
        Pixmap::new(width, height).ok_or_else(|| failed("the image is too large".into()))?;
    lay_paper(&mut pixmap, drawing, scale, options.grain);
    let zoom = (scale * page.width()) as f32 / tree.size().width();
    resvg::render(
        &tree,
        Transform::from_scale(zoom, zoom),
        &mut pixmap.as_mut(),
    );

    Ok(pixmap
        .pixels()
        .iter()
        .map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
        .collect::<Vec<_>>()
        .into_flattened())
}

fn lay_paper(pixmap: &mut Pixmap, drawing: &Drawing, scale: f64, grain: f64) {
    let opaque = |color: Color| {
        let [red, green, blue] = color.to_rgb();
        tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX)
    };
    pixmap.fill(opaque(drawing.paper()));
    for &(patch, color) in &drawing.patches {
        let top = drawing.page().height() - patch.y1;
        let [x, y, width, height] =
            [patch.x0, top, patch.width(), patch.height()].map(|mm| (mm * scale) as f32);
        let mut paint = Paint::default();
        paint.set_color(opaque(color));
        if let Some(rect) = tiny_skia::Rect::from_xywh(x, y, width, height) {
            pixmap.fill_rect(rect, &paint, Transform::identity(), None);
        }
    }
    if grain > 0.0 {
        let (tooth, width) = (Rng::new(0).noise().gain(0.8), pixmap.width() as usize);
        for (i, pixel) in pixmap.data_mut().chunks_exact_mut(4).enumerate() {
            let at = [i % width, i / width].map(|pixels| pixels as f64 / (scale * GRAIN_SIZE));
            let change = (GRAIN_DEPTH * grain.min(1.0) * tooth.fbm(at, 2)).round() as i8;
            pixel[..3]
                .iter_mut()
                .for_each(|channel| *channel = channel.saturating_add_signed(change));
        }
    }
}

/// Writes RGB with the resolution, so that the preview prints at the size of the plot.
pub(super) fn encoder(
    bytes: &mut Vec<u8>,
    (width, height, pixels_per_mm): (u32, u32, f64),
) -> png::Encoder<'static, &mut Vec<u8>> {
    let mut encoder = png::Encoder::new(bytes, width, height);
    let per_metre = (pixels_per_mm * 1000.0).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    encoder.set_color(png::ColorType::Rgb);
    // Ink on paper has few colours, and they compress best unfiltered.
    encoder.set_deflate_compression(png::DeflateCompression::Level(4));
    encoder.set_filter(png::Filter::NoFilter);
    encoder
}
