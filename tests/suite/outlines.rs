//! Silhouettes and creases, against shapes whose outlines are known.

use inkcap::prelude::*;

use crate::{
    oracle::{assert_near, distance, samples},
    visibility::AREA,
};

fn outline(mesh: Mesh, camera: Camera) -> Lines {
    Scene::new()
        .add(mesh, Style::outline())
        .render(&camera, AREA, 0.3)
        .unwrap()
        .lines()
}

/// A parallel view of the origin at 25 mm to the unit.
fn from(eye: [f64; 3]) -> Camera {
    Camera::orthographic(DVec3::from(eye) * 9.0, [0.0; 3], 4.8)
}

fn cube() -> Mesh {
    Mesh::cuboid([-1.0; 3], [1.0; 3])
}

#[test]
fn a_sphere_is_one_closed_circle_from_anywhere() {
    let mut rng = Rng::new(1);
    let mut eyes = vec![[0.0, 0.0, 1.0], [1.0, 0.0, 0.0]];
    eyes.extend((0..10).map(|_| {
        DVec3::from([(); 3].map(|()| rng.gaussian(0, 1)))
            .normalize()
            .to_array()
    }));
    for eye in eyes {
        // From 5 away, a sphere of radius 3 spans an angle whose half has the tangent 3/4.
        let near = Camera::perspective(DVec3::from(eye) * 5.0, [0.0; 3], 90.0);
        for (lines, radius) in [
            (outline(Mesh::sphere(2.0), from(eye)), 50.0),
            (outline(Mesh::sphere(3.0), near), 45.0),
        ] {
            assert!(
                lines.len() == 1 && lines[0].is_closed(),
                "{eye:?}: {} strokes",
                lines.len()
            );
            samples(&lines).for_each(|p| assert_near(p.distance(AREA.center()), radius, 0.05));
            assert_near(lines.length(), std::f64::consts::TAU * radius, 0.3);
        }
    }
}

#[test]
fn a_cube_from_a_corner_is_exactly_its_nine_edges() {
    let (lines, edge) = (
        outline(cube(), from([1.0, 1.0, 1.0])),
        50.0 * (2.0_f64 / 3.0).sqrt(),
    );
    let corner = |i: i32| AREA.center() + direction(30 + 60 * i) * edge;
    let mut expected: Lines = (0..6)
        .map(|i| Polyline::line(corner(i), corner(i + 1)))
        .collect();
    expected.extend([0, 2, 4].map(|i| Polyline::line(AREA.center(), corner(i))));
    assert_near(lines.length(), 9.0 * edge, 1e-6);
    assert!(samples(&lines).all(|p| distance(p, &expected) < 1e-6));
    assert!(samples(&expected).all(|p| distance(p, &lines) < 1e-6));
}

#[test]
fn edges_that_coincide_are_drawn_once() {
    assert_near(
        outline(cube(), from([0.0, -1.0, 0.0])).length(),
        200.0,
        1e-6,
    );
    let mut pair = Scene::new();
    for x in [-1.0, 1.0] {
        pair.add(cube().translate([x, 0.0, 0.0]), Style::outline());
    }
    assert_near(
        pair.render(&from([0.0, -1.0, 0.0]), AREA, 0.3)
            .unwrap()
            .lines()
            .length(),
        350.0,
        0.01,
    );
}

/// A torus's outline is the curve parallel to the ellipse of its ring. The inner one has a cusp
/// wherever the ellipse's radius of curvature is the tube's radius.
#[test]
fn a_torus_has_its_cusps_where_geometry_puts_them() {
    for elevation in [27, 31, 35] {
        let up = direction(elevation);
        let (a, b, tube) = (37.5, 37.5 * up.y, 15.0);
        let lines = outline(Mesh::torus(1.5, 0.6), from([0.0, -up.x, up.y]));
        let parallel = |t: Vec2, by: f64| {
            AREA.center()
                + Vec2::new(a * t.x, b * t.y)
                + Vec2::new(b * t.x, a * t.y).normalize() * by
        };
        let curves = [tube, -tube].map(|by| {
            Polyline::new((0..=720).map(|i| parallel(direction(0.5 * f64::from(i)), by)))
        });
        assert!(
            lines
                .iter()
                .flat_map(Polyline::points)
                .all(|&p| distance(p, &curves) < 0.05),
            "{elevation}"
        );
        assert_eq!(
            (
                lines.len(),
                lines.iter().filter(|line| line.is_closed()).count()
            ),
            (3, 1),
            "{elevation}"
        );

        let sine = ((libm::pow(tube * a * b, 2.0 / 3.0) - b * b) / (a * a - b * b)).sqrt();
        let ends: Vec<_> = lines
            .iter()
            .flat_map(|line| [line.point_at(0.0), line.point_at(1.0)])
            .collect();
        for side in [-1.0, 1.0] {
            let [near, far] = [-sine, sine]
                .map(|y| parallel(Vec2::new(side * (1.0 - sine * sine).sqrt(), y), -tube));
            assert!(
                ends.iter().any(|end| end.distance(near) < 0.3),
                "{elevation}: nothing ends at {near}: {ends:?}"
            );
            assert!(
                distance(far, &lines) > 0.3,
                "{elevation}: the far cusp shows"
            );
        }
    }
}

