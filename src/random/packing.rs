//! Filling a shape with circles.
//!
//! Centres are picked from a fine jittered grid of spots, in rounds of ever smaller circles. Each
//! circle is as large as its round and its room allow, and then tells the spots near it how much
//! room it has left them. That takes time in proportion to its area, so the whole is linear.

use std::ops::Range;

use super::Rng;
use crate::{
    Error, Result,
    geom::{AsLines, Circle, Mask, Number, Point, Polyline, Rect, SpatialIndex, Vec2, is_tame},
};

/// The distance between spots, in smallest radii.
const PITCH: f64 = 0.5;
/// The largest area, in squares one smallest radius wide: A3 with circles of 0.25 mm.
const MAX_SQUARES: u64 = 2_000_000;
/// Each round's circles are this much smaller than the last's.
const SHRINK: f64 = 0.8;
/// How many spots the first round tries, for each square of the area that is one radius wide.
/// Fewer leave more room for the middle sizes.
const FIRST_EFFORT: f64 = 0.2;
/// Each round tries this much harder than the last.
const EFFORT_GROWTH: f64 = 2.0;

impl Rng {
    /// Circles that fill `shape` without overlapping, with radii from `smallest` to `largest`.
    ///
    /// The large ones come first, and many touch. No gap is left that would hold a circle of twice
    /// the smallest radius. For bare paper between them, draw each a little smaller.
    ///
    /// ```
    /// use inkcap::prelude::*;
    ///
    /// let dish = Polyline::circle((30, 30), 25);
    /// let mut bubbles = Lines::new();
    /// for circle in Rng::new(1).pack_circles(&dish, 1, 6)? {
    ///     bubbles.push(Polyline::circle(circle.center, circle.radius - 0.3));
    /// }
    /// assert!(bubbles.len() > 50);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `smallest` is not above zero, `largest` is less, the shape has a point that is not
    /// finite, or its bounds hold over 2,000,000 squares one smallest radius wide.
    pub fn pack_circles<Kind>(
        &mut self,
        shape: &impl AsLines<Kind>,
        smallest: impl Number,
        largest: impl Number,
    ) -> Result<Vec<Circle>> {
        pack(&shape.as_lines(), smallest.number(), largest.number(), self)
    }
}

fn pack(shape: &[Polyline], smallest: f64, largest: f64, rng: &mut Rng) -> Result<Vec<Circle>> {
    Error::unless_positive("smallest radius", smallest)?;
    Error::unless_between("largest radius", largest, smallest..=f64::INFINITY)?;
    if !is_tame(shape) {
        let reason = "it has a point that is not a finite number; look for a division by zero";
        return Err(Error::invalid("shape", reason));
    }
    let mask = Mask::new(shape);
    let bounds = mask.bounds().unwrap_or_default();
    let mut most = largest.min(0.5 * bounds.size().min_side());
    if most < smallest {
        return Ok(Vec::new());
    }
    let squares = (bounds.width() / smallest) * (bounds.height() / smallest);
    let what = "square smallest radii of area";
    Error::unless_within(squares, MAX_SQUARES, what, "pack larger circles")?;

    let mut packing = Packing::new(shape, mask, Spots::new(bounds, PITCH * smallest, rng));
    let mut open: Vec<u32> = (0..packing.spots.all.len() as u32).collect();
    rng.shuffle(&mut open);
    let mut effort = FIRST_EFFORT;
    while SHRINK * most > smallest {
        let least = SHRINK * most;
        let tries = effort * bounds.area() / (least * least);
        let tries = (tries.ceil() as usize).min(open.len());
        packing.round(&open[..tries], least, most);
        // The next round starts with spots that this one has not tried.
        open.rotate_left(tries);
        effort *= EFFORT_GROWTH;
        most = least;
    }
    packing.round(&open, smallest, most);
    Ok(packing.circles)
}

struct Packing {
    mask: Mask,
    outline: SpatialIndex,
    spots: Spots,
    circles: Vec<Circle>,
}

impl Packing {
    fn new(shape: &[Polyline], mask: Mask, spots: Spots) -> Self {
        let mut outline = SpatialIndex::new();
        for ring in shape {
            outline.add_lines(&ring.close());
        }
        Self {
            mask,
            outline,
            spots,
            circles: Vec::new(),
        }
    }

    /// Puts a circle with a radius from `least` to `most` on each of these spots that has room.
    fn round(&mut self, spots: &[u32], least: f64, most: f64) {
        for &index in spots {
            let Spot { center, room } = self.spots.all[index as usize];
            if room < least {
                continue;
            }
            // The outline is slower to ask, so it is left until the circles have had their say.
            let room = room.min(self.depth_of(center));
            self.spots.all[index as usize].room = room;
            if room >= least {
                let circle = Circle::new(center, room.min(most));
                self.spots.make_way_for(circle, most);
                self.circles.push(circle);
            }
        }
    }

    /// How far `point` is inside the shape, or zero if it is outside.
    fn depth_of(&self, point: Point) -> f64 {
        if !self.mask.contains(point) {
            return 0.0;
        }
        let edge = self.outline.nearest(point);
        edge.map_or(0.0, |edge| edge.distance)
    }
}

/// A place where a circle might go.
#[derive(Clone, Copy)]
struct Spot {
    center: Point,
    /// The distance to the nearest circle, if that is near enough to matter.
    room: f64,
}

/// One spot in each cell of a grid, row by row.
struct Spots {
    origin: Point,
    pitch: f64,
    columns: usize,
    rows: usize,
    all: Vec<Spot>,
}

impl Spots {
    fn new(bounds: Rect, pitch: f64, rng: &mut Rng) -> Self {
        let origin = bounds.origin();
        let columns = (bounds.width() / pitch).ceil() as usize;
        let rows = (bounds.height() / pitch).ceil() as usize;
        let mut all = Vec::with_capacity(columns * rows);
        for row in 0..rows {
            for column in 0..columns {
                let x = column as f64 + rng.unit();
                let y = row as f64 + rng.unit();
                all.push(Spot {
                    center: origin + Vec2::new(x, y) * pitch,
                    room: f64::INFINITY,
                });
            }
        }
        Self {
            origin,
            pitch,
            columns,
            rows,
            all,
        }
    }

    /// Takes room from the spots near `circle`. No later circle has a radius above `most`.
    fn make_way_for(&mut self, circle: Circle, most: f64) {
        let reach = circle.radius + most;
        let offset = circle.center - self.origin;
        let columns = self.cells_near(offset.x, reach, self.columns);
        for row in self.cells_near(offset.y, reach, self.rows) {
            for spot in &mut self.all[row * self.columns..][columns.clone()] {
                let room = spot.center.distance(circle.center) - circle.radius;
                spot.room = spot.room.min(room);
            }
        }
    }

    /// The cells, in a row or column of `count`, that are within `reach` of `offset` along it.
    fn cells_near(&self, offset: f64, reach: f64, count: usize) -> Range<usize> {
        let first = ((offset - reach) / self.pitch) as usize;
        let last = ((offset + reach) / self.pitch) as usize;
        first..count.min(last + 1)
    }
}
