//! What falls from a pine: needles and cones.

use glam::DQuat;

use super::bed::{Bed, Piece, arching};
use crate::{
    Result,
    geom::{Point, direction, heading, lerp},
    nature::{
        assembly::{fractions, smooth_outline},
        pick::jitter,
    },
    random::Rng,
    scene::{DVec3, Mesh, Shade, Spot},
    shade::Engraver,
};

/// Two needles from one sheath. Each is a line with bare paper along its top, so it is dark against
/// paper and pale against a dark.
pub(in crate::nature) fn needles(bed: &mut Bed, piece: Piece, rng: &mut Rng) {
    /// The ground is seen at a slant, which flattens every heading by this much.
    const FLATTENING: f64 = 0.42;
    /// The width of the bare paper, in pen widths.
    const LIGHT: f64 = 2.4;

    let on_ground = direction(piece.heading);
    let seen = Point::new(on_ground.x, FLATTENING * on_ground.y).to_vec2();
    let length = piece.size * seen.length();
    let sheath = Point::ZERO - seen * (0.4 * piece.size);
    let gape = rng.range(4, 11);

    let mut stroke = Vec::new();
    for side in [-1.0, 1.0] {
        let curl = 6.0 * side + jitter(16.0, rng);
        let needle = arching(sheath, heading(seen) + side * gape, curl, length);
        let upward = seen.normalize().turn_90() * on_ground.x.signum();
        let top = needle.translate(upward * (LIGHT * bed.pen_width()));
        bed.hide_between(piece.foot, needle.points(), top.points());
        // The stroke runs in along one needle and out along the other.
        stroke.reverse();
        stroke.extend(needle.points());
    }
    bed.draw(piece.foot, &stroke);
}

/// The egg on which a cone's scales lie.
struct Cone {
    base: DVec3,
    turn: DQuat,
    length: f64,
}

impl Cone {
    /// The greatest radius, as a share of the length.
    const STOUTNESS: f64 = 0.29;

    /// The point `degrees` round and a share `along`, a share `out` of the way to the surface.
    fn point(&self, degrees: f64, along: f64, out: f64) -> DVec3 {
        let swell = (4.0 * along * (1.0 - along)).max(0.0).sqrt() * lerp(1.3, 0.6, along);
        let round = direction(degrees) * (Self::STOUTNESS * swell * out);
        self.base + self.turn * DVec3::new(round.x, round.y, along) * self.length
    }
}

/// A cone on its side: the pale ends of its scales stand in spirals on a dark core.
pub(in crate::nature) fn cone(bed: &mut Bed, piece: Piece, rng: &mut Rng) -> Result {
    const GOLDEN_ANGLE: f64 = 137.507_764;

    let axis = (bed.level(piece.heading) + DVec3::Z * rng.range(0.05, 0.3)).normalize();
    let cone = Cone {
        base: piece.foot + (DVec3::Z * Cone::STOUTNESS - axis * 0.5) * piece.size,
        turn: DQuat::from_rotation_arc(DVec3::Z, axis),
        length: piece.size,
    };
    let core = Mesh::surface(24, 16, |u, along| cone.point(360.0 * u, along, 0.86))?;
    let tone = if bed.assembly.is_negative { 1.0 } else { 0.95 };
    let shade = Shade::new(Engraver::lines())
        .along_u()
        .tone_by(move |_: &Spot| tone);
    let style = smooth_outline().shade(shade).pen(bed.assembly.pens);
    bed.assembly.add_mesh(core, style);

    let count = (0.8 * piece.size / bed.pen_width()).clamp(20.0, 110.0) as usize;
    // The scales share the surface between them.
    let scale_size = 0.66 / (count as f64).sqrt();
    for number in 0..count {
        let along = lerp(0.04, 0.97, number as f64 / count as f64);
        add_scale(bed, &cone, GOLDEN_ANGLE * number as f64, along, scale_size);
    }
    Ok(())
}

/// A rounded shield, which lifts away from the core toward the cone's tip.
fn add_scale(bed: &mut Bed, cone: &Cone, degrees: f64, along: f64, size: f64) {
    let middle = cone.point(degrees, along, 1.05);
    let round =
        (cone.point(degrees + 1.0, along, 1.0) - cone.point(degrees, along, 1.0)).normalize();
    let forward = cone.point(degrees, along + 0.02, 1.06) - cone.point(degrees, along - 0.02, 1.0);
    let forward = forward.normalize();
    let rim: Vec<DVec3> = fractions(12)
        .map(|share| {
            let way = direction(360.0 * share);
            // Halfway between an ellipse and a diamond.
            let radius = size * cone.length / (way.x.abs() + way.y.abs()).sqrt();
            middle + (round * (1.15 * way.x) + forward * (0.8 * way.y)) * radius
        })
        .collect();
    bed.blanks.add_strip(&vec![middle; rim.len()], &rim);
    bed.draw_in_space(rim);
}
