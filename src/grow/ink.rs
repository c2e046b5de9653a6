//! Laying the strokes that show on the paper, so that ink does not pile up.

use crate::geom::{Clearance, InkMap, Lines};

/// Marks on a surface may touch its outline, but not run along it or along each other.
pub(crate) const DETAIL: Clearance = Clearance {
    alongside: 1.25,
    across: 0.0,
    shortest: 1.2,
};
/// No stroke is shorter than this, in millimetres, unless it is a dot.
pub(crate) const CRUMB: f64 = 0.25;
/// Ends this close together, in millimetres, differ only by rounding.
pub(super) const TOLERANCE: f64 = 1e-6;

/// The ink on one thing.
pub(crate) struct Strokes {
    /// These are drawn wherever they show.
    pub outline: Lines,
    /// These are drawn only where other ink leaves room.
    pub details: Lines,
}

/// The outlines of `things`, joined where they meet, and whatever details find room. The things are
/// hindmost first, and the nearest has the first claim on the paper.
pub(crate) fn with_details(things: &[Strokes], ink: &mut InkMap) -> Lines {
    let outlines: Lines = things.iter().map(|thing| thing.outline.clone()).collect();
    let mut lines = outlines.merge(TOLERANCE);
    for thing in things.iter().rev() {
        lines.extend(ink.lay(&thing.details, DETAIL));
    }
    lines
}
