//! What one triangle hides.
//!
//! On the page, with nearness as a third coordinate, a triangle hides the points that are inside
//! its three edges and behind its plane. Along a segment each of those four is a linear condition,
//! so what the triangle hides is one interval, found as a line is clipped to a convex body (Cyrus
//! and Beck, "Generalized Two- and Three-Dimensional Clipping", 1978).

use glam::DVec3;

use super::{span::Span, view::Projected};

/// Triangles reach this far past their edges, in millimetres, so that no seam leaks. One that is
/// thinner than this is edge-on: its neighbours cover for it, and its plane is not to be trusted.
const SEAM: f64 = 1e-7;

/// A triangle on the page. It may wind either way.
#[derive(Clone, Copy)]
pub(super) struct Triangle(pub [Projected; 3]);

impl Triangle {
    #[inline]
    pub fn is_edge_on(&self) -> bool {
        let [a, b, c] = self.0;
        let base = rough_length(a, b).max(rough_length(a, c));
        doubled_area(a, b, c).abs() <= 0.5 * SEAM * base
    }

    /// The stretch of the segment from `p` to `q` that the triangle hides.
    #[inline]
    pub fn hidden_part(&self, p: Projected, q: Projected) -> Option<Span> {
        let [a, b, c] = self.0;
        let weights_p = self.weights(p);
        let weights_q = self.weights(q);

        // A weight is the distance inside an edge, times the edge's length.
        let lengths = DVec3::new(rough_length(b, c), rough_length(c, a), rough_length(a, b));
        let inside_p = weights_p + SEAM * lengths;
        let inside_q = weights_q + SEAM * lengths;
        // Most segments are wholly outside one edge, which takes no division to see.
        if inside_p.max(inside_q).min_element() < 0.0 {
            return None;
        }

        let behind_p = weights_p.dot(self.nearnesses() - p.z);
        let behind_q = weights_q.dot(self.nearnesses() - q.z);
        Span::WHOLE
            .narrow(inside_p.x, inside_q.x)?
            .narrow(inside_p.y, inside_q.y)?
            .narrow(inside_p.z, inside_q.z)?
            .narrow(behind_p, behind_q)
    }

    /// The triangle's own nearness where `p` is on the page, if it covers that place.
    #[inline]
    pub fn nearness_at(&self, p: Projected) -> Option<f64> {
        let weights = self.weights(p);
        let is_inside = weights.min_element() >= 0.0;
        is_inside.then(|| weights.dot(self.nearnesses()) / weights.element_sum())
    }

    /// The nearness of each corner.
    #[inline]
    pub fn nearnesses(&self) -> DVec3 {
        let [a, b, c] = self.0;
        DVec3::new(a.z, b.z, c.z)
    }

    /// The barycentric weights of `p`, times twice the triangle's area. Inside, none is negative.
    #[inline]
    fn weights(&self, p: Projected) -> DVec3 {
        let [a, b, c] = self.0;
        let areas = DVec3::new(
            doubled_area(b, c, p),
            doubled_area(c, a, p),
            doubled_area(a, b, p),
        );
        areas * doubled_area(a, b, c).signum()
    }
}

/// Positive if the corners wind counter-clockwise on the page.
#[inline]
fn doubled_area(a: Projected, b: Projected, c: Projected) -> f64 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/// A length within a factor of 1.5 of the edge's, without a square root.
#[inline]
fn rough_length(a: Projected, b: Projected) -> f64 {
    (b.x - a.x).abs() + (b.y - a.y).abs()
}
