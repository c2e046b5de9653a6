//! Stalks of grass and fronds of fern, which rise where a group leaves room.

use super::{clearing::Clearing, litter::Kind, site::Ground};
use crate::{
    Result,
    geom::{Point, direction},
    nature::{
        assembly::fractions,
        mushroom::incline::on_ground,
        timber::Timber,
        undergrowth::{Bed, Piece},
    },
    random::Rng,
};

/// How many places are tried.
const TRIES: usize = 120;
/// A plant under this many pen widths high would be a smudge.
const SMALLEST: f64 = 70.0;
/// The most degrees that one leans.
const MOST_LEAN: f64 = 26.0;
/// By its tip it has drooped about this many degrees further, as seen from its foot.
const DROOP: f64 = 11.0;

/// Adds the tallest plants that show whole: one that came out from behind a cap would seem to grow
/// on it.
pub(super) fn add(
    bed: &mut Bed,
    ground: &Ground,
    wood: Option<&Timber>,
    amount: f64,
    rng: &mut Rng,
) -> Result {
    let Some(&kind) = rng.choice(ground.litter.tall) else {
        return Ok(());
    };
    let most = if kind == Kind::Fern { 1.5 } else { 2.6 };
    let count = (amount * most * rng.range(0.4, 1.2)) as usize;

    let mut taken = ground.clearing.clone();
    if let Some(timber) = wood {
        let points = timber.points().into_iter();
        taken.add(
            &points
                .map(|point| ground.sight.project(point))
                .collect::<Vec<_>>(),
        );
    }
    // All lean the way that the first does, since a pair that spread would look like arms.
    let mut side = None;
    for _ in 0..count {
        let tried = (0..TRIES).filter_map(|_| any_plant(ground, rng));
        let showing = tried.filter(|&plant| {
            side.is_none_or(|side| side == leftward(plant))
                && shows_whole(ground, &taken, kind, plant)
        });
        let tallest = showing.max_by(|a, b| a.size.total_cmp(&b.size));
        if let Some(plant) = tallest.filter(|plant| plant.size > SMALLEST * bed.assembly.pen_width)
        {
            kind.add(bed, plant, rng)?;
            side = Some(leftward(plant));
            taken.add(&upper_part(ground, plant));
        }
    }
    Ok(())
}

/// A plant at any place on the ground, if the ground is thick enough there.
fn any_plant(ground: &Ground, rng: &mut Rng) -> Option<Piece> {
    let place = ground.patch.anywhere(rng);
    let foot = on_ground(place);
    let headroom = ground.view.y1 - ground.sight.project(foot).y;
    let outward = (place.x - ground.patch.extent.center().x).signum();
    let plant = Piece {
        foot,
        size: headroom * rng.range(0.45, 0.9),
        heading: 90.0 - outward * rng.range(1, MOST_LEAN),
    };
    // It is behind the nearest foot, and so hides no stem.
    let is_behind = ground
        .patch
        .contacts
        .iter()
        .any(|contact| contact.center.y < place.y);
    let is_rooted = ground.patch.thickness(place) > 0.4 && ground.patch.is_clear(place, 0.0);
    (is_behind && is_rooted).then_some(plant)
}

fn shows_whole(ground: &Ground, taken: &Clearing, kind: Kind, plant: Piece) -> bool {
    let half_width = plant.size * if kind == Kind::Fern { 0.13 } else { 0.04 };
    let picture = ground.view.union(ground.sight.bounds(ground.corners()));
    let sides = picture.x0 + half_width..picture.x1 - half_width;
    let points = upper_part(ground, plant);
    points
        .iter()
        .all(|&point| sides.contains(&point.x) && taken.distance(point) > half_width)
}

/// 1 if `plant` leans to the left, and -1 if it leans to the right.
fn leftward(plant: Piece) -> f64 {
    (plant.heading - 90.0).signum()
}

/// About where the upper two thirds of `plant` are seen.
fn upper_part(ground: &Ground, plant: Piece) -> Vec<Point> {
    let foot = ground.sight.project(plant.foot);
    let droop = DROOP * leftward(plant);
    let shares = fractions(12).skip(4);
    shares
        .map(|t| foot + direction(plant.heading + droop * t * t) * (t * plant.size))
        .collect()
}
