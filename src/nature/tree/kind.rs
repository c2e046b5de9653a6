//! The kinds of tree, and the table of all that differs between them.

use std::ops::Range;

use crate::{nature::pick::pick_variant, random::Rng};

crate::choice! {
    /// A kind of tree.
    #[non_exhaustive]
    pub enum TreeKind {
        /// A dark spire of drooping tiers.
        Spruce,
        /// Flat clumps on a bare, leaning trunk.
        Pine,
        /// A broad crown on a short trunk and crooked limbs.
        Oak,
        /// A vase of limbs under a dome that hangs at its edge.
        Elm,
        /// A narrow column.
        Poplar,
        /// Thin, hanging foliage on a white trunk.
        Birch,
        /// Bare limbs.
        Dead,
    }
}

/// All that differs between kinds. Lengths are shares of the tree's height.
pub(super) struct Habit {
    /// How often a seed chooses this kind, against the others.
    weight: f64,
    /// The width of the crown.
    pub spread: Range<f64>,
    /// The height of the lowest foliage.
    pub clearance: Range<f64>,
    /// Where the crown is widest, from 0 at its bottom to 1 at its top.
    pub belly: f64,
    /// The most that the top stands to one side of the foot.
    pub lean: f64,
    pub wood: Timber,
    pub cover: Cover,
}

/// The trunk and limbs.
pub(super) struct Timber {
    /// The width of the trunk, above its flare.
    pub girth: f64,
    /// The height at which the trunk is lost among its limbs.
    pub trunk: f64,
    /// Limbs leave the trunk from this height up.
    pub first_fork: f64,
    /// How many leave it. Smaller branches find their own way.
    pub limbs: usize,
    /// How far limbs snake from side to side, in degrees.
    pub crook: f64,
    /// The tone of bark in full light, from 0 for white to 1 for black.
    pub tone: f64,
}

/// What grows on the limbs.
pub(super) enum Cover {
    /// Whorls of boughs, all the way up one trunk.
    Tiers,
    Clumps(Leafage),
    Bare,
}

/// Foliage that gathers in masses, and those in smaller clumps.
pub(super) struct Leafage {
    /// The radius of a mass.
    pub radius: f64,
    /// The least distance between masses, in their radii. More lets the sky through.
    pub spacing: f64,
    /// The height of a mass over its width.
    pub plumpness: f64,
    /// Leaves point down at 1, outward at 0 and up at -1.
    pub hang: f64,
    /// How far the underside of the crown rises in the middle, as a share of the crown's height.
    pub arch: f64,
    /// The tone in half light.
    pub tone: f64,
    pub is_needled: bool,
}

const SPRUCE: Habit = Habit {
    weight: 2.0,
    spread: 0.36..0.48,
    clearance: 0.05..0.17,
    belly: 0.1,
    lean: 0.025,
    wood: Timber {
        girth: 0.028,
        trunk: 1.0,
        first_fork: 0.1,
        limbs: 0,
        crook: 0.0,
        tone: 0.25,
    },
    cover: Cover::Tiers,
};

const PINE: Habit = Habit {
    weight: 1.5,
    spread: 0.48..0.68,
    clearance: 0.38..0.55,
    belly: 0.5,
    lean: 0.15,
    wood: Timber {
        girth: 0.036,
        trunk: 0.9,
        first_fork: 0.45,
        limbs: 7,
        crook: 24.0,
        tone: 0.22,
    },
    cover: Cover::Clumps(Leafage {
        radius: 0.12,
        spacing: 2.0,
        plumpness: 0.4,
        hang: -0.9,
        arch: 0.0,
        tone: 0.8,
        is_needled: true,
    }),
};

const OAK: Habit = Habit {
    weight: 2.0,
    spread: 0.95..1.25,
    clearance: 0.17..0.26,
    belly: 0.3,
    lean: 0.07,
    wood: Timber {
        girth: 0.095,
        trunk: 0.5,
        first_fork: 0.17,
        limbs: 6,
        crook: 30.0,
        tone: 0.2,
    },
    cover: Cover::Clumps(Leafage {
        radius: 0.135,
        spacing: 1.45,
        plumpness: 0.7,
        hang: 0.25,
        arch: 0.12,
        tone: 0.48,
        is_needled: false,
    }),
};

