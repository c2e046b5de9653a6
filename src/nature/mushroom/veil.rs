//! What is left of the veil on the stem: a skirt, collars on the bulb, and a volva.

use super::{
    age::GROWN,
    body::Body,
    silhouette::Part::{Gills, Stem},
};
use crate::{
    geom::{Point, direction, lerp, smoothstep},
    nature::assembly::fractions,
    random::{Noise, Rng},
    scene::DVec3,
};

/// The age at which the veil breaks from the rim, and leaves a skirt.
const BREAKING_AGE: f64 = 0.2;

/// The number of pleats round a skirt.
const PLEATS: f64 = 9.0;
/// The depth of the frill on a free edge, as a share of the mushroom's height.
const FRILL: f64 = 0.005;

/// How crumpled a sheet of veil is. All are 0 for a smooth cone.
struct Texture {
    /// The depth of its folds.
    folds: f64,
    /// The depth of the pleats that it hangs in, as a share of its flare.
    pleats: f64,
    /// How torn its free edge is.
    ragged: f64,
}

const SKIRT: Texture = Texture {
    folds: 0.25,
    pleats: 0.11,
    ragged: 0.03,
};
const COLLAR: Texture = Texture {
    folds: 0.7,
    pleats: 0.0,
    ragged: 0.55,
};
const VOLVA: Texture = Texture {
    folds: 0.4,
    pleats: 0.0,
    ragged: 0.45,
};

/// A sheet of veil round the stem.
pub(super) struct Veil {
    /// Where it is attached, as a fraction of the stem.
    t: f64,
    /// How far it rises, or hangs if negative, in model units.
    rise: f64,
    /// How far it stands out, in model units.
    flare: f64,
    texture: Texture,
    noise: Noise,
}

impl Veil {
    /// Every sheet that `body` has, of those large enough for a pen `pen_width` model units wide.
    pub fn all(body: &Body, pen_width: f64) -> Vec<Self> {
        let rng = &mut body.rng.fork("frills");
        let bulb = Bulb::of(body);
        let mut veils = Vec::new();
        veils.extend(Self::skirt(body, rng));
        veils.extend(Self::collars(body, &bulb, pen_width, rng));
        veils.extend(Self::volva(body, &bulb, rng));
        veils
    }

    fn skirt(body: &Body, rng: &mut Rng) -> Option<Self> {
        /// A skirt that hangs by less than this share of the height is left out.
        const SHORTEST: f64 = 0.008;
        /// The share of its flare that an old skirt loses.
        const COLLAPSE: f64 = 0.3;

        let look = &body.look;
        let root_height = body.profile(Stem, look.skirt_height).y;
        let clear_of_ground = 0.6 * root_height;
        let full_length = (look.skirt_length * body.height).min(clear_of_ground);
        let length = full_length * lerp(0.5, 1.0, smoothstep(BREAKING_AGE, GROWN, body.age));
        let is_inside_cap = root_height > body.profile(Gills, 1.0).y;
        if length <= SHORTEST * body.height || body.age <= BREAKING_AGE || is_inside_cap {
            return None;
        }
        Some(Self {
            t: look.skirt_height,
            rise: -length,
            flare: look.skirt_flare * body.height * (1.0 - COLLAPSE * body.decay()),
            texture: SKIRT,
            noise: rng.noise(),
        })
    }

    /// Low rings, from the widest part of the bulb upward.
    fn collars(body: &Body, bulb: &Bulb, pen_width: f64, rng: &mut Rng) -> Vec<Self> {
        /// The distance between them, as a share of the bulb's radius.
        const SPACING: f64 = 0.48;
        /// Each needs this many pen widths of the bulb's radius.
        const ROOM: f64 = 7.0;

        let room_for = bulb.radius / (ROOM * pen_width);
        let count = body.look.base_collars.round().min(room_for) as usize;
        (0..count)
            .map(|i| Self {
                t: bulb.t + SPACING * bulb.radius * i as f64 / body.length(Stem),
                rise: 0.2 * bulb.radius,
                flare: 0.1 * bulb.radius,
                texture: COLLAR,
                noise: rng.noise(),
            })
            .collect()
    }

    /// A cup that rises from just under the widest part of the bulb.
    fn volva(body: &Body, bulb: &Bulb, rng: &mut Rng) -> Option<Self> {
        /// A volva lower than this share of the height is left out.
        const LOWEST: f64 = 0.01;
        (body.look.base_volva > LOWEST).then(|| Self {
            t: 0.8 * bulb.t,
            rise: body.look.base_volva * body.height,
            flare: 0.6 * bulb.radius,
            texture: VOLVA,
            noise: rng.noise(),
        })
    }

    pub fn hangs(&self) -> bool {
        self.rise < 0.0
    }

    /// How far it hangs or rises, in model units.
    pub fn length(&self) -> f64 {
        self.rise.abs()
    }

    /// From 1 on the crest of a pleat to -1 in its bottom, or 0 if it has none.
    pub fn pleat(&self, angle: f64) -> f64 {
        if self.texture.pleats == 0.0 {
            return 0.0;
        }
        let unevenness = 260.0 * self.noise.at(direction(angle) * 1.3);
        direction(PLEATS * angle + unevenness).y
    }

    /// The point at `angle`, with `out` from 0 on the stem to 1 at the free edge.
    pub fn point(&self, body: &Body, angle: f64, out: f64) -> DVec3 {
        // Noise is read round a circle, so it has no seam. A wider circle gives finer detail.
        let way = direction(angle);
        let fold = self.noise.at(way * 2.6) + 0.4 * self.noise.at(way * 6.0);
        let tear = self.noise.at_3d([4.0 * way.x, 4.0 * way.y, 5.0]);
        let length = (1.0 + 0.3 * self.texture.folds * fold + self.texture.ragged * tear).max(0.1);
        let frill = (FRILL * body.height).min(0.15 * self.length()) * self.noise.at(way * 9.0);
        let pleat = self.pleat(angle);
        // The hem dips where a pleat stands out.
        let rise = self.rise * out * (length + 0.04 * pleat) + frill * smoothstep(0.8, 1.0, out);

        // A skirt leaves the stem gently and flares like a bell, and a cup springs straight out.
        let bell = if self.hangs() {
            out * lerp(0.55, 1.0, out)
        } else {
            lerp(out, out.sqrt(), 0.7)
        };
        let crumpling = 0.5 * self.texture.folds * fold + self.texture.pleats * pleat;
        let flare = self.flare * bell * (1.0 + out * crumpling);
        let root = body.profile(Stem, self.t);
        let stem_radius = body.radius_at(Stem, self.t + rise / body.length(Stem));
        let profile = Point::new(stem_radius + flare, root.y + rise);

        // The real stem is rougher than its silhouette, and the sheet must start on the real one.
        let roughness = body.point(Stem, angle, self.t) - body.point_beside(angle, root);
        body.point_beside(angle, profile) + roughness
    }
}

/// The widest place low on the stem.
pub(super) struct Bulb {
    /// As a fraction of the stem.
    pub t: f64,
    pub radius: f64,
}

impl Bulb {
    /// It is sought up to this fraction of the stem.
    const HIGHEST: f64 = 0.4;

    pub fn of(body: &Body) -> Self {
        let mut widest = Self::at(body, 0.0);
        for step in fractions(20) {
            let here = Self::at(body, Self::HIGHEST * step);
            if here.radius >= widest.radius {
                widest = here;
            }
        }
        widest
    }

    fn at(body: &Body, t: f64) -> Self {
        Self {
            t,
            radius: body.radius_at(Stem, t),
        }
    }
}
