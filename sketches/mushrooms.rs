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
        self.warn_of_ignored_flags(canvas);

        // With neither flag the list is empty, and the seed chooses a species.
        let subject = if self.morph.is_empty() {
            Subject::Species(&self.species)
        } else {
            Subject::Morph(&self.morph)
        };
        let area = canvas.area();
        let pen_width = canvas.pen_width();
        let palette = canvas.palette();
        let rng = canvas.rng("mushrooms");
        let plate = self.model.draw(subject, area, pen_width, palette, &rng)?;

        // Traits say what the seed chose, in the summary and in the plot's recipe.
        canvas.set_trait("layout", plate.layout);
        if plate.figures.len() == 1 {
            let figure = &plate.figures[0];
            canvas.set_trait("name", &figure.name);
            canvas.set_trait("count", figure.count);
        }

        for figure in plate.figures {
            canvas.draw(figure.picture);
        }
        let caption_pen = self.caption_pen.clone().unwrap_or(canvas.ink(0));
        canvas.draw_with(&caption_pen, plate.captions);
        Ok(())
    }
}

impl Mushrooms {
    fn warn_of_ignored_flags(&self, canvas: &mut Canvas) {
        if self.species.is_empty() {
            return;
        }
        if !self.morph.is_empty() {
            canvas.warn("--species is ignored, because there is a --morph");
        } else if self.model.blend.is_some() {
            canvas.warn("--blend is ignored, because there is no --morph");
        }
    }
}

fn main() -> ExitCode {
    inkcap::run::<Mushrooms>()
}

#[cfg(test)]
mod tests {
    use inkcap::snapshot::assert_sketch;

    use super::Mushrooms;

    #[test]
    fn a_specimen_matches_its_snapshot() {
        let args = [
            "--seed=2",
            "--page=80x80",
            "--species=fly agaric",
            "--cap-pen=red",
            "--ground-pen=green",
        ];
        assert_sketch::<Mushrooms>("tests/snapshots/mushrooms-specimen.svg", &args);
    }

    #[test]
    fn the_atlas_matches_its_snapshot() {
        let args = ["--seed=2", "--page=150x90", "--layout=plate", "--count=1"];
        assert_sketch::<Mushrooms>("tests/snapshots/mushrooms-atlas.svg", &args);
    }

    #[test]
    fn a_morph_matches_its_snapshot() {
        let args = [
            "--seed=2",
            "--page=110x50",
            "--morph=chanterelle,parasol",
            "--layout=grid",
            "--rows=1",
        ];
        assert_sketch::<Mushrooms>("tests/snapshots/mushrooms-morph.svg", &args);
    }
}
