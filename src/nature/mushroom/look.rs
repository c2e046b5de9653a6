//! Everything about a species besides its silhouette.

use crate::{geom::lerp, params::Params};

crate::choice! {
    /// How a cap is shaded.
    pub(crate) enum Strokes { Radial, Rings, Stipple }
}

crate::choice! {
    /// What is under a cap.
    pub(crate) enum Underside { Blades, Pores, Ridges, Smooth }
}

crate::choice! {
    /// What a species grows from.
    pub(crate) enum Habitat { Turf, Moss, Needles, Leaves, Wood }
}

crate::choice! {
    /// The outline of a spore. An ellipse as wide as it is long is a ball.
    pub(crate) enum SporeShape { Ellipse, Almond, Spindle, Sausage }
}

crate::choice! {
    /// The ornament on a spore. `Pore` is a smooth thick wall with a germ pore at one end.
    pub(crate) enum SporeWall { Smooth, Pore, Warts, Spines, Net }
}

crate::params! {
    /// The markings, ageing and stance of a species. Lengths are shares of the mushroom's height.
    ///
    /// Users set these by name (`cap_tone` is their `cap.tone`), so a field is never renamed, and
    /// its range never narrows.
    pub(crate) struct Look {
        /// How dark the cap is.
        cap_tone: f64 = 0.3, 0..=1;
        /// How bright the highlight on the cap is.
        cap_gloss: f64 = 0.4, 0..=1;
        /// How broad a pale edge the cap has.
        cap_margin: f64 = 0.5, 0..=1;
        /// How ragged that edge is.
        cap_fringe: f64 = 0.1, 0..=1;
        /// How the cap is shaded.
        cap_strokes: Strokes = Strokes::Radial;
        /// The share of the cap's radius that its lobes take.
        cap_lobes: f64 = 0.15, 0..=0.5;
        /// How far the cap is wrung about its axis, in radians.
        cap_swirl: f64 = 0.2, 0..=0.5;
        /// How far the rim waves up and down, as a share of the radius.
        cap_wave: f64 = 0.1, 0..=0.6;
        /// The frequency of the lobes and waves.
        cap_frill: f64 = 1.3, 0.5..=4;
        /// How lumpy the top of the cap is.
        cap_bumps: f64 = 0.2, 0..=1;
        /// How widely the skin cracks into plates, with pale flesh between them.
        cap_crazing: f64 = 0.0, 0..=1;
        /// How readily the rim splits before it is old, and how wide the splits gape.
        cap_split: f64 = 0.0, 0..=1;
        /// How strongly the cap is banded in dark and pale zones.
        cap_zones: f64 = 0.0, 0..=1;
        /// How many pale conical spines there are. Above 1, they also get longer.
        cap_spines: f64 = 0.0, 0..=2;
        /// The radius of the hole that opens in a ripe sac, as a share of the sac's.
        cap_pore: f64 = 0.0, 0..=0.5;
        /// How far stripes run in from the rim, as a share of the way to the apex.
        cap_striae: f64 = 0.0, 0..=1;
        /// How far a dark centre runs out from the apex, as a share of the way to the rim.
        cap_disc: f64 = 0.0, 0..=0.5;
        /// How many warts there are. Above 1, they also get smaller.
        cap_warts: f64 = 0.0, 0..=2;
        /// How many scales there are. Above 1, they also get smaller.
        cap_scales: f64 = 0.0, 0..=2;
        /// The scales, from flat and dark to long and curling.
        cap_shag: f64 = 0.5, 0..=1;
        /// How deep a morel's honeycomb is.
        cap_pits: f64 = 0.0, 0..=1;

        /// The length of teeth that hang under the cap, as a share of its radius.
        gills_teeth: f64 = 0.0, 0..=0.3;
        /// What is under the cap.
        gills_kind: Underside = Underside::Blades;
        /// How dark the underside is.
        gills_tone: f64 = 0.0, 0..=1;
        /// The distance between gills at the rim, in pen widths.
        gills_spacing: f64 = 2.7, 2..=12;

        /// How dark the stem is.
        stem_tone: f64 = 0.0, 0..=1;
        /// How uneven the stem is, as a share of its radius at the foot.
        stem_roughness: f64 = 0.1, 0..=0.5;
        /// How much the stem bends.
        stem_bend: f64 = 0.8, 0..=2;
        /// How many flecks there are on the stem.
        stem_flecks: f64 = 0.2, 0..=1;
        /// How much of a raised net there is on the stem.
        stem_net: f64 = 0.0, 0..=1;
        /// How much snakeskin there is on the stem.
        stem_bands: f64 = 0.0, 0..=1;
        /// The share of the stem's radius that is hollow, which a section shows.
        stem_hollow: f64 = 0.0, 0..=0.9;

        /// Where the skirt is attached, as a share of the stem.
        skirt_height: f64 = 0.75, 0.1..=0.95;
        /// How far the skirt hangs. At 0 there is none.
        skirt_length: f64 = 0.0, 0..=0.4;
        /// How far the skirt stands out.
        skirt_flare: f64 = 0.05, 0.01..=0.2;

        /// The share of its radius by which the foot swells.
        base_bulb: f64 = 0.0, 0..=1.5;
        /// How dark with earth the foot is.
        base_earth: f64 = 0.5, 0..=1;
        /// The length of an earthstar's rays.
        base_rays: f64 = 0.0, 0..=2;
        /// How many ragged rings there are round the bulb.
        base_collars: f64 = 0.0, 0..=6;
        /// The height of a cup round the foot.
        base_volva: f64 = 0.0, 0..=0.3;

        /// Degrees that a button's rim is turned up.
        age_young: f64 = -70.0, -120..=0;
        /// Degrees that an old rim is turned up.
        age_old: f64 = 25.0, 0..=70;
        /// A button's share of the grown stem's height.
        age_button: f64 = 0.42, 0.2..=1;
        /// How much an old rim blackens and drips.
        age_ink: f64 = 0.0, 0..=1;

        /// Degrees that the tallest of a group tips back to show its gills. Negative shows its top.
        group_tilt: f64 = 12.0, -30..=30;
        /// How closely the feet of a group stand, with the stems fanning out.
        group_tufted: f64 = 0.0, 0..=1;

        /// What it grows from.
        habitat_ground: Habitat = Habitat::Turf;

        /// How far the stem is off centre. Above a half, it is a shelf on the side of wood.
        form_shelf: f64 = 0.0, 0..=1;
        /// Above a half, it is one closed sac like a puffball, with no rim and nothing under it.
        form_sac: f64 = 0.0, 0..=1;

        /// The real height of a grown one, in centimetres.
        size_height: f64 = 10.0, 0.1..=100;

        /// The outline of a spore.
        spores_shape: SporeShape = SporeShape::Ellipse;
        /// The ornament on a spore.
        spores_wall: SporeWall = SporeWall::Smooth;
        /// The length of a spore, in microns.
        spores_length: f64 = 9.0, 1..=50;
        /// The width of a spore, in microns.
        spores_width: f64 = 6.0, 1..=50;
        /// How dark the spores are.
        spores_tone: f64 = 0.0, 0..=1;
    }
}

