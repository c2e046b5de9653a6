//! The place that an unfinished plot has reached.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{staged, text_file};
use crate::{Error, Result, drawing::from_versioned_json, random::hash};

/// The version of the stored form. Adding a field that has a default does not change it.
const FORMAT: u64 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Checkpoint {
    format: u64,
    /// Hashes of the file's bytes, and of every step on the bed.
    pub file: String,
    pub course: String,
    /// The flags that placed the drawing, to remind the user of.
    pub flags: String,
    /// How many steps are drawn.
    pub done: usize,
}

impl Checkpoint {
    /// The start of a plot of the file at `path`.
    pub fn start(path: &Path, course: u64, flags: String) -> Result<Self> {
        let [file, course] =
            [hash(0, text_file::bytes(path)?), course].map(|hash| format!("{hash:016x}"));
        Ok(Self {
            format: FORMAT,
            file,
            course,
            flags,
            done: 0,
        })
    }

    pub fn read(path: &Path) -> Result<Self> {
        from_versioned_json(&text_file::read(path)?, "the saved place", FORMAT)
            .map_err(|reason| Error::file(path, reason))
    }

    /// Does not wait for the disk, because the pen may be standing on the paper.
    pub fn write(&self, path: &Path) -> Result {
        let json = serde_json::to_string(self).map_err(Error::custom)? + "\n";
        staged::write_all(&[(path.into(), json.into_bytes())], false)
    }
}
