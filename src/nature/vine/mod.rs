//! A potted vine that grows along guide curves, after a three.js experiment.
//!
//! The seed fixes the grown plant, and [`Vine::grow`] only reveals it. Branches follow [`Guides`],
//! branchlets start once the branch has passed, and a leaf unfolds at the tip of each.
//!
//! ```
//! use inkcap::{drawing::Palette, geom::Rect, nature::vine::Vine, random::Rng};
//!
//! let area = Rect::new(5.0, 5.0, 70.0, 70.0);
//! let palette = Palette::default();
//! let rng = Rng::new(7);
//!
//! let mut vine = Vine::default();
//! let grown = vine.draw(None, area, 0.3, &palette, &rng)?;
//! vine.grow = 0.4;
//! let young = vine.draw(None, area, 0.3, &palette, &rng)?;
//! assert!(young.picture.lines().length() < grown.picture.lines().length());
//! # Ok::<(), inkcap::Error>(())
//! ```

mod blade;
mod branchlet;
mod cane;
mod curve;
mod growth;
mod guides;
mod leaf;
mod leaf_drawing;
mod pens;
mod plant;
mod pot;
mod pot_shape;
mod sapling;
mod stem;
mod support;
mod tendril;
#[cfg(test)]
mod tests;
mod trail;
mod twine;
mod veins;

pub use blade::Blade;
pub use guides::Guides;
pub use support::Support;

use super::{Stage, balls::Ball};
use crate::{
    Result,
    drawing::{Palette, Pen},
    geom::{Coords3, Number, Rect, Vec2},
    params::Params,
    random::Rng,
    scene::{DVec3, Picture, bounds},
};
use growth::Growth;
use pens::{Assembly, Pens};
use plant::Plant;
use pot::Pot;
use sapling::Sapling;
use twine::Stems;

/// The narrowest and the widest that a plant is made, as its width over its height.
const NARROWEST: f64 = 0.6;
const WIDEST: f64 = 1.4;

crate::params! {
    /// A vine, its support and its pot.
    #[non_exhaustive]
    pub struct Vine {
        /// How far it has grown. Branches are whole at 1, and the last leaves at 1.3.
        grow: f64 = 1.3, 0..=1.3;
        /// What it climbs, unless there are guides.
        support: Option<Support> = None;
        /// The shape of the leaves.
        leaf: Option<Blade> = None;
        /// Branches, unless there are guides.
        branches: Option<u32> = None, 1..=8;
        /// Branchlets on a branch, besides the one near its tip. Each has a leaf.
        branchlets: u32 = 15, 0..=40;
        /// Multiplies the size of the leaves.
        leaf_size: f64 = 1.0, 0.3..=2;
        /// Multiplies the thickness of the stems.
        thickness: f64 = 1.0, 0.3..=3;
        /// Tendrils on a branch.
        tendrils: u32 = 1, 0..=10;
        /// Where the eye is, in degrees counter-clockwise from +x. From -90 it faces the
        /// plant's front.
        azimuth: f64 = -90.0, -450..=450;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 14.0, 0..=60;
        /// The pen for stems and leaves: black, red, green, blue, sepia or #rrggbb. With auto, the
        /// palette's first.
        leaf_pen: Option<Pen> = None;
        /// The pen for leaves that are still unfolding. With auto, that of the others.
        young_pen: Option<Pen> = None;
        /// The pen for the pot and the canes. With auto, the palette's second.
        pot_pen: Option<Pen> = None;
    }
}

/// A vine as drawn, with the choices that went into it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Potted {
    /// The strokes.
    pub picture: Picture,
    /// What it climbs, or `None` if it follows guides.
    pub support: Option<Support>,
    /// The shape of its leaves.
    pub leaf: Blade,
}

impl Vine {
    /// Draws the vine in its pot, along `guides` or those of the seed. The grown plant fills
    /// `area`, and a younger one has the same place and scale.
    ///
    /// # Errors
    /// If a parameter is out of range, or the area is under 20 pen widths across or over 25 million
    /// square pen widths.
    pub fn draw(
        &self,
        guides: Option<&Guides>,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
        rng: &Rng,
    ) -> Result<Potted> {
        let pen_width = pen_width.number();
        self.check()?;

        let seeds_support = Support::choose(&mut rng.fork("support"));
        let support = self.support.unwrap_or(seeds_support);
        let aspect = (area.width() / area.height().max(pen_width)).clamp(NARROWEST, WIDEST);
        let followed = match guides {
            Some(guides) => guides,
            None => &self.guides_on(support, aspect, rng),
        };
        let pot = Pot::under(followed, &mut rng.fork("pot"));
        let plant = self.grown_plant(followed, &|p| pot.is_in_the_way(p), rng);

        // The picture is framed on the grown plant, whatever its age.
        let extent: Vec<DVec3> = plant.extent().into_iter().chain(pot.extent()).collect();
        let size = size_as_seen(&extent);
        let mut stage = Stage::new(size, self.azimuth, self.elevation, area, pen_width, palette)?;

        let pens = self.pens(palette);
        let mut assembly = Assembly::new(&pens, stage.pen_width, palette.is_negative());
        plant.add(&mut assembly, self.grow)?;
        pot.add(&mut assembly, &rng.fork("potting"))?;
        assembly.add_to(stage.scene.frame(extent));
        Ok(Potted {
            picture: stage.render()?,
            support: guides.is_none().then_some(support),
            leaf: plant.blade,
        })
    }

