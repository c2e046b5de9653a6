//! Stones in the soil.

use crate::{
    geom::{Lines, Point, Polyline, Rect, Vec2, direction},
    grow::{LIGHT, Room, Strokes, heavy_edge},
    nature::pick::{Between, Pick, jitter},
    nature::roots::{
        piece::Piece,
        plan::{Plan, Site},
    },
    random::Rng,
};

/// The most stones that are tried in one picture.
const MAX_STONES: usize = 2000;

/// The place that a stone has.
#[derive(Clone, Copy)]
struct Disc {
    center: Point,
    radius: f64,
}

/// Lays stones, largest first, where there are few roots. Rootlets then grow round them.
pub(crate) fn lay_stones(plan: &Plan, room: &mut Room, rng: &Rng) -> Vec<Piece> {
    let site = &plan.site;
    let count = choose_count(site, plan.system.stones, &mut rng.clone());
    let mut laid = Vec::new();
    let mut stones = Vec::new();
    for i in 0..count.min(MAX_STONES) {
        let rng = &mut rng.fork(i);
        let radius = choose_radius(i, site, rng);
        let Some(disc) = find_place(radius, site.bed(), &laid, room, rng) else {
            continue;
        };
        let stone = draw(disc, site.pen_width, rng);
        take_room(&stone.shape, disc, room);
        laid.push(disc);
        stones.push(stone);
    }
    stones
}

/// How many stones to try. `amount` is the `stones` parameter.
fn choose_count(site: &Site, amount: f64, rng: &mut Rng) -> usize {
    // The stones in a square bed whose side is `USUAL_BED` pen widths.
    const USUAL_COUNT: f64 = 13.0;
    const USUAL_BED: f64 = 300.0;
    // Multiplies that: some soils are stonier.
    const STONINESS: Between = 0.6..=1.4;

    let size = site.bed_size();
    // A finer pen can show smaller stones, so there are more.
    let detail = (size / (USUAL_BED * site.pen_width)).clamp(0.3, 4.0);
    let usual = USUAL_COUNT * amount * detail * site.bed().area() / (size * size);
    (usual * STONINESS.pick(rng)) as usize
}

/// The radius of stone number `i`.
fn choose_radius(i: usize, site: &Site, rng: &mut Rng) -> f64 {
    // As a share of the bed's shorter side.
    const LARGEST: f64 = 0.06;
    // In pen widths.
    const SMALLEST: f64 = 3.5;
    // How quickly stones get smaller.
    const DWINDLING: f64 = 0.55;

    let size = site.bed_size();
    // A long bed has each size once in every square of it.
    let rank = i as f64 * size * size / site.bed().area();
    let largest = LARGEST * size / (1.0 + DWINDLING * rank).sqrt();
    (largest * rng.range(0.7, 1.0)).max(SMALLEST * site.pen_width)
}

/// The roomiest of a few random places that are clear of the edge and of the stones `laid`.
fn find_place(radius: f64, bed: Rect, laid: &[Disc], room: &Room, rng: &mut Rng) -> Option<Disc> {
    const TRIES: usize = 4;
    // The least distance from the centre to a root, in radii. Under 1, roots may cross a stone.
    const FROM_ROOTS: f64 = 0.45;

    let roomiest = (0..TRIES)
        .map(|_| Point::new(rng.range(bed.x0, bed.x1), rng.range(bed.y0, bed.y1)))
        .map(|center| Disc { center, radius })
        .filter(|disc| disc.fits(laid, room))
        .max_by(|a, b| room.to_taken(a.center).total_cmp(&room.to_taken(b.center)))?;
    (room.to_taken(roomiest.center) >= FROM_ROOTS * radius).then_some(roomiest)
}

impl Disc {
    fn fits(&self, laid: &[Disc], room: &Room) -> bool {
        // Each multiplies the distance at which the two would touch.
        const FROM_EDGE: f64 = 1.3;
        const FROM_STONES: f64 = 1.2;

        if room.to_edge(self.center) <= FROM_EDGE * self.radius {
            return false;
        }
        laid.iter().all(|other| {
            other.center.distance(self.center) > FROM_STONES * (other.radius + self.radius)
        })
    }
}

/// Marks a stone as taken, by a ring of discs that lie just inside its `shape`.
fn take_room(shape: &Polyline, disc: Disc, room: &mut Room) {
    for &on_rim in shape.spaced(0.4 * disc.radius).points() {
        let center = disc.center.lerp(on_rim, 0.55);
        room.take_disc(center, 0.42 * disc.center.distance(on_rim));
    }
}

/// A worn polygon, hatched on the side that is away from the light.
fn draw(disc: Disc, pen_width: f64, rng: &mut Rng) -> Piece {
    // Its height over its width.
    const FLATNESS: Between = 0.58..=0.8;
    // In degrees.
    const MOST_TILT: f64 = 28.0;

    let corners = rng.int(5, 7);
    let flatness = FLATNESS.pick(rng);
    let tilt = jitter(MOST_TILT, rng);
    let shape = polygon(disc, corners, flatness, rng)
        .rounded(3)
        .rotate_about(tilt, disc.center);

    let mut outline = Lines::from(shape.clone());
    outline.extend(heavy_edge(&shape, LIGHT, pen_width, |p| shape.contains(p)));
    let details = shading(&shape, disc.radius, flatness, pen_width, rng);
    Piece {
        shape,
        strokes: Strokes { outline, details },
    }
}

/// A closed line through uneven `corners` round a flattened disc.
fn polygon(disc: Disc, corners: usize, flatness: f64, rng: &mut Rng) -> Polyline {
    // How far a corner is from its even place, as a share of the angle between corners.
    const IRREGULARITY: f64 = 0.25;
    // Its distance from the centre, in radii.
    const OUT: Between = 0.9..=1.15;

    let points = (0..corners).map(|i| {
        let angle = 360.0 * (i as f64 + jitter(IRREGULARITY, rng)) / corners as f64;
        let offset = direction(angle) * OUT.pick(rng) * disc.radius;
        disc.center + Vec2::new(offset.x, offset.y * flatness)
    });
    Polyline::new(points).close()
}

/// Hatching in the crescent that a copy of `shape`, moved toward the light, leaves uncovered.
fn shading(shape: &Polyline, radius: f64, flatness: f64, pen_width: f64, rng: &mut Rng) -> Lines {
    // In degrees.
    const ANGLE: Between = 42.0..=62.0;
    // In pen widths.
    const SPACING: f64 = 2.2;
    // How far the copy moves toward the light, in half-heights of the stone. Each line has its own.
    const CRESCENT: Between = 0.45..=0.85;
    // How far it also moves up, to darken the underside, in radii.
    const UNDERSIDE: f64 = 0.15;

    let hatching = shape.hatch(ANGLE.pick(rng), SPACING * pen_width);
    let mut lines = Lines::new();
    for line in hatching.unwrap_or_default() {
        let toward_light = LIGHT * (radius * flatness * CRESCENT.pick(rng));
        let lit = shape.translate(toward_light + Vec2::new(0.0, UNDERSIDE * radius));
        lines.extend(line.cover(&lit));
    }
    lines
}
