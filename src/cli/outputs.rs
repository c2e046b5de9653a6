//! Writing a picture's files, and telling the user about them.

use std::{
    borrow::Cow,
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::ArgMatches;

use super::{
    console,
    destinations::Destinations,
    file_names::for_pen,
    flags::{given, given_path, is_on},
    summary::Summary,
};
use crate::{
    Error, Result,
    drawing::{Drawing, Pen, parse_number},
    format::{self, Format},
    geom::Lines,
    machine::Machine,
    parallel,
    random::Seed,
    sketch::{Rendered, Setup},
};

/// What a command is to write, where, and how.
pub(crate) struct Outputs {
    pub destinations: Destinations,
    pub options: format::Options,
    /// Whether the report is JSON.
    pub json: bool,
    /// Lines that are drawn over the picture, and count for nothing in the summary.
    pub overlay: Option<(Pen, Lines)>,
    per_pen: bool,
    /// The machine whose time the optimiser saves.
    optimized_for: Machine,
    /// The files that were read, none of which may be replaced.
    inputs: Vec<PathBuf>,
}

impl Outputs {
    /// As [`new`](Self::new), for a picture that is drawn to `setup`.
    pub fn for_setup(stem: &str, setup: &Setup, seed: &Seed, matches: &ArgMatches) -> Result<Self> {
        let outputs = Self::new(Some(stem), setup.file_options(), seed, matches)?;
        // The page is known already, so a preview that would be too large can be refused now.
        format::pixel_size(setup.layout()?.page, &outputs.options)?;
        Ok(outputs)
    }

    /// Refuses what could not be written, before anything is drawn. `stem` names the default files.
    pub fn new(
        stem: Option<&str>,
        mut options: format::Options,
        seed: &Seed,
        matches: &ArgMatches,
    ) -> Result<Self> {
        let destinations = Destinations::read(stem, matches)?;
        destinations.check(seed)?;
        if let Some(text) = given(matches, "dpi") {
            let dpi = parse_number(text).map_err(|reason| Error::invalid("dpi", reason))?;
            options.dpi = Some(dpi);
        }
        let outputs = Self {
            destinations,
            optimized_for: options.machine.clone(),
            options,
            json: is_on(matches, "json"),
            overlay: None,
            per_pen: is_on(matches, "per_pen"),
            inputs: inputs(matches),
        };
        outputs.check()?;
        Ok(outputs)
    }

    fn check(&self) -> Result {
        if self.per_pen && self.destinations.stdout {
            let reason = "writes several files, so it cannot go to standard output";
            return Err(Error::invalid("per_pen", reason));
        }
        // With a file for each pen, the names are not known until the picture is drawn.
        if !self.per_pen {
            for path in &self.destinations.patterns {
                self.spare_inputs(path)?;
            }
        }
        match &self.destinations.sheet {
            Some(sheet) => self.spare_inputs(sheet),
            None => Ok(()),
        }
    }

    fn spare_inputs(&self, output: &Path) -> Result {
        if fs::canonicalize(output).is_ok_and(|output| self.inputs.contains(&output)) {
            let reason = format!(
                "{} is also an input, and would be lost; choose another name",
                output.display()
            );
            return Err(Error::invalid("output", reason));
        }
        Ok(())
    }

    /// Whether everything that is written is a file of this format.
    pub fn are_all(&self, format: Format) -> bool {
        let mut paths = self.destinations.patterns.iter();
        !self.destinations.stdout && paths.all(|path| Format::of(path).ok() == Some(format))
    }

    /// Writes a single picture, and tells the user about it.
    pub fn deliver(&self, rendered: Rendered, seed: &Seed) -> Result<ExitCode> {
        console::warn(&rendered.warnings);
        let (saved, retraced) = parallel::join(
            || self.save_rendered(&rendered, &self.destinations.paths(seed)),
            || rendered.retraced(&self.optimized_for),
        );
        let mut summary = saved?;
        if self.is_comparable(&summary) {
            summary.retraced = retraced;
        }
        // Saving adds its own warnings after the picture's.
        console::warn(&summary.warnings[rendered.warnings.len()..]);

        let report = if self.json {
            summary.json().to_string()
        } else {
            summary.text()
        };
        if self.destinations.stdout {
            console::remark(&report);
            return console::finish(
                format::to_svg_for(&rendered.drawing, &self.options.machine)?.trim_end(),
            );
        }
        console::finish(&report)
    }

    /// Writes one seed's files.
    pub fn save(&self, drawing: &Drawing, seed: &Seed, warnings: Vec<String>) -> Result<Summary> {
        self.save_as(drawing, &self.destinations.paths(seed), warnings)
    }

    /// Writes a picture to `paths`. The summary says what optimising saved.
    pub fn save_rendered(&self, rendered: &Rendered, paths: &[PathBuf]) -> Result<Summary> {
        let mut summary = self.save_as(&rendered.drawing, paths, rendered.warnings.clone())?;
        if self.is_comparable(&summary) {
            summary.before = rendered.before();
        }
        Ok(summary)
    }

    /// Whether the summary's times and the optimiser's are on the same machine.
    fn is_comparable(&self, summary: &Summary) -> bool {
        summary.machine == self.optimized_for
    }

    fn save_as(
        &self,
        drawing: &Drawing,
        paths: &[PathBuf],
        mut warnings: Vec<String>,
    ) -> Result<Summary> {
        let written = self.write(drawing, paths)?;
        for path in paths {
            warnings.extend(self.machine_notes(path, drawing));
        }
        warnings.extend(self.options.machine.warnings());

        let machines = self.machines_for(paths);
        let mut summary = Summary::new(drawing, &machines[0], warnings);
        for other in &machines[1..] {
            summary.add_time_on(other, drawing);
        }
        summary.paths = written;
        Ok(summary)
    }

    /// Writes the files, all or none, and gives their names.
    fn write(&self, drawing: &Drawing, paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
        self.destinations.make_folder()?;
        let mut whole = Cow::Borrowed(drawing);
        if let Some((pen, lines)) = &self.overlay {
            whole.to_mut().add(pen, lines);
        }
        let parts = if self.per_pen {
            each_layer_alone(&whole)
        } else {
            Vec::new()
        };

        let mut files: Vec<(PathBuf, &Drawing)> = Vec::new();
        for path in paths {
            // An empty page has no pens, and still gets its file.
            if parts.is_empty() {
                files.push((path.clone(), &whole));
            }
            for (i, part) in parts.iter().enumerate() {
                files.push((for_pen(path, i + 1, whole.layers()[i].pen()), part));
            }
        }
        for (path, _) in &files {
            self.spare_inputs(path)?;
        }
        format::save_all(&files, &self.options)?;
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }

    /// The machines that would plot these files, each once. There is at least one.
    fn machines_for(&self, paths: &[PathBuf]) -> Vec<Machine> {
        let chosen = &self.options.machine;
        let formats = paths.iter().filter_map(|path| Format::of(path).ok());
        let mut machines: Vec<Machine> = formats
            .chain(self.destinations.stdout.then_some(Format::Svg))
            // Nothing plots a preview.
            .filter(|&format| format != Format::Png)
            .map(|format| format.machine(chosen).unwrap_or_else(|| chosen.clone()))
            .collect();
        if machines.is_empty() {
            machines.push(chosen.clone());
        }
        // The chosen machine comes first.
        machines.sort_by_key(|machine| (machine != chosen, machine.name().to_owned()));
        machines.dedup();
        machines
    }

    /// The machine that the files are for, which the caller is to optimise for. A sketch cannot:
    /// its recipe names its machine, and gives the same strokes whichever files are written.
    pub fn optimize_for_files(&mut self) -> Machine {
        self.optimized_for = self.machines_for(&self.destinations.patterns).remove(0);
        self.optimized_for.clone()
    }

    /// What the user may not expect of a file of machine commands.
    fn machine_notes(&self, path: &Path, drawing: &Drawing) -> Vec<String> {
        let chosen = &self.options.machine;
        let format = Format::of(path).ok();
        let Some(machine) = format.and_then(|format| format.machine(chosen)) else {
            return Vec::new();
        };
        let mut notes = Vec::new();
        if machine != *chosen {
            let kind = path.extension().unwrap_or_default().display();
            let name = machine.name();
            notes.push(format!(
                "the .{kind} file is for {name}; --machine chooses another"
            ));
        }
        notes.extend(machine.placement_notes(drawing));
        notes
    }
}

fn each_layer_alone(drawing: &Drawing) -> Vec<Drawing> {
    (0..drawing.layers().len())
        .map(|wanted| drawing.only(|place| place == wanted))
        .collect()
}

/// The files that the command reads, and any that a parameter names, alone or in a list.
fn inputs(matches: &ArgMatches) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    paths.extend(given_path(matches, "input"));
    paths.extend(given_path(matches, "other"));
    for text in matches.ids().filter_map(|id| given(matches, id.as_str())) {
        paths.push(Path::new(text));
        paths.extend(text.split(',').map(|item| Path::new(item.trim())));
    }
    paths
        .into_iter()
        .filter_map(|path| fs::canonicalize(path).ok())
        .collect()
}
