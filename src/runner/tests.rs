//! A sketch's own parameter wins over a runner's flag of its name.
//!
//! Flags that the runner has now stand in for those that it will gain: the sketch here takes their
//! names, and is let past the check that refuses them.

use std::{fs, path::Path};

use serde_json::{Value as Json, json};

use super::{command, run::execute};
use crate::{
    Result,
    format::read_recipe,
    geom::Polyline,
    sketch::{Canvas, Sketch},
};

crate::params! {
    struct Namesake {
        /// The runner's is a length too, and 70 mm would leave no room.
        margin: f64 = 1.0, 0..=100;
        /// The runner's is a number.
        grain: String = "oak";
        /// The runner's is a switch that is read as one.
        json: u32 = 0;
        /// The runner's needs `--sweep`.
        frames: Option<u32> = None;
        /// The runner's names a file to write.
        sheet: bool = false;
        /// The runner has a group of flags with this id.
        many: bool = false;
    }
}

impl Sketch for Namesake {
    fn draw(&self, canvas: &mut Canvas) -> Result {
        canvas.draw(Polyline::line((10, 10), (20, 10.0 + self.margin)));
        Ok(())
    }
}

fn run(args: &[&str], output: &Path) -> Result {
    let mut words = vec!["namesake", "--seed=1", "-o", output.to_str().unwrap()];
    words.extend(args);
    execute::<Namesake>(&command::of::<Namesake>().get_matches_from(words)).map(drop)
}

/// What the recipe in a file holds under `name`: the sketch's parameter, and the setting.
fn stored(path: &Path, name: &str) -> [Json; 2] {
    let recipe = read_recipe(path).unwrap().0;
    [&recipe.parameters[name], &recipe.settings[name]].map(Json::clone)
}

#[test]
fn a_flag_sets_the_sketchs_parameter_and_a_recipe_keeps_the_two_apart() {
    let folder = tempfile::tempdir().unwrap();
    let first = folder.path().join("first.svg");
    let flags = "--margin=70 --grain=ash --json=3 --frames=1 --sheet --many";
    run(&Vec::from_iter(flags.split(' ')), &first).unwrap();
    assert_eq!(stored(&first, "margin"), [json!(70.0), json!("5mm")]);
    assert_eq!(stored(&first, "grain"), [json!("ash"), json!(0.0)]);

    // The sketch's flag overrides the recipe's parameter, and leaves its setting.
    let svg = fs::read_to_string(&first).unwrap();
    fs::write(&first, svg.replace(r#""5mm""#, r#""8mm""#)).unwrap();
    let second = folder.path().join("second.svg");
    run(&["--from", first.to_str().unwrap(), "--margin=2"], &second).unwrap();
    assert_eq!(stored(&second, "margin"), [json!(2.0), json!("8mm")]);
    assert_eq!(stored(&second, "grain"), [json!("ash"), json!(0.0)]);
}

#[test]
fn the_help_shows_the_name_once() {
    let help = command::of::<Namesake>().render_help().to_string();
    assert_eq!(help.matches("margin <").count(), 1);
    assert!(help.contains("--margin <NUMBER>"));
}

#[test]
fn a_sweep_varies_the_sketchs_parameter() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("a.svg");
    // The runner's own `--frames` has given way, and has this name instead.
    run(&["--sweep=margin=0..70", "--inkcap:frames=2"], &output).unwrap();
    let last = folder.path().join("a-2.svg");
    assert_eq!(stored(&last, "margin"), [json!(70.0), json!("5mm")]);

    let refusal = run(&["--sweep=grain=0..1"], &output).unwrap_err();
    assert!(refusal.to_string().contains("not a numeric parameter"));
}

#[cfg(feature = "studio")]
#[test]
fn the_studio_shows_sets_and_copies_the_sketchs_parameter() {
    use super::job::Job;
    use crate::studio::{Api, Routes};

    let matches = command::of::<Namesake>().get_matches_from(["namesake", "--margin=70"]);
    let job = Job::<Namesake>::new(&matches).unwrap();
    let api = Api::new(job.params, job.seed);
    let body = api.get("/api/sketch").unwrap().bytes;
    let sketch: Json = serde_json::from_slice(&body).unwrap();
    assert_eq!(sketch["values"], json!({ "margin": "70" }));
    let controls = sketch["controls"].as_array().unwrap().iter();
    let margins: Vec<_> = controls
        .filter(|control| control["name"] == "margin")
        .collect();
    assert!(margins.len() == 1 && margins[0]["own"] == true);

    let wanted = br#"{"seed": "1", "values": {"margin": "70", "grain": "ash"}}"#;
    assert!(api.post("/api/draw", wanted).unwrap().is_ok());
    let body = api.post("/api/command", wanted).unwrap().unwrap().bytes;
    let copied = String::from_utf8(body).unwrap();
    assert!(
        copied.contains(" --seed=1 --margin=70 --grain=ash -o "),
        "{copied}"
    );
}
