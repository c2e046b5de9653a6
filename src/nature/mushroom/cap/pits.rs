//! A morel's honeycomb.

use crate::{
    geom::{Point, Polyline, Vec2, lerp, smoothstep},
    nature::{
        assembly::LIGHT,
        mushroom::{
            body::Body,
            clearance,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::{Rings, Site},
        },
    },
    scene::DVec3,
};

/// A species whose `cap_pits` is no more than this has none.
const FAINTEST: f64 = 0.3;
/// The width of a pit, as a share of the cap's radius.
const WIDTH: f64 = 0.34;
/// The least that width may be, in pen widths.
const LEAST_WIDTH: f64 = 8.0;
/// The width of the pits at the apex, as a share of the others'.
const APEX_WIDTH: f64 = 0.72;
/// How many times taller a pit is than it is wide.
const STRETCH: f64 = 1.7;
/// The depth of a pit, as a share of its width.
const DEPTH: f64 = 0.24;

const PATTERN: Rings = Rings {
    part: Cap,
    span: 0.07..=0.99,
    stretch: STRETCH,
    jitter: 0.3,
};

/// The pits of one cap.
pub(super) struct Pits<'a> {
    body: &'a Body,
    sites: Vec<Site>,
    /// The width of a pit, in model units.
    width: f64,
    pen_width: f64,
}

impl<'a> Pits<'a> {
    /// The pits of `body`, if its species has any.
    pub fn of(body: &'a Body, pen_width: f64) -> Option<Self> {
        if body.look.cap_pits <= FAINTEST {
            return None;
        }
        let width = (WIDTH * body.radius).max(LEAST_WIDTH * pen_width);
        let sites = PATTERN.sites(
            body,
            |t| width * lerp(APEX_WIDTH, 1.0, smoothstep(0.0, 0.5, t)),
            &mut body.rng.fork("pits"),
        );
        Some(Self {
            body,
            sites,
            width,
            pen_width,
        })
    }

    /// The height of the surface above the smooth cap, which is negative in a pit. A pit is a bowl,
    /// so the ridges between them stand out of the silhouette.
    pub fn relief(&self, angle: f64, t: f64) -> f64 {
        let width = self.width;
        let bowl = smoothstep(0.4 * width * width, 0.0, self.squared_distance(angle, t));
        // The rim stays whole to meet the underside, and the apex to meet itself.
        let inside_rim = smoothstep(1.0, 0.95, t);
        let below_apex = smoothstep(0.0, 0.06, t);
        -DEPTH * width * self.body.look.cap_pits * bowl * inside_rim * below_apex
    }

    /// The square of the distance to the middle of the nearest pit, were the pits round.
    fn squared_distance(&self, angle: f64, t: f64) -> f64 {
        let cap_length = self.body.length(Cap);
        self.sites
            .iter()
            .filter(|pit| (pit.t - t).abs() * cap_length < 2.0 * self.width)
            .map(|pit| pit.chart(angle, t))
            .map(|p| p.x * p.x + p.y * p.y / (STRETCH * STRETCH))
            .fold(f64::MAX, f64::min)
    }

    /// Draws the lip of each pit that can be seen, and shades it.
    pub fn draw(&self, assembly: &mut Assembly) {
        /// A pit whose normal points further from the eye than this is round the back.
        const HIDDEN: f64 = 0.45;
        /// A lip shorter than this many pen widths would be a blot.
        const SHORTEST_LIP: f64 = 8.0;

        for pit in &self.sites {
            let cell = pit.cell(&self.sites, STRETCH, self.half_ridge(pit));
            let normal = pit.normal(self.body);
            if cell.length() < SHORTEST_LIP * self.pen_width || normal.y > HIDDEN {
                continue;
            }
            let lip = lip(pit, &cell).subdivided(self.step());
            assembly.add_surface_line(
                &assembly.pens.cap,
                clearance::PIT_LIP,
                self.on_cap(pit, &lip),
            );
            self.shade(assembly, pit, &lip, assembly.tone(normal));
        }
    }

    /// Half the width of the ridges round a pit. Deeper pits have thinner ones.
    fn half_ridge(&self, pit: &Site) -> f64 {
        let thickest = 0.3 * pit.size;
        let thinnest = (0.07 * pit.size).max(1.1 * self.pen_width);
        lerp(thickest, thinnest, self.body.look.cap_pits)
    }

    /// Draws strokes in the part of a pit that its own wall shades, which is more at a dark `tone`.
    fn shade(&self, assembly: &mut Assembly, pit: &Site, lip: &Polyline, tone: f64) {
        /// The direction of the strokes on the pit's chart, in degrees.
        const HEADING: f64 = 118.0;
        /// The distance between them, in pen widths.
        const SPACING: f64 = 1.9;

        // Light comes in through the lip, and falls on a patch of the same shape.
        let away_from_light = Vec2::new(-LIGHT.x, 1.2 * LIGHT.z);
        let lit = lip.translate(away_from_light * pit.size * lerp(0.42, 1.3, tone));
        let strokes = lip.hatch(HEADING, SPACING * self.pen_width);
        for stroke in strokes.unwrap_or_default().cover(&lit) {
            let stroke = stroke.subdivided(self.step());
            let points = self.on_cap(pit, &stroke);
            assembly.add_surface_line(&assembly.pens.cap, clearance::PIT_SHADING, points);
        }
    }

    /// The longest segment that still follows the relief.
    fn step(&self) -> f64 {
        1.5 * self.pen_width
    }

    /// A line on a pit's chart, laid just above the pitted surface.
    fn on_cap(&self, pit: &Site, line: &Polyline) -> impl Iterator<Item = DVec3> {
        line.points().iter().map(|&p| {
            let (angle, t) = pit.place(p);
            let height = self.relief(angle, t) + 0.4 * self.pen_width;
            self.body.above(Cap, angle, t, height)
        })
    }
}

/// A pit's cell, kept between the apex and the rim, with its corners rounded.
fn lip(pit: &Site, cell: &Polyline) -> Polyline {
    let apex = pit.chart(0.0, 0.02).y;
    let rim = pit.chart(0.0, 0.975).y;
    let inside = cell.map_points(|p, _| Point::new(p.x, p.y.clamp(apex, rim)));
    inside.spaced(0.3 * pit.size).rounded(2)
}
