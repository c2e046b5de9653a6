//! The lines that a pen draws for what a browser would paint.

mod draw;
mod edges;
mod grounds;
mod mark;
mod occlude;
mod stretch;

pub(super) use draw::{Inked, draw};
pub(super) use mark::Mark;
