//! A grid of whole levels as about one byte each, most of them small.
//!
//! This is differential pulse-code modulation. Each level is foretold by the plane through three
//! that came before it, and a byte gives the correction. Large corrections are rounded more than
//! small ones, so plains keep their gentle slopes, and errors hide on rough ground. The encoder
//! foretells from what the decoder will have, so errors do not add up.

/// The byte that is followed by a level in full, as two bytes with the high one first.
const IN_FULL: u8 = 255;
/// The number of corrections in each direction, with zero.
const SIZES: usize = 128;

/// The most bytes that one level takes.
pub(super) const MOST_BYTES_EACH: usize = 3;

/// A level that is to be stored.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub level: u16,
    /// Whether it must come back just as it is.
    pub is_exact: bool,
}

/// The corrections that a byte can give.
pub(super) struct Corrections([i64; SIZES]);

impl Corrections {
    /// Each gap between two corrections is `spread` eighths of a level wider than the one before.
    pub fn new(spread: u8) -> Self {
        Self(std::array::from_fn(|size| {
            let size = size as i64;
            size + i64::from(spread) * size * (size - 1) / 16
        }))
    }

    /// No level that is above zero comes back as zero, so land never turns to sea.
    pub fn encode(&self, targets: &[Target], columns: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(targets.len());
        let mut levels = Vec::with_capacity(targets.len());
        for target in targets {
            let foretold = foretell(&levels, columns);
            let byte = self.nearest(i64::from(target.level) - foretold);
            let near = byte.and_then(|byte| Some((byte, self.correct(foretold, byte)?)));
            match near {
                Some((byte, level)) if level == target.level || (!target.is_exact && level > 0) => {
                    bytes.push(byte);
                    levels.push(level);
                }
                _ => {
                    bytes.push(IN_FULL);
                    bytes.extend(target.level.to_be_bytes());
                    levels.push(target.level);
                }
            }
        }
        bytes
    }

    /// Gives nothing if `bytes` stop within a level, or lead to one that is too high.
    pub fn decode(&self, bytes: &[u8], columns: usize) -> Option<Vec<u16>> {
        let mut levels = Vec::new();
        let mut bytes = bytes.iter().copied();
        while let Some(byte) = bytes.next() {
            levels.push(match byte {
                IN_FULL => u16::from_be_bytes([bytes.next()?, bytes.next()?]),
                _ => self.correct(foretell(&levels, columns), byte)?,
            });
        }
        Some(levels)
    }

    /// Even bytes correct upward, and odd ones downward. No level is under zero.
    fn correct(&self, foretold: i64, byte: u8) -> Option<u16> {
        let size = self.0[usize::from(byte.div_ceil(2))];
        let correction = if byte.is_multiple_of(2) { size } else { -size };
        (foretold + correction).max(0).try_into().ok()
    }

    /// The byte whose correction is nearest to `wanted`, unless that is beyond them all.
    fn nearest(&self, wanted: i64) -> Option<u8> {
        let distance = wanted.abs();
        let above = self.0.iter().position(|&size| size >= distance)?;
        let below = above.saturating_sub(1);
        let is_below_nearer = distance - self.0[below] <= self.0[above] - distance;
        let size = if is_below_nearer { below } else { above };
        Some((2 * size - usize::from(wanted < 0 && size > 0)) as u8)
    }
}

/// The likely next level after `levels`.
fn foretell(levels: &[u16], columns: usize) -> i64 {
    let index = levels.len();
    if index < columns {
        return levels.last().map_or(0, |&west| west.into());
    }
    let north = i64::from(levels[index - columns]);
    if index.is_multiple_of(columns) {
        return north;
    }
    let west = i64::from(levels[index - 1]);
    let north_west = i64::from(levels[index - columns - 1]);
    west + north - north_west
}
