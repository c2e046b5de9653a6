//! A thickened tree, and the ways to draw it.

use std::fmt;

use super::{
    branch::Branch,
    ink::{CRUMB, Strokes, TOLERANCE, with_details},
    pile::Pile,
    shading::Shading,
    surface::Bark,
    thicken::{Limb, Tips, thicken},
    tree::Tree,
};
use crate::{
    Error, Result,
    geom::{InkMap, Lines, Polyline, Rect},
    random::Rng,
};

/// The most surface in one tree, hidden or not, in squares one pen wide.
const MAX_PEN_SQUARES: u64 = 25_000_000;

/// The branches of a [`Tree`] as bodies with two edges, from [`Tree::thicken`].
///
/// A child flares into its parent, whose edge opens there. Edges that come within a pen's width
/// meet, and go on as one line. Nearer branches hide those behind.
///
/// ```
/// use inkcap::{grow::{Shading, Tree}, prelude::*};
///
/// let mut worm = Tree::new(0.3)?;
/// worm.add(&Polyline::line((0, 20), (40, 20)), |_| 5.0)?;
/// let bodies = worm.thicken()?;
/// let lines = bodies.shade(&Shading::default(), &mut Rng::new(1))?;
///
/// // In a stack, it hides what was laid before it.
/// let mut stack = Stack::new();
/// stack.push(&Polyline::circle((20, 20), 10));
/// stack.push_blank(&bodies.shape()).mark(&lines);
/// assert!(stack.outlines().length() < 55.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
pub struct Bodies {
    /// One for each branch.
    pub(crate) limbs: Vec<Limb>,
    pen_width: f64,
}

impl Tree {
    /// Gives each branch two edges, and joins it to its parent. See [`Bodies`] for an example.
    ///
    /// # Errors
    /// If the branches cover over 25 million square pen widths, counting what is hidden.
    pub fn thicken(&self) -> Result<Bodies> {
        let area: f64 = self.branches.iter().map(area_at_widest).sum();
        let pen_squares = area / (self.pen_width * self.pen_width);
        let what = "square pen widths of branches";
        let remedy = "grow fewer or thinner branches, or use a wider pen";
        Error::unless_within(pen_squares, MAX_PEN_SQUARES, what, remedy)?;
        Ok(self.bodies(Tips::RoundIfWide))
    }

    /// [`thicken`](Self::thicken), for a tree known to be of a sound size.
    pub(crate) fn bodies(&self, tips: Tips) -> Bodies {
        Bodies {
            limbs: thicken(&self.branches, self.flare, tips, self.pen_width),
            pen_width: self.pen_width,
        }
    }
}

fn area_at_widest(branch: &Branch) -> f64 {
    let widest = branch.half_widths.iter().copied().fold(0.0, f64::max);
    2.0 * widest * branch.length()
}

impl Bodies {
    /// The edges that show, with no shading.
    pub fn outlines(&self) -> Lines {
        let pile = Pile::new(&[], &self.limbs, &[]);
        let mut lines = Lines::new();
        for piled in pile.limbs() {
            let mut outline = piled.limb.outline.clone();
            outline.push(piled.limb.body.tail.clone());
            let details = Lines::new();
            lines.extend(
                pile.showing(&Strokes { outline, details }, piled.level)
                    .outline,
            );
        }
        without_crumbs(lines.merge(TOLERANCE))
    }

    /// The area that the bodies cover together, for a [`Stack`](crate::geom::Stack), a fill or
    /// [`cover`](Lines::cover). Branches that are single lines cover nothing.
    pub fn shape(&self) -> Lines {
        let shapes = self.limbs.iter().map(|limb| limb.shape.close());
        let shapes: Lines = shapes.filter(Polyline::is_closed).collect();
        shapes.filled(true)
    }

    /// The whole picture: the edges that show, with rings, grain and shade. Marks that would run
    /// into other ink are left out. See [`Shading`] for an example.
    ///
    /// # Errors
    /// If a setting is out of range, or the bodies spread over 25 million square pen widths.
    pub fn shade(&self, shading: &Shading, rng: &mut Rng) -> Result<Lines> {
        shading.check()?;
        let rng = &mut rng.split();
        let Some(area) = self.area() else {
            return Ok(self.outlines());
        };
        InkMap::check_area(area, self.pen_width)?;

        let noise = rng.noise();
        let bark = Bark {
            cover: shading.bark,
            darkness: 0.25,
        };
        let pile = Pile::new(&[], &self.limbs, &[]);
        let mut showing = Vec::new();
        for piled in pile.limbs() {
            let limb = piled.limb;
            let mut outline = shading.edges(limb);
            outline.push(limb.body.tail.clone());
            let marks = shading.marks(piled, &pile, &|_| bark, &noise, &rng.fork(limb.index));
            let details = limb.inside.clip(&marks, true);
            showing.push(pile.showing(&Strokes { outline, details }, piled.level));
        }

        // Outlines are never broken, so they go down first and everything else keeps clear of them.
        let mut ink = InkMap::new(area, self.pen_width);
        for line in showing.iter().flat_map(|strokes| &strokes.outline) {
            ink.add(line);
        }
        Ok(without_crumbs(with_details(&showing, &mut ink)))
    }

    /// A rectangle round all that has two edges, with a margin.
    fn area(&self) -> Option<Rect> {
        let margin = 20.0 * self.pen_width;
        let bounds = self.limbs.iter().filter_map(|limb| limb.shape.bounds());
        Some(bounds.reduce(|a, b| a.union(b))?.inflate(margin, margin))
    }
}

impl fmt::Debug for Bodies {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Bodies of {} branches", self.limbs.len())
    }
}

fn without_crumbs(lines: Lines) -> Lines {
    let lines = lines.into_iter();
    lines.filter(|line| line.length() >= CRUMB).collect()
}
