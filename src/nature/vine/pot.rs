//! The pot, its soil, and the ground that it stands on.

use super::{Dress, Guides};
use crate::{
    Result,
    geom::{Point, Polyline},
    nature::{dress::fractions, litter},
    random::Rng,
    scene::{DVec3, Hatch, Mesh, Style, bounds, toward},
};

/// Profiles from the foot to the lip, as shares of the radius and of the height. The jar's and the urn's
/// are smoothed.
const FLOWERPOT: &[(f64, f64)] = &[
    (0.8, 0.0),
    (0.93, 0.13),
    (0.87, 0.13),
    (0.84, 0.09),
    (0.66, 0.09),
    (0.92, 0.78),
    (1.0, 0.78),
    (1.03, 1.0),
    (0.92, 1.0),
    (0.9, 0.85),
];
const JAR: &[(f64, f64)] = &[
    (0.62, 0.0),
    (0.64, 0.06),
    (0.56, 0.08),
    (0.85, 0.2),
    (1.2, 0.5),
    (1.02, 0.76),
    (0.76, 0.84),
    (0.9, 0.93),
    (1.02, 0.95),
    (0.99, 1.02),
    (0.84, 0.99),
    (0.78, 0.86),
];
const URN: &[(f64, f64)] = &[
    (0.72, 0.0),
    (0.74, 0.05),
    (0.7, 0.08),
    (0.36, 0.11),
    (0.2, 0.22),
    (0.2, 0.3),
    (0.4, 0.33),
    (0.4, 0.36),
    (0.2, 0.38),
    (0.45, 0.43),
    (0.92, 0.52),
    (0.92, 0.66),
    (0.72, 0.7),
    (0.72, 0.84),
    (0.86, 0.94),
    (1.12, 0.97),
    (1.08, 1.01),
    (0.86, 0.99),
    (0.76, 0.93),
];
const PEDESTAL: &[(f64, f64)] = &[
    (0.85, 0.0),
    (0.85, 0.06),
    (0.72, 0.06),
    (0.72, 0.1),
    (0.56, 0.13),
    (0.5, 0.56),
    (0.66, 0.6),
    (0.8, 0.6),
    (0.8, 0.64),
    (0.58, 0.64),
    (0.82, 0.92),
    (0.89, 0.92),
    (0.91, 1.0),
    (0.8, 1.0),
    (0.78, 0.94),
];
/// How far the lip is above the soil.
const LIP: f64 = 0.014;

pub(super) struct Pot {
    /// The middle of the soil's surface.
    middle: DVec3,
    radius: f64,
    height: f64,
    profile: Polyline,
}

impl Pot {
    /// A pot round the roots of the guides, tall enough that what hangs from it clears the ground.
    pub fn under(guides: &Guides, rng: &mut Rng) -> Self {
        let roots = guides
            .branches
            .iter()
            .map(|branch| branch[0])
            .filter(|root| root.z < 0.04 && root.length() < 0.4);
        let (low, high) = bounds(roots.chain([DVec3::ZERO])).unwrap_or_default();
        let hanging = -guides
            .branches
            .iter()
            .flatten()
            .map(|p| p.z)
            .fold(0.0, f64::min);
        let radius = rng.range(0.125, 0.15).max(0.5 * low.distance(high) + 0.05);
        let (shape, height) = match hanging {
            ..0.1 if rng.chance(0.6) => (FLOWERPOT, rng.range(0.21, 0.25)),
            ..0.1 => (JAR, rng.range(0.2, 0.26)),
            _ => (
                if rng.chance(0.55) { URN } else { PEDESTAL },
                (hanging + 0.07).max(0.42),
            ),
        };
        let middle = low.midpoint(high).with_z(0.0);
        // It is no wider than the gap that the hanging stems leave.
        let beside = guides
            .branches
            .iter()
            .flatten()
            .filter(|p| p.z < LIP)
            .map(|p| (*p - middle).truncate().length());
        let gap = beside
            .filter(|&out| out > 0.6 * radius)
            .fold(f64::INFINITY, f64::min);
        let radius = if hanging >= 0.1 {
            (0.36 * height).min(gap / 1.12 - LIP).max(0.8 * radius)
        } else {
            radius
        };
        let controls = Polyline::new(shape)
            .scale_about((radius, height), Point::ZERO)
            .translate((0, LIP - height));
        let profile = if [FLOWERPOT, PEDESTAL].contains(&shape) {
            controls
        } else {
            Polyline::b_spline(controls.points(), 2, 2e-4)
        };
        Self {
            middle,
            radius,
            height,
            profile: profile.subdivided(0.01),
        }
    }

