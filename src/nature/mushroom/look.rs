//! Everything about a species besides its silhouette. A key of a species file is a field here, with
//! its table's name in front.

use crate::{geom::lerp, params::Params};

crate::choice! {
    pub(super) enum Strokes { Radial, Rings, Stipple }
}

crate::choice! {
    pub(super) enum Underside { Blades, Pores, Ridges, Smooth }
}

crate::params! {
    pub(super) struct Look {
        cap_tone: f64 = 0.3, 0..=1;
        cap_strokes: Strokes = Strokes::Radial;
        cap_lobes: f64 = 0.15, 0..=0.5;
        cap_swirl: f64 = 0.2, 0..=0.5;
        cap_wave: f64 = 0.1, 0..=0.6;
        cap_frill: f64 = 1.3, 0.5..=4;
        cap_striae: f64 = 0.0, 0..=1;
        cap_disc: f64 = 0.0, 0..=0.5;
        cap_warts: f64 = 0.0, 0..=2;
        cap_scales: f64 = 0.0, 0..=2;
        cap_shag: f64 = 0.5, 0..=1;
        cap_pits: f64 = 0.0, 0..=1;
        gills_kind: Underside = Underside::Blades;
        gills_spacing: f64 = 2.7, 2..=12;
        stem_tone: f64 = 0.0, 0..=1;
        stem_roughness: f64 = 0.1, 0..=0.5;
        stem_bend: f64 = 0.8, 0..=2;
        stem_net: f64 = 0.0, 0..=1;
        stem_bands: f64 = 0.0, 0..=1;
        skirt_height: f64 = 0.75, 0.1..=0.95;
        skirt_length: f64 = 0.0, 0..=0.4;
        skirt_flare: f64 = 0.05, 0.01..=0.2;
        base_bulb: f64 = 0.0, 0..=1.5;
        base_collars: f64 = 0.0, 0..=6;
        base_volva: f64 = 0.0, 0..=0.3;
        age_young: f64 = -70.0, -120..=0;
        age_old: f64 = 25.0, 0..=70;
        age_button: f64 = 0.42, 0.2..=1;
        age_ink: f64 = 0.0, 0..=1;
        group_tilt: f64 = 12.0, -30..=30;
        group_tufted: f64 = 0.0, 0..=1;
    }
}

impl Look {
    /// Numbers are interpolated, and the rest is the nearer species'.
    pub fn blend(&self, other: &Self, t: f64) -> Self {
        let (mut blend, mut ends) = (
            if t < 0.5 { self.clone() } else { other.clone() },
            [self.clone(), other.clone()],
        );
        let [from, to] = ends.each_mut().map(Params::slots);
        for (slot, (from, to)) in blend.slots().into_iter().zip(from.iter().zip(&to)) {
            if let Some((from, to)) = from.value.number().zip(to.value.number()) {
                // Any finite number reads back.
                let _ = slot
                    .value
                    .read(&if t == 1.0 { to } else { lerp(from, to, t) }.to_string());
            }
        }
        blend
    }
}
