//! A small tree in leaf: a few lobes, each scalloped in the light and hatched in the shade.

use super::{
    figure::{Capsule, Figure, Look},
    stencil::Stencil,
};
use crate::{
    geom::{Point, Rect, Vec2, direction, heading, lerp, smoothstep},
    nature::{
        pick::jitter,
        tree::{
            form::{Form, GOLDEN_ANGLE},
            kind::Leafage,
        },
    },
    random::Rng,
};

/// An oval clump of leaves.
struct Lobe {
    center: Point,
    radii: Vec2,
    /// The share of its width that is hatched.
    shaded: f64,
}

pub(super) fn figure(form: &Form, leafage: &Leafage, look: &Look) -> Figure {
    let rng = &mut form.rng("lobes");
    let size = look.size;
    let lobes = lobes(form, leafage, look, rng);
    if let [crown] = &lobes[..] {
        // The pen goes up the trunk, and on into the crown.
        let mut figure = crown.figure(look, rng);
        let trunk = [Point::new(0.0, -0.5), crown.at(Vec2::new(0.0, -0.8))];
        figure.strokes[0] = [&trunk, figure.strokes[0].points()].concat().into();
        return figure;
    }

    let mut stencil = Stencil::new(Rect::new(-size, 0.0, size, size));
    let mut figure = Figure::default();
    for lobe in lobes {
        stencil.lay(lobe.figure(look, rng), &mut figure);
    }
    stencil.lay(limbs(form, size), &mut figure);
    figure
}

/// From front to back. The smallest crowns are one lobe.
fn lobes(form: &Form, leafage: &Leafage, look: &Look, rng: &mut Rng) -> Vec<Lobe> {
    /// A crown of less area is one lobe.
    const LEAST_PARTED: f64 = 75.0;

    let size = look.size;
    let crown = Vec2::new(form.radius, 0.5 * (1.0 - form.clearance)) * size;
    let area = std::f64::consts::PI * crown.x * crown.y;
    let shaded = (leafage.tone + 0.38) * (1.0 - look.haze);
    if area < LEAST_PARTED {
        return vec![Lobe {
            center: form.on_axis(form.height_at(0.5), size),
            radii: crown,
            shaded: (shaded + jitter(0.1, rng)).min(1.0),
        }];
    }

    let radius = 2.0 + 0.65 * leafage.radius * size + 0.05 * crown.x;
    let tallness = leafage.plumpness.sqrt();
    let radii = Vec2::new((radius / tallness).min(0.8 * crown.x), radius * tallness);
    let overlap = 1.75 / leafage.spacing;
    let count = (overlap * crown.x * crown.y / (radii.x * radii.y)).ceil();
    let first_turn = rng.range(0, 360);
    let mut lobes = Vec::new();
    for i in 0..count as usize {
        // A sunflower's spiral, whose middle is nearest to the eye.
        let place =
            direction(first_turn + GOLDEN_ANGLE * i as f64) * ((i as f64 + 0.5) / count).sqrt();
        let margin = 0.7 * radii.y / crown.y;
        let share = 0.5 + 0.5 * place.y * (1.0 - margin).max(0.0);
        let fullness = form.radius_at(share) / form.radius / (1.0 - 0.5 * place.y * place.y).sqrt();
        let aside = place.x * (crown.x * fullness - 0.55 * radii.x).max(0.0);
        let light = 0.7 * place.x * look.lit_side + 0.7 * place.y;
        lobes.push(Lobe {
            center: form.on_axis(form.height_at(share), size) + (aside, 0.0),
            radii: radii * rng.range(0.85, 1.15),
            shaded: (shaded - 0.45 * light + jitter(0.1, rng)).clamp(0.2, 1.0),
        });
    }
    lobes
}

