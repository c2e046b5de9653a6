//! Exact visibility.
//!
//! Each [`Triangle`] hides one interval of a segment, and the segment's hidden part is the union of
//! the intervals. Nothing is assumed about how triangles join, so surfaces may pass through each
//! other. A [`Grid`] finds the triangles near a segment, so the time goes with the number of layers
//! of surface at that place on the page.

use super::{
    boxes::{Extent, Footprint, Ruler},
    grid::Grid,
    points::corners,
    span::{self, Span},
    surface::Surface,
    triangle::Triangle,
    view::{Projected, View},
};
use crate::parallel;

/// A hidden or visible stretch shorter than this, in millimetres, is a touch or a crack in a seam.
const TOUCH: f64 = 1e-4;
/// However short a segment is, a touch is at most this share of it.
const LONGEST_TOUCH: f64 = 0.25;

/// Triangles on the page. Those that are edge-on are left out.
#[derive(Default)]
pub(super) struct PageMesh {
    points: Vec<Projected>,
    triangles: Vec<[u32; 3]>,
    /// The number that the caller gave to each triangle.
    sources: Vec<u32>,
}

impl PageMesh {
    /// The triangles of `surfaces` that are in view, numbered on from one surface to the next.
    fn of_surfaces(surfaces: &[Surface], view: &View) -> Self {
        let point_count = surfaces.iter().map(|each| each.points().len()).sum();
        let triangle_count = surfaces.iter().map(|each| each.triangles().len()).sum();
        let mut mesh = Self {
            points: Vec::with_capacity(point_count),
            triangles: Vec::with_capacity(triangle_count),
            sources: Vec::with_capacity(triangle_count),
        };
        let mut first_source = 0;
        for surface in surfaces {
            mesh.add_surface(surface, first_source, view);
            first_source += surface.triangles().len() as u32;
        }
        mesh
    }

    fn add_surface(&mut self, surface: &Surface, first_source: u32, view: &View) {
        let points = surface.points();
        let base = self.points.len() as u32;
        let projected = parallel::map(points, |&point| view.project(point));
        self.points.extend(projected);
        let is_kept = parallel::map(points, |&point| view.keeps(point));

        for (triangle, source) in surface.triangles().iter().zip(first_source..) {
            if corners(&is_kept, triangle) == [true; 3] {
                let [a, b, c] = triangle;
                self.add_triangle([base + a, base + b, base + c], source);
            } else {
                // Its corners may be behind the eye, where projecting them means nothing.
                let polygon = view.clip_triangle(corners(points, triangle));
                self.add_polygon(polygon.iter().map(|&point| view.project(point)), source);
            }
        }
    }

    /// Adds a convex polygon, as a fan of triangles.
    pub fn add_polygon(&mut self, corners: impl IntoIterator<Item = Projected>, source: u32) {
        let first = self.points.len() as u32;
        self.points.extend(corners);
        for last in first + 2..self.points.len() as u32 {
            self.add_triangle([first, last - 1, last], source);
        }
    }

    #[inline]
    fn add_triangle(&mut self, triangle: [u32; 3], source: u32) {
        if !Triangle(corners(&self.points, &triangle)).is_edge_on() {
            self.triangles.push(triangle);
            self.sources.push(source);
        }
    }

    #[inline]
    fn triangle(&self, number: u32) -> Triangle {
        Triangle(corners(&self.points, &self.triangles[number as usize]))
    }
}

/// The little that is needed to rule most triangles out.
#[derive(Clone, Copy)]
struct Summary {
    /// The greatest nearness, rounded up.
    front: f32,
    extent: Extent,
}

impl Summary {
    #[inline]
    fn new(triangle: Triangle, ruler: Ruler) -> Self {
        let front = triangle.nearnesses().max_element();
        Self {
            front: (front as f32).next_up(),
            extent: ruler.measure(triangle.0),
        }
    }
}

/// The nearest surface at a place on the page.
pub(super) struct Hit {
    pub point: Projected,
    /// The number of its triangle, counting on from one surface to the next.
    pub triangle: usize,
}

/// Triangles on the page, indexed.
pub(super) struct Occluders {
    mesh: PageMesh,
    summaries: Vec<Summary>,
    ruler: Ruler,
    grid: Grid,
}

