//! The trees of a vista. The nearest are models, and the rest are painted into the survey, where
//! they merge into dark masses with a toothed edge.

use super::{
    border::Edge,
    lens::Lens,
    survey::{Cell, Survey, Surveyor},
};
use crate::{
    Result,
    geom::{Point, Rect, Vec2, lerp, smoothstep},
    nature::{
        terrain::cover::{Grain, Material, Raster, Site},
        tree::{Planting, TreeKind, Wood},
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
    /// Trees of this many pen widths may be models.
    smallest_model: f64,
    /// The time that models may take to plot, in seconds for each square pen width of the picture.
    plot_time: f64,
}

const FOREST: Forest = Forest {
    height: 0.0028,
    spacing: 0.5,
    smallest: 7.0,
    vanishing: 2.2,
    smallest_model: 22.0,
    plot_time: 0.004,
};

/// A tree as it stands on the page.
#[derive(Clone, Copy)]
pub(super) struct Tree {
    pub kind: TreeKind,
    pub foot: Point,
    /// In millimetres.
    pub height: f64,
    pub depth: f64,
    /// That of the land where it stands, from 0 to 1.
    pub shade: f64,
    /// A random number of its own, from 0 to 1.
    pub roll: f64,
}

impl Tree {
    fn is_conifer(&self) -> bool {
        matches!(self.kind, TreeKind::Spruce | TreeKind::Pine)
    }

    fn half_width(&self) -> f64 {
        let spread = if self.is_conifer() {
            0.46
        } else {
            self.kind.spread()
        };
        0.5 * spread * self.height
    }

    fn bounds(&self) -> Rect {
        let Point { x, y } = self.foot;
        let reach = 1.2 * self.half_width();
        Rect::new(x - reach, y, x + reach, y + self.height)
    }

    /// The tone of its crown at `point`, if that is in the crown.
    fn tone_at(&self, point: Point, grain: Grain) -> Option<f64> {
        let across = (point.x - self.foot.x) / self.half_width();
        let up = (point.y - self.foot.y) / self.height;
        if !(0.0..1.0).contains(&up) {
            return None;
        }
        let own = 100.0 * self.roll;
        if self.is_conifer() {
            let tiers = 1.0 + 0.3 * grain.at(own + across.signum(), 13.0 * up);
            let half_width = (1.03 - up) * tiers;
            let lit = smoothstep(0.1, -0.5, across / half_width) * smoothstep(0.85, 0.55, up);
            let tone = lerp(1.0, lerp(0.2, 0.7, self.shade), lit);
            return (across.abs() < half_width).then_some(tone);
        }
        let offset = Vec2::new(across, (up - 0.48) / 0.5);
        let lumps = grain.at(own + 2.6 * offset.x, 2.6 * offset.y);
        let lit = smoothstep(-0.2, 0.5, 0.8 * offset.y - 0.6 * offset.x + 0.5 * lumps);
        let tone = lerp(0.98, lerp(0.08, 0.5, self.shade), lit);
        let rim = smoothstep(0.78, 0.95, offset.length() - 0.16 * lumps);
        (offset.length() < 0.95 + 0.16 * lumps).then_some(tone.max(0.6 * rim))
    }
}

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
        parallel::flat_map_indices(depths.len(), |row| {
            self.row(survey, row as i64, depths[row])
        })
    }

    fn true_height(&self) -> f64 {
        knob!("TREEH", FOREST.height) * self.surveyor.cover.ground.side()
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
        let kind = cover.tree_kind(&site, (roll * 977.0).fract());
        let stature =
            lerp(0.65, 1.25, (roll * 131.0).fract()) * if kind.spread() > 0.6 { 0.7 } else { 1.0 };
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

    /// Plants the `framing` trees and the nearest of the `others` as models, and paints the rest.
    pub fn plant(
        &self,
        framing: &[Tree],
        others: &[Tree],
        wood: &mut Wood,
        survey: &mut Survey,
        rng: &Rng,
    ) -> Result {
        let lens = self.lens;
        let pen_width = lens.pen_width;
        let mut time_left =
            knob!("TREET", FOREST.plot_time) * lens.area.area() / (pen_width * pen_width);
        let mut hidden = Raster::from_fn(lens.area, 2.0 * survey.step, |_| false);
        for tree in framing {
            time_left -= tree.kind.plot_seconds(tree.height / pen_width);
            self.plant_model(tree, wood, rng)?;
        }
        let mut painted = Vec::new();
        for tree in others {
            let size = tree.height / pen_width;
            let top = tree.foot + Vec2::new(0.0, 0.85 * tree.height);
            if *hidden.at(top) || self.edge.strength(tree.foot) < 0.4 {
                continue;
            }
            // Only the bank can hide a model, so a tree behind a rise of the land is painted.
            let low = survey.at(tree.foot + Vec2::new(0.0, 0.2 * tree.height));
            let stands_clear = low.depth > tree.depth || low.material == Some(Material::Turf);
            if stands_clear && size > knob!("MODEL", FOREST.smallest_model) && time_left > 0.0 {
                time_left -= tree.kind.plot_seconds(size);
                self.plant_model(tree, wood, rng)?;
                hidden.paint(tree.bounds(), |point, is_hidden| {
                    *is_hidden |= tree.tone_at(point, self.grain).is_some();
                });
            } else {
                painted.push(tree);
            }
            self.paint_reflection(tree, survey);
        }
        for tree in painted {
            self.paint(tree, survey);
        }
        Ok(())
    }

    fn plant_model(&self, tree: &Tree, wood: &mut Wood, rng: &Rng) -> Result {
        let lens = self.lens;
        let foot = lens.in_scene(tree.foot, tree.depth);
        let planting = Planting {
            kind: tree.kind,
            foot,
            height: lens.metres(tree.height, tree.depth),
            pen_width: lens.metres(lens.pen_width, tree.depth),
            toward_eye: -foot.with_z(0.0),
            haze: self.surveyor.haze(tree.depth),
        };
        wood.plant(&planting, &mut rng.fork(tree.roll))
    }

    fn paint(&self, tree: &Tree, survey: &mut Survey) {
        let clearness = 1.0 - self.surveyor.haze(tree.depth);
        let way = if tree.is_conifer() {
            Vec2::new(0.0, 1.0)
        } else {
            Vec2::new(0.8, 1.0)
        };
        survey.paint(tree.bounds(), |point, cell| {
            if cell.depth < tree.depth {
                return;
            }
            if let Some(tone) = tree.tone_at(point, self.grain) {
                *cell = Cell {
                    material: Some(Material::Forest),
                    depth: tree.depth,
                    tone: tone * clearness,
                    way,
                    ..*cell
                };
            }
        });
    }

    /// Darkens the water below a tree that stands near it.
    fn paint_reflection(&self, tree: &Tree, survey: &mut Survey) {
        let lens = self.lens;
        let below = survey.at(tree.foot - Vec2::new(0.0, 0.8 * tree.height));
        if !below.is_water() {
            return;
        }
        let waterline = lens.y_of(below.height, tree.depth);
        let bounds = tree.bounds();
        let window = Rect::new(
            bounds.x0,
            2.0 * waterline - bounds.y1,
            bounds.x1,
            2.0 * waterline - bounds.y0,
        );
        survey.paint(window, |point, cell| {
            let ripple = self.grain.at(0.0, point.y / (1.5 * lens.pen_width));
            let mirrored = Point::new(
                point.x + 0.06 * tree.height * ripple,
                2.0 * waterline - point.y,
            );
            if cell.is_water() && tree.tone_at(mirrored, self.grain).is_some() {
                cell.tone = cell.tone.max(0.7 + 0.2 * ripple);
            }
        });
    }
}
