//! The turtle, and the grammars that drive it.

mod l_system;
mod steering;

pub use l_system::LSystem;
pub use steering::Turtle;
