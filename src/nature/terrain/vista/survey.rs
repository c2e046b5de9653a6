//! What is seen at each point of the page.
//!
//! The land is sampled in rings round the eye, whose spacing grows with their distance, so detail
//! follows size on paper. Each column of the page is filled from the bottom up as the rings rise
//! above those before them: the floating horizon of Wright (1973).

use super::lens::{Lens, NEAREST};
use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    nature::terrain::{
        cover::{Cover, Grain, Material, Patch, Raster, Site},
        manner::Manner,
    },
    random::Rng,
};

/// The distance between rings, in pen widths at their own depth.
const RING_SPACING: f64 = 3.0;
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
/// How far a river swings on level ground, the length of a swing, and the height of its bank. These
/// are in sides of the country.
const MEANDER: f64 = 0.008;
const MEANDER_LENGTH: f64 = 0.022;
const BANK: f64 = 0.00035;
/// The tone of water that mirrors black land, and of the ripples on open water.
const MIRRORED_BLACK: f64 = 0.78;
const RIPPLES: f64 = 0.24;

/// One point of the page, and what is to be engraved there.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// `None` for the sky.
    pub material: Option<Material>,
    /// In metres. The sky's is infinite.
    pub depth: f64,
    /// In metres. It is NaN in the sky and the foreground, which are no part of the country.
    pub height: f64,
    pub tone: f64,
    /// From 0 in full sun to 1 in full shade.
    pub shade: f64,
    /// The way that strokes run on the page.
    pub way: Vec2,
}

impl Cell {
    const SKY: Self = Self {
        material: None,
        depth: f64::INFINITY,
        height: f64::NAN,
        tone: 0.0,
        shade: 0.0,
        way: Vec2::new(1.0, 0.0),
    };

    /// The same place in upright strokes of this `tone`, which `lean` from -1 to 1.
    pub fn with_long_grass(self, tone: f64, lean: f64) -> Self {
        Self {
            material: Some(Material::Turf),
            tone,
            way: Vec2::new(0.2 + 0.5 * lean, 1.0),
            ..self
        }
    }

    pub fn is_sky(&self) -> bool {
        self.material.is_none()
    }

    pub fn is_foreground(&self) -> bool {
        self.height.is_nan() && !self.is_sky() && self.material != Some(Material::Forest)
    }

    pub fn is_water(&self) -> bool {
        self.material == Some(Material::Water)
    }
}

pub(super) type Survey = Raster<Cell>;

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
    flats: Grain,
    meanders: Grain,
}

