//! One mushroom on a stage.

use glam::DQuat;

use super::{
    Pens, Species,
    body::{Body, Pose},
    bulk::Bulk,
    figure::dress,
    group::{SUNK, slope},
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Coords3, Number, Vec2},
    nature::Stage,
    random::Rng,
    scene::DVec3,
};

/// The most of a cap that another may be seen to cover.
const MOST_OVERLAP: f64 = 0.22;
/// Under this many pen widths high, a mushroom would be a blot.
const SMALLEST: f64 = 8.0;

impl Species {
    /// Stands one mushroom at `foot`, and says whether it did. It is left out if it would touch what
    /// is on the stage, hide much of another's cap, or be too small to draw.
    ///
    /// `height` is that of a grown one. `age` runs from a button at 0, through its prime at 0.55, to old at 1.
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
        let (height, age, rng) = (height.number(), age.number(), rng.split());
        stage.check_size("the height of a mushroom", height)?;
        Error::unless_between("age", age, 0.0..=1.0)?;
        let draws = &mut rng.fork("pose");
        // Most lean back a little, to show their gills.
        let (sideways, back) = (
            draws.range(-14, 14),
            0.5 * self.look.group_tilt.max(0.0)
                + draws.range(0.55, 1.15) * stage.elevation.min(22.0),
        );
        let pose = Pose {
            age,
            size: 1.0,
            foot_lean: Vec2::new(
                slope(sideways * self.look.stem_bend.min(1.3)),
                slope(0.1 * back),
            ),
            head_lean: Vec2::new(slope(0.7 * sideways), slope(back)),
            fall: DQuat::IDENTITY,
        };
        let body = Body::new(self, pose, 1.0, 1.0, &rng.fork("body"));
        let (bulk, place) = (
            Bulk::of(&body),
            stage.facing(foot.point3() - DVec3::Z * (2.0 * SUNK * height), height),
        );
        let cap = bulk.cap_seen(|p| stage.seen(place.transform_point3(p)));
        if body.height * height < SMALLEST * stage.pen
            || stage.caps.iter().any(|other| {
                cap.intersect(*other).area() > MOST_OVERLAP * cap.area().min(other.area())
            })
            || !stage.take(
                bulk.balls
                    .iter()
                    .map(|(p, radius)| (place.transform_point3(p), radius * height)),
            )
        {
            return Ok(false);
        }
        stage.caps.push(cap);
        let pens = Pens {
            cap: pen.clone(),
            gills: pen.clone(),
            stem: pen.clone(),
            ground: pen.clone(),
        };
        dress(
            &body,
            &pens,
            stage.pen / height,
            stage.palette.is_negative(),
        )?
        .add_placed(&mut stage.scene, place);
        Ok(true)
    }
}
