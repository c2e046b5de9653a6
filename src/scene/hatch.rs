//! Strokes along a surface, thinned by their spacing on paper and by the light.
//!
//! After Winkenbach and Salesin, "Rendering Parametric Surfaces in Pen and Ink" (1996). The strokes
//! are the level lines of a coordinate, ranked by halving its range again and again. A line is
//! drawn where the lines of its own rank would be far enough apart on the page for the tone there.
//! So as a surface turns away or into the light, every other stroke ends, then every other again.

use rayon::prelude::*;

use super::{
    DVec3, Hatch, isoline::isolines, light::Light, outline::Knot, shell::Shell, style::Course,
    view::View,
};
use crate::geom::lerp;

/// The coordinate's range is halved at most this many times.
const RANKS: u32 = 40;
/// The most lines across one triangle. Only a floor that runs to the horizon comes near it.
const MOST_PER_TRIANGLE: f64 = 4096.0;
/// About how many triangles the spacing is tuned on.
const TUNING_SAMPLES: usize = 200;
/// The distance between the places where the tone is read, in pen widths.
const SAMPLE: f64 = 1.5;
/// A break of fewer samples than this is drawn through.
const SHORTEST_BREAK: usize = 2;
/// Below this share of the full density, the paper is left bare.
const SPARSEST: f64 = 0.2;
/// Each line scales the tone that it sees by up to this share, so that line ends make no band.
const STAGGER: f64 = 0.22;
/// Each looks for shadow up to this many pen widths along itself, which frays a shadow's edge.
const PENUMBRA: f64 = 4.0;
/// For the same reason, each may crowd its neighbours by up to this share where they converge.
const SQUEEZE: f64 = 0.06;

/// The coordinate whose level lines are drawn, counted in its finest steps.
struct Field<'a> {
    triangles: &'a [[u32; 3]],
    values: Vec<f64>,
    /// Along the surface, averaged at each point.
    gradients: Vec<DVec3>,
}

impl<'a> Field<'a> {
    fn new(shell: &'a Shell, course: Course, view: &View) -> Option<Self> {
        let own = |which: usize| {
            (
                &shell.sources,
                shell.mesh.coordinates.iter().map(|uv| uv[which]).collect(),
            )
        };
        let sliced = |axis: DVec3| {
            (
                &shell.triangles,
                shell.points.iter().map(|p| p.dot(axis)).collect(),
            )
        };
        let (triangles, mut values): (_, Vec<f64>) =
            match (course, shell.mesh.coordinates.is_empty()) {
                (Course::AlongU, false) => own(1),
                (Course::AlongV, false) => own(0),
                (Course::AlongU, true) => sliced(DVec3::Z),
                // Askew to the view, so that the slices bend with the form and miss no upright wall.
                (Course::AlongV, true) => sliced(view.right + 0.37 * DVec3::Z.cross(view.right)),
                (Course::Slices(axis), _) => sliced(axis),
            };
        let used = || triangles.as_flattened().iter().map(|&i| values[i as usize]);
        let (low, high) = (used().reduce(f64::min)?, used().reduce(f64::max)?);
        let steps = (1_u64 << RANKS) as f64 / (high - low);
        if !steps.is_normal() || high - low < 1e-12 * high.abs() {
            return None;
        }
        values
            .iter_mut()
            .for_each(|value| *value = (*value - low) * steps);

        // Direction and steepness are averaged apart: round a pole the directions cancel.
        let mut sums = vec![(DVec3::ZERO, 0.0, 0.0); values.len()];
        for (i, triangle) in triangles.iter().enumerate() {
            let (weighted, area) =
                weighted_gradient(shell.corners(i), triangle.map(|i| values[i as usize]));
            let steepness = weighted.length();
            for sum in triangle.map(|i| i as usize) {
                sums[sum] = (
                    sums[sum].0 + weighted,
                    sums[sum].1 + steepness,
                    sums[sum].2 + area,
                );
            }
        }
        let mean = |&(way, steepness, area): &(DVec3, f64, f64)| {
            way.normalize_or(DVec3::X) * steepness / area.max(f64::MIN_POSITIVE)
        };
        Some(Self {
            triangles,
            gradients: sums.iter().map(mean).collect(),
            values,
        })
    }

