//! Pens for the shapes of a [`Stack`]. Geometry knows no pen, so the stack keeps each as a label.

use std::any::Any;

use super::Pen;
use crate::geom::{Label, Polyline, Stack};

impl Label for Pen {}

impl Stack {
    /// Takes up `pen` for the outlines and marks that follow. Until then they have no pen of their
    /// own, and get the one that the stack is drawn with. A shape hides what is under it whatever
    /// their pens.
    ///
    /// ```
    /// use inkcap::prelude::*;
    ///
    /// let sun = Polyline::circle((30, 30), 12);
    /// let sea = Rect::new(0.0, 0.0, 60.0, 25.0);
    /// let mut view = Stack::new();
    /// view.pen(&Pen::RED).push(&sun);
    /// view.pen(&Pen::BLUE).push(&sea);
    ///
    /// let (pen, top_stroke) = view.strokes().last().unwrap();
    /// assert_eq!(pen, Some(&Pen::BLUE));
    /// assert_eq!(top_stroke, Polyline::rect(sea));
    /// ```
    pub fn pen(&mut self, pen: &Pen) -> &mut Self {
        self.start_label(Box::new(pen.clone()));
        self
    }

    /// The strokes of [`lines`](Self::lines), each with its [`pen`](Self::pen) if it has one.
    pub fn strokes(&self) -> impl Iterator<Item = (Option<&Pen>, Polyline)> {
        let mut strokes = Vec::new();
        for (label, lines) in self.labelled() {
            let pen = label.and_then(|label| (label as &dyn Any).downcast_ref());
            strokes.extend(lines.into_iter().map(|line| (pen, line)));
        }
        strokes.into_iter()
    }
}
