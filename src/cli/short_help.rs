//! `-h`: one screen, made from the same declarations as `--help`.
//!
//! Subcommands, files and the flags under no heading each get a line. The flags under a heading are
//! only named, as many as there is room for.

use clap::{Arg, Command};

const COLUMNS: usize = 80;
const ROWS: usize = 24;
/// The most lines for what the command is, and for the names under one heading.
const ABOUT_ROWS: usize = 2;
const GROUP_ROWS: usize = 4;
/// A heading is a doc line, which may be longer than this many characters.
const HEADING_COLUMNS: usize = 30;
/// Where the first clause of a flag's help ends.
const CLAUSE_ENDS: [&str; 4] = [". ", "; ", ": ", " ["];

/// The flags under one heading.
struct Group<'a> {
    heading: &'a str,
    flags: Vec<String>,
}

/// A name, and what it is for.
struct Entry {
    name: String,
    help: String,
}

/// The short help of `command`, which must have been built.
pub(super) fn of(command: &mut Command) -> String {
    let usage = command.render_usage().to_string();
    let mut lines = about(command);
    lines.push(shortened(&usage, COLUMNS));
    lines.push(String::new());
    let ending = ending(command);

    let mut table = table(&entries(command));
    table.truncate(ROWS - lines.len() - ending.len());
    lines.extend(table);

    // One row is kept for the blank line above the groups.
    let room = ROWS.saturating_sub(lines.len() + ending.len() + 1);
    let groups = group_lines(&groups(command), room);
    if !groups.is_empty() {
        if lines.last().is_some_and(|line| !line.is_empty()) {
            lines.push(String::new());
        }
        lines.extend(groups);
    }
    lines.extend(ending);
    lines.dedup();
    lines.join("\n")
}

/// The first paragraph of what the command is.
fn about(command: &Command) -> Vec<String> {
    let about = command.get_about().unwrap_or_default().to_string();
    let paragraph = about.split("\n\n").next().unwrap_or_default();
    let mut lines = wrapped(paragraph.split_whitespace(), "");
    if lines.len() > ABOUT_ROWS {
        let rest = lines.split_off(ABOUT_ROWS - 1).join(" ");
        lines.push(rest);
    }
    lines.iter().map(|line| shortened(line, COLUMNS)).collect()
}

/// The first example that fits, and the way to the whole help.
fn ending(command: &Command) -> Vec<String> {
    let after_help = command.get_after_help().unwrap_or_default().to_string();
    let example = after_help
        .lines()
        .filter_map(|line| line.strip_prefix("  "))
        .map(|example| format!("Example: {example}"))
        .find(|line| width(line) <= COLUMNS);

    let mut lines = vec![String::new()];
    lines.extend(example);
    lines.push("--help explains everything, with ranges, defaults and examples.".into());
    lines
}

fn entries(command: &Command) -> Vec<Entry> {
    let subcommands = command.get_subcommands().map(|subcommand| Entry {
        name: subcommand.get_name().into(),
        help: subcommand.get_about().unwrap_or_default().to_string(),
    });
    let files = shown(command).filter(|arg| arg.is_positional());
    let flags = shown(command).filter(|arg| !arg.is_positional());
    let main_flags = flags.filter(|arg| arg.get_help_heading().is_none());
    subcommands
        .chain(files.chain(main_flags).map(entry))
        .collect()
}

/// The arguments to list, without those that every program has.
fn shown(command: &Command) -> impl Iterator<Item = &Arg> {
    command
        .get_arguments()
        .filter(|arg| !arg.is_hide_set() && arg.get_id() != "help" && arg.get_id() != "version")
}

fn entry(arg: &Arg) -> Entry {
    let name = match arg.get_short() {
        Some(short) => format!("-{short}, {arg}"),
        None => arg.to_string(),
    };
    let choices = arg.get_possible_values();
    let choices: Vec<&str> = choices.iter().map(|choice| choice.get_name()).collect();
    let help = arg
        .get_help()
        .map_or(choices.join(", "), ToString::to_string);
    Entry { name, help }
}

fn table(entries: &[Entry]) -> Vec<String> {
    let name_width = entries.iter().map(|entry| width(&entry.name)).max();
    let name_width = name_width.unwrap_or(0);
    entries
        .iter()
        .map(|Entry { name, help }| format!("  {name:name_width$}  {}", first_clause(help)))
        .map(|line| shortened(&line, COLUMNS))
        .collect()
}

fn first_clause(help: &str) -> &str {
    let end = CLAUSE_ENDS.iter().filter_map(|end| help.find(end)).min();
    &help[..end.unwrap_or(help.len())]
}

fn groups(command: &Command) -> Vec<Group<'_>> {
    let mut groups: Vec<Group> = Vec::new();
    for arg in shown(command) {
        let Some((heading, long)) = arg.get_help_heading().zip(arg.get_long()) else {
            continue;
        };
        let flag = format!("--{long}");
        match groups.iter_mut().find(|group| group.heading == heading) {
            Some(group) => group.flags.push(flag),
            None => groups.push(Group {
                heading,
                flags: vec![flag],
            }),
        }
    }
    groups
}

/// The groups in at most `room` lines. Each gets one, and what is left over goes to the last groups
/// first, because those are a sketch's own.
fn group_lines(groups: &[Group], room: usize) -> Vec<String> {
    let mut spare = room.saturating_sub(groups.len());
    let mut blocks = Vec::new();
    for group in groups.iter().take(room).rev() {
        let block = group.lines(GROUP_ROWS.min(1 + spare));
        spare -= block.len() - 1;
        blocks.push(block);
    }
    blocks.into_iter().rev().flatten().collect()
}

impl Group<'_> {
    /// The heading, and as many of the flags as fit in `rows` lines.
    fn lines(&self, rows: usize) -> Vec<String> {
        (0..=self.flags.len())
            .rev()
            .map(|count| self.lines_naming(count))
            .find(|lines| lines.len() <= rows && lines.iter().all(|line| width(line) <= COLUMNS))
            .unwrap_or_else(|| self.lines_naming(0))
    }

    fn lines_naming(&self, count: usize) -> Vec<String> {
        let heading = shortened(first_clause(self.heading), HEADING_COLUMNS);
        let mut words = vec![format!("{heading}:")];
        words.extend_from_slice(&self.flags[..count]);
        if count < self.flags.len() {
            words.push(format!("and {} more", self.flags.len() - count));
        }
        wrapped(words.iter().map(String::as_str), "  ")
    }
}

/// Fills lines with `words`. Each line but the first starts with `indent`.
fn wrapped<'a>(words: impl Iterator<Item = &'a str>, indent: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if width(line) + 1 + width(word) <= COLUMNS => *line += &format!(" {word}"),
            Some(_) => lines.push(format!("{indent}{word}")),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// `text` if it fits in `columns`, or else its first words and an ellipsis.
fn shortened(text: &str, columns: usize) -> String {
    const ELLIPSIS: &str = "...";
    let text = text.trim_end();
    if width(text) <= columns {
        return text.into();
    }
    let start: String = text.chars().take(columns - ELLIPSIS.len()).collect();
    let whole_words = start.rsplit_once(' ').map_or(&*start, |(words, _)| words);
    format!("{}{ELLIPSIS}", whole_words.trim_end_matches(','))
}

fn width(text: &str) -> usize {
    text.chars().count()
}
