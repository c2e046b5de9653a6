//! Water: a level surface ruled with ripples, which break up away from the shore.

use std::ops::RangeInclusive;

use super::{
    ground::Ground,
    land::{Land, SIDE},
    slab,
    view::View,
};
use crate::{
    Result,
    geom::{Point, Polyline, heading, lerp, smoothstep},
    random::{Noise, Rng},
    scene::{DVec3, Hatch, Line3, Mesh, Scene, Style},
};

/// The water stands this far inside the cut faces, in model units, so that the land's own hide it.
const INSET: f64 = 0.05;

/// The look of the ripples.
struct Ripples {
    /// The distance between rows on the page, in pen widths.
    spacing: f64,
    /// About how long a ripple is, in pen widths.
    length: f64,
    /// The room that one keeps from earlier lines, in pen widths.
    clearance: f64,
    /// How strongly glints break the rows.
    glint: f64,
    /// How unlike its neighbour a row is. At 0 all have the same gaps.
    row_change: f64,
    /// Water under this depth is ruled more, as a share of the summit's height.
    shallows: f64,
    /// What the shore adds to the water's tone.
    shore_tone: f64,
    /// Ripples run on under land this high, as a share of the summit's height, to leave no gap.
    overlap: f64,
}

const RIPPLES: Ripples = Ripples {
    spacing: 2.5,
    length: 34.0,
    clearance: 1.5,
    glint: 0.8,
    row_change: 0.83,
    shallows: 0.05,
    shore_tone: 0.5,
    overlap: 0.01,
};

/// The share of the land that a seed floods, which is often none.
pub(super) fn choose_share(rng: &mut Rng) -> f64 {
    const CHANCE_OF_WATER: f64 = 0.45;
    const PERCENT_FLOODED: RangeInclusive<i32> = 12..=38;

    if !rng.chance(CHANCE_OF_WATER) {
        return 0.0;
    }
    let percent = rng.int(*PERCENT_FLOODED.start(), *PERCENT_FLOODED.end());
    f64::from(percent) / 100.0
}

pub(super) struct Water {
    /// The height of the surface.
    pub level: f64,
    /// How much of the open water is ruled, from 0 to 1.
    pub tone: f64,
}

impl Water {
    pub fn add(&self, scene: &mut Scene, land: &Land, view: &View, rng: &mut Rng) -> Result {
        self.add_surface(scene, view)?;
        self.add_sides(scene, view)?;
        let sound = |p| Sounding {
            level: self.level,
            depth: (self.level - land.height(p)) / land.top(),
        };
        let outline = slab::outline(INSET);
        add_ripples(scene, &outline, &sound, self.tone, view, &rng.noise())
    }

    /// The surface hides what is under it, and is ruled where the land's shadow falls.
    fn add_surface(&self, scene: &mut Scene, view: &View) -> Result {
        let surface = Mesh::surface(1, 1, |u, v| {
            let x = lerp(INSET, SIDE - INSET, u);
            let y = lerp(INSET, SIDE - INSET, v);
            [x, y, self.level]
        })?;
        let mut style = Style::blank().pen(view.second_ink());
        // Pale ink would make a shadow shine.
        if !view.is_negative() {
            let shadows = Hatch::slices(view.front)
                .spacing(RIPPLES.spacing)
                .tones(0.9, 0.95);
            style = style.hatch(shadows);
        }
        scene.add(surface, style);
        Ok(())
    }

    /// Where the cut goes through water, it is ruled with level lines.
    fn add_sides(&self, scene: &mut Scene, view: &View) -> Result {
        /// A height under the lowest land.
        const BOTTOM: f64 = -1.0;

        let sides = slab::wall(INSET, slab::FACES, |_| BOTTOM, |_| self.level)?;
        let ruling = Hatch::slices(DVec3::Z).spacing(2.2).min_density(1.0);
        scene.add(sides, Style::outline().hatch(ruling).pen(view.second_ink()));
        Ok(())
    }
}

/// The water at one place.
pub(super) struct Sounding {
    /// The height of its surface.
    pub level: f64,
    /// As a share of the land's height. It is negative on land.
    pub depth: f64,
}

/// Rules rows across the page inside `outline`, and keeps the stretches on water that no glint
/// breaks. `tone` is how much of the open water is ruled, from 0 to 1.
pub(super) fn add_ripples(
    scene: &mut Scene,
    outline: &Polyline,
    sound: &dyn Fn(Point) -> Sounding,
    tone: f64,
    view: &View,
    glints: &Noise,
) -> Result {
    // The rows are further apart on the water than they look on the page.
    let spacing = RIPPLES.spacing * view.pen_width / view.foreshortening;
    let rows = outline.hatch(heading(view.right()), spacing)?;
    for (i, row) in rows.iter().enumerate() {
        let ripples = row.spaced(view.pen_width).keep_points(|p, _| {
            let along = p.to_vec2().dot(view.right()) / (RIPPLES.length * view.pen_width);
            let glint = glints.at((along, RIPPLES.row_change * i as f64));
            is_ruled(sound(p).depth, tone, glint)
        });
        for ripple in ripples {
            // A ripple is straight, so its ends are enough.
            let ends = [ripple.point_at(0.0), ripple.point_at(1.0)];
            let level = sound(ripple.point_at(0.5)).level;
            let line = Line3::new(ends.map(|p| [p.x, p.y, level]));
            scene.add_line(line.pen(view.second_ink()).keep_clear(RIPPLES.clearance));
        }
    }
    Ok(())
}

/// Whether there is water at this `depth`, dark enough to show through a `glint` of -1 to 1.
fn is_ruled(depth: f64, open_tone: f64, glint: f64) -> bool {
    let shallowness = smoothstep(RIPPLES.shallows, 0.0, depth);
    let tone = open_tone + RIPPLES.shore_tone * shallowness;
    let brightness = 0.5 + RIPPLES.glint * glint;
    depth > -RIPPLES.overlap && brightness < tone
}
