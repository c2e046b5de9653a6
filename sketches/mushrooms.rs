//! `cargo run --bin mushrooms`: a plate from a field guide.

use inkcap::{
    drawing::Recipe,
    nature::mushroom::{self, Composition, Extras, Figure, Repertoire, Subject},
    prelude::*,
    sketch::SpeciesList,
};

/// The darks that come nearest to the line drawings of release 0.1.0.
const FIRST_DARKS: f64 = 0.5;

params! {
    /// Grows mushrooms and draws them as a plate from a field guide.
    struct Mushrooms {
        /// A common or Latin name, or a .toml or .svg file. Several, with commas, make a plate.
        species: SpeciesList = SpeciesList::default();
        /// Two species to blend, with a comma. Three or four make a grid.
        morph: SpeciesList = SpeciesList::pairs();
        /// The pen for the lettering and the extras. With auto, the palette's first.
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
            canvas.set_trait("composition", figure.composition);
        }
        self.warn_of_shelves(canvas, &plate.figures);

        let caption_pen = self.caption_pen.clone().unwrap_or(canvas.ink(0));
        for figure in plate.figures {
            canvas.draw(figure.picture);
            canvas.draw_with(&caption_pen, figure.extras);
        }
        canvas.draw_with(&caption_pen, plate.captions);
        Ok(())
    }

    fn recall(&mut self, recipe: &Recipe) {
        let model = &mut self.model;
        recipe.restore("count", &mut model.count);
        recipe.restore("composition", &mut model.composition);

        // Release 0.1.0 had eight species, one composition, a level eye and no extras.
        if !recipe.has_parameter("composition") {
            model.repertoire = Repertoire::Classic;
            model.composition = Some(Composition::Family);
            model.eye_lift = Some(0.0);
            model.extras = Some(Extras::NONE);
            model.darks = FIRST_DARKS;
        }
    }
}

impl Mushrooms {
    fn warn_of_shelves(&self, canvas: &mut Canvas, figures: &[Figure]) {
        let Some(asked) = self.model.composition else {
            return;
        };
        if figures.iter().any(|figure| figure.composition != asked) {
            canvas.warn(format!(
                "a shelf needs wood, so it is on a stump and not in a {asked} composition"
            ));
        }
    }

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
