//! A tree that is too small for shading: one stroke, which climbs the trunk and scribbles the crown.

use super::{
    form::Form,
    kind::Cover,
    parts::{Corner, Parts},
    sight::Sight,
};
use crate::{
    geom::{Vec2, direction, lerp},
    nature::pick::jitter,
    random::Rng,
    scene::{DVec3, Line3},
};

/// Adds the stroke, and a blank shape behind it.
pub(super) fn add(parts: &mut Parts, form: &Form, sight: &Sight) {
    let rng = &mut form.rng("stroke");
    let outline = Outline::new(form, sight);
    let mut stroke = vec![Vec2::new(0.0, -0.5 * sight.pen_width)];
    match form.habit.cover {
        Cover::Tiers => stroke.extend(outline.spire(rng)),
        Cover::Clumps(_) => stroke.extend(outline.mop(rng)),
        Cover::Bare => stroke.extend(outline.snag(rng)),
    }
    let line = Line3::new(stroke.into_iter().map(|point| outline.in_space(point)));
    parts.lines.push(line.lift(sight.pen_width));
    if !matches!(form.habit.cover, Cover::Bare) {
        outline.add_blank(parts);
    }
}

/// The tree as it lies on the page, with its foot at the origin.
struct Outline<'a> {
    form: &'a Form,
    sight: &'a Sight,
    /// The heights of the bottom and the top of the crown.
    bottom: f64,
    top: f64,
}

impl<'a> Outline<'a> {
    fn new(form: &'a Form, sight: &'a Sight) -> Self {
        // From above, the crown is foreshortened, but some of its depth shows as height.
        let middle = form.height_at(0.5);
        let half_height = Vec2::new((1.0 - middle) * sight.up.z, form.radius * sight.up.y).length();
        Self {
            form,
            sight,
            bottom: (middle * sight.up.z - half_height).max(0.0),
            top: middle * sight.up.z + half_height,
        }
    }

    /// The point that is a `share` of the way up the crown, and `aside` from -1 to 1 across it.
    fn at(&self, share: f64, aside: f64) -> Vec2 {
        let axis = self.form.axis_at(self.form.height_at(share));
        // The pen's own width makes up the rest.
        let radius = (self.form.radius_at(share) - 0.25 * self.sight.pen_width).max(0.0);
        Vec2::new(axis + aside * radius, lerp(self.bottom, self.top, share))
    }

    /// The drawing stands upright, stretched to make up for being seen from above.
    fn in_space(&self, point: Vec2) -> DVec3 {
        let upright = self.sight.up.z.max(0.5);
        let toward_eye = self.sight.toward_eye * (point.y * self.sight.up.y / upright);
        self.sight.raise(point) + toward_eye
    }

    /// The distance between the passes of the pen, which opens out as the tone weakens.
    fn pitch(&self, pen_widths: f64) -> f64 {
        pen_widths * self.sight.pen_width / lerp(0.45, 1, self.sight.strength)
    }

    /// Tiers that droop from the trunk to each side in turn, and then the leader.
    fn spire(&self, rng: &mut Rng) -> Vec<Vec2> {
        let step = self.pitch(1.05) / (self.top - self.bottom);
        let mut side = rng.sign();
        let mut points = vec![self.at(0.05, 0.0)];
        let mut share = 0.08;
        while share < 0.8 {
            let mut tip = self.at(share, side * rng.range(0.7, 1.25));
            let axis = self.at(share + 0.5 * step, 0.0);
            let reach = (tip.x - axis.x).abs();
            tip.y -= 0.4 * reach * (1.0 - share);
            points.push(tip);
            if reach > 1.2 * self.sight.pen_width {
                points.push(axis);
            }
            side = -side;
            share += step * rng.range(0.8, 1.2);
        }
        points.push(self.at(share.min(0.86), 0.0));
        points.push(self.at(1.0, 0.0));
        points
    }

    /// Slanting passes that fill the shaded side, and then a lobed edge round the lit one.
    fn mop(&self, rng: &mut Rng) -> Vec<Vec2> {
        /// The passes stop this far across a crown of radius 1, from its middle toward the light.
        const SHADED_TO: f64 = 0.4;

        let radii = self.at(0.5, 1.0) - self.at(0.0, 0.0);
        let step = self.pitch(0.7) / radii.x.midpoint(radii.y);
        let mut points = vec![self.at(0.0, 0.0)];
        let mut side = 1.0;
        let mut toward_light = -0.9;
        while toward_light < SHADED_TO {
            let half_chord = (1.0_f64 - toward_light * toward_light).sqrt();
            points.push(self.on_mop(toward_light, side * half_chord * rng.range(0.75, 1.15)));
            side = -side;
            toward_light += step * rng.range(0.8, 1.2);
        }

        let corners = (1.1 / step).max(2.0) as usize;
        for i in 0..=corners {
            let turn = direction(side * lerp(-65, 70, i as f64 / corners as f64));
            let reach = if i % 2 == 0 { rng.range(1, 1.1) } else { rng.range(0.7, 0.9) };
            points.push(self.on_mop(turn.x * reach, turn.y * reach));
        }
        points
    }

    /// A point of a round crown, from its place in a disc of radius 1 that is turned to the light.
    fn on_mop(&self, toward_light: f64, across: f64) -> Vec2 {
        let light = Vec2::new(0.6 * self.sight.lit_side(), 0.8);
        let place = light * toward_light + light.turn_90() * across;
        self.at(0.5 + 0.5 * place.y, 0.0) + Vec2::new(place.x * self.form.radius, 0.0)
    }

    /// A trunk, with a limb drawn out and back to each side.
    fn snag(&self, rng: &mut Rng) -> Vec<Vec2> {
        let mut side = rng.sign();
        let mut points = Vec::new();
        for share in [0.0, 0.2, 0.45] {
            let fork = self.at(share, jitter(0.1, rng));
            let elbow = self.at(share + 0.15, side * 0.5);
            let tip = self.at(share + rng.range(0.35, 0.5), side * 0.85);
            points.extend([fork, elbow, tip, elbow, fork]);
            side = -side;
        }
        points.push(self.at(1.0, 0.0));
        points
    }

    fn add_blank(&self, parts: &mut Parts) {
        const RIM: [(f64, f64); 7] = [
            (0.0, 1.0),
            (0.35, 1.15),
            (0.75, 1.2),
            (1.0, 0.0),
            (0.75, -1.2),
            (0.35, -1.15),
            (0.0, -1.0),
        ];
        let rim = RIM.map(|(share, aside)| self.blank_corner(share, aside));
        parts.blanks.add_fan(self.blank_corner(0.4, 0.0), &rim);
    }

    fn blank_corner(&self, share: f64, aside: f64) -> Corner {
        Corner {
            at: self.in_space(self.at(share, aside)),
            tone: 0.0,
            heading: 0.0,
        }
    }
}
