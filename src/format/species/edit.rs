//! Changing the points in a species file, and keeping the rest of its text. The studio's modeller
//! works through this.

use std::{cmp::Reverse, ops::Range};

use serde::{Deserialize, Serialize};
use toml::de::DeTable;

use super::{
    atlas,
    keys::silhouette_table,
    values::{self, Item},
};
use crate::{
    Error, Result,
    geom::{Polyline, Rect},
    nature::mushroom::Species,
    toml_text,
};

/// Points, as a file and the modeller both write them.
type Pairs = Vec<[f64; 2]>;

/// What the modeller changes, in the file's own unit.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Shape {
    name: String,
    stem: Pairs,
    gills: Pairs,
    cap: Pairs,
    axis: Pairs,
}

/// A species file that is open in the modeller.
#[derive(Serialize)]
pub(crate) struct Workpiece {
    text: String,
    shape: Shape,
    /// The smooth curve of each part, upright, and of the axis.
    curves: Vec<Pairs>,
}

impl Workpiece {
    /// `source` is a name in the atlas, or the text of a species file. With a `shape`, the text is
    /// changed to have that shape.
    pub fn new(source: &str, shape: Option<Shape>) -> Result<Self> {
        let is_file = source.contains('=');
        let mut text = if is_file {
            source.to_owned()
        } else {
            atlas::file_for(source)?.to_owned()
        };
        let mut species = Species::from_toml(&text)?;
        let shape = match shape {
            None => Shape::read(&text, species.name()).ok_or_else(not_editable)?,
            Some(shape) => {
                text = shape.write_into(&text).ok_or_else(not_editable)?;
                species = Species::from_toml(&text)?;
                shape
            }
        };
        Ok(Self {
            curves: curves(&species, shape.bounds()),
            text,
            shape,
        })
    }
}

fn not_editable() -> Error {
    Error::invalid("species", "its silhouette cannot be edited")
}

/// The curves of the parts and the axis, in the unit of a file whose points have these `bounds`.
fn curves(species: &Species, bounds: Rect) -> Vec<Pairs> {
    const AXIS_STEPS: u32 = 32;
    let heights = (0..=AXIS_STEPS).map(|i| f64::from(i) / f64::from(AXIS_STEPS));
    let axis = Polyline::new(heights.map(|height| (species.bend.at(height), height)));
    let lines = species.silhouette().iter().chain([&axis]);
    lines.map(|line| in_file_unit(line, bounds)).collect()
}

fn in_file_unit(line: &Polyline, bounds: Rect) -> Pairs {
    let scale = bounds.height();
    let points = line.points().iter();
    points
        .map(|p| [p.x * scale, bounds.y0 + p.y * scale])
        .collect()
}

impl Shape {
    fn read(text: &str, name: &str) -> Option<Self> {
        let root = toml_text::parse(text).ok()?;
        let table = silhouette_table(&root).ok()?.get_ref().as_table()?;
        let mut shape = Self {
            name: name.into(),
            stem: pairs_at(table, "stem")?,
            gills: pairs_at(table, "gills")?,
            cap: pairs_at(table, "cap")?,
            axis: Vec::new(),
        };
        shape.axis = pairs_at(table, "axis").or_else(|| shape.upright_axis())?;
        Some(shape)
    }

    fn bounds(&self) -> Rect {
        let points = self.stem.iter().chain(&self.gills).chain(&self.cap);
        Polyline::new(points).bounds().unwrap_or_default()
    }

    /// Points to drag, for a file that has no axis.
    fn upright_axis(&self) -> Option<Pairs> {
        const POINTS: u32 = 3;
        let foot = self.bounds().y0;
        let [_, stem_top] = *self.stem.last()?;
        let [_, apex] = *self.cap.last()?;
        // However short the stem, the points are far enough apart to take hold of.
        let top = stem_top.max(0.7 * foot + 0.3 * apex);
        let heights = (1..=POINTS).map(|i| foot + (top - foot) * f64::from(i) / f64::from(POINTS));
        Some(heights.map(|height| [0.0, height]).collect())
    }

    /// The `text` of a file, with this shape in the place of its own.
    fn write_into(&self, text: &str) -> Option<String> {
        let root = toml_text::parse(text).ok()?;
        let silhouette = silhouette_table(&root).ok()?;
        let table = silhouette.get_ref().as_table()?;
        let mut edits = vec![
            Edit::replace(table.get("stem")?, list(&self.stem)),
            Edit::replace(table.get("gills")?, list(&self.gills)),
            Edit::replace(table.get("cap")?, list(&self.cap)),
        ];

        let is_bent = self.axis.iter().any(|&[sideways, _]| sideways != 0.0);
        if let Some(axis) = table.get("axis") {
            edits.push(Edit::replace(axis, list(&self.axis)));
        } else if is_bent {
            edits.push(new_axis(text, silhouette, &self.axis)?);
        }

        // A string of JSON is one of TOML too.
        let name = serde_json::to_string(&self.name).ok()?;
        edits.push(match root.get("name") {
            Some(old) => Edit::replace(old, name),
            None => Edit::insert(0, format!("name = {name}\n")),
        });
        Some(edited(text, edits))
    }
}

fn pairs_at(table: &DeTable, key: &str) -> Option<Pairs> {
    values::pairs(table.get(key)?).ok()
}

/// Adds an axis after the cap, in the same manner: in its braces, or on a line that starts as its
/// line does.
fn new_axis(text: &str, silhouette: &Item, axis: &[[f64; 2]]) -> Option<Edit> {
    let (key, cap) = silhouette.get_ref().as_table()?.get_key_value("cap")?;
    let separator = if text[silhouette.span()].starts_with('{') {
        ", ".to_owned()
    } else {
        let line_start = text[..key.span().start].rsplit('\n').next()?;
        format!("\n{line_start}")
    };
    let entry = format!("{separator}axis = {}", list(axis));
    Some(Edit::insert(cap.span().end, entry))
}

/// Points as a list in TOML.
fn list(points: &[[f64; 2]]) -> String {
    let rounded: Pairs = points.iter().map(|p| p.map(to_four_figures)).collect();
    format!("{rounded:?}")
}

fn to_four_figures(number: f64) -> f64 {
    format!("{number:.3e}").parse().unwrap_or(number)
}

/// New text for some bytes of a file.
struct Edit {
    span: Range<usize>,
    text: String,
}

impl Edit {
    fn replace(old: &Item, text: String) -> Self {
        Self {
            span: old.span(),
            text,
        }
    }

    fn insert(offset: usize, text: String) -> Self {
        Self {
            span: offset..offset,
            text,
        }
    }
}

fn edited(text: &str, mut edits: Vec<Edit>) -> String {
    // From the end, so that the spans of the rest still hold.
    edits.sort_by_key(|edit| Reverse(edit.span.start));
    let mut text = text.to_owned();
    for edit in edits {
        text.replace_range(edit.span, &edit.text);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_species_of_the_atlas_is_written_back_unchanged() {
        for species in Species::atlas() {
            let opened = Workpiece::new(species.name(), None).unwrap();
            let saved = Workpiece::new(&opened.text, Some(opened.shape)).unwrap();
            assert_eq!(&Species::from_toml(&saved.text).unwrap(), species);
        }
    }
}
