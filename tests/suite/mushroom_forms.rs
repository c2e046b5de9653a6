//! The forms that a species can take, and the species that a seed chooses or invents.

use inkcap::{
    drawing::Palette,
    nature::{
        Stage,
        mushroom::{Mushrooms, Repertoire, Species, Subject},
    },
    prelude::*,
};

use crate::command_line::Run;

/// The ink of one mushroom on a stage, seen from `azimuth` and `elevation`.
fn on_stage(species: &Species, age: f64, azimuth: f64, elevation: f64) -> Lines {
    let area = Rect::new(0.0, 0.0, 30.0, 30.0);
    let size = 2.0 * species.spread().max(0.6);
    let palette = Palette::default();
    let mut stage = Stage::new((size, size), azimuth, elevation, area, 0.3, &palette).unwrap();
    let added = species.add_to(&mut stage, [0.0; 3], 1, age, &Pen::BLACK, &mut Rng::new(1));
    assert!(added.unwrap(), "{} at {age}", species.name());
    stage.render().unwrap().lines()
}

#[test]
fn every_species_draws_on_a_stage_at_every_age() {
    for species in Species::atlas() {
        for age in [0.0, 0.25, 0.55, 1.0] {
            let ink = on_stage(species, age, -70.0, 20.0);
            assert!(ink.length() > 40.0, "{} at {age}", species.name());
        }
    }
}

#[test]
fn blends_draw_on_each_side_of_a_change_of_form() {
    let names = ["turkey tail", "puffball", "earthstar", "morel", "hedgehog"];
    let species = names.map(|name| Species::named(name).unwrap());
    for (i, from) in species.iter().enumerate() {
        for to in &species[..i] {
            for t in [0.49, 0.51] {
                let ink = on_stage(&from.blend(to, t).unwrap(), 0.7, -90.0, 20.0);
                assert!(ink.length() > 40.0, "{} and {}", from.name(), to.name());
            }
        }
    }
}

#[test]
fn a_form_key_at_the_end_of_its_range_draws_on_any_silhouette() {
    const PLAIN: &str = "format = 1
        silhouette.stem = [[1, 0], [0.8, 6]]
        silhouette.gills = [[3, 5.8], [5, 6]]
        silhouette.cap = [[4, 8], [0, 9]]";
    let settings = [
        "form.shelf = 1",
        "form.sac = 1\ncap.pore = 0.5\ncap.zones = 1\ncap.spines = 2",
        "form = { sac = 1, shelf = 1 }\nbase.rays = 2",
        "base.rays = 0.15\ngills.teeth = 0.3",
        "cap = { split = 1, spines = 0.001, zones = 0.001 }",
    ];
    for keys in settings {
        let species = Species::from_toml(&format!("{PLAIN}\n{keys}")).unwrap();
        for age in [0.0, 1.0] {
            let ink = on_stage(&species, age, -90.0, 20.0);
            assert!(ink.length() > 20.0, "{keys}");
        }
    }
}

/// The name of what `seed` draws on a page of this size, with the random stream of the sketch.
fn chosen(repertoire: Repertoire, seed: u64, size: (f64, f64)) -> String {
    let mut mushrooms = Mushrooms::default();
    mushrooms.repertoire = repertoire;
    mushrooms.count = Some(1);
    mushrooms.ground = 0.0;
    let area = Rect::new(0.0, 0.0, size.0, size.1);
    let rng = Rng::new(seed).fork("mushrooms");
    let plate = mushrooms.draw(Subject::Species(&[]), area, 0.3, &Palette::default(), &rng);
    plate.unwrap().figures[0].name.clone()
}

#[test]
fn the_classic_repertoire_chooses_what_release_0_1_0_did() {
    // From that release's program, for seeds 1 to 6.
    let names = [
        "Macrolepiota procera",
        "Piditius hisporus",
        "Mycena galericulata",
        "Coprinus comatus",
        "Cantharellus cibarius",
        "Morchella esculenta",
    ];
    for (seed, name) in (1..).zip(names) {
        assert_eq!(chosen(Repertoire::Classic, seed, (25.0, 25.0)), name);
    }
}

#[test]
fn about_half_of_all_seeds_invent_and_the_page_does_not_change_what() {
    let mut inventions = 0;
    for seed in 0..40 {
        let name = chosen(Repertoire::Full, seed, (20.0, 25.0));
        assert_eq!(chosen(Repertoire::Full, seed, (40.0, 20.0)), name);
        if Species::named(&name).is_err() {
            inventions += 1;
        }
    }
    assert!((12..=28).contains(&inventions), "{inventions}");
}

#[test]
fn a_forests_old_recipe_keeps_its_species() {
    let recipe = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/fixtures/recipe-1-forest.svg"
    );
    let svg = Run::of(env!("CARGO_BIN_EXE_forest")).ok(&["--from", recipe, "--raw", "-o", "-"]);
    assert!(svg.contains(r#""species":"Cantharellus cibarius""#));
}
