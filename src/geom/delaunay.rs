//! Delaunay triangles, through spade.
//!
//! spade decides with exact arithmetic (Shewchuk, 1997), so points on a tilted grid or a circle
//! are triangulated soundly, and in the same way on every platform.

use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::{Coords, Lines, Point, Polyline, Rect, limits::is_tame_length};
use crate::{Error, Result};

/// The most points in one triangulation.
const MAX_SITES: u64 = 1_000_000;

/// The triangles between points that come nearest to being equilateral: no point lies inside the
/// circle through the corners of any of them (Delaunay, 1934).
///
/// A point that repeats an earlier one is passed over. Points that are all in a straight line,
/// as one or two always are, have no triangles, but edges still join each to the next.
///
/// ```
/// use inkcap::geom::Delaunay;
///
/// let net = Delaunay::new([(0, 0), (40, 0), (40, 40), (0, 40), (20, 15)])?;
/// assert_eq!(net.triangles().len(), 4);
/// assert_eq!(net.edges().len(), 8);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias = "triangulate")]
pub struct Delaunay {
    pub(super) points: Vec<Point>,
    /// The indices of the points that repeat no earlier one.
    pub(super) distinct: Vec<usize>,
    /// The indices of the ends of each edge.
    pub(super) edges: Vec<[usize; 2]>,
    /// The indices of the corners of each triangle, counter-clockwise.
    triangles: Vec<[usize; 3]>,
}

impl Delaunay {
    /// The triangulation of `points`.
    ///
    /// # Errors
    /// If a point is not finite, or there are more than 1,000,000.
    pub fn new(points: impl IntoIterator<Item = impl Coords>) -> Result<Self> {
        // One more than the limit is enough to refuse a list that never ends.
        let points = points.into_iter().take(MAX_SITES as usize + 1);
        Self::triangulate(points.map(Coords::point).collect())
    }

    /// Each triangle as a closed line, counter-clockwise. Neighbours share a side, so to draw the
    /// net itself, use [`edges`](Self::edges).
    pub fn triangles(&self) -> Lines {
        let triangles = self.triangles.iter();
        triangles
            .map(|&[a, b, c]| self.line_through(&[a, b, c, a]))
            .collect()
    }

    /// Each side once, as a line of two points.
    pub fn edges(&self) -> Lines {
        let edges = self.edges.iter();
        edges.map(|ends| self.line_through(ends)).collect()
    }

    fn line_through(&self, indices: &[usize]) -> Polyline {
        indices.iter().map(|&index| self.points[index]).collect()
    }

    fn triangulate(points: Vec<Point>) -> Result<Self> {
        check(&points)?;
        let sites = distinct_sites(&points);
        let mut net = Self {
            points,
            distinct: sites.iter().map(|site| site.index).collect(),
            edges: Vec::new(),
            triangles: Vec::new(),
        };
        let Some(first_triangle) = wide_triangle(&sites) else {
            // The points are in line, and already in order along it.
            let pairs = net.distinct.windows(2);
            net.edges = pairs.map(|pair| [pair[0], pair[1]]).collect();
            return Ok(net);
        };
        // spade's bulk loading takes minutes over a long row of points, so they go in one by one.
        // A site that is inserted twice only replaces itself.
        let mut mesh = DelaunayTriangulation::<Site>::new();
        for site in first_triangle.into_iter().chain(coarse_to_fine(sites)) {
            mesh.insert(site)
                .map_err(|error| Error::invalid("points", error.to_string()))?;
        }
        for edge in mesh.undirected_edges() {
            net.edges.push(edge.vertices().map(|end| end.data().index));
        }
        for face in mesh.inner_faces() {
            let corners = face.vertices().map(|corner| corner.data().index);
            net.triangles.push(corners);
        }
        Ok(net)
    }
}

fn check(points: &[Point]) -> Result {
    let remedy = "triangulate fewer points";
    Error::unless_within(points.len() as f64, MAX_SITES, "points", remedy)?;
    for (index, &Point { x, y }) in points.iter().enumerate() {
        if !is_tame_length(x) || !is_tame_length(y) {
            let reason = format!(
                "the one at index {index} is ({x:e}, {y:e}), which is on no page; \
                 look for a division by zero"
            );
            return Err(Error::invalid("points", reason));
        }
    }
    Ok(())
}

/// A point as spade has it, and its place in the caller's list.
#[derive(Clone, Copy)]
struct Site {
    position: Point2<f64>,
    index: usize,
}

impl Site {
    fn point(&self) -> Point {
        Point::new(self.position.x, self.position.y)
    }
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

/// The points from left to right and then upward, with only the first of any that are equal.
fn distinct_sites(points: &[Point]) -> Vec<Site> {
    let mut sites = Vec::with_capacity(points.len());
    for (index, point) in points.iter().enumerate() {
        let position = Point2::new(flushed(point.x), flushed(point.y));
        sites.push(Site { position, index });
    }
    sites.sort_by(|a, b| {
        let upward = a.position.y.total_cmp(&b.position.y);
        a.position.x.total_cmp(&b.position.x).then(upward)
    });
    sites.dedup_by_key(|site| site.position);
    sites
}

/// Zero for -0, and for the tiny numbers that spade refuses.
fn flushed(coordinate: f64) -> f64 {
    if coordinate.abs() < spade::MIN_ALLOWED_VALUE {
        0.0
    } else {
        coordinate
    }
}

/// The first and last sites, and the one farthest from the line between them, unless all are on it.
fn wide_triangle(sites: &[Site]) -> Option<[Site; 3]> {
    let [first, inner @ .., last] = sites else {
        return None;
    };
    let along = last.point() - first.point();
    let mut widest = 0.0;
    let mut triangle = None;
    for site in inner {
        let width = along.cross(site.point() - first.point()).abs();
        if width > widest {
            widest = width;
            triangle = Some([*first, *last, *site]);
        }
    }
    triangle
}

/// The sites in rounds, each twice as dense as the last and each in Z-order. So a site is near the
/// one before it, and disturbs few triangles (after Amenta, Choi and Rote, 2003).
fn coarse_to_fine(mut sites: Vec<Site>) -> Vec<Site> {
    let outline: Polyline = sites.iter().map(Site::point).collect();
    let bounds = outline.bounds().unwrap_or_default();
    sites.sort_by_cached_key(|site| z_order(site.point(), bounds));

    let mut ordered = vec![sites[0]];
    let mut stride = sites.len().next_power_of_two();
    while stride > 1 {
        ordered.extend(sites.iter().skip(stride / 2).step_by(stride));
        stride /= 2;
    }
    ordered
}

/// A point's place on Morton's curve through `bounds`: the bits of its x and y by turns.
fn z_order(point: Point, bounds: Rect) -> u64 {
    let scaled = (point - bounds.origin()) / bounds.size().max_side() * f64::from(u32::MAX);
    let x = scaled.x as u64;
    let y = scaled.y as u64;
    let mut place = 0;
    for bit in (0..u32::BITS).rev() {
        place = (place << 2) | (((x >> bit) & 1) << 1) | ((y >> bit) & 1);
    }
    place
}
