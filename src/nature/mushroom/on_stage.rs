//! One mushroom on a stage that it shares with other models.

use glam::DQuat;

use super::{
    body::{Body, Irregularity},
    envelope::{Envelope, overlap_exceeds},
    incline::FOOT_DEPTH,
    look::Look,
    pens::Pens,
    pose::{FOOT_TILT, MOST_SPLAY, Pose, lean},
    species::Species,
    specimen,
    viewing::Viewing,
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Coords3, Number},
    nature::Stage,
    random::Rng,
    scene::{DAffine3, DVec3, toward},
};

/// The most of a cap that another may be seen to cover.
const MOST_OVERLAP: f64 = 0.22;
/// Under this many pen widths high, a mushroom would be a blot.
const SMALLEST: f64 = 8.0;
/// The furthest that a mushroom leans to either side, in degrees.
const MOST_SIDEWAYS: f64 = 14.0;
/// A mushroom tips back to follow the eye up to this elevation, in degrees.
const HIGHEST_EYE: f64 = 22.0;

impl Species {
    /// Stands one mushroom at `foot`, and says whether it did. It is left out if it would touch
    /// what is on the stage, hide much of another's cap, or be too small to draw.
    ///
    /// `height` is that of a grown one. `age` runs from a button at 0, through its prime at 0.55,
    /// to old at 1.
    ///
    /// # Errors
    /// If `height` is not above zero or is over 5,000 pen widths, or `age` is not from 0 to 1.
    pub fn add_to(
        &self,
        stage: &mut Stage,
        foot: impl Coords3,
        height: impl Number,
        age: impl Number,
        pen: &Pen,
        rng: &mut Rng,
    ) -> Result<bool> {
        let height = height.number();
        let age = age.number();
        let rng = rng.split();
        stage.check_size("the height of a mushroom", height)?;
        Error::unless_between("age", age, 0.0..=1.0)?;

        let pose = pose(&self.look, age, stage.elevation, &mut rng.fork("pose"));
        let body = Body::new(self, pose, Irregularity::USUAL, &rng.fork("body"));
        if body.height * height < SMALLEST * stage.pen_width {
            return Ok(false);
        }
        // Twice as deep as on a plate, since this ground may be uneven.
        let sunk = DVec3::Z * (2.0 * FOOT_DEPTH * height);
        let placement = stage.placement(foot.point3() - sunk, height);
        if !take_room(stage, &body, placement, height) {
            return Ok(false);
        }

        let pens = Pens::all(pen);
        let negative = stage.palette.is_negative();
        // The mushroom is turned to the eye, so in its own frame it is seen from in front.
        let viewing = Viewing {
            toward_eye: toward(-90, stage.elevation),
            ..Viewing::new(stage.pen_width / height, negative)
        };
        let assembly = specimen::engrave(&body, &pens, viewing)?;
        assembly.add_placed(&mut stage.scene, placement);
        Ok(true)
    }
}

/// The pose of a mushroom that stands alone, under an eye `elevation` degrees high.
fn pose(look: &Look, age: f64, elevation: f64, rng: &mut Rng) -> Pose {
    let sideways = rng.range(-MOST_SIDEWAYS, MOST_SIDEWAYS);
    // Most lean back a little, to show their gills.
    let for_the_eye = rng.range(0.55, 1.15) * elevation.min(HIGHEST_EYE);
    let back = 0.5 * look.group_tilt.max(0.0) + for_the_eye;
    Pose {
        age,
        size: 1.0,
        foot_lean: lean(sideways * look.stem_bend.min(MOST_SPLAY), FOOT_TILT * back),
        head_lean: lean(0.7 * sideways, back),
        fall: DQuat::IDENTITY,
    }
}

/// Takes a mushroom's room on the stage and in the view if both are free, and says whether they
/// were. `placement` enlarges it by `scale`.
fn take_room(stage: &mut Stage, body: &Body, placement: DAffine3, scale: f64) -> bool {
    let envelope = Envelope::of(body);
    let cap = envelope.cap_in_view(|p| stage.project(placement.transform_point3(p)));
    let mut other_caps = stage.caps.iter();
    if other_caps.any(|&other| overlap_exceeds(cap, other, MOST_OVERLAP)) {
        return false;
    }
    let balls = envelope
        .balls
        .iter()
        .map(|(center, radius)| (placement.transform_point3(center), radius * scale));
    let is_free = stage.occupy_if_free(balls);
    if is_free {
        stage.caps.push(cap);
    }
    is_free
}
