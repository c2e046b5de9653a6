//! Heights in the pixels of a picture: as grey, or as the digits of a number in red, green and
//! blue.

use std::ops::RangeInclusive;

use super::{
    Reasoned,
    raster::{Extract, Raster, Scale},
    reading::Encoding,
    reduce::Reducer,
};

/// The height of white in a grey picture, in metres. Black is at zero.
const WHITE_METRES: f64 = 2000.0;
/// From the deepest trench to the highest summit, in metres, with a little to spare.
const ON_EARTH: RangeInclusive<f64> = -11_500.0..=9000.0;

const PHOTOGRAPH: &str = "it is a colour photograph or map, not heights in grey, Terrarium or \
                          Mapbox RGB; to take its brightness for height, give --heights-encoding grey";

/// Red, green and blue. A grey pixel has all three the same, and a transparent one has none.
pub(super) type Pixel = Option<[u16; 3]>;

/// A way to write a height as a number of three bytes, with red the highest.
struct Code {
    encoding: Encoding,
    scale: Scale,
    /// The bits of the number that are below the highest byte that often changes.
    fine_bits: u32,
}

const CODES: [Code; 2] = [
    Code {
        encoding: Encoding::Terrarium,
        scale: Scale {
            factor: 1.0 / 256.0,
            offset: -32_768.0,
        },
        fine_bits: 16,
    },
    Code {
        encoding: Encoding::Mapbox,
        scale: Scale {
            factor: 0.1,
            offset: -10_000.0,
        },
        fine_bits: 8,
    },
];

/// Reduces a picture both as grey and as numbers, and gathers the evidence for which it is.
pub(super) struct Picture {
    /// The value of a channel at its brightest.
    white: u16,
    asked: Option<Encoding>,
    /// The pixels in the whole window.
    area: f64,
    greys: Reducer,
    numbers: Reducer,
    /// Those that are neither transparent nor black, which many programs write for no data.
    pixels: u64,
    coloured_pixels: u64,
    /// For each of the [`CODES`].
    evidence: [Evidence; 2],
}

/// How well the pixels fit one [`Code`].
#[derive(Clone, Copy, Default)]
struct Evidence {
    /// Pixels that give a height on the Earth.
    on_earth: u64,
    /// Pairs of neighbours whose coarse digits differ by one.
    steps: u64,
    /// Those among them whose fine digits go the other way, as 19 goes to 20. In a photograph the
    /// channels rise and fall together instead.
    carries: u64,
}

impl Picture {
    /// `asked` is the encoding that the user gave.
    pub fn new(extract: &Extract, white: u16, asked: Option<Encoding>) -> Self {
        Self {
            white,
            asked,
            area: extract.window.rect().area(),
            greys: extract.reducer(),
            numbers: extract.reducer(),
            pixels: 0,
            coloured_pixels: 0,
            evidence: Default::default(),
        }
    }

    /// Takes the pixels inside the window of the file's row number `row`. Refuses a photograph as
    /// soon as no rows that follow could make it anything else.
    pub fn add_row(&mut self, row: usize, pixels: &[Pixel]) -> Reasoned {
        let greys: Vec<f64> = pixels.iter().map(|&pixel| grey(pixel)).collect();
        self.greys.add_row(row, &greys);

        let mut heights = vec![f64::NAN; pixels.len()];
        let mut previous = None;
        for (height, pixel) in heights.iter_mut().zip(pixels) {
            let Some(colour) = pixel.filter(|&colour| colour != [0; 3]) else {
                continue;
            };
            let bytes = self.bytes(colour);
            let number = u32::from_be_bytes([0, bytes[0], bytes[1], bytes[2]]);
            self.pixels += 1;
            self.coloured_pixels += u64::from(is_coloured(bytes));
            for (code, evidence) in CODES.iter().zip(&mut self.evidence) {
                // A spike that is no height in either code is left as a void.
                if evidence.weigh(code, number, previous) {
                    *height = number.into();
                }
            }
            previous = Some(number);
        }
        self.numbers.add_row(row, &heights);

        if self.asked.is_none()
            && !self.is_grey(self.area)
            && self.fitting_code(self.area).is_none()
        {
            return Err(PHOTOGRAPH.into());
        }
        Ok(())
    }

    fn bytes(&self, colour: [u16; 3]) -> [u8; 3] {
        let shift = if self.white > u8::MAX.into() { 8 } else { 0 };
        colour.map(|channel| (channel >> shift) as u8)
    }

