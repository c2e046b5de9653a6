//! What stands off the cap: warts, scales, peeling skin and drops of ink.

use super::{
    Dress,
    age::decay,
    body::Body,
    cells::{self, Site},
    hull::hull,
    silhouette::Part::Cap,
};
use crate::{
    Result,
    geom::{Point, direction, lerp, smoothstep},
    nature::dress::{Heap, fractions},
    random::Rng,
    scene::{DVec3, Style},
};

/// As a share of the cap's length from apex to rim.
const LONGEST_DROP: f64 = 0.2;

/// How far anything here may stand off the cap or hang below it, in model units.
pub(super) fn reach(body: &Body) -> f64 {
    let look = &body.look;
    let bare = look.cap_warts + look.cap_scales + decay(body.age) == 0.0;
    body.length(Cap)
        * if look.age_ink > 0.0 {
            LONGEST_DROP
        } else {
            0.1 * f64::from(!bare)
        }
}

pub(super) fn add(dress: &mut Dress, body: &Body) -> Result {
    let mut flaps = Heap::default();
    scales(dress, body, &mut flaps, &mut body.rng.fork("scales"));
    peel(dress, body, &mut flaps, &mut body.rng.fork("peel"));
    drops(dress, body, &mut body.rng.fork("drops"));
    let warts = warts(body, dress.pen, &mut body.rng.fork("warts")).mesh()?;
    dress.meshes.push((flaps.mesh()?, Style::blank()));
    dress.meshes.push((
        warts,
        Style::outline()
            .crease_angle(0.0)
            .creases(false)
            .pen(&dress.pens.cap),
    ));
    Ok(())
}

/// Each is the convex hull of ten points round a spot on the cap.
fn warts(body: &Body, pen: f64, rng: &mut Rng) -> Heap {
    let (amount, mut heap) = (body.look.cap_warts, Heap::default());
    let spacing = (0.2 * body.length(Cap)).max(9.0 * pen) / amount.max(1.0).sqrt();
    let size = |t: f64| spacing * lerp(1.0, 0.8, t);
    for site in cells::rings(body, Cap, (0.03, 0.93), size, 1.0, 0.22, rng) {
        let radius = (site.size * rng.range(0.15, 0.31)).min(0.09 * body.length(Cap));
        let turn = rng.range(0, 360);
        let corner = |i: u32| {
            let (count, out, up) = if i < 7 {
                (7, rng.range(0.8, 1.15), rng.range(0.1, 0.2))
            } else {
                (3, rng.range(0.3, 0.6), rng.range(0.5, 0.75))
            };
            let (angle, t) = site.place(
                (direction(turn + 360.0 * f64::from(i) / f64::from(count)) * out * radius)
                    .to_point(),
            );
            body.above(Cap, angle, t, up * radius)
        };
        let points: Vec<DVec3> = (0..10).map(corner).collect();
        // Rain washes them off an old cap.
        if rng.chance(amount * (0.95 - 0.3 * decay(body.age))) {
            heap.add(&points, hull(&points));
        }
    }
    heap
}

/// A tongue of skin that is attached on the apex's side, and curls up toward its tip.
struct Flap {
    site: Site,
    width: f64,
    length: f64,
    curl: f64,
    skew: f64,
}

impl Flap {
    /// `across` is from -1 to 1, and `along` from 0 at the root to 1 at the tip.
    fn point(&self, body: &Body, across: f64, along: f64) -> DVec3 {
        let x = self.width * (0.5 * across * (1.0 - along * along) + self.skew * along * along);
        let (angle, t) = self.site.place(Point::new(x, self.length * (along - 0.5)));
        body.above(
            Cap,
            angle,
            t,
            self.curl * (0.1 + 0.9 * along * along * along),
        )
    }

    /// Adds the surface and its free edge, which starts `from` of the way along.
    fn add(&self, dress: &mut Dress, body: &Body, heap: &mut Heap, from: f64) {
        let side = |across: f64, from: f64| {
            fractions(6)
                .map(|t| self.point(body, across, lerp(from, 1.0, t)))
                .collect::<Vec<_>>()
        };
        heap.add_strip(&side(-1.0, 0.0), &side(1.0, 0.0));
        dress.mark(
            &dress.pens.cap,
            0.9,
            side(-1.0, from)
                .into_iter()
                .chain(side(1.0, from).into_iter().rev().skip(1)),
        );
    }
}

