//! Where a picture lies, as a GeoTIFF's tags or a world file give it.

use super::{Reasoned, layout::Map, units::Units};
use crate::geom::{Point, Vec2};

/// Where a grid lies as its file stores it, which may be turned, or with south first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placement {
    /// The outer corner of the first cell.
    pub corner: Point,
    /// From one column to the next.
    pub across: Vec2,
    /// From one row to the next.
    pub down: Vec2,
    pub units: Option<Units>,
}

impl Placement {
    /// The same grid, of this many `rows`, with north at the top.
    pub fn map(self, rows: usize) -> Reasoned<Map> {
        /// The tangent of the largest turn that is taken for none: about half a degree.
        const SLIGHT_TURN: f64 = 0.01;

        let is_turned = self.across.y.abs() > SLIGHT_TURN * self.across.x
            || self.down.x.abs() > SLIGHT_TURN * self.down.y.abs();
        if is_turned {
            return Err("its rows do not run from west to east; gdalwarp turns it north up".into());
        }
        let far_corner = self.corner + self.down * rows as f64;
        let map = Map {
            west: self.corner.x,
            north: self.corner.y.max(far_corner.y),
            cell_width: self.across.x,
            cell_depth: self.down.y.abs(),
            units: Units::Length(1.0),
        };
        Ok(map.in_units(self.units, rows))
    }

    pub fn is_south_first(self) -> bool {
        self.down.y > 0.0
    }
}
