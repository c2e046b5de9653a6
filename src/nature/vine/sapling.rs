//! The dead sapling that a wild vine climbs.

use std::ops::Range;

use super::{
    guides::{Guides, HEIGHT, PLANTED},
    pens::Assembly,
    twine::{self, Pole, Stems},
};
use crate::{
    Result,
    geom::{Vec2, direction, lerp, smoothstep},
    nature::{
        assembly::{fractions, smooth_outline},
        balls::Ball,
        pick::Pick,
    },
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Mesh},
};

/// The shape of the trunk. Lengths are model units.
struct Trunk {
    height: f64,
    foot_radius: f64,
    top_radius: f64,
    /// The share by which it widens at the soil, and the share of its height that is widened.
    flare: f64,
    flare_height: f64,
    /// How far its top is to one side of its foot.
    lean: Range<f64>,
    /// How much more it leans at the foot than on average, as it straightens toward the top.
    bow: f64,
    /// How far its kinks take it aside, and about how many there are.
    kink: f64,
    kinks: f64,
    /// The height of the bumps in the bark as a share of the radius, and how many lie along it.
    bump: f64,
    bumps: f64,
}

const TRUNK: Trunk = Trunk {
    height: HEIGHT + 0.04,
    foot_radius: 0.03,
    top_radius: 0.017,
    flare: 0.7,
    flare_height: 0.14,
    lean: 0.05..0.2,
    bow: 0.6,
    kink: 0.06,
    kinks: 2.6,
    bump: 0.25,
    bumps: 9.0,
};

/// The snapped top. Heights are shares of the trunk's.
struct Break {
    height: f64,
    /// How much higher its right side is than its middle.
    slant: f64,
    /// How high its splinters stand, and how closely.
    splinter: f64,
    splinter_frequency: f64,
}

const BREAK: Break = Break {
    height: 0.96,
    slant: 0.03,
    splinter: 0.09,
    splinter_frequency: 2.5,
};

/// The stub of a branch.
struct Twig {
    /// Where it leaves the trunk, as a share of the height.
    height: Range<f64>,
    /// In model units.
    length: Range<f64>,
    /// Its radius at each end, as shares of the trunk's.
    base_radius: f64,
    tip_radius: f64,
}

const TWIG: Twig = Twig {
    height: 0.6..0.78,
    length: 0.1..0.17,
    base_radius: 0.75,
    tip_radius: 0.35,
};

pub(super) struct Sapling {
    /// How far its top is to the right of its foot.
    lean: f64,
    /// Gives its kinks, bumps and splinters.
    noise: Noise,
    rng: Rng,
}

impl Sapling {
    pub fn new(rng: &Rng) -> Self {
        let mut rng = rng.fork("snag");
        Self {
            lean: rng.sign() * TRUNK.lean.pick(&mut rng),
            noise: rng.noise(),
            rng,
        }
    }

    /// Stems wind up it, and the first arches back over its foot.
    pub fn guides(&self, stems: &Stems) -> Guides {
        /// The length of that arch, in model units.
        const ARCH: f64 = 0.3;

        let side = -self.lean.signum();
        let branches = twine::climbers(self, stems, ARCH, side, &mut self.rng.fork("guides"));
        Guides::along(branches, Vec::new())
    }

    /// Balls that hold it.
    pub fn balls(&self) -> impl Iterator<Item = Ball> {
        fractions(24).map(|t| (self.middle(t), radius(t)))
    }

    /// It is dark, with its grain running up, so that a pale stem shows against it.
    pub fn add(&self, assembly: &mut Assembly) -> Result {
        let grain = Hatch::along_v()
            .spacing(1.5)
            .tones(0.0, 0.4)
            .min_density(0.6);
        let bark = smooth_outline().hatch(grain).pen(&assembly.pens.pot);
        assembly.add_mesh(self.trunk()?, bark.clone().heavy(true));
        assembly.add_mesh(self.twig(&mut self.rng.fork("twigs"))?, bark);
        Ok(())
    }

    fn trunk(&self) -> Result<Mesh> {
        Mesh::surface(24, 80, |u, v| {
            let outward = direction(360.0 * u);
            let t = v * self.break_height(outward);
            let bump = TRUNK.bump * self.noise.at_3d((outward.x, outward.y, TRUNK.bumps * t));
            self.middle(t) + DVec3::new(outward.x, outward.y, 0.0) * radius(t) * (1.0 + bump)
        })
    }

    /// The share of its height at which the trunk snapped, on the side toward `outward`.
    fn break_height(&self, outward: Vec2) -> f64 {
        let splinter = self.noise.at(outward * BREAK.splinter_frequency).abs();
        let jag = BREAK.splinter * splinter + BREAK.slant * outward.x;
        BREAK.height + jag
    }

    /// It is on the side to which the trunk leans.
    fn twig(&self, rng: &mut Rng) -> Result<Mesh> {
        let height = TWIG.height.pick(rng);
        let length = TWIG.length.pick(rng);
        let side = self.lean.signum();
        let path = fractions(12).map(|t| self.middle(height) + twig_curve(side, t) * length);
        Mesh::sweep(path, 12, |_, t| {
            radius(height) * lerp(TWIG.base_radius, TWIG.tip_radius, t)
        })
    }
}

impl Pole for Sapling {
    const PITCH: Range<f64> = 0.19..0.24;

    fn climbable_length(&self) -> f64 {
        HEIGHT
    }

    fn middle(&self, t: f64) -> DVec3 {
        let lean = self.lean * t * (1.0 + TRUNK.bow - TRUNK.bow * t);
        // The kinks fade toward the foot, which stays where it was put.
        let kink = TRUNK.kink * t.sqrt() * self.noise.at((TRUNK.kinks * t, 0));
        DVec3::new(lean + kink, 0.0, lerp(PLANTED, TRUNK.height, t))
    }

    fn winding_radius(&self, t: f64, stem_radius: f64) -> f64 {
        /// The middle of a stem stands off by this many of its radii, to clear the bumps.
        const STAND_OFF: f64 = 1.2;

        radius(t) + STAND_OFF * stem_radius
    }
}

/// The trunk's radius at fraction `t` of its height.
fn radius(t: f64) -> f64 {
    let flare = 1.0 + TRUNK.flare * smoothstep(TRUNK.flare_height, 0.0, t);
    lerp(TRUNK.foot_radius, TRUNK.top_radius, t) * flare
}

/// A curve about 1 long, which starts out to `side` and bends up.
fn twig_curve(side: f64, t: f64) -> DVec3 {
    let outward = side * t * (1.0 - 0.3 * t);
    let backward = 0.3 * t;
    let upward = t * (0.35 + 0.5 * t);
    DVec3::new(outward, backward, upward)
}
