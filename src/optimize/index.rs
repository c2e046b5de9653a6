//! A k-d tree of points.
//!
//! The points are halved again and again across the longer side of their box, and a search skips
//! every box that is out of its reach (Friedman, Bentley and Finkel, "An Algorithm for Finding Best
//! Matches in Logarithmic Expected Time", 1977). Unlike an R-tree it is quick to build and to
//! empty, and equal points do not slow it. Nothing can be added once it is built.

use std::{
    cmp::Ordering,
    ops::{ControlFlow, Range},
};

use crate::{
    geom::{Point, Rect, Vec2, nearest_on_segment},
    parallel,
};

/// The most items in a node that is not halved.
const LEAF_SIZE: usize = 16;
/// Work on more items than this is shared among threads.
const PARALLEL_ITEMS: usize = 16_384;
/// A search keeps one node waiting at each level, and 32-bit places allow fewer levels than this.
const MOST_WAITING: usize = 34;
/// A reach that nothing is within, which ends a search.
const STOP: f64 = -1.0;

/// A point, and the number by which the caller knows it.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub point: Point,
    pub id: usize,
}

/// An item that a search has found.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub id: usize,
    pub distance_squared: f64,
}

pub(super) struct Index {
    /// In the order of the leaves. An item's *place* is its position here.
    items: Vec<Item>,
    /// The box round each node's items.
    bounds: Vec<Rect>,
    /// How many items each node has left. Empty until an item is taken.
    remaining: Vec<u32>,
    /// Whether the item at each place has been taken. Empty until one is.
    is_taken: Vec<bool>,
}

/// A run of the items. The root is number 1, and the children of node `i` are `2i` and `2i + 1`.
#[derive(Clone, Copy)]
struct Node {
    number: u32,
    start: u32,
    end: u32,
}

impl Node {
    #[inline]
    fn root(count: usize) -> Self {
        Self {
            number: 1,
            start: 0,
            end: count as u32,
        }
    }

    #[inline]
    fn places(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline]
    fn is_leaf(self) -> bool {
        self.end - self.start <= LEAF_SIZE as u32
    }

    #[inline]
    fn children(self) -> [Self; 2] {
        let middle = self.start + (self.end - self.start) / 2;
        let low = Self {
            number: 2 * self.number,
            start: self.start,
            end: middle,
        };
        let high = Self {
            number: 2 * self.number + 1,
            start: middle,
            end: self.end,
        };
        [low, high]
    }
}

/// A node that a search has yet to look at, and how far off it is.
#[derive(Clone, Copy)]
struct Waiting {
    node: Node,
    gap: f64,
}

impl Index {
    pub fn new(items: impl IntoIterator<Item = Item>) -> Self {
        let mut items: Vec<Item> = items.into_iter().collect();
        arrange(&mut items);
        let leaves = items.len().div_ceil(LEAF_SIZE).next_power_of_two();
        let mut bounds = vec![Rect::ZERO; 2 * leaves];
        measure(&items, Node::root(items.len()), &mut bounds);
        Self {
            items,
            bounds,
            remaining: Vec::new(),
            is_taken: Vec::new(),
        }
    }

    /// The points, with ids that count from 0.
    pub fn numbered(points: impl IntoIterator<Item = Point>) -> Self {
        let numbered = points.into_iter().enumerate();
        Self::new(numbered.map(|(id, point)| Item { point, id }))
    }

    /// The items by place, which puts near ones together.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// Fills `found` with up to `count` items within `radius` of `to`, nearest first.
    pub fn nearest(&self, to: Point, count: usize, radius: f64, found: &mut Vec<Found>) {
        found.clear();
        self.search(
            radius * radius,
            |bounds| gap(bounds, to).hypot2(),
            |place, reach| {
                let Item { point, id } = self.items[place];
                let distance_squared = point.distance_squared(to);
                if distance_squared <= *reach {
                    let item = Found {
                        id,
                        distance_squared,
                    };
                    found.truncate(count - 1);
                    insert_in_order(found, item);
                    if found.len() == count {
                        // From now on, only an item that is strictly nearer gets in.
                        *reach = found[count - 1].distance_squared.next_down();
                    }
                }
            },
        );
    }

