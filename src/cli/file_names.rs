//! Names for the files of seeds, frames and pens.

use std::path::{Path, PathBuf};

use crate::{drawing::Pen, random::Seed};

/// In a file's name, these stand for the seed and for the number of a frame.
pub(crate) const SEED_MARK: &str = "{seed}";
pub(super) const FRAME_MARK: &str = "{frame}";

/// The most characters that a pen's name adds to a file's.
const LONGEST_PEN_NAME: usize = 30;

/// What a sketch's files are called if nobody says: `roots-{seed}`.
pub(crate) fn default_stem(sketch_name: &str) -> String {
    // The name is made safe for a file in the same way as a seed.
    let safe_name = Seed::from(sketch_name).file_name();
    format!("{safe_name}-{SEED_MARK}")
}

/// `out.svg` as `out-2-red.svg`.
pub(super) fn for_pen(path: &Path, number: usize, pen: &Pen) -> PathBuf {
    let mut words = String::new();
    for word in pen.name().split(|c: char| !c.is_alphanumeric()) {
        if !word.is_empty() {
            words.push('-');
            words.push_str(word);
        }
    }
    let words: String = words.chars().take(LONGEST_PEN_NAME).collect();
    let stem = path.file_stem().unwrap_or_default().display();
    let extension = path.extension().unwrap_or_default().display();
    path.with_file_name(format!("{stem}-{number}{words}.{extension}"))
}

pub(super) fn has_mark(path: &Path, mark: &str) -> bool {
    path.file_name()
        .is_some_and(|name| name.to_string_lossy().contains(mark))
}

/// `out.svg` as `out-{seed}.svg`, unless the name has that mark already.
pub(super) fn with_mark(path: &Path, mark: &str) -> PathBuf {
    match path.file_stem().zip(path.extension()) {
        Some((stem, extension)) if !has_mark(path, mark) => {
            let name = format!("{}-{mark}.{}", stem.display(), extension.display());
            path.with_file_name(name)
        }
        _ => path.into(),
    }
}

/// Puts the seed in place of its mark.
pub(super) fn for_seed(pattern: &Path, seed: &Seed) -> PathBuf {
    replace_mark(pattern, SEED_MARK, &seed.file_name())
}

/// Puts the seed and the frame's number in place of their marks.
pub(super) fn for_frame(pattern: &Path, seed: &Seed, number: &str) -> PathBuf {
    replace_mark(&for_seed(pattern, seed), FRAME_MARK, number)
}

fn replace_mark(pattern: &Path, mark: &str, text: &str) -> PathBuf {
    match pattern.file_name().and_then(|name| name.to_str()) {
        Some(name) if name.contains(mark) => pattern.with_file_name(name.replace(mark, text)),
        _ => pattern.into(),
    }
}
