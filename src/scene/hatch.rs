//! Strokes along a surface, thinned by their spacing on paper and by the light.
//!
//! After Winkenbach and Salesin, "Rendering Parametric Surfaces in Pen and Ink" (1996). The strokes
//! are the level lines of a [`Field`], ranked by halving its range again and again. A line is drawn
//! where the lines of its own rank would be far enough apart on the page for the tone there. So as
//! a surface turns away or into the light, every other stroke ends, then every other again.
//!
//! The density of lines therefore changes by a factor of two at a time. Each line's [`Variation`]
//! blurs those steps, but they remain on a flat face.

use std::cmp::Reverse;

use glam::DVec3;

use super::{
    field::{Field, RANKS, Sample},
    isoline::{Isoline, Level, isolines},
    knot::Knot,
    light::Light,
    shell::Shell,
    style::Hatch,
    thinning::thin,
    tuning::tune,
    view::View,
};
use crate::{geom::lerp, parallel};

/// Below this share of the full density, the paper is left bare.
const SPARSEST: f64 = 0.2;
/// The most lines across one triangle. Only a floor that runs to the horizon comes near it.
const MOST_PER_TRIANGLE: f64 = 4096.0;
/// Lines this many steps apart are too far apart for any to be in a field's range.
const WIDEST_INTERVAL: f64 = (4_u64 << RANKS) as f64;

/// The strokes of one family, those of the highest rank first. Nothing is hidden yet.
pub(super) fn strokes(shell: &Shell, hatch: &Hatch, light: &Light) -> Vec<Vec<Knot>> {
    let Some(mut field) = Field::new(shell, hatch.direction, light.view) else {
        return Vec::new();
    };
    let closest = hatch.spacing * light.pen_width;
    tune(&mut field, shell, light.view, closest);
    let family = Family {
        shell,
        field,
        hatch,
        light,
        closest,
    };
    parallel::flat_map(&family.lines(), |line| family.strokes_on(line))
}

/// One [`Hatch`] on one surface.
struct Family<'a> {
    shell: &'a Shell<'a>,
    field: Field<'a>,
    hatch: &'a Hatch,
    light: &'a Light<'a>,
    /// The distance between strokes at their densest, in millimetres.
    closest: f64,
}

impl Family<'_> {
    /// The field's lines, highest rank first. Each one's level is its value in steps.
    fn lines(&self) -> Vec<Isoline> {
        let field = &self.field;
        let mut lines = isolines(field.triangles, &field.values, |triangle, low, high| {
            multiples_between(low, high, self.interval(triangle, high - low))
        });
        lines.sort_by_key(|line| Reverse(rank(line.level)));
        lines
    }

    /// The steps between the lines that are traced in a triangle, over which the field varies by
    /// `range`. They are those that could show, were it dark and facing the eye.
    fn interval(&self, triangle: usize, range: f64) -> i64 {
        let tightest = self.closest / (1.0 + Variation::SQUEEZE);
        let scale = largest_scale(self.shell.corners(triangle), self.light.view);
        let steps = tightest * self.field.least_steepness(triangle) / scale;
        // Not `clamp`: a triangle that is out of view or has no area may give NaN.
        let steps = steps.max(range / MOST_PER_TRIANGLE).min(WIDEST_INTERVAL);
        (steps as u64).next_power_of_two() as i64
    }

    fn strokes_on(&self, line: &Isoline) -> Vec<Vec<Knot>> {
        let samples: Vec<Sample> = line
            .crossings
            .iter()
            .map(|crossing| self.field.sample_at(crossing))
            .collect();
        // On a flat face evenly ruled, lines have no ends to stagger, and should be evenly spaced.
        let variation = if is_evenly_ruled(&samples) {
            Variation::NONE
        } else {
            Variation::of(line.level)
        };
        let rank = rank(line.level);
        thin(&samples, self.light.view, self.light.pen_width, |sample| {
            self.is_drawn(sample, rank, &variation)
        })
    }

    /// Whether a line of this rank is drawn at `sample`.
    #[inline]
    fn is_drawn(&self, sample: &Sample, rank: u32, variation: &Variation) -> bool {
        // How far apart the lines of this rank and above are, in closest spacings.
        let apart = sample.step_on_page(self.light.view) * (1_u64 << rank) as f64;
        let room = apart * variation.squeeze / self.closest;
        // The tone may need a test for shadow, so it is not read where no tone would do.
        room >= 1.0 && room * self.density(sample, variation) >= 1.0
    }

    /// The share of the full density that the tone at `sample` asks for.
    #[inline]
    fn density(&self, sample: &Sample, variation: &Variation) -> f64 {
        let light = self.light;
        let slide = variation.slide * light.pen_width;
        let along = sample.along().normalize_or_zero();
        let read_at = sample.at + along * light.view.scene_length(slide, sample.at);
        let tone = light.tone(read_at, sample.normal);

        let share = self.hatch.share_of_range(tone) * variation.stagger;
        let density = lerp(self.hatch.min_density, 1.0, share.clamp(0.0, 1.0));
        if density >= SPARSEST || self.hatch.min_density > 0.0 {
            density
        } else {
            0.0
        }
    }
}

