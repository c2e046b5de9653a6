//! What the readers of TOML files share: the `format` line, and messages that name a mistake's
//! line, cause and remedy.
//!
//! Text that has been through a word processor or a web page holds characters that look right and
//! are not. The parser can only say what it expected there, so they are looked for here. Only a
//! file that has already been refused is searched, so they stay legal in strings and comments.

use std::ops::Range;

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// What is wrong with a file, and where.
#[derive(Debug)]
pub(crate) struct Mistake {
    /// The bytes at fault, unless it is the file as a whole.
    span: Option<Range<usize>>,
    reason: String,
}

impl Mistake {
    pub fn at(span: Range<usize>, reason: impl Into<String>) -> Self {
        Self {
            span: Some(span),
            reason: reason.into(),
        }
    }

    /// A value that serde refused, in TOML's own terms.
    pub fn from_serde(error: &toml::de::Error) -> Self {
        let message = error.message();
        Self {
            // A key that is missing from the top of the file comes with an empty span.
            span: error.span().filter(|span| span.end > 0),
            reason: message.replace("field", "key").replace("variant", "value"),
        }
    }

    /// The message for the user. `text` is the file that the mistake was found in.
    pub fn message(self, text: &str) -> String {
        let Some(span) = self.span else {
            return self.reason;
        };
        let line = line_at(text, span.start);
        match text.get(span).and_then(hidden_cause) {
            Some(cause) => format!("line {line}: {}; {cause}", self.reason),
            None => format!("line {line}: {}", self.reason),
        }
    }
}

/// The file's top table, with the place of everything in it. The error is a message for the user.
pub(crate) fn parse(text: &str) -> Result<DeTable<'_>, String> {
    let error = match DeTable::parse(text) {
        Ok(root) => return Ok(root.into_inner()),
        Err(error) => error,
    };
    let line = line_at(text, error.span().unwrap_or_default().start);
    // Past the parser's own complaint, there is no telling what is inside a string.
    let slip = first_slip(text).filter(|slip| line_at(text, slip.offset) <= line);
    Err(match slip {
        Some(slip) => format!("line {}: {}", line_at(text, slip.offset), slip.reason),
        None => format!("line {line}: {}", error.message()),
    })
}

/// Refuses a file that does not say `format = {known}`. Check this before anything else, since a
/// later format may have keys that this one would refuse.
pub(crate) fn check_format(root: &DeTable, known: i64) -> Result<(), Mistake> {
    let remedy = format!("format = {known}");
    let Some(format) = root.get("format") else {
        let reason = format!("it has no format; begin the file with {remedy}");
        return Err(Mistake::at(0..0, reason));
    };
    let reason = match format.get_ref() {
        DeValue::Integer(whole) => match i64::from_str_radix(whole.as_str(), whole.radix()) {
            Ok(given) if given == known => return Ok(()),
            Ok(given) if given > known => format!(
                "this inkcap reads format {known} only, and the file is in format {given}; \
                 upgrade inkcap"
            ),
            _ => format!("there is no such format; write {remedy}"),
        },
        DeValue::String(_) => {
            format!("the format is text, not a number; leave out the quotes, as in {remedy}")
        }
        DeValue::Float(_) => {
            format!("the format is a whole number; write it with no decimal point, as in {remedy}")
        }
        _ => format!("the format is a whole number; write {remedy}"),
    };
    Err(Mistake::at(format.span(), reason))
}

/// Refuses a pair of numbers that a decimal comma may have made into three. To TOML, `[297,5, 210]`
/// is a sound list, and serde would take its first two items.
pub(crate) fn check_pair(pair: &Spanned<DeValue>, text: &str) -> Result<(), Mistake> {
    match text.get(pair.span()).and_then(split_number) {
        Some(_) => Err(Mistake::at(pair.span(), "expected a pair of numbers")),
        None => Ok(()),
    }
}

/// The number of the line that holds a byte, from 1.
fn line_at(text: &str, offset: usize) -> usize {
    let before = text.bytes().take(offset);
    1 + before.filter(|&byte| byte == b'\n').count()
}

