//! Where a country comes from: a seed, or the heights of a real place.

mod erosion;
mod invented;
mod island;
mod landform;
mod mountains;
mod real;
pub(super) mod region;
mod tablelands;
mod volcano;
mod waters;

pub(super) use invented::{Wishes, furnish, invent};
pub(super) use real::{exaggeration_for, survey};
