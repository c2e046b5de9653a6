//! Rust source as words and marks, without its comments, literals and tests.

/// Each token is a word, `::`, or one other character.
pub fn of(source: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    while !rest.is_empty() {
        let length = skipped_length(rest).unwrap_or_else(|| {
            let length = token_length(rest);
            tokens.push(rest[..length].to_owned());
            length
        });
        rest = rest[length..].trim_start();
    }
    without_tests(&tokens)
}

pub fn is_word(token: &str) -> bool {
    token.starts_with(is_letter)
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn token_length(text: &str) -> usize {
    if text.starts_with("::") {
        2
    } else if is_word(text) {
        text.find(|c| !is_letter(c)).unwrap_or(text.len())
    } else {
        text.chars().next().map_or(0, char::len_utf8)
    }
}

/// The length of the comment, string or character that `text` starts with, if it does.
fn skipped_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if text.starts_with("/*") {
        return Some(text.find("*/")? + 2);
    }
    if let Some(raw) = text.strip_prefix('r').or(text.strip_prefix("br")) {
        let hashes = &raw[..raw.find(|c| c != '#')?];
        let inside = raw[hashes.len()..].strip_prefix('"')?;
        let end = format!("\"{hashes}");
        return Some(text.len() - inside.len() + inside.find(&end)? + end.len());
    }
    // A lifetime has no closing quote.
    let is_character = text.starts_with("'\\") || text.chars().nth(2) == Some('\'');
    match text.chars().next()? {
        '"' => quoted_length(text, '"'),
        '\'' if is_character => quoted_length(text, '\''),
        _ => None,
    }
}

fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (_, '\\') => drop(chars.next()),
            (i, c) if c == quote => return Some(i + 1),
            _ => {}
        }
    }
}

/// Leaves out each item that is under `#[cfg(test)]` or `#[cfg(all(test, …))]`.
fn without_tests(mut tokens: &[String]) -> Vec<String> {
    let mut kept = Vec::new();
    while let [first, rest @ ..] = tokens {
        let start = tokens[..tokens.len().min(7)].concat();
        if start.starts_with("#[cfg(test)") || start == "#[cfg(all(test" {
            tokens = &tokens[item_length(tokens)..];
        } else {
            kept.push(first.clone());
            tokens = rest;
        }
    }
    kept
}

/// The number of tokens up to the semicolon or the brace that ends an item.
fn item_length(tokens: &[String]) -> usize {
    let mut depth = 0;
    for (i, token) in tokens.iter().enumerate() {
        match token.as_str() {
            "{" | "[" | "(" => depth += 1,
            "}" | "]" | ")" => depth -= 1,
            _ => {}
        }
        if depth <= 0 && (token == ";" || token == "}") {
            return i + 1;
        }
    }
    tokens.len()
}
