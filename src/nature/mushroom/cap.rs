//! The top of the cap: its tone, stripes and pits.

use super::{
    Dress,
    age::decay,
    body::Body,
    cells::{self, Site},
    look::Strokes,
    silhouette::Part::Cap,
};
use crate::{
    Result,
    geom::{Point, Vec2, lerp, smoothstep},
    nature::dress::{LIGHT, fractions},
    scene::{Hatch, Style},
};

/// The width of a morel's pits as a share of the cap's radius, and how much taller they are than wide.
const PIT: f64 = 0.34;
const PIT_STRETCH: f64 = 1.7;

pub(super) fn add(dress: &mut Dress, body: &Body) -> Result {
    let (look, pen) = (&body.look, dress.pen);
    let size = (PIT * body.radius).max(8.0 * pen);
    let rng = &mut body.rng.fork("pits");
    let taper = |t: f64| size * lerp(0.72, 1.0, smoothstep(0.0, 0.5, t));
    let pits = if look.cap_pits > 0.3 {
        cells::rings(body, Cap, (0.07, 0.99), taper, PIT_STRETCH, 0.3, rng)
    } else {
        Vec::new()
    };
    // A pit is a bowl, so the ridges between them stand out of the silhouette.
    let relief = |angle: f64, t: f64| {
        let near = pits
            .iter()
            .filter(|pit| (pit.t - t).abs() * body.length(Cap) < 2.0 * size);
        let away = near
            .map(|pit| pit.chart(angle, t))
            .map(|p| p.x * p.x + p.y * p.y / (PIT_STRETCH * PIT_STRETCH));
        let bowl = smoothstep(0.4 * size * size, 0.0, away.fold(f64::MAX, f64::min));
        -0.24 * size * look.cap_pits * bowl * smoothstep(1.0, 0.95, t) * smoothstep(0.0, 0.06, t)
    };
    let mesh = body.mesh(Cap, pen, (!pits.is_empty()).then_some(&relief))?;

    // A dark cap starts its strokes nearer the highlight.
    let tones = (
        lerp(0.3, -0.2, look.cap_tone),
        lerp(1.0, 0.25, look.cap_tone),
    );
    let (first, second) = match look.cap_strokes {
        Strokes::Rings => (Hatch::along_u(), Hatch::slices([-1.0, 0.3, 0.7])),
        _ => (Hatch::along_v(), Hatch::slices([0.6, 0.3, 1.0])),
    };
    let outline = Style::outline()
        .crease_angle(180.0)
        .heavy(true)
        .pen(&dress.pens.cap);
    let deep = lerp(0.92, 0.3, look.cap_tone);
    let style = match look.cap_strokes {
        _ if !pits.is_empty() => outline,
        Strokes::Stipple => outline.stipple(lerp(3.2, 1.6, look.cap_tone)),
        _ => outline
            .hatch(first.spacing(1.65).tones(tones.0, tones.1))
            .hatch(second.spacing(2.2).tones(deep, deep + 0.3)),
    };
    dress.meshes.push((mesh, style));

    for pit in &pits {
        draw_pit(dress, body, pit, &pits, relief);
    }
    let ink = look.age_ink * smoothstep(0.25, 0.9, body.age);
    stripes(
        dress,
        body,
        "striae",
        (1.0, 1.0 - look.cap_striae.max(0.3 * ink)),
        lerp(4.6, 1.9, ink),
    );
    stripes(dress, body, "disc", (0.0, look.cap_disc), 1.7);
    for &(angle, depth) in &body.cracks {
        // A split goes on as a line.
        let run = |t: f64| {
            body.point(
                Cap,
                angle + 1.2 * (7.0 * t).fract() * t,
                1.0 - 0.5 * depth * decay(body.age) * t,
            )
        };
        dress.mark(&dress.pens.cap, 1.0, fractions(8).map(run));
    }
    Ok(())
}

/// Radial strokes from one fraction of the radius toward another, `spacing` pen widths apart at most.
fn stripes(dress: &mut Dress, body: &Body, name: &str, (from, to): (f64, f64), spacing: f64) {
    let (rng, length) = (
        &mut body.rng.fork(name),
        (to - from).abs() * body.length(Cap) / dress.pen,
    );
    let girth = std::f64::consts::TAU * body.profile(Cap, from.max(to)).x;
    let count = if length < 3.0 {
        0
    } else {
        (girth / (spacing * dress.pen)) as usize
    };
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_key(|i| std::cmp::Reverse(i.trailing_zeros()));
    for i in order {
        let angle = 360.0 * (i as f64 + rng.range(-0.12, 0.12)) / count as f64;
        let end = lerp(
            from,
            to,
            rng.range(0.8, 1.1) * if i % 2 == 0 { 1.0 } else { 0.68 },
        )
        .clamp(0.0, 1.0);
        dress.mark(
            &dress.pens.cap,
            1.6,
            fractions(24).map(|t| body.point(Cap, angle, lerp(from.max(0.02), end, t))),
        );
    }
}

/// The lip of a pit, and strokes in the part of it that its own wall shades.
fn draw_pit(
    dress: &mut Dress,
    body: &Body,
    pit: &Site,
    pits: &[Site],
    relief: impl Fn(f64, f64) -> f64,
) {
    let pen = dress.pen;
    let cell = pit.cell(
        pits,
        PIT_STRETCH,
        lerp(
            0.3 * pit.size,
            (0.07 * pit.size).max(1.1 * pen),
            body.look.cap_pits,
        ),
    );
    let normal = body.normal(Cap, pit.angle, pit.t);
    if cell.length() < 8.0 * pen || normal.y > 0.45 {
        return;
    }
    let inside = cell.map_points(|p, _| {
        (
            p.x,
            p.y.clamp(pit.chart(0.0, 0.02).y, pit.chart(0.0, 0.975).y),
        )
    });
    let lip = inside
        .spaced(0.3 * pit.size)
        .rounded(2)
        .subdivided(1.5 * pen);
    let on_cap = |p: &Point| {
        let (angle, t) = pit.place(*p);
        body.above(Cap, angle, t, relief(angle, t) + 0.4 * pen)
    };
    dress.mark(&dress.pens.cap, 0.9, lip.points().iter().map(on_cap));
    let lit = lip.translate(
        Vec2::new(-LIGHT.x, 1.2 * LIGHT.z) * pit.size * lerp(0.42, 1.3, dress.tone(normal)),
    );
    for stroke in lip.hatch(118, 1.9 * pen).unwrap_or_default().cover(&lit) {
        dress.mark(
            &dress.pens.cap,
            1.2,
            stroke.subdivided(1.5 * pen).points().iter().map(on_cap),
        );
    }
}
