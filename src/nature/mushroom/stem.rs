//! The stem, with its shading and markings.

use super::{
    body::Body, clearance, look::Underside, pens::Assembly, silhouette::Part::Stem, sites::Rings,
    veil::Veil,
};
use crate::{
    Result,
    drawing::Pen,
    geom::{lerp, smoothstep},
    nature::assembly::fractions,
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Mesh, Style},
};

pub(super) fn add(assembly: &mut Assembly, body: &Body, _: super::viewing::Viewing) -> Result {
    let style = stem_style(body, &assembly.pens.stem, assembly.pen_width);
    assembly.add_mesh(body.mesh(Stem, assembly.pen_width)?, style);
    add_veils(assembly, body)?;
    add_net(assembly, body);
    add_bands(assembly, body);
    // Ridges run down the stem, and are lines enough.
    if body.look.gills_kind != Underside::Ridges {
        add_creases(assembly, body);
    }
    Ok(())
}

/// The stem's radius, clear of the bulb.
fn shaft_radius(body: &Body) -> f64 {
    body.radius_at(Stem, 0.6)
}

fn outline(pen: &Pen) -> Style {
    Style::outline().crease_angle(180.0).pen(pen)
}

fn stem_style(body: &Body, pen: &Pen, pen_width: f64) -> Style {
    /// A stem whose radius is over this many pen widths has a heavy outline and cross-hatching.
    const STOUT: f64 = 8.0;

    let tone = body.look.stem_tone;
    let is_stout = shaft_radius(body) > STOUT * pen_width;
    let outline = outline(pen).rims(false).heavy(is_stout);
    let fibres = Hatch::along_v().spacing(1.7);
    // Slanting, since level rings seen from low down would make a square mesh with the fibres.
    let shade = Hatch::slices([-0.75, 0.55, 1.0]);
    if body.look.stem_net > 0.5 {
        // Fibres would hide the net.
        outline.hatch(shade.spacing(1.8).tones(0.6, 1.0))
    } else if is_stout {
        outline
            .hatch(fibres.tones(lerp(0.3, -0.3, tone), lerp(0.92, 0.65, tone)))
            .hatch(shade.spacing(2.6).tones(0.88, 1.05))
    } else {
        outline.hatch(fibres.tones(0.5 - tone, 1.0))
    }
}

fn add_veils(assembly: &mut Assembly, body: &Body) -> Result {
    for veil in Veil::all(body, assembly.pen_width) {
        let mesh = Mesh::surface(144, 12, |u, out| veil.point(body, 360.0 * u, out))?;
        // A skirt is pleated all round, and the others are shaded only out of the light.
        let lightest = if veil.hangs() { 0.02 } else { 0.6 };
        let pleats = Hatch::along_v().spacing(1.8).tones(lightest, 1.0);
        let style = outline(&assembly.pens.stem).hatch(pleats);
        assembly.add_mesh(mesh, style);
    }
    Ok(())
}

/// A cep's net: tall meshes, finest at the top, that fade toward the foot and in the highlight.
fn add_net(assembly: &mut Assembly, body: &Body) {
    /// A species whose `stem_net` is no more than this has none.
    const FAINTEST: f64 = 0.2;
    /// A mesh whose normal points this far from the eye is round the back.
    const HIDDEN: f64 = 0.4;
    const PATTERN: Rings = Rings {
        part: Stem,
        span: 0.15..=1.0,
        stretch: 2.0,
        jitter: 0.2,
    };

    let amount = body.look.stem_net;
    if amount <= FAINTEST {
        return;
    }
    let rng = &mut body.rng.fork("net");
    let sites = PATTERN.sites(body, |t| net_spacing(body, t, assembly.pen_width), rng);
    for site in &sites {
        let normal = site.normal(body);
        if normal.y >= HIDDEN {
            continue;
        }
        let above_foot = smoothstep(0.15, 0.55, site.t);
        let chance = amount * above_foot * lerp(0.85, 1.6, assembly.tone(normal));
        for (from, to) in site.cell(&sites, PATTERN.stretch, 0.0).segments() {
            // Each cell draws its sides that run upward, which leaves the rest to its neighbours.
            if to.y > from.y && rng.chance(chance) {
                let side = fractions(3).map(|t| site.on_surface(body, from.lerp(to, t)));
                assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_NET, side);
            }
        }
    }
}

