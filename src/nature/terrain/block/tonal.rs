//! The top of a block in full tone: snow, rock, scree, meadow, woods and water, in broad masses.

use std::sync::Arc;

use super::{
    super::{
        cover::{Cover, Grain, Ground, Material, Raster, Site},
        view::View,
    },
    light::Light,
    piece::Piece,
    waters, woods,
};
use crate::{
    Result,
    geom::{Point, Vec2, lerp, smoothstep},
    nature::assembly::smooth_outline,
    random::Rng,
    scene::{DVec3, Scene, Shade, Spot},
};

/// The cover is mapped in squares of this many pen widths.
const STEP: f64 = 0.9;
/// The land has only the detail that a pen so many times as wide could draw.
const COARSENING: f64 = 1.8;

/// The tone of a material in full sun and in full shade. Under 0, it stays bare into half light.
struct Tones {
    lit: f64,
    shaded: f64,
}

const SNOW: Tones = Tones {
    lit: -0.5,
    shaded: 0.3,
};
const CLIFF: Tones = Tones {
    lit: 0.12,
    shaded: 0.76,
};
const SCREE: Tones = Tones {
    lit: 0.08,
    shaded: 0.6,
};
const MEADOW: Tones = Tones {
    lit: 0.085,
    shaded: 0.55,
};
/// The ground between the trees.
const WOOD: Tones = Tones {
    lit: 0.3,
    shaded: 0.8,
};
/// On a block too wide for single trees, the land's own shade must give the darks.
const FAR_WOOD: Tones = Tones {
    lit: 0.22,
    shaded: 0.85,
};
const FAR_MEADOW: Tones = Tones {
    lit: 0.1,
    shaded: 0.78,
};
/// Water that mirrors lit land and shaded land, and the open sky.
const MIRROR: Tones = Tones {
    lit: 0.5,
    shaded: 0.85,
};
const SKY: f64 = 0.32;
const RIVER: f64 = 0.8;

/// A small piece of land, as it is to be engraved.
#[derive(Clone, Copy)]
struct Patch {
    material: Material,
    tone: f64,
    /// The way that strokes run.
    along: DVec3,
}

/// Adds the top of `piece`, with all that covers it.
pub fn add(scene: &mut Scene, piece: &Piece, view: &View, darks: f64, rng: &Rng) -> Result {
    let ground = Ground::new(piece.country, false, rng);
    let cover = Cover::new(&ground, view.sun, view.right(), rng);
    let top = Top {
        piece,
        view,
        light: Light::new(piece, &cover, view),
        grain: Grain::new(&mut rng.fork("grain")),
        has_trees: woods::has_trees(piece, view),
    };
    waters::add(scene, piece, view, rng)?;
    let map = Raster::from_fn(piece.area, STEP * view.pen_width, |place| top.patch(place));
    let is_wooded = |place| map.at(place).material == Material::Forest;
    if top.has_trees {
        woods::plant(piece, &top.light, &is_wooded, view, darks, rng)?.add_to(scene)?;
    }

    let map = Arc::new(map);
    let mut style = smooth_outline().pen(view.land_ink());
    for material in Material::ALL {
        style = style.shade(strokes(material, &map, rng).pen(material.pen(view.palette)));
    }
    // The map has the land's shadows already.
    scene.shadows(false).add(piece.mesh()?, style);
    Ok(())
}

/// The strokes of one material, wherever the `map` has it.
fn strokes(material: Material, map: &Arc<Raster<Patch>>, rng: &Rng) -> Shade {
    let tones = Arc::clone(map);
    let directions = Arc::clone(map);
    Shade::new(material.engraver(rng))
        .tone_by(move |spot: &Spot| {
            let patch = tones.at(Point::new(spot.at.x, spot.at.y));
            if patch.material == material {
                patch.tone
            } else {
                f64::NAN
            }
        })
        .along(move |spot: &Spot| directions.at(Point::new(spot.at.x, spot.at.y)).along)
}

struct Top<'a> {
    piece: &'a Piece<'a>,
    view: &'a View<'a>,
    light: Light<'a>,
    grain: Grain,
    has_trees: bool,
}

