//! What makes trunks that stand side by side read as one stump: bark, and furrows that die out.

use crate::{
    geom::{Lines, Point, smoothstep},
    grow::Bark,
    nature::roots::{crown::Crown, plan::Plan},
    random::Rng,
};

/// Where a stump stands.
pub(super) struct Stump {
    /// The centre of its sawn face.
    top: Point,
    radius: f64,
    ground_level: f64,
}

impl Stump {
    /// The stump of a plan, if it has one with bark.
    pub fn of(plan: &Plan) -> Option<Self> {
        match plan.crowns.first() {
            Some(Crown::Cut(face)) if plan.site.plant.has_bark => Some(Self {
                top: face.center,
                radius: face.radius,
                ground_level: plan.site.bed().y1,
            }),
            _ => None,
        }
    }

    /// Bark covers the stump, fades out along the roots, and is darker toward the right.
    pub fn bark(&self, p: Point) -> Bark {
        // Distances from the stump's axis above the ground, in radii.
        const FULL_TO: f64 = 0.5;
        const GONE_BY: f64 = 3.3;

        let on_axis = Point::new(self.top.x, p.y.max(self.ground_level));
        let distance = p.distance(on_axis);
        let across = (p.x - self.top.x) / self.radius;
        Bark {
            cover: smoothstep(GONE_BY * self.radius, FULL_TO * self.radius, distance),
            darkness: smoothstep(-0.7, 0.9, across),
        }
    }

    /// The `edges` of a root, with those between buttresses breaking up as they climb the stump.
    pub fn break_furrows(&self, edges: &Lines, shade: f64, rng: &mut Rng) -> Lines {
        // Edges further from the axis than this, in radii, are the stump's own sides.
        const SIDES_FROM: f64 = 0.8;
        // How far below the top furrows are whole, and nearly gone, in radii.
        const WHOLE_AT: f64 = 1.9;
        const GONE_AT: f64 = 0.3;
        // How many breaks there are in a radius.
        const BREAKS_ACROSS: f64 = 9.0;
        const BREAKS_UP: f64 = 2.5;

        let radius = self.radius;
        let breaks = rng.noise();
        edges.keep_points(|p, _| {
            let is_furrow = (p.x - self.top.x).abs() < SIDES_FROM * radius;
            if !is_furrow {
                return true;
            }
            let fading = shade * smoothstep(WHOLE_AT * radius, GONE_AT * radius, self.top.y - p.y);
            let noise = breaks.at((BREAKS_ACROSS * p.x / radius, BREAKS_UP * p.y / radius));
            1.0 + noise >= 1.25 * fading
        })
    }
}
