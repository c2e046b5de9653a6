//! A morel's honeycomb: deep dark pits between pale ridges.
//!
//! The pits are the Voronoi cells of staggered sites. Noise bends the whole pattern on the cap, so
//! the ridges wind.

use crate::{
    Result,
    geom::{Point, Polyline, direction, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        clearance,
        flesh::{Flesh, fibres},
        pens::Assembly,
        silhouette::Part::Cap,
        sites::{Honeycomb, Rings, Site},
        viewing::{Grain, Viewing},
    },
    random::Noise,
    scene::{DVec3, Mesh, Shade, Spot, Style},
};

/// A species whose `cap_pits` is no more than this has none.
const FAINTEST: f64 = 0.3;
/// The width of a pit, from ridge to ridge.
const WIDTH: Grain = Grain {
    usual: 16.0,
    least: 9.0,
};
/// The width of the pits at the apex, as a share of the others'.
const APEX_WIDTH: f64 = 0.72;
/// How many times taller a pit is than it is wide.
const STRETCH: f64 = 1.8;
/// The depth of a pit, as a share of its width.
const DEPTH: f64 = 0.36;
/// How far the ridges wind to each side, as a share of a pit's width.
const WINDING: f64 = 0.4;
/// The tone of a pit's wall where the light falls square on it, and in its shadow.
const PIT_TONES: [f64; 2] = [0.68, 0.97];

const PATTERN: Rings = Rings {
    part: Cap,
    span: 0.04..=0.99,
    stretch: STRETCH,
    jitter: 0.4,
};

/// The pits of one cap. Lengths are in model units.
pub(super) struct Pits {
    honeycomb: Honeycomb,
    width: f64,
    /// The species' `cap_pits`.
    amount: f64,
    /// The flesh of the ridges.
    ridges: Flesh,
    winding: Noise,
    viewing: Viewing,
}

impl Pits {
    /// The pits of `body`, if its species has any.
    pub fn of(body: &Body, viewing: Viewing) -> Option<Self> {
        let look = &body.look;
        if look.cap_pits <= FAINTEST {
            return None;
        }
        let rng = &mut body.rng.fork("pits");
        let width = viewing.size_of(WIDTH);
        Some(Self {
            winding: rng.noise(),
            honeycomb: PATTERN.honeycomb(body, |t| width * narrowing(t), rng),
            width,
            amount: look.cap_pits,
            ridges: Flesh::matt(look.cap_tone),
            viewing,
        })
    }

    /// Adds the pitted cap, with this `outline`.
    pub fn add(self, assembly: &mut Assembly, body: &Body, outline: Style) -> Result {
        /// The pits need a row or a column of the mesh this often, as a share of their width.
        const FACET: f64 = 0.14;

        let facet = FACET * self.width;
        let columns = (body.girth(Cap, 0.8) / facet).clamp(60.0, 400.0) as usize;
        let rows = (body.length(Cap) / facet).clamp(24.0, 240.0) as usize;
        let mesh = Mesh::surface(columns, rows, |u, t| self.point(body, 360.0 * u, t))?;
        self.draw_lips(assembly, body);

        let shade = Shade::new(fibres()).along_v().pen(&assembly.pens.cap);
        let shade = shade.tone_by(move |spot: &Spot| self.ink(spot));
        assembly.add_mesh(mesh, outline.heavy(false).shade(shade));
        Ok(())
    }

    /// Where a place of the straight pattern lies on the pitted cap.
    fn point(&self, body: &Body, angle: f64, t: f64) -> DVec3 {
        // The rim stays whole to meet the underside, and the apex to meet itself.
        let freedom = smoothstep(1.0, 0.96, t) * smoothstep(0.0, 0.06, t);
        let bowl = smoothstep(0.0, 0.4 * self.width, self.inside_pit(angle, t));
        let depth = DEPTH * self.width * self.amount * bowl * freedom;

        let round = direction(angle) * (0.6 * body.radius / self.width);
        let along = 0.7 * t * body.length(Cap) / self.width;
        let aside = WINDING * self.width * self.winding.at_3d([round.x, round.y, along]);
        let turn = (aside / body.radius).to_degrees() * freedom;
        body.above(Cap, angle + turn, t, -depth)
    }

    /// How far a place is inside the lip of its pit, were the pits round. Negative on a ridge.
    fn inside_pit(&self, angle: f64, t: f64) -> f64 {
        let nearest = self.honeycomb.nearest_distances(angle, t, STRETCH);
        let [own, second, third] = nearest.map(|distance| distance.min(2.0 * self.width));
        // A ridge thickens where three meet, which rounds the corners of the pits.
        let corner = 0.07 * self.width * smoothstep(0.3 * self.width, 0.0, third - second);
        0.5 * (second - own) - corner - self.half_ridge()
    }

    /// Half the width of a ridge. Deeper pits have thinner ones.
    fn half_ridge(&self) -> f64 {
        let thickest = 0.3 * self.width;
        let thinnest = (0.06 * self.width).max(self.viewing.pen_width);
        lerp(thickest, thinnest, self.amount)
    }

    fn ink(&self, spot: &Spot) -> f64 {
        let [u, t] = spot.coordinates;
        if self.inside_pit(360.0 * u, t) < 0.0 {
            // Less than its full shade, so that the net still shows on the dark side.
            return 0.6 * self.ridges.ink(spot, &self.viewing);
        }
        let tone = lerp(
            PIT_TONES[0],
            PIT_TONES[1],
            smoothstep(0.1, 0.42, spot.shade),
        );
        tone * smoothstep(0.0, 0.8, self.amount)
    }

    /// Draws the lip of each pit that can be seen.
    fn draw_lips(&self, assembly: &mut Assembly, body: &Body) {
        /// A lip shorter than this many pen widths would be a blot.
        const SHORTEST: f64 = 8.0;

        let pen_width = self.viewing.pen_width;
        for pit in self.honeycomb.sites() {
            if self.viewing.facing(pit.normal(body)) < 0.0 {
                continue;
            }
            let neighbours = self.honeycomb.near(pit.angle, pit.t);
            let cell = pit.cell(neighbours, STRETCH, self.half_ridge() + 0.3 * pen_width);
            if cell.length() < SHORTEST * pen_width {
                continue;
            }
            let lip = lip(pit, &cell).subdivided(2.0 * pen_width);
            let points = lip.points().iter().map(|&p| {
                let (angle, t) = pit.place(p);
                self.point(body, angle, t)
            });
            assembly.add_surface_line(&assembly.pens.cap, clearance::PIT_LIP, points);
        }
    }
}

/// The width of the pits at `t`, as a share of the full width.
fn narrowing(t: f64) -> f64 {
    lerp(APEX_WIDTH, 1.0, smoothstep(0.0, 0.5, t))
}

/// A pit's cell, kept between the apex and the rim, with its corners rounded.
fn lip(pit: &Site, cell: &Polyline) -> Polyline {
    let apex = pit.chart(0.0, 0.02).y;
    let rim = pit.chart(0.0, 0.99).y;
    let inside = cell.map_points(|p, _| Point::new(p.x, p.y.clamp(apex, rim)));
    inside.spaced(0.3 * pit.size).rounded(2)
}
