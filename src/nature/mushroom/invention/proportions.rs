//! Stretching the silhouette of an invention.

use crate::{
    geom::{Point, smoothstep},
    nature::mushroom::{
        look::Look,
        silhouette::{Part, Silhouette},
        species::Species,
    },
    random::Rng,
};

/// A stretch that gives an ungainly shape is drawn again, up to this many times.
const TRIES: usize = 24;
/// How often a cap gets a boss in its middle.
const BOSS_CHANCE: f64 = 0.3;

/// Gives `species` new proportions, unless none that is tried suits it.
pub(super) fn stretch(species: &mut Species, rng: &mut Rng) {
    let stretched = (0..TRIES)
        .map(|_| Stretch::pick(&species.look, rng).apply(&species.silhouette))
        .find(|silhouette| is_graceful(silhouette, &species.look));
    if let Some(silhouette) = stretched {
        species.silhouette = silhouette;
    }
}

/// Factors on the sizes of the parts.
struct Stretch {
    stem_length: f64,
    stem_width: f64,
    cap_width: f64,
    cap_height: f64,
    /// The height of a boss on the cap, as a share of the cap's radius.
    boss: f64,
}

impl Stretch {
    fn pick(look: &Look, rng: &mut Rng) -> Self {
        let can_have_boss = look.has_cap() && !look.is_shelf();
        let has_boss = rng.chance(BOSS_CHANCE) && can_have_boss;
        Self {
            stem_length: factor(0.65, 1.6, rng),
            stem_width: factor(0.7, 1.6, rng),
            cap_width: factor(0.8, 1.55, rng),
            cap_height: factor(0.8, 1.8, rng),
            boss: if has_boss { rng.range(0.12, 0.3) } else { 0.0 },
        }
    }

    /// The stretched silhouette, 1 high.
    fn apply(&self, silhouette: &Silhouette) -> Silhouette {
        let stretched = Silhouette::from_fn(|part| {
            let line = silhouette.part(part);
            line.map_points(|p, _| self.point(silhouette, part, p))
        });
        let scale = 1.0 / stretched.bounds(Part::Cap).y1;
        stretched.scaled(scale, scale)
    }

    fn point(&self, silhouette: &Silhouette, part: Part, p: Point) -> Point {
        /// The share of the cap's radius that a boss covers.
        const BOSS_RADIUS: f64 = 0.42;

        let top = silhouette.stem_top();
        let new_top = Point::new(top.x * self.stem_width, top.y * self.stem_length);
        let height = new_top.y + (p.y - top.y) * self.cap_height;
        let rim = silhouette.rim().x;
        let new_rim = new_top.x + (rim - top.x) * self.cap_width;
        match part {
            Part::Stem => Point::new(p.x * self.stem_width, p.y * self.stem_length),
            Part::Gills => Point::new(new_top.x + (p.x - top.x) * self.cap_width, height),
            Part::Cap => {
                let boss = self.boss * new_rim * smoothstep(BOSS_RADIUS * rim, 0.0, p.x);
                Point::new(p.x * new_rim / rim, height + boss)
            }
        }
    }
}

/// A factor from `least` to `most`, as likely to halve a size as to double it.
fn factor(least: f64, most: f64, rng: &mut Rng) -> f64 {
    least * libm::pow(most / least, rng.unit())
}

/// Whether a silhouette is sound, and has proportions that a real mushroom might.
fn is_graceful(silhouette: &Silhouette, look: &Look) -> bool {
    let radius = silhouette.radius(Part::Cap);
    let stem_radius = silhouette.part(Part::Stem).point_at(0.7).x;
    let is_in_proportion = if look.is_shelf() {
        (0.9..3.2).contains(&radius)
    } else if look.has_cap() {
        // A thread of a stem, or a pin of a cap, leaves the page bare.
        let stem_suits_cap = (0.075..0.48).contains(&(stem_radius / radius));
        let is_ample = silhouette.part(Part::Cap).length() > 0.36;
        (0.2..0.8).contains(&radius) && is_ample && stem_suits_cap && silhouette.rim().y > 0.3
    } else {
        (0.24..0.5).contains(&radius)
    };
    is_in_proportion && silhouette.check().is_ok() && silhouette.smoothed().check().is_ok()
}
