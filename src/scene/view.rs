//! The map from a scene to the page.

use super::{Camera, DVec3, camera::Framing};
use crate::geom::{Point, Rect, Vec2, direction};

/// The near plane's distance, as a share of the distance to the target.
const NEAR: f64 = 1e-3;
/// Triangles are kept this far beyond the area, in millimetres, so that nothing leaks at its edge.
const SURROUND: f64 = 5.0;

/// A point of the page in millimetres (x, y) with a *nearness* (z), which is greater toward the eye.
/// Nearness is linear across a triangle on the page: in perspective it is one over the distance.
pub(super) type Projected = DVec3;

/// Keeps the points for which `normal · (point - eye) + offset` is not negative.
#[derive(Clone, Copy, Debug)]
struct Plane {
    normal: DVec3,
    offset: f64,
}

#[derive(Clone, Debug)]
pub(super) struct View {
    eye: DVec3,
    pub right: DVec3,
    pub up: DVec3,
    pub back: DVec3,
    /// The distance of the near plane, or `None` for a parallel view.
    near: Option<f64>,
    /// Millimetres to a scene unit; in perspective, at a distance of 1.
    scale: f64,
    pub center: Point,
    /// The middle of the scene, if all of it is framed.
    pub pivot: Option<DVec3>,
    /// The bounds of lines, and the wider ones of triangles. Empty when the whole scene is in view.
    line_bounds: Vec<Plane>,
    triangle_bounds: Vec<Plane>,
}

impl View {
    /// `points` are those of the scene, and `sphere` a centre and a radius that hold them.
    pub fn new(
        camera: &Camera,
        area: Rect,
        sphere: (DVec3, f64),
        points: impl Iterator<Item = DVec3>,
    ) -> Self {
        let glam::DMat3 {
            x_axis: right,
            y_axis: up,
            z_axis: back,
        } = camera.axes();
        let mut view = Self {
            eye: sphere.0,
            right,
            up,
            back,
            near: None,
            scale: 1.0,
            center: Point::ZERO,
            pivot: (!camera.crops()).then_some(sphere.0),
            line_bounds: Vec::new(),
            triangle_bounds: Vec::new(),
        };
        match camera.framing {
            Framing::Whole { degrees } => {
                if degrees > 0.0 {
                    let distance = sphere.1 / direction(0.5 * degrees).y;
                    view.eye += back * distance;
                    view.near = Some(NEAR * (distance - sphere.1));
                }
                view.fit(area, points);
            }
            Framing::Perspective { eye, degrees } => {
                let half = direction(0.5 * degrees);
                view.near = Some(NEAR * camera.back.length());
                view.crop(area, eye, 2.0 * half.y / half.x);
            }
            Framing::Orthographic { eye, height } => view.crop(area, eye, height),
        }
        view
    }

    fn fit(&mut self, area: Rect, points: impl Iterator<Item = DVec3>) {
        let (low, high) =
            super::mesh::bounds(points.map(|p| self.project(p, 0.0))).unwrap_or_default();
        let scale = (area.width() / (high.x - low.x)).min(area.height() / (high.y - low.y));
        self.scale = if scale.is_finite() { scale } else { 1.0 };
        self.center =
            area.center() - Vec2::new(low.x + high.x, low.y + high.y) * (0.5 * self.scale);
    }

    fn crop(&mut self, area: Rect, eye: DVec3, height: f64) {
        (self.eye, self.scale, self.center) = (eye, area.height() / height, area.center());
        let planes = |beyond: f64| {
            let sides = [(self.right, area.width()), (self.up, area.height())]
                .into_iter()
                .flat_map(|(axis, side)| {
                    let reach = (0.5 * side + beyond) / self.scale;
                    [axis, -axis].map(|inward| match self.near {
                        Some(_) => Plane {
                            normal: inward - self.back * reach,
                            offset: 0.0,
                        },
                        None => Plane {
                            normal: inward,
                            offset: reach,
                        },
                    })
                });
            sides
                .chain([Plane {
                    normal: -self.back,
                    offset: -self.near.unwrap_or(0.0),
                }])
                .collect()
        };
        (self.line_bounds, self.triangle_bounds) = (planes(0.0), planes(SURROUND));
    }

