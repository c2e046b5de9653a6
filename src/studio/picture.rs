//! A picture as the page needs it, to show it and to replay its plot.

use serde_json::{Value as Json, json};

use crate::{
    cli::summary::Summary,
    drawing::Layer,
    geom::{Point, Polyline},
    machine::Machine,
    sketch::Rendered,
};

/// Points are sent as whole numbers, this many to the millimetre.
const UNITS_PER_MM: f64 = 100.0;
/// Detail that is smaller than half a unit would be lost in the rounding.
const TOLERANCE_MM: f64 = 0.005;

/// The plotter, as it goes through the strokes.
struct Replay<'a> {
    machine: &'a Machine,
    head: Point,
    seconds: f64,
}

pub(super) fn json(rendered: Rendered, machine: &Machine) -> Json {
    let drawing = &rendered.drawing;
    let home = machine.home(drawing.page());
    let mut replay = Replay {
        machine,
        head: home,
        seconds: 0.0,
    };
    let layers = drawing.layers().iter();
    let layers: Vec<Json> = layers.map(|layer| layer_json(layer, &mut replay)).collect();
    json!({
        "summary": Summary::new(drawing, machine, rendered.warnings).json(),
        "paper": drawing.paper().to_string(),
        "layers": layers,
        "home": [home.x, home.y],
    })
}

/// A pen, its strokes, and the time at which each is done.
fn layer_json(layer: &Layer, replay: &mut Replay) -> Json {
    let strokes: Vec<Vec<i64>> = layer.lines().iter().map(coordinates).collect();
    let clock: Vec<f64> = layer.lines().iter().map(|line| replay.draw(line)).collect();
    json!({
        "name": layer.pen().name(),
        "color": layer.pen().color().to_string(),
        "width": layer.width(),
        "strokes": strokes,
        "clock": clock,
    })
}

/// A stroke as one flat list: x, y, x, y and so on.
fn coordinates(line: &Polyline) -> Vec<i64> {
    line.simplify(TOLERANCE_MM)
        .points()
        .iter()
        .flat_map(|point| [point.x, point.y])
        .map(|mm| (mm * UNITS_PER_MM).round() as i64)
        .collect()
}

impl Replay<'_> {
    /// Travels to `line` and draws it. Gives the seconds since the start, to a hundredth.
    fn draw(&mut self, line: &Polyline) -> f64 {
        let end = line.points().last().copied().unwrap_or(self.head);
        self.seconds += self.machine.stats_between(self.head, [line], end).seconds;
        self.head = end;
        (self.seconds * 100.0).round() / 100.0
    }
}
