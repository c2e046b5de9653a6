//! The patch of ground that a group stands on, with its pebbles, grass and soil.
//!
//! Lengths are model units, in which a grown mushroom is about 1 high.

use std::ops::Range;

use super::{group::Group, incline::on_ground, pens::Assembly, silhouette::Part};
use crate::{
    Result,
    geom::{Point, Rect, Vec2, direction},
    nature::{
        litter::{GrassTuft, add_tuft, crumb, pebble, shadow_style, stone_style},
        mesh_builder::MeshBuilder,
    },
    random::{Noise, Rng},
    scene::{Mesh, Style},
};

/// How far the patch runs in front of the nearest mushroom.
const IN_FRONT: f64 = 0.13;
/// How far it runs behind the furthest.
const BEHIND: f64 = 0.24;
/// The least that it runs to the left of the group's middle.
const LEAST_LEFT: f64 = 0.3;
/// The least that it runs to the right, where the shadows fall.
const LEAST_RIGHT: f64 = 0.42;

/// The box round the patch of ground, in plan.
pub(super) fn extent(group: &Group) -> Rect {
    let footprints = group.footprints().into_iter();
    let covered = footprints.reduce(|a, b| a.union(b)).unwrap_or_default();
    let middle = group.front_view.center().x;
    let half_width = 0.5 * group.front_view.width();
    Rect {
        x0: middle - half_width.max(LEAST_LEFT),
        x1: middle + half_width.max(LEAST_RIGHT),
        y0: covered.y0 - IN_FRONT,
        y1: covered.y1 + BEHIND,
    }
}

/// Adds the ground under `group`. `amount` multiplies how much there is on it.
pub(super) fn add(assembly: &mut Assembly, group: &Group, amount: f64, rng: &Rng) -> Result {
    let patch = Patch::new(group, amount, rng);
    patch.add_surface(assembly)?;
    patch.add_pebbles(assembly, &mut rng.fork("pebbles"))?;
    patch.add_grass(assembly, &mut rng.fork("grass"))?;
    patch.add_soil(assembly, &mut rng.fork("soil"));
    Ok(())
}

/// Where a stem enters the ground, in plan.
struct Foot {
    center: Point,
    radius: f64,
}

struct Tuft {
    place: Point,
    /// The height of its tallest blade.
    height: f64,
}

/// A ragged oval of ground, and what already stands on it.
struct Patch {
    extent: Rect,
    amount: f64,
    edge: Noise,
    feet: Vec<Foot>,
    footprints: Vec<Rect>,
}

impl Patch {
    fn new(group: &Group, amount: f64, rng: &Rng) -> Self {
        let feet = group.bodies.iter().map(|body| Foot {
            center: Point::new(body.foot.x, body.foot.y),
            // A little way up, since the stem's silhouette starts on the axis.
            radius: body.radius_at(Part::Stem, 0.14),
        });
        Self {
            extent: extent(group),
            amount,
            edge: rng.fork("edge").noise(),
            feet: feet.collect(),
            footprints: group.footprints(),
        }
    }

    /// The place `out` of the way from the middle to the edge. `turns` is 0 on the right, 0.25 at
    /// the back and 0.75 in front.
    fn place(&self, turns: f64, out: f64) -> Point {
        let way = direction(360.0 * turns);
        // Squarer than an ellipse, to reach under those that stand at a corner.
        let fourth_powers = way.x * way.x * way.x * way.x + way.y * way.y * way.y * way.y;
        let squarer = 1.0 / fourth_powers.sqrt().sqrt();
        // The ends are ragged, and the front and back are smooth.
        let ragged = 0.9 + 0.2 * self.edge.fbm(way * 7.0, 2) * way.x.abs();
        let share = way * squarer * out * ragged;
        let x = 0.5 * share.x * self.extent.width();
        let y = 0.5 * share.y * self.extent.height();
        self.extent.center() + Vec2::new(x, y)
    }

    /// Whether a thing of this `radius` would be clear of every mushroom.
    fn is_free(&self, place: Point, radius: f64) -> bool {
        let mut feet = self.feet.iter();
        let is_clear_of_feet = feet.all(|foot| foot.center.distance(place) > foot.radius + radius);
        let is_covered = self.footprints.iter().any(|under| under.contains(place));
        is_clear_of_feet && !is_covered
    }

    /// The ground itself has no outline, and shows only by the shadows on it.
    fn add_surface(&self, assembly: &mut Assembly) -> Result {
        let mesh = Mesh::surface(360, 1, |turns, out| on_ground(self.place(turns, out)))?;
        let style = shadow_style(&assembly.pens.ground, assembly.is_negative);
        assembly.add_mesh(mesh, style);
        Ok(())
    }

