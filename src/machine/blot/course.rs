//! A drawing as numbered steps, so that a plot can stop after any one and carry on.

use super::Blot;
use crate::{Result, drawing::Drawing, geom::Point, machine::Machine, random::hash};

/// The longest step, along |dx| + |dy| in millimetres: a second of a Blot's time. Saved places count
/// steps, so this cannot change.
const LONGEST_STEP: f64 = 25.0;
/// The most drawing, in seconds, that a killed process leaves unrecorded.
const UNSAVED: f64 = 1.0;

/// One straight move with the pen down, in the machine's coordinates.
struct Step {
    from: Point,
    to: Point,
    layer: usize,
    starts_stroke: bool,
    /// The time from the start of the plot to the end of this step.
    clock: f64,
}

pub(crate) struct Course {
    steps: Vec<Step>,
}

/// Whoever watches over a plot. A place is the number of steps done.
pub(crate) trait Operator {
    fn save(&mut self, place: usize);
    fn progress(&mut self, place: usize);
    fn wants_to_stop(&self) -> bool;
    /// Waits for the pen of this layer, and says whether it came.
    fn change_pen(&mut self, layer: usize) -> bool;
}

impl Course {
    /// Fails if any ink is beyond the bed.
    pub fn new(drawing: &Drawing, machine: &Machine) -> Result<Self> {
        drawing.check()?;
        let to_machine = machine.place(drawing, false)?;
        let (mut steps, mut head, mut clock) = (Vec::new(), Point::ZERO, 0.0);
        for (layer, lines) in drawing
            .layers()
            .iter()
            .map(|layer| layer.lines())
            .enumerate()
        {
            for stroke in lines.iter().map(|line| line.transform(to_machine)) {
                let first = steps.len();
                clock += machine.travel_time(head, stroke.points()[0]) + machine.lift_time();
                for (a, b) in stroke.segments() {
                    let parts = (((b.x - a.x).abs() + (b.y - a.y).abs()) / LONGEST_STEP)
                        .ceil()
                        .max(1.0);
                    head = a;
                    for part in 1..=parts as u32 {
                        let to = if f64::from(part) == parts {
                            b
                        } else {
                            a.lerp(b, f64::from(part) / parts)
                        };
                        clock += machine.draw_time(&[head, to]);
                        steps.push(Step {
                            from: head,
                            to,
                            layer,
                            starts_stroke: steps.len() == first,
                            clock,
                        });
                        head = to;
                    }
                }
            }
        }
        Ok(Self { steps })
    }

    /// The place at which everything is drawn.
    pub fn end(&self) -> usize {
        self.steps.len()
    }

    /// Seconds from the start of the plot to `place`.
    pub fn clock(&self, place: usize) -> f64 {
        place
            .checked_sub(1)
            .map_or(0.0, |last| self.steps[last].clock)
    }

    /// How much of the plot is done at `place`, in whole percent.
    pub fn percent(&self, place: usize) -> u32 {
        (100.0 * self.clock(place) / self.clock(self.end())) as u32
    }

    /// The layer that is drawn next, from `place`.
    pub fn layer(&self, place: usize) -> Option<usize> {
        self.steps.get(place).map(|step| step.layer)
    }

    /// Differs if any step moves by more than rounding.
    pub fn fingerprint(&self) -> u64 {
        self.steps.iter().fold(
            0,
            |key,
             Step {
                 from,
                 to,
                 layer,
                 starts_stroke,
                 ..
             }| {
                let microns = [from.x, from.y, to.x, to.y].map(|mm| (mm * 1000.0).round() as i64);
                hash(key, format!("{microns:?} {layer} {starts_stroke}"))
            },
        )
    }

    /// Plots from `place` until the end, or until the operator stops it, and goes home. However that
    /// turns out, `place` is left at the first step that is not known to be drawn, and is saved.
    pub fn run(&self, blot: &mut Blot, place: &mut usize, operator: &mut dyn Operator) -> Result {
        let drawn = blot
            .motors(true)
            .and_then(|()| self.draw(blot, place, operator));
        operator.save(*place);
        drawn
            .and_then(|()| blot.travel(Point::ZERO))
            .inspect_err(|_| blot.abandon())
    }

    fn draw(&self, blot: &mut Blot, place: &mut usize, operator: &mut dyn Operator) -> Result {
        let (start, mut saved) = (*place, *place);
        for (i, step) in self.steps.iter().enumerate().skip(start) {
            let is_new_pen = i > start && self.steps[i - 1].layer != step.layer;
            if step.starts_stroke || i == start {
                blot.pen(false)?;
            }
            if i > saved && (is_new_pen || step.clock - self.clock(saved) > UNSAVED) {
                saved = i;
                operator.save(i);
            }
            if operator.wants_to_stop() || is_new_pen && !operator.change_pen(step.layer) {
                break;
            }
            if step.starts_stroke || i == start {
                blot.travel(step.from)?;
                if operator.wants_to_stop() {
                    break;
                }
                blot.pen(true)?;
            }
            blot.go(step.to)?;
            *place = i + 1;
            operator.progress(*place);
        }
        Ok(())
    }
}
