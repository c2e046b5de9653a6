//! Several parts of a mushroom taken as one surface, and even places on it.

use crate::{
    nature::mushroom::{body::Body, silhouette::Part},
    random::Rng,
    scene::DVec3,
};

/// A place on a [`Skin`].
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub angle: f64,
    /// The share of the skin's length, in the silhouette's order: from the foot toward the apex.
    pub along: f64,
}

/// Parts that follow each other in the silhouette.
pub(super) struct Skin<'a> {
    body: &'a Body,
    /// Each part, with its length.
    parts: Vec<(Part, f64)>,
    /// The length of them all, in model units.
    pub length: f64,
}

impl<'a> Skin<'a> {
    pub fn new(body: &'a Body, parts: &[Part]) -> Self {
        let parts: Vec<_> = parts.iter().map(|&p| (p, body.length(p))).collect();
        Self {
            body,
            length: parts.iter().map(|(_, length)| length).sum(),
            parts,
        }
    }

    pub fn point(&self, place: Place) -> DVec3 {
        let (part, t) = self.locate(place.along);
        self.body.point(part, place.angle, t)
    }

    pub fn normal(&self, place: Place) -> DVec3 {
        let (part, t) = self.locate(place.along);
        self.body.normal(part, place.angle, t)
    }

    /// Places about `spacing` apart, with no rows to be seen: a sunflower's spiral, a little shaken.
    pub fn scatter(&self, spacing: f64, rng: &mut Rng) -> Vec<Place> {
        const GOLDEN_ANGLE: f64 = 137.507_764;
        /// The most that a place strays, as a share of the spacing.
        const JITTER: f64 = 0.2;

        let mut places = Vec::new();
        let mut angle = rng.range(0, 360);
        let mut along = 0.0;
        while along < 1.0 {
            let (part, t) = self.locate(along);
            let girth = self.body.girth(part, t).max(spacing);
            let round = 360.0 * spacing / girth * rng.range(-JITTER, JITTER);
            let up = spacing / self.length * rng.range(-JITTER, JITTER);
            places.push(Place {
                angle: (angle + round).rem_euclid(360.0),
                along: (along + up).clamp(0.0, 1.0),
            });
            // Each place takes a band of the same area.
            along += spacing * spacing / (girth * self.length);
            angle += GOLDEN_ANGLE;
        }
        places
    }

    /// The part that lies `along` of the way, and the `t` there.
    fn locate(&self, along: f64) -> (Part, f64) {
        let mut distance = along * self.length;
        let mut found = (Part::Cap, 1.0);
        for &(part, length) in &self.parts {
            found = (part, (distance / length).min(1.0));
            if distance <= length {
                break;
            }
            distance -= length;
        }
        match found {
            // On the cap, `t` runs from the apex.
            (Part::Cap, share) => (Part::Cap, 1.0 - share),
            other => other,
        }
    }
}
