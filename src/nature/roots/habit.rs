//! The kinds of plant, and the table of how they differ.

use std::ops::RangeInclusive;

use crate::{
    geom::Rect,
    nature::pick::{Between, Pick},
    params::Choice,
    random::Rng,
};

crate::choice! {
    /// The kind of plant. A seed chooses among the first five.
    #[non_exhaustive]
    pub enum Habit {
        /// One stout root under a rosette of leaves.
        Taproot,
        /// A round root with a long tail.
        Turnip,
        /// Woody roots that spread from a sawn stump.
        Stump,
        /// A bundle of swollen roots under a fan of blades.
        Tubers,
        /// Several taproots side by side.
        Row,
        /// Trunks that radiate every way from the middle, seen from above.
        Star,
        /// Bare trunks in a row, exactly as their parameters say.
        Plain,
    }
}

impl Habit {
    /// A name in the manner of old botanical plates.
    pub fn latin(self) -> &'static str {
        self.plant().latin
    }

    /// This habit's row of the table.
    pub(super) fn plant(self) -> &'static Plant {
        match self {
            Self::Taproot => &TAPROOT,
            Self::Turnip => &TURNIP,
            Self::Stump => &STUMP,
            Self::Tubers => &TUBERS,
            Self::Row => &ROW,
            Self::Star => &STAR,
            Self::Plain => &PLAIN,
        }
    }

    /// A habit that suits the number of trunks, if that is given. It is the same on any page but a strip.
    pub(super) fn choose(trunks: Option<usize>, area: Rect, rng: &mut Rng) -> Self {
        let mut candidates = Vec::new();
        for &(habit, _) in Self::ALL {
            if let Some(odds) = &habit.plant().odds {
                candidates.push((habit, odds.weight(trunks, area)));
            }
        }
        // A row can have any number of trunks, and fill any breadth.
        rng.weighted(&candidates).copied().unwrap_or(Self::Row)
    }
}

/// Everything that varies by habit.
pub(super) struct Plant {
    pub latin: &'static str,
    /// How likely the seed is to choose this habit. With `None` it never does.
    odds: Option<Odds>,
    pub trunks: TrunkCount,
    pub arrangement: Arrangement,
    /// The room above the ground. `None` is a view from above, with no ground.
    pub sky: Option<Sky>,
    /// How far the plant may stand from the middle of its plot, as a share of the plot's width.
    pub off_center: f64,
    /// How far the plants of a row differ in size, as a share of the mean.
    pub unevenness: f64,
    /// How far the outermost trunks of a bunch turn from their heading, in degrees.
    pub fan: Between,
    /// How far a trunk may turn from its heading by chance, in degrees.
    pub lean: f64,
    /// Multiplies a trunk's girth.
    pub girth: Between,
    /// How that girth changes with the number of trunks in a bunch.
    pub sharing: Option<Sharing>,
    /// How a trunk thins in a plot narrower than it is deep: at 0 not at all, at 1 in proportion.
    pub thinning: f64,
    /// Multiplies the girth of a trunk's own children.
    pub child_girth: f64,
    /// Multiplies the spread of the walk. Less is straighter.
    pub spread: f64,
    /// Which of the trunks in a row swell into a ball.
    pub globes: Globes,
    /// Whether bark covers the trunks where they gather under their cut face.
    pub has_bark: bool,
}

/// The parameters just as they are. The other habits say how they differ from this one.
const PLAIN: Plant = Plant {
    latin: "Radix",
    odds: None,
    trunks: TrunkCount::Among(1..=1),
    arrangement: Arrangement::BareRow,
    sky: Some(Sky {
        with_crown: 0.05..=0.05,
        without_crown: 0.05,
    }),
    off_center: 0.0,
    unevenness: 0.0,
    fan: 0.0..=0.0,
    lean: 0.0,
    girth: 1.0..=1.0,
    sharing: None,
    thinning: 0.9,
    child_girth: 1.0,
    spread: 1.0,
    globes: Globes::Never,
    has_bark: false,
};

const TAPROOT: Plant = Plant {
    latin: "Radix fusiformis",
    odds: Some(Odds {
        weight: 2.2,
        trunks: 1..=1,
    }),
    arrangement: Arrangement::LeafyRow,
    sky: Some(SKY_FOR_LEAVES),
    off_center: 0.07,
    lean: 14.0,
    girth: 2.8..=4.4,
    child_girth: 0.36,
    spread: 0.75,
    ..PLAIN
};

const TURNIP: Plant = Plant {
    latin: "Radix napiformis",
    odds: Some(Odds {
        weight: 1.5,
        trunks: 1..=1,
    }),
    globes: Globes::Always,
    ..TAPROOT
};

const ROW: Plant = Plant {
    latin: "Radices variae",
    odds: Some(Odds {
        weight: 1.6,
        trunks: 2..=5,
    }),
    trunks: TrunkCount::InRow(2.0..=3.4),
    unevenness: 0.38,
    thinning: 0.5,
    globes: Globes::ByChance(0.3),
    ..TAPROOT
};

