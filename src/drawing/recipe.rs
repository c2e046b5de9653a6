//! What it takes to draw a picture again.

use std::{collections::BTreeMap, fmt::Display};

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;

/// The version of the stored form. Adding a field that has a default does not change it.
const FORMAT: u64 = 1;

/// The sketch, seed and settings that made a drawing. It is stored in the SVG, for `--from`.
#[derive(Clone, Debug, PartialEq)]
pub struct Recipe(pub(crate) Stored);

/// The recipe as JSON holds it. Settings are kept as the text that their flags take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stored {
    /// The version of this stored form.
    pub format: u64,
    /// The version of inkcap that drew the picture.
    pub inkcap: String,
    pub sketch: String,
    pub seed: String,
    /// What every sketch takes, such as the page and the pen.
    pub settings: BTreeMap<String, Value>,
    /// What the sketch itself declares.
    pub parameters: BTreeMap<String, Value>,
    /// The choices that the seed made.
    #[serde(default)]
    pub traits: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub framing: Option<Framing>,
}

/// The view that the frames of a sweep share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Framing {
    /// A point of the scene.
    pub pivot: [f64; 3],
    /// The left, bottom, right and top of the page's area as seen, in scene units from the pivot.
    pub window: [f64; 4],
}

impl Stored {
    /// A recipe of this version, with nothing set yet.
    pub fn new(sketch: &str, seed: &str) -> Self {
        Self {
            format: FORMAT,
            inkcap: env!("CARGO_PKG_VERSION").into(),
            sketch: sketch.into(),
            seed: seed.into(),
            settings: BTreeMap::new(),
            parameters: BTreeMap::new(),
            traits: BTreeMap::new(),
            framing: None,
        }
    }
}

impl Recipe {
    /// The version of inkcap that drew the picture.
    pub fn version(&self) -> &str {
        &self.0.inkcap
    }

    /// The name of the sketch.
    pub fn sketch(&self) -> &str {
        &self.0.sketch
    }

    /// The seed.
    pub fn seed(&self) -> &str {
        &self.0.seed
    }

    /// The choices that the seed made, as names and values, sorted by name.
    pub fn traits(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .traits
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// One line of JSON, of characters that XML allows.
    pub(crate) fn to_json(&self) -> String {
        let json = serde_json::to_string(&self.0).unwrap_or_default();
        // serde_json escapes the control characters, which leaves these two.
        json.replace('\u{fffe}', "\\ufffe")
            .replace('\u{ffff}', "\\uffff")
    }

    /// The error is the reason, for a message that names the file.
    pub(crate) fn from_json(json: &str) -> Result<Self, String> {
        from_versioned_json(json, "its recipe", FORMAT).map(Self)
    }
}

/// Reads JSON whose `format` is `ours`. The error is the reason, as a sentence about `what`.
pub(crate) fn from_versioned_json<T: DeserializeOwned>(
    json: &str,
    what: &str,
    ours: u64,
) -> Result<T, String> {
    let value: Value = serde_json::from_str(json).map_err(|error| damaged(what, error))?;
    // The version is checked first, since a newer form may not read as ours.
    check_format(&value, what, ours)?;
    serde_json::from_value(value).map_err(|error| damaged(what, error))
}

fn check_format(value: &Value, what: &str, ours: u64) -> Result<(), String> {
    match value.get("format").and_then(Value::as_u64) {
        Some(format) if format == ours => Ok(()),
        Some(format) if format > ours => Err(format!(
            "{what} is in format {format}, and this inkcap reads up to {ours}; upgrade inkcap"
        )),
        _ => Err(damaged(what, "it has no format version")),
    }
}

fn damaged(what: &str, reason: impl Display) -> String {
    format!("{what} is damaged: {reason}")
}
