//! `cargo run --bin vine`: a potted climber.

use inkcap::{nature::vine, prelude::*, sketch::GuideFile};

params! {
    /// Grows a vine in a pot. To watch it grow: --sweep grow=0..1.3 -o vine.gif
    struct Vine {
        /// An .svg, .gltf or .glb file whose curves the branches follow. With auto, the seed makes them.
        guides: GuideFile = GuideFile::default();
        /// Words under the picture. With auto, the name of a climber that has such leaves.
        caption: Option<String> = None;
        /// Growth, view and pens.
        model: vine::Vine = vine::Vine::default();
    }
}

impl Sketch for Vine {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let caption = self.caption.as_deref();
        let area = if caption == Some("") {
            canvas.area()
        } else {
            canvas.area_above_caption()
        };
        if self.guides.get().is_some()
            && (self.model.support.is_some() || self.model.branches.is_some())
        {
            canvas.warn("--support and --branches are ignored, because there are --guides");
        }
        let potted = self.model.draw(
            self.guides.get(),
            area,
            canvas.pen_width(),
            canvas.palette(),
            &canvas.rng("vine"),
        )?;
        canvas.set_trait(
            "support",
            potted
                .support
                .map_or("guides".into(), |support| support.to_string()),
        );
        canvas.set_trait("leaf", potted.leaf);
        canvas.draw(potted.picture);
        canvas.caption(caption.unwrap_or(potted.leaf.latin()));
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Vine>()
}

#[test]
fn pictures_match_their_snapshots() {
    for (name, flag) in [("grown", "--grow=1.3"), ("young", "--grow=0.6")] {
        let args = ["--seed=1", "--page=90x90", "--young-pen=green", flag];
        inkcap::snapshot::assert_sketch::<Vine>(format!("tests/snapshots/vine-{name}.svg"), &args);
    }
}
