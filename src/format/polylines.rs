//! Lists of points, as JSON and as JavaScript for the Blot editor.

use super::comment::inert;
use super::decimal::{Thousandths, pairs, rounded};
use crate::{
    Result,
    drawing::{Drawing, Layer, Recipe},
    geom::{Affine, Polyline},
};

/// The version of the JSON form. Adding a key does not change it.
const FORMAT: u64 = 1;

/// The drawing as a program to drop on the Blot editor, with one `drawLines` for each pen.
///
/// # Errors
/// If [`to_svg`](super::to_svg) would fail.
pub fn to_blot_js(drawing: &Drawing) -> Result<String> {
    drawing.check()?;
    let width = drawing.page().width();
    let height = drawing.page().height();
    let mut program = format!("setDocDimensions({width}, {height});\n");
    for (number, layer) in (1..).zip(drawing.layers()) {
        let name = inert(layer.pen().name());
        let color = layer.pen().color();
        let strokes = strokes_array(layer);
        program += &format!("\n// pen {number}: {name}\n");
        program += &format!("drawLines({strokes}, {{ stroke: \"{color}\" }});\n");
    }
    Ok(program)
}

/// The drawing as JSON: its page, its recipe, and for each pen the polylines, in millimetres with
/// y up.
///
/// # Errors
/// If [`to_svg`](super::to_svg) would fail.
pub fn to_json(drawing: &Drawing) -> Result<String> {
    drawing.check()?;
    let width = drawing.page().width();
    let height = drawing.page().height();
    let recipe = drawing.recipe().map_or("null".into(), Recipe::to_json);
    let layers = tall_array(drawing.layers().iter().map(layer_object));
    // Written by hand, so that each stroke has a line to itself and each number three decimals.
    let object = format!(
        r#"{{"format":{FORMAT},"page_mm":[{width},{height}],"recipe":{recipe},"layers":{layers}}}"#
    );
    Ok(object + "\n")
}

fn layer_object(layer: &Layer) -> String {
    let name = serde_json::Value::from(layer.pen().name());
    let color = layer.pen().color();
    let pen_width = Thousandths::of(layer.width());
    let strokes = strokes_array(layer);
    format!(r#"{{"pen":{name},"color":"{color}","width_mm":{pen_width},"polylines":{strokes}}}"#)
}

fn strokes_array(layer: &Layer) -> String {
    tall_array(layer.lines().iter().map(points_array))
}

/// `[[x,y],[x,y],…]`
fn points_array(line: &Polyline) -> String {
    let points = rounded(line, Affine::IDENTITY, Thousandths::of);
    format!("[[{}]]", pairs(&points, "],["))
}

/// An array with one item on each line.
fn tall_array(items: impl Iterator<Item = String>) -> String {
    let items: Vec<_> = items.collect();
    format!("[\n{}\n]", items.join(",\n"))
}
