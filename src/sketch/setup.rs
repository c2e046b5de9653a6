//! The settings that every sketch has.

use super::{Family, Paper};
use crate::{
    Result,
    drawing::{Length, Page, Pen},
    format,
    geom::Rect,
    machine::Machine,
    optimize,
};

crate::params! {
    /// The paper and pen that a sketch is drawn for.
    #[non_exhaustive]
    pub struct Setup {
        /// Paper size: blot, a0 to a6, letter, legal, tabloid, or a size like 200x150mm or
        /// 9x12in.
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
        /// Plot time, G-code and HPGL are for this: blot, axidraw, grbl-servo, grbl-z, hp7475a,
        /// or a .toml profile.
        machine: Machine = Machine::blot();
        /// Keep the strokes as the sketch drew them, without optimising the plot.
        raw: bool = false;
        /// Optimising.
        optimize: optimize::Options = optimize::Options::default();
    }
}

/// The page as turned, and the part of it inside the margin.
pub(crate) struct Layout {
    pub page: Page,
    pub area: Rect,
}

impl Setup {
    /// Where the picture goes, if the settings are sound together.
    pub(crate) fn layout(&self) -> Result<Layout> {
        Pen::check_width(self.pen_width.to_mm())?;
        self.optimize.validate()?;
        let page = if self.landscape {
            self.page.landscape()
        } else {
            self.page
        };
        let area = page.inside(self.margin.to_mm())?;
        Ok(Layout { page, area })
    }

    /// What the optimiser may change, unless it is to be skipped.
    pub(crate) fn optimizer(&self) -> Option<&optimize::Options> {
        (!self.raw).then_some(&self.optimize)
    }

    /// How the files of a picture that is drawn to these settings are written.
    pub(crate) fn file_options(&self) -> format::Options {
        format::Options {
            dpi: None,
            grain: self.grain,
            machine: self.machine.clone(),
        }
    }
}
