//! The settings that every sketch has.

use crate::{
    Result,
    drawing::{Length, Page, Palette, Pen},
    format,
    geom::Rect,
    machine::Machine,
    optimize,
    random::Rng,
};

crate::choice! {
    /// A family of palettes. The seed picks the hues.
    #[non_exhaustive]
    pub enum Family {
        /// One black pen on a warm white, whatever the seed.
        Black,
        /// Black on white, or white on black.
        Bw,
        /// Inks of the paper's hue.
        Mono,
        /// Inks of the paper's hue, and of one 30 to 60 degrees from it.
        Analogous,
        /// Inks of the paper's hue, and of the opposite one.
        Complementary,
        /// One of the last four.
        Auto,
    }
}

crate::choice! {
    /// Whether the paper or the ink is the dark one.
    #[non_exhaustive]
    pub enum Paper {
        /// Dark ink on light paper.
        Light,
        /// Pale ink on dark paper.
        Dark,
    }
}

crate::params! {
    /// The paper and pen that a sketch is drawn for.
    #[non_exhaustive]
    pub struct Setup {
        /// Paper size: blot, a0 to a6, letter, legal, tabloid, or a size like 200x150mm or 9x12in.
        page: Page = Page::BLOT;
        /// Turn the page so that its longer side is across.
        landscape: bool = false;
        /// Blank border on every side.
        margin: Length = Length::mm(5.0);
        /// Width of the pen's line. Spacing and detail follow from it.
        pen_width: Length = Length::mm(Pen::DEFAULT_WIDTH);
        /// The family of inks and paper. The seed picks the hues, and each ink is a layer.
        palette: Family = Family::Black;
        /// Dark paper takes pale ink. With auto the seed chooses, unless the palette is black.
        paper: Option<Paper> = None;
        /// Grain of the paper in previews.
        grain: f64 = 0.0, 0..=1;
        /// Plot time, G-code and HPGL are for this: blot, axidraw, grbl-servo, grbl-z, hp7475a, or a .toml profile.
        machine: Machine = Machine::blot();
        /// Keep the strokes as the sketch drew them, without optimising the plot.
        raw: bool = false;
        /// Optimising.
        optimize: optimize::Options = optimize::Options::default();
    }
}

impl Setup {
    /// The page as turned, and the part of it inside the margin, if the settings are sound.
    pub(crate) fn sheet(&self) -> Result<(Page, Rect)> {
        Pen::check_width(self.pen_width.to_mm())?;
        self.optimize.validate()?;
        let page = if self.landscape {
            self.page.landscape()
        } else {
            self.page
        };
        Ok((page, page.inside(self.margin.to_mm())?))
    }

    /// How the files of a picture that is drawn to these settings are written.
    pub(super) fn file_options(&self) -> format::Options {
        format::Options {
            dpi: None,
            grain: self.grain,
            machine: self.machine.clone(),
        }
    }

    /// The family, once the seed has had its say, and a palette of it.
    pub(super) fn choose_palette(&self, rng: &Rng) -> (Family, Palette) {
        let families = [
            Family::Bw,
            Family::Mono,
            Family::Analogous,
            Family::Complementary,
        ];
        let chosen = rng
            .fork("family")
            .choice(&families)
            .filter(|_| self.palette == Family::Auto);
        let family = chosen.copied().unwrap_or(self.palette);
        let dark = self.paper.map_or_else(
            || rng.fork("paper").chance(0.4),
            |paper| paper == Paper::Dark,
        );
        let hues = |apart| Palette::of_hues(apart, dark, &mut rng.fork("hues"));
        let palette = match family {
            Family::Black | Family::Auto if self.paper != Some(Paper::Dark) => Palette::default(),
            Family::Black | Family::Auto | Family::Bw => Palette::black_and_white(dark),
            Family::Mono => hues((0.0, 0.0)),
            Family::Analogous => hues((30.0, 60.0)),
            Family::Complementary => hues((180.0, 180.0)),
        };
        (family, palette)
    }
}
