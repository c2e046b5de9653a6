//! Areas made from other areas and from lines, through iOverlay.

use i_overlay::{
    core::{fill_rule::FillRule, overlay_rule::OverlayRule},
    float::{simplify::SimplifyShape, single::SingleFloatOverlay},
    mesh::float::{
        outline::offset::OutlineOffset,
        style::{LineJoin, OutlineStyle},
        variable_stroke::{StrokeVertex, VariableStrokeStyle, offset::VariableStrokeOffset},
    },
};

use super::{Lines, Number, Polyline, TOLERANCE, lines::is_tame};

type Contours = Vec<Vec<[f64; 2]>>;

/// How many places along a line a width function is asked about, besides its own points.
const WIDTH_SAMPLES: f64 = 256.0;

fn contours(shape: &[Polyline]) -> Contours {
    shape
        .iter()
        .map(|ring| ring.points().iter().map(|p| [p.x, p.y]).collect())
        .collect()
}

fn rings(shapes: Vec<Contours>) -> Lines {
    shapes
        .into_iter()
        .flatten()
        .map(|ring| Polyline::new(ring).close())
        .collect()
}

/// The angle in radians of a chord that stays within tolerance of a round corner.
fn round_step(radius: f64) -> f64 {
    (8.0 * TOLERANCE / radius.abs()).sqrt().min(0.3)
}

/// The 64-bit engine keeps a result's edges on its operands' edges, so one can cover the other.
fn overlay(a: &[Polyline], b: &[Polyline], rule: OverlayRule, fill: FillRule) -> Lines {
    if !is_tame(a) || !is_tame(b) {
        return Polyline::nan().into();
    }
    rings(contours(a).overlay_as::<i64>(&contours(b), rule, fill))
}

impl Lines {
    /// The outline of what these rings fill, under the nonzero rule or else the even-odd one.
    pub(crate) fn filled(&self, nonzero: bool) -> Self {
        overlay(
            self,
            &[],
            OverlayRule::Subject,
            if nonzero {
                FillRule::NonZero
            } else {
                FillRule::EvenOdd
            },
        )
    }
}

fn offset(shape: &[Polyline], distance: f64) -> Lines {
    if !is_tame(shape) || !is_tame(Polyline::dot((distance, 0)).as_ref()) {
        return Polyline::nan().into();
    }
    // Offsetting needs rings that do not cross, with holes wound against their outlines.
    let clean = contours(shape).simplify_shape(FillRule::EvenOdd);
    rings(
        clean
            .outline(&OutlineStyle::new(distance).line_join(LineJoin::Round(round_step(distance)))),
    )
}

fn thicken(lines: &[Polyline], mut width: impl FnMut(f64) -> f64) -> Lines {
    if !is_tame(lines) {
        return Polyline::nan().into();
    }
    let mut paths = Vec::new();
    for line in lines {
        let mut path = Vec::new();
        let spacing = (line.length() / WIDTH_SAMPLES).max(TOLERANCE);
        for (p, t) in line.subdivided(spacing).fractions() {
            path.push(StrokeVertex::new([p.x, p.y], width(t)));
        }
        paths.push(path);
    }
    let widths = Polyline::new(paths.iter().flatten().map(|vertex| (vertex.width, 0)));
    if !is_tame(widths.as_ref()) {
        return Polyline::nan().into();
    }
    let widest = widths.bounds().unwrap_or_default().x1;
    let style = VariableStrokeStyle::new().round_angle(round_step(0.5 * widest));
    rings(paths.variable_stroke(style)).simplify(0.1 * TOLERANCE)
}

macro_rules! areas {
    ($($lines:ty),*) => {$(
        impl $lines {
            /// The outline of what is in this shape, in `other`, or in both.
            pub fn union(&self, other: &impl AsRef<[Polyline]>) -> Lines {
                overlay(self.as_ref(), other.as_ref(), OverlayRule::Union, FillRule::EvenOdd)
            }

            /// The outline of what is in both this shape and `other`.
            pub fn intersection(&self, other: &impl AsRef<[Polyline]>) -> Lines {
                overlay(self.as_ref(), other.as_ref(), OverlayRule::Intersect, FillRule::EvenOdd)
            }

            /// The outline of what is in this shape and not in `other`.
            pub fn difference(&self, other: &impl AsRef<[Polyline]>) -> Lines {
                overlay(self.as_ref(), other.as_ref(), OverlayRule::Difference, FillRule::EvenOdd)
            }

            /// The outline of what is in this shape or in `other`, but not in both.
            pub fn xor(&self, other: &impl AsRef<[Polyline]>) -> Lines {
                overlay(self.as_ref(), other.as_ref(), OverlayRule::Xor, FillRule::EvenOdd)
            }

            /// This shape grown by `distance` all round, or shrunk if that is negative.
            /// The corners that open up are rounded.
            pub fn offset(&self, distance: impl Number) -> Lines {
                let distance = distance.number();
                offset(self.as_ref(), distance)
            }

            /// The outline of a round brush drawn along each line, `width(t)` wide at fraction `t`
            /// of that line. The outline never loops, however tight the bend.
            pub fn thicken(&self, width: impl FnMut(f64) -> f64) -> Lines {
                thicken(self.as_ref(), width)
            }
        }
    )*};
}

areas!(Polyline, Lines);
