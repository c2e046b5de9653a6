//! The pot, its soil, and the ground that it stands on. Lengths are model units.

use std::ops::Range;

use super::{
    guides::Guides,
    pens::Assembly,
    pot_shape::{LIP, PotShape},
};
use crate::{
    Result,
    geom::Polyline,
    nature::{assembly::fractions, litter, pick::Pick},
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Mesh, Style, bounds, toward},
};

/// The radius of a pot, unless the roots or the hanging stems need another.
const RADIUS: Range<f64> = 0.125..0.15;
/// The least room between the roots and the wall.
const ROOT_ROOM: f64 = 0.05;
/// A plant whose stems drop this far below the soil gets a tall pot.
const HANGING: f64 = 0.1;

/// The patch of ground. Lengths are in the pot's radii.
struct Ground {
    /// The half-axes of an ellipse.
    size: DVec3,
    /// How far its middle is from the pot's, toward the shadow.
    offset: DVec3,
    /// The mean share of the ellipse that the shadow may fall on, and how much that varies.
    edge: f64,
    raggedness: f64,
    /// How closely its edge wavers.
    edge_frequency: f64,
    /// The direction of each pebble in degrees, and how far it may be from that.
    pebble_angles: [f64; 3],
    pebble_jitter: Range<f64>,
    /// How far out a pebble is, as a share of the ellipse.
    pebble_distance: Range<f64>,
    pebble_radius: Range<f64>,
    /// There is a crumb for each so many square pen widths in the square of the pot's radius.
    crumb_area: f64,
    /// The share of the ellipse that crumbs lie in.
    crumb_reach: f64,
}

const GROUND: Ground = Ground {
    size: DVec3::new(2.3, 1.35, 0.0),
    offset: DVec3::new(0.5, 0.15, 0.0),
    edge: 0.88,
    raggedness: 0.25,
    edge_frequency: 5.0,
    pebble_angles: [200.0, 320.0, 335.0],
    pebble_jitter: -7.0..7.0,
    pebble_distance: 0.62..0.88,
    pebble_radius: 0.05..0.11,
    crumb_area: 22.0,
    crumb_reach: 0.95,
};

/// Multiplies a radius, to reach just past it.
const JUST_PAST: f64 = 1.02;

pub(super) struct Pot {
    /// The middle of the soil's surface.
    middle: DVec3,
    radius: f64,
    height: f64,
    /// As (radius, height above the soil).
    profile: Polyline,
}

impl Pot {
    /// A pot round the roots of the guides, tall enough that what hangs from it clears the ground.
    pub fn under(guides: &Guides, rng: &mut Rng) -> Self {
        let (low, high) = root_bounds(guides);
        let middle = low.midpoint(high).with_z(0.0);
        let mut radius = RADIUS.pick(rng).max(0.5 * low.distance(high) + ROOT_ROOM);

        // This is how far the lowest stem hangs below the soil.
        let drop = -guides.points().map(|p| p.z).fold(0.0, f64::min);
        let is_hanging = drop >= HANGING;
        let shape = PotShape::choose(is_hanging, rng);
        let height = shape.pick_height(drop, rng);
        if is_hanging {
            radius = tall_pots_radius(guides, middle, radius, height);
        }
        Self {
            middle,
            radius,
            height,
            profile: shape.profile(radius, height),
        }
    }

    /// Whether a leaf at `p` would touch the pot or the ground.
    pub fn is_in_the_way(&self, p: DVec3) -> bool {
        const CLEARANCE: f64 = 0.03;
        /// About how far a pot's belly or rim stands out, in its radii.
        const BULGE: f64 = 1.15;

        let is_at_ground = p.z < self.ground_level() + CLEARANCE;
        let is_below_lip = p.z < LIP + CLEARANCE;
        let is_within_wall = level_distance(p, self.middle) < BULGE * self.radius + CLEARANCE;
        is_at_ground || (is_below_lip && is_within_wall)
    }

    /// Points that bound the pot and its ground.
    pub fn extent(&self) -> Vec<DVec3> {
        let mut points = Vec::new();
        for p in self.profile.points() {
            let ring = fractions(24).map(|u| self.on_soil(360.0 * u, p.x) + DVec3::Z * p.y);
            points.extend(ring);
        }
        points.extend(fractions(48).map(|u| self.on_ground(360.0 * u, JUST_PAST)));
        points
    }

    pub fn add(&self, assembly: &mut Assembly, rng: &Rng) -> Result {
        self.add_wall(assembly)?;
        self.add_soil(assembly)?;
        self.add_shadow(assembly, &rng.fork("edge").noise())?;
        let rng = &mut rng.fork("ground");
        self.add_pebbles(assembly, rng)?;
        self.add_crumbs(assembly, rng);
        Ok(())
    }

