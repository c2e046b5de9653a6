//! `cargo run --bin roots`: a root system in its soil, as an engraved plate.

use inkcap::{nature::roots::RootSystem, prelude::*};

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
        let caption = self.caption.as_deref();
        let area = if caption == Some("") {
            canvas.area()
        } else {
            canvas.area_above_caption()
        };
        let grown = self
            .system
            .draw(area, canvas.pen_width(), &canvas.rng("roots"))?;
        canvas.set_trait("habit", grown.habit);
        canvas.set_trait("trunks", grown.trunks);
        canvas.draw(grown.roots);
        canvas.draw(grown.crown);
        canvas.draw_with(&canvas.ink(1), grown.soil);
        canvas.caption(caption.unwrap_or(grown.habit.latin()));
        Ok(())
    }

    fn presets() -> Vec<(&'static str, Self)> {
        vec![(
            "classic",
            Self {
                caption: Some(String::new()),
                system: RootSystem::classic(),
            },
        )]
    }
}

fn main() -> ExitCode {
    inkcap::run::<Roots>()
}

#[test]
fn pictures_match_their_snapshots() {
    use inkcap::snapshot::assert_sketch;

    assert_sketch::<Roots>(
        "tests/snapshots/roots-classic.svg",
        &["--seed=6", "--preset=classic"],
    );
    for habit in ["taproot", "turnip", "stump", "tubers", "row", "star"] {
        let args = ["--seed=1", "--page=70x70", "--habit", habit];
        assert_sketch::<Roots>(format!("tests/snapshots/roots-{habit}.svg"), &args);
    }
}
