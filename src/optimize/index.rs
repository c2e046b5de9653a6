//! A k-d tree of points. Unlike an R-tree it is quick to build and to empty, and equal points do not slow it.

use rayon::prelude::*;

use crate::geom::{Point, Rect, nearest_on_segment};

const LEAF: usize = 16;
/// Work on more items than this is shared among threads.
const SHARED: usize = 16_384;

pub(super) struct Index {
    /// Each point with its id, in the order of the leaves.
    items: Vec<(Point, usize)>,
    /// The bounds of each node. The children of node `i` are `2i` and `2i + 1`.
    bounds: Vec<Rect>,
    /// Once something is removed: how many items each node has left, and which are gone.
    left: Vec<u32>,
    gone: Vec<bool>,
}

impl Index {
    pub fn new(items: impl IntoIterator<Item = (Point, usize)>) -> Self {
        let mut items: Vec<_> = items.into_iter().collect();
        arrange(&mut items);
        let mut bounds = vec![Rect::ZERO; 2 * items.len().div_ceil(LEAF).next_power_of_two()];
        measure(&items, 1, &mut bounds);
        Self {
            items,
            bounds,
            left: Vec::new(),
            gone: Vec::new(),
        }
    }

    /// Each point with its place in the slice for an id.
    pub fn of(points: &[Point]) -> Self {
        Self::new(points.iter().copied().zip(0..))
    }

    /// The items, with near ones together.
    pub fn items(&self) -> &[(Point, usize)] {
        &self.items
    }

    /// Visits the items in every node whose `gap` is within reach, nearer nodes first.
    /// A visit gets the item's place and the reach, which it may shorten.
    fn search(
        &self,
        mut reach: f64,
        gap: impl Fn(&Rect) -> f64,
        mut visit: impl FnMut(usize, &mut f64),
    ) {
        let mut pending = [(0.0, 1_u32, 0_u32, self.items.len() as u32); 34];
        let mut count = 1;
        while count > 0 {
            count -= 1;
            let (distance, node, from, to) = pending[count];
            if distance > reach || self.left.get(node as usize) == Some(&0) {
                continue;
            }
            if to - from <= LEAF as u32 {
                (from as usize..to as usize).for_each(|place| visit(place, &mut reach));
                continue;
            }
            let middle = from + (to - from) / 2;
            let [low, high] = [(2 * node, from, middle), (2 * node + 1, middle, to)]
                .map(|(child, from, to)| (gap(&self.bounds[child as usize]), child, from, to));
            [pending[count], pending[count + 1]] = if low.0 <= high.0 {
                [high, low]
            } else {
                [low, high]
            };
            count += 2;
        }
    }

    /// Fills `found` with up to `count` ids within `radius` of `to`, nearest first, with their squared distances.
    pub fn nearest(&self, to: Point, count: usize, radius: f64, found: &mut Vec<(f64, usize)>) {
        found.clear();
        self.search(
            radius * radius,
            |bounds| gap(bounds, to).hypot2(),
            |place, reach| {
                let (point, id) = self.items[place];
                let distance = point.distance_squared(to);
                if distance <= *reach {
                    found.truncate(count - 1);
                    found.insert(
                        found
                            .iter()
                            .rposition(|known| known.0 <= distance)
                            .map_or(0, |i| i + 1),
                        (distance, id),
                    );
                    if found.len() == count {
                        *reach = found[count - 1].0.next_down();
                    }
                }
            },
        );
    }

    /// Visits the points within `radius` of the segment from `a` to `b`, until `visit` has had enough.
    pub fn along(
        &self,
        a: Point,
        b: Point,
        radius: f64,
        mut visit: impl FnMut(Point, usize) -> bool,
    ) {
        let (span, across) = (
            Rect::from_points(a, b).inflate(radius, radius),
            (b - a).turn_90(),
        );
        let slack = radius * across.length();
        let misses = |bounds: &Rect| {
            let half = 0.5 * (bounds.width() * across.x.abs() + bounds.height() * across.y.abs());
            f64::from(
                !span.overlaps(*bounds) || (bounds.center() - a).dot(across).abs() > half + slack,
            )
        };
        self.search(0.0, misses, |place, reach| {
            let (point, id) = self.items[place];
            let is_near =
                || point.distance_squared(nearest_on_segment(point, a, b)) <= radius * radius;
            if *reach == 0.0
                && span.overlaps(Rect::from_points(point, point))
                && is_near()
                && !visit(point, id)
            {
                *reach = -1.0;
            }
        });
    }

