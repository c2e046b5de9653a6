//! [`Options`], for writing files.

use crate::machine::Machine;

/// How files are written.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// A preview's pixels to the inch. `None`, the default, is 200, or less on a page that would
    /// otherwise be over 8,000 pixels long.
    pub dpi: Option<f64>,
    /// How much grain a preview's paper has, from 0, the default, to 1.
    pub grain: f64,
    /// The machine for G-code and HPGL. If it does not take them, as the default Blot does not,
    /// they are written for `grbl-servo` and `hp7475a`. An SVG for an AxiDraw pauses between pens.
    pub machine: Machine,
}
