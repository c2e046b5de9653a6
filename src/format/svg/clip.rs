//! Clip paths, and the edge of the page.

use usvg::{ClipPath, Group, Node};

use super::shape::{affine, area, curves};
use crate::geom::{Affine, Lines, Mask, Polyline, Rect};

/// A line this far outside, in millimetres, is on the edge: usvg's numbers are only `f32`.
pub(super) const SLACK: f64 = 0.002;
/// A piece shorter than this is a corner that the slack let through.
const CRUMB: f64 = 5.0 * SLACK;

/// An area on paper, outside which nothing shows.
pub(super) struct Clip {
    pub rings: Lines,
    mask: Mask,
}

impl Clip {
    pub fn new(rings: Lines) -> Self {
        Self {
            mask: Mask::new(&rings.offset(SLACK)),
            rings,
        }
    }

    pub fn rect(rect: Rect) -> Self {
        Self {
            mask: Mask::new(Polyline::rect(rect.inset(SLACK)).as_ref()),
            rings: Polyline::rect(rect).into(),
        }
    }

    pub fn of(clip: &ClipPath, to_paper: Affine) -> Self {
        Self::new(clip_area(clip, to_paper))
    }

    pub fn cut(&self, lines: Lines) -> Lines {
        let pieces = |line: Polyline| {
            let pieces = self.mask.clip(line.as_ref(), true).into_iter();
            pieces.filter(move |piece| piece.length() > CRUMB || line.length() <= CRUMB)
        };
        lines.into_iter().flat_map(pieces).collect()
    }
}

fn clip_area(clip: &ClipPath, to_paper: Affine) -> Lines {
    within(
        union(clip.root(), to_paper * affine(clip.transform())),
        clip.clip_path(),
        to_paper,
    )
}

fn within(rings: Lines, clip: Option<&ClipPath>, to_paper: Affine) -> Lines {
    match clip {
        Some(clip) => rings.intersection(&clip_area(clip, to_paper)),
        None => rings,
    }
}

fn union(group: &Group, to_paper: Affine) -> Lines {
    let to_paper = to_paper * affine(group.transform());
    let parts = group.children().iter().map(|node| match node {
        Node::Path(path) => path
            .fill()
            .map(|fill| area(&curves(path), fill.rule(), to_paper))
            .unwrap_or_default(),
        Node::Group(group) => union(group, to_paper),
        Node::Text(text) => union(text.flattened(), to_paper),
        Node::Image(_) => Lines::new(),
    });
    // Every part has its holes wound against its outlines, so the nonzero rule unites them.
    within(
        parts.collect::<Lines>().filled(true),
        group.clip_path(),
        to_paper,
    )
}
