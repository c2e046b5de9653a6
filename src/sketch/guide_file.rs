//! A vine's guides as a parameter.

use std::path::Path;

use serde_json::Value as Json;

use crate::{
    Error,
    format::read_curves,
    nature::vine::Guides,
    params::{Kind, Value},
    scene::DVec3,
};

/// The curves, and the two ends of each cane, as a recipe holds them.
type Stored = (Vec<Vec<[f64; 3]>>, Vec<[[f64; 3]; 2]>);

/// A parameter that takes a file of [`Guides`]: an SVG or a glTF file, or `auto` for none.
///
/// A recipe holds the curves, so it replays without the file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GuideFile(Option<(Guides, Stored)>);

impl GuideFile {
    /// The guides, if a file was given.
    pub fn get(&self) -> Option<&Guides> {
        self.0.as_ref().map(|(guides, _)| guides)
    }

    fn take(&mut self, stored: Stored) -> Result<(), String> {
        let curves: Vec<_> = stored
            .0
            .iter()
            .map(|curve| curve.iter().copied().map(DVec3::from).collect())
            .collect();
        let canes: Vec<_> = stored.1.iter().map(|ends| ends.map(DVec3::from)).collect();
        self.0 = Some((Guides::new(&curves, &canes).map_err(Error::reason)?, stored));
        Ok(())
    }
}

impl Value for GuideFile {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        if text.starts_with("[[") || text.trim().eq_ignore_ascii_case("auto") {
            return self.read_inline(text);
        }
        let (curves, canes) = read_curves(Path::new(text)).map_err(|error| error.to_string())?;
        let plain = |curve: Vec<DVec3>| curve.into_iter().map(Into::into).collect();
        self.take((
            curves.into_iter().map(plain).collect(),
            canes.into_iter().map(|ends| ends.map(Into::into)).collect(),
        ))
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        if text.trim().eq_ignore_ascii_case("auto") {
            self.0 = None;
            return Ok(());
        }
        self.take(
            serde_json::from_str(text)
                .map_err(|_| "a file of guides can be named only on the command line")?,
        )
    }

    fn examples(&self) -> Vec<String> {
        vec!["auto".into()]
    }

    fn json(&self) -> Json {
        self.0
            .as_ref()
            .map_or("auto".into(), |(_, stored)| serde_json::json!(stored))
    }
}
