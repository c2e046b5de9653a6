//! Breaking a line of hatching into the strokes that are drawn.
//!
//! Whether to draw is asked about every pen width and a half along the line on the page, however
//! coarse or fine the mesh is. So a stroke's ends are no more exact than that.

use std::ops::RangeInclusive;

use super::{field::Sample, knot::Knot, view::View};

/// The distance between the places where the question is asked, in pen widths.
const READING_DISTANCE: f64 = 1.5;
/// A break of at most this many readings is drawn through.
const LONGEST_BRIDGED_BREAK: usize = 2;

/// The stretches of `line` that are in view, and along which `is_drawn` holds.
pub(super) fn thin(
    line: &[Sample],
    view: &View,
    pen_width: f64,
    is_drawn: impl Fn(&Sample) -> bool,
) -> Vec<Vec<Knot>> {
    let mut strokes = Vec::new();
    for run in runs_in_view(line, view, READING_DISTANCE * pen_width) {
        for stretch in drawn_stretches(&run, &is_drawn) {
            let knots = run[stretch].iter().map(|step| Knot::exact(step.sample.at));
            strokes.push(knots.collect());
        }
    }
    strokes
}

/// A point of a line.
struct Step {
    sample: Sample,
    /// Whether the question is asked here. The other points only keep the line on its surface.
    is_read: bool,
}

/// The parts of a line that are in view, in steps of at most `distance` millimetres on the page.
fn runs_in_view(line: &[Sample], view: &View, distance: f64) -> Vec<Vec<Step>> {
    let mut runs: Vec<Vec<Step>> = Vec::new();
    let mut carries_on = false;
    let mut since_reading = 0.0;
    for pair in line.windows(2) {
        let Some(in_view) = view.clip_segment(pair[0].at, pair[1].at) else {
            carries_on = false;
            continue;
        };
        let from = pair[0].lerp(pair[1], in_view.from);
        let to = pair[0].lerp(pair[1], in_view.to);
        if !carries_on {
            runs.push(vec![Step {
                sample: from,
                is_read: true,
            }]);
        }
        carries_on = in_view.to == 1.0;

        let length = length_on_page(&from, &to, view);
        let count = (length / distance).ceil().max(1.0);
        let current = runs.len() - 1;
        for step in 1..=count as usize {
            // A fine mesh has steps far shorter than the distance. Most of those are not read.
            since_reading += length / count;
            let is_read = since_reading > 0.5 * distance;
            if is_read {
                since_reading = 0.0;
            }
            let fraction = view.unforeshorten(from.at, to.at, step as f64 / count);
            let sample = from.lerp(to, fraction);
            runs[current].push(Step { sample, is_read });
        }
    }
    runs
}

#[inline]
fn length_on_page(from: &Sample, to: &Sample, view: &View) -> f64 {
    let a = view.project(from.at).truncate();
    let b = view.project(to.at).truncate();
    a.distance(b)
}

/// The steps of `run` that make each stroke.
fn drawn_stretches(run: &[Step], is_drawn: impl Fn(&Sample) -> bool) -> Vec<RangeInclusive<usize>> {
    let mut stretches: Vec<RangeInclusive<usize>> = Vec::new();
    let mut refusals = 0;
    for (i, step) in run.iter().enumerate() {
        // The last step is always read, so that a stroke can reach the edge of its surface.
        if !step.is_read && i != run.len() - 1 {
            continue;
        }
        if !is_drawn(&step.sample) {
            refusals += 1;
            continue;
        }
        match stretches.last_mut() {
            Some(last) if refusals <= LONGEST_BRIDGED_BREAK => *last = *last.start()..=i,
            _ => stretches.push(i..=i),
        }
        refusals = 0;
    }
    stretches.retain(|stretch| stretch.end() > stretch.start());
    stretches
}
