//! How a tone is shared out among lines, and among the marks along each.

use std::f64::consts::FRAC_PI_4;

use crate::{Error, Result, geom::smoothstep};

/// The ink of a dot, or of a stroke's two round ends, in square pen widths.
pub(super) const DOT_AREA: f64 = FRAC_PI_4;
/// A tone under this is bare paper.
const PALEST: f64 = 0.02;

/// In a dark, lines that are a little uneven touch. From this tone on, up to this much more ink
/// makes up for it.
const OVERLAP_FROM: f64 = 0.75;
const OVERLAP: f64 = 0.05;

/// The tones over which crossing strokes come in and go out again, and their own tone between.
/// The deepest darks have none, since crossing there would only wet the paper twice.
struct Crossing {
    comes_in: [f64; 2],
    goes_out: [f64; 2],
    tone: f64,
}

const CROSSING: Crossing = Crossing {
    comes_in: [0.24, 0.46],
    goes_out: [0.72, 0.92],
    tone: 0.3,
};

/// An engraver's settings. Lengths are in pen widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Manner {
    pub is_stipple: bool,
    /// The furthest apart that lines may be.
    pub widest: f64,
    /// The usual length of a flick.
    pub flick: f64,
    pub waver: f64,
    /// The angle of the second family of strokes, in degrees, if there is one.
    pub crossing: Option<f64>,
}

impl Manner {
    pub fn check(&self) -> Result {
        Error::unless_between("the widest spacing of strokes", self.widest, 1.0..=20.0)?;
        Error::unless_between("the length of flicks", self.flick, 2.0..=100.0)?;
        Error::unless_between("waver", self.waver, 0.0..=10.0)?;
        if let Some(degrees) = self.crossing {
            Error::unless_between("the angle of crossing", degrees.abs(), 15.0..=165.0)?;
        }
        Ok(())
    }

    /// The lines to a pen width that carry `tone`. Where that is more than the tone, they are
    /// broken into marks. It is 0 for bare paper, and for a tone that is not a number.
    #[inline]
    pub fn density(&self, tone: f64) -> f64 {
        if tone.is_nan() || tone < PALEST {
            0.0
        } else if self.is_stipple {
            // Dots are as far apart along a line as the lines are.
            (tone / DOT_AREA).sqrt().min(1.0).max(tone)
        } else {
            tone.max(1.0 / self.widest)
        }
    }

    /// The tone of the crossing strokes, in a place of this `tone`.
    #[inline]
    pub fn crossing_tone(&self, tone: f64) -> f64 {
        if self.crossing.is_none() {
            return 0.0;
        }
        let [in_from, in_to] = CROSSING.comes_in;
        let [out_from, out_to] = CROSSING.goes_out;
        CROSSING.tone * smoothstep(in_from, in_to, tone) * smoothstep(out_to, out_from, tone)
    }

    /// The tone of the main strokes. They cover their share of what the crossing ones leave bare.
    #[inline]
    pub fn main_tone(&self, tone: f64) -> f64 {
        let crossing = self.crossing_tone(tone);
        let own = (tone - crossing) / (1.0 - crossing);
        own + OVERLAP * smoothstep(OVERLAP_FROM, 1.0, own)
    }
}
