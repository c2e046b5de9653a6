//! What the runner says about a plot.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::{
    drawing::{Drawing, Page, Pen, Recipe},
    geom::Rect,
    machine::{Machine, Stats},
};

pub(crate) struct Summary {
    sketch: String,
    seed: String,
    traits: Vec<(String, String)>,
    page: Page,
    ink: Option<Rect>,
    pens: Vec<(Pen, f64, Stats)>,
    pub machine: Machine,
    is_on_bed: bool,
    /// The name of each other machine that a file was written for, and its seconds.
    other_times: Vec<(String, f64)>,
    pub stats: Stats,
    /// The plot before it was optimised, and its time if it rode over ink.
    pub before: Option<Stats>,
    pub retraced: Option<f64>,
    pub paths: Vec<PathBuf>,
    pub warnings: Vec<String>,
}

impl Summary {
    pub fn new(drawing: &Drawing, machine: &Machine, warnings: Vec<String>) -> Self {
        let (recipe, home) = (drawing.recipe(), machine.home(drawing.page()));
        let plain = |text: &str| text.replace(char::is_control, " ");
        let pens = drawing.layers().iter();
        Self {
            sketch: plain(recipe.map_or("", Recipe::sketch)),
            seed: recipe.map_or("", Recipe::seed).into(),
            traits: recipe
                .iter()
                .flat_map(|r| r.traits())
                .map(|(name, value)| (plain(name), plain(value)))
                .collect(),
            page: drawing.page(),
            ink: drawing.bounds(),
            pens: pens
                .map(|l| {
                    (
                        l.pen().clone(),
                        l.width(),
                        machine.stats_between(home, l.lines(), home),
                    )
                })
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

    fn traits(&self) -> impl Iterator<Item = String> {
        self.traits
            .iter()
            .map(|(name, value)| format!("{name} {value}"))
    }

    fn written(&self) -> impl Iterator<Item = String> {
        self.paths.iter().map(super::console::wrote)
    }

    /// A few lines, for one plot.
    pub fn text(&self) -> String {
        let plain = self
            .seed
            .chars()
            .all(|c| c.is_alphanumeric() || "-_".contains(c));
        let seed = if plain {
            self.seed.clone()
        } else {
            format!("{:?}", self.seed)
        };
        let title = [format!("{}, seed {seed}", self.sketch)]
            .into_iter()
            .chain(self.traits());
        let name = if self.machine.name() == "blot" {
            "the Blot"
        } else {
            self.machine.name()
        };
        let [width, height] = self.machine.reach(self.page);
        let beyond = format!(", but the ink goes beyond its {width} x {height} mm bed");
        let others: String = self
            .other_times
            .iter()
            .map(|(name, seconds)| format!("\nabout {} on {name}", duration(*seconds)))
            .collect();
        let saving =
            |seconds: &f64| self.stats.seconds - seconds > (0.02 * self.stats.seconds).max(1.0);
        let lines = [
            (!self.sketch.is_empty()).then(|| title.collect::<Vec<_>>().join(", ")),
            Some(format!(
                "{} with {} on {} x {} mm: {}",
                counted(self.stats.strokes, "stroke"),
                counted(self.pens.len(), "pen"),
                self.page.width(),
                self.page.height(),
                distances(&self.stats)
            )),
            Some(format!(
                "about {} on {name}{}{others}",
                duration(self.stats.seconds),
                if self.is_on_bed { "" } else { &beyond }
            )),
            self.before.map(|before| {
                let strokes = counted(before.strokes, "stroke");
                format!(
                    "before optimising: {strokes}, {}, {}",
                    distances(&before),
                    duration(before.seconds)
                )
            }),
            self.retraced
                .filter(saving)
                .map(|seconds| format!("--retrace would make it about {}", duration(seconds))),
        ];
        lines
            .into_iter()
            .flatten()
            .chain(self.written())
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// Where the ink is, and a line for each pen under its number.
    pub fn details(&self, numbers: &[usize]) -> String {
        let ink = self.ink.map(|ink| {
            format!(
                "ink: {:.1} x {:.1} mm, {:.1} from the left and {:.1} from the bottom",
                ink.width(),
                ink.height(),
                ink.x0,
                ink.y0
            )
        });
        let pens = self
            .pens
            .iter()
            .zip(numbers)
            .map(|((pen, width, stats), number)| {
                let (strokes, time) = (counted(stats.strokes, "stroke"), duration(stats.seconds));
                format!(
                    "layer {number}: {} ({}, {width} mm), {strokes}, {time}",
                    pen.name(),
                    pen.color()
                )
            });
        ink.into_iter().chain(pens).collect::<Vec<_>>().join("\n")
    }

    /// One line, for a batch.
    pub fn row(&self) -> String {
        let figures = [
            counted(self.stats.strokes, "stroke"),
            duration(self.stats.seconds),
        ];
        self.traits()
            .chain(figures)
            .chain(self.written())
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub fn json(&self) -> Value {
        let pens = self.pens.iter().map(|(pen, width, stats)| {
            with_figures(
                json!({ "name": pen.name(), "color": pen.color().to_string(), "width_mm": width }),
                stats,
            )
        });
        let summary = json!({
            "sketch": self.sketch,
            "seed": self.seed,
            "traits": self.traits.iter().map(|(name, value)| (name.clone(), json!(value))).collect::<serde_json::Map<_, _>>(),
            "paths": self.paths.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>(),
            "page_mm": [self.page.width(), self.page.height()],
            "bounds_mm": self.ink.map(|ink| [ink.x0, ink.y0, ink.x1, ink.y1].map(|mm| (mm * 1000.0).round() / 1000.0)),
            "layers": self.pens.len(),
            "pens": pens.collect::<Vec<_>>(),
            "machine": self.machine.name(),
            "fits_bed": self.is_on_bed,
            "before": self.before.map(|before| with_figures(json!({}), &before)),
            "retrace_seconds": self.retraced.map(tenths),
            "warnings": self.warnings,
        });
        with_figures(summary, &self.stats)
    }
}

fn with_figures(mut object: Value, stats: &Stats) -> Value {
    object["strokes"] = stats.strokes.into();
    object["pen_down_mm"] = tenths(stats.pen_down).into();
    object["pen_up_mm"] = tenths(stats.pen_up).into();
    object["plot_seconds"] = tenths(stats.seconds).into();
    object
}

fn tenths(number: f64) -> f64 {
    (number * 10.0).round() / 10.0
}

fn distances(stats: &Stats) -> String {
    format!(
        "{:.2} m pen down, {:.2} m pen up",
        stats.pen_down / 1000.0,
        stats.pen_up / 1000.0
    )
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub(crate) fn duration(seconds: f64) -> String {
    match seconds.round() as u64 {
        s @ ..60 => format!("{s} s"),
        s @ ..3600 => format!("{} min {} s", s / 60, s % 60),
        s => format!("{} h {} min", (s + 30) / 3600, (s + 30) % 3600 / 60),
    }
}
