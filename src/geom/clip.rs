//! Keeping what lies inside or outside a shape.

use super::{AsLines, Coords, Lines, Mask, Point, Polyline, is_tame, mask::encloses};

/// Gives `Polyline` and `Lines` the same methods.
macro_rules! impl_clipping {
    ($lines:ty) => {
        impl $lines {
            /// The parts that lie inside `shape` or along its edge.
            pub fn cut<Kind>(&self, shape: &impl AsLines<Kind>) -> Lines {
                clip(self.as_ref(), &shape.as_lines(), Keep::Inside)
            }

            /// The parts left showing when `shape` is laid on top: all that [`cut`](Self::cut)
            /// leaves out. For many shapes, use a [`Stack`](super::Stack).
            pub fn cover<Kind>(&self, shape: &impl AsLines<Kind>) -> Lines {
                clip(self.as_ref(), &shape.as_lines(), Keep::Outside)
            }

            /// Whether `point` is inside this shape or on its edge.
            pub fn contains(&self, point: impl Coords) -> bool {
                contains(self.as_ref(), point.point())
            }
        }
    };
}

impl_clipping!(Polyline);
impl_clipping!(Lines);

#[derive(PartialEq)]
enum Keep {
    Inside,
    Outside,
}

fn clip(lines: &[Polyline], shape: &[Polyline], keep: Keep) -> Lines {
    if !is_tame(lines) || !is_tame(shape) {
        return Polyline::nan().into();
    }
    Mask::new(shape).clip(lines, keep == Keep::Inside)
}

/// Looks at every edge, which for one point is quicker than building a [`Mask`].
fn contains(shape: &[Polyline], point: Point) -> bool {
    encloses(shape.iter().flat_map(edges), point)
}

/// The segments of `ring`, and one more from its end back to its start.
fn edges(ring: &Polyline) -> impl Iterator<Item = (Point, Point)> {
    let closing = ring.ends().map(|[first, last]| (last, first));
    ring.segments().chain(closing)
}
