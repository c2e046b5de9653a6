//! Terrain at eye level, from outside.

use inkcap::{
    drawing::{Drawing, Page, Palette},
    machine::Machine,
    nature::terrain::{Heights, Landscape, Terrain},
    optimize::{Options, optimize},
    params::Params,
    prelude::*,
};

use crate::cover::Cover;

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);
const SMALL: Rect = Rect::new(5.0, 5.0, 65.0, 65.0);
const PEN_WIDTH: f64 = 0.3;
/// The side of the made-up real places, in metres.
const SIDE: f64 = 8000.0;

type Changes<'a> = [(&'a str, &'a str)];

/// From the middle of the southern edge, due north.
const NORTHWARD: [(&str, &str); 5] = [
    ("standpoint", "0.5,0"),
    ("bearing", "0"),
    ("lens", "50"),
    ("border", "frame"),
    ("exaggeration", "1"),
];

fn vista(changes: &Changes) -> Terrain {
    let mut terrain = Terrain::default();
    terrain.set("view", "vista").unwrap();
    for (name, value) in changes {
        terrain.set(name, value).unwrap();
    }
    terrain
}

/// Land is black, and water and sky are blue.
fn palette() -> Palette {
    Palette::new(Color::PAPER, [Pen::BLACK, Pen::BLUE])
}

fn draw(changes: &Changes, area: Rect, seed: u64) -> Landscape {
    let drawn = vista(changes).draw(area, PEN_WIDTH, &palette(), &Rng::new(seed));
    drawn.unwrap()
}

fn draw_place(heights: &Heights, changes: &Changes, area: Rect) -> Landscape {
    let drawn = vista(changes).draw_heights(heights, area, PEN_WIDTH, &palette(), &Rng::new(1));
    drawn.unwrap()
}

/// A plain with one cone, 1,200 m high, whose summit is this many metres east and north.
fn cone_at(east: f64, north: f64) -> Heights {
    const POINTS: usize = 161;

    let cell = SIDE / (POINTS - 1) as f64;
    let heights = (0..POINTS * POINTS).map(|index| {
        let x = (index % POINTS) as f64 * cell;
        let y = SIDE - (index / POINTS) as f64 * cell;
        let from_summit = Point::new(x, y).distance(Point::new(east, north));
        (1200.0 - 1.3 * from_summit).max(-20.0)
    });
    Heights::new(POINTS, (cell, cell), heights).unwrap()
}

fn ink(landscape: &Landscape, pen: &Pen) -> Lines {
    let layers = landscape.picture.layers();
    let own = layers.filter(|(ink, _)| *ink == Some(pen));
    own.flat_map(|(_, lines)| lines.iter().cloned()).collect()
}

/// The part of `AREA` between these shares of its sides, from the bottom left.
fn part(left: f64, bottom: f64, right: f64, top: f64) -> Rect {
    let shares = Rect::new(left, bottom, right, top);
    shares.scale_from_origin(AREA.width()) + AREA.origin().to_vec2()
}

#[test]
fn a_summit_is_where_a_pinhole_camera_puts_it() {
    // Each is 5 km ahead, and 800 m to the right or the left.
    let cases = [
        ("0.5,0", "0", cone_at(4800.0, 5000.0), 800.0),
        ("0,0.5", "90", cone_at(5000.0, 4800.0), -800.0),
        ("0.5,1", "180", cone_at(4800.0, 3000.0), -800.0),
    ];
    for (standpoint, bearing, heights, to_right) in cases {
        let aim = [
            ("standpoint", standpoint),
            ("bearing", bearing),
            ("style", "turf"),
        ];
        let landscape = draw_place(&heights, &[&NORTHWARD[..], &aim].concat(), AREA);

        let land = ink(&landscape, &Pen::BLACK);
        let points = land.iter().flat_map(|line| line.points());
        let inside = points.filter(|&&point| part(0.3, 0.1, 0.7, 0.97).contains(point));
        let summit = inside.max_by(|a, b| a.y.total_cmp(&b.y)).unwrap();

        let focal = 0.5 * AREA.width() / libm::tan(25_f64.to_radians());
        let expected = AREA.center().x + focal * to_right / 5000.0;
        assert!(
            (summit.x - expected).abs() < 1.5,
            "{bearing}: {summit:?}, not {expected}"
        );
    }
}

