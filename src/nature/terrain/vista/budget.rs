//! Keeping a picture that fills the page within the time that a plot should take.

use crate::{
    geom::{Lines, Polyline, Rect},
    scene::Picture,
};

/// The time allowed for each square pen width, in seconds on a Blot: about 2,250 on its page.
const ALLOWED: f64 = 0.0162;
/// A Blot draws this many pen widths a second, counted along x and y, with a 0.3 mm pen.
const SPEED: f64 = 25.0 / 0.3;
/// The seconds for a lift, a drop and the usual move between them.
const PER_STROKE: f64 = 0.38;

/// Drops the shortest strokes, which cost the most for their ink, until the picture is in time.
pub(super) fn keep(picture: &mut Picture, area: Rect, pen_width: f64) {
    let mut times: Vec<f64> = Vec::new();
    for (_, lines) in picture.layers() {
        times.extend(lines.iter().map(|line| seconds(line, pen_width)));
    }
    times.sort_by(|a, b| b.total_cmp(a));
    let mut left = ALLOWED * area.area() / (pen_width * pen_width);
    let first_dropped = times.into_iter().find(|time| {
        left -= time;
        left < 0.0
    });
    if let Some(limit) = first_dropped {
        picture.edit(&|lines: &Lines| {
            let kept = lines.iter().filter(|line| seconds(line, pen_width) > limit);
            kept.cloned().collect()
        });
    }
}

fn seconds(line: &Polyline, pen_width: f64) -> f64 {
    let moves = line
        .segments()
        .map(|(a, b)| (b.x - a.x).abs() + (b.y - a.y).abs());
    PER_STROKE + moves.sum::<f64>() / (pen_width * SPEED)
}
