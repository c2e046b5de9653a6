//! What is in a scene, and its settings.

use super::{Camera, DAffine3, DVec3, Line3, Mesh, Picture, Style, render::render};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Coords3, InkMap, Number, Rect},
};

/// Coordinates beyond this, or a whole scene smaller than its inverse, would overflow when multiplied.
pub(super) const FAR: f64 = 1e30;

/// Meshes and lines, under one light.
#[derive(Clone, Debug)]
pub struct Scene {
    pub(crate) meshes: Vec<(Mesh, Style)>,
    pub(crate) lines: Vec<Line3>,
    pub(super) frame: Vec<DVec3>,
    pub(super) light: Option<DVec3>,
    pub(super) shadows: bool,
    pub(super) glow: f64,
    pub(super) floor: bool,
    pub(super) halo: f64,
    pub(super) negative: Option<bool>,
}

impl Default for Scene {
    fn default() -> Self {
        Self {
            meshes: Vec::new(),
            lines: Vec::new(),
            frame: Vec::new(),
            light: None,
            shadows: true,
            glow: 0.0,
            floor: false,
            halo: 0.0,
            negative: None,
        }
    }
}

impl Scene {
    /// An empty scene, lit from the viewer's upper left, with shadows, and no floor or halo.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a mesh.
    pub fn add(&mut self, mesh: Mesh, style: Style) -> &mut Self {
        self.meshes.push((mesh, style));
        self
    }

    /// Adds a free line.
    pub fn add_line(&mut self, line: Line3) -> &mut Self {
        self.lines.push(line);
        self
    }

    /// Adds meshes and lines that were made in a frame of their own.
    pub(crate) fn add_placed(
        &mut self,
        meshes: Vec<(Mesh, Style)>,
        lines: Vec<Line3>,
        place: DAffine3,
    ) {
        self.meshes.extend(
            meshes
                .into_iter()
                .map(|(mesh, style)| (mesh.transform(place), style)),
        );
        self.lines
            .extend(lines.into_iter().map(|line| line.transform(place)));
    }

    /// Makes an [orbiting](Camera::orbit) camera frame these points in place of the scene, so that what
    /// changes from one picture to the next keeps its place and scale.
    pub fn frame(&mut self, points: impl IntoIterator<Item = impl Coords3>) -> &mut Self {
        self.frame = points.into_iter().map(Coords3::point3).collect();
        self
    }

    /// Fixes the direction toward the light, so that it no longer follows the camera.
    pub fn light(&mut self, toward: impl Coords3) -> &mut Self {
        self.light = Some(toward.point3());
        self
    }

    /// Sets whether meshes cast shadows.
    pub fn shadows(&mut self, cast: bool) -> &mut Self {
        self.shadows = cast;
        self
    }

    /// Lets a cast shadow keep this share of the light, so that the form shows through it.
    pub(crate) fn glow(&mut self, share: f64) -> &mut Self {
        self.glow = share;
        self
    }

    /// Sets whether the scene stands on an unseen level floor, on which its shadow is hatched.
    /// There is none in a negative, or if the eye or the light is too low for it.
    pub fn floor(&mut self, floor: bool) -> &mut Self {
        self.floor = floor;
        self
    }

    /// Makes lines that pass behind an outline stop this many pen widths short of it. 2 is a hair.
    pub fn halo(&mut self, pen_widths: impl Number) -> &mut Self {
        let pen_widths = pen_widths.number();
        self.halo = pen_widths;
        self
    }

    /// Sets whether shading marks the light instead of the shade, for pale ink on dark paper.
    /// Unless this is called, a sketch's canvas follows its palette, and [`render`](Self::render) marks the shade.
    pub fn negative(&mut self, negative: bool) -> &mut Self {
        self.negative = Some(negative);
        self
    }

    /// Draws the scene in `area` of the page, for a pen `pen_width` millimetres wide.
    ///
    /// # Errors
    /// If a point is not finite, a setting is out of range, the camera's eye is at its target, there
    /// are over [`MAX_TRIANGLES`](super::MAX_TRIANGLES), or the area is under 20 pen widths across
    /// or over 25 million square pen widths.
    pub fn render(&self, camera: &Camera, area: Rect, pen_width: impl Number) -> Result<Picture> {
        self.render_for(camera, area, pen_width.number(), false)
    }

    /// As [`render`](Self::render), as a negative or not unless the scene says otherwise.
    pub(crate) fn render_for(
        &self,
        camera: &Camera,
        area: Rect,
        pen_width: f64,
        negative: bool,
    ) -> Result<Picture> {
        self.check(camera, area, pen_width)?;
        Ok(render(
            self,
            camera,
            area,
            pen_width,
            self.negative.unwrap_or(negative),
        ))
    }

    pub(super) fn points(&self) -> impl Iterator<Item = DVec3> {
        let free = self
            .lines
            .iter()
            .flat_map(|line| line.points.iter().copied());
        self.meshes
            .iter()
            .flat_map(|(mesh, _)| mesh.used_points())
            .chain(free)
    }

    fn check(&self, camera: &Camera, area: Rect, pen_width: f64) -> Result {
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        camera.check()?;
        Mesh::check_size(
            self.meshes
                .iter()
                .map(|(mesh, _)| mesh.triangles.len() as f64)
                .sum(),
        )?;
        Error::unless_between("halo", self.halo, 0.0..=50.0)?;
        Error::unless_positive(
            "the length of the light's direction",
            self.light.map_or(1.0, DVec3::length),
        )?;
        self.meshes
            .iter()
            .try_for_each(|(_, style)| style.check())?;
        for line in &self.lines {
            Error::unless_between("a line's clearance", line.clearance, 0.0..=50.0)?;
            Error::unless_between("a line's lift", line.lift, -FAR..=FAR)?;
        }
        match self
            .points()
            .chain(self.frame.iter().copied())
            .find(|p| !p.abs().cmplt(DVec3::splat(FAR)).all())
        {
            Some(p) => Err(Error::invalid(
                "scene",
                format!("the point {p:?} is not finite, or is beyond 1e30"),
            )),
            None => Ok(()),
        }
    }
}
