//! The bent and twisted line that a silhouette is turned about.

use glam::DQuat;

use crate::{
    geom::{Point, Polyline, Vec2, lerp, smoothstep},
    nature::assembly::fractions,
    random::Rng,
    scene::DVec3,
};

/// The steps of height at which a species' bend is held.
const BEND_STEPS: usize = 16;
/// The most that a species' axis moves sideways for each unit that it rises.
const STEEPEST: f64 = 1.5;
/// The highest point of a species' axis, in heights of the mushroom.
const HIGHEST: f64 = 10.0;

/// The bend that every mushroom of a species has: how far its axis lies to the right, at even
/// heights of a mushroom that is 1 high.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct SpeciesBend([f64; BEND_STEPS + 1]);

impl SpeciesBend {
    /// A smooth curve from the origin through `points`, and straight on.
    pub fn through(points: &[Point]) -> Result<Self, String> {
        let points = [&[Point::ZERO], points].concat();
        if !points.windows(2).all(|pair| rises(pair[0], pair[1])) {
            return Err(format!(
                "the axis must rise from the foot, and lean by less than {STEEPEST} across for 1 up"
            ));
        }
        let curve = Polyline::catmull_rom(points, 1e-4);
        Ok(Self(std::array::from_fn(|step| {
            offset_at(&curve, step as f64 / BEND_STEPS as f64)
        })))
    }

    /// How far the axis lies to the right at `height`.
    pub fn at(&self, height: f64) -> f64 {
        let (step, within) = locate(height, BEND_STEPS);
        lerp(self.0[step], self.0[step + 1], within)
    }

    pub(super) fn blend(&self, other: &Self, t: f64) -> Self {
        Self(std::array::from_fn(|i| lerp(self.0[i], other.0[i], t)))
    }
}

fn rises(from: Point, to: Point) -> bool {
    (to.x - from.x).abs() < STEEPEST * (to.y - from.y) && to.y < HIGHEST
}

/// The x of a rising curve at `height`. Above its end, its last segment is carried on.
fn offset_at(curve: &Polyline, height: f64) -> f64 {
    let below = curve
        .segments()
        .filter(|(from, to)| from.y <= height && to.y > from.y);
    let Some((from, to)) = below.last() else {
        return 0.0;
    };
    let lean = (to.x - from.x) / (to.y - from.y);
    from.x + lean.clamp(-STEEPEST, STEEPEST) * (height - from.y)
}

/// Which of `steps` even steps holds the fraction `t`, and how far through that step it is.
fn locate(t: f64, steps: usize) -> (usize, f64) {
    // Just short of the end, so that there is always a next step.
    let place = (t * steps as f64).clamp(0.0, steps as f64 - 1e-9);
    (place as usize, place.fract())
}

/// How the axis of one mushroom bends. A lean is a slope: to the right, and away from the eye.
pub(super) struct Bend {
    pub foot_lean: Vec2,
    pub head_lean: Vec2,
    /// How far the slope strays at random between the two, as a standard deviation.
    pub wander: f64,
}

impl Bend {
    /// The spline has this many spans, between one more points.
    const SPANS: usize = 4;
    /// The most that a stem twists, in radians for each unit of `wander`.
    const TWIST: f64 = 6.0;

    /// Where the spline's points lie in plan, from the foot up, on an axis that is 1 high.
    fn offsets(&self, rng: &mut Rng) -> Vec<Vec2> {
        let last = Self::SPANS - 1;
        let mut offsets = vec![Vec2::ZERO];
        for span in 0..=last {
            let lean = self
                .foot_lean
                .lerp(self.head_lean, smoothstep(0, last, span));
            // A stem strays mostly from side to side, where it shows.
            let stray = Vec2::new(rng.gaussian(0, 1), rng.gaussian(0, 0.5));
            // The top span holds the cap at just the lean that was asked for.
            let wander = if span == last { 0.0 } else { self.wander };
            offsets.push(offsets[span] + (lean + stray * wander) / Self::SPANS as f64);
        }
        offsets
    }
}

/// The steps of height at which an axis has a frame.
const FRAME_STEPS: usize = 96;

/// A point of an axis, and the turn from upright there.
#[derive(Clone, Copy)]
struct Frame {
    origin: DVec3,
    turn: DQuat,
}

/// A Catmull-Rom spline through five points, with a frame at each height.
pub(super) struct Axis {
    height: f64,
    frames: Vec<Frame>,
}

impl Axis {
    /// An axis from the origin. It bends only up to `height`, so that the cap is carried whole.
    ///
    /// `species_offset` is the species' sideways bend, as a share of `height`, at a share of it.
    pub fn new(
        height: f64,
        bend: &Bend,
        species_offset: impl Fn(f64) -> f64,
        rng: &mut Rng,
    ) -> Self {
        // Each coordinate is a curve of its own, as a graph against height.
        let mut x_points = Vec::new();
        let mut y_points = Vec::new();
        for (t, offset) in fractions(Bend::SPANS).zip(bend.offsets(rng)) {
            let offset = offset + Vec2::new(species_offset(t), 0.0);
            x_points.push(Point::new(t, offset.x));
            y_points.push(Point::new(t, offset.y));
        }
        let x_graph = Polyline::catmull_rom(x_points, 1e-6);
        let y_graph = Polyline::catmull_rom(y_points, 1e-6);
        let twist = rng.range(-1, 1) * Bend::TWIST * bend.wander;

        let mut frames = Vec::new();
        let mut origin = DVec3::ZERO;
        for t in fractions(FRAME_STEPS) {
            let tangent = DVec3::new(slope(&x_graph, t), slope(&y_graph, t), 1.0).normalize();
            // The least turn from upright to the tangent cannot flip while the axis rises.
            let tilt = DQuat::from_rotation_arc(DVec3::Z, tangent);
            // The twist is all in the stem, so the cap still faces the way that it was made to.
            let turn = tilt * DQuat::from_rotation_z(lerp(-twist, 0.0, t));
            frames.push(Frame { origin, turn });
            origin += tangent * (height / FRAME_STEPS as f64);
        }
        Self { height, frames }
    }

    /// Where a point of the upright mushroom goes: it is projected on the axis, and set out again
    /// in the frame there.
    pub fn carry(&self, p: DVec3) -> DVec3 {
        let along = p.z.clamp(0.0, self.height);
        let (step, within) = locate(along / self.height, FRAME_STEPS);
        let below = self.frames[step];
        let above = self.frames[step + 1];
        let origin = below.origin.lerp(above.origin, within);
        let turn = below.turn.lerp(above.turn, within);
        origin + turn * p.with_z(p.z - along)
    }
}

/// The slope of a graph at the fraction `t` of its length, over a chord that evens out its corners.
fn slope(graph: &Polyline, t: f64) -> f64 {
    const HALF_CHORD: f64 = 0.04;
    let chord = graph.point_at(t + HALF_CHORD) - graph.point_at(t - HALF_CHORD);
    chord.y / chord.x
}
