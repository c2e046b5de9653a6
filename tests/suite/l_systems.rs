//! L-systems, against known words and curves.

use inkcap::{Error, LSystem, prelude::*};

fn drawn(system: &LSystem, generations: u32) -> inkcap::Result<Lines> {
    let mut turtle = Turtle::new();
    system.draw(&mut turtle, generations, &mut Rng::new(1))?;
    Ok(turtle.lines())
}

#[test]
fn the_algae_grow_by_fibonaccis_numbers() {
    let algae = LSystem::new("A").rule('A', "AB").rule('B', "A");
    for (generation, length) in (0..).zip([1, 2, 3, 5, 8, 13, 21, 34]) {
        let word = algae.expand(generation, &mut Rng::new(1)).unwrap();
        assert_eq!(word.len(), length);
    }
}

#[test]
fn kochs_snowflake_closes_and_grows_by_a_third() {
    let koch = LSystem::new("F--F--F").rule('F', "F+F--F+F");
    let lines = drawn(&koch.turn(60).step(2), 3).unwrap();
    assert!(lines.len() == 1 && lines[0].is_closed());
    assert!((lines.length() - 2.0 * 3.0 * 64.0).abs() < 1e-9);
}

#[test]
fn each_symbol_does_as_the_table_says() {
    let lines = drawn(&LSystem::new("F[+G]xf-F|f"), 0).unwrap();
    let expected = vec![vec![(0, 0), (1, 0), (1, 1)], vec![(2, 0), (2, -1)]];
    assert_eq!(lines, Lines::from(expected));
}

#[test]
fn an_action_replaces_a_meaning() {
    let system = LSystem::new("F✿")
        .action('F', |turtle, _| {
            turtle.forward(5);
        })
        .action('✿', |turtle, _| {
            turtle.dot();
        });
    let expected = vec![vec![(0, 0), (5, 0)], vec![(5, 0), (5, 0)]];
    assert_eq!(drawn(&system, 3).unwrap(), Lines::from(expected));
}

#[test]
fn rules_are_picked_by_weight() {
    let system = LSystem::new(&"X".repeat(4000))
        .weighted_rule('X', "a", 3)
        .rule('X', "b")
        .weighted_rule('X', "c", 0);
    let word = system.expand(1, &mut Rng::new(1)).unwrap();
    assert!(word.matches('a').count().abs_diff(3000) < 100 && !word.contains('c'));
    assert_eq!(word, system.expand(u32::MAX, &mut Rng::new(1)).unwrap());
}

#[test]
fn a_rule_that_never_ends_is_stopped() {
    let system = LSystem::new("F").rule('F', &"F".repeat(1000));
    let error = drawn(&system, u32::MAX).unwrap_err();
    assert!(matches!(error, Error::TooLarge { .. }));
    let dying = LSystem::new("F").rule('F', "");
    assert!(drawn(&dying, u32::MAX).unwrap().is_empty());
}

#[test]
fn unpaired_brackets_and_unsound_weights_are_refused() {
    for axiom in ["F]", "[F", "]["] {
        let error = drawn(&LSystem::new(axiom), 0).unwrap_err();
        assert!(error.to_string().contains("pair the brackets"));
    }
    for weight in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let system = LSystem::new("F").weighted_rule('F', "FF", weight);
        assert!(drawn(&system, 1).unwrap_err().to_string().contains("'F'"));
    }
}
