//! The map between the country, the page and the scene.
//!
//! The eye always looks level, and the horizon is moved up or down the page, as by the rising front
//! of a view camera. So trees stay upright, and each column of the page is one bearing. The scene
//! that is rendered is in the eye's own frame: x to the right, y ahead, and z sheared to match.

use crate::{
    geom::{Point, Rect, Vec2, heading},
    scene::{Camera, DVec3},
};

/// The least depth that is looked at, in sides of the country. The foreground is nearer.
pub(super) const NEAREST: f64 = 0.005;

/// Where the eye is and what it takes in, whatever the page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Station {
    pub eye: DVec3,
    /// The level unit vector along the line of sight.
    pub forward: Vec2,
    /// The angle that a square picture spans, in degrees.
    pub angle: f64,
    /// The focal length, in sides of a square picture.
    pub focal: f64,
    /// The summit that leads the picture.
    pub peak: DVec3,
    pub prospect: Prospect,
}

/// What lies below the horizon, which the foreground must suit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Prospect {
    /// A lake or the sea, which is not to be hidden.
    Water,
    River,
    /// A drop, to land far below.
    Valley,
    /// More of the ground on which the eye stands.
    Level,
}

impl Station {
    pub fn place(&self) -> Point {
        Point::new(self.eye.x, self.eye.y)
    }

    pub fn right(&self) -> Vec2 {
        -self.forward.turn_90()
    }

    /// How far `point` is ahead of the eye, along the line of sight.
    pub fn depth_of(&self, point: DVec3) -> f64 {
        (Point::new(point.x, point.y) - self.place()).dot(self.forward)
    }

    /// How far `point` is to the right of the line of sight.
    pub fn offset_of(&self, point: DVec3) -> f64 {
        (Point::new(point.x, point.y) - self.place()).dot(self.right())
    }
}

/// A station, fitted to a page. Lengths on the page are in millimetres, and depths in metres.
#[derive(Clone, Copy)]
pub(super) struct Lens {
    pub station: Station,
    pub area: Rect,
    pub pen_width: f64,
    /// The side of the square picture that this one is a wider or taller view of.
    pub unit: f64,
    pub focal: f64,
    /// The y of the horizon.
    pub horizon: f64,
}

impl Lens {
    /// Puts the station's peak about `peak_height` of the way up the area.
    pub fn new(station: Station, area: Rect, pen_width: f64, peak_height: f64) -> Self {
        let longer_side = area.width().max(area.height());
        let unit = area.area().sqrt().min(1.1 * area.height());
        // A long strip would otherwise take in nearly half the compass.
        let unit = unit.max(longer_side / 4.0);
        let focal = station.focal * unit;

        let rise = focal * (station.peak.z - station.eye.z) / station.depth_of(station.peak);
        let rise = rise / area.height();
        let highest = match station.prospect {
            Prospect::Valley => 0.64,
            Prospect::Water | Prospect::River | Prospect::Level => 0.52,
        };
        // The foreground needs room, but not at the cost of the summit.
        let lowest = (0.92 - rise).clamp(0.15, 0.36);
        let horizon = (peak_height - rise).clamp(lowest, highest);
        Self {
            station,
            area,
            pen_width,
            unit,
            focal,
            horizon: area.y0 + horizon * area.height(),
        }
    }

    /// The place in the country that is `depth` ahead, in the page's column `x`.
    #[inline]
    pub fn place(&self, x: f64, depth: f64) -> Point {
        let sideways = (x - self.area.center().x) / self.focal;
        self.station.place() + (self.station.forward + self.station.right() * sideways) * depth
    }

    /// The y on the page of something at this `height` and `depth`.
    #[inline]
    pub fn y_of(&self, height: f64, depth: f64) -> f64 {
        self.horizon + self.focal * (height - self.station.eye.z) / depth
    }

    /// Where a point of the country is on the page.
    pub fn project(&self, point: DVec3) -> Point {
        let depth = self.station.depth_of(point);
        let x = self.area.center().x + self.focal * self.station.offset_of(point) / depth;
        Point::new(x, self.y_of(point.z, depth))
    }

    /// The direction on the page, at `on_page`, of a direction in the country.
    #[inline]
    pub fn way_on_page(&self, on_page: Point, way: DVec3) -> Vec2 {
        let level = Vec2::new(way.x, way.y);
        let vanishing_point = Point::new(self.area.center().x, self.horizon);
        let receding = (vanishing_point - on_page) * (level.dot(self.station.forward) / self.focal);
        Vec2::new(level.dot(self.station.right()), way.z) + receding
    }

    /// The length at `depth` that is `millimetres` long on the page.
    #[inline]
    pub fn metres(&self, millimetres: f64, depth: f64) -> f64 {
        millimetres * depth / self.focal
    }

    /// The point of the scene that is seen at `on_page`, at this `depth`.
    pub fn in_scene(&self, on_page: Point, depth: f64) -> DVec3 {
        let offset = (on_page - self.area.center()) * (depth / self.focal);
        DVec3::new(offset.x, depth, offset.y)
    }

    /// A direction of the country, in the scene's frame.
    pub fn way_in_scene(&self, way: DVec3) -> DVec3 {
        let level = Vec2::new(way.x, way.y);
        let rightward = level.dot(self.station.right());
        DVec3::new(rightward, level.dot(self.station.forward), way.z)
    }

    /// The scene's camera. Its target is at the `nearest` depth, so that nothing is cut away.
    pub fn camera(&self, nearest: f64) -> Camera {
        let degrees = 2.0 * heading((self.focal, 0.5 * self.area.height()));
        Camera::perspective(DVec3::ZERO, DVec3::Y * nearest, degrees)
    }
}
