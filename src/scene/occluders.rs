//! Exact visibility.
//!
//! On the page, with nearness as a third coordinate, a triangle hides the points that are inside its
//! three edges and behind its plane. Along a segment each of those four is a linear condition, so
//! what the triangle hides is one interval. The segment's hidden part is the union of the intervals.
//! Nothing is assumed about how triangles join, so surfaces may pass through each other.

use rayon::prelude::*;

use super::{
    DVec3,
    boxes::{Extent, Footprint, Ruler},
    grid::Grid,
    mesh::{bounds, corners},
    view::{Projected, View, narrow},
};

/// Triangles reach this far past their edges, in millimetres, so that no seam leaks. One that is
/// thinner than this is edge-on: its neighbours cover for it, and its plane is not to be trusted.
const SEAM: f64 = 1e-7;
/// A hidden or visible stretch shorter than this, in millimetres, is a touch or a crack in a seam.
const TOUCH: f64 = 1e-4;

/// Fractions of a segment on the page.
pub(super) type Span = (f64, f64);

/// Triangles on the page, indexed.
pub(super) struct Occluders {
    points: Vec<Projected>,
    triangles: Vec<[u32; 3]>,
    /// The number that each triangle had among all those given.
    sources: Vec<u32>,
    /// The greatest nearness of each triangle, rounded up, and its box: most are ruled out by these alone.
    fronts: Vec<(f32, Extent)>,
    ruler: Ruler,
    grid: Grid,
}

impl Occluders {
    /// Projects `surfaces`, each a list of points and of triangles, and cuts them to the view.
    pub fn new(surfaces: &[(&[DVec3], &[[u32; 3]])], view: &View) -> Self {
        let mut points = Vec::with_capacity(surfaces.iter().map(|surface| surface.0.len()).sum());
        let count = surfaces.iter().map(|surface| surface.1.len()).sum();
        let (mut triangles, mut sources) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut source = 0;
        for &(own_points, own_triangles) in surfaces {
            let base = points.len() as u32;
            points.par_extend(own_points.par_iter().map(|&p| view.project(p, 0.0)));
            let in_view: Vec<bool> = own_points
                .par_iter()
                .map(|&p| view.keeps_whole(&[p]))
                .collect();
            for triangle in own_triangles {
                let mut keep = |points: &[Projected], triangle: [u32; 3]| {
                    if !is_edge_on(corners(points, &triangle)) {
                        triangles.push(triangle);
                        sources.push(source);
                    }
                };
                if triangle.iter().all(|&i| in_view[i as usize]) {
                    keep(&points, triangle.map(|i| base + i));
                } else {
                    let first = points.len() as u32;
                    let polygon = view.clip_triangle(triangle.map(|i| own_points[i as usize]));
                    points.extend(polygon.iter().map(|&p| view.project(p, 0.0)));
                    (2..polygon.len() as u32)
                        .for_each(|i| keep(&points, [first, first + i - 1, first + i]));
                }
                source += 1;
            }
        }
        Self {
            sources,
            ..Self::indexed(points, triangles)
        }
    }

    /// Triangles that are on the page already.
    pub fn projected(points: Vec<Projected>, mut triangles: Vec<[u32; 3]>) -> Self {
        triangles.retain(|triangle| !is_edge_on(corners(&points, triangle)));
        Self::indexed(points, triangles)
    }

    fn indexed(points: Vec<Projected>, triangles: Vec<[u32; 3]>) -> Self {
        let ruler = Ruler::new(
            bounds(points.iter().copied())
                .map(|(low, high)| (low.truncate(), high.truncate()))
                .unwrap_or_default(),
        );
        let front = |triangle: &[u32; 3]| {
            let [a, b, c] = corners(&points, triangle);
            (
                (a.z.max(b.z).max(c.z) as f32).next_up(),
                ruler.measure([a, b, c]),
            )
        };
        let (fronts, grid) = rayon::join(
            || triangles.iter().map(front).collect(),
            || Grid::new(&points, &triangles),
        );
        Self {
            points,
            triangles,
            sources: Vec::new(),
            fronts,
            ruler,
            grid,
        }
    }

    fn corners(&self, triangle: u32) -> [Projected; 3] {
        corners(&self.points, &self.triangles[triangle as usize])
    }

    /// Whether a triangle could hide some of what is in `extent`, and no further back than `rear`.
    fn threatens(&self, triangle: u32, extent: Extent, rear: f64) -> bool {
        let (front, own) = self.fronts[triangle as usize];
        (f64::from(front) > rear) & own.meets(extent)
    }

    /// A quick test of a place on the page, which holds wherever a `wanted` triangle lies, and a little beyond.
    pub fn footprint(&self, wanted: impl Fn(usize) -> bool) -> impl Fn(f64, f64) -> bool {
        let boxes = self
            .fronts
            .iter()
            .zip(&self.sources)
            .filter(|(_, source)| wanted(**source as usize));
        let (footprint, ruler) = (
            Footprint::new(boxes.map(|((_, extent), _)| *extent)),
            self.ruler,
        );
        move |x, y| footprint.meets(ruler.measure([DVec3::new(x, y, 0.0)]))
    }

