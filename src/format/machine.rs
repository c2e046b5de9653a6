//! Reading a machine's profile from a file.

use std::path::Path;

use super::text_file;
use crate::{Error, Result, machine::Machine};

/// Reads a machine profile.
///
/// # Errors
/// If the file cannot be read or has a mistake. The message gives the line and the cause.
pub fn read_machine(path: impl AsRef<Path>) -> Result<Machine> {
    let path = path.as_ref();
    let text = text_file::read(path)?;
    Machine::from_toml(&text).map_err(|error| Error::file(path, error.reason()))
}
