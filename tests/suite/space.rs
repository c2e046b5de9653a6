//! Spatial queries, triangles, cells, packing and random points, against brute force.

use inkcap::{
    geom::{Delaunay, SpatialIndex, Voronoi},
    prelude::*,
};

use crate::oracle::distance;

const AREA: Rect = Rect::new(0.0, 0.0, 50.0, 40.0);

fn scatter(count: usize, seed: u64) -> Vec<Point> {
    let mut rng = Rng::new(seed);
    (0..count).map(|_| rng.point_in(&AREA).unwrap()).collect()
}

fn ring() -> Lines {
    Polyline::circle((25, 20), 19).difference(&Polyline::circle((28, 20), 7))
}

/// The area of closed lines, whose holes run clockwise.
fn area(shape: &[Polyline]) -> f64 {
    let sides = shape.iter().flat_map(|line| line.points().windows(2));
    let doubled = sides.map(|side| side[0].to_vec2().cross(side[1].to_vec2()));
    0.5 * doubled.sum::<f64>()
}

/// Sets of points that have broken other triangulators.
fn awkward_sets() -> Vec<Vec<Point>> {
    let grid: Polyline = (0..64).map(|i| (8 + i % 8 * 4, 6 + i / 8 * 4)).collect();
    let row: Polyline = (0..9).map(|i| (5 + 4 * i, 20)).collect();
    let circle = Polyline::circle((25, 20), 15);
    let shapes = [grid.rotate(32.328), grid, row.rotate(17), row, circle];
    let mut sets: Vec<_> = shapes.iter().map(|line| line.points().to_vec()).collect();
    sets.extend([1, 2, 3, 150].map(|count| scatter(count, 1)));
    sets.push([&sets[3][..], &[Point::new(-90.0, 21.0)]].concat());
    sets.push([scatter(20, 2), scatter(20, 2)].concat());
    sets
}

#[test]
fn the_index_agrees_with_brute_force_as_it_grows() {
    let mut index = SpatialIndex::new();
    let mut added = Vec::new();
    for (number, place) in scatter(120, 1).into_iter().enumerate() {
        if number % 2 == 0 {
            index.add_point(place);
            added.push(Polyline::dot(place));
        } else {
            let line = Polyline::new([(0, 0), (3, 1), (2, 4)]).translate(place);
            index.add_lines(&line);
            added.push(line);
        }
        for probe in scatter(5, 2 + number as u64) {
            let distances: Vec<f64> = added.chunks(1).map(|l| distance(probe, l)).collect();
            let least = distance(probe, &added);
            let nearest = index.nearest(probe).unwrap();
            assert!((nearest.distance - least).abs() < 1e-9);
            assert_eq!(distances[nearest.index], least);
            assert_eq!(index.has_room(probe, 3), least >= 3.0);

            let found = index.within(probe, 6).into_iter().map(|near| near.index);
            assert!(found.eq((0..added.len()).filter(|&i| distances[i] < 6.0)));
        }
    }
}

#[test]
fn a_line_has_no_room_where_it_crosses_or_passes_near() {
    let mut index = SpatialIndex::new();
    index.add_lines(&Polyline::line((0, -50), (0, 50)));
    index.add_point((30, 1));
    assert!(!index.has_room_for(&Polyline::line((-9, 0), (9, 0)), 0));
    let passing = Polyline::line((10, 0), (50, 0));
    assert!(index.has_room_for(&passing, 0.9));
    assert!(!index.has_room_for(&passing, 1.1));
}

#[test]
fn the_index_takes_nothing_repeats_and_nan() {
    let mut index = SpatialIndex::new();
    assert!(index.nearest((0, 0)).is_none() && index.has_room((0, 0), 1));
    index.add_point((f64::NAN, 0));
    for _ in 0..200 {
        index.add_point((1, 1));
    }
    assert!(index.nearest((0, 0)).unwrap().index > 0);
    assert_eq!(index.within((0, 0), f64::INFINITY).len(), 200);
    assert!(index.nearest((f64::NAN, 0)).is_none());
    assert!(!index.has_room((f64::NAN, 0), 1) && !index.has_room((9, 9), f64::NAN));
}

#[test]
fn no_point_is_inside_a_triangles_circle() {
    for points in awkward_sets() {
        let net = Delaunay::new(&points).unwrap();
        for triangle in net.triangles() {
            assert!(area(triangle.as_ref()) > -1e-9);
            for &point in &points {
                let [a, b, c] = [0, 1, 2].map(|corner| triangle.points()[corner] - point);
                let inside =
                    a.hypot2() * b.cross(c) + b.hypot2() * c.cross(a) + c.hypot2() * a.cross(b);
                assert!(inside < 1e-6);
            }
        }
        // Euler's formula, for a connected net of the distinct points.
        let distinct = (0..points.len()).filter(|&i| !points[..i].contains(&points[i]));
        assert_eq!(
            distinct.count() + net.triangles().len(),
            net.edges().len() + 1
        );
    }
}

