//! The drawing of a leaf: its outline and veins, and the shade on its darker half.

use std::ops::Range;

use super::{
    blade::{Blade, HUB},
    curve::Curve,
    leaf::{Half, Leaf, Surface},
    pens::Assembly,
    veins::{self, Spacing},
};
use crate::{
    Result,
    drawing::Pen,
    geom::{Point, Polyline, heading, lerp, smoothstep},
    nature::assembly::smooth_outline,
    scene::{Hatch, Mesh, Style},
};

/// A leaf shorter than this many pen widths is left out.
const SMALLEST: f64 = 2.0;
/// A leaf is large if a pen's width is under this share of its grown length. A large one has a
/// heavy outline, more hatching, and veins in its lobes.
const FINE_PEN: f64 = 0.018;

/// How the veins are drawn.
struct Veining {
    /// The least distance between them, in pen widths and in leaf lengths.
    apart_on_paper: f64,
    apart_on_leaf: f64,
    /// How far they are moved along on each half, as shares of that, so that they alternate.
    left_stagger: f64,
    right_stagger: f64,
    /// The stretch of the leaf's growth in which the ribs appear, and that in which the veins do.
    ribs_grow: Range<f64>,
    veins_grow: Range<f64>,
    /// The room that any line inside the leaf keeps from earlier ones, in pen widths.
    clearance: f64,
}

const VEINING: Veining = Veining {
    apart_on_paper: 8.0,
    apart_on_leaf: 0.14,
    left_stagger: 0.15,
    right_stagger: 0.55,
    ribs_grow: 0.3..0.8,
    veins_grow: 0.6..1.0,
    clearance: 1.5,
};

/// The strokes on the darker half.
struct Shading {
    /// The distance between them, in pen widths.
    gap: f64,
    /// Their length on a well lit leaf, as a share of a vein's.
    shortest: f64,
    /// The tones over which they grow to a vein's full length.
    lengthening: Range<f64>,
    /// Multiplies the length of each in turn.
    unevenness: [f64; 2],
}

const SHADING: Shading = Shading {
    gap: 2.5,
    shortest: 0.55,
    lengthening: 0.1..0.45,
    unevenness: [1.0, 0.85],
};

/// A second line just inside the darker half's margin, which gives a small leaf weight.
struct InnerMargin {
    /// A leaf shorter than this many pen widths has none.
    smallest: f64,
    /// How far inside it is, in pen widths.
    inset: f64,
    /// The share of the margin that it follows, from the tip.
    reach: f64,
    /// The share of its own length over which it parts from the margin.
    lead_in: f64,
    /// The room that it keeps from earlier lines, in pen widths.
    clearance: f64,
}

const INNER_MARGIN: InnerMargin = InnerMargin {
    smallest: 20.0,
    inset: 0.85,
    reach: 0.82,
    lead_in: 0.06,
    clearance: 0.1,
};

/// Adds `leaf` as it is when `stalk` has grown by the share `progress`.
pub(super) fn add(assembly: &mut Assembly, leaf: &Leaf, stalk: &Curve, progress: f64) -> Result {
    let length = leaf.length * progress;
    if length < SMALLEST * assembly.pen_width {
        return Ok(());
    }
    let pens = assembly.pens;
    let is_young = progress < 1.0;
    let drawing = LeafDrawing {
        blade: leaf.blade,
        surface: leaf.surface(stalk, progress),
        progress,
        pen_width: assembly.pen_width / leaf.length,
        ink: if is_young { &pens.young } else { &pens.leaf },
    };
    let margin = leaf.blade.margin(drawing.pen_width);
    assembly.add_mesh(drawing.mesh(&margin)?, drawing.style());

    // A young leaf has only its midrib, and the veins spread as it opens.
    drawing.add_line(assembly, Half::Left, &veins::midrib(leaf.blade), 1.0);
    let darker = drawing.darker_half(assembly);
    for half in Half::BOTH {
        drawing.add_ribs(assembly, half);
        drawing.add_veins(assembly, half);
        if half == darker {
            drawing.add_shade(assembly, half);
        }
    }
    if !drawing.is_large() && length > INNER_MARGIN.smallest * assembly.pen_width {
        drawing.add_inner_margin(assembly, darker, &margin);
    }
    Ok(())
}

/// One leaf at one age.
struct LeafDrawing<'a> {
    blade: Blade,
    surface: Surface,
    /// The share of its full length that it has.
    progress: f64,
    /// As a share of that full length.
    pen_width: f64,
    ink: &'a Pen,
}

