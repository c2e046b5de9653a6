//! Changing the points in a species file, and keeping the rest of its text.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use toml::de::DeTable;

use super::{
    Species,
    definition::{pairs, parts},
    species::FILES,
};
use crate::{Error, Result, geom::Polyline};

/// What the modeller changes, in the file's own unit.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Shape {
    name: String,
    stem: Vec<[f64; 2]>,
    gills: Vec<[f64; 2]>,
    cap: Vec<[f64; 2]>,
    axis: Vec<[f64; 2]>,
}

#[derive(Serialize)]
pub(crate) struct Workpiece {
    text: String,
    shape: Shape,
    /// The smooth curve of each part, upright, and of the axis.
    curves: Vec<Vec<[f64; 2]>>,
}

impl Workpiece {
    /// `source` is a name in the atlas, or the text of a species file.
    pub fn new(source: &str, shape: Option<Shape>) -> Result<Self> {
        let text = if source.contains('=') {
            source
        } else {
            let named = Species::named(source)?;
            FILES[Species::atlas()
                .iter()
                .position(|species| *species == named)
                .unwrap_or(0)]
        };
        let (mut text, mut species) = (text.to_owned(), Species::from_toml(text)?);
        let damaged = || Error::invalid("species", "its silhouette cannot be edited");
        let shape = match shape {
            Some(shape) => {
                text = rewritten(&text, &shape).ok_or_else(damaged)?;
                species = Species::from_toml(&text)?;
                shape
            }
            None => shape_of(&text, species.name()).ok_or_else(damaged)?,
        };
        let bounds = Polyline::new(
            [&shape.stem, &shape.gills, &shape.cap]
                .into_iter()
                .flatten(),
        )
        .bounds()
        .unwrap_or_default();
        let axis = Polyline::new(
            (0..=32)
                .map(|i| f64::from(i) / 32.0)
                .map(|height| (species.sway.at(height), height)),
        );
        let in_unit = |line: &Polyline| {
            line.points()
                .iter()
                .map(|p| [p.x * bounds.height(), bounds.y0 + p.y * bounds.height()])
                .collect()
        };
        Ok(Self {
            curves: species
                .silhouette()
                .iter()
                .chain([&axis])
                .map(in_unit)
                .collect(),
            text,
            shape,
        })
    }
}

fn shape_of(text: &str, name: &str) -> Option<Shape> {
    let root = DeTable::parse(text).ok()?;
    let parts = parts(root.get_ref()).ok()?.get_ref().as_table()?;
    let points = |key: &str| pairs(parts.get(key)?).ok();
    let (stem, gills, cap) = (points("stem")?, points("gills")?, points("cap")?);
    let foot = stem
        .iter()
        .chain(&gills)
        .chain(&cap)
        .map(|p| p[1])
        .fold(f64::MAX, f64::min);
    let top = stem.last()?[1].max(0.7 * foot + 0.3 * cap.last()?[1]);
    let upright = || {
        (1..=3)
            .map(|i| [0.0, foot + (top - foot) * f64::from(i) / 3.0])
            .collect()
    };
    Some(Shape {
        name: name.into(),
        axis: points("axis").unwrap_or_else(upright),
        stem,
        gills,
        cap,
    })
}

fn rewritten(text: &str, shape: &Shape) -> Option<String> {
    let root = DeTable::parse(text).ok()?;
    let item = parts(root.get_ref()).ok()?;
    let parts = item.get_ref().as_table()?;
    let list = |points: &[[f64; 2]]| {
        let short = |number: f64| format!("{number:.3e}").parse().unwrap_or(number);
        format!(
            "{:?}",
            points
                .iter()
                .map(|point| point.map(short))
                .collect::<Vec<[f64; 2]>>()
        )
    };
    let mut edits: Vec<(Range<usize>, String)> = Vec::new();
    for (key, points) in [
        ("stem", &shape.stem),
        ("gills", &shape.gills),
        ("cap", &shape.cap),
    ] {
        edits.push((parts.get(key)?.span(), list(points)));
    }
    let (key, cap) = parts.get_key_value("cap")?;
    if let Some(axis) = parts.get("axis") {
        edits.push((axis.span(), list(&shape.axis)));
    } else if shape.axis.iter().any(|point| point[0] != 0.0) {
        // After the cap, in the same manner: in its braces, or on a line that starts as its line does.
        let start = text[..key.span().start].rsplit('\n').next()?;
        let lead = if text[item.span()].starts_with('{') {
            ", ".into()
        } else {
            format!("\n{start}")
        };
        edits.push((
            cap.span().end..cap.span().end,
            format!("{lead}axis = {}", list(&shape.axis)),
        ));
    }
    let name = serde_json::to_string(&shape.name).ok()?;
    edits.push(
        root.get_ref()
            .get("name")
            .map_or((0..0, format!("name = {name}\n")), |old| {
                (old.span(), name.clone())
            }),
    );
    edits.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
    Some(
        edits
            .into_iter()
            .fold(text.to_owned(), |mut text, (range, new)| {
                text.replace_range(range, &new);
                text
            }),
    )
}
