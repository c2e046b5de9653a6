//! The macros that declare parameters.

/// Declares a struct of parameters. See the [`params`](mod@crate::params) module for an example.
///
/// Each field is `name: Type = default;` or `name: Type = default, low..=high;`, below its doc
/// comment. A comma may stand for the semicolon, and the last may be left out. A range includes
/// both its ends, so `1..10` is refused.
///
/// A plain number may be the default of an `f64` or, as millimetres, of a `Length`, and a plain
/// `"text"` that of a `String`. The fields are public, and the struct is `Clone`, `Debug`,
/// `PartialEq` and `Default`. Other attributes, such as a `derive`, are kept.
#[macro_export]
macro_rules! params {
    // The text of an attribute that is a doc comment, and nothing for any other.
    (@doc doc = $text:expr) => { $text };
    (@doc $($other:tt)*) => { "" };

    // A literal is converted to the field's type. Any other expression must have that type.
    (@default $type:ty, $default:literal) => { $crate::params::Literal::<$type>::value($default) };
    (@default $type:ty, $default:expr) => { $default };

    (
        $(#[$($about:tt)*])*
        $vis:vis struct $name:ident {
            $(
                $(#[$($doc:tt)*])*
                $field:ident: $type:ty = $default:expr $(, $low:literal..=$high:literal)?;
            )*
        }
    ) => {
        #[derive(Clone, Debug, PartialEq)]
        $(#[$($about)*])*
        $vis struct $name {
            $(
                $(#[$($doc)*])*
                #[doc = ""]
                #[doc = concat!(
                    "Default `", stringify!($default), "`",
                    $(", from ", stringify!($low), " to ", stringify!($high),)?
                    "."
                )]
                pub $field: $type,
            )*
        }

        $($crate::__inkcap_slips!(@attribute params $($about)*);)*

        impl ::core::default::Default for $name {
            fn default() -> Self {
                Self {
                    $($field: $crate::params!(@default $type, $default),)*
                }
            }
        }

        impl $crate::params::Params for $name {
            const NAME: &'static str = stringify!($name);
            const DOC: &'static str = concat!($($crate::params!(@doc $($about)*), "\n",)*);

            fn slots(&mut self) -> ::std::vec::Vec<$crate::params::Slot<'_>> {
                // A struct may have no fields.
                #[allow(unused_mut)]
                let mut slots = ::std::vec::Vec::new();
                $(
                    let declared = $crate::params::Declared {
                        name: stringify!($field).trim_start_matches("r#"),
                        doc: concat!($($crate::params!(@doc $($doc)*),)*).trim(),
                        range: None $(.or(Some($low as f64..=$high as f64)))?,
                    };
                    $crate::params::Field::add_slots(&mut self.$field, declared, &mut slots);
                )*
                slots
            }
        }

        // This lets the struct be a field of another.
        impl $crate::params::Field for $name {
            fn add_slots<'a>(
                &'a mut self,
                declared: $crate::params::Declared,
                slots: &mut ::std::vec::Vec<$crate::params::Slot<'a>>,
            ) {
                $crate::params::nest(self, declared, slots);
            }
        }
    };

    // Any other spelling is put into the form above, or else gets a message.
    ($($other:tt)*) => { $crate::__inkcap_slips!(@params $($other)*); };
}

/// Declares an enum that a parameter can take. See the [`params`](mod@crate::params) module.
///
/// A variant `FlyAgaric` is `fly-agaric` on the command line and when printed. The first variant
/// is the enum's `Default`.
#[macro_export]
macro_rules! choice {
    (
        $(#[$($about:tt)*])*
        $vis:vis enum $name:ident {
            $($(#[$($doc:tt)*])* $variant:ident),+ $(,)?
        }
    ) => {
        $($crate::__inkcap_slips!(@attribute choice $($about)*);)*
        $($($crate::__inkcap_slips!(@attribute variant $($doc)*);)*)+

        $(#[$($about)*])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $vis enum $name {
            $($(#[$($doc)*])* $variant,)+
        }

        impl $crate::params::Choice for $name {
            const ALL: &'static [(Self, &'static str)] = &[
                $((Self::$variant, stringify!($variant)),)+
            ];
        }

        impl ::core::default::Default for $name {
            fn default() -> Self {
                <Self as $crate::params::Choice>::ALL[0].0
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(&$crate::params::kebab_case(match self {
                    $(Self::$variant => stringify!($variant),)+
                }))
            }
        }
    };

    ($($other:tt)*) => { $crate::__inkcap_slips!(@choice $($other)*); };
}
