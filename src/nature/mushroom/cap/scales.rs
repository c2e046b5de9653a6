//! Flaps of skin: the scales of a parasol or an inkcap, and the peeling of an old cap.

use crate::{
    Result,
    geom::{Point, lerp, smoothstep},
    nature::{
        assembly::fractions,
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            clearance,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::{Rings, Site},
        },
    },
    random::Rng,
    scene::{DVec3, Style},
};

/// The form of a species' scales.
struct ScaleForm {
    /// The distance between scales, as a share of the cap's length from apex to rim.
    spacing: f64,
    /// How many times further apart they are along the cap than round it.
    stretch: f64,
    /// The width of one, as a share of the spacing.
    width: f64,
    /// The length of one, as a share of the spacing.
    length: f64,
    /// How far its tip lifts, as a share of the spacing.
    curl: f64,
    /// The distance between the strokes that darken it, in pen widths.
    stroke_spacing: f64,
}

/// A parasol's, with no shag: flat and dark.
const FLAT: ScaleForm = ScaleForm {
    spacing: 0.15,
    stretch: 0.9,
    width: 0.62,
    length: 0.5,
    curl: 0.04,
    stroke_spacing: 1.05,
};

/// An inkcap's, with full shag: long and pale, and curling up to a dark tip.
const SHAGGY: ScaleForm = ScaleForm {
    spacing: 0.095,
    stretch: 1.25,
    width: 0.8,
    length: 1.4,
    curl: 0.5,
    stroke_spacing: 2.6,
};

/// The least distance between scales, in pen widths.
const LEAST_SPACING: f64 = 6.5;
/// The most that a scale's tip lifts, as a share of the cap's length.
const MOST_CURL: f64 = 0.08;

impl ScaleForm {
    fn with_shag(shag: f64) -> Self {
        Self {
            spacing: lerp(FLAT.spacing, SHAGGY.spacing, shag),
            stretch: lerp(FLAT.stretch, SHAGGY.stretch, shag),
            width: lerp(FLAT.width, SHAGGY.width, shag),
            length: lerp(FLAT.length, SHAGGY.length, shag),
            // Scales lengthen first, and curl later.
            curl: lerp(FLAT.curl, SHAGGY.curl, shag * shag),
            stroke_spacing: lerp(FLAT.stroke_spacing, SHAGGY.stroke_spacing, shag),
        }
    }

    fn sites(&self, body: &Body, pen_width: f64, rng: &mut Rng) -> Vec<Site> {
        let look = &body.look;
        let spacing = (self.spacing * body.length(Cap)).max(LEAST_SPACING * pen_width);
        // Up to an amount of 1 more of the sites are taken, and beyond that there are more sites.
        let spacing = spacing / look.cap_scales.max(1.0).sqrt();

        // Scales keep clear of the dark centre, and of a rim that has turned to ink.
        let inky_rim = 0.15 * look.age_ink * smoothstep(0.3, 0.9, body.age);
        let pattern = Rings {
            part: Cap,
            span: look.cap_disc + 0.05..=0.96 - inky_rim,
            stretch: self.stretch,
            jitter: 0.3,
        };
        // They are larger toward the rim.
        pattern.sites(body, |t| spacing * lerp(0.8, 1.05, t), rng)
    }

    /// One scale, a little unlike the others.
    fn flap(&self, body: &Body, site: Site, rng: &mut Rng) -> Flap {
        let size = site.size * rng.range(0.7, 1.15);
        let curl = size * self.curl * rng.range(0.6, 1.3);
        Flap {
            site,
            width: size * self.width,
            length: size * self.length,
            curl: curl.min(MOST_CURL * body.length(Cap)),
            skew: rng.range(-0.25, 0.25),
        }
    }
}

pub(super) fn add(assembly: &mut Assembly, body: &Body) -> Result {
    let mut surfaces = MeshBuilder::default();
    add_scales(assembly, body, &mut surfaces);
    add_peeling_skin(assembly, body, &mut surfaces);
    // The surfaces only hide what is behind them. Their edges are drawn as lines.
    assembly.add_mesh(surfaces.mesh()?, Style::blank());
    Ok(())
}

