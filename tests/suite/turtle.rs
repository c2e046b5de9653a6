//! The turtle.

use inkcap::prelude::*;

use crate::oracle::{assert_at, assert_near, samples};

#[test]
fn a_square_is_exact() {
    let mut turtle = Turtle::new();
    for _ in 0..4 {
        turtle.forward(10).left(90);
    }
    assert_eq!(
        turtle.lines()[..],
        [Polyline::rect(Rect::new(0.0, 0.0, 10.0, 10.0))]
    );
    assert_eq!(turtle.heading(), 360.0);
}

#[test]
fn only_moves_with_the_pen_down_draw() {
    let mut turtle = Turtle::at((1, 1));
    turtle
        .right(90)
        .back(2)
        .up()
        .step((3, 0))
        .down()
        .go_to((9, 9))
        .jump((0, 0))
        .set_heading(180)
        .forward(1)
        .dot();
    let expected = [
        Polyline::line((1, 1), (1, 3)),
        Polyline::line((4, 3), (9, 9)),
        Polyline::line((0, 0), (-1, 0)),
        Polyline::dot((-1, 0)),
    ];
    assert_eq!(turtle.lines()[..], expected);
    assert_eq!(turtle.face((-1, 5)).heading(), 90.0);
}

#[test]
fn arcs_go_forward_and_turn_by_their_sign() {
    for (degrees, radius, y, heading) in [
        (90, 10, 10.0, 90.0),
        (-90, 10, -10.0, -90.0),
        (90, -10, -10.0, -90.0),
    ] {
        let mut turtle = Turtle::new();
        turtle.arc(degrees, radius);
        assert_at(turtle.position(), 10.0, y);
        assert_eq!(turtle.heading(), heading);
        samples(&turtle.lines())
            .for_each(|p| assert_near(p.distance(Point::new(0.0, y)), 10.0, 0.01));
    }
    assert!(Turtle::new().arc(0, 5).arc(90, 0).lines().is_empty());
}

#[test]
fn a_circle_closes_on_the_left() {
    let mut turtle = Turtle::at((0.1, 0.7));
    turtle.left(33).circle(4);
    assert!(turtle.lines()[0].is_closed() && turtle.heading() == 33.0);
    assert!(
        turtle
            .lines()
            .contains(Point::new(0.1, 0.7) + direction(123.0) * 7.9)
    );
}

#[test]
fn fitting_keeps_pens_and_any_number_serves() {
    let mut turtle = Turtle::new();
    turtle
        .forward(1_usize)
        .pen(&Pen::RED)
        .left(90_i64)
        .forward(Length::mm(1.0))
        .fit(Rect::new(10.0, 10.0, 30.0, 30.0));
    let expected = [
        (None, Polyline::line((10, 10), (30, 10))),
        (Some(&Pen::RED), Polyline::line((30, 10), (30, 30))),
    ];
    assert_eq!(turtle.strokes().collect::<Vec<_>>(), expected);
    assert_at(turtle.position(), 30.0, 30.0);
}

#[test]
fn pop_restores_place_heading_and_pen() {
    let mut turtle = Turtle::new();
    turtle
        .forward(1)
        .push()
        .pen(&Pen::RED)
        .left(90)
        .forward(1)
        .up()
        .pop()
        .forward(1)
        .pop();
    let strokes: Vec<_> = turtle.strokes().collect();
    let expected = [
        (None, Polyline::line((0, 0), (1, 0))),
        (Some(&Pen::RED), Polyline::line((1, 0), (1, 1))),
        (None, Polyline::line((1, 0), (2, 0))),
    ];
    assert_eq!(strokes, expected);
}

#[test]
fn a_polygon_closes_whatever_its_number_of_sides_and_a_near_miss_does_not() {
    for sides in 3..=360 {
        let [whole, short] = [360.0, 359.99].map(|degrees| {
            let mut turtle = Turtle::at((61.3, 17.9));
            for _ in 0..sides {
                turtle.forward(10).left(degrees / sides as f64);
            }
            turtle.lines()[0].clone()
        });
        assert!(whole.is_closed() && whole.points().len() == sides + 1 && !short.is_closed());
    }
}