impl Lobe {
    fn figure(&self, look: &Look, rng: &mut Rng) -> Figure {
        let light = Vec2::new(0.62 * look.lit_side, 0.78);
        // On dark paper it is the lit part that is hatched.
        let mut points = if look.is_negative {
            self.hatching(
                -light,
                0.85 - 0.5 * self.shaded,
                look.pitch(self.shaded.max(0.7)),
                rng,
            )
        } else {
            self.hatching(light, self.shaded, look.pitch(0.92), rng)
        };
        let is_open = self.shaded < 0.9 || look.is_negative;
        if is_open {
            let last = points
                .last()
                .map_or(Vec2::ZERO, |&point| point - self.center);
            points.extend(self.scallops(light, last.cross(light).signum(), rng));
        }
        let radius = self.radii.x.min(self.radii.y);
        let half = self.radii - Vec2::new(radius, radius);
        Figure {
            strokes: vec![points.into()],
            body: vec![Capsule::new(
                self.center - half,
                self.center + half,
                radius + 0.9,
            )],
        }
    }

    /// A zigzag with ragged ends, which goes a `share` of the way across `toward` one side.
    fn hatching(&self, toward: Vec2, share: f64, pitch: f64, rng: &mut Rng) -> Vec<Point> {
        let step = pitch / self.mean_radius();
        let mut points = Vec::new();
        let mut side = rng.sign();
        let mut along = -1.0 + 0.3 * step;
        while along < 2.0 * share - 1.0 {
            let half_chord = f64::sqrt(1.0 - along * along) * rng.range(0.75, 1.2);
            let end = toward * along + toward.turn_90() * (side * half_chord);
            // The turn is blunt, so that the passes lie side by side.
            points.push(self.at(end - toward * (0.3 * step)));
            points.push(self.at(end + toward * (0.3 * step)));
            side = -side;
            along += step;
        }
        points
    }

    /// Small arcs round the edge that faces the `light`, counter-clockwise if `sense` is 1.
    fn scallops(&self, light: Vec2, sense: f64, rng: &mut Rng) -> Vec<Point> {
        /// The width of an arc, in pen widths.
        const WIDTH: f64 = 3.2;
        /// The share of the way along an arc, and how far it bulges there.
        const ARC: [(f64, f64); 3] = [(0.0, -0.5), (0.25, 0.45), (0.7, 0.5)];

        let half_span = lerp(125, 55, smoothstep(0.1, 0.9, self.shaded));
        let count = (2.0 * f64::to_radians(half_span) * self.mean_radius() / WIDTH).ceil();
        let first = heading(light) - sense * half_span;
        let step = 2.0 * sense * half_span / count;
        let mut points = Vec::new();
        for arc in 0..count as usize {
            let height = rng.range(0.7, 1.6) / self.mean_radius().max(3.0);
            for (share, bulge) in ARC {
                let turn = direction(first + (arc as f64 + share) * step);
                points.push(self.at(turn * (0.95 + bulge * height)));
            }
        }
        points.push(self.at(direction(first + count * step) * 0.85));
        points
    }

    fn mean_radius(&self) -> f64 {
        self.radii.x.midpoint(self.radii.y)
    }

    /// A point of the lobe, from its place in a disc of radius 1.
    fn at(&self, place: Vec2) -> Point {
        self.center + Vec2::new(place.x * self.radii.x, place.y * self.radii.y)
    }
}

/// The trunk, as two lines that part into limbs. They lie together on a slender tree.
fn limbs(form: &Form, size: f64) -> Figure {
    let half_width = (0.5 * form.habit.wood.girth * size - 0.2).clamp(0.2, 0.6);
    let foot = Point::new(0.0, -0.5);
    let fork = form.on_axis(0.65 * form.clearance, size);
    let heart = form.on_axis(form.height_at(0.6), size);
    let limb = Vec2::new(0.5 * form.radius * size, 0.0);
    let aside = Vec2::new(half_width, 0.0);
    let flare = aside * 1.5;
    let stroke = vec![
        heart - limb,
        fork - aside,
        foot - flare,
        foot + flare,
        fork + aside,
        heart + limb,
    ];
    Figure {
        strokes: vec![stroke.into()],
        body: vec![Capsule::new(foot + (0.0, 1.0), heart, 0.9)],
    }
}