    /// It is shaded with rings, which upright strokes cross where it is darkest.
    fn add_wall(&self, assembly: &mut Assembly) -> Result {
        let wall = Mesh::lathe(&self.profile, 120)?.translate(self.middle);
        let rings = Hatch::along_u().spacing(2.0).tones(0.2, 0.85);
        let uprights = Hatch::along_v().spacing(2.4).tones(0.7, 1.0);
        let style = Style::outline().heavy(true).hatch(rings).hatch(uprights);
        assembly.add_mesh(wall, style.pen(&assembly.pens.pot));
        Ok(())
    }

    fn add_soil(&self, assembly: &mut Assembly) -> Result {
        // The profile ends inside the pot, so its last point above the soil is on the inner wall.
        let inner_wall = self.profile.points().iter().rfind(|p| p.y >= 0.0);
        let radius = inner_wall.map_or(self.radius, |p| p.x);
        let soil = Mesh::surface(60, 4, |u, v| {
            self.on_soil(360.0 * u, v * radius * JUST_PAST)
        })?;
        assembly.add_mesh(soil, Style::blank().stipple(1.3).pen(&assembly.pens.pot));
        Ok(())
    }

    /// The ground shows only where the shadow falls on it.
    fn add_shadow(&self, assembly: &mut Assembly, edge_noise: &Noise) -> Result {
        let ground = Mesh::surface(240, 1, |u, v| {
            let angle = 360.0 * u;
            let waver = edge_noise.fbm_3d(toward(angle, 0.0) * GROUND.edge_frequency, 2);
            let edge = (GROUND.edge + GROUND.raggedness * waver).min(1.0);
            self.on_ground(angle, v * edge)
        })?;
        let style = litter::shadow_style(&assembly.pens.pot, assembly.is_negative);
        assembly.add_mesh(ground, style);
        Ok(())
    }

    fn add_pebbles(&self, assembly: &mut Assembly, rng: &mut Rng) -> Result {
        for angle in GROUND.pebble_angles {
            let angle = angle + GROUND.pebble_jitter.pick(rng);
            let foot = self.on_ground(angle, GROUND.pebble_distance.pick(rng));
            let radius = self.radius * GROUND.pebble_radius.pick(rng);
            let pebble = litter::pebble(foot, radius, rng)?;
            assembly.add_mesh(pebble, litter::stone_style(&assembly.pens.pot));
        }
        Ok(())
    }

    fn add_crumbs(&self, assembly: &mut Assembly, rng: &mut Rng) {
        let ink = &assembly.pens.pot;
        let area_each = GROUND.crumb_area * assembly.pen_width * assembly.pen_width;
        for i in 0..(self.radius * self.radius / area_each) as usize {
            let angle = rng.range(0, 360);
            // The square root spreads them evenly over the area.
            let distance = GROUND.crumb_reach * rng.unit().sqrt();
            litter::crumb(assembly, ink, self.on_ground(angle, distance), i, rng);
        }
    }

    fn ground_level(&self) -> f64 {
        LIP - self.height
    }

    /// The point level with the soil that is `distance` from its middle.
    fn on_soil(&self, degrees: f64, distance: f64) -> DVec3 {
        self.middle + toward(degrees, 0.0) * distance
    }

    /// The point of the ground that is `share` of the way from the pot's middle to the ellipse.
    fn on_ground(&self, degrees: f64, share: f64) -> DVec3 {
        let to_edge = toward(degrees, 0.0) * GROUND.size + GROUND.offset;
        self.middle + to_edge * (share * self.radius) + DVec3::Z * self.ground_level()
    }
}

/// The corners of the box round the origin and the roots that are planted near it.
fn root_bounds(guides: &Guides) -> (DVec3, DVec3) {
    /// A branch that starts higher than this, or further away than that, is not in the pot.
    const HIGHEST: f64 = 0.04;
    const FURTHEST: f64 = 0.4;

    let roots = guides
        .branches
        .iter()
        .map(|branch| branch[0])
        .filter(|root| root.z < HIGHEST && root.length() < FURTHEST);
    bounds(roots.chain([DVec3::ZERO])).unwrap_or_default()
}

/// A radius that suits the `height` of a tall pot, and fits between the stems that hang from it.
fn tall_pots_radius(guides: &Guides, middle: DVec3, usual_radius: f64, height: f64) -> f64 {
    /// Its radius as a share of its height, if there is room.
    const PROPORTION: f64 = 0.36;
    /// How far its rim stands out, in its radii.
    const RIM: f64 = 1.12;
    /// As shares of the usual radius: the least that it may have, and where the roots end.
    const NARROWEST: f64 = 0.8;
    const ROOT_ZONE: f64 = 0.6;

    let nearest_stem = guides
        .points()
        .filter(|p| p.z < LIP)
        .map(|p| level_distance(p, middle))
        .filter(|&distance| distance > ROOT_ZONE * usual_radius)
        .fold(f64::INFINITY, f64::min);
    let widest = nearest_stem / RIM - LIP;
    (PROPORTION * height)
        .min(widest)
        .max(NARROWEST * usual_radius)
}

/// How far apart two points are, as seen from above.
fn level_distance(a: DVec3, b: DVec3) -> f64 {
    (a - b).truncate().length()
}
