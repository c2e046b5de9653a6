//! Where a page lies on a machine.

use super::{
    Machine,
    profile::{Origin, XAxis, YAxis},
};
use crate::{
    Error, Result,
    drawing::{Drawing, Page},
    geom::{Affine, Point, Rect},
};

/// Ink this far beyond the bed, in millimetres, is rounding, and less than a motor's step.
const OVERHANG: f64 = 0.005;

impl Machine {
    /// The point of the page that lies at the machine's origin.
    pub(crate) fn home(&self, page: Page) -> Point {
        self.origin_of(page.rect())
    }

    /// That point, in words.
    #[cfg(feature = "serial")]
    pub(crate) fn origin_name(&self) -> &'static str {
        match self.profile.origin {
            Origin::BottomLeft => "bottom left corner",
            Origin::BottomRight => "bottom right corner",
            Origin::TopLeft => "top left corner",
            Origin::TopRight => "top right corner",
            Origin::Center => "centre",
        }
    }

    fn origin_of(&self, rect: Rect) -> Point {
        match self.profile.origin {
            Origin::BottomLeft => Point::new(rect.x0, rect.y0),
            Origin::BottomRight => Point::new(rect.x1, rect.y0),
            Origin::TopLeft => Point::new(rect.x0, rect.y1),
            Origin::TopRight => Point::new(rect.x1, rect.y1),
            Origin::Center => rect.center(),
        }
    }

    /// Whether all the ink is on the bed, with the page laid at the origin.
    pub(crate) fn reaches(&self, drawing: &Drawing) -> bool {
        self.covers(drawing.page(), drawing.bounds())
    }

    /// The bed, with the origin at zero and the page's axes.
    fn bed(&self) -> Rect {
        let bed = Rect::new(0.0, 0.0, self.profile.bed[0], self.profile.bed[1]);
        bed - self.origin_of(bed).to_vec2()
    }

    fn axes(&self) -> Affine {
        let sign = |forward: bool| if forward { 1.0 } else { -1.0 };
        let [x, y] = [
            self.profile.x_axis == XAxis::Right,
            self.profile.y_axis == YAxis::Up,
        ]
        .map(sign);
        Affine::scale_non_uniform(x, y)
    }

    /// The bed in the machine's own coordinates.
    #[cfg(feature = "serial")]
    pub(super) fn travel_limits(&self) -> Rect {
        self.axes().transform_rect_bbox(self.bed())
    }

    fn covers(&self, page: Page, ink: Option<Rect>) -> bool {
        let bed = self.bed() + self.home(page).to_vec2();
        ink.is_none_or(|ink| bed.inset(OVERHANG).contains_rect(ink))
    }

    /// Whether the ink is on the bed only with the page turned a quarter.
    pub(crate) fn turns(&self, drawing: &Drawing) -> bool {
        let (page, turn) = drawing.page().turned();
        page != drawing.page()
            && !self.reaches(drawing)
            && self.covers(
                page,
                drawing.bounds().map(|ink| turn.transform_rect_bbox(ink)),
            )
    }

    /// The map from the page to the machine's coordinates, if it keeps the ink on the bed.
    pub(crate) fn place(&self, drawing: &Drawing, may_turn: bool) -> Result<Affine> {
        let (page, turn) = match drawing.bounds() {
            _ if may_turn && self.turns(drawing) => drawing.page().turned(),
            Some(ink) if !self.reaches(drawing) => return Err(self.out_of_reach(ink)),
            _ => (drawing.page(), Affine::IDENTITY),
        };
        Ok(self.axes() * Affine::translate(-self.home(page).to_vec2()) * turn)
    }

    fn out_of_reach(&self, ink: Rect) -> Error {
        let [width, height] = self.profile.bed;
        let page = format!("--page {width}x{height}");
        let remedy = if ink.width() <= width && ink.height() <= height {
            format!("{page} centres it at its true size, and with --fit it fills the bed")
        } else {
            format!("scale it down with {page} --fit, or run its sketch again for that page")
        };
        Error::Plotter {
            reason: format!(
                "the drawing goes beyond the {width} x {height} mm bed of {}: its ink is {:.1} x {:.1} mm, from \
                 ({:.1}, {:.1}) on the page; {remedy}",
                self.name(),
                ink.width(),
                ink.height(),
                ink.x0,
                ink.y0
            ),
        }
    }
}
