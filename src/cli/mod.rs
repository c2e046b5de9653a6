//! What a sketch's runner and the `inkcap` tool share: flags, the console, and files to write.

pub(crate) mod console;
mod doubts;
pub(crate) mod flags;
pub(crate) mod program;
mod short_help;
mod suggestion;
