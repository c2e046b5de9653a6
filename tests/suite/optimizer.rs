//! The optimiser and the Blot's time model.

use std::collections::BTreeMap;

use inkcap::{
    drawing::{Drawing, Page},
    machine::Machine,
    optimize::{Options, join, optimize, order, remove_overlaps, retrace},
    params::Params,
    prelude::*,
};
use proptest::prelude::*;

use crate::oracle::{assert_near, assert_same_ink, distance, samples, seeded};

fn drawing(lines: &[Polyline]) -> Drawing {
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::BLACK, &lines);
    drawing
}

fn options(switch: &str) -> Options {
    let mut options = Options::default();
    if !switch.is_empty() {
        options.set(switch, "on").unwrap();
    }
    options
}

fn ink(drawing: inkcap::Result<Drawing>) -> Lines {
    drawing.unwrap().strokes().cloned().collect()
}

fn optimized(lines: &[Polyline], switch: &str) -> Lines {
    ink(optimize(
        &drawing(lines),
        &Machine::blot(),
        &options(switch),
    ))
}

fn seconds(lines: &[Polyline]) -> f64 {
    Machine::blot().stats(&drawing(lines)).seconds
}

fn path(data: &str) -> Lines {
    Lines::from_path_data(data, 0.01).unwrap()
}

#[test]
fn a_blot_move_costs_both_axes() {
    // The firmware takes 1.22 s from the origin to (10, 20.5), and 10 s across its bed.
    assert_near(
        seconds(&[Polyline::dot((10, 20.5))]),
        2.0 * 1.22 + 0.3,
        1e-9,
    );
    let stats = Machine::blot().stats(&drawing(&[Polyline::line((0, 0), (125, 125))]));
    assert_near(stats.seconds, 20.3, 1e-9);
    assert_near(stats.pen_down, 125.0 * 2_f64.sqrt(), 1e-9);
    assert_eq!((stats.strokes, stats.pen_up), (1, stats.pen_down));
}

#[test]
fn overlaps_go_and_crossings_stay() {
    let once = |data: &str| ink(remove_overlaps(&drawing(&path(data)), &Options::default()));
    assert_eq!(once("M0 0L9 3L9 9 M9 9L9 3L0 0"), path("M0 0L9 3L9 9"));
    assert_eq!(once("M4 0H8 M0 0H12"), path("M4 0H8 M0 0H4 M8 0H12"));
    assert_eq!(once("M0 0H9H3V5"), path("M0 0H9 M3 0V5"));
    assert_eq!(
        once("M0 0H9 M2 0.005H7 M1 1h0 M1 1h0 M5 0h0"),
        path("M0 0H9 M1 1h0 M5 0h0")
    );
    for apart in [
        "M0 0H9 M0 0.05H9",
        "M0 0H9 M0 -0.1L9 0.1",
        "M0 0H9 M0 0L0.2 0L9 1",
        // Without its overlap, this would end in a crumb.
        "M0 0H9 M3 5V0H4V0.1",
    ] {
        assert_eq!(once(apart), path(apart));
    }
    let mut rng = inkcap::random::Rng::new(1);
    let piled: Vec<_> = (0..3000)
        .map(|_| Polyline::line((rng.range(0, 99), 5), (rng.range(0, 99), 5)))
        .collect();
    assert_near(optimized(&piled, "").length(), 99.0, 1.0);
}

#[test]
fn loops_that_touch_cost_no_lift() {
    let rings: Vec<_> = (0..5)
        .map(|i| Polyline::circle((20 + 15 * i, 50), 10))
        .collect();
    let tail = Polyline::line((20, 10), (20, 39.9));
    for switch in ["", "keep-direction"] {
        let joined = optimized(&[&rings[..], tail.as_ref()].concat(), switch);
        assert_eq!(joined.len(), 1);
        assert_near(joined.length(), 5.0 * rings[0].length() + 30.0, 1.0);
    }
}

#[test]
fn a_loop_is_entered_where_it_is_nearest() {
    let square = path("M90 60H30V20H90Z");
    assert_eq!(
        optimized(&square, "")[0].points()[0],
        Point::new(30.0, 20.0)
    );
    let nested: Vec<_> = (1..=10)
        .map(|i| Polyline::circle((60, 60), 5 * i).rotate(77 * i))
        .collect();
    // The least travel is straight in to the smallest ring along the diagonal, and out again.
    let travel = seconds(&optimized(&nested, ""))
        - 3.0
        - nested
            .iter()
            .map(|ring| 8.0 * ring.length() / std::f64::consts::TAU / 25.0)
            .sum::<f64>();
    assert_near(travel, 2.0 * (120.0 - 5.0 * 2_f64.sqrt()) / 25.0, 0.35);
}

