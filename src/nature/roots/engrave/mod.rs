//! From what has grown to strokes: hide what is behind, then lay ink where there is room for it.

mod hair;
mod ink;
mod pile;
mod root;
mod stump;

pub(super) use ink::lay_ink;
pub(super) use pile::Pile;
pub(super) use root::ring;