fn add_scales(assembly: &mut Assembly, body: &Body, surfaces: &mut MeshBuilder) {
    let rng = &mut body.rng.fork("scales");
    let shag = body.look.cap_shag;
    let form = ScaleForm::with_shag(shag);
    for site in form.sites(body, assembly.pen_width, rng) {
        // A scale that is left out still takes its draws.
        let flap = form.flap(body, site, rng);
        if !rng.chance(1.2 * body.look.cap_scales) {
            continue;
        }
        // A shaggy scale melts into the cap at its root, most of all in the light.
        let shade = assembly.tone(site.normal(body));
        let edge_start = lerp(0.0, 0.4 - 0.3 * shade, shag);
        surfaces.add_strip(&flap.left(body, 0.0), &flap.right(body, 0.0));
        flap.draw_edge(assembly, body, edge_start);

        let strokes = (flap.width / (form.stroke_spacing * assembly.pen_width)) as usize;
        for i in 1..strokes {
            let across = 2.0 * i as f64 / strokes as f64 - 1.0;
            let start = shag * rng.range(0.1, 0.6);
            flap.draw_stroke(assembly, body, across, start);
        }
    }
}

/// Tongues of skin that lift beside the cracks of an old cap.
fn add_peeling_skin(assembly: &mut Assembly, body: &Body, surfaces: &mut MeshBuilder) {
    /// Among more scales than this, a tongue would be lost.
    const MOST_SCALES: f64 = 0.3;
    /// Only a crack deeper than this share of the radius peels.
    const SHALLOWEST_CRACK: f64 = 0.1;
    /// The longest tongue, as a share of the cap's length.
    const LONGEST: f64 = 0.24;

    if body.look.cap_scales >= MOST_SCALES {
        return;
    }
    let rng = &mut body.rng.fork("peel");
    let cap_length = body.length(Cap);
    for crack in &body.cracks {
        if crack.depth <= SHALLOWEST_CRACK {
            continue;
        }
        let length = (crack.depth * cap_length).min(LONGEST * cap_length);
        // To one side of the crack, with its tip just inside the rim.
        let angle = crack.angle + rng.sign() * rng.range(11, 15);
        let t = 1.0 - 0.6 * length / cap_length;
        let flap = Flap {
            site: Site::new(body, Cap, angle, t, length),
            width: 0.6 * length,
            length,
            curl: 0.3 * length,
            skew: rng.range(-0.3, 0.3),
        };
        surfaces.add_strip(&flap.left(body, 0.0), &flap.right(body, 0.0));
        flap.draw_edge(assembly, body, 0.0);
    }
}

/// A tongue of skin that is attached on the apex's side, and curls up toward its tip.
struct Flap {
    site: Site,
    width: f64,
    length: f64,
    /// How far the tip lifts, in model units.
    curl: f64,
    /// How far the tip lies to one side, as a share of the width.
    skew: f64,
}

impl Flap {
    /// `across` is from -1 to 1, and `along` from 0 at the root to 1 at the tip.
    fn point(&self, body: &Body, across: f64, along: f64) -> DVec3 {
        let tapered = 0.5 * across * (1.0 - along * along);
        let x = self.width * (tapered + self.skew * along * along);
        let y = self.length * (along - 0.5);
        let lift = self.curl * (0.1 + 0.9 * along * along * along);
        self.site.above(body, Point::new(x, y), lift)
    }

    /// The left side, from `start` of the way along to the tip.
    fn left(&self, body: &Body, start: f64) -> Vec<DVec3> {
        self.side(body, -1.0, start)
    }

    /// The right side, from `start` of the way along to the tip.
    fn right(&self, body: &Body, start: f64) -> Vec<DVec3> {
        self.side(body, 1.0, start)
    }

    fn side(&self, body: &Body, across: f64, start: f64) -> Vec<DVec3> {
        fractions(6)
            .map(|t| self.point(body, across, lerp(start, 1.0, t)))
            .collect()
    }

    /// Draws the free edge, from `start` of the way along, round the tip and back.
    fn draw_edge(&self, assembly: &mut Assembly, body: &Body, start: f64) {
        let mut edge = self.left(body, start);
        edge.extend(self.right(body, start).iter().rev().skip(1));
        assembly.add_surface_line(&assembly.pens.cap, clearance::FLAP_EDGE, edge);
    }

    /// Draws a lengthwise stroke, from `start` of the way along to just short of the tip.
    fn draw_stroke(&self, assembly: &mut Assembly, body: &Body, across: f64, start: f64) {
        let stroke = fractions(4).map(|t| self.point(body, across, lerp(start, 0.95, t)));
        assembly.add_surface_line(&assembly.pens.cap, clearance::FLAP_SHADING, stroke);
    }
}
