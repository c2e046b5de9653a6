//! The markings, veils and habits of an invention.

use crate::{
    nature::mushroom::{
        look::{Habitat, Look, Strokes, Underside},
        silhouette::{Part, Silhouette},
        species::Species,
    },
    random::Rng,
};

/// Gives `species` markings that suit its silhouette, most of them borrowed from `atlas`.
pub(super) fn dress(species: &mut Species, atlas: &[Species], rng: &Rng) {
    let build = Build::of(&species.silhouette, &species.look);
    let look = &mut species.look;
    clear_markings(look);
    mark_cap(look, build, &mut rng.fork("cap"));
    if look.has_cap() {
        choose_underside(look, build, &mut rng.fork("underside"));
    }
    if build.has_shaft() {
        mark_stem(look, &mut rng.fork("stem"));
        add_skirt(look, build, &mut rng.fork("skirt"));
    }
    if build != Build::Shelf {
        dress_foot(look, build, &mut rng.fork("foot"));
        choose_habit(look, &mut rng.fork("habit"));
    }
    set_off_parts(look, &mut rng.fork("tones"));
    borrow_spores(look, atlas, &mut rng.fork("spores"));
}

/// The kind of frame, which decides what can grow on it.
#[derive(Clone, Copy, PartialEq)]
enum Build {
    /// A broad cap on a stem.
    Umbrella,
    /// A cap that is taller than its radius.
    Bell,
    /// An underside that rises steeply from the stem.
    Funnel,
    Shelf,
    Sac,
}

impl Build {
    fn of(silhouette: &Silhouette, look: &Look) -> Self {
        let cap = silhouette.bounds(Part::Cap);
        let underside = silhouette.rim() - silhouette.stem_top();
        if !look.has_cap() {
            Self::Sac
        } else if look.is_shelf() {
            Self::Shelf
        } else if cap.height() > 1.1 * cap.x1 && silhouette.rim().y < cap.center().y {
            Self::Bell
        } else if underside.y > 0.55 * underside.x {
            Self::Funnel
        } else {
            Self::Umbrella
        }
    }

    fn has_shaft(self) -> bool {
        matches!(self, Self::Umbrella | Self::Bell)
    }

    /// The coats that suit it, and how likely each is.
    fn coats(self) -> &'static [(Coat, f64)] {
        use Coat::{Crazed, Glossy, Inky, Pitted, Scaly, Spiny, Striped, Warty, Zoned};
        match self {
            Self::Umbrella => &[
                (Warty, 2.5),
                (Scaly, 2.0),
                (Crazed, 2.0),
                (Spiny, 1.5),
                (Striped, 1.5),
                (Zoned, 1.0),
                (Glossy, 1.0),
            ],
            Self::Bell => &[
                (Pitted, 2.0),
                (Inky, 2.0),
                (Striped, 2.0),
                (Warty, 1.5),
                (Crazed, 1.0),
                (Spiny, 1.0),
            ],
            Self::Funnel => &[(Zoned, 2.5), (Scaly, 1.5), (Striped, 1.0), (Glossy, 1.0)],
            // Scales would be lost against bark.
            Self::Shelf => &[(Zoned, 3.0), (Glossy, 1.0), (Striped, 1.0)],
            Self::Sac => &[(Spiny, 2.0), (Crazed, 2.5), (Zoned, 0.5)],
        }
    }
}

/// The chief marking of a cap. One is enough: two would hide each other.
#[derive(Clone, Copy)]
enum Coat {
    Warty,
    Scaly,
    Zoned,
    Crazed,
    Spiny,
    Glossy,
    Striped,
    Pitted,
    Inky,
}

/// Leaves only the keys that give the frame its shape and its way of ageing.
fn clear_markings(look: &mut Look) {
    *look = Look {
        cap_lobes: look.cap_lobes,
        cap_swirl: look.cap_swirl,
        cap_wave: look.cap_wave,
        cap_frill: look.cap_frill,
        cap_pore: look.cap_pore,
        gills_kind: look.gills_kind,
        stem_roughness: look.stem_roughness,
        stem_bend: look.stem_bend,
        stem_hollow: look.stem_hollow,
        base_rays: look.base_rays,
        age_young: look.age_young,
        age_old: look.age_old,
        age_button: look.age_button,
        group_tilt: look.group_tilt,
        habitat_ground: look.habitat_ground,
        form_shelf: look.form_shelf,
        form_sac: look.form_sac,
        size_height: look.size_height,
        group_tufted: look.group_tufted,
        ..Look::default()
    };
}

