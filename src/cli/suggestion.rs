//! The flag that a mistyped one was meant to be.

use clap::{
    Arg, Command,
    error::{ContextKind, ContextValue},
};

/// A flag is near enough to suggest if one letter in this many, or just one, must be changed.
const LETTERS_PER_SLIP: usize = 3;

/// Makes an error about an unknown flag suggest the one of `command`'s that is fewest edits away.
///
/// clap's own measure, Jaro similarity, takes `sead` to be more like `spread` than `seed`. It is
/// good at flags that were cut short, so its suggestion stays when none is near.
pub(super) fn offer_nearest_flag(error: &mut clap::Error, command: &mut Command) {
    let Some(ContextValue::String(typed)) = error.get(ContextKind::InvalidArg) else {
        return;
    };
    let Some(nearest) = typed
        .strip_prefix("--")
        .and_then(|typed| nearest(typed, command))
    else {
        return;
    };
    let suggestion = ContextValue::String(format!("--{nearest}"));
    error.insert(ContextKind::SuggestedArg, suggestion);
    // clap wrote its own guess into the usage line, or else a tip on passing the word as a value.
    let usage = ContextValue::StyledStr(command.render_usage());
    error.insert(ContextKind::Usage, usage);
    error.remove(ContextKind::Suggested);
}

fn nearest<'a>(typed: &str, command: &'a Command) -> Option<&'a str> {
    let most_edits = (typed.chars().count() / LETTERS_PER_SLIP).max(1);
    let shown = command.get_arguments().filter(|arg| !arg.is_hide_set());
    let mut near: Vec<&str> = shown
        .filter_map(Arg::get_long)
        .filter(|long| strsim::osa_distance(typed, long) <= most_edits)
        .collect();
    // The sort is stable, so of flags that are equally many edits away the more similar is first.
    near.sort_by(|a, b| strsim::jaro(typed, b).total_cmp(&strsim::jaro(typed, a)));
    near.into_iter()
        .min_by_key(|long| strsim::osa_distance(typed, long))
}
