//! What is seen at each point of the page.
//!
//! The land is sampled in rings round the eye, whose spacing grows with their distance, so detail
//! follows size on paper. Each column of the page is filled from the bottom up as the rings rise
//! above those before them: the floating horizon of Wright (1973).

use super::{
    cell::{Cell, Survey},
    flats::Flats,
    lens::{Lens, NEAREST},
    ripples::Ripple,
};
use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    nature::terrain::{
        cover::{Cover, Grain, Material, Patch, Raster, Site},
        manner::Manner,
    },
    random::Rng,
};

/// The distance between rings, in pen widths at their own depth.
const RING_SPACING: f64 = 4.0;
/// The most cells in a survey. On a page larger than about A2 they are wider than the pen.
const MOST_CELLS: f64 = 3e6;
/// The floor of a wood shows where a pen's width covers less than this share of the country's side.
const OPEN_WOODS: f64 = 0.00016;
/// The share of its tone that the farthest land loses, and that which land behind a ridge does.
const HAZE: f64 = 0.68;
const MIST: f64 = 0.6;
/// How high mist rises behind a ridge, in sides of the picture.
const MIST_HEIGHT: f64 = 0.035;
/// How deep the shadow of a cloud is, from 0 to 1.
const OVERCAST: f64 = 0.45;

/// The land where a column of the page crosses a ring.
#[derive(Clone, Copy)]
struct Sample {
    depth: f64,
    height: f64,
}

pub(super) struct Surveyor<'a> {
    pub cover: &'a Cover<'a>,
    pub lens: &'a Lens,
    style: Manner,
    cloud_shadows: Grain,
    ripples: Grain,
    flats: Flats<'a>,
}

impl<'a> Surveyor<'a> {
    pub fn new(cover: &'a Cover, lens: &'a Lens, style: Manner, rng: &Rng) -> Self {
        Self {
            cover,
            lens,
            style,
            cloud_shadows: Grain::new(&mut rng.fork("cloud shadows")),
            ripples: Grain::new(&mut rng.fork("ripples")),
            flats: Flats::new(lens, cover.ground.side(), rng),
        }
    }

    pub fn survey(&self) -> Survey {
        let area = self.lens.area;
        let step = self.lens.pen_width.max((area.area() / MOST_CELLS).sqrt());
        Raster::by_columns(area, step, |x, rows| self.column(x, rows, step))
    }

    /// The share of its tone that land loses at `depth`.
    pub fn haze(&self, depth: f64) -> f64 {
        let station = &self.lens.station;
        let distance = depth / station.depth_of(station.peak).max(0.2 * self.side());
        let cube = distance * distance * distance;
        HAZE * cube / (3.5 + cube)
    }

    /// The land in column `x` at `depth`.
    pub fn site(&self, x: f64, depth: f64) -> Site {
        let pen_width = self.lens.metres(self.lens.pen_width, depth);
        let mut site = self.cover.ground.site(self.lens.place(x, depth), pen_width);
        if !self.cover.ground.is_real {
            self.flats.wind(&mut site);
        }
        site
    }

    fn side(&self) -> f64 {
        self.cover.ground.side()
    }

    fn column(&self, x: f64, rows: usize, step: f64) -> Vec<Cell> {
        let lens = self.lens;
        let profile = self.profile(x, step);
        let mut cells = Vec::with_capacity(rows);
        for (ring, far) in profile.iter().enumerate() {
            let near = profile[ring.saturating_sub(1)];
            let near_y = lens.y_of(near.height, near.depth);
            let far_y = lens.y_of(far.height, far.depth);
            while cells.len() < rows {
                let y = lens.area.y0 + (cells.len() as f64 + 0.5) * step;
                if y > far_y {
                    break;
                }
                // One over the depth is linear on the page.
                let t = if ring == 0 {
                    0.0
                } else {
                    (y - near_y) / (far_y - near_y)
                };
                let depth = 1.0 / lerp(1.0 / near.depth, 1.0 / far.depth, t);
                cells.push(self.cell(Point::new(x, y), depth, &profile[ring..]));
            }
        }
        part_ranges(&mut cells, MIST_HEIGHT * lens.unit / step);
        self.flats.cut_banks(&mut cells, x, step);
        cells.resize(rows, Cell::EMPTY);
        cells
    }

    /// The land along column `x`, from the foreground to the horizon.
    fn profile(&self, x: f64, step: f64) -> Vec<Sample> {
        let lens = self.lens;
        let ground = self.cover.ground;
        let growth = 1.0 + RING_SPACING * step / lens.focal;
        let farthest = 1.5 * self.side() + ground.skirt;
        let highest = ground.summit.z.max(lens.station.eye.z) + ground.tallest_rib();

        let mut profile = Vec::new();
        let mut skyline = lens.area.y0;
        let mut depth = NEAREST * self.side();
        while depth < farthest && lens.y_of(highest, depth) > skyline {
            let place = lens.place(x, depth);
            let mut height = ground.height(place);
            // Ribs are dear, and are left off land that is hidden whatever they add.
            if lens.y_of(height + ground.tallest_rib(), depth) > skyline {
                height = ground.site(place, lens.metres(lens.pen_width, depth)).at.z;
            }
            skyline = skyline.max(lens.y_of(height, depth));
            profile.push(Sample { depth, height });
            depth *= growth;
        }
        // The floor runs on to the horizon.
        profile.push(Sample {
            depth: 20.0 * farthest,
            height: ground.floor,
        });
        profile
    }

