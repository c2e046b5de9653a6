//! What covers the land, in full tone.

use std::sync::Arc;

use super::{country::Country, view::View};
use crate::{
    Result,
    geom::Rect,
    random::Rng,
    scene::{Mesh, Scene, Style},
};

/// Adds the top of a block.
pub(super) fn add_to_block(
    scene: &mut Scene,
    _country: &Arc<Country>,
    mesh: Mesh,
    _area: Rect,
    view: &View,
    _darks: f64,
    _rng: &Rng,
) -> Result {
    scene.add(mesh, Style::engraved().pen(view.land_ink()));
    Ok(())
}
