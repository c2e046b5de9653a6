//! Silhouettes traced in an SVG file, as three labelled paths.

use std::path::Path;

use crate::{
    Error, Result,
    format::svg::read_labelled,
    geom::{Point, Polyline},
    nature::mushroom::Controls,
};

const LABELS: [&str; 3] = ["stem", "gills", "cap"];
/// The number of points that each part is reduced to.
const POINTS: usize = 32;
/// The widest gap between two parts that is closed, as a share of the height.
const WIDEST_GAP: f64 = 0.1;
/// The height that a tracing is scaled to, so that a few decimals hold it at any size.
const HEIGHT: f64 = 100.0;
/// A point of the foot that is nearer to the axis than this, at that height, is dropped.
const LEAST_RADIUS: f64 = 0.1;

/// Reads either half of a mushroom, with each part drawn in either direction. The apex marks the
/// axis.
pub(super) fn read(path: &Path) -> Result<Controls> {
    let paths = read_labelled(path, &LABELS)?;
    let parts = from_foot_to_apex(&paths[0], &paths[1], &paths[2]);
    let bounds = parts.iter().filter_map(Polyline::bounds);
    let height = bounds
        .reduce(|a, b| a.union(b))
        .unwrap_or_default()
        .height();

    for (pair, labels) in parts.windows(2).zip(LABELS.windows(2)) {
        if end(&pair[0]).distance(start(&pair[1])) > WIDEST_GAP * height {
            let reason = format!(
                "the {} and the {} do not meet; bring their ends together",
                labels[0], labels[1]
            );
            return Err(Error::file(path, reason));
        }
    }
    Ok(controls(&parts, height))
}

/// The three parts, each running on from the one before.
fn from_foot_to_apex(stem: &Polyline, gills: &Polyline, cap: &Polyline) -> [Polyline; 3] {
    let stem = ending_near(stem, gills);
    let gills = ending_near(gills, &Polyline::dot(end(&stem))).reverse();
    let cap = ending_near(cap, &Polyline::dot(end(&gills))).reverse();
    [stem, gills, cap]
}

/// `line`, in the direction that ends nearer to `other`.
fn ending_near(line: &Polyline, other: &Polyline) -> Polyline {
    if gap(start(line), other) < gap(end(line), other) {
        line.reverse()
    } else {
        line.clone()
    }
}

/// The distance from `p` to the nearer end of `line`.
fn gap(p: Point, line: &Polyline) -> f64 {
    p.distance(start(line)).min(p.distance(end(line)))
}

fn start(line: &Polyline) -> Point {
    line.point_at(0.0)
}

fn end(line: &Polyline) -> Point {
    line.point_at(1.0)
}

/// Even points on each of the `parts`, which are `height` high, as the right half of a mushroom.
fn controls(parts: &[Polyline; 3], height: f64) -> Controls {
    let [_, _, cap] = parts;
    let axis = end(cap).x;
    let side = (start(cap).x - axis).signum();
    let [mut stem, gills, cap] = parts.each_ref().map(|part| {
        // The start of a part is left out, since it goes on from the end of the one before.
        (1..=POINTS)
            .map(|i| part.point_at(i as f64 / POINTS as f64))
            .map(|p| Point::new((p.x - axis) * side * HEIGHT / height, p.y * HEIGHT / height))
            .collect::<Vec<_>>()
    });
    // A foot that was traced a little past the axis starts on it.
    let foot = &stem[..POINTS / 4];
    let overshoot = foot.iter().take_while(|p| p.x < LEAST_RADIUS).count();
    stem.drain(..overshoot);
    Controls([stem, gills, cap])
}
