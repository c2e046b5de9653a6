//! Numbers that cannot be read, such as the `NaN` that a script writes after dividing by zero.
//!
//! Like a browser, usvg draws a path as far as its first mistake and takes any other such value as
//! absent. It tells no one, so the values are read here a second time.

use roxmltree::{Document, Node};
use simplecss::DeclarationTokenizer;
use svgtypes::{Length, LengthListParser, NumberListParser, PathParser, Transform, ViewBox};

use super::element::{is_svg, line_number};
use crate::format::svg::notes::Notes;

/// How many get a warning of their own. The rest are counted.
const MOST_NAMED: usize = 3;
/// How many characters of a value a warning quotes.
const LONGEST_QUOTE: usize = 30;
/// Words that may stand for a number.
const KEYWORDS: [&str; 9] = [
    "", "auto", "none", "normal", "inherit", "initial", "unset", "smaller", "larger",
];

/// What a value should be.
#[derive(Clone, Copy, PartialEq)]
enum Grammar {
    /// A plain number is a length too.
    Length,
    Lengths,
    Points,
    Path,
    Transform,
    ViewBox,
}

fn grammar_of(name: &str, element: Node) -> Option<Grammar> {
    let is_text = matches!(element.tag_name().name(), "text" | "tspan" | "tref");
    Some(match name {
        "x" | "y" | "dx" | "dy" if is_text => Grammar::Lengths,
        "stroke-dasharray" => Grammar::Lengths,
        "points" => Grammar::Points,
        "d" => Grammar::Path,
        "transform" | "patternTransform" | "gradientTransform" => Grammar::Transform,
        "viewBox" => Grammar::ViewBox,
        "opacity" | "fill-opacity" | "stroke-opacity" | "stop-opacity" => Grammar::Length,
        "offset" | "pathLength" => Grammar::Length,
        _ if is_length(name) => Grammar::Length,
        _ => return None,
    })
}

/// Whether the attribute or property of this name holds one length or several.
pub fn is_length(name: &str) -> bool {
    matches!(name, "x" | "y" | "dx" | "dy" | "x1" | "y1" | "x2" | "y2")
        || matches!(name, "cx" | "cy" | "r" | "rx" | "ry" | "width" | "height")
        || matches!(name, "markerWidth" | "markerHeight" | "startOffset")
        || matches!(name, "font-size" | "letter-spacing" | "word-spacing")
        || matches!(
            name,
            "stroke-width" | "stroke-dasharray" | "stroke-dashoffset"
        )
}

/// One value with a mistake.
struct Fault<'a> {
    element: Node<'a, 'a>,
    /// Where its attribute starts in the text.
    offset: usize,
    name: &'a str,
    /// The part that cannot be read.
    quote: &'a str,
    grammar: Grammar,
}

impl Fault<'_> {
    fn warning(&self) -> String {
        let line = line_number(self.element, self.offset);
        let tag = self.element.tag_name().name();
        let id = match self.element.attribute("id") {
            Some(id) => format!(" id={id:?}"),
            None => String::new(),
        };
        let quote: String = self.quote.trim().chars().take(LONGEST_QUOTE).collect();
        let outcome = match self.grammar {
            Grammar::Path | Grammar::Points => "the shape is drawn only as far as that",
            _ => "it is ignored",
        };
        format!(
            "line {line}: a number is broken or has an unknown unit at {quote:?}, \
             in the {} of <{tag}{id}>; {outcome}",
            self.name
        )
    }
}

/// Warns of the numbers that cannot be read, and says where they are.
pub fn note_broken_numbers(document: &Document, notes: &mut Notes) {
    let mut faults = Vec::new();
    for element in document.descendants().filter(is_svg) {
        find_faults(element, &mut faults);
    }
    for fault in faults.iter().take(MOST_NAMED) {
        notes.warn(fault.warning());
    }
    if let Some(last) = faults.iter().skip(MOST_NAMED).next_back() {
        let more = faults.len() - MOST_NAMED;
        let line = line_number(last.element, last.offset);
        notes.warn(format!(
            "numbers are broken in {more} more values, as far as line {line}"
        ));
    }
}

