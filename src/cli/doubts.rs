//! Warnings about a command line that works, but may not do what its writer meant.
//!
//! They go by what the help shows of each flag, so a new flag is covered as soon as it is declared.

use std::ffi::OsString;

use clap::{Arg, ArgAction, ArgMatches, Command};

use super::flags::placeholder;
use crate::drawing::{Length, parse_number};

/// Flags of these kinds set one quantity, so a second plainly corrects the first.
const SETTINGS: [&str; 5] = [
    placeholder::NUMBER,
    placeholder::WHOLE,
    placeholder::LENGTH,
    placeholder::SWITCH,
    placeholder::CHOICE,
];

/// What to do in place of repeating a flag. These are always warned of, whatever their kind.
const REMEDIES: [(&str, &str); 5] = [
    ("sweep", "a sweep varies one parameter"),
    ("seed", "for a batch, write --seeds"),
    ("seeds", "a batch is one range"),
    ("preset", "presets do not add up"),
    ("layer", "plot each in turn, or leave it out for all"),
];

/// The warnings for `words`, which `command` has accepted.
pub(super) fn about(command: &Command, words: &[OsString]) -> Vec<String> {
    // clap forgets a value that a later one replaces, so the line is read again to see them all.
    match keeping_repeats(command.clone()).try_get_matches_from(words) {
        Ok(matches) => about_matches(command, &matches),
        Err(_) => Vec::new(),
    }
}

fn keeping_repeats(command: Command) -> Command {
    command
        .mut_args(|arg| {
            if keeps_one_value(&arg) {
                arg.action(ArgAction::Append)
            } else {
                arg
            }
        })
        .mut_subcommands(keeping_repeats)
}

fn keeps_one_value(arg: &Arg) -> bool {
    !arg.is_positional() && matches!(arg.get_action(), ArgAction::Set)
}

fn about_matches(command: &Command, matches: &ArgMatches) -> Vec<String> {
    if let Some((name, inner)) = matches.subcommand()
        && let Some(subcommand) = command.find_subcommand(name)
    {
        return about_matches(subcommand, inner);
    }
    let mut warnings = Vec::new();
    for arg in command.get_arguments().filter(|arg| keeps_one_value(arg)) {
        let raw = matches.get_raw(arg.get_id().as_str()).into_iter().flatten();
        let values: Vec<String> = raw.map(|value| value.to_string_lossy().into()).collect();
        let Some((last, earlier)) = values.split_last() else {
            continue;
        };
        let doubts = [lost_values(arg, earlier, last), decimal_comma(arg, last)];
        for doubt in doubts.into_iter().flatten() {
            warnings.push(format!("--{}: {doubt}", arg.get_long().unwrap_or_default()));
        }
    }
    warnings
}

/// Of a repeated flag only the last counts, though whoever names two things may want both.
fn lost_values(arg: &Arg, earlier: &[String], last: &str) -> Option<String> {
    let remedy = REMEDIES.iter().find(|(name, _)| arg.get_id() == name);
    if remedy.is_none() && SETTINGS.contains(&placeholder::of(arg)) {
        return None;
    }
    let lost: Vec<String> = earlier
        .iter()
        .filter(|value| *value != last)
        .map(|value| format!("{value:?}"))
        .collect();
    if lost.is_empty() {
        return None;
    }
    let remedy = remedy.map_or("give it once", |(_, remedy)| remedy);
    Some(format!(
        "only the last one counts, so {last:?} replaces {}; {remedy}",
        lost.join(" and ")
    ))
}

/// `10,20` is read as 10.2, though it may have been meant as two numbers.
fn decimal_comma(arg: &Arg, text: &str) -> Option<String> {
    if !Length::could_be_a_pair(text) {
        return None;
    }
    let reading = match placeholder::of(arg) {
        placeholder::NUMBER => format!("the one number {}", parse_number(text).ok()?),
        placeholder::LENGTH => format!("the one length {}", rounded(text.parse().ok()?)),
        _ => return None,
    };
    Some(format!(
        "{text:?} is read as {reading}, not as a pair; if that is meant, write a decimal point"
    ))
}

/// A length to the micrometre, which hides the rounding of a change of unit.
fn rounded(length: Length) -> String {
    let micrometres = (length.to_mm() * 1000.0).round();
    format!("{} mm", micrometres / 1000.0)
}
