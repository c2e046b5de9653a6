//! The line styles in a vista: contours of height, and profiles, which are contours of depth.

use super::{
    cell::{Cell, Survey},
    lens::Lens,
};
use crate::{
    Result,
    geom::{Lines, Point, Polyline, Vec2, contours, lerp},
};

/// The usual distance between unbroken lines on the leading peak, in pen widths.
const INTERVAL: f64 = 7.0;
/// Of each four lines, how deep the shade must be for each to be drawn. The first is unbroken.
const LEAST_SHADE: [f64; 4] = [-1.0, 0.7, 0.3, 0.8];

/// Lines at even steps of height, with more between them in the shade. The unbroken come first.
pub(super) fn level_lines(survey: &Survey, lens: &Lens) -> Result<Lines> {
    let depth = lens.station.depth_of(lens.station.peak);
    let interval = lens.metres(INTERVAL * lens.pen_width, 0.6 * depth);
    isolines(survey, &|cell| cell.height / interval)
}

/// Profiles one behind another, whose distance apart grows with their depth.
pub(super) fn profiles(survey: &Survey, lens: &Lens) -> Result<Lines> {
    let interval = 2.5 * INTERVAL * lens.pen_width / lens.focal;
    isolines(survey, &|cell| libm::log(cell.depth) / interval)
}

/// The lines along which `measure` is a whole number, or in shade a whole number of quarters.
fn isolines(survey: &Survey, measure: &dyn Fn(&Cell) -> f64) -> Result<Lines> {
    /// Contours are traced at no more levels than this.
    const MOST_LEVELS: usize = 2000;

    let land = survey.columns.iter().flatten().filter(|cell| is_land(cell));
    let values: Vec<f64> = land.map(measure).collect();
    let lowest = values.iter().copied().fold(f64::MAX, f64::min).floor();
    let highest = values.iter().copied().fold(lowest, f64::max);
    let count = ((highest - lowest) as usize + 1).min(MOST_LEVELS);

    let mut lines = Lines::new();
    for quarter in [0, 2, 1, 3] {
        let levels = (0..count).map(|number| lowest + number as f64 + 0.25 * quarter as f64);
        let traced = contours(&survey.area, 1.5 * survey.step, levels, |point| {
            blend(survey, point, measure)
        })?;
        for line in traced.iter().flatten() {
            let runs = line
                .points()
                .split(|&point| survey.at(point).shade < LEAST_SHADE[quarter]);
            let long = runs.filter(|run| run.len() > 4);
            lines.extend(long.map(|run| Polyline::new(run.iter().copied())));
        }
    }
    Ok(lines)
}

fn is_land(cell: &Cell) -> bool {
    cell.height.is_finite() && !cell.is_water()
}

/// `measure` at `point`, between the four cells round it. It is NaN across a ridge or off the land.
fn blend(survey: &Survey, point: Point, measure: &dyn Fn(&Cell) -> f64) -> f64 {
    let step = survey.step;
    let (column, row) = survey.locate(point - Vec2::new(0.5 * step, 0.5 * step));
    let corner = survey.center_of(column, row);
    let offsets = [(0.0, 0.0), (step, 0.0), (0.0, step), (step, step)];
    let cells = offsets.map(|offset| survey.at(corner + offset));
    let is_broken =
        |cell: &&Cell| !is_land(cell) || (cell.depth / cells[0].depth - 1.0).abs() > 0.06;
    if cells.iter().any(is_broken) {
        return f64::NAN;
    }
    let [a, b, c, d] = cells.map(measure);
    let within = (point - corner) / step;
    lerp(lerp(a, b, within.x), lerp(c, d, within.x), within.y)
}
