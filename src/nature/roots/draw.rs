//! The model from first to last: walk, branch, thicken, ring.

use super::{
    crown,
    engrave::{self, Pile},
    habit::Habit,
    parameters::{RootSystem, Trunk},
    plan::Plan,
    skeleton, soil,
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{InkMap, Lines, Number, Point, Rect},
    grow::{Tips, Tree},
    params::Params,
    random::Rng,
};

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
    pub(super) shapes: Lines,
    /// Where each trunk starts.
    pub(super) heads: Vec<Point>,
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
        self.check_request(trunks, area, pen_width)?;
        let plan = Plan::new(self, trunks, area.inset(-pen_width), pen_width, rng);
        draw_plan(&plan, rng)
    }

    fn check_request(&self, trunks: &[Trunk], area: Rect, pen_width: f64) -> Result {
        self.check()?;
        for trunk in trunks {
            trunk.check_whole()?;
        }
        self.trunk.check_whole()?;
        Error::unless_within(trunks.len() as f64, MAX_TRUNKS, "trunks", "grow fewer")?;
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)
    }
}

/// Grows what is planned, and draws it.
fn draw_plan(plan: &Plan, rng: &Rng) -> Result<Grown> {
    let site = &plan.site;
    let mut room = site.empty_room();
    let mut tree = Tree::new(site.pen_width)?;

    // Walk: each trunk wanders down from its start.
    let buds = skeleton::walk(&mut tree, plan, &mut room, &rng.fork("branches"))?;

    // Branch: children walk from their parents. Stones and rootlets fill the room that is left.
    skeleton::branch(&mut tree, buds, plan, &mut room)?;
    let stones = soil::lay_stones(plan, &mut room, &rng.fork("stones"));
    skeleton::add_rootlets(&mut tree, plan, &mut room);

    // Thicken: each centre line gets two edges, which flare into its parent's.
    tree.set_flare(plan.system.flare)?;
    let bodies = tree.bodies(Tips::Pointed);

    // Ring: a root's shading depends on what lies over it, so everything is piled up first.
    let crown = crown::draw(&plan.crowns, site.area, site.pen_width, rng.fork("crown"));
    let pile = Pile::new(&stones, &bodies, &crown);
    let ringed = engrave::ring(&tree, &pile, plan, &room, &rng.fork("rings"));

    // Last, the strokes that show are laid on the paper, with the soil behind them.
    let plate = engrave::lay_ink(&ringed, &pile, plan, &room, rng);
    Ok(Grown {
        roots: plate.roots,
        crown: plate.crown,
        soil: plate.soil,
        habit: plan.habit,
        trunks: plan.starts.len(),
        shapes: pile.buried_shapes(),
        heads: plan.starts.iter().map(|start| start.head()).collect(),
    })
}
