//! `cargo run --bin vine`: a potted climber.

use inkcap::{drawing::Recipe, nature::vine, prelude::*, sketch::GuideFile};

params! {
    /// Grows a vine in a pot. To watch it grow: --sweep grow=0..1.3 -o vine.gif
    struct Vine {
        /// An .svg, .gltf or .glb file whose curves the branches follow. With auto, the seed makes
        /// them.
        guides: GuideFile = GuideFile::default();
        /// Words under the picture. With auto, the name of a climber that has such leaves.
        caption: Option<String> = None;
        /// Growth, view and pens.
        model: vine::Vine = vine::Vine::default();
    }
}

impl Sketch for Vine {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let guides = self.guides.get();
        let asks_for_a_shape = self.model.support.is_some() || self.model.branches.is_some();
        if guides.is_some() && asks_for_a_shape {
            canvas.warn("--support and --branches are ignored, because there are --guides");
        }

        let caption = self.caption.as_deref();
        let area = match caption {
            Some("") => canvas.area(),
            _ => canvas.area_above_caption(),
        };
        let pen_width = canvas.pen_width();
        let palette = canvas.palette();
        let rng = canvas.rng("vine");
        let plant = self.model.draw(guides, area, pen_width, palette, &rng)?;

        // Traits say what the seed chose. They are printed, and kept in the file.
        match plant.support {
            Some(support) => canvas.set_trait("support", support),
            None => canvas.set_trait("support", "guides"),
        }
        canvas.set_trait("leaf", plant.leaf);

        canvas.draw(plant.picture);
        canvas.caption(caption.unwrap_or(plant.leaf.latin()));
        Ok(())
    }

    /// `--from` keeps the plant that a recipe recorded.
    fn recall(&mut self, recipe: &Recipe) {
        recipe.restore("support", &mut self.model.support);
        recipe.restore("leaf", &mut self.model.leaf);
    }
}

fn main() -> ExitCode {
    inkcap::run::<Vine>()
}

#[test]
fn pictures_match_their_snapshots() {
    for (name, flag) in [("grown", "--grow=1.3"), ("young", "--grow=0.6")] {
        let args = ["--seed=1", "--page=90x90", "--young-pen=green", flag];
        let path = format!("tests/snapshots/vine-{name}.svg");
        inkcap::snapshot::assert_sketch::<Vine>(path, &args);
    }
}
