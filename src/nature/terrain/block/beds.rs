//! The rock under the land: beds that were laid level, and then tilted, folded and faulted.

use std::f64::consts::TAU;

use crate::{
    geom::{Point, Rect, Vec2, direction, lerp},
    nature::pick::jitter,
    random::{Noise, Rng},
    scene::DVec3,
};

/// A kind of rock, which has its own tone and stroke on a cut face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stone {
    Shale,
    Slate,
    Marl,
    Grit,
    Sandstone,
    Limestone,
    Chalk,
    /// It makes no beds, and fills a volcano's pipe.
    Lava,
}

/// Beds come from these in turn, so that neighbours always differ in value.
const DARK: [Stone; 2] = [Stone::Shale, Stone::Slate];
const PALE: [Stone; 3] = [Stone::Limestone, Stone::Sandstone, Stone::Chalk];
const MIDDLING: [Stone; 2] = [Stone::Marl, Stone::Grit];

pub struct Bed {
    pub stone: Stone,
    /// The [level](Beds::level) of its underside and of its top.
    pub bottom: f64,
    pub top: f64,
}

/// A plane along which the rock has slipped.
pub struct Fault {
    through: DVec3,
    /// Of unit length, toward the side that has dropped.
    normal: DVec3,
    /// The metres by which that side has dropped.
    throw: f64,
}

impl Fault {
    /// The metres from the plane to `at`, positive on the side that has dropped.
    pub fn side(&self, at: DVec3) -> f64 {
        (at - self.through).dot(self.normal)
    }
}

/// The inside of a volcano: beds of ash that slope from the vent, and the pipe that fed them.
#[derive(Clone, Copy)]
pub struct Vent {
    pub at: Point,
    /// The height of the old plain under the cone, and the cone's height above that.
    pub plain: f64,
    pub rise: f64,
    /// The height of the middle of the chamber at the foot of the pipe.
    pub chamber: f64,
}

impl Vent {
    /// The metres by which a bed of ash at `place` is higher than it is far away.
    fn heap(&self, place: Point) -> f64 {
        let distance = place.distance_squared(self.at).sqrt();
        self.rise * libm::exp(-distance / (0.75 * self.rise))
    }

    /// Whether `at` is in the pipe or the chamber, whose walls swell by `waver`, from -1 to 1.
    fn holds(&self, at: DVec3, waver: f64) -> bool {
        let distance = Point::new(at.x, at.y).distance_squared(self.at).sqrt();
        let above = at.z - self.chamber;
        let in_chamber = Vec2::new(0.4 * distance, above).hypot2().sqrt();
        let room = 0.55 * (self.plain - self.chamber);
        let pipe = 0.045 * self.rise;
        in_chamber < room * (1.0 + 0.7 * waver)
            || (above > 0.0 && distance < pipe * (1.0 + 0.7 * waver))
    }
}

/// The room that the beds fill.
pub struct Mass {
    pub area: Rect,
    /// The height of the block's underside, and the usual height of its cut faces.
    pub base: f64,
    pub height: f64,
    /// The level direction toward the eye.
    pub front: Vec2,
    pub vent: Option<Vent>,
}

/// All the beds of one block.
pub struct Beds {
    /// From the bottom up.
    pub beds: Vec<Bed>,
    pub faults: Vec<Fault>,
    vent: Option<Vent>,
    middle: Point,
    /// The rise of the beds in a metre east, and in a metre north.
    tilt: Vec2,
    /// The way across the folds. Its length is their radians in a metre.
    across_folds: Vec2,
    fold_height: f64,
    fold_phase: f64,
    /// How far the folds lean over, in metres along for a metre up.
    fold_lean: f64,
    waver: Noise,
}

impl Beds {
    /// About `count` beds to the height of a face. With an `upheaval` of 0 they lie level, and with
    /// 1 they are as bent and broken as in the Alps.
    pub fn new(mass: &Mass, count: u32, upheaval: f64, rng: &Rng) -> Self {
        let side = mass.area.area().sqrt();
        let shape = &mut rng.fork("shape");
        // Folds that run toward the eye show their arches on both faces.
        let across = mass.front.turn_90() + mass.front * jitter(0.35, shape);
        let wavelength = side * shape.range(0.4, 1.0);
        Self {
            beds: pile(mass, count, &mut rng.fork("pile")),
            faults: faults(mass, upheaval, &mut rng.fork("faults")),
            vent: mass.vent,
            middle: mass.area.center(),
            tilt: direction(shape.range(0, 360)) * (upheaval * shape.range(0.05, 0.3)),
            across_folds: across * (TAU / wavelength),
            fold_height: upheaval * wavelength * shape.range(0.03, 0.13),
            fold_phase: shape.range(0, TAU),
            fold_lean: upheaval * jitter(0.6, shape),
            waver: shape.noise(),
        }
    }

