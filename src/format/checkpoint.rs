//! The place that an unfinished plot has reached.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{staged, text_file};
use crate::{
    Error, Result,
    drawing::from_versioned_json,
    geom::{Point, Vec2},
    machine::Bearings,
    random::hash,
};

/// The version of the stored form. Adding a field that has a default does not change it.
const FORMAT: u64 = 1;
/// A driver keeps its drift far below this many millimetres, so more is damage to the file.
const MOST_DRIFT: f64 = 1.0;

/// Where a plot's drawing came from.
pub(crate) struct Source {
    /// Of the file's bytes.
    pub hash: u64,
    /// The flags that placed the drawing, to remind the user of.
    pub flags: String,
}

impl Source {
    pub fn file(path: &Path, flags: String) -> Result<Self> {
        let hash = hash(0, text_file::bytes(path)?);
        Ok(Self { hash, flags })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Checkpoint {
    format: u64,
    /// A hash of the drawing's file.
    pub file: String,
    /// A hash of every step on the bed.
    #[serde(rename = "course")]
    pub route: String,
    /// The flags that placed the drawing.
    pub flags: String,
    /// How many steps are drawn.
    pub done: usize,
    /// These two are the plotter's [`Bearings`].
    #[serde(default)]
    head: [f64; 2],
    #[serde(default)]
    drift: [f64; 2],
}

impl Checkpoint {
    /// The start of a plot, with the head at the origin.
    pub fn new(source: Source, route_fingerprint: u64) -> Self {
        Self {
            format: FORMAT,
            file: format!("{:016x}", source.hash),
            route: format!("{route_fingerprint:016x}"),
            flags: source.flags,
            done: 0,
            head: [0.0; 2],
            drift: [0.0; 2],
        }
    }

    pub fn bearings(&self) -> Bearings {
        Bearings {
            head: Point::new(self.head[0], self.head[1]),
            drift: Vec2::new(self.drift[0], self.drift[1]),
        }
    }

    pub fn set_bearings(&mut self, bearings: Bearings) {
        self.head = [bearings.head.x, bearings.head.y];
        self.drift = [bearings.drift.x, bearings.drift.y];
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = text_file::read(path)?;
        let checkpoint: Self = from_versioned_json(&text, "the saved place", FORMAT)
            .map_err(|reason| Error::file(path, reason))?;
        if checkpoint.bearings().drift.length() > MOST_DRIFT {
            let reason = format!("the saved place is damaged: its drift is over {MOST_DRIFT} mm");
            return Err(Error::file(path, reason));
        }
        Ok(checkpoint)
    }

    /// Does not wait for the disk, because the pen may be standing on the paper.
    pub fn write(&self, path: &Path) -> Result {
        let json = serde_json::to_string(self).map_err(Error::custom)? + "\n";
        staged::write_all(&[(path.into(), json.into_bytes())], false)
    }
}
