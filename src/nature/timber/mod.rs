//! A piece of dead wood: a log, a stump or a broken trunk.

mod bark;
mod ends;
mod shape;

pub(super) use {
    bark::Bark,
    shape::{End, Timber},
};

use super::assembly::Assembly;
use crate::{Result, drawing::Pen};

impl Timber {
    /// Adds the bark and the end, drawn with the assembly's one pen.
    pub(super) fn add_to(&self, assembly: &mut Assembly<Pen>, bark: Bark) -> Result {
        bark.add(assembly, self)?;
        match self.end {
            End::Sawn => ends::add_sawn(assembly, self),
            End::Broken => ends::add_broken(assembly, self),
        }
    }
}
