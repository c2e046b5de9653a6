//! `--seeds`: one picture for each seed of a range.

use std::{ops::RangeInclusive, process::ExitCode};

use super::batch::{Batch, Item};
use crate::{
    Error, Result,
    cli::outputs::Outputs,
    random::Seed,
    sketch::{AllParams, Sketch, render},
};

const MAX_SEEDS: u64 = 100_000;

/// Draws each seed of `range`.
pub(super) fn run<S: Sketch>(
    params: &AllParams<S>,
    range: &str,
    outputs: &Outputs,
) -> Result<ExitCode> {
    let range = parse_range(range).map_err(|reason| Error::invalid("seeds", reason))?;
    let seeds: Vec<Seed> = range.map(Seed::from).collect();
    let items = seeds.iter().map(|seed| Item {
        title: format!("seed {seed}"),
        label: seed.to_string(),
        paths: outputs.destinations.paths(seed),
    });
    let batch = Batch {
        items: items.collect(),
        flag: "seeds",
        outputs,
        films: Vec::new(),
    };
    batch.check()?;
    batch.run(&|i| render(&params.sketch, &seeds[i], &params.setup))
}

fn parse_range(text: &str) -> std::result::Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once("..").unwrap_or_default();
    let Some((first, last)) = parse_end(first).zip(parse_end(last)) else {
        return Err(format!(
            "{text:?} is not a range of whole numbers; write one like 1..12"
        ));
    };
    if last < first {
        return Err(format!("{text} runs backwards; write {last}..{first}"));
    }
    if last - first >= MAX_SEEDS {
        return Err(format!("{text} is more than {MAX_SEEDS} seeds; split it"));
    }
    Ok(first..=last)
}

fn parse_end(text: &str) -> Option<u64> {
    // Rust's `A..=B` means the same.
    text.trim_start_matches('=').trim().parse().ok()
}
