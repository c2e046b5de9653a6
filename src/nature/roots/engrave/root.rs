//! All the ink of each root: its outline, rings, grain and hairs.

use super::{
    hair::hairs,
    pile::{Pile, PiledRoot},
    stump::Stump,
};
use crate::{
    geom::{Lines, Mask, Point},
    nature::roots::{
        grow::{Bark, LIGHT, Room, Surface, grain, heavy_edge},
        piece::Strokes,
        plan::Plan,
    },
    parallel,
    random::{Noise, Rng},
};

/// How far a shadow falls from what casts it, as a share of the area's shorter side.
const SHADOW_LENGTH: f64 = 0.014;

/// Rings and shades every root of the pile. Gives what shows of each, hindmost first.
pub(crate) fn ring(pile: &Pile, plan: &Plan, room: &Room, rng: &Rng) -> Vec<Strokes> {
    let engraver = Engraver {
        pile,
        plan,
        room,
        noise: rng.clone().noise(),
        stump: Stump::of(plan),
    };
    parallel::map(pile.roots(), |root| {
        pile.showing(&engraver.strokes(root), root.level)
    })
}

/// What the strokes of every root depend on.
struct Engraver<'a> {
    pile: &'a Pile<'a>,
    plan: &'a Plan<'a>,
    room: &'a Room,
    /// What makes rings ragged, and grain waver.
    noise: Noise,
    stump: Option<Stump>,
}

impl Engraver<'_> {
    fn strokes(&self, root: &PiledRoot) -> Strokes {
        let inside = Mask::new(root.limb.shape.as_ref());
        let tail = &root.limb.body.tail;

        let mut outline = self.edges(root, &inside);
        outline.push(tail.clone());

        let mut details = inside.clip(&self.rings_and_grain(root), true);
        let rng = &mut root.branch.rng.fork("hairs");
        details.extend(hairs(tail, self.plan.system.hairs, self.room, rng));

        Strokes { outline, details }
    }

    /// The edges of a root, made heavier on its dark side.
    fn edges(&self, root: &PiledRoot, inside: &Mask) -> Lines {
        let shade = self.plan.system.shade;
        let pen_width = self.plan.site.pen_width;
        let mut edges = root.limb.outline.clone();
        if shade > 0.0 {
            for edge in &root.limb.outline {
                edges.extend(heavy_edge(edge, pen_width, |p| inside.contains(p)));
            }
        }
        match &self.stump {
            Some(stump) => stump.break_furrows(&edges, shade, &mut root.branch.rng.fork("furrows")),
            None => edges,
        }
    }

    fn rings_and_grain(&self, root: &PiledRoot) -> Lines {
        let parent = root.parent.map(|parent| Mask::new(parent.shape.as_ref()));
        let surface = Surface {
            body: &root.limb.body,
            pen_width: self.plan.site.pen_width,
            shade: self.plan.system.shade,
            noise: &self.noise,
            in_shadow: &|p| self.is_in_shadow(p, root.level, parent.as_ref()),
            bark: &|p| self.bark(p),
        };
        let rings = self.plan.starts[root.branch.trunk].trunk.ring_style();
        let rng = &root.branch.rng;

        let mut lines = rings.draw(&surface, &mut rng.fork("rings"));
        lines.extend(grain(&surface, &mut rng.fork("grain")));
        lines
    }

    /// Whether something in front of the root at `level` keeps the light from `point`.
    fn is_in_shadow(&self, point: Point, level: usize, parent: Option<&Mask>) -> bool {
        let shadow_length = SHADOW_LENGTH * self.plan.site.area.size().min_side();
        let caster = point + LIGHT * shadow_length;
        // A parent casts no shadow on its own branch: at the joint they are one surface.
        self.pile.hides(caster, level) && !parent.is_some_and(|parent| parent.contains(caster))
    }

    fn bark(&self, point: Point) -> Bark {
        match &self.stump {
            Some(stump) => stump.bark(point),
            None => Bark::default(),
        }
    }
}
