//! Finding every line of a scene, and hiding what is behind a mesh.

use super::{
    creases, hatch,
    knot::Knot,
    light::Light,
    line::Line3,
    occluders::Occluders,
    seams::Seam,
    silhouette::silhouettes,
    surface::Surface,
    view::View,
    visible::{Trace, visible},
};
use crate::parallel;

/// What is visible of each surface and each free line.
pub(super) struct Traced {
    pub surfaces: Vec<TracedSurface>,
    pub lines: Vec<Vec<Trace>>,
}

#[derive(Default)]
pub(super) struct TracedSurface {
    /// The outlines that bound the form.
    pub bounding: Vec<Trace>,
    /// The creases that lie within it, and its seams.
    pub inner: Vec<Trace>,
    /// One family after another.
    pub hatching: Vec<Trace>,
}

pub(super) struct Tracer<'a> {
    pub view: &'a View,
    pub occluders: &'a Occluders,
    pub light: &'a Light<'a>,
    pub pen_width: f64,
    /// Every line counts as this many scene units nearer the eye.
    pub lift: f64,
}

impl Tracer<'_> {
    pub fn trace(&self, surfaces: &[Surface], lines: &[Line3]) -> Traced {
        Traced {
            surfaces: parallel::map(surfaces, |each| self.surface(each)),
            lines: parallel::map(lines, |each| self.free_line(each)),
        }
    }

    /// Adds what is seen of `seams` to their surfaces.
    pub fn add_seams(&self, seams: &[Seam], traced: &mut Traced) {
        let seen = parallel::map(seams, |seam| {
            let knots = seam.ends.map(Knot::exact);
            visible(&knots, self.lift, self.view, self.occluders)
        });
        for (seam, traces) in seams.iter().zip(seen) {
            traced.surfaces[seam.surface].inner.extend(traces);
        }
    }

    fn surface(&self, surface: &Surface) -> TracedSurface {
        let mut traced = TracedSurface::default();
        let Some(shell) = &surface.shell else {
            return traced;
        };
        let style = surface.style;
        if style.outline {
            let mut bounding = silhouettes(shell, self.view, self.pen_width);
            bounding.extend(creases::bounding(shell, style, self.view));
            traced.bounding = self.seen(&bounding);
            traced.inner = self.seen(&creases::inner(shell, style, self.view));
        }
        traced.hatching = parallel::flat_map(&style.hatches, |hatch| {
            self.seen(&hatch::strokes(shell, hatch, self.light))
        });
        traced
    }

    fn free_line(&self, line: &Line3) -> Vec<Trace> {
        let knots: Vec<Knot> = line.points.iter().copied().map(Knot::exact).collect();
        visible(&knots, self.lift + line.lift, self.view, self.occluders)
    }

    fn seen(&self, lines: &[Vec<Knot>]) -> Vec<Trace> {
        parallel::flat_map(lines, |line| {
            visible(line, self.lift, self.view, self.occluders)
        })
    }
}