impl LeafDrawing<'_> {
    fn is_large(&self) -> bool {
        self.pen_width < FINE_PEN
    }

    fn is_lobed(&self) -> bool {
        self.blade.shape().is_lobed
    }

    /// Rings that spread from the hub to the outline, of which `margin` is half.
    fn mesh(&self, margin: &Polyline) -> Result<Mesh> {
        const RINGS: usize = 9;

        let mirrored = margin.reverse().scale_about((1, -1), Point::ZERO);
        let outline = [margin.points(), &mirrored.points()[1..]].concat();
        let spokes = outline.len() - 1;

        let mut coordinates = Vec::new();
        let mesh = Mesh::surface(spokes, RINGS, |u, v| {
            let spoke = (u * spokes as f64).round() as usize;
            let p = HUB.lerp(outline[spoke], v);
            coordinates.push([p.y, self.across_veins(p)]);
            self.surface.at(p)
        })?;
        mesh.with_coordinates(coordinates)
    }

    /// A measure that stays about the same along a vein, so that hatching runs with the veins.
    fn across_veins(&self, p: Point) -> f64 {
        /// On a lobed leaf, hatching fans out from a point this far behind the stalk.
        const FAN_BEHIND: f64 = 0.3;
        /// On any other, it goes this far toward the tip for each unit out from the midrib.
        const SLANT: f64 = 0.75;

        if self.is_lobed() {
            heading((p.x + FAN_BEHIND, p.y.abs())) / 90.0
        } else {
            p.x - SLANT * p.y.abs()
        }
    }

    fn style(&self) -> Style {
        // A small leaf is hatched only in deep shade, or its veins would be lost.
        let first_tone = if self.is_large() { 0.22 } else { 0.66 };
        let shade = Hatch::along_u().spacing(1.9).tones(first_tone, 0.8);
        smooth_outline()
            .heavy(self.is_large())
            .hatch(shade)
            .pen(self.ink)
    }

    fn darker_half(&self, assembly: &Assembly) -> Half {
        if self.tone(assembly, Half::Left) > self.tone(assembly, Half::Right) {
            Half::Left
        } else {
            Half::Right
        }
    }

    /// The tone near the middle of a half, on whichever face is toward the eye.
    fn tone(&self, assembly: &Assembly, half: Half) -> f64 {
        const SAMPLES: [Point; 3] = [
            Point::new(0.3, 0.1),
            Point::new(0.4, 0.1),
            Point::new(0.3, 0.2),
        ];

        let [at, ahead, aside] = SAMPLES.map(|p| self.surface.on_half(half, p));
        let normal = (ahead - at).cross(aside - at).normalize_or_zero();
        // The eye is toward -y.
        let toward_eye = normal * -normal.y.signum();
        assembly.tone(toward_eye)
    }

    /// The share that has appeared of lines that grow during this stretch of the leaf's growth.
    fn grown_share(&self, during: Range<f64>) -> f64 {
        smoothstep(during.start, during.end, self.progress)
    }

    fn vein_spacing(&self, half: Half) -> Spacing {
        Spacing {
            apart: (VEINING.apart_on_paper * self.pen_width).max(VEINING.apart_on_leaf),
            stagger: match half {
                Half::Left => VEINING.left_stagger,
                Half::Right => VEINING.right_stagger,
            },
        }
    }

    fn add_ribs(&self, assembly: &mut Assembly, half: Half) {
        let grown = self.grown_share(VEINING.ribs_grow);
        for rib in veins::ribs(self.blade) {
            self.add_line(assembly, half, &rib, grown);
        }
    }

    fn add_veins(&self, assembly: &mut Assembly, half: Half) {
        // Small lobes have room for their ribs alone.
        if self.is_lobed() && !self.is_large() {
            return;
        }
        let grown = self.grown_share(VEINING.veins_grow);
        for vein in veins::veins(self.blade, self.vein_spacing(half)) {
            self.add_line(assembly, half, &vein, grown);
        }
    }

    fn add_shade(&self, assembly: &mut Assembly, half: Half) {
        let grown = self.grown_share(VEINING.veins_grow);
        let gap = SHADING.gap * self.pen_width;
        if !self.is_lobed() {
            let Range { start, end } = SHADING.lengthening;
            let darkness = smoothstep(start, end, self.tone(assembly, half));
            let length = lerp(SHADING.shortest, 1.0, darkness);
            let strokes = veins::shade_between(self.blade, self.vein_spacing(half), gap);
            for (stroke, factor) in strokes.iter().zip(SHADING.unevenness.into_iter().cycle()) {
                self.add_line(assembly, half, stroke, grown * (length * factor));
            }
        } else if !self.is_large() {
            // Large lobes have veins, which a fan would cross.
            for stroke in veins::shade_in_fan(self.blade, gap) {
                self.add_line(assembly, half, &stroke, grown);
            }
        }
    }

    fn add_inner_margin(&self, assembly: &mut Assembly, half: Half, margin: &Polyline) {
        // The blade is drawn at `progress` of its full size, but the gap on paper stays the same.
        let inset = INNER_MARGIN.inset * self.pen_width / self.progress;
        let line = margin.trim(0.0, INNER_MARGIN.reach).map_points(|p, t| {
            let inward = (HUB - p).normalize();
            p + inward * (inset * smoothstep(0.0, INNER_MARGIN.lead_in, t))
        });
        self.mark(assembly, half, &line, INNER_MARGIN.clearance);
    }

    /// Adds the first `share` of a line of the flat blade.
    fn add_line(&self, assembly: &mut Assembly, half: Half, line: &Polyline, share: f64) {
        if share > 0.0 {
            self.mark(assembly, half, &line.trim(0.0, share), VEINING.clearance);
        }
    }

    fn mark(&self, assembly: &mut Assembly, half: Half, line: &Polyline, clearance: f64) {
        let points = line.points().iter().map(|&p| self.surface.on_half(half, p));
        assembly.add_surface_line(self.ink, clearance, points);
    }
}
