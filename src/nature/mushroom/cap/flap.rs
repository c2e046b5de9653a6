//! A tongue of skin that is attached on the apex's side, and curls up toward its tip.

use super::skin::inky_reach;
use crate::{
    Result,
    geom::{Point, lerp},
    nature::{
        assembly::fractions,
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            silhouette::Part::Cap,
            sites::{Rings, Site},
            viewing::{Grain, Viewing},
        },
    },
    random::Rng,
    scene::{DVec3, Mesh},
};

/// A side of a flap has this many segments.
const SEGMENTS: usize = 7;
/// The most that a tip lifts, as a share of the cap's length.
const MOST_CURL: f64 = 0.08;

/// Lengths are in model units.
#[derive(Clone, Copy)]
pub(super) struct Flap<'a> {
    pub body: &'a Body,
    pub site: Site,
    /// The way that it lifts.
    pub normal: DVec3,
    /// The middle of its root, on the site's chart.
    pub root: Point,
    pub width: f64,
    pub length: f64,
    /// How far the tip lifts.
    pub curl: f64,
    /// How far the tip lies to one side.
    pub sweep: f64,
    /// The share of its length by which the tip turns back toward the root.
    pub hook: f64,
    /// From 0 for a pointed tip, to 1 for a round one.
    pub bluntness: f64,
}

impl<'a> Flap<'a> {
    /// A flat, straight, pointed one that is centred on `site`.
    pub fn new(body: &'a Body, site: Site, width: f64, length: f64) -> Self {
        Self {
            body,
            site,
            normal: site.normal(body),
            root: Point::new(0.0, -0.5 * length),
            width,
            length,
            curl: 0.0,
            sweep: 0.0,
            hook: 0.0,
            bluntness: 0.0,
        }
    }

    /// `across` is from -1 to 1, and `along` from 0 at the root to 1 at the tip.
    pub fn point(&self, across: f64, along: f64) -> DVec3 {
        let square = along * along;
        let cube = square * along;
        let taper = lerp(1.0 - square, (1.0 - cube).max(0.0).sqrt(), self.bluntness);
        let x = 0.5 * self.width * across * taper + self.sweep * cube;
        let y = self.length * (along - self.hook * square * cube);
        let (angle, t) = self.site.place(self.root + (x, y));
        let curl = self.curl.min(MOST_CURL * self.body.length(Cap));
        self.body.point(Cap, angle, t) + self.normal * curl * lerp(0.1, 1.0, cube)
    }

    /// The line at `across`, from `start` of the way along to the tip.
    pub fn line(&self, across: f64, start: f64) -> Vec<DVec3> {
        let places = fractions(SEGMENTS).map(|t| lerp(start, 1.0, t));
        places.map(|along| self.point(across, along)).collect()
    }

    /// The free edge, from the first of `starts` on one side, round the tip, to the second.
    pub fn edge(&self, starts: [f64; 2]) -> Vec<DVec3> {
        let mut edge = self.line(-1.0, starts[0]);
        edge.extend(self.line(1.0, starts[1]).iter().rev().skip(1));
        edge
    }
}

/// One mesh of all the `flaps`, whose second coordinate runs from root to tip.
pub(super) fn mesh(flaps: &[Flap]) -> Result<Mesh> {
    let mut surfaces = MeshBuilder::default();
    let mut coordinates = Vec::new();
    for flap in flaps {
        surfaces.add_strip(&flap.line(-1.0, 0.0), &flap.line(1.0, 0.0));
        for u in [0.0, 1.0] {
            coordinates.extend(fractions(SEGMENTS).map(|v| [u, v]));
        }
    }
    surfaces.mesh()?.with_coordinates(coordinates)
}

/// How scales or tufts are laid out on a cap.
pub(super) struct Tiling {
    pub spacing: Grain,
    /// How many times further apart they are along the cap than round it.
    pub stretch: f64,
    /// The spacing at the apex and at the rim, as shares of the usual.
    pub grading: [f64; 2],
}

impl Tiling {
    /// The places that are taken, but for those round the back.
    pub fn sites(&self, body: &Body, viewing: Viewing, rng: &mut Rng) -> Vec<Site> {
        /// A place that faces the eye less than this is round the back.
        const HIDDEN: f64 = -0.4;

        let look = &body.look;
        // Up to an amount of 1 more of the sites are taken, and beyond that there are more sites.
        let spacing = viewing.size_of(self.spacing) / look.cap_scales.max(1.0).sqrt();
        // They keep clear of the dark centre, and of a rim that has turned to ink.
        let rings = Rings {
            part: Cap,
            span: look.cap_disc + 0.03..=0.95 - 0.75 * inky_reach(body),
            stretch: self.stretch,
            jitter: 0.36,
        };
        let [at_apex, at_rim] = self.grading;
        let mut sites = rings.sites(body, |t| spacing * lerp(at_apex, at_rim, t), rng);
        sites.retain(|site| {
            rng.chance(0.95 * look.cap_scales) && viewing.facing(site.normal(body)) > HIDDEN
        });
        sites
    }
}
