//! Which way up a picture is, by its EXIF data.

use exif::{In, Reader, Tag};

use crate::shade::Raster;

/// What must be done to the stored pixels to show them upright, in the order of the fields.
#[derive(Clone, Copy, Default)]
pub(super) struct Orientation {
    /// Each stored row runs from right to left, or from the bottom up if it is a column.
    reverses_each_row: bool,
    /// The first stored row is at the bottom, or at the right if it is a column.
    reverses_row_order: bool,
    /// The stored rows are the picture's columns.
    transposes: bool,
}

impl Orientation {
    /// A picture whose EXIF data is missing or unreadable is upright as stored, as in any viewer.
    pub fn from_exif(exif: Option<&[u8]>) -> Self {
        let code = exif.and_then(orientation_code).unwrap_or(1);
        Self {
            reverses_each_row: matches!(code, 2 | 3 | 7 | 8),
            reverses_row_order: matches!(code, 3 | 4 | 6 | 7),
            transposes: matches!(code, 5..=8),
        }
    }

    pub fn transposes(self) -> bool {
        self.transposes
    }

    /// Turns rows that are in the file's order into a raster, whose first row is at the bottom.
    pub fn upright(self, stored: &Raster) -> Raster {
        let mut size = stored.size();
        if self.transposes {
            size = size.transposed();
        }
        Raster::from_fn(size, |column, row| {
            let from_top = size.rows - 1 - row;
            if self.transposes {
                self.stored_value(stored, from_top, column)
            } else {
                self.stored_value(stored, column, from_top)
            }
        })
    }

    fn stored_value(self, stored: &Raster, mut column: usize, mut row: usize) -> f32 {
        if self.reverses_each_row {
            column = stored.size().columns - 1 - column;
        }
        if self.reverses_row_order {
            row = stored.size().rows - 1 - row;
        }
        stored.get(column, row)
    }
}

/// The value of the orientation tag, which is from 1 to 8 if it is sound.
fn orientation_code(exif: &[u8]) -> Option<u32> {
    // Some programs copy a JPEG's label into a PNG's chunk along with the data.
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    // A fault in another tag, which editors often leave, must not lay the picture on its side.
    let tags = Reader::new()
        .continue_on_error(true)
        .read_raw(exif.to_vec())
        .or_else(|error| error.distill_partial_result(drop))
        .ok()?;
    let field = tags.get_field(Tag::Orientation, In::PRIMARY)?;
    field.value.get_uint(0)
}