fn mark_cap(look: &mut Look, build: Build, rng: &mut Rng) {
    look.cap_tone = rng.range(0.75, 0.97);
    look.cap_gloss = rng.range(0.45, 0.8);
    // Strokes run down a bell or a funnel, and across anything broad.
    if !matches!(build, Build::Bell | Build::Funnel) {
        look.cap_strokes = Strokes::Rings;
    }
    look.cap_bumps = rng.range(0.1, 0.8);
    look.cap_margin = rng.range(0.35, 1);
    look.cap_fringe = sometimes(0.3, rng.range(0.5, 1), rng);
    match rng.weighted(build.coats()).unwrap_or(&Coat::Glossy) {
        Coat::Warty => {
            look.cap_tone = rng.range(0.85, 0.95);
            look.cap_warts = rng.range(0.5, 1.1);
        }
        Coat::Scaly => {
            look.cap_tone = rng.range(0.3, 0.6);
            look.cap_scales = rng.range(0.8, 1.2);
            look.cap_shag = rng.range(0, 0.55);
            look.cap_disc = rng.range(0.2, 0.4);
        }
        // Stark bands on a dome would make a toy of it.
        Coat::Zoned if build == Build::Shelf => look.cap_zones = rng.range(0.8, 1),
        Coat::Zoned => look.cap_zones = rng.range(0.55, 0.8),
        Coat::Crazed => look.cap_crazing = rng.range(0.7, 1),
        Coat::Spiny => {
            look.cap_tone = rng.range(0.65, 0.8);
            look.cap_spines = rng.range(0.8, 2);
        }
        Coat::Glossy => {
            look.cap_split = sometimes(0.5, rng.range(0.5, 1), rng);
            look.cap_gloss = 1.0;
        }
        Coat::Striped => {
            look.cap_tone = rng.range(0.65, 0.9);
            look.cap_striae = rng.range(0.5, 0.9);
            look.cap_disc = rng.range(0.2, 0.4);
        }
        Coat::Pitted => {
            look.cap_tone = rng.range(0, 0.15);
            look.cap_pits = 1.0;
            // A honeycomb does not spread as it ages.
            look.age_old = look.age_old.min(10.0);
        }
        Coat::Inky => {
            look.cap_tone = rng.range(0, 0.3);
            look.cap_scales = rng.range(0.7, 1.2);
            look.cap_shag = rng.range(0.75, 1);
            look.cap_disc = rng.range(0.1, 0.2);
            look.cap_margin = 0.0;
            look.age_ink = 1.0;
        }
    }
    if look.has_cap() && look.cap_pits == 0.0 && rng.chance(0.25) {
        frill_rim(look, rng);
    }
}

fn frill_rim(look: &mut Look, rng: &mut Rng) {
    look.cap_frill = rng.range(2, 3);
    look.cap_wave = look.cap_wave.max(rng.range(0.12, 0.2));
    look.cap_lobes = look.cap_lobes.max(rng.range(0.05, 0.14));
}

/// What may be under a cap.
#[derive(Clone, Copy)]
enum Hymenium {
    CrowdedGills,
    DistantGills,
    Ridges,
    Pores,
    Teeth,
}

fn choose_underside(look: &mut Look, build: Build, rng: &mut Rng) {
    use Hymenium::{CrowdedGills, DistantGills, Pores, Ridges, Teeth};

    // The groove under a morel's cap has no room for anything.
    if look.gills_kind == Underside::Smooth && build == Build::Bell {
        return;
    }
    let choices: &[(Hymenium, f64)] = match build {
        Build::Funnel => &[(Ridges, 3.0), (CrowdedGills, 2.0), (Teeth, 0.5)],
        Build::Bell => &[(CrowdedGills, 2.0), (DistantGills, 1.0)],
        _ => &[
            (CrowdedGills, 4.0),
            (DistantGills, 2.0),
            (Pores, 1.0),
            (Teeth, 1.0),
        ],
    };
    look.gills_kind = Underside::Blades;
    match rng.weighted(choices).unwrap_or(&CrowdedGills) {
        CrowdedGills => look.gills_spacing = rng.range(2.4, 3.4),
        DistantGills => look.gills_spacing = rng.range(4, 5.5),
        Ridges => {
            look.gills_kind = Underside::Ridges;
            look.gills_spacing = rng.range(3.2, 5);
        }
        Pores => look.gills_kind = Underside::Pores,
        Teeth => {
            look.gills_kind = Underside::Smooth;
            look.gills_teeth = rng.range(0.1, 0.18);
        }
    }
}

