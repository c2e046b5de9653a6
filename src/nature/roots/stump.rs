//! The sawn face of a stump.

use super::engrave::Piece;
use crate::{
    geom::{Lines, Point, Polyline, Vec2, direction, lerp},
    random::Rng,
};

/// How flat the face looks from the side.
pub(super) const FORESHORTENING: f64 = 0.3;

/// Growth rings round an off-centre heart, and a few cracks. `squash` is 1 for a view from above.
pub(super) fn face(center: Point, radius: f64, squash: f64, pen: f64, rng: &mut Rng) -> Piece {
    let (lobes, gaps) = (rng.noise(), rng.noise());
    let heart = direction(rng.range(0.0, 360.0)) * rng.range(0.05, 0.22);
    let at = |degrees: f64, share: f64| {
        let way = direction(degrees);
        // The ends of the long axis stay put, to meet the sides of the stump.
        let rim = way * (1.0 + 0.16 * way.y.abs() * lobes.fbm(way * 1.6, 3));
        let p = heart.lerp(rim, share) * radius;
        center + Vec2::new(p.x, p.y * squash)
    };
    let steps = (radius / pen).clamp(12.0, 90.0) as usize * 4;
    let ring =
        |share: f64| Polyline::new((0..=steps).map(|i| at(360.0 * i as f64 / steps as f64, share)));

    let mut details = Lines::new();
    for _ in 0..rng.int(2, 4) {
        let (angle, depth) = (rng.range(0.0, 360.0), rng.range(0.35, 0.85));
        details.push(
            (0..=5)
                .map(|i| {
                    at(
                        angle + rng.range(-2.5, 2.5),
                        lerp(1.0, 1.0 - depth, f64::from(i) / 5.0),
                    )
                })
                .collect(),
        );
    }
    let step = (2.2 * pen / (radius * squash.sqrt())).min(0.45);
    let mut share = 1.0 - 1.5 * step;
    while share > 0.4 * step {
        details.extend(ring(share).keep_points(|_, t| {
            gaps.at(direction(360.0 * t) * 1.3 + Vec2::splat(40.0 * share)) > -0.38
        }));
        share -= step * rng.range(0.9, 1.4);
    }
    // Bark makes the rim heavy.
    let outline = vec![
        ring(1.0),
        ring(1.0)
            .offset(-0.85 * pen)
            .into_iter()
            .next()
            .unwrap_or_default(),
    ]
    .into();
    Piece {
        shape: ring(1.0),
        outline,
        details,
    }
}
