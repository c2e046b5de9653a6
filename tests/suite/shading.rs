//! Hatching, stipple and shadows.

use inkcap::prelude::*;

use crate::{
    oracle::{assert_near, distance},
    roots::overdraw,
    visibility::AREA,
};

/// From straight above, at 25 mm to the unit.
fn draw(scene: &Scene) -> Lines {
    scene
        .render(
            &Camera::orthographic([0.0, 0.0, 9.0], [0.0; 3], 4.8),
            AREA,
            0.3,
        )
        .unwrap()
        .lines()
}

fn sheet(cells: usize) -> Mesh {
    Mesh::surface(cells, cells, |u, v| [4.0 * u - 2.0, 4.0 * v - 2.0, 0.0]).unwrap()
}

/// The strokes within 12 mm of a place, given from the middle of the page.
fn near(lines: &Lines, x: i32, y: i32) -> Lines {
    lines.cut(&Polyline::circle(
        AREA.center() + (f64::from(x), f64::from(y)),
        12,
    ))
}

#[test]
fn an_unlit_sheet_is_ruled_evenly_at_the_spacing_asked_for_whatever_its_mesh() {
    for (cells, spacing) in [(1, 2.2), (7, 3.0), (64, 5.3)] {
        let lines = draw(
            Scene::new()
                .add(
                    sheet(cells),
                    Style::blank().hatch(Hatch::along_u().spacing(spacing)),
                )
                .light([0.0, 0.0, -1.0]),
        );
        let mut heights: Vec<_> = lines.iter().map(|line| line.points()[0].y).collect();
        heights.sort_by(f64::total_cmp);
        assert_near(heights.len() as f64, 100.0 / (0.3 * spacing), 1.5);
        heights
            .windows(2)
            .for_each(|pair| assert_near(pair[1] - pair[0], 0.3 * spacing, 0.01));
        lines
            .iter()
            .for_each(|line| assert_near(line.length(), 100.0, 1e-6));
    }
}

#[test]
fn a_sphere_is_bare_toward_the_upper_left_and_darkest_opposite() {
    for style in [Style::engraved(), Style::outline().stipple(2.0)] {
        let mut scene = Scene::new();
        scene.add(Mesh::sphere(2.0).rotate(70.0, [1.0, 0.0, 0.0]), style);
        let counts = |scene: &Scene| {
            [(-22, 26), (3, -3), (22, -26)].map(|(x, y)| near(&draw(scene), x, y).len())
        };
        let [light, middle, dark] = counts(&scene);
        assert!(
            light == 0 && middle > 5 && dark > 2 * middle,
            "{light} {middle} {dark}"
        );
        let [light, _, dark] = counts(scene.negative(true));
        assert!(light > 30 && dark == 0, "{light} {dark}");
    }
}

#[test]
fn strokes_thin_out_where_they_converge_on_a_pole() {
    let style = Style::blank().hatch(Hatch::along_v().min_density(1.0));
    let lines = draw(Scene::new().add(Mesh::sphere(2.0), style));
    let crossing = |radius: f64| {
        let outside = |p: &Point| p.distance(AREA.center()) > radius;
        lines
            .iter()
            .filter(|line| line.points().iter().any(outside) && !line.points().iter().all(outside))
            .count() as f64
    };
    for radius in [2.0, 5.0, 12.0, 30.0] {
        let spacing = std::f64::consts::TAU * radius / crossing(radius);
        assert!((0.6..1.4).contains(&spacing), "{spacing} mm at {radius}");
    }
    assert!(overdraw(&lines) < 0.02);
}

#[test]
fn a_shadow_falls_where_the_light_is_blocked() {
    let mut scene = Scene::new();
    scene.add(
        sheet(3),
        Style::blank().hatch(Hatch::along_u().tones(0.8, 0.9)),
    );
    scene
        .add(
            sheet(1).scale(0.25).translate([-1.0, 0.0, 1.5]),
            Style::blank(),
        )
        .light([-1.0, 0.0, 1.0]);
    let shadow = draw(&scene).bounds().unwrap();
    for (side, expected) in [
        (shadow.x0, 60.0),
        (shadow.x1, 85.0),
        (shadow.y0, 47.5),
        (shadow.y1, 72.5),
    ] {
        assert_near(side, expected, 0.7);
    }
    assert!(draw(scene.shadows(false)).is_empty());
}

#[test]
fn the_floor_shows_only_a_shadow_and_it_is_framed_too() {
    let mut scene = Scene::new();
    scene
        .add(Mesh::sphere(1.0), Style::blank())
        .light([-1.0, 0.0, 1.0])
        .floor(true);
    let picture = scene
        .render(&Camera::orbit(-90.0, 90.0), AREA, 0.3)
        .unwrap();
    // The shadow is an ellipse about x = 1, which reaches the root of 2 further.
    let tip = picture.project([1.0 + 2_f64.sqrt(), 0.0, -1.0]).unwrap();
    assert!(tip.x < AREA.x1 && distance(tip, &picture.lines()) < 1.0);
    assert_near(picture.lines().bounds().unwrap().x1, tip.x, 0.7);
    assert!(
        scene
            .render(&Camera::orbit(-90.0, -20.0), AREA, 0.3)
            .unwrap()
            .lines()
            .is_empty()
    );
}

#[test]
fn stipple_keeps_its_distance_and_stays_on_what_is_seen() {
    let mut scene = Scene::new();
    scene
        .add(sheet(2).scale(0.5), Style::blank().stipple(4.0))
        .light([0.0, 0.0, -1.0]);
    scene.add(sheet(1).translate([2.0, 0.0, 1.0]), Style::blank());
    let dots = draw(&scene);
    assert!(
        dots.len() > 400 && Rect::new(35.0, 35.0, 60.0, 85.0).contains_rect(dots.bounds().unwrap())
    );
    assert!((1..dots.len()).all(|i| distance(dots[i].points()[0], &dots[..i]) >= 1.2));
}

#[test]
fn a_mesh_without_coordinates_is_sliced_level() {
    let mut scene = Scene::new();
    scene.add(
        Mesh::cuboid([0.0; 3], [1.0; 3]),
        Style::blank().hatch(Hatch::along_u().min_density(1.0)),
    );
    let lines = scene
        .render(&Camera::orbit(-90.0, 0.0), AREA, 0.3)
        .unwrap()
        .lines();
    assert!(
        lines.len() > 100
            && lines
                .iter()
                .all(|line| line.bounds().unwrap().height() < 1e-9)
    );
}

#[test]
fn a_line_that_keeps_clear_gives_way_alongside_but_not_across() {
    let mut scene = Scene::new();
    scene.add_line(Line3::new([[-1.0, 0.0, 0.0], [0.0, 0.0, 0.0]]));
    scene.add_line(Line3::new([[-1.0, 0.01, 0.0], [1.0, 0.01, 0.0]]).keep_clear(2.0));
    scene.add_line(Line3::new([[-0.5, -1.0, 0.0], [-0.5, 1.0, 0.0]]).keep_clear(2.0));
    assert_near(draw(&scene).length(), 25.0 + 25.0 + 50.0, 0.5);
}
