//! Many pictures at once: a range of seeds, or the frames of a sweep.

use std::{collections::BTreeSet, ops::RangeInclusive, path::PathBuf, process::ExitCode};

use rayon::prelude::*;

use super::{
    Rendered, Sketch,
    console::{count_bar, finish, remark},
    job::Job,
    outputs::Outputs,
    render, sheet,
    summary::Summary,
};
use crate::{
    Error, Result,
    drawing::Drawing,
    format::{self, Animation},
    random::Seed,
};

const MAX_SEEDS: u64 = 100_000;
/// Beyond this the pictures on a sheet are too small to judge.
const MAX_ON_A_SHEET: usize = 400;

fn parse_range(text: &str) -> Result<RangeInclusive<u64>> {
    let refuse = |reason: String| Err(Error::invalid("seeds", reason));
    let number = |text: &str| text.trim_start_matches('=').trim().parse::<u64>().ok();
    match text
        .split_once("..")
        .and_then(|(first, last)| number(first).zip(number(last)))
    {
        None => refuse(format!(
            "{text:?} is not a range of whole numbers; write one like 1..12"
        )),
        Some((first, last)) if last < first => {
            refuse(format!("{text} runs backwards; write {last}..{first}"))
        }
        Some((first, last)) if last - first >= MAX_SEEDS => {
            refuse(format!("{text} is more than {MAX_SEEDS} seeds; split it"))
        }
        Some((first, last)) => Ok(first..=last),
    }
}

/// Draws each seed of `range`.
pub(super) fn run_seeds<S: Sketch>(
    job: &Job<S>,
    range: &str,
    outputs: &Outputs,
) -> Result<ExitCode> {
    let seeds: Vec<Seed> = parse_range(range)?.map(Seed::from).collect();
    let items = seeds.iter().map(|seed| Item {
        title: format!("seed {seed}"),
        label: seed.to_string(),
        paths: outputs.paths(seed),
    });
    let batch = Batch {
        items: items.collect(),
        flag: "seeds",
        outputs,
        films: Vec::new(),
    };
    batch.check()?;
    batch.run(&|i| render(&job.params.sketch, &seeds[i], &job.params.setup))
}

/// One picture: its names in messages and on a sheet, and its files.
pub(super) struct Item {
    pub title: String,
    pub label: String,
    pub paths: Vec<PathBuf>,
}

pub(super) struct Batch<'a> {
    pub items: Vec<Item>,
    /// The flag that says how many there are.
    pub flag: &'static str,
    pub outputs: &'a Outputs,
    pub films: Vec<(PathBuf, Animation)>,
}

impl Batch<'_> {
    pub fn check(&self) -> Result {
        let Some(sheet) = &self.outputs.sheet else {
            return Ok(());
        };
        if self.items.len() > MAX_ON_A_SHEET {
            return Err(Error::invalid(
                self.flag,
                format!(
                    "that is more than {MAX_ON_A_SHEET} {} on a sheet; split it",
                    self.flag
                ),
            ));
        }
        let twin = self
            .items
            .iter()
            .find(|item| item.paths.contains(sheet))
            .map(|item| item.title.as_str());
        match twin.or(self
            .films
            .iter()
            .any(|(path, _)| path == sheet)
            .then_some("the animation"))
        {
            Some(title) => Err(Error::invalid(
                "sheet",
                format!("has the name of the file for {title}; choose another"),
            )),
            None => Ok(()),
        }
    }

    /// If one picture fails, the files already finished stay.
    pub fn run(&self, draw: &(dyn Fn(usize) -> Result<Rendered> + Sync)) -> Result<ExitCode> {
        let outputs = self.outputs;
        let bar = count_bar(self.items.len(), self.flag);
        let one = |i: usize| {
            let rendered = draw(i)?;
            let mut summary =
                outputs.save_as(&rendered.drawing, &self.items[i].paths, rendered.warnings)?;
            summary.before = rendered.optimized.map(|(_, before)| before);
            bar.inc(1);
            Ok((
                summary,
                (outputs.sheet.is_some() || !self.films.is_empty()).then_some(rendered.drawing),
            ))
        };
        let done: std::result::Result<(Vec<Summary>, Vec<Option<Drawing>>), _> =
            (0..self.items.len())
                .into_par_iter()
                .map(|i| one(i).map_err(|error: Error| (i, error)))
                .collect();
        bar.finish_and_clear();
        let (summaries, drawings) = done.map_err(|(i, error)| {
            remark(&format!("the batch stopped at {}", self.items[i].title));
            error
        })?;

        let (mut told, mut report) = (BTreeSet::new(), Vec::new());
        for (Item { title, .. }, summary) in self.items.iter().zip(&summaries) {
            for warning in summary
                .warnings
                .iter()
                .filter(|&warning| told.insert(warning))
            {
                remark(&format!("warning: {title}: {warning}"));
            }
            report.push(format!("{title}: {}", summary.row()));
        }
        self.gather(&drawings.into_iter().flatten().collect::<Vec<_>>())?;
        let films = || self.films.iter().map(|(path, _)| path);
        report.extend(films().chain(&outputs.sheet).map(super::console::wrote));
        if outputs.json {
            let plots: Vec<_> = summaries.iter().map(Summary::json).collect();
            let sheet = outputs.sheet.as_ref().map(|path| path.to_string_lossy());
            let animations: Vec<_> = films().map(|path| path.to_string_lossy()).collect();
            report = vec![
                serde_json::json!({ "plots": plots, "sheet": sheet, "animations": animations })
                    .to_string(),
            ];
        }
        finish(&report.join("\n"))
    }

    /// Writes the files that hold every picture.
    fn gather(&self, drawings: &[Drawing]) -> Result {
        let options = &self.outputs.options;
        self.films
            .iter()
            .try_for_each(|(path, animation)| animation.save(drawings, path, options))?;
        let Some(path) = &self.outputs.sheet else {
            return Ok(());
        };
        let sheet = sheet::compose(
            &self
                .items
                .iter()
                .map(|item| item.label.as_str())
                .zip(drawings)
                .collect::<Vec<_>>(),
        )?;
        let dpi = options
            .dpi
            .unwrap_or_else(|| format::dpi_for(sheet.page(), sheet::LONGEST_PIXELS));
        format::save(
            &sheet,
            path,
            &format::Options {
                dpi: Some(dpi),
                ..options.clone()
            },
        )
    }
}