impl Top<'_> {
    fn site(&self, place: Point) -> Site {
        self.light
            .cover
            .ground
            .site(place, COARSENING * self.view.pen_width)
    }

    fn patch(&self, place: Point) -> Patch {
        let site = self.site(place);
        let material = self.material(&site);
        let tone = match material {
            Material::Water if site.is_flooded => self.water_tone(&site),
            Material::Water => RIVER,
            _ => self.land_tone(material, &site),
        };
        Patch {
            material,
            tone,
            along: self.stroke_direction(material, &site),
        }
    }

    /// The cover lies in belts: meadow on the floors, then woods, then rock and scree, then snow.
    fn material(&self, site: &Site) -> Material {
        /// The slopes above which rock is bare, where it is scarce and where it is everywhere.
        const SOFT_CLIFF: f64 = 1.1;
        const HARD_CLIFF: f64 = 0.65;
        /// Scree lies, and woods and snow cling, up to these shares of that slope.
        const SCREE_FROM: f64 = 0.6;
        const WOODS_TO: f64 = 2.1;
        const SNOW_TO: f64 = 1.65;

        if site.is_flooded || waters::pen_widths_to_river(site.place(), self.piece, self.view) < 0.0
        {
            return Material::Water;
        }
        let country = self.piece.country;
        let character = country.character();
        let cliff = lerp(SOFT_CLIFF, HARD_CLIFF, character.rockiness) * country.exaggeration();
        let steepness = self.light.flank(site).lerp(site.broad_slope, 0.6).length() / cliff;
        let snow = self.snow_depth(site);
        if snow > 0.0 && steepness < SNOW_TO + snow {
            Material::Snow
        } else if snow <= 0.0 && steepness < WOODS_TO && self.is_wooded(site) {
            Material::Forest
        } else if steepness > 1.0 && !self.is_soft_bed(site) {
            Material::Cliff
        } else if steepness > SCREE_FROM && self.light.cover.is_barren(site) {
            Material::Scree
        } else {
            Material::Meadow
        }
    }

    /// Where level beds show, every other one is soft, and wears to a slope.
    fn is_soft_bed(&self, site: &Site) -> bool {
        /// The height of a hard bed and a soft one, in thicknesses of the thinnest that show.
        const PAIR: f64 = 5.0;
        /// The least that it is on paper, in pen widths.
        const THINNEST_PAIR: f64 = 24.0;
        const SOFT_SHARE: f64 = 0.45;

        let thickness = self.piece.country.character().bed_thickness;
        thickness.is_some_and(|thickness| {
            let pairs = site.at.z / (PAIR * thickness).max(THINNEST_PAIR * self.view.pen_width);
            (pairs + 0.3 * self.grain.at(pairs, 0.0)).rem_euclid(1.0) < SOFT_SHARE
        })
    }

    /// Above 0 where snow lies, and 1 well above the snow line. It reaches down the gullies.
    fn snow_depth(&self, site: &Site) -> f64 {
        let country = self.piece.country;
        let above = (site.at.z - country.character().snow_line) / self.light.cover.ground.relief();
        4.0 * (above + 0.09 * country.hollowness(site.home))
    }

    /// Woods are few and large. They keep to the slopes, and leave the rivers in sight.
    fn is_wooded(&self, site: &Site) -> bool {
        /// The size of a wood, in sides of the country.
        const SIZE: f64 = 0.13;

        let country = self.piece.country;
        let character = country.character();
        let ground = self.light.cover.ground;
        let below_line = (character.tree_line - site.at.z) / ground.relief();
        let patchiness = self.grain.patches(site.home, SIZE * ground.side(), 3);
        let on_slope = smoothstep(0.08, 0.3, self.light.flank(site).length());
        let liking = 0.15 * country.wetness(site.home) + 0.6 * (on_slope - 1.0);
        let thinning = smoothstep(0.03, -0.03, below_line) * 2.0;
        patchiness + liking - thinning > 0.6 - 1.2 * character.forest
            && woods::has_room(site.place(), self.piece, self.view)
    }

    fn land_tone(&self, material: Material, site: &Site) -> f64 {
        /// A paler tone would be a rain of flicks, where bare paper says more.
        const PALEST: f64 = 0.13;
        /// A deeper one would hide the way that its strokes run.
        const DEEPEST: f64 = 0.85;

        let tones = match material {
            Material::Snow => SNOW,
            Material::Cliff => CLIFF,
            Material::Scree => SCREE,
            Material::Forest if self.has_trees => WOOD,
            Material::Forest => FAR_WOOD,
            _ if self.has_trees => MEADOW,
            _ => FAR_MEADOW,
        };
        let shade = self.light.shade(site);
        let tone = lerp(tones.lit, tones.shaded, shade) + self.markings(material, site);
        // Bare paper beside a river lets it be seen.
        let to_river = waters::pen_widths_to_river(site.place(), self.piece, self.view);
        let palest = PALEST * lerp(1.7, 1.0, smoothstep(6.0, 18.0, to_river));
        tone.min(DEEPEST) * smoothstep(0.6 * palest, palest, tone) * smoothstep(1.0, 2.5, to_river)
    }

    /// What is added to the tone: clefts and beds in rock, and crops in fields.
    fn markings(&self, material: Material, site: &Site) -> f64 {
        /// The most that each adds.
        const BEDS: f64 = 0.14;
        const CLEFTS: f64 = 0.16;
        const AMONG_SNOW: f64 = 0.22;
        const CROPS: f64 = 0.3;
        const ROUGH_GRASS: f64 = 0.12;

        let country = self.piece.country;
        match material {
            Material::Cliff if country.character().bed_thickness.is_some() => BEDS,
            Material::Cliff | Material::Scree => {
                let cleft = country.hollowness(site.home).max(0.0);
                // Rock looks dark against snow.
                let among_snow = smoothstep(-0.6, 0.0, self.snow_depth(site));
                CLEFTS * cleft + AMONG_SNOW * among_snow
            }
            Material::Meadow => {
                let rough = self.grain.patches(site.home, 30.0 * self.view.pen_width, 2);
                CROPS * smoothstep(0.55, 0.9, self.light.cover.crop(site)) + ROUGH_GRASS * rough
            }
            _ => 0.0,
        }
    }

    fn stroke_direction(&self, material: Material, site: &Site) -> DVec3 {
        let slope = self.light.flank(site).lerp(site.broad_slope, 0.35);
        let is_bedded = self.piece.country.character().bed_thickness.is_some();
        let way = match material {
            Material::Water => return DVec3::Z.cross(self.view.front),
            Material::Forest if self.has_trees => return DVec3::Z,
            Material::Scree if is_bedded => slope.turn_90(),
            Material::Cliff | Material::Scree | Material::Snow => slope,
            // These are the profiles of the land, which show its swell.
            _ => self.view.right(),
        };
        DVec3::new(way.x, way.y, way.dot(slope))
    }

    /// The tone of still water: that of the land which it mirrors, or else of the sky.
    fn water_tone(&self, site: &Site) -> f64 {
        let pen_width = self.view.pen_width;
        let right = self.view.right();
        let place = site.place();
        let across = place.to_vec2().dot(right) / pen_width;
        let back = place.to_vec2().dot(right.turn_90()) / pen_width;
        let ripple = self.grain.at(across / 16.0, back / 3.0);

        let start = place + right * (2.0 * ripple * pen_width);
        let tone = match self.mirrored(start, site.at.z, right.turn_90()) {
            Some(land) => lerp(MIRROR.lit, MIRROR.shaded, self.light.shade(&land)),
            None => SKY + 0.1 * self.grain.at(across / 60.0, back / 14.0),
        };
        // A pale margin parts the water from the shore.
        let to_shore = -self.piece.country.shore_distance(place) / pen_width;
        tone * smoothstep(0.5, 2.5, to_shore)
    }

    /// The land that a ray meets when it leaves the water at `start`, as steeply as it came.
    fn mirrored(&self, start: Point, level: f64, away: Vec2) -> Option<Site> {
        let country = self.piece.country;
        let toward_eye = self.view.toward_eye();
        let climb = toward_eye.z / toward_eye.truncate().length();
        let mut distance = 0.0;
        loop {
            // Open water is crossed in long strides.
            let to_shore = -country.shore_distance(start + away * distance);
            distance += to_shore.max(1.5 * self.view.pen_width);
            let place = start + away * distance;
            let height = level + climb * distance;
            if height > country.summit().z || !self.piece.area.contains(place) {
                return None;
            }
            if self.light.cover.ground.height(place) > height {
                return Some(self.site(place));
            }
        }
    }
}
