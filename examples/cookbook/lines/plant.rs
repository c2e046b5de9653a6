//! # An L-system that branches
//!
//! `[` remembers the turtle's place and `]` goes back to it. Where a symbol has several rules,
//! chance picks one by weight. An `action` gives a symbol a meaning of your own: here `F` bends a
//! little, and `X`, a bud, ends as a leaf.

use inkcap::{LSystem, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let plant = LSystem::new("FX")
        .weighted_rule('X', "F[+FX]F[-FX]FX", 3)
        .weighted_rule('X', "F[++X][-FX]+FX", 1)
        .weighted_rule('F', "FF", 1)
        .weighted_rule('F', "F", 1)
        .turn(32)
        .action('F', |turtle, rng| {
            turtle.arc(rng.range(4, 9), 9.0 * rng.sign());
        })
        .action('X', |turtle, _| {
            turtle.right(40).arc(80, 1.3).left(100).arc(80, 1.3);
        });
    let mut turtle = Turtle::new();
    plant.draw(turtle.left(90), 4, &mut canvas.rng("plant"))?;
    canvas.draw(turtle.fit(canvas.area()));
    Ok(())
}
