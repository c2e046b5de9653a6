//! The map from a scene to the page.

use glam::DVec3;

use super::{
    camera::{Camera, Framing},
    points::bounds,
    span::{Span, zero_crossing},
};
use crate::geom::{Point, Rect, Vec2, direction};

/// The near plane's distance, as a share of the distance to the target.
const NEAR: f64 = 1e-3;
/// Triangles are kept this far beyond the area, in millimetres, so that nothing leaks at its edge.
const SURROUND: f64 = 5.0;

/// A point of the page in millimetres (x, y) with a *nearness* (z), greater toward the eye.
/// Nearness is linear across a triangle on the page: in perspective it is one over the distance.
pub(super) type Projected = DVec3;

/// A sphere that holds the whole scene.
#[derive(Clone, Copy)]
pub(super) struct Sphere {
    pub center: DVec3,
    pub radius: f64,
}

/// Keeps the points for which `normal · (point - eye) + offset` is not negative.
#[derive(Clone, Copy, Debug)]
struct Plane {
    normal: DVec3,
    offset: f64,
}

#[derive(Clone, Debug)]
pub(super) struct View {
    eye: DVec3,
    /// The unit vectors along the page's x and y, and out of the page.
    pub right: DVec3,
    up: DVec3,
    back: DVec3,
    /// The distance of the near plane, or `None` for a parallel view.
    near: Option<f64>,
    /// Millimetres to a scene unit; in perspective, at a distance of 1.
    scale: f64,
    /// Where the line of sight meets the page.
    pub center: Point,
    /// The middle of the scene, if all of it is framed.
    pub pivot: Option<DVec3>,
    /// The bounds of lines, and the wider ones of triangles. Empty when the whole scene is in view.
    line_bounds: Vec<Plane>,
    triangle_bounds: Vec<Plane>,
}

impl View {
    /// A camera that does not crop makes the points in `framed` fill the area.
    pub fn new(
        camera: &Camera,
        area: Rect,
        sphere: Sphere,
        framed: impl Iterator<Item = DVec3>,
    ) -> Self {
        let axes = camera.axes();
        let mut view = Self {
            eye: sphere.center,
            right: axes.x_axis,
            up: axes.y_axis,
            back: axes.z_axis,
            near: None,
            scale: 1.0,
            center: Point::ZERO,
            pivot: (!camera.crops()).then_some(sphere.center),
            line_bounds: Vec::new(),
            triangle_bounds: Vec::new(),
        };
        match camera.framing {
            Framing::Whole { degrees } => {
                if degrees > 0.0 {
                    view.stand_back(sphere.radius, degrees);
                }
                view.fit(area, framed);
            }
            Framing::Perspective { eye, degrees } => {
                let half_angle = direction(0.5 * degrees);
                let height_at_distance_1 = 2.0 * half_angle.y / half_angle.x;
                view.near = Some(NEAR * camera.back.length());
                view.crop(area, eye, height_at_distance_1);
            }
            Framing::Orthographic { eye, height } => view.crop(area, eye, height),
        }
        view
    }

    /// Moves the eye from the middle of a sphere to where the sphere spans `degrees`.
    fn stand_back(&mut self, radius: f64, degrees: f64) {
        let distance = radius / direction(0.5 * degrees).y;
        self.eye += self.back * distance;
        self.near = Some(NEAR * (distance - radius));
    }

    /// Scales and centres the view so that `points` fill the area.
    fn fit(&mut self, area: Rect, points: impl Iterator<Item = DVec3>) {
        let unscaled = points.map(|point| self.project(point));
        let (low, high) = bounds(unscaled).unwrap_or_default();
        let size = high - low;
        let scale = (area.width() / size.x).min(area.height() / size.y);
        // A single point fits at any scale.
        self.scale = if scale.is_finite() { scale } else { 1.0 };
        let offset = Vec2::new(low.x + high.x, low.y + high.y) * (0.5 * self.scale);
        self.center = area.center() - offset;
    }

    /// Looks from `eye`, with the area `height` scene units high, and leaves out what is beyond it.
    fn crop(&mut self, area: Rect, eye: DVec3, height: f64) {
        self.eye = eye;
        self.scale = area.height() / height;
        self.center = area.center();
        self.line_bounds = self.planes_round(area, 0.0);
        self.triangle_bounds = self.planes_round(area, SURROUND);
    }

    /// The four planes `margin` millimetres outside the area's sides, and the near plane.
    fn planes_round(&self, area: Rect, margin: f64) -> Vec<Plane> {
        let half_width = 0.5 * area.width() + margin;
        let half_height = 0.5 * area.height() + margin;
        let near_plane = Plane {
            normal: -self.back,
            offset: -self.near.unwrap_or(0.0),
        };
        vec![
            self.side_plane(self.right, half_width),
            self.side_plane(-self.right, half_width),
            self.side_plane(self.up, half_height),
            self.side_plane(-self.up, half_height),
            near_plane,
        ]
    }

    /// The plane that faces `inward`, and appears `millimetres` from the middle of the area.
    fn side_plane(&self, inward: DVec3, millimetres: f64) -> Plane {
        let reach = millimetres / self.scale;
        if self.is_perspective() {
            // It passes through the eye.
            Plane {
                normal: inward - self.back * reach,
                offset: 0.0,
            }
        } else {
            Plane {
                normal: inward,
                offset: reach,
            }
        }
    }

    #[inline]
    fn is_perspective(&self) -> bool {
        self.near.is_some()
    }

