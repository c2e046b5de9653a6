//! The ways to draw the top of the land.

use super::{contours, ground::Ground, hachure, ridges, strata::Textures, turf, view::View};
use crate::{
    Result,
    geom::Point,
    nature::{assembly::smooth_outline, pick::pick_variant},
    random::Rng,
    scene::{DVec3, Mesh, Scene, Shade, Style},
    shade::Engraver,
};

crate::choice! {
    /// How the land is drawn.
    #[non_exhaustive]
    pub enum Manner {
        /// Profile lines, one behind another.
        Ridges,
        /// Level lines, with every fifth stressed.
        Contours,
        /// Strokes down the slope, closer in the shade.
        Hachures,
        /// Bare land, engraved by its light and shade, with cast shadows.
        Engraved,
        /// Bare but for crumbs of soil and shadows, as ground for other things. No seed chooses it.
        Turf,
        /// Full tone, with snow, rock, meadow, forest and water each in a stroke of its own.
        Tonal,
    }
}

/// What differs between manners, apart from their strokes on the land.
pub(super) struct Traits {
    /// How often a seed chooses this manner, against the other line styles.
    weight: f64,
    /// How much of the open water is ruled, from 0 to 1.
    pub water_tone: f64,
    pub strata: Textures,
}

const RIDGES: Traits = Traits {
    weight: 2.0,
    // Among profiles, which are ruled too, water must be mostly bare to be told from land.
    water_tone: 0.12,
    strata: Textures::Varied,
};

const CONTOURS: Traits = Traits {
    weight: 2.0,
    water_tone: 0.52,
    strata: Textures::Varied,
};

const HACHURES: Traits = Traits {
    weight: 3.0,
    water_tone: 0.52,
    strata: Textures::Varied,
};

const ENGRAVED: Traits = Traits {
    weight: 3.0,
    water_tone: 0.52,
    strata: Textures::Varied,
};

const TURF: Traits = Traits {
    weight: 0.0,
    water_tone: 0.52,
    strata: Textures::Quiet,
};

const TONAL: Traits = Traits {
    weight: 0.0,
    ..ENGRAVED
};

/// The land that a line style is drawn on.
pub(super) struct Top<'a> {
    pub land: &'a dyn Ground,
    pub mesh: Mesh,
    /// The height of the lowest water, or else of the lowest land.
    pub bottom: f64,
    pub is_flooded: &'a dyn Fn(Point) -> bool,
}

impl Manner {
    pub(super) fn traits(self) -> &'static Traits {
        match self {
            Self::Ridges => &RIDGES,
            Self::Contours => &CONTOURS,
            Self::Hachures => &HACHURES,
            Self::Engraved => &ENGRAVED,
            Self::Turf => &TURF,
            Self::Tonal => &TONAL,
        }
    }

    /// One of the four line styles.
    pub(super) fn choose(rng: &mut Rng) -> Self {
        pick_variant(rng, |manner: Self| manner.traits().weight)
    }

    /// Adds the top of the land in lines. They keep clear of any shore that was added before.
    pub(super) fn add_top(self, scene: &mut Scene, top: Top, view: &View, rng: &Rng) -> Result {
        let Top { land, mesh, .. } = top;
        let mut style = smooth_outline().heavy(true).pen(view.land_ink());
        match self {
            Self::Ridges => ridges::add(scene, &mesh, land, view),
            Self::Contours => contours::add(scene, &mesh, land, top.bottom, view),
            Self::Hachures => hachure::add(scene, land, top.is_flooded, view, &mut rng.clone())?,
            Self::Engraved | Self::Tonal => style = engraved(style, view, rng),
            Self::Turf => {
                turf::add_crumbs(scene, land, view, &mut rng.fork("crumbs"));
                style = style.hatch(turf::shadows(view));
            }
        }
        scene.add(mesh, style);
        Ok(())
    }
}

/// Engraves bare land by its light and shade, in lines that slant across the slopes.
fn engraved(style: Style, view: &View, rng: &Rng) -> Style {
    /// How far the slices that the lines follow are turned from facing the eye, as a tangent.
    const SLANT: f64 = 1.2;
    /// The tone of land in full shade.
    const DEPTH: f64 = 0.8;

    // The lines run down the slopes that take the most ink. In a negative those are the lit ones,
    // on the other side.
    let right = DVec3::Z.cross(view.front);
    let inked_side = if view.is_negative() { -right } else { right };
    let engraver = Engraver::lines().widest(7).seed(&mut rng.clone());
    let shade = Shade::new(engraver)
        .depth(DEPTH)
        .slices(view.front - SLANT * inked_side);
    style.shade(shade)
}
