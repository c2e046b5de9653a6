//! What a JPEG's markers say of it (ITU-T T.81, annex B), found without decoding anything.
//!
//! The decoder makes up whatever a file lacks, even in its strict mode, once it has met an end
//! marker. So the file's parts are counted here first.

use super::refusal::Refusal;
use crate::shade::Size;

/// The byte that every marker starts with.
const MARKER: u8 = 0xff;
const BASELINE_FRAME: u8 = 0xc0;
const EXTENDED_FRAME: u8 = 0xc1;
const PROGRESSIVE_FRAME: u8 = 0xc2;
const FIRST_RESTART: u8 = 0xd0;
const LAST_RESTART: u8 = 0xd7;
const END_OF_IMAGE: u8 = 0xd9;
const START_OF_SCAN: u8 = 0xda;
/// A block is 8 pixels square, and has a coefficient for each.
const BLOCK: usize = 64;

/// The parts of a file that is whole.
#[derive(Default)]
pub(super) struct Layout {
    pub size: Size,
    /// For each channel, its samples across and down in the two halves of a byte.
    pub sampling: Vec<u8>,
    /// Where the last scan's data stops.
    pub end_of_data: usize,
    is_progressive: bool,
    scans: usize,
    /// The number by which scans name the first channel, which holds the grey.
    first_channel: u8,
    /// One bit for each of the first channel's coefficients that has been given in full.
    finished_coefficients: u64,
    data_bytes: usize,
}

impl Layout {
    /// Whatever follows the end marker, such as a phone's video clip, is passed over.
    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let mut layout = Self::default();
        let mut at = next_marker(bytes, 2)?;
        while bytes[at + 1] != END_OF_IMAGE {
            let kind = bytes[at + 1];
            let body = segment_body(&bytes[at + 2..])?;
            // The marker and the length take two bytes each.
            let end = at + 4 + body.len();
            layout.note_segment(kind, body)?;
            at = next_marker(bytes, end)?;
            if kind == START_OF_SCAN {
                layout.data_bytes += at - end;
                layout.end_of_data = at;
            }
        }
        layout.check_whole()?;
        Ok(layout)
    }

    /// Whether all of the picture is in one scan, as it is in a camera's files.
    pub fn is_one_scan(&self) -> bool {
        self.scans == 1 && !self.is_progressive
    }

    fn note_segment(&mut self, kind: u8, body: &[u8]) -> Result<(), Refusal> {
        match kind {
            BASELINE_FRAME | EXTENDED_FRAME | PROGRESSIVE_FRAME => self.note_frame(kind, body),
            0xc3 | 0xf7 => Err(Refusal::Unsupported("a lossless JPEG")),
            0xc5..=0xc7 => Err(Refusal::Unsupported("a hierarchical JPEG")),
            0xc9..=0xcf => Err(Refusal::Unsupported("a JPEG with arithmetic coding")),
            START_OF_SCAN => self.note_scan(body),
            _ => Ok(()),
        }
    }

    fn note_frame(&mut self, kind: u8, body: &[u8]) -> Result<(), Refusal> {
        let Some((&[depth, ref size @ .., _], channels)) = body.split_first_chunk::<6>() else {
            return Err(Refusal::damaged("its frame header is too short"));
        };
        if depth == 12 {
            return Err(Refusal::Unsupported("a 12-bit JPEG"));
        }
        self.size = Size {
            rows: u16::from_be_bytes([size[0], size[1]]).into(),
            columns: u16::from_be_bytes([size[2], size[3]]).into(),
        };
        let (channels, _) = channels.as_chunks::<3>();
        self.first_channel = channels.first().map_or(0, |&[number, ..]| number);
        self.sampling = channels.iter().map(|&[_, sampling, _]| sampling).collect();
        self.is_progressive = kind == PROGRESSIVE_FRAME;
        Refusal::check_size(self.size.columns, self.size.rows)
    }

    fn note_scan(&mut self, body: &[u8]) -> Result<(), Refusal> {
        let &[_, ref channels @ .., first, last, precision] = body else {
            return Err(Refusal::damaged("a scan's header is too short"));
        };
        self.scans += 1;
        let mut numbers = channels.iter().step_by(2);
        let has_first_channel = numbers.any(|&number| number == self.first_channel);
        let bits_to_come = precision & 0x0f;
        if has_first_channel && bits_to_come == 0 {
            for coefficient in (first..=last).take_while(|&index| usize::from(index) < BLOCK) {
                self.finished_coefficients |= 1 << coefficient;
            }
        }
        Ok(())
    }

    fn check_whole(&self) -> Result<(), Refusal> {
        if self.sampling.is_empty() || self.scans == 0 {
            return Err(Refusal::damaged("it holds no picture"));
        }
        let lacks_scans = self.is_progressive && self.finished_coefficients != u64::MAX;
        // Even a blank block takes one bit.
        let lacks_data = 8 * self.data_bytes < self.size.count() / BLOCK;
        if lacks_scans || lacks_data {
            return Err(Refusal::Truncated);
        }
        Ok(())
    }
}

/// Where the next marker is, passing over a scan's data and the restarts within it.
fn next_marker(bytes: &[u8], from: usize) -> Result<usize, Refusal> {
    let mut pairs = bytes[from..].windows(2);
    let offset = pairs.position(|pair| {
        pair[0] == MARKER && !matches!(pair[1], 0 | MARKER | FIRST_RESTART..=LAST_RESTART)
    });
    offset.map(|offset| from + offset).ok_or(Refusal::Truncated)
}

/// What follows a segment's length, given the bytes from that length on.
fn segment_body(rest: &[u8]) -> Result<&[u8], Refusal> {
    let (length, rest) = rest.split_first_chunk::<2>().ok_or(Refusal::Truncated)?;
    // The length counts its own two bytes.
    let Some(length) = u16::from_be_bytes(*length).checked_sub(2) else {
        return Err(Refusal::damaged("a segment has no length"));
    };
    rest.get(..length.into()).ok_or(Refusal::Truncated)
}