/// Flat dark scales, or with more `shag`, long pale ones that curl up to a dark tip.
fn scales(dress: &mut Dress, body: &Body, heap: &mut Heap, rng: &mut Rng) {
    let (look, pen, length) = (&body.look, dress.pen, body.length(Cap));
    let spacing = (lerp(0.15, 0.095, look.cap_shag) * length).max(6.5 * pen)
        / look.cap_scales.max(1.0).sqrt();
    let span = (
        look.cap_disc + 0.05,
        0.96 - 0.15 * look.age_ink * smoothstep(0.3, 0.9, body.age),
    );
    for site in cells::rings(
        body,
        Cap,
        span,
        |t| spacing * lerp(0.8, 1.05, t),
        lerp(0.9, 1.25, look.cap_shag),
        0.3,
        rng,
    ) {
        let size = site.size * rng.range(0.7, 1.15);
        let flap = Flap {
            site,
            width: size * lerp(0.62, 0.8, look.cap_shag),
            length: size * lerp(0.5, 1.4, look.cap_shag),
            curl: (size * lerp(0.04, 0.5, look.cap_shag * look.cap_shag) * rng.range(0.6, 1.3))
                .min(0.08 * length),
            skew: rng.range(-0.25, 0.25),
        };
        let shade = dress.tone(body.normal(Cap, site.angle, site.t));
        if !rng.chance(1.2 * look.cap_scales) {
            continue;
        }
        flap.add(
            dress,
            body,
            heap,
            lerp(0.0, 0.4 - 0.3 * shade, look.cap_shag),
        );
        let strokes = (flap.width / (lerp(1.05, 2.6, look.cap_shag) * pen)) as usize;
        for i in 1..strokes {
            let from = look.cap_shag * rng.range(0.1, 0.6);
            let across = 2.0 * i as f64 / strokes as f64 - 1.0;
            dress.mark(
                &dress.pens.cap,
                1.0,
                fractions(4).map(|t| flap.point(body, across, lerp(from, 0.95, t))),
            );
        }
    }
}

/// Tongues of skin that lift beside the cracks of an old cap.
fn peel(dress: &mut Dress, body: &Body, heap: &mut Heap, rng: &mut Rng) {
    let length = body.length(Cap);
    for &(angle, depth) in body
        .cracks
        .iter()
        .filter(|(_, depth)| *depth > 0.1 && body.look.cap_scales < 0.3)
    {
        let size = (depth * length).min(0.24 * length);
        let site = Site::new(
            body,
            Cap,
            angle + rng.sign() * rng.range(11, 15),
            1.0 - 0.6 * size / length,
            size,
        );
        Flap {
            site,
            width: 0.6 * size,
            length: size,
            curl: 0.3 * size,
            skew: rng.range(-0.3, 0.3),
        }
        .add(dress, body, heap, 0.0);
    }
}

/// Threads of ink that hang from the rim, each ending in a bead.
fn drops(dress: &mut Dress, body: &Body, rng: &mut Rng) {
    let (amount, pen) = (
        body.look.age_ink * smoothstep(0.55, 0.85, body.age),
        dress.pen,
    );
    for _ in 0..(14.0 * amount) as usize {
        let top = body.point(Cap, rng.range(60, 300), 1.0);
        let fall = (0.85 * LONGEST_DROP * body.length(Cap) * rng.range(0.2, 1.0))
            .min(0.6 * (top.z - body.foot.z));
        let bead = |t: f64| {
            let way = direction(90.0 + 360.0 * t);
            DVec3::new(
                0.9 * pen * way.x * (1.0 - 0.5 * way.y),
                0.0,
                1.7 * pen * way.y - fall,
            )
        };
        if fall > 4.0 * pen {
            dress.mark(
                &dress.pens.gills,
                0.9,
                [top]
                    .into_iter()
                    .chain(fractions(10).map(|t| top + bead(t))),
            );
        }
    }
}
