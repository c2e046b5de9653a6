//! A potted vine that grows along guide curves, after a three.js experiment.
//!
//! The seed fixes the grown plant, and [`Vine::grow`] only reveals it. Branches follow [`Guides`],
//! branchlets start once the branch has passed, and a leaf unfolds at the tip of each.
//!
//! ```
//! use inkcap::{drawing::Palette, geom::Rect, nature::vine::Vine, random::Rng};
//!
//! let (mut vine, area) = (Vine::default(), Rect::new(5.0, 5.0, 70.0, 70.0));
//! let grown = vine.draw(None, area, 0.3, &Palette::default(), &Rng::new(7))?;
//! vine.grow = 0.4;
//! let young = vine.draw(None, area, 0.3, &Palette::default(), &Rng::new(7))?;
//! assert!(young.picture.lines().length() < grown.picture.lines().length());
//! # Ok::<(), inkcap::Error>(())
//! ```

mod blade;
mod branchlet;
mod course;
mod growth;
mod guides;
mod leaf;
mod pot;
mod snag;
mod stem;
mod support;

pub use blade::Blade;
pub use guides::Guides;
pub use support::Support;

use super::Stage;
use crate::{
    Result,
    drawing::{Palette, Pen},
    geom::{Coords3, Number, Rect},
    params::Params,
    random::Rng,
    scene::{DAffine3, DVec3, Picture, bounds},
};
use growth::Plant;
use snag::Snag;

type Dress<'a> = super::dress::Dress<'a, Pens>;

/// The value of `grow` at which everything is full size.
const GROWN: f64 = 1.3;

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
        /// Where the eye is, in degrees counter-clockwise from +x. From -90 it faces the plant's front.
        azimuth: f64 = -90.0, -450..=450;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 14.0, 0..=60;
        /// The pen for stems and leaves: black, red, green, blue, sepia or #rrggbb. With auto, the palette's first.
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

struct Pens {
    leaf: Pen,
    young: Pen,
    pot: Pen,
}

impl Vine {
    /// Draws the vine in its pot, along `guides` or those of the seed. The grown plant fills `area`,
    /// and a younger one has the same place and scale.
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
        let support = guides.is_none().then(|| {
            self.support
                .unwrap_or_else(|| Support::choose(&mut rng.fork("support")))
        });
        let aspect = (area.width() / area.height().max(pen_width)).clamp(0.6, 1.4);
        let guides = guides.cloned().unwrap_or_else(|| {
            support
                .unwrap_or_default()
                .guides(self.branches, aspect, self.radius(), rng)
        });
        let pot = pot::Pot::under(&guides, &mut rng.fork("pot"));
        let plant = Plant::new(self, &guides, &|p| pot.is_in_the_way(p), rng);

        let reach: Vec<_> = plant.reach().chain(pot.reach()).collect();
        let (low, high) = bounds(reach.iter().copied()).unwrap_or_default();
        let size = (high.x - low.x, 1.05 * (high.z - low.z));
        let mut stage = Stage::new(size, self.azimuth, self.elevation, area, pen_width, palette)?;
        let pens = self.pens(palette);
        let mut dress = Dress::new(&pens, stage.pen, palette.is_negative());
        plant.add(&mut dress, self.grow)?;
        pot.add(&mut dress, &rng.fork("potting"))?;
        dress.add_to(stage.scene.frame(reach));
        Ok(Potted {
            picture: stage.render()?,
            support,
            leaf: plant.blade,
        })
    }

    /// Stands the vine at `foot`, without a pot, and with a dead sapling for a stick. It is about `height`
    /// high when grown, and its leaves keep out of what is on the stage where they can.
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
        let (height, rng) = (height.number(), &rng.split());
        self.check()?;
        stage.check_size("the height of a vine", height)?;
        let support = self.support.unwrap_or_default();
        let snag = (support == Support::Stick).then(|| Snag::new(rng));
        let guides = match &snag {
            Some(snag) => snag.guides(self.branches, self.radius()),
            None => support.guides(self.branches, 0.6, self.radius(), rng),
        };
        let scale = height / (support::HEIGHT + 0.1);
        let place: DAffine3 = stage.facing(foot.point3(), scale);
        stage.fill(
            snag.iter()
                .flat_map(Snag::balls)
                .map(|(p, radius)| (place.transform_point3(p), radius * scale)),
        );
        let is_in_the_way =
            |p: DVec3| p.z < 0.02 || !stage.is_free((place.transform_point3(p), 0.03 * scale));
        let (plant, pens) = (
            Plant::new(self, &guides, &is_in_the_way, rng),
            self.pens(&stage.palette),
        );
        let mut dress = Dress::new(&pens, stage.pen / scale, stage.palette.is_negative());
        plant.add(&mut dress, self.grow)?;
        snag.iter().try_for_each(|snag| snag.add(&mut dress))?;
        dress.add_placed(&mut stage.scene, place);
        stage.fill(
            plant
                .reach()
                .map(|p| (place.transform_point3(p), 0.03 * scale)),
        );
        Ok(())
    }

    /// The radius of a branch, in model units.
    fn radius(&self) -> f64 {
        stem::RADIUS * self.thickness
    }

    fn pens(&self, palette: &Palette) -> Pens {
        let leaf = self.leaf_pen.as_ref().unwrap_or(palette.ink(0));
        let [young, pot] = [
            self.young_pen.as_ref().unwrap_or(leaf),
            self.pot_pen.as_ref().unwrap_or(palette.ink(1)),
        ];
        Pens {
            leaf: leaf.clone(),
            young: young.clone(),
            pot: pot.clone(),
        }
    }
}