    /// The height at which the rock at `at` was laid down.
    pub fn level(&self, at: DVec3) -> f64 {
        self.level_before_faults(at) + self.throw(at)
    }

    /// The metres by which faults have dropped the rock at `at`.
    pub fn throw(&self, at: DVec3) -> f64 {
        let dropped = self.faults.iter().filter(|fault| fault.side(at) > 0.0);
        dropped.map(|fault| fault.throw).sum()
    }

    pub fn level_before_faults(&self, at: DVec3) -> f64 {
        let place = Point::new(at.x, at.y);
        if let Some(vent) = self.vent
            && at.z > vent.plain
        {
            return at.z - vent.heap(place);
        }
        let offset = place - self.middle;
        let rate = self.across_folds.hypot2().sqrt();
        let angle = offset.dot(self.across_folds) + self.fold_lean * rate * at.z + self.fold_phase;
        // No two folds are the same size.
        let waver = self.waver.at(offset * (0.2 * rate));
        let fold = self.fold_height * (1.0 + waver) * libm::sin(angle + 1.5 * waver);
        at.z - offset.dot(self.tilt) - fold
    }

    /// The direction square to the beds at `at`, pointing up through them.
    pub fn normal(&self, at: DVec3) -> DVec3 {
        let step = 0.01 / self.across_folds.hypot2().sqrt();
        let here = self.level_before_faults(at);
        let rises = DVec3::AXES.map(|axis| self.level_before_faults(at + axis * step) - here);
        DVec3::from_array(rises).normalize_or(DVec3::Z)
    }

    pub fn is_lava(&self, at: DVec3) -> bool {
        self.vent
            .is_some_and(|vent| vent.holds(at, self.waver.at_3d(at * (8.0 / vent.rise))))
    }

    /// The rock at `at`, unless there are no beds.
    pub fn stone_at(&self, at: DVec3) -> Option<Stone> {
        if self.is_lava(at) {
            return Some(Stone::Lava);
        }
        let level = self.level(at);
        let number = self.beds.partition_point(|bed| bed.top < level);
        let bed = self.beds.get(number).or(self.beds.last())?;
        Some(bed.stone)
    }
}

/// Beds of uneven thickness, from far below the block to far above, since folds bring both in.
fn pile(mass: &Mass, count: u32, rng: &mut Rng) -> Vec<Bed> {
    /// How far the pile reaches below and above the base, in heights of a face.
    const BELOW: f64 = 3.0;
    const ABOVE: f64 = 6.0;

    let mut beds = Vec::new();
    let mut bottom = mass.base - BELOW * mass.height;
    while count > 0 && bottom < mass.base + ABOVE * mass.height {
        let values: [&[Stone]; 4] = [&DARK, &PALE, &MIDDLING, &PALE];
        for stones in values.into_iter().take(rng.int(3, 4)) {
            let stone = stones[rng.int(0, stones.len() - 1)];
            // Ash has no joints.
            let is_ash = mass.vent.is_some() && stone == Stone::Limestone;
            let stone = if is_ash { Stone::Chalk } else { stone };
            let top = bottom + mass.height / f64::from(count) * rng.range(0.55, 1.45);
            beds.push(Bed { stone, bottom, top });
            bottom = top;
        }
    }
    beds
}

/// Up to two steep faults, which cross the faces that the eye sees.
fn faults(mass: &Mass, upheaval: f64, rng: &mut Rng) -> Vec<Fault> {
    if let Some(vent) = mass.vent {
        // The old plain parts the beds as a fault would.
        return vec![Fault {
            through: DVec3::Z * vent.plain,
            normal: DVec3::Z,
            throw: 0.0,
        }];
    }
    let right = mass.front.turn_90();
    let side = mass.area.area().sqrt();
    let mut faults = Vec::new();
    for half in [-1.0, 1.0] {
        let place = mass.area.center() + right * (half * side * rng.range(0.1, 0.4));
        let across = right * rng.sign() + mass.front * jitter(0.25, rng);
        let fault = Fault {
            through: DVec3::new(place.x, place.y, mass.base + 0.5 * mass.height),
            normal: DVec3::new(across.x, across.y, rng.range(0.25, 0.6)).normalize(),
            throw: mass.height * rng.range(0.12, 0.3),
        };
        if rng.chance(lerp(0.35, 0.65, upheaval)) {
            faults.push(fault);
        }
    }
    faults
}
