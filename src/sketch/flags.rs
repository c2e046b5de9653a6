//! The command line of a sketch.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};

use super::{Setup, Sketch};
use crate::{
    Error, Result,
    params::{Kind, Params, Slot, json_text},
};

/// Flags that no parameter may take besides those in use, so that adding one breaks no sketch.
const RESERVED: [&str; 10] = [
    "help", "version", "preset", "studio", "port", "no_open", "quiet", "verbose", "jobs", "plot",
];

/// The flag for a parameter's name.
pub(crate) fn flag(name: &str) -> String {
    name.replace('_', "-")
}

/// The sketch's flags and the runner's.
///
/// Values are taken as text and read later, so that a flag and a recipe go through the same checks.
pub(super) fn command<S: Sketch>() -> Result<Command> {
    let name = S::name();
    let about = S::DOC.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    let examples = format!(
        "Examples:\n  {name} --seed 7\n  {name} --seed oak --page a4 -o oak.svg -o oak.png\n  \
         {name} --seeds 1..12 --sheet sheet.png\n  {name} --from oak.svg --pen-width 0.5mm -o bold.svg"
    );
    let mut command = Command::new(name)
        .about(about.trim().to_owned())
        .version(concat!("(inkcap ", env!("CARGO_PKG_VERSION"), ")"))
        .after_help(examples)
        .arg(seed("A number or any text [default: random]"))
        .args(outputs(Some("plots/NAME-SEED.svg and .png")))
        .args(batch_and_recipe())
        .args(super::sweep::flags())
        .group(ArgGroup::new("many").args(["seeds", "sweep"]));

    #[cfg(feature = "studio")]
    {
        command = command.args(super::studio::flags());
    }
    let presets: Vec<_> = S::presets().into_iter().map(|(name, _)| name).collect();
    if !presets.is_empty() {
        let help = "Start from a named set of parameters";
        command = command.arg(
            option("preset", "NAME", help)
                .value_parser(presets)
                .ignore_case(true),
        );
    }
    let command = command
        .args_override_self(true)
        .max_term_width(110)
        .args(parameters::<Setup>("Paper and pen"));
    let is_taken = |name: &&str| {
        RESERVED.contains(name) || command.get_arguments().any(|arg| arg.get_id() == name)
    };
    let own = names(&S::default());
    if let Some(name) = own
        .iter()
        .enumerate()
        .find(|(i, name)| is_taken(name) || own[..*i].contains(name))
        .map(|(_, name)| name)
    {
        return Err(Error::custom(format!(
            "the flag --{} is taken; rename the parameter `{name}`",
            flag(name)
        )));
    }
    #[cfg(not(feature = "studio"))]
    let command = command.arg(switch("studio", "").hide(true));
    Ok(command.args(parameters::<S>("Parameters")))
}

/// The flags of `P`, under `heading` unless they have a group of their own.
pub(crate) fn parameters<P: Params>(heading: &'static str) -> Vec<Arg> {
    P::default()
        .slots()
        .iter()
        .map(|slot| parameter(slot, heading))
        .collect()
}

/// A flag that takes no value.
pub(crate) fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(flag(name))
        .action(ArgAction::SetTrue)
        .help(help)
}

pub(crate) fn option(name: &'static str, value: &'static str, help: impl Into<String>) -> Arg {
    Arg::new(name)
        .long(flag(name))
        .value_name(value)
        .help(help.into())
}

pub(crate) fn seed(help: &'static str) -> Arg {
    option("seed", "SEED", help).allow_negative_numbers(true)
}

/// The flags that say what to write. Without a `default`, a file must be named.
pub(crate) fn outputs(default: Option<&str>) -> [Arg; 4] {
    let help = "Write this .svg, .png, .gcode, .hpgl, .js or .json; repeatable. - is SVG on standard output";
    [
        option(
            "output",
            "FILE",
            default.map_or(help.into(), |default| {
                format!("{help} [default: {default}]")
            }),
        )
        .required(default.is_none())
        .short('o')
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf)),
        option("dpi", "NUMBER", "Resolution of PNG previews [default: 200]")
            .allow_hyphen_values(true),
        switch(
            "per_pen",
            "Write one file for each pen: out.svg becomes out-1-black.svg, and so on",
        ),
        switch("json", "Print the summary as JSON"),
    ]
}

fn batch_and_recipe() -> [Arg; 3] {
    let path = || value_parser!(PathBuf);
    [
        option(
            "seeds",
            "A..B",
            "Draw a batch of seeds, both ends included; -o out.svg becomes out-SEED.svg",
        )
        .conflicts_with("seed")
        .allow_hyphen_values(true),
        option(
            "sheet",
            "FILE",
            "Make the batch or sweep one labelled contact sheet",
        )
        .requires("many")
        .value_parser(path()),
        option(
            "from",
            "FILE",
            "Take the recipe from an earlier SVG; other flags override it",
        )
        .value_parser(path()),
    ]
}

fn parameter(slot: &Slot, heading: &'static str) -> Arg {
    let kind = slot.value.kind();
    let mut notes = Vec::new();
    if let Kind::Choice(names) = &kind {
        notes.push(names.join(", "));
    }
    if let Some(range) = &slot.declared.range {
        notes.push(format!("{} to {}", range.start(), range.end()));
    }
    notes.push(
        match json_text(&slot.value.json()).unwrap_or_default().as_str() {
            "true" if kind == Kind::Switch => "default: on".into(),
            "false" if kind == Kind::Switch => "default: off".into(),
            "" => "default: none".into(),
            text if slot.value.optional() && text != "auto" => format!("or auto; default: {text}"),
            text => format!("default: {text}"),
        },
    );
    let help = format!(
        "{} [{}]",
        slot.declared.doc.trim_end_matches('.'),
        notes.join("; ")
    );
    let value = match kind {
        Kind::Number => "NUMBER",
        Kind::Whole => "N",
        Kind::Length => "LENGTH",
        Kind::Switch => "on|off",
        Kind::Text | Kind::Species => "TEXT",
        Kind::Choice(_) => "NAME",
    };
    let heading = slot.group.unwrap_or(heading).trim_end_matches('.');
    let arg = option(slot.declared.name, value, help.trim()).help_heading(heading);
    match kind {
        Kind::Switch => arg.num_args(0..=1).default_missing_value("on"),
        _ => arg.allow_hyphen_values(true),
    }
}

/// The names of the parameters.
pub(crate) fn names(params: &impl Params) -> Vec<&'static str> {
    params
        .clone()
        .slots()
        .iter()
        .map(|slot| slot.declared.name)
        .collect()
}

/// Sets each parameter whose flag was given.
pub(super) fn apply(params: &mut impl Params, matches: &ArgMatches) -> Result {
    names(params)
        .into_iter()
        .try_for_each(|name| given(matches, name).map_or(Ok(()), |text| params.set(name, text)))
}

/// The defaults, with each flag that was given.
pub(crate) fn read<P: Params>(matches: &ArgMatches) -> Result<P> {
    let mut params = P::default();
    apply(&mut params, matches).map(|()| params)
}

/// The text given for the flag called `name`, if the command has such a flag.
pub(crate) fn given<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches
        .try_get_one::<String>(name)
        .ok()
        .flatten()
        .map(String::as_str)
}
