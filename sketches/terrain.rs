//! `cargo run --bin terrain`: a landscape, or a block cut out of one.

use inkcap::{
    drawing::Recipe,
    nature::terrain::{self, Landscape},
    prelude::*,
    sketch::HeightsFile,
};

params! {
    /// Carves a piece of land, and engraves it as a block or as a vista.
    struct Terrain {
        /// Words under the picture. With auto, a Latin name for the kind of land.
        caption: Option<String> = None;
        /// Land and view.
        land: terrain::Terrain = terrain::Terrain::default();
        /// A real place.
        place: HeightsFile = HeightsFile::default();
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
        let palette = canvas.palette();
        let heights = self.place.get()?;
        let landscape = match &heights {
            Some(heights) => self
                .land
                .draw_heights(heights, area, pen_width, palette, &rng)?,
            None => self.land.draw(area, pen_width, palette, &rng)?,
        };
        for warning in self.place.warnings() {
            canvas.warn(warning);
        }
        for warning in &landscape.warnings {
            canvas.warn(warning);
        }

        // Traits say what the seed chose. They are printed, and kept in the file.
        canvas.set_trait("view", landscape.view);
        canvas.set_trait("style", landscape.style);
        canvas.set_trait("kind", landscape.formation);
        canvas.set_trait("layers", landscape.formation.layers());
        canvas.set_trait("water", landscape.water);
        canvas.set_trait("exaggeration", exaggeration(&landscape));
        if let Some(outlook) = landscape.outlook.clone() {
            canvas.set_trait("standpoint", outlook.standpoint.unwrap_or_default());
            canvas.set_trait("bearing", outlook.bearing.unwrap_or_default());
            canvas.set_trait("lens", outlook.lens.unwrap_or_default());
        }

        let own_caption = match heights {
            Some(_) if self.place.is_to_scale() => caption_from_nature(&landscape),
            Some(_) => "Ad naturam".to_owned(),
            None => landscape.name.to_owned(),
        };
        canvas.draw(landscape.picture);
        canvas.caption(caption.unwrap_or(&own_caption));
        Ok(())
    }

    fn recall(&mut self, recipe: &Recipe) {
        // A recipe of 0.1.0 has a kind of noise, and that alone makes it a block as it was then.
        recipe.restore("kind", &mut self.land.kind);
        // Whoever asks for other layers than the recipe's asks for another kind.
        if let (Some(kind), Some(layers)) = (self.land.kind, self.land.layers)
            && kind.layers() != layers
        {
            self.land.kind = None;
        }
        recipe.restore("view", &mut self.land.view);
        recipe.restore("style", &mut self.land.style);
        if !recipe.has_parameter("view") {
            recipe.restore("water", &mut self.land.water);
        }
    }
}

/// How many times as high as life the land is, to two places.
fn exaggeration(landscape: &Landscape) -> f64 {
    (100.0 * landscape.exaggeration).round() / 100.0
}

/// The caption of a real place, which states its exaggeration.
fn caption_from_nature(landscape: &Landscape) -> String {
    match exaggeration(landscape) {
        1.0 => "Ad naturam. True to scale".into(),
        times => format!("Ad naturam. Heights x {times}"),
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

#[test]
fn pictures_in_full_tone_match_their_snapshots() {
    for view in ["block", "vista"] {
        let args = [
            "--seed=5",
            "--page=60x60",
            "--kind=alpine",
            "--style=tonal",
            "--view",
            view,
        ];
        let path = format!("tests/snapshots/terrain-{view}.svg");
        inkcap::snapshot::assert_sketch::<Terrain>(path, &args);
    }
}
