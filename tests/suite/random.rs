//! Streams, distributions and noise.

use inkcap::prelude::*;

use crate::oracle::assert_near;

fn share(count: u32, mut event: impl FnMut() -> bool) -> f64 {
    (0..count).filter(|_| event()).count() as f64 / f64::from(count)
}

#[test]
fn forks_depend_on_their_names_alone() {
    let mut rng = Rng::new(7);
    let before = rng.fork("a").unit();
    rng.unit();
    assert_eq!(rng.fork("a").unit(), before);
    assert_eq!(Rng::new("7").fork("a").unit(), before);
    let mut others = [
        rng.fork("b"),
        rng.fork("a").fork("b"),
        rng.fork("b").fork("a"),
        rng.fork("ab"),
        rng.fork(""),
    ];
    let mut firsts: Vec<f64> = others.iter_mut().map(Rng::unit).chain([before]).collect();
    firsts.sort_by(f64::total_cmp);
    assert!(firsts.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn the_gaussian_has_the_normal_distributions_quantiles() {
    let mut rng = Rng::new(1);
    for (z, expected) in [
        (-2.0, 0.0228),
        (-1.0, 0.1587),
        (0.0, 0.5),
        (1.0, 0.8413),
        (3.0, 0.9987),
    ] {
        assert_near(
            share(50_000, || rng.gaussian(10.0, 3.0) < 10.0 + 3.0 * z),
            expected,
            0.007,
        );
    }
}

#[test]
fn choices_are_fair() {
    let mut rng = Rng::new(2);
    assert_near(share(30_000, || rng.range(-1.0, 3.0) < 0.0), 0.25, 0.01);
    for face in [-1, 0, 1] {
        assert_near(share(30_000, || rng.int(1, -1) == face), 1.0 / 3.0, 0.01);
    }
    assert_near(share(30_000, || rng.int(i64::MIN, i64::MAX) < 0), 0.5, 0.01);
    assert_near(
        share(30_000, || rng.choice(&[1, 2, 3, 4]) == Some(&4)),
        0.25,
        0.01,
    );
    assert_near(
        share(30_000, || {
            rng.weighted(&[('a', 1.0), ('b', 0.0), ('c', 4.0)]) == Some(&'c')
        }),
        0.8,
        0.01,
    );
    let unmoved = || {
        let mut items = [1, 2, 3];
        rng.shuffle(&mut items);
        items == [1, 2, 3]
    };
    assert_near(share(30_000, unmoved), 1.0 / 6.0, 0.01);
    assert_eq!(rng.choice::<u8>(&[]), None);
    assert_eq!(rng.weighted(&[('a', 0.0)]), None);
}

#[test]
fn poisson_discs_keep_apart_and_leave_no_holes() {
    let (area, mut rng) = (Rect::new(-20.0, 5.0, 30.0, 35.0), Rng::new(3));
    let points = rng.poisson_disc(area, 2.0).unwrap();
    for (i, p) in points.iter().enumerate() {
        assert!(area.contains(*p) && points[..i].iter().all(|q| p.distance(*q) >= 2.0));
    }
    for _ in 0..1000 {
        let probe = Point::new(rng.range(area.x0, area.x1), rng.range(area.y0, area.y1));
        assert!(points.iter().any(|p| p.distance(probe) < 4.0));
    }
    assert!(rng.poisson_disc(area, 1e-6).is_err() && rng.poisson_disc(area, 0.0).is_err());
}

#[test]
fn noise_is_smooth_bounded_and_alive_at_whole_numbers() {
    let mut rng = Rng::new(4);
    let noise = rng.noise();
    for _ in 0..2000 {
        let (x, y) = (rng.range(-300.0, 300.0), rng.range(-300.0, 300.0));
        assert!(noise.fbm((x, y), 5).abs() <= 1.0 && noise.at_3d([x, y, 1.0]).abs() <= 1.0);
        assert_near(noise.at((x + 1e-3, y)), noise.at((x, y)), 5e-3);
    }
    assert!((0..20).any(|i| noise.at((i, 0)).abs() > 0.2));
    assert!(noise.at((1e300, 0)).is_finite() && noise.at((f64::NAN, 0)).is_nan());
}

#[test]
fn octaves_add_detail_by_their_gain() {
    let noise = Rng::new(5).noise();
    let turning_points = |noise: &Noise, octaves| {
        let values: Vec<f64> = (0..4000)
            .map(|i| noise.fbm((f64::from(i) * 0.005, 0), octaves))
            .collect();
        values
            .windows(3)
            .filter(|v| (v[1] - v[0]) * (v[2] - v[1]) < 0.0)
            .count()
    };
    assert!(turning_points(&noise, 5) > 5 * turning_points(&noise, 1));
    assert_eq!(
        turning_points(&noise.clone().gain(0.0), 5),
        turning_points(&noise, 1)
    );
}

#[test]
fn a_whole_number_is_the_same_in_every_integer_type() {
    for seed in 0..50 {
        let rng = || Rng::new(seed);
        let expected = rng().int(3_i64, 200);
        assert_eq!(
            [rng().int(3_u8, 200).into(), rng().int(200_usize, 3) as i64],
            [expected; 2]
        );
        assert_eq!(
            rng().int(0, u64::MAX),
            rng().int(i64::MIN, i64::MAX).abs_diff(i64::MIN)
        );
    }
}
