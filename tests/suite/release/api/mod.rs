//! Every public item of every release, by its public path and with its whole type.
//!
//! Nothing here is run. These files stop compiling if an item goes missing, changes its type, asks
//! more of its arguments, or loses a trait. Moving it to another private module, or renaming an
//! argument, changes nothing. Items marked `#[doc(hidden)]` are not API, and are not here.
//!
//! | item | how it is held |
//! | --- | --- |
//! | function, method | a function of the same signature calls it |
//! | constant, field, variant | it is given to a `const _` or `let _` of its type |
//! | trait of a type | a `where` clause, which does not compile unless it is true |
//! | second path | it is converted to the first by `identity` |
//! | macro, or trait that users implement | `user_code` uses it as they would |
//!
//! The names begin with `_` because nothing calls them.
//!
//! To add a release, list what is new in it (compare its `cargo doc` with the last one's), and
//! append it in the same forms to its module's file, under a line `// Release X.Y.Z.` An item that
//! needs a cargo feature takes the same `#[cfg]` here. Never change what is already there.

mod drawing;
mod format;
mod geom;
mod machine;
mod nature;
mod optimize;
mod params;
mod random;
mod re_exports;
mod root;
mod scene;
mod sketch;
mod snapshot;
mod user_code;
