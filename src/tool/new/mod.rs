//! `inkcap new`: a crate with a first sketch in it.

mod dependency;
mod manifest;
mod name;

use std::{
    fs, io,
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{
    Arg, ArgMatches, Command,
    builder::{PathBufValueParser, TypedValueParser},
};

use crate::{
    Error, Result,
    cli::{console, flags},
};
use dependency::Dependency;

/// The first sketch is one of the examples, so it is compiled and linted with them.
const SKETCH: &str = include_str!("../../../examples/dandelion.rs");

const GITIGNORE: &str = "\
/target
/plots
*.new.svg
*.diff.png
";

const EXAMPLES: &str = "\
Without --path or --git, the crate depends on the inkcap that this program was built from.

Examples:
  inkcap new garden
  inkcap new garden --path ../inkcap";

/// Where a crate is to go, and what it is called.
#[derive(Clone)]
struct Destination {
    folder: PathBuf,
    name: String,
}

pub(super) fn command() -> Command {
    let destination = Arg::new("destination")
        .value_name("NAME")
        .required(true)
        .value_parser(PathBufValueParser::new().try_map(destination))
        .help("The folder to make. Its last part names the crate");
    let path = flags::file("path", "Depend on the inkcap in this folder").value_name("FOLDER");
    let git = flags::option("git", "URL", "Depend on the inkcap in this git repository");
    Command::new("new")
        .about("Make a crate with a first sketch, ready to run")
        .after_help(EXAMPLES)
        .args([destination, path, git.conflicts_with("path")])
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let Some(Destination { folder, name }) = matches.get_one("destination") else {
        return Ok(ExitCode::FAILURE);
    };
    let parent = check_vacant(folder).map_err(cannot_make(folder))?;
    let dependency = if let Some(path) = flags::given_path(matches, "path") {
        Dependency::in_folder(path, &parent)?
    } else if let Some(url) = flags::given(matches, "git") {
        Dependency::in_repository(url)?
    } else {
        Dependency::of_this_program()?
    };
    let files = [
        ("Cargo.toml", &*manifest::text(name, &dependency)?),
        ("src/main.rs", SKETCH),
        (".gitignore", GITIGNORE),
    ];
    write_whole(&parent, name, &files).map_err(cannot_make(folder))?;
    console::finish(&report(folder, name, &dependency))
}

fn destination(folder: PathBuf) -> std::result::Result<Destination, String> {
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    name::check(&name)?;
    let name = name.into_owned();
    Ok(Destination { folder, name })
}

/// Refuses a `folder` that is already there, and gives the whole path of the one it is to be in.
fn check_vacant(folder: &Path) -> io::Result<PathBuf> {
    // The parent of a bare name is empty.
    let parent = match folder.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    };
    if !parent.is_dir() {
        let reason = format!("there is no folder {}; make it first", parent.display());
        return Err(io::Error::new(io::ErrorKind::NotFound, reason));
    }
    // A link counts even if it leads nowhere. Joined anew, the name has no slash to follow it by.
    let entry = parent.join(folder.file_name().unwrap_or_default());
    if entry.symlink_metadata().is_ok() {
        let reason = "it already exists; choose another name";
        return Err(io::Error::new(io::ErrorKind::AlreadyExists, reason));
    }
    parent.canonicalize()
}

/// Fills a temporary folder and then renames it, so that a failure leaves nothing. A rename never
/// replaces a file, or a folder that holds anything.
fn write_whole(parent: &Path, name: &str, files: &[(&str, &str)]) -> io::Result<()> {
    let temporary = tempfile::tempdir_in(parent)?;
    // This one has an ordinary folder's permissions, whatever a temporary one has.
    let draft = temporary.path().join("draft");
    fs::create_dir_all(draft.join("src"))?;
    for (path, text) in files {
        fs::write(draft.join(path), text)?;
    }
    fs::rename(draft, parent.join(name))
}

fn cannot_make(folder: &Path) -> impl Fn(io::Error) -> Error {
    move |source| Error::Io {
        action: "make",
        path: folder.into(),
        source,
    }
}

fn report(folder: &Path, name: &str, dependency: &Dependency) -> String {
    let folder = folder.display();
    format!(
        "made {folder}, with inkcap = {dependency}\n\
         The sketch is src/main.rs. In that folder:\n  \
         cargo run -- --seed 1         draw plots/{name}-1.svg and .png (the first build takes minutes)\n  \
         cargo run -- --studio         tune it in the browser\n  \
         INKCAP_ACCEPT=1 cargo test    keep the picture, for cargo test to compare with"
    )
}
