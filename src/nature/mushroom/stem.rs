//! The stem, with its markings, skirt and base.

use super::{
    Dress,
    age::decay,
    body::Body,
    cells,
    look::Underside,
    silhouette::Part::{Gills, Stem},
};
use crate::{
    Result,
    geom::{Point, direction, lerp, smoothstep},
    nature::dress::fractions,
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Mesh, Style},
};

/// A sheet of veil round the stem: a skirt, a collar on the bulb, or a volva.
pub(super) struct Frill {
    /// Where it is attached, as a fraction of the stem.
    t: f64,
    /// How far it rises, or hangs if negative, and how far it stands out. In model units.
    rise: f64,
    flare: f64,
    /// The depth of its folds and the raggedness of its edge, from 0 to 1.
    folds: f64,
    ragged: f64,
    noise: Noise,
}

impl Frill {
    /// The point at `angle`, from 0 on the stem to 1 at the free edge.
    pub fn point(&self, body: &Body, angle: f64, out: f64) -> DVec3 {
        let way = direction(angle);
        let fold = self.noise.at(way * 2.6) + 0.4 * self.noise.at(way * 6.0);
        let reach = out
            * (1.0 + 0.16 * fold + self.ragged * self.noise.at_3d([4.0 * way.x, 4.0 * way.y, 5.0]))
                .max(0.1);
        let root = body.profile(Stem, self.t);
        let beside = body
            .profile(Stem, self.t + self.rise * reach / body.length(Stem))
            .x;
        let spread =
            self.flare * lerp(out, out.sqrt(), 0.7) * (1.0 + 0.5 * self.folds * out * fold);
        let upright = body.point_at(
            angle,
            Point::new(beside + spread, root.y + self.rise * reach),
        );
        upright + (body.point(Stem, angle, self.t) - body.point_at(angle, root))
    }
}

/// The skirt, if the veil has broken, and whatever is round the foot and large enough for `pen`.
pub(super) fn frills(body: &Body, pen: f64) -> Vec<Frill> {
    let (look, rng, height) = (&body.look, &mut body.rng.fork("frills"), body.height);
    let mut frills = Vec::new();
    let hangs = (look.skirt_length * height).min(0.6 * body.profile(Stem, look.skirt_height).y)
        * lerp(0.5, 1.0, smoothstep(0.2, 0.55, body.age));
    let under_cap = body.profile(Stem, look.skirt_height).y > body.profile(Gills, 1.0).y;
    if hangs > 0.008 * height && body.age > 0.2 && !under_cap {
        let flare = look.skirt_flare * height * (1.0 - 0.3 * decay(body.age));
        frills.push(Frill {
            t: look.skirt_height,
            rise: -hangs,
            flare,
            folds: 1.0,
            ragged: 0.08,
            noise: rng.noise(),
        });
    }
    let stem = body.length(Stem);
    let widest = fractions(20)
        .map(|t| 0.4 * t)
        .max_by(|a, b| {
            body.profile(Stem, *a)
                .x
                .total_cmp(&body.profile(Stem, *b).x)
        })
        .unwrap_or(0.1);
    let girth = body.profile(Stem, widest).x;
    for i in 0..look.base_collars.round().min(girth / (7.0 * pen)) as usize {
        let t = widest + 0.58 * girth * i as f64 / stem;
        frills.push(Frill {
            t,
            rise: 0.2 * girth,
            flare: 0.1 * girth,
            folds: 0.7,
            ragged: 1.2,
            noise: rng.noise(),
        });
    }
    if look.base_volva > 0.01 {
        frills.push(Frill {
            t: 0.8 * widest,
            rise: look.base_volva * height,
            flare: 0.6 * girth,
            folds: 0.4,
            ragged: 0.45,
            noise: rng.noise(),
        });
    }
    frills
}

