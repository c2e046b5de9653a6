//! Where the layers of the soil lie.

use crate::{
    geom::{Point, Rect, lerp, smoothstep},
    grow::Room,
    nature::pick::{Between, Pick, jitter},
    nature::roots::plan::{Plan, Site},
    random::{Noise, Rng},
};

/// The depth of the topsoil, as a share of the bed's.
const TOPSOIL_DEPTH: Between = 0.1..=0.16;
/// The depths of the seams between the strata below it, likewise.
const SEAM_DEPTHS: [Between; 2] = [0.36..=0.48, 0.66..=0.78];
/// The steepest slope of the strata.
const MOST_DIP: f64 = 0.12;

/// The layers of the soil, as a function of place. Depths are shares of the bed's.
pub(super) struct Strata<'a> {
    pub site: &'a Site,
    pub room: &'a Room,
    pub bed: Rect,
    /// The `soil` parameter.
    pub density: f64,
    pub topsoil_depth: f64,
    pub seam_depths: [f64; 2],
    pub noise: Noise,
    /// The slope of the strata, upward to the right.
    dip: f64,
}

impl<'a> Strata<'a> {
    pub fn new(plan: &'a Plan, room: &'a Room, rng: &mut Rng) -> Self {
        Self {
            site: &plan.site,
            room,
            bed: plan.site.bed(),
            density: plan.system.soil,
            topsoil_depth: TOPSOIL_DEPTH.pick(rng),
            seam_depths: SEAM_DEPTHS.map(|depth| depth.pick(rng)),
            noise: rng.noise(),
            dip: jitter(MOST_DIP, rng),
        }
    }

    /// The height at `x` of the bedding plane that lies at `depth`.
    pub fn plane(&self, x: f64, depth: f64) -> f64 {
        // The height of the folds, as a share of the bed's depth.
        const FOLD_HEIGHT: f64 = 0.06;
        // Planes follow the ground at first, and by this depth only the dip and the folds.
        const DEEP: f64 = 0.3;

        let bed = self.bed;
        let across = (x - bed.center().x) / bed.height();
        let fold = FOLD_HEIGHT * self.noise.fbm((1.7 * across, 1.2 * depth), 2);
        let rise = self.dip * across.clamp(-1.0, 1.0) + fold;
        let folded = bed.y1 + rise * bed.height();
        let deepness = smoothstep(0.0, DEEP, depth);
        lerp(self.site.ground_height(x), folded, deepness) - depth * bed.height()
    }

    /// From 0 at the ragged edge of the picture to 1 well inside it.
    pub fn vignette(&self, p: Point) -> f64 {
        // Both as shares of the bed's shorter side.
        const FADE: f64 = 0.07;
        const BITE: f64 = 0.03;
        // Along that side.
        const BITES: f64 = 9.0;

        let size = self.site.bed_size();
        let bite = BITE * self.noise.at((p.x / size * BITES, p.y / size * BITES));
        smoothstep(0.0, FADE, self.room.to_walls(p) / size + bite.min(0.0))
    }
}
