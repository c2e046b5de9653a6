//! The choices that there are in reading an SVG file.

use crate::drawing::{Length, Page};

crate::params! {
    /// How an SVG file is read, and where its ink is put.
    #[non_exhaustive]
    pub struct Import {
        /// Centre the ink on this paper: blot, a0 to a6, letter, or a size like 200x150mm.
        /// With auto, the file's.
        page: Option<Page> = None;
        /// Turn the page so that its longer side is across, and centre the ink on it.
        landscape: bool = false;
        /// Scale the ink to fill the page inside its margin. Pens keep their widths.
        fit: bool = false;
        /// Blank border on every side, when fitting.
        margin: Length = Length::mm(5.0);
        /// Width of every pen. With auto, that of its strokes if they agree, or else 0.3 mm.
        pen_width: Option<Length> = None;
        /// What gets a pen of its own. Outside the layers or groups, each colour does.
        pens: Pens = Pens::Layers;
        /// Fill the filled shapes with lines, unless they have the paper's colour.
        hatch: bool = false;
        /// Distance between those lines.
        hatch_spacing: Length = Length::mm(1.0), 0.05..=100;
        /// Direction of those lines, in degrees.
        hatch_angle: f64 = 45.0, -360..=360;
        /// Let opaque fills hide the lines beneath them.
        occlude: bool = false;
        /// How many pixels, or plain numbers, make an inch: 72 for Illustrator, 90 for Inkscape
        /// before 0.92. With auto, 96.
        input_dpi: Option<f64> = None, 0.01..=100000;
        /// Keep the ink that lies beyond the file's own page.
        no_crop: bool = false;
    }
}

crate::choice! {
    /// What gets a pen of its own in an imported file.
    #[non_exhaustive]
    pub enum Pens {
        /// Each Inkscape layer, and each colour of what is in no layer.
        Layers,
        /// Each colour, whatever its layer.
        Colors,
        /// One pen draws everything.
        One,
        /// Each top-level group, and each colour of what is in no group.
        Groups,
    }
}
