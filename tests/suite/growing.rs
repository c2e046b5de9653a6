//! Walking, branching, thickening and ringing, through the public API.

use inkcap::{
    Error,
    grow::{Branch, Bud, Colony, Room, Shading, Tree, Walk, taper},
    prelude::*,
};

use crate::oracle::distance;

const PEN: f64 = 0.3;

fn tree_of(spine: &Polyline, width: f64) -> Tree {
    let mut tree = Tree::new(PEN).unwrap();
    tree.add(spine, |_| width).unwrap();
    tree
}

fn two_children(branch: &Branch, _: &mut Rng) -> Vec<Bud> {
    if branch.generation() == 3 {
        return vec![];
    }
    let length = 0.6 * branch.length();
    vec![branch.bud(0.25, 50, length), branch.bud(0.5, -50, length)]
}

fn grown(seed: u64) -> Tree {
    let mut tree = Tree::new(PEN).unwrap();
    let trunk = Bud::new((0, 0), -90, 60);
    let rng = &mut Rng::new(seed);
    tree.grow([trunk], &Walk::toward(-90), rng, two_children)
        .unwrap();
    tree
}

/// The figure is that of the guide's own program.
#[test]
fn the_usual_walk_turns_as_the_guide_does() {
    let rng = &mut Rng::new(1);
    let mut squares = 0.0;
    for _ in 0..100 {
        let mut turtle = Turtle::new();
        turtle
            .right(90)
            .wander(92.5, &Walk::toward(-90), rng)
            .unwrap();
        let line = &turtle.lines()[0];
        assert!((line.length() - 92.5).abs() < 1e-9);
        for three in line.points().windows(3) {
            let before = three[1] - three[0];
            let after = three[2] - three[1];
            let turn = heading((before.dot(after), before.cross(after)));
            squares += turn * turn;
        }
    }
    let deviation = (squares / (100.0 * 184.0)).sqrt();
    assert!((deviation / 6.51 - 1.0).abs() < 0.05, "{deviation}");
}

#[test]
fn a_walk_reaches_its_point_from_any_heading() {
    let rng = &mut Rng::new(1);
    for start in (0..360).step_by(15) {
        let mut turtle = Turtle::new();
        turtle
            .left(start)
            .wander(200, &Walk::toward_point((-20, 1)), rng)
            .unwrap();
        assert_eq!(turtle.position(), Point::new(-20.0, 1.0), "{start}");
    }
}

#[test]
fn a_whirling_field_is_followed_round_and_round() {
    let whirl = Walk::along(|p| Vec2::new(-p.y, p.x))
        .spread(0)
        .inertia(1)
        .stride(0.05);
    let mut turtle = Turtle::at((10, 0));
    turtle
        .left(90)
        .wander(40.0 * std::f64::consts::PI, &whirl, &mut Rng::new(1))
        .unwrap();
    assert!((turtle.position().to_vec2().length() - 10.0).abs() < 0.4);
    assert!((turtle.heading() - 810.0).abs() < 15.0);
}

#[test]
fn walks_in_a_room_stay_inside_and_apart() {
    let ring = Lines::from(vec![
        Polyline::circle((0, 0), 30),
        Polyline::circle((0, 0), 8),
    ]);
    let mut room = Room::inside(&ring, PEN).unwrap();
    let rng = &mut Rng::new(2);
    let mut drawn = Lines::new();
    for start in rng.poisson_disc(ring.bounds().unwrap(), 5).unwrap() {
        let exact = distance(start, &ring).min(distance(start, &drawn));
        if ring.contains(start) {
            assert!((room.clearance(start) - exact.min(16.0 * PEN)).abs() < 1.5 * PEN);
        }
        if room.clearance(start) < 2.0 {
            continue;
        }
        let mut turtle = Turtle::at(start);
        turtle.left(rng.range(0, 360));
        turtle
            .wander_in(&mut room, 60, &Walk::ahead(), rng)
            .unwrap();
        for &point in turtle.lines().iter().flat_map(Polyline::points) {
            assert!(ring.contains(point) && distance(point, &drawn) > 1.0);
        }
        drawn.extend(turtle.lines());
    }
    assert!(drawn.len() > 15);
}

#[test]
fn branches_know_their_family_and_grow_a_generation_at_a_time() {
    let tree = grown(1);
    let branches = tree.branches();
    assert_eq!(branches.len(), 15);
    for (index, child) in branches.iter().enumerate().skip(1) {
        assert_eq!(child.parent(), Some((index - 1) / 2));
        let parent = &branches[(index - 1) / 2];
        let fork = if index % 2 == 1 { 0.25 } else { 0.5 };
        assert_eq!(child.generation(), parent.generation() + 1);
        assert_eq!(child.age(), parent.age() + fork);
        assert!(child.depth() > parent.depth());
        assert!(distance(child.spine().point_at(0), parent.spine().as_ref()) < 1e-9);
    }
    assert_eq!(tree.spines(), grown(1).spines());
    assert_ne!(tree.spines(), grown(2).spines());
}

