//! What the readers share: the part of a file that they read, and what they make of it.

use std::io;

use super::{
    Reasoned,
    grid::Grid,
    layout::{Layout, MOST_POINTS, too_large},
    placement::Placement,
    reading::{Encoding, Reading},
    reduce::Reducer,
    units::{FOOT, Units},
    window::Window,
};
use crate::geom::Vec2;

pub(super) const CUT_SHORT: &str = "it is cut short; download or export it again";

/// The most that is unpacked at once, for a file that cannot be read a row at a time.
pub(super) const MOST_MEGABYTES_AT_ONCE: usize = 256;

/// The part of a file that is to be read.
pub(super) struct Extract {
    pub layout: Layout,
    pub window: Window,
    is_south_first: bool,
    pub warnings: Vec<String>,
}

/// A file's heights as it gave them, cropped and reduced.
pub(super) struct Raster {
    pub extract: Extract,
    /// In metres.
    pub grid: Grid,
    pub encoding: Encoding,
    /// The metres from one height that the file can hold to the next, if it has whole numbers.
    pub step: Option<f64>,
}

/// How a file's values become metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Scale {
    pub factor: f64,
    pub offset: f64,
}

impl Scale {
    pub const METRES: Self = Self::times(1.0);

    pub const fn times(factor: f64) -> Self {
        Self {
            factor,
            offset: 0.0,
        }
    }

    pub fn metres(&self, value: f64) -> f64 {
        value * self.factor + self.offset
    }
}

impl Extract {
    pub fn new(layout: Layout, reading: &Reading) -> Reasoned<Self> {
        layout.check()?;
        let crop = reading.crop.unwrap_or_default();
        Ok(Self {
            layout,
            window: crop.window(&layout)?,
            is_south_first: false,
            warnings: Vec::from_iter(crop.overhang(&layout)),
        })
    }

    /// For a picture of this width and height.
    pub fn of_picture(
        (columns, rows): (u32, u32),
        placement: Option<Placement>,
        reading: &Reading,
    ) -> Reasoned<Self> {
        let map = placement.map(|placement| placement.map(rows as usize));
        let layout = Layout {
            columns: columns as usize,
            rows: rows as usize,
            map: map.transpose()?,
        };
        Ok(Self {
            is_south_first: placement.is_some_and(Placement::is_south_first),
            ..Self::new(layout, reading)?
        })
    }

    /// Refuses a file that has too many points to be read through, as it must be whatever the crop.
    pub fn check_as_stream(&self) -> Reasoned {
        let Layout { columns, rows, .. } = self.layout;
        if columns.saturating_mul(rows) > MOST_POINTS {
            return Err(too_large(columns, rows));
        }
        Ok(())
    }

    /// The window, with its rows counted from the first that the file stores.
    pub fn stored_window(&self) -> Window {
        let mut window = self.window;
        if self.is_south_first {
            window.top = self.layout.rows - window.row_range().end;
        }
        window
    }

    /// It takes the rows of the [`stored_window`](Self::stored_window).
    pub fn reducer(&self) -> Reducer {
        let cell = self.layout.cell_in(self.window);
        Reducer::new(self.stored_window(), cell.unwrap_or(Vec2::splat(1.0)))
    }

    /// The scale of heights whose unit the file does not give. They are taken to be in feet if its
    /// coordinates are, as is the custom.
    pub fn assume_scale(&mut self) -> Scale {
        match self.layout.map.map(|map| map.units) {
            // The US survey foot is longer by two millionths.
            Some(Units::Length(unit)) if (unit - FOOT).abs() < 1e-5 => {
                let warning = "its map is in feet, so its heights are taken to be; \
                               if they are not, give --heights-range";
                self.warnings.push(warning.into());
                Scale::times(unit)
            }
            _ => Scale::METRES,
        }
    }

    /// The heights that `reducer` was given.
    pub fn finish(self, reducer: &Reducer, encoding: Encoding, scale: Scale) -> Raster {
        let mut grid = reducer.grid();
        if self.is_south_first {
            grid.values = grid
                .values
                .rchunks(grid.columns)
                .flatten()
                .copied()
                .collect();
        }
        for value in &mut grid.values {
            *value = scale.metres(*value);
        }
        Raster {
            extract: self,
            grid,
            encoding,
            step: reducer.is_whole().then_some(scale.factor.abs()),
        }
    }
}

/// Refuses an encoding for a file that holds plain numbers.
pub(super) fn check_is_not_encoded(reading: &Reading) -> Reasoned {
    match reading.encoding {
        None | Some(Encoding::Metres) => Ok(()),
        Some(encoding) => Err(format!(
            "it holds heights as numbers, so --heights-encoding must be auto, not {encoding}"
        )),
    }
}

/// `value`, or NaN if it stands for a missing height: either the file says so with `no_data`, or
/// it is one of those that programs use without saying.
pub(super) fn unless_missing(value: f64, no_data: Option<f64>) -> f64 {
    const CUSTOMARY: [f64; 5] = [-9999.0, -32767.0, -32768.0, -99999.0, -999_999.0];
    /// The ends of the 32-bit types are beyond this, and no height in millimetres is.
    const ABSURD: f64 = 1e8;

    // A header often has more or fewer digits than the values, which are in single precision.
    let is_declared = no_data.is_some_and(|no_data| no_data as f32 == value as f32);
    if is_declared || value.abs() > ABSURD || (value < 0.0 && CUSTOMARY.contains(&value)) {
        return f64::NAN;
    }
    value
}

/// The reason why a file could not be read to its end.
pub(super) fn unreadable(error: io::Error) -> String {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => CUT_SHORT.into(),
        io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => damaged(error),
        _ => format!("it cannot be read: {error}"),
    }
}

/// The reason why a file that a decoder finds fault with is not read.
pub(super) fn damaged(fault: impl std::fmt::Display) -> String {
    format!("it is damaged ({fault}); download or export it again")
}
