//! Thickening: from a tree of centre lines to bodies that are joined to their parents.

use super::{
    body::Body,
    branch::Branch,
    joint::{self, Opening},
};
use crate::geom::{Lines, Mask, Polyline};

/// How branches end.
#[derive(Clone, Copy)]
pub(crate) enum Tips {
    /// Whatever width is left, the edges draw in to a point.
    Pointed,
    /// A branch that is still wide at its end is round there.
    RoundIfWide,
}

/// A thickened branch, with its joints made.
pub(crate) struct Limb {
    pub body: Body,
    /// The area that it covers.
    pub shape: Polyline,
    /// The edges to draw, which are open where children leave.
    pub outline: Lines,
    /// The shape, for asking what is in it.
    pub inside: Mask,
    /// The place of its branch among the branches.
    pub index: usize,
    pub parent: Option<usize>,
    pub depth: f64,
    pub pen_width: f64,
}

/// A limb for each branch. `flare` multiplies the size of the rounded corners at each joint.
pub(super) fn thicken(branches: &[Branch], flare: f64, tips: Tips, pen_width: f64) -> Vec<Limb> {
    // Parents come before their children, so a child always finds its parent here.
    let mut drafts: Vec<Draft> = Vec::new();
    for branch in branches {
        let mut body = match tips {
            Tips::Pointed => Body::new(&branch.spine, &branch.half_widths, pen_width),
            Tips::RoundIfWide => Body::round_if_wide(&branch.spine, &branch.half_widths, pen_width),
        };
        if let Some(parent) = branch.parent {
            drafts[parent].attach(&mut body, flare, pen_width);
        }
        drafts.push(Draft {
            outline: body.outline(),
            body,
            openings: Vec::new(),
        });
    }
    let drafts = drafts.into_iter().zip(branches);
    drafts
        .map(|(draft, branch)| draft.finish(branch, pen_width))
        .collect()
}

/// A limb that more children may yet join.
struct Draft {
    body: Body,
    /// Whole, with no opening cut.
    outline: Polyline,
    openings: Vec<Opening>,
}

impl Draft {
    /// Flares `child` into this limb, and notes where the outline must open for it.
    fn attach(&mut self, child: &mut Body, flare: f64, pen_width: f64) {
        // A child that is a single line needs no joint.
        let Some(base) = child.sections.first() else {
            return;
        };
        let radius = flare * flare_radius(base.half_width, pen_width);
        if let Some(opening) = joint::join(child, &self.outline, radius) {
            self.openings.push(opening);
        }
    }

    fn finish(self, branch: &Branch, pen_width: f64) -> Limb {
        let mut outline = joint::open(&self.outline, self.openings);
        // A trunk has no parent to close its base.
        if branch.parent.is_none()
            && let Some([first, last]) = self.outline.ends()
        {
            outline.push(Polyline::line(last, first));
        }
        // The shape reaches back to the parent's centre line, so nothing shows through the joint.
        let base = self.body.sections.first().map(|section| section.center);
        let shape: Polyline = base.iter().chain(self.outline.points()).collect();
        Limb {
            body: self.body,
            inside: Mask::new(shape.as_ref()),
            shape,
            outline,
            index: branch.index,
            parent: branch.parent,
            depth: branch.depth,
            pen_width,
        }
    }
}

/// The usual size of a flare. It grows with the child, and shows even on the thinnest.
fn flare_radius(half_width: f64, pen_width: f64) -> f64 {
    1.5 * half_width + 1.2 * pen_width
}