fn find_faults<'a>(element: Node<'a, 'a>, faults: &mut Vec<Fault<'a>>) {
    for attribute in element.attributes() {
        if attribute.namespace().is_some() {
            continue;
        }
        let offset = attribute.range().start;
        if attribute.name() != "style" {
            faults.extend(fault(element, offset, attribute.name(), attribute.value()));
            continue;
        }
        for declaration in DeclarationTokenizer::from(attribute.value()) {
            faults.extend(fault(element, offset, declaration.name, declaration.value));
        }
    }
}

fn fault<'a>(
    element: Node<'a, 'a>,
    offset: usize,
    name: &'a str,
    value: &'a str,
) -> Option<Fault<'a>> {
    let grammar = grammar_of(name, element)?;
    let value = value.trim();
    if KEYWORDS.contains(&value) {
        return None;
    }
    let quote = match grammar {
        Grammar::Path => path_mistake(value)?,
        Grammar::Points => points_mistake(value)?,
        _ if is_sound(value, grammar) => return None,
        _ => value,
    };
    Some(Fault {
        element,
        offset,
        name,
        quote,
        grammar,
    })
}

fn is_sound(value: &str, grammar: Grammar) -> bool {
    match grammar {
        Grammar::Length => value.parse().is_ok_and(is_usable),
        Grammar::Lengths => LengthListParser::from(value).all(|length| length.is_ok_and(is_usable)),
        Grammar::Transform => value.parse::<Transform>().is_ok(),
        Grammar::ViewBox => value.parse::<ViewBox>().is_ok(),
        Grammar::Path | Grammar::Points => true,
    }
}

fn is_usable(length: Length) -> bool {
    fits(length.number)
}

/// usvg keeps its numbers as `f32`.
fn fits(number: f64) -> bool {
    (number as f32).is_finite()
}

/// The path data from its mistake on, if it has one.
fn path_mistake(data: &str) -> Option<&str> {
    if PathParser::from(data).all(|segment| segment.is_ok()) {
        return overflow(data);
    }
    Some(stray_word(data).unwrap_or_else(|| broken_command(data)))
}

/// The list from its mistake on, if it has one.
fn points_mistake(list: &str) -> Option<&str> {
    let count = NumberListParser::from(list).try_fold(0_usize, |count, number| {
        number.is_ok_and(fits).then_some(count + 1)
    });
    match count {
        Some(count) if count.is_multiple_of(2) => None,
        // The last number lacks its y.
        Some(_) => list.rsplit([' ', ',']).next(),
        None => {
            let mut words = list.split([' ', ',']).filter(|word| !word.is_empty());
            let culprit = words.find(|word| !word.parse().is_ok_and(fits));
            stray_word(list).or(culprit).or(Some(list))
        }
    }
}

/// The text from the first of the words that programs write for a number that they do not have.
fn stray_word(text: &str) -> Option<&str> {
    let small = text.to_ascii_lowercase();
    let words = ["nan", "inf", "undefined", "null", "none"];
    let start = words.iter().filter_map(|word| small.find(word)).min()?;
    Some(&text[start..])
}

/// The first command of the path that cannot be read, with its numbers.
fn broken_command(data: &str) -> &str {
    let starts = data.match_indices(is_command).map(|(start, _)| start);
    let mut from = 0;
    for to in starts.chain([data.len()]) {
        let command = &data[from..to];
        // On its own, any command but the first needs a place to start from.
        let lead = if from == 0 { "" } else { "M0 0" };
        if PathParser::from(format!("{lead}{command}").as_str()).any(|segment| segment.is_err()) {
            return command;
        }
        from = to;
    }
    data
}

fn is_command(c: char) -> bool {
    c.is_ascii_alphabetic() && !c.eq_ignore_ascii_case(&'e')
}

/// The first number that is too large to keep. In practice such a one has an exponent.
fn overflow(text: &str) -> Option<&str> {
    if !text.contains('e') && !text.contains('E') {
        return None;
    }
    text.split(|c: char| is_command(c) || c == ',' || c.is_whitespace())
        .find(|word| word.parse().is_ok_and(|number| !fits(number)))
}
