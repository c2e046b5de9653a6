//! Radial lines on the cap: stripes at the rim, a dark centre, and the ends of cracks.

use crate::{
    geom::{lerp, smoothstep},
    nature::{
        assembly::fractions,
        mushroom::{
            body::{Body, Crack},
            clearance,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::spokes_in_ruler_order,
        },
    },
    random::Rng,
};

/// The distance between the stripes of a dry rim, in pen widths.
const DRY_SPACING: f64 = 4.6;
/// The distance between the stripes of a rim that has turned to ink, in pen widths.
const INKY_SPACING: f64 = 1.9;
/// How far ink runs in from the rim, as a share of the way to the apex.
const INKY_REACH: f64 = 0.3;
/// The distance between the strokes of a dark centre, in pen widths.
const DISC_SPACING: f64 = 1.7;

pub(super) fn add(assembly: &mut Assembly, body: &Body) {
    let look = &body.look;
    let inkiness = look.age_ink * smoothstep(0.25, 0.9, body.age);
    let rim = Stripes {
        from: 1.0,
        to: 1.0 - look.cap_striae.max(INKY_REACH * inkiness),
        spacing: lerp(DRY_SPACING, INKY_SPACING, inkiness),
    };
    rim.draw(assembly, body, &mut body.rng.fork("striae"));

    let disc = Stripes {
        from: 0.0,
        to: look.cap_disc,
        spacing: DISC_SPACING,
    };
    disc.draw(assembly, body, &mut body.rng.fork("disc"));

    for crack in &body.cracks {
        draw_hairline(assembly, body, crack);
    }
}

/// A band of radial strokes, long and short in turn.
struct Stripes {
    /// Where they all start: 0 is the apex, and 1 the rim.
    from: f64,
    /// About where the long ones end.
    to: f64,
    /// The distance between them at the band's outer edge, in pen widths.
    spacing: f64,
}

impl Stripes {
    /// A band narrower than this many pen widths is left out.
    const NARROWEST: f64 = 3.0;
    /// The length of every other stroke, as a share of the band's width.
    const SHORT: f64 = 0.68;
    /// The most that a stroke strays to one side, as a share of the spacing.
    const JITTER: f64 = 0.12;
    /// Strokes start no nearer the apex than this, where they would all meet in a blot.
    const INNERMOST: f64 = 0.02;

    fn draw(&self, assembly: &mut Assembly, body: &Body, rng: &mut Rng) {
        let pen_width = assembly.pen_width;
        let band_width = (self.to - self.from).abs() * body.length(Cap) / pen_width;
        if band_width < Self::NARROWEST {
            return;
        }
        let girth = body.girth(Cap, self.from.max(self.to));
        let count = (girth / (self.spacing * pen_width)) as usize;
        let start = self.from.max(Self::INNERMOST);
        for i in spokes_in_ruler_order(count) {
            let place = i as f64 + rng.range(-Self::JITTER, Self::JITTER);
            let angle = 360.0 * place / count as f64;
            let length = if i % 2 == 0 { 1.0 } else { Self::SHORT };
            let end = lerp(self.from, self.to, rng.range(0.8, 1.1) * length).clamp(0.0, 1.0);
            let stroke = fractions(24).map(|t| body.point(Cap, angle, lerp(start, end, t)));
            assembly.add_surface_line(&assembly.pens.cap, clearance::STRIPE, stroke);
        }
    }
}

/// A split goes on toward the apex as a jagged line.
fn draw_hairline(assembly: &mut Assembly, body: &Body, crack: &Crack) {
    /// How far the line strays to one side, in degrees.
    const STRAY: f64 = 1.2;
    const TEETH: f64 = 7.0;
    let length = 0.5 * crack.depth * body.decay();
    let line = fractions(8).map(|t| {
        let aside = STRAY * (TEETH * t).fract() * t;
        body.point(Cap, crack.angle + aside, 1.0 - length * t)
    });
    assembly.add_surface_line(&assembly.pens.cap, clearance::HAIRLINE, line);
}
