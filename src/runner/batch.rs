//! Many pictures at once, in parallel: a range of seeds, or the frames of a sweep.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    process::ExitCode,
};

use rayon::prelude::*;
use serde_json::json;

use super::sheet;
use crate::{
    Error, Result,
    cli::{console, outputs::Outputs, summary::Summary},
    drawing::Drawing,
    format::{self, Animation},
    sketch::Rendered,
};

/// Beyond this the pictures on a sheet are too small to judge.
const MAX_ON_A_SHEET: usize = 400;

/// Draws the picture of a given number, counted from 0.
type Draw<'a> = &'a (dyn Fn(usize) -> Result<Rendered> + Sync);

pub(super) struct Batch<'a> {
    pub items: Vec<Item>,
    /// The flag that says how many there are.
    pub flag: &'static str,
    pub outputs: &'a Outputs,
    pub films: Vec<Film>,
}

/// One picture.
pub(super) struct Item {
    /// Its name in messages.
    pub title: String,
    /// Its name on a sheet.
    pub label: String,
    pub paths: Vec<PathBuf>,
}

/// An animation of all the pictures.
pub(super) struct Film {
    pub path: PathBuf,
    pub animation: Animation,
}

/// A picture whose own files have been written.
struct Finished {
    summary: Summary,
    /// Kept only if a sheet or an animation needs it.
    drawing: Option<Drawing>,
}

impl Batch<'_> {
    /// Refuses a sheet that could not be made, before anything is drawn.
    pub fn check(&self) -> Result {
        let Some(sheet) = self.sheet() else {
            return Ok(());
        };
        let flag = self.flag;
        if self.items.len() > MAX_ON_A_SHEET {
            let reason = format!("that is more than {MAX_ON_A_SHEET} {flag} on a sheet; split it");
            return Err(Error::invalid(flag, reason));
        }
        if let Some(title) = self.owner_of(sheet) {
            let reason = format!("has the name of the file for {title}; choose another");
            return Err(Error::invalid("sheet", reason));
        }
        Ok(())
    }

    /// Draws and writes every picture, and reports. If one fails, the files already finished stay.
    pub fn run(&self, draw: Draw) -> Result<ExitCode> {
        let mut summaries = Vec::new();
        let mut drawings = Vec::new();
        for finished in self.finish_all(draw)? {
            summaries.push(finished.summary);
            drawings.extend(finished.drawing);
        }
        self.warn_once_each(&summaries);

        for film in &self.films {
            film.animation
                .save(&drawings, &film.path, &self.outputs.options)?;
        }
        if let Some(path) = self.sheet() {
            self.save_sheet(&drawings, path)?;
        }

        let report = if self.outputs.json {
            self.json_report(&summaries)
        } else {
            self.text_report(&summaries)
        };
        console::finish(&report)
    }

    fn sheet(&self) -> Option<&PathBuf> {
        self.outputs.destinations.sheet.as_ref()
    }

    /// What is to be written to `path`, if anything.
    fn owner_of(&self, path: &PathBuf) -> Option<&str> {
        if let Some(item) = self.items.iter().find(|item| item.paths.contains(path)) {
            return Some(&item.title);
        }
        let is_film = self.films.iter().any(|film| film.path == *path);
        is_film.then_some("the animation")
    }

    fn finish_all(&self, draw: Draw) -> Result<Vec<Finished>> {
        let bar = console::count_bar(self.items.len(), self.flag);
        let finished: std::result::Result<_, (usize, Error)> = (0..self.items.len())
            .into_par_iter()
            .map(|i| self.finish_one(i, draw).map_err(|error| (i, error)))
            .inspect(|_| bar.inc(1))
            .collect();
        bar.finish_and_clear();
        finished.map_err(|(i, error)| {
            console::remark(&format!("the batch stopped at {}", self.items[i].title));
            error
        })
    }

    fn finish_one(&self, i: usize, draw: Draw) -> Result<Finished> {
        let rendered = draw(i)?;
        let summary = self
            .outputs
            .save_rendered(&rendered, &self.items[i].paths)?;
        let is_needed = self.sheet().is_some() || !self.films.is_empty();
        Ok(Finished {
            summary,
            drawing: is_needed.then_some(rendered.drawing),
        })
    }

    /// Gives each warning for the first picture that has it.
    fn warn_once_each(&self, summaries: &[Summary]) {
        let mut told = BTreeSet::new();
        for (item, summary) in self.items.iter().zip(summaries) {
            for warning in &summary.warnings {
                if told.insert(warning) {
                    console::warn(&[format!("{}: {warning}", item.title)]);
                }
            }
        }
    }

    fn save_sheet(&self, drawings: &[Drawing], path: &Path) -> Result {
        let labels: Vec<&str> = self.items.iter().map(|item| &*item.label).collect();
        let sheet = sheet::compose(drawings, &labels)?;
        let mut options = self.outputs.options.clone();
        if options.dpi.is_none() {
            options.dpi = Some(format::dpi_for(sheet.page(), sheet::LONGEST_PIXELS));
        }
        format::save(&sheet, path, &options)
    }

    fn text_report(&self, summaries: &[Summary]) -> String {
        let mut lines = Vec::new();
        for (item, summary) in self.items.iter().zip(summaries) {
            lines.push(format!("{}: {}", item.title, summary.row()));
        }
        lines.extend(self.films.iter().map(|film| console::wrote(&film.path)));
        lines.extend(self.sheet().map(console::wrote));
        lines.join("\n")
    }

    fn json_report(&self, summaries: &[Summary]) -> String {
        let plots: Vec<_> = summaries.iter().map(Summary::json).collect();
        let sheet = self.sheet().map(|path| path.to_string_lossy());
        let films = self.films.iter();
        let animations: Vec<_> = films.map(|film| film.path.to_string_lossy()).collect();
        json!({ "plots": plots, "sheet": sheet, "animations": animations }).to_string()
    }
}
