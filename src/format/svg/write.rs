//! Writing a drawing as SVG.

use svg::{
    Document, Node,
    node::{
        Text,
        element::{Element, Group, Polyline as Stroke},
    },
};

use super::{INKCAP, INKSCAPE};
use crate::{
    Result,
    drawing::{Drawing, Layer},
    format::decimal::{Thousandths, pairs, rounded},
    geom::{Affine, Polyline},
};

/// The drawing as SVG that Inkscape, AxiDraw, vpype and the Blot editor read at its true size.
///
/// Each pen is a numbered Inkscape layer. Each stroke is one `<polyline>` on a
/// line of its own, in plotting order. The recipe, if there is one, is in `<metadata>`.
///
/// # Errors
/// If the drawing has a point that is not finite, a pen that is not from 0.01 to 20 mm wide, or
/// more than 2 million strokes or 20 million points.
pub fn to_svg(drawing: &Drawing) -> Result<String> {
    drawing.check()?;
    let page = drawing.page();
    let (width, height) = (
        Thousandths::of(page.width()),
        Thousandths::of(page.height()),
    );
    let mut document = Document::new()
        .set("xmlns:inkscape", INKSCAPE)
        .set("width", format!("{width}mm"))
        .set("height", format!("{height}mm"))
        .set("viewBox", format!("0 0 {width} {height}"));
    if let Some(recipe) = drawing.recipe() {
        let mut element = Element::new("inkcap:recipe");
        element.assign("xmlns:inkcap", INKCAP);
        element.append(Text::new(recipe.to_json()));
        let mut metadata = Element::new("metadata");
        metadata.append(element);
        document.append(metadata);
    }
    for (i, layer) in drawing.layers().iter().enumerate() {
        document.append(group(i + 1, layer, page.height()));
    }
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{document}\n"
    ))
}

fn group(number: usize, layer: &Layer, page_height: f64) -> Group {
    let group = Group::new()
        .set("id", format!("layer{number}"))
        .set("inkscape:groupmode", "layer")
        .set("inkscape:label", format!("{number} {}", layer.pen().name()))
        .set("fill", "none")
        .set("stroke", layer.pen().color().to_string())
        .set("stroke-width", Thousandths::of(layer.width()).to_string())
        .set("stroke-linecap", "round")
        .set("stroke-linejoin", "round");
    // A <polyline>, because vpype drops a dot that is written as a <path> or a <line>.
    layer.lines().iter().fold(group, |group, line| {
        group.add(Stroke::new().set("points", points(line, page_height)))
    })
}

fn points(line: &Polyline, page_height: f64) -> String {
    pairs(
        &rounded(
            line,
            Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, page_height]),
            Thousandths::of,
        ),
        " ",
    )
}
