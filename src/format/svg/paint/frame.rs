//! The file's own page, wherever it has been put.

use super::{
    area::Area,
    clip::{Clip, SLACK},
    sheet::Sheet,
};
use crate::geom::{Affine, Lines, Polyline, Rect};

/// A fill that comes within this share of the page's size of every edge covers the page.
const PAPER_SHORTFALL: f64 = 0.005;
/// A fill's own stroke may make up this share of the page's size, at each edge.
const WIDEST_BORDER: f64 = 0.1;

pub struct Frame {
    page: Rect,
    /// The page as a clip, unless ink may lie beyond it.
    edge: Option<Clip>,
    /// What a fill must cover to be the paper.
    view: Rect,
}

impl Frame {
    pub fn new(sheet: &Sheet, place: Affine, crops: bool) -> Self {
        let page = place.transform_rect_bbox(sheet.rect);
        let view = place.transform_rect_bbox(sheet.view);
        Self {
            page,
            edge: crops.then(|| Clip::rect(page)),
            view: view.inset(-PAPER_SHORTFALL * view.size().min_side()),
        }
    }

    /// Whether `area` covers the page, with a border of `border` millimetres in its own colour.
    pub fn is_covered_by(&self, area: &Area, border: f64) -> bool {
        let widest = WIDEST_BORDER * self.view.size().min_side();
        let view = self.view.inset(-border.min(widest));
        area.bounds().is_some_and(|all| all.contains_rect(view))
            && area.rings().contains(view.center())
            && area.rings().cut(&Polyline::rect(view)).is_empty()
    }

    /// The part of an area in which there may be ink.
    pub fn crop_area(&self, rings: &Lines) -> Lines {
        match &self.edge {
            Some(edge) => rings.intersection(edge.rings()),
            None => rings.clone(),
        }
    }

    /// Keeps what of `lines` is on the page, and tells whether any was cut off.
    pub fn crop_lines(&self, lines: &mut Lines) -> bool {
        let Some((edge, bounds)) = self.edge.as_ref().zip(lines.bounds()) else {
            return false;
        };
        if self.page.contains_rect(bounds) {
            return false;
        }
        let is_cut = !self.page.inset(SLACK).contains_rect(bounds);
        if is_cut {
            *lines = edge.cut(std::mem::take(lines));
        }
        // What the slack lets through is moved on to the edge.
        *lines = lines.iter().map(|line| self.clamp(line)).collect();
        is_cut
    }

    fn clamp(&self, line: &Polyline) -> Polyline {
        let Rect { x0, y0, x1, y1 } = self.page;
        let points = line.points().iter();
        Polyline::new(points.map(|p| (p.x.clamp(x0, x1), p.y.clamp(y0, y1))))
    }
}
