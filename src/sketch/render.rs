//! From a sketch and a seed to a drawing that is ready to plot.

use std::collections::BTreeMap;

use serde_json::Value as Json;

use super::{Canvas, Rendered, Setup, Sketch, framing};
use crate::{
    Result,
    drawing::{Framing, Recipe, Stored},
    geom::Polyline,
    params::Params,
    random::Seed,
};

/// Ink this far off the page, in millimetres, is rounding: it is not written to the file.
const OVERHANG: f64 = 0.0004;

/// Draws a sketch as the runner would, without touching a file or the terminal.
///
/// # Errors
/// If a parameter or setting is out of range, the sketch fails, or it draws a point that is not
/// finite.
pub fn render<S: Sketch>(sketch: &S, seed: impl Into<Seed>, setup: &Setup) -> Result<Rendered> {
    render_raw(sketch, &seed.into(), setup, None)?.optimize_for(setup)
}

/// The picture and its recipe, not yet optimised. A frame of a sweep may have a `framing`.
pub(crate) fn render_raw<S: Sketch>(
    sketch: &S,
    seed: &Seed,
    setup: &Setup,
    framing: Option<&Framing>,
) -> Result<Rendered> {
    sketch.check()?;
    let mut traits = BTreeMap::new();
    let mut rendered = paint(seed.clone(), setup, |canvas| {
        match framing {
            Some(framing) => framing::draw(sketch, setup, framing, canvas)?,
            None => sketch.draw(canvas)?,
        }
        traits = std::mem::take(&mut canvas.traits);
        Ok(())
    })?;
    rendered.drawing.recipe = Some(Recipe(Stored {
        settings: stored_values(setup),
        parameters: stored_values(sketch),
        traits,
        framing: framing.cloned(),
        ..Stored::new(&S::name(), seed.as_str())
    }));
    Ok(rendered)
}

/// Lets `draw` fill a canvas, and makes the result safe to plot. It has no recipe, and is not yet
/// optimised.
pub(crate) fn paint(
    seed: Seed,
    setup: &Setup,
    draw: impl FnOnce(&mut Canvas) -> Result,
) -> Result<Rendered> {
    setup.check()?;
    let mut canvas = Canvas::new(seed, setup)?;
    draw(&mut canvas)?;
    canvas.drawing.check()?;
    keep_on_page(&mut canvas);
    if canvas.drawing.layers().is_empty() {
        canvas.warn("the page is empty");
    }
    Ok(Rendered::raw(canvas.drawing, canvas.warnings))
}

/// A Blot has no limit switches, so ink off the page would drive it into its frame.
fn keep_on_page(canvas: &mut Canvas) {
    let page = canvas.page().rect();
    if let Some(ink) = canvas.drawing.bounds()
        && !page.inset(OVERHANG).contains_rect(ink)
    {
        let edge = Polyline::rect(page);
        canvas.drawing = canvas.drawing.map_lines(|lines| lines.cut(&edge));
        canvas.warn("ink beyond the page was cut off; `.fit(canvas.area())` would keep all of it");
    }
}

fn stored_values(params: &impl Params) -> BTreeMap<String, Json> {
    let mut params = params.clone();
    let slots = params.slots();
    slots
        .iter()
        .map(|slot| (slot.declared.name.into(), slot.value.json()))
        .collect()
}
