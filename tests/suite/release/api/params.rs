//! The public items of `inkcap::params`.

use inkcap::{
    format::Import,
    nature::mushroom::{Mushrooms, Spores},
    nature::roots::{RootSystem, Trunk},
    nature::terrain::Terrain,
    nature::vine::Vine,
    params::Params,
    sketch::Setup,
};

// Release 0.1.0.

// inkcap::params::Params

fn _params_set<Own: Params>(this: &mut Own, name: &str, text: &str) -> inkcap::Result {
    <Own as Params>::set(this, name, text)
}

fn _params_check<Own: Params>(this: &Own) -> inkcap::Result {
    <Own as Params>::check(this)
}

fn _params_supertraits(this: impl Params) -> impl Clone + Default {
    this
}

fn _params_impls()
where
    Spores: Params,
    Mushrooms: Params,
    RootSystem: Params,
    Trunk: Params,
    Terrain: Params,
    Vine: Params,
    inkcap::optimize::Options: Params,
    Import: Params,
    Setup: Params,
{
}
