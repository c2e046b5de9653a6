//! Trees, conifer and broadleaf, in as much detail as their size on paper can hold.
//!
//! A large tree has bark, limbs and foliage in clumps or boughs. A small one is a few lobes or
//! tiers, and the smallest is one mark. It has the same proportions at every size.
//!
//! ```
//! use inkcap::{
//!     drawing::{Palette, Pen},
//!     geom::Rect,
//!     nature::{Stage, tree::{Tree, TreeKind}},
//!     random::Rng,
//! };
//!
//! let area = Rect::new(5.0, 5.0, 65.0, 45.0);
//! let mut stage = Stage::new((30, 20), -90, 5, area, 0.3, &Palette::default())?;
//! let rng = &mut Rng::new(1);
//!
//! let mut tree = Tree::default();
//! tree.kind = Some(TreeKind::Elm);
//! tree.add_to(&mut stage, (0, 0, 0), 20, &Pen::BLACK, rng)?;
//! tree.kind = Some(TreeKind::Spruce);
//! tree.add_to(&mut stage, (14, 10, 0), 15, &Pen::GREEN, rng)?;
//!
//! assert_eq!(stage.render()?.layers().count(), 2);
//! # Ok::<(), inkcap::Error>(())
//! ```

// What a tree is.
mod crown;
mod form;
mod kind;
mod skeleton;

// How it is drawn.
mod bark;
mod flat;
mod foliage;
mod parts;
mod sight;
mod specimen;
mod wood;

pub(crate) use flat::{Capsule, Figure, Stencil, showing};
pub use kind::TreeKind;
pub(crate) use wood::{Planting, Wood};

use super::Stage;
use crate::{
    Result,
    drawing::Pen,
    geom::{Coords3, Number},
    random::Rng,
    scene::toward,
};

crate::params! {
    /// A tree.
    #[non_exhaustive]
    pub struct Tree {
        /// The kind of tree.
        kind: Option<TreeKind> = None;
    }
}

impl Tree {
    /// Stands a tree at `foot`, about `height` high, and says what kind it is. Each call gives
    /// another tree. Its trunk goes on a little below the foot, to meet sloping ground.
    ///
    /// Set the scene's [`darks`](crate::scene::Scene::darks) first. The tree takes no room on the
    /// stage, so other things may stand under it.
    ///
    /// # Errors
    /// If `foot` is not finite, or `height` is not above zero or is over 5,000 pen widths.
    pub fn add_to(
        &self,
        stage: &mut Stage,
        foot: impl Coords3,
        height: impl Number,
        pen: &Pen,
        rng: &mut Rng,
    ) -> Result<TreeKind> {
        let seeds_kind = TreeKind::choose(&mut rng.split());
        let planting = Planting {
            kind: self.kind.unwrap_or(seeds_kind),
            foot: foot.point3(),
            height: height.number(),
            pen_width: stage.pen_width,
            toward_eye: toward(stage.azimuth, stage.elevation),
            haze: 0.0,
        };
        let mut wood = Wood::new(pen, stage.sun());
        wood.darks(stage.scene.darkness())
            .negative(stage.palette.is_negative());
        wood.plant(&planting, rng)?;
        wood.add_to(&mut stage.scene)?;
        Ok(planting.kind)
    }
}
