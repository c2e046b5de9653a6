//! `cargo run --bin forest`: a slab of forest floor, composed from all the models.
//!
//! Lengths are in the stage's units, in which the slab is [`SIDE`] wide. x runs to the right, y
//! toward the back, and z up.

use inkcap::{
    Result,
    drawing::Recipe,
    nature::{
        Stage,
        mushroom::{Species, Spores},
        roots::{Habit, RootSystem},
        terrain::{Manner, Slab, Terrain},
        vine::{Support, Vine},
    },
    params::Value,
    prelude::*,
    sketch::SpeciesList,
};

/// The side of the slab.
const SIDE: f64 = 512.0;

// Which of the palette's inks draws what. The terrain takes ink 0, and ink 1 for its strata.
const STONE_INK: usize = 0;
const MUSHROOM_INK: usize = 2;
const PLANT_INK: usize = 3;
const ROOT_INK: usize = 4;

params! {
    /// Cuts a slab from a forest floor: mushrooms, vines, grass and stones above, and roots below.
    struct Forest {
        /// Kinds of mushroom.
        kinds: u32 = 3, 1..=8;
        /// Kinds to plant first, by name or file, with commas. The seed chooses the rest.
        species: SpeciesList = SpeciesList::default();
        /// The most clumps of mushrooms.
        clumps: u32 = 4, 0..=30;
        /// Vines. With auto, one or two.
        vines: Option<u32> = None, 0..=4;
        /// How much grass and stone there is.
        litter: f64 = 1.0, 0..=3;
        /// Where the eye is, in degrees counter-clockwise from +x. With auto, the seed chooses.
        azimuth: Option<f64> = None, -450..=450;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 18.0, 8..=50;
        /// Words under the picture.
        caption: String = "Solum silvaticum";
    }
}

impl Sketch for Forest {
    fn draw(&self, canvas: &mut Canvas) -> Result {
        // What is added first keeps its place, so the large things come before the small.
        let mut stage = self.empty_stage(canvas)?;
        let slab = self.add_land(&mut stage, canvas)?;
        add_roots(&mut stage, &slab, canvas)?;
        self.add_vines(&mut stage, &slab, canvas)?;
        self.add_mushrooms(&mut stage, &slab, canvas)?;
        self.add_litter(&mut stage, &slab, canvas)?;

        canvas.draw(stage.render()?);
        canvas.caption(&self.caption);
        Ok(())
    }

    /// Plants the species that the recipe recorded.
    fn recall(&mut self, recipe: &Recipe) {
        let recorded = recipe.traits().find(|&(name, _)| name == "species");
        if let Some((_, names)) = recorded
            && self.species.is_empty()
        {
            // If a name is not in the atlas, the choice stays with the seed.
            let _ = self.species.read_inline(&names.replace(" + ", ","));
        }
    }
}

impl Forest {
    /// The part of the page that the picture has.
    fn area(&self, canvas: &Canvas) -> Rect {
        if self.caption.is_empty() {
            canvas.area()
        } else {
            canvas.area_above_caption()
        }
    }

    /// The picture's height over its width. On a tall page the soil is deeper and the vines higher.
    fn tallness(&self, canvas: &Canvas) -> f64 {
        let area = self.area(canvas);
        (area.height() / area.width()).clamp(0.7, 1.4)
    }

    fn empty_stage(&self, canvas: &mut Canvas) -> Result<Stage> {
        /// About how wide the slab looks, when it is turned a little.
        const WIDTH: f64 = 640.0;

        let azimuth = self.azimuth.unwrap_or(pick_azimuth(canvas));
        canvas.set_trait("azimuth", azimuth);
        Stage::new(
            (WIDTH, WIDTH * self.tallness(canvas)),
            azimuth,
            self.elevation,
            self.area(canvas),
            canvas.pen_width(),
            canvas.palette(),
        )
    }

    /// Low, dry, nearly bare land over deep soil.
    fn add_land(&self, stage: &mut Stage, canvas: &Canvas) -> Result<Slab> {
        let mut terrain = Terrain::default();
        terrain.style = Some(Manner::Turf);
        terrain.layers = Some(1);
        terrain.water = Some(0.0);
        terrain.relief = 0.19;
        terrain.erosion = 0.0;
        terrain.depth = 0.37 * self.tallness(canvas);
        terrain.strata = 4;
        terrain.cells = 120;
        terrain.add_to(stage, SIDE, &mut canvas.rng("land"))
    }

