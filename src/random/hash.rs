//! A hash that never changes. The standard library's may, and every picture would change with it.

use rand_xoshiro::{
    SplitMix64,
    rand_core::{Rng as _, SeedableRng},
};

/// Folds `text` into `key`.
pub(crate) fn hash(key: u64, text: impl AsRef<[u8]>) -> u64 {
    hash_bytes(key, text.as_ref())
}

fn hash_bytes(key: u64, bytes: &[u8]) -> u64 {
    let mut state = mix(key);
    for &byte in bytes {
        state = mix(state ^ u64::from(byte));
    }
    state
}

/// Scrambles `state`, so that each of its bits affects every bit of the result.
fn mix(state: u64) -> u64 {
    SplitMix64::seed_from_u64(state).next_u64()
}