fn mark_stem(look: &mut Look, rng: &mut Rng) {
    match rng.int(0, 5) {
        0 => look.stem_net = 1.0,
        1 => look.stem_bands = rng.range(0.8, 1),
        2 => look.stem_flecks = 1.0,
        _ => {}
    }
    look.stem_bend = (look.stem_bend * rng.range(0.8, 1.7)).min(2.0);
}

fn add_skirt(look: &mut Look, build: Build, rng: &mut Rng) {
    let is_ring = rng.chance(0.35);
    if build == Build::Bell || look.gills_teeth > 0.0 || rng.chance(0.4) {
        return;
    }
    look.skirt_height = rng.range(0.62, 0.85);
    if is_ring {
        look.skirt_length = rng.range(0.03, 0.05);
        look.skirt_flare = rng.range(0.025, 0.05);
    } else {
        look.skirt_length = rng.range(0.08, 0.16);
        look.skirt_flare = rng.range(0.04, 0.075);
    }
}

fn dress_foot(look: &mut Look, build: Build, rng: &mut Rng) {
    if look.base_rays > 0.0 {
        look.base_rays = rng.range(1, 1.5);
    } else if build == Build::Sac {
        look.base_rays = sometimes(0.35, rng.range(0.6, 0.9), rng);
    } else if build.has_shaft() {
        match rng.int(0, 9) {
            0 | 1 => {
                look.base_bulb = rng.range(0.3, 0.7);
                look.base_collars = rng.range(2, 5);
            }
            2 | 3 => {
                look.base_bulb = rng.range(0.2, 0.5);
                look.base_volva = rng.range(0.1, 0.2);
            }
            _ => {}
        }
    }
}

/// Where it grows, how closely, and how large.
fn choose_habit(look: &mut Look, rng: &mut Rng) {
    use Habitat::{Leaves, Moss, Needles, Turf, Wood};

    // A swollen or wrapped foot needs soil, and room to itself. So does a morel.
    let has_plain_foot = look.base_bulb + look.base_volva + look.base_rays == 0.0;
    let grounds: &[Habitat] = if has_plain_foot && look.cap_pits == 0.0 {
        &[Turf, Moss, Needles, Leaves, Wood, Wood]
    } else {
        &[Turf, Moss, Needles, Leaves]
    };
    look.habitat_ground = *rng.choice(grounds).unwrap_or(&Moss);
    look.group_tufted = match look.habitat_ground {
        Wood => rng.range(0.6, 1),
        _ if has_plain_foot => look.group_tufted,
        _ => 0.0,
    };
    look.size_height = (look.size_height * rng.range(0.7, 1.3)).round().max(2.0);
}

/// Neighbouring parts differ in value, and one of them is dark.
fn set_off_parts(look: &mut Look, rng: &mut Rng) {
    let has_dark_cap = look.cap_tone >= 0.65 || look.cap_pits > 0.0 || look.age_ink > 0.0;
    look.stem_tone = if has_dark_cap {
        sometimes(0.3, rng.range(0.15, 0.4), rng)
    } else {
        rng.range(0.65, 0.8)
    };
    // A net is lost on a dark stem.
    if !has_dark_cap {
        look.stem_net = 0.0;
    }
    // Teeth are bare paper, and need a dark ground.
    look.gills_tone = if look.gills_teeth > 0.0 {
        0.4
    } else {
        sometimes(0.2, rng.range(0.3, 0.6), rng)
    };
}

fn borrow_spores(look: &mut Look, atlas: &[Species], rng: &mut Rng) {
    let Some(Species { look: donor, .. }) = rng.choice(atlas) else {
        return;
    };
    let scale = rng.range(0.8, 1.3);
    look.spores_shape = donor.spores_shape;
    look.spores_wall = donor.spores_wall;
    look.spores_tone = donor.spores_tone;
    look.spores_length = donor.spores_length * scale;
    look.spores_width = donor.spores_width * scale;
}

/// `amount` with this `chance`, or else 0.
fn sometimes(chance: f64, amount: f64, rng: &mut Rng) -> f64 {
    if rng.chance(chance) { amount } else { 0.0 }
}
