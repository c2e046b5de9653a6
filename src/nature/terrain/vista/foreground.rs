//! The rocks and trees that stand on the terrace, and frame the view.

use super::{
    border::Edge,
    boulder::Boulder,
    cell::Survey,
    forest::Tree,
    lens::NEAREST,
    setting::{Setting, Way},
    shadow::{self, Standing},
    survey::Surveyor,
    terrace::Terrace,
};
use crate::{
    Result,
    drawing::Pen,
    geom::{Point, Vec2, lerp, smoothstep},
    nature::{pick::Pick, tree::TreeKind},
    random::Rng,
    scene::{DVec3, Scene},
};

/// Country with less forest than this has no more than a lone pine in the foreground.
const BARE: f64 = 0.17;
/// A smaller rock is left out. This is its radius, in pen widths.
const SMALLEST_ROCK: f64 = 3.5;
/// The widest crown of a tall tree and of one in the grove, in sides of the picture.
const WIDEST_CROWN: f64 = 0.4;
const WIDEST_IN_GROVE: f64 = 0.13;

/// A rock as it lies on the page.
struct Rock {
    foot: Point,
    /// Half its width and height.
    radii: Vec2,
    depth: f64,
}

impl Rock {
    fn center(&self) -> Point {
        self.foot + Vec2::new(0.0, 0.45 * self.radii.y)
    }
}

pub(super) struct Foreground<'a> {
    surveyor: &'a Surveyor<'a>,
    edge: Edge,
    setting: &'static Setting,
    pub terrace: Terrace<'a>,
    rng: Rng,
}

impl<'a> Foreground<'a> {
    pub fn new(surveyor: &'a Surveyor, edge: Edge, rng: &Rng) -> Self {
        let lens = surveyor.lens;
        let ground = surveyor.cover.ground;
        let mut rng = rng.fork("foreground");
        let setting = Setting::choose(ground, lens.station.prospect, &mut rng);
        let depth = 0.7 * NEAREST * ground.side();
        Self {
            surveyor,
            edge,
            setting,
            terrace: Terrace::new(lens, edge, setting, depth, &mut rng),
            rng,
        }
    }

    /// The trees that frame the view, from near to far. None grows in the snow.
    pub fn trees(&self) -> Vec<Tree> {
        let character = self.surveyor.cover.ground.country.character();
        if self.surveyor.lens.station.eye.z > character.snow_line || character.forest == 0.0 {
            return Vec::new();
        }
        let mut trees = self.tall_trees();
        if character.forest < BARE {
            trees.truncate(1);
        } else {
            trees.extend(self.grove());
        }
        trees.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        trees
    }

    /// The tallest is outermost.
    fn tall_trees(&self) -> Vec<Tree> {
        let lens = self.surveyor.lens;
        let rng = &mut self.rng.fork("tall trees");
        let mut tallness = self.setting.trees.height.pick(rng);
        let mut x = rng.range(0.76, 0.9);
        let mut trees = Vec::new();
        for _ in 0..self.setting.trees.tall {
            let plot = Vec2::new(x, self.terrace.brow(x) * rng.range(0.6, 0.92));
            let room = self.edge.heart().y1 - self.terrace.on_page(plot).y;
            let tree = self.tree(plot, tallness * room, WIDEST_CROWN, rng);
            let width = tree.height * tree.kind.spread();
            x -= rng.range(0.6, 1.0) * width / lens.area.width();
            tallness *= rng.range(0.55, 0.75);
            trees.push(tree);
            // One broad crown is frame enough.
            if width > 0.9 * WIDEST_CROWN * lens.unit {
                break;
            }
        }
        trees
    }

    /// A row along the brow, lowest in the middle, where it opens on the view.
    fn grove(&self) -> Vec<Tree> {
        let unit = self.surveyor.lens.unit;
        let rng = &mut self.rng.fork("grove");
        let opening = rng.range(-0.45, 0.1);
        let mut trees = Vec::new();
        for _ in 0..self.setting.trees.grove {
            let from_opening = rng.sign() * rng.range(0.02, 1.0).sqrt();
            let x = lerp(opening, from_opening.signum(), from_opening.abs());
            let plot = Vec2::new(x, self.terrace.brow(x) - rng.range(0.0, 0.08));
            let height = unit * lerp(0.09, 0.25, from_opening * from_opening) * rng.range(0.7, 1.2);
            let tree = self.tree(plot, height, WIDEST_IN_GROVE, rng);
            if self.terrace.off_course(plot).abs() > 1.2 {
                trees.push(tree);
            }
        }
        trees
    }

    /// A tree at a place in the plot, `height` mm high unless its crown would be over `widest`.
    fn tree(&self, plot: Vec2, height: f64, widest: f64, rng: &mut Rng) -> Tree {
        let lens = self.surveyor.lens;
        let cover = self.surveyor.cover;
        let site = cover.ground.site(lens.station.place(), 1.0);
        let kind = match cover.tree_kind(&site, rng.unit()) {
            _ if cover.ground.country.character().forest < BARE => TreeKind::Pine,
            kind => kind,
        };
        let mut foot = self.terrace.on_page(plot);
        let height = height
            .min(widest * lens.unit / kind.spread())
            .max(lens.pen_width);
        if self.edge.is_vignette() {
            // There is no frame to cut the crown off.
            let reach = (0.62 * kind.spread() * height).min(0.5 * lens.area.width());
            foot.x = foot.x.max(lens.area.x0 + reach).min(lens.area.x1 - reach);
            foot.y = foot.y.min(self.terrace.brow_above(foot).y);
        }
        Tree {
            kind,
            foot,
            height,
            depth: self.terrace.depth_at(plot.y),
            shade: 0.5,
            roll: rng.unit(),
        }
    }

