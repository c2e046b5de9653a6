//! Writing files whole or not at all.

use std::{
    fs::{self, File, Metadata},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use tempfile::{NamedTempFile, TempPath};

use crate::{Error, Result};

/// The longest file name that common file systems take, in bytes.
const MAX_NAME_BYTES: usize = 255;

/// Finds out, before any work is done, whether a file could be written.
pub(crate) fn check_writable(path: &Path) -> Result {
    Staged::beside(path).map_err(write_error(path))?;
    Ok(())
}

/// Writes every file. None is replaced until all are complete, and on the disk if `durable`.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)], durable: bool) -> Result {
    let mut complete = Vec::new();
    for (path, bytes) in files {
        let staged = Staged::beside(path).map_err(write_error(path))?;
        let written = staged.write(bytes, durable).map_err(write_error(path))?;
        complete.push((path, written));
    }
    for (path, written) in complete {
        written.replace_target().map_err(write_error(path))?;
    }
    Ok(())
}

fn write_error(path: &Path) -> impl Fn(io::Error) -> Error {
    move |source| Error::Io {
        action: "write",
        path: path.into(),
        source,
    }
}

/// An empty temporary file beside its target. Dropping it removes it.
struct Staged {
    file: NamedTempFile,
    target: PathBuf,
}

impl Staged {
    fn beside(path: &Path) -> io::Result<Self> {
        // Write through a link, and leave the link in place.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let folder = existing_folder(&target)?;
        check_name(&target)?;
        let old = fs::metadata(&target).ok();
        if let Some(old) = &old {
            check_replaceable(old)?;
        }

        // Made by hand so that it gets an ordinary file's permissions, not a private one's.
        let file = tempfile::Builder::new()
            .prefix(".inkcap-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(old) = old {
            file.as_file().set_permissions(old.permissions())?;
        }
        Ok(Self { file, target })
    }

    fn write(mut self, bytes: &[u8], durable: bool) -> io::Result<Written> {
        let file = self.file.as_file_mut();
        file.write_all(bytes)?;
        if durable {
            file.sync_data()?;
        }
        Ok(Written {
            temporary: self.file.into_temp_path(),
            target: self.target,
        })
    }
}

/// A complete temporary file. It is closed, since a drawing may have more files than can be open at
/// once. Dropping it removes it.
struct Written {
    temporary: TempPath,
    target: PathBuf,
}

impl Written {
    fn replace_target(self) -> io::Result<()> {
        let renamed = self.temporary.persist(self.target);
        renamed.map_err(|failure| failure.error)
    }
}

/// The folder that `target` is to be in.
fn existing_folder(target: &Path) -> io::Result<&Path> {
    // The parent of a bare name is empty.
    let folder = match target.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    };
    if !folder.is_dir() {
        let reason = format!("there is no folder {}; make it first", folder.display());
        return Err(io::Error::new(ErrorKind::NotFound, reason));
    }
    Ok(folder)
}

/// The temporary name is short, so a long one would otherwise fail only when the work is done.
fn check_name(target: &Path) -> io::Result<()> {
    let name = target.file_name().unwrap_or_default();
    if name.len() > MAX_NAME_BYTES {
        let reason = "the name is too long";
        return Err(io::Error::new(ErrorKind::InvalidFilename, reason));
    }
    Ok(())
}

/// Renaming would replace even a device or a read-only file, so those are refused here.
fn check_replaceable(old: &Metadata) -> io::Result<()> {
    if old.is_dir() {
        Err(io::Error::new(ErrorKind::IsADirectory, "it is a folder"))
    } else if !old.is_file() {
        Err(io::Error::other("it is not an ordinary file"))
    } else if old.permissions().readonly() {
        Err(io::Error::new(
            ErrorKind::PermissionDenied,
            "it is read-only",
        ))
    } else {
        Ok(())
    }
}
