//! The drawing of a stem: a tube with bark, or a single line if it is thin.

use std::ops::Range;

use super::{
    curve::{Curve, Frame},
    pens::Assembly,
};
use crate::{
    Result,
    geom::direction,
    nature::{
        assembly::{fractions, smooth_outline},
        pick::Pick,
    },
    random::Rng,
    scene::{DVec3, Line3, Mesh},
};

/// The usual radius of a branch, in model units.
pub(super) const RADIUS: f64 = 0.005;
/// A stem narrows to a point over this length, in model units.
const TAPER: f64 = 0.1;

/// The radii, in pen widths, at which a stem's drawing changes. The thinnest is one light line.
struct Thresholds {
    heavy_line: f64,
    tube: f64,
    bark: f64,
    heavy_outline: f64,
}

const FROM_RADIUS: Thresholds = Thresholds {
    heavy_line: 0.9,
    tube: 1.25,
    bark: 1.6,
    heavy_outline: 3.5,
};

/// Part rings on the shaded side.
struct Bark {
    /// The distance from one ring to the next, in pen widths.
    spacing: Range<f64>,
    /// The tone at which a ring starts. It varies, so that their ends are ragged.
    min_tone: Range<f64>,
    /// The room that a ring keeps from earlier lines, in pen widths.
    clearance: f64,
}

const BARK: Bark = Bark {
    spacing: 2.0..3.8,
    min_tone: 0.2..0.65,
    clearance: 1.4,
};

/// A branch, a branchlet or a tendril, as far as it has grown.
pub(super) struct Stem<'a> {
    pub curve: &'a Curve,
    /// The share of the curve that it covers.
    pub progress: f64,
    /// Away from the tip, in model units.
    pub radius: f64,
}

impl Stem<'_> {
    pub fn add(&self, assembly: &mut Assembly, rng: &mut Rng) -> Result {
        if self.length() < assembly.pen_width {
            return Ok(());
        }
        if self.radius < FROM_RADIUS.tube * assembly.pen_width {
            self.add_line(assembly);
        } else {
            self.add_tube(assembly)?;
            self.add_bark(assembly, rng);
        }
        Ok(())
    }

    fn length(&self) -> f64 {
        self.progress * self.curve.length()
    }

    fn radius_at(&self, distance: f64) -> f64 {
        let from_tip = self.length() - distance;
        // The square root rounds the tip, like a bud.
        self.radius * (from_tip / TAPER).clamp(0.0, 1.0).sqrt()
    }

    fn add_line(&self, assembly: &mut Assembly) {
        let line = Line3::new(self.curve.until(self.progress))
            .pen(&assembly.pens.leaf)
            .heavy(self.radius > FROM_RADIUS.heavy_line * assembly.pen_width)
            .keep_clear(0.9);
        assembly.lines.push(line);
    }

    fn add_tube(&self, assembly: &mut Assembly) -> Result {
        let path = self.curve.until(self.progress);
        let tube = Mesh::sweep(path, 12, |_, t| self.radius_at(t * self.length()))?;
        let style = smooth_outline()
            .rims(false)
            .heavy(self.radius > FROM_RADIUS.heavy_outline * assembly.pen_width)
            .pen(&assembly.pens.leaf);
        assembly.add_mesh(tube, style);
        Ok(())
    }

    /// The rings are counted from the root, so each keeps its place as the stem grows.
    fn add_bark(&self, assembly: &mut Assembly, rng: &mut Rng) {
        let mut distance = 0.0;
        while distance < self.length() {
            let min_tone = BARK.min_tone.pick(rng);
            let radius = self.radius_at(distance);
            if radius > FROM_RADIUS.bark * assembly.pen_width {
                let frame = self.curve.frame(distance / self.curve.length());
                add_ring(assembly, frame, radius, min_tone);
            }
            distance += assembly.pen_width * BARK.spacing.pick(rng);
        }
    }
}

/// Adds the parts of a ring round `frame` whose tone is `min_tone` or more.
fn add_ring(assembly: &mut Assembly, frame: Frame, radius: f64, min_tone: f64) {
    const SEGMENTS: usize = 16;

    let x_axis = frame.across;
    let y_axis = frame.along.cross(frame.across);
    let normals: Vec<DVec3> = fractions(SEGMENTS)
        .map(|u| direction(360.0 * u))
        .map(|way| x_axis * way.x + y_axis * way.y)
        .collect();
    let shaded_arcs: Vec<&[DVec3]> = normals
        .split(|&normal| assembly.tone(normal) < min_tone)
        .filter(|arc| arc.len() > 1)
        .collect();

    let ink = &assembly.pens.leaf;
    for arc in shaded_arcs {
        let points = arc.iter().map(|&normal| frame.at + normal * radius);
        assembly.add_surface_line(ink, BARK.clearance, points);
    }
}
