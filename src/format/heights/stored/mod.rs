//! Heights as a recipe holds them. `docs/formats.md` defines this form, and it is kept for good.
//!
//! After a mark with the version comes base 64 of a zlib stream, whose checksum guards it all. In
//! the stream are one line of JSON, and then the `levels`.

mod base64;
mod levels;

use std::io::Read;

use flate2::{
    Compression,
    bufread::{ZlibDecoder, ZlibEncoder},
};
use serde::{Deserialize, Serialize};

use super::{
    Reasoned,
    grid::Grid,
    survey::{Origin, Survey},
};
use crate::nature::terrain::Heights;
use levels::{Corrections, MOST_BYTES_EACH, Target};

/// What every version starts with. Its number and a colon follow.
const NAME: &str = "heights";
const VERSION: &str = "1";

/// The longest text that is written. Linux lets one argument of a command have 131,072 bytes, and
/// the studio's copied command has the heights in one.
const MOST_CHARACTERS: usize = 128_000;
/// The most columns or rows that are read.
const LONGEST_SIDE: usize = 1024;
const MOST_HEADER_BYTES: usize = 4096;

#[derive(Serialize, Deserialize)]
struct Header {
    columns: usize,
    rows: usize,
    /// The metres between columns, and between rows.
    cell: [f64; 2],
    /// The height of level zero, in metres.
    base: f64,
    /// The metres from one level to the next.
    step: f64,
    /// How coarse the large corrections are.
    spread: u8,
    /// Whether level zero is the sea.
    sea: bool,
    origin: Origin,
}

/// How closely heights are kept.
#[derive(Clone, Copy)]
struct Precision {
    /// The level of the highest point. That of the lowest is zero.
    top_level: u16,
    spread: u8,
}

/// Whether `text` claims to be stored heights, of this version or any other.
pub(crate) fn is_stored(text: &str) -> bool {
    version_and_data(text).is_some()
}

fn version_and_data(text: &str) -> Option<(&str, &str)> {
    let (version, data) = text.trim_start().strip_prefix(NAME)?.split_once(':')?;
    version.parse::<u16>().is_ok().then_some((version, data))
}

/// `survey` as text, as closely as fits in [`MOST_CHARACTERS`].
pub(crate) fn store_survey(survey: &Survey) -> String {
    let grid = survey.grid();
    let is_exact = exact_cells(&grid);
    let precisions = Precision::finest_first();

    // A bisection.
    let mut untried = &precisions[..];
    let mut best = None;
    // Most small grids fit at the finest, so that is tried first.
    let mut middle = 0;
    while let Some(&precision) = untried.get(middle) {
        let text = write(survey, &is_exact, precision);
        if text.len() <= MOST_CHARACTERS {
            best = Some(text);
            untried = &untried[..middle];
        } else {
            untried = &untried[middle + 1..];
        }
        middle = untried.len() / 2;
    }
    // Should even three levels be too long, they are written all the same.
    best.unwrap_or_else(|| write(survey, &is_exact, precisions[precisions.len() - 1]))
}

impl Precision {
    /// First the large corrections grow coarse, and then the levels themselves.
    fn finest_first() -> Vec<Self> {
        const MOST_LEVELS: u16 = 16_384;
        const SPREADS: [u8; 5] = [0, 1, 2, 4, 8];

        let mut all = Vec::from(SPREADS.map(|spread| Self {
            top_level: MOST_LEVELS,
            spread,
        }));
        while let Some(&last) = all.last().filter(|last| last.top_level > 2) {
            all.push(Self {
                top_level: last.top_level - last.top_level.div_ceil(8),
                ..last
            });
        }
        all
    }
}

