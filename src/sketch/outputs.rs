//! Where the results go.

use std::{
    borrow::Cow,
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::ArgMatches;

use super::{
    Rendered, Setup, console,
    file_names::{FRAME_MARK, SEED_MARK, fill_in, for_pen, has_mark, numbered, replaced},
    flags::given,
    summary::Summary,
};
use crate::{
    Error, Result,
    drawing::{Drawing, Pen, parse_number},
    format::{self, Animation, Format},
    geom::Lines,
    machine::Machine,
    random::Seed,
};

const DEFAULT_FOLDER: &str = "plots";

pub(crate) struct Outputs {
    patterns: Vec<PathBuf>,
    /// The animations of a sweep.
    films: Vec<PathBuf>,
    /// The stem of the files in the default folder, if no others were named.
    default_stem: Option<String>,
    /// The file that the recipe came from, which a default name must not replace.
    source: Option<PathBuf>,
    stdout: bool,
    pub(super) sheet: Option<PathBuf>,
    pub(super) json: bool,
    pub(super) options: format::Options,
    /// The machine whose time the optimiser saves.
    optimized_for: Machine,
    per_pen: bool,
    /// The files that were read, none of which may be replaced.
    inputs: Vec<PathBuf>,
    /// Lines that are drawn over the picture, and count for nothing in the summary.
    pub overlay: Option<(Pen, Lines)>,
}

impl Outputs {
    /// As [`new`](Self::new), for a picture that is drawn to `setup`.
    pub fn for_setup(stem: &str, setup: &Setup, seed: &Seed, matches: &ArgMatches) -> Result<Self> {
        let outputs = Self::new(Some(stem), setup.file_options(), seed, matches)?;
        format::pixel_size(setup.sheet()?.0, &outputs.options)?;
        Ok(outputs)
    }

    /// Refuses what could not be written, before anything is drawn. `stem` names the default files.
    pub fn new(
        stem: Option<&str>,
        options: format::Options,
        seed: &Seed,
        matches: &ArgMatches,
    ) -> Result<Self> {
        let path = |name: &str| matches.try_get_one::<PathBuf>(name).ok().flatten().cloned();
        let named = matches
            .get_many::<PathBuf>("output")
            .into_iter()
            .flatten()
            .cloned();
        let (dashes, mut patterns): (Vec<_>, Vec<_>) =
            named.partition(|path| path == Path::new("-"));
        let (stdout, sheet) = (!dashes.is_empty(), path("sheet"));
        let mark = [("seeds", SEED_MARK), ("sweep", FRAME_MARK)]
            .into_iter()
            .find(|(flag, _)| given(matches, flag).is_some());
        let mut films = Vec::new();
        if let Some((_, mark)) = mark {
            if stdout {
                return Err(Error::invalid(
                    "output",
                    "a batch cannot go to standard output; name a file",
                ));
            }
            let is_film = |path: &mut PathBuf| {
                mark == FRAME_MARK && Animation::is_named_by(path) && !has_mark(path, mark)
            };
            films.extend(patterns.extract_if(.., is_film));
            patterns = patterns
                .into_iter()
                .map(|path| numbered(path, mark))
                .collect();
        }
        patterns
            .iter()
            .try_for_each(|pattern| Format::of(pattern).map(drop))?;
        patterns
            .iter()
            .chain(&films)
            .try_for_each(|pattern| format::check_writable(&fill_in(pattern, seed)))?;
        if let Some(sheet) = &sheet {
            Format::of(sheet).map_err(|error| Error::invalid("sheet", error.reason()))?;
            format::check_writable(sheet)?;
        }

        let dpi = given(matches, "dpi")
            .map(parse_number)
            .transpose()
            .map_err(|why| Error::invalid("dpi", why))?;
        let is_on = |name: &str| matches.try_get_one(name).is_ok_and(|on| on == Some(&true));
        if stdout && is_on("per_pen") {
            return Err(Error::invalid(
                "per_pen",
                "writes several files, so it cannot go to standard output",
            ));
        }
        let outputs = Self {
            default_stem: stem
                .filter(|_| patterns.is_empty() && films.is_empty() && !stdout && sheet.is_none())
                .map(Into::into),
            source: path("from").and_then(|path| fs::canonicalize(path).ok()),
            patterns,
            films,
            stdout,
            sheet,
            json: is_on("json"),
            optimized_for: options.machine.clone(),
            options: format::Options { dpi, ..options },
            per_pen: is_on("per_pen"),
            inputs: inputs(matches),
            overlay: None,
        };
        let named = outputs.patterns.iter().filter(|_| !outputs.per_pen);
        named
            .chain(&outputs.sheet)
            .try_for_each(|path| outputs.spare_inputs(path))?;
        Ok(outputs)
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
        !self.stdout
            && self
                .patterns
                .iter()
                .all(|path| Format::of(path).is_ok_and(|own| own == format))
    }

    /// The files of one seed.
    pub(super) fn paths(&self, seed: &Seed) -> Vec<PathBuf> {
        let Some(stem) = &self.default_stem else {
            return self
                .patterns
                .iter()
                .map(|pattern| fill_in(pattern, seed))
                .collect();
        };
        let pair = |suffix: &str| {
            ["svg", "png"].map(|end| {
                fill_in(
                    &Path::new(DEFAULT_FOLDER).join(format!("{stem}{suffix}.{end}")),
                    seed,
                )
            })
        };
        let usual = pair("");
        if self.source.is_none() || fs::canonicalize(&usual[0]).ok() != self.source {
            return usual.into();
        }
        let mut variations = (2..).map(|number| pair(&format!(".{number}")));
        variations
            .find(|paths| paths.iter().all(|path| !path.exists()))
            .unwrap_or(usual)
            .into()
    }

    /// The files of one frame of a sweep of the parameter `name`.
    pub(super) fn frame_paths(&self, seed: &Seed, name: &str, number: &str) -> Vec<PathBuf> {
        let usual = self.default_path(&format!("-{name}-{FRAME_MARK}.svg"));
        self.patterns
            .iter()
            .chain(&usual)
            .map(|pattern| replaced(&fill_in(pattern, seed), FRAME_MARK, number))
            .collect()
    }

    /// The animations of that sweep.
    pub(super) fn films(&self, seed: &Seed, name: &str) -> Vec<PathBuf> {
        self.films
            .iter()
            .chain(&self.default_path(&format!("-{name}.png")))
            .map(|pattern| fill_in(pattern, seed))
            .collect()
    }

    fn default_path(&self, ending: &str) -> Option<PathBuf> {
        self.default_stem
            .as_ref()
            .map(|stem| Path::new(DEFAULT_FOLDER).join(format!("{stem}{ending}")))
    }

    /// Writes one seed's files.
    pub fn save(&self, drawing: &Drawing, seed: &Seed, warnings: Vec<String>) -> Result<Summary> {
        self.save_as(drawing, &self.paths(seed), warnings)
    }

    pub(super) fn save_as(
        &self,
        drawing: &Drawing,
        paths: &[PathBuf],
        mut warnings: Vec<String>,
    ) -> Result<Summary> {
        if self.default_stem.is_some() {
            let failed = |source| Error::Io {
                action: "make the folder",
                path: DEFAULT_FOLDER.into(),
                source,
            };
            fs::create_dir_all(DEFAULT_FOLDER).map_err(failed)?;
        }
        let mut whole = Cow::Borrowed(drawing);
        if let Some((pen, lines)) = &self.overlay {
            whole.to_mut().add(pen, lines);
        }
        let layers = whole.layers().iter().enumerate().filter(|_| self.per_pen);
        let parts: Vec<_> = layers
            .map(|(i, layer)| (i + 1, layer.pen(), whole.only(|place| place == i)))
            .collect();
        let mut files: Vec<(PathBuf, &Drawing)> = Vec::new();
        for path in paths {
            files.extend(
                parts
                    .iter()
                    .map(|(number, pen, part)| (for_pen(path, *number, pen), part)),
            );
            files.extend(parts.is_empty().then(|| (path.clone(), &*whole)));
            warnings.extend(self.machine_notes(path, drawing));
        }
        warnings.extend(self.options.machine.warnings());
        files
            .iter()
            .try_for_each(|(path, _)| self.spare_inputs(path))?;
        format::save_all(&files, &self.options)?;
        let machines = self.machines_for(paths);
        let mut summary = Summary::new(drawing, &machines[0], warnings);
        for other in &machines[1..] {
            summary.add_time_on(other, drawing);
        }
        summary.paths = files.into_iter().map(|(path, _)| path).collect();
        Ok(summary)
    }

    /// The machines that would plot these files, each once. There is at least one.
    fn machines_for(&self, paths: &[PathBuf]) -> Vec<Machine> {
        let chosen = &self.options.machine;
        let formats = paths.iter().filter_map(|path| Format::of(path).ok());
        let mut machines: Vec<Machine> = formats
            .chain(self.stdout.then_some(Format::Svg))
            .filter(|&format| format != Format::Png)
            .map(|format| format.machine(chosen).unwrap_or_else(|| chosen.clone()))
            .collect();
        if machines.is_empty() {
            machines.push(chosen.clone());
        }
        machines.sort_by_key(|machine| (machine != chosen, machine.name().to_owned()));
        machines.dedup();
        machines
    }

    /// The machine that the files are for, which the caller is to optimise for. A sketch cannot:
    /// its recipe names its machine, and gives the same strokes whichever files are written.
    pub fn optimize_for_files(&mut self) -> Machine {
        self.optimized_for = self.machines_for(&self.patterns).remove(0);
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

    /// Writes a single picture, and tells the user about it.
    pub fn deliver(&self, rendered: Rendered, seed: &Seed) -> Result<ExitCode> {
        console::warn(&rendered.warnings);
        let (saved, retraced) = rayon::join(
            || self.save(&rendered.drawing, seed, rendered.warnings.clone()),
            || rendered.retraced(&self.optimized_for),
        );
        let mut summary = saved?;
        // Times on two different machines cannot be compared.
        if summary.machine == self.optimized_for {
            summary.before = rendered.optimized.map(|(_, before)| before);
            summary.retraced = retraced;
        }
        console::warn(&summary.warnings[rendered.warnings.len()..]);
        let report = if self.json {
            summary.json().to_string()
        } else {
            summary.text()
        };
        if self.stdout {
            console::remark(&report);
            return console::finish(format::to_svg(&rendered.drawing)?.trim_end());
        }
        console::finish(&report)
    }
}

/// The files that the command reads, and those that a parameter names, such as a traced silhouette.
fn inputs(matches: &ArgMatches) -> Vec<PathBuf> {
    let texts = matches.ids().filter_map(|id| given(matches, id.as_str()));
    let names = texts
        .flat_map(|text| text.split(',').map(str::trim).chain([text]))
        .map(Path::new);
    let files = ["input", "other"]
        .into_iter()
        .filter_map(|id| matches.try_get_one::<PathBuf>(id).ok().flatten());
    names
        .chain(files.map(PathBuf::as_path))
        .filter_map(|path| fs::canonicalize(path).ok())
        .collect()
}
