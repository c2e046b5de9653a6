//! One seed, with a parameter that moves from frame to frame.

use std::process::ExitCode;

use clap::{Arg, ArgMatches};

use super::{
    Setup, Sketch,
    batch::{Batch, Item},
    console, flags, framing,
    job::Job,
    outputs::Outputs,
    render::render_framed,
};
use crate::{
    Error, Result,
    format::Animation,
    geom::lerp,
    params::{Kind, Params},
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

pub(super) fn flags() -> impl Iterator<Item = Arg> {
    let help = "Vary a numeric parameter. A .gif or .png is animated; other files are numbered, as is a name with {frame} in it";
    let sweep = flags::option("sweep", "NAME=A..B", help).help_heading("Sweeps");
    [sweep].into_iter().chain(
        flags::parameters::<Timing>("Sweeps")
            .into_iter()
            .map(|flag| flag.requires("sweep")),
    )
}

/// The parameter's name, and the text of its value in each frame.
fn values<S: Sketch>(job: &Job<S>, text: &str, frames: u32) -> Result<(String, Vec<String>)> {
    let refuse = |reason: String| Error::invalid("sweep", reason);
    let parts = text
        .split_once('=')
        .and_then(|(name, range)| Some((name, range.split_once("..")?)));
    let (name, (from, to)) = parts.ok_or_else(|| {
        refuse(format!(
            "{text:?} is not a sweep; write one like grow=0..1.3"
        ))
    })?;
    let name = name.trim().trim_start_matches('-').replace('-', "_");
    let kinds: Vec<_> = numeric(&job.sketch)
        .into_iter()
        .chain(numeric(&job.setup))
        .collect();
    let Some((_, kind)) = kinds.iter().find(|(own, _)| *own == name) else {
        let names: Vec<_> = kinds.iter().map(|(name, _)| flags::flag(name)).collect();
        return Err(refuse(format!(
            "{name:?} is not a numeric parameter; choose from {}",
            names.join(", ")
        )));
    };
    let end = |text: &str| {
        let (sketch, setup) =
            with_value(job, &name, text).map_err(|error| refuse(error.to_string()))?;
        number(sketch, &name)
            .or(number(setup, &name))
            .ok_or_else(|| refuse(format!("{text:?} is not a number")))
    };
    let (from, to) = (end(from)?, end(to.trim_start_matches('='))?);
    let value = |frame: u32| {
        let exact = lerp(from, to, f64::from(frame) / f64::from(frames - 1));
        // Six figures keep the labels short. Rounding must not take a value past an end.
        let short = if *kind == Kind::Whole {
            exact.round()
        } else {
            format!("{exact:.5e}").parse().unwrap_or(exact)
        };
        (short.clamp(from.min(to), from.max(to)) + 0.0).to_string()
    };
    Ok((name.clone(), (0..frames).map(value).collect()))
}

fn numeric(params: &impl Params) -> Vec<(&'static str, Kind)> {
    let kinds = params
        .clone()
        .slots()
        .iter()
        .map(|slot| (slot.declared.name, slot.value.kind()))
        .collect::<Vec<_>>();
    kinds
        .into_iter()
        .filter(|(_, kind)| matches!(kind, Kind::Number | Kind::Whole | Kind::Length))
        .collect()
}

fn number(mut params: impl Params, name: &str) -> Option<f64> {
    params
        .slots()
        .iter()
        .find(|slot| slot.declared.name == name)?
        .value
        .number()
}

fn with_value<S: Sketch>(job: &Job<S>, name: &str, text: &str) -> Result<(S, Setup)> {
    let (mut sketch, mut setup) = (job.sketch.clone(), job.setup.clone());
    if flags::names(&sketch).contains(&name) {
        sketch.set(name, text)
    } else {
        setup.set(name, text)
    }?;
    setup.sheet()?;
    Ok((sketch, setup))
}

pub(super) fn run<S: Sketch>(
    job: &Job<S>,
    text: &str,
    outputs: &Outputs,
    matches: &ArgMatches,
) -> Result<ExitCode> {
    let timing = flags::read::<Timing>(matches)?;
    let (name, values) = values(job, text, timing.frames)?;
    let frames = values
        .iter()
        .map(|value| with_value(job, &name, value))
        .collect::<Result<Vec<_>>>()?;
    let animation = Animation {
        fps: timing.fps,
        hold: timing.hold,
    };
    let (flag, digits) = (flags::flag(&name), frames.len().to_string().len());
    let item = |(i, value): (usize, &String)| {
        let (number, label) = (format!("{:0digits$}", i + 1), format!("{flag} {value}"));
        Item {
            title: format!("frame {number}, {label}"),
            label,
            paths: outputs.frame_paths(&job.seed, &flag, &number),
        }
    };
    let films = outputs
        .films(&job.seed, &flag)
        .into_iter()
        .map(|path| (path, animation))
        .collect();
    let batch = Batch {
        items: values.iter().enumerate().map(item).collect(),
        flag: "frames",
        outputs,
        films,
    };
    batch.check()?;
    if !batch.films.is_empty() {
        Animation::options(job.setup.sheet()?.0, frames.len(), &outputs.options)?;
    }
    console::remark(&format!("{}, seed {}", S::name(), job.seed));
    let framing = framing::survey(&frames, &job.seed)?;
    batch.run(&|i| render_framed(&frames[i].0, &job.seed, &frames[i].1, framing.as_ref()))
}
