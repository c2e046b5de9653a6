//! What a browser would paint: every stroke and fill in order, in millimetres on paper.

mod area;
mod budget;
mod clip;
mod clips;
mod coat;
mod effects;
mod frame;
mod painting;
mod pattern;
mod shape;
mod sheet;
mod tint;
mod walk;
mod window;

pub(super) use budget::Budget;
pub(super) use clip::{CRUMB, SLACK};
pub(super) use coat::{Coat, Edge, Fill, Ink, Kind, Stroke};
pub(super) use frame::Frame;
pub(super) use painting::{Findings, Painting};
pub(super) use shape::{affine, curves, enlargement, flatten};
pub(super) use sheet::{Role, Sheet};
pub(super) use tint::{WHITE, look_alike};
pub(super) use walk::paint;
