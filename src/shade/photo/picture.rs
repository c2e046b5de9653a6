//! A grey picture, and its place on the page.

use std::fmt;

use super::raster::{Raster, Size};
use crate::{
    Error, Result,
    geom::{Coords, Number, Point, Rect},
};

/// A grey picture to use as a tone. [`read_photo`](crate::format::read_photo) gets one from a file.
///
/// It starts with its bottom left corner at the origin, and each pixel a millimetre wide.
/// [`fit`](Self::fit) puts it on the page. Its methods leave it alone and return a new picture.
///
/// ```
/// use inkcap::{
///     prelude::*,
///     shade::{Engraver, Photo},
/// };
///
/// // Black on the left, and white on the right.
/// let ramp = Photo::new(4, 2, &[0.0, 0.3, 0.7, 1.0, 0.0, 0.3, 0.7, 1.0])?;
/// let photo = ramp.fit(Rect::new(0.0, 0.0, 40.0, 40.0), 0.3)?;
/// assert_eq!(photo.bounds(), Rect::new(0.0, 10.0, 40.0, 30.0));
/// assert!(photo.tone((2, 20)) > 0.99);
///
/// let lines = Engraver::lines().shade(&photo.bounds(), 0.3, |p| photo.tone(p), photo.flow(30))?;
/// assert!(lines.length() > 1000.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone)]
pub struct Photo {
    bounds: Rect,
    /// The tone: each cell's darkness times its opacity. The first row is at the bottom.
    pub(super) ink: Raster,
    pub(super) opacity: Raster,
}

impl Photo {
    /// A picture is read or fitted into no more cells than this.
    pub(crate) const MAX_CELLS: f64 = 4e6;

    /// A picture of your own making. `greys` run from 0 for black to 1 for white, in rows from the
    /// top left. A pixel that is NaN is transparent.
    ///
    /// # Errors
    /// If there are no greys, or not `columns` times `rows` of them.
    pub fn new(columns: usize, rows: usize, greys: &[f64]) -> Result<Self> {
        if greys.is_empty() || columns.checked_mul(rows) != Some(greys.len()) {
            let count = greys.len();
            let reason =
                format!("{count} greys do not make a picture of {columns} x {rows} pixels");
            return Err(Error::invalid("photo", reason));
        }
        let size = Size { columns, rows };
        let greys = Raster::from_fn(size, |column, row| {
            greys[(rows - 1 - row) * columns + column].clamp(0.0, 1.0) as f32
        });
        let ink = greys.map(|grey| if grey.is_nan() { 0.0 } else { 1.0 - grey });
        let opacity = greys.map(|grey| if grey.is_nan() { 0.0 } else { 1.0 });
        Ok(Self::from_rasters(size, ink, opacity))
    }

    /// `pixels` is the picture's own size, which the rasters may have been reduced from.
    pub(crate) fn from_rasters(pixels: Size, ink: Raster, opacity: Raster) -> Self {
        Self {
            bounds: Rect::new(0.0, 0.0, pixels.columns as f64, pixels.rows as f64),
            ink,
            opacity,
        }
    }

    /// The picture as large as fits in the middle of `frame`, in its own proportions. Detail that
    /// is finer than the pen is averaged away.
    ///
    /// # Errors
    /// If `pen_width`, or the frame's width or height, is not above zero.
    pub fn fit(&self, frame: Rect, pen_width: impl Number) -> Result<Self> {
        self.fit_for_pen(frame.abs(), pen_width.number())
    }

    fn fit_for_pen(&self, frame: Rect, pen_width: f64) -> Result<Self> {
        Error::unless_positive("pen width", pen_width)?;
        Error::unless_positive("width of a photo's frame", frame.width())?;
        Error::unless_positive("height of a photo's frame", frame.height())?;
        let scale_across = frame.width() / self.bounds.width();
        let scale_up = frame.height() / self.bounds.height();
        let extent = self.bounds.size() * scale_across.min(scale_up);

        // The last bound is for a picture so thin that it is less than a cell high.
        let cell = pen_width
            .max((extent.area() / Self::MAX_CELLS).sqrt())
            .max(extent.max_side() / Self::MAX_CELLS.sqrt() / 8.0);
        let size = Size::rounded(extent.width / cell, extent.height / cell);
        Ok(Self {
            bounds: Rect::from_center_size(frame.center(), extent),
            ink: self.ink.resized(size),
            opacity: self.opacity.resized(size),
        })
    }

    /// Where the picture is.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// How dark the picture is at a point, from 0 for white to 1 for black. It is 0 where the
    /// picture is transparent, and beyond its bounds.
    pub fn tone(&self, point: impl Coords) -> f64 {
        let point = point.point();
        let is_inside = self.bounds.union_pt(point) == self.bounds && point.is_finite();
        if !is_inside {
            return 0.0;
        }
        self.ink.at(self.place_of(point)).clamp(0.0, 1.0)
    }

    /// The picture with its lights as the tone, for pale ink on dark paper. What is transparent
    /// stays bare.
    #[must_use]
    pub fn negative(&self) -> Self {
        self.with_ink(self.opacity.zip(&self.ink, |opacity, ink| opacity - ink))
    }

    pub(super) fn with_ink(&self, ink: Raster) -> Self {
        Self {
            bounds: self.bounds,
            ink,
            opacity: self.opacity.clone(),
        }
    }

    /// Where a point of the page is on the rasters.
    pub(super) fn place_of(&self, point: Point) -> Point {
        let size = self.ink.size();
        Point::new(
            (point.x - self.bounds.x0) / self.bounds.width() * size.columns as f64,
            (point.y - self.bounds.y0) / self.bounds.height() * size.rows as f64,
        )
    }

    /// Where a place on the rasters is on the page.
    #[cfg(feature = "photos")]
    pub(super) fn point_of(&self, place: Point) -> Point {
        let size = self.ink.size();
        Point::new(
            self.bounds.x0 + place.x / size.columns as f64 * self.bounds.width(),
            self.bounds.y0 + place.y / size.rows as f64 * self.bounds.height(),
        )
    }
}

impl fmt::Debug for Photo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Photo")
            .field("bounds", &self.bounds)
            .finish_non_exhaustive()
    }
}
