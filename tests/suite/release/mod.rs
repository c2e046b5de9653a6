//! What a release promised must keep working.
//!
//! | module | holds | against |
//! | --- | --- | --- |
//! | `api` | every public item, with its type | itself: it stops compiling |
//! | `manifest` | the cargo features, and the versions of the re-exported crates | itself |
//! | `programs::flags` | subcommands, flags, choices and ranges | `flags.txt` |
//! | `programs::calls` | exit codes, file names and JSON keys | `calls.txt` |
//! | `programs::routes` | the studio's routes and their JSON keys | `routes.txt` |
//! | `frozen` | the ink of sketches that use only the toolkit | `ink/` |
//!
//! The files are in `tests/release/VERSION/`, and record what that release did. Anything may be
//! added to the product without touching them. If one of these tests fails, mend the product:
//! nothing here is ever removed, loosened or made again.
//!
//! A later release adds what is new in it: its items to `api`, and a folder of its own, in the same
//! form, for the rest. Every folder is checked.

mod api;
mod frozen;
mod manifest;

// The listings are of programs that were built with the default features.
#[cfg(all(feature = "models", feature = "serial", feature = "studio"))]
mod programs;
