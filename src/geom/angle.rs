//! Degrees to directions and back, with the same bits on every platform.

use kurbo::Vec2;

use super::{Coords, Number};

/// The unit vector that points `degrees` counter-clockwise from +x. Right angles are exact.
pub fn direction(degrees: impl Number) -> Vec2 {
    let degrees = degrees.number();
    let quarters = (degrees / 90.0).round();
    let (sin, cos) = libm::sincos((degrees - 90.0 * quarters).to_radians());
    match quarters as i64 & 3 {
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
