//! What to draw: defaults, then a recipe, then a preset, then flags.

use std::{collections::BTreeMap, path::Path};

use clap::ArgMatches;
use serde_json::Value as Json;

use super::command::given_own;
use crate::{
    Error, Result,
    cli::flags::{given, given_path},
    drawing::{Framing, Recipe},
    format::read_recipe,
    params::{Params, json_text, names, set_inline},
    random::Seed,
    sketch::{AllParams, Rendered, Sketch, render_raw},
};

/// A sketch with everything decided.
pub(super) struct Job<S> {
    pub params: AllParams<S>,
    pub seed: Seed,
    pub warnings: Vec<String>,
    /// That of the sweep whose frame is being drawn again.
    framing: Option<Framing>,
}

/// The name and text of each parameter that a flag was given for, in the order declared.
struct Given<'a>(Vec<(&'static str, &'a str)>);

/// What the command line gave for the settings, and for the sketch's own parameters.
struct Overrides<'a> {
    settings: Given<'a>,
    own: Given<'a>,
    /// Whether seeds or a preset replace a recipe's subject.
    picks_subject: bool,
}

impl<S: Sketch> Job<S> {
    pub fn new(matches: &ArgMatches) -> Result<Self> {
        let mut job = Self {
            params: AllParams::default(),
            seed: Seed::random(),
            warnings: Vec::new(),
            framing: None,
        };
        let overrides = Overrides::read(&job.params, matches);
        if let Some(path) = given_path(matches, "from") {
            job.follow_recipe(path, &overrides)?;
        }
        if let Some(sketch) = given(matches, "preset").and_then(preset) {
            job.params.sketch = sketch;
        }
        if let Some(seed) = given(matches, "seed") {
            job.set_seed(seed)?;
        }
        overrides.settings.apply(&mut job.params.setup)?;
        overrides.own.apply(&mut job.params.sketch)?;
        job.params.setup.layout()?;
        Ok(job)
    }

    /// The picture, not yet optimised.
    pub fn render_raw(&self) -> Result<Rendered> {
        let AllParams { sketch, setup } = &self.params;
        render_raw(sketch, &self.seed, setup, self.framing.as_ref())
    }

    fn set_seed(&mut self, text: &str) -> Result {
        self.seed = text.parse()?;
        if let Some((first, last)) = text.split_once("..")
            && first.parse::<u64>().is_ok()
            && last.parse::<u64>().is_ok()
        {
            let warning = format!("{text:?} is taken as one seed; for a batch, write --seeds");
            self.warnings.push(warning);
        }
        Ok(())
    }

    fn follow_recipe(&mut self, path: &Path, overrides: &Overrides) -> Result {
        let recipe = read_recipe(path)?;
        if recipe.sketch() != S::name() {
            let reason = format!(
                "its recipe is for the sketch {:?}, not {:?}",
                recipe.sketch(),
                S::name()
            );
            return Err(Error::file(path, reason));
        }
        let doubts = self
            .take_from_recipe(&recipe, overrides)
            .map_err(|error| Error::file(path, format!("its recipe is damaged: {error}")))?;
        if !doubts.is_empty() {
            self.warnings.push(format!(
                "{}: {}; the picture may differ",
                path.display(),
                doubts.join("; ")
            ));
        }
        Ok(())
    }

    /// Returns the reasons why the picture may not be the one that the recipe came from.
    fn take_from_recipe(&mut self, recipe: &Recipe, overrides: &Overrides) -> Result<Vec<String>> {
        let stored = &recipe.0;
        let mut doubts = Vec::new();
        let our_version = env!("CARGO_PKG_VERSION");
        let is_another_version = stored.inkcap != our_version;
        if is_another_version {
            doubts.push(format!(
                "it was drawn by inkcap {}, and this is {our_version}",
                stored.inkcap.escape_debug()
            ));
        }
        self.seed = stored.seed.parse()?;

        let AllParams { sketch, setup } = &mut self.params;
        doubts.extend(set_stored(setup, &stored.settings, &overrides.settings)?);
        // If a flag replaces one of the settings, they are judged with the flags instead.
        if overrides.settings.is_empty() {
            setup.layout()?;
        }
        doubts.extend(set_stored(sketch, &stored.parameters, &overrides.own)?);

        if overrides.picks_subject {
            return Ok(doubts);
        }
        if is_another_version || overrides.changes_room() {
            sketch.recall(recipe);
        }
        if overrides.own.is_empty() {
            self.framing = stored.framing.clone();
        }
        Ok(doubts)
    }
}

impl<'a> Overrides<'a> {
    fn read<S: Params>(params: &AllParams<S>, matches: &'a ArgMatches) -> Self {
        let settings = Given::read(names(&params.setup), |name| given(matches, name));
        let own = Given::read(names(&params.sketch), |name| given_own(matches, name));
        let picks_subject = ["seed", "seeds", "preset"]
            .iter()
            .any(|flag| given(matches, flag).is_some());
        Self {
            picks_subject,
            settings,
            own,
        }
    }

    /// Whether the picture has more or fewer pen widths to fill than the recipe gave it.
    fn changes_room(&self) -> bool {
        ["page", "landscape", "margin", "pen_width"]
            .iter()
            .any(|name| self.settings.contains(name))
    }
}

impl<'a> Given<'a> {
    fn read(names: Vec<&'static str>, text_of: impl Fn(&str) -> Option<&'a str>) -> Self {
        let texts = names
            .into_iter()
            .filter_map(|name| Some((name, text_of(name)?)));
        Self(texts.collect())
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn contains(&self, name: &str) -> bool {
        self.0.iter().any(|(given, _)| *given == name)
    }

    fn apply(&self, params: &mut impl Params) -> Result {
        self.0
            .iter()
            .try_for_each(|(name, text)| params.set(name, text))
    }
}

fn preset<S: Sketch>(wanted: &str) -> Option<S> {
    let (_, sketch) = S::presets()
        .into_iter()
        .find(|(name, _)| wanted.eq_ignore_ascii_case(name))?;
    Some(sketch)
}

/// Sets what a recipe holds and no flag overrides. Returns how its list of names differs from
/// ours, which happens whenever a sketch has been edited since.
fn set_stored(
    params: &mut impl Params,
    stored: &BTreeMap<String, Json>,
    overridden: &Given,
) -> Result<Vec<String>> {
    let names = names(params);
    let mut absent = Vec::new();
    for &name in names.iter().filter(|name| !overridden.contains(name)) {
        let Some(value) = stored.get(name) else {
            absent.push(name);
            continue;
        };
        let text = json_text(value)
            .ok_or_else(|| Error::invalid(name, "is not a number, a text or a switch"))?;
        set_inline(params, name, &text)?;
    }
    let unknown: Vec<String> = stored
        .keys()
        .filter(|name| !names.contains(&name.as_str()))
        .map(|name| format!("{name:?}"))
        .collect();

    let mut differences = Vec::new();
    if !absent.is_empty() {
        differences.push(format!("its recipe lacks {}", absent.join(", ")));
    }
    if !unknown.is_empty() {
        differences.push(format!("this sketch ignores its {}", unknown.join(", ")));
    }
    Ok(differences)
}
