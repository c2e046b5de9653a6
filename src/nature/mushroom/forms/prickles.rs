//! Small pale cones: the spines on a puffball, and the teeth under a hedgehog.
//!
//! They have no shading, so they are left as bare paper on whatever they grow from.

use super::skin::{Place, Skin};
use crate::{
    Result,
    drawing::Pen,
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::{fractions, smooth_outline},
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            clearance,
            pens::Assembly,
            silhouette::Part,
            viewing::{Grain, Viewing},
        },
    },
    scene::DVec3,
};

const SPINE_SPACING: Grain = Grain {
    usual: 9.5,
    least: 8.0,
};
const TOOTH_SPACING: Grain = Grain {
    usual: 7.5,
    least: 6.5,
};
/// These three are shares of the spacing.
const SPINE_LENGTH: f64 = 0.45;
const SPINE_RADIUS: f64 = 0.24;
const TOOTH_RADIUS: f64 = 0.26;
/// A cone on a surface that faces the eye less than this is round the back, and is left out.
const HIDDEN: f64 = -0.2;
/// One that faces it more than this has no outline of its own, and needs a line at its foot.
const HEAD_ON: f64 = 0.72;

/// The most that a spine stands off the surface, in model units.
pub(super) fn longest_spine(body: &Body) -> f64 {
    let amount = body.look.cap_spines;
    let size = body.radius.min(body.height);
    0.11 * size * amount.sqrt().max(amount)
}

/// The most that a tooth hangs, in model units.
pub(super) fn longest_tooth(body: &Body) -> f64 {
    body.look.gills_teeth * body.radius.min(body.height)
}

/// Spines stand on the cap, or all over a sac, where they dwindle toward the foot.
pub(super) fn add_spines(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    /// The share of the spines that an old mushroom has shed.
    const SHED: f64 = 0.45;

    let amount = body.look.cap_spines;
    if amount == 0.0 {
        return Ok(());
    }
    let has_cap = body.look.has_cap();
    let skin = Skin::new(body, if has_cap { &[Part::Cap] } else { &Part::ALL });
    let spacing = viewing.size_of(SPINE_SPACING);
    let rng = &mut body.rng.fork("spines");

    let mut cones = Cones::default();
    for place in skin.scatter(spacing, rng) {
        let size = spine_size(body, place) * rng.range(0.7, 1.1);
        let is_present = rng.chance(amount.min(1.0) * (1.0 - SHED * body.decay()));
        let normal = skin.normal(place);
        if !is_present || size < 0.4 || viewing.facing(normal) < HIDDEN {
            continue;
        }
        let length = (SPINE_LENGTH * spacing * size * amount.max(1.0)).min(longest_spine(body));
        let radius = SPINE_RADIUS * spacing * size;
        let root = skin.point(place);
        cones.add(root, normal * length, radius);
        if viewing.facing(normal) > HEAD_ON {
            let foot = shaded_foot(normal, viewing).map(|way| root + way * radius);
            assembly.add_surface_line(&assembly.pens.cap, clearance::SPINE_FOOT, foot);
        }
    }
    cones.add_to(assembly, &assembly.pens.cap)
}

/// Unit vectors round the foot of a spine, on the side away from the light.
fn shaded_foot(normal: DVec3, viewing: Viewing) -> impl Iterator<Item = DVec3> {
    /// In degrees, to each side.
    const ARC: f64 = 95.0;

    // The light is taken as it lies on the page, so that all the arcs open one way.
    let on_page = viewing
        .toward_light
        .reject_from_normalized(viewing.toward_eye);
    let away = -on_page.reject_from_normalized(normal).normalize_or_zero();
    fractions(5).map(move |share| {
        let way = direction(lerp(-ARC, ARC, share));
        away * way.x + normal.cross(away) * way.y
    })
}

/// The size of a spine at `place`, as a share of the largest.
fn spine_size(body: &Body, place: Place) -> f64 {
    if body.look.has_cap() {
        return lerp(0.6, 1.0, smoothstep(0.0, 0.5, place.along));
    }
    let clear_of_pore = place.along < 1.0 - 0.3 * body.look.cap_pore;
    if clear_of_pore {
        smoothstep(0.15, 0.7, place.along)
    } else {
        0.0
    }
}

/// Teeth hang from the underside, longest halfway to the rim.
pub(super) fn add_teeth(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let longest = longest_tooth(body) * lerp(0.4, 1.0, smoothstep(0.0, 0.5, body.age));
    if longest < 2.0 * viewing.pen_width || !body.look.has_cap() {
        return Ok(());
    }
    let skin = Skin::new(body, &[Part::Gills]);
    let spacing = viewing.size_of(TOOTH_SPACING);
    let down = body.point(Part::Stem, 0.0, 0.7) - body.point(Part::Stem, 0.0, 0.8);
    let rng = &mut body.rng.fork("teeth");

    let mut cones = Cones::default();
    for place in skin.scatter(spacing, rng) {
        let from_ends = smoothstep(-0.05, 0.45, place.along) * smoothstep(1.2, 0.75, place.along);
        let length = longest * from_ends * rng.range(0.65, 1.0);
        let way = (down.normalize_or_zero() + 0.6 * skin.normal(place)).normalize_or(-DVec3::Z);
        cones.add(
            skin.point(place),
            way * length,
            TOOTH_RADIUS * spacing * from_ends.sqrt(),
        );
    }
    cones.add_to(assembly, &assembly.pens.gills)
}

#[derive(Default)]
struct Cones(MeshBuilder);

impl Cones {
    const SIDES: u32 = 7;

    /// A cone with an open base, whose tip is at `root + reach`.
    fn add(&mut self, root: DVec3, reach: DVec3, radius: f64) {
        let (across, aside) = reach.normalize_or(DVec3::Z).any_orthonormal_pair();
        let mut points = Vec::new();
        for side in 0..Self::SIDES {
            let way = direction(360.0 * f64::from(side) / f64::from(Self::SIDES));
            points.push(root + (across * way.x + aside * way.y) * radius);
        }
        points.push(root + reach);
        let faces = (0..Self::SIDES).map(|side| [side, (side + 1) % Self::SIDES, Self::SIDES]);
        self.0.add(&points, faces);
    }

    /// With no line round its base, a cone grows out of the surface.
    fn add_to(self, assembly: &mut Assembly, pen: &Pen) -> Result {
        assembly.add_mesh(self.0.mesh()?, smooth_outline().rims(false).pen(pen));
        Ok(())
    }
}
