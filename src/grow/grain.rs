//! Broken lines along a root: all over bark, and across the rings in the deepest shade.

use super::{
    light::DarkSide,
    surface::{Bark, Surface, keep_by_index},
};
use crate::{
    geom::{Lines, Point, Polyline, lerp, smoothstep},
    random::Rng,
};

/// The distance between lines of grain, in pen widths.
const SPACING: f64 = 2.3;
/// A root with room for fewer strips between lines than this has no grain.
const FEWEST_STRIPS: usize = 4;

/// The grain of a surface. Lines run its whole length, and show where the tone is dark enough.
pub(super) fn grain(surface: &Surface, rng: &mut Rng) -> Lines {
    let body = surface.body;
    let widest = body.widest();
    let strips = (2.0 * widest / (SPACING * surface.pen_width)) as usize;
    if surface.shade == 0.0 || strips < FEWEST_STRIPS {
        return Lines::new();
    }

    let grain = Grain {
        surface,
        widest,
        seed: rng.range(0.0, 100.0),
        dark_sides: DarkSide::of_each_section(body, surface.light),
    };
    let mut lines = Lines::new();
    for line in 1..strips {
        let u = 2.0 * line as f64 / strips as f64 - 1.0;
        lines.extend(keep_by_index(&grain.whole_line(u), |section, point| {
            grain.threshold(line, section) < grain.tone(section, u, point)
        }));
    }
    lines
}

/// What the lines of one body share.
struct Grain<'a> {
    surface: &'a Surface<'a>,
    /// The body's greatest half-width.
    widest: f64,
    /// Where in the noise this body's grain is read.
    seed: f64,
    /// One for each section.
    dark_sides: Vec<DarkSide>,
}

impl Grain<'_> {
    /// A line that wavers about `u` across, with a point for each section.
    fn whole_line(&self, u: f64) -> Polyline {
        // How far a line in the middle wavers, and over what length, in half-widths.
        const WAVER: f64 = 0.16;
        const WAVER_LENGTH: f64 = 1.6;

        let body = self.surface.body;
        // Neighbours read the noise close together, so they waver alike and do not cross.
        let row = self.seed + 1.5 * u;
        let waver = WAVER * (1.0 - u * u);
        let points = body.sections.iter().enumerate().map(|(i, section)| {
            let along = body.distance_to(i) / (WAVER_LENGTH * self.widest);
            section.across(u + waver * self.surface.noise.at((along, row)))
        });
        points.collect()
    }

    /// The tone above which a line shows at a section. It rises and falls, which breaks the line
    /// into dashes.
    fn threshold(&self, line: usize, section: usize) -> f64 {
        // Nothing shows where the tone is paler than this.
        const PALEST: f64 = 0.05;

        // Neighbours read the noise far apart, so they break in different places.
        let row = self.seed + 3.7 * line as f64;
        let dash_length = 12.0 * self.surface.pen_width + 0.5 * self.widest;
        let along = self.surface.body.distance_to(section) / dash_length;
        let threshold = 0.5 + 0.75 * self.surface.noise.at((along, row));
        threshold.max(PALEST)
    }

    /// How much grain is wanted at a `point` that is `u` across a section.
    fn tone(&self, section: usize, u: f64, point: Point) -> f64 {
        let surface = self.surface;
        let dark = self.dark_sides[section];
        let toward_dark = u * dark.side;
        let half_width = surface.body.sections[section].half_width;

        let on_bark = bark_tone(&(surface.bark)(point), toward_dark);
        let in_shade = shade_tone(half_width / surface.pen_width, toward_dark, dark.strength);
        surface.shade * on_bark.max(in_shade)
    }
}

/// The tone of bark. `toward_dark` runs from -1 at the lit edge to 1 at the dark one.
fn bark_tone(bark: &Bark, toward_dark: f64) -> f64 {
    const IN_FULL_LIGHT: f64 = 0.24;
    const FROM_DARKNESS: f64 = 0.55;
    const FROM_DARK_EDGE: f64 = 0.45;

    let near_dark_edge = smoothstep(-0.4, 0.8, toward_dark);
    bark.cover * (IN_FULL_LIGHT + FROM_DARKNESS * bark.darkness + FROM_DARK_EDGE * near_dark_edge)
}

/// The tone of the deep shade along the dark edge of a stout root.
fn shade_tone(half_width_in_pens: f64, toward_dark: f64, strength: f64) -> f64 {
    const DARKEST: f64 = 0.95;

    let stoutness = smoothstep(6.0, 11.0, half_width_in_pens);
    let near_dark_edge = smoothstep(0.25, 0.75, toward_dark);
    DARKEST * stoutness * near_dark_edge * lerp(0.6, 1.0, strength)
}