    /// Replaces `spans` with the stretches of the segment that are hidden, in order.
    pub fn hidden(&self, a: Projected, b: Projected, spans: &mut Vec<Span>) {
        spans.clear();
        let (rear, extent, mut whole) = (a.z.min(b.z), self.ruler.measure([a, b]), false);
        self.grid.near(a, b, |listed| {
            for &triangle in listed {
                if whole {
                    return;
                }
                if self.threatens(triangle, extent, rear)
                    && let Some(span) = hidden_by(self.corners(triangle), a, b)
                {
                    whole = span == (0.0, 1.0);
                    spans.push(span);
                }
            }
        });
        if spans.is_empty() {
            return;
        }
        let touch = (TOUCH / a.truncate().distance(b.truncate())).min(0.25);
        join(spans, touch);
        spans.retain_mut(|span| {
            let counts = span.1 - span.0 > touch;
            *span = (
                if span.0 < touch { 0.0 } else { span.0 },
                if span.1 > 1.0 - touch { 1.0 } else { span.1 },
            );
            counts
        });
    }

    /// Whether anything lies in front of `p`.
    pub fn hides(&self, p: Projected) -> bool {
        let extent = self.ruler.measure([p]);
        let in_front = |&triangle: &u32| {
            self.threatens(triangle, extent, p.z)
                && hidden_by(self.corners(triangle), p, p).is_some()
        };
        let mut hidden = false;
        self.grid.near(p, p, |listed| {
            hidden = hidden || listed.iter().any(in_front)
        });
        hidden
    }

    /// The nearest point of any triangle at a place on the page, and the number of that triangle.
    pub fn pick(&self, x: f64, y: f64) -> Option<(Projected, usize)> {
        let (mut p, mut nearest) = (DVec3::new(x, y, f64::NEG_INFINITY), None);
        let extent = self.ruler.measure([p]);
        self.grid.near(p, p, |listed| {
            for &triangle in listed {
                if !self.threatens(triangle, extent, p.z) {
                    continue;
                }
                let corners = self.corners(triangle);
                let weights = weights(corners, p);
                let nearness =
                    weights.dot(corners.map(|corner| corner.z).into()) / weights.element_sum();
                if weights.min_element() >= 0.0 && nearness > p.z {
                    (p.z, nearest) = (nearness, Some(self.sources[triangle as usize] as usize));
                }
            }
        });
        Some((p, nearest?))
    }
}

/// Sorts `spans`, and joins those that overlap or come within `gap` of each other.
pub(super) fn join(spans: &mut Vec<Span>, gap: f64) {
    spans.sort_unstable_by(|x, y| x.0.total_cmp(&y.0));
    spans.dedup_by(|later, earlier| {
        let joins = later.0 <= earlier.1 + gap;
        earlier.1 = if joins {
            earlier.1.max(later.1)
        } else {
            earlier.1
        };
        joins
    });
}

fn doubled_area(a: Projected, b: Projected, c: Projected) -> f64 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/// A length within a factor of 1.5 of the edge's, without a square root.
fn rough_length(a: Projected, b: Projected) -> f64 {
    (b.x - a.x).abs() + (b.y - a.y).abs()
}

fn is_edge_on([a, b, c]: [Projected; 3]) -> bool {
    doubled_area(a, b, c).abs() <= 0.5 * SEAM * rough_length(a, b).max(rough_length(a, c))
}

/// The barycentric weights of `p`, times twice the triangle's area. Inside, none is negative.
fn weights([a, b, c]: [Projected; 3], p: Projected) -> DVec3 {
    DVec3::new(
        doubled_area(b, c, p),
        doubled_area(c, a, p),
        doubled_area(a, b, p),
    ) * doubled_area(a, b, c).signum()
}

/// The stretch of the segment from `p` to `q` that one triangle hides.
fn hidden_by(corners: [Projected; 3], p: Projected, q: Projected) -> Option<Span> {
    let [a, b, c] = corners;
    let (at_p, at_q) = (weights(corners, p), weights(corners, q));
    let reach = SEAM * DVec3::new(rough_length(b, c), rough_length(c, a), rough_length(a, b));
    let (in_p, in_q) = (at_p + reach, at_q + reach);
    if in_p.max(in_q).min_element() < 0.0 {
        return None;
    }
    let span = (0..3).try_fold((0.0, 1.0), |span, edge| {
        narrow(span, in_p[edge], in_q[edge])
    })?;
    let in_front = |weights: DVec3, p: Projected| weights.dot(DVec3::new(a.z, b.z, c.z) - p.z);
    narrow(span, in_front(at_p, p), in_front(at_q, q))
}
