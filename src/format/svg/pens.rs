//! Which pen draws each mark of an imported file.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    ink::Mark,
    label::Label,
    notes::Notes,
    options::{Import, Pens},
};
use crate::{
    Error, Result,
    drawing::{Color, LayerCodes, Length, Pen},
    geom::Lines,
};

const MAX_PENS: u64 = 1000;
/// More pens than this are probably shades, and not meant as pens.
const MANY_PENS: usize = 12;
const NAMED_COLORS: [&str; 14] = [
    "black", "white", "red", "green", "blue", "cyan", "magenta", "yellow", "orange", "purple",
    "brown", "gray", "lime", "navy",
];
/// Widths agree if they are the same in the thousandths of a millimetre that files hold.
const WIDTH_STEPS_PER_MM: f64 = 1000.0;

/// Everything for one pen.
pub(super) struct Sorted {
    pub pen: Pen,
    /// The number that its layer's label starts with.
    pub number: Option<usize>,
    pub lines: Lines,
}

/// What the marks of one pen have in common.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Layer(usize),
    Color([u8; 3]),
    Everything,
}

impl Key {
    fn of(mark: &Mark, pens: Pens) -> Self {
        match (pens, mark.ink.layer) {
            (Pens::One, _) => Self::Everything,
            (Pens::Layers | Pens::Groups, Some(layer)) => Self::Layer(layer),
            _ => Self::Color(mark.ink.color.to_rgb()),
        }
    }

    fn layer(self) -> Option<usize> {
        match self {
            Self::Layer(layer) => Some(layer),
            _ => None,
        }
    }
}

/// The marks of one pen. There is at least one.
struct Pile {
    key: Key,
    marks: Vec<Mark>,
}

impl Pile {
    /// That of the first stroke, or else of the first fill.
    fn color(&self) -> Color {
        let stroke = self.marks.iter().find(|mark| mark.pen_width.is_some());
        stroke.unwrap_or(&self.marks[0]).ink.color
    }

    fn has_several_colors(&self) -> bool {
        let color = self.color();
        self.marks.iter().any(|mark| mark.ink.color != color)
    }

    /// The width of the strokes, if they agree on one that a pen could have.
    fn pen_width(&self) -> Option<f64> {
        let mut widths = self
            .marks
            .iter()
            .filter_map(|mark| mark.pen_width)
            .map(|width| (width * WIDTH_STEPS_PER_MM).round() / WIDTH_STEPS_PER_MM);
        let first = widths.next()?;
        let agree = widths.all(|width| width == first);
        (agree && Pen::check_width(first).is_ok()).then_some(first)
    }
}

/// Gathers the marks by pen, in the order that the pens are first used.
pub(super) fn sort(
    marks: Vec<Mark>,
    labels: &BTreeMap<usize, Label>,
    options: &Import,
    notes: &mut Notes,
) -> Result<Vec<Sorted>> {
    let piles = pile_up(marks, options.pens);
    check_count(piles.len(), notes)?;
    note_lost_codes(labels, options.pens, notes);
    let mut labels = drawn_labels(labels, &piles);

    let mut sorted = Vec::new();
    let mut mixed = Vec::new();
    for pile in piles {
        let label = pile.key.layer().and_then(|layer| labels.remove(&layer));
        let label = label.unwrap_or_default();
        let color = pile.color();
        let name = match label.name.as_str() {
            "" => name_of(color),
            name => name.into(),
        };
        if pile.key.layer().is_some() && pile.has_several_colors() {
            mixed.push(format!("{name:?}"));
        }
        let pen_width = options
            .pen_width
            .map(Length::to_mm)
            .or_else(|| pile.pen_width())
            .unwrap_or(Pen::DEFAULT_WIDTH);
        sorted.push(Sorted {
            pen: distinct_pen(name, color, pen_width, &sorted).with_codes(label.codes),
            number: label.number,
            lines: pile.marks.into_iter().map(|mark| mark.lines).collect(),
        });
    }
    if !mixed.is_empty() {
        notes.warn(format!(
            "one pen draws the several colours of layer {}; --pens colors parts them",
            mixed.join(", ")
        ));
    }
    Ok(sorted)
}

/// The number of each layer: its label's, or else the lowest that is free.
pub(super) fn numbers(sorted: &[Sorted]) -> Vec<usize> {
    let taken: BTreeSet<_> = sorted.iter().filter_map(|layer| layer.number).collect();
    let mut free = (1..).filter(|number| !taken.contains(number));
    sorted
        .iter()
        .filter_map(|layer| layer.number.or_else(|| free.next()))
        .collect()
}

fn pile_up(marks: Vec<Mark>, pens: Pens) -> Vec<Pile> {
    let mut piles = Vec::new();
    let mut places = BTreeMap::new();
    for mark in marks.into_iter().filter(|mark| !mark.lines.is_empty()) {
        let key = Key::of(&mark, pens);
        let place = *places.entry(key).or_insert(piles.len());
        if place == piles.len() {
            let marks = Vec::new();
            piles.push(Pile { key, marks });
        }
        piles[place].marks.push(mark);
    }
    piles
}

fn check_count(count: usize, notes: &mut Notes) -> Result {
    let remedy = "--pens one draws them all with one";
    Error::unless_within(count as f64, MAX_PENS, "pens", remedy)?;
    if count > MANY_PENS {
        notes.warn(format!("it needs {count} pens; {remedy}"));
    }
    Ok(())
}

fn note_lost_codes(labels: &BTreeMap<usize, Label>, pens: Pens, notes: &mut Notes) {
    let keeps_layers = matches!(pens, Pens::Layers | Pens::Groups);
    if !keeps_layers && labels.values().any(|label| label.codes != LayerCodes::NONE) {
        notes.warn(format!(
            "--pens {pens} drops the AxiDraw codes in the layers' labels"
        ));
    }
}

/// The labels of the layers that have ink. An empty layer is the usual way to make an AxiDraw
/// wait, so its pause and delay pass to the next.
fn drawn_labels(labels: &BTreeMap<usize, Label>, piles: &[Pile]) -> BTreeMap<usize, Label> {
    let inked: BTreeSet<_> = piles.iter().filter_map(|pile| pile.key.layer()).collect();
    let mut drawn = BTreeMap::new();
    let mut waiting = Label::default();
    for (&layer, label) in labels {
        if inked.contains(&layer) {
            let mut label = label.clone();
            label.wait_as(&std::mem::take(&mut waiting));
            drawn.insert(layer, label);
        } else {
            waiting.wait_as(label);
        }
    }
    drawn
}

/// A pen unlike all the earlier ones, because equal pens would share a layer.
fn distinct_pen(mut name: String, color: Color, pen_width: f64, earlier: &[Sorted]) -> Pen {
    loop {
        let pen = Pen::new(&name, color).with_width(pen_width);
        if !earlier.iter().any(|layer| look_alike(&layer.pen, &pen)) {
            return pen;
        }
        name = format!("{name} ({})", earlier.len() + 1);
    }
}

/// Whether two pens are the same in all that the user is shown.
fn look_alike(a: &Pen, b: &Pen) -> bool {
    a.name() == b.name() && a.color() == b.color() && a.width() == b.width()
}

fn name_of(color: Color) -> String {
    NAMED_COLORS
        .into_iter()
        .find(|name| color_named(name) == Some(color))
        .map_or_else(|| color.to_string(), Into::into)
}

fn color_named(name: &str) -> Option<Color> {
    let color: svgtypes::Color = name.parse().ok()?;
    Some(Color::rgb(color.red, color.green, color.blue))
}
