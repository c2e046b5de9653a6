//! The clips that are in force at a place in the tree.

use std::{collections::BTreeMap, ptr, rc::Rc};

use usvg::ClipPath;

use super::{budget::Budget, clip::Clip};
use crate::{
    Result,
    geom::{Affine, Lines},
};

/// Outermost first. A copy is cheap, and stays as it was.
#[derive(Clone, Default)]
pub struct Clips(Vec<Rc<Clip>>);

impl Clips {
    pub fn push(&mut self, clip: impl Into<Rc<Clip>>) {
        self.0.push(clip.into());
    }

    pub fn pop(&mut self) {
        self.0.pop();
    }

    /// The parts of `lines` that show through them all.
    pub fn cut(&self, lines: Lines) -> Lines {
        self.0.iter().fold(lines, |lines, clip| clip.cut(lines))
    }

    /// The part of an area that shows through them all.
    pub fn cut_area(&self, rings: Lines) -> Lines {
        let clips = self.0.iter();
        clips.fold(rings, |rings, clip| clip.cut_area(rings))
    }
}

/// By its address, each clip path as it was last placed. Exports from PDF use one very often.
#[derive(Default)]
pub struct KnownClips(BTreeMap<*const ClipPath, Placed>);

struct Placed {
    to_paper: Affine,
    clip: Rc<Clip>,
}

impl KnownClips {
    pub fn place(
        &mut self,
        path: &ClipPath,
        to_paper: Affine,
        budget: &mut Budget,
    ) -> Result<Rc<Clip>> {
        if let Some(last) = self.0.get(&ptr::from_ref(path))
            && last.to_paper == to_paper
        {
            return Ok(last.clip.clone());
        }
        let clip = Rc::new(Clip::of(path, to_paper));
        budget.spend_points(clip.rings())?;
        let placed = Placed {
            to_paper,
            clip: clip.clone(),
        };
        self.0.insert(path, placed);
        Ok(clip)
    }
}
