//! Where and how trunks begin.

use super::form::Form;
use crate::{
    geom::Point,
    nature::roots::{crown::Crown, parameters::Trunk},
};

/// The trunks of a picture, and what stands on them.
#[derive(Default)]
pub(super) struct Layout {
    pub starts: Vec<Start>,
    pub crowns: Vec<Crown>,
}

/// Where and how one trunk begins.
pub(crate) struct Start {
    pub trunk: Trunk,
    /// The path from the trunk's head to where its walk begins. It has at least one point.
    pub lead: Vec<Point>,
    /// The heading that the walk sets out on.
    pub heading: f64,
    /// The heading that this trunk and its branches are drawn to.
    pub down: f64,
    /// Millimetres to a model unit.
    pub unit: f64,
    /// Multiplies the length of the trunk and its branches.
    pub reach: f64,
    /// Multiplies gravity.
    pub droop: f64,
    pub form: Form,
    pub laterals: Option<Laterals>,
    /// Multiplies the girth of the trunk's own children.
    pub child_girth: f64,
    /// Less is nearer.
    pub depth: f64,
}

impl Start {
    /// The top of the trunk.
    pub fn head(&self) -> Point {
        self.lead[0]
    }

    /// The trunk's plain half-width where its walk begins, in millimetres.
    pub(super) fn half_width(&self) -> f64 {
        self.unit * self.trunk.taper().half_width(0.0)
    }
}

/// A taproot's own children, which are evenly spread and take turns left and right.
#[derive(Clone, Copy)]
pub(crate) struct Laterals {
    /// Multiplies their number.
    pub count: f64,
    /// Multiplies their length.
    pub length: f64,
}

/// Where trunk `i` of `count` lies, from -1 on the left to 1 on the right.
pub(super) fn across(i: usize, count: usize) -> f64 {
    if count == 1 {
        0.0
    } else {
        2.0 * i as f64 / (count - 1) as f64 - 1.0
    }
}
