//! Strokes down the slope, closer in the shade.
//!
//! Far more strokes are traced than will fit. Each keeps the distance that its tone asks for from
//! those before it, which spaces them as Jobard and Lefer (1997) space streamlines.
//! [`Streamlines`](crate::geom::Streamlines) would not serve: these strokes are traced on the land,
//! and spaced on the paper only once the scene knows which of them are hidden.

use std::ops::Range;

use super::{ground::Ground, view::View};
use crate::{
    Result,
    geom::{Point, Vec2, lerp, smoothstep},
    nature::{assembly::LIFT, pick::Pick},
    random::Rng,
    scene::{Line3, Scene},
};

/// The distance between the places where a stroke is tried, in pen widths.
const TRIAL_SPACING: f64 = 2.3;
/// The length of a stroke in the shade, in pen widths.
const LENGTH: Range<f64> = 16.0..44.0;
/// A stroke of fewer points than this would be a speck.
const FEWEST_POINTS: usize = 5;
/// Darkness is counted in this many bands, and lighter bands are added first.
const BANDS: f64 = 4.0;

/// How hachures look at one end of the range from light to shade.
struct Look {
    /// The tone of the land at this end, from 0 to 1.
    tone: f64,
    /// The distance between strokes, in pen widths.
    spacing: f64,
    /// Multiplies their length.
    length: f64,
    /// The share of them that is kept. Only the lightest band is thinned.
    kept: f64,
}

const LIGHT: Look = Look {
    tone: 0.15,
    spacing: 9.0,
    length: 0.6,
    kept: 0.12,
};

const SHADE: Look = Look {
    tone: 0.8,
    spacing: 1.45,
    length: 1.0,
    kept: 1.0,
};

struct Stroke {
    line: Line3,
    /// From 0 in full light to 1 in the deepest shade.
    darkness: f64,
}

/// Adds hachures to the land that is above the water.
pub(super) fn add(
    scene: &mut Scene,
    land: &dyn Ground,
    is_flooded: &dyn Fn(Point) -> bool,
    view: &View,
    rng: &mut Rng,
) -> Result {
    let tracer = Tracer {
        land,
        view,
        is_flooded,
    };
    let mut places = rng.poisson_disc(land.area(), TRIAL_SPACING * view.pen_width)?;
    // Earlier strokes win, so an orderly list would leave a pattern.
    rng.shuffle(&mut places);

    let mut strokes: Vec<Stroke> = places
        .into_iter()
        .filter(|&place| !is_flooded(place))
        .filter_map(|place| tracer.stroke_through(place, rng))
        .collect();
    // A light stroke asks for so much room that it would find none after the dark ones.
    strokes.sort_by_key(|stroke| (BANDS * stroke.darkness) as u8);
    for stroke in strokes {
        scene.add_line(stroke.line);
    }
    Ok(())
}

/// The distance between strokes, in pen widths. It is their density that follows the darkness.
fn spacing(darkness: f64) -> f64 {
    1.0 / lerp(1.0 / LIGHT.spacing, 1.0 / SHADE.spacing, darkness)
}

/// Follows the slope of the land.
struct Tracer<'a> {
    land: &'a dyn Ground,
    view: &'a View<'a>,
    is_flooded: &'a dyn Fn(Point) -> bool,
}

impl Tracer<'_> {
    const UPHILL: f64 = 1.0;
    const DOWNHILL: f64 = -1.0;

    /// The length of a step, in pen widths.
    const STEP: f64 = 1.3;
    /// Strokes follow the slope over this many pen widths to each side, so that neighbours agree.
    const SLOPE_REACH: f64 = 6.0;
    /// Their tone is that of the slope over this many.
    const TONE_REACH: f64 = 1.5;
    /// Land flatter than this slope is left bare.
    const FLAT: f64 = 0.09;
    /// A stroke ends where the cosine of its turn in one step is under this, as at a crest.
    const SHARPEST_TURN: f64 = 0.85;
    /// A stroke ends where the tone has changed by this much, so that shade keeps its edge.
    const TONE_CHANGE: f64 = 0.3;

    /// The stroke that runs down through `place`, unless it is too short or is thinned out.
    fn stroke_through(&self, place: Point, rng: &mut Rng) -> Option<Stroke> {
        let pen_width = self.view.pen_width;
        let darkness = smoothstep(LIGHT.tone, SHADE.tone, self.tone(place));
        let shortening = lerp(LIGHT.length, SHADE.length, darkness);
        let half_length = 0.5 * pen_width * LENGTH.pick(rng) * shortening;

        // It is traced both ways from its middle, and drawn from the top.
        let mut path = self.trace(place, Self::UPHILL, half_length);
        path.reverse();
        path.push(place);
        path.extend(self.trace(place, Self::DOWNHILL, half_length));

        let kept = lerp(LIGHT.kept, SHADE.kept, (BANDS * darkness).min(1.0));
        if path.len() < FEWEST_POINTS || !rng.chance(kept) {
            return None;
        }
        let line = Line3::new(path.iter().map(|&p| self.land.point_above(p)))
            .lift(LIFT * pen_width)
            .keep_clear(spacing(darkness));
        Some(Stroke {
            line: line.pen(self.view.land_ink()),
            darkness,
        })
    }

    /// The steps after `start`, uphill or downhill, for at most `length` along the surface.
    fn trace(&self, start: Point, sense: f64, length: f64) -> Vec<Point> {
        let step = Self::STEP * self.view.pen_width;
        let slope_reach = Self::SLOPE_REACH * self.view.pen_width;
        let start_tone = self.tone(start);

        let mut path = Vec::new();
        let mut at = start;
        let mut last_way: Option<Vec2> = None;
        let mut walked = 0.0;
        while walked < length {
            let slope = self.land.gradient(at, slope_reach) * sense;
            let way = slope.normalize();
            let swings_round = last_way.is_some_and(|last| way.dot(last) < Self::SHARPEST_TURN);
            if slope.length() < Self::FLAT || swings_round {
                break;
            }
            // The steeper the land, the less ground a step covers.
            at += way * (step / (1.0 + slope.hypot2()).sqrt());
            if !self.is_dry_land(at) || (self.tone(at) - start_tone).abs() > Self::TONE_CHANGE {
                break;
            }
            path.push(at);
            last_way = Some(way);
            walked += step;
        }
        path
    }

    fn is_dry_land(&self, p: Point) -> bool {
        self.land.area().contains(p) && !(self.is_flooded)(p)
    }

    fn tone(&self, p: Point) -> f64 {
        self.view.tone(self.land, p, Self::TONE_REACH)
    }
}
