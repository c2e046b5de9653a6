//! Files of heights for the tests to read, and the reading of them.

use std::{fs, path::PathBuf};

use inkcap::{format::read_heights, nature::terrain::Heights, params::Params, sketch::HeightsFile};
use png::{BitDepth, ColorType, Encoder};

/// Heights row by row from the north-west corner.
#[derive(Clone)]
pub struct Land {
    pub columns: usize,
    pub rows: usize,
    pub values: Vec<f64>,
}

impl Land {
    /// `height` is given the column, and the row from the north.
    pub fn new(columns: usize, rows: usize, height: impl Fn(f64, f64) -> f64) -> Self {
        let cells = (0..columns * rows).map(|index| [index % columns, index / columns]);
        Self {
            columns,
            rows,
            values: cells.map(|[x, y]| height(x as f64, y as f64)).collect(),
        }
    }

    /// Steep land in whole metres, which differs from itself turned or mirrored.
    pub fn rugged(columns: usize, rows: usize) -> Self {
        Self::new(columns, rows, |x, y| {
            let ribs = 90.0 * libm::sin(0.7 * x) * libm::cos(0.9 * y);
            (900.0 + 23.0 * x + 11.0 * y + ribs).round()
        })
    }

    /// An ESRI ASCII grid. `place` is the rest of its header.
    pub fn asc(&self, place: &str) -> String {
        let mut text = format!("ncols {}\nnrows {}\n{place}\n", self.columns, self.rows);
        for row in self.values.chunks(self.columns) {
            text += &Vec::from_iter(row.iter().map(f64::to_string)).join(" ");
            text += "\n";
        }
        text
    }

    pub fn hgt(&self) -> Vec<u8> {
        let metres = self.values.iter().map(|&height| height as i16);
        metres.flat_map(i16::to_be_bytes).collect()
    }

    /// A PNG in which each height is the bytes that `pixel` makes of it.
    pub fn png(&self, colours: ColorType, depth: BitDepth, pixel: fn(f64) -> Vec<u8>) -> Vec<u8> {
        let data = Vec::from_iter(self.values.iter().copied().flat_map(pixel));
        let mut bytes = Vec::new();
        let mut encoder = Encoder::new(&mut bytes, self.columns as u32, self.rows as u32);
        encoder.set_color(colours);
        encoder.set_depth(depth);
        let mut writer = encoder.write_header().unwrap();
        writer.write_image_data(&data).unwrap();
        writer.finish().unwrap();
        bytes
    }

    pub fn grey_png(&self) -> Vec<u8> {
        self.png(ColorType::Grayscale, BitDepth::Eight, |grey| {
            vec![grey as u8]
        })
    }

    pub fn deep_png(&self) -> Vec<u8> {
        self.png(ColorType::Grayscale, BitDepth::Sixteen, |grey| {
            (grey as u16).to_be_bytes().into()
        })
    }

    pub fn terrarium(&self) -> Vec<u8> {
        self.png(ColorType::Rgb, BitDepth::Eight, |height| {
            three_bytes((height + 32_768.0) * 256.0)
        })
    }

    pub fn mapbox(&self) -> Vec<u8> {
        self.png(ColorType::Rgb, BitDepth::Eight, |height| {
            three_bytes((height + 10_000.0) * 10.0)
        })
    }

    /// Asserts that `heights` are this land, each to within `tolerance`.
    #[track_caller]
    pub fn assert_is(&self, heights: &Heights, tolerance: f64) {
        assert_eq!(
            [heights.columns(), heights.rows()],
            [self.columns, self.rows]
        );
        for (index, (own, read)) in self.values.iter().zip(heights.values()).enumerate() {
            assert!(
                (own - read).abs() <= tolerance,
                "{index}: {read}, not {own}"
            );
        }
    }
}

fn three_bytes(number: f64) -> Vec<u8> {
    (number.round() as u32).to_be_bytes()[1..].into()
}

/// The header of a grid of 30 m cells in a projected system.
pub const IN_METRES: &str = "xllcorner 500000\nyllcorner 4000000\ncellsize 30";

/// A file in a folder of its own.
pub struct Sample {
    folder: tempfile::TempDir,
    pub path: PathBuf,
}

impl Sample {
    pub fn new(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(name);
        Self { folder, path }.with(name, bytes)
    }

    pub fn asc(land: &Land) -> Self {
        Self::new("a.asc", land.asc(IN_METRES))
    }

    /// The same, with another file beside it.
    pub fn with(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        fs::write(self.folder.path().join(name), bytes).unwrap();
        self
    }

    #[track_caller]
    pub fn heights(&self) -> Heights {
        read_heights(&self.path).unwrap()
    }

    /// The parameter, given this file and `flags` such as `crop=0,0,1,1 sea=none`.
    pub fn try_open(&self, flags: &str) -> inkcap::Result<HeightsFile> {
        let mut file = HeightsFile::default();
        for (name, value) in flags.split(' ').filter_map(|flag| flag.split_once('=')) {
            file.set(&format!("heights-{name}"), value)?;
        }
        file.set("heights", self.path.to_str().unwrap())?;
        Ok(file)
    }

    #[track_caller]
    pub fn heights_with(&self, flags: &str) -> Heights {
        self.try_open(flags).unwrap().get().unwrap().unwrap()
    }

    #[track_caller]
    pub fn warnings(&self, flags: &str) -> String {
        self.try_open(flags).unwrap().warnings().join("\n")
    }

    /// Asserts that the file is refused, with its name and `cause`.
    #[track_caller]
    pub fn assert_refused(&self, flags: &str, cause: &str) {
        let said = self.try_open(flags).unwrap_err().to_string();
        let name = self.path.to_str().unwrap();
        assert!(said.contains(name) && said.contains(cause), "{said}");
    }
}

/// Asserts that cells are `wanted` metres wide and deep, to within a thousandth.
#[track_caller]
pub fn assert_cell(heights: &Heights, wanted: [f64; 2]) {
    let cell = heights.cell();
    let errors = [cell.x / wanted[0] - 1.0, cell.y / wanted[1] - 1.0];
    assert!(errors.iter().all(|error| error.abs() < 0.001), "{cell:?}");
}

/// The metres in a thousandth of a degree of longitude and of latitude, from tables of WGS 84.
pub const AT_45_NORTH: [f64; 2] = [78.847, 111.132];
pub const AT_60_NORTH: [f64; 2] = [55.800, 111.412];
