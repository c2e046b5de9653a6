//! The dead sapling that a wild vine climbs.

use super::{
    Dress, Guides,
    support::{HEIGHT, Pole, climbers},
};
use crate::{
    Result,
    geom::{direction, lerp, smoothstep},
    nature::dress::fractions,
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Mesh, Style},
};

/// Its radius at the foot and at the top, in model units.
const GIRTH: (f64, f64) = (0.03, 0.017);
/// How far a stem climbs in one turn round it.
const PITCH: (f64, f64) = (0.19, 0.24);

pub(super) struct Snag {
    lean: f64,
    crook: Noise,
    rng: Rng,
}

impl Snag {
    pub fn new(rng: &Rng) -> Self {
        let mut rng = rng.fork("snag");
        Self {
            lean: rng.sign() * rng.range(0.05, 0.2),
            crook: rng.noise(),
            rng,
        }
    }

    /// The middle and the radius at a fraction of the height.
    fn section(&self, t: f64) -> (DVec3, f64) {
        let aside = self.lean * t * (1.6 - 0.6 * t) + 0.06 * t.sqrt() * self.crook.at((2.6 * t, 0));
        let flare = 1.0 + 0.7 * smoothstep(0.14, 0.0, t);
        (
            DVec3::new(aside, 0.0, lerp(-0.03, HEIGHT + 0.04, t)),
            lerp(GIRTH.0, GIRTH.1, t) * flare,
        )
    }

    /// Stems of this radius wind up it, and the first arches back over its foot.
    pub fn guides(&self, branches: Option<u32>, radius: f64) -> Guides {
        let core = |t: f64| {
            let (middle, girth) = self.section(t);
            (middle, girth + 1.2 * radius)
        };
        let (pole, rng) = (
            Pole {
                core: &core,
                length: HEIGHT,
                pitch: PITCH,
            },
            &mut self.rng.fork("guides"),
        );
        Guides::along(
            climbers(
                &pole,
                branches.unwrap_or(1) as usize,
                0.6,
                0.3,
                -self.lean.signum(),
                rng,
            ),
            Vec::new(),
        )
    }

    /// Balls that hold it.
    pub fn balls(&self) -> impl Iterator<Item = (DVec3, f64)> {
        fractions(24).map(|t| self.section(t))
    }

    /// It is dark, with its grain running up, so that a pale stem shows against it.
    pub fn add(&self, dress: &mut Dress) -> Result {
        let (rng, grain) = (
            &mut self.rng.fork("twigs"),
            Hatch::along_v().spacing(1.5).tones(0.0, 0.4),
        );
        let bark = Style::outline()
            .crease_angle(180)
            .hatch(grain.min_density(0.6))
            .pen(&dress.pens.pot);
        let rough = |u: f64, t: f64| {
            let way = direction(360.0 * u);
            1.0 + 0.25 * self.crook.at_3d((way.x, way.y, 9.0 * t))
        };
        // The top is snapped off, and stands in splinters.
        let splinter = |u: f64| {
            0.09 * self.crook.at(direction(360.0 * u) * 2.5).abs() + 0.03 * direction(360.0 * u).x
        };
        let trunk = Mesh::surface(24, 80, |u, v| {
            let t = v * (0.96 + splinter(u));
            let ((middle, radius), way) = (self.section(t), direction(360.0 * u));
            middle + DVec3::new(way.x, way.y, 0.0) * radius * rough(u, t)
        })?;
        dress.meshes.push((trunk, bark.clone().heavy(true)));

        let ((base, radius), side) = (self.section(rng.range(0.6, 0.78)), self.lean.signum());
        let length = rng.range(0.1, 0.17);
        let twig = fractions(12).map(|s| {
            base + DVec3::new(side * s * (1.0 - 0.3 * s), 0.3 * s, s * (0.35 + 0.5 * s)) * length
        });
        dress.meshes.push((
            Mesh::sweep(twig, 12, |_, s| radius * lerp(0.75, 0.35, s))?,
            bark,
        ));
        Ok(())
    }
}