#[test]
fn water_mirrors_an_island_and_is_bright_beside_it() {
    let island = cone_at(4400.0, 4000.0).with_sea(0);
    let landscape = draw_place(&island, &NORTHWARD, AREA);
    let water = Cover::new(&ink(&landscape, &Pen::BLUE), AREA, PEN_WIDTH);

    let under_island = water.share_of(part(0.6, 0.25, 0.72, 0.4));
    let open = water.share_of(part(0.88, 0.25, 0.98, 0.4));
    assert!(open < 0.13, "{open}");
    assert!(under_island > open + 0.1, "{under_island} against {open}");
}

#[test]
fn the_sky_pales_toward_the_horizon() {
    let landscape = draw_place(&cone_at(4800.0, 7000.0), &NORTHWARD, AREA);
    let sky = Cover::new(&ink(&landscape, &Pen::BLUE), AREA, PEN_WIDTH);

    // Clouds take a part of both.
    let high = sky.share_of(part(0.05, 0.88, 0.95, 0.98));
    let low = sky.share_of(part(0.8, 0.54, 0.98, 0.64));
    assert!(high > 0.15 && low < 0.7 * high, "{high} above, {low} below");
}

#[test]
fn every_page_has_the_same_view_and_it_can_be_asked_for_again() {
    let square = draw(&[], SMALL, 3);
    let outlook = square.outlook.clone().unwrap();
    for area in [
        Rect::new(0.0, 0.0, 90.0, 40.0),
        Rect::new(0.0, 0.0, 40.0, 90.0),
    ] {
        assert_eq!(draw(&[], area, 3).outlook.as_ref(), Some(&outlook));
    }

    let mut terrain = vista(&[]);
    terrain.outlook = outlook;
    let again = terrain
        .draw(SMALL, PEN_WIDTH, &palette(), &Rng::new(3))
        .unwrap();
    let [first, second] =
        [square, again].map(|drawn| Cover::new(&drawn.picture.lines(), SMALL, PEN_WIDTH));
    for column in 1..6 {
        for row in 1..6 {
            let center = SMALL.origin() + Vec2::new(f64::from(column), f64::from(row)) * 10.0;
            let change = first.share_round(center, 10.0) - second.share_round(center, 10.0);
            assert!(change.abs() < 0.05, "{center:?}: {change}");
        }
    }
}

#[test]
fn every_kind_has_sky_and_land_and_plots_in_forty_minutes() {
    let kinds = [
        "alpine", "fjord", "island", "volcano", "canyon", "downland", "crags",
    ];
    for (seed, kind) in (1..).zip(kinds) {
        let landscape = draw(&[("kind", kind), ("border", "frame")], AREA, seed);
        let lines = landscape.picture.lines();
        assert!(AREA.contains_rect(lines.bounds().unwrap()), "{kind}");

        let sky = Cover::new(&ink(&landscape, &Pen::BLUE), AREA, PEN_WIDTH);
        let all = Cover::new(&lines, AREA, PEN_WIDTH);
        assert!(
            sky.share_of(part(0.0, 0.8, 1.0, 1.0)) > 0.1,
            "{kind} is a wall"
        );
        assert!(
            all.share_of(part(0.0, 0.0, 1.0, 0.5)) > 0.2,
            "{kind} is blank"
        );
        assert!(all.overdraw() < 0.15, "{kind}: {}", all.overdraw());

        let mut drawing = Drawing::new(Page::BLOT);
        drawing.add(&Pen::BLACK, &lines);
        let drawing = optimize(&drawing, &Machine::blot(), &Options::default()).unwrap();
        assert!(Machine::blot().stats(&drawing).seconds < 2400.0, "{kind}");
    }
}

