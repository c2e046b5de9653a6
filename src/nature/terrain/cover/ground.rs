//! The country as the engraver sees it: without an edge, and with relief finer than its grid.

use super::{grain::Grain, raster::Raster};
use crate::{
    geom::{Point, Rect, Vec2, lerp, smoothstep},
    nature::terrain::country::Country,
    random::Rng,
    scene::DVec3,
};

/// The ribs and gullies that are added to the slopes.
struct Ribs {
    /// The wavelength of the broadest, in cells of the country's grid.
    broadest: f64,
    /// Their height, for each unit of slope and of wavelength, on the rockiest land.
    height: f64,
    /// They fade out between these wavelengths on paper, in pen widths.
    full_on_paper: f64,
    gone_on_paper: f64,
    /// The most sizes of them, each half the last.
    octaves: i64,
}

const RIBS: Ribs = Ribs {
    broadest: 14.0,
    height: 0.12,
    full_on_paper: 18.0,
    gone_on_paper: 9.0,
    octaves: 6,
};

/// The broad slope is taken over this many pen widths to each side, since less cannot be drawn.
const SMOOTHING: f64 = 3.2;

/// What the land is like at one place.
#[derive(Clone, Copy)]
pub(in crate::nature::terrain) struct Site {
    /// On the ground, or on the water.
    pub at: DVec3,
    /// The place within the country that this one repeats, if it is beyond the edge.
    pub home: Point,
    /// The way uphill, with the ribs and without them.
    pub slope: Vec2,
    pub broad_slope: Vec2,
    /// From about -1 in a gully to 1 on a rib.
    pub rib: f64,
    pub is_flooded: bool,
    /// How many metres a pen's width covers here.
    pub pen_width: f64,
}

impl Site {
    pub fn place(&self) -> Point {
        Point::new(self.at.x, self.at.y)
    }
}

/// Land that goes on for ever. Invented land is mirrored in its edges, and sinks to a plain or the
/// sea far off. Real land sinks at once, so that no mountain is made up.
pub(in crate::nature::terrain) struct Ground<'a> {
    pub country: &'a Country,
    /// Whether it is a real place, in which nothing may be made up.
    pub is_real: bool,
    area: Rect,
    /// The surface at the points of the country's grid, for quick looks.
    heights: Raster<f64>,
    /// The median slope of the upper half of the land.
    pub high_slope: f64,
    /// The height of the plain or the sea that lies all round.
    pub floor: f64,
    pub summit: DVec3,
    /// How far beyond the edge the land has sunk to the floor, in metres.
    pub skirt: f64,
    /// Multiplies the height of the ribs.
    roughness: f64,
    grain: Grain,
}

impl<'a> Ground<'a> {
    pub fn new(country: &'a Country, is_real: bool, rng: &Rng) -> Self {
        let area = country.area();
        let side = area.width().max(area.height());
        let rockiness = lerp(0.3, 1.0, country.character().rockiness);
        let cell = country.cell();
        let round_points = area.inflate(0.5 * cell, 0.5 * cell);
        Self {
            country,
            is_real,
            area,
            heights: Raster::from_fn(round_points, cell, |place| country.surface(place)),
            high_slope: high_slope(country),
            floor: country.sea_level().unwrap_or(country.lowest()),
            summit: country.summit(),
            skirt: if is_real { 0.2 * side } else { 1.3 * side },
            roughness: if is_real { 0.4 * rockiness } else { rockiness },
            grain: Grain::new(&mut rng.fork("ribs")),
        }
    }

    /// The longer side of the country, in metres.
    pub fn side(&self) -> f64 {
        self.area.width().max(self.area.height())
    }

    /// The height of the summit above the floor, in metres. It is never zero.
    pub fn relief(&self) -> f64 {
        (self.summit.z - self.floor).max(1e-3 * self.side())
    }

    /// The height of the land or the water, bilinear between the grid's points and without ribs.
    #[inline]
    pub fn height(&self, place: Point) -> f64 {
        if self.area.contains(place) {
            return self.heights.blend(place);
        }
        let kept = self.share_kept(place);
        if kept == 0.0 {
            return self.floor;
        }
        lerp(self.floor, self.heights.blend(self.home(place)), kept)
    }

    /// Whether the sea or a lake covers `place`.
    pub fn is_flooded(&self, place: Point) -> bool {
        if self.share_kept(place) == 0.0 {
            return self.country.sea_level().is_some();
        }
        self.country.water_level(self.home(place)).is_some()
    }

    /// The most that the ribs add to the height.
    pub fn tallest_rib(&self) -> f64 {
        1.5 * self.roughness * RIBS.height * RIBS.broadest * self.country.cell()
    }

