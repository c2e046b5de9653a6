//! Cut, cover and stacks. Shapes on a small lattice share edges and corners all the time.

use inkcap::prelude::*;
use proptest::prelude::*;

use crate::oracle::{assert_near, distance, inside, samples, seeded};

fn lattice_line() -> impl Strategy<Value = Polyline> {
    prop::collection::vec((0..6, 0..6), 3..7).prop_map(Polyline::new)
}

fn square(x: i32, y: i32, side: i32) -> Polyline {
    Polyline::new([
        (x, y),
        (x + side, y),
        (x + side, y + side),
        (x, y + side),
        (x, y),
    ])
}

#[test]
fn a_line_that_ends_on_an_edge_is_not_turned_inside_out() {
    let shape = square(0, 0, 10);
    let outside = Polyline::new([(-5, 5), (0, 5), (-5, 8)]);
    assert_eq!(outside.cover(&shape), outside.clone().into());
    assert!(outside.cut(&shape).is_empty());
    let through_corners = Polyline::line((-5, -5), (15, 15));
    assert_eq!(
        through_corners.cut(&shape)[..],
        [Polyline::line((0, 0), (10, 10))]
    );
}

#[test]
fn a_shared_edge_is_drawn_once() {
    assert_eq!(
        Stack::new()
            .push(&square(0, 0, 10))
            .push(&square(10, 0, 10))
            .lines()
            .length(),
        70.0
    );
    assert_eq!(
        Stack::new()
            .push(&square(0, 0, 10))
            .push(&square(0, 0, 10))
            .lines()
            .length(),
        40.0
    );
}

#[test]
fn holes_show_what_is_behind_and_dots_are_hidden_like_lines() {
    let frame = Lines::from(vec![square(0, 0, 9), square(3, 3, 3)]);
    let behind = [
        Polyline::line((-1, 4), (10, 4)),
        Polyline::dot((1, 1)),
        Polyline::dot((5, 5)),
    ];
    let showing = &Stack::new().mark(&behind).push(&frame).visible()[0];
    assert_near(showing.length(), 5.0, 1e-9);
    assert_eq!((showing.len(), &showing[3]), (4, &behind[2]));
}

#[test]
fn outlines_and_marks_come_apart() {
    let mut stack = Stack::new();
    stack
        .push(&square(0, 0, 4))
        .mark(&Lines::from(vec![vec![[0, 1], [4, 1]]]))
        .push(&square(3, 0, 4));
    assert_eq!(
        [stack.outlines().length(), stack.marks().length()],
        [26.0, 3.0]
    );
}

#[test]
fn a_covered_loop_stays_one_stroke() {
    assert_eq!(
        Polyline::circle((0, 0), 5.0)
            .cover(&square(-9, -2, 5))
            .len(),
        1
    );
}

#[test]
fn a_wall_of_ten_thousand_bricks_draws_each_edge_once() {
    let mut wall = Stack::new();
    for i in 0..10_000 {
        wall.push(&square(i % 100, i / 100, 1));
    }
    assert_eq!(wall.lines().length(), 2.0 * 101.0 * 100.0);
}

/// Turning and scaling the lattice makes its coincidences inexact.
fn askew(line: &Polyline, degrees: f64) -> Polyline {
    line.rotate_about(degrees, (-3, 1))
        .scale_about((7.3, 7.3), (0, 0))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn cut_and_cover_split_a_line_by_containment(
        line in lattice_line(),
        rings in prop::collection::vec(lattice_line(), 1..3),
        degrees in prop_oneof![Just(0.0), 0.0..90.0],
    ) {
        let line = askew(&line, degrees);
        let shape: Lines = rings.iter().map(|ring| askew(ring, degrees)).collect();
        let (kept, showing) = (line.cut(&shape), line.cover(&shape));
        prop_assert!((kept.length() + showing.length() - line.length()).abs() < 1e-5);
        for p in samples(line.as_ref()) {
            prop_assert_eq!(shape.contains(p), inside(p, &shape));
        }
        for segment in line.points().windows(2).filter(|s| s[0] != s[1]).map(Polyline::new) {
            for p in samples(segment.as_ref()) {
                let home = if inside(p, &shape) { &kept } else { &showing };
                prop_assert!(distance(p, home) < 1e-6, "{p} is lost");
            }
        }
    }

    #[test]
    fn a_stack_shows_what_no_later_shape_holds(
        rings in prop::collection::vec(lattice_line(), 1..8),
        degrees in prop_oneof![Just(0.0), 0.0..90.0],
    ) {
        let rings: Vec<_> = rings.iter().map(|ring| askew(&ring.close(), degrees)).collect();
        let mut stack = Stack::new();
        for ring in &rings {
            stack.push(ring);
        }
        for (i, showing) in stack.visible().iter().enumerate() {
            for segment in rings[i].points().windows(2).filter(|s| s[0] != s[1]).map(Polyline::new) {
                for p in samples(segment.as_ref()) {
                    let hidden = rings[i + 1..].iter().any(|ring| inside(p, ring.as_ref()));
                    prop_assert_eq!(distance(p, showing) > 1e-6, hidden, "at {}", p);
                }
            }
        }
    }
}
