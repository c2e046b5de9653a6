//! Level lines, with every fifth stressed.

use super::{ground::Ground, view::View};
use crate::scene::{DVec3, Mesh, Scene};

/// The height between contours on a small slab, in pen widths.
const INTERVAL: f64 = 3.1;
/// The side of a small slab, in pen widths.
const SMALL_SIDE: f64 = 250.0;
/// Land whose tone is below about this is a highlight, which only the stressed contours cross.
const HIGHLIGHT: f64 = 0.11;
/// The tone is that of the slope over this many pen widths to each side.
const TONE_REACH: f64 = 5.0;

/// How one contour of each five is drawn.
struct Contour {
    is_stressed: bool,
    /// Where contours crowd, those of the lowest rank stay.
    rank: u8,
    /// It stops where the tone is below this many times [`HIGHLIGHT`].
    highlight: f64,
    /// The room that it keeps from earlier lines, in pen widths.
    clearance: f64,
}

/// From one stressed contour up to the next. The ranks thin them out evenly.
const CYCLE: [Contour; 5] = [
    Contour {
        is_stressed: true,
        rank: 0,
        highlight: 0.0,
        clearance: 2.2,
    },
    Contour {
        is_stressed: false,
        rank: 3,
        highlight: 1.2,
        clearance: 1.7,
    },
    Contour {
        is_stressed: false,
        rank: 1,
        highlight: 0.6,
        clearance: 1.7,
    },
    Contour {
        is_stressed: false,
        rank: 4,
        highlight: 0.8,
        clearance: 1.7,
    },
    Contour {
        is_stressed: false,
        rank: 2,
        highlight: 1.3,
        clearance: 1.7,
    },
];

impl Contour {
    /// The contour that is `number` intervals above the bottom.
    fn numbered(number: usize) -> &'static Self {
        &CYCLE[number % CYCLE.len()]
    }
}

/// Adds contours, from the height `bottom` upward.
pub(super) fn add(scene: &mut Scene, mesh: &Mesh, land: &dyn Ground, bottom: f64, view: &View) {
    let interval = interval(land.side(), view.pen_width);
    let count = ((land.top() - bottom) / interval) as usize;

    // A line gives way to those that were added before it.
    let mut numbers: Vec<usize> = (1..=count).collect();
    numbers.sort_by_key(|&number| Contour::numbered(number).rank);
    let levels: Vec<f64> = numbers
        .iter()
        .map(|&number| bottom + number as f64 * interval)
        .collect();

    for (&number, lines) in numbers.iter().zip(mesh.slices(DVec3::Z, &levels)) {
        let contour = Contour::numbered(number);
        let min_tone = HIGHLIGHT * contour.highlight;
        for line in view.shaded_parts(land, &lines, TONE_REACH, min_tone) {
            let line = line.heavy(contour.is_stressed);
            scene.add_line(line.keep_clear(contour.clearance));
        }
    }
}

/// The height between contours, in model units.
fn interval(side: f64, pen_width: f64) -> f64 {
    // A larger page has more lines, but not so many that they close into one grey.
    let enlargement = side / (SMALL_SIDE * pen_width);
    let widening = enlargement.sqrt().sqrt().max(1.0);
    INTERVAL * pen_width * widening
}
