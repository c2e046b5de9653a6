//! What makes a good view. Seeds differ in what they like.

use super::{lens::Prospect, scout::Ray};
use crate::{geom::smoothstep, nature::terrain::cover::Ground, random::Rng};

/// A square picture, as the rays across it from left to right.
pub(super) struct Glance<'a> {
    pub rays: &'a [Ray],
    /// The angle that it spans, in degrees.
    pub angle: f64,
    /// The focal length, in sides of the picture.
    pub focal: f64,
    /// In metres.
    pub eye_height: f64,
}

impl Glance<'_> {
    /// The number of the ray with the highest skyline.
    pub fn highest(&self) -> usize {
        let rays = self.rays;
        let highest = (0..rays.len()).max_by(|&a, &b| rays[a].skyline.total_cmp(&rays[b].skyline));
        highest.unwrap_or(0)
    }

    pub fn prospect(&self) -> Prospect {
        if self.share(|ray| ray.water) > 0.08 {
            Prospect::Water
        } else if self.share(|ray| ray.river) > 0.035 {
            Prospect::River
        } else if self.share(|ray| ray.valley) > 0.17 && self.share(|ray| ray.floor) < 0.07 {
            Prospect::Valley
        } else {
            Prospect::Level
        }
    }

    /// The share of the picture that is filled by a `measure` of each ray's height.
    fn share(&self, measure: fn(&Ray) -> f64) -> f64 {
        self.focal * mean(self.rays, measure)
    }
}

/// What this seed looks for in a view.
pub(super) struct Taste {
    /// The share of the picture that it would like to be water.
    water: f64,
    /// How much it likes a river, from 0 to 1.
    river: f64,
    /// Where it would like the peak, from -0.5 at the left to 0.5 at the right.
    peak_across: f64,
    /// How far above the horizon it would like the peak, in sides of the picture.
    peak_rise: f64,
    /// Its favourite lens, in degrees.
    lens: f64,
    /// The height of the knoll on which the eye stands, in sides of the country.
    pub knoll: f64,
    /// How much it likes to look down from a height, from 0 to 1.
    loftiness: f64,
    /// Whether the user has chosen both the place and the bearing, so that no fault can be helped.
    is_aimed: bool,
    /// The height of the floor of the country, and of the summit above that, in metres.
    floor: f64,
    relief: f64,
}

impl Taste {
    pub fn new(ground: &Ground, is_aimed: bool, rng: &mut Rng) -> Self {
        let is_coast = ground.country.flooded_share() > 0.15;
        let likes_water = rng.chance(if is_coast { 0.85 } else { 0.45 });
        let likes_rivers = rng.chance(0.6) && !likes_water;
        let water = rng.range(0.14, 0.28);
        // Fields are best seen from a hill.
        let is_farmed = ground.country.character().fields && !is_aimed;
        let loftiness = rng.range(if is_farmed { 0.9 } else { 0.0 }, 1.0);
        // Low hills stand high in a picture only as a wall, but a real summit is the subject.
        let least = if is_aimed || ground.is_real {
            0.85
        } else {
            0.3
        };
        let ruggedness = (ground.relief() / ground.side() / 0.15).clamp(least, 1.0);
        let peak_rise = ruggedness * rng.range(0.35, 0.49);
        Self {
            water: if likes_water { water } else { 0.03 },
            river: if likes_rivers { 1.0 } else { 0.3 },
            peak_across: rng.sign() * rng.range(0.06, 0.22),
            peak_rise: if is_farmed { 0.1 } else { peak_rise },
            lens: rng.range(32, 56),
            knoll: rng.range(0.003, 0.007) * if likes_rivers || is_farmed { 2.0 } else { 1.0 },
            loftiness: loftiness * loftiness,
            is_aimed,
            floor: ground.floor,
            relief: ground.relief(),
        }
    }

    pub fn score(&self, glance: &Glance) -> f64 {
        let faults = if self.is_aimed { 0.0 } else { faults(glance) };
        self.leadership(glance) + recession(glance) + self.pleasure(glance) - faults
    }

    /// High if one great peak leads: well off, where it is wanted, and above both edges.
    fn leadership(&self, glance: &Glance) -> f64 {
        let rays = glance.rays;
        let highest = glance.highest();
        let peak = &rays[highest];
        let across = highest as f64 / (rays.len() - 1) as f64 - 0.5;
        let rise = glance.focal * peak.skyline;
        let at_edges = glance.focal * rays[0].skyline.max(rays[rays.len() - 1].skyline);
        let stature = (peak.crest.z - self.floor) / self.relief;
        2.0 * stature + 2.2 * smoothstep(0.08, 0.42, peak.reach)
            - 10.0 * (rise - self.peak_rise).abs()
            - 20.0 * (rise - 0.5).max(0.0)
            - 4.0 * (across - self.peak_across).abs()
            - 2.0 * smoothstep(0.3, 0.0, (rise - at_edges) / self.peak_rise)
    }

    /// High if the view has what this seed likes.
    fn pleasure(&self, glance: &Glance) -> f64 {
        let water = (glance.share(|ray| ray.water) / self.water).min(1.0);
        let river = smoothstep(0.0, 0.06, glance.share(|ray| ray.river));
        let altitude = (glance.eye_height - self.floor) / self.relief;
        3.0 * smoothstep(0.0, 0.14, self.water) * water
            + 2.5 * self.river * river
            + 4.0 * self.loftiness * altitude.min(0.4)
            - 0.02 * (glance.angle - self.lens).abs()
    }
}

/// High if ridges stand one behind another, and the skyline dips to land far off.
fn recession(glance: &Glance) -> f64 {
    let rays = glance.rays;
    let dip = glance.focal * rays[glance.highest()].skyline - glance.share(|ray| ray.skyline);
    let layers = mean(rays, |ray| ray.layers.min(3.0));
    let farthest = rays.iter().map(|ray| ray.reach).fold(0.0, f64::max);
    12.0 * dip.min(0.19) + 1.6 * layers + smoothstep(0.3, 0.8, farthest)
}

/// High for a wall or a blank plain. Close land may frame the sides, but must not shut the middle.
fn faults(glance: &Glance) -> f64 {
    let rays = glance.rays;
    let middle = &rays[rays.len() / 4..rays.len() - rays.len() / 4];
    let wall = glance.focal * mean(middle, |ray| ray.wall) + 0.4 * glance.share(|ray| ray.wall);
    let plain = glance.share(|ray| ray.plain);
    16.0 * wall + 10.0 * (plain - 0.08).max(0.0)
}

fn mean(rays: &[Ray], measure: fn(&Ray) -> f64) -> f64 {
    rays.iter().map(measure).sum::<f64>() / rays.len() as f64
}
