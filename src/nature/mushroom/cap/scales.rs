//! Flaps of skin: the scales of a parasol or an inkcap, and the peeling of an old cap.

use super::skin::inky_reach;
use crate::{
    Result,
    geom::{Point, lerp, smoothstep},
    nature::{
        assembly::fractions,
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            clearance,
            flesh::{Flesh, fibres},
            pens::Assembly,
            silhouette::Part::Cap,
            sites::{Rings, Site},
            viewing::{Grain, Viewing},
        },
    },
    random::Rng,
    scene::{DVec3, Shade, Spot, Style},
};

/// The form of a species' scales.
struct ScaleForm {
    /// The distance between scales on a mushroom that fills the Blot's page, in pen widths.
    spacing: f64,
    /// How many times further apart they are along the cap than round it.
    stretch: f64,
    /// The width of one, as a share of the spacing.
    width: f64,
    /// The length of one, as a share of the spacing.
    length: f64,
    /// How far its tip lifts, as a share of the spacing.
    curl: f64,
    /// The size of those at the rim, as a share of those at the centre.
    at_rim: f64,
    /// The tone at its root. Every tip is dark.
    root_tone: f64,
}

/// A parasol's, with no shag: flat and dark, and dwindling toward the rim.
const FLAT: ScaleForm = ScaleForm {
    spacing: 12.0,
    stretch: 1.0,
    width: 0.95,
    length: 0.75,
    curl: 0.1,
    at_rim: 0.5,
    root_tone: 0.95,
};

/// An inkcap's, with full shag: long and white, and curling up to a dark tip.
const SHAGGY: ScaleForm = ScaleForm {
    spacing: 14.0,
    stretch: 1.3,
    width: 0.85,
    length: 1.6,
    curl: 0.45,
    at_rim: 1.1,
    root_tone: 0.0,
};

/// The least distance between scales, in pen widths.
const LEAST_SPACING: f64 = 8.0;
/// The most that a scale's tip lifts, as a share of the cap's length.
const MOST_CURL: f64 = 0.08;
const TIP_TONE: f64 = 0.92;
/// A side of a flap has this many segments.
const SEGMENTS: usize = 6;

impl ScaleForm {
    fn with_shag(shag: f64) -> Self {
        Self {
            spacing: lerp(FLAT.spacing, SHAGGY.spacing, shag),
            stretch: lerp(FLAT.stretch, SHAGGY.stretch, shag),
            width: lerp(FLAT.width, SHAGGY.width, shag),
            length: lerp(FLAT.length, SHAGGY.length, shag),
            // Scales lengthen first, and curl and pale later.
            curl: lerp(FLAT.curl, SHAGGY.curl, shag * shag),
            root_tone: lerp(FLAT.root_tone, SHAGGY.root_tone, shag * shag),
            at_rim: lerp(FLAT.at_rim, SHAGGY.at_rim, shag),
        }
    }

    fn sites(&self, body: &Body, viewing: Viewing, rng: &mut Rng) -> Vec<Site> {
        let look = &body.look;
        let spacing = viewing.size_of(Grain {
            usual: self.spacing,
            least: LEAST_SPACING,
        });
        // Up to an amount of 1 more of the sites are taken, and beyond that there are more sites.
        let spacing = spacing / look.cap_scales.max(1.0).sqrt();

        // Scales keep clear of the dark centre, and of a rim that has turned to ink.
        let pattern = Rings {
            part: Cap,
            span: look.cap_disc + 0.03..=0.95 - 0.7 * inky_reach(body),
            stretch: self.stretch,
            jitter: 0.38,
        };
        pattern.sites(body, |t| spacing * lerp(0.85, 1.05, t), rng)
    }

    /// One scale, a little unlike the others.
    fn flap(&self, body: &Body, site: Site, rng: &mut Rng) -> Flap {
        let size = site.size * lerp(1.0, self.at_rim, site.t * site.t);
        let curl = size * self.curl * rng.range(0.5, 1.4);
        Flap {
            site,
            width: size * self.width * rng.range(0.6, 1.25),
            length: size * self.length * rng.range(0.65, 1.25),
            curl: curl.min(MOST_CURL * body.length(Cap)),
            skew: rng.range(-0.3, 0.3),
        }
    }

    /// The shade of a mesh of scales, whose `v` runs from each one's root to its tip.
    fn shade(&self, viewing: Viewing) -> Shade {
        let root_tone = self.root_tone;
        Shade::new(fibres()).along_v().tone_by(move |spot: &Spot| {
            let tone = lerp(
                root_tone,
                TIP_TONE,
                smoothstep(0.5, 0.95, spot.coordinates[1]),
            );
            Flesh::matt(tone).ink(spot, &viewing)
        })
    }
}

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    if body.look.cap_scales > 0.0 {
        add_scales(assembly, body, viewing)?;
    }
    let mut tongues = MeshBuilder::default();
    add_peeling_skin(assembly, body, &mut tongues);
    // They only hide what is behind them. Their edges are drawn as lines.
    assembly.add_mesh(tongues.mesh()?, Style::blank());
    Ok(())
}

fn add_scales(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    /// A scale that faces the eye less than this is round the back.
    const HIDDEN: f64 = -0.5;

    let rng = &mut body.rng.fork("scales");
    let shag = body.look.cap_shag;
    let form = ScaleForm::with_shag(shag);
    let mut surfaces = MeshBuilder::default();
    let mut coordinates = Vec::new();
    for site in form.sites(body, viewing, rng) {
        // A scale that is left out still takes its draws.
        let flap = form.flap(body, site, rng);
        let normal = site.normal(body);
        if !rng.chance(0.95 * body.look.cap_scales) || viewing.facing(normal) < HIDDEN {
            continue;
        }
        surfaces.add_strip(&flap.left(body, 0.0), &flap.right(body, 0.0));
        for u in [0.0, 1.0] {
            coordinates.extend(fractions(SEGMENTS).map(|v| [u, v]));
        }
        // A shaggy scale melts into the cap at its root, most of all in the light.
        let edge_start = shag * lerp(0.1, 0.45, viewing.lit(normal).max(0.0));
        flap.draw_edge(assembly, body, edge_start);
    }
    let shade = form.shade(viewing).pen(&assembly.pens.cap);
    let mesh = surfaces.mesh()?.with_coordinates(coordinates)?;
    assembly.add_mesh(mesh, Style::blank().shade(shade));
    Ok(())
}

/// Tongues of skin that lift beside the cracks of an old cap.
fn add_peeling_skin(assembly: &mut Assembly, body: &Body, surfaces: &mut MeshBuilder) {
    /// Among more scales than this, a tongue would be lost.
    const MOST_SCALES: f64 = 0.3;
    /// Only a crack deeper than this share of the radius peels.
    const SHALLOWEST_CRACK: f64 = 0.1;
    /// The longest tongue, as a share of the cap's length.
    const LONGEST: f64 = 0.24;

    if body.look.cap_scales >= MOST_SCALES || body.look.cap_zones > 0.0 {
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
        fractions(SEGMENTS)
            .map(|t| self.point(body, across, lerp(start, 1.0, t)))
            .collect()
    }

    /// Draws the free edge, from `start` of the way along, round the tip and back.
    fn draw_edge(&self, assembly: &mut Assembly, body: &Body, start: f64) {
        let mut edge = self.left(body, start);
        edge.extend(self.right(body, start).iter().rev().skip(1));
        assembly.add_surface_line(&assembly.pens.cap, clearance::FLAP_EDGE, edge);
    }
}
