//! CSS that a browser follows and usvg would drop: variables, newer colours, transforms with units,
//! and the size of the page.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, PseudoClass};
use svgtypes::{Angle, Length, LengthUnit};

use super::color;
use super::source::{Edit, text_of};

/// The longest value of a variable that is put in its place, in bytes, and how deep variables may nest.
const LONGEST_VALUE: usize = 200;
const VARIABLE_DEPTH: usize = 3;

const PAINTS: [&str; 4] = ["stroke", "fill", "color", "stop-color"];
/// Text that shows CSS which is not followed, and what the warning calls it.
const UNFOLLOWED: [(&[&str], &str); 4] = [
    (&["@import"], "style sheets in other files"),
    (
        &["@media", "@layer", "@supports", "@container"],
        "CSS at-rules",
    ),
    (
        &[
            ":not(", ":nth-", ":is(", ":has(", ":where(", ":last-", "^=", "$=", "*=", " ~ ", "&",
        ],
        "some CSS selectors",
    ),
    (
        &[
            "calc(", "fill-box", "inset(", "circle(", "polygon(", "ellipse(",
        ],
        "CSS calc, transform-box and clip shapes",
    ),
];
const GEOMETRY: [&str; 11] = [
    "d",
    "r",
    "cx",
    "cy",
    "rx",
    "ry",
    "x",
    "y",
    "translate",
    "rotate",
    "scale",
];

/// An element, as selectors see it.
pub(super) struct Styled<'a>(pub Node<'a, 'a>);

impl simplecss::Element for Styled<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.0.parent_element().map(Self)
    }
    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(Self)
    }
    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }
    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        self.0
            .attribute(name)
            .is_some_and(|value| operator.matches(value))
    }
    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.0.prev_sibling_element().is_none()
    }
}

/// Edits that put the document's CSS in terms that usvg reads. What has none is added to `omitted`.
pub(super) fn mend(document: &Document, omitted: &mut BTreeSet<&'static str>) -> Vec<Edit> {
    let sheets: Vec<_> = document
        .descendants()
        .filter(|node| node.has_tag_name("style"))
        .map(|node| (node, text_of(node)))
        .collect();
    let shared: BTreeMap<_, _> = sheets.iter().flat_map(|(_, css)| variables(css)).collect();
    let mut mended = |css: &str, node: Node| {
        for (signs, name) in UNFOLLOWED
            .iter()
            .filter(|_| node.has_tag_name("style") || css.contains(['(', '-']))
        {
            omitted.extend(signs.iter().any(|sign| css.contains(sign)).then_some(name));
        }
        let value = |name: &str| {
            let styles = node
                .ancestors()
                .filter_map(|holder| holder.attribute("style"));
            let own = styles
                .flat_map(variables)
                .find(|(own, _)| *own == name)
                .map(|(_, value)| value);
            own.or_else(|| shared.get(name).copied())
        };
        let plain = (0..VARIABLE_DEPTH)
            .take_while(|_| css.contains("var("))
            .fold(css.to_owned(), |css, _| substitute(&css, value));
        let new = plain
            .split_inclusive([';', '{', '}'])
            .map(|part| plain_declaration(part, omitted));
        Some(new.collect::<String>())
            .filter(|new| new != css)
            .map(|new| escape(&new))
    };
    let mut edits = Vec::new();
    for (node, css) in sheets
        .iter()
        .filter(|(node, _)| node.attribute("type").is_none_or(|t| t == "text/css"))
    {
        edits.extend(mended(css, *node).map(|new| (node.range(), format!("<style>{new}</style>"))));
    }
    for node in document.descendants() {
        for attribute in node.attributes() {
            let (name, value) = (attribute.name(), attribute.value());
            let new = match name {
                "style" => mended(value, node),
                _ if value.starts_with("var(")
                    || PAINTS.contains(&name) && color::plain(value).is_some() =>
                {
                    mended(&format!("{name}:{value}"), node)
                        .map(|new| new.split_once(':').map_or("inherit", |(_, new)| new).into())
                }
                _ => None,
            };
            edits.extend(new.map(|new| (attribute.range(), format!("{name}=\"{new}\""))));
        }
    }
    edits.extend(
        ["width", "height"]
            .into_iter()
            .filter_map(|side| page_side(document.root_element(), side, omitted)),
    );
    edits
}

/// Puts a size that is in the root's style, or in capitals, into its attribute.
fn page_side(root: Node, side: &str, omitted: &mut BTreeSet<&'static str>) -> Option<Edit> {
    let mut styled = simplecss::DeclarationTokenizer::from(root.attribute("style").unwrap_or(""));
    let is_absolute = |value: &str| plain_number(&value.to_lowercase()).is_some();
    let styled =
        styled.find(|declaration| declaration.name == side && is_absolute(declaration.value));
    let value = styled
        .map(|declaration| declaration.value)
        .or(root.attribute(side))?
        .trim()
        .to_lowercase();
    if value != "auto" && value.parse::<Length>().is_err() {
        omitted.insert("a page size in other units than mm, cm, in, pt, pc and px");
        return None;
    }
    let beside = root.attributes().next()?.range().start;
    let range = root
        .attribute_node(side)
        .map_or(beside..beside, |old| old.range());
    (root.attribute(side) != Some(&value)).then(|| (range, format!("{side}=\"{value}\" ")))
}

