//! Which point of one silhouette becomes which of another.
//!
//! Desbenoit and others (2004) link the vertices of two silhouettes by hand. Here the links are the
//! cheapest path through the table of pairs, as in dynamic time warping: every vertex has a link,
//! one may have several, and no two cross. Pairs cost more the further apart they are along their
//! parts, and the more their directions differ.

use super::silhouette::{Fault, Part, Silhouette};
use crate::geom::{Point, Polyline, Vec2};

/// How much direction counts. Each is tried in turn until no blend folds over.
const DIRECTION_WEIGHTS: [f64; 4] = [0.01, 0.0, 0.05, 0.3];
/// The steps of a morph at which it is checked for folds.
const CHECKS: u32 = 16;

/// A link that a species insists on.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PinnedLink {
    /// A name of the other species.
    pub with: String,
    pub part: Part,
    /// The fraction of the part's length in the species that a morph starts from.
    pub from: f64,
    /// The fraction of the part's length in the species that it ends in.
    pub to: f64,
}

impl PinnedLink {
    /// Whether this lies at or beyond `earlier` in both species, so that the two do not cross.
    pub fn follows(&self, earlier: &Self) -> bool {
        self.from >= earlier.from && self.to >= earlier.to
    }

    /// The same link, for a morph in the other direction.
    pub(super) fn reversed(self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            ..self
        }
    }
}

/// The blend a fraction `t` of the way, or why it folds over. The `pinned` links must not cross.
pub(super) fn blend(
    from: &Silhouette,
    to: &Silhouette,
    pinned: &[PinnedLink],
    t: f64,
) -> Result<Silhouette, Fault> {
    // One set of links serves every `t`, so that a morph is continuous.
    let morph = DIRECTION_WEIGHTS
        .into_iter()
        .map(|weight| Morph::new(from, to, pinned, weight))
        .find(Morph::never_folds)
        .unwrap_or_else(|| Morph::new(from, to, pinned, DIRECTION_WEIGHTS[0]));
    let blend = morph.at(t);
    blend.check()?;
    Ok(blend)
}

/// A vertex of one silhouette, and a vertex of the other that it becomes.
struct Link {
    from: Point,
    to: Point,
}

impl Link {
    /// Unlike a plain `lerp`, this gives each end exactly.
    fn at(&self, t: f64) -> Point {
        (self.from.to_vec2() * (1.0 - t) + self.to.to_vec2() * t).to_point()
    }
}

/// The links of each part.
struct Morph([Vec<Link>; 3]);

impl Morph {
    fn new(from: &Silhouette, to: &Silhouette, pinned: &[PinnedLink], weight: f64) -> Self {
        Self(Part::ALL.map(|part| {
            let pinned = pinned.iter().filter(|link| link.part == part);
            links(from.part(part), to.part(part), pinned, weight)
        }))
    }

    fn at(&self, t: f64) -> Silhouette {
        Silhouette::from_fn(|part| {
            let links = &self.0[part as usize];
            let mut points: Vec<Point> = links.iter().map(|link| link.at(t)).collect();
            // At either end of the morph, the links of one vertex all meet.
            points.dedup_by(|a, b| a.distance(*b) < 1e-9);
            points.into()
        })
    }

    fn never_folds(&self) -> bool {
        (1..CHECKS)
            .map(|step| self.at(f64::from(step) / f64::from(CHECKS)))
            .all(|blend| blend.check().is_ok())
    }
}

struct Vertex {
    point: Point,
    /// The fraction of its part's length.
    t: f64,
    tangent: Vec2,
}

fn vertices(line: &Polyline) -> Vec<Vertex> {
    let places = line.points().iter().zip(line.fractions());
    places
        .map(|(&point, (_, t))| Vertex {
            point,
            t,
            tangent: line.tangent_at(t),
        })
        .collect()
}

/// The index of the vertex at about the fraction `t`.
fn nearest(vertices: &[Vertex], t: f64) -> usize {
    let half_step = 0.5 / vertices.len() as f64;
    let index = vertices.partition_point(|vertex| vertex.t < t - half_step);
    index.min(vertices.len() - 1)
}

/// An index into the vertices of each line: a row and a column in the table of pairs.
type Pair = (usize, usize);

/// The links of one part. Its ends and the `pinned` links cut it into stretches, each linked alone.
fn links<'a>(
    from: &Polyline,
    to: &Polyline,
    pinned: impl Iterator<Item = &'a PinnedLink>,
    direction_weight: f64,
) -> Vec<Link> {
    let from = vertices(from);
    let to = vertices(to);
    let mut anchors: Vec<Pair> = vec![(0, 0)];
    anchors.extend(pinned.map(|link| (nearest(&from, link.from), nearest(&to, link.to))));
    anchors.push((from.len() - 1, to.len() - 1));

    let mut path: Vec<Pair> = vec![(0, 0)];
    for stretch in anchors.windows(2) {
        let (first_row, first_column) = stretch[0];
        let (last_row, last_column) = stretch[1];
        let rows = &from[first_row..=last_row];
        let columns = &to[first_column..=last_column];
        for (row, column) in cheapest_path(rows, columns, direction_weight) {
            path.push((first_row + row, first_column + column));
        }
    }
    path.into_iter()
        .map(|(row, column)| Link {
            from: from[row].point,
            to: to[column].point,
        })
        .collect()
}

/// The cheapest path from the first pair to the last that never goes back, less the first pair.
fn cheapest_path(rows: &[Vertex], columns: &[Vertex], direction_weight: f64) -> Vec<Pair> {
    // The cost of the cheapest path to each pair.
    let mut totals = vec![vec![0.0; columns.len()]; rows.len()];
    for row in 0..rows.len() {
        for column in 0..columns.len() {
            let apart = progress(rows, row) - progress(columns, column);
            let askew = 1.0 - rows[row].tangent.dot(columns[column].tangent);
            let cost = apart * apart + direction_weight * askew;
            let before = step_back(&totals, (row, column));
            totals[row][column] = cost + before.map_or(0.0, |(row, column)| totals[row][column]);
        }
    }

    let mut path = Vec::new();
    let mut pair = (rows.len() - 1, columns.len() - 1);
    while let Some(before) = step_back(&totals, pair) {
        path.push(pair);
        pair = before;
    }
    path.reverse();
    path
}

/// How far along a stretch one of its vertices is, from 0 to 1.
fn progress(stretch: &[Vertex], index: usize) -> f64 {
    let start = stretch[0].t;
    let end = stretch[stretch.len() - 1].t;
    (stretch[index].t - start) / (end - start).max(1e-9)
}

/// The cheapest of the pairs that lead to this one. In a tie, the diagonal step wins.
fn step_back(totals: &[Vec<f64>], (row, column): Pair) -> Option<Pair> {
    [(1, 1), (1, 0), (0, 1)]
        .into_iter()
        .filter_map(|(up, left)| row.checked_sub(up).zip(column.checked_sub(left)))
        .min_by(|a, b| totals[a.0][a.1].total_cmp(&totals[b.0][b.1]))
}