    /// Halving gives spacings from one to two times `closest`. This stretches the coordinate so that
    /// as much of the picture as possible is at the near end of that, and a flat face exactly so.
    fn tune(&mut self, shell: &Shell, view: &View, closest: f64) {
        let stride = self.triangles.len() / TUNING_SAMPLES + 1;
        let sample = |i: usize| {
            let ([a, b, c], [first, ..]) = (shell.corners(i), self.triangles[i]);
            let (at, normal) = ((a + b + c) / 3.0, (b - a).cross(c - a));
            let spread = Sample {
                at,
                normal,
                gradient: self.gradients[first as usize],
            }
            .spread(view);
            let octaves = libm::log2(spread / (1.001 * closest));
            octaves.is_finite().then(|| {
                (
                    octaves,
                    view.motion(at, b - a).cross(view.motion(at, c - a)).abs(),
                )
            })
        };
        let samples: Vec<(f64, f64)> = (0..self.triangles.len())
            .step_by(stride)
            .filter_map(sample)
            .collect();
        let part = |octaves: f64| octaves - octaves.floor();
        let density = |shift: f64| {
            samples
                .iter()
                .map(|(octaves, area)| area * (2.0 - part(octaves - shift)))
                .sum()
        };
        let shifts = samples.iter().map(|(octaves, _)| part(octaves - 1e-4));
        let scored: Vec<(f64, f64)> = shifts.map(|shift| (density(shift), shift)).collect();
        if let Some((_, shift)) = scored.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
            let factor = libm::exp2(shift);
            self.values.iter_mut().for_each(|value| *value *= factor);
            self.gradients
                .iter_mut()
                .for_each(|gradient| *gradient *= factor);
        }
    }
}

/// The gradient of a value over a triangle times twice its area, and twice its area.
fn weighted_gradient([a, b, c]: [DVec3; 3], v: [f64; 3]) -> (DVec3, f64) {
    let normal = (b - a).cross(c - a);
    (
        normal
            .normalize_or_zero()
            .cross((a - c) * (v[1] - v[0]) + (b - a) * (v[2] - v[0])),
        normal.length(),
    )
}

#[derive(Clone, Copy)]
struct Sample {
    at: DVec3,
    normal: DVec3,
    gradient: DVec3,
}

impl Sample {
    fn lerp(self, to: Self, t: f64) -> Self {
        Self {
            at: self.at.lerp(to.at, t),
            normal: self.normal.lerp(to.normal, t),
            gradient: self.gradient.lerp(to.gradient, t),
        }
    }

    /// The distance on the page, square to the line, from here to the line one step of the coordinate on.
    fn spread(&self, view: &View) -> f64 {
        let along = view.motion(self.at, self.normal.cross(self.gradient));
        let across = view.motion(self.at, self.gradient / self.gradient.length_squared());
        along.cross(across).abs() / along.length()
    }
}