impl Look {
    /// Whether it grows sideways from wood. Its foot is then where it is attached, and it reaches
    /// toward the eye, along -y.
    pub(crate) fn is_shelf(&self) -> bool {
        self.form_shelf > 0.5
    }

    /// Whether it has a cap with a rim and an underside, and is not a closed sac.
    pub(crate) fn has_cap(&self) -> bool {
        self.form_sac <= 0.5
    }

    /// Whether scales or spines stand on its cap, and throw small shadows there.
    pub(super) fn is_rough(&self) -> bool {
        self.cap_scales.max(self.cap_spines) > 0.3
    }

    /// Whether its scales are long tufts, and not flat tiles.
    pub(super) fn is_shaggy(&self) -> bool {
        self.cap_scales > 0.0 && self.cap_shag > 0.6
    }

    /// Whether it has so many flat scales that the strokes must follow their rows.
    pub(super) fn is_tiled(&self) -> bool {
        self.cap_scales > 0.3 && !self.is_shaggy()
    }

    /// Whether its zones are bold enough that the strokes must follow them.
    pub(super) fn is_zoned(&self) -> bool {
        self.cap_zones > 0.3
    }

    /// How far its rays reach in plan, as a share of its height. They arch, and so fall short of
    /// their length.
    pub(super) fn ray_reach(&self) -> f64 {
        0.85 * self.base_rays
    }

    /// Numbers are interpolated, and the rest is the nearer species'.
    pub(super) fn blend(&self, other: &Self, t: f64) -> Self {
        let nearer = if t < 0.5 { self } else { other };
        let mut blend = nearer.clone();
        let ends = self.numbers().into_iter().zip(other.numbers());
        for (slot, ends) in blend.slots().into_iter().zip(ends) {
            if let (Some(from), Some(to)) = ends {
                // At 1, rounding would leave the result a little off the other species.
                let number = if t == 1.0 { to } else { lerp(from, to, t) };
                // A field is set from text, and any finite number reads back as itself.
                let _ = slot.value.read(&number.to_string());
            }
        }
        blend
    }

    /// The value of each field in turn, if it is a number.
    fn numbers(&self) -> Vec<Option<f64>> {
        let mut look = self.clone();
        let slots = look.slots();
        slots.iter().map(|slot| slot.value.number()).collect()
    }
}
