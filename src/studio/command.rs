//! The command line that draws what the page shows.

use crate::{cli::flags::flag, random::Seed};

/// PowerShell takes curly quotes for straight ones.
const POWERSHELL_QUOTES: &str = "'‘’‚‛";

/// For a POSIX shell, or on Windows for PowerShell, in the folder where the studio was started.
/// `values` are the names and texts of parameters.
pub(super) fn line(seed: &Seed, values: &[(&str, String)], file: &str) -> String {
    let program = std::env::args_os().next().unwrap_or_default();
    let mut words = vec![program.to_string_lossy().into(), format!("--seed={seed}")];
    for (name, text) in values {
        words.push(format!("--{}={text}", flag(name)));
    }
    words.extend(["-o".into(), file.into()]);

    let words = words.iter().map(String::as_str);
    if cfg!(windows) {
        // Without the call operator, PowerShell takes a quoted program for a string.
        format!("& {}", Vec::from_iter(words.map(for_powershell)).join(" "))
    } else {
        Vec::from_iter(words.map(for_posix)).join(" ")
    }
}

fn for_posix(word: &str) -> String {
    if is_plain(word, "-_=./,:") {
        return word.into();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}

fn for_powershell(word: &str) -> String {
    if is_plain(word, "-_=") {
        return word.into();
    }
    let mut escaped = String::new();
    for c in word.chars() {
        escaped.push(c);
        if POWERSHELL_QUOTES.contains(c) {
            escaped.push(c);
        }
    }
    format!("'{escaped}'")
}

/// Whether `word` has only letters, digits, and the `marks` that mean nothing to the shell.
fn is_plain(word: &str, marks: &str) -> bool {
    word.chars()
        .all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
}
