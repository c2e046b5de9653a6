//! Linking segments into lines.
//!
//! Segment `s` has the ends `2s` and `2s + 1`, so `end / 2` is its segment and `end ^ 1` the other
//! end. Ends are matched by exact keys, never by distance, so no tolerance is needed.

use rayon::prelude::*;

/// Links segments whose ends have equal keys, where just two do. `keys` has one for each end.
///
/// Each line is a list of ends. A loop finishes with the twin of its first end.
pub(super) fn chain<K: Ord + Copy + Send>(keys: impl Iterator<Item = K>) -> Vec<Vec<usize>> {
    let twins = twins(keys);
    let mut is_used = vec![false; twins.len() / 2];
    let mut lines = Vec::new();
    // Open lines first, from their loose ends. What is left is loops.
    let loose_ends = (0..twins.len()).filter(|&end| twins[end].is_none());
    for start in loose_ends.chain(0..twins.len()) {
        if !is_used[start / 2] {
            lines.push(follow(start, &twins, &mut is_used));
        }
    }
    lines
}

/// For each end, the other that has the same key, if there is just one.
fn twins<K: Ord + Copy + Send>(keys: impl Iterator<Item = K>) -> Vec<Option<usize>> {
    let mut sorted: Vec<(K, usize)> = keys.zip(0..).collect();
    sorted.par_sort_unstable();
    let mut twins = vec![None; sorted.len()];
    for shared in sorted.chunk_by(|(one, _), (other, _)| one == other) {
        if let [(_, a), (_, b)] = *shared {
            twins[a] = Some(b);
            twins[b] = Some(a);
        }
    }
    twins
}

/// The line from the end `start`, as far as there are unused segments.
fn follow(start: usize, twins: &[Option<usize>], is_used: &mut [bool]) -> Vec<usize> {
    let mut line = vec![start];
    let mut next = Some(start);
    while let Some(entry) = next
        && !is_used[entry / 2]
    {
        is_used[entry / 2] = true;
        let exit = entry ^ 1;
        line.push(exit);
        next = twins[exit];
    }
    line
}
