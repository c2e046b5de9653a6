//! Subcommands, flags, choices and ranges, as `--help` gives them.

use std::{collections::BTreeMap, ops::RangeInclusive};

use super::listing::{assert_none_broken, program, sections};

/// A flag's description is indented further than this, and the flag itself is not.
const FLAG_INDENT: usize = 6;

#[test]
fn every_flag_still_takes_what_it_took() {
    let mut broken = Vec::new();
    for section in sections("flags.txt") {
        for call in &section.calls {
            let help = Help::of(call);
            let lost = section.facts.iter().filter(|fact| !help.bears_out(fact));
            broken.extend(lost.map(|fact| format!("{call}: {fact}")));
        }
    }
    assert_none_broken("flags.txt", &broken);
}

struct Help {
    usage: String,
    /// By name: `--seed`, or `argument 1` for the first that is not a flag.
    entries: BTreeMap<String, Entry>,
}

#[derive(Default)]
struct Entry {
    /// As in `-o, --output <FILE>`.
    heading: String,
    description: String,
}

impl Help {
    /// Empty if `command` does not exist.
    fn of(command: &str) -> Self {
        let mut words: Vec<_> = command.split_whitespace().collect();
        words.push("--help");
        let output = program(words[0]).output(&words[1..]);
        let text = String::from_utf8(output.stdout).unwrap();
        let usage = text.lines().find(|line| line.starts_with("Usage:"));
        Self {
            usage: usage.unwrap_or_default().to_owned(),
            entries: name_entries(entries(&text)),
        }
    }

    /// `flags.txt` explains the forms that a fact may take.
    fn bears_out(&self, fact: &str) -> bool {
        let (name, claims) = fact.split_once(": ").unwrap();
        if name == "required" {
            let required = self.usage.matches(" <").count();
            return !self.usage.is_empty() && required <= claims.parse().unwrap();
        }
        let entry = self.entries.get(name);
        entry.is_some_and(|entry| claims.split("; ").all(|claim| entry.bears_out(claim)))
    }
}

/// The flags and arguments in a help text, whether their descriptions are beside or below them.
fn entries(help: &str) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    for line in help.lines() {
        let text = line.trim_start();
        let indent = line.len() - text.len();
        if (1..=FLAG_INDENT).contains(&indent) && text.starts_with(['-', '<', '[']) {
            let (heading, description) = text.split_once("  ").unwrap_or((text, ""));
            entries.push(Entry {
                heading: heading.to_owned(),
                description: description.to_owned(),
            });
        } else if let Some(entry) = entries.last_mut().filter(|_| indent > FLAG_INDENT) {
            entry.description.push(' ');
            entry.description.push_str(text.trim_end());
        }
    }
    entries
}

fn name_entries(entries: Vec<Entry>) -> BTreeMap<String, Entry> {
    let mut named = BTreeMap::new();
    let mut arguments = 0;
    for entry in entries {
        let mut words = entry.heading.split([' ', '[', '=']);
        let name = match words.find(|word| word.starts_with("--")) {
            Some(flag) => flag.trim_end_matches('.').to_owned(),
            None => {
                arguments += 1;
                format!("argument {arguments}")
            }
        };
        named.insert(name, entry);
    }
    named
}

impl Entry {
    fn bears_out(&self, claim: &str) -> bool {
        if let Some(short) = claim.strip_prefix("also ") {
            self.heading.starts_with(&format!("{short},"))
        } else if let Some(choices) = claim.strip_prefix("one of ") {
            choices.split(' ').all(|choice| self.offers(choice))
        } else if let Some(released) = parse_range(claim) {
            // A flag that states no range takes any number.
            self.range().is_none_or(|range| {
                range.contains(released.start()) && range.contains(released.end())
            })
        } else {
            claim == self.form()
        }
    }

    fn form(&self) -> &'static str {
        if self.heading.contains(" [<") {
            "optional value"
        } else if self.heading.contains(['<', '[']) {
            "value"
        } else {
            "no value"
        }
    }

    /// What stands in the last brackets of the description, as in `[2 to 1000; default: 24]`.
    fn notes(&self) -> Option<&str> {
        let (_, notes) = self.description.rsplit_once('[')?;
        notes.split([';', ']']).next()
    }

    fn range(&self) -> Option<RangeInclusive<f64>> {
        parse_range(self.notes()?)
    }

    /// A flag that has come to take any text names its choices in its description instead.
    fn offers(&self, choice: &str) -> bool {
        let is_menu = self.heading.ends_with("<NAME>");
        let menu = self.notes().filter(|_| is_menu);
        menu.unwrap_or(&self.description)
            .split(|c: char| !c.is_alphanumeric() && c != '-')
            .any(|word| word == choice)
    }
}

fn parse_range(text: &str) -> Option<RangeInclusive<f64>> {
    let (low, high) = text.split_once(" to ")?;
    Some(low.parse().ok()?..=high.parse().ok()?)
}
