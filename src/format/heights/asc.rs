//! ESRI ASCII grids: pairs of a keyword and a number, then the heights from the north-west corner.
//!
//! Line ends mean nothing, so a row may be wrapped.

use std::{io::BufRead, path::Path};

use super::{
    Reasoned,
    layout::{Layout, Map},
    raster::{Extract, Raster, check_is_not_encoded, unless_missing, unreadable},
    reading::{Encoding, Reading},
    sidecar,
    units::Units,
    words::Words,
};

/// The most characters of a word that a message shows.
const LONGEST_QUOTED: usize = 24;

#[derive(Default)]
struct Header {
    columns: Option<f64>,
    rows: Option<f64>,
    west: Edge,
    south: Edge,
    cell_size: Option<f64>,
    cell_width: Option<f64>,
    cell_depth: Option<f64>,
    no_data: Option<f64>,
}

/// The west or south of the grid, which a header gives in one of two ways.
#[derive(Default)]
struct Edge {
    /// The outer edge of the outermost cells.
    corner: Option<f64>,
    /// Their middle.
    centre: Option<f64>,
}

/// Gives nothing if the text does not start as such a grid does.
pub(super) fn read(
    source: &mut dyn BufRead,
    path: &Path,
    reading: &Reading,
) -> Reasoned<Option<Raster>> {
    let mut words = Words::new(source).map_err(unreadable)?;
    let Some(header) = Header::read(&mut words)? else {
        return Ok(None);
    };
    check_is_not_encoded(reading)?;
    let layout = header.layout(sidecar::units(path))?;
    let mut extract = Extract::new(layout, reading)?;
    extract.check_as_stream()?;
    let scale = extract.assume_scale();

    let mut reducer = extract.reducer();
    for row in 0..layout.rows {
        let heights = read_row(&mut words, row, &extract, header.no_data)?;
        if !heights.is_empty() {
            reducer.add_row(row, &heights);
        }
    }
    if !words.take().map_err(unreadable)?.is_empty() {
        return Err(format!(
            "it has more than the {} by {} heights that its header promises; check ncols and nrows",
            layout.columns, layout.rows
        ));
    }
    Ok(Some(extract.finish(&reducer, Encoding::Metres, scale)))
}

/// Reads past a row, and gives those of its heights that are inside the window.
fn read_row(
    words: &mut Words,
    row: usize,
    extract: &Extract,
    no_data: Option<f64>,
) -> Reasoned<Vec<f64>> {
    let layout = extract.layout;
    let window = extract.window;
    let is_wanted = window.row_range().contains(&row);
    let mut heights = Vec::new();
    for column in 0..layout.columns {
        let word = words.take().map_err(unreadable)?;
        if word.is_empty() {
            return Err(format!(
                "it is cut short, in row {} of {}; download or export it again",
                row + 1,
                layout.rows
            ));
        }
        if is_wanted && window.column_range().contains(&column) {
            let value = number(word).ok_or_else(|| {
                let place = format!("height {} of row {}", column + 1, row + 1);
                format!("{place} is {}, which is not a number", quoted(word))
            })?;
            heights.push(unless_missing(value, no_data));
        }
    }
    Ok(heights)
}

/// A number, which may have a decimal comma. The words for a missing one give NaN.
fn number(word: &str) -> Option<f64> {
    const MISSING: [&str; 6] = ["*", "na", "null", "-nan(ind)", "1.#qnan", "-1.#ind"];

    if let Ok(number) = word.parse() {
        return Some(number);
    }
    if MISSING.contains(&word.to_lowercase().as_str()) {
        return Some(f64::NAN);
    }
    word.replacen(',', ".", 1).parse().ok()
}

fn quoted(word: &str) -> String {
    format!("{:?}", String::from_iter(word.chars().take(LONGEST_QUOTED)))
}

impl Header {
    /// Reads up to the first word that is not a keyword. Gives nothing if there is no keyword.
    fn read(words: &mut Words) -> Reasoned<Option<Self>> {
        let mut header = Self::default();
        let mut has_keywords = false;
        loop {
            let keyword = words.peek().map_err(unreadable)?.to_lowercase();
            let Some(field) = header.field(&keyword) else {
                if has_keywords && !keyword.is_empty() && number(&keyword).is_none() {
                    let word = quoted(&keyword);
                    return Err(format!(
                        "{word} is neither a keyword of its header nor a height"
                    ));
                }
                return Ok(has_keywords.then_some(header));
            };
            words.take().map_err(unreadable)?;
            let word = words.take().map_err(unreadable)?;
            let value = number(word)
                .ok_or_else(|| format!("its {keyword} is {}, not a number", quoted(word)))?;
            if field.replace(value).is_some() {
                return Err(format!("its header gives {keyword} twice"));
            }
            has_keywords = true;
        }
    }

    fn field(&mut self, keyword: &str) -> Option<&mut Option<f64>> {
        Some(match keyword {
            "ncols" => &mut self.columns,
            "nrows" => &mut self.rows,
            "xllcorner" => &mut self.west.corner,
            "yllcorner" => &mut self.south.corner,
            "xllcenter" | "xllcentre" => &mut self.west.centre,
            "yllcenter" | "yllcentre" => &mut self.south.centre,
            "cellsize" => &mut self.cell_size,
            "dx" | "xcellsize" => &mut self.cell_width,
            "dy" | "ycellsize" => &mut self.cell_depth,
            "nodata_value" | "nodata" => &mut self.no_data,
            _ => return None,
        })
    }

    /// `units` are those that a file beside this one names.
    fn layout(&self, units: Option<Units>) -> Reasoned<Layout> {
        let columns = count(self.columns, "ncols")?;
        let rows = count(self.rows, "nrows")?;
        let (cell_width, cell_depth) = Option::zip(
            self.cell_width.or(self.cell_size),
            self.cell_depth.or(self.cell_size),
        )
        .ok_or("its header has no cellsize, nor both dx and dy")?;
        let map = Map {
            west: self.west.outer(cell_width),
            north: self.south.outer(cell_depth) + cell_depth * rows as f64,
            cell_width,
            cell_depth,
            units: Units::Length(1.0),
        };
        Ok(Layout {
            columns,
            rows,
            map: Some(map.in_units(units, rows)),
        })
    }
}

fn count(value: Option<f64>, keyword: &str) -> Reasoned<usize> {
    let value = value.ok_or_else(|| format!("its header has no {keyword}"))?;
    if value < 0.0 || value.fract() != 0.0 {
        return Err(format!("its {keyword} is {value}, which is not a count"));
    }
    Ok(value as usize)
}

impl Edge {
    /// A header that gives neither starts at zero.
    fn outer(&self, cell: f64) -> f64 {
        let from_centre = self.centre.map(|centre| centre - cell / 2.0);
        self.corner.or(from_centre).unwrap_or_default()
    }
}
