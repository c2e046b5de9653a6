//! The beds of rock and soil that show on the cut faces.

use std::ops::Range;

use super::{
    ground::Ground,
    land::{Land, SIDE},
    slab,
    view::View,
};
use crate::{
    Result,
    geom::{Point, Vec2, lerp},
    nature::pick::Pick,
    random::{Noise, Rng},
    scene::{Hatch, Line3, Scene, Style},
};

/// How the beds lie.
struct Bedding {
    /// The skin of soil above the top bed, in pen widths.
    soil: f64,
    /// The highest beds rise by this share of the land's broad shape.
    follow_land: f64,
    /// They are also raised by this share of the summit's height.
    raise: f64,
    /// The height of the folds, as a share of the side.
    fold_height: f64,
    /// About how many folds lie along a side.
    folds_along: f64,
    /// How much the folds change from the lowest bed to the highest.
    fold_change: f64,
    /// The folds die out toward the base, over one part in this many of the depth.
    fold_fade: f64,
    /// How far a boundary is from its even place, in beds.
    unevenness: Range<f64>,
    /// How much thinner the top bed is than the rest, in beds.
    top_thinning: f64,
    /// The room that a boundary keeps from earlier lines, in pen widths.
    clearance: f64,
}

const BEDDING: Bedding = Bedding {
    soil: 4.5,
    follow_land: 0.75,
    raise: 0.14,
    fold_height: 0.035,
    folds_along: 3.0,
    fold_change: 0.8,
    fold_fade: 4.0,
    unevenness: -0.25..0.25,
    top_thinning: 0.4,
    clearance: 1.2,
};

/// The set of textures that fills the beds.
#[derive(Clone, Copy)]
pub(super) enum Textures {
    /// Strokes that run every way, in an order that the seed picks.
    Varied,
    /// Every stroke runs with the beds, so that roots show against them.
    Quiet,
}

impl Textures {
    /// From the bottom bed up. They repeat if there are more beds.
    fn styles(self, rng: &mut Rng) -> [Style; 5] {
        match self {
            Self::Varied => {
                let mut styles = varied_styles();
                rng.shuffle(&mut styles);
                styles
            }
            Self::Quiet => quiet_styles(),
        }
    }
}

fn varied_styles() -> [Style; 5] {
    let level = Hatch::along_u().spacing(2.2).min_density(0.55);
    let upright = Hatch::along_v().spacing(2.5).min_density(0.4);
    let level_in_shade = Hatch::along_u().spacing(2.6).tones(0.4, 1.0);
    let slanting = Hatch::slices([1.0, -1.0, 1.0])
        .spacing(2.4)
        .min_density(0.45);
    [
        Style::blank().hatch(level),
        Style::blank().stipple(2.6),
        Style::blank().hatch(upright),
        Style::blank().hatch(level_in_shade),
        Style::blank().hatch(slanting),
    ]
}

fn quiet_styles() -> [Style; 5] {
    let level = Hatch::along_u().tones(0.3, 1.0);
    let light = level.spacing(2.6).min_density(0.2);
    let medium = level.spacing(2.8).min_density(0.35);
    let dark = level.spacing(2.0).min_density(1.0);
    [
        Style::blank().hatch(light),
        Style::blank().stipple(2.8),
        Style::blank().hatch(medium),
        Style::blank().hatch(dark),
        Style::blank().stipple(2.2),
    ]
}

/// The beds of one slab.
pub(super) struct Strata {
    pub count: u32,
    /// The height of the slab's underside.
    pub base: f64,
    pub textures: Textures,
}

impl Strata {
    /// Adds each bed's texture, and the line along its top.
    pub fn add(&self, scene: &mut Scene, land: &Land, view: &View, rng: &mut Rng) -> Result {
        let ink = view.second_ink();
        let boundaries = Boundaries {
            land,
            base: self.base,
            soil: BEDDING.soil * view.pen_width,
            folds: rng.noise(),
        };
        let styles = self.textures.styles(rng);

        let mut bottom = 0.0;
        for (bed, style) in (1..=self.count).zip(styles.iter().cycle()) {
            let top = self.pick_top(bed, rng);
            let band = slab::wall(
                0.0,
                slab::steps_round(land),
                |p| boundaries.height(bottom, p),
                |p| boundaries.height(top, p),
            )?;
            scene.add(band, style.clone().pen(ink));

            let line = slab::rim(land).map(|p| [p.x, p.y, boundaries.height(top, p)]);
            scene.add_line(Line3::new(line).pen(ink).keep_clear(BEDDING.clearance));
            bottom = top;
        }
        Ok(())
    }

    /// How far up the top of a bed is, from 0 at the base to 1 at the soil. Beds count from 1.
    fn pick_top(&self, bed: u32, rng: &mut Rng) -> f64 {
        if bed == self.count {
            return 1.0;
        }
        let beds_below = f64::from(bed) + BEDDING.unevenness.pick(rng);
        beds_below / (f64::from(self.count) - BEDDING.top_thinning)
    }
}

/// The surfaces between beds.
struct Boundaries<'a> {
    land: &'a Land,
    base: f64,
    /// The depth of the soil, in model units.
    soil: f64,
    folds: Noise,
}

impl Boundaries<'_> {
    /// The height at `p` of the boundary that is `share` of the way from the base to the soil.
    fn height(&self, share: f64, p: Point) -> f64 {
        let under_soil = self.land.height(p) - self.soil;
        // The top bed fills whatever room is left.
        if share >= 1.0 {
            return under_soil.max(self.base);
        }
        // Beds rise with the land, the higher the more, and are cut off where they reach the soil.
        let highest = BEDDING.follow_land * self.broad_height(p) + BEDDING.raise * self.land.top();
        let height = lerp(self.base, highest, share) + self.fold(share, p);
        height.min(under_soil).max(self.base)
    }

    /// How far folding moves that boundary up or down.
    fn fold(&self, share: f64, p: Point) -> f64 {
        let noise = self.folds.at_3d([
            BEDDING.folds_along * p.x / SIDE,
            BEDDING.folds_along * p.y / SIDE,
            BEDDING.fold_change * share,
        ]);
        let strength = (BEDDING.fold_fade * share).min(1.0);
        BEDDING.fold_height * SIDE * noise * strength
    }

    /// The mean height of the land over a square round `p`.
    fn broad_height(&self, p: Point) -> f64 {
        /// Half the side of the square, and where it is sampled each way, as shares of that.
        const REACH: f64 = 0.09 * SIDE;
        const SAMPLES: [f64; 5] = [-0.8, -0.4, 0.0, 0.4, 0.8];

        let mut sum = 0.0;
        for y in SAMPLES {
            for x in SAMPLES {
                sum += self.land.height(p + Vec2::new(x, y) * REACH);
            }
        }
        sum / (SAMPLES.len() * SAMPLES.len()) as f64
    }
}
