//! What is said about a plot, in words or as JSON.

use std::path::PathBuf;

use serde_json::{Map, Value as Json, json};

use super::console;
use crate::{
    drawing::{Drawing, Layer, Page, Pen, Recipe},
    geom::{Point, Rect},
    machine::{Machine, Stats},
};

/// `--retrace` is suggested if it would save more than this share of the time, and these seconds.
const WORTHWHILE_SHARE: f64 = 0.02;
const WORTHWHILE_SECONDS: f64 = 1.0;

pub(crate) struct Summary {
    /// The sketch's name and seed, which are empty for a drawing with no recipe.
    sketch: String,
    seed: String,
    /// The name and value of each choice that the seed made.
    traits: Vec<(String, String)>,
    page: Page,
    ink: Option<Rect>,
    pens: Vec<PenSummary>,
    pub machine: Machine,
    is_on_bed: bool,
    /// The name of each other machine that a file was written for, and its seconds.
    other_times: Vec<(String, f64)>,
    pub stats: Stats,
    /// The plot before it was optimised.
    pub before: Option<Stats>,
    /// Its seconds if the pen rode over ink.
    pub retraced: Option<f64>,
    pub paths: Vec<PathBuf>,
    pub warnings: Vec<String>,
}

/// One layer, as if it were plotted alone.
struct PenSummary {
    pen: Pen,
    pen_width: f64,
    stats: Stats,
}

impl Summary {
    pub fn new(drawing: &Drawing, machine: &Machine, warnings: Vec<String>) -> Self {
        let recipe = drawing.recipe();
        let traits = recipe.into_iter().flat_map(Recipe::traits);
        let home = machine.home(drawing.page());
        let layers = drawing.layers().iter();
        Self {
            sketch: printable(recipe.map_or("", Recipe::sketch)),
            seed: recipe.map_or("", Recipe::seed).into(),
            traits: traits
                .map(|(name, value)| (printable(name), printable(value)))
                .collect(),
            page: drawing.page(),
            ink: drawing.bounds(),
            pens: layers
                .map(|layer| PenSummary::new(layer, machine, home))
                .collect(),
            machine: machine.clone(),
            is_on_bed: machine.reaches(drawing),
            other_times: Vec::new(),
            stats: machine.stats(drawing),
            before: None,
            retraced: None,
            paths: Vec::new(),
            warnings,
        }
    }

    pub fn add_time_on(&mut self, other: &Machine, drawing: &Drawing) {
        let seconds = other.stats(drawing).seconds;
        self.other_times.push((other.name().into(), seconds));
    }

    /// A few lines, for one plot.
    pub fn text(&self) -> String {
        let mut lines = Vec::new();
        lines.extend(self.title());
        lines.push(self.size_line());
        lines.push(self.time_line());
        for (name, seconds) in &self.other_times {
            lines.push(format!("about {} on {name}", duration(*seconds)));
        }
        lines.extend(self.before.as_ref().map(before_line));
        lines.extend(self.retrace_hint());
        lines.extend(self.paths.iter().map(console::wrote));
        lines.join("\n")
    }

    /// Where the ink is, and a line for each pen under its number.
    pub fn details(&self, numbers: &[usize]) -> String {
        let mut lines = Vec::new();
        if let Some(ink) = self.ink {
            lines.push(format!(
                "ink: {:.1} x {:.1} mm, {:.1} from the left and {:.1} from the bottom",
                ink.width(),
                ink.height(),
                ink.x0,
                ink.y0
            ));
        }
        for (pen, number) in self.pens.iter().zip(numbers) {
            lines.push(format!("layer {number}: {}", pen.text()));
        }
        lines.join("\n")
    }

    /// One line, for a batch.
    pub fn row(&self) -> String {
        let mut parts = self.trait_phrases();
        parts.push(counted(self.stats.strokes, "stroke"));
        parts.push(duration(self.stats.seconds));
        parts.extend(self.paths.iter().map(console::wrote));
        parts.join(", ")
    }

    pub fn json(&self) -> Json {
        let mut traits = Map::new();
        for (name, value) in &self.traits {
            traits.insert(name.clone(), json!(value));
        }
        let paths = Vec::from_iter(self.paths.iter().map(|path| path.to_string_lossy()));
        let pens = Vec::from_iter(self.pens.iter().map(PenSummary::json));
        let bounds = self.ink.map(|ink| [ink.x0, ink.y0, ink.x1, ink.y1]);
        let summary = json!({
            "sketch": self.sketch,
            "seed": self.seed,
            "traits": traits,
            "paths": paths,
            "page_mm": [self.page.width(), self.page.height()],
            "bounds_mm": bounds.map(|bounds| bounds.map(thousandths)),
            "layers": self.pens.len(),
            "pens": pens,
            "machine": self.machine.name(),
            "fits_bed": self.is_on_bed,
            "before": self.before.map(|before| with_figures(json!({}), &before)),
            "retrace_seconds": self.retraced.map(tenths),
            "warnings": self.warnings,
        });
        with_figures(summary, &self.stats)
    }

