//! The tuft of ground that a group stands on.

use super::{Dress, group::Group, silhouette::Part};
use crate::{
    Result,
    geom::{Point, Rect, Vec2, direction},
    nature::{
        dress::Heap,
        litter::{crumb, pebble, shadow_style, stone_style, tuft},
    },
    random::Rng,
    scene::{DVec3, Mesh, Style},
};

/// The ground rises away from the eye, so that some of it shows from low down.
const SLOPE: f64 = 0.16;

pub(super) fn height(y: f64) -> f64 {
    SLOPE * y
}

fn on_ground(p: Point) -> DVec3 {
    DVec3::new(p.x, p.y, height(p.y))
}

/// The plan of the tuft: an oval within this.
pub(super) fn extent(group: &Group) -> Rect {
    let feet = group
        .plans
        .iter()
        .map(|plan| Rect {
            y0: plan.y0 - 0.13,
            y1: plan.y1 + 0.24,
            ..*plan
        })
        .reduce(|a, b| a.union(b))
        .unwrap_or_default();
    let middle = group.elevation.center().x;
    let half = (0.5 * group.elevation.width()).max(0.3);
    Rect {
        x0: middle - half,
        x1: middle + half.max(0.42),
        ..feet
    }
}

pub(super) fn add(
    dress: &mut Dress,
    group: &Group,
    extent: Rect,
    amount: f64,
    rng: &Rng,
) -> Result {
    let (ink, pen, edge) = (&dress.pens.ground, dress.pen, rng.fork("edge").noise());
    let at = |way: Vec2| {
        extent.center() + Vec2::new(0.5 * way.x * extent.width(), 0.5 * way.y * extent.height())
    };
    let rim = |u: f64, out: f64| {
        // Squarer than an ellipse, to reach under those that stand at a corner.
        let way = direction(360.0 * u);
        let squarer = 1.0
            / (way.x * way.x * way.x * way.x + way.y * way.y * way.y * way.y)
                .sqrt()
                .sqrt();
        at(way * squarer * out * (0.9 + 0.2 * edge.fbm(way * 7.0, 2) * way.x.abs()))
    };
    let style = shadow_style(ink, dress.negative);
    dress.meshes.push((
        Mesh::surface(360, 1, |u, out| on_ground(rim(u, out)))?,
        style,
    ));

    let feet: Vec<_> = group
        .bodies
        .iter()
        .map(|body| {
            (
                Point::new(body.foot.x, body.foot.y),
                body.profile(Part::Stem, 0.14).x,
            )
        })
        .collect();
    let is_free = |p: Point, radius: f64| {
        feet.iter()
            .all(|&(foot, girth)| foot.distance(p) > girth + radius)
            && !group.plans.iter().any(|plan| plan.contains(p))
    };
    let (draws, mut pebbles) = (&mut rng.fork("pebbles"), Vec::<Point>::new());
    for _ in 0..(amount * 7.0 * extent.width()) as usize {
        let (p, radius) = (
            rim(draws.range(0.48, 1.02), draws.range(0.55, 1.0)),
            (0.04 * draws.range(0.3, 1)).max(2.5 * pen),
        );
        if is_free(p, 1.5 * radius) && pebbles.iter().all(|other| (other.x - p.x).abs() > 0.09) {
            pebbles.push(p);

            dress
                .meshes
                .push((pebble(on_ground(p), radius, draws)?, stone_style(ink)));
        }
    }

    let (draws, mut blades) = (&mut rng.fork("grass"), Heap::default());
    let beside_feet = feet.iter().flat_map(|&(foot, girth)| {
        [215, 325].map(|degrees| foot + direction(degrees) * (girth + 0.03))
    });
    let mut tufts: Vec<(Point, f64)> = beside_feet.map(|p| (p, draws.range(0.04, 0.09))).collect();
    for _ in 0..(amount * 11.0 * extent.width()) as usize {
        let u = draws.range(-0.12, 0.62);
        let (p, tallest) = (
            rim(u, draws.range(0.45, 0.9)),
            draws.range(0.09, if (0.0..0.5).contains(&u) { 0.32 } else { 0.15 }),
        );
        // Behind a stem, blades would read as part of it.
        if feet
            .iter()
            .all(|&(foot, girth)| (foot.x - p.x).abs() > girth + 0.3 * tallest)
        {
            tufts.push((p, tallest));
        }
    }
    for (p, tallest) in tufts.into_iter().filter(|&(p, _)| is_free(p, 0.01)) {
        let count = (tallest / (9.0 * pen)).clamp(2.0, 5.0) as usize;
        tuft(dress, &mut blades, ink, on_ground(p), tallest, count, draws);
    }
    dress.meshes.push((blades.mesh()?, Style::blank()));

    let draws = &mut rng.fork("soil");
    for i in 0..(amount * extent.area() / (210.0 * pen * pen)) as usize {
        let p = rim(draws.unit(), draws.unit() * draws.unit().sqrt().sqrt());
        crumb(dress, ink, on_ground(p), i, draws);
    }
    Ok(())
}
