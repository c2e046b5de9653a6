//! The shape of the vignette: where the ground is thick, and where it gives out.

use crate::{
    geom::{Point, Rect, Vec2, lerp, smoothstep},
    nature::mushroom::group::Contact,
    random::{Noise, Rng},
};

/// How far the ground runs out from a foot, as a share of the picture's size.
const REACH: f64 = 0.2;

/// A ragged patch of ground round the feet of a group, in plan.
#[derive(Clone)]
pub(super) struct Patch {
    pub contacts: Vec<Contact>,
    /// The box round all of it.
    pub extent: Rect,
    reach: f64,
    edge: Noise,
}

impl Patch {
    /// The patch for a picture `size` across. It stays between `left` and `right`.
    pub fn new(contacts: Vec<Contact>, size: f64, [left, right]: [f64; 2], rng: &mut Rng) -> Self {
        let reach = REACH * size;
        let boxes = contacts.iter().map(|contact| {
            Rect::from_center_size(contact.center, (2.0 * contact.radius, 2.0 * contact.radius))
        });
        let feet = boxes.reduce(|a, b| a.union(b)).unwrap_or_default();
        let extent = Rect {
            x0: left.max(feet.x0 - 1.9 * reach),
            x1: right.min(feet.x1 + 1.9 * reach),
            y0: feet.y0 - 0.9 * reach,
            y1: feet.y1 + 0.6 * reach,
        };
        Self {
            contacts,
            extent,
            reach,
            edge: rng.noise(),
        }
    }

    /// The contact that is nearest to `place`.
    pub fn nearest(&self, place: Point) -> Option<&Contact> {
        let contacts = self.contacts.iter();
        contacts.min_by(|a, b| gap(a, place).total_cmp(&gap(b, place)))
    }

    /// Whether `place` is at least `clearance` from every foot.
    pub fn is_clear(&self, place: Point, clearance: f64) -> bool {
        self.contacts
            .iter()
            .all(|contact| gap(contact, place) > clearance)
    }

    /// From 1 at a foot, down to 0 where the ground gives out. Near feet join up.
    pub fn thickness(&self, place: Point) -> f64 {
        /// The ground runs this many times further to the sides than to the front.
        const SIDEWAYS: f64 = 1.9;

        let mut bare = 1.0;
        for contact in &self.contacts {
            let offset = place - contact.center;
            let along_x = offset.x.abs() / offset.length().max(1e-9);
            let reach = self.reach * lerp(1.0, SIDEWAYS, along_x * along_x);
            let nearness = (1.0 - gap(contact, place) / reach).clamp(0.0, 1.0);
            bare *= 1.0 - nearness * nearness;
        }
        let ragged = 1.0 + 0.5 * self.edge.at(place.to_vec2() / (0.6 * self.reach));
        ((1.0 - bare).sqrt() * ragged * self.inside(place)).min(1.0)
    }

    /// It falls to 0 at the sides of the extent, so that the ground is never cut off there.
    fn inside(&self, place: Point) -> f64 {
        let Rect { x0, y0, x1, y1 } = self.extent;
        let room = Vec2::new(
            (place.x - x0).min(x1 - place.x),
            (place.y - y0).min(y1 - place.y),
        );
        smoothstep(0.0, 0.6 * self.reach, room.x) * smoothstep(0.0, 0.3 * self.reach, room.y)
    }

    /// Any place within the extent.
    pub fn anywhere(&self, rng: &mut Rng) -> Point {
        let Rect { x0, y0, x1, y1 } = self.extent;
        Point::new(rng.range(x0, x1), rng.range(y0, y1))
    }
}

fn gap(contact: &Contact, place: Point) -> f64 {
    contact.center.distance(place) - contact.radius
}
