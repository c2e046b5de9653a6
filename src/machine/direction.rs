//! The four ways across a page.

use std::fmt;

use serde::Deserialize;

use crate::geom::Vec2;

/// A way along the paper. `Up` is toward the top of the page, not off it.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Direction {
    Right,
    Left,
    Up,
    Down,
}

impl Direction {
    #[cfg(feature = "serial")]
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Up, Self::Down];

    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Left => "left",
            Self::Up => "up",
            Self::Down => "down",
        }
    }

    /// One millimetre this way, on the page.
    pub fn vector(self) -> Vec2 {
        match self {
            Self::Right => Vec2::new(1.0, 0.0),
            Self::Left => Vec2::new(-1.0, 0.0),
            Self::Up => Vec2::new(0.0, 1.0),
            Self::Down => Vec2::new(0.0, -1.0),
        }
    }

    pub fn is_square_to(self, other: Self) -> bool {
        self.vector().dot(other.vector()) == 0.0
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