const STUMP: Plant = Plant {
    latin: "Radix ramosa",
    odds: Some(Odds {
        weight: 4.0,
        trunks: 4..=12,
    }),
    trunks: TrunkCount::Among(5..=7),
    arrangement: Arrangement::Stump,
    sky: Some(Sky {
        with_crown: 0.17..=0.31,
        without_crown: 0.17,
    }),
    off_center: 0.06,
    fan: 62.0..=80.0,
    lean: 6.0,
    girth: 1.6..=2.5,
    sharing: Some(Sharing {
        usual_trunks: 6.0,
        most_gain: 1.5,
    }),
    has_bark: true,
    ..PLAIN
};

const TUBERS: Plant = Plant {
    latin: "Radix fasciculata",
    odds: Some(Odds {
        weight: 2.0,
        trunks: 3..=16,
    }),
    trunks: TrunkCount::Among(6..=9),
    arrangement: Arrangement::Bundle,
    sky: Some(SKY_FOR_LEAVES),
    off_center: 0.05,
    fan: 58.0..=74.0,
    lean: 5.0,
    girth: 2.2..=2.2,
    sharing: Some(Sharing {
        usual_trunks: 7.0,
        most_gain: 1.3,
    }),
    child_girth: 0.29,
    spread: 0.7,
    ..PLAIN
};

const STAR: Plant = Plant {
    latin: "Radix radiata",
    trunks: TrunkCount::Among(6..=9),
    arrangement: Arrangement::Star,
    sky: None,
    girth: 1.7..=1.7,
    sharing: Some(Sharing {
        usual_trunks: 7.0,
        most_gain: 1.3,
    }),
    ..PLAIN
};

const SKY_FOR_LEAVES: Sky = Sky {
    with_crown: 0.27..=0.27,
    without_crown: 0.05,
};

/// A habit's weight against the others, when the seed chooses.
struct Odds {
    weight: f64,
    /// If the number of trunks is given, the habit is chosen only for these.
    trunks: RangeInclusive<usize>,
}

impl Odds {
    fn weight(&self, trunks: Option<usize>, area: Rect) -> f64 {
        let suits = match trunks {
            Some(count) => self.trunks.contains(&count),
            None => !is_strip(area),
        };
        if suits { self.weight } else { 0.0 }
    }
}

/// Whether the area is so long and low that no single plant can fill it. No standard paper is.
fn is_strip(area: Rect) -> bool {
    area.width() >= 2.2 * area.height()
}

/// How many trunks a plant has when that is left to the seed.
pub(super) enum TrunkCount {
    Among(RangeInclusive<usize>),
    /// About so many, and on a strip so many for each square of it.
    InRow(Between),
}

impl TrunkCount {
    pub fn choose(&self, area: Rect, rng: &mut Rng) -> usize {
        /// Any page but a strip counts as the Blot's, which is this many squares above its caption.
        const USUAL_SQUARES: f64 = 1.08;
        const MOST_SQUARES: f64 = 8.0;

        match self {
            Self::Among(counts) => rng.int(*counts.start(), *counts.end()),
            Self::InRow(count) => {
                let squares = if is_strip(area) {
                    (area.width() / area.height()).min(MOST_SQUARES)
                } else {
                    USUAL_SQUARES
                };
                (squares * count.pick(rng)).round() as usize
            }
        }
    }
}

/// How trunks are placed.
pub(super) enum Arrangement {
    /// Side by side, with nothing on top.
    BareRow,
    /// Side by side, each under its own leaves.
    LeafyRow,
    /// Down the sides of a stump, and then apart.
    Stump,
    /// Hanging from one tuft of leaves.
    Bundle,
    /// Outward from the middle of the page.
    Star,
}

/// The share of a square page's height that is left above the ground.
pub(super) struct Sky {
    pub with_crown: Between,
    pub without_crown: f64,
}

/// The trunks of a bunch share one cross-section, so the more there are, the thinner is each.
pub(super) struct Sharing {
    /// The number of trunks that leaves the girth as it is.
    usual_trunks: f64,
    /// The most that fewer trunks multiply the girth by.
    most_gain: f64,
}

/// Which trunks swell into a ball, like a turnip.
pub(super) enum Globes {
    Never,
    ByChance(f64),
    Always,
}

impl Plant {
    /// What to multiply the girth by, in a plant of so many `trunks`.
    pub fn choose_girth(&self, trunks: usize, rng: &mut Rng) -> f64 {
        let girth = self.girth.pick(rng);
        let Some(sharing) = &self.sharing else {
            return girth;
        };
        let gain = (sharing.usual_trunks / trunks as f64).sqrt();
        girth * gain.min(sharing.most_gain)
    }

    /// Whether the next trunk swells into a ball.
    pub fn choose_globe(&self, rng: &mut Rng) -> bool {
        match self.globes {
            Globes::Never => false,
            Globes::ByChance(chance) => rng.chance(chance),
            Globes::Always => true,
        }
    }
}
