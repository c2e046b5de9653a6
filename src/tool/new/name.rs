//! What a crate may be called. The rules are those of `cargo new`.

use unicode_normalization::is_nfkc;

const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";
/// A program is built beside these.
const BUILD_FOLDERS: [&str; 4] = ["build", "deps", "examples", "incremental"];
/// The new crate uses these.
const LIBRARIES: [&str; 2] = ["inkcap", "test"];

/// Refuses a `name` that would not build, and says why.
pub(super) fn check(name: &str) -> Result<(), String> {
    let Some(first) = name.chars().next() else {
        return Err("it must end in a name for the crate, such as garden".into());
    };
    if let Some(stray) = name.chars().find(|&c| !is_allowed(c)) {
        return Err(format!(
            "a crate's name cannot have {stray:?} in it; use letters, digits, - and _"
        ));
    }
    if !first.is_alphabetic() && first != '_' {
        return Err("a crate's name must start with a letter or _".into());
    }
    let owner = if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        "a Rust keyword"
    } else if BUILD_FOLDERS.contains(&name) {
        "one of Cargo's build folders"
    } else if LIBRARIES.contains(&name) {
        "a library that the crate uses"
    } else if cfg!(windows) && is_device(name) {
        "a device on Windows"
    } else {
        return Ok(());
    };
    Err(format!("{name} is {owner}; choose another name"))
}

fn is_allowed(c: char) -> bool {
    // Ornaments such as Ⓐ count as alphabetic, but an identifier cannot have them.
    let is_letter = c.is_alphabetic() && is_nfkc(&c.to_string());
    is_letter || c.is_ascii_digit() || c == '-' || c == '_'
}

fn is_device(name: &str) -> bool {
    match name.to_ascii_lowercase().as_bytes() {
        b"con" | b"prn" | b"aux" | b"nul" => true,
        [port @ .., b'1'..=b'9'] => port == b"com" || port == b"lpt",
        _ => false,
    }
}
