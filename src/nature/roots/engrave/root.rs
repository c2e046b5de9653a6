//! All the ink of each root: its outline, rings, grain and hairs.

use super::{hair::hairs, pile::Pile, stump::Stump};
use crate::{
    geom::Point,
    grow::{Bark, PiledLimb, Room, Shading, Strokes, Tree},
    nature::roots::plan::Plan,
    parallel,
    random::{Noise, Rng},
};

/// How far a shadow falls from what casts it, as a share of the area's shorter side.
const SHADOW_LENGTH: f64 = 0.014;

/// Rings and shades every root of the pile. Gives what shows of each, hindmost first.
pub(crate) fn ring(tree: &Tree, pile: &Pile, plan: &Plan, room: &Room, rng: &Rng) -> Vec<Strokes> {
    let engraver = Engraver {
        tree,
        pile,
        plan,
        room,
        noise: rng.clone().noise(),
        stump: Stump::of(plan),
    };
    parallel::map(pile.all.limbs(), |root| {
        pile.all.showing(&engraver.strokes(root), root.level)
    })
}

/// What the strokes of every root depend on.
struct Engraver<'a> {
    tree: &'a Tree,
    pile: &'a Pile<'a>,
    plan: &'a Plan<'a>,
    room: &'a Room,
    /// What makes rings ragged, and grain waver.
    noise: Noise,
    stump: Option<Stump>,
}

impl Engraver<'_> {
    fn strokes(&self, root: &PiledLimb) -> Strokes {
        let system = self.plan.system;
        let limb = root.limb;
        let branch = &self.tree.branches()[limb.index];
        let rng = &branch.rng;
        let shading = Shading::default()
            .contrast(system.shade)
            .shadow(SHADOW_LENGTH * self.plan.site.area.size().min_side())
            .rings(self.plan.starts[branch.trunk].trunk.ring_style());

        let mut outline = shading.edges(limb);
        if let Some(stump) = &self.stump {
            outline = stump.break_furrows(&outline, system.shade, &mut rng.fork("furrows"));
        }
        let tail = &limb.body.tail;
        outline.push(tail.clone());

        let marks = shading.marks(root, &self.pile.all, &|p| self.bark(p), &self.noise, rng);
        let mut details = limb.inside.clip(&marks, true);
        details.extend(hairs(tail, system.hairs, self.room, &mut rng.fork("hairs")));

        Strokes { outline, details }
    }

    fn bark(&self, point: Point) -> Bark {
        match &self.stump {
            Some(stump) => stump.bark(point),
            None => Bark::default(),
        }
    }
}
