//! A collection of small things on the ground, and the flat cards that many of them are drawn on.

use crate::{
    Result,
    drawing::Pen,
    geom::{Point, Polyline, direction},
    nature::{
        assembly::{Assembly, fractions},
        mesh_builder::MeshBuilder,
    },
    scene::{Camera, DVec3, Scene, Style},
};

/// Where one thing is, and how large.
#[derive(Clone, Copy)]
pub(in crate::nature) struct Piece {
    pub foot: DVec3,
    /// Its length or height.
    pub size: f64,
    /// The way that it points, in degrees counter-clockwise from the eye's right. For a thing that
    /// grows, 90 is straight up. For one that lies, it is away from the eye.
    pub heading: f64,
}

/// Meshes and lines for one pen and one view.
pub(in crate::nature) struct Bed<'a> {
    pub assembly: Assembly<'a, Pen>,
    /// The surfaces that hide what is behind them, and are not drawn themselves.
    pub(super) blanks: MeshBuilder,
    right: DVec3,
    up: DVec3,
    toward_eye: DVec3,
}

impl<'a> Bed<'a> {
    /// `pen_width` is in scene units.
    pub fn new(pen: &'a Pen, pen_width: f64, is_negative: bool, camera: &Camera) -> Self {
        let axes = camera.axes();
        Self {
            assembly: Assembly::new(pen, pen_width, is_negative),
            blanks: MeshBuilder::default(),
            right: axes.x_axis,
            up: axes.y_axis,
            toward_eye: axes.z_axis,
        }
    }

    pub fn add_to(mut self, scene: &mut Scene) -> Result {
        self.assembly.add_mesh(self.blanks.mesh()?, Style::blank());
        self.assembly.add_to(scene);
        Ok(())
    }

    pub(super) fn pen_width(&self) -> f64 {
        self.assembly.pen_width
    }

    /// The level direction that has this `heading`.
    pub(super) fn level(&self, heading: f64) -> DVec3 {
        let way = direction(heading);
        self.right * way.x + DVec3::Z.cross(self.right) * way.y
    }

    /// The level direction toward the eye.
    pub(super) fn forward(&self) -> DVec3 {
        self.level(-90.0)
    }

    /// The point that is seen `offset` from `foot`. One that is seen below the foot is brought
    /// toward the eye, so that it stays above the ground.
    pub(super) fn on_card(&self, foot: DVec3, offset: Point) -> DVec3 {
        /// It comes this much nearer for each unit that it drops, which clears ground seen at 12°.
        const CREEP: f64 = 4.7;
        let nearer = CREEP * (-offset.y).max(0.0);
        foot + self.right * offset.x + self.up * offset.y + self.toward_eye * nearer
    }

    /// Draws `line` on the card at `foot`.
    pub(super) fn draw(&mut self, foot: DVec3, line: &[Point]) {
        let points = self.all_on_card(foot, line);
        self.draw_in_space(points);
    }

    pub(super) fn draw_in_space(&mut self, points: impl IntoIterator<Item = DVec3>) {
        /// In pen widths. A line gives way only where it would run on top of another.
        const CLEARANCE: f64 = 0.5;
        let pen = self.assembly.pens;
        self.assembly.add_surface_line(pen, CLEARANCE, points);
    }

    /// Hides what is behind the band between two lines of as many points, on the card at `foot`.
    pub(super) fn hide_between(&mut self, foot: DVec3, one: &[Point], other: &[Point]) {
        let one = self.all_on_card(foot, one);
        let other = self.all_on_card(foot, other);
        self.blanks.add_strip(&one, &other);
    }

    /// Draws a pale blade along `spine` in one stroke. Its half width at `t` is `half_width(t)`.
    pub(super) fn blade(&mut self, foot: DVec3, spine: &Polyline, half_width: impl Fn(f64) -> f64) {
        let mut left = Vec::new();
        let mut right = Vec::new();
        for t in fractions(spine.points().len() - 1) {
            let across = spine.tangent_at(t).turn_90() * half_width(t);
            left.push(spine.point_at(t) + across);
            right.push(spine.point_at(t) - across);
        }
        self.hide_between(foot, &left, &right);
        left.extend(right.iter().rev());
        self.draw(foot, &left);
    }

    fn all_on_card(&self, foot: DVec3, line: &[Point]) -> Vec<DVec3> {
        line.iter()
            .map(|&point| self.on_card(foot, point))
            .collect()
    }
}

/// A curve of this `length` that leaves `start` at `heading` degrees, and turns by `curl` more,
/// mostly toward its tip.
pub(super) fn arching(start: Point, heading: f64, curl: f64, length: f64) -> Polyline {
    const SEGMENTS: usize = 16;
    let mut points = vec![start];
    let mut tip = start;
    for t in fractions(SEGMENTS).skip(1) {
        tip += direction(heading + curl * t * t) * (length / SEGMENTS as f64);
        points.push(tip);
    }
    points.into()
}

/// The sign of the turn that takes `heading` toward straight down, as a drooping stalk does.
pub(super) fn droop_sign(heading: f64) -> f64 {
    -direction(heading).x.signum()
}
