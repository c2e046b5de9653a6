//! Where a new crate finds inkcap.

use std::{
    env, fmt, fs,
    path::{Component, Path, PathBuf},
};

use crate::{Error, Result, toml_text};

/// It prints as its value in `Cargo.toml`.
#[derive(Debug, PartialEq)]
pub(super) enum Dependency {
    Registry,
    Path(String),
    Git { url: String, rev: Option<String> },
}

impl Dependency {
    /// The inkcap in `folder`, for a crate that will be in `parent`. A relative path stays
    /// relative, so that the two can be moved together.
    pub fn in_folder(folder: &Path, parent: &Path) -> Result<Self> {
        if !holds_inkcap(folder) {
            let reason = format!(
                "{} does not hold inkcap; give the folder with its Cargo.toml",
                folder.display()
            );
            return Err(Error::invalid("path", reason));
        }
        if folder.is_absolute() {
            return Self::at(folder);
        }
        let whole = folder.canonicalize().map_err(|source| Error::Io {
            action: "read",
            path: folder.into(),
            source,
        })?;
        Self::at(&Path::new("..").join(route(parent, &whole)))
    }

    /// The inkcap at the head of a git repository.
    pub fn in_repository(url: &str) -> Result<Self> {
        let has_both_parts = url
            .split_once("://")
            .is_some_and(|(scheme, rest)| !scheme.is_empty() && !rest.is_empty());
        if !has_both_parts {
            let reason = format!(
                "{url:?} is not a URL; Cargo takes https://HOST/PATH, ssh://git@HOST/PATH \
                 or file:///PATH"
            );
            return Err(Error::invalid("git", reason));
        }
        let url = url.into();
        Ok(Self::Git { url, rev: None })
    }

    /// The inkcap that this program was built from.
    pub fn of_this_program() -> Result<Self> {
        let source = Path::new(env!("CARGO_MANIFEST_DIR"));
        Self::built_from(source, &install_record().unwrap_or_default())
    }

    /// Cargo unpacks a release in `registry/src/INDEX/inkcap-VERSION`, and checks a repository out
    /// in `git/checkouts/REPOSITORY/COMMIT`. Both are caches, which no crate should point into.
    fn built_from(source: &Path, install_record: &str) -> Result<Self> {
        let cache = source.ancestors().nth(2).unwrap_or(source);
        let is_vendored = source.join(".cargo-checksum.json").exists();
        if cache.ends_with("registry/src") || is_vendored {
            return Ok(Self::Registry);
        }
        if cache.ends_with("git/checkouts") {
            if let Some(git) = Self::checked_out(source, install_record) {
                return Ok(git);
            }
        } else if holds_inkcap(source) {
            return Self::at(source);
        }
        Err(Error::custom(format!(
            "cannot find the inkcap that this program was built from, in {}; \
             give --path FOLDER or --git URL",
            source.display()
        )))
    }

    /// The repository and commit of one of Cargo's checkouts.
    fn checked_out(source: &Path, install_record: &str) -> Option<Self> {
        let commit = source.file_name()?.to_str()?;
        let url = installed_url(install_record, commit).or_else(|| fetched_url(source))?;
        let rev = Some(commit.into());
        Some(Self::Git { url, rev })
    }

    fn at(folder: &Path) -> Result<Self> {
        let Some(text) = folder.to_str() else {
            let reason = format!(
                "{} is not UTF-8, so Cargo.toml cannot name it; move it",
                folder.display()
            );
            return Err(Error::invalid("path", reason));
        };
        Ok(Self::Path(text.into()))
    }
}

impl fmt::Display for Dependency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Registry => f.write_str(&quoted(env!("CARGO_PKG_VERSION"))),
            Self::Path(path) => write!(f, "{{ path = {} }}", quoted(path)),
            Self::Git { url, rev: None } => write!(f, "{{ git = {} }}", quoted(url)),
            Self::Git {
                url,
                rev: Some(rev),
            } => write!(f, "{{ git = {}, rev = {} }}", quoted(url), quoted(rev)),
        }
    }
}

