//! From the text of a species file to a species, and to text that needs no other file.

use std::path::Path;

use toml::de::DeTable;

use super::{
    keys, traced,
    values::{self, Parsed},
};
use crate::{
    Error,
    nature::mushroom::{Controls, Part, Silhouette, Species},
    toml_text::{self, Mistake},
};

/// The version of the stored form. Adding a key that has a default does not change it.
const FORMAT: i64 = 1;
const MAX_BYTES: usize = 1 << 20;

impl Species {
    /// Reads the text of a species file. [`read_species`](crate::format::read_species) reads a
    /// file, and so can follow a silhouette that is in another.
    ///
    /// # Errors
    /// For any mistake, with its line.
    pub fn from_toml(text: &str) -> crate::Result<Self> {
        match Definition::parse(text, None) {
            Ok(definition) => Ok(definition.species),
            Err(reason) => Err(Error::invalid("species", reason)),
        }
    }
}

/// A species, with text that gives it again and needs no other file.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Definition {
    pub species: Species,
    pub text: String,
}

impl Definition {
    /// The text may name a traced silhouette in `folder`, if there is one. The error is a message
    /// with the line and the cause.
    pub(super) fn parse(text: &str, folder: Option<&Path>) -> Result<Self, String> {
        if text.len() > MAX_BYTES {
            return Err("it is over the limit of 1 MB".into());
        }
        let text = with_plain_line_ends(text);
        let root = toml_text::parse(&text)?;
        check_format(&root).map_err(|mistake| mistake.message(&text))?;

        let inlined = with_tracing_inline(&text, &root, folder);
        if let Some(inlined) = inlined.map_err(|mistake| mistake.message(&text))? {
            return Self::parse(&inlined, None);
        }
        let species = keys::species(&root).map_err(|mistake| mistake.message(&text))?;
        Ok(Self {
            species,
            text: text.clone(),
        })
    }

    /// A nameless species with only a silhouette.
    pub(super) fn from_silhouette(controls: &Controls) -> Result<Self, String> {
        // This is checked first, or its fault would come with a line of text that nobody has seen.
        Silhouette::through(controls).map_err(|fault| fault.reason)?;
        let silhouette = inline_table(controls);
        let text = format!("format = {FORMAT}\nsilhouette = {silhouette}\n");
        Self::parse(&text, None)
    }
}

/// The same text however it was saved, so that its recipe is the same too.
fn with_plain_line_ends(text: &str) -> String {
    text.trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

fn check_format(root: &DeTable) -> Parsed<()> {
    match root.get("format").map(values::number) {
        // Release 0.1.0 took `format = 1.0` in a species file, and recipes hold such files.
        Some(Ok(format)) if format == FORMAT as f64 => Ok(()),
        _ => toml_text::check_format(root, FORMAT),
    }
}

/// If the silhouette is `file = "…"`, the text with that file's points in its place, as `traced`.
fn with_tracing_inline(
    text: &str,
    root: &DeTable,
    folder: Option<&Path>,
) -> Parsed<Option<String>> {
    let silhouette = root.get("silhouette");
    let table = silhouette.and_then(|item| item.get_ref().as_table());
    let Some((key, file)) = table.and_then(|table| table.get_key_value("file")) else {
        return Ok(None);
    };
    let name = values::text(file)?;
    let Some(folder) = folder else {
        let reason = "a traced silhouette can be named only in a file";
        return Err(Mistake::at(file.span(), reason));
    };
    let controls = traced::read(&folder.join(name))
        .map_err(|error| Mistake::at(file.span(), error.to_string()))?;

    let before = &text[..key.span().start];
    let after = &text[file.span().end..];
    let table = inline_table(&controls);
    Ok(Some(format!("{before}traced = {table}{after}")))
}

/// The parts as a table on one line, so that the numbers of later lines still hold.
fn inline_table(controls: &Controls) -> String {
    let entries = Part::ALL.map(|part| {
        let points = controls.part(part).iter();
        let pairs: Vec<_> = points
            .map(|p| format!("[{:.4}, {:.4}]", p.x, p.y))
            .collect();
        format!("{part} = [{}]", pairs.join(", "))
    });
    format!("{{ {} }}", entries.join(", "))
}
