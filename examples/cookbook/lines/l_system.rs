//! # An L-system
//!
//! A word is rewritten by rules, again and again, and then steers a turtle: `F` and `G` go forward,
//! and `+` and `-` turn. These two rules make Gosper's curve, which is one stroke.

use inkcap::{LSystem, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let gosper = LSystem::new("F")
        .rule('F', "F-G--G+F++FF+G-")
        .rule('G', "+F-GG--G-F++F+G")
        .turn(60);
    let mut turtle = Turtle::new();
    gosper.draw(&mut turtle, 4, &mut canvas.rng("curve"))?;
    canvas.draw(turtle.lines().smooth(0.5).fit(canvas.area()));
    Ok(())
}