#[test]
fn cells_share_out_the_shape_by_nearness() {
    for shape in [Polyline::rect(AREA).into(), ring()] {
        for points in awkward_sets() {
            let voronoi = Voronoi::new(&points, &shape).unwrap();
            let cells = voronoi.cells();
            let total: f64 = cells.iter().map(|cell| area(cell)).sum();
            assert!((total - area(&shape)).abs() < 1e-4);

            for probe in scatter(40, 9).into_iter().filter(|&p| shape.contains(p)) {
                let distances = points.iter().map(|point| point.distance(probe));
                let nearest = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
                assert!(cells[nearest.unwrap().0].contains(probe));
            }
            // Each wall is in two outlines.
            let outlines: f64 = cells.iter().map(Lines::length).sum();
            let walls = voronoi.edges().length();
            assert!((outlines - shape.length() - 2.0 * walls).abs() < 1e-3);
        }
    }
}

#[test]
fn no_points_make_no_cells_and_bad_points_are_refused() {
    let none: [Point; 0] = [];
    assert!(Delaunay::new(none).unwrap().edges().is_empty());
    assert!(Voronoi::new(none, &AREA).unwrap().cells().is_empty());
    let nowhere = Voronoi::new(scatter(3, 1), &Lines::new()).unwrap();
    assert!(nowhere.cells().iter().all(|cell| cell.is_empty()));
    assert!(Delaunay::new([(1e-300, 0.0), (1.0, -0.0), (0.0, 1.0)]).is_ok());
    let error = Delaunay::new([(0.0, 0.0), (f64::NAN, 1.0)]).unwrap_err();
    assert!(error.to_string().contains("index 1"));
    assert!(Delaunay::new((0..).map(|x| (x, 0))).is_err());
}

#[test]
fn packed_circles_stay_inside_and_apart_and_leave_no_large_gap() {
    let shape = ring();
    let circles = Rng::new(1).pack_circles(&shape, 0.6, 4).unwrap();
    for (number, circle) in circles.iter().enumerate() {
        assert!((0.6..=4.0).contains(&circle.radius) && shape.contains(circle.center));
        assert!(distance(circle.center, &shape) > circle.radius - 1e-9);
        for other in &circles[..number] {
            assert!(circle.center.distance(other.center) > circle.radius + other.radius - 1e-9);
        }
    }
    for probe in scatter(1000, 1).into_iter().filter(|&p| shape.contains(p)) {
        let rooms = circles.iter().map(|c| c.center.distance(probe) - c.radius);
        assert!(rooms.fold(distance(probe, &shape), f64::min) < 1.2);
    }
}

#[test]
fn packing_takes_odd_sizes() {
    let rng = &mut Rng::new(1);
    assert!(rng.pack_circles(&AREA, 30, 40).unwrap().is_empty());
    assert!(rng.pack_circles(&Lines::new(), 1, 2).unwrap().is_empty());
    assert!(rng.pack_circles(&AREA, 2, 2).unwrap().len() > 50);
    assert!(rng.pack_circles(&AREA, 2, f64::INFINITY).unwrap().len() > 5);
    for (smallest, largest) in [(0.0, 1.0), (2.0, 1.0), (1e-6, 1.0), (1.0, f64::NAN)] {
        assert!(rng.pack_circles(&AREA, smallest, largest).is_err());
    }
}

#[test]
fn random_points_are_even_even_in_thin_and_scattered_shapes() {
    let rng = &mut Rng::new(1);
    // Each shape has a quarter of its area to the left of x = 50.
    let triangle = Polyline::new([(0, 0), (100, 0), (100, 80)]).into();
    let sliver = Polyline::new([(0.0, 0.0), (100.0, 100.0), (100.0, 100.01)]).into();
    let specks = Lines::from(vec![
        Polyline::rect(Rect::new(0.0, 0.0, 1.0, 1.0)),
        Polyline::rect(Rect::new(900.0, 900.0, 903.0, 901.0)),
    ]);
    for shape in [triangle, sliver, specks] {
        let mut left = 0_u32;
        for _ in 0..600 {
            let point = rng.point_in(&shape).unwrap();
            assert!(shape.contains(point));
            left += u32::from(point.x < 50.0);
        }
        assert!(left.abs_diff(150) < 40, "{left}");
    }
    assert!(rng.point_in(&Lines::new()).is_err());
    assert!(rng.point_in(&Rect::ZERO).is_err());
    assert!(rng.point_in(&Polyline::line((0, 0), (5, 5))).is_err());
    assert!(rng.point_in(&Polyline::circle((0, 0), f64::NAN)).is_err());
}
