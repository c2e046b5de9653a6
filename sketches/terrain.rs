//! `cargo run --bin terrain`: a slab cut from a planet.

use inkcap::{nature::terrain, prelude::*};

params! {
    /// Makes a slab of land and draws it with its hidden lines removed.
    struct Terrain {
        /// Words under the picture. With auto, a Latin name for the kind of land.
        caption: Option<String> = None;
        /// Land and view.
        land: terrain::Terrain = terrain::Terrain::default();
    }
}

impl Sketch for Terrain {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let caption = self.caption.as_deref();
        let area = match caption {
            Some("") => canvas.area(),
            _ => canvas.area_above_caption(),
        };
        let pen_width = canvas.pen_width();
        let rng = canvas.rng("terrain");
        let landscape = self.land.draw(area, pen_width, canvas.palette(), &rng)?;

        // Traits say what the seed chose. They are printed, and kept in the file.
        canvas.set_trait("style", landscape.style);
        canvas.set_trait("kind", landscape.formation);
        canvas.set_trait("layers", landscape.formation.layers());
        canvas.set_trait("water", landscape.water);

        canvas.draw(landscape.picture);
        canvas.caption(caption.unwrap_or(landscape.formation.latin()));
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Terrain>()
}

#[test]
fn pictures_match_their_snapshots() {
    for style in ["ridges", "contours", "hachures", "engraved"] {
        let args = [
            "--seed=1",
            "--page=70x70",
            "--cells=150",
            "--palette=analogous",
            "--paper=light",
            "--style",
            style,
        ];
        let path = format!("tests/snapshots/terrain-{style}.svg");
        inkcap::snapshot::assert_sketch::<Terrain>(path, &args);
    }
}
