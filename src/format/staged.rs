//! Writing files whole or not at all.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

use crate::{Error, Result};

/// The longest file name that common file systems take, in bytes.
const MAX_NAME_BYTES: usize = 255;

/// A temporary file beside its target. Dropping it removes it.
struct Staged {
    file: NamedTempFile,
    target: PathBuf,
}

impl Staged {
    fn new(path: &Path) -> io::Result<Self> {
        // Write through a link, and leave the link in place.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        if !folder.is_dir() {
            let reason = format!("there is no folder {}; make it first", folder.display());
            return Err(io::Error::new(io::ErrorKind::NotFound, reason));
        }
        if target
            .file_name()
            .is_some_and(|name| name.len() > MAX_NAME_BYTES)
        {
            return Err(io::Error::new(
                io::ErrorKind::InvalidFilename,
                "the name is too long",
            ));
        }
        let existing = fs::metadata(&target).ok();
        match &existing {
            Some(old) if old.is_dir() => {
                return Err(io::Error::new(
                    io::ErrorKind::IsADirectory,
                    "it is a folder",
                ));
            }
            Some(old) if !old.is_file() => {
                return Err(io::Error::other("it is not an ordinary file"));
            }
            Some(old) if old.permissions().readonly() => {
                return Err(io::Error::new(
                    io::ErrorKind::PermissionDenied,
                    "it is read-only",
                ));
            }
            _ => {}
        }
        // Made by hand so that it gets an ordinary file's permissions, not a private one's.
        let file = tempfile::Builder::new()
            .prefix(".inkcap-")
            .make_in(folder, |path| fs::File::create_new(path))?;
        if let Some(old) = existing {
            file.as_file().set_permissions(old.permissions())?;
        }
        Ok(Self { file, target })
    }
}

fn write_error(path: &Path) -> impl Fn(io::Error) -> Error {
    move |source| Error::Io {
        action: "write",
        path: path.into(),
        source,
    }
}

/// Finds out, before any work is done, whether a file could be written.
pub(crate) fn check_writable(path: &Path) -> Result {
    Staged::new(path).map(drop).map_err(write_error(path))
}

/// Writes every file. None is replaced until all are complete, and on the disk if `durable`.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)], durable: bool) -> Result {
    let mut complete = Vec::new();
    for (path, bytes) in files {
        let mut staged = Staged::new(path).map_err(write_error(path))?;
        let file = staged.file.as_file_mut();
        file.write_all(bytes)
            .and_then(|()| if durable { file.sync_data() } else { Ok(()) })
            .map_err(write_error(path))?;
        complete.push((path, staged.file.into_temp_path(), staged.target));
    }
    for (path, temporary, target) in complete {
        temporary
            .persist(target)
            .map_err(|failure| write_error(path)(failure.error))?;
    }
    Ok(())
}
