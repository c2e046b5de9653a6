//! Who hides whom: a coarse picture of a group as the eye will see it.

use std::collections::BTreeMap;

use crate::{
    geom::{Point, Rect, Vec2},
    nature::balls::Ball,
    scene::{Camera, DVec3},
};

/// A parallel view, in model units.
#[derive(Clone, Copy)]
pub(super) struct Sight {
    right: DVec3,
    up: DVec3,
    pub toward_eye: DVec3,
}

impl Sight {
    pub fn new(azimuth: f64, elevation: f64) -> Self {
        let axes = Camera::orbit(azimuth, elevation).axes();
        Self {
            right: axes.x_axis,
            up: axes.y_axis,
            toward_eye: axes.z_axis,
        }
    }

    /// The view for which groups are arranged.
    pub fn from_front(elevation: f64) -> Self {
        Self::new(-90.0, elevation)
    }

    pub fn project(&self, point: DVec3) -> Point {
        Point::new(point.dot(self.right), point.dot(self.up))
    }

    /// The box round `points`, as it is seen.
    pub fn bounds(&self, points: impl IntoIterator<Item = DVec3>) -> Rect {
        let dots = points.into_iter().map(|point| self.project(point));
        let boxes = dots.map(|dot| Rect::from_points(dot, dot));
        boxes.reduce(|a, b| a.union(b)).unwrap_or_default()
    }
}

/// The column and row of a square of the view.
type Cell = [i32; 2];

/// The cells that one mushroom covers when its foot is at the origin.
pub(super) struct Profile {
    /// Each with its nearness to the eye.
    cells: Vec<(Cell, f64)>,
    pub bounds: Rect,
}

/// The mushroom that is seen in a cell.
#[derive(Clone, Copy)]
struct Seen {
    owner: usize,
    nearness: f64,
}

/// How much shows of one mushroom, in cells.
struct Showing {
    whole: f64,
    hidden: f64,
    /// The share of the whole that may be hidden at no cost.
    may_hide: f64,
}

impl Showing {
    /// What it costs to have `more` cells hidden.
    fn cost(&self, more: f64) -> f64 {
        let excess = ((self.hidden + more) / self.whole - self.may_hide).max(0.0);
        excess + 4.0 * excess * excess
    }
}

/// What it would mean to add a mushroom at some place.
pub(super) struct Meeting {
    /// It is 0 while no mushroom is hidden more than it may be, and about 1 if one is half lost.
    pub hiding: f64,
    /// The share of the newcomer that overlaps others, in front of them or behind.
    pub overlap: f64,
}

/// A depth buffer of the mushrooms that have a place.
pub(super) struct Cover {
    sight: Sight,
    cell_side: f64,
    cells: Vec<Option<Seen>>,
    showing: Vec<Showing>,
}

impl Cover {
    /// The buffer runs this many cells each way from the origin.
    const REACH: i32 = 128;
    /// This many cells span the size that it is made for.
    const CELLS_ACROSS: f64 = 44.0;

    /// An empty one, for a group about `size` across.
    pub fn new(sight: Sight, size: f64) -> Self {
        Self {
            sight,
            cell_side: size / Self::CELLS_ACROSS,
            cells: vec![None; (4 * Self::REACH * Self::REACH) as usize],
            showing: Vec::new(),
        }
    }

    /// The profile of what `balls` hold. They are small and many, so their centres are enough.
    pub fn profile(&self, balls: impl Iterator<Item = Ball>) -> Profile {
        let centers: Vec<DVec3> = balls.map(|(center, _)| center).collect();
        let mut cells = BTreeMap::new();
        for &center in &centers {
            let nearness = center.dot(self.sight.toward_eye);
            let [column, row] = self.cell_at(center);
            // A cell to each side closes the gaps between centres, and keeps thin stems apart.
            for beside in column - 1..=column + 1 {
                let nearest = cells.entry([beside, row]).or_insert(nearness);
                *nearest = nearness.max(*nearest);
            }
        }
        Profile {
            cells: cells.into_iter().collect(),
            bounds: self.sight.bounds(centers),
        }
    }

    /// What would come of standing `profile` at `foot`, if a share `may_hide` of it may be hidden.
    pub fn meeting(&self, profile: &Profile, foot: DVec3, may_hide: f64) -> Meeting {
        let mut own = Showing {
            whole: profile.cells.len() as f64,
            hidden: 0.0,
            may_hide,
        };
        let mut taken = vec![0.0; self.showing.len()];
        for (index, nearness) in self.placed(profile, foot) {
            match self.cells[index] {
                Some(seen) if seen.nearness > nearness => own.hidden += 1.0,
                Some(seen) => taken[seen.owner] += 1.0,
                None => {}
            }
        }
        let others = self.showing.iter().zip(&taken);
        let to_others: f64 = others
            .map(|(other, &more)| other.cost(more) - other.cost(0.0))
            .sum();
        Meeting {
            hiding: own.cost(0.0) + to_others,
            overlap: (own.hidden + taken.iter().sum::<f64>()) / own.whole,
        }
    }

    pub fn add(&mut self, profile: &Profile, foot: DVec3, may_hide: f64) {
        let owner = self.showing.len();
        self.showing.push(Showing {
            whole: profile.cells.len() as f64,
            hidden: 0.0,
            may_hide,
        });
        let placed: Vec<_> = self.placed(profile, foot).collect();
        for (index, nearness) in placed {
            let earlier = self.cells[index];
            if earlier.is_some_and(|seen| seen.nearness > nearness) {
                self.showing[owner].hidden += 1.0;
                continue;
            }
            if let Some(seen) = earlier {
                self.showing[seen.owner].hidden += 1.0;
            }
            self.cells[index] = Some(Seen { owner, nearness });
        }
    }

    /// The index and nearness of each cell of `profile` at `foot`, leaving out any beyond reach.
    fn placed(&self, profile: &Profile, foot: DVec3) -> impl Iterator<Item = (usize, f64)> {
        let [right, up] = self.cell_at(foot);
        let forward = foot.dot(self.sight.toward_eye);
        profile
            .cells
            .iter()
            .filter_map(move |&([column, row], nearness)| {
                let index = Self::index([column + right, row + up])?;
                Some((index, nearness + forward))
            })
    }

    fn cell_at(&self, point: DVec3) -> Cell {
        let Vec2 { x, y } = (self.sight.project(point).to_vec2() / self.cell_side).round();
        [x as i32, y as i32]
    }

    fn index(cell: Cell) -> Option<usize> {
        let side = 2 * Self::REACH;
        let [column, row] = cell.map(|number| number + Self::REACH);
        let is_within = (0..side).contains(&column) && (0..side).contains(&row);
        is_within.then(|| (row * side + column) as usize)
    }
}
