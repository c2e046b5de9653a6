//! What falls from an oak: leaves and acorns.

use super::bed::{Bed, Piece};
use crate::{
    Result,
    geom::{Point, Polyline, direction, lerp},
    nature::{
        assembly::{fractions, smooth_outline},
        pick::jitter,
    },
    random::Rng,
    scene::{DAffine3, DVec3, Mesh, Shade, Spot},
    shade::Engraver,
};

/// A dry leaf, curled and propped up on the others. A place on it is `along` from its base at 0 to
/// its tip at 1, and `across` from -1 to 1.
struct Leaf {
    middle: DVec3,
    /// From the base to the tip.
    length: DVec3,
    /// From the midrib to where the widest lobe would be, were the leaf flat.
    half_width: DVec3,
    /// The way that it faces, as long as the leaf is.
    face: DVec3,
    /// The lobes on each side.
    lobes: f64,
    /// How far its sides rise, its ends rise, and its midrib swerves, as shares of its length.
    fold: f64,
    curl: f64,
    swerve: f64,
}

impl Leaf {
    fn new(bed: &Bed, piece: Piece, rng: &mut Rng) -> Self {
        /// Half the width, as a share of the length.
        const HALF_WIDTH: f64 = 0.3;

        // It is tipped toward the eye: one that lay flat would be a sliver from low down.
        let tip = direction(rng.range(14, 36));
        let sideways = bed.level(0.0) * jitter(0.25, rng);
        let face = (DVec3::Z * tip.x + bed.forward() * tip.y + sideways).normalize();
        let along = bed.level(piece.heading).reject_from(face).normalize();
        let across = face.cross(along);
        let lowest = 0.4 * along.z.abs() + 0.7 * HALF_WIDTH * across.z.abs();
        let is_large = piece.size > 45.0 * bed.pen_width();
        Self {
            middle: piece.foot + DVec3::Z * (lowest * piece.size),
            length: along * piece.size,
            half_width: across * (HALF_WIDTH * piece.size),
            face: face * piece.size,
            lobes: if is_large { 4.5 } else { 3.5 },
            fold: rng.range(0.02, 0.12),
            curl: rng.range(-0.15, 0.5),
            swerve: jitter(1.2, rng),
        }
    }

    /// The share of the half width that the edge has at `along`. It is widest beyond the middle.
    fn reach(&self, along: f64) -> f64 {
        let outline = (4.0 * along * (1.0 - along)).max(0.0).sqrt() * lerp(0.55, 1.25, along);
        let wave = direction(180.0 * self.lobes * along).y.abs();
        outline * lerp(0.45, 1.0, wave.sqrt())
    }

    fn point(&self, along: f64, across: f64) -> DVec3 {
        /// Lobes are swept toward the tip by this share of the length.
        const SWEEP: f64 = 0.1;

        let out = across * self.reach(along);
        let from_middle = along - 0.5 + SWEEP * out.abs() * (1.0 - 0.6 * along);
        let bend = from_middle * from_middle;
        self.middle
            + self.length * from_middle
            + self.half_width * (out + self.swerve * bend)
            + self.face * (self.fold * out * out + self.curl * bend)
    }
}

/// A fallen leaf. Some are pale with veins, and some are dark on one side of the midrib.
pub(in crate::nature) fn oak_leaf(bed: &mut Bed, piece: Piece, rng: &mut Rng) -> Result {
    let leaf = Leaf::new(bed, piece, rng);
    let mesh = Mesh::surface(108, 4, |along, v| leaf.point(along, 2.0 * v - 1.0))?;
    let mut style = smooth_outline().pen(bed.assembly.pens);
    let dark_side = rng.sign();
    if rng.chance(0.4) && !bed.assembly.is_negative {
        let way = leaf.half_width * dark_side + leaf.length * 0.2;
        let shade = Shade::new(Engraver::lines()).along(move |_: &Spot| way);
        style = style.shade(shade.tone_by(move |spot: &Spot| {
            let across = dark_side * (2.0 * spot.coordinates[1] - 1.0);
            if across > 0.0 {
                0.3 + 0.15 * spot.shade
            } else {
                0.0
            }
        }));
    }
    bed.assembly.add_mesh(mesh, style);

    let stalk_end = leaf.point(0.0, 0.0) - leaf.length * 0.1;
    let midrib = fractions(12).map(|t| leaf.point(0.93 * t, 0.0));
    bed.draw_in_space(std::iter::once(stalk_end).chain(midrib));
    // A pair of veins runs into each pair of lobes, in one stroke.
    for lobe in 1..leaf.lobes as usize {
        let along = (lobe as f64 + 0.5) / leaf.lobes;
        let root = leaf.point(along - 0.05, 0.0);
        bed.draw_in_space([leaf.point(along, -0.72), root, leaf.point(along, 0.72)]);
    }
    Ok(())
}

/// The profiles of an acorn that is 1 long, as (radius, height).
const NUT: [(f64, f64); 6] = [
    (0.27, 0.3),
    (0.3, 0.52),
    (0.26, 0.78),
    (0.13, 0.94),
    (0.03, 0.98),
    (0.0, 1.04),
];
const CUP: [(f64, f64); 7] = [
    (0.0, -0.3),
    (0.04, -0.28),
    (0.04, -0.04),
    (0.2, 0.04),
    (0.33, 0.2),
    (0.35, 0.38),
    (0.26, 0.4),
];

/// A glossy nut in a dark cup, lying on its side.
pub(in crate::nature) fn acorn(bed: &mut Bed, piece: Piece, rng: &mut Rng) -> Result {
    let axis = (bed.level(piece.heading) + DVec3::Z * rng.range(0.1, 0.5)).normalize();
    let turn = glam::DQuat::from_rotation_arc(DVec3::Z, axis);
    let base = piece.foot + (DVec3::Z * 0.4 - axis * 0.4) * piece.size;
    let place = DAffine3::from_scale_rotation_translation(DVec3::splat(piece.size), turn, base);

    let nut = Shade::new(Engraver::lines()).along_v().depth(0.7);
    let cup = Shade::new(Engraver::lines().waver(3))
        .along_u()
        .local_tone(0.55);
    for (profile, shade) in [(&NUT[..], nut), (&CUP[..], cup)] {
        let points = profile.iter().map(|&point| Point::from(point));
        let mesh = Mesh::lathe(&Polyline::new(points).rounded(2), 24)?;
        let style = smooth_outline().shade(shade).pen(bed.assembly.pens);
        bed.assembly.add_mesh(mesh.transform(place), style);
    }
    Ok(())
}
