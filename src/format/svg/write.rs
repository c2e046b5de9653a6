//! Writing a drawing as SVG.

use svg::{
    Document, Node,
    node::{
        Text,
        element::{Element, Group, Polyline as Stroke},
    },
};

use super::{INKCAP, INKSCAPE, label};
use crate::{
    Result,
    drawing::{Drawing, Layer, Recipe},
    format::decimal::{Thousandths, pairs, rounded},
    geom::Affine,
    machine::Machine,
};

/// Where the labels make an AxiDraw wait for the next pen.
#[derive(Clone, Copy, PartialEq)]
enum Pauses {
    /// Only where the file that was read had a pause.
    AsRead,
    BetweenPens,
}

/// The drawing as SVG that Inkscape, AxiDraw, vpype and the Blot editor read at its true size.
///
/// Each pen is a numbered Inkscape layer, with any AxiDraw codes that it was read with. Each stroke
/// is one `<polyline>` on a line of its own, in plotting order. The recipe, if there is one, is in
/// `<metadata>`.
///
/// # Errors
/// If the drawing has a point that is not finite, a pen that is not from 0.01 to 20 mm wide, or
/// more than 2 million strokes or 20 million points.
pub fn to_svg(drawing: &Drawing) -> Result<String> {
    write(drawing, Pauses::AsRead)
}

/// As [`to_svg`]. For an AxiDraw, which would run on from layer to layer with the same pen, every
/// layer after the first starts with a pause.
pub(crate) fn to_svg_for(drawing: &Drawing, machine: &Machine) -> Result<String> {
    let pauses = if is_axidraw(machine) {
        Pauses::BetweenPens
    } else {
        Pauses::AsRead
    };
    write(drawing, pauses)
}

/// A machine that takes no commands from us is left with SVG to plot, so a copy of the AxiDraw's
/// profile counts under any name.
fn is_axidraw(machine: &Machine) -> bool {
    let profile = &machine.profile;
    let takes_commands =
        profile.blot.is_some() || profile.gcode.is_some() || profile.hpgl.is_some();
    !takes_commands || machine.name().to_lowercase().contains("axidraw")
}

fn write(drawing: &Drawing, pauses: Pauses) -> Result<String> {
    drawing.check()?;
    let page = drawing.page();
    let width = Thousandths::of(page.width());
    let height = Thousandths::of(page.height());
    let mut document = Document::new()
        .set("xmlns:inkscape", INKSCAPE)
        .set("width", format!("{width}mm"))
        .set("height", format!("{height}mm"))
        .set("viewBox", format!("0 0 {width} {height}"));
    if let Some(recipe) = drawing.recipe() {
        document.append(metadata(recipe));
    }

    let y_down = Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, page.height()]);
    for (number, layer) in (1..).zip(drawing.layers()) {
        let mut group = empty_group(number, layer, pauses);
        for line in layer.lines() {
            let points = pairs(&rounded(line, y_down, Thousandths::of), " ");
            // A <polyline>, because vpype drops a dot that is written as a <path> or a <line>.
            group.append(Stroke::new().set("points", points));
        }
        document.append(group);
    }
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{document}\n"
    ))
}

fn metadata(recipe: &Recipe) -> Element {
    let mut element = Element::new("inkcap:recipe");
    element.assign("xmlns:inkcap", INKCAP);
    element.append(Text::new(recipe.to_json()));
    let mut metadata = Element::new("metadata");
    metadata.append(element);
    metadata
}

fn empty_group(number: usize, layer: &Layer, pauses: Pauses) -> Group {
    let pen = layer.pen();
    let mut codes = pen.codes().clone();
    codes.pause |= pauses == Pauses::BetweenPens && number > 1;
    Group::new()
        .set("id", format!("layer{number}"))
        .set("inkscape:groupmode", "layer")
        .set("inkscape:label", label::compose(number, &codes, pen.name()))
        .set("fill", "none")
        .set("stroke", pen.color().to_string())
        .set("stroke-width", Thousandths::of(layer.width()).to_string())
        .set("stroke-linecap", "round")
        .set("stroke-linejoin", "round")
}
