//! What the programs of a release did, as seen from outside.

mod calls;
mod flags;
mod listing;
mod routes;
