//! What turns a walk aside, and what stops it.

use super::{room::Room, walk::Walk};
use crate::{
    geom::{Point, Vec2, direction, smoothstep},
    random::Rng,
};

/// How far to each side of its heading a root feels ahead, in degrees.
const FEELER_ANGLE: f64 = 40.0;

/// How a walk answers to the room that it is in.
pub(crate) struct Senses<'a> {
    pub room: &'a Room,
    /// How firmly the root steers away from others. At 0 it does not.
    pub avoid: f64,
    /// How far ahead the edge of the bed is felt.
    pub edge_reach: f64,
    /// Once it has walked this far, the root stops at others. Until then it passes behind them.
    pub bold_for: f64,
    /// How near it then comes to them.
    pub gap: f64,
    /// How near it comes to the edge of the room.
    pub border: f64,
    /// How far it walks before the edge begins to tire it.
    pub fresh_for: f64,
}

/// Two feelers that reach ahead of a root, one to each side.
struct Feelers {
    from: Point,
    left: Vec2,
    right: Vec2,
}

/// How sharply a root turns from something.
struct Swerve {
    /// Radians turned, at the most, in walking the length of a feeler.
    per_feeler: f64,
    /// The limit in radians for one step, however long.
    per_step: f64,
}

/// Roots lean gently away from each other.
const FROM_OTHERS: Swerve = Swerve {
    per_feeler: 0.5,
    per_step: 0.25,
};

/// They curl hard away from the edge.
const FROM_EDGE: Swerve = Swerve {
    per_feeler: 2.6,
    per_step: 0.6,
};

impl Swerve {
    /// The full turn for one step, in degrees.
    fn turn(&self, stride: f64, feeler_length: f64) -> f64 {
        let radians = self.per_feeler * stride / feeler_length;
        radians.min(self.per_step).to_degrees()
    }
}

impl<'a> Senses<'a> {
    /// The senses that `walk` asks for, on a line of this `length` and `half_width`.
    pub(super) fn usual(
        room: &'a Room,
        walk: &Walk,
        length: f64,
        half_width: f64,
        rng: &Rng,
    ) -> Self {
        // Fine lines that cross make a tangle, so only stout ones do, for this share of their way.
        const STOUT_OVERLAP: f64 = 0.65;

        let pen_width = room.pen_width();
        let stoutness = smoothstep(0.5 * pen_width, 3.0 * pen_width, half_width);
        let overlap = walk.overlap.unwrap_or(STOUT_OVERLAP * stoutness);
        // Each line keeps its own distance from the edge, so that together they draw no frame.
        let edge_reach = room.size() * rng.fork("edge").range(0.03, 0.09) + 2.0 * half_width;
        Self {
            room,
            avoid: walk.avoid,
            edge_reach,
            // A stout branch needs some way to get clear of its parent.
            bold_for: (overlap * length).max(2.0 * half_width),
            gap: walk.gap_for(pen_width),
            border: (0.2 * edge_reach).max(half_width + pen_width),
            // A trunk may well start on the edge.
            fresh_for: edge_reach,
        }
    }

    /// The longest step that cannot pass over another line.
    pub(super) fn longest_stride(&self) -> f64 {
        0.7 * self.gap
    }

    /// The turn to the left for one step of length `stride`.
    pub(super) fn turn(&self, at: Point, heading: f64, stride: f64) -> f64 {
        let feelers = Feelers {
            from: at,
            left: direction(heading + FEELER_ANGLE),
            right: direction(heading - FEELER_ANGLE),
        };
        self.turn_from_others(&feelers, stride) + self.turn_from_edge(&feelers, stride)
    }

    fn turn_from_others(&self, feelers: &Feelers, stride: f64) -> f64 {
        let reach = 0.5 * self.room.sense_range();
        let on_left = self.room.to_taken(feelers.from + feelers.left * reach);
        let on_right = self.room.to_taken(feelers.from + feelers.right * reach);
        let roomier_on_left = (on_left - on_right) / reach;
        self.avoid * roomier_on_left * FROM_OTHERS.turn(stride, reach)
    }

    fn turn_from_edge(&self, feelers: &Feelers, stride: f64) -> f64 {
        let reach = self.edge_reach;
        let on_left = self.room.to_edge(feelers.from + feelers.left * reach);
        let on_right = self.room.to_edge(feelers.from + feelers.right * reach);
        // The turn begins before a feeler touches the edge, and is full once one is well past it.
        let urgency = smoothstep(0.5 * reach, -0.3 * reach, on_left.min(on_right));
        (on_left - on_right).signum() * urgency * FROM_EDGE.turn(stride, reach)
    }

    /// How hard the edge of the room presses on a root that has `walked` so far, from 0 to 1.
    pub(super) fn pressure(&self, at: Point, walked: f64) -> f64 {
        if walked < self.fresh_for {
            return 0.0;
        }
        let reach = self.edge_reach;
        smoothstep(reach, 0.2 * reach, self.room.to_walls(at))
    }

    /// Whether a step ends within the border, and nearer to the edge of the room than it began.
    pub(super) fn stops_at_wall(&self, from: Point, to: Point) -> bool {
        let to_wall = self.room.to_walls(to);
        let border = self.border.max(self.room.pen_width());
        to_wall < border && to_wall < self.room.to_walls(from)
    }

    /// Whether a root that has `walked` so far is no longer bold, and is about to break the ground.
    pub(super) fn stops_at_ground(&self, at: Point, walked: f64) -> bool {
        walked >= self.bold_for && self.room.below_ground(at) < 2.0 * self.room.pen_width()
    }

    /// Whether another root stops this one.
    ///
    /// Every root begins by touching its parent, which must not stop it. `has_got_clear` records
    /// that it has since been in the open.
    pub(super) fn stops_at_other(&self, at: Point, walked: f64, has_got_clear: &mut bool) -> bool {
        // How far a root may go in search of the open, in gaps.
        const GRACE: f64 = 2.5;

        if self.room.to_taken(at) > self.gap {
            *has_got_clear |= walked >= self.bold_for;
            return false;
        }
        *has_got_clear || walked > self.bold_for + GRACE * self.gap
    }
}
