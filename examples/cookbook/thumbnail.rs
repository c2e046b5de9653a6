//! Small pictures. A few shades of each ink take a fifth of the bytes of a full-colour preview.

use std::io::Cursor;

use inkcap::{Error, Result, drawing::Drawing, format, geom::lerp};

type Rgb = [u8; 3];

/// A recipe's page comes out 300 pixels across.
const DPI: f64 = 127.0;
/// How many steps there are from the paper to a full ink.
const SHADES: u8 = 3;
/// Rasterising may differ a little between processors, and so tip a pixel into the next shade.
/// Two pictures are the same if no more pixels than this differ.
const STRAY_PIXELS: usize = 8;

/// The bytes of a PNG of `drawing`.
pub fn draw(drawing: &Drawing) -> Result<Vec<u8>> {
    let mut options = format::Options::default();
    options.dpi = Some(DPI);
    let image = Image::decode(&format::to_png(drawing, &options)?)?;
    image.encode(&palette(drawing)).map_err(Error::custom)
}

/// Whether two PNGs show the same picture, however they were compressed.
pub fn look_alike(a: &[u8], b: &[u8]) -> bool {
    let (Ok(a), Ok(b)) = (Image::decode(a), Image::decode(b)) else {
        return false;
    };
    let differing = a.pixels.iter().zip(&b.pixels).filter(|(a, b)| a != b);
    a.width == b.width && a.height == b.height && differing.count() <= STRAY_PIXELS
}

/// The paper, and the shades of each pen on it.
fn palette(drawing: &Drawing) -> Vec<Rgb> {
    let paper = drawing.paper().to_rgb();
    let mut palette = vec![paper];
    for layer in drawing.layers() {
        let ink = layer.pen().color().to_rgb();
        for shade in 1..=SHADES {
            let cover = f64::from(shade) / f64::from(SHADES);
            palette.push([0, 1, 2].map(|i| lerp(paper[i], ink[i], cover) as u8));
        }
    }
    palette.truncate(256);
    palette
}

struct Image {
    width: u32,
    height: u32,
    pixels: Vec<Rgb>,
}

impl Image {
    fn decode(png: &[u8]) -> Result<Self> {
        let mut decoder = png::Decoder::new(Cursor::new(png));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().map_err(Error::custom)?;
        let mut bytes = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut bytes).map_err(Error::custom)?;
        Ok(Self {
            width: frame.width,
            height: frame.height,
            pixels: bytes.as_chunks().0.to_vec(),
        })
    }

    /// A PNG in the nearest colours of `palette`.
    fn encode(&self, palette: &[Rgb]) -> std::result::Result<Vec<u8>, png::EncodingError> {
        let depth = match palette.len() {
            ..=4 => png::BitDepth::Two,
            5..=16 => png::BitDepth::Four,
            _ => png::BitDepth::Eight,
        };
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_depth(depth);
        encoder.set_palette(palette.as_flattened());
        encoder.set_compression(png::Compression::High);
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.packed(palette, depth as usize))?;
        writer.finish()?;
        Ok(bytes)
    }

    /// Each pixel's place in `palette`, in so many `bits`. Each row starts a new byte.
    fn packed(&self, palette: &[Rgb], bits: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        for row in self.pixels.chunks(self.width as usize) {
            for pixels in row.chunks(8 / bits) {
                let mut byte = 0;
                for (place, &pixel) in pixels.iter().enumerate() {
                    byte |= nearest(palette, pixel) << (8 - bits * (place + 1));
                }
                bytes.push(byte);
            }
        }
        bytes
    }
}

fn nearest(palette: &[Rgb], pixel: Rgb) -> u8 {
    let index = (0..palette.len()).min_by_key(|&index| squared_distance(palette[index], pixel));
    index.unwrap_or_default() as u8
}

fn squared_distance(a: Rgb, b: Rgb) -> u32 {
    (0..3).map(|i| u32::from(a[i].abs_diff(b[i])).pow(2)).sum()
}
