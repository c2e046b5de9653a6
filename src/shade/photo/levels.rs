//! Making a picture's greys into tones that print well.

use std::ops::{Range, RangeInclusive};

use super::{picture::Photo, raster::Raster};
use crate::geom::lerp;

/// These shares of the picture, at the ends of its range of greys, become white and black.
const CLIPPED_TO_WHITE: f64 = 0.01;
const CLIPPED_TO_BLACK: f64 = 0.005;
/// The least range of greys that is stretched from black to white. A flatter picture stays flat.
const NARROWEST_RANGE: f64 = 0.15;
const HISTOGRAM_BINS: usize = 4096;

/// The tone of a broad black.
const BLACK: f64 = 0.86;
/// The tone that the middle of the subject is brought to, by a gamma in this range.
const OPEN_TONE: f64 = 0.33;
const GAMMAS: RangeInclusive<f64> = 0.9..=2.6;
/// A tone outside these may be a backdrop, which says nothing of how the subject was exposed.
const MIDDLE_TONES: Range<f32> = 0.04..0.96;

/// Local contrast at one scale.
struct Detail {
    radius: f64,
    /// An edge higher than this is left as it is, so it gets no halo.
    step: f32,
    /// The share of the detail that is added again.
    gain: f32,
}

/// Such as a cheek. The radius is a share of the picture's side.
const FORMS: Detail = Detail {
    radius: 0.04,
    step: 0.2,
    gain: 0.3,
};
/// Such as an eye. The radius is in cells.
const FEATURES: Detail = Detail {
    radius: 5.0,
    step: 0.5,
    gain: 1.1,
};
/// Such as an eyelid. The radius is in cells.
const LINES: Detail = Detail {
    radius: 1.5,
    step: 1.0,
    gain: 0.7,
};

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
        let gamma = levels
            .gamma
            .unwrap_or_else(|| printable_gamma(&tone, &self.opacity)) as f32;

        // Black stops short of solid ink, which leaves room for its details to be darker.
        let black = lerp(1.0, BLACK, levels.detail.min(1.0));
        let headroom = libm::powf(black as f32, 1.0 / gamma);
        let side = tone.size().mean_side();
        let forms = self.detail_of(&tone, FORMS.radius * side, &FORMS, levels.detail);
        let features = self.detail_of(&tone, FEATURES.radius, &FEATURES, levels.detail);
        let printed = tone
            .zip(&forms, |tone, form| (tone + form) * headroom)
            .zip(&features, |tone, feature| (tone + feature).clamp(0.0, 1.0))
            .map(|tone| libm::powf(tone, gamma));

        // These come last, so that a fine line is as plain in a light as in a dark.
        let lines = self.detail_of(&tone, LINES.radius, &LINES, levels.detail);
        let sharp = printed.zip(&lines, |tone, line| (tone + line).clamp(0.0, 1.0));
        self.with_ink(sharp.zip(&self.opacity, |tone, opacity| tone * opacity))
    }

    /// What to add to `tone` to strengthen all that is narrower than `radius` cells.
    fn detail_of(&self, tone: &Raster, radius: f64, detail: &Detail, amount: f64) -> Raster {
        let gain = detail.gain * amount as f32;
        let flat = self.flattened(tone, radius, detail.step);
        tone.zip(&flat, |tone, flat| gain * (tone - flat))
    }

    /// `tone` with all that is narrower than `radius` cells and fainter than `step` smoothed away.
    /// Stronger edges stay, so adding back the difference leaves no halo round them. This is the
    /// guided filter of He, Sun and Tang (2010).
    fn flattened(&self, tone: &Raster, radius: f64, step: f32) -> Raster {
        let blur = Blur::new(&self.opacity, radius);
        let mean = blur.of(tone);
        let mean_square = blur.of(&tone.map(|tone| tone * tone));
        let kept_share = mean_square.zip(&mean, |mean_square, mean| {
            let variance = (mean_square - mean * mean).max(0.0);
            variance / (variance + step * step)
        });
        let smoothed_part = kept_share.zip(&mean, |kept, mean| (1.0 - kept) * mean);
        let kept_part = blur.of(&kept_share).zip(tone, |kept, tone| kept * tone);
        kept_part.zip(&blur.of(&smoothed_part), |kept, smoothed| kept + smoothed)
    }
}

/// A blur in which transparent cells have no say.
struct Blur<'a> {
    opacity: &'a Raster,
    mean_opacity: Raster,
    radius: f64,
}

impl<'a> Blur<'a> {
    fn new(opacity: &'a Raster, radius: f64) -> Self {
        Self {
            opacity,
            mean_opacity: opacity.blurred(radius),
            radius,
        }
    }

    fn of(&self, values: &Raster) -> Raster {
        let weighted = values.zip(self.opacity, |value, opacity| value * opacity);
        weighted
            .blurred(self.radius)
            .zip(&self.mean_opacity, unweighted)
    }
}

impl Levels {
    /// Spreads the darkness from 0 at the white point to 1 at the black point.
    fn stretch(&self, darkness: &Raster, opacity: &Raster) -> Raster {
        let histogram = Histogram::of(darkness, opacity);
        let mut palest = histogram.quantile(CLIPPED_TO_WHITE);
        let mut darkest = histogram.quantile(1.0 - CLIPPED_TO_BLACK);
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
    let weights = tone.zip(opacity, |tone, opacity| {
        if MIDDLE_TONES.contains(&tone) {
            opacity
        } else {
            0.0
        }
    });
    let median = Histogram::of(tone, &weights).quantile(0.5);
    let median = median.clamp(MIDDLE_TONES.start.into(), MIDDLE_TONES.end.into());
    let gamma = libm::log(OPEN_TONE) / libm::log(median);
    gamma.clamp(*GAMMAS.start(), *GAMMAS.end())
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
