//! What `--darks` does to a tone.

use crate::geom::{lerp, smoothstep};

/// An open drawing leaves bare what is under the first tone, and rules what is over the second.
const OPEN_FROM: f64 = 0.35;
const OPEN_TO: f64 = 0.6;
/// The tone of that ruling: the lightest that needs no flicks, which are slow to plot.
const OPEN_TONE: f64 = 0.22;

/// `tone` itself where `darks` is 1, and that of a quick, open drawing where it is 0.
#[inline]
pub(crate) fn lighten(tone: f64, darks: f64) -> f64 {
    let open = OPEN_TONE * smoothstep(OPEN_FROM, OPEN_TO, tone);
    // The palest tones go first, since they cost the most lifts for their ink.
    let first_tone = OPEN_FROM * (1.0 - darks);
    let kept = ((tone - first_tone) / (1.0 - first_tone)).clamp(0.0, 1.0);
    lerp(open, kept, darks)
}
