//! The part that each mushroom plays in its group, and the pose that goes with it.

use std::ops::Range;

use glam::DQuat;

use super::{
    look::{Look, Underside},
    pose::{FOOT_TILT, MOST_SPLAY, Pose, lean},
    settings::Mushrooms,
    silhouette::Part,
    species::Species,
};
use crate::{geom::lerp, random::Rng};

/// A cap whose radius is over this share of the height is broad enough to be shown from below.
const BROAD: f64 = 0.3;
/// How often a group of a broad species has a picked one.
const PICKED_CHANCE: f64 = 0.6;
/// How far the others' ages stray from an age that the user gives.
const AGE_SPREAD: f64 = 0.12;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// In its prime, and tallest.
    Lead,
    Button,
    /// Bowing toward the eye, to show its top.
    Old,
    Young,
    /// Lying in front, with its underside to the eye.
    Picked,
}

/// What a role asks of a mushroom.
pub(super) struct RoleTraits {
    ages: Range<f64>,
    /// A share of the lead's size.
    size: f64,
    /// How much of the gap to the lead's size it makes up, in a group that is all of a size.
    catch_up: f64,
    /// The distances in front of the lead at which it may stand, in heights of the lead. The first
    /// is the best.
    pub rows: [f64; 3],
}

impl Role {
    pub fn traits(self) -> RoleTraits {
        match self {
            Self::Lead => RoleTraits {
                ages: 0.5..0.76,
                size: 1.0,
                catch_up: 1.0,
                rows: [0.0; 3],
            },
            Self::Button => RoleTraits {
                ages: 0.04..0.26,
                size: 0.85,
                catch_up: 1.0,
                rows: [0.14, 0.25, 0.36],
            },
            Self::Old => RoleTraits {
                ages: 0.82..1.0,
                size: 0.6,
                catch_up: 1.0,
                rows: [0.2, -0.22, 0.34],
            },
            Self::Young => RoleTraits {
                ages: 0.3..0.45,
                size: 0.7,
                catch_up: 1.0,
                rows: [-0.25, 0.2, -0.4],
            },
            Self::Picked => RoleTraits {
                ages: 0.6..0.8,
                size: 0.46,
                catch_up: 0.4,
                rows: [0.4, 0.52, 0.64],
            },
        }
    }

    /// The roles in a group of `species`, in the order that they join it.
    pub fn for_group(species: &Species, rng: &mut Rng) -> [Self; 5] {
        let look = &species.look;
        let is_broad = species.silhouette.radius(Part::Cap) > BROAD;
        let has_gills_to_show = is_broad && look.gills_kind != Underside::Smooth;
        let extra = if has_gills_to_show && rng.chance(PICKED_CHANCE) {
            Self::Picked
        } else {
            Self::Young
        };
        let mut others = [Self::Button, Self::Old, extra];
        rng.shuffle(&mut others);
        // A lead that shows its top needs another to show the gills.
        if has_gills_to_show && look.group_tilt < 0.0 {
            others = [Self::Picked, Self::Button, Self::Old];
        }
        [Self::Lead, others[0], others[1], others[2], Self::Button]
    }

    /// The pose of a mushroom on the right of its group if `side` is 1, or on the left if it is -1.
    ///
    /// At an `evenness` of 0 it has the role's own size, and at 1 about the lead's.
    pub fn pose(
        self,
        side: f64,
        evenness: f64,
        look: &Look,
        settings: &Mushrooms,
        rng: &mut Rng,
    ) -> Pose {
        let age = self.age(settings, rng);
        let back = self.backward_lean(look, settings, rng);
        let outward = side * self.outward_lean(look, rng);
        let splay = settings.bend * look.stem_bend.min(MOST_SPLAY) * self.splay(rng);
        let fall = self.fall(side, rng);
        let size = self.size(evenness, rng);

        // The stems of a tuft fan out at the foot, and straighten toward the head.
        let head_share = lerp(0.9, 0.4, look.group_tufted);
        Pose {
            age,
            size,
            foot_lean: lean(outward * splay, FOOT_TILT * back),
            head_lean: lean(outward * settings.bend.min(1.0) * head_share, back),
            fall,
        }
    }

    fn age(self, settings: &Mushrooms, rng: &mut Rng) -> f64 {
        // Both are always drawn, so that giving an age changes nothing else in the pose.
        let ages = self.traits().ages;
        let own = rng.range(ages.start, ages.end);
        let stray = rng.range(-AGE_SPREAD, AGE_SPREAD);
        match settings.age {
            None => own,
            Some(given) if self == Self::Lead => given,
            Some(given) => (given + stray).clamp(0.0, 1.0),
        }
    }

    /// Degrees that the head leans away from the eye.
    fn backward_lean(self, look: &Look, settings: &Mushrooms, rng: &mut Rng) -> f64 {
        let usual = match self {
            // The higher the eye, the further it must tip to show the same of its gills.
            Self::Lead => look.group_tilt + settings.elevation,
            Self::Old => -10.0,
            Self::Picked => 0.0,
            Self::Button | Self::Young => rng.range(-3, 14),
        };
        usual + rng.range(-2.5, 2.5)
    }

    /// Degrees that it leans toward its own side. The lead leans the other way, for balance.
    fn outward_lean(self, look: &Look, rng: &mut Rng) -> f64 {
        if self == Self::Lead {
            return -rng.range(0, 13);
        }
        let standing_apart = rng.range(4, 13);
        let in_a_tuft = rng.range(13, 24);
        lerp(standing_apart, in_a_tuft, look.group_tufted)
    }

    /// How many times that lean the foot has. Below 0, the stem is an S.
    fn splay(self, rng: &mut Rng) -> f64 {
        match self {
            Self::Lead => rng.range(-1.5, 2.5),
            _ => 1.5,
        }
    }

    /// The cap of a picked one rests on its rim, away from the eye and to one side.
    fn fall(self, side: f64, rng: &mut Rng) -> DQuat {
        const TIP_DEGREES: f64 = 58.0;
        let swing_degrees = rng.range(32, 48);
        if self != Self::Picked {
            return DQuat::IDENTITY;
        }
        let tip = DQuat::from_rotation_x(-TIP_DEGREES.to_radians());
        let swing = DQuat::from_rotation_z(-side * swing_degrees.to_radians());
        swing * tip
    }

    fn size(self, evenness: f64, rng: &mut Rng) -> f64 {
        let traits = self.traits();
        lerp(traits.size, 1.0, evenness * traits.catch_up) * rng.range(0.93, 1.03)
    }
}
