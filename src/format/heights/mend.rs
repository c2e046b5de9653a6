//! From the heights that a file gave to land that can be drawn.

use super::{
    Reasoned,
    grid::Grid,
    raster::{Extract, Raster},
    reading::{Encoding, Sea},
    sea,
    survey::{Origin, Survey, part_of},
    terraces, voids,
    window::Window,
};
use crate::{
    Error,
    geom::{Rect, Vec2},
    nature::terrain::Heights,
};

/// Land whose file gives no scale is taken to be this many times as long as it is high.
const LENGTH_PER_RELIEF: f64 = 8.0;
/// What is mended is mentioned if it is at least this share of the land.
const NOTABLE_SHARE: f64 = 0.01;

/// The land, and warnings of what was assumed or mended. `sea` is what the user said of it.
pub(super) fn mend(raster: Raster, sea: Option<Sea>) -> Reasoned<(Survey, Vec<String>)> {
    let Raster {
        mut extract,
        mut grid,
        encoding,
        step,
    } = raster;
    if sea.is_none() && encoding == Encoding::Metres && voids::clear_blank_margins(&mut grid) {
        let warning = "the zeros at its edge have no shore, and are taken for no-data; \
                       if they are the sea, give --heights-sea 0";
        extract.warnings.push(warning.into());
    }
    let sea_level = find_sea(&mut grid, sea, &mut extract);
    let held = trim(&mut grid, extract.window)?;
    fill(&mut grid, &mut extract.warnings);
    if let Some(step) = step {
        terraces::smooth(&mut grid, step, sea_level);
    }

    let cell = cell_size(&grid, held, &extract);
    let heights = Heights::new(grid.columns, cell, grid.values).map_err(beyond_belief)?;
    let origin = Origin {
        layout: extract.layout,
        crop: extract.window,
        held: [held.x0, held.y0, held.x1, held.y1],
        encoding,
    };
    Ok((Survey::new(heights, sea_level, origin), extract.warnings))
}

/// The level of the sea, if there is one. The voids that are sea are given that height.
fn find_sea(grid: &mut Grid, sea: Option<Sea>, extract: &mut Extract) -> Option<f64> {
    /// Ground that is deeper than this, in metres, is not flooded without a word.
    const NOTABLE_DEPTH: f64 = 1.0;

    match sea {
        Some(Sea::Absent) => None,
        Some(Sea::Level(level)) => {
            sea::flood_voids(grid, level);
            Some(level)
        }
        None => {
            let mut flooded = grid.clone();
            sea::flood_voids(&mut flooded, 0.0);
            if !sea::is_coast(&flooded, extract.layout.degrees_of(extract.window)) {
                return None;
            }
            *grid = flooded;
            sea::drain_polders(grid);
            if grid.share_where(|index| grid.values[index] < -NOTABLE_DEPTH) >= NOTABLE_SHARE {
                let warning =
                    "what is under 0 m is drawn as sea; to see it, give --heights-sea none";
                extract.warnings.push(warning.into());
            }
            Some(0.0)
        }
    }
}

/// Cuts off the borders that have no data. Gives what is left of `window`, in the file's cells.
fn trim(grid: &mut Grid, window: Window) -> Reasoned<Rect> {
    let surveyed = voids::surveyed(grid)
        .filter(Window::is_a_grid)
        .ok_or("it has no heights to draw: all, or nearly all, of what was read is no-data")?;
    let held = part_of(window.rect(), grid, surveyed);
    *grid = grid.part(surveyed);
    Ok(held)
}

fn fill(grid: &mut Grid, warnings: &mut Vec<String>) {
    let share = grid.share_where(|index| grid.values[index].is_nan());
    if share >= NOTABLE_SHARE {
        warnings.push(format!(
            "{:.0}% of the land has no data, and is filled in smoothly",
            100.0 * share
        ));
    }
    voids::fill(grid);
}

/// The metres between the columns and rows of `grid`, which covers `held` of the file's cells.
fn cell_size(grid: &Grid, held: Rect, extract: &Extract) -> Vec2 {
    let file_cell = extract.layout.cell_in(extract.window).unwrap_or_else(|| {
        let relief = grid.highest() - grid.lowest();
        // Level land has the same shape at any size.
        let length = LENGTH_PER_RELIEF * if relief > 0.0 { relief } else { 100.0 };
        Vec2::splat(length / held.size().max_side())
    });
    Vec2::new(
        file_cell.x * held.width() / grid.columns as f64,
        file_cell.y * held.height() / grid.rows() as f64,
    )
}

fn beyond_belief(error: Error) -> String {
    format!("its numbers are not those of any land ({error})")
}