    /// Removes and gives the item that is cheapest to reach from `from`. The cost must not fall as a
    /// move grows along either axis.
    pub fn take_cheapest(
        &mut self,
        from: Point,
        cost: impl Fn(Point, Point) -> f64,
    ) -> Option<(Point, usize)> {
        if self.left.is_empty() {
            (self.left, self.gone) = (vec![0; self.bounds.len()], vec![false; self.items.len()]);
            (0..self.items.len()).for_each(|place| self.count(place, 1));
        }
        let mut best = None;
        self.search(
            f64::INFINITY,
            |bounds| cost(Point::ZERO, gap(bounds, from).to_point()),
            |place, reach| {
                let price = cost(from, self.items[place].0);
                if price <= *reach && !self.gone[place] {
                    (*reach, best) = (price.next_down(), Some(place));
                }
            },
        );
        let place = best?;
        self.gone[place] = true;
        self.count(place, -1);
        Some(self.items[place])
    }

    fn count(&mut self, place: usize, change: i32) {
        let (mut node, mut from, mut to) = (1, 0, self.items.len());
        loop {
            self.left[node] = self.left[node].wrapping_add_signed(change);
            if to - from <= LEAF {
                return;
            }
            let middle = from + (to - from) / 2;
            (node, from, to) = if place < middle {
                (2 * node, from, middle)
            } else {
                (2 * node + 1, middle, to)
            };
        }
    }
}

fn gap(bounds: &Rect, p: Point) -> kurbo::Vec2 {
    kurbo::Vec2::new(
        (bounds.x0 - p.x).max(p.x - bounds.x1).max(0.0),
        (bounds.y0 - p.y).max(p.y - bounds.y1).max(0.0),
    )
}

/// Ties are broken by id and leaves are sorted, so the tree owes nothing to how the standard library selects.
fn arrange(items: &mut [(Point, usize)]) {
    let by_x = |a: &(Point, usize), b: &(Point, usize)| {
        a.0.x
            .total_cmp(&b.0.x)
            .then_with(|| a.1.cmp(&b.1))
            .then_with(|| a.0.y.total_cmp(&b.0.y))
    };
    if items.len() <= LEAF {
        return items.sort_unstable_by(by_x);
    }
    let middle = items.len() / 2;
    let extent = extent(items);
    if extent.width() >= extent.height() {
        items.select_nth_unstable_by(middle, by_x);
    } else {
        items.select_nth_unstable_by(middle, |a, b| {
            a.0.y.total_cmp(&b.0.y).then_with(|| by_x(a, b))
        });
    }
    let (low, high) = items.split_at_mut(middle);
    if middle > SHARED {
        rayon::join(|| arrange(low), || arrange(high));
    } else {
        arrange(low);
        arrange(high);
    }
}

fn extent(items: &[(Point, usize)]) -> Rect {
    items
        .iter()
        .map(|item| Rect::from_points(item.0, item.0))
        .reduce(|a, b| a.union(b))
        .unwrap_or_default()
}

fn measure(items: &[(Point, usize)], node: usize, bounds: &mut [Rect]) -> Rect {
    let (low, high) = items.split_at(items.len() / 2);
    bounds[node] = if items.len() <= LEAF {
        extent(items)
    } else {
        measure(low, 2 * node, bounds).union(measure(high, 2 * node + 1, bounds))
    };
    bounds[node]
}

/// Gathers points into nodes, each point within `radius` of its node. Gives the nodes, with near
/// ones together, and each point's.
pub(super) fn cluster(points: &[Point], radius: f64) -> (Vec<Point>, Vec<usize>) {
    let index = Index::of(points);
    let near = |place: usize, visit: &mut dyn FnMut(usize, &mut f64)| {
        let point = index.items[place].0;
        index.search(
            radius * radius,
            |bounds| gap(bounds, point).hypot2(),
            |other, reach| {
                if other != place && index.items[other].0.distance_squared(point) <= *reach {
                    visit(other, reach);
                }
            },
        );
    };
    // Most points are alone, and threads can find that out side by side.
    let has_company = (0..points.len())
        .into_par_iter()
        .with_min_len(SHARED)
        .map(|place| {
            let mut has_company = false;
            near(place, &mut |_, reach| (has_company, *reach) = (true, -1.0));
            has_company
        });
    let (mut nodes, mut by_place) = (Vec::new(), vec![usize::MAX; points.len()]);
    for (place, has_company) in has_company.collect::<Vec<_>>().into_iter().enumerate() {
        if by_place[place] == usize::MAX {
            by_place[place] = nodes.len();
            if has_company {
                near(place, &mut |other, _| {
                    by_place[other] = by_place[other].min(nodes.len())
                });
            }
            nodes.push(index.items[place].0);
        }
    }
    let mut node_of = vec![0; points.len()];
    index
        .items
        .iter()
        .zip(by_place)
        .for_each(|(item, node)| node_of[item.1] = node);
    (nodes, node_of)
}