#[test]
fn loose_flipped_repeated_and_flat_triangles_change_nothing() {
    let mut rng = Rng::new(2);
    for mesh in [cube(), Mesh::torus(1.5, 0.6)] {
        let mut soup: Vec<[DVec3; 3]> = mesh
            .triangles()
            .iter()
            .map(|t| t.map(|i| mesh.points()[i as usize]))
            .collect();
        soup.extend([
            soup[0],
            soup[5],
            [soup[1][0]; 3],
            [soup[2][0], soup[2][1], soup[2][0].midpoint(soup[2][1])],
        ]);
        rng.shuffle(&mut soup);
        for corners in &mut soup {
            rng.shuffle(corners);
            *corners = corners.map(|p| p + DVec3::splat(rng.range(-1e-7, 1e-7)));
        }
        let triangles = (0..soup.len() as u32)
            .map(|i| [3 * i, 3 * i + 1, 3 * i + 2])
            .collect();
        let untidy = Mesh::new(soup.into_iter().flatten(), triangles).unwrap();
        let [expected, lines] = [mesh, untidy].map(|mesh| outline(mesh, from([0.7, -0.5, 0.45])));
        assert_near(lines.length(), expected.length(), 0.05);
        assert!(
            lines
                .iter()
                .flat_map(Polyline::points)
                .all(|&p| distance(p, &expected) < 0.02)
        );
    }
}

#[test]
fn a_hole_has_a_rim_and_shows_what_is_inside() {
    let open = Mesh::new(
        cube().points().to_vec(),
        [&cube().triangles()[..2], &cube().triangles()[4..]].concat(),
    )
    .unwrap();
    // Through the missing top, the far upright edge shows for its whole length.
    assert_near(
        outline(open, from([1.0, 1.0, 1.0])).length(),
        10.0 * 50.0 * (2.0_f64 / 3.0).sqrt(),
        0.01,
    );
}

#[test]
fn a_coarse_mesh_is_outlined_without_gaps() {
    let profile = Polyline::new((0..=5).map(|i| direction(36 * i - 90) * 2.0));
    for seed in 0..12 {
        let rng = &mut Rng::new(seed);
        let ball = Mesh::lathe(&profile, 9)
            .unwrap()
            .rotate(rng.range(0, 360), [1.0, rng.unit(), 0.3]);
        let lines = outline(ball, from([0.0, -1.0, 0.0]));
        for degrees in 0..360 {
            let ray = Polyline::line(
                AREA.center() + direction(degrees) * 42.0,
                AREA.center() + direction(degrees) * 55.0,
            );
            assert!(
                samples(ray.resample(0.5).unwrap().as_ref()).any(|p| distance(p, &lines) < 0.2),
                "seed {seed}, {degrees}°"
            );
        }
    }
}

#[test]
fn a_halo_stops_lines_short_and_a_heavy_outline_goes_round_twice() {
    let draw = |halo: f64, heavy: bool| {
        let mut scene = Scene::new();
        scene
            .add(Mesh::sphere(1.0), Style::outline().heavy(heavy))
            .halo(halo);
        scene.add_line(Line3::new([[-2.0, 3.0, 0.0], [2.0, 3.0, 0.0]]).pen(&Pen::RED));
        scene.add_line(Line3::new([[0.0, -3.0, -2.0], [0.0, -3.0, 2.0]]).pen(&Pen::BLUE));
        let picture = scene.render(&from([0.0, -1.0, 0.0]), AREA, 0.3).unwrap();
        <[f64; 3]>::try_from(
            picture
                .layers()
                .map(|(_, lines)| lines.length())
                .collect::<Vec<_>>(),
        )
        .unwrap()
    };
    let ([circle, behind, in_front], haloed) = (draw(0.0, false), draw(4.0, true));
    assert_near(behind, 50.0, 0.02);
    assert_near(haloed[1], 50.0 - 2.0 * 1.2, 0.02);
    assert_eq!([in_front, haloed[2]], [100.0; 2]);
    assert_near(haloed[0], 2.0 * circle, 0.5);
}
