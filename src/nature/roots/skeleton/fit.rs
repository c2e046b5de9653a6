//! Keeping roots that do not curl on the page.

use crate::{
    geom::{Point, Rect},
    grow::Branch,
    nature::roots::plan::Plan,
};

/// Scales the roots about where they hang from until all lie in the area. A lone plant with nothing
/// round it is fitted to the area instead.
pub(super) fn shrink_to_fit(branches: &mut [Branch], plan: &Plan) {
    let is_alone = plan.crowns.is_empty() && plan.system.soil == 0.0;
    if is_alone {
        center_and_fill(branches, plan.site.area);
    } else {
        shrink_toward_heads(branches, plan);
    }
}

fn center_and_fill(branches: &mut [Branch], area: Rect) {
    let bounds = branches
        .iter()
        .flat_map(Branch::discs)
        .map(|(center, radius)| Rect::from_center_size(center, (2.0 * radius, 2.0 * radius)))
        .reduce(|a, b| a.union(b));
    let Some(bounds) = bounds else {
        return;
    };
    let scale = (area.width() / bounds.width()).min(area.height() / bounds.height());
    for branch in branches {
        move_and_scale(branch, bounds.center(), area.center(), scale);
    }
}

/// Shrinks every plant by the same factor, each toward the head of its own trunk.
fn shrink_toward_heads(branches: &mut [Branch], plan: &Plan) {
    let area = plan.site.area;
    let mut scale: f64 = 1.0;
    for branch in branches.iter() {
        let head = plan.starts[branch.trunk].head();
        for (center, radius) in branch.discs() {
            scale = scale
                .min(greatest_scale(head.x, center.x, radius, area.x0, area.x1))
                .min(greatest_scale(head.y, center.y, radius, area.y0, area.y1));
        }
    }
    for branch in branches {
        let head = plan.starts[branch.trunk].head();
        move_and_scale(branch, head, head, scale);
    }
}

/// Along one axis, the greatest scale about `pivot` that keeps a disc between `low` and `high`.
fn greatest_scale(pivot: f64, center: f64, radius: f64, low: f64, high: f64) -> f64 {
    let offset = center - pivot;
    let room = if offset < 0.0 {
        pivot - low
    } else {
        high - pivot
    };
    room / (offset.abs() + radius)
}

/// Scales a branch about the point `from`, and moves that point to `to`.
fn move_and_scale(branch: &mut Branch, from: Point, to: Point, scale: f64) {
    branch.spine = branch.spine.map_points(|p, _| to + (p - from) * scale);
    for half_width in &mut branch.half_widths {
        *half_width *= scale;
    }
}
