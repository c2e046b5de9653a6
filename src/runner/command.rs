//! The command line of a sketch: the runner's flags, and one for each of its parameters.
//!
//! A sketch's own parameter wins over a runner's flag of the same name, so adding a flag breaks no
//! sketch. Two things see to that. The sketch's flags have ids of their own, so code that asks for
//! a runner's flag never gets a sketch's value. And the runner's flag gives up its name.

use clap::{Arg, ArgGroup, ArgMatches, Command};

use super::sweep;
use crate::{
    Error, Result,
    cli::flags,
    params::names,
    sketch::{Setup, Sketch},
};

/// The names that no parameter may have. Release 0.1.0 refused just these, so the list never grows.
const TAKEN: &str = "\
    help version quiet verbose jobs plot preset studio port no_open \
    seed output dpi per_pen json seeds sheet from sweep frames fps hold \
    page landscape margin pen_width palette paper grain machine raw \
    retrace keep_direction merge_tolerance overlap_tolerance simplify_tolerance";

/// The command, unless one of the sketch's parameters has a name that it cannot have.
pub(super) fn checked<S: Sketch>() -> Result<Command> {
    let own = names(&S::default());
    for (i, name) in own.iter().enumerate() {
        if TAKEN.split(' ').any(|taken| taken == *name) || own[..i].contains(name) {
            return Err(Error::custom(format!(
                "the flag --{} is taken; rename the parameter `{name}`",
                flags::flag(name)
            )));
        }
    }
    Ok(of::<S>())
}

/// The command, whatever the sketch's parameters are called.
pub(super) fn of<S: Sketch>() -> Command {
    let presets = S::presets().into_iter().map(|(name, _)| name).collect();
    let runner = runner_command(S::name(), S::DOC, presets);
    with_own_flags(runner, flags::parameters::<S>("Parameters"))
}

/// The text given for the sketch's own parameter `name`.
pub(super) fn given_own<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    flags::given(matches, &own_id(name))
}

fn own_id(name: &str) -> String {
    format!("sketch:{name}")
}

fn with_own_flags(runner: Command, own: Vec<Arg>) -> Command {
    let own_names: Vec<&str> = own.iter().filter_map(Arg::get_long).collect();
    let mut command = runner.mut_args(|arg| give_way(arg, &own_names));
    for arg in own {
        let id = own_id(arg.get_id().as_str());
        command = command.arg(arg.id(id));
    }
    command
}

/// Takes from a runner's flag any name that the sketch has. The flag itself stays in the command,
/// since other flags and the runner's code refer to it.
fn give_way(mut arg: Arg, own_names: &[&str]) -> Arg {
    let mut aliases = arg.get_all_aliases().unwrap_or_default();
    if aliases.iter().any(|alias| own_names.contains(alias)) {
        aliases.retain(|alias| !own_names.contains(alias));
        let aliases: Vec<String> = aliases.into_iter().map(Into::into).collect();
        arg = arg.alias(None).aliases(aliases);
    }
    match arg.get_long() {
        // No parameter has a colon in its name.
        Some(long) if own_names.contains(&long) => {
            let out_of_the_way = format!("inkcap:{long}");
            arg.long(out_of_the_way).hide(true)
        }
        _ => arg,
    }
}

fn runner_command(name: String, doc: &str, presets: Vec<&'static str>) -> Command {
    let about: Vec<&str> = doc.lines().map(str::trim).collect();
    Command::new(&name)
        .about(about.join("\n").trim().to_owned())
        .version(concat!("(inkcap ", env!("CARGO_PKG_VERSION"), ")"))
        .after_help(examples(&name))
        .args_override_self(true)
        .max_term_width(110)
        .arg(flags::seed("A number or any text [default: random]"))
        .args(flags::outputs(Some("plots/NAME-SEED.svg and .png")))
        .args(batch_flags())
        .arg(flags::file(
            "from",
            "Take the recipe from an earlier SVG; other flags override it",
        ))
        .args(sweep::flags())
        .group(ArgGroup::new("many").args(["seeds", "sweep"]))
        .args(studio_flags())
        .args(preset_flag(presets))
        .args(flags::parameters::<Setup>("Paper and pen"))
}

fn examples(name: &str) -> String {
    format!(
        "Examples:\n  \
         {name} --seed 7\n  \
         {name} --seed oak --page a4 -o oak.svg -o oak.png\n  \
         {name} --seeds 1..12 --sheet sheet.png\n  \
         {name} --from oak.svg --pen-width 0.5mm -o bold.svg"
    )
}

fn batch_flags() -> [Arg; 2] {
    let seeds = flags::option(
        "seeds",
        "A..B",
        "Draw a batch of seeds, both ends included; -o out.svg becomes out-SEED.svg",
    );
    let sheet = flags::file(
        "sheet",
        "Make the batch or sweep one labelled contact sheet",
    );
    [
        seeds.conflicts_with("seed").allow_hyphen_values(true),
        sheet.requires("many"),
    ]
}

fn preset_flag(presets: Vec<&'static str>) -> Option<Arg> {
    if presets.is_empty() {
        return None;
    }
    let flag = flags::option("preset", "NAME", "Start from a named set of parameters");
    Some(flag.value_parser(presets).ignore_case(true))
}

#[cfg(feature = "studio")]
fn studio_flags() -> [Arg; 3] {
    crate::studio::flags()
}

/// Without the studio its flag is still known, so that the user can be told what is missing.
#[cfg(not(feature = "studio"))]
fn studio_flags() -> [Arg; 1] {
    [flags::switch("studio", "").hide(true)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_flag_gives_its_name_and_its_alias_to_the_sketch() {
        let runner = Command::new("test")
            .arg(flags::switch("crop", "").aliases(["clip", "trim"]))
            .arg(flags::option("rotate", "DEG", "").requires("crop"));
        let own = ["rotate", "clip"].map(|name| flags::option(name, "TEXT", ""));
        let command = with_own_flags(runner, own.into());

        let matches = command
            .clone()
            .get_matches_from(["test", "--rotate=a", "--clip=b"]);
        assert_eq!(given_own(&matches, "rotate"), Some("a"));
        assert_eq!(given_own(&matches, "clip"), Some("b"));
        assert_eq!(flags::given(&matches, "rotate"), None);
        assert!(!matches.get_flag("crop"));
        assert!(
            command
                .get_matches_from(["test", "--trim"])
                .get_flag("crop")
        );
    }

    #[test]
    fn the_taken_names_are_still_those_of_the_first_release() {
        assert_eq!(TAKEN.split(' ').count(), 36);
    }
}
