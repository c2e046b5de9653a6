//! The cookbook's files, and which of them are out of date.

use std::{
    fs,
    path::{Path, PathBuf},
};

use inkcap::{Error, Result};

use crate::{markdown, recipe::Chapter, thumbnail};

/// A file that is not as it should be.
struct Change {
    path: PathBuf,
    /// What it should hold, or `None` if it should go.
    bytes: Option<Vec<u8>>,
}

/// Brings the files up to date, and names each that changed.
pub fn write(chapters: &[Chapter]) -> Result {
    fs::create_dir_all(picture_folder()).map_err(Error::custom)?;
    for Change { path, bytes } in changes(chapters)? {
        let outcome = match bytes {
            Some(bytes) => fs::write(&path, bytes),
            None => fs::remove_file(&path),
        };
        outcome.map_err(|error| Error::custom(format!("{}: {error}", path.display())))?;
        println!("{}", path.display());
    }
    Ok(())
}

/// The files that [`write`] would change.
#[cfg(test)]
pub fn stale_files(chapters: &[Chapter]) -> Result<Vec<PathBuf>> {
    let mut stale: Vec<_> = changes(chapters)?.into_iter().map(|it| it.path).collect();
    // The published package leaves the pictures out.
    if root().join("Cargo.toml.orig").exists() {
        stale.retain(|path| !path.starts_with(picture_folder()));
    }
    Ok(stale)
}

fn changes(chapters: &[Chapter]) -> Result<Vec<Change>> {
    let mut changes = picture_changes(chapters)?;
    let path = root().join("docs/cookbook.md");
    let text = markdown::page(chapters)?;
    let stored = fs::read_to_string(&path).unwrap_or_default();
    // Compared by lines, since a checkout may have changed their endings.
    if !stored.lines().eq(text.lines()) {
        let bytes = Some(text.into_bytes());
        changes.push(Change { path, bytes });
    }
    Ok(changes)
}

fn picture_changes(chapters: &[Chapter]) -> Result<Vec<Change>> {
    let mut changes = Vec::new();
    let mut unused = stored_pictures();
    for recipe in chapters.iter().flat_map(|chapter| chapter.recipes) {
        let rendered = recipe.render()?;
        // A reader who copies a recipe should not be met by a warning.
        if let Some(warning) = rendered.warnings.first() {
            return Err(Error::custom(format!("{}: {warning}", recipe.name())));
        }
        let path = picture_folder().join(recipe.picture_name());
        unused.retain(|stored| *stored != path);
        let picture = thumbnail::draw(&rendered.drawing)?;
        if !thumbnail::look_alike(&picture, &fs::read(&path).unwrap_or_default()) {
            let bytes = Some(picture);
            changes.push(Change { path, bytes });
        }
    }
    changes.extend(unused.into_iter().map(|path| Change { path, bytes: None }));
    Ok(changes)
}

fn stored_pictures() -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(picture_folder()) else {
        return Vec::new();
    };
    let paths = entries.flatten().map(|entry| entry.path());
    paths
        .filter(|path| path.extension().is_some_and(|it| it == "png"))
        .collect()
}

fn picture_folder() -> PathBuf {
    root().join("docs/cookbook")
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
