//! The land that both views draw: its heights, its standing water and its rivers.
//!
//! [`Country`] answers questions about a place. Under it are a [`Grid`] of heights and their
//! [`Drainage`].

mod character;
mod drainage;
mod grid;
mod nearest;
mod rivers;
mod survey;
#[cfg(test)]
mod tests;

pub(super) use character::Character;
pub(super) use drainage::Drainage;
pub(super) use grid::{Grid, blur_rows_into_columns};
pub(super) use nearest::{edge_distances, nearest_places};
pub(super) use rivers::River;
pub(super) use survey::{Country, DRY, Relief};
