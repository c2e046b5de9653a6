//! Declaring flags, and reading them.
//!
//! Values are taken as text and read later, so that a flag and a recipe go through the same checks.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, value_parser};

pub(crate) use crate::params::names;
use crate::{
    Result,
    params::{Kind, Params, Slot, json_text},
};

/// What the help shows in place of a flag's value. It also tells what kind of value a flag takes,
/// to the checks that look over a whole command line.
pub(crate) mod placeholder {
    pub const NUMBER: &str = "NUMBER";
    pub const WHOLE: &str = "N";
    pub const LENGTH: &str = "LENGTH";
    pub const SWITCH: &str = "on|off";
    pub const TEXT: &str = "TEXT";
    pub const CHOICE: &str = "NAME";

    /// That of `arg`, or nothing if it has none.
    pub fn of(arg: &clap::Arg) -> &str {
        match arg.get_value_names() {
            Some([name, ..]) => name.as_str(),
            _ => "",
        }
    }
}

/// The flag for a parameter's name, without its dashes.
pub(crate) fn flag(name: &str) -> String {
    name.replace('_', "-")
}

/// A flag that takes no value.
pub(crate) fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(flag(name))
        .action(ArgAction::SetTrue)
        .help(help)
}

/// A flag that takes a value, which the help shows as `placeholder`.
pub(crate) fn option(
    name: &'static str,
    placeholder: &'static str,
    help: impl Into<String>,
) -> Arg {
    Arg::new(name)
        .long(flag(name))
        .value_name(placeholder)
        .help(help.into())
}

/// A flag that takes the name of a file.
pub(crate) fn file(name: &'static str, help: impl Into<String>) -> Arg {
    option(name, "FILE", help).value_parser(value_parser!(PathBuf))
}

pub(crate) fn seed(help: &'static str) -> Arg {
    option("seed", "SEED", help).allow_negative_numbers(true)
}

/// The flags that say what to write: `-o`, `--dpi`, `--per-pen` and `--json`. Without a `default`,
/// a file must be named.
pub(crate) fn outputs(default: Option<&str>) -> [Arg; 4] {
    let mut help = String::from(
        "Write this .svg, .png, .gcode, .hpgl, .js or .json; repeatable. \
         - is SVG on standard output",
    );
    if let Some(default) = default {
        help += &format!(" [default: {default}]");
    }
    let output = file("output", help)
        .short('o')
        .required(default.is_none())
        .action(ArgAction::Append);
    let dpi = option(
        "dpi",
        placeholder::NUMBER,
        "Resolution of PNG previews [default: 200]",
    );
    let per_pen = switch(
        "per_pen",
        "Write one file for each pen: out.svg becomes out-1-black.svg, and so on",
    );
    let json = switch("json", "Print the summary as JSON");
    [output, dpi.allow_hyphen_values(true), per_pen, json]
}

/// The flags of `P`, under `heading` unless they have a group of their own.
pub(crate) fn parameters<P: Params>(heading: &'static str) -> Vec<Arg> {
    let mut defaults = P::default();
    let slots = defaults.slots();
    slots.iter().map(|slot| parameter(slot, heading)).collect()
}

fn parameter(slot: &Slot, heading: &'static str) -> Arg {
    let kind = slot.value.kind();
    let shown = match kind {
        Kind::Number => placeholder::NUMBER,
        Kind::Whole => placeholder::WHOLE,
        Kind::Length => placeholder::LENGTH,
        Kind::Switch => placeholder::SWITCH,
        Kind::Text => placeholder::TEXT,
        Kind::Choice(_) => placeholder::CHOICE,
    };
    let arg = option(slot.declared.name, shown, help(slot)).help_heading(slot.heading(heading));
    if kind == Kind::Switch {
        arg.num_args(0..=1).default_missing_value("on")
    } else {
        arg.allow_hyphen_values(true)
    }
}

/// The parameter's doc line, and in brackets its choices, range and default.
fn help(slot: &Slot) -> String {
    let mut notes = Vec::new();
    if let Kind::Choice(names) = slot.value.kind() {
        notes.push(names.join(", "));
    }
    if let Some(range) = &slot.declared.range {
        notes.push(format!("{} to {}", range.start(), range.end()));
    }
    notes.push(default_note(slot));

    let doc = slot.declared.doc.trim_end_matches('.');
    format!("{doc} [{}]", notes.join("; ")).trim().to_owned()
}

fn default_note(slot: &Slot) -> String {
    let is_switch = slot.value.kind() == Kind::Switch;
    let default = json_text(&slot.value.json()).unwrap_or_default();
    match default.as_str() {
        "true" if is_switch => "default: on".into(),
        "false" if is_switch => "default: off".into(),
        "" => "default: none".into(),
        text if slot.value.optional() && text != "auto" => format!("or auto; default: {text}"),
        text => format!("default: {text}"),
    }
}

/// The defaults, with each flag that was given.
pub(crate) fn read<P: Params>(matches: &ArgMatches) -> Result<P> {
    let mut params = P::default();
    for name in names(&params) {
        if let Some(text) = given(matches, name) {
            params.set(name, text)?;
        }
    }
    Ok(params)
}

/// The text given for the flag called `name`, if the command has such a flag.
pub(crate) fn given<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    let text = matches.try_get_one::<String>(name).ok()??;
    Some(text)
}

/// The file given for the flag called `name`, if the command has such a flag.
pub(crate) fn given_path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    let path = matches.try_get_one::<PathBuf>(name).ok()??;
    Some(path)
}

/// Whether the command has a [`switch`] called `name`, and it was given.
pub(crate) fn is_on(matches: &ArgMatches, name: &str) -> bool {
    matches!(matches.try_get_one(name), Ok(Some(&true)))
}
