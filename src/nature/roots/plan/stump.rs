//! Trunks that run side by side down a stump, as its buttresses, and then part.

use super::{
    site::Site,
    start::{Layout, Start, across},
};
use crate::{
    geom::{Point, Polyline, Vec2, direction, lerp},
    nature::pick::{Between, Pick, jitter},
    nature::roots::{
        crown::{Crown, CutFace, Shoot},
        parameters::Trunk,
    },
    random::Rng,
};

/// A stump with more sky than this share of the page is cut low, and sprouts.
const SPROUTING_SKY: f64 = 0.25;
/// The share of that sky which the stump itself may then take.
const LOW_CUT: f64 = 0.58;
/// How flat the sawn face looks from the side: its height over its width.
const FORESHORTENING: f64 = 0.3;
/// How far the face reaches above and below its centre, lobes and all, in radii.
const FACE_HALF_HEIGHT: f64 = 0.36;

/// The part above the ground.
struct Stump {
    /// Its middle, on the ground.
    foot: Point,
    /// The centre of its sawn face.
    top: Point,
    radius: f64,
}

pub(super) fn arrange(site: &Site, trunks: Vec<Trunk>, rng: &mut Rng) -> Layout {
    let count = trunks.len();
    let width = site.area.width();
    let sprouts = site.sky > SPROUTING_SKY;
    let foot = site.choose_foot(site.area.center().x, width, rng);
    let headroom = (site.area.y1 - foot.y) * if sprouts { LOW_CUT } else { 1.0 };

    let girth = site.plant.choose_girth(count, rng);
    let mut starts: Vec<Start> = trunks
        .into_iter()
        .map(|trunk| site.start(trunk, foot, width, girth))
        .collect();
    let radius = bind_together(&mut starts, width, headroom);
    let stump = Stump::new(foot, radius, headroom, rng);

    let fan = site.plant.fan.pick(rng);
    for (i, start) in starts.iter_mut().enumerate() {
        let side = across(i, count);
        start.heading += side * fan + jitter(site.plant.lean, rng);
        stump.lead_down(start, side, site);
        // Buttresses toward the sides lie further back, which rounds the stump.
        start.depth = side.abs() + rng.range(0.0, 0.45);
    }

    let mut crowns = vec![Crown::Cut(CutFace {
        center: stump.top,
        radius,
        squash: FORESHORTENING,
    })];
    if sprouts {
        crowns.push(Crown::Shoot(stump.shoot(rng)));
    }
    Layout { starts, crowns }
}

/// Gives the radius of the stump that the trunks make, and thins them if that must be cut down to
/// suit the page's `width` or the `headroom`.
fn bind_together(starts: &mut [Start], width: f64, headroom: f64) -> f64 {
    // The share of its width that each trunk adds. Neighbours overlap, so no daylight shows.
    const PACKING: f64 = 0.52;
    // The greatest radius, as a share of each.
    const MOST_OF_WIDTH: f64 = 0.22;
    const MOST_OF_HEADROOM: f64 = 0.72;

    let side_by_side: f64 = starts.iter().map(Start::half_width).sum();
    let natural = starts
        .iter()
        .map(Start::half_width)
        .fold(PACKING * side_by_side, f64::max);
    let radius = natural
        .min(MOST_OF_WIDTH * width)
        .min(MOST_OF_HEADROOM * headroom);
    for start in starts {
        start.trunk.girth *= (radius / natural).min(1.0).sqrt();
    }
    radius
}

impl Stump {
    fn new(foot: Point, radius: f64, headroom: f64, rng: &mut Rng) -> Self {
        // Both as shares of the headroom.
        const MOST_LEAN: f64 = 0.08;
        const HEIGHT: Between = 0.85..=1.0;

        let x = foot.x + headroom * jitter(MOST_LEAN, rng);
        let y = foot.y - FACE_HALF_HEIGHT * radius + headroom * HEIGHT.pick(rng);
        Self {
            foot,
            top: Point::new(x, y),
            radius,
        }
    }

    /// Leads a trunk from the sawn face down to a knee in the ground, and out along its heading.
    /// `side` is its place across the stump, from -1 to 1.
    fn lead_down(&self, start: &mut Start, side: f64, site: &Site) {
        // How far the knee is below the ground, in radii.
        const MIDDLE_KNEE: f64 = 0.4;
        const OUTER_KNEE: f64 = 0.1;
        // How far the lead goes on past the knee, in radii.
        const SHIN: f64 = 0.9;
        // A trunk is sized to go this far past the edge of the bed, and curls there.
        const OVERSHOOT: f64 = 1.08;
        // The least room that it is sized for, in depths of the bed.
        const LEAST_REACH: f64 = 0.55;

        let offset = Vec2::new(side * (self.radius - start.half_width()).max(0.0), 0.0);
        let head = self.top + offset;
        let knee_depth = self.radius * lerp(MIDDLE_KNEE, OUTER_KNEE, side.abs());
        let knee = self.foot + offset - Vec2::new(0.0, knee_depth);
        let end = knee + direction(start.heading) * (SHIN * self.radius);

        let curve = Polyline::b_spline([head, head.lerp(knee, 0.5), knee, end], 3, 0.01);
        start.lead = curve.spaced(2.0 * site.pen_width).points().to_vec();
        start.reach = site.sagging_reach(end, start).max(LEAST_REACH) * OVERSHOOT;
    }

    /// New growth from the near rim, on one side or the other.
    fn shoot(&self, rng: &mut Rng) -> Shoot {
        // How far the foot is from the middle, in radii.
        const OUT: f64 = 0.78;
        // In degrees from upright.
        const LEAN: Between = 25.0..=45.0;

        let side = rng.sign();
        Shoot {
            foot: self.top + Vec2::new(OUT * side, -FACE_HALF_HEIGHT) * self.radius,
            lean: side * LEAN.pick(rng),
        }
    }
}
