//! Where spores take hold.

use inkcap::{nature::mushroom::Spores, params::Params, prelude::*};

const AREA: Rect = Rect::new(-50.0, -50.0, 50.0, 50.0);
const NOON: [f64; 3] = [0.0, 0.0, 1.0];

/// The share of the places that lie at positive x.
fn share_on_right(changes: &[(&str, &str)], height: impl Fn(Point) -> f64, sun: [f64; 3]) -> f64 {
    let mut spores = Spores::default();
    for (name, text) in [
        ("spores", "4000"),
        ("spacing", "0.005"),
        ("wind", "0"),
        ("runoff", "0"),
    ]
    .iter()
    .chain(changes)
    {
        spores.set(name, text).unwrap();
    }
    let places = spores.spawn(AREA, height, sun, &Rng::new(1)).unwrap();
    assert!(places.len() > 100 && places.iter().all(|&p| AREA.contains(p)));
    places.iter().filter(|p| p.x > 0.0).count() as f64 / places.len() as f64
}

#[test]
fn wind_rain_damp_shade_and_slope_each_move_the_crop() {
    let (flat, ramp) = (|_: Point| 0.0, |p: Point| -0.2 * p.x);
    assert!((0.44..0.56).contains(&share_on_right(&[], flat, NOON)));
    assert!(share_on_right(&[("wind", "0.3")], flat, NOON) > 0.65);
    assert!(
        share_on_right(&[("runoff", "0.6")], ramp, NOON) > share_on_right(&[], ramp, NOON) + 0.12
    );
    // A hollow on the right and a rise on the left.
    assert!(share_on_right(&[], |p| -5.5 * direction(3.6 * p.x).y, NOON) > 0.62);
    // A wall down the middle, lit from the left.
    assert!(share_on_right(&[], |p| 40.0 * f64::from(p.x.abs() < 1.5), [-1.0, 0.0, 1.0]) > 0.6);
    // A cliff on the right.
    assert!(share_on_right(&[], |p| 2.0 * p.x.max(0.0), NOON) < 0.02);
}

#[test]
fn places_keep_their_distance_and_bad_land_is_no_panic() {
    let places = Spores::default()
        .spawn(AREA, |p| 0.002 * p.to_vec2().hypot2(), NOON, &Rng::new(2))
        .unwrap();
    assert!(
        places.len() > 10
            && (0..places.len()).all(|i| places[..i].iter().all(|p| p.distance(places[i]) >= 6.0))
    );
    assert!(
        Spores::default()
            .spawn(AREA, |_| f64::NAN, NOON, &Rng::new(2))
            .unwrap()
            .is_empty()
    );
    assert!(
        Spores::default()
            .spawn(Rect::ZERO, |_| 0.0, NOON, &Rng::new(2))
            .is_err()
    );
}