/// What may have spoiled a value that is sound TOML and was refused, and is hard to see in it.
fn hidden_cause(value: &str) -> Option<String> {
    if value.starts_with(['"', '\'']) {
        let lookalike = value.chars().find_map(Lookalike::of)?;
        return Some(format!("it holds {lookalike}: {}", lookalike.remedy));
    }
    let number = split_number(value)?;
    Some(format!(
        "if {number} has a decimal comma, write it with a point"
    ))
}

/// What may be one number with a decimal comma, in a list of numbers that is longer than a pair.
fn split_number(list: &str) -> Option<&str> {
    let items = list.strip_prefix('[')?.strip_suffix(']')?;
    let items = items.trim_end().trim_end_matches(',');
    if items.contains(['[', '"', '\'', '#']) || items.matches(',').count() < 2 {
        return None;
    }
    let mut commas = items.match_indices(',');
    commas.find_map(|(offset, _)| number_round_comma(items, offset))
}

/// A character that passes for another, or for nothing.
struct Lookalike {
    character: char,
    name: &'static str,
    remedy: &'static str,
}

impl Lookalike {
    fn of(character: char) -> Option<Self> {
        const USE_SPACE: &str = "replace it with an ordinary space";
        const DELETE: &str = "delete it";
        let (name, remedy) = match character {
            ' ' | '\t' | '\r' | '\n' => return None,
            '\u{a0}' | '\u{2007}' | '\u{202f}' => ("a no-break space", USE_SPACE),
            '\u{200b}'..='\u{200d}' | '\u{2060}' => ("a zero-width space", DELETE),
            '\u{85}' | '\u{2028}' | '\u{2029}' => {
                ("an unusual line break", "replace it with an ordinary one")
            }
            BYTE_ORDER_MARK => ("an invisible byte-order mark", DELETE),
            _ if character.is_control() || is_formatting(character) => {
                ("an invisible character", DELETE)
            }
            _ if character.is_whitespace() => ("a typographic space", USE_SPACE),
            _ if is_curly(character, '"') => ("a curly quote", "replace it with a straight \""),
            _ if is_curly(character, '\'') => ("a curly quote", "replace it with a straight '"),
            '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe63}' => {
                ("a typographic minus or dash", "replace it with a plain -")
            }
            '\u{ff01}'..='\u{ff5e}' => ("a full-width character", "replace it with the ASCII one"),
            _ => return None,
        };
        Some(Self {
            character,
            name,
            remedy,
        })
    }
}

impl std::fmt::Display for Lookalike {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} (U+{:04X})", self.name, u32::from(self.character))
    }
}

/// Soft hyphens, marks of direction and the like, which steer the layout of text and show nothing.
fn is_formatting(character: char) -> bool {
    matches!(
        character,
        '\u{ad}'
            | '\u{61c}'
            | '\u{180e}'
            | '\u{200e}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2061}'..='\u{206f}'
            | '\u{fe00}'..='\u{fe0f}'
    )
}

/// Whether a word processor would put this character in the place of the `straight` quote.
fn is_curly(character: char, straight: char) -> bool {
    let curly = match straight {
        '"' => "“”„‟«»″",
        _ => "‘’‚‛‹›′´",
    };
    curly.contains(character)
}

/// A lookalike, a decimal comma or a fence, in a place where TOML cannot take it.
struct Slip {
    offset: usize,
    reason: String,
}

impl Slip {
    fn lookalike(text: &str, offset: usize) -> Option<Self> {
        let character = text[offset..].chars().next()?;
        let mut lookalike = Lookalike::of(character)?;
        if character.is_whitespace() && is_between_digits(text, offset, character) {
            // It parts thousands, and an ordinary space would do no better.
            lookalike.remedy = "delete it";
        }
        let before = text[..offset].trim_start_matches(BYTE_ORDER_MARK);
        let column = 1 + before.chars().rev().take_while(|&c| c != '\n').count();
        let reason = format!("column {column} holds {lookalike}; {}", lookalike.remedy);
        Some(Self { offset, reason })
    }