    /// Visits the places of the other items within `radius` of the one at `place`.
    pub fn around(
        &self,
        place: usize,
        radius: f64,
        mut visit: impl FnMut(usize) -> ControlFlow<()>,
    ) {
        let center = self.items[place].point;
        self.search(
            radius * radius,
            |bounds| gap(bounds, center).hypot2(),
            |other, reach| {
                let is_near = self.items[other].point.distance_squared(center) <= *reach;
                if is_near && other != place && visit(other).is_break() {
                    *reach = STOP;
                }
            },
        );
    }

    /// Visits the items within `radius` of the segment from `a` to `b`.
    pub fn along(
        &self,
        a: Point,
        b: Point,
        radius: f64,
        mut visit: impl FnMut(Item) -> ControlFlow<()>,
    ) {
        let corridor = Corridor::new(a, b, radius);
        self.search(
            0.0,
            |bounds| corridor.gap(bounds),
            |place, reach| {
                let item = self.items[place];
                if *reach != STOP && corridor.contains(item.point) && visit(item).is_break() {
                    *reach = STOP;
                }
            },
        );
    }

    /// Removes the item that is cheapest to reach from `from`, and gives its id.
    ///
    /// The cost must not fall as a move grows along either axis.
    pub fn take_cheapest(
        &mut self,
        from: Point,
        cost: impl Fn(Point, Point) -> f64,
    ) -> Option<usize> {
        if self.remaining.is_empty() {
            self.remaining = vec![0; self.bounds.len()];
            self.is_taken = vec![false; self.items.len()];
            self.count_items(self.root());
        }
        let mut cheapest = None;
        self.search(
            f64::INFINITY,
            |bounds| cost(Point::ZERO, gap(bounds, from).to_point()),
            |place, reach| {
                let price = cost(from, self.items[place].point);
                if price <= *reach && !self.is_taken[place] {
                    *reach = price.next_down();
                    cheapest = Some(place);
                }
            },
        );
        let place = cheapest?;
        self.take(place);
        Some(self.items[place].id)
    }

    #[inline]
    fn root(&self) -> Node {
        Node::root(self.items.len())
    }

    /// Visits the items of every leaf whose `gap` is within `reach`, nearer leaves first.
    /// A visit gets the item's place and the reach, which it may shorten.
    fn search(
        &self,
        mut reach: f64,
        gap: impl Fn(&Rect) -> f64,
        mut visit: impl FnMut(usize, &mut f64),
    ) {
        let root = Waiting {
            node: self.root(),
            gap: 0.0,
        };
        // An array, because a `Vec` would be allocated for each of millions of searches.
        let mut stack = [root; MOST_WAITING];
        let mut height = 1;
        while height > 0 {
            height -= 1;
            let next = stack[height];
            if next.gap > reach || self.is_emptied(next.node) {
                continue;
            }
            if next.node.is_leaf() {
                for place in next.node.places() {
                    visit(place, &mut reach);
                }
                continue;
            }
            let [low, high] = next.node.children();
            let low = self.waiting(low, &gap);
            let high = self.waiting(high, &gap);
            let [nearer, farther] = if low.gap <= high.gap {
                [low, high]
            } else {
                [high, low]
            };
            // The nearer is searched first, which shortens the reach soonest.
            stack[height] = farther;
            stack[height + 1] = nearer;
            height += 2;
        }
    }

    #[inline]
    fn waiting(&self, node: Node, gap: &impl Fn(&Rect) -> f64) -> Waiting {
        Waiting {
            node,
            gap: gap(&self.bounds[node.number as usize]),
        }
    }

    /// Whether all of a node's items have been taken.
    #[inline]
    fn is_emptied(&self, node: Node) -> bool {
        self.remaining.get(node.number as usize) == Some(&0)
    }

    /// Records that `node` and those below it still have all their items.
    fn count_items(&mut self, node: Node) {
        self.remaining[node.number as usize] = node.end - node.start;
        if !node.is_leaf() {
            for child in node.children() {
                self.count_items(child);
            }
        }
    }

