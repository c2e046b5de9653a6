//! The modules of `src`, and what each uses of the others.

use std::{collections::BTreeMap, fs, path::PathBuf};

use super::tokens;

/// A path, such as `["geom", "clip"]`. The crate's root is the empty one.
type Path = Vec<String>;

/// No real chain of re-exports is longer. A macro's can lead back to itself.
const MOST_RE_EXPORTS: usize = 8;

/// The module `user` uses `name`, which the module `owner` defines.
pub struct Use {
    pub user: Path,
    pub owner: Path,
    pub name: String,
}

pub struct Sources(BTreeMap<Path, File>);

#[derive(Default)]
struct File {
    tokens: Vec<String>,
    /// The modules that it declares, in order.
    children: Vec<String>,
    /// The path behind each name that a `use` brings in.
    bindings: BTreeMap<String, Path>,
    /// The paths in its code and in its private `use` lines, as written.
    mentions: Vec<Path>,
}

/// One leaf of a tree such as `a::{b, c as d}`.
struct Leaf {
    path: Path,
    name: String,
}

pub fn src() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("src")
}

impl Sources {
    pub fn read() -> Self {
        let mut sources = Self(BTreeMap::new());
        sources.add(Vec::new(), src().join("lib.rs"));
        sources
    }

    /// Made-up files: each a module's path with slashes, and its text.
    pub fn of(files: &[(&str, &str)]) -> Self {
        let files = files.iter().map(|(path, text)| {
            let module = path.split_terminator('/').map(String::from).collect();
            (module, File::parse(text))
        });
        Self(files.collect())
    }

    fn add(&mut self, module: Path, path: PathBuf) {
        let file = File::parse(&fs::read_to_string(path).unwrap());
        for child in &file.children {
            let child = [&module[..], std::slice::from_ref(child)].concat();
            let folder = src().join(child.join("/"));
            let beside = folder.with_extension("rs");
            let path = if beside.exists() {
                beside
            } else {
                folder.join("mod.rs")
            };
            self.add(child, path);
        }
        self.0.insert(module, file);
    }

    /// The modules that `lib.rs` declares, in its order.
    pub fn layers(&self) -> &[String] {
        &self.0[&Vec::new()].children
    }

    /// Every token, with its module.
    pub fn words(&self) -> impl Iterator<Item = (&[String], &str)> {
        self.0.iter().flat_map(|(module, file)| {
            file.tokens
                .iter()
                .map(|token| (&module[..], token.as_str()))
        })
    }

    pub fn uses(&self) -> Vec<Use> {
        let mut uses = Vec::new();
        for (user, file) in &self.0 {
            for path in &file.mentions {
                if let Some((owner, name)) = self.follow(user, path, MOST_RE_EXPORTS)
                    && owner != *user
                {
                    let user = user.clone();
                    uses.push(Use { user, owner, name });
                }
            }
        }
        uses
    }

    /// The module and the name that `path` leads to from `start`, unless it leaves the crate.
    fn follow(&self, start: &Path, path: &[String], re_exports: usize) -> Option<(Path, String)> {
        let mut module = start.clone();
        for (i, segment) in path.iter().enumerate() {
            let file = self.0.get(&module)?;
            match segment.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if file.children.contains(segment) => module.push(segment.clone()),
                _ => match file.bindings.get(segment) {
                    Some(bound) => {
                        let whole = [bound, &path[i + 1..]].concat();
                        return self.follow(&module, &whole, re_exports.checked_sub(1)?);
                    }
                    // A path that starts with an unknown name is local, or another crate's. What
                    // the root has without a `use` is a macro.
                    None if i == 0 || module.is_empty() => return None,
                    None => return Some((module, segment.clone())),
                },
            }
        }
        Some((module, path.last()?.clone()))
    }
}

impl File {
    fn parse(text: &str) -> Self {
        let tokens = tokens::of(text);
        let words: Vec<&str> = tokens.iter().map(String::as_str).collect();
        let mut file = Self::default();
        let mut rest = &words[..];
        while !rest.is_empty() {
            rest = file.take(rest);
        }
        file.tokens = tokens;
        file
    }

    /// Notes what `words` start with, and gives those that follow it.
    fn take<'a>(&mut self, words: &'a [&'a str]) -> &'a [&'a str] {
        match words {
            ["mod", name, ";", rest @ ..] => {
                self.children.push((*name).into());
                rest
            }
            ["pub", "use", rest @ ..] | ["pub", "(", _, ")", "use", rest @ ..] => {
                let (leaves, rest) = tree(rest, &[]);
                self.bind(leaves);
                rest
            }
            // This says who may see an item, and uses nothing.
            ["pub", "(", rest @ ..] => {
                let end = rest.iter().position(|word| *word == ")");
                &rest[end.unwrap_or(0)..]
            }
            ["use", rest @ ..] => {
                let (leaves, rest) = tree(rest, &[]);
                self.mentions
                    .extend(leaves.iter().map(|leaf| leaf.path.clone()));
                self.bind(leaves);
                rest
            }
            // A method, a field or a new function may have any name.
            ["." | "fn", name, rest @ ..] if tokens::is_word(name) => rest,
            [first, next, ..] if starts_a_path(first, next) => {
                let (leaves, rest) = tree(words, &[]);
                self.mentions
                    .extend(leaves.into_iter().map(|leaf| leaf.path));
                rest
            }
            _ => &words[1..],
        }
    }

    fn bind(&mut self, leaves: Vec<Leaf>) {
        self.bindings
            .extend(leaves.into_iter().map(|leaf| (leaf.name, leaf.path)));
    }
}

/// A word in small letters that stands alone is taken for a variable, unless it is called.
fn starts_a_path(word: &str, next: &str) -> bool {
    tokens::is_word(word) && (word.starts_with(char::is_uppercase) || next == "::" || next == "(")
}

/// Reads a path that may branch, and gives its leaves and the words after it.
fn tree<'a>(words: &'a [&'a str], prefix: &[String]) -> (Vec<Leaf>, &'a [&'a str]) {
    match words {
        ["{", inside @ ..] => branches(inside, prefix),
        ["::", rest @ ..] => tree(rest, prefix),
        [word, rest @ ..] if tokens::is_word(word) || *word == "*" => {
            let mut path = prefix.to_vec();
            if *word != "self" || prefix.is_empty() {
                path.push((*word).into());
            }
            let (name, rest) = match rest {
                ["::", rest @ ..] => return tree(rest, &path),
                ["as", alias, rest @ ..] => ((*alias).into(), rest),
                _ => (path.last().cloned().unwrap_or_default(), rest),
            };
            (vec![Leaf { path, name }], rest)
        }
        // The path ends in generic arguments.
        _ => {
            let path = prefix.to_vec();
            let name = String::new();
            (vec![Leaf { path, name }], words)
        }
    }
}

/// Reads what is between the braces of a `use`, and the closing brace.
fn branches<'a>(mut words: &'a [&'a str], prefix: &[String]) -> (Vec<Leaf>, &'a [&'a str]) {
    let mut leaves = Vec::new();
    loop {
        match words {
            ["}", rest @ ..] => return (leaves, rest),
            [",", rest @ ..] => words = rest,
            _ => {
                let (more, rest) = tree(words, prefix);
                assert!(rest.len() < words.len(), "cannot read a use of {prefix:?}");
                leaves.extend(more);
                words = rest;
            }
        }
    }
}