/// `text` as a TOML string. JSON's escapes are TOML's too, but JSON leaves the delete code bare.
pub(super) fn quoted(text: &str) -> String {
    let json = serde_json::Value::from(text).to_string();
    json.replace('\u{7f}', "\\u007f")
}

fn holds_inkcap(folder: &Path) -> bool {
    package_name(folder).is_some_and(|name| name == env!("CARGO_PKG_NAME"))
}

fn package_name(folder: &Path) -> Option<String> {
    let text = fs::read_to_string(folder.join("Cargo.toml")).ok()?;
    let root = toml_text::parse(&text).ok()?;
    let name = root.get("package")?.get_ref().get("name")?;
    Some(name.get_ref().as_str()?.into())
}

/// The way from one folder to another. Both paths are whole, and have no links in them.
fn route(from: &Path, to: &Path) -> PathBuf {
    for (steps_up, shared) in from.ancestors().enumerate() {
        if let Ok(down) = to.strip_prefix(shared) {
            let up = std::iter::repeat_n(Component::ParentDir, steps_up);
            return up.chain(down.components()).collect();
        }
    }
    // They are on different drives.
    to.into()
}

/// What `cargo install` noted about the programs in this one's folder.
fn install_record() -> Option<String> {
    let program = env::current_exe().ok()?;
    let root = program.ancestors().nth(2)?;
    fs::read_to_string(root.join(".crates.toml")).ok()
}

/// The URL in a line such as `"inkcap 0.1.1 (git+URL?branch=main#COMMIT)" = ["inkcap"]`.
fn installed_url(install_record: &str, commit: &str) -> Option<String> {
    install_record.lines().find_map(|line| {
        let (_, source) = line.strip_prefix("\"inkcap ")?.split_once("(git+")?;
        let (address, installed_commit) = source.split_once('#')?;
        let url = address.split('?').next()?;
        installed_commit.starts_with(commit).then(|| url.into())
    })
}

/// The URL that git noted in `git/db/REPOSITORY` when Cargo last fetched it.
fn fetched_url(checkout: &Path) -> Option<String> {
    let repository = checkout.parent()?.file_name()?;
    let database = checkout.ancestors().nth(3)?.join("db").join(repository);
    let fetched = fs::read_to_string(database.join("FETCH_HEAD")).ok()?;
    let url = fetched.lines().next()?.split_whitespace().last()?;
    url.contains("://").then(|| url.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    const PINNED: &str = r#"{ git = "https://example.org/inkcap", rev = "1a2b3c4" }"#;

    #[test]
    fn a_release_depends_on_its_version() {
        let source = Path::new("/home/.cargo/registry/src/index.crates.io-1949/inkcap-0.1.1");
        let found = Dependency::built_from(source, "").unwrap();
        assert_eq!(found, Dependency::Registry);
    }

    #[test]
    fn a_git_install_depends_on_its_commit() {
        let home = tempfile::tempdir().unwrap();
        let source = home.path().join("git/checkouts/inkcap-99/1a2b3c4");
        let record = "[v1]\n\
            \"inkcap 0.1.0 (git+https://example.org/other#ffff)\" = [\"roots\"]\n\
            \"inkcap 0.1.1 (git+https://example.org/inkcap?tag=v1#1a2b3c4d5)\" = [\"inkcap\"]\n";
        let found = Dependency::built_from(&source, record).unwrap();
        assert_eq!(found.to_string(), PINNED);

        // A program that has been moved has no record beside it.
        assert!(Dependency::built_from(&source, "").is_err());
        let database = home.path().join("git/db/inkcap-99");
        fs::create_dir_all(&database).unwrap();
        let fetched = "1a2b3c4d5\t\tbranch 'main' of https://example.org/inkcap\n";
        fs::write(database.join("FETCH_HEAD"), fetched).unwrap();
        let found = Dependency::built_from(&source, "").unwrap();
        assert_eq!(found.to_string(), PINNED);
    }

    #[test]
    fn a_checkout_that_has_gone_asks_for_a_flag() {
        let error = Dependency::built_from(Path::new("/no/such/inkcap"), "").unwrap_err();
        assert!(error.to_string().contains("--path FOLDER or --git URL"));
    }
}