/// For each cell, whether it must be stored exactly: it is the summit or the lowest point, or is
/// part of a sheet of water, which must stay level up to its shore.
fn exact_cells(grid: &Grid) -> Vec<bool> {
    let extremes = [grid.lowest(), grid.highest()];
    let mut is_exact: Vec<bool> = grid.values.iter().map(|at| extremes.contains(at)).collect();
    for index in (0..is_exact.len()).filter(|&index| grid.is_flat_at(index)) {
        is_exact[index] = true;
        for other in grid.neighbours(index) {
            is_exact[other] = true;
        }
    }
    is_exact
}

fn write(survey: &Survey, is_exact: &[bool], precision: Precision) -> String {
    let heights = &survey.heights;
    let base = heights.lowest();
    let header = Header {
        columns: heights.columns(),
        rows: heights.rows(),
        cell: [heights.cell().x, heights.cell().y],
        base,
        step: (heights.highest() - base) / f64::from(precision.top_level),
        spread: precision.spread,
        sea: heights.sea_level().is_some(),
        origin: survey.origin,
    };
    let targets: Vec<Target> = (heights.values().iter().zip(is_exact))
        .map(|(&height, &is_exact)| Target {
            level: header.level_of(height),
            is_exact,
        })
        .collect();

    let mut bytes = serde_json::to_vec(&header).expect("a header is plain numbers");
    bytes.push(b'\n');
    bytes.extend(Corrections::new(header.spread).encode(&targets, header.columns));
    let mut packed = Vec::new();
    ZlibEncoder::new(&bytes[..], Compression::default())
        .read_to_end(&mut packed)
        .expect("memory can be read");
    format!("{NAME}{VERSION}:{}", base64::encode(&packed))
}

impl Header {
    /// Only the lowest points have level zero, so that a low shore is not taken for the sea.
    fn level_of(&self, height: f64) -> u16 {
        if height == self.base {
            return 0;
        }
        (((height - self.base) / self.step).round() as u16).max(1)
    }

    fn is_sound(&self) -> bool {
        let Origin { layout, held, .. } = self.origin;
        let [left, top, right, bottom] = held;
        self.columns.min(self.rows) >= 2
            && self.columns.max(self.rows) <= LONGEST_SIDE
            && self.step >= 0.0
            && layout.check().is_ok()
            && left < right
            && top < bottom
    }
}

/// The survey that [`store_survey`] made `text` from, as closely as it was kept.
pub(crate) fn restore_survey(text: &str) -> Reasoned<Survey> {
    match version_and_data(text) {
        Some((VERSION, data)) => read(data).ok_or_else(|| {
            "the stored heights are damaged or cut short; give the file again with --heights".into()
        }),
        Some((version, _)) => Err(format!(
            "the heights are stored in version {version} of their format, which needs a newer inkcap"
        )),
        None => Err("a file of heights can be named only on the command line".into()),
    }
}

fn read(data: &str) -> Option<Survey> {
    let bytes = unpack(&base64::decode(data)?)?;
    let line_end = bytes
        .iter()
        .take(MOST_HEADER_BYTES)
        .position(|&byte| byte == b'\n')?;
    let header = serde_json::from_slice(&bytes[..line_end]).ok();
    let header = header.filter(Header::is_sound)?;

    let levels = Corrections::new(header.spread).decode(&bytes[line_end + 1..], header.columns)?;
    if levels.len() != header.columns * header.rows {
        return None;
    }
    let values = levels
        .iter()
        .map(|&level| header.base + header.step * f64::from(level));
    let heights = Heights::new(header.columns, header.cell, values).ok()?;
    Some(Survey::new(
        heights,
        header.sea.then_some(header.base),
        header.origin,
    ))
}

/// Gives nothing for a stream that is damaged, or that is longer than any grid.
fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let limit = MOST_HEADER_BYTES + MOST_BYTES_EACH * LONGEST_SIDE * LONGEST_SIDE;
    let mut stream = ZlibDecoder::new(packed).take(limit as u64 + 1);
    let mut bytes = Vec::new();
    stream.read_to_end(&mut bytes).ok()?;
    (bytes.len() <= limit).then_some(bytes)
}
