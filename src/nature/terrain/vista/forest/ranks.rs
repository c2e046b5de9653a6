//! Drawing trees from near to far, each cut to what shows of it.
//!
//! The trees of one rank touch, and make one dark mass. A band of bare paper lies between its
//! skyline and the next rank, as mist does in an engraving.

use super::{
    super::{
        cell::{Cell, Survey},
        survey::Surveyor,
    },
    tree::{Tree, reroll},
};
use crate::{
    Result,
    geom::{Affine, Lines, Point, Vec2, lerp, smoothstep},
    nature::{
        terrain::cover::{Grain, Material},
        tree::{Capsule, Figure, Planting, Stencil, TreeKind, Wood, showing},
    },
    random::Rng,
    scene::DVec3,
};

/// A rank ends this many times as far off as it begins.
const RANK: f64 = 1.3;
/// A lower tree has no blank behind it in the scene, and may share a stroke with its neighbours.
const LARGEST_SMALL: f64 = 30.0;
/// The time that trees in the round may take to plot, in seconds for each square pen width.
const PLOT_TIME: f64 = 0.004;

/// The bare paper round a tree's body, in pen widths. Below zero, what is behind touches the tree.
struct Gaps {
    /// To the other trees of its rank, by its distance.
    far_lit: f64,
    far_shaded: f64,
    middle: f64,
    near: f64,
    /// What is added to those in an open drawing.
    open: f64,
    /// To the trees of the next rank.
    far_mist: f64,
    near_mist: f64,
    /// The least to the strokes of land and sky.
    land: f64,
}

const GAPS: Gaps = Gaps {
    far_lit: 1.0,
    far_shaded: 0.3,
    middle: -0.55,
    near: 0.6,
    open: 1.7,
    far_mist: 0.8,
    near_mist: 2.8,
    land: -0.2,
};

/// Unless it is a tree's own, a length is in pen widths, and a point is in pen widths on the page.
pub(super) struct Ranks<'a> {
    surveyor: &'a Surveyor<'a>,
    wood: &'a mut Wood,
    survey: &'a mut Survey,
    rng: &'a Rng,
    ripples: Grain,
    /// In millimetres.
    pen_width: f64,
    stencil: Stencil,
    /// The depth at which this rank ends, and the mist that will then lie round its trees.
    rank_end: f64,
    mist: Vec<Capsule>,
    /// The seconds that are left for trees in the round.
    time_left: f64,
    /// The strokes of the small trees, and the nearest such tree.
    small_strokes: Lines,
    first_small: Option<Tree>,
}

impl<'a> Ranks<'a> {
    pub fn new(
        surveyor: &'a Surveyor,
        wood: &'a mut Wood,
        survey: &'a mut Survey,
        rng: &'a Rng,
    ) -> Self {
        let pen_width = surveyor.lens.pen_width;
        let page = surveyor.lens.area.scale_from_origin(1.0 / pen_width);
        Self {
            surveyor,
            wood,
            survey,
            rng,
            ripples: Grain::new(&mut rng.fork("reflections")),
            pen_width,
            stencil: Stencil::new(page),
            rank_end: 0.0,
            mist: Vec::new(),
            time_left: PLOT_TIME * page.area(),
            small_strokes: Lines::new(),
            first_small: None,
        }
    }

    /// Whether enough of `tree` would show. The smaller it is, the more of it must.
    pub fn has_room_for(&self, tree: &Tree) -> bool {
        let size = self.size(tree);
        let share = lerp(0.35, 0.72, smoothstep(5, 16, size)) - 0.2 * self.wood.openness();
        !self.is_hidden(tree, Point::new(0.0, share * size) + self.foot(tree))
    }

    /// Adds a tree, which is no nearer than the last.
    pub fn add(&mut self, tree: &Tree) -> Result {
        if tree.depth > self.rank_end {
            self.end_rank();
            self.rank_end = RANK * tree.depth;
        }
        let planting = self.planting(tree);
        let rng = &mut self.rng.fork(tree.roll);
        let body = if self.suits_the_round(tree) {
            self.time_left -= tree.kind.plot_seconds(self.size(tree));
            self.wood.plant(&planting, rng)?
        } else {
            let figure = self.wood.figure(&planting, rng)?;
            self.add_flat(tree, &figure);
            figure.body
        };
        self.take_room(tree, &body);
        self.paint_reflection(tree, &body);
        Ok(())
    }

    /// Adds the small trees as one drawing.
    pub fn finish(mut self) {
        /// Strokes whose ends are no further apart are joined.
        const WIDEST_GAP: f64 = 2.5;

        self.end_rank();
        let Some(tree) = self.first_small else {
            return;
        };
        let planting = self.planting(&Tree {
            foot: Point::ZERO,
            ..tree
        });
        let figure = Figure {
            strokes: self.small_strokes.merge(WIDEST_GAP).into_iter().collect(),
            body: Vec::new(),
        };
        self.wood.add_figure(&planting, &figure);
    }

    fn size(&self, tree: &Tree) -> f64 {
        tree.height / self.pen_width
    }

    fn foot(&self, tree: &Tree) -> Vec2 {
        tree.foot.to_vec2() / self.pen_width
    }

    fn planting(&self, tree: &Tree) -> Planting {
        let lens = self.surveyor.lens;
        // It stands before the backdrop, however far off it is.
        let depth = tree.depth.min(0.9 * self.surveyor.cover.ground.side());
        Planting {
            kind: tree.kind,
            foot: lens.in_scene(tree.foot, depth),
            height: lens.metres(tree.height, depth),
            pen_width: lens.metres(self.pen_width, depth),
            toward_eye: DVec3::NEG_Y,
            haze: lerp(self.surveyor.haze(tree.depth), 1, self.bleaching(tree)),
        }
    }

