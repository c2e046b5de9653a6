//! How a silhouette changes from button to old.

use super::{
    look::Look,
    silhouette::{Part, Silhouette},
};
use crate::geom::{Point, Polyline, Vec2, direction, lerp, smoothstep};

/// The age at which a mushroom has its species' silhouette.
pub(super) const GROWN: f64 = 0.55;
/// The size of a button, as a share of the grown size.
const BUTTON: f64 = 0.7;

/// How far past its prime a mushroom is, from 0 to 1.
pub(super) fn decay(age: f64) -> f64 {
    ((age - GROWN) / (1.0 - GROWN)).max(0.0)
}

/// The silhouette at an `age` from 0 to 1. Where the full change would make it cross itself or push
/// the rim into the ground, it changes as much as it can.
pub(super) fn aged(grown: &Silhouette, look: &Look, age: f64) -> Silhouette {
    let (youth, grown) = ((1.0 - age / GROWN).max(0.0), grown.faired());
    let turn = look.age_young * youth + look.age_old * decay(age);
    let rim_height = |silhouette: &Silhouette| silhouette.part(Part::Cap).points()[0].y;
    let attempt = |share: f64| {
        let silhouette = changed(
            &grown,
            turn * share,
            lerp(1.0, look.age_button, youth * share),
            look.base_bulb * share,
        );
        let girth = |part: Part| silhouette.part(part).bounds().unwrap_or_default().x1;
        let rim_is_clear = rim_height(&silhouette) >= rim_height(&grown).min(0.16)
            && girth(Part::Gills) > silhouette.part(Part::Gills).points()[0].x;
        (rim_is_clear && silhouette.fault().is_none()).then_some(silhouette)
    };
    let silhouette = (1..=20)
        .rev()
        .find_map(|step| attempt(f64::from(step) / 20.0))
        .unwrap_or(grown);
    let size = lerp(1.0, BUTTON, youth);
    Silhouette(
        silhouette
            .0
            .map(|part| part.scale_about((size, size), Point::ZERO)),
    )
}

/// The cap bent up by `turn` degrees at its rim, the stem `stature` times as tall, and its foot swollen.
fn changed(grown: &Silhouette, turn: f64, stature: f64, bulb: f64) -> Silhouette {
    let [stem, gills, cap] = &grown.0;
    let top = stem.point_at(1.0);
    // The foot keeps its shape, and the shaft above it shortens.
    let height = |y: f64| {
        lerp(y, y * stature, smoothstep(-0.3 * top.y, 0.6 * top.y, y)).min(lerp(
            y,
            top.y * stature,
            y / top.y,
        ))
    };
    let stem = stem.map_points(|p, _| {
        (
            p.x * (1.0 + bulb * smoothstep(0.24 * top.y, 0.06 * top.y, p.y)),
            height(p.y),
        )
    });
    let junction = stem.point_at(1.0);

    let from_apex = cap.reverse();
    let mut bent = vec![from_apex.points()[0] + (junction - top)];
    for ((a, b), (_, t)) in from_apex.segments().zip(from_apex.fractions().skip(1)) {
        bent.push(bent[bent.len() - 1] + turned(b - a, direction(turn * t * t.sqrt().sqrt())));
    }
    // The gills keep their shape between the stem and the new rim.
    let (old, new) = (gills.point_at(1.0) - top, bent[bent.len() - 1] - junction);
    let ratio = Vec2::new(new.dot(old), old.cross(new)) / old.hypot2();
    let gills = gills.map_points(|p, t| {
        if t == 1.0 {
            bent[bent.len() - 1]
        } else {
            junction + turned(p - top, ratio)
        }
    });
    Silhouette([stem, gills, Polyline::from(bent).reverse()])
}

/// `v` times `by`, as complex numbers.
fn turned(v: Vec2, by: Vec2) -> Vec2 {
    v * by.x + v.turn_90() * by.y
}

#[test]
fn with_age_each_species_grows_and_opens_and_never_crosses_itself() {
    for species in super::Species::atlas() {
        let stages: Vec<_> = (0..=10)
            .map(|i| aged(&species.silhouette, &species.look, f64::from(i) / 10.0))
            .collect();
        assert!(
            stages.iter().all(|stage| stage.fault().is_none()),
            "{}",
            species.name
        );
        // How far the rim hangs below the apex, for the width that it has reached.
        let droop = |i: usize| {
            let cap = stages[i].part(Part::Cap);
            (cap.point_at(1.0).y - cap.point_at(0.0).y) / cap.point_at(0.0).x
        };
        assert!(
            stages[0].part(Part::Cap).point_at(1.0).y < 0.7,
            "{}",
            species.name
        );
        assert!(
            species.look.age_old == 0.0 || (droop(0) > droop(5) && droop(5) > droop(10)),
            "{}",
            species.name
        );
    }
}
