//! Bamboo canes.

use std::ops::Range;

use super::{pens::Assembly, twine::Pole};
use crate::{
    Result,
    geom::{direction, smoothstep},
    nature::{
        assembly::{fractions, smooth_outline},
        pick::Pick,
    },
    random::Rng,
    scene::{DVec3, Hatch, Mesh},
};

/// The radius of a cane, in model units.
pub(super) const RADIUS: f64 = 0.0085;

/// The look of a cane.
struct Bamboo {
    /// The least radius at which it is drawn, in pen widths.
    min_radius: f64,
    /// The share of its radius that it has lost at the top.
    taper: f64,
    /// The distance between joints, in model units.
    joint_spacing: Range<f64>,
    /// How much it swells at a joint, as a share of its radius.
    swelling: f64,
    /// How far to each side of the joint the swelling reaches, in radii.
    swelling_reach: f64,
}

const BAMBOO: Bamboo = Bamboo {
    min_radius: 1.2,
    taper: 0.12,
    joint_spacing: 0.11..0.16,
    swelling: 0.2,
    swelling_reach: 1.6,
};

/// The sides of a cane's tube, and the distance between its rings in model units.
const SIDES: usize = 16;
const RING_SPACING: f64 = 0.003;

/// A straight cane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cane {
    pub foot: DVec3,
    pub top: DVec3,
}

impl Cane {
    pub fn length(&self) -> f64 {
        self.foot.distance(self.top)
    }

    /// The middle of the cane at fraction `t` of its length.
    pub fn point_at(&self, t: f64) -> DVec3 {
        self.foot.lerp(self.top, t)
    }

    /// `steps + 1` points from the foot to the top.
    pub fn points(&self, steps: usize) -> impl Iterator<Item = DVec3> {
        fractions(steps).map(|t| self.point_at(t))
    }

    /// Adds the cane as a tube, with a ring at each joint.
    pub fn add(&self, assembly: &mut Assembly, rng: &mut Rng) -> Result {
        let ink = &assembly.pens.pot;
        let profile = Profile {
            length: self.length(),
            radius: RADIUS.max(BAMBOO.min_radius * assembly.pen_width),
            joint_spacing: BAMBOO.joint_spacing.pick(rng),
            phase: rng.unit(),
        };

        let path = self.points((profile.length / RING_SPACING) as usize);
        let tube = Mesh::sweep(path, SIDES, |_, t| profile.radius_at(t))?;
        let shade = Hatch::along_u().spacing(2.4).tones(0.4, 0.9);
        // The heavy outline parts it from the pale stems and leaves.
        assembly.add_mesh(tube, smooth_outline().hatch(shade).heavy(true).pen(ink));

        let along = (self.top - self.foot).normalize();
        let (x_axis, y_axis) = along.any_orthonormal_pair();
        for t in profile.joints() {
            let ring = fractions(SIDES).map(|u| {
                let out = direction(360.0 * u) * profile.radius_at(t);
                self.point_at(t) + x_axis * out.x + y_axis * out.y
            });
            assembly.add_surface_line(ink, 0.1, ring);
        }
        Ok(())
    }
}

impl Pole for Cane {
    const PITCH: Range<f64> = 0.14..0.2;

    fn climbable_length(&self) -> f64 {
        self.length()
    }

    fn middle(&self, t: f64) -> DVec3 {
        self.point_at(t)
    }

    fn winding_radius(&self, _t: f64, stem_radius: f64) -> f64 {
        RADIUS + stem_radius
    }
}

/// How one cane's thickness varies along it.
struct Profile {
    length: f64,
    /// At the foot, away from any joint.
    radius: f64,
    joint_spacing: f64,
    /// Shifts the joints toward the foot, by this share of their spacing.
    phase: f64,
}

impl Profile {
    fn radius_at(&self, t: f64) -> f64 {
        // A joint is half way between whole numbers.
        let in_joints = t * self.length / self.joint_spacing + self.phase;
        let from_joint = (in_joints.fract() - 0.5).abs() * self.joint_spacing;
        let nearness = smoothstep(BAMBOO.swelling_reach * RADIUS, 0.0, from_joint);
        self.radius * (1.0 - BAMBOO.taper * t) * (1.0 + BAMBOO.swelling * nearness)
    }

    /// Where the joints are, as fractions of the length.
    fn joints(&self) -> impl Iterator<Item = f64> {
        (0..)
            .map(|i| (f64::from(i) + 0.5 - self.phase) * self.joint_spacing / self.length)
            .skip_while(|&t| t < 0.0)
            .take_while(|&t| t < 1.0)
    }
}
