//! Clip paths.

use std::cell::OnceCell;

use usvg::{ClipPath, Group, Node};

use super::{
    shape::{affine, area, curves},
    window::Window,
};
use crate::geom::{Affine, Lines, Mask, Polyline, Rect};

/// A line this far outside, in millimetres, is on the edge: usvg's numbers are only `f32`.
pub const SLACK: f64 = 0.002;
/// A piece shorter than this is a corner that the slack let through.
pub const CRUMB: f64 = 5.0 * SLACK;

/// An area on paper, outside which nothing shows.
pub struct Clip {
    /// For fills.
    window: Window,
    /// For strokes: the area with its slack.
    mask: OnceCell<Mask>,
}

impl Clip {
    pub fn new(rings: Lines) -> Self {
        Self {
            window: Window::whole(rings),
            mask: OnceCell::new(),
        }
    }

    pub fn rect(rect: Rect) -> Self {
        Self {
            window: Window::whole(Polyline::rect(rect).into()),
            mask: Mask::new(Polyline::rect(rect.inset(SLACK)).as_ref()).into(),
        }
    }

    pub fn of(clip: &ClipPath, to_paper: Affine) -> Self {
        Self::new(clip_area(clip, to_paper))
    }

    pub fn rings(&self) -> &Lines {
        self.window.rings()
    }

    /// The parts of `lines` that show.
    pub fn cut(&self, lines: Lines) -> Lines {
        let mask = self
            .mask
            .get_or_init(|| Mask::new(&self.rings().offset(SLACK)));
        let mut kept = Lines::new();
        for line in lines {
            let pieces = mask.clip(line.as_ref(), true).into_iter();
            kept.extend(pieces.filter(|piece| piece.length() > CRUMB || line.length() <= CRUMB));
        }
        kept
    }

    /// The part of an area that shows.
    pub fn cut_area(&self, rings: Lines) -> Lines {
        let Some(bounds) = rings.bounds() else {
            return rings;
        };
        rings.intersection(self.window.rings_near(bounds.inset(SLACK)))
    }
}

fn clip_area(clip: &ClipPath, to_paper: Affine) -> Lines {
    let shapes = union(clip.root(), to_paper * affine(clip.transform()));
    within(shapes, clip.clip_path(), to_paper)
}

/// A clip path, and each shape in it, may have a clip path of its own.
fn within(rings: Lines, clip: Option<&ClipPath>, to_paper: Affine) -> Lines {
    match clip {
        Some(clip) => rings.intersection(&clip_area(clip, to_paper)),
        None => rings,
    }
}

fn union(group: &Group, to_paper: Affine) -> Lines {
    let to_paper = to_paper * affine(group.transform());
    let mut parts = Lines::new();
    for node in group.children() {
        match node {
            Node::Path(path) => {
                if let Some(fill) = path.fill() {
                    parts.extend(area(&curves(path), fill.rule(), to_paper));
                }
            }
            Node::Group(group) => parts.extend(union(group, to_paper)),
            Node::Text(text) => parts.extend(union(text.flattened(), to_paper)),
            Node::Image(_) => {}
        }
    }
    // Every part has its holes wound against its outlines, so the nonzero rule unites them.
    within(parts.filled(true), group.clip_path(), to_paper)
}