    /// The heights, in the encoding that was asked for or else the one that the pixels show.
    pub fn finish(self, mut extract: Extract) -> Reasoned<Raster> {
        let encoding = match self.asked {
            Some(encoding) => encoding,
            None if self.is_grey(self.pixels as f64) => self.grey_encoding(&mut extract.warnings),
            None => self.colour_encoding()?,
        };
        let mut codes = CODES.iter().zip(self.evidence);
        let Some((code, evidence)) = codes.find(|(code, _)| code.encoding == encoding) else {
            let scale = match encoding {
                Encoding::Grey => Scale::times(WHITE_METRES / f64::from(self.white)),
                _ => Scale::METRES,
            };
            return Ok(extract.finish(&self.greys, encoding, scale));
        };
        if evidence.on_earth * 2 < self.pixels {
            return Err(format!(
                "as {encoding}, its colours are not heights on the Earth; \
                 try another --heights-encoding"
            ));
        }
        Ok(extract.finish(&self.numbers, encoding, code.scale))
    }

    /// Whether the coloured pixels so far are only a few, among `total` pixels.
    fn is_grey(&self, total: f64) -> bool {
        const MOST_COLOURED: f64 = 0.01;

        self.coloured_pixels as f64 <= MOST_COLOURED * total
    }

    /// The code in which the pixels so far that give no height are only a few, among `total` pixels.
    fn fitting_code(&self, total: f64) -> Option<(&Code, Evidence)> {
        /// Real tiles have a few spikes.
        const MOST_SPIKES: f64 = 0.02;

        let mut codes = CODES.iter().zip(self.evidence);
        codes.find(|(_, evidence)| (self.pixels - evidence.on_earth) as f64 <= MOST_SPIKES * total)
    }

    /// A 16-bit picture that is nearly black all over was most likely written in metres.
    fn grey_encoding(&self, warnings: &mut Vec<String>) -> Encoding {
        let is_deep = self.white > u8::MAX.into();
        if is_deep && ON_EARTH.contains(&self.greys.grid().highest()) {
            warnings.push(
                "its 16-bit values could be metres or shades of grey, and are taken for metres; \
                 say which with --heights-encoding"
                    .into(),
            );
            return Encoding::Metres;
        }
        Encoding::Grey
    }

    fn colour_encoding(&self) -> Reasoned<Encoding> {
        match self.fitting_code(self.pixels as f64) {
            Some((code, evidence)) if evidence.has_carries() => Ok(code.encoding),
            Some((Code { encoding, .. }, _)) => Err(format!(
                "its encoding is ambiguous: its colours could be {encoding} heights, but they vary \
                 as a photograph's do; if they are heights, give --heights-encoding {encoding}"
            )),
            None => Err(PHOTOGRAPH.into()),
        }
    }
}

impl Evidence {
    /// Counts a pixel and the one before it, and says whether it gives a height on the Earth.
    fn weigh(&mut self, code: &Code, number: u32, previous: Option<u32>) -> bool {
        if !ON_EARTH.contains(&code.scale.metres(number.into())) {
            return false;
        }
        self.on_earth += 1;
        if let Some(previous) = previous
            && (number >> code.fine_bits).abs_diff(previous >> code.fine_bits) == 1
        {
            let whole_step = 1 << code.fine_bits;
            self.steps += 1;
            self.carries += u64::from(number.abs_diff(previous) < whole_step * 3 / 4);
        }
        true
    }

    /// Smooth land carries at every step, and the roughest at one in four.
    fn has_carries(&self) -> bool {
        /// Fewer steps than this show nothing.
        const FEWEST_STEPS: u64 = 20;

        self.steps < FEWEST_STEPS || self.carries * 10 >= self.steps
    }
}

fn grey(pixel: Pixel) -> f64 {
    pixel.map_or(f64::NAN, |colour| {
        let [red, green, blue] = colour.map(f64::from);
        (red + green + blue) / 3.0
    })
}

/// Editors leave the channels of a grey a shade or two apart.
fn is_coloured([red, green, blue]: [u8; 3]) -> bool {
    red.abs_diff(green).max(green.abs_diff(blue)) > 2
}

/// The pixel whose channels are `samples`: grey or red, green and blue, and then perhaps opacity.
pub(super) fn pixel(samples: &[u16]) -> Pixel {
    match *samples {
        [] | [_, 0] | [_, _, _, 0] => None,
        [grey] | [grey, _] => Some([grey; 3]),
        [red, green, blue, ..] => Some([red, green, blue]),
    }
}