    fn distance(&self, p: DVec3) -> f64 {
        (self.eye - p).dot(self.back)
    }

    /// Where `p` is on the page, and its nearness were it `lift` scene units nearer.
    pub fn project(&self, p: DVec3, lift: f64) -> Projected {
        let (offset, scale) = (p - self.eye, self.scale_at(p));
        let nearness = match self.near {
            Some(near) => 1.0 / (self.distance(p) - lift).max(0.5 * near),
            None => lift - self.distance(p),
        };
        DVec3::new(
            self.center.x + scale * offset.dot(self.right),
            self.center.y + scale * offset.dot(self.up),
            nearness,
        )
    }

    pub fn unproject(&self, p: Projected) -> DVec3 {
        let (distance, scale) = if self.near.is_some() {
            (1.0 / p.z, self.scale * p.z)
        } else {
            (-p.z, self.scale)
        };
        self.eye + (self.right * (p.x - self.center.x) + self.up * (p.y - self.center.y)) / scale
            - self.back * distance
    }

    /// Millimetres on the page to a scene unit, at `p`.
    pub fn scale_at(&self, p: DVec3) -> f64 {
        self.near.map_or(self.scale, |near| {
            self.scale / self.distance(p).max(0.5 * near)
        })
    }

    /// The unit vector from `p` toward the eye.
    pub fn toward_eye(&self, p: DVec3) -> DVec3 {
        if self.near.is_some() {
            (self.eye - p).normalize_or(self.back)
        } else {
            self.back
        }
    }

    /// How `p` moves on the page as it moves along `way`.
    pub fn motion(&self, p: DVec3, way: DVec3) -> Vec2 {
        let sight = self.toward_eye(p);
        let flat = way - sight * (way.dot(self.back) / sight.dot(self.back));
        Vec2::new(flat.dot(self.right), flat.dot(self.up)) * self.scale_at(p)
    }

    /// The fraction of the way from `a` to `b` that appears as fraction `t` on the page.
    pub fn unforeshorten(&self, a: DVec3, b: DVec3, t: f64) -> f64 {
        let (far_a, far_b) = (t * self.scale_at(b), (1.0 - t) * self.scale_at(a));
        far_a / (far_a + far_b)
    }

    fn side(&self, plane: &Plane, p: DVec3) -> f64 {
        plane.normal.dot(p - self.eye) + plane.offset
    }

    /// The fractions between which the segment from `a` to `b` is in view.
    pub fn clip_segment(&self, a: DVec3, b: DVec3) -> Option<(f64, f64)> {
        let mut sides = self
            .line_bounds
            .iter()
            .map(|plane| (self.side(plane, a), self.side(plane, b)));
        sides.try_fold((0.0, 1.0), |span, (a, b)| narrow(span, a, b))
    }

    pub fn keeps_whole(&self, corners: &[DVec3]) -> bool {
        self.triangle_bounds
            .iter()
            .all(|plane| corners.iter().all(|&p| self.side(plane, p) >= 0.0))
    }

    /// The part of a triangle that is in view, by the method of Sutherland and Hodgman (1974).
    pub fn clip_triangle(&self, corners: [DVec3; 3]) -> Vec<DVec3> {
        self.triangle_bounds
            .iter()
            .fold(corners.to_vec(), |polygon, plane| {
                let mut kept = Vec::new();
                for (&a, &b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                    let (side_a, side_b) = (self.side(plane, a), self.side(plane, b));
                    kept.extend((side_a >= 0.0).then_some(a));
                    kept.extend(
                        ((side_a >= 0.0) != (side_b >= 0.0))
                            .then(|| a.lerp(b, side_a / (side_a - side_b))),
                    );
                }
                kept
            })
    }
}

/// The part of `span` where a quantity that goes linearly from `at_0` to `at_1` is not negative.
pub(super) fn narrow((from, to): (f64, f64), at_0: f64, at_1: f64) -> Option<(f64, f64)> {
    let span = match (at_0 >= 0.0, at_1 >= 0.0) {
        (true, true) => return Some((from, to)),
        (false, false) => return None,
        (true, false) => (from, to.min(at_0 / (at_0 - at_1))),
        (false, true) => (from.max(at_0 / (at_0 - at_1)), to),
    };
    (span.0 < span.1).then_some(span)
}
