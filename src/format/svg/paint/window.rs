//! The part of a large shape that matters near a small one.
//!
//! Intersecting two areas takes time for every point of both. To clip a small fill, it is enough
//! to have rings that agree with the clip's inside a window round that fill. A window's rings are
//! made from those of a larger window, by cutting short each stretch that stays beyond one of its
//! sides. The short cut stays beyond that side too, so under the even-odd rule no point within the
//! window changes, and every edge that touches the window keeps its very ends.
//!
//! The windows form a quadtree whose children overlap, so that a small shape always fits in one.
//! Each is made when it is first needed.

use std::cell::OnceCell;

use crate::geom::{Lines, Point, Polyline, Rect};

/// A window with no more points than this is not divided.
const FEW_POINTS: usize = 24;
/// This ends the division where many edges pass through one place.
const MAX_DEPTH: usize = 20;
/// A child is this share of its parent's width and height.
const CHILD_SIZE: f64 = 0.625;

pub struct Window {
    rect: Rect,
    rings: Lines,
    points: usize,
    children: [OnceCell<Box<Window>>; 4],
}

impl Window {
    /// The window that holds all of a shape.
    pub fn whole(rings: Lines) -> Self {
        Self::new(rings.bounds().unwrap_or_default(), rings)
    }

    fn new(rect: Rect, rings: Lines) -> Self {
        Self {
            rect,
            points: rings.iter().map(|ring| ring.points().len()).sum(),
            rings,
            children: Default::default(),
        }
    }

    pub fn rings(&self) -> &Lines {
        &self.rings
    }

    /// Rings that enclose the same points as this shape's within `bounds`, and are fewer.
    pub fn rings_near(&self, bounds: Rect) -> &Lines {
        // No short cut leaves the whole shape's bounds, so every window is right beyond those.
        let wanted = bounds.intersect(self.rect);
        let mut window = self;
        for _ in 0..MAX_DEPTH {
            match window.child_round(wanted) {
                Some(child) => window = child,
                None => break,
            }
        }
        &window.rings
    }

    fn child_round(&self, wanted: Rect) -> Option<&Self> {
        if self.points <= FEW_POINTS {
            return None;
        }
        let mut children = self.children.iter().zip(self.child_rects());
        let (child, rect) = children.find(|(_, rect)| rect.contains_rect(wanted))?;
        Some(child.get_or_init(|| Box::new(self.narrowed(rect))))
    }

    fn child_rects(&self) -> [Rect; 4] {
        let Rect { x0, y0, x1, y1 } = self.rect;
        let width = CHILD_SIZE * self.rect.width();
        let height = CHILD_SIZE * self.rect.height();
        [
            Rect::new(x0, y0, x0 + width, y0 + height),
            Rect::new(x1 - width, y0, x1, y0 + height),
            Rect::new(x0, y1 - height, x0 + width, y1),
            Rect::new(x1 - width, y1 - height, x1, y1),
        ]
    }

    fn narrowed(&self, rect: Rect) -> Self {
        let rings = self.rings.iter().filter_map(|ring| narrow(ring, rect));
        Self::new(rect, rings.collect())
    }
}

/// A ring that is the same within `rect`, or `None` if it encloses none of it.
fn narrow(ring: &Polyline, rect: Rect) -> Option<Polyline> {
    if !ring.bounds()?.overlaps(rect) {
        return None;
    }
    let points = cut_short(ring.points(), |p| p.x < rect.x0);
    let points = cut_short(&points, |p| p.x > rect.x1);
    let points = cut_short(&points, |p| p.y < rect.y0);
    let points = cut_short(&points, |p| p.y > rect.y1);
    Some(Polyline::new(points))
}

/// Keeps only the two ends of each run of points that are beyond a side.
fn cut_short(points: &[Point], is_beyond: impl Fn(&Point) -> bool) -> Vec<Point> {
    let mut kept = Vec::new();
    for run in points.chunk_by(|a, b| is_beyond(a) && is_beyond(b)) {
        match run {
            [first, .., last] => kept.extend([first, last]),
            lone => kept.extend(lone),
        }
    }
    kept
}
