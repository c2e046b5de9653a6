//! Where spores take hold.

use inkcap::{nature::mushroom::Spores, params::Params, prelude::*};

const AREA: Rect = Rect::new(-50.0, -50.0, 50.0, 50.0);
const NOON: [f64; 3] = [0.0, 0.0, 1.0];

/// The share of the places that lie at positive x.
fn share_on_right(changes: &[(&str, &str)], height: impl Fn(Point) -> f64, sun: [f64; 3]) -> f64 {
    let mut spores = Spores::default();
    spores.spores = 4000;
    spores.spacing = 0.005;
    spores.wind = 0.0;
    spores.runoff = 0.0;
    for (name, text) in changes {
        spores.set(name, text).unwrap();
    }
    let places = spores.spawn(AREA, height, sun, &Rng::new(1)).unwrap();
    assert!(places.len() > 100 && places.iter().all(|&p| AREA.contains(p)));
    places.iter().filter(|p| p.x > 0.0).count() as f64 / places.len() as f64
}

fn flat(_: Point) -> f64 {
    0.0
}

fn falling_to_the_right(p: Point) -> f64 {
    -0.2 * p.x
}

fn hollow_on_the_right(p: Point) -> f64 {
    -5.5 * direction(3.6 * p.x).y
}

fn wall_down_the_middle(p: Point) -> f64 {
    if p.x.abs() < 1.5 { 40.0 } else { 0.0 }
}

fn cliff_on_the_right(p: Point) -> f64 {
    2.0 * p.x.max(0.0)
}

fn bowl(p: Point) -> f64 {
    0.002 * p.to_vec2().hypot2()
}

#[test]
fn wind_rain_damp_shade_and_slope_each_move_the_crop() {
    assert!((0.44..0.56).contains(&share_on_right(&[], flat, NOON)));
    assert!(share_on_right(&[("wind", "0.3")], flat, NOON) > 0.65);

    let dry = share_on_right(&[], falling_to_the_right, NOON);
    let wet = share_on_right(&[("runoff", "0.6")], falling_to_the_right, NOON);
    assert!(wet > dry + 0.12);

    let from_the_left = [-1.0, 0.0, 1.0];
    assert!(share_on_right(&[], hollow_on_the_right, NOON) > 0.62);
    assert!(share_on_right(&[], wall_down_the_middle, from_the_left) > 0.6);
    assert!(share_on_right(&[], cliff_on_the_right, NOON) < 0.02);
}

#[test]
fn places_keep_their_distance_and_bad_land_is_no_panic() {
    let spores = Spores::default();
    let rng = Rng::new(2);
    let places = spores.spawn(AREA, bowl, NOON, &rng).unwrap();
    assert!(places.len() > 10);
    for (i, &place) in places.iter().enumerate() {
        assert!(places[..i].iter().all(|p| p.distance(place) >= 6.0));
    }

    let on_nothing = spores.spawn(AREA, |_| f64::NAN, NOON, &rng).unwrap();
    assert!(on_nothing.is_empty());
    assert!(spores.spawn(Rect::ZERO, flat, NOON, &rng).is_err());
}
