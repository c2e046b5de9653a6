//! The ways in which a group can be composed, and the one that a seed picks.

use std::ops::{Range, RangeInclusive};

use super::{
    look::{Habitat, Underside},
    role::Role::{self, *},
    silhouette::Part,
    species::Species,
};
use crate::{nature::pick::pick_variant, random::Rng};

/// A species that spreads from its axis by under this share of its height is slender.
const SLENDER: f64 = 0.24;
/// One that spreads by over this share is squat.
const SQUAT: f64 = 0.55;
/// A seed picks no more mushrooms than this.
const MOST_SEEDED: u32 = 8;

crate::choice! {
    /// How the mushrooms of a group stand together.
    ///
    /// ```
    /// use inkcap::nature::mushroom::{Composition, Mushrooms};
    ///
    /// let mut mushrooms = Mushrooms::default();
    /// mushrooms.composition = Some(Composition::Tuft);
    /// ```
    #[non_exhaustive]
    pub enum Composition {
        /// Mixed ages round one in its prime.
        Family,
        /// The tallest bows to show its top, and another tips back to show its gills.
        Bowing,
        /// The tallest tips back, and its gills lead the picture.
        Gills,
        /// A young cap overlaps an old stem.
        Pair,
        /// One has been pulled, and lies in front.
        Pulled,
        /// All fan out from one foot.
        Tuft,
        /// Many, the nearest the largest.
        Troop,
        /// An arc of a fairy ring, receding.
        Ring,
        /// On a fallen log.
        Log,
        /// On a stump, or at its foot.
        Stump,
        /// On a standing trunk, or at its foot.
        Trunk,
    }
}

/// What a composition asks for.
pub(super) struct Scheme {
    /// The role of the one that leads.
    lead: Role,
    /// The roles of the others, in the order that they join. The list repeats.
    others: &'static [Role],
    /// How many there are, of a species that is neither squat nor slender.
    counts: RangeInclusive<u32>,
    /// Degrees that the eye is raised.
    pub eye_lift: Range<f64>,
    /// How far up the page the furthest foot may be from the nearest, in heights of the lead.
    pub depth: f64,
    /// How often a seed picks it, for each way of growing.
    odds: Odds,
}

struct Odds {
    /// For a species with a broad cap, and gills or pores to show.
    open: f64,
    /// For one with a bell, a cone or a sac.
    closed: f64,
    /// For one with a stem, on wood.
    on_wood: f64,
    shelf: f64,
}

impl Odds {
    const NEVER: Self = Self {
        open: 0.0,
        closed: 0.0,
        on_wood: 0.0,
        shelf: 0.0,
    };
}

impl Composition {
    pub(super) fn scheme(self) -> Scheme {
        let never = Odds::NEVER;
        match self {
            Self::Family => Scheme {
                lead: Lead,
                others: &[Old, Button, Young, Button, Peer],
                counts: 3..=5,
                eye_lift: 0.0..12.0,
                depth: 0.4,
                odds: Odds {
                    open: 1.5,
                    closed: 2.5,
                    ..never
                },
            },
            Self::Bowing => Scheme {
                lead: BowingLead,
                others: &[Tipped, Button, Button, Young],
                counts: 3..=4,
                eye_lift: 0.0..8.0,
                depth: 0.3,
                odds: Odds { open: 2.0, ..never },
            },
            Self::Gills => Scheme {
                lead: TippedLead,
                others: &[Old, Button, Young, Button],
                counts: 2..=4,
                eye_lift: 0.0..3.0,
                depth: 0.3,
                odds: Odds { open: 1.6, ..never },
            },
            Self::Pair => Scheme {
                lead: Lead,
                others: &[Companion, Button, Button],
                counts: 2..=2,
                eye_lift: 0.0..5.0,
                depth: 0.2,
                odds: Odds {
                    open: 1.0,
                    closed: 1.0,
                    ..never
                },
            },
            Self::Pulled => Scheme {
                lead: BowingLead,
                others: &[Lying, Young, Button, Peer],
                counts: 3..=4,
                eye_lift: 4.0..16.0,
                depth: 0.5,
                odds: Odds { open: 1.6, ..never },
            },
            Self::Tuft => Scheme {
                lead: Lead,
                others: &[Peer, Old, Young, Tipped, Button],
                counts: 4..=7,
                eye_lift: 0.0..8.0,
                depth: 0.1,
                odds: Odds {
                    open: 0.5,
                    closed: 1.2,
                    on_wood: 1.0,
                    ..never
                },
            },
            Self::Troop => Scheme {
                lead: Lead,
                others: &[Peer, Young, Old, Button, Peer],
                counts: 5..=7,
                eye_lift: 8.0..20.0,
                depth: 0.8,
                odds: Odds {
                    open: 1.1,
                    closed: 1.6,
                    ..never
                },
            },
            Self::Ring => Scheme {
                lead: Lead,
                others: &[Peer, Young, Peer, Old],
                counts: 6..=8,
                eye_lift: 12.0..22.0,
                depth: 1.2,
                odds: Odds {
                    open: 0.6,
                    closed: 1.0,
                    ..never
                },
            },
            Self::Log => Scheme {
                lead: Lead,
                others: &[Peer, Old, Young, Peer, Button],
                counts: 5..=7,
                eye_lift: 0.0..12.0,
                depth: 0.2,
                odds: Odds {
                    on_wood: 2.0,
                    shelf: 0.6,
                    ..never
                },
            },
            Self::Stump => Scheme {
                lead: Lead,
                others: &[Peer, Young, Old, Peer, Button],
                counts: 5..=7,
                eye_lift: 4.0..14.0,
                depth: 0.1,
                odds: Odds {
                    on_wood: 1.6,
                    shelf: 1.2,
                    ..never
                },
            },
            Self::Trunk => Scheme {
                lead: Lead,
                others: &[Peer, Old, Peer, Young, Button],
                counts: 5..=8,
                eye_lift: 0.0..6.0,
                depth: 0.1,
                odds: Odds {
                    on_wood: 0.6,
                    shelf: 1.4,
                    ..never
                },
            },
        }
    }

