//! What to draw: defaults, then a recipe, then a preset, then flags.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use clap::ArgMatches;

use super::{
    Rendered, Setup, Sketch,
    flags::{self, given, names},
    render::render_framed,
};
use crate::{
    Error, Result,
    drawing::Framing,
    format::read_recipe,
    params::{Params, json_text, set_inline},
    random::Seed,
};

/// A sketch with everything decided.
pub(super) struct Job<S> {
    pub sketch: S,
    pub setup: Setup,
    pub seed: Seed,
    pub warnings: Vec<String>,
    /// That of the sweep whose frame is being drawn again.
    framing: Option<Framing>,
}

impl<S: Sketch> Job<S> {
    pub fn new(matches: &ArgMatches) -> Result<Self> {
        let mut job = Self {
            sketch: S::default(),
            setup: Setup::default(),
            seed: Seed::random(),
            warnings: Vec::new(),
            framing: None,
        };
        if let Some(path) = matches.get_one::<PathBuf>("from") {
            job.follow_recipe(path, matches)?;
        }
        let preset = given(matches, "preset");
        if let Some((_, sketch)) = S::presets()
            .into_iter()
            .find(|(name, _)| preset.is_some_and(|p| p.eq_ignore_ascii_case(name)))
        {
            job.sketch = sketch;
        }
        if let Some(seed) = given(matches, "seed") {
            job.seed = seed.parse()?;
            if seed
                .split_once("..")
                .is_some_and(|(a, b)| a.parse::<u64>().is_ok() && b.parse::<u64>().is_ok())
            {
                job.warnings.push(format!(
                    "{seed:?} is taken as one seed; for a batch, write --seeds"
                ));
            }
        }
        flags::apply(&mut job.setup, matches)?;
        flags::apply(&mut job.sketch, matches)?;
        job.setup.sheet()?;
        Ok(job)
    }

    pub fn render(&self) -> Result<Rendered> {
        render_framed(&self.sketch, &self.seed, &self.setup, self.framing.as_ref())
    }

    fn follow_recipe(&mut self, path: &Path, matches: &ArgMatches) -> Result {
        let recipe = read_recipe(path)?.0;
        if recipe.sketch != S::name() {
            let reason = format!(
                "its recipe is for the sketch {:?}, not {:?}",
                recipe.sketch,
                S::name()
            );
            return Err(Error::file(path, reason));
        }
        let damaged = |error: Error| Error::file(path, format!("its recipe is damaged: {error}"));
        self.seed = recipe.seed.parse().map_err(damaged)?;
        let mut doubts =
            set_from_recipe(&mut self.setup, &recipe.settings, matches).map_err(damaged)?;
        // A flag that replaced one of the settings is judged with the other flags instead.
        if names(&self.setup)
            .iter()
            .all(|name| given(matches, name).is_none())
        {
            self.setup.sheet().map_err(damaged)?;
        }
        doubts.extend(
            set_from_recipe(&mut self.sketch, &recipe.parameters, matches).map_err(damaged)?,
        );
        let is_changed = names(&self.sketch)
            .into_iter()
            .chain(["seed", "preset"])
            .any(|name| given(matches, name).is_some());
        self.framing = recipe.framing.filter(|_| !is_changed);
        let ours = env!("CARGO_PKG_VERSION");
        if recipe.inkcap != ours {
            doubts.insert(
                0,
                format!(
                    "it was drawn by inkcap {}, and this is {ours}",
                    recipe.inkcap.escape_debug()
                ),
            );
        }
        if !doubts.is_empty() {
            self.warnings.push(format!(
                "{}: {}; the picture may differ",
                path.display(),
                doubts.join("; ")
            ));
        }
        Ok(())
    }
}

/// Sets what the recipe holds and no flag overrides. Returns how its list of names differs from
/// ours, which happens whenever a sketch has been edited since.
fn set_from_recipe(
    params: &mut impl Params,
    stored: &BTreeMap<String, serde_json::Value>,
    matches: &ArgMatches,
) -> Result<Vec<String>> {
    let names = names(params);
    let mut absent = Vec::new();
    for &name in names.iter().filter(|name| given(matches, name).is_none()) {
        match stored.get(name).map(json_text) {
            Some(Some(text)) => set_inline(params, name, &text)?,
            Some(None) => return Err(Error::invalid(name, "is not a number, a text or a switch")),
            None => absent.push(name.to_owned()),
        }
    }
    let unknown: Vec<_> = stored
        .keys()
        .filter(|name| !names.contains(&name.as_str()))
        .map(|name| format!("{name:?}"))
        .collect();
    let notes = [
        ("its recipe lacks", absent),
        ("this sketch ignores its", unknown),
    ];
    Ok(notes
        .iter()
        .filter(|(_, list)| !list.is_empty())
        .map(|(what, list)| format!("{what} {}", list.join(", ")))
        .collect())
}

/// Draws what a sketch would with these flags, which must fix the seed.
pub(crate) fn render_args<S: Sketch>(args: &[&str]) -> Result<Rendered> {
    let matches = flags::command::<S>()?
        .no_binary_name(true)
        .try_get_matches_from(args)
        .map_err(Error::custom)?;
    if !matches.contains_id("seed") && !matches.contains_id("from") {
        return Err(Error::invalid(
            "seed",
            "is needed, or the picture changes with each run",
        ));
    }
    Job::<S>::new(&matches)?.render()
}