#[test]
fn children_inherit_a_tag_and_nothing_enters_an_obstacle() {
    const ROOT: u32 = 7;
    let boulder = Polyline::circle((0, -35), 12);
    for seed in 0..10 {
        let mut room = Room::inside(&Rect::new(-60.0, -80.0, 60.0, 80.0), PEN).unwrap();
        room.keep_out(&boulder).unwrap();
        let limb = Bud::new((0, 5), 90, 60);
        let root = Bud::new((0, -5), -90, 60).tag(ROOT);
        let walk = Walk::ahead().overlap(1);
        let rng = &mut Rng::new(seed);
        let mut tree = Tree::new(PEN).unwrap();
        tree.grow_in(&mut room, [limb, root], &walk, rng, two_children)
            .unwrap();
        assert!(tree.branches().len() > 10);
        for branch in tree.branches() {
            let inherited = branch.parent().map(|parent| tree.branches()[parent].tag());
            assert!(inherited.is_none_or(|tag| tag == branch.tag()));
            assert!(branch.spine().cut(&boulder).is_empty(), "seed {seed}");
        }
        assert_eq!([0, 1].map(|i| tree.branches()[i].tag()), [0, ROOT]);
    }
}

#[test]
fn a_colony_reaches_its_points_in_one_piece() {
    let rng = &mut Rng::new(3);
    let points = rng
        .poisson_disc(Rect::new(-20.0, 40.0, 20.0, 70.0), 3)
        .unwrap();
    // The stalk ends out of reach of every point.
    let mut tree = tree_of(&Polyline::line((0, 0), (0, 5)), 0.0);
    tree.colonize(&points, &Colony::new(3), rng).unwrap();
    let spines = tree.spines();
    assert!(points.iter().all(|&p| distance(p, &spines) < 3.0));
    for branch in &tree.branches()[1..] {
        let parent = &spines[branch.parent().unwrap()];
        assert!(distance(branch.spine().point_at(0), parent.as_ref()) < 1e-9);
    }
}

#[test]
fn pipe_widths_follow_the_length_that_is_carried() {
    let mut tree = grown(4);
    let mut carried: Vec<f64> = tree.branches().iter().map(Branch::length).collect();
    for index in (1..carried.len()).rev() {
        carried[(index - 1) / 2] += carried[index];
    }
    tree.set_pipe_widths(5, 2).unwrap();
    for (branch, load) in tree.branches().iter().zip(&carried) {
        assert!((branch.width_at(0) - 5.0 * (load / carried[0]).sqrt()).abs() < 1e-9);
    }
}

#[test]
fn outlines_are_the_edge_of_the_shape_where_nothing_crosses() {
    let mut tree = tree_of(&Polyline::line((0, 0), (0, 50)), 6.0);
    let bud = tree.branches()[0].bud(0.5, 90, 20).width(3).tip_width(3);
    tree.grow(
        [bud],
        &Walk::ahead().spread(0),
        &mut Rng::new(1),
        |_, _| vec![],
    )
    .unwrap();
    let bodies = tree.thicken().unwrap();
    let shape = bodies.shape();
    assert_eq!(shape.len(), 1);
    assert!((bodies.outlines().length() / shape.length() - 1.0).abs() < 0.01);
    // The tip is round.
    assert!(shape.contains((2, 49)) && !shape.contains((2.6, 49.6)));
}

#[test]
fn a_nearer_body_hides_one_behind() {
    let mut tree = tree_of(&Polyline::line((-20, 0), (20, 0)), 8.0);
    tree.add(&Polyline::line((0, -20), (0, 20)), |_| 8.0)
        .unwrap();
    let crossing = Polyline::rect(Rect::new(-3.9, -10.0, 3.9, 10.0));
    assert!(tree.thicken().unwrap().outlines().cut(&crossing).is_empty());
}

#[test]
fn the_side_away_from_the_light_has_more_ink() {
    let bodies = tree_of(&Polyline::line((0, 0), (0, 50)), 10.0)
        .thicken()
        .unwrap();
    let right = Polyline::rect(Rect::new(0.0, 0.0, 6.0, 50.0));
    let plain = Shading::default();
    for shading in [plain.clone(), plain.clone().bark(1), plain.darkness(0.3)] {
        let [from_left, from_right] = [180, 0].map(|light| {
            let lines = bodies
                .shade(&shading.clone().light(light), &mut Rng::new(1))
                .unwrap();
            lines.cut(&right).length() / lines.length()
        });
        assert!(
            from_left > 0.55 && from_right < 0.45,
            "{from_left} {from_right}"
        );
    }
}

