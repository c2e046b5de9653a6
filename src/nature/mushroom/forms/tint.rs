//! Flesh whose colour varies over its mesh.

use crate::{
    nature::mushroom::{
        flesh::{Flesh, fibres},
        viewing::Viewing,
    },
    scene::{Shade, Spot},
};

/// A shade of matt flesh whose own colour at the coordinates (u, v) is `tone(u, v)`.
pub(super) fn tinted(
    viewing: Viewing,
    tone: impl Fn(f64, f64) -> f64 + Send + Sync + 'static,
) -> Shade {
    Shade::new(fibres()).tone_by(move |spot: &Spot| {
        let [u, v] = spot.coordinates;
        Flesh::matt(tone(u, v)).ink(spot, &viewing)
    })
}
