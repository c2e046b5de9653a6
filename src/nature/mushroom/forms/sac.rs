//! A closed sac, like a puffball's: one surface from foot to apex, with a pore at the top.

use super::skin::{Place, Skin};
use crate::{
    Result,
    geom::{Point, direction, lerp, smoothstep},
    nature::{
        assembly::smooth_outline,
        mushroom::{
            body::Body,
            flesh::{Flesh, bowing_round, fibres},
            look::Strokes,
            pattern::Pattern,
            pens::Assembly,
            silhouette::Part::{self, Cap},
            viewing::Viewing,
        },
    },
    scene::{Mesh, Shade, Spot},
    shade::Engraver,
};

/// A papery sac has a broad dull light on it.
const GLOSS: f64 = 0.6;

pub(in crate::nature::mushroom) fn add(
    assembly: &mut Assembly,
    body: &Body,
    viewing: Viewing,
) -> Result {
    let skin = Skin::new(body, &Part::ALL);
    let rows = (skin.length / (2.5 * viewing.pen_width)).clamp(48.0, 200.0) as usize;
    let mesh = Mesh::surface(120, rows, |u, along| {
        let angle = 360.0 * u;
        skin.point(Place { angle, along })
    })?;
    let colouring = Colouring::of(body, &skin, viewing);
    let is_rough = body.look.is_rough();
    let shade = strokes(body, viewing).tone_by(move |spot: &Spot| {
        let [round, along] = spot.coordinates;
        let flesh = Flesh::matt(colouring.tone(round, along)).glossy(GLOSS);
        flesh
            .rough(is_rough && along > colouring.cap_start)
            .ink(spot, &viewing.lit_from_above())
    });
    let outline = smooth_outline().heavy(true).pen(&assembly.pens.cap);
    assembly.add_mesh(mesh, outline.shade(shade));
    add_pore(assembly, body, viewing)
}

/// The kind and the direction of the strokes. They follow zones, if there are any.
fn strokes(body: &Body, viewing: Viewing) -> Shade {
    let lines = Shade::new(fibres());
    match body.look.cap_strokes {
        Strokes::Stipple => Shade::new(Engraver::stipple()).along_u(),
        _ if body.look.is_zoned() => lines.along_u(),
        Strokes::Radial => lines.along_v(),
        Strokes::Rings => lines.along(bowing_round(body, viewing)),
    }
}

/// The local tone of a sac, by the share of the way from its foot to its apex.
struct Colouring {
    foot: f64,
    crown: f64,
    /// Where the stem ends, and where the cap starts.
    stem_end: f64,
    cap_start: f64,
    /// The share of the cap that a dark beak takes.
    beak: f64,
    pattern: Pattern,
}

impl Colouring {
    fn of(body: &Body, skin: &Skin, viewing: Viewing) -> Self {
        let look = &body.look;
        // A young sac is pale, and it browns as its spores ripen.
        let ripeness = lerp(0.65, 1.05, smoothstep(0.0, 0.75, body.age));
        Self {
            foot: look.stem_tone,
            crown: (look.cap_tone * ripeness).min(1.0),
            stem_end: body.length(Part::Stem) / skin.length,
            cap_start: 1.0 - body.length(Cap) / skin.length,
            beak: look.cap_disc,
            pattern: Pattern::of(body, viewing),
        }
    }

    fn tone(&self, round: f64, along: f64) -> f64 {
        /// The pale halo round a beak reaches this many times as far from the apex.
        const HALO: f64 = 1.9;

        // A pale foot shades gradually into the crown. A dark one is a stalk, and ends sharply.
        let rise = if self.foot > self.crown {
            smoothstep(self.stem_end - 0.02, self.stem_end + 0.02, along)
        } else {
            smoothstep(0.6 * self.stem_end, self.cap_start + 0.12, along)
        };
        let plain = lerp(self.foot, self.crown, rise);
        let from_apex = (1.0 - along) / (1.0 - self.cap_start);
        if from_apex < self.beak {
            1.0
        } else if from_apex < HALO * self.beak {
            0.0
        } else if from_apex < 1.0 {
            self.pattern.tone(plain, 360.0 * round, from_apex)
        } else {
            plain
        }
    }
}

/// The radius of the pore, in model units. It opens as the sac passes its prime.
fn pore_radius(body: &Body) -> f64 {
    if body.look.has_cap() {
        return 0.0;
    }
    body.look.cap_pore * body.radius * 1.3 * smoothstep(0.35, 0.8, body.age)
}

/// How far the torn lip of the pore may stand above the apex, in model units.
pub(super) fn lip_height(body: &Body) -> f64 {
    0.6 * pore_radius(body)
}

/// The pore is a little crater: a pale torn lip round a black floor.
fn add_pore(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let radius = pore_radius(body);
    if radius < 2.5 * viewing.pen_width {
        return Ok(());
    }
    let apex = body.profile(Cap, 0.0).y;
    let brink = body.profile(Cap, radius / body.length(Cap)).y;
    let root = body.profile(Cap, 1.5 * radius / body.length(Cap));
    // The real apex stands on a bump, above the silhouette's.
    let swelling = body.point(Cap, 0.0, 0.0) - body.point_beside(0.0, Point::new(0.0, apex));
    let noise = body.rng.fork("pore").noise();
    // The outside rises from the sac to the lip, and the inside falls from there to the middle.
    let wall = |from: Point| {
        Mesh::surface(48, 4, |u, up| {
            let way = direction(360.0 * u);
            let tear = noise.at(way * 2.7);
            let lip = Point::new(
                radius * (1.0 + 0.35 * tear),
                brink + radius * (0.15 + 0.4 * tear.abs()),
            );
            body.point_beside(360.0 * u, from.lerp(lip, up)) + swelling
        })
    };
    let outside = wall(root)?;
    let inside = wall(Point::new(0.0, apex + 0.1 * radius))?;
    let pen = &assembly.pens.cap;
    let outline = smooth_outline().pen(pen);
    let black = Flesh::matt(1.0).shade(viewing).along_u().pen(pen);
    assembly.add_mesh(outside, outline.clone().rims(false));
    assembly.add_mesh(inside, outline.shade(black));
    Ok(())
}
