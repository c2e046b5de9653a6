//! Work on all cores, with results in the order of the items, whatever the number of threads.
//!
//! These are thin fronts for rayon. Each use of rayon's own iterators compiles its scheduler anew,
//! which a newcomer waits for. Here the work is handed over as a `dyn Fn`, so it is compiled once.

use std::{
    ops::Range,
    sync::{Mutex, PoisonError},
};

use rayon::prelude::*;

/// Enough that a thread which draws slow jobs does not keep the others waiting.
const JOBS_PER_THREAD: usize = 32;

/// `work` for each item.
pub(crate) fn map<'a, T: Sync, U: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> U + Sync,
) -> Vec<U> {
    in_jobs(items.len(), &|share| {
        items[share].iter().map(&work).collect()
    })
}

/// `work` for each number below `count`.
pub(crate) fn map_indices<U: Send>(count: usize, work: impl Fn(usize) -> U + Sync) -> Vec<U> {
    in_jobs(count, &|share| share.map(&work).collect())
}

/// All that `work` gives for each item.
pub(crate) fn flat_map<'a, T: Sync, U: Send, Many: IntoIterator<Item = U>>(
    items: &'a [T],
    work: impl Fn(&'a T) -> Many + Sync,
) -> Vec<U> {
    flat_map_indices(items.len(), |index| work(&items[index]))
}

/// All that `work` gives for each number below `count`.
pub(crate) fn flat_map_indices<U: Send, Many: IntoIterator<Item = U>>(
    count: usize,
    work: impl Fn(usize) -> Many + Sync,
) -> Vec<U> {
    in_jobs(count, &|share| {
        let mut results = Vec::new();
        for index in share {
            results.extend(work(index));
        }
        results
    })
}

/// Two different things, side by side.
pub(crate) fn join<A: Send, B: Send>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    let mut first_result = None;
    let mut second_result = None;
    run_both(
        Box::new(|| first_result = Some(first())),
        Box::new(|| second_result = Some(second())),
    );
    first_result.zip(second_result).expect("both have run")
}

/// Shares out the numbers below `count`, and strings together what `job` makes of each share.
fn in_jobs<U: Send>(count: usize, job: &(dyn Fn(Range<usize>) -> Vec<U> + Sync)) -> Vec<U> {
    let jobs = count.min(JOBS_PER_THREAD * rayon::current_num_threads());
    let results: Vec<Mutex<Vec<U>>> = (0..jobs).map(|_| Mutex::default()).collect();
    run_each(jobs, &|number| {
        let result = job(share(count, jobs, number));
        *results[number]
            .lock()
            .unwrap_or_else(PoisonError::into_inner) = result;
    });
    let mut all = Vec::new();
    for result in results {
        all.append(&mut result.into_inner().unwrap_or_else(PoisonError::into_inner));
    }
    all
}

/// The numbers that fall to one of `jobs` jobs, when `count` are shared as evenly as can be.
fn share(count: usize, jobs: usize, number: usize) -> Range<usize> {
    let each = count / jobs;
    let left_over = count % jobs;
    let start = number * each + number.min(left_over);
    start..start + each + usize::from(number < left_over)
}

fn run_each(jobs: usize, job: &(dyn Fn(usize) + Sync)) {
    (0..jobs).into_par_iter().with_max_len(1).for_each(job);
}

fn run_both(first: Box<dyn FnOnce() + Send + '_>, second: Box<dyn FnOnce() + Send + '_>) {
    rayon::join(first, second);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_are_those_of_a_plain_loop() {
        for count in [0, 1, 2, 63, 64, 65, 1000, 4099] {
            let items: Vec<usize> = (0..count).map(|i| i * 7 % 5).collect();
            assert_eq!(map(&items, |&item| item), items);
            assert!(map_indices(count, |i| i).into_iter().eq(0..count));
            let expected = items.iter().flat_map(|&item| 0..item);
            assert!(flat_map(&items, |&item| 0..item).into_iter().eq(expected));
        }
        assert_eq!(join(|| 1, || "two"), (1, "two"));
    }
}
