//! A writer of TIFF files that owes nothing to the crate which reads them. It follows TIFF 6.0,
//! Adobe's Technical Note 3 for the floating-point predictor, and BigTIFF.

use std::{collections::BTreeMap, io::Write};

use flate2::write::ZlibEncoder;

use super::files::Land;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    I16,
    U16,
    I32,
    F32,
    F64,
}

#[derive(Clone, Copy, Debug)]
pub enum Packing {
    Plain = 1,
    Lzw = 5,
    Deflate = 8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Predictor {
    Absent = 1,
    Differences = 2,
    FloatingPoint = 3,
}

#[derive(Clone, Debug)]
pub enum Field {
    Text(&'static str),
    Shorts(Vec<u64>),
    Longs(Vec<u64>),
    Reals(Vec<f64>),
}

pub mod tag {
    pub const WIDTH: u64 = 256;
    pub const HEIGHT: u64 = 257;
    pub const BITS: u64 = 258;
    pub const COMPRESSION: u64 = 259;
    pub const PHOTOMETRIC: u64 = 262;
    pub const STRIP_OFFSETS: u64 = 273;
    pub const ROWS_PER_STRIP: u64 = 278;
    pub const STRIP_LENGTHS: u64 = 279;
    pub const PREDICTOR: u64 = 317;
    pub const TILE_WIDTH: u64 = 322;
    pub const TILE_HEIGHT: u64 = 323;
    pub const TILE_OFFSETS: u64 = 324;
    pub const TILE_LENGTHS: u64 = 325;
    pub const SAMPLE_FORMAT: u64 = 339;
    pub const PIXEL_SCALE: u64 = 33550;
    pub const TIE_POINT: u64 = 33922;
    pub const GEO_KEYS: u64 = 34735;
    pub const GDAL_METADATA: u64 = 42112;
    pub const NO_DATA: u64 = 42113;
}

const STRIP_ROWS: usize = 7;
const TILE_SIDE: usize = 16;

#[derive(Clone, Debug)]
pub struct Tiff {
    pub number: Number,
    pub packing: Packing,
    pub predictor: Predictor,
    pub is_tiled: bool,
    pub is_big_endian: bool,
    pub is_big_tiff: bool,
    /// These are added to the tags that the rest imply, or replace them.
    pub tags: BTreeMap<u64, Field>,
}

impl Tiff {
    /// Plain strips whose first cell has its outer corner at `corner`. `keys` are GeoTIFF's.
    pub fn placed(corner: [f64; 2], cell: [f64; 2], keys: &[[u64; 2]]) -> Self {
        let mut directory = vec![1, 1, 0, keys.len() as u64];
        directory.extend(keys.iter().flat_map(|&[key, value]| [key, 0, 1, value]));
        let tie_point = vec![0.0, 0.0, 0.0, corner[0], corner[1], 0.0];
        Self {
            number: Number::I16,
            packing: Packing::Plain,
            predictor: Predictor::Absent,
            is_tiled: false,
            is_big_endian: false,
            is_big_tiff: false,
            tags: BTreeMap::from([
                (tag::PIXEL_SCALE, Field::Reals(vec![cell[0], cell[1], 0.0])),
                (tag::TIE_POINT, Field::Reals(tie_point)),
                (tag::GEO_KEYS, Field::Shorts(directory)),
            ]),
        }
    }

    /// Cells of 30 m in UTM.
    pub fn in_metres() -> Self {
        Self::placed([5e5, 4e6], [30.0, 30.0], &[[1024, 1], [3072, 32632]])
    }

    pub fn with(mut self, tag: u64, field: Field) -> Self {
        self.tags.insert(tag, field);
        self
    }

    /// Every way to store numbers that the reader promises to follow.
    pub fn all_forms() -> Vec<Self> {
        use {Number::*, Packing::*, Predictor::*};

        let mut forms = Vec::new();
        for number in [I16, U16, I32, F32, F64] {
            let mut methods = vec![(Plain, Absent)];
            for packing in [Lzw, Deflate] {
                methods.extend([(packing, Absent), (packing, Differences)]);
                methods.extend(matches!(number, F32 | F64).then_some((packing, FloatingPoint)));
            }
            for (packing, predictor) in methods {
                forms.extend((0..8).map(|bits| Self {
                    number,
                    packing,
                    predictor,
                    is_tiled: bits & 1 > 0,
                    is_big_endian: bits & 2 > 0,
                    is_big_tiff: bits & 4 > 0,
                    ..Self::in_metres()
                }));
            }
        }
        forms
    }