    fn fence(offset: usize) -> Self {
        let reason = "``` is Markdown's fence round the text; delete the lines that have it".into();
        Self { offset, reason }
    }

    fn comma(text: &str, offset: usize) -> Option<Self> {
        let number = number_round_comma(text, offset)?;
        let (whole, fraction) = number.split_once(',')?;
        let is_plain = !number.contains('.') && !fraction.contains(',');
        let may_be_thousands = fraction.len() == 3 && whole.trim_start_matches('-') != "0";
        let reason = if !is_plain {
            format!("{number} has a comma; use a point for decimals, and nothing between thousands")
        } else if may_be_thousands {
            format!("{number} has a comma; write {whole}.{fraction} or {whole}{fraction}")
        } else {
            format!("{number} has a decimal comma; write {whole}.{fraction}")
        };
        Some(Self { offset, reason })
    }
}

/// The first slip that is outside every string and comment.
fn first_slip(text: &str) -> Option<Slip> {
    let mut open_brackets = Vec::new();
    let mut offset = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
    while let Some(character) = text[offset..].chars().next() {
        let rest = &text[offset..];
        let mut length = character.len_utf8();
        let mut slip = None;
        match character {
            '#' => length = first_line(rest).len(),
            '"' | '\'' => match string_length(rest, character) {
                Some(whole_string) => length = whole_string,
                None => return curly_end(text, offset, character),
            },
            '[' | '{' => open_brackets.push(character),
            ']' | '}' => _ = open_brackets.pop(),
            '`' if rest.starts_with("```") => slip = Some(Slip::fence(offset)),
            // In a list, a comma between digits parts two items.
            ',' if open_brackets.last() != Some(&'[') => slip = Slip::comma(text, offset),
            _ => slip = Slip::lookalike(text, offset),
        }
        if slip.is_some() {
            return slip;
        }
        offset += length;
    }
    None
}

/// The bytes in the string that `text` starts with, quotes included, unless it is never closed.
fn string_length(text: &str, quote: char) -> Option<usize> {
    let triple = quote.to_string().repeat(3);
    let is_multiline = text.starts_with(&triple);
    let delimiter = if is_multiline { &triple } else { &triple[..1] };
    let mut inside = text.char_indices().skip(delimiter.len());
    while let Some((offset, character)) = inside.next() {
        let rest = &text[offset..];
        if character == '\n' && !is_multiline {
            break;
        } else if character == '\\' && quote == '"' {
            inside.next();
        } else if rest.starts_with(delimiter) {
            // A string of several lines may end in quotes of its own, just before its three.
            let quotes = rest.len() - rest.trim_start_matches(quote).len();
            return Some(offset + if is_multiline { quotes } else { 1 });
        }
    }
    None
}

/// The curly quote that was meant to close a string, on a line that has one left open at `offset`.
fn curly_end(text: &str, offset: usize, quote: char) -> Option<Slip> {
    // The whole line, because a string that misses its end runs on to the start of the next.
    let start = text[..offset].rfind('\n').map_or(0, |end| end + 1);
    let curly = first_line(&text[start..]).find(|c| is_curly(c, quote))?;
    Slip::lookalike(text, start + curly)
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

fn is_between_digits(text: &str, offset: usize, character: char) -> bool {
    let after = &text[offset + character.len_utf8()..];
    text[..offset].ends_with(|c: char| c.is_ascii_digit())
        && after.starts_with(|c: char| c.is_ascii_digit())
}

/// The number that the comma at `offset` stands in, if it has a digit on each side.
fn number_round_comma(text: &str, offset: usize) -> Option<&str> {
    if !is_between_digits(text, offset, ',') {
        return None;
    }
    let start = text[..offset].trim_end_matches(is_in_number).len();
    let end = text.len() - text[offset..].trim_start_matches(is_in_number).len();
    Some(text[start..end].trim_matches(','))
}

fn is_in_number(character: char) -> bool {
    character.is_ascii_digit() || ".,-".contains(character)
}
