//! How many pen widths each kind of line keeps from those drawn before it. Where it would come
//! nearer it is left out, so a larger number gives a more open drawing.

/// The edge of a scale, or of peeling skin.
pub(super) const FLAP_EDGE: f64 = 0.9;
pub(super) const SPINE_FOOT: f64 = 0.8;
pub(super) const PIT_LIP: f64 = 0.9;
/// The stripes at the rim.
pub(super) const STRIPE: f64 = 1.6;
/// The line that goes on from a crack.
pub(super) const HAIRLINE: f64 = 1.0;

/// Gills in the full engraving, which close up to a dark.
pub(super) const GILL: f64 = 1.1;
/// Gills in an open drawing.
pub(super) const OPEN_GILL: f64 = 2.2;

/// The free edge of a skirt or a collar.
pub(super) const HEM: f64 = 0.6;
pub(super) const STEM_NET: f64 = 0.8;
pub(super) const STEM_FLECK: f64 = 1.2;
pub(super) const STEM_CREASE: f64 = 1.8;
