//! The command line that draws what the page shows.

use crate::sketch::flags::flag;

/// For a POSIX shell, or on Windows for PowerShell, in the folder where the studio was started.
pub(super) fn line(values: impl Iterator<Item = (&'static str, String)>, file: &str) -> String {
    let program = std::env::args_os().next().unwrap_or_default();
    let flags = values.map(|(name, text)| format!("--{}={text}", flag(name)));
    let words = [program.to_string_lossy().into()]
        .into_iter()
        .chain(flags)
        .chain(["-o".into(), file.into()]);
    let line = words
        .map(|word| quoted(&word))
        .collect::<Vec<_>>()
        .join(" ");
    if cfg!(windows) {
        format!("& {line}")
    } else {
        line
    }
}

fn quoted(word: &str) -> String {
    let safe = if cfg!(windows) { "-_=" } else { "-_=./,:" };
    if word
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || safe.contains(c))
    {
        return word.into();
    }
    // PowerShell takes curly quotes for straight ones.
    let doubled = |c: char| std::iter::repeat_n(c, 1 + usize::from("'‘’‚‛".contains(c)));
    format!(
        "'{}'",
        if cfg!(windows) {
            word.chars().flat_map(doubled).collect()
        } else {
            word.replace('\'', r"'\''")
        }
    )
}
