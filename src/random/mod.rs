//! Seeded randomness: the same seed always draws the same picture.
//!
//! Give each part of a picture its own stream with [`Rng::fork`]. Then drawing more numbers for
//! one part leaves the others as they were.
//!
//! ```
//! use inkcap::random::Rng;
//!
//! let rng = Rng::new("morel");
//!
//! let mut stones = rng.fork("stones");
//! let size = stones.range(2.0, 5.0);
//!
//! // The same name gives the same numbers again.
//! let mut same_stones = rng.fork("stones");
//! assert_eq!(same_stones.range(2.0, 5.0), size);
//!
//! let hills = rng.fork("hills").noise();
//! let height = hills.fbm((0.3, 1.7), 4);
//! assert!(height.abs() <= 1.0);
//! ```

mod hash;
mod noise;
mod packing;
mod point_in;
mod poisson;
mod rng;
mod seed;
mod waver;

pub use noise::Noise;
pub use rng::Rng;
pub use seed::Seed;

pub(crate) use hash::hash;
