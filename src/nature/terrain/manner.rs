//! The ways to draw the top of the land.

use super::{contours, hachure, land::Land, ridges, strata::Textures, turf, view::View};
use crate::{
    Result,
    nature::{assembly::smooth_outline, pick::pick_variant},
    random::Rng,
    scene::{DVec3, Hatch, Mesh, Scene, Style},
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
        /// Outlines and hatching by the light, with cast shadows.
        Engraved,
        /// Bare but for crumbs of soil and shadows, as ground for other things. No seed chooses it.
        Turf,
    }
}

/// What differs between manners, apart from their strokes on the land.
pub(super) struct Traits {
    /// How often a seed chooses this manner, against the others.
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

impl Manner {
    pub(super) fn traits(self) -> &'static Traits {
        match self {
            Self::Ridges => &RIDGES,
            Self::Contours => &CONTOURS,
            Self::Hachures => &HACHURES,
            Self::Engraved => &ENGRAVED,
            Self::Turf => &TURF,
        }
    }

    pub(super) fn choose(rng: &mut Rng) -> Self {
        pick_variant(rng, |manner: Self| manner.traits().weight)
    }

    /// Adds the top of the land, with its shoreline if there is water.
    pub(super) fn add_top(
        self,
        scene: &mut Scene,
        land: &Land,
        water_level: Option<f64>,
        view: &View,
        rng: &Rng,
    ) -> Result {
        let mesh = land.mesh()?;
        // The shore comes first, so that the other lines keep clear of it.
        if let Some(level) = water_level {
            add_shoreline(scene, &mesh, level, view);
        }

        let mut style = smooth_outline().heavy(true).pen(view.land_ink());
        match self {
            Self::Ridges => ridges::add(scene, &mesh, land, view),
            Self::Contours => contours::add(scene, &mesh, land, water_level, view),
            Self::Hachures => hachure::add(scene, land, water_level, view, &mut rng.clone())?,
            Self::Engraved => style = engraved(style, view),
            Self::Turf => {
                turf::add_crumbs(scene, land, view, &mut rng.fork("crumbs"));
                style = style.hatch(turf::shadows(view));
            }
        }
        scene.add(mesh, style);
        Ok(())
    }
}

fn add_shoreline(scene: &mut Scene, mesh: &Mesh, water_level: f64, view: &View) {
    for line in mesh.slices(DVec3::Z, &[water_level]).into_iter().flatten() {
        scene.add_line(line.pen(view.land_ink()).keep_clear(0.9));
    }
}

/// Adds two families of hatching to `style`: one for all shade, and one across it in the darkest.
fn engraved(style: Style, view: &View) -> Style {
    /// How far the slices of each family are turned from facing the eye, as tangents.
    const FIRST_SLANT: f64 = 1.2;
    const SECOND_SLANT: f64 = 0.5;

    // The first family runs down the slopes that take the most ink. In a negative those are the
    // lit ones, on the other side.
    let right = DVec3::Z.cross(view.front);
    let inked_side = if view.is_negative() { -right } else { right };
    let first = Hatch::slices(view.front - FIRST_SLANT * inked_side)
        .spacing(1.7)
        .tones(0.25, 0.8);
    let second = Hatch::slices(view.front + SECOND_SLANT * inked_side)
        .spacing(2.2)
        .tones(0.85, 1.0);
    style.hatch(first).hatch(second)
}
