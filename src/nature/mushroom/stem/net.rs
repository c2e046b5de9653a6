//! A cep's net: tall meshes, finest at the top, that fade toward the foot and into the shade.
//!
//! It is a honeycomb whose knots are shaken. Its threads are joined into long strokes.

use crate::{
    geom::{Lines, Point, Polyline, direction, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        clearance,
        pens::Assembly,
        silhouette::Part::Stem,
        viewing::{Grain, Viewing},
    },
    random::{Noise, Rng},
    scene::DVec3,
};

/// A species whose `stem_net` is no more than this has none.
const FAINTEST: f64 = 0.2;
/// The width of a mesh, half way up the stem.
const WIDTH: Grain = Grain {
    usual: 5.6,
    least: 4.8,
};
/// How many times taller a mesh is than that, at the top of the stem and at its foot.
const STRETCH: [f64; 2] = [1.5, 3.2];
/// The most that a knot strays, as a share of a mesh.
const JITTER: f64 = 0.24;
/// The net ends at this fraction of the stem.
const LOWEST: f64 = 0.2;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    if body.look.stem_net <= FAINTEST {
        return;
    }
    let rng = &mut body.rng.fork("net");
    let rows = knots(body, viewing.size_of(WIDTH), rng);
    let pull = rng.noise();
    let strength = body.look.stem_net * lerp(0.75, 0.98, viewing.darks);
    let mut threads = Lines::new();
    for [from, to] in neighbours(&rows) {
        // The net ends in tongues. Threads that thinned out one by one would look like scratches.
        let threshold = 0.5 + 0.4 * pull.at((from.x / 12.0, 6.0 * from.y));
        if rng.chance(strength) && presence(body, from, viewing) > threshold {
            threads.push(Polyline::line(from, to));
        }
    }
    for thread in threads.merge(1e-6).iter() {
        let points = thread
            .points()
            .iter()
            .map(|&knot| drawn_aside(body, knot, &pull));
        assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_NET, points);
    }
}

/// Rows of knots from the top down, each a zigzag once round the stem. A knot is (angle, `t`).
fn knots(body: &Body, width: f64, rng: &mut Rng) -> Vec<Vec<Point>> {
    let meshes = (body.girth(Stem, 0.7) / width).ceil() as usize;
    let pitch = 180.0 / meshes as f64;
    let mut rows = Vec::new();
    let mut t = 1.0;
    while t > LOWEST {
        let height = width * lerp(STRETCH[1], STRETCH[0], t * t) / body.length(Stem);
        let mut row = Vec::new();
        for i in 0..2 * meshes {
            let is_low = (i + rows.len()) % 2 == 0;
            let drop = if is_low { 0.45 } else { 0.0 } + rng.range(-JITTER, JITTER);
            let angle = pitch * (i as f64 + 1.5 * rng.range(-JITTER, JITTER));
            row.push(Point::new(angle, (t - drop * height).clamp(0.0, 1.0)));
        }
        row.push(Point::new(row[0].x + 360.0, row[0].y));
        rows.push(row);
        t -= height;
    }
    rows
}

/// The two ends of every thread: along each zigzag, and down from its low knots to the next.
fn neighbours(rows: &[Vec<Point>]) -> Vec<[Point; 2]> {
    let mut pairs = Vec::new();
    for (number, row) in rows.iter().enumerate() {
        pairs.extend(row.windows(2).map(|pair| [pair[0], pair[1]]));
        if let Some(below) = rows.get(number + 1) {
            let low_knots = (number % 2..row.len() - 1).step_by(2);
            pairs.extend(low_knots.map(|i| [row[i], below[i]]));
        }
    }
    pairs
}

/// From 1 where the net shows well, to 0 where it is not drawn.
fn presence(body: &Body, knot: Point, viewing: Viewing) -> f64 {
    let normal = body.normal(Stem, knot.x, knot.y);
    // At the sides the meshes would close up to a smear.
    let in_view = smoothstep(0.15, 0.4, viewing.facing(normal));
    // In the shade it gives way to the strokes, which would tangle with it.
    let in_light = smoothstep(-0.2, 0.2, viewing.raked().lit(normal));
    let lowest = LOWEST + 0.15 * smoothstep(0.3, 0.85, viewing.lit(normal));
    let above_foot = smoothstep(lowest, lowest + 0.2, knot.y);
    in_light * in_view * above_foot
}

/// Where a knot lies on the stem. Noise pulls the net about, so that its rows do not show.
fn drawn_aside(body: &Body, knot: Point, pull: &Noise) -> DVec3 {
    let round = direction(knot.x) * 2.5;
    let angle = knot.x + 6.0 * pull.at_3d([round.x, round.y, 5.0 * knot.y]);
    let t = knot.y + 0.04 * pull.at_3d([round.x, round.y, 9.0 + 5.0 * knot.y]);
    body.point(Stem, angle, t.min(1.0))
}
