//! Which way strokes run over a picture.
//!
//! Three directions are added up: the grain close by, which draws an eyelid; the grain over a wide
//! area, which carries strokes round a cheek; and a steady slant, which is left where there is no form.

use super::{
    grain::{Grain, halve_angle},
    picture::Photo,
    raster::Raster,
};
use crate::geom::{Number, Point, Vec2, direction};

/// How the grain is read at one scale.
struct Scale {
    /// Noise finer than this many cells is blurred away first.
    smoothing: f64,
    /// The change of tone in one cell that counts half as much as the plainest edge.
    half_steepness: f64,
    /// How much it counts against the other directions.
    weight: f64,
}

const NEAR: Scale = Scale {
    smoothing: 0.5,
    half_steepness: 0.06,
    weight: 14.0,
};
const WIDE: Scale = Scale {
    smoothing: 1.0,
    half_steepness: 0.02,
    weight: 0.7,
};
const SLANT_WEIGHT: f64 = 0.08;

/// How far the near grain is averaged, in cells.
const NEAR_RADIUS: f64 = 1.5;
/// How far the wide grain is averaged, as a share of the picture's side.
const WIDE_RADIUS: f64 = 0.04;

/// How strokes take their direction from a picture.
#[derive(Clone, Copy)]
pub(crate) struct Flow {
    /// Where there is no form to follow, in degrees.
    pub slant: f64,
    /// How readily strokes turn: 0 is not at all, and 1 is usual.
    pub follow: f64,
}

impl Photo {
    /// The direction for strokes at each point: along the picture's edges and round its forms, and
    /// at `slant` degrees where it has none. Call it after [`fit`](Self::fit).
    pub fn flow(&self, slant: impl Number) -> impl Fn(Point) -> Vec2 + Sync + '_ {
        self.flow_by(Flow {
            slant: slant.number(),
            follow: 1.0,
        })
    }

    pub(crate) fn flow_by(&self, flow: Flow) -> impl Fn(Point) -> Vec2 + Sync + '_ {
        let side = self.ink.size().mean_side();
        let near_grain = NEAR.grain(&self.ink).blurred(NEAR_RADIUS);
        let wide_grain = WIDE.grain(&self.ink).blurred(WIDE_RADIUS * side);
        let slant = direction(2.0 * flow.slant) * SLANT_WEIGHT;
        move |point| {
            let place = self.place_of(point);
            let near = near_grain.at(place);
            // Only a plain edge may turn a stroke sharply, so a faint one is made fainter.
            let plain = near * near.length_squared();
            let form = plain * NEAR.weight + wide_grain.at(place) * WIDE.weight;
            halve_angle(form * flow.follow + slant)
        }
    }
}

impl Scale {
    fn grain(&self, tone: &Raster) -> Grain {
        let half = self.half_steepness * self.half_steepness;
        Grain::of(&tone.blurred(self.smoothing), |steepness| {
            let squared = steepness * steepness;
            squared / (squared + half)
        })
    }
}
