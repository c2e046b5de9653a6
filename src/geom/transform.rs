//! Moving, turning and scaling.

use super::{Affine, Coords, Lines, Number, Point, Polyline, Rect, direction};

impl Polyline {
    /// Applies any affine map.
    pub fn transform(&self, affine: Affine) -> Self {
        self.points().iter().map(|&point| affine * point).collect()
    }
}

impl Lines {
    /// Applies any affine map.
    pub fn transform(&self, affine: Affine) -> Self {
        self.iter().map(|line| line.transform(affine)).collect()
    }
}

/// Gives `Polyline` and `Lines` the same methods.
macro_rules! impl_placement {
    ($lines:ty) => {
        impl $lines {
            /// Moves by `offset`.
            pub fn translate(&self, offset: impl Coords) -> Self {
                self.transform(Affine::translate(offset.point().to_vec2()))
            }

            /// Moves the centre of the bounds to `center`.
            pub fn center_on(&self, center: impl Coords) -> Self {
                self.translate(center.point() - self.center())
            }

            /// Turns counter-clockwise about the centre of the bounds.
            pub fn rotate(&self, degrees: impl Number) -> Self {
                self.rotate_about(degrees.number(), self.center())
            }

            /// Turns counter-clockwise about `pivot`.
            pub fn rotate_about(&self, degrees: impl Number, pivot: impl Coords) -> Self {
                self.transform(rotation(degrees.number(), pivot.point()))
            }

            /// Scales evenly about the centre of the bounds.
            pub fn scale(&self, factor: impl Number) -> Self {
                let factor = factor.number();
                self.scale_about((factor, factor), self.center())
            }

            /// Scales about `pivot` by a factor for x and one for y. A negative factor mirrors.
            pub fn scale_about(&self, factors: impl Coords, pivot: impl Coords) -> Self {
                self.transform(scaling(factors.point(), pivot.point()))
            }

            /// Scales evenly to the largest size that fits in `frame`, and centres there.
            pub fn fit(&self, frame: Rect) -> Self {
                let bounds = self.bounds().unwrap_or_default();
                self.transform(fitting(bounds, frame))
            }

            fn center(&self) -> Point {
                self.bounds().unwrap_or_default().center()
            }
        }
    };
}

impl_placement!(Polyline);
impl_placement!(Lines);

/// kurbo's own rotations call the platform's trigonometry, whose last bits vary.
fn rotation(degrees: f64, pivot: Point) -> Affine {
    let x_axis = direction(degrees);
    let y_axis = x_axis.turn_90();
    let turn = Affine::new([x_axis.x, x_axis.y, y_axis.x, y_axis.y, 0.0, 0.0]);
    about(pivot, turn)
}

fn scaling(factors: Point, pivot: Point) -> Affine {
    about(pivot, Affine::scale_non_uniform(factors.x, factors.y))
}

/// The map that does about `pivot` what `affine` does about the origin.
fn about(pivot: Point, affine: Affine) -> Affine {
    let offset = pivot.to_vec2();
    Affine::translate(offset) * affine * Affine::translate(-offset)
}

/// The map that makes `bounds` as large as fits in `frame`, and centres it there.
pub(crate) fn fitting(bounds: Rect, frame: Rect) -> Affine {
    let frame = frame.abs();
    let to_fit_width = frame.width() / bounds.width();
    let to_fit_height = frame.height() / bounds.height();
    let largest = to_fit_width.min(to_fit_height);
    // A single point has no size to fit, and is only moved.
    let scale = if largest.is_finite() { largest } else { 1.0 };

    let to_origin = Affine::translate(-bounds.center().to_vec2());
    let to_frame = Affine::translate(frame.center().to_vec2());
    to_frame * Affine::scale(scale) * to_origin
}
