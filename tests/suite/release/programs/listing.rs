//! Listings of what a release did.
//!
//! A listing is a series of sections. Each has one or more calls, on lines that begin with `$`, and
//! then the facts that were true of every one of them, one a line. A `#` begins a line of comment.

use std::{collections::BTreeSet, fs, path::Path};

use serde_json::Value;

use crate::command_line::Run;

/// What is true of a call today, in the words of the listings.
pub type Facts = BTreeSet<String>;

#[derive(Default)]
pub struct Section {
    pub calls: Vec<String>,
    pub facts: Vec<String>,
}

/// The sections of the listing called `name`, from every release that has one.
pub fn sections(name: &str) -> Vec<Section> {
    let releases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release");
    let mut sections = Vec::new();
    for release in fs::read_dir(releases).unwrap() {
        let path = release.unwrap().path().join(name);
        if path.exists() {
            sections.extend(parse(&fs::read_to_string(path).unwrap()));
        }
    }
    assert!(!sections.is_empty(), "no release has a {name}");
    sections
}

fn parse(text: &str) -> Vec<Section> {
    let mut sections = Vec::new();
    let mut section = Section::default();
    for line in text.lines().map(str::trim) {
        if let Some(call) = line.strip_prefix("$ ") {
            if !section.facts.is_empty() {
                sections.push(std::mem::take(&mut section));
            }
            section.calls.push(call.to_owned());
        } else if !line.is_empty() && !line.starts_with('#') {
            section.facts.push(line.to_owned());
        }
    }
    sections.push(section);
    sections
}

/// Asserts that every fact in the listing called `name` is among those that `observe` finds.
#[track_caller]
pub fn assert_still_true(name: &str, mut observe: impl FnMut(&str) -> Facts) {
    let mut broken = Vec::new();
    for section in sections(name) {
        for call in &section.calls {
            let today = observe(call);
            let lost = section.facts.iter().filter(|fact| !today.contains(*fact));
            broken.extend(lost.map(|fact| format!("{call}: {fact}")));
        }
    }
    assert_none_broken(name, &broken);
}

#[track_caller]
pub fn assert_none_broken(name: &str, broken: &[String]) {
    assert!(
        broken.is_empty(),
        "a release promised these, in its {name}, and they are no longer true:\n{}",
        broken.join("\n")
    );
}

/// The program of this name, in an empty folder.
pub fn program(name: &str) -> Run {
    Run::of(match name {
        "forest" => env!("CARGO_BIN_EXE_forest"),
        "inkcap" => env!("CARGO_BIN_EXE_inkcap"),
        "mushrooms" => env!("CARGO_BIN_EXE_mushrooms"),
        "roots" => env!("CARGO_BIN_EXE_roots"),
        "terrain" => env!("CARGO_BIN_EXE_terrain"),
        "vine" => env!("CARGO_BIN_EXE_vine"),
        _ => panic!("there is no program called {name}"),
    })
}

/// If `text` is JSON, adds the path and the type of each value in it: `SOURCE.pens[].name: text`.
pub fn add_json_facts(facts: &mut Facts, source: &str, text: &str) {
    if let Ok(value) = serde_json::from_str(text) {
        add_value_facts(facts, source, &value);
    }
}

fn add_value_facts(facts: &mut Facts, path: &str, value: &Value) {
    // A key that the release left null is listed as `present`, and may come to hold anything.
    facts.insert(format!("{path}: present"));
    let types: &[&str] = match value {
        Value::Null => &[],
        Value::Bool(_) => &["boolean"],
        Value::Number(number) if number.is_f64() => &["number"],
        Value::Number(_) => &["number", "whole number"],
        Value::String(_) => &["text"],
        Value::Array(items) => {
            for item in items {
                add_value_facts(facts, &format!("{path}[]"), item);
            }
            &["list"]
        }
        Value::Object(entries) => {
            for (key, entry) in entries {
                add_value_facts(facts, &format!("{path}.{key}"), entry);
            }
            &["object"]
        }
    };
    facts.extend(types.iter().map(|name| format!("{path}: {name}")));
}
