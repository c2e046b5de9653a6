//! Rivers cut valleys into rising land.
//!
//! A stream cuts down at a rate that grows with its slope and with a power of the area that it
//! drains: the stream power law, solved implicitly from the outlets upward as by Braun and Willett
//! (2013). Cordonnier and others (2016) make terrain that way, and likewise cap the slope at what
//! rock will stand. Where two capped slopes meet there is a sharp ridge.
//!
//! The great valleys take many steps to settle, and the gullies few. So the work starts on a coarse
//! grid, which is doubled three times.

use super::{
    super::country::{Drainage, Grid, nearest_places},
    landform::{Landform, Map},
};
use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    random::Rng,
};

/// The square metres in a square kilometre.
const SQUARE_KILOMETRE: f64 = 1e6;

/// The work on one grid.
struct Pass {
    cells: usize,
    steps: usize,
    /// The length of a step. At 1, a point that drains only itself goes half way to its balance.
    time: f64,
}

const PASSES: [Pass; 4] = [
    Pass {
        cells: 56,
        steps: 30,
        time: 0.5,
    },
    Pass {
        cells: 112,
        steps: 14,
        time: 0.5,
    },
    Pass {
        cells: 224,
        steps: 5,
        time: 0.6,
    },
    Pass {
        cells: 448,
        steps: 1,
        time: 0.55,
    },
];

/// How one kind of land wears down.
#[derive(Clone, Copy)]
pub struct Wear {
    /// The steepest slope that stands where the land rises fastest, as rise over run.
    pub steepest: f64,
    /// The same where it hardly rises, and soil lies deep.
    pub gentlest: f64,
    /// Half the width of the flat floor of a valley that drains a square kilometre, in metres.
    pub floor: f64,
}

/// Land that rivers have carved.
pub struct Valleys {
    pub heights: Grid,
    /// From 0 on a valley's side to 1 on the floor of a great one.
    pub floors: Grid,
}

/// Raises `landform` and carves it.
pub fn carve(landform: &dyn Landform, map: &Map, wear: Wear, rng: &Rng) -> Valleys {
    let plan_cells = PASSES[2].cells;
    let steepness = map.grid(plan_cells, |place| landform.rock(place).steepness);
    let ceiling = map.grid(plan_cells, |place| landform.rock(place).ceiling);

    let mut heights = first_guess(&steepness, &ceiling, map, &mut rng.fork("start"));
    let mut floors = heights.map(|_, _| 0.0);
    for (number, pass) in PASSES.iter().enumerate() {
        let rng = &rng.fork(pass.cells);
        if number > 0 {
            heights = doubled(&heights, &mut rng.fork("bends"));
        }
        let slopes = Slopes::new(&heights, &steepness, &ceiling, &floors, wear, rng);
        for step in 1..=pass.steps {
            let drainage = Drainage::new(&heights, &|i| slopes.steepness[i] <= 0.0, rng);
            slopes.cut(&mut heights, &drainage, pass.time);
            // By now the great rivers have found their courses.
            if number == 1 && step == pass.steps {
                floors = valley_floors(&drainage, &slopes.steepness, wear.floor);
            }
        }
    }
    Valleys { heights, floors }
}

/// Lumpy land, highest where it rises fastest, for the first streams to find their way down.
fn first_guess(steepness: &Grid, ceiling: &Grid, map: &Map, rng: &mut Rng) -> Grid {
    /// How many lumps lie along a side.
    const LUMPS: f64 = 7.0;

    let noise = rng.noise();
    let cells = PASSES[0].cells;
    Grid::from_fn([cells; 2], map.side / cells as f64, |p| {
        let lumps = 1.0 + noise.fbm(p.to_vec2() * (LUMPS / map.side), 3);
        let height = 0.3 * map.side * steepness.at(p).max(0.0) * lumps;
        height.min(ceiling.at(p))
    })
}

/// The same land with twice the cells each way, bent a little so that the old grid does not show.
fn doubled(heights: &Grid, rng: &mut Rng) -> Grid {
    /// How far places are moved, and the length of a bend, in old cells.
    const SHIFT: f64 = 0.9;
    const BEND: f64 = 3.5;

    let bends = [rng.noise(), rng.noise()];
    let cell = heights.cell();
    let [shift_x, shift_y] =
        bends.map(|noise| heights.map(|p, _| SHIFT * cell * noise.at(p.to_vec2() / (BEND * cell))));
    Grid::from_fn(heights.cells().map(|count| 2 * count), 0.5 * cell, |p| {
        heights.at(p + Vec2::new(shift_x.at(p), shift_y.at(p)))
    })
}

