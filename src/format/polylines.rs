//! Lists of points, as JSON and as JavaScript for the Blot editor.

use super::decimal::{Thousandths, pairs, rounded};
use crate::{
    Result,
    drawing::{Drawing, Layer, Recipe},
    geom::Affine,
};

/// The version of the JSON form. Adding a key does not change it.
const FORMAT: u64 = 1;

/// `[[[x,y],…],…]`, one stroke a line.
fn array(layer: &Layer) -> String {
    let stroke = |line| {
        format!(
            "[[{}]]",
            pairs(&rounded(line, Affine::IDENTITY, Thousandths::of), "],[")
        )
    };
    format!(
        "[\n{}\n]",
        layer
            .lines()
            .iter()
            .map(stroke)
            .collect::<Vec<_>>()
            .join(",\n")
    )
}

/// The drawing as a program to drop on the Blot editor, with one `drawLines` for each pen.
///
/// # Errors
/// If [`to_svg`](super::to_svg) would fail.
pub fn to_blot_js(drawing: &Drawing) -> Result<String> {
    drawing.check()?;
    let mut text = format!(
        "setDocDimensions({}, {});\n",
        drawing.page().width(),
        drawing.page().height()
    );
    for (i, layer) in drawing.layers().iter().enumerate() {
        let (name, color) = (super::inert(layer.pen().name()), layer.pen().color());
        text += &format!(
            "\n// pen {}: {name}\ndrawLines({}, {{ stroke: \"{color}\" }});\n",
            i + 1,
            array(layer)
        );
    }
    Ok(text)
}

/// The drawing as JSON: its page, its recipe, and for each pen the polylines, in millimetres with y up.
///
/// # Errors
/// If [`to_svg`](super::to_svg) would fail.
pub fn to_json(drawing: &Drawing) -> Result<String> {
    drawing.check()?;
    let layers = drawing.layers().iter().map(|layer| {
        format!(
            "{{\"pen\":{},\"color\":\"{}\",\"width_mm\":{},\"polylines\":{}}}",
            serde_json::Value::from(layer.pen().name()),
            layer.pen().color(),
            Thousandths::of(layer.width()),
            array(layer)
        )
    });
    Ok(format!(
        "{{\"format\":{FORMAT},\"page_mm\":[{},{}],\"recipe\":{},\"layers\":[\n{}\n]}}\n",
        drawing.page().width(),
        drawing.page().height(),
        drawing.recipe().map_or("null".into(), Recipe::to_json),
        layers.collect::<Vec<_>>().join(",\n")
    ))
}
