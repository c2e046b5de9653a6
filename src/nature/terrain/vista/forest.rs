//! The trees of a vista. The nearest are models, and the rest are painted into the survey, where
//! they merge into dark masses with a toothed edge.

use super::{
    border::Edge,
    lens::Lens,
    survey::{Cell, Survey, Surveyor},
};
use crate::{
    Result,
    geom::{Affine, Lines, Point, Vec2, lerp, smoothstep},
    nature::{
        terrain::cover::{Grain, Material, Site},
        tree::{Capsule, Figure, Stencil, showing, Planting, TreeKind, Wood},
    },
    parallel,
    random::Rng,
    scene::DVec3,
};

struct Forest {
    /// The height of a tree, in sides of the country.
    height: f64,
    /// The distance between trees, in their own heights.
    spacing: f64,
    /// Far trees are enlarged to this many pen widths, until they would be under `vanishing`.
    smallest: f64,
    vanishing: f64,
    /// A taller tree in leaf may be drawn in the round, and a taller flat one hides the models behind.
    smallest_round: f64,
    largest_small: f64,
    /// The bare paper round a near tree.
    near_halo: f64,
    /// The time that trees in the round may take, in seconds for each square pen width of the page.
    plot_time: f64,
}

const FOREST: Forest = Forest {
    height: 0.0028,
    spacing: 0.5,
    smallest: 5.2,
    vanishing: 2.2,
    smallest_round: 38.0,
    largest_small: 30.0,
    near_halo: 1.5,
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
        while true_height > lens.metres(crate::tune("VANISH",FOREST.vanishing) * lens.pen_width, depth) {
            depths.push(depth);
            depth += crate::tune("SPACING",FOREST.spacing) * self.height_at(depth);
        }
        let mut trees = parallel::flat_map_indices(depths.len(), |row| {
            self.row(survey, row as i64, depths[row])
        });
        trees.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        trees
    }

    fn true_height(&self) -> f64 {
        crate::tune("TREEH", FOREST.height) * self.surveyor.cover.ground.side()
    }

    /// The usual height of a tree at `depth`, in metres.
    fn height_at(&self, depth: f64) -> f64 {
        let smallest = self
            .lens
            .metres(crate::tune("SMALLEST",FOREST.smallest) * self.lens.pen_width, depth);
        self.true_height().max(smallest)
    }

    fn row(&self, survey: &Survey, row: i64, depth: f64) -> Vec<Tree> {
        let lens = self.lens;
        let height = self.height_at(depth);
        let spacing = crate::tune("SPACING",FOREST.spacing) * height * lens.focal / depth;
        let last = (0.5 * lens.area.width() / spacing) as i64 + 1;
        let trees = (-last..=last).filter_map(|column| {
            let x = lens.area.center().x
                + (column as f64 + self.grain.roll(column, row) - 0.5) * spacing;
            let depth = depth + crate::tune("SPACING",FOREST.spacing) * height * self.grain.other(1).roll(column, row);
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

    /// Draws the `framing` trees, and the `others` behind them.
    pub fn plant(
        &self,
        framing: &[Tree],
        others: &[Tree],
        wood: &mut Wood,
        survey: &mut Survey,
        rng: &Rng,
    ) -> Result {
        let mut ranks = Ranks::new(self, wood, survey, rng);
        for tree in framing {
            ranks.add_near(tree)?;
        }
        for tree in others {
            // A vignette's woods thin out toward its edge.
            let middle = tree.foot + Vec2::new(0.0, 0.5 * tree.height);
            if self.edge.strength(middle) > lerp(0.15, 0.7, tree.roll) {
                ranks.add(tree)?;
            }
        }
        ranks.finish();
        Ok(())
    }
}

/// Trees that are drawn from near to far, each cut to what shows of it.
struct Ranks<'a> {
    forester: &'a Forester<'a>,
    wood: &'a mut Wood,
    survey: &'a mut Survey,
    rng: &'a Rng,
    /// In millimetres. The stencil and the strokes are in pen widths on the page.
    pen_width: f64,
    stencil: Stencil,
    /// The seconds of plotting that are left for trees in the round.
    time_left: f64,
    /// The strokes of the small trees, which are joined up at the end, and the nearest such tree.
    small_strokes: Lines,
    first_small: Option<Tree>,
}

impl<'a> Ranks<'a> {
    fn new(forester: &'a Forester, wood: &'a mut Wood, survey: &'a mut Survey, rng: &'a Rng) -> Self {
        let pen_width = forester.lens.pen_width;
        let page = forester.lens.area.scale_from_origin(1.0 / pen_width);
        Self {
            forester,
            wood,
            survey,
            rng,
            pen_width,
            stencil: Stencil::new(page),
            time_left: FOREST.plot_time * page.area(),
            small_strokes: Lines::new(),
            first_small: None,
        }
    }

    /// Adds a tree whole, and leaves it to the scene to hide.
    fn add_near(&mut self, tree: &Tree) -> Result {
        let planting = self.planting(tree);
        let body = self.wood.plant(&planting, &mut self.rng.fork(tree.roll))?;
        self.time_left -= tree.kind.plot_seconds(tree.height / self.pen_width);
        self.take_room(tree, &body, FOREST.near_halo);
        Ok(())
    }

    fn add(&mut self, tree: &Tree) -> Result {
        let size = tree.height / self.pen_width;
        let foot = tree.foot.to_vec2() / self.pen_width;
        let shoulder = lerp(crate::tune("SH0", 0.5), crate::tune("SH1", 0.68), smoothstep(6, 20, size));
        if self.is_hidden(tree, Point::new(foot.x, foot.y + shoulder * size)) {
            return Ok(());
        }
        // A rise of the land is not in the scene, so it can hide only what is cut here.
        let knee = self.survey.at(tree.foot + Vec2::new(0.0, 0.2 * tree.height));
        let stands_clear = !is_before(knee, tree) || knee.material == Some(Material::Turf);
        let is_round = tree.kind != TreeKind::Spruce && size > FOREST.smallest_round;
        if is_round && stands_clear && self.time_left > 0.0 {
            return self.add_near(tree);
        }

        let planting = self.planting(tree);
        let mut figure = self.wood.figure(&planting, &mut self.rng.fork(tree.roll))?;
        figure.strokes = showing(&figure.strokes, &|point| self.is_hidden(tree, point + foot));
        if size > FOREST.largest_small {
            self.wood.add_figure(&planting, &figure);
        } else {
            let strokes = figure.strokes.iter().map(|stroke| stroke.translate(foot));
            self.small_strokes.extend(strokes);
            self.first_small.get_or_insert(*tree);
        }
        let halo = lerp(crate::tune("H0", 0.0), crate::tune("H1", 0.9), smoothstep(6, 24, size));
        self.take_room(tree, &figure.body, halo);
        Ok(())
    }

    /// Adds the small trees as one drawing, in which neighbours share a stroke.
    fn finish(self) {
        let Some(tree) = self.first_small else {
            return;
        };
        // It stands before the backdrop, however far off its trees are.
        let farthest = 0.5 * self.forester.surveyor.cover.ground.side();
        let planting = self.planting(&Tree {
            foot: Point::ZERO,
            depth: tree.depth.min(farthest),
            ..tree
        });
        let figure = Figure {
            strokes: self.small_strokes.merge(crate::tune("JOIN", 2.5)).into_iter().collect(),
            body: Vec::new(),
        };
        self.wood.add_figure(&planting, &figure);
    }

    fn planting(&self, tree: &Tree) -> Planting {
        let lens = self.forester.lens;
        let haze = self.forester.surveyor.haze(tree.depth);
        let sunlit = crate::tune("SUN", 0.3) * (1.0 - tree.shade) * tree.roll;
        Planting {
            kind: tree.kind,
            foot: lens.in_scene(tree.foot, tree.depth),
            height: lens.metres(tree.height, tree.depth),
            pen_width: lens.metres(lens.pen_width, tree.depth),
            toward_eye: DVec3::NEG_Y,
            haze: lerp(haze, 1, sunlit),
        }
    }

    /// Whether nearer trees or land hide a point of `tree`, in pen widths on the page.
    fn is_hidden(&self, tree: &Tree, point: Point) -> bool {
        let on_page = (point.to_vec2() * self.pen_width).to_point();
        self.stencil.is_taken(point) || is_before(self.survey.at(on_page), tree)
    }

    /// Keeps later trees `halo` pen widths from the `body` of `tree`, and clears the land behind it.
    fn take_room(&mut self, tree: &Tree, body: &[Capsule], halo: f64) {
        let pen_width = self.pen_width;
        let foot = tree.foot.to_vec2() / pen_width;
        for capsule in body {
            let placed = Capsule::new(capsule.from + foot, capsule.to + foot, capsule.radius);
            self.stencil.take(placed.widened(halo));
            let cleared = placed.widened(crate::tune("CLEAR", 0.3));
            let window = cleared.bounds().scale_from_origin(pen_width);
            self.survey.paint(window, |point, cell| {
                if !is_before(cell, tree) && cleared.contains((point.to_vec2() / pen_width).to_point()) {
                    cell.material = Some(Material::Forest);
                    cell.tone = f64::NAN;
                }
            });
        }
        self.paint_reflection(tree, body);
    }

    /// Darkens the water below a tree that stands near it.
    fn paint_reflection(&mut self, tree: &Tree, body: &[Capsule]) {
        const TONE: f64 = 0.7;

        let below = self.survey.at(tree.foot - Vec2::new(0.0, 0.8 * tree.height));
        if !below.is_water() {
            return;
        }
        let pen_width = self.pen_width;
        let grain = self.forester.grain;
        let waterline = self.forester.lens.y_of(below.height, tree.depth);
        let mirrored_foot = Vec2::new(tree.foot.x, 2.0 * waterline - tree.foot.y);
        let mirror = Affine::translate(mirrored_foot) * Affine::scale_non_uniform(pen_width, -pen_width);
        let sway = 0.06 * tree.height;
        for capsule in body {
            let radius = capsule.radius * pen_width;
            let image = Capsule::new(mirror * capsule.from, mirror * capsule.to, radius);
            self.survey.paint(image.bounds().inflate(sway, 0.0), |point, cell| {
                let ripple = grain.at(0.0, point.y / (1.5 * pen_width));
                if cell.is_water() && image.contains(point + Vec2::new(sway * ripple, 0.0)) {
                    cell.tone = cell.tone.max(TONE + 0.2 * ripple);
                }
            });
        }
    }
}

/// Whether land is in front of `tree`, by more than its crown reaches.
fn is_before(land: &Cell, tree: &Tree) -> bool {
    land.depth < 0.97 * tree.depth
}
