//! What is decided before anything grows.

use super::{Habit, RootSystem, Trunk, form::Form, ground::Ground, leaf::Foliage};
use crate::{
    geom::{Point, Rect},
    random::Rng,
};

/// The share of the height that is left for the crown.
const STUMP_SKY: (f64, f64) = (0.17, 0.31);
/// A stump with more sky than this is cut low, and sprouts.
const SPROUTING_SKY: f64 = 0.25;
const LEAF_SKY: f64 = 0.27;

/// Where and how one trunk begins.
pub(super) struct Start {
    pub trunk: Trunk,
    /// The path that leads down a stump to where the walk begins, which is its last point.
    pub lead: Vec<Point>,
    pub heading: f64,
    /// The heading that this trunk and its branches are drawn to.
    pub down: f64,
    /// Millimetres to a model unit.
    pub unit: f64,
    /// Multiplies the length of the trunk and its branches.
    pub reach: f64,
    /// Multiplies gravity.
    pub droop: f64,
    pub form: Form,
    pub laterals: Option<Laterals>,
    /// Multiplies the half-width of the trunk's own children.
    pub slimming: f64,
    /// Less is nearer.
    pub depth: f64,
}

/// A taproot's own children, which are evenly spread and take turns left and right.
#[derive(Clone, Copy)]
pub(super) struct Laterals {
    /// Multiplies their number.
    pub count: f64,
    /// Multiplies their length.
    pub length: f64,
}

/// What stands on the roots.
pub(super) enum Crown {
    /// The centre and radius of a stump's sawn face.
    Cut { center: Point, radius: f64 },
    /// `span` is the width that the plant has, and `stature` the share of the sky that it reaches.
    Leaves {
        base: Point,
        girth: f64,
        span: f64,
        stature: f64,
        foliage: Foliage,
    },
    /// New growth from the rim of a stump, leaning so many degrees from upright.
    Shoot { foot: Point, lean: f64 },
}

/// Everything that is decided before anything grows.
pub(super) struct Plan<'a> {
    pub system: &'a RootSystem,
    pub habit: Habit,
    pub area: Rect,
    pub pen: f64,
    /// Multiplies the gap between fine roots: some seeds are matted, and some airy.
    airiness: f64,
    /// `None` for a view from above.
    pub ground: Option<Ground>,
    pub starts: Vec<Start>,
    pub crowns: Vec<Crown>,
}

pub(super) fn plan<'a>(
    system: &'a RootSystem,
    given: &[Trunk],
    area: Rect,
    pen: f64,
    rng: &Rng,
) -> Plan<'a> {
    let asked = if given.is_empty() {
        system.trunks.map(|count| count as usize)
    } else {
        Some(given.len())
    };
    let habit = system
        .habit
        .unwrap_or_else(|| Habit::choose(asked, area, &mut rng.fork("habit")));
    let count = asked.unwrap_or_else(|| habit.trunks(area, &mut rng.fork("trunks")));
    let trunks = (0..count).map(|i| {
        vary(
            given.get(i).unwrap_or(&system.trunk),
            system.variety,
            &mut rng.fork("variety").fork(i),
        )
    });

    let sky = match habit {
        Habit::Stump if system.crown => rng.fork("sky").range(STUMP_SKY.0, STUMP_SKY.1),
        Habit::Stump => STUMP_SKY.0,
        Habit::Taproot | Habit::Turnip | Habit::Tubers | Habit::Row if system.crown => LEAF_SKY,
        _ => 0.05,
    };
    // On a tall page the crown keeps its proportions, and the roots get the extra room.
    let sprouts = sky > SPROUTING_SKY;
    let sky = sky * (area.width() / area.height()).min(1.0).sqrt();
    let ground = (habit != Habit::Star).then(|| Ground::new(area, sky, &mut rng.fork("ground")));
    let mut plan = Plan {
        system,
        habit,
        area,
        pen,
        airiness: rng.fork("airiness").range(1.0, 1.45),
        ground,
        starts: Vec::new(),
        crowns: Vec::new(),
    };
    let (trunks, rng) = (trunks.collect(), &mut rng.fork("layout"));
    match habit {
        Habit::Taproot | Habit::Turnip | Habit::Row | Habit::Plain => plan.row(trunks, rng),
        Habit::Stump => plan.stump(trunks, sprouts, rng),
        Habit::Tubers => plan.tubers(trunks, rng),
        Habit::Star => plan.star(trunks, rng),
    }
    if !system.crown {
        plan.crowns
            .retain(|crown| matches!(crown, Crown::Cut { .. }));
    }
    plan
}

fn vary(trunk: &Trunk, variety: f64, rng: &mut Rng) -> Trunk {
    let mut factor = |most: f64| 1.0 + variety * rng.range(-most, most);
    Trunk {
        girth: trunk.girth * factor(0.2),
        step: trunk.step * factor(0.08),
        spread: trunk.spread * factor(0.2),
        gravity: (trunk.gravity * factor(0.4)).min(1.0),
        fork_angle: trunk.fork_angle * factor(0.15),
        ring_noise: trunk.ring_noise * factor(0.4),
        ..trunk.clone()
    }
}

impl Plan<'_> {
    /// The part of the area below the ground.
    pub fn bed(&self) -> Rect {
        Rect {
            y1: self.ground.as_ref().map_or(self.area.y1, Ground::level),
            ..self.area
        }
    }

    /// How near fine roots come to each other. It grows with the page, though far less than in
    /// proportion, so that a large page has more roots and still some bare paper.
    pub fn gap(&self) -> f64 {
        let pens_across = self.bed().area().sqrt() / self.pen;
        self.airiness * self.pen * (4.2 * libm::cbrt(pens_across / 300.0)).clamp(3.5, 8.0)
    }
}