impl Occluders {
    /// Projects `surfaces`, and cuts them to the view.
    pub fn of_surfaces(surfaces: &[Surface], view: &View) -> Self {
        Self::new(PageMesh::of_surfaces(surfaces, view))
    }

    pub fn new(mesh: PageMesh) -> Self {
        let ruler = Ruler::spanning(&mesh.points);
        let summaries = (0..mesh.triangles.len() as u32)
            .map(|triangle| Summary::new(mesh.triangle(triangle), ruler));
        let (summaries, grid) = parallel::join(
            || summaries.collect(),
            || Grid::new(&mesh.points, &mesh.triangles),
        );
        Self {
            mesh,
            summaries,
            ruler,
            grid,
        }
    }

    /// Replaces `spans` with the stretches of the segment that are hidden, in order.
    pub fn hidden(&self, a: Projected, b: Projected, spans: &mut Vec<Span>) {
        spans.clear();
        let extent = self.ruler.measure([a, b]);
        let rear = a.z.min(b.z);
        let mut is_all_hidden = false;
        self.grid.near(a, b, |triangles| {
            for &triangle in triangles {
                if is_all_hidden {
                    return;
                }
                if self.may_hide(triangle, extent, rear)
                    && let Some(span) = self.mesh.triangle(triangle).hidden_part(a, b)
                {
                    is_all_hidden = span == Span::WHOLE;
                    spans.push(span);
                }
            }
        });
        if !spans.is_empty() {
            ignore_touches(spans, a.truncate().distance(b.truncate()));
        }
    }

    /// Whether anything lies in front of `point`.
    pub fn hides(&self, point: Projected) -> bool {
        let extent = self.ruler.measure([point]);
        let mut is_hidden = false;
        self.grid.near(point, point, |triangles| {
            for &triangle in triangles {
                if is_hidden {
                    return;
                }
                if self.may_hide(triangle, extent, point.z) {
                    let hidden = self.mesh.triangle(triangle).hidden_part(point, point);
                    is_hidden = hidden.is_some();
                }
            }
        });
        is_hidden
    }

    /// The nearest point of any triangle at a place on the page.
    pub fn pick(&self, x: f64, y: f64) -> Option<Hit> {
        // The point starts infinitely far off, and comes forward to each triangle that hides it.
        let mut point = Projected::new(x, y, f64::NEG_INFINITY);
        let mut nearest = None;
        let extent = self.ruler.measure([point]);
        self.grid.near(point, point, |triangles| {
            for &triangle in triangles {
                if self.may_hide(triangle, extent, point.z)
                    && let Some(nearness) = self.mesh.triangle(triangle).nearness_at(point)
                    && nearness > point.z
                {
                    point.z = nearness;
                    nearest = Some(triangle as usize);
                }
            }
        });
        let triangle = self.mesh.sources[nearest?] as usize;
        Some(Hit { point, triangle })
    }

    /// A rough map of where the wanted triangles lie. They are numbered as in a [`Hit`].
    pub fn footprint(&self, is_wanted: impl Fn(usize) -> bool) -> Footprint {
        let numbered = self.summaries.iter().zip(&self.mesh.sources);
        let boxes = numbered
            .filter(|&(_, &source)| is_wanted(source as usize))
            .map(|(summary, _)| summary.extent);
        Footprint::new(self.ruler, boxes)
    }

    /// Whether a triangle could hide some of what is in `extent`, and no further back than `rear`.
    #[inline]
    fn may_hide(&self, triangle: u32, extent: Extent, rear: f64) -> bool {
        let summary = self.summaries[triangle as usize];
        // `&` saves a branch, as in `Extent::meets`.
        (f64::from(summary.front) > rear) & summary.extent.meets(extent)
    }
}

/// Puts the hidden `spans` of a segment `length` millimetres long in order, without the touches and
/// cracks that rounding leaves.
fn ignore_touches(spans: &mut Vec<Span>, length: f64) {
    let touch = (TOUCH / length).min(LONGEST_TOUCH);
    span::merge(spans, touch);
    spans.retain(|span| span.to - span.from > touch);
    for span in spans {
        if span.from < touch {
            span.from = 0.0;
        }
        if span.to > 1.0 - touch {
            span.to = 1.0;
        }
    }
}
