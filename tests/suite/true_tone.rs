//! Shades, hollows, haze and seams in scenes.

use std::f64::consts::TAU;

use inkcap::{prelude::*, scene::Shade, shade::Engraver};

use crate::{
    cover::Cover,
    oracle::{assert_near, samples},
};

const PEN: f64 = 0.3;
const AREA: Rect = Rect::new(0.0, 0.0, 60.0, 60.0);
const MM_PER_UNIT: f64 = 15.0;

fn plain() -> Shade {
    Shade::new(Engraver::lines())
}

fn from_above(scene: &Scene) -> Lines {
    let camera = Camera::orthographic((0, 0, 9), (0, 0, 0), AREA.height() / MM_PER_UNIT);
    scene.render(&camera, AREA, PEN).unwrap().lines()
}

fn on_page(x: f64, y: f64) -> Point {
    AREA.center() + Vec2::new(x, y) * MM_PER_UNIT
}

/// The cover of a square 9 mm wide, at a place of the scene.
fn cover_at(scene: &Scene, x: f64, y: f64) -> f64 {
    Cover::new(&from_above(scene), AREA, PEN).share_round(on_page(x, y), 9.0)
}

fn ground(height: impl Fn(f64, f64) -> f64 + Sync) -> Mesh {
    let place = |u: f64, v: f64| {
        let x = 4.0 * u - 2.0;
        let y = 4.0 * v - 2.0;
        [x, y, height(x, y)]
    };
    Mesh::surface(40, 40, place).unwrap()
}

fn level_scene(shade: Shade) -> Scene {
    let mut scene = Scene::new();
    scene.add(ground(|_, _| 0.0), Style::blank().shade(shade));
    scene
}

#[test]
fn tone_is_colour_times_light() {
    let half_dark = || plain().local_tone_by(|spot| if spot.at.x > 0.0 { 0.8 } else { 0.0 });
    let mut lit = level_scene(half_dark());
    lit.light((0, 0, 1));
    assert_eq!(cover_at(&lit, -1.0, 0.0), 0.0);
    assert!(cover_at(&lit, 1.0, 0.0) > 0.5);

    // The light only grazes it.
    let mut shaded = level_scene(half_dark().depth(0.4));
    shaded.light((1, 0, 0)).shadows(false);
    assert_near(cover_at(&shaded, -1.0, 0.0), 0.4, 0.05);
    assert_near(cover_at(&shaded, 1.0, 0.0), 1.0 - 0.2 * 0.6, 0.05);
}

#[test]
fn a_spot_knows_its_place_and_each_shade_its_pen() {
    let stripe = plain().pen(&Pen::RED).local_tone_by(|spot| {
        assert_near(spot.coordinates[0], (spot.at.x + 2.0) / 4.0, 1e-9);
        assert_near(spot.normal.z, 1.0, 1e-9);
        if spot.coordinates[1] > 0.75 {
            1.0
        } else {
            f64::NAN
        }
    });
    let camera = Camera::orthographic((0, 0, 9), (0, 0, 0), 4);
    let picture = level_scene(stripe).render(&camera, AREA, PEN).unwrap();
    let (pen, lines) = picture.layers().next().unwrap();
    assert_eq!(pen, Some(&Pen::RED));
    assert_near(lines.bounds().unwrap().y0, on_page(0.0, 1.0).y, 2.0 * PEN);
}

#[test]
fn on_dark_paper_the_pen_draws_the_lights() {
    let mut scene = level_scene(plain().local_tone_by(|spot| spot.at.x.signum()));
    scene.light((0, 0, 1)).negative(true);
    assert!(cover_at(&scene, -1.0, 0.0) > 0.6);
    assert!(cover_at(&scene, 1.0, 0.0) < 0.15);
}

#[test]
fn a_groove_is_darker_than_a_ridge_of_the_same_slope() {
    let darkening = |sense: f64| {
        let mut scene = Scene::new();
        let folded = ground(move |x, _| sense * 2.0 * x.abs());
        scene.add(
            folded,
            Style::blank().shade(plain().depth(0).local_tone(0.3).along_u()),
        );
        scene.light((0, 0, 1));
        let strip = Rect::from_center_size(AREA.center(), (3.0, 50.0));
        let open = Cover::new(&from_above(&scene), AREA, PEN).share_of(strip);
        scene.hollows(1);
        Cover::new(&from_above(&scene), AREA, PEN).share_of(strip) - open
    };
    assert!(darkening(1.0) > 0.2);
    assert_near(darkening(-1.0), 0.0, 0.02);
}

#[test]
fn haze_pales_what_is_far_and_darks_what_is_dark() {
    let mut scene = Scene::new();
    let slope = ground(|x, _| x);
    scene.add(slope, Style::blank().shade(plain().local_tone(1)));
    scene.light((1, 0, 0)).shadows(false);
    assert!(cover_at(&scene, -1.6, 0.0) > 0.9);

    scene.haze(0.7);
    assert!(cover_at(&scene, 1.6, 0.0) > 0.8);
    assert_near(cover_at(&scene, -1.6, 0.0), 0.3, 0.06);

    let lengths = [0.0, 0.3, 0.6, 1.0].map(|darks| from_above(scene.darks(darks)).length());
    assert!(
        lengths.is_sorted() && lengths[0] < 0.3 * lengths[3],
        "{lengths:?}"
    );
}