/// The flat floors that ice or floods have left along the great rivers.
fn valley_floors(drainage: &Drainage, steepness: &Grid, half_width: f64) -> Grid {
    /// The square kilometres that a valley drains where its floor starts, and where it is whole.
    const STARTS: f64 = 0.8;
    const WHOLE: f64 = 3.0;
    /// A floor widens no further once it drains this many.
    const WIDEST: f64 = 25.0;

    let drained = &drainage.drained;
    let square_kilometres = drained.map_indices(&|i| {
        let is_outlet = steepness[i] <= 0.0;
        if is_outlet {
            WIDEST
        } else {
            (drained[i] / SQUARE_KILOMETRE).min(WIDEST)
        }
    });
    let great: Vec<usize> = drained
        .indices()
        .filter(|&i| square_kilometres[i] > STARTS)
        .collect();
    let places: Vec<Point> = great.iter().map(|&i| drained.place(i)).collect();
    let nearest = nearest_places(drained, &places);
    let floors = drained.map_indices(&|i| {
        let Some(&number) = nearest.get(i) else {
            return 0.0;
        };
        let size = square_kilometres[great[number]];
        let reach = half_width * size.sqrt();
        let distance = drained.place(i).distance_squared(places[number]).sqrt();
        smoothstep(STARTS, WHOLE, size) * smoothstep(1.6 * reach, 0.8 * reach, distance)
    });
    floors.blurred(1)
}

/// What the land is drawn toward, at each point of one grid.
pub struct Slopes {
    /// The slope of a stream that drains a square kilometre. Outlets have 0 or less.
    pub steepness: Grid,
    /// The steepest slope that stands.
    pub steepest: Grid,
    /// The greatest height.
    pub ceiling: Grid,
}

impl Slopes {
    fn new(
        heights: &Grid,
        steepness: &Grid,
        ceiling: &Grid,
        floors: &Grid,
        wear: Wear,
        rng: &Rng,
    ) -> Self {
        /// What is left of the slopes on a valley's floor.
        const ON_FLOOR: f64 = 0.03;
        /// The size of a patch of harder or softer rock, in cells, and how much it differs.
        const PATCH: f64 = 10.0;
        const HARDNESS: f64 = 0.45;

        let noise = rng.fork("hardness").noise();
        let fastest = 0.8 * steepness.highest();
        let patch = PATCH * heights.cell();
        let kept = heights.map(|p, _| {
            let hardness = 1.0 + HARDNESS * noise.at(p.to_vec2() / patch);
            hardness * lerp(1.0, ON_FLOOR, smoothstep(0.1, 0.7, floors.at(p)))
        });
        Self {
            steepness: kept.map(|p, kept| kept * steepness.at(p)),
            steepest: kept.map(|p, kept| {
                let rise = smoothstep(0.0, fastest, steepness.at(p));
                kept * lerp(wear.gentlest, wear.steepest, rise)
            }),
            ceiling: heights.map(|p, _| ceiling.at(p)),
        }
    }

    /// Lets the land rise and its streams cut for a `time`.
    pub fn cut(&self, heights: &mut Grid, drainage: &Drainage, time: f64) {
        let cell = heights.cell();
        for &point in &drainage.order {
            let receiver = drainage.receivers[point];
            if receiver == point {
                heights[point] = 0.0;
                continue;
            }
            let run = heights.step_between(point, receiver);
            let below = heights[receiver];

            // In nature the power of the area is from 0.4 to 0.6.
            let flow = drainage.drained[point].sqrt();
            let slope = self.steepness[point] * SQUARE_KILOMETRE.sqrt() / flow;
            let balance = below + run * slope.min(self.steepest[point]);
            let balance = balance.min(self.ceiling[point].max(below));

            let power = time * flow / cell;
            heights[point] = (heights[point] + power * balance) / (1.0 + power);
        }
    }
}

/// Thermal erosion, after Musgrave, Kolb and Mace (1989): wherever the land is steeper than
/// `repose`, some of it slides to the foot of the slope and lies there as scree.
pub fn shed_scree(heights: &Grid, repose: f64, steps: usize) -> Grid {
    /// The share of the excess between two neighbours that slides in a step.
    const RATE: f64 = 0.1;

    let mut heights = heights.clone();
    for _ in 0..steps {
        heights = heights.map_indices(&|point| {
            let mut gain = 0.0;
            heights.visit_neighbours(point, |next, run| {
                let rise = heights[next] - heights[point];
                gain += rise - rise.clamp(-repose * run, repose * run);
            });
            heights[point] + RATE * gain
        });
    }
    heights
}