#[test]
fn nothing_comes_of_nothing() {
    let rng = &mut Rng::new(1);
    for spine in [
        Polyline::default(),
        Polyline::new([(1, 1)]),
        Polyline::dot((1, 1)),
    ] {
        let mut tree = tree_of(&spine, 3.0);
        tree.colonize(&[Point::ZERO], &Colony::new(2), rng).unwrap();
        tree.set_pipe_widths(3, 2).unwrap();
        let bodies = tree.thicken().unwrap();
        assert!(bodies.shape().is_empty());
        assert!(bodies.shade(&Shading::default(), rng).unwrap().is_empty());
    }
    for walk in [
        Walk::along(|_| f64::NAN),
        Walk::along(|_| Vec2::ZERO),
        Walk::toward_point((0, 0)),
    ] {
        assert!(
            Turtle::new()
                .wander(10, &walk, rng)
                .unwrap()
                .lines()
                .is_empty()
        );
    }
    assert_eq!(taper(0.5, 0), 0.0);
}

#[test]
fn bodies_of_any_proportions_can_be_drawn() {
    let rng = &mut Rng::new(1);
    let shading = Shading::default().darkness(0.5).bark(0.5);
    for length in [1e-9, 0.1, 0.5, 1.0, 10.0] {
        for width in [-1.0, 0.0, 0.2, 0.6, 3.0, 40.0] {
            let mut tree = tree_of(&Polyline::line((0, 0), (length, 0)), width);
            let buds = [0, 1].map(|t| tree.branches()[0].bud(t, 60, 5));
            tree.grow(buds, &Walk::ahead(), rng, |_, _| vec![]).unwrap();
            tree.gnarl(5, rng).unwrap();
            let bodies = tree.thicken().unwrap();
            assert!(bodies.shape().length().is_finite());
            assert!(bodies.shade(&shading, rng).unwrap().length().is_finite());
        }
    }
    let line = Polyline::line((0, 0), (10, 0));
    let outlines = tree_of(&line, 0.0).thicken().unwrap().outlines();
    assert!((outlines.length() - 10.0).abs() < 1e-9);
}

#[test]
fn bad_numbers_are_refused_by_name() {
    let rng = &mut Rng::new(1);
    let nan = f64::NAN;
    let walk = Walk::ahead();
    let mut tree = grown(1);
    let lost = tree.branches()[0].bud(nan, 0, 5);
    let foreign = tree.branches()[9].bud(0.5, 40, 5);
    let swapped = tree.branches()[0].bud(40, 0.5, 5);
    let cases = [
        (
            "fraction",
            tree.grow([swapped], &walk, rng, two_children).err(),
        ),
        (
            "encloses",
            Room::inside(&Polyline::line((0, 0), (50, 50)), PEN).err(),
        ),
        (
            "stride",
            Turtle::new().wander(5, &walk.clone().stride(0), rng).err(),
        ),
        (
            "heading",
            Turtle::new().wander(5, &Walk::toward(nan), rng).err(),
        ),
        ("length", Turtle::new().wander(nan, &walk, rng).err()),
        ("steps", Turtle::new().wander(1e12, &walk, rng).err()),
        ("pen", Tree::new(0).err()),
        ("room", Room::inside(&Lines::new(), PEN).err()),
        ("room", Room::new(Rect::new(0.0, 0.0, nan, 9.0), PEN).err()),
        ("bud", tree.grow([lost], &walk, rng, two_children).err()),
        (
            "another tree",
            Tree::new(PEN)
                .unwrap()
                .grow([foreign], &walk, rng, two_children)
                .err(),
        ),
        ("width", tree.set_widths(|_, _| nan).err()),
        ("spacing", tree.colonize(&[], &Colony::new(0), rng).err()),
        (
            "point",
            tree.colonize(&[Point::new(nan, 0.0)], &Colony::new(1), rng)
                .err(),
        ),
        (
            "light",
            tree.thicken()
                .unwrap()
                .shade(&Shading::default().light(nan), rng)
                .err(),
        ),
    ];
    for (word, error) in cases {
        let message = error.expect(word).to_string();
        assert!(message.contains(word), "{word}: {message}");
    }
}

#[test]
fn a_rule_that_never_ends_is_refused() {
    let trunk = Bud::new((0, 0), 0, 5);
    let mut tree = Tree::new(PEN).unwrap();
    let outcome = tree.grow([trunk], &Walk::ahead(), &mut Rng::new(1), |branch, _| {
        vec![branch.bud(0.5, 30, 5); 20]
    });
    let error = outcome.unwrap_err();
    assert!(matches!(error, Error::TooLarge { .. }));
    assert!(error.to_string().contains("rule"), "{error}");
}

#[test]
fn a_room_fills_up_and_so_ends_any_rule() {
    let mut room = Room::new(Rect::new(0.0, 0.0, 40.0, 40.0), PEN).unwrap();
    let mut tree = Tree::new(PEN).unwrap();
    let trunk = Bud::new((20, 5), 90, 30).width(0);
    tree.grow_in(
        &mut room,
        [trunk],
        &Walk::ahead(),
        &mut Rng::new(1),
        |branch, rng| {
            [-45, 45, -45, 45]
                .map(|turn| branch.bud(rng.unit(), turn, 20))
                .into()
        },
    )
    .unwrap();
    // Lines that were a gap apart everywhere would be this long.
    assert!(tree.spines().length() < 40.0 * 40.0 / (4.0 * PEN));
}
