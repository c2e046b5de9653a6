//! Walking a network in the fewest trails.
//!
//! Once its loose ends are paired by jumps, every node is even and each part has an Euler circuit.
//! The edges at each node are paired, which makes closed walks, and walks that meet are merged by
//! exchanging partners (Tucker, 1976). Cutting the circuits at the jumps leaves the trails.

use super::{
    network::{Incidence, Network, Way},
    pairing,
    sets::Sets,
};
use crate::geom::{Lines, Point, Polyline};

impl Network<'_> {
    pub fn into_trails(mut self) -> Lines {
        self.add_jumps();
        let partners = self.partners();
        let (mut trails, mut is_walked) = (Lines::new(), vec![false; self.edges.len()]);
        let is_jump = |edge: usize| matches!(self.edges[edge].way, Way::Jump);
        let jumps_first = (0..self.edges.len())
            .filter(|&edge| is_jump(edge))
            .chain(0..self.edges.len());
        for first in jumps_first {
            let (mut half, mut walk) = (2 * first, Vec::new());
            while !std::mem::replace(&mut is_walked[half / 2], true) {
                walk.push(half);
                half = partners[half ^ 1];
            }
            let runs = walk
                .split(|half| is_jump(half / 2))
                .filter_map(|run| self.trail(run, !is_jump(first)));
            trails.extend(runs);
        }
        trails
    }

    /// Where a part has a choice, near ends are paired, so that its trails can be plotted with little travel.
    fn add_jumps(&mut self) {
        let loose = self.loose_ends();
        let (mut parts, counts) = self.parts(&loose);
        let (mut plain, open): (Vec<_>, Vec<_>) = loose
            .into_iter()
            .partition(|end| counts[parts.find(end.node)] == 2);
        plain.sort_by_cached_key(|end| parts.find(end.node));
        for &[a, b] in plain.as_chunks().0 {
            self.connect(a, b, Way::Jump);
        }
        for [a, b] in pairing::pair(&open, &[], Point::distance) {
            self.connect(open[a], open[b], Way::Jump);
        }
    }

    /// For each half-edge, the one by which a walk that comes in on it goes on.
    fn partners(&self) -> Vec<usize> {
        let incidence = Incidence::new(self.nodes.len(), &self.edges);
        let (mut partners, mut walks) =
            (vec![0; 2 * self.edges.len()], Sets::new(self.edges.len()));
        let mut pairs = Vec::with_capacity(self.edges.len());
        for node in 0..self.nodes.len() {
            // A stroke goes straight on. Of the rest, ends are put with starts as far as they go.
            let (mut halves, mut rest) = (incidence.at(node), Vec::new());
            while let Some(&half) = halves.split_off_first() {
                if half % 2 == 1 && halves.first() == Some(&(half + 1)) {
                    pairs.push((node, [half, half + 1]));
                    halves = &halves[1..];
                } else {
                    rest.push(half);
                }
            }
            rest.sort_by_key(|half| half % 2 == 0);
            let (ins, outs) = rest.split_at(rest.len() / 2);
            pairs.extend(ins.iter().zip(outs).map(|(&a, &b)| (node, [a, b])));
        }
        for (_, [a, b]) in &pairs {
            walks.unite(a / 2, b / 2);
        }
        for here in pairs.chunk_by_mut(|a, b| a.0 == b.0) {
            for i in 1..here.len() {
                if walks.unite(here[0].1[0] / 2, here[i].1[0] / 2) {
                    (here[0].1[1], here[i].1[1]) = (here[i].1[1], here[0].1[1]);
                }
            }
        }
        for (_, [a, b]) in pairs {
            (partners[a], partners[b]) = (b, a);
        }
        partners
    }

    /// The line along these half-edges. An open one does not start or finish with a gap.
    fn trail(&self, halves: &[usize], is_closed: bool) -> Option<Polyline> {
        let counts =
            |half: &usize| is_closed || matches!(self.edges[half / 2].way, Way::Ink { .. });
        let mut points = Vec::new();
        for &half in &halves[halves.iter().position(counts)?..=halves.iter().rposition(counts)?] {
            let (edge, first) = (self.edges[half / 2], points.len());
            match edge.way {
                Way::Ink { stroke, from, to } => {
                    points.extend(self.lines[stroke].points_between(from, to))
                }
                _ => points.extend(edge.ends.map(|node| self.nodes[node])),
            }
            if half % 2 == 1 {
                points[first..].reverse();
            }
        }
        points.extend(is_closed.then_some(points[0]));
        points.dedup();
        Some(points.into())
    }
}