#[test]
fn a_ladder_becomes_one_run_when_retraced() {
    let rungs = (0..40).map(|i| Polyline::line((10.05, 10 + i), (12.9, 10 + i)));
    let ladder: Lines = rungs.chain(path("M10 9V50 M13 9V50")).collect();
    assert_eq!(
        (
            optimized(&ladder, "").len(),
            optimized(&ladder, "retrace").len()
        ),
        (42, 1)
    );
    assert_eq!(
        optimized(&path("M0 50H100 M50 50V100"), "retrace").len(),
        2,
        "a long ride is slower than a lift"
    );
}

#[test]
fn large_layers_travel_less_than_a_greedy_order() {
    let mut rng = inkcap::random::Rng::new(1);
    let dash = |_| {
        let start = Point::new(rng.range(0, 100), rng.range(0, 100));
        Polyline::line(
            start,
            start + direction(rng.range(0, 360)) * rng.range(1, 3),
        )
    };
    let dashes: Vec<_> = (0..13_000).map(dash).collect();
    let (mut head, mut greedy, mut left) = (
        Point::ZERO,
        0.0,
        Vec::from_iter(dashes.iter().map(|d| [d.points()[0], d.points()[1]])),
    );
    while let Some(end) = (0..2 * left.len())
        .min_by_key(|end| head.distance_squared(left[end / 2][end % 2]).to_bits())
    {
        let ends = left.swap_remove(end / 2);
        greedy += std::mem::replace(&mut head, ends[1 - end % 2]).distance(ends[end % 2]);
    }
    let ordered = order(&drawing(&dashes), &Machine::blot(), &Options::default()).unwrap();
    let stats = Machine::blot().stats(&ordered);
    assert!(
        stats.strokes == dashes.len() && stats.pen_up < 0.85 * greedy,
        "{} against {greedy}",
        stats.pen_up
    );
}

/// The least travel by trying every order and direction.
fn least_travel(head: Point, strokes: &[&Polyline]) -> f64 {
    let effort = |to: Point| (to.x - head.x).abs() + (to.y - head.y).abs();
    let choices = (0..strokes.len())
        .flat_map(|i| [(i, 0), (i, 1)])
        .map(|(i, side)| {
            let rest = [&strokes[..i], &strokes[i + 1..]].concat();
            effort(strokes[i].points()[side]) + least_travel(strokes[i].points()[1 - side], &rest)
        });
    choices.reduce(f64::min).unwrap_or(effort(Point::ZERO))
}

#[test]
fn a_few_strokes_get_the_best_order_or_nearly() {
    let mut rng = inkcap::random::Rng::new(2);
    for _ in 0..30 {
        let mut point = || (rng.range(0, 125), rng.range(0, 125));
        let strokes: Vec<_> = (0..6).map(|_| Polyline::line(point(), point())).collect();
        let drawing_time = strokes
            .iter()
            .map(|s| s.bounds().unwrap())
            .map(|b| 0.3 + (b.width() + b.height()) / 25.0);
        let travel = 25.0 * (seconds(&optimized(&strokes, "")) - drawing_time.sum::<f64>());
        assert!(travel <= 1.03 * least_travel(Point::ZERO, &Vec::from_iter(&strokes)));
    }
}

#[test]
fn many_strokes_from_one_point_pair_up() {
    let spokes: Vec<_> = (0..5000)
        .map(|i| Polyline::line((0, 0), (i, 1000)))
        .collect();
    assert_eq!(optimized(&spokes, "").len(), 2500);
}

#[test]
fn layers_are_never_joined() {
    let mut two = drawing(&path("M0 0H5"));
    two.add(&Pen::RED, &path("M5 0H9 M0 0H5"));
    let after = optimize(&two, &Machine::blot(), &options("retrace")).unwrap();
    assert_eq!(
        after
            .layers()
            .iter()
            .map(|layer| layer.lines().length())
            .collect::<Vec<_>>(),
        [5.0, 9.0]
    );
}

#[test]
fn retracing_cannot_keep_directions() {
    assert!(retrace(&drawing(&[]), &Machine::blot(), &options("keep-direction")).is_err());
}

/// Distinct edges of a lattice 2 mm apart, each from its first node to its second.
fn lattice() -> impl Strategy<Value = Vec<[(i32, i32); 2]>> {
    prop::collection::btree_map((0..5, 0..5, 0..2), any::<bool>(), 1..45).prop_map(|edges| {
        let edge = |((x, y, up), back)| {
            if back {
                [(x + 1 - up, y + up), (x, y)]
            } else {
                [(x, y), (x + 1 - up, y + up)]
            }
        };
        edges
            .into_iter()
            .map(edge)
            .map(|ends| ends.map(|(x, y)| (2 * x, 2 * y)))
            .collect()
    })
}

