//! Puts low things on the ground.

use super::{litter::Kind, site::Ground};
use crate::{
    Result,
    geom::{Point, Vec2, direction, lerp},
    nature::{
        mushroom::{group::Contact, incline::on_ground},
        pick::{Pick, jitter},
        undergrowth::{Bed, Piece},
    },
    random::Rng,
};

/// The size of a picture that fills the Blot's page, in pen widths.
const USUAL_SIZE: f64 = 330.0;
/// In a larger picture things are smaller beside the mushrooms, by this power of its size.
const FINENESS: f64 = 0.36;
/// In a small one they are at most this many times larger.
const COARSEST: f64 = 1.5;

pub(super) struct Strewer<'a, 'b> {
    ground: &'a Ground,
    bed: &'a mut Bed<'b>,
    /// What the sizes of things are shares of.
    unit: f64,
    amount: f64,
    /// The ground that a cone or an acorn takes, which the rest keep off.
    find: Option<Contact>,
}

impl<'a, 'b> Strewer<'a, 'b> {
    pub fn new(ground: &'a Ground, bed: &'a mut Bed<'b>, amount: f64) -> Self {
        let pen_widths = ground.size / bed.assembly.pen_width;
        let coarseness = libm::pow(USUAL_SIZE / pen_widths, FINENESS).min(COARSEST);
        Self {
            ground,
            bed,
            unit: ground.size * coarseness,
            amount,
            find: None,
        }
    }

    /// Now and then a cone or an acorn lies at the front.
    pub fn add_find(&mut self, rng: &mut Rng) -> Result {
        const CHANCE: f64 = 0.6;
        const TRIES: usize = 60;
        /// One that is smaller than this many pen widths would be a blot.
        const SMALLEST: f64 = 24.0;

        let Some(kind) = self.ground.litter.find.filter(|_| rng.chance(CHANCE)) else {
            return Ok(());
        };
        let size = self.unit.max(0.8 * self.ground.size) * kind.strewing().sizes.pick(rng);
        let heading = 90.0 + 90.0 * rng.sign() + jitter(30.0, rng);
        let patch = &self.ground.patch;
        let places = (0..TRIES).map(|_| patch.anywhere(rng));
        let free = places
            .filter(|&place| patch.is_clear(place, 0.55 * size) && self.suits(kind, place, size));
        let nearest = free.min_by(|a, b| a.y.total_cmp(&b.y));
        let Some(place) = nearest.filter(|_| size > SMALLEST * self.bed.assembly.pen_width) else {
            return Ok(());
        };
        self.find = Some(Contact {
            center: place - Vec2::new(0.0, 0.3 * size),
            radius: 0.65 * size,
        });
        self.add(kind, place, size, heading, rng)
    }

    /// A row of low things round the front of each foot.
    pub fn hide_feet(&mut self, rng: &mut Rng) -> Result {
        /// The distance between them, as a share of the unit.
        const SPACING: f64 = 0.03;
        /// The degrees round a foot at which the row starts and ends.
        const FRONT: [f64; 2] = [180.0, 360.0];

        let Some(kind) = self.ground.litter.at_feet else {
            return Ok(());
        };
        let patch = &self.ground.patch;
        for contact in &patch.contacts {
            let radius = contact.radius + 0.012 * self.unit;
            let count = (self.amount.min(1.0) * 2.6 * radius / (SPACING * self.unit)).ceil();
            for number in 0..count as u32 {
                let share = (f64::from(number) + rng.unit()) / count;
                let way = direction(lerp(FRONT[0], FRONT[1], share));
                let place = contact.center + way * radius;
                let size = self.unit * rng.range(0.04, 0.07);
                let heading = 90.0 - 35.0 * way.x + jitter(28.0, rng);
                if patch.is_clear(place, 0.0) && self.is_clear_of_caps(place, size, 0.5) {
                    self.add(kind, place, size, heading, rng)?;
                }
            }
        }
        Ok(())
    }

    /// Strews one kind by throwing darts: this many at a square of the ground that has the unit for
    /// its side.
    pub fn strew(&mut self, kind: Kind, darts: f64, rng: &mut Rng) -> Result {
        let patch = &self.ground.patch;
        let strewing = kind.strewing();
        let squares = patch.extent.area() / (self.unit * self.unit);

        let mut places: Vec<Point> = Vec::new();
        for _ in 0..(self.amount * darts * squares) as usize {
            let place = patch.anywhere(rng);
            let size = self.unit * strewing.sizes.pick(rng);
            let spacing = strewing.spacing * size / self.amount.max(1.0).sqrt();
            let is_apart = places.iter().all(|other| other.distance(place) > spacing);
            if !is_apart || !self.suits(kind, place, size) {
                continue;
            }
            places.push(place);
            let heading = match &strewing.splay {
                Some(splay) => 90.0 - self.outward(place) * splay.pick(rng),
                None => rng.range(0, 360),
            };
            self.add(kind, place, size, heading, rng)?;
        }
        Ok(())
    }

    /// Whether a thing of this kind and size may be at `place`.
    fn suits(&self, kind: Kind, place: Point, size: f64) -> bool {
        let patch = &self.ground.patch;
        let strewing = kind.strewing();
        let lies = strewing.splay.is_none();
        let sides = patch.extent.x0 + 0.5 * size..patch.extent.x1 - 0.5 * size;
        sides.contains(&place.x)
            && strewing.thickness.contains(&patch.thickness(place))
            && patch.is_clear(place, if lies { 0.12 * size } else { 0.0 })
            && self.find.is_none_or(|find| find.gap(place) > 0.0)
            && self.is_clear_of_caps(place, size, if lies { 0.12 } else { 0.6 })
    }

    /// Whether a thing at `place` keeps off every cap, if its middle is this share of its size up.
    fn is_clear_of_caps(&self, place: Point, size: f64, middle: f64) -> bool {
        let foot = self.ground.sight.project(on_ground(place));
        self.ground
            .clearing
            .distance(foot + Vec2::new(0.0, middle * size))
            > 0.25 * size
    }

    /// 1 if `place` is to the right of the nearest foot, and -1 if it is to the left.
    fn outward(&self, place: Point) -> f64 {
        let nearest = Contact::nearest(&self.ground.patch.contacts, place);
        nearest.map_or(1.0, |contact| (place.x - contact.center.x).signum())
    }

    fn add(&mut self, kind: Kind, place: Point, size: f64, heading: f64, rng: &mut Rng) -> Result {
        let foot = on_ground(place);
        kind.add(
            self.bed,
            Piece {
                foot,
                size,
                heading,
            },
            rng,
        )
    }
}
