//! Why a picture is not read.

/// More than any camera's usual picture, and few enough for a JPEG to be decoded whole.
const MAX_MEGAPIXELS: u64 = 120;
/// The longest side that a JPEG can have.
pub(super) const MAX_SIDE: usize = 65_535;

/// What is wrong with a file. The message follows the file's name.
#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("it is empty")]
    Empty,
    #[error("it is not a PNG or JPEG image")]
    Unknown,
    /// It holds what the file is, such as "a WebP image".
    #[error("it is {0}, which cannot be read; save the picture as a PNG or an ordinary JPEG")]
    Unsupported(&'static str),
    #[error("it is truncated: it ends before the picture does; copy or download it again")]
    Truncated,
    #[error("it is damaged ({0}); copy it again, or save it anew from a program that opens it")]
    Damaged(String),
    #[error(
        "it is too large: {columns} x {rows} pixels, and the limit is {MAX_MEGAPIXELS} megapixels \
         and {MAX_SIDE} pixels a side; scale it down"
    )]
    Vast { columns: usize, rows: usize },
}

impl Refusal {
    /// `fault` may be a decoder's own message, whose quotes and full stop are dropped.
    pub fn damaged(fault: impl ToString) -> Self {
        let fault = fault.to_string();
        Self::Damaged(fault.trim_matches(['"', '.', ' ', '\n']).into())
    }

    /// Refuses a size that is past the limits, or is no size at all.
    pub fn check_size(columns: usize, rows: usize) -> Result<(), Self> {
        let pixels = columns as u64 * rows as u64;
        if pixels == 0 {
            return Err(Self::damaged("its width or height is zero"));
        }
        if columns.max(rows) > MAX_SIDE || pixels > MAX_MEGAPIXELS * 1_000_000 {
            return Err(Self::Vast { columns, rows });
        }
        Ok(())
    }
}
