//! Foliage in clumps: each mass is made of smaller ones, down to sprays a few pen widths across.
//!
//! A spray is a flat, leafy shape that faces the eye. Its tone comes from where it lies in each of
//! the clumps that hold it, so every clump has a lit shoulder and a dark underside, as has the crown.

use super::{
    crown::Mass,
    form::{Form, GOLDEN_ANGLE},
    kind::Leafage,
    parts::{Corner, Surfaces},
    sight::Sight,
};
use crate::{
    geom::{Vec2, direction, heading, lerp, smoothstep},
    nature::pick::jitter,
    random::Rng,
    scene::DVec3,
};

/// Adds the leaves of all the `masses`.
pub(super) fn add(
    surfaces: &mut Surfaces,
    masses: &[Mass],
    leafage: &Leafage,
    form: &Form,
    sight: &Sight,
) {
    let rng = &mut form.rng("foliage");
    let on_crown = crown_light(form, sight);
    let mut foliage = Foliage {
        surfaces,
        masses,
        leafage,
        sight,
    };
    for (owner, &mass) in masses.iter().enumerate() {
        let clump = Clump {
            mass,
            light: on_crown.brighter(jitter(0.12, rng)),
            outward: Vec2::new(mass.center.x / form.radius, 0.0),
            level: 0,
            owner,
        };
        foliage.add_clump(&clump, &mut rng.split());
    }
}

/// Light that grows evenly in one direction. It is about -1 in full shade and 1 in full sun.
#[derive(Clone, Copy, Default)]
struct Light {
    at_origin: f64,
    gradient: DVec3,
}

impl Light {
    fn at(self, point: DVec3) -> f64 {
        self.at_origin + self.gradient.dot(point)
    }

    fn brighter(self, by: f64) -> Self {
        Self {
            at_origin: self.at_origin + by,
            ..self
        }
    }

    /// With the light added that rounds a body. It changes nothing at the body's `center`.
    fn rounding(self, center: DVec3, gradient: DVec3) -> Self {
        Self {
            at_origin: self.at_origin - gradient.dot(center),
            gradient: self.gradient + gradient,
        }
    }
}

fn crown_light(form: &Form, sight: &Sight) -> Light {
    /// The light in the middle of the crown, and how much it gains out to the sunny side.
    const AT_HEART: f64 = -0.52;
    const ROUNDING: f64 = 0.42;

    let middle = form.height_at(0.5);
    let center = DVec3::new(form.axis_at(middle), 0.0, middle);
    let radii = DVec3::new(form.radius, form.radius, 1.0 - middle);
    let gradient = ROUNDING * sight.sun / radii;
    Light::default()
        .brighter(AT_HEART)
        .rounding(center, gradient)
}

struct Clump {
    mass: Mass,
    /// From the larger clumps that hold it.
    light: Light,
    /// Which way it lies from their middles, on the page.
    outward: Vec2,
    /// How many of them there are.
    level: usize,
    /// The number of the mass that it is part of.
    owner: usize,
}

struct Foliage<'a> {
    surfaces: &'a mut Surfaces,
    masses: &'a [Mass],
    leafage: &'a Leafage,
    sight: &'a Sight,
}