    /// One that suits `species`.
    pub(super) fn pick(species: &Species, rng: &mut Rng) -> Self {
        pick_variant(rng, |composition: Self| composition.odds_for(species))
    }

    fn odds_for(self, species: &Species) -> f64 {
        /// Multiplies the odds of a tuft, for a species that always grows in one.
        const TUFT_FAVOUR: f64 = 6.0;

        let look = &species.look;
        let odds = self.scheme().odds;
        let usual = if look.is_shelf() {
            odds.shelf
        } else if look.habitat_ground == Habitat::Wood {
            odds.on_wood
        } else if is_open(species) {
            odds.open
        } else {
            odds.closed
        };
        match self {
            Self::Tuft if !look.has_cap() => 0.0,
            // A funnel on its side looks only like one upside down.
            Self::Pulled if look.gills_kind == Underside::Ridges => 0.0,
            Self::Tuft | Self::Ring | Self::Pair if species.spread() > SQUAT => 0.0,
            Self::Tuft if look.habitat_ground != Habitat::Wood => {
                usual * TUFT_FAVOUR * look.group_tufted
            }
            _ => usual,
        }
    }

    /// This, or the nearest to it that `species` can take: a shelf needs wood.
    pub(super) fn possible_for(self, species: &Species) -> Self {
        if species.look.is_shelf() && !self.has_wood() {
            Self::Stump
        } else {
            self
        }
    }

    pub(super) fn has_wood(self) -> bool {
        matches!(self, Self::Log | Self::Stump | Self::Trunk)
    }

    /// Whether mushrooms get smaller toward the back, as if with distance.
    pub(super) fn recedes(self) -> bool {
        matches!(self, Self::Troop | Self::Ring)
    }
}

impl Scheme {
    /// How many mushrooms a seed picks. Slender species come in more than squat ones.
    pub fn pick_count(&self, species: &Species, rng: &mut Rng) -> u32 {
        let count = rng.int(*self.counts.start(), *self.counts.end());
        if species.spread() < SLENDER {
            (count + count.div_ceil(3)).min(MOST_SEEDED)
        } else if species.spread() > SQUAT && !species.look.is_shelf() {
            // Three are the fewest that can be piled up the page, and many would each be small.
            (2 * count).div_ceil(3).max(3)
        } else {
            count
        }
    }

    /// The roles of `count` mushrooms, the lead first.
    pub fn roles(&self, count: usize) -> Vec<Role> {
        let others = self.others.iter().copied().cycle();
        std::iter::once(self.lead)
            .chain(others)
            .take(count)
            .collect()
    }
}

/// Whether a species has a cap that is worth tipping: a broad one, with gills or pores under it.
pub(super) fn is_open(species: &Species) -> bool {
    /// The least radius of a broad cap, as a share of the height.
    const BROAD: f64 = 0.27;

    let look = &species.look;
    let is_broad = species.silhouette.radius(Part::Cap) > BROAD;
    is_broad && look.has_cap() && look.gills_kind != Underside::Smooth
}
