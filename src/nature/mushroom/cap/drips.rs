//! The ink that hangs from the rim of an inkcap, in tongues and in threads that end in a drop.

use crate::{
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::fractions,
        mushroom::{
            body::Body,
            pens::Assembly,
            silhouette::Part::Cap,
            viewing::{Grain, Viewing},
        },
    },
    scene::{DVec3, Line3},
};

/// The furthest that a drip hangs, drop and all, as a share of the cap's length from apex to rim.
pub(super) const LONGEST: f64 = 0.2;
/// A shorter drip than this many pen widths is left out.
const SHORTEST: f64 = 3.0;
/// A rim has its first drips at the first of these ages, and all of them at the second.
const WET_AGES: [f64; 2] = [0.25, 0.7];
/// The distance between drips, which is also their width at the rim.
const SPACING: Grain = Grain {
    usual: 8.0,
    least: 6.0,
};
/// Half the width of a drop.
const DROP: Grain = Grain {
    usual: 1.2,
    least: 0.7,
};

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    let wetness = body.look.age_ink * smoothstep(WET_AGES[0], WET_AGES[1], body.age);
    if wetness == 0.0 {
        return;
    }
    let rng = &mut body.rng.fork("drops");
    let count = (body.girth(Cap, 1.0) / viewing.size_of(SPACING)).ceil();
    let across = DVec3::Z.cross(viewing.toward_eye).normalize_or(DVec3::X);
    for i in 0..count as usize {
        let [left, right] =
            [i, i + 1].map(|side| body.point(Cap, 360.0 * side as f64 / count, 1.0));
        // Most are short tongues, and a few run long.
        let share = lerp(0.1, 0.95, libm::pow(rng.unit(), 2.5));
        let clear_of_ground = 0.6 * (left.z - body.foot.z);
        let drip = Drip {
            top: left.midpoint(right),
            across,
            root: 0.5 * (right - left).dot(across).abs(),
            length: (wetness * share * LONGEST * body.length(Cap)).min(clear_of_ground),
            drop: viewing.size_of(DROP),
        };
        if drip.length > SHORTEST * viewing.pen_width {
            assembly
                .lines
                .push(drip.stroke(viewing).pen(&assembly.pens.cap));
        }
    }
}

/// A flat tongue of ink that faces the eye. Lengths are in model units.
struct Drip {
    top: DVec3,
    /// The level direction across the view.
    across: DVec3,
    /// Half its width at the rim.
    root: f64,
    length: f64,
    /// Half the width of the drop.
    drop: f64,
}

impl Drip {
    /// A zigzag that fills the tongue and runs on down the thread and round the drop.
    fn stroke(&self, viewing: Viewing) -> Line3 {
        let step = viewing.solid_spacing();
        let tongue = (3.0 * self.root).min(self.length);
        let mut zigzag = Vec::new();
        let mut side = 1.0;
        for row in 1..(tongue / step) as usize {
            let fall = row as f64 * step;
            let taper = 1.0 - fall / tongue;
            let half_width = self.root * taper * taper;
            zigzag.extend([side, -side].map(|way| self.point(way * half_width, fall)));
            side = -side;
        }
        let has_drop = self.length > tongue + 4.0 * self.drop;
        if !has_drop {
            zigzag.extend([tongue, self.length].map(|fall| self.point(0.0, fall)));
            return Line3::new(zigzag);
        }
        zigzag.push(self.point(0.0, tongue));
        zigzag.extend(fractions(10).map(|turn| self.round_drop(turn)));
        zigzag.push(self.point(0.0, self.length - self.drop));
        Line3::new(zigzag)
    }

    /// The point a share of a `turn` round the drop from its top. It is full below, like a tear.
    fn round_drop(&self, turn: f64) -> DVec3 {
        let way = direction(90.0 + 360.0 * turn);
        let fullness = 1.0 - 0.6 * way.y;
        let half_height = 2.0 * self.drop;
        let fall = self.length - half_height * (1.0 + way.y);
        self.point(self.drop * way.x * fullness, fall)
    }

    fn point(&self, aside: f64, fall: f64) -> DVec3 {
        self.top + self.across * aside - DVec3::Z * fall
    }
}
