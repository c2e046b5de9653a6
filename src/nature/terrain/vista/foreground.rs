//! The knoll on which the eye stands, with the rocks and trees that frame the view.
//!
//! It is far finer than the country's grid, so it is composed on the page, from a lower corner.

use std::ops::Range;

use super::{
    border::Edge,
    boulder::Boulder,
    forest::Tree,
    standpoint::NEAREST,
    survey::{Cell, Survey, Surveyor},
};
use crate::{
    Result,
    drawing::Pen,
    geom::{Point, Rect, Vec2, lerp, smoothstep},
    nature::{
        pick::Pick,
        terrain::cover::{Grain, Material},
        tree::TreeKind,
    },
    random::Rng,
    scene::{DVec3, Scene},
};

/// One way to furnish the foreground. Lengths are in sides of the picture.
struct Setting {
    /// How often it is chosen in wooded country, and in bare.
    wooded_weight: f64,
    bare_weight: f64,
    /// The height of the bank at the edge of the picture.
    height: Range<f64>,
    /// How far across the picture it reaches, as a share of the width.
    reach: Range<f64>,
    boulders: usize,
    boulder_radius: Range<f64>,
    /// A boulder's height over its width.
    boulder_shape: Range<f64>,
    trees: usize,
    /// The height of the tallest tree, as a share of the room above its foot.
    tree_height: Range<f64>,
}

const SETTINGS: [Setting; 4] = [
    // Tall trees at one side.
    Setting {
        wooded_weight: 4.0,
        bare_weight: 0.3,
        height: 0.12..0.2,
        reach: 0.55..1.0,
        boulders: 7,
        boulder_radius: 0.03..0.08,
        boulder_shape: 0.55..0.8,
        trees: 3,
        tree_height: 0.6..0.92,
    },
    // A heap of boulders, with young trees behind.
    Setting {
        wooded_weight: 3.0,
        bare_weight: 1.0,
        height: 0.18..0.28,
        reach: 0.6..0.9,
        boulders: 15,
        boulder_radius: 0.035..0.12,
        boulder_shape: 0.6..0.9,
        trees: 2,
        tree_height: 0.3..0.5,
    },
    // A crag.
    Setting {
        wooded_weight: 1.2,
        bare_weight: 3.0,
        height: 0.32..0.48,
        reach: 0.35..0.5,
        boulders: 16,
        boulder_radius: 0.04..0.1,
        boulder_shape: 1.0..1.7,
        trees: 1,
        tree_height: 0.3..0.5,
    },
    // A low, stony shore.
    Setting {
        wooded_weight: 1.0,
        bare_weight: 2.0,
        height: 0.11..0.17,
        reach: 0.9..1.4,
        boulders: 16,
        boulder_radius: 0.025..0.085,
        boulder_shape: 0.5..0.8,
        trees: 0,
        tree_height: 0.3..0.5,
    },
];

/// A rock as it lies on the page.
struct Rock {
    center: Point,
    /// Half its width and height.
    radii: Vec2,
    depth: f64,
}

pub(super) struct Foreground<'a> {
    surveyor: &'a Surveyor<'a>,
    edge: Edge,
    setting: &'static Setting,
    /// The lower corner in which the bank is highest.
    corner: Point,
    /// From the corner to the foot of the bank, and to its top.
    size: Vec2,
    /// The depth of the bank, in metres.
    pub depth: f64,
    grain: Grain,
    rng: Rng,
}

impl<'a> Foreground<'a> {
    pub fn new(surveyor: &'a Surveyor, edge: Edge, rng: &Rng) -> Self {
        let lens = surveyor.lens;
        let ground = surveyor.cover.ground;
        let mut rng = rng.fork("foreground");
        let character = ground.country.character();
        let is_wooded = character.forest > 0.12 && lens.station.eye.z < character.tree_line;
        let weights = SETTINGS.each_ref().map(|setting| {
            let weight = if is_wooded {
                setting.wooded_weight
            } else {
                setting.bare_weight
            };
            // Soft country has no crags.
            let is_crag = setting.boulder_shape.start >= 1.0;
            (
                setting,
                if is_crag && character.rockiness < 0.3 {
                    0.0
                } else {
                    weight
                },
            )
        });
        let setting = rng.weighted(&weights).copied().unwrap_or(&SETTINGS[0]);

        // The bank stands across the picture from the peak, to balance it.
        let is_on_left = lens.station.offset_of(lens.station.peak) > 0.0;
        let inset = if edge.is_vignette() { 0.09 } else { 0.0 };
        let area = lens.area.inflate(
            -inset * lens.area.width(),
            -0.6 * inset * lens.area.height(),
        );
        let reach = setting.reach.pick(&mut rng) * area.width();
        let height = setting.height.pick(&mut rng) * area.height().min(1.1 * lens.unit);
        Self {
            surveyor,
            edge,
            setting,
            corner: Point::new(if is_on_left { area.x0 } else { area.x1 }, area.y0),
            size: Vec2::new(if is_on_left { reach } else { -reach }, height),
            depth: 0.7 * NEAREST * ground.side(),
            grain: Grain::new(&mut rng),
            rng,
        }
    }