    pub fn write(&self, land: &Land) -> Vec<u8> {
        let header_length = 2 * self.offset_bytes();
        let mut file = vec![0; header_length];
        let mut offsets = Vec::new();
        let mut lengths = Vec::new();
        for chunk in self.chunks(land) {
            offsets.push(file.len() as u64);
            lengths.push(chunk.len() as u64);
            file.extend(chunk);
        }

        let tags = self.all_tags(land, offsets, lengths);
        let count_bytes = if self.is_big_tiff { 8 } else { 2 };
        let mut directory = self.bytes(tags.len() as u64, count_bytes);
        for (&tag, field) in &tags {
            directory.extend(self.entry(tag, field, &mut file));
        }
        directory.extend(self.bytes(0, self.offset_bytes()));
        file.splice(..header_length, self.header(file.len() as u64));
        [file, directory].concat()
    }

    fn offset_bytes(&self) -> usize {
        if self.is_big_tiff { 8 } else { 4 }
    }

    /// The lowest `count` bytes of `number`, in the file's order.
    fn bytes(&self, number: u64, count: usize) -> Vec<u8> {
        let mut bytes = number.to_le_bytes()[..count].to_vec();
        if self.is_big_endian {
            bytes.reverse();
        }
        bytes
    }

    fn header(&self, directory: u64) -> Vec<u8> {
        let mut header = Vec::from(if self.is_big_endian { "MM" } else { "II" });
        let version: &[u64] = if self.is_big_tiff { &[43, 8, 0] } else { &[42] };
        header.extend(version.iter().flat_map(|&word| self.bytes(word, 2)));
        header.extend(self.bytes(directory, self.offset_bytes()));
        header
    }

    fn all_tags(&self, land: &Land, offsets: Vec<u64>, lengths: Vec<u64>) -> BTreeMap<u64, Field> {
        let format = match self.number {
            Number::U16 => 1,
            Number::I16 | Number::I32 => 2,
            Number::F32 | Number::F64 => 3,
        };
        let mut single = vec![
            (tag::WIDTH, land.columns),
            (tag::HEIGHT, land.rows),
            (tag::BITS, 8 * self.number.size()),
            (tag::COMPRESSION, self.packing as usize),
            (tag::PHOTOMETRIC, 1),
            (tag::PREDICTOR, self.predictor as usize),
            (tag::SAMPLE_FORMAT, format),
        ];
        let mut tags = BTreeMap::new();
        if self.is_tiled {
            single.extend([(tag::TILE_WIDTH, TILE_SIDE), (tag::TILE_HEIGHT, TILE_SIDE)]);
            tags.insert(tag::TILE_OFFSETS, Field::Longs(offsets));
            tags.insert(tag::TILE_LENGTHS, Field::Longs(lengths));
        } else {
            single.push((tag::ROWS_PER_STRIP, STRIP_ROWS));
            tags.insert(tag::STRIP_OFFSETS, Field::Longs(offsets));
            tags.insert(tag::STRIP_LENGTHS, Field::Longs(lengths));
        }
        for (tag, value) in single {
            tags.insert(tag, Field::Shorts(vec![value as u64]));
        }
        tags.extend(self.tags.clone());
        tags
    }