    /// The sketch, its seed and what that chose, if a sketch drew the picture.
    fn title(&self) -> Option<String> {
        if self.sketch.is_empty() {
            return None;
        }
        let seed = &self.seed;
        let is_one_word = seed
            .chars()
            .all(|c| c.is_alphanumeric() || "-_".contains(c));
        let seed = if is_one_word {
            format!("seed {seed}")
        } else {
            format!("seed {seed:?}")
        };
        let mut parts = vec![self.sketch.clone(), seed];
        parts.extend(self.trait_phrases());
        Some(parts.join(", "))
    }

    fn trait_phrases(&self) -> Vec<String> {
        self.traits
            .iter()
            .map(|(name, value)| format!("{name} {value}"))
            .collect()
    }

    fn size_line(&self) -> String {
        format!(
            "{} with {} on {} x {} mm: {}",
            counted(self.stats.strokes, "stroke"),
            counted(self.pens.len(), "pen"),
            self.page.width(),
            self.page.height(),
            distances(&self.stats)
        )
    }

    fn time_line(&self) -> String {
        let machine = match self.machine.name() {
            "blot" => "the Blot",
            name => name,
        };
        let mut line = format!("about {} on {machine}", duration(self.stats.seconds));
        if !self.is_on_bed {
            let [width, height] = self.machine.reach(self.page);
            line += &format!(", but the ink goes beyond its {width} x {height} mm bed");
        }
        line
    }

    fn retrace_hint(&self) -> Option<String> {
        let seconds = self.retraced?;
        let saved = self.stats.seconds - seconds;
        let worthwhile = (WORTHWHILE_SHARE * self.stats.seconds).max(WORTHWHILE_SECONDS);
        (saved > worthwhile).then(|| format!("--retrace would make it about {}", duration(seconds)))
    }
}

impl PenSummary {
    fn new(layer: &Layer, machine: &Machine, home: Point) -> Self {
        Self {
            pen: layer.pen().clone(),
            pen_width: layer.width(),
            stats: machine.stats_between(home, layer.lines(), home),
        }
    }

    fn text(&self) -> String {
        format!(
            "{} ({}, {} mm), {}, {}",
            self.pen.name(),
            self.pen.color(),
            self.pen_width,
            counted(self.stats.strokes, "stroke"),
            duration(self.stats.seconds)
        )
    }

    fn json(&self) -> Json {
        let pen = json!({
            "name": self.pen.name(),
            "color": self.pen.color().to_string(),
            "width_mm": self.pen_width,
        });
        with_figures(pen, &self.stats)
    }
}

/// A time in its two largest units.
pub(crate) fn duration(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    match seconds {
        ..60 => format!("{seconds} s"),
        60..3600 => format!("{} min {} s", seconds / 60, seconds % 60),
        _ => {
            let nearest_minute = seconds.saturating_add(30) / 60;
            format!("{} h {} min", nearest_minute / 60, nearest_minute % 60)
        }
    }
}

fn before_line(before: &Stats) -> String {
    format!(
        "before optimising: {}, {}, {}",
        counted(before.strokes, "stroke"),
        distances(before),
        duration(before.seconds)
    )
}

fn distances(stats: &Stats) -> String {
    format!(
        "{:.2} m pen down, {:.2} m pen up",
        stats.pen_down / 1000.0,
        stats.pen_up / 1000.0
    )
}

fn counted(count: usize, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{plural}")
}

/// A recipe may come from anyone's file, and must not steer the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn with_figures(mut object: Json, stats: &Stats) -> Json {
    object["strokes"] = stats.strokes.into();
    object["pen_down_mm"] = tenths(stats.pen_down).into();
    object["pen_up_mm"] = tenths(stats.pen_up).into();
    object["plot_seconds"] = tenths(stats.seconds).into();
    object
}

fn tenths(number: f64) -> f64 {
    (number * 10.0).round() / 10.0
}

fn thousandths(number: f64) -> f64 {
    (number * 1000.0).round() / 1000.0
}
