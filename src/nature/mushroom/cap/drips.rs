//! The ink that hangs from the rim of an inkcap, in tongues and in threads that end in a drop.

use crate::{
    Result,
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::{fractions, smooth_outline},
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            flesh::Flesh,
            pens::Assembly,
            silhouette::Part::Cap,
            viewing::{Grain, Viewing},
        },
    },
    scene::DVec3,
};

/// The furthest that a drip hangs, drop and all, as a share of the cap's length from apex to rim.
pub(super) const LONGEST: f64 = 0.2;
/// A shorter drip than this many pen widths is left out.
const SHORTEST: f64 = 4.0;
/// A rim has its first drips at the first of these ages, and all of them at the second.
const WET_AGES: [f64; 2] = [0.3, 0.8];
/// The distance between drips, which is also their width at the rim.
const SPACING: Grain = Grain {
    usual: 9.0,
    least: 7.0,
};
/// Half the width of a drop.
const DROP: Grain = Grain {
    usual: 1.3,
    least: 0.8,
};

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let wetness = body.look.age_ink * smoothstep(WET_AGES[0], WET_AGES[1], body.age);
    if wetness == 0.0 {
        return Ok(());
    }
    let rng = &mut body.rng.fork("drops");
    let count = (body.girth(Cap, 1.0) / viewing.size_of(SPACING)).ceil();
    let mut drips = MeshBuilder::default();
    for i in 0..count as usize {
        let sides = [i, i + 1].map(|side| body.point(Cap, 360.0 * side as f64 / count, 0.995));
        // Most are short tongues, and a few run long.
        let share = lerp(0.15, 0.95, libm::pow(rng.unit(), 3.0));
        let clear_of_ground = 0.6 * (sides[0].z - body.foot.z);
        let length = (wetness * share * LONGEST * body.length(Cap)).min(clear_of_ground);
        if length > SHORTEST * viewing.pen_width {
            let drip = Drip {
                sides,
                length,
                drop: viewing.size_of(DROP),
                across: DVec3::Z.cross(viewing.toward_eye).normalize_or(DVec3::X),
            };
            drips.add_strip(&drip.edge(0), &drip.edge(1));
        }
    }
    let pen = &assembly.pens.cap;
    let ink = Flesh::matt(1.0).shade(viewing).along(|_: &_| DVec3::Z);
    assembly.add_mesh(drips.mesh()?, smooth_outline().pen(pen).shade(ink.pen(pen)));
    Ok(())
}

/// A flat tongue of ink, which narrows to a thread and swells to a drop. Lengths are in model units.
struct Drip {
    /// Where its two edges leave the rim.
    sides: [DVec3; 2],
    length: f64,
    /// Half the width of the drop.
    drop: f64,
    /// The level direction across the view, which the drop is turned to.
    across: DVec3,
}

impl Drip {
    /// One of its two edges, from the rim down to the tip.
    fn edge(&self, side: usize) -> Vec<DVec3> {
        let middle = self.sides[0].midpoint(self.sides[1]);
        let to_side = self.sides[side] - middle;
        let outward = self.across * to_side.dot(self.across).signum();
        let root_length = (2.5 * to_side.length()).min(self.length);
        let edge = fractions(24).map(|t| {
            let fall = t * self.length;
            let root = 1.0 - (fall / root_length).min(1.0);
            let aside = to_side * root * root + outward * self.half_width(fall);
            middle + aside - DVec3::Z * fall
        });
        edge.collect()
    }

    /// Half the width of the thread and its drop, `fall` below the rim.
    fn half_width(&self, fall: f64) -> f64 {
        let drop_length = 5.0 * self.drop;
        let thread = 0.1 * self.drop;
        if self.length < 2.5 * drop_length {
            return thread;
        }
        // Narrow above and full below, like a tear.
        let along = (1.0 - (self.length - fall) / drop_length).max(0.0);
        thread + self.drop * direction(180.0 * along * along).y
    }
}
