//! What the page asks for: the controls, a picture, a file, and a species' points.

use std::{collections::BTreeMap, path::PathBuf};

use serde::Deserialize;
use serde_json::{Value, json};

use super::{
    command, controls,
    server::{Reply, Routes},
};
use crate::{
    Error, Result,
    drawing::Drawing,
    format::{Format, Shape, Workpiece},
    machine::Machine,
    params::set_inline,
    random::Seed,
    sketch::{AllParams, Sketch, job::Job, render, summary::Summary},
};

pub(crate) struct Api<S> {
    /// What the command line asked for, which the page starts from.
    start: Job<S>,
    /// Differs from run to run, so that the page can tell when the sketch has been started again.
    run: String,
}

/// A picture, as the texts of the flags that differ from their defaults.
#[derive(Deserialize)]
struct Wanted {
    seed: String,
    #[serde(default)]
    values: BTreeMap<String, String>,
    /// Skip the optimiser, because a hand is still moving.
    #[serde(default)]
    draft: bool,
    /// The extension of the file to download, or to name in the command.
    #[serde(default = "svg")]
    format: String,
}

fn svg() -> String {
    "svg".into()
}

#[derive(Deserialize)]
struct Modelling {
    source: String,
    shape: Option<Shape>,
}

fn reply(value: &Value) -> Reply {
    ("application/json", value.to_string().into_bytes())
}

fn parse<'a, T: Deserialize<'a>>(body: &'a [u8]) -> Result<T> {
    serde_json::from_slice(body)
        .map_err(|error| Error::custom(format!("the request is not understood: {error}")))
}

fn species(body: &[u8]) -> Result<Reply> {
    let Modelling { source, shape } = parse(body)?;
    Ok(reply(&json!(Workpiece::new(&source, shape)?)))
}

impl<S: Sketch> Routes for Api<S> {
    fn get(&self, path: &str) -> Option<Reply> {
        let Job { params, seed, .. } = &self.start;
        let presets = || {
            S::presets()
                .into_iter()
                .map(|(name, preset)| (name, BTreeMap::from_iter(controls::changed(&preset))))
        };
        Some(reply(&match path {
            "/api/run" => json!(self.run),
            "/api/sketch" => json!({
                "run": self.run,
                "name": S::name(),
                "about": S::DOC.trim(),
                "controls": controls::all::<S>(),
                "presets": presets().collect::<BTreeMap<_, _>>(),
                "seed": seed.as_str(),
                "values": controls::changed(params).into_iter().collect::<BTreeMap<_, _>>(),
            }),
            _ => return None,
        }))
    }

    fn post(&self, path: &str, body: &[u8]) -> Option<Result<Reply>> {
        Some(match path {
            "/api/draw" => parse(body).and_then(|wanted| Self::draw(&wanted)),
            "/api/file" => parse(body).and_then(|wanted| Self::file(&wanted)),
            "/api/command" => parse(body).and_then(|wanted| Self::command(&wanted)),
            "/api/species" => species(body),
            _ => return None,
        })
    }
}

impl<S: Sketch> Api<S> {
    pub(in crate::sketch) fn new(start: Job<S>) -> Self {
        Self {
            start,
            run: format!("{}-{}", std::process::id(), Seed::random()),
        }
    }

    fn job(wanted: &Wanted) -> Result<(AllParams<S>, Seed)> {
        let mut params = AllParams::default();
        if let Some((name, _)) = wanted
            .values
            .iter()
            .chain([(&"seed".into(), &wanted.seed)])
            .find(|(_, text)| text.contains('\0'))
        {
            return Err(Error::invalid(
                name,
                "no command line can hold a zero character",
            ));
        }
        for (name, text) in &wanted.values {
            set_inline(&mut params, name, text)?;
        }
        Ok((params, wanted.seed.parse()?))
    }

    fn draw(wanted: &Wanted) -> Result<Reply> {
        let (AllParams { sketch, mut setup }, seed) = Self::job(wanted)?;
        setup.raw |= wanted.draft;
        let rendered = render(&sketch, seed, &setup)?;
        let summary = Summary::new(&rendered.drawing, &setup.machine, rendered.warnings);
        let (paper, layers) = (
            rendered.drawing.paper().to_string(),
            layers(&rendered.drawing, &setup.machine),
        );
        let home = setup.machine.home(rendered.drawing.page());
        Ok(reply(
            &json!({ "summary": summary.json(), "paper": paper, "layers": layers, "home": [home.x, home.y] }),
        ))
    }

    /// The name is made here, so that no request names a file.
    fn name(wanted: &Wanted, seed: &Seed) -> Result<(String, Format)> {
        let stem = format!(
            "{}-{}",
            Seed::from(S::name().as_str()).file_name(),
            seed.file_name()
        );
        let name = format!(
            "{stem}.{}",
            wanted
                .format
                .replace(|c: char| !c.is_ascii_lowercase(), "_")
        );
        Format::of(&PathBuf::from(&name)).map(|format| (name, format))
    }

    fn file(wanted: &Wanted) -> Result<Reply> {
        let (AllParams { sketch, setup }, seed) = Self::job(wanted)?;
        let (_, format) = Self::name(wanted, &seed)?;
        let options = setup.file_options();
        Ok((
            "application/octet-stream",
            format.encode(&render(&sketch, seed, &setup)?.drawing, &options)?,
        ))
    }

    fn command(wanted: &Wanted) -> Result<Reply> {
        let (params, seed) = Self::job(wanted)?;
        let (name, _) = Self::name(wanted, &seed)?;
        let values = [("seed", seed.to_string())]
            .into_iter()
            .chain(controls::changed(&params));
        Ok(reply(
            &json!({ "command": command::line(values, &name), "file": name }),
        ))
    }
}

/// For each pen, its strokes as flat lists of hundredths of a millimetre, and the time at which each is done.
fn layers(drawing: &Drawing, machine: &Machine) -> Vec<Value> {
    let (mut head, mut clock) = (machine.home(drawing.page()), 0.0);
    let layers = drawing.layers().iter().map(|layer| {
        let strokes = layer.lines().iter().map(|line| {
            let last = line.points()[line.points().len() - 1];
            clock += machine.stats_between(std::mem::replace(&mut head, last), [line], last).seconds;
            let points = line.simplify(0.005).points().iter().flat_map(|p| [p.x, p.y]).map(|mm| (mm * 100.0).round() as i64).collect();
            (points, (clock * 100.0).round() / 100.0)
        });
        let (strokes, clock): (Vec<Vec<i64>>, Vec<f64>) = strokes.unzip();
        json!({ "name": layer.pen().name(), "color": layer.pen().color().to_string(), "width": layer.width(), "strokes": strokes, "clock": clock })
    });
    layers.collect()
}
