//! From what has grown to strokes: hide what is behind, then lay ink where there is room for it.

use rayon::prelude::*;

use super::{
    Grown, Habit, LIGHT,
    body::Body,
    branch::Branch,
    joint, leaf,
    plan::{Crown, Plan},
    ring::{self, Surface},
    room::Room,
    rootlet, soil, stump,
};
use crate::{
    geom::{Clearance, InkMap, Lines, Mask, Point, Polyline, Rect, Stack, lerp, smoothstep},
    random::Rng,
};

/// Marks on a surface may touch its outline, but not run along it or along each other.
const DETAIL: Clearance = Clearance {
    alongside: 1.25,
    across: 0.0,
    shortest: 1.2,
};
/// Soil stands back from everything, which leaves a glow of bare paper round each root.
const BACKGROUND: Clearance = Clearance {
    alongside: 1.9,
    across: 1.9,
    shortest: 2.5,
};
/// No stroke is shorter than this, in millimetres, unless it is a dot.
const CRUMB: f64 = 0.25;

/// An opaque thing with ink on it.
pub(super) struct Piece {
    pub shape: Polyline,
    pub outline: Lines,
    pub details: Lines,
}

/// A root's body with its joints made.
struct Jointed {
    body: Body,
    shape: Polyline,
    outline: Lines,
}

pub(super) fn engrave(
    plan: &Plan,
    branches: &[Branch],
    stones: &[Piece],
    room: &Room,
    rng: &Rng,
) -> Grown {
    let roots = join_all(plan, branches);
    let crown = crown(plan, &mut rng.fork("crown"));
    let mut order: Vec<usize> = (0..branches.len()).collect();
    order.sort_by(|&a, &b| branches[b].depth.total_cmp(&branches[a].depth));

    // From the back: stones, roots, crown.
    let mut stack = Stack::new();
    let shapes = order.iter().map(|&i| &roots[i].shape);
    for shape in stones
        .iter()
        .map(|stone| &stone.shape)
        .chain(shapes)
        .chain(crown.iter().map(|piece| &piece.shape))
    {
        stack.push_blank(shape);
    }
    let showing = |piece: &Piece, level: usize| {
        (
            stack.showing(&piece.outline, level + 1),
            stack.showing(&piece.details, level + 1),
        )
    };
    let ring_noise = rng.fork("rings").noise();
    let root_ink = order.par_iter().enumerate().map(|(rank, &i)| {
        let level = stones.len() + rank;
        let shadow = LIGHT * (0.014 * plan.area.size().min_side());
        // A parent casts no shadow on its own branch: at the joint they are one surface.
        let parent = branches[i]
            .parent
            .map(|parent| Mask::new(roots[parent].shape.as_ref()));
        let in_shadow = |p: Point| {
            stack.hides(p + shadow, level + 1)
                && !parent
                    .as_ref()
                    .is_some_and(|parent| parent.contains(p + shadow))
        };
        let surface = Surface {
            trunk: &plan.starts[branches[i].start].trunk,
            pen: plan.pen,
            shade: plan.system.shade,
            noise: &ring_noise,
            in_shadow: &in_shadow,
            bark: &|p| bark(plan, p),
        };
        showing(
            &dress(&roots[i], &surface, plan, room, &branches[i].rng),
            level,
        )
    });
    let root_ink: Vec<_> = root_ink.collect();
    let crown_level = stones.len() + roots.len();
    let crown_ink: Vec<_> = crown
        .iter()
        .enumerate()
        .map(|(i, piece)| showing(piece, crown_level + i))
        .collect();
    let stone_ink: Vec<_> = stones
        .iter()
        .enumerate()
        .map(|(i, piece)| showing(piece, i))
        .collect();

    // Outlines are never broken, so they go down first and everything else keeps clear of them.
    let mut ink = InkMap::new(plan.area, plan.pen);
    let parts = [root_ink, crown_ink, stone_ink];
    parts
        .iter()
        .flatten()
        .flat_map(|(outline, _)| outline)
        .for_each(|line| ink.add(line));
    let shapes = stones
        .iter()
        .map(|stone| &stone.shape)
        .chain(roots.iter().map(|root| &root.shape))
        .cloned()
        .collect();
    let [roots, mut crown, mut soil] = parts.map(|part| {
        let outlines: Lines = part.iter().map(|(outline, _)| outline.clone()).collect();
        let details = part
            .iter()
            .rev()
            .map(|(_, details)| ink.lay(details, DETAIL));
        [outlines.merge(1e-6)]
            .into_iter()
            .chain(details)
            .collect::<Lines>()
    });
    if plan.system.soil > 0.0 {
        if let Some(ground) = &plan.ground {
            let line = ground.line(plan.area, plan.pen);
            soil.extend(ink.lay(&stack.showing(line.as_ref(), 0), DETAIL));
            if plan.system.crown {
                let grass = leaf::grass(ground, plan.area, plan.pen, &mut rng.fork("grass"));
                crown.extend(ink.lay(
                    &stack.showing(&grass, 0),
                    Clearance {
                        alongside: 1.1,
                        shortest: 3.0,
                        ..DETAIL
                    },
                ));
            }
        }
        soil.extend(ink.lay(
            &stack.showing(&soil::soil(plan, room, &rng.fork("soil")), 0),
            BACKGROUND,
        ));
    }
    let [roots, crown, soil] =
        [roots, crown, soil].map(|lines| sweep_up(lines, plan.area.inset(plan.pen)));
    let heads = plan.starts.iter().map(|start| start.lead[0]).collect();
    Grown {
        roots,
        crown,
        soil,
        habit: plan.habit,
        trunks: plan.starts.len(),
        shapes,
        heads,
    }
}

