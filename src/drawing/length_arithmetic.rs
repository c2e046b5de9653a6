//! Sums, multiples and ratios of lengths. [`Length`] gives the rules.
//!
//! Nothing here compares a length with a number, or multiplies a vector by a length on its right.
//! Each would be the second such impl of its trait, and programs that leave the other operand's
//! type to inference would stop compiling.

use std::{
    iter::Sum,
    ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign},
};

use super::Length;
use crate::geom::{Number, Vec2};

/// A number without a unit. One impl for them all gives `gap / 2` its type at once, where an impl
/// for each would leave it open until the literal's type was settled.
pub trait PlainNumber: Number {}

macro_rules! plain_numbers {
    ($($kind:ty),*) => {$(
        impl PlainNumber for $kind {}
    )*};
}

plain_numbers!(f64, f32, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);

/// An operator and its assigning form, with a length on the left and a plain number on the right.
macro_rules! length_with_number {
    ($trait:ident, $method:ident, $assign_trait:ident, $assign:ident) => {
        impl<N: PlainNumber> $trait<N> for Length {
            type Output = Self;

            fn $method(self, number: N) -> Self {
                Self::mm(self.to_mm().$method(number.number()))
            }
        }

        impl<N: PlainNumber> $assign_trait<N> for Length {
            fn $assign(&mut self, number: N) {
                *self = self.$method(number);
            }
        }
    };
}

length_with_number!(Add, add, AddAssign, add_assign);
length_with_number!(Sub, sub, SubAssign, sub_assign);
length_with_number!(Mul, mul, MulAssign, mul_assign);
length_with_number!(Div, div, DivAssign, div_assign);

/// Adding a length to `$left`, or taking one from it.
macro_rules! sum_with_length {
    ($left:ty, $trait:ident, $method:ident, $assign_trait:ident, $assign:ident) => {
        impl $trait<Length> for $left {
            type Output = Self;

            fn $method(self, length: Length) -> Self {
                self.$method(length.to_mm())
            }
        }

        impl $assign_trait<Length> for $left {
            fn $assign(&mut self, length: Length) {
                self.$assign(length.to_mm());
            }
        }
    };
}

sum_with_length!(Length, Add, add, AddAssign, add_assign);
sum_with_length!(Length, Sub, sub, SubAssign, sub_assign);
sum_with_length!(f64, Add, add, AddAssign, add_assign);
sum_with_length!(f64, Sub, sub, SubAssign, sub_assign);

macro_rules! number_times_length {
    ($($kind:ty),*) => {$(
        impl Mul<Length> for $kind {
            type Output = Length;

            fn mul(self, length: Length) -> Length {
                length * self
            }
        }
    )*};
}

// These are the kinds of number that a parameter can be.
number_times_length!(f64, i32, u32, usize);

impl Mul<Vec2> for Length {
    type Output = Vec2;

    fn mul(self, direction: Vec2) -> Vec2 {
        direction * self.to_mm()
    }
}

impl Div for Length {
    type Output = f64;

    fn div(self, other: Self) -> f64 {
        self.to_mm() / other.to_mm()
    }
}

impl Div<Length> for f64 {
    type Output = f64;

    fn div(self, length: Length) -> f64 {
        self / length.to_mm()
    }
}

impl Neg for Length {
    type Output = Self;

    fn neg(self) -> Self {
        Self::mm(-self.to_mm())
    }
}

impl Sum for Length {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::default(), |total, length| total + length)
    }
}

impl<'a> Sum<&'a Length> for Length {
    fn sum<I: Iterator<Item = &'a Self>>(lengths: I) -> Self {
        lengths.copied().sum()
    }
}