    pub fn add_rocks(&self, scene: &mut Scene, survey: &mut Survey, pen: &Pen) -> Result {
        /// Rocks are lit more from the front and above than the land, so that each has a white top.
        const LIFT: DVec3 = DVec3::new(-0.25, -0.3, 0.5);

        let lens = self.surveyor.lens;
        let sun = (lens.way_in_scene(self.surveyor.cover.sun) + LIFT).normalize();
        for (number, rock) in self.rocks().iter().enumerate() {
            let size = rock.radii.x / lens.pen_width;
            let is_in_the_air =
                survey.at(rock.foot).height.is_finite() && !survey.at(rock.foot).is_water();
            if size < SMALLEST_ROCK || is_in_the_air || !self.edge.holds(rock.center(), rock.radii)
            {
                continue;
            }
            let standing = Standing {
                foot: rock.foot,
                half_width: rock.radii.x,
                height: 1.3 * rock.radii.y,
                depth: rock.depth,
            };
            shadow::cast(survey, &standing);
            shadow::mirror(survey, &standing);

            let half_width = lens.metres(rock.radii.x, rock.depth);
            let half_height = lens.metres(rock.radii.y, rock.depth);
            let radii = DVec3::new(half_width, 0.7 * half_width, half_height);
            let center = lens.in_scene(rock.center(), rock.depth);
            let rng = &mut self.rng.fork(number);
            let wear = self.setting.rocks.wear * rng.range(0.3, 1.0);
            let boulder = Boulder::new(center, radii, wear, rng);
            boulder.add_to(scene, sun, size, self.edge, pen)?;
        }
        Ok(())
    }

    /// The great rocks come first, and ever smaller ones find room among them.
    fn rocks(&self) -> Vec<Rock> {
        /// How many places are tried for each rock.
        const TRIES: usize = 60;

        let wanted = &self.setting.rocks;
        let rng = &mut self.rng.fork("rocks");
        let rockiness = self.surveyor.cover.ground.country.character().rockiness;
        let count = (wanted.count * lerp(0.15, 1.0, rockiness)) as usize;
        let greatest = wanted.radius.pick(rng) * lerp(0.4, 1.0, smoothstep(0.1, 0.6, rockiness));

        let mut rocks: Vec<Rock> = Vec::new();
        for number in 0..count {
            let rng = &mut rng.fork(number);
            let is_great = number < wanted.great;
            let share = if is_great {
                rng.range(0.75, 1.0)
            } else {
                lerp(0.17, 0.6, rng.unit() * rng.unit().sqrt())
            };
            let found = (0..TRIES).find_map(|_| {
                let plot = Vec2::new(rng.range(-1, 1), rng.range(-0.08, 0.95));
                let radius = greatest * share * (1.0 - 0.75 * plot.y) * self.surveyor.lens.unit;
                // Those in the stream are half under water.
                let shown = lerp(
                    0.6,
                    1.0,
                    smoothstep(0.7, 1.2, self.terrace.off_course(plot).abs()),
                );
                let rock = Rock {
                    foot: self.terrace.on_page(plot),
                    radii: Vec2::new(radius, shown * radius * wanted.shape.pick(rng)),
                    depth: self.terrace.depth_at(plot.y),
                };
                let has_room = rocks.iter().all(|other| {
                    other.center().distance(rock.center()) > 0.6 * (other.radii.x + radius)
                });
                (rng.chance(self.stoniness(plot, is_great)) && has_room).then_some(rock)
            });
            rocks.extend(found);
        }
        rocks
    }

    /// How likely a rock is at a place in the plot. The great lie at the heavy side, and the small
    /// along the stream or the shore.
    fn stoniness(&self, plot: Vec2, is_great: bool) -> f64 {
        let beyond_brow = plot.y - self.terrace.brow(plot.x);
        let off_course = self.terrace.off_course(plot).abs();
        let heaviness = smoothstep(-0.1, 0.8, plot.x);
        match self.setting.way {
            _ if is_great && (beyond_brow > -0.03 || off_course < 1.1) => 0.0,
            Some(_) if is_great => heaviness * smoothstep(0.45, 0.0, plot.y),
            None if is_great => heaviness,
            Some(_) if beyond_brow > 0.0 => 0.0,
            Some(Way::Stream) if off_course < 0.9 => 0.05,
            Some(Way::Stream) => smoothstep(1.8, 1.1, off_course) + 0.2 * heaviness,
            Some(Way::Path) => 0.3 * smoothstep(1.3, 1.6, off_course) * (0.2 + heaviness),
            None if beyond_brow > 0.0 => 0.25 * smoothstep(0.3, 0.1, beyond_brow),
            None => smoothstep(-0.3, 0.0, beyond_brow),
        }
    }
}
