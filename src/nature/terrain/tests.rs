//! The steps from a seed to the heights of the land.

use super::{
    Formation, ground::Ground, land::Land, noise::Layer, sculpt::Sculpting, search::best_plan,
    warp::WarpedNoise,
};
use crate::{
    geom::{Point, Vec2},
    random::Rng,
};

/// The manual's formula for three layers, written out.
fn formula(layers: &[Layer], offset: Vec2, u: f64, v: f64) -> f64 {
    let place = Vec2::new(u, v);
    let first = layers[0].fbm(place * layers[0].frequency, offset, f64::MAX);
    let warped = place * first * layers[1].frequency + Vec2::new(92.4, 0.221);
    let second = layers[1].fbm(warped, offset, f64::MAX);
    let warped = place * second * layers[2].frequency + Vec2::new(1.4, 3.221);
    layers[2].fbm(warped, offset, f64::MAX)
}

/// The slope at 32 by 32 places, from the least to the greatest.
fn sorted_slopes(land: &Land) -> Vec<f64> {
    let mut slopes = Vec::new();
    for row in 0..32 {
        for column in 0..32 {
            let x = f64::from(column) * 16.0 + 8.0;
            let y = f64::from(row) * 16.0 + 8.0;
            slopes.push(land.gradient(Point::new(x, y), 4.0).length());
        }
    }
    slopes.sort_by(f64::total_cmp);
    slopes
}

#[test]
fn each_layer_is_warped_by_the_one_before() {
    let layers = Formation::Crags.pick_layers(&mut Rng::new(1));
    let offset = Vec2::new(100.5, 7.25);
    let at_origin = formula(&layers, offset, 0.0, 0.0);
    let rise_to_corner = formula(&layers, offset, 1.0, 1.0) - at_origin;
    let rise_to_inside = formula(&layers, offset, 0.375, 0.75) - at_origin;

    // The heights are the formula's, scaled and moved.
    let land = WarpedNoise { layers, offset }.sample(8, 1e30);
    let scale = (land.corner(8, 8) - land.corner(0, 0)) / rise_to_corner;
    let rise = land.corner(3, 6) - land.corner(0, 0);
    assert!((rise - scale * rise_to_inside).abs() < 1e-9);
}

#[test]
fn one_seed_in_five_has_one_layer() {
    let single = (0..5000)
        .filter(|&seed| Formation::choose(None, &mut Rng::new(seed)).layers() == 1)
        .count();
    assert!((920..1080).contains(&single), "{single}");
}

#[test]
fn no_land_is_flat_or_spiky() {
    let sculpting = Sculpting {
        cells: 128,
        relief: 1.0,
        erosion: 1.0,
        pen_width: 2.0,
    };
    for seed in 0..40 {
        let rng = Rng::new(seed);
        let formation = Formation::choose(None, &mut rng.clone());
        let land = sculpting.make_land(&best_plan(formation, &rng));
        let slopes = sorted_slopes(&land);
        // A quarter of the land is steeper than 1 in 2, and under a fiftieth is cliff.
        assert!(slopes[768] > 0.5, "seed {seed}: {}", slopes[768]);
        assert!(slopes[1003] < 4.5, "seed {seed}: {}", slopes[1003]);
    }
}
