//! Names for the files of seeds, frames and pens.

use std::path::{Path, PathBuf};

use crate::{drawing::Pen, random::Seed};

/// In a file's name, these stand for the seed and for the number of a frame.
pub(super) const SEED_MARK: &str = "{seed}";
pub(super) const FRAME_MARK: &str = "{frame}";

/// `out.svg` as `out-2-red.svg`.
pub(super) fn for_pen(path: &Path, number: usize, pen: &Pen) -> PathBuf {
    let words = pen
        .name()
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    let name: String = words
        .flat_map(|word| ['-'].into_iter().chain(word.chars()))
        .take(30)
        .collect();
    let [stem, end] =
        [path.file_stem(), path.extension()].map(|part| part.unwrap_or_default().display());
    path.with_file_name(format!("{stem}-{number}{name}.{end}"))
}

pub(super) fn has_mark(path: &Path, mark: &str) -> bool {
    path.file_name()
        .is_some_and(|name| name.to_string_lossy().contains(mark))
}

/// `out.svg` as `out-{seed}.svg`, unless the name has that mark already.
pub(super) fn numbered(path: PathBuf, mark: &str) -> PathBuf {
    match (path.file_stem(), path.extension()) {
        (Some(stem), Some(end)) if !has_mark(&path, mark) => {
            path.with_file_name(format!("{}-{mark}.{}", stem.display(), end.display()))
        }
        _ => path,
    }
}

pub(super) fn fill_in(pattern: &Path, seed: &Seed) -> PathBuf {
    replaced(pattern, SEED_MARK, &seed.file_name())
}

pub(super) fn replaced(pattern: &Path, mark: &str, text: &str) -> PathBuf {
    match pattern.file_name().and_then(|name| name.to_str()) {
        Some(name) if name.contains(mark) => pattern.with_file_name(name.replace(mark, text)),
        _ => pattern.into(),
    }
}