pub(super) fn add(dress: &mut Dress, body: &Body) -> Result {
    let (look, ink, pen) = (&body.look, &dress.pens.stem, dress.pen);
    let outline = Style::outline().crease_angle(180.0).pen(ink);
    let fibres = Hatch::along_v().spacing(1.7).tones(
        lerp(0.3, -0.3, look.stem_tone),
        lerp(0.92, 0.65, look.stem_tone),
    );
    // Slanting, since level rings seen from low down would make a square mesh with the fibres.
    let shade = Hatch::slices([-0.75, 0.55, 1.0])
        .spacing(2.6)
        .tones(0.88, 1.05);
    let is_stout = body.profile(Stem, 0.6).x > 8.0 * pen;
    let style = outline.clone().rims(false).heavy(is_stout);
    let style = match (look.stem_net > 0.5, is_stout) {
        (true, _) => style.hatch(shade.spacing(1.8).tones(0.6, 1.0)),
        (false, true) => style.hatch(fibres).hatch(shade),
        (false, false) => style.hatch(fibres.tones(0.5 - look.stem_tone, 1.0)),
    };
    dress.meshes.push((body.mesh(Stem, pen, None)?, style));
    for frill in frills(body, pen) {
        let mesh = Mesh::surface(144, 12, |u, out| frill.point(body, 360.0 * u, out))?;
        dress.meshes.push((
            mesh,
            outline.clone().hatch(
                Hatch::along_v()
                    .spacing(1.8)
                    .tones(if frill.rise < 0.0 { 0.02 } else { 0.6 }, 1.0),
            ),
        ));
    }
    net(dress, body, &mut body.rng.fork("net"));
    bands(dress, body, &mut body.rng.fork("bands"));
    if look.gills_kind != Underside::Ridges {
        creases(dress, body, &mut body.rng.fork("creases"));
    }
    Ok(())
}

/// Tall meshes, finest at the top, that fade toward the foot and in the highlight.
fn net(dress: &mut Dress, body: &Body, rng: &mut Rng) {
    let amount = body.look.stem_net;
    let size = |t: f64| {
        (lerp(0.27, 0.17, t) * body.profile(Stem, 0.6).x).max(lerp(6.0, 4.2, t) * dress.pen)
    };
    let sites = if amount > 0.2 {
        cells::rings(body, Stem, (0.15, 1.0), size, 2.0, 0.2, rng)
    } else {
        Vec::new()
    };
    for site in &sites {
        let normal = body.normal(Stem, site.angle, site.t);
        let strength =
            amount * smoothstep(0.15, 0.55, site.t) * lerp(0.85, 1.6, dress.tone(normal));
        // Each cell draws its sides that run one way, which leaves the rest to its neighbours.
        for (a, b) in site
            .cell(&sites, 2.0, 0.0)
            .segments()
            .filter(|(a, b)| b.y > a.y && normal.y < 0.4)
        {
            if rng.chance(strength) {
                let side = fractions(3)
                    .map(|t| site.place(a.lerp(b, t)))
                    .map(|(angle, t)| body.point(Stem, angle, t));
                dress.mark(&dress.pens.stem, 0.7, side);
            }
        }
    }
}

/// Broken zigzags across the stem, below the skirt.
fn bands(dress: &mut Dress, body: &Body, rng: &mut Rng) {
    let (pen, length, noise) = (dress.pen, body.length(Stem), rng.noise());
    let step = (3.0 * pen).max(0.011 * length) / length;
    for row in 0..((body.look.skirt_height - 0.17) / step) as usize {
        let t = 0.14 + step * row as f64;
        let teeth = (body.profile(Stem, t).x / pen).clamp(5.0, 16.0) as usize * 2;
        let corner = |i: usize| {
            let angle = 360.0 * (i as f64 + 0.4 * rng.unit()) / teeth as f64;
            let dark =
                noise.at((angle / 70.0, 0.6 * row as f64)) < 1.35 * body.look.stem_bands - 1.0;
            dark.then(|| {
                (
                    angle,
                    t + step * (0.5 * (i % 2) as f64 + 0.6 * noise.at((angle / 120.0, 9.0 * t))),
                )
            })
        };
        for run in (0..=teeth)
            .map(corner)
            .collect::<Vec<_>>()
            .split(Option::is_none)
            .filter(|run| run.len() > 1)
        {
            dress.mark(
                &dress.pens.stem,
                1.2,
                run.iter()
                    .flatten()
                    .map(|&(angle, t)| body.above(Stem, angle, t, 0.2 * pen)),
            );
        }
    }
}

/// Stray fibres on any stem, and long wrinkles on an old one.
fn creases(dress: &mut Dress, body: &Body, rng: &mut Rng) {
    let (old, noise) = (decay(body.age), rng.noise());
    let plainness = 1.0 - body.look.stem_net.max(body.look.stem_bands);
    let count = body.profile(Stem, 0.5).x / dress.pen * lerp(0.8, 1.2, old) * plainness;
    for i in 0..count as usize {
        let (angle, from) = (rng.range(70, 290), rng.range(0.08, 0.8));
        let to = from + rng.range(0.04, 0.14) * lerp(1.0, 2.5, old);
        let at = |t: f64| {
            body.point(
                Stem,
                angle + lerp(4.0, 7.0, old) * noise.at((5.0 * t, i)),
                t.min(1.0),
            )
        };
        dress.mark(
            &dress.pens.stem,
            1.8,
            fractions(12).map(|t| at(lerp(from, to, t))),
        );
    }
}
