//! One seed, with a parameter that moves from frame to frame.

use std::process::ExitCode;

use clap::{Arg, ArgMatches};

use super::batch::{Batch, Film, Item};
use crate::{
    Error, Result,
    cli::{console, flags, outputs::Outputs},
    format::Animation,
    geom::lerp,
    params::{Kind, Params},
    random::Seed,
    sketch::{AllParams, Sketch, render_raw, survey},
};

crate::params! {
    struct Timing {
        /// Frames in a sweep, both ends included.
        frames: u32 = 24, 2..=1000;
        /// Frames a second in an animation.
        fps: f64 = 12.0, 0.1..=50;
        /// Seconds that an animation rests on its last frame.
        hold: f64 = 0.0, 0..=60;
    }
}

/// What `--sweep NAME=A..B` asks for.
struct Sweep {
    name: &'static str,
    from: f64,
    to: f64,
    is_whole: bool,
}

/// A parameter that a sweep can vary.
struct Numeric {
    name: &'static str,
    is_whole: bool,
}

pub(super) fn flags() -> Vec<Arg> {
    const HEADING: &str = "Sweeps";
    let help = "Vary a numeric parameter. A .gif or .png is animated; other files are numbered, \
                as is a name with {frame} in it";
    let mut all = vec![flags::option("sweep", "NAME=A..B", help).help_heading(HEADING)];
    for timing in flags::parameters::<Timing>(HEADING) {
        all.push(timing.requires("sweep"));
    }
    all
}

/// Draws each frame of the sweep that `text` describes.
pub(super) fn run<S: Sketch>(
    params: &AllParams<S>,
    seed: &Seed,
    text: &str,
    outputs: &Outputs,
    matches: &ArgMatches,
) -> Result<ExitCode> {
    let timing = flags::read::<Timing>(matches)?;
    let sweep = Sweep::parse(text, params)?;
    let values = sweep.values(timing.frames);
    let frames = values
        .iter()
        .map(|value| with_value(params, sweep.name, value))
        .collect::<Result<Vec<_>>>()?;

    let batch = sweep.batch(&values, &timing, seed, outputs);
    batch.check()?;
    if !batch.films.is_empty() {
        // An animation that would be too large is refused before its frames are drawn.
        let page = params.setup.layout()?.page;
        Animation::options(page, frames.len(), &outputs.options)?;
    }

    console::remark(&format!("{}, seed {seed}", S::name()));
    let framing = survey(&frames, seed)?;
    batch.run(&|i| {
        let AllParams { sketch, setup } = &frames[i];
        render_raw(sketch, seed, setup, framing.as_ref())?.optimize_for(setup)
    })
}

impl Sweep {
    fn parse<S: Params>(text: &str, params: &AllParams<S>) -> Result<Self> {
        let (name, range) = text.split_once('=').unwrap_or_default();
        let Some((from, to)) = range.split_once("..") else {
            return Err(refusal(format!(
                "{text:?} is not a sweep; write one like grow=0..1.3"
            )));
        };
        let Numeric { name, is_whole } = Numeric::find(name, params)?;
        Ok(Self {
            name,
            from: read_end(params, name, from)?,
            // Rust's `A..=B` means the same.
            to: read_end(params, name, to.trim_start_matches('='))?,
            is_whole,
        })
    }

    /// The text of the parameter's value in each frame.
    fn values(&self, frames: u32) -> Vec<String> {
        (0..frames)
            .map(|frame| f64::from(frame) / f64::from(frames - 1))
            .map(|share| self.value_at(share).to_string())
            .collect()
    }

    fn value_at(&self, share: f64) -> f64 {
        let exact = lerp(self.from, self.to, share);
        // Six figures keep the labels short.
        let short = if self.is_whole {
            exact.round()
        } else {
            format!("{exact:.5e}").parse().unwrap_or(exact)
        };
        // Rounding must not take a value past an end. Adding zero turns -0 into 0.
        short.clamp(self.from.min(self.to), self.from.max(self.to)) + 0.0
    }

    /// The names and files of the frames, and the animations of them all.
    fn batch<'a>(
        &self,
        values: &[String],
        timing: &Timing,
        seed: &Seed,
        outputs: &'a Outputs,
    ) -> Batch<'a> {
        let flag = flags::flag(self.name);
        let digits = values.len().to_string().len();
        let mut items = Vec::new();
        for (i, value) in values.iter().enumerate() {
            let number = format!("{:0digits$}", i + 1);
            let label = format!("{flag} {value}");
            items.push(Item {
                title: format!("frame {number}, {label}"),
                label,
                paths: outputs.destinations.frame_paths(seed, &flag, &number),
            });
        }
        let animation = Animation {
            fps: timing.fps,
            hold: timing.hold,
        };
        let films = outputs.destinations.films(seed, &flag).into_iter();
        Batch {
            items,
            flag: "frames",
            outputs,
            films: films.map(|path| Film { path, animation }).collect(),
        }
    }
}

impl Numeric {
    /// The parameter that `typed` names, as a flag or as a field.
    fn find(typed: &str, params: &impl Params) -> Result<Self> {
        let wanted = typed.trim().trim_start_matches('-').replace('-', "_");
        let mut others = Vec::new();
        for slot in params.clone().slots() {
            let name = slot.declared.name;
            let kind = slot.value.kind();
            if !matches!(kind, Kind::Number | Kind::Whole | Kind::Length) {
                continue;
            }
            if name == wanted {
                let is_whole = kind == Kind::Whole;
                return Ok(Self { name, is_whole });
            }
            others.push(flags::flag(name));
        }
        Err(refusal(format!(
            "{wanted:?} is not a numeric parameter; choose from {}",
            others.join(", ")
        )))
    }
}

/// One end of the range, read and checked as the parameter's own flag would be.
fn read_end<S: Params>(params: &AllParams<S>, name: &str, text: &str) -> Result<f64> {
    let mut changed = with_value(params, name, text).map_err(|error| refusal(error.to_string()))?;
    let slots = changed.slots();
    let slot = slots.iter().find(|slot| slot.declared.name == name);
    slot.and_then(|slot| slot.value.number())
        .ok_or_else(|| refusal(format!("{text:?} is not a number")))
}

fn with_value<S: Params>(params: &AllParams<S>, name: &str, text: &str) -> Result<AllParams<S>> {
    let mut changed = params.clone();
    changed.set(name, text)?;
    changed.setup.layout()?;
    Ok(changed)
}

fn refusal(reason: String) -> Error {
    Error::invalid("sweep", reason)
}
