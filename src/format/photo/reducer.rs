//! Averaging a file's pixels into a small grey picture, a row at a time.

use super::orientation::Orientation;
use crate::shade::{Photo, Raster, Size};

/// The shares of red, green and blue in a grey. They are those of ITU-R BT.601, which a JPEG's own
/// grey channel has, so a picture has the same greys in either format.
const LUMA: [f32; 3] = [0.299, 0.587, 0.114];

/// How the bytes of a row make pixels.
#[derive(Clone, Copy)]
pub(super) struct PixelFormat {
    /// 1 for grey, 2 for grey and alpha, 3 for red, green and blue, and 4 for those and alpha.
    pub channels: usize,
    /// Whether each channel takes two bytes, the high one first.
    pub is_16_bit: bool,
}

/// Which pixels of the picture a row of bytes holds: all of a row, unless it is interlaced.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub row: usize,
    pub first_column: usize,
    pub column_step: usize,
}

/// The sums so far. Each cell of the small picture gathers a block of the file's pixels.
pub(super) struct Reducer {
    format: PixelFormat,
    columns: Blocks,
    rows: Blocks,
    /// The sum of each pixel's darkness times its opacity.
    ink: Vec<f32>,
    opacity: Vec<f32>,
}

/// How the pixels along one side are shared among cells.
struct Blocks {
    cell_of_pixel: Vec<usize>,
    pixels_in_cell: Vec<f32>,
}

impl Run {
    pub fn whole(row: usize) -> Self {
        Self {
            row,
            first_column: 0,
            column_step: 1,
        }
    }
}

impl Reducer {
    pub fn new(size: Size, format: PixelFormat) -> Self {
        let shrinkage = (size.count() as f64 / Photo::MAX_CELLS).sqrt().ceil() as usize;
        let columns = Blocks::new(size.columns, shrinkage);
        let rows = Blocks::new(size.rows, shrinkage);
        let cells = columns.cells() * rows.cells();
        Self {
            format,
            columns,
            rows,
            ink: vec![0.0; cells],
            opacity: vec![0.0; cells],
        }
    }

    pub fn add(&mut self, run: Run, bytes: &[u8]) {
        // The loop is compiled for each number of channels, which makes it several times quicker.
        match self.format.channels {
            1 => self.add_channels::<1>(run, bytes),
            2 => self.add_channels::<2>(run, bytes),
            3 => self.add_channels::<3>(run, bytes),
            _ => self.add_channels::<4>(run, bytes),
        }
    }

    fn add_channels<const N: usize>(&mut self, run: Run, bytes: &[u8]) {
        if self.format.is_16_bit {
            let (samples, _) = bytes.as_chunks::<2>();
            let (pixels, _) = samples.as_chunks::<N>();
            self.add_pixels(run, pixels.iter().map(|pixel| pixel.map(share_of_16_bits)));
        } else {
            let (pixels, _) = bytes.as_chunks::<N>();
            self.add_pixels(run, pixels.iter().map(|pixel| pixel.map(share_of_8_bits)));
        }
    }

    fn add_pixels<const N: usize>(&mut self, run: Run, pixels: impl Iterator<Item = [f32; N]>) {
        let row_start = self.rows.cell_of_pixel[run.row] * self.columns.cells();
        let columns = self.columns.cell_of_pixel[run.first_column..].iter();
        for (pixel, column) in pixels.zip(columns.step_by(run.column_step)) {
            let opacity = opacity(&pixel);
            self.ink[row_start + column] += (1.0 - grey(&pixel)) * opacity;
            self.opacity[row_start + column] += opacity;
        }
    }

    pub fn finish(self, orientation: Orientation) -> Photo {
        let mut pixels = Size {
            columns: self.columns.cell_of_pixel.len(),
            rows: self.rows.cell_of_pixel.len(),
        };
        if orientation.transposes() {
            pixels = pixels.transposed();
        }
        let ink = orientation.upright(&self.means(&self.ink));
        let opacity = orientation.upright(&self.means(&self.opacity));
        Photo::from_rasters(pixels, ink, opacity)
    }

    fn means(&self, sums: &[f32]) -> Raster {
        let size = Size {
            columns: self.columns.cells(),
            rows: self.rows.cells(),
        };
        Raster::from_fn(size, |column, row| {
            let pixels = self.columns.pixels_in_cell[column] * self.rows.pixels_in_cell[row];
            sums[row * size.columns + column] / pixels
        })
    }
}

impl Blocks {
    /// Blocks of `shrinkage` pixels. If that does not divide the side, shorter ones are spread
    /// evenly among them, so that nothing is stretched.
    fn new(pixels: usize, shrinkage: usize) -> Self {
        let cells = pixels.div_ceil(shrinkage);
        let cell_of_pixel: Vec<usize> = (0..pixels).map(|pixel| pixel * cells / pixels).collect();
        let mut pixels_in_cell = vec![0.0; cells];
        for &cell in &cell_of_pixel {
            pixels_in_cell[cell] += 1.0;
        }
        Self {
            cell_of_pixel,
            pixels_in_cell,
        }
    }

    fn cells(&self) -> usize {
        self.pixels_in_cell.len()
    }
}

#[inline]
fn share_of_8_bits(sample: u8) -> f32 {
    f32::from(sample) / f32::from(u8::MAX)
}

#[inline]
fn share_of_16_bits(sample: [u8; 2]) -> f32 {
    f32::from(u16::from_be_bytes(sample)) / f32::from(u16::MAX)
}

#[inline]
fn grey(pixel: &[f32]) -> f32 {
    match *pixel {
        [red, green, blue, ..] => LUMA[0] * red + LUMA[1] * green + LUMA[2] * blue,
        _ => pixel[0],
    }
}

#[inline]
fn opacity(pixel: &[f32]) -> f32 {
    match *pixel {
        [_, alpha] | [_, _, _, alpha] => alpha,
        _ => 1.0,
    }
}
