//! Exit codes, the names of the files that are written, and the keys of JSON.

use std::{fs, path::Path};

use super::listing::{Facts, add_json_facts, assert_still_true, program};

/// The files that every call finds in its folder.
const INPUTS: [(&str, &str); 4] = [
    (
        "line.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="40.5mm" height="40.5mm"
            viewBox="0 0 40.5 40.5" stroke="red" stroke-width="0.4">
            <path d="M9.5 30.5L20.5 9.5"/></svg>"#,
    ),
    (
        "other.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="40.5mm" height="40.5mm"
            viewBox="0 0 40.5 40.5" stroke="red" stroke-width="0.4">
            <path d="M9.5 9.5L20.5 30.5"/></svg>"#,
    ),
    ("broken.svg", "<svg"),
    ("model.obj", "v 0 0 0\nv 1 0 0\nv 0 1 1\nf 1 2 3\n"),
];

#[test]
fn every_call_still_exits_writes_and_reports_as_it_did() {
    assert_still_true("calls.txt", observe);
}

fn observe(call: &str) -> Facts {
    let words: Vec<_> = call.split_whitespace().collect();
    let run = program(words[0]);
    for (name, text) in INPUTS {
        fs::write(run.path(name), text).unwrap();
    }
    let output = run.output(&words[1..]);

    let mut facts = Facts::new();
    facts.extend(output.status.code().map(|code| format!("exit {code}")));
    let printed = String::from_utf8_lossy(&output.stdout);
    add_json_facts(&mut facts, "stdout", &printed);
    add_file_facts(&mut facts, &run.path(""), "");
    facts
}

/// `prefix` is the way to `folder` from the one that the program ran in.
fn add_file_facts(facts: &mut Facts, folder: &Path, prefix: &str) {
    for entry in fs::read_dir(folder).unwrap() {
        let entry = entry.unwrap();
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            add_file_facts(facts, &entry.path(), &format!("{name}/"));
            continue;
        }
        facts.insert(format!("wrote {name}"));
        let text = fs::read_to_string(entry.path()).unwrap_or_default();
        add_json_facts(facts, "file", &text);
        add_json_facts(facts, "recipe", &recipe(&text).unwrap_or_default());
    }
}

fn recipe(svg: &str) -> Option<String> {
    let document = roxmltree::Document::parse(svg).ok()?;
    let mut elements = document.descendants();
    let recipe = elements.find(|element| element.tag_name().name() == "recipe")?;
    recipe.text().map(str::to_owned)
}
