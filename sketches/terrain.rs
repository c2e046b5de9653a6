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
        let area = if caption == Some("") {
            canvas.area()
        } else {
            canvas.area_above_caption()
        };
        let land = self.land.draw(
            area,
            canvas.pen_width(),
            canvas.palette(),
            &canvas.rng("terrain"),
        )?;
        canvas.set_trait("style", land.style);
        canvas.set_trait("kind", land.formation);
        canvas.set_trait("layers", land.formation.layers());
        canvas.set_trait("water", land.water);
        canvas.draw(land.picture);
        canvas.caption(caption.unwrap_or(land.formation.latin()));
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
        inkcap::snapshot::assert_sketch::<Terrain>(
            format!("tests/snapshots/terrain-{style}.svg"),
            &args,
        );
    }
}
