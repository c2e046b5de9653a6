//! What is in a scene, and its settings.

use glam::{DAffine3, DVec3};

use super::{line::Line3, mesh::Mesh, style::Style};
use crate::{
    Error, Result,
    geom::{Coords3, Number},
};

/// Coordinates beyond this, or a whole scene smaller than its inverse, would overflow when
/// multiplied.
pub(super) const FAR: f64 = 1e30;
/// The widest halo, and the widest clearance of a line, in pen widths.
const WIDEST_BERTH: f64 = 50.0;

/// Meshes and lines, under one light.
#[derive(Clone, Debug)]
pub struct Scene {
    pub(crate) meshes: Vec<(Mesh, Style)>,
    pub(crate) lines: Vec<Line3>,
    /// What an orbiting camera frames. If it is empty, the camera frames the scene.
    pub(super) frame: Vec<DVec3>,
    /// The direction toward the light, unless that follows the camera.
    pub(super) light: Option<DVec3>,
    pub(super) shadows: bool,
    /// The share of the light that a cast shadow keeps.
    pub(super) glow: f64,
    pub(super) floor: bool,
    /// In pen widths.
    pub(super) halo: f64,
    /// `None` leaves it to whoever draws the scene.
    pub(super) negative: Option<bool>,
    pub(super) seams: bool,
    pub(super) toning: Toning,
}

/// What a scene does to the tone of every shade. Each is from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Toning {
    pub hollows: f64,
    pub haze: f64,
    pub darks: f64,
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
            seams: false,
            toning: Toning {
                hollows: 0.0,
                haze: 0.0,
                darks: 1.0,
            },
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
        for (mesh, style) in meshes {
            self.add(mesh.transform(place), style.placed(place));
        }
        for line in lines {
            self.add_line(line.transform(place));
        }
    }

    /// Makes an [orbiting](super::Camera::orbit) camera frame these points in place of the scene,
    /// so that what changes from one picture to the next keeps its place and scale.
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
        self.halo = pen_widths.number();
        self
    }

    /// Sets whether shading marks the light instead of the shade, for pale ink on dark paper.
    /// Unless this is called, a sketch's canvas follows its palette, and [`render`](Self::render)
    /// marks the shade.
    pub fn negative(&mut self, negative: bool) -> &mut Self {
        self.negative = Some(negative);
        self
    }

    /// Sets whether a line is drawn where an outlined surface passes through another, as a stem
    /// does through the ground.
    pub fn seams(&mut self, seams: bool) -> &mut Self {
        self.seams = seams;
        self
    }

    /// Darkens every [`Shade`](super::Shade) in hollows and crevices, and close behind other things.
    /// The deepest lose this share of their light, from 0, the default, to 1.
    pub fn hollows(&mut self, share: impl Number) -> &mut Self {
        self.toning.hollows = share.number();
        self
    }

    /// Fades every [`Shade`](super::Shade) with distance. The furthest loses this share of its ink,
    /// from 0, the default, to 1.
    pub fn haze(&mut self, share: impl Number) -> &mut Self {
        self.toning.haze = share.number();
        self
    }

    /// Sets how much of every [`Shade`](super::Shade) is drawn: from 0, an open drawing that plots
    /// quickly, to 1, the default.
    pub fn darks(&mut self, amount: impl Number) -> &mut Self {
        self.toning.darks = amount.number();
        self
    }

    /// What [`darks`](Self::darks) was last given.
    pub(crate) fn darkness(&self) -> f64 {
        self.toning.darks
    }

    /// Whether anything is shaded in true tone.
    pub(super) fn has_shades(&self) -> bool {
        let mut styles = self.meshes.iter().map(|(_, style)| style);
        styles.any(|style| !style.shades.is_empty())
    }

    /// The points of every triangle and every line.
    pub(super) fn points(&self) -> impl Iterator<Item = DVec3> {
        let of_meshes = self.meshes.iter().flat_map(|(mesh, _)| mesh.used_points());
        let of_lines = self.lines.iter().flat_map(|line| &line.points);
        of_meshes.chain(of_lines.copied())
    }

    /// Refuses a scene that is too large, or has a setting or a point out of range.
    pub(super) fn check(&self) -> Result {
        let triangle_counts = self.meshes.iter().map(|(mesh, _)| mesh.triangles.len());
        Mesh::check_size(triangle_counts.sum::<usize>() as f64)?;
        Error::unless_between("halo", self.halo, 0.0..=WIDEST_BERTH)?;
        Error::unless_between("hollows", self.toning.hollows, 0.0..=1.0)?;
        Error::unless_between("haze", self.toning.haze, 0.0..=1.0)?;
        Error::unless_between("darks", self.toning.darks, 0.0..=1.0)?;
        if let Some(light) = self.light {
            Error::unless_positive("the length of the light's direction", light.length())?;
        }
        for (_, style) in &self.meshes {
            style.check()?;
        }
        for line in &self.lines {
            Error::unless_between("a line's clearance", line.clearance, 0.0..=WIDEST_BERTH)?;
            Error::unless_between("a line's lift", line.lift, -FAR..=FAR)?;
        }
        let mut points = self.points().chain(self.frame.iter().copied());
        if let Some(point) = points.find(|&point| !is_within_range(point)) {
            let reason = format!("the point {point:?} is not finite, or is beyond {FAR:e}");
            return Err(Error::invalid("scene", reason));
        }
        Ok(())
    }
}

/// False for a point that is not a number, too.
#[inline]
fn is_within_range(point: DVec3) -> bool {
    point.abs().cmplt(DVec3::splat(FAR)).all()
}