    /// How far `point` is in front of the eye, along the line of sight.
    #[inline]
    fn distance(&self, point: DVec3) -> f64 {
        (self.eye - point).dot(self.back)
    }

    /// How far in front of the eye a point of this nearness is.
    #[inline]
    pub fn distance_at(&self, nearness: f64) -> f64 {
        if self.is_perspective() {
            1.0 / nearness
        } else {
            -nearness
        }
    }

    /// The direction in the scene that is seen as this far right, up and out of the page.
    pub fn in_scene(&self, seen: DVec3) -> DVec3 {
        self.right * seen.x + self.up * seen.y + self.back * seen.z
    }

    /// Where `point` is on the page, and its nearness.
    #[inline]
    pub fn project(&self, point: DVec3) -> Projected {
        self.project_lifted(point, 0.0)
    }

    /// Where `point` is on the page, and its nearness were it `lift` scene units nearer.
    pub fn project_lifted(&self, point: DVec3, lift: f64) -> Projected {
        let offset = point - self.eye;
        let scale = self.scale_at(point);
        let nearness = match self.near {
            Some(near) => 1.0 / safe_divisor(self.distance(point) - lift, near),
            None => lift - self.distance(point),
        };
        DVec3::new(
            self.center.x + scale * offset.dot(self.right),
            self.center.y + scale * offset.dot(self.up),
            nearness,
        )
    }

    /// The point of the scene that [`project`](Self::project)s to `projected`.
    pub fn unproject(&self, projected: Projected) -> DVec3 {
        let nearness = projected.z;
        let rightward = self.right * (projected.x - self.center.x);
        let upward = self.up * (projected.y - self.center.y);
        let across = rightward + upward;
        if self.is_perspective() {
            // Nearness is one over the distance.
            self.eye + across / (self.scale * nearness) - self.back * (1.0 / nearness)
        } else {
            self.eye + across / self.scale + self.back * nearness
        }
    }

    /// Millimetres on the page to a scene unit, at `point`.
    #[inline]
    pub fn scale_at(&self, point: DVec3) -> f64 {
        match self.near {
            Some(near) => self.scale / safe_divisor(self.distance(point), near),
            None => self.scale,
        }
    }

    /// The length in the scene, at `point`, that is this long on the page.
    #[inline]
    pub fn scene_length(&self, millimetres: f64, point: DVec3) -> f64 {
        millimetres / self.scale_at(point)
    }

    /// The unit vector from `point` toward the eye.
    #[inline]
    pub fn toward_eye(&self, point: DVec3) -> DVec3 {
        if self.is_perspective() {
            (self.eye - point).normalize_or(self.back)
        } else {
            self.back
        }
    }

    /// How `point` moves on the page as it moves along `way`.
    pub fn motion(&self, point: DVec3, way: DVec3) -> Vec2 {
        // Moving along the line of sight changes nothing, so that much is taken out of the way,
        // until what is left is parallel to the page.
        let sight = self.toward_eye(point);
        let flat = way - sight * (way.dot(self.back) / sight.dot(self.back));
        Vec2::new(flat.dot(self.right), flat.dot(self.up)) * self.scale_at(point)
    }

    /// The fraction of the way from `a` to `b` that appears as fraction `t` on the page.
    pub fn unforeshorten(&self, a: DVec3, b: DVec3, t: f64) -> f64 {
        let before = t * self.scale_at(b);
        let after = (1.0 - t) * self.scale_at(a);
        before / (before + after)
    }

    /// Not negative for a point that the plane keeps.
    #[inline]
    fn side(&self, plane: &Plane, point: DVec3) -> f64 {
        plane.normal.dot(point - self.eye) + plane.offset
    }

    /// The stretch of the segment from `a` to `b` that is in view.
    pub fn clip_segment(&self, a: DVec3, b: DVec3) -> Option<Span> {
        let mut span = Span::WHOLE;
        for plane in &self.line_bounds {
            span = span.narrow(self.side(plane, a), self.side(plane, b))?;
        }
        Some(span)
    }

    /// Whether a triangle's corner at `point` is in view, or near enough to be kept.
    #[inline]
    pub fn keeps(&self, point: DVec3) -> bool {
        self.triangle_bounds
            .iter()
            .all(|plane| self.side(plane, point) >= 0.0)
    }

    /// The part of a triangle that is in view, cut by one plane after another (Sutherland and
    /// Hodgman, "Reentrant Polygon Clipping", 1974).
    pub fn clip_triangle(&self, corners: [DVec3; 3]) -> Vec<DVec3> {
        let mut polygon = corners.to_vec();
        for plane in &self.triangle_bounds {
            polygon = self.clip_polygon(&polygon, plane);
        }
        polygon
    }

    fn clip_polygon(&self, polygon: &[DVec3], plane: &Plane) -> Vec<DVec3> {
        let mut kept = Vec::new();
        for (&a, &b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            let side_a = self.side(plane, a);
            let side_b = self.side(plane, b);
            if side_a >= 0.0 {
                kept.push(a);
            }
            if (side_a >= 0.0) != (side_b >= 0.0) {
                kept.push(a.lerp(b, zero_crossing(side_a, side_b)));
            }
        }
        kept
    }
}

/// A distance that can be divided by. Only a point that the near plane cuts away is affected.
#[inline]
fn safe_divisor(distance: f64, near: f64) -> f64 {
    distance.max(0.5 * near)
}
