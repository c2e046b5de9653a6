//! A picture as strokes.

use super::{flow::Flow, picture::Photo};
use crate::{
    Result,
    geom::{Lines, Polyline},
    shade::{darks::lighten, engraver::Engraver, sheet::Sample},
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
        let mut strokes = Lines::new();
        if self.has_edges {
            strokes.extend(photo.edges());
        }
        // The edges count toward the tone, so that no line is laid along one.
        let edges: Vec<&Polyline> = strokes.iter().collect();
        let outline = [Polyline::rect(photo.bounds())];
        let flow = photo.flow_by(self.flow);
        let shading = self
            .engraver
            .shade_among(&edges, &outline, pen_width, &|point| {
                Sample::new(lighten(photo.tone(point), self.darks), flow(point))
            })?;
        strokes.extend(shading);
        Ok(strokes)
    }
}
