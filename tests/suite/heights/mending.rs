//! Voids, seas and terraces.

use super::files::{Land, Sample};

const VOID: f64 = -9999.0;

fn slope(x: f64, y: f64) -> f64 {
    1500.0 + 12.5 * x - 7.0 * y
}

/// A cone 500 m high, with its shore 20 cells from the middle. `sea` makes what is off it.
fn island(sea: fn(f64) -> f64) -> Land {
    Land::new(60, 60, |x, y| {
        let height = 500.0 - 25.0 * libm::hypot(x - 30.0, y - 30.0);
        if height > 0.0 { height } else { sea(height) }
    })
}

#[test]
fn a_wide_void_in_a_slope_is_filled_with_that_slope() {
    let holed = Land::new(80, 60, |x, y| {
        let is_void = libm::hypot(x - 40.0, y - 30.0) < 20.0;
        if is_void { VOID } else { slope(x, y) }
    });
    let file = Sample::asc(&holed);
    Land::new(80, 60, slope).assert_is(&file.heights(), 5.0);
    assert!(file.warnings("").contains("26% of the land has no data"));
}

#[test]
fn a_border_of_no_data_is_cut_off() {
    let framed = Land::new(30, 30, |x, y| {
        let is_border = x >= 20.0 || y < 5.0;
        if is_border { VOID } else { slope(x, y - 5.0) }
    });
    Land::new(20, 25, slope).assert_is(&Sample::asc(&framed).heights(), 0.0);
}

#[test]
fn the_sea_is_flat_whether_it_is_zero_or_depth_or_no_data() {
    let wanted = island(|_| 0.0);
    for sea in [|_| 0.0, |depth| depth, |_| VOID] {
        let heights = Sample::asc(&island(sea)).heights();
        wanted.assert_is(&heights, 0.001);
        assert_eq!(heights.sea_level(), Some(0.0));
    }
}

#[test]
fn the_sea_can_be_drained_or_raised() {
    let land = island(|depth| depth);
    let file = Sample::asc(&land);
    assert!(file.warnings("").contains("--heights-sea none"));
    land.assert_is(&file.heights_with("sea=none"), 0.1);
    assert_eq!(file.heights_with("sea=200").sea_level(), Some(200.0));
}

#[test]
fn land_under_sea_level_stays_dry_if_it_is_closed_in_or_a_known_basin() {
    let crater = Land::new(40, 40, |x, y| {
        20.5 * libm::hypot(x - 20.0, y - 20.0) - 200.0
    });
    assert_eq!(Sample::asc(&crater).heights().lowest(), -200.0);

    let valley = Land::new(40, 40, |x, y| 20.5 * x + 0.1 * y - 80.0);
    let death_valley = valley.asc("xllcorner -116.9\nyllcorner 36.2\ncellsize 0.001");
    assert_eq!(Sample::new("a.asc", death_valley).heights().lowest(), -80.0);
}

#[test]
fn zeros_in_the_corner_of_high_land_are_no_sea() {
    let warped = Land::new(60, 60, |x, y| if x + y < 15.0 { 0.0 } else { slope(x, y) });
    let file = Sample::asc(&warped);
    assert!(file.heights().lowest() > 1000.0);
    assert!(file.warnings("").contains("--heights-sea 0"));
    assert_eq!(file.heights_with("sea=0").sea_level(), Some(0.0));
}

#[test]
fn the_steps_of_a_gentle_slope_in_whole_metres_are_smoothed_away() {
    let stairs = Land::new(200, 20, |x, _| (300.0 + x / 8.0).round());
    let heights = Sample::asc(&stairs).heights();
    stairs.assert_is(&heights, 0.5);
    for pair in heights.values()[2020..2180].windows(2) {
        assert!((pair[1] - pair[0] - 1.0 / 8.0).abs() < 0.03, "{pair:?}");
    }
}
