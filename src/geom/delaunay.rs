//! Delaunay triangles, through spade.
//!
//! spade decides with exact arithmetic (Shewchuk, 1997), so points on a tilted grid or a circle
//! are triangulated soundly, and in the same way on every platform.

use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::{Coords, Lines, Point, Polyline, limits::is_tame_length};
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
        if are_in_line(&sites) {
            // spade would take quadratic time over these. They are already in order.
            let pairs = net.distinct.windows(2);
            net.edges = pairs.map(|pair| [pair[0], pair[1]]).collect();
            return Ok(net);
        }
        let mesh = DelaunayTriangulation::<Site>::bulk_load(sites)
            .map_err(|error| Error::invalid("points", error.to_string()))?;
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
struct Site {
    position: Point2<f64>,
    index: usize,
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

fn are_in_line(sites: &[Site]) -> bool {
    let [first, inner @ .., last] = sites else {
        return true;
    };
    let start = Point::new(first.position.x, first.position.y);
    let along = Point::new(last.position.x, last.position.y) - start;
    inner.iter().all(|site| {
        let offset = Point::new(site.position.x, site.position.y) - start;
        along.cross(offset) == 0.0
    })
}
