//! Plain literals as the defaults of fields, so that `gap: Length = 2` needs no `Length::mm(2.0)`.

use std::convert::identity;

use crate::drawing::Length;

/// A literal that can be the default of a field of type `T`.
#[doc(hidden)]
#[diagnostic::on_unimplemented(message = "this cannot be the default of a `{T}`")]
pub trait Literal<T> {
    fn value(self) -> T;
}

/// Each row is `the literal's type => the field's type: the conversion;`.
macro_rules! literals {
    ($($literal:ty => $field:ty: $convert:expr;)*) => {$(
        impl Literal<$field> for $literal {
            fn value(self) -> $field {
                $convert(self)
            }
        }
    )*};
}

literals! {
    bool => bool: identity;
    u32 => u32: identity;
    i32 => i32: identity;
    usize => usize: identity;
    f64 => f64: identity;
    i32 => f64: f64::from;
    f64 => Length: Length::mm;
    i32 => Length: |mm: i32| Length::mm(mm.into());
    &str => String: String::from;
}