    /// The cell at `on_page`, whose land is at `depth`, with the land that lies `beyond` it.
    fn cell(&self, on_page: Point, depth: f64, beyond: &[Sample]) -> Cell {
        let site = self.site(on_page.x, depth);
        let mut cell = self.land(on_page, depth, &site);
        if cell.is_water() {
            cell.tone = self.water_tone(on_page, depth, &site, beyond);
            cell.way = Vec2::new(1.0, 0.0);
        } else if matches!(self.style, Manner::Contours | Manner::Ridges) {
            cell.tone = 0.0;
        } else if self.style == Manner::Tonal && cell.material == Some(Material::Meadow) {
            self.flats.roughen(&mut cell, on_page, &site);
        }
        cell
    }

    fn land(&self, on_page: Point, depth: f64, site: &Site) -> Cell {
        let patch = self.patch(site, depth);
        Cell {
            material: Some(patch.material),
            depth,
            height: site.at.z,
            tone: patch.tone * (1.0 - self.haze(depth)),
            shade: patch.shade,
            way: self.lens.way_on_page(on_page, patch.along),
        }
    }

    fn patch(&self, site: &Site, depth: f64) -> Patch {
        let cover = self.cover;
        let patch = cover.patch(site, self.overcast(site, depth));
        match (self.style, patch.material) {
            (_, Material::Water) => patch,
            // Near trees stand apart, and the ground shows between them.
            (Manner::Tonal, Material::Forest) if site.pen_width < OPEN_WOODS * self.side() => {
                cover.forest_floor(site, patch)
            }
            (Manner::Tonal, _) => patch,
            (Manner::Hachures, _) => cover.bare_patch(site, Material::Scree),
            (Manner::Engraved | Manner::Contours | Manner::Ridges, _) => {
                cover.bare_patch(site, Material::Meadow)
            }
            (Manner::Turf, _) => {
                let bare = cover.bare_patch(site, Material::Meadow);
                let tone = 0.3 * smoothstep(0.6, 0.9, bare.shade);
                Patch { tone, ..bare }
            }
        }
    }

    /// How deep the shadow of a cloud is. They fall on the middle distance, and leave the peak lit.
    fn overcast(&self, site: &Site, depth: f64) -> f64 {
        let station = &self.lens.station;
        let nearness = smoothstep(0.7, 0.4, depth / station.depth_of(station.peak));
        let cloud = self
            .cloud_shadows
            .patches(site.place(), 0.09 * self.side(), 2);
        OVERCAST * nearness * smoothstep(0.0, 0.2, cloud)
    }

    /// A ray leaves the water as steeply as it came, and the water takes the tone of what it meets.
    fn water_tone(&self, on_page: Point, depth: f64, site: &Site, beyond: &[Sample]) -> f64 {
        let lens = self.lens;
        let ripple = Ripple::at(on_page, lens, self.ripples);
        if ripple.calmness() == 0.0 {
            return 0.0;
        }
        let climb = ripple.climb((lens.station.eye.z - site.at.z) / depth);
        let x = on_page.x + ripple.shift() * lens.unit;
        let hit = first_above(beyond, depth, site.at.z, climb);
        ripple.tone(hit.map(|hit| self.land(on_page, hit, &self.site(x, hit)).tone))
    }
}

/// The depth at which a ray meets `profile`, if it starts at `depth` and `height` and rises by
/// `climb` for each metre of depth.
fn first_above(profile: &[Sample], depth: f64, height: f64, climb: f64) -> Option<f64> {
    let mut samples = profile.iter();
    let hit = samples.find(|sample| sample.height > height + climb * (sample.depth - depth) + 1e-6);
    hit.map(|sample| sample.depth)
}

/// Lays mist behind each ridge of a column, `reach` cells high, so that it stands out from the next.
fn part_ranges(cells: &mut [Cell], reach: f64) {
    let mut mist: f64 = 0.0;
    for row in 1..cells.len() {
        let leap = cells[row].depth / cells[row - 1].depth;
        let is_level = (cells[row].height - cells[row - 1].height).abs() < 1e-6;
        if !is_level {
            mist = mist.max(MIST * smoothstep(1.08, 1.6, leap));
        }
        cells[row].tone *= 1.0 - mist;
        mist *= 1.0 - 1.0 / reach.max(1.0);
    }
}
