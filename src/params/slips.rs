//! What `params!` and `choice!` do with input that is not in their usual form.

/// Accepts what can mean only one thing, and says what to write for the rest.
///
/// Fields are taken one at a time, so that a message can name its field. That costs a level of
/// recursion for each, which is why the usual form does not come this way.
#[doc(hidden)]
#[macro_export]
macro_rules! __inkcap_slips {
    // The whole of a `params!`.
    (@params $(#[$($about:tt)*])* $vis:vis struct $name:ident { $($fields:tt)* } $(;)?) => {
        $crate::__inkcap_slips!(@fields [$(#[$($about)*])* $vis struct $name] [] $($fields)*);
    };
    (@params $(#[$($about:tt)*])* $vis:vis struct $name:ident;) => {
        $crate::params!($(#[$($about)*])* $vis struct $name {});
    };
    (@params $(#[$($about:tt)*])* $vis:vis enum $($rest:tt)*) => {
        ::core::compile_error!("declare an enum with `choice!`, and use it in a field of `params!`");
    };
    (@params $($other:tt)*) => {
        ::core::compile_error!(
            "`params!` takes one struct, without generics: \
             write `struct Name { count: u32 = 5, 1..=10; }`"
        );
    };

    // The struct's head, the fields that are done, and those that are left.
    (@fields [$($head:tt)*] [$($done:tt)*]) => {
        $crate::params!($($head)* { $($done)* });
    };
    (
        @fields $head:tt $done:tt
        $(#[$($doc:tt)*])* $vis:vis $field:ident: $type:ty = $default:expr $(; $($rest:tt)*)?
    ) => {
        $crate::__inkcap_slips!(
            @end $field $head $done [$(#[$($doc)*])* $field: $type = $default] ; $($($rest)*)?
        );
    };
    (
        @fields $head:tt $done:tt
        $(#[$($doc:tt)*])* $vis:vis $field:ident: $type:ty = $default:expr, $($rest:tt)*
    ) => {
        $crate::__inkcap_slips!(
            @end $field $head $done [$(#[$($doc)*])* $field: $type = $default] , $($rest)*
        );
    };
    (
        @fields $head:tt $done:tt
        $(#[$($doc:tt)*])* $vis:vis $field:ident: $type:ty = $($rest:tt)*
    ) => {
        $crate::__inkcap_slips!(
            @refuse $field "put `;` after its default, or `, low..=high;` to give it a range"
        );
    };
    (@fields $head:tt $done:tt $(#[$($doc:tt)*])* $vis:vis $field:ident: $($rest:tt)*) => {
        $crate::__inkcap_slips!(
            @refuse $field "it needs a default: write `", stringify!($field), ": Type = default;`"
        );
    };
    (@fields $head:tt $done:tt $(#[$($doc:tt)*])* $vis:vis $field:ident $($rest:tt)*) => {
        $crate::__inkcap_slips!(
            @refuse $field "it needs a type: write `", stringify!($field), ": Type = default;`"
        );
    };
    (@fields $($other:tt)*) => {
        ::core::compile_error!(
            "write each field as `name: Type = default;` or `name: Type = default, low..=high;`, \
             below its doc comment"
        );
    };

    // What follows a field's default.
    (@end $field:ident $head:tt $done:tt $this:tt , $(-)? $low:ident .. $($rest:tt)*) => {
        $crate::__inkcap_slips!(@range $field);
    };
    (@end $field:ident $head:tt $done:tt $this:tt , $(-)? $low:ident ..= $($rest:tt)*) => {
        $crate::__inkcap_slips!(@range $field);
    };
    (
        @end $field:ident $head:tt [$($done:tt)*] [$($this:tt)*]
        , $low:literal..=$high:literal $(; $($rest:tt)*)?
    ) => {
        $crate::__inkcap_slips!(@fields $head [$($done)* $($this)*, $low..=$high;] $($($rest)*)?);
    };
    (
        @end $field:ident $head:tt [$($done:tt)*] [$($this:tt)*]
        , $low:literal..=$high:literal, $($rest:tt)*
    ) => {
        $crate::__inkcap_slips!(@fields $head [$($done)* $($this)*, $low..=$high;] $($rest)*);
    };
    (@end $field:ident $head:tt $done:tt $this:tt , $low:literal..=$high:literal $($rest:tt)*) => {
        $crate::__inkcap_slips!(
            @refuse $field "put `;` after `", stringify!($low), "..=", stringify!($high),
            "`; the ends of a range are plain numbers"
        );
    };
    (@end $field:ident $head:tt $done:tt $this:tt , $low:literal..$high:literal $($rest:tt)*) => {
        $crate::__inkcap_slips!(
            @refuse $field "a range includes both its ends: write `",
            stringify!($low), "..=", stringify!($high), "`"
        );
    };
    (@end $field:ident $head:tt $done:tt $this:tt $separator:tt $low:literal $($rest:tt)*) => {
        $crate::__inkcap_slips!(@range $field);
    };
    (@end $field:ident $head:tt $done:tt $this:tt $separator:tt .. $($rest:tt)*) => {
        $crate::__inkcap_slips!(@range $field);
    };
    (@end $field:ident $head:tt $done:tt $this:tt $separator:tt ..= $($rest:tt)*) => {
        $crate::__inkcap_slips!(@range $field);
    };
    (@end $field:ident $head:tt [$($done:tt)*] [$($this:tt)*] $separator:tt $($rest:tt)*) => {
        $crate::__inkcap_slips!(@fields $head [$($done)* $($this)*;] $($rest)*);
    };

    (@range $field:ident) => {
        $crate::__inkcap_slips!(
            @refuse $field "a range is two plain numbers after a comma: write `= 5, 1..=10;`"
        );
    };
    (@refuse $field:ident $($advice:tt)*) => {
        ::core::compile_error!(concat!("parameter `", stringify!($field), "`: ", $($advice)*));
    };

    // The whole of a `choice!`.
    (@choice $(#[$($about:tt)*])* $vis:vis enum $name:ident { $($variants:tt)* }) => {
        ::core::compile_error!(concat!(
            "the variants of a choice are one or more plain names, with commas between and no \
             fields or values: write `enum ", stringify!($name), " { Calm, Gusty }`"
        ));
    };
    (@choice $($other:tt)*) => {
        ::core::compile_error!("`choice!` takes one enum: write `enum Wind { Calm, Gusty }`");
    };

    // Attributes that would clash with what the macros write.
    (@attribute variant default) => {
        ::core::compile_error!("a choice's default is its first variant: take out `#[default]`");
    };
    (@attribute $macro:ident derive($($trait:ident),* $(,)?)) => {
        $($crate::__inkcap_slips!(@derive $macro $trait);)*
    };
    (@attribute $($other:tt)*) => {};

    (@derive $macro:ident Clone) => { $crate::__inkcap_slips!(@derived $macro Clone); };
    (@derive $macro:ident Debug) => { $crate::__inkcap_slips!(@derived $macro Debug); };
    (@derive $macro:ident Default) => { $crate::__inkcap_slips!(@derived $macro Default); };
    (@derive $macro:ident PartialEq) => { $crate::__inkcap_slips!(@derived $macro PartialEq); };
    (@derive choice Copy) => { $crate::__inkcap_slips!(@derived choice Copy); };
    (@derive choice Eq) => { $crate::__inkcap_slips!(@derived choice Eq); };
    (@derive choice Hash) => { $crate::__inkcap_slips!(@derived choice Hash); };
    (@derive $($other:tt)*) => {};
    (@derived $macro:ident $trait:ident) => {
        ::core::compile_error!(concat!(
            "`", stringify!($macro), "!` implements `", stringify!($trait),
            "` itself: take it out of the `derive`"
        ));
    };
}