/// How often each lattice edge is drawn in each direction.
fn passes(lines: &[Polyline]) -> BTreeMap<[(i32, i32); 2], usize> {
    let mut passes = BTreeMap::new();
    for ends in lines.iter().flat_map(|line| line.points().windows(2)) {
        let steps = (ends[0].distance(ends[1]) / 2.0).round();
        let node = |i: i32| ends[0].lerp(ends[1], f64::from(i) / steps).round();
        for i in 0..steps as i32 {
            *passes
                .entry([node(i), node(i + 1)].map(|p| (p.x as i32, p.y as i32)))
                .or_default() += 1;
        }
    }
    passes
}

/// Euler's count: for each connected part, its spare starts or half its odd nodes, and at least one.
fn fewest_trails(edges: &[[(i32, i32); 2]], is_directed: bool) -> usize {
    let mut part: BTreeMap<_, _> = edges.iter().flatten().map(|&node| (node, node)).collect();
    for &[a, b] in edges.iter().cycle().take(edges.len() * edges.len()) {
        let least = part[&a].min(part[&b]);
        part.extend([(a, least), (b, least)]);
    }
    let mut ends = BTreeMap::<_, usize>::new();
    for (node, part) in part {
        let [leaving, arriving] =
            [0, 1].map(|side| edges.iter().filter(|edge| edge[side] == node).count());
        *ends.entry(part).or_default() += if is_directed {
            leaving.abs_diff(arriving)
        } else {
            (leaving + arriving) % 2
        };
    }
    ends.values().map(|ends| (ends / 2).max(1)).sum()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn joining_gives_eulers_number_of_trails(edges in lattice()) {
        let lines = drawing(&edges.iter().map(Polyline::new).collect::<Vec<_>>());
        prop_assert_eq!(ink(join(&lines, &options(""))).len(), fewest_trails(&edges, false));
        let directed = ink(optimize(&lines, &Machine::blot(), &options("keep-direction")));
        prop_assert_eq!(directed.len(), fewest_trails(&edges, true));
        prop_assert_eq!(passes(&directed), edges.iter().map(|&edge| (edge, 1)).collect());
    }

    #[test]
    fn retracing_draws_each_edge_once_or_twice(edges in lattice()) {
        let lines: Vec<_> = edges.iter().map(Polyline::new).collect();
        let passes = passes(&ink(retrace(&drawing(&lines), &Machine::blot(), &Options::default())));
        let counts: Vec<usize> = edges.iter().map(|&[a, b]| [[a, b], [b, a]].iter().filter_map(|edge| passes.get(edge)).sum()).collect();
        prop_assert!(counts.iter().all(|count| (1..=2).contains(count)), "{counts:?}");
        prop_assert_eq!(counts.iter().sum::<usize>(), passes.values().sum::<usize>());
        prop_assert!(seconds(&optimized(&lines, "retrace")) <= seconds(&optimized(&lines, "")) + 1e-9);
    }

    #[test]
    fn the_picture_stays_and_the_plot_is_no_slower(
        strokes in prop::collection::vec(prop::collection::vec((0..6, 0..6, 0..3, -1.0..1.0), 1..6), 1..25),
        scale in prop::sample::select(vec![0.01, 0.1, 1.0, 10.0]),
        switch in prop::sample::select(vec!["", "retrace", "keep-direction"]),
        machine in prop::sample::select(vec!["blot", "axidraw", "hp7475a"]),
    ) {
        let place = |&(x, y, kind, by): &(i32, i32, i32, f64)| {
            let jitter = by * [0.0, 0.012, 0.12][kind as usize];
            (f64::from(x) * scale + jitter, f64::from(y) * scale - 0.5 * jitter)
        };
        let before = drawing(&strokes.iter().map(|s| s.iter().map(place).collect()).collect::<Vec<_>>());
        let machine = Machine::named(machine).unwrap();
        let after = optimize(&before, &machine, &options(switch)).unwrap();
        let (old, new) = (before.layers()[0].lines(), after.layers()[0].lines());
        assert_same_ink(old, new, 0.1);
        let dots = |lines: &Lines| lines.iter().filter(|line| line.length() == 0.0).cloned().collect::<Vec<_>>();
        prop_assert!(samples(&dots(old)).all(|p| distance(p, &dots(new)) <= 0.02));
        prop_assert!(machine.stats(&after).seconds <= machine.stats(&before).seconds + 1e-9);
    }
}
