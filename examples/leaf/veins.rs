//! The veins between the ribs.

use inkcap::{
    Result,
    grow::{Colony, Room, Tree},
    prelude::*,
};

/// Veins that grow from the `ribs` toward scattered points, with a finer net between them.
pub fn grow(ribs: &Tree, outline: &Lines, spacing: f64, canvas: &Canvas) -> Result<Lines> {
    let rng = &mut canvas.rng("veins");
    let mut points = rng.poisson_disc(canvas.area(), 2.0 * spacing)?;
    points.retain(|&p| outline.contains(p));
    let mut tree = ribs.clone();
    tree.colonize(&points, &Colony::new(2.0 * spacing).inertia(2), rng)?;
    let mut veins = Lines::from(tree.spines()[ribs.branches().len()..].to_vec());

    let mut room = Room::new(canvas.area(), canvas.pen_width())?;
    room.record(&tree.spines());
    room.record(outline);
    let dots = outline.dots(0, 0.36 * spacing)?;
    let mut places: Vec<Point> = dots.iter().map(|dot| dot.point_at(0)).collect();
    rng.shuffle(&mut places);
    // The widest spaces are divided first, which keeps the cells even.
    for space in [1.0, 0.8, 0.65, 0.52] {
        for &place in &places {
            if room.clearance(place) > space * spacing {
                let three = junction(place, &room, canvas.pen_width(), rng);
                room.record(&three);
                veins.extend(three);
            }
        }
    }
    Ok(veins)
}

/// Three veins that run from `middle` until they meet others. The first makes for the nearest.
fn junction(middle: Point, room: &Room, pen_width: f64, rng: &mut Rng) -> Lines {
    let beside = [(pen_width, 0.0), (0.0, pen_width)];
    let [x, y] = beside.map(|step| room.clearance(middle) - room.clearance(middle + step));
    let mut veins = Lines::new();
    for turn in [0.0, 120.0, 240.0] {
        let step = direction(heading((x, y)) + turn + rng.range(-12, 12)) * pen_width;
        let mut end = middle;
        while room.clearance(end) > 1.1 * pen_width {
            end += 0.3 * step;
        }
        veins.push(Polyline::line(middle, end + step));
    }
    veins
}
