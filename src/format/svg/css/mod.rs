//! CSS that a browser follows and usvg would drop.
//!
//! The cascade is worked out here, and not by usvg. Each element gets the declarations that apply
//! to it in its own `style`, in terms that usvg reads, and the style sheets are removed. What
//! cannot be put in those terms is named in a warning.

mod cascade;
mod color;
mod length;
mod page;
mod property;
mod sheet;
mod syntax;
mod text_case;
mod transform;
mod variables;

pub(super) use cascade::{NON_SCALING_MARK, restyle};