const ELM: Habit = Habit {
    weight: 2.0,
    spread: 0.78..1.0,
    clearance: 0.26..0.36,
    belly: 0.45,
    lean: 0.05,
    wood: Timber {
        girth: 0.075,
        trunk: 0.36,
        first_fork: 0.17,
        limbs: 6,
        crook: 10.0,
        tone: 0.16,
    },
    cover: Cover::Clumps(Leafage {
        radius: 0.11,
        spacing: 1.2,
        plumpness: 0.85,
        hang: 0.9,
        arch: 0.27,
        tone: 0.45,
        is_needled: false,
    }),
};

const POPLAR: Habit = Habit {
    weight: 0.7,
    spread: 0.19..0.26,
    clearance: 0.07..0.14,
    belly: 0.3,
    lean: 0.025,
    wood: Timber {
        girth: 0.036,
        trunk: 0.85,
        first_fork: 0.08,
        limbs: 5,
        crook: 4.0,
        tone: 0.25,
    },
    cover: Cover::Clumps(Leafage {
        radius: 0.048,
        spacing: 1.25,
        plumpness: 1.9,
        hang: -1.8,
        arch: 0.0,
        tone: 0.6,
        is_needled: false,
    }),
};

const BIRCH: Habit = Habit {
    weight: 1.0,
    spread: 0.42..0.56,
    clearance: 0.24..0.36,
    belly: 0.35,
    lean: 0.11,
    wood: Timber {
        girth: 0.032,
        trunk: 0.9,
        first_fork: 0.28,
        limbs: 7,
        crook: 9.0,
        tone: 0.0,
    },
    cover: Cover::Clumps(Leafage {
        radius: 0.058,
        spacing: 1.9,
        plumpness: 1.45,
        hang: 1.8,
        arch: 0.1,
        tone: 0.4,
        is_needled: false,
    }),
};

const DEAD: Habit = Habit {
    weight: 0.5,
    spread: 0.55..0.9,
    clearance: 0.25..0.4,
    belly: 0.5,
    lean: 0.12,
    wood: Timber {
        girth: 0.08,
        trunk: 0.7,
        first_fork: 0.24,
        limbs: 5,
        crook: 32.0,
        tone: 0.22,
    },
    cover: Cover::Bare,
};

impl TreeKind {
    /// The seed's kind.
    pub(super) fn choose(rng: &mut Rng) -> Self {
        pick_variant(rng, |kind: Self| kind.habit().weight)
    }

    pub(super) fn habit(self) -> &'static Habit {
        match self {
            Self::Spruce => &SPRUCE,
            Self::Pine => &PINE,
            Self::Oak => &OAK,
            Self::Elm => &ELM,
            Self::Poplar => &POPLAR,
            Self::Birch => &BIRCH,
            Self::Dead => &DEAD,
        }
    }

    /// The usual width of the crown over the height of the tree.
    pub(crate) fn spread(self) -> f64 {
        let spread = &self.habit().spread;
        spread.start.midpoint(spread.end)
    }

    /// The height at which this kind is about as bulky as a spruce of height 1.
    pub(crate) fn stature(self) -> f64 {
        if self.spread() > 0.6 { 0.7 } else { 1.0 }
    }

    /// The kind that takes its place in a wood, where an odd shape would read as a blot.
    pub(crate) fn in_a_wood(self) -> Self {
        match self {
            Self::Pine => Self::Spruce,
            Self::Poplar => Self::Elm,
            kind => kind,
        }
    }

    /// Whether a tree of this height is modelled in the round. Shading would smudge a smaller one.
    pub(crate) fn is_round_at(self, pen_widths_high: f64) -> bool {
        match self.habit().cover {
            Cover::Tiers => false,
            Cover::Clumps(_) => pen_widths_high > 38.0,
            Cover::Bare => pen_widths_high > 14.0,
        }
    }

    /// About how long the Blot takes over one such tree, all in view, with a 0.3 mm pen.
    pub(crate) fn plot_seconds(self, pen_widths_high: f64) -> f64 {
        /// To reach a tree, and to lower and lift the pen.
        const FIRST_STROKE: f64 = 0.45;
        /// For each square pen width of the box round the tree.
        const PER_AREA: f64 = 0.007;

        FIRST_STROKE + PER_AREA * self.spread() * pen_widths_high * pen_widths_high
    }
}