    /// Stands the vine at `foot`, without a pot, and with a dead sapling for a stick. It is about
    /// `height` high when grown, and its leaves keep out of what is on the stage where they can.
    ///
    /// # Errors
    /// If a parameter is out of range, or `height` is not above zero or is over 5,000 pen widths.
    pub fn add_to(
        &self,
        stage: &mut Stage,
        foot: impl Coords3,
        height: impl Number,
        rng: &mut Rng,
    ) -> Result {
        /// In model units: how far the leaves rise above the support, the room that each part of
        /// the plant takes, and the least height of a leaf above the foot.
        const OVERHANG: f64 = 0.1;
        const ROOM: f64 = 0.03;
        const LOWEST_LEAF: f64 = 0.02;

        let height = height.number();
        let rng = &rng.split();
        self.check()?;
        stage.check_size("the height of a vine", height)?;

        // The vine is made in its own units, and then scaled and turned to the eye.
        let scale = height / (guides::HEIGHT + OVERHANG);
        let place = stage.placement(foot.point3(), scale);
        let on_stage = |(p, radius): Ball| (place.transform_point3(p), radius * scale);

        let support = self.support.unwrap_or_default();
        // A sapling takes its room before the leaves are placed, so that they keep out of it.
        let sapling = (support == Support::Stick).then(|| Sapling::new(rng));
        let guides = match &sapling {
            Some(sapling) => {
                stage.occupy(sapling.balls().map(on_stage));
                sapling.guides(&self.stems(1, NARROWEST))
            }
            None => self.guides_on(support, NARROWEST, rng),
        };
        let plant = self.grown_plant(
            &guides,
            &|p| p.z < LOWEST_LEAF || !stage.is_free(on_stage((p, ROOM))),
            rng,
        );

        let pens = self.pens(&stage.palette);
        let mut assembly =
            Assembly::new(&pens, stage.pen_width / scale, stage.palette.is_negative());
        plant.add(&mut assembly, self.grow)?;
        if let Some(sapling) = &sapling {
            sapling.add(&mut assembly)?;
        }
        assembly.add_placed(&mut stage.scene, place);
        stage.occupy(plant.extent().into_iter().map(|p| on_stage((p, ROOM))));
        Ok(())
    }

    /// The seed's guides, for a plant that is `aspect` times as wide as it is high.
    fn guides_on(&self, support: Support, aspect: f64, rng: &Rng) -> Guides {
        let usual_count = support.choose_branches(&mut rng.fork("branches"));
        support.guides(&self.stems(usual_count, aspect), &mut rng.fork("guides"))
    }

    fn stems(&self, usual_count: u32, aspect: f64) -> Stems {
        Stems {
            count: self.branches.unwrap_or(usual_count) as usize,
            radius: self.stem_radius(),
            aspect,
        }
    }

    /// The whole plant. Nothing in it depends on [`grow`](Self::grow).
    fn grown_plant(
        &self,
        guides: &Guides,
        is_in_the_way: &dyn Fn(DVec3) -> bool,
        rng: &Rng,
    ) -> Plant {
        let seeds_blade = Blade::choose(&mut rng.fork("blade"));
        let growth = Growth {
            blade: self.leaf.unwrap_or(seeds_blade),
            leaf_size: self.leaf_size,
            branchlets: self.branchlets,
            tendrils: self.tendrils,
            stem_radius: self.stem_radius(),
            is_in_the_way,
        };
        growth.along(guides, rng)
    }

    /// The radius of a branch, in model units.
    fn stem_radius(&self) -> f64 {
        stem::RADIUS * self.thickness
    }

    fn pens(&self, palette: &Palette) -> Pens {
        let leaf = self.leaf_pen.as_ref().unwrap_or(palette.ink(0));
        let young = self.young_pen.as_ref().unwrap_or(leaf);
        let pot = self.pot_pen.as_ref().unwrap_or(palette.ink(1));
        Pens {
            leaf: leaf.clone(),
            young: young.clone(),
            pot: pot.clone(),
        }
    }
}

/// About how wide and high `points` look from the front.
fn size_as_seen(points: &[DVec3]) -> Vec2 {
    /// From a little above, some of the depth shows as height.
    const HEIGHTENING: f64 = 1.05;

    let (low, high) = bounds(points.iter().copied()).unwrap_or_default();
    Vec2::new(high.x - low.x, HEIGHTENING * (high.z - low.z))
}
