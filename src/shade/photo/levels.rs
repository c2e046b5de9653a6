//! Making a picture's greys into tones that print well.

use super::{knob, picture::Photo, raster::Raster};

/// This share of the picture at each end of its range of greys becomes pure black or white.
const CLIPPED_SHARE: f64 = 0.01;
/// The least range of greys that is stretched from black to white. A flatter picture stays flat.
const NARROWEST_RANGE: f64 = 0.15;
const HISTOGRAM_BINS: usize = 4096;

/// How greys become tones. What is `None` is chosen to suit the picture.
#[derive(Clone, Copy)]
pub(crate) struct Levels {
    /// The grey that becomes black, from 0 for black to 1 for white.
    pub black: Option<f64>,
    /// The grey that becomes white.
    pub white: Option<f64>,
    /// The power that tones are raised to. Above 1 the middle tones take less ink.
    pub gamma: Option<f64>,
    /// How much local contrast is added: 0 is none and 1 the usual amount.
    pub detail: f64,
    /// Whether the tone is the picture's lights, as on dark paper.
    pub is_negative: bool,
}

/// How much of a picture has each value from 0 to 1.
struct Histogram {
    bins: Vec<f64>,
}

impl Photo {
    /// The picture with its greys spread from bare paper to solid ink, its middle tones made light
    /// enough to draw as open lines, and its detail strengthened. Call it after [`fit`](Self::fit),
    /// and after [`negative`](Self::negative) on dark paper.
    #[must_use]
    pub fn levelled(&self) -> Self {
        self.with_levels(Levels {
            black: None,
            white: None,
            gamma: None,
            detail: 1.0,
            is_negative: false,
        })
    }

    pub(crate) fn with_levels(&self, levels: Levels) -> Self {
        let darkness = self.ink.zip(&self.opacity, unweighted);
        let mut tone = levels.stretch(&darkness, &self.opacity);
        if levels.is_negative {
            tone = tone.map(|darkness| 1.0 - darkness);
        }
        let gamma = levels.gamma.unwrap_or_else(|| printable_gamma(&tone, &self.opacity));
        let top = knob("TOP", 0.86) as f32;
        let toe = knob("TOE", 0.0) as f32;
        let side = tone.size().mean_side();
        let comp = knob("COMP", 0.0) as f32;
        let g1 = (knob("G1", 0.3) * levels.detail) as f32;
        let g2 = (knob("G2", 1.3) * levels.detail) as f32;
        let g3 = (knob("G3", 0.0) * levels.detail) as f32;
        let g4 = (knob("G4", 0.0) * levels.detail) as f32;
        let light = knob("LIGHT", 1.0) as f32;
        if knob("DEN", 0.0) > 0.0 { tone = self.flattened(&tone, knob("DENR", 2.0), knob("DEN", 0.0) as f32); }
        let broad = self.flattened(&tone, knob("R1", 0.04) * side, knob("E1", 0.2) as f32);
        let fine = self.flattened(&tone, knob("R2", 5.0), knob("E2", 0.5) as f32);
        let out = tone.zip(&broad, |t, b| t + g1 * (t - b) + comp * (0.5 - b) * 4.0 * b * (1.0 - b));
        let out = out.map(|t| t * libm::powf(top, 1.0 / gamma as f32));
        let out = out.zip(&tone.zip(&fine, |t, f| t - f), |o, d| o + g2 * d * if d < 0.0 { light } else { 1.0 });
        let out = out.map(|t| libm::powf(t.clamp(0.0, 1.0), gamma as f32));
        let out = out.zip(&tone.zip(&fine, |t, f| t - f), |o, d| o + g3 * d * if d < 0.0 { light } else { 1.0 });
        let finest = self.local_mean(&tone, knob("R4", 1.5));
        let out = out.zip(&tone.zip(&finest, |t, f| t - f), |o, d| o + g4 * d);
        let max = knob("MAX", 1.0) as f32;
        self.with_ink(out.zip(&self.opacity, |t, opacity| {
            let t = if t < 2.0 * toe { 2.0 * (t - toe) } else { t };
            t.clamp(0.0, max) * opacity
        }))
    }