    /// An entry of the directory. A value that does not fit in it is added to `file`.
    fn entry(&self, tag: u64, field: &Field, file: &mut Vec<u8>) -> Vec<u8> {
        let (kind, size, items) = match field {
            Field::Text(text) => (2, 1, text.bytes().chain([0]).map(u64::from).collect()),
            Field::Shorts(items) => (3, 2, items.clone()),
            Field::Longs(items) => (4, 4, items.clone()),
            Field::Reals(items) => (12, 8, items.iter().map(|real| real.to_bits()).collect()),
        };
        let mut value = Vec::from_iter(items.iter().flat_map(|&item| self.bytes(item, size)));
        if value.len() > self.offset_bytes() {
            let offset = self.bytes(file.len() as u64, self.offset_bytes());
            file.extend(std::mem::replace(&mut value, offset));
        }
        value.resize(self.offset_bytes(), 0);
        let count = self.bytes(items.len() as u64, self.offset_bytes());
        [self.bytes(tag, 2), self.bytes(kind, 2), count, value].concat()
    }

    /// The strips, or the tiles with their padding of zeros.
    fn chunks(&self, land: &Land) -> Vec<Vec<u8>> {
        let mut rows = Vec::from_iter(land.values.chunks(land.columns).map(<[f64]>::to_vec));
        let mut width = land.columns;
        let mut height = STRIP_ROWS;
        if self.is_tiled {
            width = TILE_SIDE;
            height = TILE_SIDE;
            rows.resize(land.rows.next_multiple_of(height), Vec::new());
            for row in &mut rows {
                row.resize(land.columns.next_multiple_of(width), 0.0);
            }
        }
        let mut chunks = Vec::new();
        for band in rows.chunks(height) {
            for left in (0..land.columns).step_by(width) {
                let bytes = band.iter().flat_map(|row| self.row(&row[left..][..width]));
                chunks.push(self.packing.pack(&Vec::from_iter(bytes)));
            }
        }
        chunks
    }

    fn row(&self, heights: &[f64]) -> Vec<u8> {
        let size = self.number.size();
        let mut words = Vec::from_iter(heights.iter().map(|&height| self.number.bits(height)));
        if self.predictor == Predictor::FloatingPoint {
            // The highest bytes of all the numbers come first, whatever the file's order.
            let places = (0..size).rev();
            let bytes = places.flat_map(|place| words.iter().map(move |word| word >> (8 * place)));
            let differences = differences(&Vec::from_iter(bytes));
            return differences.iter().map(|&byte| byte as u8).collect();
        }
        if self.predictor == Predictor::Differences {
            words = differences(&words);
        }
        words
            .iter()
            .flat_map(|&word| self.bytes(word, size))
            .collect()
    }
}

fn differences(words: &[u64]) -> Vec<u64> {
    let pairs = words.iter().zip([0].iter().chain(words));
    pairs
        .map(|(word, &before)| word.wrapping_sub(before))
        .collect()
}

impl Number {
    fn size(self) -> usize {
        match self {
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    fn bits(self, height: f64) -> u64 {
        match self {
            Self::F32 => (height as f32).to_bits().into(),
            Self::F64 => height.to_bits(),
            _ => height as i64 as u64,
        }
    }
}

impl Packing {
    fn pack(self, bytes: &[u8]) -> Vec<u8> {
        match self {
            Self::Plain => bytes.into(),
            Self::Lzw => lzw(bytes),
            Self::Deflate => {
                let mut packer = ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
                packer.write_all(bytes).unwrap();
                packer.finish().unwrap()
            }
        }
    }
}

/// The chunks here are too short to fill the table, so it is cleared only at the start.
fn lzw(bytes: &[u8]) -> Vec<u8> {
    const CLEAR: usize = 256;
    const END: usize = 257;

    let mut table = BTreeMap::new();
    let mut codes = Vec::new();
    let mut code = usize::from(bytes[0]);
    for &byte in &bytes[1..] {
        if let Some(&longer) = table.get(&(code, byte)) {
            code = longer;
        } else {
            table.insert((code, byte), END + 1 + codes.len());
            codes.push(code);
            code = byte.into();
        }
    }

    let mut bits = format!("{CLEAR:09b}");
    for (count, code) in codes.into_iter().chain([code, END]).enumerate() {
        let width = (END + 1 + count).ilog2() as usize + 1;
        bits += &format!("{code:0width$b}");
    }
    bits += "0000000";
    let starts = (0..bits.len() - 7).step_by(8);
    starts
        .map(|at| u8::from_str_radix(&bits[at..at + 8], 2).unwrap())
        .collect()
}
