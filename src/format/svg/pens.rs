//! Which pen draws each mark of an imported file.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};

use super::{INKSCAPE, Import, walk::Mark};
use crate::{
    Error, Result,
    drawing::{Color, Length, Pen},
    geom::Lines,
};

const MAX_PENS: u64 = 1000;
/// More pens than this are probably shades, and not meant as pens.
const MANY_PENS: usize = 12;
const NAMED_COLORS: [&str; 14] = [
    "black", "white", "red", "green", "blue", "cyan", "magenta", "yellow", "orange", "purple",
    "brown", "gray", "lime", "navy",
];

crate::choice! {
    /// What gets a pen of its own in an imported file.
    #[non_exhaustive]
    pub enum Pens {
        /// Each Inkscape layer, and each colour of what is in no layer.
        Layers,
        /// Each colour, whatever its layer.
        Colors,
        /// One pen draws everything.
        One,
    }
}

/// The Inkscape layers of a document. A layer inside another is a plain group.
pub(super) fn layers<'a>(document: &'a Document) -> Vec<Node<'a, 'a>> {
    let is_layer = |node: &Node| node.attribute((INKSCAPE, "groupmode")) == Some("layer");
    document
        .descendants()
        .filter(|node| is_layer(node) && !node.ancestors().skip(1).any(|a| is_layer(&a)))
        .collect()
}

/// A layer's label, as AxiDraw reads it: `%` for never, `!` for a pause, a number, and a name.
pub(super) struct Label<'a> {
    pub is_plotted: bool,
    number: Option<usize>,
    name: &'a str,
}

impl<'a> Label<'a> {
    pub fn of(layer: &Node<'a, '_>) -> Self {
        let label = layer
            .attribute((INKSCAPE, "label"))
            .unwrap_or("")
            .trim_start()
            .trim_start_matches('!');
        let rest = label.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = label[..label.len() - rest.len()].parse().ok();
        let name = rest
            .strip_prefix([' ', '-', '_'])
            .or(Some(rest).filter(|rest| rest.is_empty()));
        Self {
            is_plotted: !label.starts_with('%'),
            number,
            name: number.and(name).unwrap_or(label),
        }
    }
}

/// Everything for one pen.
pub(super) struct Sorted {
    pub pen: Pen,
    /// The number that its layer's label starts with.
    pub number: Option<usize>,
    pub lines: Lines,
}

/// Gathers the marks by pen, in the order that the pens are first used.
pub(super) fn sort(
    marks: Vec<Mark>,
    labels: &[Label],
    options: &Import,
    warnings: &mut Vec<String>,
) -> Result<Vec<Sorted>> {
    let (mut places, mut groups) = (BTreeMap::new(), Vec::<Vec<Mark>>::new());
    let layer_of = |mark: &Mark| mark.layer.filter(|_| options.pens == Pens::Layers);
    for mark in marks.into_iter().filter(|mark| !mark.lines.is_empty()) {
        let by_color = layer_of(&mark).is_none() && options.pens != Pens::One;
        let place = *places
            .entry((layer_of(&mark), by_color.then(|| mark.color.to_rgb())))
            .or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(mark);
    }
    let remedy = "--pens one draws them all with one";
    Error::unless_within(groups.len() as f64, MAX_PENS, "pens", remedy)?;
    if groups.len() > MANY_PENS {
        warnings.push(format!("it needs {} pens; {remedy}", groups.len()));
    }

    let (mut sorted, mut mixed) = (Vec::<Sorted>::new(), Vec::new());
    for marks in groups {
        let label = layer_of(&marks[0]).map(|layer| &labels[layer]);
        let color = marks
            .iter()
            .find(|mark| mark.width.is_some())
            .unwrap_or(&marks[0])
            .color;
        let mut name = label
            .map(|label| label.name)
            .filter(|name| !name.is_empty())
            .map_or(name_of(color), Into::into);
        if label.is_some() && marks.iter().any(|mark| mark.color != color) {
            mixed.push(format!("{name:?}"));
        }
        let width = options
            .pen_width
            .map(Length::to_mm)
            .or_else(|| common_width(&marks));
        let pen =
            |name: &str| Pen::new(name, color).with_width(width.unwrap_or(Pen::DEFAULT_WIDTH));
        // Equal pens would share a layer.
        while sorted.iter().any(|earlier| earlier.pen == pen(&name)) {
            name = format!("{name} ({})", sorted.len() + 1);
        }
        let lines = marks.into_iter().map(|mark| mark.lines).collect();
        sorted.push(Sorted {
            pen: pen(&name),
            number: label.and_then(|label| label.number),
            lines,
        });
    }
    if !mixed.is_empty() {
        warnings.push(format!(
            "one pen draws the several colours of layer {}; --pens colors parts them",
            mixed.join(", ")
        ));
    }
    Ok(sorted)
}

fn name_of(color: Color) -> String {
    let is_it = |name: &&str| {
        name.parse().is_ok_and(|named: svgtypes::Color| {
            Color::rgb(named.red, named.green, named.blue) == color
        })
    };
    NAMED_COLORS
        .into_iter()
        .find(is_it)
        .map_or(color.to_string(), Into::into)
}

/// The width of the strokes, if they agree on one that a pen could have.
fn common_width(marks: &[Mark]) -> Option<f64> {
    let mut widths = marks
        .iter()
        .filter_map(|mark| mark.width)
        .map(|width| (width * 1000.0).round() / 1000.0);
    widths
        .next()
        .filter(|&first| widths.all(|width| width == first) && Pen::check_width(first).is_ok())
}