    /// Pebbles lie in the front half, toward the edge.
    fn add_pebbles(&self, assembly: &mut Assembly, rng: &mut Rng) -> Result {
        /// How many are tried for each unit of the patch's width.
        const DENSITY: f64 = 7.0;
        const LARGEST_RADIUS: f64 = 0.04;
        /// In pen widths.
        const LEAST_RADIUS: f64 = 2.5;
        /// The least distance between two, across the page.
        const SPACING: f64 = 0.09;

        let mut places: Vec<Point> = Vec::new();
        for _ in 0..(self.amount * DENSITY * self.extent.width()) as usize {
            let place = self.place(rng.range(0.48, 1.02), rng.range(0.55, 1.0));
            let radius =
                (LARGEST_RADIUS * rng.range(0.3, 1)).max(LEAST_RADIUS * assembly.pen_width);
            let is_apart = places.iter().all(|p| (p.x - place.x).abs() > SPACING);
            // A pebble may be half as wide again as its radius.
            if is_apart && self.is_free(place, 1.5 * radius) {
                places.push(place);
                let mesh = pebble(on_ground(place), radius, rng)?;
                assembly.add_mesh(mesh, stone_style(&assembly.pens.ground));
            }
        }
        Ok(())
    }

    fn add_grass(&self, assembly: &mut Assembly, rng: &mut Rng) -> Result {
        /// A tuft has a blade for each this many pen widths of its height.
        const HEIGHT_PER_BLADE: f64 = 9.0;
        const MOST_BLADES: f64 = 5.0;

        let mut tufts = self.tufts_at_feet(rng);
        tufts.extend(self.scattered_tufts(rng));
        tufts.retain(|tuft| self.is_free(tuft.place, 0.01));

        let pen = &assembly.pens.ground;
        let mut blades = MeshBuilder::default();
        for Tuft { place, height } in tufts {
            let count =
                (height / (HEIGHT_PER_BLADE * assembly.pen_width)).clamp(2.0, MOST_BLADES) as usize;
            let tuft = GrassTuft {
                foot: on_ground(place),
                height,
                blades: count,
            };
            add_tuft(assembly, &mut blades, pen, tuft, rng);
        }
        assembly.add_mesh(blades.mesh()?, Style::blank());
        Ok(())
    }

    /// A low tuft on each side of each foot, a little in front of it.
    fn tufts_at_feet(&self, rng: &mut Rng) -> Vec<Tuft> {
        const HEADINGS: [f64; 2] = [215.0, 325.0];
        const GAP: f64 = 0.03;
        const HEIGHT: Range<f64> = 0.04..0.09;

        let mut tufts = Vec::new();
        for foot in &self.feet {
            for heading in HEADINGS {
                tufts.push(Tuft {
                    place: foot.center + direction(heading) * (foot.radius + GAP),
                    height: rng.range(HEIGHT.start, HEIGHT.end),
                });
            }
        }
        tufts
    }

    /// Tall tufts behind the group, and lower ones where they come round its sides.
    fn scattered_tufts(&self, rng: &mut Rng) -> Vec<Tuft> {
        /// How many are tried for each unit of the patch's width.
        const DENSITY: f64 = 11.0;
        const HEIGHT_BEHIND: Range<f64> = 0.09..0.32;
        const HEIGHT_IN_FRONT: Range<f64> = 0.09..0.15;

        let mut tufts = Vec::new();
        for _ in 0..(self.amount * DENSITY * self.extent.width()) as usize {
            let turns = rng.range(-0.12, 0.62);
            let place = self.place(turns, rng.range(0.45, 0.9));
            let heights = if (0.0..0.5).contains(&turns) {
                HEIGHT_BEHIND
            } else {
                HEIGHT_IN_FRONT
            };
            let height = rng.range(heights.start, heights.end);
            // Behind a stem, blades would read as part of it.
            let spread = 0.3 * height;
            let mut feet = self.feet.iter();
            if feet.all(|foot| (foot.center.x - place.x).abs() > foot.radius + spread) {
                tufts.push(Tuft { place, height });
            }
        }
        tufts
    }

    /// Dots and dashes, thickest in the middle.
    fn add_soil(&self, assembly: &mut Assembly, rng: &mut Rng) {
        /// There is a crumb for each this many square pen widths.
        const AREA_PER_CRUMB: f64 = 210.0;

        let pen_width = assembly.pen_width;
        let count = self.amount * self.extent.area() / (AREA_PER_CRUMB * pen_width * pen_width);
        for i in 0..count as usize {
            let turns = rng.unit();
            let out = rng.unit() * rng.unit().sqrt().sqrt();
            let place = on_ground(self.place(turns, out));
            crumb(assembly, &assembly.pens.ground, place, i, rng);
        }
    }
}
