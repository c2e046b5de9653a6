//! Fitting a field's lines to the spacing that was asked for.
//!
//! Lines can only be dropped a whole rank at a time, so in a full dark they are from one to two
//! times the closest spacing apart. Stretching the coordinate by less than an octave moves each
//! place within that range. The stretch is chosen that puts as much of the picture as possible at
//! the near end, and a flat face exactly so.

use super::{field::Field, shell::Shell, view::View};

/// About how many triangles the stretch is chosen on.
const SAMPLES: usize = 200;
/// Lines are aimed at this multiple of the closest spacing, so that rounding cannot crowd them out.
const HEADROOM: f64 = 1.001;
/// A stretch stops this many octaves short of bringing a sample to that aim, for the same reason.
const SHORTFALL: f64 = 1e-4;

/// Stretches `field` to suit lines that may come within `closest` millimetres on the page.
pub(super) fn tune(field: &mut Field, shell: &Shell, view: &View, closest: f64) {
    let stride = field.triangles.len() / SAMPLES + 1;
    let spacings: Vec<Spacing> = (0..field.triangles.len())
        .step_by(stride)
        .filter_map(|triangle| Spacing::in_triangle(triangle, field, shell, view, closest))
        .collect();

    // The best stretch brings some sample to the near end, so only those are tried.
    let best = spacings
        .iter()
        .map(|spacing| within_an_octave(spacing.octaves - SHORTFALL))
        .map(|octaves| (octaves, darkness(&spacings, octaves)))
        .max_by(|(_, one), (_, other)| one.total_cmp(other));
    if let Some((octaves, _)) = best {
        field.stretch(libm::exp2(octaves));
    }
}

/// How far apart a field's lines are in one triangle.
struct Spacing {
    /// How often the closest spacing must be doubled to make one step of the coordinate.
    octaves: f64,
    /// Twice the triangle's area on the page.
    weight: f64,
}

impl Spacing {
    /// `None` where the triangle is edge-on or the coordinate is level.
    fn in_triangle(
        triangle: usize,
        field: &Field,
        shell: &Shell,
        view: &View,
        closest: f64,
    ) -> Option<Self> {
        let sample = field.sample_in(triangle);
        let octaves = libm::log2(sample.step_on_page(view) / (HEADROOM * closest));
        let [a, b, c] = shell.corners(triangle);
        let one_side = view.motion(sample.at, b - a);
        let other_side = view.motion(sample.at, c - a);
        let weight = one_side.cross(other_side).abs();
        octaves.is_finite().then_some(Self { octaves, weight })
    }
}

/// How much ink the sampled triangles would get after a stretch of `octaves`. Each counts double at
/// the near end of the range, and single at the far end.
fn darkness(spacings: &[Spacing], octaves: f64) -> f64 {
    spacings
        .iter()
        .map(|spacing| spacing.weight * (2.0 - within_an_octave(spacing.octaves - octaves)))
        .sum()
}

fn within_an_octave(octaves: f64) -> f64 {
    octaves - octaves.floor()
}
