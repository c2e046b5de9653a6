//! Degrees to directions and back, with the same bits on every platform.

use kurbo::Vec2;

use super::{Coords, Number};

/// The unit vector that points `degrees` counter-clockwise from +x. Right angles are exact.
pub fn direction(degrees: impl Number) -> Vec2 {
    unit_vector(degrees.number())
}

fn unit_vector(degrees: f64) -> Vec2 {
    // Whole quarter turns are made by swapping x and y, which rounds nothing.
    let quarter_turns = (degrees / 90.0).round();
    let remainder = degrees - 90.0 * quarter_turns;
    let (sin, cos) = libm::sincos(remainder.to_radians());
    match (quarter_turns as i64).rem_euclid(4) {
        0 => Vec2::new(cos, sin),
        1 => Vec2::new(-sin, cos),
        2 => Vec2::new(-cos, -sin),
        _ => Vec2::new(sin, -cos),
    }
}

/// The angle of `vector` in degrees counter-clockwise from +x, from -180 to 180.
pub fn heading(vector: impl Coords) -> f64 {
    let vector = vector.point();
    libm::atan2(vector.y, vector.x).to_degrees()
}
