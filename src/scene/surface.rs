//! A mesh and its style, for the length of one rendering.

use glam::DVec3;

use super::{mesh::Mesh, shell::Shell, style::Style};

pub(super) struct Surface<'a> {
    mesh: &'a Mesh,
    pub style: &'a Style,
    /// `None` if the style draws nothing. A mesh needs no tidying to hide things.
    pub shell: Option<Shell<'a>>,
}

impl<'a> Surface<'a> {
    pub fn new(mesh: &'a Mesh, style: &'a Style) -> Self {
        let is_drawn = style.outline || style.is_shaded();
        Self {
            mesh,
            style,
            shell: is_drawn.then(|| Shell::new(mesh, style.crease_angle)),
        }
    }

    /// What [`triangles`](Self::triangles) index.
    pub fn points(&self) -> &[DVec3] {
        match &self.shell {
            Some(shell) => &shell.points,
            None => &self.mesh.points,
        }
    }

    /// The triangles that hide things. They are the shell's if there is one, so that they are
    /// exactly those on which its lines lie.
    pub fn triangles(&self) -> &[[u32; 3]] {
        match &self.shell {
            Some(shell) => &shell.triangles,
            None => &self.mesh.triangles,
        }
    }
}

/// The numbers that run on over the triangles of one surface after another.
pub(super) struct Numbering {
    /// That of the first triangle of each surface.
    firsts: Vec<usize>,
}

impl Numbering {
    pub fn new(surfaces: &[Surface]) -> Self {
        let mut firsts = Vec::new();
        let mut count = 0;
        for surface in surfaces {
            firsts.push(count);
            count += surface.triangles().len();
        }
        Self { firsts }
    }

    /// Which surface the triangle of this number is in, and its number within that.
    #[inline]
    pub fn split(&self, number: usize) -> (usize, usize) {
        let surface = self.firsts.partition_point(|&first| first <= number) - 1;
        (surface, number - self.firsts[surface])
    }
}
