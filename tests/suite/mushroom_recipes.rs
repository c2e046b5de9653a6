//! Recipes of mushrooms and of the forest keep their subject.

use serde_json::{Value, json};

use crate::{command_line::Run, mushrooms::program};

fn forest() -> Run {
    Run::of(env!("CARGO_BIN_EXE_forest"))
}

fn recipe_in(svg: &str) -> Value {
    let document = roxmltree::Document::parse(svg).unwrap();
    let recipe = document
        .descendants()
        .find(|node| node.has_tag_name("recipe"));
    serde_json::from_str(recipe.unwrap().text().unwrap()).unwrap()
}

fn fixture(sketch: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");
    std::fs::read_to_string(format!("{folder}/recipe-1-{sketch}.svg")).unwrap()
}

/// The recipe of what `run` draws from `svg`, with more `flags`.
fn redrawn(run: &Run, svg: &str, flags: &[&str]) -> Value {
    std::fs::write(run.path("old.svg"), svg).unwrap();
    recipe_in(&run.ok(&[&["--from=old.svg", "--raw", "-o", "-"], flags].concat()))
}

/// A plot with a recipe of release 0.1.0.
fn first_release(sketch: &str, seed: &str, parameters: Value, traits: Value) -> String {
    let recipe = json!({
        "format": 1,
        "inkcap": "0.1.0",
        "sketch": sketch,
        "seed": seed,
        "settings": { "page": "60x60mm" },
        "parameters": parameters,
        "traits": traits,
    });
    let element =
        format!(r#"<inkcap:recipe xmlns:inkcap="urn:inkcap:recipe">{recipe}</inkcap:recipe>"#);
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg"><metadata>{element}</metadata></svg>"#)
}

#[test]
fn another_page_keeps_the_species_the_count_and_the_composition() {
    let run = program();
    for seed in ["--seed=1", "--seed=2", "--seed=3"] {
        let svg = run.ok(&[seed, "--page=40x40", "-o", "-"]);
        for page in ["--page=45x90", "--page=90x45"] {
            assert_eq!(
                redrawn(&run, &svg, &[page])["traits"],
                recipe_in(&svg)["traits"]
            );
        }
    }
}

#[test]
fn an_old_blend_keeps_its_name_and_its_count() {
    let svg = fixture("mushrooms");
    let new = redrawn(&program(), &svg, &[]);
    for (name, value) in recipe_in(&svg)["traits"].as_object().unwrap() {
        assert_eq!(&new["traits"][name], value);
    }
}

/// The fly agaric of that release's gallery.
#[test]
fn an_old_specimen_keeps_its_count_and_takes_new_flags() {
    let parameters = json!({ "species": ["Amanita muscaria"], "count": "auto" });
    let traits = json!({ "count": "3", "layout": "specimen", "name": "Amanita muscaria" });
    let svg = first_release("mushrooms", "2", parameters, traits);

    let new = redrawn(&program(), &svg, &["--page=50x80", "--darks=1"]);
    assert_eq!(new["traits"]["name"], "Amanita muscaria");
    assert_eq!(new["traits"]["count"], "3");
    assert_eq!(new["traits"]["composition"], "family");
    assert_eq!(new["parameters"]["darks"], 1.0);
}

#[test]
fn an_old_atlas_has_the_old_species() {
    let parameters = json!({ "layout": "plate", "count": 1 });
    let svg = first_release("mushrooms", "1", parameters, json!({ "layout": "plate" }));
    let new = redrawn(&program(), &svg, &["--page=120x70"]);
    assert_eq!(new["parameters"]["repertoire"], "classic");
}

/// A forest of that release's gallery.
#[test]
fn an_old_forest_keeps_its_species_and_its_view() {
    let species = "Russula emetica + Coprinus comatus + Macrolepiota procera";
    let traits = json!({ "azimuth": "-109", "mushrooms": "9", "species": species });
    let svg = first_release("forest", "32", json!({ "kinds": 3, "clumps": 4 }), traits);
    let new = redrawn(&forest(), &svg, &[]);
    assert_eq!(new["traits"]["species"], species);
    assert_eq!(new["traits"]["azimuth"], "-109");
}

#[test]
fn a_forest_keeps_its_species_on_another_page() {
    let run = forest();
    let svg = run.ok(&["--seed=5", "--page=60x60", "--raw", "-o", "-"]);
    let new = redrawn(&run, &svg, &["--page=60x85"]);
    assert_eq!(
        new["traits"]["species"],
        recipe_in(&svg)["traits"]["species"]
    );
}
