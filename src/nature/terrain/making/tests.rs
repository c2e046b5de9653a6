//! Carved and real land, against the laws that rivers keep.

use super::{
    super::{
        country::{Country, Drainage, Grid},
        heights::Heights,
    },
    Wishes,
    erosion::Slopes,
    exaggeration_for, invent,
    region::{ALPINE, CANYON, DOWNLAND, FJORD, ISLAND, VOLCANO},
    survey,
};
use crate::{
    geom::{Point, Vec2, direction},
    random::Rng,
};

const AS_IT_IS: Wishes = Wishes {
    exaggeration: 1.0,
    erosion: 1.0,
    water: None,
};

/// Whether the river that has `earlier` ones before it meets one of them, still water or the edge.
fn has_an_outlet(country: &Country, earlier: usize) -> bool {
    let mouth = country.rivers()[earlier].points.last().unwrap();
    let place = mouth.place();
    let mut trunks = country.rivers()[..earlier].iter().flat_map(|it| &it.points);
    country.shore_distance(place) < country.cell()
        || !country.area().inset(-0.5 * country.cell()).contains(place)
        || trunks.any(|point| point.place() == place && point.width >= 0.5 * mouth.width)
}

#[test]
fn in_every_kind_rivers_fall_widen_and_reach_an_outlet() {
    for (seed, region) in (0..).zip([ALPINE, FJORD, ISLAND, VOLCANO, CANYON, DOWNLAND]) {
        let country = invent(&region, AS_IT_IS, &Rng::new(seed));
        let name = region.names[0];
        assert!(country.rivers().len() >= 4, "{name}");

        let mut points = 0;
        let mut off_the_ground = 0;
        for (number, river) in country.rivers().iter().enumerate() {
            for pair in river.points.windows(2) {
                assert!(pair[1].at.z <= pair[0].at.z, "{name}");
                assert!(pair[1].width >= pair[0].width, "{name}");
                let gap = country.surface(pair[0].place()) - pair[0].at.z;
                off_the_ground += usize::from(gap.abs() > country.cell());
                points += 1;
            }
            assert!(has_an_outlet(&country, number), "{name}: river {number}");
        }
        // Only a waterfall leaves its bed.
        assert!(
            off_the_ground * 20 < points,
            "{name}: {off_the_ground} of {points}"
        );
    }
}

/// In balance, a stream's slope is its steepness over the root of its area (Flint, 1974).
#[test]
fn streams_settle_to_the_law_of_slope_and_area() {
    let rng = &Rng::new(3);
    let noise = rng.clone().noise();
    let mut heights = Grid::from_fn([40, 40], 100.0, |p| 9.0 + noise.at(p.to_vec2() / 300.0));
    let slopes = Slopes {
        steepness: heights.map(|_, _| 0.05),
        steepest: heights.map(|_, _| f64::MAX),
        ceiling: heights.map(|_, _| f64::MAX),
    };
    let drain = |heights: &Grid| Drainage::new(heights, &|i| heights.is_on_edge(i), rng);
    for _ in 0..150 {
        let drainage = drain(&heights);
        slopes.cut(&mut heights, &drainage, 1.0);
    }

    let drainage = drain(&heights);
    let inland: Vec<usize> = heights
        .indices()
        .filter(|&i| !heights.is_on_edge(i))
        .collect();
    let lawful = inland.iter().filter(|&&point| {
        let next = drainage.receivers[point];
        let run = heights
            .place(point)
            .distance_squared(heights.place(next))
            .sqrt();
        let slope = (heights[point] - heights[next]) / run;
        let index = slope * (drainage.drained[point] / 1e6).sqrt();
        (index / 0.05 - 1.0).abs() < 0.05
    });
    assert!(lawful.count() as f64 > 0.95 * inland.len() as f64);
}

/// The grid's eight directions would show as a fourth or an eighth harmonic.
#[test]
fn slopes_do_not_favour_the_grid() {
    let country = invent(&ALPINE, AS_IT_IS, &Rng::new(11));
    let rng = &mut Rng::new(1);
    let side = country.area().width();
    let headings: Vec<f64> = (0..20_000)
        .map(|_| Point::new(rng.range(0, side), rng.range(0, side)))
        .map(|p| crate::geom::heading(country.gradient(p, 1.5 * country.cell())))
        .collect();
    for harmonic in [4.0, 8.0] {
        let sum: Vec2 = headings
            .iter()
            .map(|angle| direction(harmonic * angle))
            .sum();
        assert!(
            sum.x.abs() < 0.08 * headings.len() as f64,
            "{harmonic}: {sum:?}"
        );
    }
}

/// A place 6 km by 3, on cells that are not square, whose height is `height(east, north)`.
fn place(height: impl Fn(f64, f64) -> f64) -> Heights {
    let values =
        (0..61 * 61).map(|i| height(f64::from(i % 61) * 100.0, f64::from(60 - i / 61) * 50.0));
    Heights::new(61, (100, 50), values).unwrap()
}

#[test]
fn a_real_place_keeps_its_shape_and_north_and_its_sea_is_flat() {
    let ramp = place(|east, north| 0.1 * east + 0.02 * north - 100.0).with_sea(0);
    let wishes = Wishes {
        exaggeration: 2.0,
        ..AS_IT_IS
    };
    let country = survey(&ramp, None, wishes, &Rng::new(1));
    assert_eq!(country.area().size().to_vec2(), Vec2::new(6000.0, 3000.0));
    assert!((country.surface(Point::new(4000.0, 2500.0)) - 700.0).abs() < 0.01);
    assert_eq!(country.surface(Point::new(300.0, 900.0)), 0.0);
    assert_eq!(country.water_level(Point::new(300.0, 900.0)), Some(0.0));
    assert_eq!(country.water_level(Point::new(1200.0, 900.0)), None);
}

#[test]
fn a_flat_floor_is_a_lake_and_a_flat_top_is_not() {
    let middle = Point::new(3000.0, 1500.0);
    let from_middle = |east, north| Point::new(east, north).distance_squared(middle).sqrt();
    let bowl = place(|east, north| 0.2 * from_middle(east, north).max(700.0));
    let mesa = place(|east, north| 900.0 - 0.2 * from_middle(east, north).max(700.0));
    let [bowl, mesa] = [bowl, mesa].map(|place| survey(&place, None, AS_IT_IS, &Rng::new(1)));
    assert_eq!(bowl.water_level(middle), Some(140.0));
    assert_eq!(mesa.flooded_share(), 0.0);
}

#[test]
fn only_low_land_is_exaggerated() {
    assert_eq!(exaggeration_for(&place(|east, _| 0.3 * east), 0.25), 1.0);
    assert_eq!(exaggeration_for(&place(|east, _| 0.05 * east), 0.25), 3.0);
    assert_eq!(exaggeration_for(&place(|_, _| 5.0), 0.25), 1.0);
}
