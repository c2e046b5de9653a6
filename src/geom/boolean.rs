//! Areas made from two other areas, through iOverlay.

use i_overlay::{
    core::{fill_rule::FillRule, overlay_rule::OverlayRule},
    float::single::SingleFloatOverlay,
};

use super::{AsLines, Lines, Polyline, is_tame};

/// Gives `Polyline` and `Lines` the same methods.
macro_rules! impl_booleans {
    ($lines:ty) => {
        impl $lines {
            /// The outline of what is in this shape, in `other`, or in both.
            pub fn union<Kind>(&self, other: &impl AsLines<Kind>) -> Lines {
                combine(self.as_ref(), &other.as_lines(), OverlayRule::Union)
            }

            /// The outline of what is in both this shape and `other`.
            pub fn intersection<Kind>(&self, other: &impl AsLines<Kind>) -> Lines {
                combine(self.as_ref(), &other.as_lines(), OverlayRule::Intersect)
            }

            /// The outline of what is in this shape and not in `other`.
            pub fn difference<Kind>(&self, other: &impl AsLines<Kind>) -> Lines {
                combine(self.as_ref(), &other.as_lines(), OverlayRule::Difference)
            }

            /// The outline of what is in this shape or in `other`, but not in both.
            pub fn xor<Kind>(&self, other: &impl AsLines<Kind>) -> Lines {
                combine(self.as_ref(), &other.as_lines(), OverlayRule::Xor)
            }
        }
    };
}

impl_booleans!(Polyline);
impl_booleans!(Lines);

impl Lines {
    /// The outline of what these rings fill, under the nonzero rule or else the even-odd one.
    pub(crate) fn filled(&self, nonzero: bool) -> Self {
        let fill = if nonzero {
            FillRule::NonZero
        } else {
            FillRule::EvenOdd
        };
        overlay(self, &[], OverlayRule::Subject, fill)
    }
}

/// Combines two shapes, each filled by the even-odd rule.
fn combine(shape: &[Polyline], other: &[Polyline], rule: OverlayRule) -> Lines {
    overlay(shape, other, rule, FillRule::EvenOdd)
}

fn overlay(shape: &[Polyline], other: &[Polyline], rule: OverlayRule, fill: FillRule) -> Lines {
    if !is_tame(shape) || !is_tame(other) {
        return Polyline::nan().into();
    }
    let shape = to_contours(shape);
    let other = to_contours(other);
    // The 64-bit engine keeps a result's edges on its operands' edges, so one can cover the other.
    to_rings(shape.overlay_as::<i64>(&other, rule, fill))
}

/// A ring as iOverlay has it. It need not repeat its first point.
type Contour = Vec<[f64; 2]>;

pub(super) fn to_contours(shape: &[Polyline]) -> Vec<Contour> {
    shape.iter().map(to_contour).collect()
}

fn to_contour(ring: &Polyline) -> Contour {
    ring.points().iter().map(|p| [p.x, p.y]).collect()
}

/// Closed lines from iOverlay's shapes, each of which is an outline and its holes.
pub(super) fn to_rings(shapes: Vec<Vec<Contour>>) -> Lines {
    shapes
        .into_iter()
        .flatten()
        .map(|contour| Polyline::new(contour).close())
        .collect()
}
