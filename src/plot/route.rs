//! A drawing as numbered steps, so that a plot can stop after any one and carry on.
//!
//! A *place* on a route is the number of steps that are done.

use super::operator::Progress;
use crate::{
    Result,
    drawing::Drawing,
    geom::{Point, Polyline},
    machine::Machine,
    random::hash,
};

/// The longest step, along |dx| + |dy| in millimetres: a second of a Blot's time. Checkpoints count
/// steps, so this cannot change.
const LONGEST_STEP: f64 = 25.0;

/// One straight move with the pen down, in the machine's coordinates.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub from: Point,
    pub to: Point,
    /// The index of its layer in the drawing.
    pub layer: usize,
    pub starts_stroke: bool,
    /// Seconds from the start of the plot to the end of this step.
    clock: f64,
}

pub(super) struct Route {
    steps: Vec<Step>,
}

impl Route {
    /// Fails if any ink is beyond the bed.
    pub fn new(drawing: &Drawing, machine: &Machine) -> Result<Self> {
        drawing.check()?;
        let to_machine = machine.place(drawing)?;
        let mut route = Self { steps: Vec::new() };
        for (index, layer) in drawing.layers().iter().enumerate() {
            for line in layer.lines() {
                route.add_stroke(&line.transform(to_machine), index, machine);
            }
        }
        Ok(route)
    }

    fn add_stroke(&mut self, stroke: &Polyline, layer: usize, machine: &Machine) {
        let first_step = self.end();
        let head = self.steps.last().map_or(Point::ZERO, |step| step.to);
        let mut from = stroke.points()[0];
        let mut clock = self.clock(first_step);
        clock += machine.travel_time(head, from) + machine.lift_time();
        for to in stroke.segments().flat_map(|(a, b)| step_ends(a, b)) {
            clock += machine.draw_time(&[from, to]);
            self.steps.push(Step {
                from,
                to,
                layer,
                starts_stroke: self.end() == first_step,
                clock,
            });
            from = to;
        }
    }

    /// The step that is taken from `place`, unless that is the end.
    pub fn step(&self, place: usize) -> Option<Step> {
        self.steps.get(place).copied()
    }

    /// The place at which everything is drawn.
    pub fn end(&self) -> usize {
        self.steps.len()
    }

    /// Seconds from the start of the plot to `place`.
    pub fn clock(&self, place: usize) -> f64 {
        self.steps[..place].last().map_or(0.0, |step| step.clock)
    }

    pub fn progress(&self, place: usize) -> Progress {
        Progress {
            seconds_done: self.clock(place),
            seconds_in_all: self.clock(self.end()),
        }
    }

    /// Differs if any step moves by more than rounding. Checkpoints hold it, so it cannot change.
    pub fn fingerprint(&self) -> u64 {
        let mut key = 0;
        for step in &self.steps {
            let ends = [step.from.x, step.from.y, step.to.x, step.to.y];
            let microns = ends.map(|mm| (mm * 1000.0).round() as i64);
            let text = format!("{microns:?} {} {}", step.layer, step.starts_stroke);
            key = hash(key, text);
        }
        key
    }
}

/// Where each step ends, when a segment is cut into as few equal steps as it can be.
fn step_ends(start: Point, end: Point) -> impl Iterator<Item = Point> {
    let length = (end.x - start.x).abs() + (end.y - start.y).abs();
    let count = (length / LONGEST_STEP).ceil().max(1.0);
    let inner = (1..count as u32).map(move |step| start.lerp(end, f64::from(step) / count));
    inner.chain([end])
}
