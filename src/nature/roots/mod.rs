//! Root systems, after the "Roots" guide by profsucrose in Hack Club's Blot project.
//!
//! A root is a turtle's walk that gravity pulls on. It branches, is thickened into a tapering
//! ribbon, and is ringed. Round that core, roots keep away from each other and from the edge of the
//! page, hide those behind them, and lie in soil under a stump or leaves.
//!
//! ```
//! use inkcap::{geom::Rect, nature::roots::{Habit, RootSystem}, random::Rng};
//!
//! let mut system = RootSystem::default();
//! system.habit = Some(Habit::Stump);
//! system.trunk.spread = 160.0;
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let grown = system.draw(area, 0.3, &Rng::new(7))?;
//! assert!(area.contains_rect(grown.roots.bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod body;
mod branch;
mod engrave;
mod face;
mod fit;
mod form;
mod ground;
mod habit;
mod joint;
mod layout;
mod leaf;
mod parameters;
mod plan;
mod ring;
mod room;
mod rootlet;
mod soil;
mod stone;
mod stump;
mod walk;

pub use habit::Habit;
pub use parameters::{RootSystem, Trunk};

use crate::{
    Error, Result,
    drawing::Pen,
    geom::{InkMap, Lines, Number, Point, Rect, Vec2},
    params::Params,
    random::Rng,
};

/// The way to the light, across the page: the upper left.
const LIGHT: Vec2 = Vec2::new(-0.8, 0.6);

/// The most trunks in one picture.
const MAX_TRUNKS: u64 = 64;

/// A root system as lines, with what is hidden already taken out. Each part can take its own pen.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Grown {
    /// The roots, with their rings and hairs.
    pub roots: Lines,
    /// What is above the ground: leaves, grass and the cut face of a stump.
    pub crown: Lines,
    /// The ground line, strata, stipple and stones.
    pub soil: Lines,
    /// The habit, whether given or chosen by the seed.
    pub habit: Habit,
    /// The number of trunks, whether given or chosen by the seed.
    pub trunks: usize,
    /// The areas that the roots and stones cover.
    shapes: Lines,
    /// Where each trunk starts.
    heads: Vec<Point>,
}

impl RootSystem {
    /// Grows roots that fill `area` and stay inside it, spaced for a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If a parameter is out of range, the area is under 20 pen widths across or over 25 million
    /// square pen widths, or branching would pass 3,000 branches.
    pub fn draw(&self, area: Rect, pen_width: impl Number, rng: &Rng) -> Result<Grown> {
        self.draw_each(&[], area, pen_width, rng)
    }

    /// As [`draw`](Self::draw), with a trunk for each of `trunks`, from left to right, in place of
    /// the fields [`trunk`](Self::trunk) and [`trunks`](Self::trunks). An empty list leaves those.
    ///
    /// # Errors
    /// As [`draw`](Self::draw), or if there are more than 64 trunks.
    pub fn draw_each(
        &self,
        trunks: &[Trunk],
        area: Rect,
        pen_width: impl Number,
        rng: &Rng,
    ) -> Result<Grown> {
        let pen_width = pen_width.number();
        self.check()?;
        trunks
            .iter()
            .chain([&self.trunk])
            .try_for_each(Trunk::check_whole)?;
        Error::unless_within(trunks.len() as f64, MAX_TRUNKS, "trunks", "grow fewer")?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;

        let plan = plan::plan(self, trunks, area.inset(-pen_width), pen_width, rng);
        let mut room = room::Room::new(&plan);
        let mut branches = branch::grow(&plan, &mut room, &rng.fork("branches"))?;
        let stones = stone::place(&plan, &mut room, &rng.fork("stones"));
        rootlet::grow(&plan, &mut branches, &mut room);
        Ok(engrave::engrave(&plan, &branches, &stones, &room, rng))
    }
}