/// How often a level can be halved.
fn rank(level: i64) -> u32 {
    level.trailing_zeros()
}

/// The multiples of `interval` above `low` and up to `high`, neither of which is negative.
fn multiples_between(low: f64, high: f64, interval: i64) -> impl Iterator<Item = Level> {
    let first = low as i64 / interval + 1;
    let last = high as i64 / interval;
    (first..=last).map(move |multiple| {
        let number = multiple * interval;
        let value = number as f64;
        Level { number, value }
    })
}

/// The most millimetres to a scene unit on the part of a triangle that is in view.
fn largest_scale(corners: [DVec3; 3], view: &View) -> f64 {
    if corners.iter().all(|&corner| view.keeps(corner)) {
        largest_scale_at(&corners, view)
    } else {
        largest_scale_at(&view.clip_triangle(corners), view)
    }
}

fn largest_scale_at(points: &[DVec3], view: &View) -> f64 {
    let scales = points.iter().map(|&point| view.scale_at(point));
    scales.fold(0.0, f64::max)
}

/// Whether the surface and the field are the same all along a line.
fn is_evenly_ruled(samples: &[Sample]) -> bool {
    let first = &samples[0];
    samples.iter().all(|sample| {
        is_alike(sample.normal, first.normal) && is_alike(sample.gradient, first.gradient)
    })
}

fn is_alike(a: DVec3, b: DVec3) -> bool {
    /// The square of the share by which two vectors may differ: one part in ten thousand.
    const TOLERANCE_SQUARED: f64 = 1e-8;

    a.distance_squared(b) <= TOLERANCE_SQUARED * a.length_squared()
}

/// How one line differs from its neighbours, so that their ends make no band.
struct Variation {
    /// It multiplies the tone that it sees by this.
    stagger: f64,
    /// It takes its neighbours to be this many times as far off as they are.
    squeeze: f64,
    /// It reads the tone this many pen widths along itself.
    slide: f64,
}

impl Variation {
    /// The most by which a line's tone differs, as a share. It frays the edge of each rank.
    const STAGGER: f64 = 0.22;
    /// The most by which a line crowds its neighbours, as a share. It frays where they converge.
    const SQUEEZE: f64 = 0.06;
    /// The farthest that a line looks for shadow, in pen widths. It frays the edge of a shadow.
    const PENUMBRA: f64 = 4.0;

    const NONE: Self = Self {
        stagger: 1.0,
        squeeze: 1.0,
        slide: 0.0,
    };

    /// The variation of the line at `level`, which is the same in every picture.
    fn of(level: i64) -> Self {
        /// Its multiples spread evenly between 0 and 1, so neighbours never end together.
        const GOLDEN_RATIO: f64 = 0.618_033_988_75;
        /// Makes a second number from the first, which does not rise and fall with it.
        const SCRAMBLE: f64 = 7.0;

        let rank = rank(level);
        let serial = (level >> rank) + i64::from(rank);
        let roll = (serial as f64 * GOLDEN_RATIO).fract();
        let second_roll = (SCRAMBLE * roll).fract();
        Self {
            stagger: 1.0 + Self::STAGGER * (2.0 * roll - 1.0),
            squeeze: 1.0 + Self::SQUEEZE * roll,
            slide: Self::PENUMBRA * (2.0 * second_roll - 1.0),
        }
    }
}
