//! The material, tone and stroke direction of the land at a place.

use super::{
    field::Field,
    grain::Grain,
    ground::{Ground, Site},
    material::Material,
};
use crate::{
    geom::{Vec2, lerp, smoothstep},
    nature::{terrain::country::Character, tree::TreeKind},
    random::Rng,
    scene::DVec3,
};

/// Woods keep this many metres from a river, so that it can be seen.
const RIVERSIDE: f64 = 35.0;
/// The slope above which land is not farmed.
const STEEPEST_FIELD: f64 = 0.5;

/// Where rock breaks through. Slopes are true ones, without exaggeration.
struct Outcrops {
    /// The slope above which the softest and the rockiest land is bare.
    on_soft_land: f64,
    on_rocky_land: f64,
    /// Among very steep mountains it is at least this share of their usual slope.
    of_usual: f64,
    /// What a rib adds to the slope, and a gully takes from it, as shares.
    rib: f64,
    gully: f64,
    /// The share of that slope to which snow clings at the snow line, and how that grows above it.
    under_snow: f64,
    under_deep_snow: f64,
}

const OUTCROPS: Outcrops = Outcrops {
    on_soft_land: 1.1,
    on_rocky_land: 0.52,
    of_usual: 0.75,
    rib: 0.35,
    gully: 0.3,
    under_snow: 0.85,
    under_deep_snow: 0.44,
};

/// How dark rock is, from 0 for its tone in the sun to 1 for that in the shade.
struct Rock {
    /// In the sun: by itself, and among snow, against which it looks dark.
    lit: f64,
    lit_among_snow: f64,
    /// What a cleft adds, and a stained shard.
    cleft: f64,
    stain: f64,
    /// The range by which shards differ, and their greatest width in pen widths.
    variety: f64,
    shard: f64,
}

const ROCK: Rock = Rock {
    lit: 0.1,
    lit_among_snow: 0.42,
    cleft: 0.3,
    stain: 0.3,
    variety: 0.3,
    shard: 14.0,
};

/// How the sun falls on the land.
struct Light {
    /// Land is in full sun and in full shade at these multiples of the light on level ground.
    full: f64,
    none: f64,
    /// Half the width of a mountain's flank, in sides of the country, and its say in the light.
    flank: f64,
    massing: f64,
    /// The depth of a cast shadow, from 0 to 1.
    cast: f64,
}

const LIGHT: Light = Light {
    full: 1.3,
    none: 0.5,
    flank: 0.025,
    massing: 0.55,
    cast: 0.75,
};

/// A small piece of land, as it is to be engraved.
#[derive(Clone, Copy)]
pub(in crate::nature::terrain) struct Patch {
    pub material: Material,
    /// The share of white paper to cover, before any haze.
    pub tone: f64,
    /// From 0 in full sun to 1 in full shade.
    pub shade: f64,
    /// The way that strokes run.
    pub along: DVec3,
}

/// The rules of what grows and lies where, under one sun.
pub(in crate::nature::terrain) struct Cover<'a> {
    pub ground: &'a Ground<'a>,
    character: &'a Character,
    /// The unit vector toward the sun.
    pub sun: DVec3,
    /// The level unit vector that runs to the right on the page.
    right: Vec2,
    grains: Grains,
}

/// A noise for each thing that is patchy.
struct Grains {
    rock: Grain,
    snow: Grain,
    woods: Grain,
    species: Grain,
    beds: Grain,
    fields: Grain,
    turf: Grain,
}

impl<'a> Cover<'a> {
    pub fn new(ground: &'a Ground, sun: DVec3, right: Vec2, rng: &Rng) -> Self {
        let rng = &mut rng.fork("cover");
        Self {
            ground,
            character: ground.country.character(),
            sun,
            right,
            grains: Grains {
                rock: Grain::new(rng),
                snow: Grain::new(rng),
                woods: Grain::new(rng),
                species: Grain::new(rng),
                beds: Grain::new(rng),
                fields: Grain::new(rng),
                turf: Grain::new(rng),
            },
        }
    }

