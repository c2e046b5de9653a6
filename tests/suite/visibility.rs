//! Hidden lines, against a ray cast through every triangle.

use inkcap::{prelude::*, scene::Picture};

use crate::{
    checking_scene::visible_length,
    oracle::{assert_near, distance},
};

pub const AREA: Rect = Rect::new(0.0, 0.0, 120.0, 120.0);

fn any_point(rng: &mut Rng) -> DVec3 {
    DVec3::from([(); 3].map(|()| rng.range(-1, 1)))
}

/// Whether the ray from `from` meets a triangle within `reach`, by Möller and Trumbore's test.
fn blocked(from: DVec3, way: DVec3, reach: f64, mesh: &Mesh) -> bool {
    mesh.triangles().iter().any(|triangle| {
        let [a, b, c] = triangle.map(|i| mesh.points()[i as usize]);
        let (p, q) = (way.cross(c - a), (from - a).cross(b - a));
        let [u, v, t] = [(from - a).dot(p), way.dot(q), (c - a).dot(q)].map(|x| x / (b - a).dot(p));
        u >= 0.0 && v >= 0.0 && u + v <= 1.0 && t > 1e-9 && t < reach
    })
}

/// Draws each line with a pen of its own, and checks points along it. A point within a hair of a
/// change of visibility is passed over. Returns how many were seen and how many hidden.
fn check(
    mesh: &Mesh,
    lines: &[[DVec3; 2]],
    camera: Camera,
    is_hidden: impl Fn(DVec3) -> bool,
) -> [u32; 2] {
    let pen = |i: usize| Pen::new(&i.to_string(), Color::PAPER);
    let mut scene = Scene::new();
    scene.add(mesh.clone(), Style::blank());
    for (i, ends) in lines.iter().enumerate() {
        scene.add_line(Line3::new(*ends).pen(&pen(i)));
    }
    let picture = scene.render(&camera, AREA, 0.3).unwrap();
    assert!(
        AREA.inset(1e-6)
            .contains_rect(picture.lines().bounds().unwrap_or(AREA))
    );
    let mut counts = [0, 0];
    for (i, [a, b]) in lines.iter().enumerate() {
        let ink: Lines = picture
            .layers()
            .filter(|(own, _)| *own == Some(&pen(i)))
            .map(|(_, ink)| ink.clone())
            .collect();
        for t in (0..40).map(|k| (f64::from(k) + 0.5) / 40.0) {
            let verdicts = [-2e-3, 0.0, 2e-3].map(|by| is_hidden(a.lerp(*b, t + by)));
            if let Some(p) = picture
                .project(a.lerp(*b, t))
                .filter(|_| verdicts == [verdicts[1]; 3])
            {
                assert_eq!(
                    distance(p, &ink) > 1e-6,
                    verdicts[1],
                    "line {i} at {t}, {camera:?}"
                );
                counts[usize::from(verdicts[1])] += 1;
            }
        }
    }
    counts
}

#[test]
fn triangles_that_pass_through_each_other_hide_what_a_ray_cast_says() {
    let mut totals = [0, 0];
    for seed in 0..120 {
        let rng = &mut Rng::new(seed);
        let count = rng.int(1, 40) as u32;
        let points: Vec<_> = (0..3 * count).map(|_| any_point(rng)).collect();
        let mesh = Mesh::new(
            points.clone(),
            (0..count).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect(),
        )
        .unwrap();
        let mut lines: Vec<_> = (0..12).map(|_| [any_point(rng), any_point(rng)]).collect();
        // One line along a triangle's edge, and one across its face.
        lines.extend([
            [points[0], points[1]],
            [points[0].midpoint(points[1]), points[2]],
        ]);

        // A third of the eyes stand among the triangles.
        let eye = any_point(rng) * if seed % 3 == 0 { 0.7 } else { 6.0 };
        let (target, back) = (0.2 * any_point(rng), |target: DVec3| {
            (eye - target).normalize()
        });
        let depth = |p: DVec3| (eye - p).dot(back(target));
        let near = 1e-3 * eye.distance(target);
        let counts = if seed % 2 == 0 {
            let camera = Camera::perspective(eye, target, rng.range(20, 120));
            check(&mesh, &lines, camera, |p| {
                blocked(p, eye - p, 1.0 - near / depth(p), &mesh)
            })
        } else {
            let camera = Camera::orthographic(eye, target, rng.range(1, 4));
            check(&mesh, &lines, camera, |p| {
                blocked(p, back(target), depth(p), &mesh)
            })
        };
        totals = [totals[0] + counts[0], totals[1] + counts[1]];
    }
    assert!(totals.iter().all(|&total| total > 10_000), "{totals:?}");
}

#[test]
fn edges_of_a_crumpled_sheet_are_hidden_only_by_its_folds() {
    for seed in 0..20 {
        let rng = &mut Rng::new(seed);
        let mesh =
            Mesh::surface(9, 9, |u, v| DVec3::new(u, v, 0.0) + 0.12 * any_point(rng)).unwrap();
        let edges: Vec<_> = mesh
            .triangles()
            .iter()
            .step_by(4)
            .map(|t| [t[0], t[2]].map(|i| mesh.points()[i as usize]))
            .collect();
        let (azimuth, elevation) = (rng.range(0, 360), rng.range(-40, 40));
        let (round, up) = (direction(azimuth), direction(elevation));
        let back = DVec3::new(round.x * up.x, round.y * up.x, up.y);
        check(&mesh, &edges, Camera::orbit(azimuth, elevation), |p| {
            blocked(p + 1e-7 * back, back, f64::MAX, &mesh)
        });
    }
}