/// Thickens every branch, and joins it to its parent.
fn join_all(plan: &Plan, branches: &[Branch]) -> Vec<Jointed> {
    let pen = plan.pen;
    let mut done: Vec<(Body, Polyline, Vec<joint::Opening>)> = Vec::new();
    for branch in branches {
        let mut body = Body::new(&branch.spine, &branch.half_widths, pen);
        if let Some(((_, outline, openings), base)) = branch
            .parent
            .map(|i| &mut done[i])
            .zip(body.sections.first())
        {
            let radius = plan.system.flare * (1.5 * base.half + 1.2 * pen);
            openings.extend(joint::join(&mut body, outline, radius));
        }
        let outline = body.outline();
        done.push((body, outline, Vec::new()));
    }
    let finish = |((body, outline, mut openings), branch): ((Body, Polyline, Vec<_>), &Branch)| {
        let mut drawn = joint::open(&outline, &mut openings);
        let base = body.sections.first().map(|section| section.center);
        if branch.parent.is_none() {
            drawn.extend(
                outline
                    .ends()
                    .map(|[first, last]| Polyline::line(last, first)),
            );
        }
        Jointed {
            shape: base.iter().chain(outline.points()).collect(),
            outline: drawn,
            body,
        }
    };
    done.into_iter().zip(branches).map(finish).collect()
}

/// All the ink of one root.
fn dress(root: &Jointed, surface: &Surface, plan: &Plan, room: &Room, rng: &Rng) -> Piece {
    let mut outline = root.outline.clone();
    let mask = Mask::new(root.shape.as_ref());
    if surface.shade > 0.0 {
        outline.extend(
            root.outline
                .iter()
                .flat_map(|edge| ring::weight(edge, plan.pen, |p| mask.contains(p))),
        );
    }
    if let Some(&Crown::Cut { center, radius }) =
        plan.crowns.first().filter(|_| plan.habit == Habit::Stump)
    {
        // The furrows between buttresses break up and die out as they climb the stump.
        let breaks = rng.fork("furrows").noise();
        let is_furrow = |p: Point| (p.x - center.x).abs() < 0.8 * radius;
        let depth =
            |p: Point| surface.shade * smoothstep(1.9 * radius, 0.3 * radius, center.y - p.y);
        outline = outline.keep_points(|p, _| {
            !is_furrow(p)
                || 1.0 + breaks.at((9.0 * p.x / radius, 2.5 * p.y / radius)) >= 1.25 * depth(p)
        });
    }
    outline.push(root.body.tail.clone());
    let mut details = surface.rings(&root.body, &mut rng.fork("rings"));
    details.extend(surface.grain(&root.body, &mut rng.fork("grain")));
    let mut details = mask.clip(&details, true);
    details.extend(rootlet::hairs(
        &root.body.tail,
        plan,
        room,
        &mut rng.fork("hairs"),
    ));
    Piece {
        shape: root.shape.clone(),
        outline,
        details,
    }
}

/// How far a point is on a stump's bark, and how far round toward its dark side. Each from 0 to 1.
fn bark(plan: &Plan, p: Point) -> (f64, f64) {
    match plan.crowns.first() {
        Some(&Crown::Cut { center, radius }) if plan.habit == Habit::Stump => {
            let foot = Point::new(center.x, p.y.max(plan.bed().y1));
            (
                smoothstep(3.3 * radius, 0.5 * radius, p.distance(foot)),
                smoothstep(-0.7, 0.9, (p.x - center.x) / radius),
            )
        }
        _ => (0.0, 0.0),
    }
}

/// What stands on the roots, hindmost first.
fn crown(plan: &Plan, rng: &mut Rng) -> Vec<Piece> {
    let pieces = plan.crowns.iter().flat_map(|crown| match *crown {
        Crown::Cut { center, radius } => {
            let squash = if plan.ground.is_some() {
                stump::FORESHORTENING
            } else {
                1.0
            };
            vec![stump::face(center, radius, squash, plan.pen, rng)]
        }
        Crown::Shoot { foot, lean } => {
            leaf::shoot(foot, lean, plan.area.y1 - foot.y, plan.pen, rng)
        }
        Crown::Leaves {
            base,
            girth,
            span,
            stature,
            foliage,
        } => {
            let sky = Rect::new(
                base.x - 0.62 * span,
                base.y,
                base.x + 0.62 * span,
                lerp(base.y, plan.area.y1, stature),
            )
            .intersect(plan.area);
            leaf::rosette(base, girth, sky, foliage, plan.pen, rng)
        }
    });
    pieces.collect()
}

/// Drops crumbs, and cuts whatever extreme parameters have pushed out of `area`.
fn sweep_up(lines: Lines, area: Rect) -> Lines {
    let inside = lines
        .bounds()
        .is_none_or(|bounds| area.contains_rect(bounds));
    let lines = if inside {
        lines
    } else {
        lines.cut(&Polyline::rect(area.inset(-1e-6)))
    };
    let is_dot = |line: &Polyline| line.length() == 0.0 && line.points().len() == 2;
    lines
        .into_iter()
        .filter(|line| line.length() >= CRUMB || is_dot(line))
        .collect()
}
