//! The rules on what may use what in `src`.
//!
//! A module uses whatever its paths lead to, through any re-exports. Comments and tests do not
//! count. Nor do `mod x;` and `pub use x::…` themselves, until the file's own code uses the name.

mod sources;
mod tokens;

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
};

use sources::{Sources, Use, src};

/// For each file of one folder, the others that it uses. A folder inside it counts as one file.
type Imports = BTreeMap<String, BTreeSet<String>>;

#[test]
fn each_module_uses_only_those_above_it_in_lib_rs() {
    let sources = Sources::read();
    let layers = sources.layers();
    assert!(layers.len() > 10);
    let mut faults = BTreeSet::new();
    for Use { user, owner, name } in sources.uses() {
        let [user_layer, owner_layer] = [&user, &owner].map(|module| {
            layers
                .iter()
                .position(|layer| Some(layer) == module.first())
        });
        if user_layer.is_some() && owner_layer > user_layer {
            faults.insert(format!(
                "{} uses {}::{name}",
                user.join("::"),
                owner.join("::")
            ));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_files_of_a_folder_do_not_import_each_other_in_a_ring() {
    let mut rings = Vec::new();
    for (folder, imports) in imports_by_folder(&Sources::read()) {
        for ring in rings_in(&imports) {
            rings.push(format!("src/{folder}: {}", ring.join(" -> ")));
        }
    }
    assert!(rings.is_empty(), "{rings:#?}");
}

#[test]
fn the_manual_gives_users_the_profile_that_inkcap_has() {
    let manifest = include_str!("../../Cargo.toml");
    let manual = include_str!("../../docs/sketches.md");
    let blocks = manual.split("```toml").skip(1);
    let in_manual = blocks
        .filter_map(|block| block.split("```").next()?.parse::<toml::Table>().ok())
        .find_map(|mut block| block.remove("profile"));
    let own = manifest.parse::<toml::Table>().unwrap().remove("profile");
    assert!(own.is_some() && in_manual == own, "{in_manual:?}");
}

#[test]
fn a_ring_is_found_through_re_exports_and_through_the_parent() {
    let rings = |parent: &str, a: &str, b: &str| {
        let sources = Sources::of(&[("", "mod m;"), ("m", parent), ("m/a", a), ("m/b", b)]);
        let imports = imports_by_folder(&sources).remove("m").unwrap_or_default();
        rings_in(&imports).concat().join(" ")
    };
    let plain = "mod a; mod b; pub use {a::A, b::B}; struct Shared;";
    assert_eq!(rings(plain, "use super::B;", "use crate::m::A;"), "a b a");
    assert_eq!(
        rings(plain, "use super::{b::{self, B}};", "fn f(_: super::A) {}"),
        "a b a"
    );
    assert_eq!(
        rings(plain, "use super::{B, Shared};", "// use super::A;"),
        ""
    );
    let tested = "#[cfg(test)] mod tests { use crate::m::A; }";
    assert_eq!(rings(plain, "use super::B;", tested), "");

    let using = format!("{plain} fn f() -> A {{}}");
    assert_eq!(rings(&using, "use super::Shared;", ""), "a mod a");
    assert_eq!(rings(&using, "", "use super::Shared;"), "");
}

#[test]
fn the_tool_uses_only_what_is_public_of_sketch_and_nothing_of_the_runner() {
    let public = ["Canvas", "Rendered", "Setup", "Sketch", "render"];
    for Use { user, owner, name } in Sources::read().uses() {
        if is_in(&user, "tool") {
            assert!(!is_in(&owner, "runner"), "{user:?} uses {name}");
            assert!(
                !is_in(&owner, "sketch") || public.contains(&&*name),
                "{user:?} uses {name}"
            );
        }
    }
}

#[test]
fn sketch_has_no_terminal_and_no_files() {
    let barred = [
        "clap",
        "indicatif",
        "fs",
        "io",
        "env",
        "println",
        "eprintln",
    ];
    for (module, word) in Sources::read().words() {
        assert!(
            !is_in(module, "sketch") || !barred.contains(&word),
            "{module:?} has {word}"
        );
    }
}

#[test]
fn general_code_knows_no_model() {
    for Use { user, owner, name } in Sources::read().uses() {
        let is_general = ["sketch", "cli", "studio", "runner"]
            .iter()
            .any(|top| is_in(&user, top));
        assert!(
            !(is_general && is_in(&owner, "nature")),
            "{user:?} uses {name}"
        );
    }
    for folder in ["params", "studio", "studio/page"] {
        for entry in fs::read_dir(src().join(folder)).unwrap() {
            let path = entry.unwrap().path();
            let text = fs::read_to_string(&path).unwrap_or_default().to_lowercase();
            for word in ["mushroom", "species", "modeller"] {
                assert!(!text.contains(word), "{} has {word}", path.display());
            }
        }
    }
}

fn is_in(module: &[String], top: &str) -> bool {
    module.first().is_some_and(|first| first == top)
}

fn imports_by_folder(sources: &Sources) -> BTreeMap<String, Imports> {
    let mut folders: BTreeMap<String, Imports> = BTreeMap::new();
    for Use { user, owner, .. } in sources.uses() {
        // The use is an import in the folder where the two modules' paths part.
        let depth = user.iter().zip(&owner).take_while(|(a, b)| a == b).count();
        let [from, to] = [&user, &owner].map(|path| path.get(depth).map_or("mod", String::as_str));
        if from != to {
            let imports = folders.entry(user[..depth].join("/")).or_default();
            imports.entry(from.into()).or_default().insert(to.into());
        }
    }
    folders
}

/// The shortest ring through each file, leaving out files that an earlier ring has.
fn rings_in(imports: &Imports) -> Vec<Vec<&str>> {
    let mut rings: Vec<Vec<&str>> = Vec::new();
    for file in imports.keys() {
        if !rings.concat().contains(&file.as_str()) {
            rings.extend(shortest_ring(imports, file));
        }
    }
    rings
}

/// A breadth-first search from `start` back to itself.
fn shortest_ring<'a>(imports: &'a Imports, start: &'a str) -> Option<Vec<&'a str>> {
    let mut routes = std::collections::VecDeque::from([vec![start]]);
    let mut seen = BTreeSet::new();
    while let Some(route) = routes.pop_front() {
        for next in imports.get(*route.last()?).into_iter().flatten() {
            let longer = [&route[..], &[next.as_str()]].concat();
            if next == start {
                return Some(longer);
            }
            if seen.insert(next) {
                routes.push_back(longer);
            }
        }
    }
    None
}
