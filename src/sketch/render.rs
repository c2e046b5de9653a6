//! From a sketch and a seed to a drawing that is ready to plot.

use std::collections::BTreeMap;

use super::{Canvas, Setup, Sketch, console};
use crate::{
    Result,
    drawing::{Drawing, Framing, Recipe, Stored},
    geom::Polyline,
    machine::{Machine, Stats},
    optimize::{Options, optimize_watched, order, retrace},
    params::Params,
    random::Seed,
};

/// Ink this far off the page, in millimetres, is rounding: it is not written to the file.
const OVERHANG: f64 = 0.0004;
/// Optimising this many strokes takes long enough to show progress.
const MANY_STROKES: usize = 30_000;
/// A drawing with no more points and millimetres of ink than this is optimised again in about the
/// time that its preview takes.
const SMALL: f64 = 80_000.0;

/// What [`render`] gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendered {
    /// The picture, with its recipe.
    pub drawing: Drawing,
    /// What the user should be told.
    pub warnings: Vec<String>,
    /// If it was optimised: how, and what it took before.
    pub(super) optimized: Option<(Options, Stats)>,
}

impl Rendered {
    /// Optimises `drawing`, if there are options for that.
    pub(crate) fn new(
        drawing: Drawing,
        warnings: Vec<String>,
        machine: &Machine,
        options: Option<&Options>,
    ) -> Result<Self> {
        let Some(options) = options else {
            return Ok(Self {
                drawing,
                warnings,
                optimized: None,
            });
        };
        let before = machine.stats(&drawing);
        let bar = (before.strokes >= MANY_STROKES).then(|| console::share_bar("optimising"));
        let advance = |share| bar.iter().for_each(|bar| console::add_share(bar, share));
        let drawing = optimize_watched(&drawing, machine, options, &advance)?;
        Ok(Self {
            drawing,
            warnings,
            optimized: Some((options.clone(), before)),
        })
    }

    /// The time that `--retrace` would give, if it is off and that is cheap to know.
    pub(super) fn retraced(&self, machine: &Machine) -> Option<f64> {
        let (options, _) = self
            .optimized
            .as_ref()
            .filter(|(options, _)| !options.retrace)?;
        let size = self
            .drawing
            .strokes()
            .map(|line| line.points().len() as f64 + line.length())
            .sum::<f64>();
        let ridden = (size <= SMALL)
            .then(|| order(&retrace(&self.drawing, machine, options)?, machine, options))?;
        Some(machine.stats(&ridden.ok()?).seconds)
    }
}

/// Draws a sketch as the runner would, without touching a file.
///
/// # Errors
/// If a parameter or setting is out of range, the sketch fails, or it draws a point that is not
/// finite.
pub fn render<S: Sketch>(sketch: &S, seed: impl Into<Seed>, setup: &Setup) -> Result<Rendered> {
    render_framed(sketch, &seed.into(), setup, None)
}

pub(super) fn render_framed<S: Sketch>(
    sketch: &S,
    seed: &Seed,
    setup: &Setup,
    framing: Option<&Framing>,
) -> Result<Rendered> {
    sketch.check()?;
    let stored = Stored {
        framing: framing.cloned(),
        ..Stored::new(&S::name(), seed.as_str())
    };
    let mut traits = BTreeMap::new();
    let mut rendered = paint(seed.clone(), setup, |canvas| {
        match framing {
            Some(framing) => super::framing::draw(sketch, setup, framing, canvas),
            None => sketch.draw(canvas),
        }?;
        traits = std::mem::take(&mut canvas.traits);
        Ok(())
    })?;
    rendered.drawing.recipe = Some(Recipe(Stored {
        settings: values(setup),
        parameters: values(sketch),
        traits,
        ..stored
    }));
    Ok(rendered)
}

/// Lets `draw` fill a canvas, and makes the result ready to plot. It has no recipe.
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
    Rendered::new(
        canvas.drawing,
        canvas.warnings,
        &setup.machine,
        (!setup.raw).then_some(&setup.optimize),
    )
}

/// A Blot has no limit switches, so ink off the page would drive it into its frame.
fn keep_on_page(canvas: &mut Canvas) {
    let page = canvas.page().rect();
    if canvas
        .drawing
        .bounds()
        .is_some_and(|bounds| !page.inset(OVERHANG).contains_rect(bounds))
    {
        let edge = Polyline::rect(page);
        canvas.drawing = canvas.drawing.map_lines(|lines| lines.cut(&edge));
        canvas.warn("ink beyond the page was cut off; `.fit(canvas.area())` would keep all of it");
    }
}

fn values(params: &impl Params) -> BTreeMap<String, serde_json::Value> {
    params
        .clone()
        .slots()
        .iter()
        .map(|slot| (slot.declared.name.into(), slot.value.json()))
        .collect()
}
