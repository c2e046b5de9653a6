//! What rendering gives.

use glam::DVec3;

use super::view::View;
use crate::{
    drawing::Pen,
    geom::{Coords3, Lines, Point, Vec2},
};

/// A scene as strokes on the page. A sketch's canvas draws it.
#[derive(Clone, Debug)]
pub struct Picture {
    layers: Vec<(Option<Pen>, Lines)>,
    view: View,
}

impl Picture {
    pub(super) fn blank(view: View) -> Self {
        Self {
            layers: Vec::new(),
            view,
        }
    }

    /// The strokes of each pen. `None` stands for whatever was given no pen.
    pub fn layers(&self) -> impl Iterator<Item = (Option<&Pen>, &Lines)> {
        self.layers.iter().map(|(pen, lines)| (pen.as_ref(), lines))
    }

    /// All the strokes, whatever their pens.
    pub fn lines(&self) -> Lines {
        self.layers.iter().map(|(_, lines)| lines.clone()).collect()
    }

    /// Where a point of the scene falls on the page, hidden or not: the place for a label.
    /// `None` if the camera crops it.
    pub fn project(&self, point: impl Coords3) -> Option<Point> {
        let point = point.point3();
        let is_in_view = self.view.clip_segment(point, point).is_some();
        let on_page = self.view.project(point);
        is_in_view.then_some(Point::new(on_page.x, on_page.y))
    }

    /// The middle of the scene, if the camera framed it.
    pub(crate) fn pivot(&self) -> Option<DVec3> {
        self.view.pivot
    }

    /// Millimetres on the page to a scene unit, at `point`.
    pub(crate) fn scale_at(&self, point: DVec3) -> f64 {
        self.view.scale_at(point)
    }

    /// The same picture, elsewhere on the page.
    pub(crate) fn translate(mut self, offset: Vec2) -> Self {
        for (_, lines) in &mut self.layers {
            *lines = lines.translate(offset);
        }
        self.view.center += offset;
        self
    }

    /// Replaces the strokes of each pen by what `change` makes of them.
    pub(crate) fn edit(&mut self, change: &dyn Fn(&Lines) -> Lines) {
        for (_, lines) in &mut self.layers {
            *lines = change(lines);
        }
    }

    /// Adds strokes to a pen's layer. Layers come in the order of their first strokes.
    pub(crate) fn add(&mut self, pen: &Option<Pen>, lines: Lines) {
        if lines.is_empty() {
            return;
        }
        match self.layers.iter_mut().find(|(own, _)| own == pen) {
            Some((_, layer)) => layer.extend(lines),
            None => self.layers.push((pen.clone(), lines)),
        }
    }
}
