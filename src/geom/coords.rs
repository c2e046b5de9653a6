//! The ways to write a number and a point.

use glam::DVec3;
use kurbo::{Point, Vec2};

/// Any kind of number, so that `5`, `0.5`, a loop's index and a [`Length`](crate::drawing::Length)
/// (as millimetres) all serve without a cast.
pub trait Number: Copy {
    /// The number as an `f64`.
    fn number(self) -> f64;
}

macro_rules! impl_number {
    ($($kind:ty),*) => {$(
        impl Number for $kind {
            fn number(self) -> f64 {
                self as f64
            }
        }
    )*};
}

impl_number!(f64, f32, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);

/// Anything that can stand for a point or a displacement: a [`Point`], a [`Vec2`], or a pair or
/// array of numbers, such as `(10, 2.5)` or `[0.0, 1.0]`.
pub trait Coords {
    /// The point with these coordinates.
    fn point(self) -> Point;
}

impl Coords for Point {
    fn point(self) -> Point {
        self
    }
}

impl<P: Coords + Copy> Coords for &P {
    fn point(self) -> Point {
        (*self).point()
    }
}

impl Coords for Vec2 {
    fn point(self) -> Point {
        self.to_point()
    }
}

impl<X: Number, Y: Number> Coords for (X, Y) {
    fn point(self) -> Point {
        let (x, y) = self;
        Point::new(x.number(), y.number())
    }
}

impl<T: Number> Coords for [T; 2] {
    fn point(self) -> Point {
        let [x, y] = self;
        (x, y).point()
    }
}

/// As [`Coords`], in space: a [`DVec3`], or a triple or array of numbers, such as `(10, 0, 2.5)`.
pub trait Coords3 {
    /// The point with these coordinates.
    fn point3(self) -> DVec3;
}

impl Coords3 for DVec3 {
    fn point3(self) -> DVec3 {
        self
    }
}

impl<P: Coords3 + Copy> Coords3 for &P {
    fn point3(self) -> DVec3 {
        (*self).point3()
    }
}

impl<X: Number, Y: Number, Z: Number> Coords3 for (X, Y, Z) {
    fn point3(self) -> DVec3 {
        let (x, y, z) = self;
        DVec3::new(x.number(), y.number(), z.number())
    }
}

impl<T: Number> Coords3 for [T; 3] {
    fn point3(self) -> DVec3 {
        let [x, y, z] = self;
        (x, y, z).point3()
    }
}
