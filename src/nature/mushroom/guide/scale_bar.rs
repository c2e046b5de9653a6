//! A bar that gives the true size of a figure.

use super::hand::Hand;
use crate::geom::{Lines, Point, Polyline};

/// The largest of 1, 2 and 5 times a power of ten that is not over `number`.
fn round_down(number: f64) -> f64 {
    let power = power_of_ten_under(number);
    let digit = [5.0, 2.0].into_iter().find(|digit| digit * power <= number);
    digit.unwrap_or(1.0) * power
}

pub(super) fn power_of_ten_under(number: f64) -> f64 {
    libm::pow(10.0, libm::floor(libm::log10(number)))
}

fn leading_digit(number: f64) -> f64 {
    (number / power_of_ten_under(number)).round()
}

/// A bar up to `longest` mm long, for a figure in which a real centimetre is `centimetre` mm.
pub(super) fn draw(longest: f64, centimetre: f64, hand: &Hand) -> Lines {
    let centimetres = round_down(longest / centimetre);
    let length = centimetres * centimetre;
    let tick = 0.55 * hand.letter_size;

    let mut lines = Lines::new();
    lines.push(Polyline::new([
        (0.0, tick),
        (0.0, 0.0),
        (length, 0.0),
        (length, tick),
    ]));
    // Every part is a round length too.
    let parts = if leading_digit(centimetres) == 2.0 {
        2
    } else {
        5
    };
    for part in 1..parts {
        let x = length * f64::from(part) / f64::from(parts);
        lines.push(Polyline::line((x, 0.0), (x, 0.55 * tick)));
    }
    let words = if centimetres < 1.0 {
        format!("{} mm", (centimetres * 1e4).round() / 1e3)
    } else {
        format!("{centimetres:.0} cm")
    };
    lines.extend(hand.label(&words, Point::new(0.5 * length, 1.7 * tick)));
    lines
}
