//! The trees of a vista: where they grow, and which of them are seen.

mod ranks;
mod tree;

pub(super) use tree::Tree;

use self::{ranks::Ranks, tree::reroll};
use super::{border::Edge, cell::Survey, lens::Lens, survey::Surveyor};
use crate::{
    Result,
    geom::{Point, Vec2, lerp, smoothstep},
    nature::{
        terrain::cover::{Grain, Material, Site},
        tree::Wood,
    },
    parallel,
    random::Rng,
};

struct Forest {
    /// The height of a tree, in sides of the country.
    height: f64,
    /// The distance between trees, in their own heights.
    spacing: f64,
    /// Far trees are enlarged to this many pen widths, until they would be under `vanishing`.
    smallest: f64,
    vanishing: f64,
}

const FOREST: Forest = Forest {
    height: 0.0033,
    spacing: 0.42,
    smallest: 4.6,
    vanishing: 2.2,
};

pub(super) struct Forester<'a> {
    surveyor: &'a Surveyor<'a>,
    lens: &'a Lens,
    edge: Edge,
    grain: Grain,
}

impl<'a> Forester<'a> {
    pub fn new(surveyor: &'a Surveyor, edge: Edge, rng: &Rng) -> Self {
        Self {
            surveyor,
            lens: surveyor.lens,
            edge,
            grain: Grain::new(&mut rng.fork("forest")),
        }
    }

    /// The trees that can be seen, from near to far.
    pub fn trees(&self, survey: &Survey) -> Vec<Tree> {
        let lens = self.lens;
        let true_height = self.true_height();
        let mut depths = Vec::new();
        let mut depth = 2.5 * true_height;
        while true_height > lens.metres(FOREST.vanishing * lens.pen_width, depth) {
            depths.push(depth);
            depth += FOREST.spacing * self.height_at(depth);
        }
        let mut trees = parallel::flat_map_indices(depths.len(), |row| {
            self.row(survey, row as i64, depths[row])
        });
        trees.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        trees
    }

    fn true_height(&self) -> f64 {
        FOREST.height * self.surveyor.cover.ground.side()
    }

    /// The usual height of a tree at `depth`, in metres.
    fn height_at(&self, depth: f64) -> f64 {
        let smallest = self
            .lens
            .metres(FOREST.smallest * self.lens.pen_width, depth);
        self.true_height().max(smallest)
    }

    fn row(&self, survey: &Survey, row: i64, depth: f64) -> Vec<Tree> {
        let lens = self.lens;
        let height = self.height_at(depth);
        let spacing = FOREST.spacing * height * lens.focal / depth;
        let last = (0.5 * lens.area.width() / spacing) as i64 + 1;
        let trees = (-last..=last).filter_map(|column| {
            let x = lens.area.center().x
                + (column as f64 + self.grain.roll(column, row) - 0.5) * spacing;
            let depth = depth + FOREST.spacing * height * self.grain.other(1).roll(column, row);
            self.tree(survey, x, depth, self.grain.other(2).roll(column, row))
        });
        trees.collect()
    }

    /// The tree in column `x` at `depth`, if one grows there and is seen.
    fn tree(&self, survey: &Survey, x: f64, depth: f64, roll: f64) -> Option<Tree> {
        let lens = self.lens;
        let cover = self.surveyor.cover;
        let height = self.height_at(depth);
        let rough_top = cover.ground.height(lens.place(x, depth)) + 2.0 * height;
        if survey.at(Point::new(x, lens.y_of(rough_top, depth))).depth < 0.8 * depth {
            return None;
        }
        let site = self.surveyor.site(x, depth);
        if !self.has_tree(&site, height, roll) {
            return None;
        }
        let mut kind = cover.tree_kind(&site, reroll(roll, 977.0));
        if cover.material(&site) == Material::Forest {
            kind = kind.in_a_wood();
        }
        let stature = lerp(0.65, 1.25, reroll(roll, 131.0)) * kind.stature();
        let tree = Tree {
            kind,
            foot: Point::new(x, lens.y_of(site.at.z, depth)),
            height: stature * height * lens.focal / depth,
            depth,
            shade: cover.shade(&site),
            roll,
        };
        let top = tree.foot + Vec2::new(0.0, tree.height);
        let is_seen = top.y > lens.area.y0 && survey.at(top).depth > depth;
        (is_seen && !self.spoils_view(&tree)).then_some(tree)
    }

    fn has_tree(&self, site: &Site, height: f64, roll: f64) -> bool {
        let cover = self.surveyor.cover;
        let character = cover.ground.country.character();
        match cover.material(site) {
            Material::Forest => true,
            Material::Meadow if site.at.z < character.tree_line => {
                let copse = self.grain.other(3).patches(site.place(), 5.0 * height, 2);
                let is_in_copse =
                    roll < 1.5 * character.forest.sqrt() * smoothstep(0.4, 0.7, copse);
                is_in_copse || (roll < 0.8 && cover.is_hedged(site, 0.2 * height))
            }
            _ => false,
        }
    }

    /// Large trees may rise above the horizon only at the sides.
    fn spoils_view(&self, tree: &Tree) -> bool {
        let lens = self.lens;
        let size = tree.height / lens.unit;
        let off_middle = (tree.foot.x - lens.area.center().x).abs() / lens.unit;
        let rise = (tree.foot.y + tree.height - lens.horizon) / lens.unit;
        let largest = lerp(0.13, 0.3, smoothstep(0.2, 0.5, off_middle));
        size > largest || (size > 0.08 && rise > 0.03 + 0.5 * off_middle * off_middle)
    }

    /// Draws the `framing` trees, and the `others` behind them.
    pub fn plant(
        &self,
        framing: &[Tree],
        others: &[Tree],
        wood: &mut Wood,
        survey: &mut Survey,
        rng: &Rng,
    ) -> Result {
        let mut ranks = Ranks::new(self.surveyor, wood, survey, rng);
        let mut framing = framing.to_vec();
        framing.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        for tree in &framing {
            ranks.add(tree)?;
        }
        for tree in others {
            // A vignette's woods thin out toward its edge.
            let middle = tree.foot + Vec2::new(0.0, 0.5 * tree.height);
            if self.edge.strength(middle) > lerp(0.15, 0.7, tree.roll) && ranks.has_room_for(tree) {
                ranks.add(tree)?;
            }
        }
        ranks.finish();
        Ok(())
    }
}
