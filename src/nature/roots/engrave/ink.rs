//! Laying the strokes that show on the paper, so that ink does not pile up.

use super::pile::Pile;
use crate::{
    geom::{Clearance, InkMap, Lines, Polyline, Rect},
    grow::{CRUMB, DETAIL, Room, Strokes, with_details},
    nature::roots::{crown, plan::Plan, soil},
    random::Rng,
};

/// Blades of grass crowd a little closer, and leave no stubs.
const GRASS: Clearance = Clearance {
    alongside: 1.1,
    across: 0.0,
    shortest: 3.0,
};
/// Soil stands back from everything, which leaves a glow of bare paper round each root.
const BACKGROUND: Clearance = Clearance {
    alongside: 1.9,
    across: 1.9,
    shortest: 2.5,
};
/// Points this close together, in millimetres, differ only by rounding.
const TOLERANCE: f64 = 1e-6;

/// The finished strokes, in the parts that can each take a pen.
pub(crate) struct Plate {
    pub roots: Lines,
    pub crown: Lines,
    pub soil: Lines,
}

/// Lays what shows of the `roots` and of the rest of the pile, and then the soil behind them.
pub(crate) fn lay_ink(
    roots: &[Strokes],
    pile: &Pile,
    plan: &Plan,
    room: &Room,
    rng: &Rng,
) -> Plate {
    let site = &plan.site;
    let crown = pile.showing_crown();
    let stones = pile.showing_stones();

    // Outlines are never broken, so they go down first and everything else keeps clear of them.
    let mut ink = InkMap::new(site.area, site.pen_width);
    for thing in roots.iter().chain(&crown).chain(&stones) {
        for line in &thing.outline {
            ink.add(line);
        }
    }
    let mut plate = Plate {
        roots: with_details(roots, &mut ink),
        crown: with_details(&crown, &mut ink),
        soil: with_details(&stones, &mut ink),
    };

    if plan.system.soil > 0.0 {
        plate.add_ground(&mut ink, pile, plan, rng);
        let soil = pile
            .all
            .showing_behind(&soil::draw(plan, room, &rng.fork("soil")));
        plate.soil.extend(ink.lay(&soil, BACKGROUND));
    }

    // The plan left a pen's width spare all round.
    let whole_area = site.area.inset(site.pen_width);
    Plate {
        roots: sweep_up(plate.roots, whole_area),
        crown: sweep_up(plate.crown, whole_area),
        soil: sweep_up(plate.soil, whole_area),
    }
}

impl Plate {
    /// Adds the ground line and its grass, unless the view is from above.
    fn add_ground(&mut self, ink: &mut InkMap, pile: &Pile, plan: &Plan, rng: &Rng) {
        let site = &plan.site;
        let Some(ground) = &site.ground else {
            return;
        };
        let line = ground.line(site.area, site.pen_width);
        let line = pile.all.showing_behind(line.as_ref());
        self.soil.extend(ink.lay(&line, DETAIL));

        if plan.system.crown {
            let grass = crown::grass(ground, site.area, site.pen_width, &mut rng.fork("grass"));
            let grass = pile.all.showing_behind(&grass);
            self.crown.extend(ink.lay(&grass, GRASS));
        }
    }
}

/// Drops crumbs, and cuts whatever extreme parameters have pushed out of `area`.
fn sweep_up(mut lines: Lines, area: Rect) -> Lines {
    let bounds = lines.bounds();
    if bounds.is_some_and(|bounds| !area.contains_rect(bounds)) {
        lines = lines.cut(&Polyline::rect(area.inset(-TOLERANCE)));
    }
    lines
        .into_iter()
        .filter(|line| line.length() >= CRUMB || is_dot(line))
        .collect()
}

fn is_dot(line: &Polyline) -> bool {
    line.length() == 0.0 && line.points().len() == 2
}
