//! `cargo run --bin roots`: a root system in its soil, as an engraved plate.

use inkcap::{
    drawing::Recipe,
    nature::roots::{Habit, RootSystem},
    prelude::*,
};

// Each parameter becomes a flag, such as `--caption`, and a control in the studio.
params! {
    /// Grows a root system and draws it as an engraved plate.
    struct Roots {
        /// Words under the picture. With auto, the old botanical name for the habit.
        caption: Option<String> = None;
        /// Plant and soil.
        system: RootSystem = RootSystem::default();
    }
}

impl Sketch for Roots {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        // An empty caption needs no room.
        let area = match &self.caption {
            Some(words) if words.is_empty() => canvas.area(),
            _ => canvas.area_above_caption(),
        };

        // Grow the plant. The same seed always gives the same random numbers.
        let rng = canvas.rng("roots");
        let plant = self.system.draw(area, canvas.pen_width(), &rng)?;

        // Draw it with the main pen, and the soil with the palette's second.
        let soil_pen = canvas.ink(1);
        canvas.draw(plant.roots);
        canvas.draw(plant.crown);
        canvas.draw_with(&soil_pen, plant.soil);

        match &self.caption {
            Some(words) => canvas.caption(words),
            None => canvas.caption(plant.habit.latin()),
        }

        // Note what the seed chose, for the summary and the recipe.
        canvas.set_trait("habit", plant.habit);
        canvas.set_trait("trunks", plant.trunks);
        Ok(())
    }

    /// `--from` keeps the plant that a recipe recorded, and the number of plants in a row.
    fn recall(&mut self, recipe: &Recipe) {
        recipe.restore("habit", &mut self.system.habit);
        if self.system.habit == Some(Habit::Row) {
            recipe.restore("trunks", &mut self.system.trunks);
        }
    }

    /// `--preset classic` draws the sparse picture of the original guide.
    fn presets() -> Vec<(&'static str, Self)> {
        let classic = Self {
            caption: Some(String::new()),
            system: RootSystem::classic(),
        };
        vec![("classic", classic)]
    }
}

fn main() -> ExitCode {
    inkcap::run::<Roots>()
}

#[test]
fn pictures_match_their_snapshots() {
    use inkcap::snapshot::assert_sketch;

    let args = ["--seed=6", "--preset=classic"];
    assert_sketch::<Roots>("tests/snapshots/roots-classic.svg", &args);

    for habit in ["taproot", "turnip", "stump", "tubers", "row", "star"] {
        let args = ["--seed=1", "--page=70x70", "--habit", habit];
        assert_sketch::<Roots>(format!("tests/snapshots/roots-{habit}.svg"), &args);
    }
}