    /// The land at a site. `overcast` is the depth of any cloud's shadow there, from 0 to 1.
    pub fn patch(&self, site: &Site, overcast: f64) -> Patch {
        let material = self.material(site);
        let shade = lerp(self.shade(site), 1.0, overcast);
        let darkness = match material {
            Material::Cliff => self.rock_darkness(site, shade),
            // Snow is so bright that only deep shade shows on it.
            Material::Snow => smoothstep(0.88, 1.0, shade),
            _ => shade,
        };
        let stroke = material.stroke();
        let tone = lerp(stroke.lit, stroke.shaded, darkness) + self.markings(material, site);
        Patch {
            material,
            tone: tone.clamp(0.0, 1.0),
            shade,
            along: self.stroke_direction(material, site),
        }
    }

    /// The land with nothing on it, in the strokes of `material`. The tone follows the light alone.
    pub fn bare_patch(&self, site: &Site, material: Material) -> Patch {
        let shade = self.shade(site);
        Patch {
            material,
            tone: lerp(0.04, 0.66, shade),
            shade,
            along: self.stroke_direction(material, site),
        }
    }

    /// A `patch` of forest, with its trees taken away.
    pub fn forest_floor(&self, site: &Site, patch: Patch) -> Patch {
        let dapple = self.grains.turf.patches(site.home, 25.0, 3);
        Patch {
            material: Material::Meadow,
            tone: (lerp(0.18, 0.4, patch.shade) + 0.4 * dapple).max(0.0),
            along: self.stroke_direction(Material::Meadow, site),
            ..patch
        }
    }

    /// Rock is broken into shards, of which some catch the light. Clefts are dark even in the sun.
    fn rock_darkness(&self, site: &Site, shade: f64) -> f64 {
        let [roll, _] = self.shard(site);
        let cleft = ROCK.cleft * smoothstep(-0.2, -0.7, site.rib);
        let above_snow = (site.at.z - self.character.snow_line) / self.ground.relief();
        let among_snow = smoothstep(-0.1, 0.05, above_snow);
        let lit = lerp(ROCK.lit, ROCK.lit_among_snow, among_snow);
        let stain = ROCK.stain * smoothstep(0.75, 0.9, roll);
        lerp(lit, 1.0, shade) + cleft + stain + ROCK.variety * (roll - 0.5)
    }

    /// The random numbers of the shard of rock at a site. Shards are tall, and of about one size on
    /// paper.
    fn shard(&self, site: &Site) -> [f64; 2] {
        let width = power_of_two_below(ROCK.shard * site.pen_width);
        let across = site.place().to_vec2().dot(self.right) + 0.25 * site.at.z;
        self.grains
            .rock
            .shard(across / width, site.at.z / (2.2 * width))
    }

    pub fn material(&self, site: &Site) -> Material {
        let country = self.ground.country;
        if site.is_flooded || country.river_distance(site.home) < 0.0 {
            return Material::Water;
        }
        // Rock breaks through on ribs, while gullies fill with snow and scree.
        let steepness = site.broad_slope.lerp(site.slope, 0.2).length() / country.exaggeration();
        let hollowness = country.hollowness(site.home);
        let bareness = steepness * (1.0 + OUTCROPS.rib * site.rib - OUTCROPS.gully * hollowness);
        let usual = self.ground.high_slope / country.exaggeration();
        let cliff = lerp(
            OUTCROPS.on_soft_land,
            OUTCROPS.on_rocky_land,
            self.character.rockiness,
        )
        .max(OUTCROPS.of_usual * usual);

        let snow = self.snow_depth(site, hollowness);
        if snow > 0.0 {
            let ledge = 0.2 * (self.shard(site)[1] - 0.5);
            let holds =
                cliff * (OUTCROPS.under_snow + ledge + OUTCROPS.under_deep_snow * snow.min(2.0));
            return if bareness > holds {
                Material::Cliff
            } else {
                Material::Snow
            };
        }
        if bareness < 1.2 * cliff && self.is_wooded(site) {
            Material::Forest
        } else if bareness > cliff {
            Material::Cliff
        } else if steepness > 0.6 * cliff && hollowness > -0.1 && self.is_barren(site) {
            Material::Scree
        } else {
            Material::Meadow
        }
    }