    /// The land at `place`, in as much detail as a pen that covers `pen_width` metres can draw.
    pub fn site(&self, place: Point, pen_width: f64) -> Site {
        let home = self.home(place);
        let height = lerp(
            self.floor,
            self.country.surface(home),
            self.share_kept(place),
        );
        let mut site = Site {
            at: DVec3::new(place.x, place.y, height),
            home,
            slope: Vec2::ZERO,
            broad_slope: Vec2::ZERO,
            rib: 0.0,
            is_flooded: self.is_flooded(place),
            pen_width,
        };
        if !site.is_flooded {
            site.broad_slope = self.gradient(
                place,
                (SMOOTHING * pen_width).max(0.5 * self.country.cell()),
            );
            site.slope = site.broad_slope;
            self.add_ribs(&mut site);
        }
        site
    }

    /// The way uphill, taken over `reach` metres to each side.
    pub fn gradient(&self, place: Point, reach: f64) -> Vec2 {
        let east = Vec2::new(reach, 0.0);
        let north = Vec2::new(0.0, reach);
        let rise_east = self.height(place + east) - self.height(place - east);
        let rise_north = self.height(place + north) - self.height(place - north);
        Vec2::new(rise_east, rise_north) / (2.0 * reach)
    }

    /// Each size of rib runs down the slope that the broader ones left, so they branch.
    fn add_ribs(&self, site: &mut Site) {
        // A crest is level, but as rough as the slopes that meet in it.
        let crest = (-self.country.hollowness(site.home)).max(0.0);
        let steepness = site.broad_slope.length().max(crest).min(1.1);
        // Ribs by the water show only in the light, or they would move the shore.
        let dryness = smoothstep(0.0, 4.0 * self.country.cell(), self.to_water(site.home));
        let strength = self.roughness * steepness * smoothstep(0.1, 0.6, steepness);
        // On a cliff, ribs are cut as deep into the face as they rise from a slope.
        let sheerness = site.broad_slope.length().clamp(1.0, 3.0);
        if strength == 0.0 {
            return;
        }
        let place = site.place().to_vec2();
        let mut wavelength = RIBS.broadest * self.country.cell();
        for octave in 0..RIBS.octaves {
            let on_paper = wavelength / site.pen_width;
            let shown = smoothstep(RIBS.gone_on_paper, RIBS.full_on_paper, on_paper);
            if shown == 0.0 {
                break;
            }
            // Beside a crease the slope of the finer ribs jumps, so it only sways the direction.
            let uphill = site.broad_slope.lerp(site.slope, 0.3);
            let across = uphill.turn_90() / (uphill.length() + 0.05);
            let ripple = self.grain.other(octave).ribs(place / wavelength, across);
            let height = RIBS.height * strength * shown;
            site.at.z += dryness * height * wavelength * ripple.height;
            site.slope += ripple.gradient * (height * sheerness);
            site.rib += 0.6 * shown * ripple.height;
            wavelength *= 0.5;
        }
    }

    /// The distance to the nearest shore or river bank, in metres.
    fn to_water(&self, home: Point) -> f64 {
        let to_shore = self.country.shore_distance(home);
        to_shore.min(self.country.river_distance(home))
    }

    /// The place within the country that `place` repeats.
    #[inline]
    pub fn home(&self, place: Point) -> Point {
        Point::new(
            mirrored(place.x, self.area.x1),
            mirrored(place.y, self.area.y1),
        )
    }

    /// The share of its height above the floor that the land keeps: 1 within the country.
    #[inline]
    fn share_kept(&self, place: Point) -> f64 {
        let beyond_x = (-place.x).max(place.x - self.area.x1);
        let beyond_y = (-place.y).max(place.y - self.area.y1);
        smoothstep(self.skirt, 0.0, beyond_x.max(beyond_y))
    }
}

fn high_slope(country: &Country) -> f64 {
    let area = country.area();
    let middle = country.lowest().midpoint(country.summit().z);
    let slopes = Raster::from_fn(area, area.width().max(area.height()) / 64.0, |place| {
        let is_high = country.surface(place) > middle;
        is_high.then(|| country.gradient(place, 0.0).length())
    });
    let mut slopes: Vec<f64> = slopes.columns.into_iter().flatten().flatten().collect();
    slopes.sort_by(f64::total_cmp);
    slopes.get(slopes.len() / 2).copied().unwrap_or(0.0)
}

/// `x`, folded back and forth into the range from 0 to `length`.
#[inline]
fn mirrored(x: f64, length: f64) -> f64 {
    let mut x = x.abs();
    while x > length {
        x = (2.0 * length - x).abs();
    }
    x
}