fn lines_alone(scene: &Scene, camera: Camera) -> Picture {
    scene.render(&camera, AREA, 0.3).unwrap()
}

#[test]
fn nothing_leaks_through_seams_even_along_them() {
    let mut scene = Scene::new();
    scene.add(
        Mesh::surface(10, 10, |u, v| [u, v, 0.0]).unwrap(),
        Style::blank(),
    );
    for t in (1..10).map(|i| f64::from(i) / 10.0) {
        for ends in [
            [[t, 0.1], [t, 0.9]],
            [[0.1, t], [0.9, t]],
            [[0.1, 0.1], [t, t]],
        ] {
            scene.add_line(Line3::new(ends.map(|[x, y]| [x, y, -0.01])));
        }
    }
    for camera in [
        Camera::orbit(-90.0, 90.0),
        Camera::orbit(45.0, 90.0),
        Camera::orbit_in_perspective(0.0, 60.0, 50.0),
    ] {
        assert_eq!(lines_alone(&scene, camera).lines(), Lines::new());
    }
}

#[test]
fn a_line_on_a_surface_is_unbroken_even_at_a_grazing_angle() {
    let mesh = Mesh::surface(37, 41, |u, v| [1e3 + u, v, 0.05 * u * u + 0.03 * v * v]).unwrap();
    let mut scene = Scene::new();
    let levels: Vec<_> = (1..20).map(|i| 1e3 + 0.05 * f64::from(i)).collect();
    for line in mesh.slices([1.0, 0.0, 0.0], &levels).into_iter().flatten() {
        scene.add_line(line);
    }
    scene.add(mesh, Style::blank());
    for elevation in [0.5, 10.0, 90.0] {
        assert_eq!(
            lines_alone(&scene, Camera::orbit(-120.0, elevation))
                .lines()
                .len(),
            19,
            "{elevation}"
        );
    }
}

#[test]
fn the_checking_scene_shows_as_much_as_ln_does() {
    for (n, triangles, all, visible) in [
        (200, 79_202, 31_630.0, 25_642.0),
        (400, 318_402, 31_646.0, 25_646.0),
    ] {
        assert_near(visible_length(n, false).0, all, 0.001 * all);
        let (length, count) = visible_length(n, true);
        assert_near(length, visible, 0.01 * visible);
        assert_eq!(count, triangles);
    }
}

#[test]
fn from_inside_a_closed_box_nothing_outside_shows() {
    let mut scene = Scene::new();
    scene.add(Mesh::cuboid([-1.0; 3], [1.0; 3]), Style::outline());
    scene.add(
        Mesh::sphere(1.0).translate([0.0, 4.0, 0.0]),
        Style::engraved(),
    );
    // The far wall is a square of 80 mm, and four edges run from its corners to those of the page.
    let lines = lines_alone(
        &scene,
        Camera::perspective([0.0, -0.5, 0.0], [0.0, 1.0, 0.0], 90.0),
    )
    .lines();
    assert_near(lines.length(), 320.0 + 80.0 * 2_f64.sqrt(), 1e-6);
}

#[test]
fn bad_scenes_are_refused_and_empty_ones_are_empty() {
    let (ball, camera) = (|| Mesh::sphere(1.0), Camera::orbit(0.0, 0.0));
    let cases = [
        (
            Scene::new()
                .add(ball().scale(f64::NAN), Style::outline())
                .clone(),
            camera,
            "not finite",
        ),
        (
            Scene::new()
                .add(ball().scale(1e200), Style::outline())
                .clone(),
            camera,
            "beyond 1e30",
        ),
        (
            Scene::new()
                .add(ball(), Style::blank().stipple(0.0))
                .clone(),
            camera,
            "stipple spacing",
        ),
        (
            Scene::new()
                .add(ball(), Style::blank().hatch(Hatch::slices([0.0; 3])))
                .clone(),
            camera,
            "axis",
        ),
        (Scene::new().light([0.0; 3]).clone(), camera, "light"),
        (
            Scene::new(),
            Camera::perspective([1.0; 3], [1.0; 3], 40.0),
            "the eye is at the target",
        ),
        (
            Scene::new(),
            Camera::perspective([1.0; 3], [0.0; 3], 180.0),
            "field of view",
        ),
        (Scene::new(), Camera::orbit(f64::NAN, 0.0), "not a finite"),
    ];
    for (scene, camera, cause) in cases {
        let message = scene.render(&camera, AREA, 0.3).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let mut nothing = Scene::new();
    assert!(lines_alone(&nothing, camera).lines().is_empty());
    nothing
        .add(ball().scale(0.0), Style::engraved().stipple(2.0))
        .add(Mesh::default(), Style::engraved())
        .floor(true);
    assert!(
        lines_alone(&nothing, Camera::orbit_in_perspective(0.0, 30.0, 40.0))
            .lines()
            .is_empty()
    );
}
