//! The ground that a group stands on: a vignette with no frame, which hides the feet.
//!
//! Lengths are model units, in which a grown mushroom is about 1 high.

mod clearing;
mod litter;
mod patch;
mod site;
mod soil;
mod strewer;
mod tall;

pub(super) use site::Ground;
use strewer::Strewer;

use crate::{
    Result,
    geom::lerp,
    nature::{timber::Timber, undergrowth::Bed},
    random::Rng,
};

/// The share of the things on the ground that an open drawing keeps.
const OPEN_SHARE: f64 = 0.5;

impl Ground {
    /// Adds the soil, and all that is on it or on the `wood`. An open drawing, whose
    /// `darks` are near 0, has fewer things.
    pub fn add_to(&self, bed: &mut Bed, wood: Option<&Timber>, darks: f64, rng: &Rng) -> Result {
        let amount = self.amount * lerp(OPEN_SHARE, 1.0, darks);
        soil::add(bed, self, &mut rng.fork("soil"))?;
        tall::add(bed, self, wood, amount, &mut rng.fork("tall"))?;

        let mut strewer = Strewer::new(self, bed, amount);
        strewer.add_find(&mut rng.fork("find"))?;
        strewer.hide_feet(&mut rng.fork("feet"))?;
        for (number, &(kind, usual)) in self.litter.strewn.iter().enumerate() {
            strewer.strew(kind, usual, &mut rng.fork("strewn").fork(number))?;
        }
        Ok(())
    }
}
