//! Which point of one silhouette becomes which of another.
//!
//! Desbenoit and others (2004) link the vertices of two silhouettes by hand. Here the links are the
//! cheapest path through the table of pairs, as in dynamic time warping: every vertex has a link, one
//! may have several, and no two cross. Pairs cost more the further apart they are along their parts,
//! and the more their directions differ.

use super::silhouette::{Part, Silhouette};
use crate::geom::{Point, Polyline};

/// How much direction counts. Each is tried in turn until no blend folds over.
const DIRECTION_WEIGHTS: [f64; 4] = [0.01, 0.0, 0.05, 0.3];
/// The number of blends that are checked for folds.
const CHECKS: u32 = 16;

/// A link that a species file asks for: fractions of the length of a part, here and in the other species.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Pin {
    pub part: Part,
    pub fractions: [f64; 2],
}

/// The blend a fraction `t` of the way, or why it folds over.
pub(super) fn blend(
    from: &Silhouette,
    to: &Silhouette,
    pins: &[Pin],
    t: f64,
) -> Result<Silhouette, String> {
    let graphs = DIRECTION_WEIGHTS.iter().map(|&weight| {
        Part::ALL.map(|part| links(from.part(part), to.part(part), part, pins, weight))
    });
    let at = |graph: &[Vec<[Point; 2]>; 3], t: f64| {
        Silhouette(graph.each_ref().map(|links| {
            let mut points: Vec<Point> = links
                .iter()
                .map(|[a, b]| (a.to_vec2() * (1.0 - t) + b.to_vec2() * t).to_point())
                .collect();
            points.dedup_by(|a, b| a.distance(*b) < 1e-9);
            points.into()
        }))
    };
    // One graph serves every `t`, so that a morph is continuous.
    let is_sound = |graph: &_| {
        (1..CHECKS).all(|i| {
            at(graph, f64::from(i) / f64::from(CHECKS))
                .fault()
                .is_none()
        })
    };
    let graph = graphs
        .clone()
        .find(is_sound)
        .or_else(|| graphs.clone().next())
        .unwrap_or_default();
    let blend = at(&graph, t);
    blend.fault().map_or(Ok(blend), |(_, reason)| Err(reason))
}

fn links(from: &Polyline, to: &Polyline, part: Part, pins: &[Pin], weight: f64) -> Vec<[Point; 2]> {
    let describe = |line: &Polyline| {
        line.fractions()
            .map(|(_, t)| (t, line.tangent_at(t)))
            .collect::<Vec<_>>()
    };
    let (a, b) = (describe(from), describe(to));
    let nearest = |line: &[(f64, _)], t: f64| {
        line.partition_point(|(own, _)| *own < t - 0.5 / line.len() as f64)
            .min(line.len() - 1)
    };
    let pinned = pins
        .iter()
        .filter(|pin| pin.part == part)
        .map(|pin| (nearest(&a, pin.fractions[0]), nearest(&b, pin.fractions[1])));
    let anchors: Vec<_> = [(0, 0)]
        .into_iter()
        .chain(pinned)
        .chain([(a.len() - 1, b.len() - 1)])
        .collect();

    let mut path = vec![(0, 0)];
    for pair in anchors.windows(2) {
        let ((i0, j0), (i1, j1)) = (pair[0], pair[1]);
        let within = |line: &[(f64, _)], k: usize, first: usize, last: usize| {
            (line[k].0 - line[first].0) / (line[last].0 - line[first].0).max(1e-9)
        };
        let cost = |i: usize, j: usize| {
            let apart = within(&a, i0 + i, i0, i1) - within(&b, j0 + j, j0, j1);
            apart * apart + weight * (1.0 - a[i0 + i].1.dot(b[j0 + j].1))
        };
        path.extend(
            cheapest(i1 - i0, j1 - j0, cost)
                .into_iter()
                .map(|(i, j)| (i0 + i, j0 + j)),
        );
    }
    path.into_iter()
        .map(|(i, j)| [from.points()[i], to.points()[j]])
        .collect()
}

/// The steps after (0, 0) of the cheapest path to (`rows`, `columns`) that never goes back.
fn cheapest(
    rows: usize,
    columns: usize,
    cost: impl Fn(usize, usize) -> f64,
) -> Vec<(usize, usize)> {
    let mut totals = vec![vec![0.0_f64; columns + 1]; rows + 1];
    let before = |totals: &[Vec<f64>], i: usize, j: usize| {
        let steps = [(1, 1), (1, 0), (0, 1)]
            .into_iter()
            .filter_map(|(di, dj)| i.checked_sub(di).zip(j.checked_sub(dj)));
        steps.min_by(|a, b| totals[a.0][a.1].total_cmp(&totals[b.0][b.1]))
    };
    for (i, j) in (0..=rows).flat_map(|i| (0..=columns).map(move |j| (i, j))) {
        totals[i][j] = cost(i, j) + before(&totals, i, j).map_or(0.0, |(i, j)| totals[i][j]);
    }
    let mut path: Vec<_> =
        std::iter::successors(Some((rows, columns)), |&(i, j)| before(&totals, i, j)).collect();
    path.pop();
    path.reverse();
    path
}
