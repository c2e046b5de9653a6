//! A picture as strokes.

use super::{flow::Flow, picture::Photo};
use crate::{
    Result,
    geom::{InkMap, Lines, Mask, Polyline},
    shade::{
        darks::lighten,
        engraver::Engraver,
        sheet::{Sample, Sheet},
    },
};

/// How a picture that has been fitted and levelled is drawn.
pub(crate) struct Engraving {
    pub engraver: Engraver,
    pub flow: Flow,
    pub has_edges: bool,
    /// From 0 for an open drawing to 1 for the full tones.
    pub darks: f64,
}

impl Engraving {
    pub fn strokes(&self, photo: &Photo, pen_width: f64) -> Result<Lines> {
        self.engraver.check()?;
        InkMap::check_size(photo.bounds(), pen_width)?;
        let mut strokes = if self.has_edges {
            photo.edges()
        } else {
            Lines::new()
        };

        let outline = Mask::new(&[Polyline::rect(photo.bounds())]);
        let flow = photo.flow_by(self.flow);
        let sheet = Sheet::of_shape(&outline, photo.bounds(), pen_width, &|point| {
            Sample::new(lighten(photo.tone(point), self.darks), flow(point))
        });
        // The edges count toward the tone, so that no line is laid along one.
        let edges: Vec<&Polyline> = strokes.iter().collect();
        let burin = self.engraver.burin(pen_width);
        let shading = burin.engrave(&sheet, &edges, Some(&outline));
        strokes.extend(shading);
        Ok(strokes)
    }
}
