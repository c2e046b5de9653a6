//! `cargo run --bin mushrooms`: a plate from a field guide.

use inkcap::{
    nature::mushroom::{self, Subject},
    prelude::*,
    sketch::SpeciesList,
};

params! {
    /// Grows mushrooms and draws them as a plate from a field guide.
    struct Mushrooms {
        /// A common or Latin name, or a .toml or .svg file. Several, with commas, make a plate.
        species: SpeciesList = SpeciesList::default();
        /// Two species to blend, with a comma. Three or four make a grid.
        morph: SpeciesList = SpeciesList::pairs();
        /// The pen for the lettering. With auto, the palette's first.
        caption_pen: Option<Pen> = None;
        /// Growth, layout and pens.
        model: mushroom::Mushrooms = mushroom::Mushrooms::default();
    }
}

impl Sketch for Mushrooms {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let subject = if self.morph.is_empty() {
            Subject::Species(&self.species)
        } else {
            Subject::Morph(&self.morph)
        };
        if !self.morph.is_empty() && !self.species.is_empty() {
            canvas.warn("--species is ignored, because there is a --morph");
        }
        if self.morph.is_empty() && !self.species.is_empty() && self.model.blend.is_some() {
            canvas.warn("--blend is ignored, because there is no --morph");
        }
        let plate = self.model.draw(
            subject,
            canvas.area(),
            canvas.pen_width(),
            canvas.palette(),
            &canvas.rng("mushrooms"),
        )?;
        canvas.set_trait("layout", plate.layout);
        if let [figure] = &plate.figures[..] {
            canvas.set_trait("name", &figure.name);
            canvas.set_trait("count", figure.count);
        }
        for figure in plate.figures {
            canvas.draw(figure.picture);
        }
        canvas.draw_with(
            &self.caption_pen.clone().unwrap_or(canvas.ink(0)),
            plate.captions,
        );
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Mushrooms>()
}

#[test]
fn pictures_match_their_snapshots() {
    let cases: [(&str, &[&str]); 3] = [
        (
            "specimen",
            &[
                "--page=80x80",
                "--species=fly agaric",
                "--cap-pen=red",
                "--ground-pen=green",
            ],
        ),
        ("atlas", &["--page=150x90", "--layout=plate", "--count=1"]),
        (
            "morph",
            &[
                "--page=110x50",
                "--morph=chanterelle,parasol",
                "--layout=grid",
                "--rows=1",
            ],
        ),
    ];
    for (name, args) in cases {
        let path = format!("tests/snapshots/mushrooms-{name}.svg");
        inkcap::snapshot::assert_sketch::<Mushrooms>(path, &[&["--seed=2"], args].concat());
    }
}
