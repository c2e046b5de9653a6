//! Nearly bare ground, for other things to stand on.

use std::ops::Range;

use super::{ground::Ground, view::View};
use crate::{
    geom::{Vec2, heading},
    nature::{assembly::Assembly, litter, pick::Pick},
    random::Rng,
    scene::{DAffine3, Hatch, Scene},
};

/// How crumbs of soil are scattered.
struct Crumbs {
    /// A place is tried for each so many square pen widths of paper, and about half are taken.
    area_each: f64,
    /// Where they may lie along x and y, as shares of the side.
    within: Range<f64>,
    /// About how many thick and thin patches lie along a side.
    patches: f64,
    /// How much those patches differ. At 0 the crumbs are even.
    patchiness: f64,
}

const CRUMBS: Crumbs = Crumbs {
    area_each: 60.0,
    within: 0.03..0.97,
    patches: 5.0,
    patchiness: 1.5,
};

/// Strokes across the page, where the ground is in shadow.
pub(super) fn shadows(view: &View) -> Hatch {
    Hatch::slices(view.front).spacing(2.1).tones(0.55, 0.85)
}

pub(super) fn add_crumbs(scene: &mut Scene, land: &dyn Ground, view: &View, rng: &mut Rng) {
    let ink = view.land_ink();
    let mut assembly = Assembly::new(ink, view.pen_width, false);
    let patches = rng.noise();

    // A crumb is made along x, so they are all made in a frame whose x runs across the page.
    let to_scene = DAffine3::from_rotation_z(heading(view.right()).to_radians());
    let from_scene = to_scene.inverse();

    let area = land.area();
    let on_paper = area.size() / view.pen_width;
    let area_on_paper = on_paper.area() * view.foreshortening;
    for i in 0..(area_on_paper / CRUMBS.area_each) as usize {
        let place = Vec2::new(CRUMBS.within.pick(rng), CRUMBS.within.pick(rng));
        let density = 0.5 + CRUMBS.patchiness * patches.at(place * CRUMBS.patches);
        if rng.chance(density) {
            let offset = Vec2::new(place.x * area.width(), place.y * area.height());
            let on_land = land.point_above(area.origin() + offset);
            let at = from_scene.transform_point3(on_land);
            litter::crumb(&mut assembly, ink, at, i, rng);
        }
    }
    assembly.add_placed(scene, to_scene);
}
