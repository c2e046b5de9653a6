//! Linking segments into lines.

use rayon::prelude::*;

/// Links segments whose ends have equal keys, where just two do. Each line is a list of ends, with
/// end `i` being end `i % 2` of segment `i / 2`. A loop finishes with the twin of its first end.
pub(super) fn chain<K: Ord + Copy + Send>(keys: impl Iterator<Item = K>) -> Vec<Vec<usize>> {
    let mut sorted: Vec<(K, usize)> = keys.zip(0..).collect();
    sorted.par_sort_unstable();
    let mut twins = vec![None; sorted.len()];
    for shared in sorted.chunk_by(|a, b| a.0 == b.0) {
        if let [(_, a), (_, b)] = *shared {
            (twins[a], twins[b]) = (Some(b), Some(a));
        }
    }

    let mut used = vec![false; twins.len() / 2];
    let mut lines = Vec::new();
    // Open lines first, from their loose ends. What is left is loops.
    for start in (0..twins.len())
        .filter(|&end| twins[end].is_none())
        .chain(0..twins.len())
    {
        if used[start / 2] {
            continue;
        }
        let (mut line, mut entry) = (vec![start], Some(start));
        while let Some(end) = entry.filter(|end| !used[end / 2]) {
            used[end / 2] = true;
            line.push(end ^ 1);
            entry = twins[end ^ 1];
        }
        lines.push(line);
    }
    lines
}