    /// The share of its tone that a small tree loses in the sun. It gives a wooded hill its form.
    fn bleaching(&self, tree: &Tree) -> f64 {
        const IN_A_LEAFY_WOOD: f64 = 0.5;
        const ELSEWHERE: f64 = 0.12;

        let is_in_a_wood = self.survey.at(tree.foot).material == Some(Material::Forest);
        let most = if is_in_a_wood && tree.kind != TreeKind::Spruce {
            IN_A_LEAFY_WOOD
        } else {
            ELSEWHERE
        };
        most * (1.0 - tree.shade) * smoothstep(60, 20, self.size(tree))
    }

    /// Of the land, only the bank is in the scene, so a tree behind a rise has to be cut here.
    fn suits_the_round(&self, tree: &Tree) -> bool {
        let knee = self
            .survey
            .at(tree.foot + Vec2::new(0.0, 0.2 * tree.height));
        let stands_clear = !is_before(knee, tree) || knee.material == Some(Material::Turf);
        tree.kind.is_round_at(self.size(tree)) && stands_clear && self.time_left > 0.0
    }

    fn add_flat(&mut self, tree: &Tree, figure: &Figure) {
        /// The blank is this much narrower than the body, so as to spare the trees that touch it.
        const SPARE: f64 = 0.75;

        let foot = self.foot(tree);
        let strokes = showing(&figure.strokes, &|point| self.is_hidden(tree, point + foot));
        if self.size(tree) > LARGEST_SMALL {
            let body = figure
                .body
                .iter()
                .map(|capsule| capsule.widened(-SPARE))
                .collect();
            self.wood
                .add_figure(&self.planting(tree), &Figure { strokes, body });
        } else {
            self.small_strokes
                .extend(strokes.iter().map(|stroke| stroke.translate(foot)));
            self.first_small.get_or_insert(*tree);
        }
    }

    /// Whether nearer trees or land hide a point of `tree`.
    fn is_hidden(&self, tree: &Tree, point: Point) -> bool {
        let land = self.survey.at(Affine::scale(self.pen_width) * point);
        self.stencil.is_taken(point) || is_before(land, tree)
    }

    /// Keeps later trees, and the strokes of land and sky, out of the `body` of `tree`.
    fn take_room(&mut self, tree: &Tree, body: &[Capsule]) {
        let size = self.size(tree);
        // Far trees stand apart, the more so in the sun, which pales their wood.
        let far_gap = lerp(GAPS.far_lit, GAPS.far_shaded, tree.shade);
        let near_gap = lerp(GAPS.middle, GAPS.near, smoothstep(30, 120, size));
        let opening = GAPS.open * self.wood.openness() * lerp(1, 0.6, smoothstep(5, 30, size));
        let gap = lerp(far_gap, near_gap, smoothstep(5, 12, size)) + opening;
        let mist = lerp(GAPS.far_mist, GAPS.near_mist, smoothstep(4, 40, size));
        // Mist of one width would read as an outline.
        let mist = mist * lerp(0.45, 1.35, reroll(tree.roll, 53.0));
        for capsule in body {
            let placed = capsule.moved(self.foot(tree));
            self.stencil.take(placed.widened(gap));
            self.mist.push(placed.widened(mist));
            self.paint(placed.widened(gap.max(GAPS.land)), &|cell| {
                if !is_before(cell, tree) {
                    cell.material = Some(Material::Forest);
                    cell.tone = f64::NAN;
                }
            });
        }
    }

    fn end_rank(&mut self) {
        for capsule in std::mem::take(&mut self.mist) {
            self.stencil.take(capsule);
            let nearest = self.rank_end;
            self.paint(capsule, &|cell| {
                if cell.material == Some(Material::Forest) && cell.depth > nearest {
                    cell.tone = f64::NAN;
                }
            });
        }
    }

    /// Changes the cells of the survey that are in `capsule`.
    fn paint(&mut self, capsule: Capsule, change: &dyn Fn(&mut Cell)) {
        let window = capsule.bounds().scale_from_origin(self.pen_width);
        let in_pen_widths = Affine::scale(1.0 / self.pen_width);
        self.survey.paint(window, |point, cell| {
            if capsule.contains(in_pen_widths * point) {
                change(cell);
            }
        });
    }

    /// Darkens the water below a tree that stands near it.
    fn paint_reflection(&mut self, tree: &Tree, body: &[Capsule]) {
        const TONE: f64 = 0.7;

        let below = self
            .survey
            .at(tree.foot - Vec2::new(0.0, 0.8 * tree.height));
        if !below.is_water() {
            return;
        }
        let pen_width = self.pen_width;
        let grain = self.ripples;
        let waterline = self.surveyor.lens.y_of(below.height, tree.depth);
        let mirrored_foot = Vec2::new(tree.foot.x, 2.0 * waterline - tree.foot.y);
        let mirror =
            Affine::translate(mirrored_foot) * Affine::scale_non_uniform(pen_width, -pen_width);
        let sway = 0.06 * tree.height;
        for capsule in body {
            let radius = capsule.radius * pen_width;
            let image = Capsule::new(mirror * capsule.from, mirror * capsule.to, radius);
            self.survey
                .paint(image.bounds().inflate(sway, 0.0), |point, cell| {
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
