//! What the page asks for: the controls, a picture, a file, and a command line.

use std::{collections::BTreeMap, path::Path};

use serde::Deserialize;
use serde_json::{Value as Json, json};

use super::{
    command, controls, picture,
    reply::{Reply, Routes},
};
use crate::{
    Error, Result,
    cli::file_names,
    format::Format,
    params::{read_request, set_inline},
    random::Seed,
    sketch::{AllParams, Sketch, render},
};

pub(crate) struct Api<S> {
    /// What the command line asked for, which the page starts from.
    params: AllParams<S>,
    seed: Seed,
    /// Differs from run to run, so that the page can tell when the sketch has been started again.
    run: String,
}

/// A picture, as the page asks for it.
#[derive(Deserialize)]
struct Request {
    seed: String,
    /// The text of each flag that differs from its default.
    #[serde(default)]
    values: BTreeMap<String, String>,
    /// Skip the optimiser, because a hand is still moving.
    #[serde(default)]
    draft: bool,
    /// The extension of the file to download, or to name in the command.
    #[serde(default = "default_format")]
    format: String,
}

fn default_format() -> String {
    "svg".into()
}

/// A [`Request`] with its texts read and checked.
struct Wanted<S> {
    params: AllParams<S>,
    seed: Seed,
    is_draft: bool,
    extension: String,
}

impl<S: Sketch> Routes for Api<S> {
    fn get(&self, path: &str) -> Option<Reply> {
        match path {
            "/api/run" => Some(Reply::json(&json!(self.run))),
            "/api/sketch" => Some(Reply::json(&self.description())),
            _ => None,
        }
    }

    fn post(&self, path: &str, body: &[u8]) -> Option<Result<Reply>> {
        let answer = match path {
            "/api/draw" => Wanted::<S>::picture,
            "/api/file" => Wanted::<S>::file,
            "/api/command" => Wanted::<S>::command,
            _ => return None,
        };
        Some(Wanted::read(body).and_then(answer))
    }
}

impl<S: Sketch> Api<S> {
    pub fn new(params: AllParams<S>, seed: Seed) -> Self {
        let run = format!("{}-{}", std::process::id(), Seed::random());
        Self { params, seed, run }
    }

    /// All that the page is built from.
    fn description(&self) -> Json {
        let mut presets = BTreeMap::new();
        for (name, preset) in S::presets() {
            presets.insert(name, BTreeMap::from_iter(controls::changed(&preset)));
        }
        json!({
            "run": self.run,
            "name": S::name(),
            "about": S::DOC.trim(),
            "controls": controls::all::<S>(),
            "presets": presets,
            "seed": self.seed.as_str(),
            "values": BTreeMap::from_iter(controls::changed(&self.params)),
        })
    }
}

impl<S: Sketch> Wanted<S> {
    fn read(body: &[u8]) -> Result<Self> {
        let request: Request = read_request(body)?;
        for (name, text) in &request.values {
            refuse_zero_character(name, text)?;
        }
        refuse_zero_character("seed", &request.seed)?;

        let mut params = AllParams::default();
        for (name, text) in &request.values {
            set_inline(&mut params, name, text)?;
        }
        Ok(Self {
            params,
            seed: request.seed.parse()?,
            is_draft: request.draft,
            extension: request.format,
        })
    }

    fn picture(self) -> Result<Reply> {
        let AllParams { sketch, mut setup } = self.params;
        setup.raw |= self.is_draft;
        let rendered = render(&sketch, self.seed, &setup)?;
        Ok(Reply::json(&picture::json(rendered, &setup.machine)))
    }

    fn file(self) -> Result<Reply> {
        let format = Format::of(Path::new(&self.file_name()))?;
        let AllParams { sketch, setup } = self.params;
        let drawing = render(&sketch, self.seed, &setup)?.drawing;
        Ok(Reply {
            content_type: "application/octet-stream",
            bytes: format.encode(&drawing, &setup.file_options())?,
        })
    }

    fn command(self) -> Result<Reply> {
        let file = self.file_name();
        Format::of(Path::new(&file))?;
        let line = command::line(&self.seed, &controls::changed(&self.params), &file);
        Ok(Reply::json(&json!({ "command": line, "file": file })))
    }

    /// The name is made here, so that no request names a file.
    fn file_name(&self) -> String {
        let stem = file_names::default_stem(&S::name());
        let stem = stem.replace(file_names::SEED_MARK, &self.seed.file_name());
        let extension = self
            .extension
            .replace(|c: char| !c.is_ascii_lowercase(), "_");
        format!("{stem}.{extension}")
    }
}

/// Whatever the page shows, a command line must be able to draw.
fn refuse_zero_character(name: &str, text: &str) -> Result {
    if text.contains('\0') {
        let reason = "no command line can hold a zero character";
        return Err(Error::invalid(name, reason));
    }
    Ok(())
}
