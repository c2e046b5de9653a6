//! `inkcap new`. `.ci/run` also builds, runs and tests what it writes.

use std::fs;

use serde_json::{Value, json};

use crate::command_line::Run;

fn manifest(run: &Run, folder: &str) -> Value {
    toml::from_str(&run.read(&format!("{folder}/Cargo.toml"))).unwrap()
}

/// Makes a folder that passes for a copy of inkcap.
fn copy_of_inkcap(run: &Run, folder: &str) {
    fs::create_dir_all(run.path(folder)).unwrap();
    let text = "[package]\nname = \"inkcap\"\n";
    fs::write(run.path(folder).join("Cargo.toml"), text).unwrap();
}

#[test]
fn a_new_crate_has_a_sketch_and_inkcaps_profile() {
    let run = Run::tool();
    assert!(run.ok(&["new", "garden"]).contains("plots/garden-1.svg"));
    assert_eq!(fs::read_dir(run.path(".")).unwrap().count(), 1);
    assert!(run.read("garden/src/main.rs").contains("assert_sketch"));
    assert!(run.read("garden/.gitignore").contains("/target"));

    let made = manifest(&run, "garden");
    assert_eq!(made["package"]["name"], "garden");
    assert_eq!(made["workspace"], json!({}));
    let source = &made["dependencies"]["inkcap"];
    assert!(source["path"] == env!("CARGO_MANIFEST_DIR") || *source == env!("CARGO_PKG_VERSION"));

    let mut own: Value = toml::from_str(include_str!("../../Cargo.toml")).unwrap();
    let inkcap = &made["profile"]["dev"]["package"]["inkcap"];
    assert!(inkcap["opt-level"].as_u64() > Some(0));
    own["profile"]["dev"]["package"]["inkcap"] = inkcap.clone();
    assert_eq!(made["profile"]["dev"], own["profile"]["dev"]);
}

#[test]
fn a_relative_path_leads_from_the_new_crate() {
    let run = Run::tool();
    copy_of_inkcap(&run, "tools/inkcap");
    fs::create_dir(run.path("art")).unwrap();
    run.ok(&["new", "art/jardín-2/", "--path", "tools/inkcap"]);
    let made = manifest(&run, "art/jardín-2");
    assert_eq!(made["package"]["name"], "jardín-2");
    let path = made["dependencies"]["inkcap"]["path"].as_str().unwrap();
    assert_eq!(path.replace('\\', "/"), "../../tools/inkcap");
}

#[test]
fn a_users_text_stays_text() {
    let run = Run::tool();
    let url = "file:///my \"art\"\\{name}\n#\u{7f}é";
    run.ok(&["new", "garden", "--git", url]);
    let dependencies = &manifest(&run, "garden")["dependencies"];
    assert_eq!(*dependencies, json!({ "inkcap": { "git": url } }));
}

#[test]
fn a_wrong_call_makes_nothing() {
    let run = Run::tool();
    for (name, reason) in [
        ("3d", "must start with a letter"),
        ("my garden", "cannot have ' '"),
        ("a\"b", "cannot have '\"'"),
        ("Ⓐ", "cannot have"),
        ("fn", "keyword"),
        ("else", "keyword"),
        ("examples", "build folders"),
        ("inkcap", "library"),
        ("..", "must end in a name"),
    ] {
        run.fails(&["new", name], 2, reason);
    }
    run.fails(&["new", "a", "--path", "."], 2, "does not hold inkcap");
    run.fails(&["new", "a", "--git", "git@host:inkcap"], 2, "ssh://");
    run.fails(&["new", "a", "--git=file:///a", "--path=."], 2, "cannot be");
    run.fails(&["new", "art/a"], 1, "there is no folder art");
    // This one fails at the last step, when all the files are written.
    run.fails(&["new", &"a".repeat(300)], 1, "cannot make");
}

#[test]
fn nothing_is_overwritten() {
    let run = Run::tool();
    fs::create_dir(run.path("folder")).unwrap();
    fs::write(run.path("file"), "mine").unwrap();
    for name in ["folder", "file", "file/"] {
        run.fails(&["new", name], 1, "already exists");
    }
    assert_eq!(run.read("file"), "mine");

    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("nowhere", run.path("link")).unwrap();
        run.fails(&["new", "link"], 1, "already exists");
    }
}