    /// `tone` with all that is narrower than `radius` cells and fainter than `step` smoothed away.
    /// Stronger edges stay, so adding back the difference leaves no halo round them. This is the
    /// guided filter of He, Sun and Tang (2010).
    fn flattened(&self, tone: &Raster, radius: f64, step: f32) -> Raster {
        let mean = self.local_mean(tone, radius);
        let mean_square = self.local_mean(&tone.map(|tone| tone * tone), radius);
        let kept_share = mean_square.zip(&mean, |mean_square, mean| {
            let variance = (mean_square - mean * mean).max(0.0);
            variance / (variance + step * step)
        });
        let smoothed_part = kept_share.zip(&mean, |kept, mean| (1.0 - kept) * mean);
        let kept_part = self.local_mean(&kept_share, radius).zip(tone, |kept, tone| kept * tone);
        kept_part.zip(&self.local_mean(&smoothed_part, radius), |kept, smoothed| kept + smoothed)
    }

    /// A blur in which transparent cells have no say.
    fn local_mean(&self, values: &Raster, radius: f64) -> Raster {
        let weighted = values.zip(&self.opacity, |value, opacity| value * opacity);
        weighted.blurred(radius).zip(&self.opacity.blurred(radius), unweighted)
    }
}

impl Levels {
    /// Spreads the darkness from 0 at the white point to 1 at the black point.
    fn stretch(&self, darkness: &Raster, opacity: &Raster) -> Raster {
        let histogram = Histogram::of(darkness, opacity);
        let mut palest = histogram.quantile(knob("CLIPW", 0.01));
        let mut darkest = histogram.quantile(1.0 - knob("CLIPB", 0.005));
        // A narrow range is widened in such a way that a flat grey keeps its value.
        let lacking = (NARROWEST_RANGE - (darkest - palest)).max(0.0);
        let middle = palest.midpoint(darkest);
        palest -= lacking * middle;
        darkest += lacking * (1.0 - middle);

        // A point that is given stands, and one that is chosen keeps clear of it.
        if let Some(black) = self.black {
            darkest = 1.0 - black;
            palest = palest.min(darkest - NARROWEST_RANGE);
        }
        if let Some(white) = self.white {
            palest = 1.0 - white;
        }
        if self.black.is_none() {
            darkest = darkest.max(palest + NARROWEST_RANGE);
        }
        darkness.map(|value| {
            let share = (f64::from(value) - palest) / (darkest - palest);
            share.clamp(0.0, 1.0) as f32
        })
    }
}

/// The power that brings the median of the middle tones to one that prints as open lines.
fn printable_gamma(tone: &Raster, opacity: &Raster) -> f64 {
    // A white or black backdrop says nothing of how the subject was exposed.
    let weights = tone.zip(opacity, |tone, opacity| {
        if (0.04..0.96).contains(&tone) { opacity } else { 0.0 }
    });
    let size = tone.size();
    let cw = knob("CW", 0.0);
    let weights = Raster::from_fn(size, |c, r| {
        let x = (c as f64 + 0.5) / size.columns as f64;
        let y = (r as f64 + 0.5) / size.rows as f64;
        weights.get(c, r) * libm::pow(16.0 * x * (1.0 - x) * y * (1.0 - y), cw) as f32
    });
    let median = Histogram::of(tone, &weights).quantile(0.5).clamp(0.04, 0.96);
    (libm::log(knob("MID", 0.3)) / libm::log(median)).clamp(knob("GMIN", 0.9), knob("GMAX", 2.6))
}

/// A value that was multiplied by an opacity, as it was before.
fn unweighted(weighted: f32, opacity: f32) -> f32 {
    weighted / opacity.max(1e-6)
}

impl Histogram {
    fn of(values: &Raster, weights: &Raster) -> Self {
        let mut bins = vec![0.0; HISTOGRAM_BINS + 1];
        for (value, &weight) in values.values().iter().zip(weights.values()) {
            let bin = (value.clamp(0.0, 1.0) * HISTOGRAM_BINS as f32).round();
            bins[bin as usize] += f64::from(weight);
        }
        Self { bins }
    }

    /// The value that `share` of the picture is at or under.
    fn quantile(&self, share: f64) -> f64 {
        let mut to_go = share * self.bins.iter().sum::<f64>();
        for (bin, weight) in self.bins.iter().enumerate() {
            to_go -= weight;
            if to_go <= 0.0 {
                return bin as f64 / HISTOGRAM_BINS as f64;
            }
        }
        1.0
    }
}