/// The strokes of one family, those of the highest rank first. Nothing is hidden yet.
pub(super) fn strokes(shell: &Shell, hatch: &Hatch, light: &Light) -> Vec<Vec<Knot>> {
    let view = light.view;
    let Some(mut field) = Field::new(shell, hatch.course, view) else {
        return Vec::new();
    };
    let closest = hatch.spacing * light.pen;
    field.tune(shell, view, closest);

    // Only the lines that could show in a triangle, were it dark and facing the eye, are traced.
    let levels = |i: usize, low: f64, high: f64| {
        let corners = shell.corners(i);
        let largest =
            |points: &[DVec3]| points.iter().map(|&p| view.scale_at(p)).fold(0.0, f64::max);
        let scale = if view.keeps_whole(&corners) {
            largest(&corners)
        } else {
            largest(&view.clip_triangle(corners))
        };
        let gentlest = field.triangles[i]
            .map(|i| field.gradients[i as usize].length_squared())
            .into_iter()
            .fold(f64::MAX, f64::min);
        let (weighted, area) = weighted_gradient(
            corners,
            field.triangles[i].map(|i| field.values[i as usize]),
        );
        let steepness = gentlest.sqrt().max(0.25 * weighted.length() / area);
        let step = (closest / (1.0 + SQUEEZE) * steepness / scale)
            .max((high - low) / MOST_PER_TRIANGLE)
            .min((4_u64 << RANKS) as f64);
        let step = (step as u64).next_power_of_two() as i64;
        (low as i64 / step + 1..=high as i64 / step).map(move |k| (k * step, (k * step) as f64))
    };
    let mut lines = isolines(field.triangles, &field.values, levels);
    lines.sort_by_key(|(level, _)| std::cmp::Reverse(level.trailing_zeros()));

    let thin = |(level, crossings): &(i64, Vec<super::isoline::Crossing>)| {
        let samples: Vec<_> = crossings
            .iter()
            .map(|crossing| Sample {
                at: crossing.blend(&shell.triangles, &shell.points),
                normal: crossing.blend(&shell.triangles, &shell.normals),
                gradient: crossing.blend(field.triangles, &field.gradients),
            })
            .collect();
        // On a flat face evenly ruled, the lines have no ends to stagger, and should be evenly spaced.
        let alike = |a: DVec3, b: DVec3| a.distance_squared(b) <= 1e-8 * a.length_squared();
        let even = samples
            .iter()
            .all(|s| alike(s.normal, samples[0].normal) && alike(s.gradient, samples[0].gradient));
        let rank = level.trailing_zeros();
        // Multiples of the golden ratio spread evenly, so neighbours never end together.
        let luck = (((level >> rank) + i64::from(rank)) as f64 * 0.618_033_988_75).fract();
        let (stagger, squeeze) = if even {
            (1.0, 1.0)
        } else {
            (1.0 + STAGGER * (2.0 * luck - 1.0), 1.0 + SQUEEZE * luck)
        };
        let slide = if even {
            0.0
        } else {
            PENUMBRA * (2.0 * (7.0 * luck).fract() - 1.0)
        };
        let is_drawn = |sample: &Sample| {
            let room = sample.spread(view) * (1_u64 << rank) as f64 * squeeze / closest;
            room >= 1.0 && {
                let (from, to) = hatch.tones;
                let along = sample.normal.cross(sample.gradient).normalize_or_zero();
                let read_at = sample.at + along * (slide * light.pen / view.scale_at(sample.at));
                let share = (light.tone(read_at, sample.normal) - from) / (to - from) * stagger;

                let density = lerp(hatch.min_density, 1.0, share.clamp(0.0, 1.0));
                (density >= SPARSEST || hatch.min_density > 0.0) && room * density >= 1.0
            }
        };
        let runs = sampled(&samples, view, SAMPLE * light.pen);
        runs.iter()
            .flat_map(|run| kept(run, is_drawn))
            .collect::<Vec<_>>()
    };
    lines.par_iter().flat_map_iter(thin).collect()
}

/// The parts of a line that are in view, each point with whether the tone is to be read there.
fn sampled(line: &[Sample], view: &View, spacing: f64) -> Vec<Vec<(Sample, bool)>> {
    let mut runs: Vec<Vec<(Sample, bool)>> = Vec::new();
    let (mut joined, mut unread) = (false, 0.0);
    for pair in line.windows(2) {
        let Some((from, to)) = view.clip_segment(pair[0].at, pair[1].at) else {
            joined = false;
            continue;
        };
        let (a, b) = (pair[0].lerp(pair[1], from), pair[0].lerp(pair[1], to));
        if !joined {
            runs.push(vec![(a, true)]);
        }
        let length = view
            .project(a.at, 0.0)
            .truncate()
            .distance(view.project(b.at, 0.0).truncate());
        let count = (length / spacing).ceil().max(1.0);
        let last = runs.len() - 1;
        for i in 1..=count as usize {
            unread += length / count;
            let read = unread > 0.5 * spacing;
            unread = if read { 0.0 } else { unread };
            runs[last].push((
                a.lerp(b, view.unforeshorten(a.at, b.at, i as f64 / count)),
                read,
            ));
        }
        joined = to == 1.0;
    }
    runs
}

/// The stretches of `run` that are drawn.
fn kept(run: &[(Sample, bool)], is_drawn: impl Fn(&Sample) -> bool) -> Vec<Vec<Knot>> {
    let mut stretches: Vec<(usize, usize)> = Vec::new();
    let mut missed = usize::MAX;
    for (i, (sample, _)) in run
        .iter()
        .enumerate()
        .filter(|(i, (_, read))| *read || *i == run.len() - 1)
    {
        if !is_drawn(sample) {
            missed = missed.saturating_add(1);
            continue;
        }
        match stretches.last_mut() {
            Some(stretch) if missed <= SHORTEST_BREAK => stretch.1 = i,
            _ => stretches.push((i, i)),
        }
        missed = 0;
    }
    let knots = |(from, to): (usize, usize)| {
        run[from..=to]
            .iter()
            .map(|(sample, _)| sample.at.into())
            .collect()
    };
    stretches
        .into_iter()
        .filter(|(from, to)| to > from)
        .map(knots)
        .collect()
}