impl Foliage<'_> {
    /// How strongly a clump is rounded by light, for each level from the masses down.
    const ROUNDING: [f64; 4] = [1.1, 0.35, 0.17, 0.17];
    /// A clump with a greater radius than this, in pen widths, is made of smaller ones.
    const LARGEST_SPRAY: f64 = 7.0;

    fn add_clump(&mut self, clump: &Clump, rng: &mut Rng) {
        const PARTS: usize = 7;

        let Mass { center, radius } = clump.mass;
        let mut gradient = self.sight.sun * (Self::ROUNDING[clump.level] / radius);
        gradient.z /= self.leafage.plumpness;
        let light = clump.light.rounding(center, gradient);

        let mean_radius = radius * self.leafage.plumpness.sqrt();
        let is_small = mean_radius < Self::LARGEST_SPRAY * self.sight.pen_width;
        if is_small || clump.level + 1 == Self::ROUNDING.len() {
            self.add_spray(clump, 1.1 * radius, light, rng);
            return;
        }

        // The dark heart of the clump shows between its parts.
        self.add_spray(clump, 0.55 * radius, light.brighter(-0.3), &mut rng.split());
        let first_turn = rng.range(0, 360);
        for i in 0..PARTS {
            let share = (i as f64 + 0.5) / PARTS as f64;
            let offset = self.place_of_part(share, first_turn + GOLDEN_ANGLE * i as f64, rng);
            let part = Clump {
                mass: Mass {
                    center: center + offset * radius,
                    radius: radius * rng.range(0.34, 0.54),
                },
                light,
                outward: 0.5 * clump.outward + self.sight.flatten(offset),
                level: clump.level + 1,
                owner: clump.owner,
            };
            self.add_clump(&part, &mut rng.split());
        }
    }

    /// A place on the near side of a clump of radius 1, with this `share` of the side within it.
    fn place_of_part(&self, share: f64, degrees: f64, rng: &mut Rng) -> DVec3 {
        let aside = direction(degrees + jitter(25.0, rng)) * share.sqrt();
        let forward = (1.0 - share).sqrt();
        let mut offset = self.sight.raise(aside) + self.sight.toward_eye * forward;
        offset *= rng.range(0.65, 1.0);
        offset.z *= self.leafage.plumpness;
        // The sides of a clump sag with its leaves.
        offset.z -= 0.35 * self.leafage.hang.clamp(0.0, 1.0) * offset.x * offset.x;
        offset
    }

    /// A ragged star, whose points are leaves.
    fn add_spray(&mut self, clump: &Clump, radius: f64, light: Light, rng: &mut Rng) {
        /// The most light that is lost behind other masses, and along the lower edge.
        const SHELTERED: f64 = 0.7;
        const FRINGE: f64 = 0.6;
        /// No spray is so bright that its fringe is lost.
        const BRIGHTEST: f64 = 0.62;

        let center = clump.mass.center;
        let light = light.brighter(-SHELTERED * self.shelter(clump));
        let light = light.brighter((BRIGHTEST - light.at(center)).min(0.0));
        let pointing = Vec2::new(clump.outward.x, 0.4 * clump.outward.y - self.leafage.hang);
        let heading = heading(pointing) + jitter(15.0, rng);
        let leaves = (1.1 * radius / self.sight.pen_width).clamp(4.0, 9.0) as usize;
        let tallness = self.tallness();

        let first_turn = rng.range(0, 360);
        let fringe = FRINGE * rng.unit();
        let mut rim = Vec::new();
        for i in 0..2 * leaves {
            let is_tip = i % 2 == 0;
            let reach = if is_tip {
                rng.range(0.9, 1.35)
            } else {
                rng.range(0.5, 0.8)
            };
            let mut step = direction(first_turn + 180.0 * i as f64 / leaves as f64) * reach;
            step.y *= tallness;
            if is_tip {
                step += direction(heading) * 0.2;
            }
            let at = center + self.sight.raise(step * radius);
            // The leaves along the lower edge shade each other, even in full sun.
            let underside = smoothstep(0.2, -0.7, step.y / tallness);
            rim.push(self.corner(at, light.brighter(-fringe * underside), heading));
        }
        let middle = self.corner(center, light, heading);
        self.surfaces.add_fan(middle, &rim);
    }

    /// How deep a clump lies in the shade of nearer masses, from 0 to 1.
    fn shelter(&self, clump: &Clump) -> f64 {
        /// How far the shade of a mass is shifted, and how far it reaches, in the mass's radii.
        const SHIFT: f64 = 0.45;
        const REACH: f64 = 1.6;

        let mut deepest: f64 = 0.0;
        for (number, mass) in self.masses.iter().enumerate() {
            let offset = (clump.mass.center - mass.center) / mass.radius;
            let behind = smoothstep(0.6, -0.3, offset.dot(self.sight.toward_eye));
            if number != clump.owner && behind > 0.0 {
                // The shade lies on the side away from the sun.
                let mut aside = self.sight.flatten(offset);
                aside.y /= self.tallness();
                aside += self.sight.flatten(self.sight.sun) * SHIFT;
                deepest = deepest.max(behind * smoothstep(REACH, 0.8, aside.length()));
            }
        }
        deepest
    }

    /// The height of a clump over its width, on the page. From above, a flat one looks rounder.
    fn tallness(&self) -> f64 {
        let up = self.sight.up;
        Vec2::new(up.z * self.leafage.plumpness, up.y).length()
    }

    fn corner(&self, at: DVec3, light: Light, heading: f64) -> Corner {
        // A small tree is darker and flatter, so that it holds together as one mass.
        let nearness = smoothstep(20, 160, self.sight.size());
        let contrast = lerp(0.42, 0.5, nearness);
        let middle = self.leafage.tone + lerp(0.04, 0, nearness);
        Corner {
            at,
            tone: (middle - contrast * light.at(at)).clamp(0.0, 1.0),
            heading,
        }
    }
}
