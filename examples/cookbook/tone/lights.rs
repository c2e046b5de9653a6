//! # Lights in a dark
//!
//! What is reserved stays bare paper, however small it is: here, the seeds of a berry.

use inkcap::{prelude::*, shade::Engraver};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let berry = Polyline::circle(canvas.area().center(), 25);
    let places = canvas.rng("seeds").poisson_disc(canvas.area(), 4)?;
    let seeds: Lines = places.iter().map(|&p| Polyline::circle(p, 0.5)).collect();

    let highlight = Point::new(21.0, 39.0);
    let tone = |p: Point| (p.distance(highlight) / 30.0).sqrt().min(0.9);
    let around = |p: Point| (p - Point::new(15.0, 75.0)).turn_90();
    let engraver = Engraver::lines().reserve(&seeds);
    canvas.draw(engraver.shade(&berry, canvas.pen_width(), tone, around)?);
    canvas.draw(berry);
    Ok(())
}
