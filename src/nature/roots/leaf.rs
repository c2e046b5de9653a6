//! Leaves on a root's crown, and grass on the ground.

use super::{LIGHT, body::Body, engrave::Piece, ground::Ground};
use crate::{
    Turtle,
    geom::{Lines, Point, Polyline, Rect, Vec2, direction, lerp, smoothstep},
    random::Rng,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Foliage {
    /// Like a dandelion's.
    Toothed,
    /// Like a dock's.
    Broad,
    /// Like an asphodel's.
    Blades,
    /// Like a beech's.
    Oval,
}

/// A stalk of unit length that starts `lean` degrees from upright and droops further as it goes.
fn arch(lean: f64, droop: f64) -> Polyline {
    const STEPS: u32 = 40;
    let mut turtle = Turtle::new();
    turtle.set_heading(90.0 - lean);
    for i in 0..STEPS {
        turtle
            .forward(1.0 / f64::from(STEPS))
            .right(2.0 * droop * f64::from(i) / f64::from(STEPS * STEPS));
    }
    turtle.lines()[0].clone()
}

/// The leaves that spring from `base`, hindmost first. They stay within `sky`.
pub(super) fn rosette(
    base: Point,
    girth: f64,
    sky: Rect,
    foliage: Foliage,
    pen: f64,
    rng: &mut Rng,
) -> Vec<Piece> {
    let roomy = (sky.width() / sky.height()).min(3.0) / 3.0;
    let count = match foliage {
        Foliage::Blades => rng.int(10, 13),
        _ => (lerp(3.0, 7.0, roomy) * rng.range(0.9, 1.15)).round() as i64,
    };
    let mut leaves = Vec::new();
    for i in 0..count {
        let side = 2.0 * (i as f64 + rng.range(0.3, 0.7)) / count as f64 - 1.0;
        let foot = base + Vec2::new(0.5 * girth * side, -0.05 * girth);
        let curl = if foliage == Foliage::Blades {
            rng.range(35.0, 95.0)
        } else {
            rng.range(45.0, 85.0)
        };
        // Now and then an inner leaf bows across its neighbours.
        let way = if side.abs() < 0.45 && rng.chance(0.3) {
            -side.signum()
        } else {
            side.signum()
        };
        let stalk = arch(
            side * lerp(30.0, 62.0, roomy),
            way * curl * lerp(0.55, 1.0, side.abs()),
        );
        let Some(reach) = stalk.bounds() else {
            continue;
        };
        let breadth = match foliage {
            Foliage::Toothed => 0.135,
            Foliage::Broad | Foliage::Oval => 0.15,
            Foliage::Blades => 0.045,
        };
        let length = ((sky.y1 - foot.y) / (reach.y1 + 0.6 * breadth))
            .min((sky.x1 - foot.x) / (reach.x1 + breadth))
            .min((foot.x - sky.x0) / (breadth - reach.x0))
            .min(1.65 * sky.height())
            * rng.range(0.8, 1.0);
        if length > 15.0 * pen {
            let spine = stalk
                .map_points(|p, _| foot + p.to_vec2() * length)
                .spaced(0.8 * pen);
            let depth = side.abs() * 0.4 + (i % 2) as f64 + rng.range(0.0, 0.6);
            leaves.push((
                depth,
                leaf(
                    &spine,
                    breadth * length.min(1.25 * sky.height()),
                    foliage,
                    pen,
                    rng,
                ),
            ));
        }
    }
    leaves.sort_by(|a, b| b.0.total_cmp(&a.0));
    leaves.into_iter().map(|(_, leaf)| leaf).collect()
}

/// A twig with alternate leaves, no taller than `height`, hindmost piece first.
pub(super) fn shoot(foot: Point, lean: f64, height: f64, pen: f64, rng: &mut Rng) -> Vec<Piece> {
    if height < 30.0 * pen {
        return Vec::new();
    }
    let stem = arch(lean, -0.9 * lean)
        .map_points(|p, _| foot + p.to_vec2() * (0.62 * height))
        .spaced(pen);
    let mut pieces = Vec::new();
    let mut side = lean.signum();
    for (t, splay) in [
        (0.38, 52.0),
        (0.6, 55.0),
        (0.8, 42.0),
        (0.97, 30.0),
        (0.98, 14.0),
    ] {
        let lean = 90.0 - stem.heading_at(t) + side * (splay + rng.range(-6.0, 6.0));
        let length = height * lerp(0.66, 0.4, t) * rng.range(0.9, 1.0);
        let spine =
            arch(lean, side * 32.0).map_points(|p, _| stem.point_at(t) + p.to_vec2() * length);
        pieces.push(leaf(
            &spine.spaced(0.8 * pen),
            0.21 * length,
            Foliage::Oval,
            pen,
            rng,
        ));
        side = -side;
    }
    let half_widths: Vec<f64> = stem
        .fractions()
        .map(|(_, t)| (0.024 * height).max(1.3 * pen) * lerp(1.0, 0.5, t))
        .collect();
    let shape = Body::new(&stem, &half_widths, pen).outline();
    pieces.push(Piece {
        outline: shape.clone().into(),
        shape,
        details: Lines::new(),
    });
    pieces
}

fn leaf(spine: &Polyline, breadth: f64, foliage: Foliage, pen: f64, rng: &mut Rng) -> Piece {
    let stalk = (0.16 * breadth).max(1.1 * pen).min(0.6 * breadth);
    let blade = |t: f64| {
        let (from, widest) = match foliage {
            Foliage::Toothed => (0.12, 0.68),
            Foliage::Broad => (0.2, 0.5),
            Foliage::Blades => (-0.5, 0.3),
            Foliage::Oval => (-0.02, 0.4),
        };
        let past = ((t - widest) / (1.0 - widest)).max(0.0);
        lerp(stalk, breadth, smoothstep(from, widest, t)) * (1.0 - past * past.sqrt())
    };
    let mut body = Body::new(
        spine,
        &spine.fractions().map(|(_, t)| blade(t)).collect::<Vec<_>>(),
        pen,
    );
    let (length, teeth, waves) = (spine.length(), rng.range(5.0, 7.0), rng.noise());
    // The share of the plain blade that is left at `t` on one side.
    let margin = |t: f64, side: f64| match foliage {
        Foliage::Toothed => {
            let tooth = (t * teeth + 0.15 * side + 0.3 * waves.at((3.0 * t, side))).rem_euclid(1.0);
            let notch = smoothstep(0.0, 0.16, tooth).min((1.0 - tooth) / 0.84);
            lerp(
                1.0,
                lerp(0.42, 1.2, notch * notch.sqrt()),
                smoothstep(0.12, 0.3, t) * smoothstep(0.84, 0.74, t),
            )
        }
        Foliage::Broad => 1.0 + 0.2 * waves.at((11.0 * t, side)) * smoothstep(0.25, 0.4, t),
        Foliage::Blades | Foliage::Oval => 1.0,
    };
    let at = |body: &Body, t: f64, u: f64| body.section_at(t * length).across(u);
    let edge = |side: f64| {
        let sections = body.sections.iter().enumerate();
        Polyline::new(sections.map(|(i, section)| {
            section.across(side * margin(i as f64 * body.spacing / length, side))
        }))
    };
    (body.right, body.left) = (edge(-1.0), edge(1.0));
    let mut rim = body.outline().points().to_vec();
    if let Some(base) = body.sections.first() {
        // The stalk is rounded where it clasps the root.
        let round = |i: u32| direction(30.0 * f64::from(i));
        rim.extend(
            (1..=6)
                .map(round)
                .map(|way| base.across(way.x) - base.along * (way.y * base.half)),
        );
    }
    let shape = Polyline::from(rim);
    let mut details = Lines::new();
    if !body.sections.is_empty() {
        let shaded = -spine.normal_at(0.55).dot(LIGHT).signum();
        let rib = |u: f64, from: f64, to: f64| {
            (0..=40)
                .map(|i| at(&body, lerp(from, to, f64::from(i) / 40.0), u))
                .collect()
        };
        details.push(rib(0.0, if stalk > 2.0 * pen { 0.03 } else { 0.22 }, 0.94));
        if foliage == Foliage::Blades {
            let count = (breadth / (2.3 * pen)).max(2.0) as usize;
            details.extend(
                (1..count)
                    .map(|k| rib(shaded * k as f64 / count as f64, 0.0, rng.range(0.45, 0.9))),
            );
        } else {
            details.extend((stalk > 3.0 * pen).then(|| rib(0.45 * shaded, 0.0, 0.25)));
            // Veins sweep from the midrib toward the tip. On the shaded half they crowd into a tone.
            for (side, spacing) in [
                (shaded, 3.3 * pen),
                (-shaded, (0.085 * length).max(7.0 * pen)),
            ] {
                for i in 0..(length / spacing) as usize {
                    let t = (i as f64 + 0.5) * spacing / length;
                    if blade(t) < 2.0 * stalk && t < 0.5
                        || (side != shaded && foliage == Foliage::Toothed && breadth < 22.0 * pen)
                    {
                        continue;
                    }
                    let extent = if side == shaded {
                        [0.95, 0.6][i % 2] * rng.range(0.9, 1.1)
                    } else {
                        0.8
                    };
                    let vein = (0..=6).map(|k| {
                        let u = extent * f64::from(k) / 6.0;
                        at(
                            &body,
                            t + blade(t) / length * (0.7 * u + 0.45 * u * u),
                            side * u,
                        )
                    });
                    details.extend(Polyline::new(vein).cut(&shape));
                }
            }
        }
    }
    Piece {
        outline: vec![shape.clone(), body.tail.clone()].into(),
        shape,
        details,
    }
}

/// Tufts along the ground.
pub(super) fn grass(ground: &Ground, area: Rect, pen: f64, rng: &mut Rng) -> Lines {
    let tallest = (0.055 * area.size().min_side()).min(0.8 * (area.y1 - ground.level()));
    let mut blades = Lines::new();
    let mut x = area.x0 + tallest * rng.range(0.6, 1.2);
    while x < area.x1 - 0.7 * tallest {
        let height = tallest * rng.range(0.3, 1.0);
        let count = (height / (3.2 * pen)).clamp(2.0, 9.0) as usize;
        for i in 0..count {
            let side = 2.0 * (i as f64 + rng.range(0.2, 0.8)) / count as f64 - 1.0;
            let foot = ground.at(x + side * count as f64 * 0.9 * pen);
            let length = height * rng.range(0.55, 1.0);
            let blade = arch(26.0 * side, 60.0 * side + rng.range(-20.0, 30.0));
            blades.push(blade.map_points(|p, _| foot + p.to_vec2() * length));
        }
        x += 8.0 * pen + tallest * rng.range(0.1, 1.5) * rng.range(0.5, 1.5);
    }
    blades
}