    /// Above 0 where snow lies, and 1 well above the snow line. It reaches down the gullies.
    fn snow_depth(&self, site: &Site, hollowness: f64) -> f64 {
        let above = (site.at.z - self.character.snow_line) / self.ground.relief();
        let drift = self.grains.snow.patches(site.home, 600.0, 2);
        5.0 * (above + 0.1 * hollowness - 0.06 * site.rib + 0.04 * drift)
    }

    pub fn is_barren(&self, site: &Site) -> bool {
        site.at.z > self.character.tree_line || self.character.bed_thickness.is_some()
    }

    /// Woods lie in patches, which thin out toward the tree line and like damp slopes.
    fn is_wooded(&self, site: &Site) -> bool {
        let below_line = (self.character.tree_line - site.at.z) / self.ground.relief();
        let is_by_a_river = || self.ground.country.river_distance(site.home) < RIVERSIDE;
        if self.character.forest == 0.0 || below_line < -0.05 || is_by_a_river() {
            return false;
        }
        let patchiness = self.grains.woods.patches(site.home, 750.0, 4);
        let wetness = self.ground.country.wetness(site.home);
        let on_slope = smoothstep(0.05, 0.35, site.broad_slope.length());
        let liking = 0.2 * wetness + 0.2 * on_slope + 0.08 * site.rib - 0.25;
        let thinning = 0.8 * smoothstep(0.1, -0.05, below_line);
        patchiness + liking - thinning > 0.45 - 0.9 * self.character.forest
    }

    /// Whether a hedge runs within `reach` metres of a site.
    pub fn is_hedged(&self, site: &Site, reach: f64) -> bool {
        self.field(site).is_some_and(|field| field.to_hedge < reach)
    }

    /// How dark the crop at a site is, from 0 to 1. It is 0 where there are no fields.
    pub fn crop(&self, site: &Site) -> f64 {
        self.field(site).map_or(0.0, |field| field.crop)
    }

    fn field(&self, site: &Site) -> Option<Field> {
        let is_farmed = self.character.fields && site.broad_slope.length() < STEEPEST_FIELD;
        is_farmed.then(|| Field::at(site.home, self.grains.fields))
    }

    /// The kind of tree that grows at a site. Kinds keep together, and conifers go higher.
    pub fn tree_kind(&self, site: &Site, roll: f64) -> TreeKind {
        let stand = 0.5 + 0.6 * self.grains.species.patches(site.home, 500.0, 1);
        let is_conifer = lerp(stand.clamp(0.0, 0.99), roll, 0.2) < self.character.conifers;
        match (is_conifer, roll) {
            (true, ..0.9) => TreeKind::Spruce,
            (true, _) => TreeKind::Pine,
            (false, ..0.55) => TreeKind::Oak,
            (false, ..0.9) => TreeKind::Elm,
            (false, _) => TreeKind::Poplar,
        }
    }

    /// From 0 in full sun to 1 in full shade. The step between them is steep, so that each ridge has
    /// a lit side and a shaded one.
    pub fn shade(&self, site: &Site) -> f64 {
        // Gentle land is lit as if it were steeper, or it would have no form.
        let boldness = (0.13 * self.ground.side() / self.ground.relief()).clamp(1.0, 3.5);
        // A whole flank shares some of its light, so that crags do not break up the masses.
        let flank = self
            .ground
            .gradient(site.place(), LIGHT.flank * self.ground.side());
        let across = self.right * flank.dot(self.right);
        let massing = LIGHT.massing * smoothstep(0.1, 0.4, site.broad_slope.length());
        let slope = site.slope.lerp(flank + across, massing) * boldness;
        let light = DVec3::new(-slope.x, -slope.y, 1.0)
            .normalize()
            .dot(self.sun);
        let turned_away = smoothstep(LIGHT.full, LIGHT.none, light / self.sun.z);
        if turned_away > 0.99 {
            return 1.0;
        }
        lerp(turned_away, 1.0, LIGHT.cast * self.cast_shadow(site))
    }