    /// The y of the top of the bank, at a share `t` of the way from the corner to its foot.
    fn crest(&self, t: f64) -> f64 {
        let fall = 1.0 - 0.45 * t - 0.75 * t * t.max(0.0);
        self.corner.y + self.size.y * (fall + 0.14 * self.grain.clouds(4.0 * t, 0.0, 3))
    }

    /// Paints the bank: dark, rough grass with a few lights.
    pub fn paint_bank(&self, survey: &mut Survey) {
        let lens = self.surveyor.lens;
        let stroke = Material::Turf.stroke();
        survey.paint(lens.area, |point, cell| {
            if point.y > self.corner.y + 1.4 * self.size.y {
                return;
            }
            let at = point.to_vec2() / lens.unit;
            let blades = self.grain.at(point.x / (2.0 * lens.pen_width), 0.0)
                * self.grain.at(30.0 * at.x, 3.0).max(0.0);
            let top =
                self.crest((point.x - self.corner.x) / self.size.x) + 0.018 * lens.unit * blades;
            if point.y > top {
                return;
            }
            let tufts = self.grain.other(1).clouds(12.0 * at.x, 34.0 * at.y, 3);
            let lean = self.grain.other(2).at(28.0 * at.x, 20.0 * at.y);
            let lit =
                smoothstep(0.0, 0.4, tufts) * smoothstep(0.0, 0.03 * lens.unit, top - point.y);
            *cell = Cell {
                material: Some(Material::Turf),
                depth: self.depth,
                height: f64::NAN,
                tone: lerp(stroke.shaded, stroke.lit, lit),
                shade: 1.0,
                way: Vec2::new(0.15 + 0.45 * lean, 1.0),
            };
        });
    }

    /// The trees that frame the view. The tallest is outermost.
    pub fn trees(&self) -> Vec<Tree> {
        let lens = self.surveyor.lens;
        let cover = self.surveyor.cover;
        let rng = &mut self.rng.fork("trees");
        let site = cover.ground.site(lens.station.place(), 1.0);
        let is_bare = cover.ground.country.character().forest <= 0.12;
        let mut tallness = self.setting.tree_height.pick(rng);
        let mut inward = rng.range(0.04, 0.11) * lens.unit;
        let mut trees = Vec::new();
        for number in 0..self.setting.trees {
            let kind = match cover.tree_kind(&site, rng.unit()) {
                _ if is_bare && number > 0 => break,
                _ if is_bare => TreeKind::Pine,
                kind => kind,
            };
            let t = inward / self.size.x.abs();
            let foot = Point::new(
                self.corner.x + t * self.size.x,
                self.crest(t) - 0.025 * lens.unit,
            );
            // A broad crown must not fill the picture.
            let height = (tallness * (lens.area.y1 - foot.y)).min(0.42 * lens.unit / kind.spread());
            trees.push(Tree {
                kind,
                foot,
                height,
                depth: self.depth * (0.8 + 0.04 * number as f64),
                shade: 0.5,
                roll: rng.unit(),
            });
            inward += height * kind.spread() * rng.range(0.3, 0.5);
            tallness *= rng.range(0.5, 0.75);
        }
        trees
    }