#[test]
fn no_shade_shows_through_or_spills_over() {
    let mut scene = Scene::new();
    let black = Style::blank().shade(plain().local_tone(1));
    scene.add(Mesh::sphere(1.8), black);
    scene.add(Mesh::sphere(0.5).translate((0.6, 0, 3)), Style::blank());
    let lines = from_above(&scene);
    let nearest = samples(&lines)
        .map(|p| p.distance(on_page(0.6, 0.0)))
        .reduce(f64::min);
    let furthest = samples(&lines)
        .map(|p| p.distance(AREA.center()))
        .reduce(f64::max);
    assert_near(nearest.unwrap(), 0.5 * MM_PER_UNIT, 0.5 * PEN);
    assert_near(furthest.unwrap(), 1.8 * MM_PER_UNIT, 0.5 * PEN);
}

#[test]
fn strokes_go_round_a_cylinder_that_has_no_coordinates() {
    for degrees in [0.0, 50.0, 115.0] {
        let tube = Mesh::lathe(&Polyline::line((1, -4), (1, 4)), 48).unwrap();
        let tube = tube.rotate(90, (0, 1, 0)).rotate(degrees, (0, 0, 1));
        let bare = Mesh::new(tube.points().iter().copied(), tube.triangles().to_vec()).unwrap();
        let mut scene = Scene::new();
        scene.add(bare, Style::blank().shade(plain().local_tone(0.4).depth(0)));
        let lines = from_above(&scene);

        let steps = lines.iter().flat_map(|line| line.points().windows(2));
        let lengthwise = steps.map(|ends| (ends[1] - ends[0]).dot(direction(degrees)).abs());
        assert!(lengthwise.sum::<f64>() < 0.15 * lines.length());
    }
}

#[test]
fn a_seam_is_the_circle_where_a_ball_enters_the_ground() {
    let mut scene = Scene::new();
    scene.add(ground(|_, _| 0.0), Style::blank());
    scene.add(Mesh::sphere(1.5).translate((0, 0, -0.9)), Style::outline());
    assert!(from_above(&scene).is_empty());

    let seam = from_above(scene.seams(true));
    let radius = 1.2 * MM_PER_UNIT;
    assert_eq!(seam.len(), 1);
    assert_near(seam.length(), TAU * radius, 0.5);
    for point in samples(&seam) {
        assert_near(point.distance(AREA.center()), radius, 0.1);
    }
}

#[test]
fn two_pieces_of_one_mesh_have_a_seam_and_one_piece_has_none() {
    let ball = Mesh::sphere(1);
    let other = ball.clone().translate((1, 0, 0));
    let offset = ball.points().len() as u32;
    let points = ball.points().iter().chain(other.points()).copied();
    let moved = other
        .triangles()
        .iter()
        .map(|corners| corners.map(|index| index + offset));
    let pair = Mesh::new(
        points,
        ball.triangles().iter().copied().chain(moved).collect(),
    )
    .unwrap();

    let seam_length = |mesh: Mesh| {
        let mut scene = Scene::new();
        scene.add(mesh, Style::outline());
        let without = from_above(&scene).length();
        from_above(scene.seams(true)).length() - without
    };
    // The circle that they share is seen edge on.
    assert_near(seam_length(pair), 3.0_f64.sqrt() * MM_PER_UNIT, 1.0);
    assert_eq!(seam_length(ball), 0.0);
    assert_eq!(seam_length(Mesh::cuboid((-1, -1, -1), (1, 1, 1))), 0.0);
}

#[test]
fn settings_out_of_range_are_refused_by_name() {
    let refusal = |scene: &Scene| {
        let result = scene.render(&Camera::orbit(0, 30), AREA, PEN);
        result.unwrap_err().to_string()
    };
    assert!(refusal(level_scene(plain()).hollows(2)).contains("hollows"));
    assert!(refusal(level_scene(plain()).haze(-1)).contains("haze"));
    assert!(refusal(level_scene(plain()).darks(f64::NAN)).contains("darks"));
    assert!(refusal(&level_scene(plain().local_tone(1.5))).contains("local tone"));
    assert!(refusal(&level_scene(plain().depth(-1))).contains("depth"));
    assert!(refusal(&level_scene(plain().slices((0, 0, 0)))).contains("axis"));
    assert!(refusal(&level_scene(Shade::new(Engraver::lines().waver(99)))).contains("waver"));
}

#[test]
fn a_soft_shadow_fades_out_inside_the_area_and_leaves_a_post_larger() {
    let draw = |style: Style| {
        let mut scene = Scene::new();
        scene.add(Mesh::cuboid((0, 0, 0), (1, 1, 6)), style);
        scene.floor(true).light(toward(180, 35));
        let picture = scene.render(&Camera::orbit(-90, 30), AREA, PEN).unwrap();
        picture.lines()
    };
    let ruled = draw(Style::outline()).bounds().unwrap();
    let lines = draw(Style::outline().shade(plain()));
    let soft = lines.bounds().unwrap();
    assert!(soft.height() > 1.4 * ruled.height() && AREA.contains_rect(soft));

    let cover = Cover::new(&lines, AREA, PEN);
    let shadow_at = |share: f64| {
        let place = Point::new(lerp(soft.x0, soft.x1, share), soft.y0 + 2.8);
        cover.share_round(place, 3.0)
    };
    assert!(shadow_at(0.3) > 0.4 && shadow_at(0.95) < 0.2);
}
