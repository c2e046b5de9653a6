//! What lies on the ground: shadows, crumbs of soil, pebbles and grass.

use std::ops::Range;

use super::{
    assembly::{Assembly, fractions, smooth_outline},
    mesh_builder::MeshBuilder,
    pick::Pick,
};
use crate::{
    Result,
    drawing::Pen,
    geom::direction,
    random::Rng,
    scene::{DVec3, Hatch, Mesh, Style, toward},
};

/// Level ground that is bare in the light, and ruled across in shadow.
pub(super) fn shadow_style(ink: &Pen, negative: bool) -> Style {
    if negative {
        // Pale ink would make the shadow shine.
        return Style::blank();
    }
    let shadow = Hatch::slices(DVec3::Y).spacing(1.8).tones(0.55, 0.7);
    Style::blank().hatch(shadow).pen(ink)
}

/// Adds crumb number `index` of the soil, which is a dot or a small hump.
pub(super) fn crumb<P>(
    assembly: &mut Assembly<P>,
    ink: &Pen,
    at: DVec3,
    index: usize,
    rng: &mut Rng,
) {
    /// One crumb in this many is a hump.
    const HUMP_EVERY: usize = 3;
    const HUMP_SEGMENTS: usize = 6;
    /// A hump's size, and the room that any crumb keeps round it, in pen widths.
    const HALF_WIDTH: Range<f64> = 1.5..6.0;
    const HEIGHT: Range<f64> = 0.0..1.0;
    const CLEARANCE: f64 = 2.2;

    let is_hump = index.is_multiple_of(HUMP_EVERY);
    let half_width = if is_hump {
        assembly.pen_width * HALF_WIDTH.pick(rng)
    } else {
        0.0
    };
    let height = assembly.pen_width * HEIGHT.pick(rng);
    let segments = if is_hump { HUMP_SEGMENTS } else { 1 };
    let parabola = fractions(segments).map(|t| {
        let x = half_width * (2.0 * t - 1.0);
        let z = 4.0 * height * t * (1.0 - t);
        at + DVec3::new(x, 0.0, z)
    });
    assembly.add_surface_line(ink, CLEARANCE, parabola);
}

/// An outline, with slanting strokes in the shade.
pub(super) fn stone_style(ink: &Pen) -> Style {
    let shade = Hatch::slices([-1.0, 0.0, 1.0]).spacing(1.7).tones(0.3, 0.8);
    smooth_outline().hatch(shade).pen(ink)
}

/// A lumpy, flattened ball that lies on the ground at `foot`.
pub(super) fn pebble(foot: DVec3, radius: f64, rng: &mut Rng) -> Result<Mesh> {
    /// These multiply its size from left to right, and its height.
    const STRETCH: Range<f64> = 1.0..1.5;
    const SQUASH: Range<f64> = 0.6..0.85;
    /// The height of its lumps, and of its middle above the ground, as shares of its radius.
    const LUMPINESS: f64 = 0.3;
    const RAISED: f64 = 0.8;

    let lumps = rng.noise();
    let proportions = DVec3::new(STRETCH.pick(rng), 1.0, SQUASH.pick(rng));
    Mesh::surface(32, 16, |u, v| {
        let outward = toward(360.0 * u, 180.0 * v - 90.0);
        let on_ball = outward * (1.0 + LUMPINESS * lumps.at_3d(outward));
        foot + (on_ball + RAISED * DVec3::Z) * proportions * radius
    })
}

/// The look of a tuft of grass.
struct Grass {
    /// A blade's length, as a share of the most that it may be.
    length: Range<f64>,
    /// How far an outermost blade leans at its foot, in degrees.
    lean: f64,
    /// How much further it has bent by its tip, in degrees.
    droop: Range<f64>,
    /// What is added to any blade's droop, in degrees.
    droop_jitter: Range<f64>,
    /// Half the distance between the feet of neighbours, in pen widths.
    half_spacing: f64,
    /// How far a foot is behind the tuft's, in pen widths.
    depth: Range<f64>,
    /// A blade longer than this many pen widths has two edges.
    broad_above: f64,
    /// Half the width of such a blade, as a share of its length.
    half_width: f64,
    /// The least that this may be, in pen widths.
    min_half_width: f64,
    /// The room that a blade's left and right edges keep from earlier lines, in pen widths.
    left_clearance: f64,
    right_clearance: f64,
}

const GRASS: Grass = Grass {
    length: 0.5..1.0,
    lean: 22.0,
    droop: 20.0..85.0,
    droop_jitter: -20.0..20.0,
    half_spacing: 1.5,
    depth: -3.0..3.0,
    broad_above: 26.0,
    half_width: 0.022,
    min_half_width: 1.1,
    left_clearance: 0.8,
    right_clearance: 0.7,
};

/// Blades of grass that fan out from one place, and droop.
pub(super) struct GrassTuft {
    pub foot: DVec3,
    /// The height of the tallest blade.
    pub height: f64,
    pub blades: usize,
}

/// Adds a tuft's blades.
///
/// Long ones have two edges. Their surfaces go in `surfaces`, to hide what is behind them.
pub(super) fn add_tuft<P>(
    assembly: &mut Assembly<P>,
    surfaces: &mut MeshBuilder,
    ink: &Pen,
    tuft: GrassTuft,
    rng: &mut Rng,
) {
    let count = tuft.blades;
    let pen_width = assembly.pen_width;
    for i in 0..count {
        // From -1 at the left of the fan to 1 at its right.
        let side = 2.0 * (i as f64 + rng.unit()) / count as f64 - 1.0;
        let length = tuft.height * GRASS.length.pick(rng);
        let droop = side * GRASS.droop.pick(rng) + GRASS.droop_jitter.pick(rng);
        let aside = side * count as f64 * GRASS.half_spacing * pen_width;
        let behind = GRASS.depth.pick(rng) * pen_width;
        let blade = GrassBlade {
            foot: tuft.foot + DVec3::new(aside, behind, 0.0),
            length,
            half_width: GrassBlade::half_width(length, pen_width),
            lean: GRASS.lean * side,
            droop,
        };

        let [left, right] = blade.edges();
        if blade.half_width > 0.0 {
            surfaces.add_strip(&left, &right);
            assembly.add_surface_line(ink, GRASS.right_clearance, right);
        }
        assembly.add_surface_line(ink, GRASS.left_clearance, left);
    }
}

struct GrassBlade {
    foot: DVec3,
    length: f64,
    /// At the foot. It is 0 for a blade that is a single line.
    half_width: f64,
    /// In degrees to the right: at the foot, and how much more at the tip.
    lean: f64,
    droop: f64,
}

impl GrassBlade {
    const SEGMENTS: usize = 14;

    fn half_width(length: f64, pen_width: f64) -> f64 {
        if length > GRASS.broad_above * pen_width {
            (GRASS.half_width * length).max(GRASS.min_half_width * pen_width)
        } else {
            0.0
        }
    }

    /// The left and the right edge, which meet at the tip.
    fn edges(&self) -> [Vec<DVec3>; 2] {
        let step = self.length / Self::SEGMENTS as f64;
        let mut left = Vec::new();
        let mut right = Vec::new();
        let mut middle = self.foot;
        for t in fractions(Self::SEGMENTS) {
            let way = direction(90.0 - self.lean - self.droop * t * t);
            let taper = 1.0 - t * t * t;
            let across = DVec3::new(-way.y, 0.0, way.x) * self.half_width * taper;
            left.push(middle + across);
            right.push(middle - across);
            middle += DVec3::new(way.x, 0.0, way.y) * step;
        }
        [left, right]
    }
}
