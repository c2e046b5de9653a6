//! The shape of the vignette: where the ground is thick, and where it gives out.

use crate::{
    geom::{Point, Rect, Vec2, smoothstep},
    nature::{assembly::fractions, mushroom::group::Contact},
    random::{Noise, Rng},
};

/// How far the ground is seen to run out from a foot, as shares of the picture's size.
struct Reach {
    left: f64,
    /// The shadow falls this way.
    right: f64,
    front: f64,
    back: f64,
}

const REACH: Reach = Reach {
    left: 0.19,
    right: 0.24,
    front: 0.075,
    back: 0.05,
};

/// The thickness of the ground on the way from one foot to the next.
const BETWEEN_FEET: f64 = 0.64;
/// The width of that way, as a share of the narrower foot's.
const BRIDGE_WIDTH: f64 = 0.7;

/// One ragged patch of ground round all the feet of a group, in plan.
#[derive(Clone)]
pub(super) struct Patch {
    pub contacts: Vec<Contact>,
    /// Places that join each foot to the others, so that the ground is one mass.
    bridges: Vec<Contact>,
    /// The box round all of it.
    pub extent: Rect,
    /// How far it runs out from a foot at the origin.
    reach: Rect,
    edge: Noise,
}

impl Patch {
    /// The patch for a picture `size` across, in which the ground goes up by `rise` for each unit
    /// that it recedes. It stays between the two `sides`.
    pub fn new(
        contacts: Vec<Contact>,
        size: f64,
        rise: f64,
        sides: [f64; 2],
        rng: &mut Rng,
    ) -> Self {
        let reach = Rect {
            x0: -REACH.left * size,
            x1: REACH.right * size,
            y0: -REACH.front * size / rise,
            y1: REACH.back * size / rise,
        };
        let boxes = contacts.iter().map(|contact| {
            reach.inflate(contact.radius, contact.radius) + contact.center.to_vec2()
        });
        let mut extent = boxes.reduce(|a, b| a.union(b)).unwrap_or_default();
        extent.x0 = extent.x0.max(sides[0]);
        extent.x1 = extent.x1.min(sides[1]);
        Self {
            bridges: bridges(&contacts, -reach.y0),
            contacts,
            extent,
            reach,
            edge: rng.noise(),
        }
    }

    /// Whether `place` is at least `clearance` from every foot.
    pub fn is_clear(&self, place: Point, clearance: f64) -> bool {
        self.contacts
            .iter()
            .all(|contact| contact.gap(place) > clearance)
    }

    /// From 1 at a foot, down to 0 where the ground gives out.
    pub fn thickness(&self, place: Point) -> f64 {
        /// The share by which the edge comes and goes.
        const RAGGED: f64 = 0.35;

        let at_feet = self.nearness(&self.contacts, place);
        let between = BETWEEN_FEET * self.nearness(&self.bridges, place);
        let smooth = at_feet.max(between) * self.inside(place);
        let ragged = RAGGED * self.edge.at(place.to_vec2() / (0.5 * self.reach.x1));
        smooth * (1.0 + 2.0 * ragged * (1.0 - smooth))
    }

    /// From 1 at the nearest of `contacts`, down to 0 beyond the reach of all.
    fn nearness(&self, contacts: &[Contact], place: Point) -> f64 {
        let mut least: f64 = 1.0;
        for contact in contacts {
            let offset = place - contact.center;
            let beyond = offset * (1.0 - contact.radius / offset.length()).max(0.0);
            let across = (beyond.x / self.reach.x0).max(beyond.x / self.reach.x1);
            let along = (beyond.y / self.reach.y0).max(beyond.y / self.reach.y1);
            least = least.min(Vec2::new(across, along).length_squared());
        }
        1.0 - least.sqrt()
    }

    /// It falls to 0 at the sides of the extent, so that the ground is never cut off there.
    fn inside(&self, place: Point) -> f64 {
        let room = (place.x - self.extent.x0).min(self.extent.x1 - place.x);
        smoothstep(0.0, 0.5 * self.reach.x1, room)
    }

    /// Any place within the extent.
    pub fn anywhere(&self, rng: &mut Rng) -> Point {
        let Rect { x0, y0, x1, y1 } = self.extent;
        Point::new(rng.range(x0, x1), rng.range(y0, y1))
    }
}

/// Places between every two of `contacts`, none much nearer than `step` to another.
fn bridges(contacts: &[Contact], step: f64) -> Vec<Contact> {
    let mut bridges: Vec<Contact> = Vec::new();
    for (number, from) in contacts.iter().enumerate() {
        for to in &contacts[..number] {
            let steps = (2.0 * from.center.distance(to.center) / step) as usize + 1;
            for share in fractions(steps) {
                let center = from.center.lerp(to.center, share);
                let radius = BRIDGE_WIDTH * from.radius.min(to.radius);
                if bridges
                    .iter()
                    .all(|other| other.center.distance(center) > 0.5 * step)
                {
                    bridges.push(Contact { center, radius });
                }
            }
        }
    }
    bridges
}
