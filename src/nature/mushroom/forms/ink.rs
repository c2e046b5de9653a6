use crate::{
    nature::mushroom::viewing::Viewing,
    scene::{Hatch, Style},
};
pub(super) fn shaded(
    style: Style,
    _v: Viewing,
    rings: bool,
    tone: impl Fn([f64; 2]) -> f64 + Send + Sync + 'static,
) -> Style {
    let t = tone([0.3, 0.8]);
    style.hatch(
        if rings {
            Hatch::along_u()
        } else {
            Hatch::along_v()
        }
        .tones(0.4 - t, 1.0),
    )
}
