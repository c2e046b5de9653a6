//! How the ink of two drawings differs.

use std::collections::BTreeMap;

use super::unmatched::unmatched;
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Layer, Page, Pen},
    geom::Lines,
    parallel,
};

/// The most ink of one pen that is compared: two days of plotting on a Blot.
const MAX_METRES: u64 = 5000;
/// In a snapshot, ink within this many millimetres of the other drawing's is common to both.
const SNAPSHOT_TOLERANCE: f64 = 0.05;

/// The colours of the picture of a difference.
const PAPER: Color = Color::rgb(255, 255, 255);
const COMMON_INK: Color = Color::rgb(190, 190, 190);
const LOST_INK: Color = Color::rgb(220, 0, 0);
const NEW_INK: Color = Color::rgb(0, 160, 0);

pub(crate) struct Difference {
    /// One sentence for each thing that changed.
    pub changes: Vec<String>,
    /// Common ink in grey, lost ink in red and new ink in green.
    pub picture: Drawing,
}

impl Difference {
    /// Layers are paired by their number, and their pens must agree too.
    pub fn between(old: &Drawing, new: &Drawing) -> Result<Self> {
        let pairs = pair_layers(old, new);
        let mut comparison = Comparison::new(old, new, SNAPSHOT_TOLERANCE);
        for pair in &pairs {
            comparison.compare_pens(pair);
        }
        for pair in &pairs {
            comparison.compare_ink(&pair.title(), pair.ink())?;
        }
        comparison.finish()
    }

    /// Compares the ink of each colour, or all of it together, whatever its layers.
    pub fn of_ink(old: &Drawing, new: &Drawing, tolerance: f64, by_color: bool) -> Result<Self> {
        let mut inks = BTreeMap::<String, InkPair>::new();
        for layer in old.layers() {
            let ink = inks.entry(ink_title(layer, by_color)).or_default();
            ink.old.extend(layer.lines().iter().cloned());
        }
        for layer in new.layers() {
            let ink = inks.entry(ink_title(layer, by_color)).or_default();
            ink.new.extend(layer.lines().iter().cloned());
        }

        let mut comparison = Comparison::new(old, new, tolerance);
        for (title, ink) in inks {
            comparison.compare_ink(&title, ink)?;
        }
        comparison.finish()
    }
}

fn ink_title(layer: &Layer, by_color: bool) -> String {
    if by_color {
        format!("{} ink", layer.pen().color())
    } else {
        "ink".into()
    }
}

/// Ink that should be the same in both drawings.
#[derive(Default)]
struct InkPair {
    old: Lines,
    new: Lines,
}

/// The layers that have one number. A drawing with fewer layers than that has none.
struct LayerPair<'a> {
    number: usize,
    old: Option<&'a Layer>,
    new: Option<&'a Layer>,
}

fn pair_layers<'a>(old: &'a Drawing, new: &'a Drawing) -> Vec<LayerPair<'a>> {
    let count = old.layers().len().max(new.layers().len());
    (0..count)
        .map(|i| LayerPair {
            number: i + 1,
            old: old.layers().get(i),
            new: new.layers().get(i),
        })
        .collect()
}

impl LayerPair<'_> {
    fn title(&self) -> String {
        let layer = self.new.or(self.old);
        let pen_name = layer.map_or("", |layer| layer.pen().name());
        format!("layer {} ({pen_name})", self.number)
    }

    fn ink(&self) -> InkPair {
        InkPair {
            old: self.old.map(Layer::lines).cloned().unwrap_or_default(),
            new: self.new.map(Layer::lines).cloned().unwrap_or_default(),
        }
    }
}

/// A [`Difference`] in the making.
struct Comparison<'a> {
    old: &'a Drawing,
    new: &'a Drawing,
    tolerance: f64,
    changes: Vec<String>,
    /// All of the new drawing's ink. The picture draws what was added over it.
    common: Lines,
    lost: Lines,
    added: Lines,
}

impl<'a> Comparison<'a> {
    /// Starts by comparing the pages.
    fn new(old: &'a Drawing, new: &'a Drawing, tolerance: f64) -> Self {
        let mut changes = Vec::new();
        let width_change = (new.page().width() - old.page().width()).abs();
        let height_change = (new.page().height() - old.page().height()).abs();
        if width_change.max(height_change) > tolerance {
            changes.push(format!("the page was {} and is {}", old.page(), new.page()));
        }
        Self {
            old,
            new,
            tolerance,
            changes,
            common: Lines::new(),
            lost: Lines::new(),
            added: Lines::new(),
        }
    }

    fn compare_pens(&mut self, pair: &LayerPair) {
        let old = describe_pen(pair.old);
        let new = describe_pen(pair.new);
        if old != new {
            let change = format!("{}: the pen was {old} and is {new}", pair.title());
            self.changes.push(change);
        }
    }

    fn compare_ink(&mut self, title: &str, ink: InkPair) -> Result {
        let old_length = ink.old.length();
        let metres = old_length.max(ink.new.length()) / 1000.0;
        Error::unless_within(metres, MAX_METRES, "metres of ink", "compare a part")?;

        let (lost, added) = parallel::join(
            || unmatched(&ink.old, &ink.new, self.tolerance),
            || unmatched(&ink.new, &ink.old, self.tolerance),
        );
        if !lost.is_empty() || !added.is_empty() {
            self.changes.push(format!(
                "{title}: {} lost and {} new, of {old_length:.1} mm",
                describe_amount(&lost),
                describe_amount(&added)
            ));
        }
        self.common.extend(ink.new);
        self.lost.extend(lost);
        self.added.extend(added);
        Ok(())
    }

    fn finish(self) -> Result<Difference> {
        let both_pages = self.old.page().rect().union(self.new.page().rect());
        let page = Page::new(both_pages.width(), both_pages.height())?;
        let mut picture = Drawing::new(page)
            .with_pen_width(self.new.pen_width())
            .with_paper(PAPER);
        picture.add(&Pen::new("common", COMMON_INK), &self.common);
        picture.add(&Pen::new("lost", LOST_INK), &self.lost);
        picture.add(&Pen::new("new", NEW_INK), &self.added);
        Ok(Difference {
            changes: self.changes,
            picture,
        })
    }
}

fn describe_pen(layer: Option<&Layer>) -> String {
    let Some(layer) = layer else {
        return "absent".into();
    };
    let pen = layer.pen();
    // A file holds a width to the thousandth, so a finer change is none.
    let pen_width = (layer.width() * 1000.0).round() / 1000.0;
    format!("{} {} {pen_width} mm", pen.name(), pen.color())
}

/// Dots are counted apart, since they have no length.
fn describe_amount(lines: &Lines) -> String {
    let length = lines.length();
    match lines.iter().filter(|line| line.length() == 0.0).count() {
        0 => format!("{length:.2} mm"),
        1 => format!("{length:.2} mm and 1 dot"),
        dots => format!("{length:.2} mm and {dots} dots"),
    }
}