/// Where the arguments of a call end, or its first if `is_first`, given the text after its bracket.
pub(super) fn argument_end(call: &str, is_first: bool) -> Option<usize> {
    let mut open = 1;
    call.find(|c| {
        open += i32::from(c == '(') - i32::from(c == ')');
        open == 0 || is_first && open == 1 && c == ','
    })
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn variables(css: &str) -> impl Iterator<Item = (&str, &str)> {
    let declarations = css
        .split([';', '{', '}'])
        .filter_map(|part| part.split_once(':'));
    declarations
        .map(|(name, value)| (name.trim(), value.trim()))
        .filter(|(name, value)| name.starts_with("--") && value.len() <= LONGEST_VALUE)
}

/// Replaces each `var(--name, fallback)`, unless that would make the text grow without bound.
fn substitute<'a>(css: &str, value: impl Fn(&str) -> Option<&'a str>) -> String {
    let (mut new, mut rest) = (String::new(), css);
    while let Some((before, call)) = rest.split_once("var(") {
        let Some(end) =
            argument_end(call, false).filter(|_| new.len() < 2 * css.len() + 10 * LONGEST_VALUE)
        else {
            break;
        };
        let (name, fallback) = call[..end]
            .split_once(',')
            .unwrap_or((&call[..end], "inherit"));
        new.extend([before, value(name.trim()).unwrap_or(fallback.trim())]);
        rest = &call[end + 1..];
    }
    new + rest
}

/// A declaration with its ending, in terms that usvg reads.
fn plain_declaration(text: &str, omitted: &mut BTreeSet<&'static str>) -> String {
    let Some((name, rest)) = text.split_once(':').filter(|_| !text.ends_with('{')) else {
        return text.into();
    };
    let (name, (value, ending)) = (
        name.trim().to_lowercase(),
        rest.split_at(rest.find(['!', ';', '}']).unwrap_or(rest.len())),
    );
    match name.as_str() {
        "transform" => plain_transform(text, rest, omitted),
        "display" | "visibility" if text.contains(char::is_uppercase) => text.to_lowercase(),
        paint if PAINTS.contains(&paint) && !value.contains("/*") => match color::plain(value) {
            None => text.into(),
            Some(Ok(color)) => format!("{name}:{color}{ending}"),
            // A browser drops it, and falls back on what was said before.
            Some(Err(())) => {
                omitted.insert("colours that are not understood");
                ending.trim_start_matches(|c| c != '}').into()
            }
        },
        other => {
            omitted.extend(GEOMETRY.contains(&other).then_some("shapes set by CSS"));
            text.into()
        }
    }
}

fn plain_transform(declaration: &str, value: &str, omitted: &mut BTreeSet<&'static str>) -> String {
    let (calls, ending) = value.split_at(value.rfind(')').map_or(0, |last| last + 1));
    match calls
        .split_terminator(')')
        .map(plain_call)
        .collect::<Option<Vec<_>>>()
    {
        Some(calls) => format!("transform:{}{ending}", calls.join(" ")),
        None => {
            omitted.insert("CSS transforms in percent or in 3D");
            declaration.into()
        }
    }
}

/// `rotate(0.5turn` as `rotate(180)`.
fn plain_call(call: &str) -> Option<String> {
    let (name, arguments) = call.split_once('(')?;
    let numbers = arguments
        .split([',', ' '])
        .filter(|word| !word.is_empty())
        .map(plain_number);
    let numbers = numbers.collect::<Option<Vec<f64>>>()?;
    Some(
        match (
            name.trim_matches([',', ' ', '\n', '\r', '\t']),
            &numbers[..],
        ) {
            ("translateX", [x]) => format!("translate({x})"),
            ("translateY", [y]) => format!("translate(0 {y})"),
            ("translate3d", [x, y, _]) => format!("translate({x} {y})"),
            ("scaleX", [x]) => format!("scale({x} 1)"),
            ("scaleY", [y]) => format!("scale(1 {y})"),
            ("rotateZ", [angle]) => format!("rotate({angle})"),
            ("skew", [angle]) => format!("skewX({angle})"),
            ("skew", [x, y]) => {
                let [x, y] = [x, y].map(|angle| libm::tan(angle.to_radians()));
                format!("matrix(1 {y} {x} 1 0 0)")
            }
            (name @ ("matrix" | "translate" | "scale" | "rotate" | "skewX" | "skewY"), _) => {
                format!(
                    "{name}({})",
                    numbers
                        .iter()
                        .map(f64::to_string)
                        .collect::<Vec<_>>()
                        .join(" ")
                )
            }
            _ => return None,
        },
    )
}

/// A length in pixels, or an angle in degrees.
fn plain_number(word: &str) -> Option<f64> {
    let Ok(Length { number, unit }) = word.parse() else {
        return word.parse::<Angle>().ok().map(|angle| angle.to_degrees());
    };
    let pixels = match unit {
        LengthUnit::None | LengthUnit::Px => 1.0,
        LengthUnit::In => 96.0,
        LengthUnit::Cm => 96.0 / 2.54,
        LengthUnit::Mm => 96.0 / 25.4,
        LengthUnit::Pt => 96.0 / 72.0,
        LengthUnit::Pc => 16.0,
        _ => return None,
    };
    Some(number * pixels)
}
