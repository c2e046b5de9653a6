//! What a group's opacity, blending, mask and filters mean for the paint beneath it.

use usvg::{BlendMode, Group, filter::Filter, filtra_types::Primitive};

use super::tint::{BLACK, OPAQUE, WHITE};
use crate::drawing::Color;

/// Whether what is beneath the group may show through even its opaque fills.
pub fn is_see_through(group: &Group) -> bool {
    group.opacity().get() < OPAQUE
        || group.blend_mode() != BlendMode::Normal
        || group.mask().is_some()
        || !group.filters().iter().all(|filter| keeps_shape(filter))
}

/// A shadow or a glow ends by laying the shape itself over the effect. A blur does not.
fn keeps_shape(filter: &Filter) -> bool {
    let last = filter.nodes().last().map(|step| &step.primitive);
    matches!(
        last,
        Some(Primitive::DropShadow(_) | Primitive::Merge(_) | Primitive::Blend(_))
    )
}

/// The colour that changes nothing beneath the group, if its blending has one.
pub fn neutral_color(group: &Group) -> Option<Color> {
    match group.blend_mode() {
        BlendMode::Multiply | BlendMode::Darken | BlendMode::ColorBurn => Some(WHITE),
        BlendMode::Screen | BlendMode::Lighten | BlendMode::ColorDodge => Some(BLACK),
        BlendMode::Difference | BlendMode::Exclusion => Some(BLACK),
        _ => None,
    }
}