impl<'a> Surveyor<'a> {
    pub fn new(cover: &'a Cover, lens: &'a Lens, style: Manner, rng: &Rng) -> Self {
        Self {
            cover,
            lens,
            style,
            cloud_shadows: Grain::new(&mut rng.fork("cloud shadows")),
            ripples: Grain::new(&mut rng.fork("ripples")),
            flats: Grain::new(&mut rng.fork("flats")),
            meanders: Grain::new(&mut rng.fork("meanders")),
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
        // The cover of level ground is warped, so that rivers wind more finely than the grid can.
        let flatness = smoothstep(0.14, 0.03, site.broad_slope.length());
        if flatness > 0.0 && !site.is_flooded && !self.cover.ground.is_real {
            let swing = self
                .meanders
                .patches(site.home, MEANDER_LENGTH * self.side(), 3);
            site.home += self.lens.station.right() * (MEANDER * self.side() * flatness * swing);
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
        self.cut_banks(&mut cells, x, step);
        cells.resize(rows, Cell::SKY);
        cells
    }

    /// The land along column `x`, from the foreground to the horizon.
    fn profile(&self, x: f64, step: f64) -> Vec<Sample> {
        let lens = self.lens;
        let ground = self.cover.ground;
        let growth = 1.0 + RING_SPACING * step / lens.focal;
        let farthest = 1.5 * self.side() + ground.skirt;

        let mut profile = Vec::new();
        let mut skyline = lens.area.y0;
        let mut depth = NEAREST * self.side();
        while depth < farthest
            && lens.y_of(
                ground.summit.z.max(lens.station.eye.z) + ground.tallest_rib(),
                depth,
            ) > skyline
        {
            let mut height = ground.height(lens.place(x, depth));
            // Ribs are dear, and are left off land that is hidden whatever they add.
            if lens.y_of(height + ground.tallest_rib(), depth) > skyline {
                height = self.site(x, depth).at.z;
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
            self.roughen(&mut cell, on_page, &site);
        }
        cell
    }

    /// Gives level meadow a roll, and drifts of long grass. Ruled evenly, it would pass for water.
    fn roughen(&self, cell: &mut Cell, on_page: Point, site: &Site) {
        let lens = self.lens;
        let flatness = smoothstep(0.35, 0.12, site.broad_slope.length());
        let nearness = ((lens.horizon - on_page.y) / lens.unit).max(0.0) + 0.2;
        let floor = Vec2::new((on_page.x - lens.area.center().x) / lens.unit, 1.3) / nearness;
        let drift = flatness * self.flats.clouds(2.8 * floor.x, 2.8 * floor.y, 3);
        let roll = flatness * self.flats.other(1).at(2.0 * floor.x, 0.9 * floor.y);
        cell.way.y += knob!("ROLL", 0.45) * roll * cell.way.x;
        cell.tone += 0.3 * drift + 0.14 * roll;
        if drift > knob!("DRIFT", 0.28) && self.bank_height(cell.depth) > 2.0 * lens.pen_width {
            *cell = cell.with_long_grass(cell.tone + 0.3, roll);
        }
    }

    /// The height of a river's bank at `depth`, in millimetres.
    fn bank_height(&self, depth: f64) -> f64 {
        let height = BANK * self.side() * self.lens.focal / depth;
        height.min(0.016 * self.lens.unit)
    }

    /// Where a meadow lies beyond water in column `x`, shows the dark face of its bank.
    fn cut_banks(&self, cells: &mut [Cell], x: f64, step: f64) {
        let raggedness = self.flats.clouds(x / (6.0 * self.lens.pen_width), 0.0, 2);
        let mut rows_left = 0.0;
        for cell in cells {
            if cell.is_water() {
                rows_left = (1.0 + 0.8 * raggedness) * self.bank_height(cell.depth) / step;
                continue;
            }
            rows_left -= 1.0;
            if rows_left > -0.2 && matches!(cell.material, Some(Material::Meadow | Material::Turf))
            {
                *cell = cell.with_long_grass(0.85, raggedness);
            }
        }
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

    /// Water is bare paper with a few ripples. It mirrors the land, but not where wind streaks it.
    fn water_tone(&self, on_page: Point, depth: f64, site: &Site, beyond: &[Sample]) -> f64 {
        let lens = self.lens;
        let in_pen_widths = on_page.to_vec2() / lens.pen_width;
        let below_horizon = ((lens.horizon - on_page.y) / lens.unit).max(0.0);
        let ripple = self
            .ripples
            .at(in_pen_widths.x / 22.0, in_pen_widths.y / 2.2);
        let gust = Vec2::new(2.5 * on_page.x / lens.unit, 50.0 * below_horizon.sqrt());
        let wind = self.ripples.other(1).clouds(gust.x, gust.y, 3);

        // A ripple tilts the water, and so the ray, by more the nearer it is.
        let fall = (lens.station.eye.z - site.at.z) / depth;
        let climb = fall * (1.0 + 0.1 * ripple);
        let tone = match first_above(beyond, depth, site.at.z, climb) {
            Some(hit) => {
                let x = on_page.x + 0.04 * ripple * below_horizon * lens.unit;
                let mirrored = self.land(on_page, hit, &self.site(x, hit));
                MIRRORED_BLACK * (1.3 * mirrored.tone - 0.08).clamp(0.0, 1.0)
            }
            None => RIPPLES * smoothstep(-0.1, 0.3, 0.6 * ripple - wind),
        };
        // The nearer the water, the more its ripples break the image up.
        let broken = wind + 0.5 * ripple * smoothstep(0.05, 0.3, below_horizon);
        let calm = knob!("CALM", 0.5) - 1.3 * below_horizon.min(0.33);
        tone * smoothstep(calm + 0.1, calm - 0.05, broken)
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
