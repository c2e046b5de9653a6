//! Stems and canes, as tubes.

use super::{Dress, course::Course};
use crate::{
    Result,
    geom::{direction, smoothstep},
    nature::dress::fractions,
    random::Rng,
    scene::{DVec3, Hatch, Line3, Mesh, Style},
};

/// The radii of a branch and of a cane, in model units.
pub(super) const RADIUS: f64 = 0.005;
pub(super) const CANE: f64 = 0.0085;
/// A stem narrows to a point over this length.
const TAPER: f64 = 0.1;
/// A stem whose radius is under this many pen widths is one line.
const THREAD: f64 = 1.25;

/// The first share `progress` of a stem.
pub(super) fn add(
    dress: &mut Dress,
    course: &Course,
    progress: f64,
    radius: f64,
    rng: &mut Rng,
) -> Result {
    let (pen, ink, length, points) = (
        dress.pen,
        &dress.pens.leaf,
        progress * course.length(),
        course.until(progress),
    );
    if length < pen {
        return Ok(());
    }
    if radius < THREAD * pen {
        dress.lines.push(
            Line3::new(points)
                .pen(ink)
                .heavy(radius > 0.9 * pen)
                .keep_clear(0.9),
        );
        return Ok(());
    }
    let radius_at = |distance: f64| radius * ((length - distance) / TAPER).clamp(0.0, 1.0).sqrt();
    dress.meshes.push((
        Mesh::sweep(points, 12, |_, v| radius_at(v * length))?,
        Style::outline()
            .crease_angle(180.0)
            .rims(false)
            .heavy(radius > 3.5 * pen)
            .pen(ink),
    ));

    // Bark: part rings on the shaded side. They are counted from the root, so each keeps its place.
    let mut distance = 0.0;
    while distance < length {
        let (frame, dark) = (
            course.frame(distance / course.length()),
            rng.range(0.2, 0.65),
        );
        let round = fractions(16).map(|u| direction(360.0 * u));
        let round: Vec<_> = round
            .map(|way| frame.across * way.x + frame.along.cross(frame.across) * way.y)
            .collect();
        let is_lit = |normal: &DVec3| dress.tone(*normal) < dark;
        let arcs: Vec<_> = round
            .split(is_lit)
            .filter(|arc| arc.len() > 1 && radius_at(distance) > 1.6 * pen)
            .collect();
        for arc in arcs {
            dress.mark(
                ink,
                1.4,
                arc.iter()
                    .map(|normal| frame.at + *normal * radius_at(distance)),
            );
        }
        distance += pen * rng.range(2.0, 3.8);
    }
    Ok(())
}

/// A bamboo cane with its joints, closed at the ends.
pub(super) fn add_cane(dress: &mut Dress, [foot, top]: [DVec3; 2], rng: &mut Rng) -> Result {
    let (length, ink, radius) = (
        foot.distance(top),
        &dress.pens.pot,
        CANE.max(1.2 * dress.pen),
    );
    let (spacing, phase) = (rng.range(0.11, 0.16), rng.unit());
    let from_joint = |t: f64| ((t * length / spacing + phase).fract() - 0.5).abs() * spacing;
    let swollen = |t: f64| {
        radius * (1.0 - 0.12 * t) * (1.0 + 0.2 * smoothstep(1.6 * CANE, 0.0, from_joint(t)))
    };
    let steps = (length / 0.003) as usize;
    let tube = Mesh::sweep(fractions(steps).map(|t| foot.lerp(top, t)), 16, |_, t| {
        swollen(t)
    })?;
    let rings = Hatch::along_u().spacing(2.4).tones(0.4, 0.9);
    // Its weight parts it from the pale stems and leaves.
    dress.meshes.push((
        tube,
        Style::outline()
            .crease_angle(180.0)
            .hatch(rings)
            .heavy(true)
            .pen(ink),
    ));
    let (one, other) = (top - foot).normalize().any_orthonormal_pair();
    for t in (0..)
        .map(|k| (f64::from(k) + 0.5 - phase) * spacing / length)
        .skip_while(|&t| t < 0.0)
        .take_while(|&t| t < 1.0)
    {
        let ring = fractions(16).map(|u| direction(360.0 * u) * swollen(t));
        dress.mark(
            ink,
            0.1,
            ring.map(|way| foot.lerp(top, t) + one * way.x + other * way.y),
        );
    }
    Ok(())
}