    /// From 0 where the sun is seen to 1 where land hides it.
    pub fn cast_shadow(&self, site: &Site) -> f64 {
        let ground = self.ground;
        let level = Vec2::new(self.sun.x, self.sun.y);
        let climb = self.sun.z / level.length();
        let toward_sun = level.normalize();
        let start = ground.height(site.place());

        let mut distance = 2.0 * ground.country.cell();
        let mut steepest = f64::MIN;
        while start + climb * distance < ground.summit.z && distance < ground.side() {
            let height = ground.height(site.place() + toward_sun * distance);
            steepest = steepest.max((height - site.at.z.max(start)) / distance);
            distance *= 1.45;
        }
        smoothstep(climb - 0.03, climb + 0.03, steepest)
    }

    /// What is added to the tone: beds in rock, and crops and rough grass on meadows.
    fn markings(&self, material: Material, site: &Site) -> f64 {
        match material {
            Material::Cliff => 0.16 * self.bed(site),
            Material::Meadow => match self.field(site) {
                Some(field) => 0.42 * field.crop * field.crop - 0.16,
                // Rough pasture on a slope is grey even in the sun, or it would pass for snow.
                None => {
                    let roughness = smoothstep(0.12, 0.45, site.broad_slope.length());
                    0.15 * roughness + 0.14 * self.grains.turf.patches(site.home, 180.0, 2)
                }
            },
            _ => 0.0,
        }
    }

    /// From -1 in a pale bed to 1 in a dark one, or 0 if no beds show.
    fn bed(&self, site: &Site) -> f64 {
        let Some(thickness) = self.character.bed_thickness else {
            return 0.0;
        };
        let thickness = thickness.max(4.0 * site.pen_width);
        // Beds thicken and die out along a cliff, or with its shadows they would make a tartan.
        let along = site.place().to_vec2().dot(self.right) / (7.0 * thickness);
        let broad = self.grains.beds.at(site.at.z / thickness, along);
        let thin = self
            .grains
            .beds
            .at(3.0 * site.at.z / thickness, 7.0 + 2.0 * along);
        (broad + 0.6 * thin).clamp(-1.0, 1.0)
    }

    fn stroke_direction(&self, material: Material, site: &Site) -> DVec3 {
        let slope = site.broad_slope;
        match material {
            Material::Water => on_slope(self.right, Vec2::ZERO),
            Material::Forest | Material::Turf => DVec3::Z,
            Material::Cliff if self.bed(site) > 0.25 => on_slope(slope.turn_90(), slope),
            Material::Cliff => {
                let facet = slope.lerp(site.slope, 0.4);
                let lean = 0.4 * (self.shard(site)[1] - 0.5);
                self.splayed(facet + facet.turn_90() * lean, facet)
            }
            Material::Scree => self.splayed(slope, slope),
            Material::Meadow | Material::Snow => self.sweeping(site),
        }
    }

    /// The way uphill, with its lean on the page made greater, so that the faces of a ridge part.
    fn splayed(&self, uphill: Vec2, slope: Vec2) -> DVec3 {
        let sideways = self.right * (0.7 * uphill.dot(self.right));
        on_slope(uphill, slope) + DVec3::new(sideways.x, sideways.y, 0.0)
    }

    /// The way that sweeps down and across a slope, and arches over its spurs.
    fn sweeping(&self, site: &Site) -> DVec3 {
        let slope = self.ground.gradient(site.place(), 9.0 * site.pen_width);
        let slope = slope.lerp(site.broad_slope, 0.25);
        let tilt = slope.dot(self.right);
        let facing = self.right.cross(slope).abs();
        let rise = tilt + 0.8 * facing * tilt / (tilt.abs() + 0.15);
        let furrows = self.field(site).map_or(0.0, |field| field.furrows);
        DVec3::new(self.right.x, self.right.y, rise + 0.6 * furrows)
    }
}

/// The direction on ground of this `slope` that lies above the level direction `way`.
fn on_slope(way: Vec2, slope: Vec2) -> DVec3 {
    DVec3::new(way.x, way.y, way.dot(slope))
}

fn power_of_two_below(x: f64) -> f64 {
    libm::scalbn(1.0, libm::ilogb(x))
}
