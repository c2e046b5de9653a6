//! How a silhouette changes from button to old.

use super::{
    look::Look,
    silhouette::{Part, Silhouette},
};
use crate::geom::{Point, Polyline, Vec2, direction, lerp, smoothstep};

/// The age at which a mushroom has its species' silhouette.
pub(super) const GROWN: f64 = 0.55;
/// The size of a button, as a share of the grown size.
const BUTTON_SIZE: f64 = 0.7;
/// A closing rim stays this far above the ground, as a share of the grown height.
const LOWEST_RIM: f64 = 0.16;
/// A change that does not fit is cut back in this many steps.
const ATTEMPTS: u32 = 20;

/// How far short of its prime a mushroom is, from 0 to 1.
fn youth(age: f64) -> f64 {
    (1.0 - age / GROWN).max(0.0)
}

/// How far past its prime a mushroom is, from 0 to 1.
pub(super) fn decay(age: f64) -> f64 {
    ((age - GROWN) / (1.0 - GROWN)).max(0.0)
}

/// The silhouette at an `age` from 0 to 1. Where the full change would make it cross itself or push
/// the rim into the ground, it changes as much as it can.
pub(super) fn aged(grown: &Silhouette, look: &Look, age: f64) -> Silhouette {
    let grown = grown.smoothed();
    let changed = (1..=ATTEMPTS)
        .rev()
        .map(|step| f64::from(step) / f64::from(ATTEMPTS))
        .map(|share| Change::new(look, age, share).apply(&grown))
        .find(|changed| is_sound(changed, &grown));
    let size = lerp(1.0, BUTTON_SIZE, youth(age));
    changed.unwrap_or(grown).scaled(size, size)
}

fn is_sound(changed: &Silhouette, grown: &Silhouette) -> bool {
    let clears_ground = changed.rim().y >= grown.rim().y.min(LOWEST_RIM);
    let clears_stem = changed.radius(Part::Gills) > changed.part(Part::Gills).points()[0].x;
    clears_ground && clears_stem && changed.check().is_ok()
}

/// How a mushroom differs from its species' silhouette.
struct Change {
    /// Degrees that the cap is bent up at its rim.
    rim_turn: f64,
    /// The stem's share of its grown height.
    stature: f64,
    /// The share of its radius by which the foot swells.
    bulb: f64,
}

impl Change {
    /// A `share` of the full change for `age`.
    fn new(look: &Look, age: f64, share: f64) -> Self {
        let rim_turn = look.age_young * youth(age) + look.age_old * decay(age);
        Self {
            rim_turn: rim_turn * share,
            stature: lerp(1.0, look.age_button, youth(age) * share),
            bulb: look.base_bulb * share,
        }
    }

    fn apply(&self, grown: &Silhouette) -> Silhouette {
        let old_top = grown.stem_top();
        let stem = grown
            .part(Part::Stem)
            .map_points(|p, _| self.stem_point(p, old_top.y));
        let new_top = stem.point_at(1.0);
        let cap = self.bent_cap(grown.part(Part::Cap), new_top - old_top);
        let gills = fitted(grown.part(Part::Gills), old_top, new_top, cap.points()[0]);
        Silhouette {
            parts: [stem, gills, cap],
        }
    }

    /// Where a point goes, on a stem whose grown height is `top`.
    fn stem_point(&self, p: Point, top: f64) -> Point {
        let in_bulb = smoothstep(0.24 * top, 0.06 * top, p.y);
        let radius = p.x * (1.0 + self.bulb * in_bulb);

        // The foot keeps its shape, and the shaft above it shortens.
        let in_shaft = smoothstep(-0.3 * top, 0.6 * top, p.y);
        let shortened = lerp(p.y, p.y * self.stature, in_shaft);
        let ceiling = lerp(p.y, top * self.stature, p.y / top);
        Point::new(radius, shortened.min(ceiling))
    }

    /// The cap, moved by `shift`. Its segments keep their lengths, and turn more toward the rim.
    fn bent_cap(&self, cap: &Polyline, shift: Vec2) -> Polyline {
        let from_apex = cap.reverse();
        let mut end = from_apex.points()[0] + shift;
        let mut bent = vec![end];
        for ((from, to), (_, t)) in from_apex.segments().zip(from_apex.fractions().skip(1)) {
            // The turn grows as `t` to the power 1.25, which keeps the apex round.
            let turn = self.rim_turn * t * t.sqrt().sqrt();
            end += complex_product(to - from, direction(turn));
            bent.push(end);
        }
        Polyline::from(bent).reverse()
    }
}

/// The gills, turned and scaled to run from the stem's `new_top` to `rim`. They keep their shape.
fn fitted(gills: &Polyline, old_top: Point, new_top: Point, rim: Point) -> Polyline {
    let old_span = gills.point_at(1.0) - old_top;
    let new_span = rim - new_top;
    let ratio = Vec2::new(new_span.dot(old_span), old_span.cross(new_span)) / old_span.hypot2();
    gills.map_points(|p, t| {
        // Rounding must not part the gills from the cap.
        if t == 1.0 {
            rim
        } else {
            new_top + complex_product(p - old_top, ratio)
        }
    })
}

/// `vector`, turned by the heading of `by` and scaled by its length.
fn complex_product(vector: Vec2, by: Vec2) -> Vec2 {
    vector * by.x + vector.turn_90() * by.y
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::nature::mushroom::Species;

    fn apex(silhouette: &Silhouette) -> Point {
        silhouette.part(Part::Cap).point_at(1.0)
    }

    /// How far the rim hangs below the apex, for the width that it has reached.
    fn droop(silhouette: &Silhouette) -> f64 {
        (apex(silhouette).y - silhouette.rim().y) / silhouette.rim().x
    }

    #[test]
    fn with_age_each_species_grows_and_opens_and_never_crosses_itself() {
        for species in Species::atlas() {
            let name = species.name();
            let stages: Vec<_> = (0..=10)
                .map(|i| aged(&species.silhouette, &species.look, f64::from(i) / 10.0))
                .collect();
            assert!(stages.iter().all(|stage| stage.check().is_ok()), "{name}");
            assert!(apex(&stages[0]).y < 0.7, "{name}");
            if species.look.age_old != 0.0 {
                assert!(droop(&stages[0]) > droop(&stages[5]), "{name}");
                assert!(droop(&stages[5]) > droop(&stages[10]), "{name}");
            }
        }
    }
}