    /// Vines on dead saplings, toward the back, each in its own stretch of the slab.
    fn add_vines(&self, stage: &mut Stage, slab: &Slab, canvas: &Canvas) -> Result {
        /// The height of the tallest on a square page.
        const HEIGHT: f64 = 340.0;
        const CHANCE_OF_TWO: f64 = 0.4;

        let mut vine = Vine::default();
        vine.support = Some(Support::Stick);
        vine.branches = Some(1);
        vine.branchlets = 8;
        vine.leaf_size = 1.2;
        vine.thickness = 1.7;
        vine.leaf_pen = Some(canvas.ink(PLANT_INK));
        vine.pot_pen = Some(canvas.ink(PLANT_INK));

        let rng = &mut canvas.rng("vines");
        let one_or_two = if rng.chance(CHANCE_OF_TWO) { 2 } else { 1 };
        let count = self.vines.unwrap_or(one_or_two);
        for i in 0..count {
            // These are shares of the slab's side.
            let jitter = rng.range(-0.3, 0.3) / count as f64;
            let across = (i as f64 + 0.5 + jitter) / count as f64;
            let back = rng.range(0.85, 0.93);

            let foot = slab.at((SIDE * across, SIDE * back));
            let height = HEIGHT * self.tallness(canvas) * rng.range(0.82, 1.0);
            vine.add_to(stage, foot, height, &mut rng.fork(i))?;
        }
        Ok(())
    }

    /// The species that are given, and then others that grow on the ground.
    fn choose_kinds(&self, rng: &mut Rng) -> Vec<Species> {
        let mut others = Species::atlas().to_vec();
        others.retain(|other| !other.is_shelf());
        rng.shuffle(&mut others);
        others.retain(|other| !self.species.contains(other));
        others.truncate((self.kinds as usize).saturating_sub(self.species.len()));
        [&self.species[..], &others].concat()
    }

    /// Clumps of mushrooms where spores take hold, with each species in turn.
    fn add_mushrooms(&self, stage: &mut Stage, slab: &Slab, canvas: &mut Canvas) -> Result {
        /// If too few clumps fit at full size, every place is tried again with smaller ones.
        const SIZES: [f64; 2] = [1.0, 0.7];

        let rng = &mut canvas.rng("mushrooms");
        let kinds = self.choose_kinds(rng);

        if self.species.iter().any(Species::is_shelf) {
            canvas.warn("a shelf grows on wood, but here it stands on the soil");
        }

        let mut bed = MushroomBed::new(stage, slab, canvas);
        let places = bed.sow_spores(rng)?;
        for size in SIZES {
            for &place in &places {
                if bed.clumps < self.clumps as usize {
                    let species = &kinds[bed.clumps % kinds.len()];
                    bed.add_clump(species, place, size, rng)?;
                }
            }
        }

        for species in &self.species[bed.clumps.min(self.species.len())..] {
            let name = species.name();
            canvas.warn(format!(
                "{name} is left out: it needs more --clumps, or more room"
            ));
        }
        let names: Vec<&str> = kinds.iter().take(bed.clumps).map(Species::name).collect();
        canvas.set_trait("species", names.join(" + "));
        canvas.set_trait("mushrooms", bed.mushrooms);
        Ok(())
    }

    /// Stones and tufts of grass, wherever there is still room.
    fn add_litter(&self, stage: &mut Stage, slab: &Slab, canvas: &Canvas) -> Result {
        /// Nothing lies nearer than this to the edge of the slab.
        const MARGIN: f64 = 14.0;
        /// Multiplies the number of places that are tried.
        const DENSITY: f64 = 1.35;
        /// One thing in this many is a stone.
        const STONE_EVERY: u32 = 3;

        // A larger page, or a finer pen, has room for more.
        let pen_widths_across = canvas.area().width() / canvas.pen_width();
        let count = (self.litter * DENSITY * pen_widths_across.sqrt()) as u32;

        let rng = &mut canvas.rng("litter");
        for i in 0..count {
            let x = rng.range(MARGIN, SIDE - MARGIN);
            let y = rng.range(MARGIN, SIDE - MARGIN);
            let foot = slab.at((x, y));
            if i % STONE_EVERY == 0 {
                let radius = mostly_small(7.0, 23.0, rng);
                stage.add_stone(foot, radius, &canvas.ink(STONE_INK), &mut rng.fork(i))?;
            } else {
                let height = mostly_small(22.0, 67.0, rng);
                stage.add_grass(foot, height, &canvas.ink(PLANT_INK), &mut rng.fork(i))?;
            }
        }
        Ok(())
    }
}

/// Where the eye is: a little to one side of the front, so that two cut faces show.
fn pick_azimuth(canvas: &Canvas) -> f64 {
    const FRONT: f64 = -90.0;
    const CHANCE_OF_RIGHT: f64 = 0.7;

    let rng = &mut canvas.rng("view");
    let degrees_aside = rng.range(12, 24).round();
    if rng.chance(CHANCE_OF_RIGHT) {
        FRONT + degrees_aside
    } else {
        FRONT - degrees_aside
    }
}