#[test]
fn a_vignette_leaves_the_corners_bare() {
    let landscape = draw_place(&cone_at(4000.0, 4000.0), &[("border", "vignette")], AREA);
    let cover = Cover::new(&landscape.picture.lines(), AREA, PEN_WIDTH);
    for [x, y] in [[0.0, 0.0], [0.96, 0.0], [0.0, 0.96], [0.96, 0.96]] {
        assert_eq!(cover.share_of(part(x, y, x + 0.04, y + 0.04)), 0.0);
    }
    assert!(cover.share_of(part(0.2, 0.2, 0.8, 0.8)) > 0.15);
}

#[test]
fn each_style_draws_the_land_in_its_own_way() {
    let heights = cone_at(4400.0, 4000.0);
    let styles = [
        "tonal", "ridges", "contours", "hachures", "engraved", "turf",
    ];
    let mut lengths = styles.map(|style| {
        let changes = [&NORTHWARD[..], &[("style", style)]].concat();
        ink(&draw_place(&heights, &changes, SMALL), &Pen::BLACK).length()
    });
    lengths.sort_by(f64::total_cmp);
    assert!(
        lengths.windows(2).all(|pair| pair[0] < pair[1]),
        "{lengths:?}"
    );
}

#[test]
fn no_darks_takes_under_two_thirds_of_the_ink() {
    let heights = cone_at(4400.0, 4000.0);
    let [open, full] = ["0", "1"].map(|darks| {
        let landscape = draw_place(&heights, &[("darks", darks)], SMALL);
        landscape.picture.lines().length()
    });
    assert!(open < 0.66 * full, "{open} against {full}");
}

#[test]
fn odd_places_and_pages_are_drawn_within_the_area() {
    let flat = Heights::new(2, (100, 100), [7; 4]).unwrap();
    let cone = cone_at(4000.0, 4000.0);
    let cases: [(&Heights, &Changes); 6] = [
        (&flat, &[]),
        (&cone, &[("standpoint", "0.5,0.5"), ("lens", "90")]),
        (
            &cone,
            &[("standpoint", "1,1"), ("bearing", "45"), ("lens", "10")],
        ),
        (
            &cone,
            &[
                ("standpoint", "0.5,0.37"),
                ("bearing", "-360"),
                ("exaggeration", "50"),
            ],
        ),
        (
            &cone,
            &[
                ("sun_azimuth", "180"),
                ("sun_elevation", "5"),
                ("style", "contours"),
            ],
        ),
        (
            &cone,
            &[
                ("sun_elevation", "90"),
                ("water", "0.9"),
                ("border", "vignette"),
            ],
        ),
    ];
    let areas = [[6.1, 6.1], [150.0, 7.0], [7.0, 150.0], [30.0, 30.0]];
    for (heights, changes) in cases {
        for [width, height] in areas {
            let area = Rect::new(0.0, 0.0, width, height);
            let lines = draw_place(heights, changes, area).picture.lines();
            let bounds = lines.bounds().unwrap();
            assert!(
                area.inflate(1e-6, 1e-6).contains_rect(bounds),
                "{changes:?} in {area:?}"
            );
        }
    }
}

#[test]
fn a_bad_standpoint_is_refused_with_the_remedy() {
    let flat = Heights::new(2, (100, 100), [7; 4]).unwrap();
    let cases = [
        ("north", "such as 0.5,0.1"),
        ("0.5", "such as 0.5,0.1"),
        ("0.5,1.2", "from 0 to 1"),
        ("nan,0", "from 0 to 1"),
    ];
    for (standpoint, remedy) in cases {
        let terrain = vista(&[("standpoint", standpoint)]);
        let drawn = terrain.draw_heights(&flat, SMALL, PEN_WIDTH, &palette(), &Rng::new(1));
        let message = drawn.unwrap_err().to_string();
        assert!(
            message.contains("standpoint") && message.contains(remedy),
            "{message}"
        );
    }
}