    pub fn is_in_the_way(&self, p: DVec3) -> bool {
        let from_axis = (p - self.middle).truncate().length();
        p.z < LIP - self.height + 0.03 || p.z < LIP + 0.03 && from_axis < 1.15 * self.radius + 0.03
    }

    /// The rim of the ground, which reaches further on the side of the shadow.
    fn ground(&self, degrees: f64, out: f64) -> DVec3 {
        let way = toward(degrees, 0.0) * DVec3::new(2.3, 1.35, 0.0) + DVec3::new(0.5, 0.15, 0.0);
        self.middle + way * (out * self.radius) + DVec3::Z * (LIP - self.height)
    }

    pub fn reach(&self) -> impl Iterator<Item = DVec3> {
        let ring = move |p: Point| {
            fractions(24).map(move |u| self.middle + toward(360.0 * u, 0.0) * p.x + DVec3::Z * p.y)
        };
        self.profile
            .points()
            .iter()
            .copied()
            .flat_map(ring)
            .chain(fractions(48).map(|u| self.ground(360.0 * u, 1.02)))
    }

    pub fn add(&self, dress: &mut Dress, rng: &Rng) -> Result {
        let (ink, pen) = (&dress.pens.pot, dress.pen);
        let rings = Hatch::along_u().spacing(2.0).tones(0.2, 0.85);
        let style = Style::outline()
            .heavy(true)
            .hatch(rings)
            .hatch(Hatch::along_v().spacing(2.4).tones(0.7, 1.0));
        dress.meshes.push((
            Mesh::lathe(&self.profile, 120)?.translate(self.middle),
            style.pen(ink),
        ));

        let inside = self
            .profile
            .points()
            .iter()
            .rev()
            .find(|p| p.y >= 0.0)
            .map_or(self.radius, |p| p.x);
        let soil = Mesh::surface(60, 4, |u, v| {
            self.middle + toward(360.0 * u, 0.0) * (v * inside * 1.02)
        })?;
        dress
            .meshes
            .push((soil, Style::blank().stipple(1.3).pen(ink)));

        let (edge, draws) = (rng.fork("edge").noise(), &mut rng.fork("ground"));
        let ground = Mesh::surface(240, 1, |u, v| {
            self.ground(
                360.0 * u,
                v * (0.88 + 0.25 * edge.fbm_3d(toward(360.0 * u, 0.0) * 5.0, 2)).min(1.0),
            )
        })?;
        dress
            .meshes
            .push((ground, litter::shadow_style(ink, dress.negative)));
        for degrees in [200.0, 320.0, 335.0] {
            let (at, radius) = (
                self.ground(degrees + draws.range(-7, 7), draws.range(0.62, 0.88)),
                self.radius * draws.range(0.05, 0.11),
            );
            dress
                .meshes
                .push((litter::pebble(at, radius, draws)?, litter::stone_style(ink)));
        }
        for i in 0..(self.radius * self.radius / (22.0 * pen * pen)) as usize {
            let at = self.ground(draws.range(0, 360), 0.95 * draws.unit().sqrt());
            litter::crumb(dress, ink, at, i, draws);
        }
        Ok(())
    }
}
