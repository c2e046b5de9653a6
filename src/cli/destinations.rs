//! Where the results go: the files that the command line names, or else the default ones.

use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::ArgMatches;

use super::{
    file_names::{FRAME_MARK, SEED_MARK, for_frame, for_seed, has_mark, with_mark},
    flags::{given, given_path},
};
use crate::{
    Error, Result,
    format::{self, Animation, Format},
    random::Seed,
};

const DEFAULT_FOLDER: &str = "plots";

pub(crate) struct Destinations {
    /// The files of each picture. A name may hold marks for the seed and the frame.
    pub(super) patterns: Vec<PathBuf>,
    /// The animations of a sweep.
    films: Vec<PathBuf>,
    pub sheet: Option<PathBuf>,
    pub(super) stdout: bool,
    /// The stem of the files in the default folder, if nothing else was named.
    default_stem: Option<String>,
    /// The file that the recipe came from, which a default name must not replace.
    recipe_file: Option<PathBuf>,
}

impl Destinations {
    /// `stem` names the default files. Without one there are none.
    pub(super) fn read(stem: Option<&str>, matches: &ArgMatches) -> Result<Self> {
        let mut named = Self {
            patterns: Vec::new(),
            films: Vec::new(),
            sheet: given_path(matches, "sheet").map(Into::into),
            stdout: false,
            default_stem: None,
            recipe_file: given_path(matches, "from").and_then(|path| fs::canonicalize(path).ok()),
        };
        for path in matches.get_many::<PathBuf>("output").into_iter().flatten() {
            named.add(path, batch_mark(matches))?;
        }
        if !matches.contains_id("output") && named.sheet.is_none() {
            named.default_stem = stem.map(Into::into);
        }
        Ok(named)
    }

    /// Takes what one `-o` names. The pictures of a batch are told apart by `mark`.
    fn add(&mut self, path: &Path, mark: Option<&str>) -> Result {
        let is_stdout = path == Path::new("-");
        match mark {
            None if is_stdout => self.stdout = true,
            None => self.patterns.push(path.into()),
            Some(_) if is_stdout => {
                let reason = "a batch cannot go to standard output; name a file";
                return Err(Error::invalid("output", reason));
            }
            Some(FRAME_MARK) if Animation::is_named_by(path) && !has_mark(path, FRAME_MARK) => {
                self.films.push(path.into());
            }
            Some(mark) => self.patterns.push(with_mark(path, mark)),
        }
        Ok(())
    }

    /// Refuses a file that is of no known format, or that could not be written.
    pub(super) fn check(&self, seed: &Seed) -> Result {
        for pattern in &self.patterns {
            Format::of(pattern)?;
        }
        for pattern in self.patterns.iter().chain(&self.films) {
            format::check_writable(&for_seed(pattern, seed))?;
        }
        if let Some(sheet) = &self.sheet {
            Format::of(sheet).map_err(|error| Error::invalid("sheet", error.reason()))?;
            format::check_writable(sheet)?;
        }
        Ok(())
    }

    /// Makes the default folder, if the files go there. Any other must exist.
    pub(super) fn make_folder(&self) -> Result {
        if self.default_stem.is_none() {
            return Ok(());
        }
        fs::create_dir_all(DEFAULT_FOLDER).map_err(|source| Error::Io {
            action: "make the folder",
            path: DEFAULT_FOLDER.into(),
            source,
        })
    }

    /// The files of one seed.
    pub fn paths(&self, seed: &Seed) -> Vec<PathBuf> {
        let Some(stem) = &self.default_stem else {
            let patterns = self.patterns.iter();
            return patterns.map(|pattern| for_seed(pattern, seed)).collect();
        };
        let usual = default_files(stem, seed);
        if !usual.iter().any(|path| self.is_recipe_file(path)) {
            return usual;
        }
        // A variation takes the first free name of `roots-1.2.svg`, `roots-1.3.svg` and so on.
        (2..)
            .map(|number| default_files(&format!("{stem}.{number}"), seed))
            .find(|paths| paths.iter().all(|path| !path.exists()))
            .unwrap_or(usual)
    }

    /// The files of one frame of a sweep of the parameter `name`.
    pub fn frame_paths(&self, seed: &Seed, name: &str, number: &str) -> Vec<PathBuf> {
        let default = self.default_pattern(&format!("-{name}-{FRAME_MARK}.svg"));
        let patterns = self.patterns.iter().chain(&default);
        patterns
            .map(|pattern| for_frame(pattern, seed, number))
            .collect()
    }

    /// The animations of that sweep.
    pub fn films(&self, seed: &Seed, name: &str) -> Vec<PathBuf> {
        let default = self.default_pattern(&format!("-{name}.png"));
        let patterns = self.films.iter().chain(&default);
        patterns.map(|pattern| for_seed(pattern, seed)).collect()
    }

    fn default_pattern(&self, ending: &str) -> Option<PathBuf> {
        let stem = self.default_stem.as_ref()?;
        Some(Path::new(DEFAULT_FOLDER).join(format!("{stem}{ending}")))
    }

    fn is_recipe_file(&self, path: &Path) -> bool {
        self.recipe_file.is_some() && fs::canonicalize(path).ok() == self.recipe_file
    }
}

/// The mark that tells apart the files of this command's pictures, if it draws several.
fn batch_mark(matches: &ArgMatches) -> Option<&'static str> {
    if given(matches, "seeds").is_some() {
        Some(SEED_MARK)
    } else if given(matches, "sweep").is_some() {
        Some(FRAME_MARK)
    } else {
        None
    }
}

/// A plot and its preview in the default folder.
fn default_files(stem: &str, seed: &Seed) -> Vec<PathBuf> {
    let names = [format!("{stem}.svg"), format!("{stem}.png")];
    let paths = names.map(|name| for_seed(&Path::new(DEFAULT_FOLDER).join(name), seed));
    paths.into()
}
