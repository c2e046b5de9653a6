//! Keeping roots that do not curl on the page.

use super::{branch::Branch, plan::Plan};
use crate::geom::{Point, Rect};

/// Scales the roots about where they hang from until all lie in the area. A lone plant with nothing
/// round it is fitted to the area instead.
pub(super) fn shrink_to_fit(branches: &mut [Branch], plan: &Plan) {
    let discs = branches
        .iter()
        .flat_map(|branch| branch.spine.points().iter().zip(&branch.half_widths));
    let Some(bounds) = discs
        .map(|(&p, &half)| Rect::from_center_size(p, (2.0 * half, 2.0 * half)))
        .reduce(|a, b| a.union(b))
    else {
        return;
    };
    let area = plan.area;
    let alone = plan.crowns.is_empty() && plan.system.soil == 0.0;
    let place = |branch: &mut Branch, from: Point, to: Point, scale: f64| {
        branch.spine = branch.spine.map_points(|p, _| to + (p - from) * scale);
        branch
            .half_widths
            .iter_mut()
            .for_each(|half| *half *= scale);
    };
    if alone {
        let scale = (area.width() / bounds.width()).min(area.height() / bounds.height());
        branches
            .iter_mut()
            .for_each(|branch| place(branch, bounds.center(), area.center(), scale));
        return;
    }
    let anchor = |branch: &Branch| plan.starts[branch.start].lead[0];
    let mut scale: f64 = 1.0;
    for branch in branches.iter() {
        let from = anchor(branch);
        for (&p, &half) in branch.spine.points().iter().zip(&branch.half_widths) {
            let limit = |offset: f64, low: f64, high: f64| if offset < 0.0 { low } else { high } / (offset.abs() + half);
            scale = scale.min(limit(p.x - from.x, from.x - area.x0, area.x1 - from.x));
            scale = scale.min(limit(p.y - from.y, from.y - area.y0, area.y1 - from.y));
        }
    }
    for branch in branches {
        let from = anchor(branch);
        place(branch, from, from, scale);
    }
}
