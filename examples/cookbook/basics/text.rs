//! # Lettering
//!
//! `Text` is drawn in single strokes, in one of three faces, at any size and angle.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let name = Text::new("Coprinus").font(Font::Engraved).size(4.8);
    canvas.draw(name.at((30, 29)).centered());
    canvas.draw(
        Text::new("the inkcap")
            .italic()
            .size(2.6)
            .at((30, 22))
            .centered(),
    );

    let motto = "DRAWN WITH ONE PEN * IN SINGLE STROKES * ";
    for (place, letter) in motto.chars().enumerate() {
        let angle = 170.0 - 360.0 * place as f64 / motto.len() as f64;
        let foot = canvas.area().center() + direction(angle) * 22.0;
        let letter = Text::new(letter.to_string()).size(3).centered();
        canvas.draw_with(&Pen::RED, letter.at(foot).angle(angle - 90.0));
    }
    canvas.draw([20.5, 26.5].map(|radius| Polyline::circle((30, 30), radius)));
    Ok(())
}