/// Roots down each cut face, with a tuft of grass on top of each trunk.
fn add_roots(stage: &mut Stage, slab: &Slab, canvas: &Canvas) -> Result {
    const TUFT_HEIGHT: f64 = 62.0;

    let mut roots = RootSystem::default();
    roots.habit = Some(Habit::Plain);
    roots.rootlets = 1.0;
    roots.hairs = 0.3;
    roots.stones = 1.0;
    roots.trunk.girth = 3.0;
    roots.trunk.min_children = 4;
    roots.trunk.max_children = 6;
    roots.trunk.gravity = 0.05;
    roots.trunk.shrink = 0.9;
    roots.trunk.child_girth = 0.6;
    roots.trunk.fork_angle = 65.0;

    for (i, edge) in slab.edges().iter().enumerate() {
        let rng = &mut canvas.rng("roots").fork(i);
        let tops = roots.add_to(stage, edge, slab.base(), &canvas.ink(ROOT_INK), rng)?;
        for top in tops {
            // Each tuft has a random stream of its own, named for its place.
            let rng = &mut canvas.rng("crowns").fork(top.x + top.y);
            stage.add_grass(top, TUFT_HEIGHT, &canvas.ink(PLANT_INK), rng)?;
        }
    }
    Ok(())
}

/// A number between `low` and `high` that is usually nearer to `low`.
fn mostly_small(low: f64, high: f64, rng: &mut Rng) -> f64 {
    low + (high - low) * rng.unit() * rng.unit()
}

/// The part of the slab where mushrooms may grow, and a count of those that do.
struct MushroomBed<'a> {
    stage: &'a mut Stage,
    slab: &'a Slab,
    area: Rect,
    pen: Pen,
    /// Gives each mushroom its own shape.
    shapes: Rng,
    clumps: usize,
    mushrooms: usize,
}

impl<'a> MushroomBed<'a> {
    fn new(stage: &'a mut Stage, slab: &'a Slab, canvas: &Canvas) -> Self {
        /// No mushroom stands nearer than this to the edge of the slab.
        const MARGIN: f64 = 25.0;

        Self {
            stage,
            slab,
            area: slab.area().inset(-MARGIN),
            pen: canvas.ink(MUSHROOM_INK),
            shapes: canvas.rng("body"),
            clumps: 0,
            mushrooms: 0,
        }
    }

    /// The places where spores take hold, the most favourable first.
    fn sow_spores(&self, rng: &Rng) -> Result<Vec<Point>> {
        /// They keep this far inside the bed, to leave room for a clump round each.
        const MARGIN: f64 = 30.0;

        let mut spores = Spores::default();
        spores.spores = 2500;
        spores.spacing = 0.07;
        spores.wind = 0.0;
        let area = self.area.inset(-MARGIN);
        spores.spawn(area, |place| self.slab.at(place).z, self.stage.sun(), rng)
    }

    /// A grown mushroom at `place` if there is room, with younger and older ones round it.
    fn add_clump(&mut self, species: &Species, place: Point, size: f64, rng: &mut Rng) -> Result {
        /// An age runs from a button at 0 to an old mushroom at 1.
        const COMPANION_AGES: [f64; 3] = [0.3, 0.1, 0.9];
        /// The size of a companion, against the first.
        const COMPANION_SIZE: f64 = 0.7;
        /// How many places are tried for each companion.
        const TRIES: u32 = 6;

        let height = self.height_for(species, place, size);
        let prime_age = rng.range(0.5, 0.75);
        if !self.add_mushroom(species, place, height, prime_age)? {
            return Ok(());
        }
        self.clumps += 1;

        for age in COMPANION_AGES {
            for _ in 0..TRIES {
                let nearby = place + beside_or_in_front(height, rng);
                if self.add_mushroom(species, nearby, COMPANION_SIZE * height, age)? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Broad kinds are lower, and so are those in front, so that they hide less.
    fn height_for(&self, species: &Species, place: Point, size: f64) -> f64 {
        /// The height of a kind whose cap's radius is as much as its height.
        const AT_FRONT: f64 = 80.0;
        const AT_BACK: f64 = 135.0;
        /// A narrower cap than this, against its height, makes a kind no taller.
        const NARROWEST: f64 = 0.25;

        let height = lerp(AT_FRONT, AT_BACK, place.y / self.area.y1);
        size * height / species.spread().max(NARROWEST).sqrt()
    }

    /// Stands one mushroom at `at` if there is room, and says whether there was.
    fn add_mushroom(&mut self, kind: &Species, at: Point, height: f64, age: f64) -> Result<bool> {
        if !self.area.contains(at) {
            return Ok(false);
        }
        let foot = self.slab.at(at);
        let rng = &mut self.shapes.fork(self.mushrooms);
        let has_room = kind.add_to(self.stage, foot, height, age, &self.pen, rng)?;
        if has_room {
            self.mushrooms += 1;
        }
        Ok(has_room)
    }
}

/// A step away from a mushroom of this height, to a place where it will not hide a smaller one.
fn beside_or_in_front(height: f64, rng: &mut Rng) -> Vec2 {
    // From a little behind its left, round the front, to a little behind its right.
    let degrees = rng.range(150, 390);
    let share_of_height = rng.range(0.25, 0.7);
    direction(degrees) * height * share_of_height
}

fn main() -> ExitCode {
    inkcap::run::<Forest>()
}

#[test]
fn the_picture_matches_its_snapshot() {
    let args = [
        "--seed=1",
        "--page=100x100",
        "--palette=analogous",
        "--paper=light",
    ];
    inkcap::snapshot::assert_sketch::<Forest>("tests/snapshots/forest.svg", &args);
}
