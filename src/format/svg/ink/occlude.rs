//! Letting opaque fills hide the marks beneath them.

use std::{borrow::Cow, ops::Range};

use super::mark::Mark;
use crate::{
    format::svg::paint::{CRUMB, Coat, Edge},
    geom::{Lines, Stack},
};

/// The area in which a fill hides earlier marks.
struct Cover<'a> {
    level: usize,
    rings: &'a Lines,
    /// A stroke along the edge of a blank fill is still half in view, and nothing is drawn in its
    /// place. Any other fill has its own outline or stroke there.
    spares_strokes: bool,
}

impl Cover<'_> {
    fn rings_over(&self, marks: Marks) -> Cow<'_, Lines> {
        if self.spares_strokes && marks == Marks::OfStrokes {
            Cow::Owned(self.rings.offset(-CRUMB))
        } else {
            Cow::Borrowed(self.rings)
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Marks {
    OfStrokes,
    OfFills,
}

impl Marks {
    fn include(self, mark: &Mark) -> bool {
        mark.pen_width.is_some() == (self == Self::OfStrokes)
    }
}

/// `marks` are in the order of their levels. `veils` are the groups that can be seen through, inner
/// ones first: the fills in such a group hide only what is in it too.
pub fn occlude(marks: &mut [Mark], coats: &[Coat], veils: &[Range<usize>]) {
    let mut covers: Vec<_> = coats
        .iter()
        .enumerate()
        .map(|(level, coat)| cover_of(level, coat))
        .collect();
    let everything = 0..coats.len();
    for levels in veils.iter().chain([&everything]) {
        // Once taken, a cover plays no part in any group further out.
        let own: Vec<_> = covers[levels.clone()]
            .iter_mut()
            .filter_map(Option::take)
            .collect();
        let Some(top) = own.last() else { continue };
        let first = marks.partition_point(|mark| mark.level < levels.start);
        let end = marks.partition_point(|mark| mark.level < top.level);
        hide(&mut marks[first..end], &own, Marks::OfStrokes);
        hide(&mut marks[first..end], &own, Marks::OfFills);
    }
}

fn cover_of<'a>(level: usize, coat: &'a Coat) -> Option<Cover<'a>> {
    let fill = coat.fill().filter(|fill| fill.tint.is_opaque)?;
    Some(Cover {
        level,
        rings: fill.area.rings(),
        spares_strokes: coat.is_blank && fill.edge != Edge::Stroked,
    })
}

fn hide(marks: &mut [Mark], covers: &[Cover], which: Marks) {
    let marks: Vec<_> = marks
        .iter_mut()
        .filter(|mark| which.include(mark))
        .collect();
    let Some(lowest) = marks.first() else { return };
    // A cover beneath every mark hides nothing.
    let above = covers.partition_point(|cover| cover.level <= lowest.level);
    let mut covers = covers[above..].iter().peekable();

    // Each cover and each mark is a sheet of the stack. `places` tells which are the marks.
    let mut stack = Stack::new();
    let mut places = Vec::new();
    let mut sheets = 0;
    for mark in &marks {
        while let Some(cover) = covers.next_if(|cover| cover.level <= mark.level) {
            stack.push_blank(&*cover.rings_over(which));
            sheets += 1;
        }
        stack.push_blank(&Lines::new()).mark(&mark.lines);
        places.push(sheets);
        sheets += 1;
    }
    for cover in covers {
        stack.push_blank(&*cover.rings_over(which));
    }

    let mut showing = stack.visible();
    for (mark, place) in marks.into_iter().zip(places) {
        mark.lines = std::mem::take(&mut showing[place]);
    }
}