/// The width of the net's meshes at the fraction `t` of the stem.
fn net_spacing(body: &Body, t: f64, pen_width: f64) -> f64 {
    let natural = lerp(0.27, 0.17, t) * shaft_radius(body);
    let finest = lerp(6.0, 4.2, t) * pen_width;
    natural.max(finest)
}

/// A parasol's snakeskin: broken zigzags across the stem, below the skirt.
fn add_bands(assembly: &mut Assembly, body: &Body) {
    let rng = &mut body.rng.fork("bands");
    let bands = Bands::new(body, assembly.pen_width, rng);
    for row in 0..bands.rows() {
        let corners = bands.corners(row, rng);
        for run in corners.split(Option::is_none) {
            if run.len() > 1 {
                let zigzag = run.iter().flatten().copied();
                assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_BAND, zigzag);
            }
        }
    }
}

struct Bands<'a> {
    body: &'a Body,
    pen_width: f64,
    /// The distance between rows, as a fraction of the stem.
    step: f64,
    noise: Noise,
}

impl<'a> Bands<'a> {
    /// Where the first row lies, as a fraction of the stem.
    const LOWEST: f64 = 0.14;
    /// The fraction of the stem that stays bare, at the foot and just under the skirt together.
    const BARE: f64 = 0.17;
    /// The distance between rows, as a fraction of the stem.
    const SPACING: f64 = 0.011;
    /// The least that distance may be, in pen widths.
    const LEAST_SPACING: f64 = 3.0;

    fn new(body: &'a Body, pen_width: f64, rng: &mut Rng) -> Self {
        let length = body.length(Stem);
        let spacing = (Self::LEAST_SPACING * pen_width).max(Self::SPACING * length);
        Self {
            body,
            pen_width,
            step: spacing / length,
            noise: rng.noise(),
        }
    }

    fn rows(&self) -> usize {
        ((self.body.look.skirt_height - Self::BARE) / self.step) as usize
    }

    /// The corners of one zigzag right round the stem, with `None` where it is broken.
    fn corners(&self, row: usize, rng: &mut Rng) -> Vec<Option<DVec3>> {
        let t = Self::LOWEST + self.step * row as f64;
        let teeth = (self.body.radius_at(Stem, t) / self.pen_width).clamp(5.0, 16.0) as usize;
        let count = 2 * teeth;
        let mut corners = Vec::new();
        for i in 0..=count {
            let angle = 360.0 * (i as f64 + 0.4 * rng.unit()) / count as f64;
            let is_dark = self.is_dark(angle, row);
            corners.push(is_dark.then(|| self.corner(angle, t, i % 2 == 1)));
        }
        corners
    }

    /// The bands come in patches, which spread as `stem_bands` rises.
    fn is_dark(&self, angle: f64, row: usize) -> bool {
        let patchiness = self.noise.at((angle / 70.0, 0.6 * row as f64));
        patchiness < 1.35 * self.body.look.stem_bands - 1.0
    }

    fn corner(&self, angle: f64, t: f64, is_peak: bool) -> DVec3 {
        let zigzag = if is_peak { 0.5 } else { 0.0 };
        let waver = 0.6 * self.noise.at((angle / 120.0, 9.0 * t));
        let t = t + self.step * (zigzag + waver);
        self.body.above(Stem, angle, t, 0.2 * self.pen_width)
    }
}

/// Stray fibres on any stem, which become more, longer and more crooked wrinkles on an old one.
fn add_creases(assembly: &mut Assembly, body: &Body) {
    let rng = &mut body.rng.fork("creases");
    let noise = rng.noise();
    let decay = body.decay();
    let plainness = 1.0 - body.look.stem_net.max(body.look.stem_bands);
    let count = body.radius_at(Stem, 0.5) / assembly.pen_width * lerp(0.8, 1.2, decay) * plainness;
    let lengthening = lerp(1.0, 2.5, decay);
    let stray_degrees = lerp(4.0, 7.0, decay);

    for i in 0..count as usize {
        // Not at the back, where it would be hidden.
        let angle = rng.range(70, 290);
        let from = rng.range(0.08, 0.8);
        let to = from + rng.range(0.04, 0.14) * lengthening;
        let crease = fractions(12).map(|along| {
            let t = lerp(from, to, along);
            let stray = stray_degrees * noise.at((5.0 * t, i));
            body.point(Stem, angle + stray, t.min(1.0))
        });
        assembly.add_surface_line(&assembly.pens.stem, clearance::STEM_CREASE, crease);
    }
}
