//! A country from the heights of a real place.

use super::{
    super::{
        country::{Character, Country, DRY, Grid, Relief},
        heights::Heights,
    },
    invented::{Wishes, scale_gullies},
    region::Region,
    waters,
};
use crate::{
    geom::{Point, lerp, smoothstep},
    random::Rng,
};

/// The fewest and the most cells along the longer side. Rivers need some room to wind.
const FEWEST_CELLS: usize = 256;
const MOST_CELLS: usize = 512;

/// The country of `place`, with the cover of `region` or else one that suits its heights.
pub fn survey(place: &Heights, region: Option<&Region>, wishes: Wishes, rng: &Rng) -> Country {
    let heights = scale_gullies(square_cells(place), wishes.erosion);
    let sea_level = wishes.sea_level(&heights, place.sea_level());
    let mut water = heights.map(|_, _| DRY);
    if wishes.water.is_none() {
        mark_lakes(&heights, &mut water);
    }
    if let Some(level) = sea_level {
        water = heights.map_indices(&|i| if heights[i] <= level { level } else { water[i] });
    }

    let rise = sea_level.unwrap_or(heights.lowest())..heights.highest();
    let character = match region {
        Some(region) => region.cover.pick(rise, &mut rng.fork("character")),
        None => natural_cover(&heights),
    };
    let mut relief = Relief {
        heights,
        water,
        sea_level,
    };
    waters::deepen(&mut relief, wishes.exaggeration);
    Country::new(relief, character, wishes.exaggeration, &rng.fork("rivers"))
}

/// A round number by which to multiply the heights of `place`, so that they rise by about `share`
/// of its size. It is never under 1.
pub fn exaggeration_for(place: &Heights, share: f64) -> f64 {
    const ROUND: [f64; 10] = [1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];
    /// Raised until its steep slopes have more than this gradient, a wide range is a bed of nails.
    const STEEPEST: f64 = 2.0;

    let size = place.size().x.max(place.size().y);
    let own_share = (place.highest() - place.lowest()) / size;
    if own_share == 0.0 {
        return 1.0;
    }
    // Low land is raised only part of the way, so that it still looks low.
    let wanted = libm::pow(share / own_share, 0.8);
    let wanted = wanted.min(STEEPEST / steep_slope(&square_cells(place)));
    let fitting = ROUND.into_iter().rfind(|&round| round <= wanted);
    fitting.unwrap_or(1.0)
}

/// The heights on square cells, from the south-west corner.
fn square_cells(place: &Heights) -> Grid {
    let size = place.size();
    let own_cells = place.columns().max(place.rows()) - 1;
    let cell = size.x.max(size.y) / own_cells.clamp(FEWEST_CELLS, MOST_CELLS) as f64;
    let cells = [size.x, size.y].map(|side| (side / cell).round() as usize);

    // The place's own points, as a grid whose cells are one unit each way.
    let own = Grid::from_fn([place.columns() - 1, place.rows() - 1], 1.0, |p| {
        let rows_from_north = place.rows() - 1 - p.y as usize;
        place.values()[rows_from_north * place.columns() + p.x as usize]
    });
    Grid::from_fn(cells, cell, |p| {
        let on_own = Point::new(p.x / place.cell().x, p.y / place.cell().y);
        // Kept between its corners, the curve cannot ripple, and flat water stays flat.
        let corners = own.corners(on_own).map(|corner| own[corner]);
        let low = corners.into_iter().fold(f64::MAX, f64::min);
        let high = corners.into_iter().fold(f64::MIN, f64::max);
        own.smooth_at(on_own).clamp(low, high)
    })
}

/// The gradient that a tenth of the land is steeper than.
fn steep_slope(heights: &Grid) -> f64 {
    let slopes = heights.map(|p, _| heights.gradient(p, heights.cell()).hypot2().sqrt());
    slopes.quantile(0.9)
}

/// A survey gives a lake as a patch of one height, with higher land nearly all round it.
fn mark_lakes(heights: &Grid, water: &mut Grid) {
    /// The least and the greatest share of the country that a lake covers. More is a plain.
    const LEAST: f64 = 0.001;
    const MOST: f64 = 0.6;

    let mut seen = vec![false; heights.values().len()];
    for start in heights.indices() {
        if seen[start] {
            continue;
        }
        let level = heights[start];
        let patch = heights.patch(start, &mut seen, |i| heights[i] == level);
        let share = patch.len() as f64 / seen.len() as f64;
        if (LEAST..MOST).contains(&share) && is_in_a_hollow(&patch, heights) {
            for point in patch {
                water[point] = level;
            }
        }
    }
}

/// Heights in whole metres make steps of a gentle slope, but those have lower land down one side.
fn is_in_a_hollow(patch: &[usize], heights: &Grid) -> bool {
    /// The steps up from its shore for each step down, at the least.
    const UPS_TO_A_DOWN: usize = 8;

    let mut ups = 0;
    let mut downs = 0;
    for &point in patch {
        heights.visit_neighbours(point, |next, _| {
            ups += usize::from(heights[next] > heights[point]);
            downs += usize::from(heights[next] < heights[point]);
        });
    }
    ups > UPS_TO_A_DOWN * downs
}

/// The cover of temperate land at these heights and slopes.
fn natural_cover(heights: &Grid) -> Character {
    /// The metres from the tree line up to the snow.
    const OPEN_GROUND: f64 = 700.0;

    let tree_line = tree_line(heights.lowest(), heights.highest());
    let ruggedness = smoothstep(0.1, 0.8, steep_slope(heights));
    Character {
        tree_line,
        snow_line: tree_line + OPEN_GROUND,
        forest: lerp(0.35, 0.65, ruggedness),
        conifers: smoothstep(200, 1500, heights.quantile(0.5)).max(0.6 * ruggedness),
        rockiness: lerp(0.1, 0.9, ruggedness),
        bed_thickness: None,
        fields: false,
    }
}

/// A likely tree line for land between these heights, in metres. Its climate is not known.
fn tree_line(lowest: f64, highest: f64) -> f64 {
    /// The tree line of the Alps, and of the highest ranges.
    const ALPINE: f64 = 2100.0;
    const HIGHEST: f64 = 4200.0;
    /// Trees climb at least this share of high land, and at most this share of a mountain.
    const LOW_SLOPES: f64 = 0.3;
    const HIGH_SLOPES: f64 = 0.55;
    /// Land that rises by less than this is a hill, and may be wooded all over.
    const HILL: f64 = 600.0;

    // Where even the valleys are high, trees and snow start higher too.
    let by_height = lerp(lowest, highest, LOW_SLOPES).clamp(ALPINE, HIGHEST);
    // A mountain has a bare top even where it is low, as in Scotland or Norway.
    let by_rise = lowest + HILL.max(HIGH_SLOPES * (highest - lowest));
    by_height.min(by_rise)
}
