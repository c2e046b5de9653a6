//! The ink of a skirt, a collar or a volva.

use super::canopy::Canopy;
use crate::{
    Result,
    geom::{lerp, smoothstep},
    nature::{
        assembly::{fractions, smooth_outline},
        mushroom::{
            body::Body,
            clearance,
            flesh::{Flesh, fibres, overlaid},
            pens::Assembly,
            veil::Veil,
            viewing::Viewing,
        },
    },
    scene::{Mesh, Shade, Spot},
};

const COLUMNS: usize = 216;
/// The tone in the bottom of a pleat, at the hem.
const PLEAT_TONE: f64 = 0.42;
/// A skirt longer than this share of the height grows out of the stem, with no line at its top.
const LONG_SKIRT: f64 = 0.07;

pub(super) fn add(assembly: &mut Assembly, body: &Body, veil: Veil, viewing: Viewing) -> Result {
    let pen = &assembly.pens.stem;
    let mesh = Mesh::surface(COLUMNS, 10, |u, out| veil.point(body, 360.0 * u, out))?;
    let is_ring = veil.hangs() && veil.length() < LONG_SKIRT * body.height;
    if !is_ring {
        let free_edge = fractions(COLUMNS).map(|u| veil.point(body, 360.0 * u, 1.0));
        assembly.add_surface_line(pen, clearance::HEM, free_edge);
    }
    let sheet = Sheet {
        cap: Canopy::of_cap(body, viewing),
        earth: if veil.hangs() {
            0.0
        } else {
            0.6 * body.look.base_earth
        },
        veil,
        viewing: viewing.raked(),
    };
    let shade = Shade::new(fibres()).along_v().pen(pen);
    let shade = shade.tone_by(move |spot: &Spot| sheet.ink(spot));
    assembly.add_mesh(mesh, smooth_outline().rims(is_ring).pen(pen).shade(shade));
    Ok(())
}

struct Sheet {
    veil: Veil,
    cap: Option<Canopy>,
    /// The tone of the earth at its root. Its free edge is clean.
    earth: f64,
    viewing: Viewing,
}

impl Sheet {
    fn ink(&self, spot: &Spot) -> f64 {
        let [u, out] = spot.coordinates;
        let earth = self.earth * smoothstep(0.8, 0.2, out);
        let in_pleat = smoothstep(0.1, -0.7, self.veil.pleat(360.0 * u));
        let pleat = PLEAT_TONE * in_pleat * lerp(0.2, 1.0, out);
        let shadow = self.cap.map_or(0.0, |cap| cap.shadow(spot));
        let flesh = Flesh::matt(earth).ink(spot, &self.viewing);
        overlaid(overlaid(flesh, pleat), shadow)
    }
}