    /// Takes the item at `place` out of every node that holds it.
    fn take(&mut self, place: usize) {
        self.is_taken[place] = true;
        let mut node = self.root();
        loop {
            self.remaining[node.number as usize] -= 1;
            if node.is_leaf() {
                return;
            }
            let [low, high] = node.children();
            node = if place < low.end as usize { low } else { high };
        }
    }
}

/// Everything within a radius of a segment.
struct Corridor {
    a: Point,
    b: Point,
    radius: f64,
    bounds: Rect,
    /// Square to the segment, and as long as it.
    across: Vec2,
    /// The radius, times the length of `across`.
    scaled_radius: f64,
}

impl Corridor {
    #[inline]
    fn new(a: Point, b: Point, radius: f64) -> Self {
        let across = (b - a).turn_90();
        Self {
            a,
            b,
            radius,
            bounds: Rect::from_points(a, b).inflate(radius, radius),
            across,
            scaled_radius: radius * across.length(),
        }
    }

    /// Infinite for a box that is clear of the corridor along either axis or across the segment.
    /// Zero for any other, which may hold some of it.
    #[inline]
    fn gap(&self, other: &Rect) -> f64 {
        if !self.bounds.overlaps(*other) {
            return f64::INFINITY;
        }
        let breadth = other.width() * self.across.x.abs() + other.height() * self.across.y.abs();
        let offset = (other.center() - self.a).dot(self.across).abs();
        if offset > 0.5 * breadth + self.scaled_radius {
            f64::INFINITY
        } else {
            0.0
        }
    }

    #[inline]
    fn contains(&self, point: Point) -> bool {
        if !self.bounds.overlaps(Rect::from_points(point, point)) {
            return false;
        }
        let nearest = nearest_on_segment(point, self.a, self.b);
        point.distance_squared(nearest) <= self.radius * self.radius
    }
}

/// How far `point` is outside `bounds` along each axis.
#[inline]
fn gap(bounds: &Rect, point: Point) -> Vec2 {
    let x = (bounds.x0 - point.x).max(point.x - bounds.x1);
    let y = (bounds.y0 - point.y).max(point.y - bounds.y1);
    Vec2::new(x.max(0.0), y.max(0.0))
}

/// Puts `item` after all those that are no farther.
#[inline]
fn insert_in_order(found: &mut Vec<Found>, item: Found) {
    let previous = found
        .iter()
        .rposition(|known| known.distance_squared <= item.distance_squared);
    found.insert(previous.map_or(0, |i| i + 1), item);
}

/// Puts the items in the order of the tree.
///
/// Ties are broken by id and leaves are sorted, so the tree owes nothing to how the standard
/// library selects.
fn arrange(items: &mut [Item]) {
    if items.len() <= LEAF_SIZE {
        items.sort_unstable_by(by_x);
        return;
    }
    let middle = items.len() / 2;
    let extent = extent(items);
    if extent.width() >= extent.height() {
        items.select_nth_unstable_by(middle, by_x);
    } else {
        items.select_nth_unstable_by(middle, by_y);
    }
    let (low, high) = items.split_at_mut(middle);
    if middle > PARALLEL_ITEMS {
        parallel::join(|| arrange(low), || arrange(high));
    } else {
        arrange(low);
        arrange(high);
    }
}

#[inline]
fn by_x(a: &Item, b: &Item) -> Ordering {
    let order = a.point.x.total_cmp(&b.point.x);
    order
        .then_with(|| a.id.cmp(&b.id))
        .then_with(|| a.point.y.total_cmp(&b.point.y))
}

#[inline]
fn by_y(a: &Item, b: &Item) -> Ordering {
    a.point.y.total_cmp(&b.point.y).then_with(|| by_x(a, b))
}

fn extent(items: &[Item]) -> Rect {
    items
        .iter()
        .map(|item| Rect::from_points(item.point, item.point))
        .reduce(|a, b| a.union(b))
        .unwrap_or_default()
}

/// Fills in the `bounds` of `node` and of those below it, and gives the node's own.
fn measure(items: &[Item], node: Node, bounds: &mut [Rect]) -> Rect {
    let own = if node.is_leaf() {
        extent(&items[node.places()])
    } else {
        let [low, high] = node.children();
        measure(items, low, bounds).union(measure(items, high, bounds))
    };
    bounds[node.number as usize] = own;
    own
}