    /// Adds the boulders of the bank, and the stones that lie beyond it.
    pub fn add_rocks(&self, scene: &mut Scene, survey: &mut Survey, pen: &Pen) -> Result {
        let lens = self.surveyor.lens;
        // They are lit more from the front than the land, so that each has a white top.
        let sun =
            (lens.way_in_scene(self.surveyor.cover.sun) + DVec3::new(0.0, -0.4, 0.5)).normalize();
        let mut rocks = self.boulders();
        rocks.extend(self.stones(survey));
        for (number, rock) in rocks.iter().enumerate() {
            if self
                .edge
                .strength(rock.center - Vec2::new(0.0, 0.6 * rock.radii.y))
                < 0.6
            {
                continue;
            }
            cast_shadow(survey, rock);
            let half_width = lens.metres(rock.radii.x, rock.depth);
            let half_height = lens.metres(rock.radii.y, rock.depth);
            let radii = DVec3::new(half_width, 0.8 * half_width, half_height);
            let center = lens.in_scene(rock.center, rock.depth);
            let boulder = Boulder::new(center, radii, &mut self.rng.fork(number));
            boulder.add_to(scene, sun, rock.radii.x / lens.pen_width, self.edge, pen)?;
        }
        Ok(())
    }

    /// The lower a boulder lies, the nearer and larger it is.
    fn boulders(&self) -> Vec<Rock> {
        let unit = self.surveyor.lens.unit;
        let setting = self.setting;
        let rng = &mut self.rng.fork("boulders");
        let is_soft = self.surveyor.cover.ground.country.character().rockiness < 0.3;
        let count = if is_soft { 3 } else { setting.boulders };
        let mut rocks: Vec<Rock> = Vec::new();
        for _ in 0..20 * count {
            let t = rng.range(0.0, 0.92);
            let up = rng.unit().sqrt();
            let center = Point::new(
                self.corner.x + t * self.size.x,
                lerp(self.corner.y, self.crest(t), up),
            );
            let altitude = (center.y - self.corner.y) / self.size.y;
            let largeness = (1.0 - 0.55 * altitude)
                * (1.0 - 0.5 * t)
                * (1.0 - 0.8 * rocks.len() as f64 / count as f64);
            let radius = unit
                * lerp(
                    setting.boulder_radius.start,
                    setting.boulder_radius.end,
                    1.4 * largeness,
                );
            let radii = Vec2::new(radius, radius * setting.boulder_shape.pick(rng));
            let is_crowded = rocks
                .iter()
                .any(|rock| rock.center.distance(center) < 0.55 * (rock.radii.x + radius));
            if !is_crowded && rocks.len() < count {
                let depth = self.depth * lerp(0.25, 0.68, altitude.clamp(0.0, 1.0));
                rocks.push(Rock {
                    center,
                    radii,
                    depth,
                });
            }
        }
        rocks
    }

    /// Stones on the near meadows and in the shallows, in a few groups.
    fn stones(&self, survey: &Survey) -> Vec<Rock> {
        let lens = self.surveyor.lens;
        let ground = self.surveyor.cover.ground;
        let rng = &mut self.rng.fork("stones");
        let mut rocks = Vec::new();
        for _ in 0..(90.0 * ground.country.character().rockiness) as usize {
            let below_horizon = rng.range(0.1, 0.6);
            let offset = Vec2::new(rng.range(-0.75, 0.75), -below_horizon);
            let radius = lens.unit * below_horizon * rng.range(0.03, 0.085);
            let foot = Point::new(lens.area.center().x, lens.horizon) + offset * lens.unit;
            let cell = survey.at(foot);
            let is_near = (1.5 * self.depth..0.06 * ground.side()).contains(&cell.depth);
            let is_grouped = self.grain.other(3).at(4.0 * offset.x, 10.0 * offset.y) > 0.1;
            if lens.area.contains(foot) && is_near && is_grouped && radius > 3.0 * lens.pen_width {
                rocks.push(Rock {
                    center: foot + Vec2::new(0.0, 0.1 * radius),
                    radii: Vec2::new(radius, 0.6 * radius),
                    depth: 0.97 * cell.depth,
                });
            }
        }
        rocks
    }
}

/// Darkens the ground under a rock and to its right, or the water that mirrors it.
fn cast_shadow(survey: &mut Survey, rock: &Rock) {
    let radii = Vec2::new(1.35 * rock.radii.x, 0.5 * rock.radii.y);
    let center = rock.center + Vec2::new(0.35 * rock.radii.x, -0.55 * rock.radii.y);
    let window = Rect::from_center_size(center, (2.0 * radii).to_size());
    survey.paint(window, |point, cell| {
        let offset = Vec2::new(
            (point.x - center.x) / radii.x,
            (point.y - center.y) / radii.y,
        );
        if cell.material == Some(Material::Turf) || cell.depth < 1.5 * rock.depth {
            cell.tone = lerp(cell.tone, 0.95, smoothstep(1.0, 0.6, offset.length()));
        }
    });
}
