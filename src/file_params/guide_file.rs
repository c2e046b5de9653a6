//! A vine's guides as a parameter.

use std::path::Path;

use serde_json::{Value as Json, json};

use crate::{
    Error,
    format::read_curves,
    nature::vine::Guides,
    params::{Kind, Value, is_auto},
    scene::DVec3,
};

/// A point, as a recipe holds it.
type Xyz = [f64; 3];

/// A parameter that takes a file of [`Guides`]: an SVG or a glTF file, or `auto` for none.
///
/// A recipe holds the curves, so it replays without the file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GuideFile(Option<Loaded>);

/// The guides, and the points that they were made from.
#[derive(Clone, Debug, PartialEq)]
struct Loaded {
    guides: Guides,
    curves: Vec<Vec<DVec3>>,
    /// The two ends of each cane.
    canes: Vec<[DVec3; 2]>,
}

impl GuideFile {
    /// The guides, if a file was given.
    pub fn get(&self) -> Option<&Guides> {
        self.0.as_ref().map(|loaded| &loaded.guides)
    }

    fn load(&mut self, curves: Vec<Vec<DVec3>>, canes: Vec<[DVec3; 2]>) -> Result<(), String> {
        let guides = Guides::new(&curves, &canes).map_err(Error::reason)?;
        self.0 = Some(Loaded {
            guides,
            curves,
            canes,
        });
        Ok(())
    }
}

impl Value for GuideFile {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        // The studio's copied command gives the curves as a recipe would.
        if text.starts_with("[[") || is_auto(text) {
            return self.read_inline(text);
        }
        let (curves, canes) = read_curves(Path::new(text)).map_err(|error| error.to_string())?;
        self.load(curves, canes)
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        if is_auto(text) {
            self.0 = None;
            return Ok(());
        }
        let (curves, canes): (Vec<Vec<Xyz>>, Vec<[Xyz; 2]>) = serde_json::from_str(text)
            .map_err(|_| "a file of guides can be named only on the command line")?;
        let curves = curves.iter().map(|curve| from_stored(curve));
        let canes = canes.iter().map(|ends| ends.map(DVec3::from));
        self.load(curves.collect(), canes.collect())
    }

    fn json(&self) -> Json {
        let Some(Loaded { curves, canes, .. }) = &self.0 else {
            return "auto".into();
        };
        let curves: Vec<_> = curves.iter().map(|curve| to_stored(curve)).collect();
        let canes: Vec<_> = canes.iter().map(|ends| to_stored(ends)).collect();
        json!([curves, canes])
    }

    fn examples(&self) -> Vec<String> {
        vec!["auto".into()]
    }
}

fn from_stored(points: &[Xyz]) -> Vec<DVec3> {
    points.iter().copied().map(DVec3::from).collect()
}

fn to_stored(points: &[DVec3]) -> Vec<Xyz> {
    points.iter().map(DVec3::to_array).collect()
}
