//! What a vine climbs, and the guides that a seed lays out on it.

use std::ops::Range;

use super::{
    cane::{self, Cane},
    guides::{Guides, HEIGHT, PLANTED},
    trail::{self, Pose},
    twine::{self, Route, Stems},
};
use crate::{
    nature::pick::{Pick, pick_variant},
    random::Rng,
    scene::DVec3,
};

crate::choice! {
    /// What a vine climbs.
    #[non_exhaustive]
    pub enum Support {
        /// It winds up one stick.
        Stick,
        /// It climbs a fan of canes.
        Trellis,
        /// It trails from an urn, or from a pot on a pedestal.
        Trailing,
    }
}

/// All that differs between supports.
struct Traits {
    /// How often a seed chooses this support, against the others.
    weight: f64,
    /// The chance that the plant has two branches, and not three.
    chance_of_two: f64,
    /// Lays out the guides. The number is 1 or -1, for the side that the plant favours.
    lay_out: fn(&Stems, f64, &mut Rng) -> Guides,
}

const STICK: Traits = Traits {
    weight: 4.0,
    chance_of_two: 0.6,
    lay_out: on_stick,
};

const TRELLIS: Traits = Traits {
    weight: 3.0,
    chance_of_two: 0.0,
    lay_out: on_trellis,
};

const TRAILING: Traits = Traits {
    weight: 2.5,
    chance_of_two: 0.0,
    lay_out: trailing,
};

impl Support {
    fn traits(self) -> &'static Traits {
        match self {
            Self::Stick => &STICK,
            Self::Trellis => &TRELLIS,
            Self::Trailing => &TRAILING,
        }
    }

    pub(super) fn choose(rng: &mut Rng) -> Self {
        pick_variant(rng, |support: Self| support.traits().weight)
    }

    /// The number of branches that a seed gives a plant on this support.
    pub(super) fn choose_branches(self, rng: &mut Rng) -> u32 {
        let has_two = rng.chance(self.traits().chance_of_two);
        if has_two { 2 } else { 3 }
    }

    pub(super) fn guides(self, stems: &Stems, rng: &mut Rng) -> Guides {
        let side = rng.sign();
        (self.traits().lay_out)(stems, side, rng)
    }
}

/// Every stem winds up one cane.
fn on_stick(stems: &Stems, side: f64, rng: &mut Rng) -> Guides {
    /// How far the top of the cane is to the right of its foot, in model units.
    const LEAN: Range<f64> = -0.04..0.04;
    /// How far the leading stem arches from the top, in model units.
    const ARCH: f64 = 0.2;
    /// With only one other stem it arches this far for each unit of aspect, to balance that.
    const BALANCING_ARCH: f64 = 0.34;

    let stick = Cane {
        foot: DVec3::new(0.0, 0.0, PLANTED),
        top: DVec3::new(LEAN.pick(rng), 0.0, HEIGHT),
    };
    let arch = if stems.count == 2 {
        BALANCING_ARCH * stems.aspect
    } else {
        ARCH
    };
    let branches = twine::climbers(&stick, stems, arch, side, rng);
    Guides::along(branches, vec![stick])
}

/// The shape of a trellis, and how stems climb it. Lengths are model units.
struct Fan {
    /// How far the outermost canes are from the middle, at the soil.
    foot_spread: f64,
    /// The same at the top, for each unit of aspect.
    top_spread: Range<f64>,
    /// How much shorter they are than the middle one, as a share of its height.
    shortening: f64,
    /// How high the rails are, as shares of the outermost canes.
    rails: [f64; 3],
    /// How far a rail sticks out at each end.
    rail_overhang: f64,
    /// How far the rails are behind the canes, in cane radii.
    rail_behind: f64,
    /// How far each end of a rail is out of level.
    rail_tilt: Range<f64>,
    /// The share of its cane that a stem winds up.
    hold: Range<f64>,
    /// How far it then arches away.
    arch: Range<f64>,
}

const FAN: Fan = Fan {
    foot_spread: 0.05,
    top_spread: 0.3..0.38,
    shortening: 0.09,
    rails: [0.3, 0.58, 0.86],
    rail_overhang: 0.05,
    rail_behind: 3.6,
    rail_tilt: -0.008..0.008,
    hold: 0.75..0.95,
    arch: 0.12..0.2,
};

impl Fan {
    /// The cane at `across`, which runs from -1 at the left to 1 at the right.
    fn cane(&self, across: f64, top_spread: f64) -> Cane {
        let height = HEIGHT * (1.0 - self.shortening * across * across);
        Cane {
            foot: DVec3::new(self.foot_spread * across, 0.0, PLANTED),
            top: DVec3::new(top_spread * across, 0.0, height),
        }
    }

    /// The rail that is `share` of the way up.
    fn rail(&self, share: f64, top_spread: f64, rng: &mut Rng) -> Cane {
        let [left, right] = [-1.0, 1.0].map(|across| {
            let crossing = self.cane(across, top_spread).point_at(share);
            let beyond = self.rail_overhang * across;
            let behind = self.rail_behind * cane::RADIUS;
            crossing + DVec3::new(beyond, behind, self.rail_tilt.pick(rng))
        });
        Cane {
            foot: left,
            top: right,
        }
    }
}

/// Each stem winds up its own cane of a fan, and arches outward.
fn on_trellis(stems: &Stems, side: f64, rng: &mut Rng) -> Guides {
    let top_spread = stems.aspect * FAN.top_spread.pick(rng);
    let mut canes = Vec::new();
    let mut branches = Vec::new();
    for i in 0..stems.count {
        let across = across(i, stems.count);
        let cane = FAN.cane(across, top_spread);
        let route = Route {
            hold: FAN.hold.pick(rng),
            arch: FAN.arch.pick(rng),
            side: if across == 0.0 { side } else { across.signum() },
        };
        branches.push(twine::climb(&cane, stems.radius, &route, rng));
        canes.push(cane);
    }
    for share in FAN.rails {
        canes.push(FAN.rail(share, top_spread, rng));
    }
    Guides::along(branches, canes)
}

/// The stems spread round the front of the pot and hang, except the second, which rises.
fn trailing(stems: &Stems, side: f64, rng: &mut Rng) -> Guides {
    /// In degrees: toward the eye, how far the outermost stems are from that, and the jitter.
    const FRONT: f64 = -90.0;
    const SPREAD: f64 = 92.0;
    const JITTER: Range<f64> = -9.0..9.0;
    /// The middle one of three would be seen end on, so it is turned by this many degrees.
    const TURN_ASIDE: f64 = 75.0;

    let mut branches = Vec::new();
    for i in 0..stems.count {
        let pose = if i == 1 { Pose::Rising } else { Pose::Hanging };
        let mut heading = FRONT + side * across(i, stems.count) * SPREAD + JITTER.pick(rng);
        if stems.count == 3 && i == 1 {
            heading += TURN_ASIDE * side;
        }
        branches.push(trail::trail(pose, heading, stems.aspect, rng));
    }
    Guides::along(branches, Vec::new())
}

/// Where number `index` of `count` stands in an even row from -1 to 1.
fn across(index: usize, count: usize) -> f64 {
    if count == 1 {
        return 0.0;
    }
    2.0 * index as f64 / (count - 1) as f64 - 1.0
}
