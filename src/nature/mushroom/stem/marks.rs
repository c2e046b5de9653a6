//! Small strokes on a stem: flecks, stray fibres and wrinkles.

use crate::{
    geom::{Vec2, lerp},
    nature::{
        assembly::fractions,
        mushroom::{
            body::Body,
            clearance,
            pens::Assembly,
            silhouette::Part::Stem,
            sites::Rings,
            viewing::{Grain, Viewing},
        },
    },
    scene::DVec3,
};

/// The distance between the places where a fleck may be.
const FLECK_SPACING: Grain = Grain {
    usual: 5.5,
    least: 5.5,
};

/// Dots and small ticks, in drifts, below the skirt.
pub(super) fn add_flecks(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    /// The share of the flecks that are ticks.
    const TICKS: f64 = 0.25;

    let amount = body.look.stem_flecks * viewing.darks;
    // On dark paper the stem is all ink.
    if amount == 0.0 || viewing.is_negative {
        return;
    }
    let rng = &mut body.rng.fork("flecks");
    let drifts = rng.noise();
    let pattern = Rings {
        part: Stem,
        span: 0.15..=body.look.skirt_height,
        stretch: 1.0,
        jitter: 0.5,
    };
    for site in pattern.sites(body, |_| viewing.size_of(FLECK_SPACING), rng) {
        let drift = drifts.at((site.angle / 60.0, 6.0 * site.t));
        if !rng.chance(amount * (0.35 + 0.7 * drift)) {
            continue;
        }
        let frame = site.frame(body);
        let tick = Vec2::new(rng.range(-0.4, 0.4), 1.6) * viewing.pen_width;
        let points: Vec<DVec3> = if rng.chance(TICKS) {
            vec![frame.point(-tick, 0.0), frame.point(tick, 0.0)]
        } else {
            vec![frame.at]
        };
        if viewing.facing(frame.normal) > 0.3 && viewing.lit(frame.normal) > 0.2 {
            assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_FLECK, points);
        }
    }
}

/// Stray fibres on any stem, which become more, longer and more crooked wrinkles on an old one.
pub(super) fn add_creases(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    let rng = &mut body.rng.fork("creases");
    let noise = rng.noise();
    let decay = body.decay();
    let plainness = 1.0 - body.look.stem_net.max(body.look.stem_bands);
    let count = body.radius_at(Stem, 0.5) / viewing.pen_width * lerp(0.6, 1.0, decay) * plainness;
    let lengthening = lerp(1.0, 2.5, decay);
    let stray_degrees = lerp(3.0, 6.0, decay);

    for i in 0..count as usize {
        let angle = rng.range(0, 360);
        let from = rng.range(0.22, 0.8);
        let to = from + rng.range(0.04, 0.14) * lengthening;
        let crease = fractions(12).map(|along| {
            let t = lerp(from, to, along);
            let stray = stray_degrees * noise.at((5.0 * t, i));
            body.point(Stem, angle + stray, t.min(1.0))
        });
        assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_CREASE, crease);
    }
}
