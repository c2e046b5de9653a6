//! Stretches of a line, each of which is the same all along in some respect.

use crate::{
    format::svg::paint::CRUMB,
    geom::{Point, Polyline},
};

/// The position `i + t` is the fraction `t` of the line's segment `i`.
#[derive(Clone, Copy)]
pub struct Stretch<T> {
    pub from: f64,
    pub to: f64,
    pub value: T,
}

impl<T> Stretch<T> {
    pub fn with<U>(&self, value: U) -> Stretch<U> {
        Stretch {
            from: self.from,
            to: self.to,
            value,
        }
    }
}

/// Lays two divisions of one line over each other. Each must cover the line, in order.
pub fn overlay<T: Copy, U>(
    left: &[Stretch<T>],
    right: &[Stretch<T>],
    combine: impl Fn(T, T) -> U,
) -> Vec<Stretch<U>> {
    let mut both = Vec::new();
    let mut left = left.iter().peekable();
    let mut right = right.iter().peekable();
    while let Some(&&one) = left.peek()
        && let Some(&&other) = right.peek()
    {
        let to = one.to.min(other.to);
        both.push(Stretch {
            from: one.from.max(other.from),
            to,
            value: combine(one.value, other.value),
        });
        left.next_if(|one| one.to <= to);
        right.next_if(|other| other.to <= to);
    }
    both
}

/// The pieces of `line` that have a value, each as long as that value stays the same.
pub fn pieces<T: Copy + PartialEq>(
    line: &Polyline,
    stretches: &[Stretch<Option<T>>],
) -> Vec<(T, Polyline)> {
    let runs = join_alike(stretches.iter().copied());
    let runs = join_alike(without_crumbs(line, runs));
    let mut pieces: Vec<(T, Polyline)> = runs
        .iter()
        .filter_map(|run| Some((run.value?, line.between(run.from, run.to))))
        .collect();

    // A loop that is cut elsewhere need not lift the pen where it happened to start.
    if let [first, .., last] = &runs[..]
        && first.value.is_some()
        && first.value == last.value
        && line.is_closed()
        && let Some((_, tail)) = pieces.pop()
    {
        let head: &[Point] = &pieces[0].1.points()[1..];
        pieces[0].1 = Polyline::new(tail.points().iter().chain(head));
    }
    pieces
}

fn join_alike<T: PartialEq>(stretches: impl IntoIterator<Item = Stretch<T>>) -> Vec<Stretch<T>> {
    let mut runs: Vec<Stretch<T>> = Vec::new();
    for stretch in stretches {
        match runs.last_mut() {
            Some(run) if run.value == stretch.value => run.to = stretch.to,
            _ => runs.push(stretch),
        }
    }
    runs
}

/// Gives each run that is too short to mean anything to its neighbour.
fn without_crumbs<T: Copy>(line: &Polyline, runs: Vec<Stretch<T>>) -> Vec<Stretch<T>> {
    let [first, .., last] = runs[..] else {
        return runs;
    };
    let mut kept: Vec<_> = runs
        .into_iter()
        .filter(|run| line.between(run.from, run.to).length() > CRUMB)
        .collect();
    let mut reached = first.from;
    for run in &mut kept {
        run.from = reached;
        reached = run.to;
    }
    if let Some(run) = kept.last_mut() {
        run.to = last.to;
    }
    kept
}
